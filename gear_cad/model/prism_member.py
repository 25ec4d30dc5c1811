"""What gears and racks share as members: a twisted prism, with its figures."""

import math
from abc import abstractmethod
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from gear_cad.core.figures import Figures, figures
from gear_cad.core.parsing import INCH
from gear_cad.geometry.gap import check_gap_floor, gap_figures
from gear_cad.geometry.prism import Prism
from gear_cad.geometry.tooth_checks import normal_tip_thickness
from gear_cad.geometry.values import THICKNESSES

from .inspection import Measurement, band_ends, limits, measuring_height
from .member import Member, Offer

if TYPE_CHECKING:
    from gear_cad.builder.boundary import Boundary
    from gear_cad.builder.collector import Facets
    from gear_cad.geometry.contact import Side
    from gear_cad.geometry.sampling import Fineness


@dataclass(frozen=True, eq=False, repr=False)
class PrismMember(Prism, Member):
    """`sides` are its parts in the meshes that it is in. In a mesh of another sort, its drawing tells of the `partner`."""

    offers = frozenset({Offer.SOLID, Offer.SECTION, Offer.CURVES, Offer.VIEWS})
    name: str
    sides: "tuple[Side, ...]" = field(default=(), kw_only=True)
    partner: Figures = field(default_factory=dict, kw_only=True)

    def __post_init__(self) -> None:
        check_gap_floor(self)

    @property
    @abstractmethod
    def form(self) -> str:
        """What its report calls its kind."""

    @property
    @abstractmethod
    def measurements(self) -> list[Measurement]: ...

    @abstractmethod
    def own_figures(self) -> Figures:
        """Those that depend on whether the teeth stand round an axis."""

    @property
    def module(self) -> float:
        return self.toothing.mn

    def as_prism(self) -> Prism:
        return self

    def boundary(self, sector: int | None = None) -> "Boundary":
        from gear_cad.builder.solid_boundary import prism_boundary

        return prism_boundary(self, sector)

    def step_boundary(self, sector: int | None = None) -> "Boundary":
        from gear_cad.builder.split_ends import split_prism_boundary

        return split_prism_boundary(self, sector)

    def facets(self, fineness: "Fineness") -> "Facets":
        from gear_cad.builder.facets import prism_facets

        return prism_facets(self, fineness)

    @property
    def sector_limit(self) -> int:
        return self.toothing.z

    @property
    def left_out_of_sector(self) -> list[str]:
        return list(self.body.feature_names)

    @property
    def left_out_of_section(self) -> list[str]:
        along_axis = ("crowning", "end_relief", "helix_slope", "flank_twist", "end_chamfer", "herringbone_gap")
        return [name for name in along_axis if getattr(self.values, name)]

    @property
    def warnings(self) -> list[str]:
        toothing = self.toothing
        half_band = toothing.half_band / math.cos(toothing.beta)
        lost = half_band * toothing.length(toothing.tip_level, 1.0) / toothing.length(toothing.reference_level, 1.0)
        if not half_band or lost < self.tooth.tip_land:
            return super().warnings
        return [*super().warnings, "pointed at its thinnest: give a finer thickness_tolerance, or shorten the tips"]

    @property
    def obstacles(self) -> list[str]:
        return [text for each in self.measurements for text in (each.obstacle, each.remark) if text]

    @property
    def settled(self) -> dict[str, Any]:
        found = super().settled | dict.fromkeys(THICKNESSES)
        if isinstance(self.values.thickness_tolerance, str):
            return found
        # The parameter is the upper limit, from which a tolerance counts.
        return found | {"thickness_allowance": float(self.toothing.allowance) + self.toothing.half_band}

    def figures(self) -> Figures:
        values = self.values
        sheet = self._basic_figures() | self.own_figures() | self._tooth_figures() | self._modification_figures()
        if self.sides:
            sheet |= self._working_figures(self.sides[0])
        sheet |= figures(part_number=values.part_number or None, material=values.material or None)
        for measurement in self.measurements:
            sheet |= measurement.sheet
        return sheet | figures("mm", measuring_height=measuring_height(self.tooth)) | self._limit_figures()

    @property
    def hand(self) -> str | None:
        if not self.values.helix_angle:
            return None
        return "right" if self.values.helix_angle > 0 else "left"

    def _basic_figures(self) -> Figures:
        toothing, values = self.toothing, self.values
        sheet = figures(name=self.name, kind=self.form, teeth=values.teeth, herringbone=values.herringbone)
        sheet |= figures("mm", module=toothing.mn, transverse_module=toothing.mt, face_width=values.face_width)
        sheet |= gap_figures(toothing)
        sheet |= figures("1/in", diametral_pitch=INCH / toothing.mn)
        sheet |= figures(
            "deg",
            pressure_angle=values.pressure_angle,
            transverse_pressure_angle=math.degrees(toothing.alpha_t),
            helix_angle=values.helix_angle,
        )
        sheet |= figures(hand=self.hand, addendum=values.addendum, dedendum=values.dedendum)
        return sheet | figures(root_radius=toothing.root_radius)

    def _tooth_figures(self) -> Figures:
        toothing = self.toothing
        return figures(thickness_shift=self.values.thickness_shift) | figures(
            "mm",
            thickness_allowance=toothing.allowance,
            normal_thickness=toothing.sn,
            transverse_thickness=toothing.st,
            tip_thickness=self.tooth.tip_land,
            normal_tip_thickness=normal_tip_thickness(self.tooth),
            addendum_height=toothing.sign * (toothing.tip_level - toothing.reference_level),
            dedendum_height=toothing.sign * (toothing.reference_level - toothing.root_level),
            tooth_height=toothing.sign * (toothing.tip_level - toothing.root_level),
            normal_pitch=math.pi * toothing.mn,
            transverse_pitch=math.pi * toothing.mt,
            base_pitch=toothing.base_pitch,
        )

    def _limit_figures(self) -> Figures:
        toothing, tolerance = self.toothing, self.values.thickness_tolerance
        if not tolerance:
            return {}
        sheet = figures(thickness_code=f"DIN 3967 {tolerance}" if isinstance(tolerance, str) else None)
        sheet |= figures("mm", thickness_tolerance=2 * toothing.half_band) | figures(thickness_built_at="middle")
        # Rounded, so that the standard's -0.095 is not reported as -0.09499999999999999.
        sheet |= limits(
            "thickness_allowance", *(round(end, 12) for end in band_ends(toothing, float(toothing.allowance)))
        )
        sheet |= limits("normal_thickness", *band_ends(toothing, float(toothing.sn)))
        for measurement in self.measurements:
            for name, ends in measurement.ends.items():
                sheet |= limits(name, *ends)
        return sheet

    def _modification_figures(self) -> Figures:
        toothing, values, reliefs = self.toothing, self.values, self.tooth.reliefs
        sheet: Figures = {}
        for name in ("tip_relief", "root_relief"):
            start = toothing.level_scale * toothing.level_at(reliefs[name].start) if name in reliefs else None
            sheet |= figures("mm", **{name: getattr(values, name), f"{name}_start": start})
        sheet |= figures(relief_shape=values.relief_shape if reliefs else None)
        sheet |= figures(
            "mm",
            profile_crowning=values.profile_crowning,
            profile_slope=values.profile_slope,
            crowning=values.crowning,
            end_relief=values.end_relief,
            end_relief_length=self.tooth.axial.end_relief_length if values.end_relief else None,
            helix_slope=values.helix_slope,
            flank_twist=values.flank_twist,
        )
        sheet |= figures(modified_flanks=values.modified_flanks if self.tooth.is_modified else None)
        return sheet | figures("mm", tip_chamfer=values.tip_chamfer, end_chamfer=values.end_chamfer)

    def _working_figures(self, side: "Side") -> Figures:
        toothing, engagement, member = self.toothing, side.engagement, side.member
        root_roll, tip_roll = side.active_rolls
        levels = {
            "working": engagement.working_levels[member],
            "active_root": toothing.level_at(root_roll),
            "active_tip": toothing.level_at(tip_roll),
        }
        sizes = {f"{name}_{toothing.level_word}": toothing.level_scale * level for name, level in levels.items()}
        sheet = figures("mm", **sizes, working_thickness=engagement.working_thicknesses[member])
        sheet |= figures("mm", tip_clearance=engagement.clearances[member])
        root_sliding, tip_sliding = engagement.sliding[member]
        return sheet | figures(root_sliding=root_sliding, tip_sliding=tip_sliding)
