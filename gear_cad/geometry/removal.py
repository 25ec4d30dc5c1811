"""What the modifications take off a flank, in mm along the transverse line of action.

Over the flank, p runs from -1 at the form circle to 1 at the tip circle, in roll length, and q from -1 at the lower
end to 1 at the upper. All but crowning and end relief, which the axial form holds, is `at_mid_face + tilt * q`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, TypeAlias

from gear_cad.core.arrays import Number

from .relief import Relief, reliefs_for
from .toothing import Toothing
from .values import ModificationValues

Flank: TypeAlias = Literal["left", "right"]
FLANKS: tuple[Flank, Flank] = ("left", "right")
# The modifications that leave no part of the mid-face section a true involute of the nominal thickness.
WHOLE_FLANK = ("profile_crowning", "profile_slope", "helix_slope", "flank_twist")


@dataclass(frozen=True, repr=False)
class Removal:
    """`form` and `tip` are the rolls of those two circles. With nothing else given, it removes nothing."""

    form: float
    tip: float
    reliefs: Mapping[str, Relief] = field(default_factory=dict)
    profile_crowning: float = 0.0
    profile_slope: float = 0.0
    helix_slope: float = 0.0
    flank_twist: float = 0.0

    @cached_property
    def covers_flank(self) -> bool:
        return any(getattr(self, name) for name in WHOLE_FLANK)

    def without_reliefs(self) -> "Removal":
        return replace(self, reliefs={})

    def reliefs_alone(self) -> "Removal":
        return Removal(self.form, self.tip, self.reliefs)

    def _p(self, roll: Number) -> Number:
        return 2 * (roll - self.form) / (self.tip - self.form) - 1

    def of_profile(self, roll: Number) -> Number:
        """By the modifications that are the same in every section."""
        total = 0.0 * roll
        for relief in self.reliefs.values():
            total = total + relief.at(roll)
        if not (self.profile_crowning or self.profile_slope):
            return total
        p = self._p(roll)
        sloped = (abs(self.profile_slope) + self.profile_slope * p) / 2
        crowned: Number = self.profile_crowning * p * p
        return total + crowned + sloped

    @property
    def sinking(self) -> float:
        """How far the whole flank lies back so that its tilt adds no material anywhere."""
        return abs(self.helix_slope) / 2 + abs(self.flank_twist) / 4

    def at_mid_face(self, roll: Number) -> Number:
        return self.of_profile(roll) + self.sinking

    def tilt(self, roll: Number) -> Number | float:
        """How much more the upper end loses than mid-face."""
        if not self.flank_twist:
            return self.helix_slope / 2
        return self.helix_slope / 2 + self.flank_twist / 4 * self._p(roll)


def removal_for(toothing: Toothing, foot: float) -> Removal:
    """That of a modified flank, whose face begins at the roll `foot`."""
    form = float(toothing.form_roll)
    tip = toothing.roll_at(float(toothing.tip_level))
    return Removal(form, tip, reliefs_for(toothing, foot), **_whole_flank_amounts(toothing.values))


def removed_at_form_circle(values: ModificationValues) -> float:
    """From a modified flank at mid-face. This much fades out along the fillet."""
    any_flank = Removal(0.0, 1.0, {}, **_whole_flank_amounts(values))
    return values.root_relief + any_flank.at_mid_face(any_flank.form)


def _whole_flank_amounts(values: ModificationValues) -> dict[str, float]:
    return {name: getattr(values, name) for name in WHOLE_FLANK}
