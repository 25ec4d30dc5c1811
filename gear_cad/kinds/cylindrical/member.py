"""An external gear or a ring as a member."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from gear_cad.core.errors import refuse
from gear_cad.core.figures import Figures, figures
from gear_cad.geometry.blank import Blank
from gear_cad.geometry.blank_checks import external_blank, ring_blank
from gear_cad.geometry.tooth_checks import checked_tooth
from gear_cad.model.assembly import Assembly
from gear_cad.model.inspection import Measurement
from gear_cad.model.layout import Layout, Parsed
from gear_cad.model.member import Offer
from gear_cad.model.prism_member import PrismMember
from gear_cad.model.readings import reading_warnings
from gear_cad.model.round_section import round_section
from gear_cad.model.section import Section
from gear_cad.model.sharing import member_values

from .dimensions import ExternalDimensions, GearDimensions, RingDimensions, gear_dimensions, own_shift
from .inspection import between_balls, gear_chord, over_balls, span, with_measured_size
from .parameters import GearValues
from .tolerances import tolerances

if TYPE_CHECKING:
    from gear_cad.export.drawing.sheet import Views


SHAPER_DETAILS = ("shaper_shift", "shaper_tip_radius")


@dataclass(frozen=True, eq=False, repr=False)
class GearMember(PrismMember):
    """An external gear or a ring."""

    offers = frozenset(Offer)
    dimensions: GearDimensions
    blank: Blank

    @property
    def is_ring(self) -> bool:
        return isinstance(self.dimensions, RingDimensions)

    @property
    def form(self) -> str:
        return "internal" if self.is_ring else "external"

    @cached_property
    def measurements(self) -> list[Measurement]:
        tooth, gear = self.tooth, self.dimensions
        if isinstance(gear, ExternalDimensions):
            return [span(tooth, gear), over_balls(tooth, gear), gear_chord(tooth, gear), tolerances(gear)]
        return [between_balls(tooth, gear), gear_chord(tooth, gear), tolerances(gear)]

    @property
    def obstacles(self) -> list[str]:
        """Crossed gears are nearly always too narrow for a span, so that is told only if one is asked for."""
        is_unasked = self.partner and not getattr(self.values, "span_teeth", None)
        return [text for text in super().obstacles if not (is_unasked and text == self.measurements[0].obstacle)]

    @property
    def settled(self) -> dict[str, Any]:
        span_teeth = getattr(self.values, "span_teeth", None)
        # In a pair, one value reaches the mate too, which may have no shaper.
        stray = {} if self.dimensions.values.shaper_teeth else dict.fromkeys(SHAPER_DETAILS)
        return (
            super().settled
            | stray
            | {
                "shift": float(self.toothing.shift),
                "helix_angle": self.values.helix_angle,
                "face_width": self.values.face_width,
                "span_teeth": span_teeth,
                "internal": self.is_ring,
            }
        )

    def own_figures(self) -> Figures:
        gear = self.dimensions
        sheet = figures(
            internal=self.is_ring,
            shift=gear.shift,
            generating_shift=gear.generating_shift,
            undercut=gear.undercut,
            virtual_teeth=gear.zn,
        )
        sheet |= figures(
            "mm",
            reference_diameter=2 * gear.r,
            base_diameter=2 * gear.rb,
            tip_diameter=2 * gear.tip_level,
            tip_form_diameter=2 * gear.level_at(gear.usable_tip_roll),
            form_diameter=2 * gear.level_at(gear.form_roll),
            root_diameter=2 * gear.root_level,
            lead=2 * math.pi / abs(gear.twist_rate) if gear.twist_rate else None,
            base_thickness=2 * gear.rb * gear.base_half,
        )
        sheet |= figures(
            "deg",
            base_helix_angle=math.degrees(gear.beta_b),
            tip_pressure_angle=math.degrees(math.acos(gear.rb / gear.tip_level)),
        )
        sheet |= self.blank.figures() | figures("mm", rim_diameter=self.blank.rim_diameter or None)
        return sheet | gear.cutter.figures()

    def section(self) -> Section:
        return round_section(f"{self.form} gear", self, self.dimensions)

    def views(self) -> "Views":
        from .views import GearViews

        return GearViews(self)


def gear_member(gear: GearDimensions, name: str) -> GearMember:
    tooth = checked_tooth(gear)
    sizes = gear.values.face_width, float(gear.root_level), gear.mn
    if isinstance(gear, RingDimensions):
        blank = ring_blank(gear.values, gear.values.rim_diameter, *sizes)
    else:
        assert isinstance(gear, ExternalDimensions)
        blank = external_blank(gear.values, *sizes)
    return GearMember(tooth, blank.body, name, gear, blank)


def gear_values(layout: Layout, design: Parsed) -> list[Any]:
    members = member_values(layout, design)
    for name in SHAPER_DETAILS:
        if design.get(name) and not any(getattr(values, "shaper_teeth", None) for values in members):
            raise refuse(name, design[name], "there is no shaper; give shaper_teeth too")
    return members


def lone_dimensions(values: GearValues) -> GearDimensions:
    shift = own_shift(values, values.thickness_band.middle)
    values = with_measured_size(values, shift)
    return gear_dimensions(values, shift, values.thickness_band.middle)


def solve_gear(layout: Layout, design: Parsed) -> Assembly:
    (values,) = gear_values(layout, design)
    return Assembly.of_one(gear_member(lone_dimensions(values), values.name), reading_warnings(design, [values]))
