"""The proxies behind FreeCAD's document objects. Saved files name this module and its classes, so they never move.

All data lives in the objects' properties. Make objects with `gear_cad.freecad.make`.
"""

import math
from pathlib import Path
from typing import Any

from gear_cad.core.errors import GearError
from gear_cad.model.assembly import Assembly
from gear_cad.model.member import Member
from gear_cad.model.registry import parse_design, solve
from gear_cad.model.sheets import Sheets, sheets_of

from . import properties
from .loads import ensure_load
from .shapes import copies_of, placement_of, solid_of

__all__ = ["GearProxy", "MemberProxy", "PairProxy", "ViewProxy"]


class _Stateless:
    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    # FreeCAD before 0.21 calls the pickle pair.
    __getstate__ = dumps
    __setstate__ = loads


class _DesignProxy(_Stateless):
    """An object that holds a design's parameters."""

    _several: bool
    _results: dict[str, str]
    _known: tuple[dict[str, Any], Assembly, Sheets] | None = None

    def __init__(self, thing: Any) -> None:
        self.onDocumentRestored(thing)
        thing.Proxy = self

    def onDocumentRestored(self, thing: Any) -> None:
        properties.ensure_parameters(thing, self._several)
        properties.ensure_results(thing, self._results)
        ensure_load(thing)
        properties.ensure(thing, "StringList", "Warnings", "Results", "What is doubtful about the design.", result=True)
        properties.ensure(thing, "String", "Problem", "Results", "Why the last good shape is still shown.", result=True)

    def _worked_out(self, thing: Any) -> tuple[Assembly, Sheets]:
        design = parse_design(properties.read_parameters(thing, self._several))
        if self._known is None or self._known[0] != design:
            assembly = solve(design)
            properties.hide_strays(thing, design, self._several)
            self._known = design, assembly, sheets_of(assembly)
        return self._known[1:]

    def execute(self, thing: Any) -> None:
        try:
            assembly, sheets = self._worked_out(thing)
            self._build(thing, assembly)
        except GearError as error:
            thing.Problem = str(error)
            # FreeCAD flags the object, shows this text, and keeps the last shape.
            raise GearError(str(error), error.parameter, error.member) from None
        properties.write_results(thing, self._results, sheets.shared or sheets.members[0])
        thing.Warnings, thing.Problem = [str(text) for text in sheets.warnings], ""

    def _build(self, thing: Any, assembly: Assembly) -> None:
        """A pair has nothing to build itself: its members do."""


class GearProxy(_DesignProxy):
    """One gear or rack, alone or as a feature of a PartDesign Body."""

    _several, _results = False, properties.PART_RESULTS

    def _build(self, thing: Any, assembly: Assembly) -> None:
        if hasattr(thing, "positionBySupport"):
            thing.positionBySupport()
        base = getattr(thing, "BaseFeature", None)
        shape = solid_of(assembly.members[0], None if base else thing.ViewObject)
        if base:
            # FreeCAD moves the result by the feature's placement, so the base is brought into its frame first.
            earlier = base.Shape.copy()
            earlier.Placement = thing.Placement.inverse().multiply(earlier.Placement)
            solids = shape.fuse(earlier).Solids
            if len(solids) != 1 or not solids[0].isValid():
                raise GearError(
                    "the gear does not join the Body's earlier features into one solid; move it, or start a new Body"
                )
            shape = solids[0]
        thing.Shape = shape


class PairProxy(_DesignProxy):
    """The parameters of a pair. Its two members take their shapes and places from it."""

    _several, _results = True, properties.PAIR_RESULTS

    def onDocumentRestored(self, thing: Any) -> None:
        super().onDocumentRestored(thing)
        properties.ensure(
            thing, "Angle", "Angle", "Base", "Turns the pinion or a set's input, and the other gears with it."
        )
        properties.ensure(thing, "Placement", "Placement", "Base", "Where the pinion's axis stands.")


class MemberProxy(_Stateless):
    """One member of a pair or a set."""

    _shown: tuple[Assembly, int] | None = None
    _copied: tuple[Member, Any] | None = None

    def __init__(self, thing: Any) -> None:
        self.onDocumentRestored(thing)
        thing.Proxy = self

    def onDocumentRestored(self, thing: Any) -> None:
        properties.ensure(thing, "LinkGlobal", "Pair", "Base", "The pair that holds this gear's parameters.")
        properties.ensure(thing, "Integer", "Member", "Base", "0 for the pinion, 1 for its mate.", result=True)
        properties.ensure_results(thing, properties.PART_RESULTS)
        thing.setEditorMode("Placement", 1)

    def execute(self, thing: Any) -> None:
        pair = thing.Pair
        if pair is None:
            raise GearError("this gear's pair has been deleted; undo that, or delete the gear too")
        assembly, sheets = pair.Proxy._worked_out(pair)
        member = assembly.members[thing.Member]
        placed = assembly.placed_solids(turn=math.radians(pair.Angle.Value))
        placements = [placement_of(placement) for each, placement in placed if each is member]
        if len(placements) > 1:
            self._show_copies(thing, member, placements)
            thing.Placement = pair.Placement
        else:
            # Turning the pair only moves the solids. An undo may have swapped the shape, hence its hash.
            if self._shown != (assembly, _identity(thing.Shape)):
                thing.Shape = solid_of(member, thing.ViewObject)
                self._shown = assembly, _identity(thing.Shape)
            thing.Placement = pair.Placement.multiply(placements[0])
        properties.write_results(thing, properties.PART_RESULTS, sheets.members[thing.Member])

    def _show_copies(self, thing: Any, member: Member, placements: list[Any]) -> None:
        """All planets are one object, so that their number can change."""
        if self._copied is None or self._copied[0] is not member:
            self._copied = member, solid_of(member, thing.ViewObject, placements)
        thing.Shape = copies_of(self._copied[1], placements)


def _identity(shape: Any) -> int:
    """Changes with the solid, but not with its placement."""
    return 0 if shape.isNull() else int(shape.childShapes(False, False)[0].hashCode())


class ViewProxy(_Stateless):
    """Icons, the pair's members under it in the tree, and the designer on a double click."""

    def __init__(self, view: Any) -> None:
        view.Proxy = self

    def attach(self, view: Any) -> None:
        self._thing = view.Object

    def getIcon(self) -> str:
        thing = self._thing
        name = "pair"
        if not isinstance(thing.Proxy, PairProxy):
            name = "rack" if getattr(thing, "Rack", False) else "gear"
        return str(Path(__file__).with_name("icons") / f"{name}.svg")

    def claimChildren(self) -> list[Any]:
        children = {each.Name: each for each in self._thing.InList if getattr(each, "Pair", None) == self._thing}
        return sorted(children.values(), key=lambda each: each.Member)

    def onDelete(self, view: Any, subelements: object) -> bool:
        for member in self.claimChildren():
            member.Document.removeObject(member.Name)
        return True

    def doubleClicked(self, view: Any) -> bool:
        from .panel import edit

        edit(getattr(view.Object, "Pair", None) or view.Object)
        return True
