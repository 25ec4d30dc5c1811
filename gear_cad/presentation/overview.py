"""A design's figures in the order in which they are read: the main ones first, then the rest in named groups."""

from collections import defaultdict
from collections.abc import Container, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from gear_cad.core.figures import Figures
from gear_cad.model.sheets import Sheets

from .tables import aligned, figure_rows, has_news

MAIN_FIGURES = 12
# The most wanted first; a design shows the first dozen that it has. Keys that are only of use together count as one.
_WANTED = (
    "designation",
    "teeth",
    "module",
    "ratio",
    "center_distance",
    "normal_backlash",
    "reference_diameter",
    "tip_diameter",
    "shaft_angle",
    "pitch_angle",
    "spiral_angle",
    "lead_angle",
    "efficiency",
    "may_lock",
    "planets fixed",
    "travel_per_turn",
    "mounting_distance",
    "inner_diameter outer_diameter",
    "length",
    "pitch_line_height",
    "total_contact_ratio transverse_contact_ratio",
    "face_width",
    "shift",
    "helix_angle",
    "root_diameter",
    "pressure_angle",
    "height",
    "linear_pitch",
    "span_teeth span",
    "ball_diameter over_balls between_balls over_pins between_pins",
    "over_pins_max over_pins_min between_pins_max between_pins_min",
    "normal_thickness",
    "bore",
)
# The second says nothing new beside the first.
_STANDS_FOR = {
    "total_contact_ratio": "transverse_contact_ratio",
    "over_balls": "over_pins",
    "between_balls": "between_pins",
    "over_pins_max": "over_pins",
    "between_pins_max": "between_pins",
}
# In the order in which they are shown, with their keys; * stands for any text. Where two match, the later one has the key.
_GROUPS = {
    "Tooth system": "kind form teeth internal herringbone hand lead addendum dedendum root_radius undercut virtual_teeth "
    "designation *module *pitch *shift *_angle shift_length",
    "Diameters and heights": "*diameter *diameter_max *diameter_min *height *length *face_width *_plane "
    "pitch_apex_to_crown mounting_distance throat_radius bevel_depth herringbone_gap",
    "Cones": "pitch_angle face_angle root_angle back_cone_angle base_cone_angle addendum_angle dedendum_angle",
    "Tooth thickness": "*thickness* *space_width*",
    "Cutter": "shaper* protuberance* grinding* roughing*",
    "Modifications": "*relief* *crowning* *_slope* *flank_twist* modified_flanks tip_chamfer end_chamfer",
    "In mesh": "working_* active_* tip_clearance *_sliding",
    "Inspection": "span* over_* between_* chordal_* ball_diameter measuring_height accuracy_class *_tolerance",
    "Body": "bore* keyway* hub* web* hole* spoke* bolt* set_screw rim_diameter",
    "Label": "part_number material",
}
_EXCEPTIONS = {"thickness_tolerance": "Tooth thickness"}
OTHER = "Other"


class Section(NamedTuple):
    """A column for each of `sheets`, under `heads`. Without heads its figures are those of the whole."""

    title: str
    heads: Sequence[str]
    sheets: Sequence[Figures]


@cache
def group_of(key: str) -> str:
    matching = (title for text, word, title in _words() if text in key and _fits(key, text, word))
    return _EXCEPTIONS.get(key) or next(matching, OTHER)


@cache
def _words() -> list[tuple[str, str, str]]:
    """Each without and with its stars, and its group's title; the last group's first."""
    return [(word.strip("*"), word, title) for title, words in reversed(_GROUPS.items()) for word in words.split()]


def _fits(key: str, text: str, word: str) -> bool:
    """Compiling regular expressions would take longer than the report does."""
    return (word[0] == "*" or key.startswith(text)) and (word[-1] == "*" or key.endswith(text))


def picked(sheets: Sequence[Figures], keys: Container[str]) -> list[Figures]:
    return [{key: figure for key, figure in sheet.items() if key in keys} for sheet in sheets]


def _keys_with_news(sheets: Sequence[Figures]) -> set[str]:
    return {key for sheet in sheets for key, figure in sheet.items() if has_news(key, figure)}


@lru_cache(maxsize=64)
def _main_keys(present: frozenset[str]) -> frozenset[str]:
    present = present - {second for first, second in _STANDS_FOR.items() if first in present}
    found = [keys for wanted in _WANTED if (keys := present.intersection(wanted.split()))]
    return frozenset().union(*found[:MAIN_FIGURES])


def design_sections(name: str, roles: Sequence[str], sheets: Sheets) -> tuple[list[Section], list[Section]]:
    """The main figures, and the rest."""
    shared, meshes = _keys_with_news([sheets.shared]), _keys_with_news(sheets.meshes)
    own = _keys_with_news(sheets.members)
    main = _main_keys(frozenset(own | shared | meshes))
    mesh_names = [mesh["name"].value for mesh in sheets.meshes]
    whole = "Pair" if len(roles) == 2 else "Set"
    first = [
        Section(name, roles, picked(sheets.members, main - shared)),
        Section(whole, (), picked([sheets.shared], main)),
        Section("Meshes", mesh_names, picked(sheets.meshes, main - shared)),
    ]
    others = own - (main - shared)
    rest = [
        Section(f"More of the {whole.lower()}", (), picked([sheets.shared], shared - main)),
        Section("More of the meshes", mesh_names, picked(sheets.meshes, meshes - (main - shared))),
    ]
    groups: dict[str, list[Figures]] = defaultdict(lambda: [{} for _ in sheets.members])
    for index, sheet in enumerate(picked(sheets.members, others)):
        for key, figure in sheet.items():
            groups[group_of(key)][index][key] = figure
    rest += [Section(title, roles, groups[title]) for title in (*_GROUPS, OTHER) if title in groups]
    return _filled(first), _filled(rest)


def _filled(sections: Sequence[Section]) -> list[Section]:
    return [
        section for section in sections if any(has_news(*item) for sheet in section.sheets for item in sheet.items())
    ]


def sections_text(sections: Sequence[Section], units: str) -> str:
    """Each table has its own widths, so that one long value does not spread them all."""
    tables = []
    for title, heads, sheets in _filled(sections):
        rows = [[f"  {name}", *cells] for name, *cells in figure_rows(sheets, units)]
        tables.append([[title, *(heads or [""]), ""], *rows])
    width = max(len(row[0]) for table in tables for row in table)
    return "\n\n".join(
        aligned([[name.ljust(width), *map(_wide, cells), unit] for name, *cells, unit in table]) for table in tables
    )


def _wide(cell: str) -> str:
    """As wide as a usual figure, so that most tables line up."""
    return cell.rjust(len("1234.5678"))
