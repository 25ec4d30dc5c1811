"""The flanks' deviations that the load factors reckon with, and how much of them running-in wears away."""

import math
from typing import NamedTuple

from gear_cad.analysis.load import Load
from gear_cad.analysis.materials import MATERIALS, SURFACE_HARDENED
from gear_cad.core.errors import GearError
from gear_cad.geometry.toothing import Toothing
from gear_cad.kinds.cylindrical.tolerances import class_tolerances, uncovered_size

from .duty import Duty
from .limits import contact_limit

# What hobbing or shaping reaches without finishing.
_USUAL_CLASS = 8
PROFILE, HELIX = 1, 2


class Deviations(NamedTuple):
    """The larger of the two gears', but both helix slopes. `fine_helix_slope` is that of class 5."""

    base_pitch: float
    profile_form: float
    helix_slopes: tuple[float, float]
    fine_helix_slope: float


class _OwnDeviations(NamedTuple):
    base_pitch: float
    profile_form: float
    helix_slope: float
    fine_helix_slope: float


def accuracy_class(duty: Duty) -> int:
    """The coarser of the two."""
    return max(_own_class(_standing_for(duty, gear)) for gear in duty.gears)


def _standing_for(duty: Duty, gear: Toothing) -> Toothing:
    """ISO 1328 has no classes for racks."""
    return gear if gear.polar else duty.gears[0]


def _own_class(gear: Toothing) -> int:
    return getattr(gear.values, "accuracy_class", None) or _USUAL_CLASS


def _own_deviations(gear: Toothing, load: Load) -> _OwnDeviations:
    sizes = 2 * gear.reference_level, gear.mn, gear.values.helix_width
    usual, fine = class_tolerances(_own_class(gear), *sizes), class_tolerances(5, *sizes)
    pitch = load.single_pitch_tolerance or usual["fpT"]
    return _OwnDeviations(
        base_pitch=load.base_pitch_tolerance or pitch * math.cos(gear.alpha_t),
        profile_form=load.profile_form_tolerance or usual["ffaT"],
        helix_slope=load.helix_slope_tolerance or usual["fHbT"],
        fine_helix_slope=load.helix_slope_tolerance_class5 or fine["fHbT"],
    )


def deviations_of(duty: Duty) -> Deviations:
    gears = [_standing_for(duty, gear) for gear in duty.gears]
    for gear in gears:
        if getattr(gear.values, "accuracy_class", None) is None:
            duty.remarks.defaults.append(f"accuracy_class {_USUAL_CLASS}")
        if size := uncovered_size(gear):
            duty.remarks.notes.append(
                f"ISO 1328-1 does not cover this {size}; its formulas are carried beyond their range"
            )
    if not duty.gears[1].polar:
        duty.remarks.notes.append("the rack is taken to be as accurate as its pinion")
    if any(load.material is None for load in duty.loads):
        duty.remarks.notes.append("without a material, the flanks are taken to run in as little as hardened ones")
    first, second = (_own_deviations(gear, load) for gear, load in zip(gears, duty.loads, strict=True))
    return Deviations(
        base_pitch=max(first.base_pitch, second.base_pitch),
        profile_form=max(first.profile_form, second.profile_form),
        helix_slopes=(first.helix_slope, second.helix_slope),
        fine_helix_slope=max(first.fine_helix_slope, second.fine_helix_slope),
    )


def _worn(load: Load, deviation: float, sort: int, velocity: float) -> float:
    family = MATERIALS[load.material].family if load.material else "hardened"
    if family in SURFACE_HARDENED:
        return min(0.075 * sort * deviation, 3.0 * sort)
    # The faster the flanks run, the thicker the oil between them.
    speed_class = (velocity > 5) + (velocity > 10)
    if family == "brittle":
        most = (math.inf, 22.0 if sort == PROFILE else 45.0, 11.0 * sort)[speed_class]
        return min(0.275 * sort * deviation, most)
    limit = contact_limit(load)
    if limit is None:
        cause = f"how {load.material} flanks run in goes by their strength"
        raise GearError(f"hardness is missing: {cause}; give hardness or contact_limit", "hardness")
    counted = min(deviation, (math.inf, 80.0, 40.0)[speed_class])
    return min(160 * sort / limit * counted, deviation)


def running_in(duty: Duty, deviation: float, sort: int = PROFILE) -> float:
    """The mean of both gears. `sort` is PROFILE, which holds for the pitch too, or HELIX."""
    velocity = duty.velocity(duty.gears[0].reference_level)
    return sum(_worn(load, deviation, sort, velocity) for load in duty.loads) / 2
