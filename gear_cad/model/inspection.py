"""What all inspection sizes share. After ISO 21771, between the reliefs.

Modifications that cover the whole flank are taken off each size, to first order, in the section at `measuring_height`.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from gear_cad.core.arrays import Array, BoolArray, FloatArray, Number, Real
from gear_cad.core.figures import Figures, figures
from gear_cad.core.remarks import remark
from gear_cad.geometry.tooth import Tooth
from gear_cad.geometry.toothing import Toothing

# The balls that are tried, in modules.
_SMALLEST_BALL, _LARGEST_BALL = 0.8, 4.0
# A ball sinks between thinned flanks, and then touches them elsewhere. This often brings that to rest.
_SEATINGS = 3


class Measurement(NamedTuple):
    """`obstacle` says why it cannot be taken, and is empty where it can; `remark` is a lesser warning.

    `ends` has each size at the two ends of the thickness tolerance, in either order; or nothing, for a size that is None.
    """

    sheet: Figures
    obstacle: str = ""
    remark: str = ""
    ends: Mapping[str, Sequence[float]] = MappingProxyType({})


def limits(name: str, *sizes: float) -> Figures:
    """Without sizes, both are None."""
    return figures("mm", **{f"{name}_max": max(sizes, default=None), f"{name}_min": min(sizes, default=None)})


def band_ends(toothing: Toothing, size: float, per_thickness: float = 1.0) -> tuple[float, float]:
    """Of a size that grows in proportion with the normal thickness: that of the thickest tooth, and of the thinnest."""
    change = per_thickness * toothing.half_band
    return size + change, size - change


class TrueFlank:
    """The stretch of roll length that no relief touches."""

    def __init__(self, tooth: Tooth) -> None:
        toothing = tooth.toothing
        root, tip = tooth.reliefs.get("root_relief"), tooth.reliefs.get("tip_relief")
        first = root.start if root else toothing.form_roll
        last = tip.start if tip else toothing.usable_tip_roll
        self.low, self.high = sorted((float(first), float(last)))
        middle_level = (toothing.level_at(self.low) + toothing.level_at(self.high)) / 2
        self.middle = float(toothing.roll_at(middle_level))

    def holds(self, roll: Real) -> BoolArray:
        return np.asarray((self.low - 1e-9 <= roll) & (roll <= self.high + 1e-9))

    def best(self, rolls: Array, *wishes: Array) -> int:
        """The choice nearest mid-flank among those that touch the involute and grant the most wishes."""
        misses = sum(~wish for wish in wishes) + (len(wishes) + 1) * ~self.holds(rolls)
        off_middle = np.where(np.isnan(rolls), np.inf, np.abs(rolls - self.middle))
        return int(np.lexsort((off_middle, misses))[0])


def measuring_height(tooth: Tooth) -> float | None:
    """The z at which the sizes hold, where a tilt makes them differ over the face, or a gap takes a crowning's crest."""
    axial = tooth.axial
    if not (axial.most_tilt or (axial.gap and axial.crowning)):
        return None
    if axial.herringbone:
        # Nothing can be measured on the apex.
        return (axial.width - axial.gap) / 4
    return axial.width / 2


def _is_thinned(tooth: Tooth) -> bool:
    """Whether the modifications take something off the sizes."""
    return tooth.removal.covers_flank or measuring_height(tooth) is not None


def thinning(tooth: Tooth, roll: Number, rise: Real) -> Number | FloatArray:
    """What both flanks together have lost where a gauge touches them, along the transverse line of action.

    The gauge touches the left flank `rise` above the measuring height, and the right flank as far below it.
    """
    axial = tooth.axial
    height = measuring_height(tooth) or axial.width / 2
    total: Number | FloatArray = 0.0 * roll
    if not _is_thinned(tooth):
        return total
    for side, z in ((tooth.left, height + rise), (tooth.right, height - rise)):
        removal = side.removal.without_reliefs()
        # As for the plain sizes, crowning counts only in the gauge's own section.
        eased = side.modified * axial.easing(height) * tooth.toothing.roll_per_half
        total = total + removal.at_mid_face(roll) + removal.tilt(roll) * axial.from_middle(z) + eased
    return total


def finished_thickness(tooth: Tooth) -> float:
    """The normal arc thickness on the reference circle, as a caliper finds it."""
    toothing = tooth.toothing
    level, nominal = toothing.reference_level, float(toothing.sn)
    lost = thinning(tooth, toothing.roll_at(level), rise=-nominal / 2 * math.sin(toothing.beta))
    return nominal - float(toothing.length(level, lost / toothing.roll_per_half)) * math.cos(toothing.beta)


def short_of_given(tooth: Tooth, name: str, given: float | None, finished: float) -> str:
    """A warning, if the modifications take something off a size that was given. `finished` is the thickest tooth's."""
    if given is None or not _is_thinned(tooth) or math.isclose(given, finished):
        return ""
    return remark(
        lambda length: (
            f"thinner than given: {name} holds for the unmodified involutes, and the finished flanks measure "
            f"{length(finished)}; to measure {length(given)}, give {length.small(given - finished)} more"
        )
    )


class Ball(NamedTuple):
    """A ball in a tooth space; `center` is a level, and `ends` are those between the thickest and the thinnest teeth."""

    diameter: float
    center: float
    obstacle: str
    ends: tuple[float, ...]


def round_size_step(module: float) -> float:
    """Between round sizes of balls: a quarter of a millimeter from module 2 on, and a tenth of that for each tenth."""
    return float(10.0 ** math.floor(math.log10(module / 2)) / 4)


def _diameters(toothing: Toothing) -> Array:
    if given := toothing.values.ball_diameter:
        return np.array([given])
    step = round_size_step(toothing.mn)
    counts = np.arange(round(_SMALLEST_BALL * toothing.mn / step), round(_LARGEST_BALL * toothing.mn / step))
    return np.asarray((step * counts).round(6))


class _Seats(NamedTuple):
    """The levels of some balls' centers, and the rolls at which they touch."""

    centers: Array
    touching: Array


def _seats(tooth: Tooth, radii: Array, thickened: float) -> _Seats:
    """Between teeth whose normal thickness is greater by `thickened`."""
    toothing = tooth.toothing
    # A ball's center lies on the involute that is its radius, in the normal plane, away from the flank.
    offsets = (radii + thickened * math.cos(toothing.alpha_n) / 2) / math.cos(toothing.beta_b)
    lost: FloatArray = np.zeros_like(radii)
    for _ in range(_SEATINGS if _is_thinned(tooth) else 1):
        center_rolls = toothing.roll_of_half(toothing.pitch / 2 - (offsets - lost / 2) / toothing.roll_per_half)
        touching = center_rolls - toothing.sign * radii * math.cos(toothing.beta_b)
        lost = thinning(tooth, touching, rise=radii * math.sin(toothing.beta_b))
    return _Seats(np.asarray(toothing.level_at(center_rolls)), np.asarray(touching))


def seated_ball(tooth: Tooth) -> Ball:
    """The given ball, or the one that measures best. It must do so over the whole thickness tolerance."""
    toothing, flank = tooth.toothing, TrueFlank(tooth)
    radii = _diameters(toothing) / 2
    highest = lowest = middle = _seats(tooth, radii, 0.0)
    if toothing.half_band:
        highest, lowest = (_seats(tooth, radii, thickened) for thickened in band_ends(toothing, 0.0))
    clear_of_root = toothing.sign * (middle.centers - toothing.root_level) > radii
    proud = toothing.sign * (lowest.centers - toothing.tip_level) + radii > 0
    on_flank = flank.holds(highest.touching) & flank.holds(lowest.touching)
    pick = flank.best(middle.touching, clear_of_root, proud, on_flank)
    faults = {
        "it would touch off the unmodified involute": not on_flank[pick],
        "it would rest on the root": not clear_of_root[pick],
        "it does not stand above the tips": not proud[pick],
    }
    fault = next((text for text, found in faults.items() if found), "")
    diameter = 2 * float(radii[pick])
    way_out = "leave ball_diameter out" if toothing.values.ball_diameter else "use the span or the chordal thickness"
    obstacle = remark(lambda length: f"the size with a {length(diameter)} ball cannot be measured: {fault}; {way_out}")
    ends = float(highest.centers[pick]), float(lowest.centers[pick])
    return Ball(diameter, float(middle.centers[pick]), obstacle if fault else "", ends)


def ball_sizes(ball: Ball, **sizes_of: Callable[[float], float] | None) -> Measurement:
    """Each size follows from the level of the ball's center; None stands for one that cannot be taken."""
    sizes = {name: size_of(ball.center) if size_of else None for name, size_of in sizes_of.items()}
    ends = {name: [size_of(end) for end in ball.ends] if size_of else [] for name, size_of in sizes_of.items()}
    return Measurement(figures("mm", ball_diameter=ball.diameter, **sizes), ball.obstacle, ends=ends)


def pins_rock(tooth: Tooth) -> bool:
    """A tilt tapers the tooth space, so a pin does not lie level in it."""
    return bool(tooth.axial.most_tilt)


def pin_remark(tooth: Tooth) -> str:
    if not (pins_rock(tooth) and tooth.toothing.values.ball_diameter):
        return ""
    return "the size with pins cannot be measured: helix slope and flank twist taper the tooth spaces; use balls"


def chord(tooth: Tooth, thickness: float, height: float, per_thickness: float = 1.0) -> Measurement:
    """The normal chord on the reference circle and its distance from the tip, if a caliper finds the involute there."""
    toothing = tooth.toothing
    thickest = finished_thickness(tooth) + toothing.half_band
    thinner = short_of_given(tooth, "tooth_thickness", toothing.values.tooth_thickness, thickest)
    if TrueFlank(tooth).holds(toothing.roll_at(toothing.reference_level)):
        sheet = figures("mm", chordal_thickness=thickness, chordal_height=height)
        return Measurement(
            sheet, remark=thinner, ends={"chordal_thickness": band_ends(toothing, thickness, per_thickness)}
        )
    obstacle = "the chordal thickness cannot be measured: the reference circle is off the unmodified involute"
    return Measurement(
        figures("mm", chordal_thickness=None, chordal_height=None), obstacle, thinner, {"chordal_thickness": ()}
    )
