"""Teeth that run along Z, straight or twisted, on their body."""

from dataclasses import dataclass

from gear_cad.core.remarks import remark

from .body import Body
from .segment import Contour
from .thickness import thickness_warnings
from .tooth import Tooth
from .tooth_checks import tooth_warnings
from .toothing import Toothing
from .values import Values

_SECTOR_RIM = 5.0  # modules under the root, where no bore sets the rim
_LEAST_CORE = 0.35  # of the root radius


@dataclass(frozen=True, eq=False, repr=False)
class Prism:
    """A tooth, repeated on its body."""

    tooth: Tooth
    body: Body

    @property
    def toothing(self) -> Toothing:
        return self.tooth.toothing

    @property
    def values(self) -> Values:
        return self.toothing.values

    @property
    def outside_level(self) -> float:
        """Of the tips, or of a back that lies outside them."""
        return max(self.body.back.reach if self.body.back else 0.0, float(self.toothing.tip_level))

    @property
    def rim_thickness(self) -> float:
        """The least material behind the root."""
        return abs(float(self.toothing.root_level) - self.body.reach)

    @property
    def clear_depth(self) -> float:
        """How far behind the root both ends are free of other edges."""
        return min(abs(float(self.toothing.root_level) - self.body.free_level(upper)) for upper in (False, True))

    @property
    def warnings(self) -> list[str]:
        toothing = self.toothing
        warnings = thickness_warnings(self.values) + tooth_warnings(self.tooth)
        has_back = bool(self.body.reach) or not toothing.polar
        if has_back and self.rim_thickness < abs(float(toothing.tip_level - toothing.root_level)) / 2:
            advice = "behind the root is under half the tooth height; leave more material"
            warnings.append(remark(lambda length: f"thin rim: {length(self.rim_thickness)} {advice}"))
        return warnings

    def contours(self) -> list[Contour]:
        """The contours of a section: the teeth, then the back if there is one, then the openings."""
        back = self.body.back_contour
        return [self.tooth.contour(), *([back] if back else []), *(each.contour for each in self.body.openings)]

    @property
    def sector_level(self) -> float:
        """The radius at which a sector ends: the back's, or that of a rim of ample depth."""
        if self.body.back:
            return self.body.back.radius
        return sector_radius(float(self.toothing.root_level), self.toothing.mn)

    def sector_contour(self, count: int) -> Contour:
        return self.tooth.block(sector_teeth(count), self.sector_level)


def sector_radius(root: float, module: float) -> float:
    return max(root - _SECTOR_RIM * module, _LEAST_CORE * root)


def sector_teeth(count: int) -> range:
    """Tooth 0, which is centered on +X, is the middle one."""
    return range(-((count - 1) // 2), count // 2 + 1)
