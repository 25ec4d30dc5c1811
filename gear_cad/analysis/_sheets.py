"""Everything that is reported about a design."""

from typing import Any, NamedTuple

from gear_cad.geometry._pair import Model, Pair, parts_of
from gear_cad.geometry._report import Figures, pair_figures, part_figures, plain


class Sheets(NamedTuple):
    members: list[Figures]
    shared: Figures
    warnings: list[str]

    def report(self) -> dict[str, Any]:
        return {
            "gears": [plain(sheet) for sheet in self.members],
            "pair": plain(self.shared) or None,
            "warnings": list(self.warnings),
        }


def sheets_of(model: Model) -> Sheets:
    members = [part_figures(part) for part in parts_of(model)]
    return Sheets(members, pair_figures(model) if isinstance(model, Pair) else {}, model.warnings)
