"""A row's rating, as the summary has it."""

from typing import Any, NamedTuple

from gear_cad.analysis.load import LOAD
from gear_cad.analysis.rating.whole import Rating
from gear_cad.api.safety import FACTOR_SYMBOLS, NEW_LOAD, SAFETY_KEYS, safety_of
from gear_cad.core.figures import Figures, figures
from gear_cad.core.remarks import in_units
from gear_cad.core.rounding import floored
from gear_cad.inputs.entries import Entry, per_member
from gear_cad.inputs.load_columns import DRIVES, material_of
from gear_cad.model.assembly import Assembly

NOTES = "rating_notes"
# The summary's columns: those of every list with a load, and those that a planetary set adds.
RATING_KEYS = (*(f"{key}_{number}" for number in (1, 2) for key in SAFETY_KEYS), "rated_torque", *FACTOR_SYMBOLS)
SET_RATING_KEYS = (*(f"{key}_3" for key in SAFETY_KEYS), *(f"{symbol}_mesh_2" for symbol in FACTOR_SYMBOLS))


class RowRating(NamedTuple):
    figures: Figures
    warnings: list[str]


def rate_row(entry: Entry, assembly: Assembly, units: str) -> RowRating:
    if entry.load.problem:
        return _refused(entry.load.problem)
    if not entry.load.values:
        return RowRating({}, [])
    if not any(name in entry.load.values for name in DRIVES):
        return RowRating(figures(**{NOTES: "not rated: the row has no torque or power"}), [])
    table, notes = _table(entry, len(assembly.members))
    try:
        rating, obstacle = safety_of(assembly, table)
    except Exception as error:  # a fault in one rating must not cost the list its files
        return _refused(f"the rating failed with {type(error).__name__}: {error}")
    if rating is None or not rating.meshes:
        return _refused(str(obstacle))
    warnings = ["rating: " + text for text in rating.warnings]
    warnings += _too_weak(rating, assembly.roles)
    if obstacle:
        warnings.insert(0, "; ".join([f"not rated: {obstacle}", *_label_hints(entry, table)]))
    notes += [in_units(note, units) for note in rating.notes]
    return RowRating(_figures(rating) | figures(**{NOTES: " | ".join(notes)}), warnings)


def load_of(entry: Entry, members: int) -> dict[str, Any]:
    """The row's [load] table; empty if its cells give none."""
    return _table(entry, members)[0] if entry.load.values else {}


def _too_weak(rating: Rating, roles: tuple[str, ...]) -> list[str]:
    """Among hundreds of rows, a figure in the summary is easily missed."""
    weak = [
        f"{role} {key} {floored(sheet[key].value, 2):.2f}"
        for role, sheet in zip(roles, rating.members, strict=True)
        for key in SAFETY_KEYS
        if key in sheet and sheet[key].value < 1
    ]
    way_out = "use a larger module, a wider face or a stronger material"
    return [f"rating: safety under 1 ({', '.join(weak)}); {way_out}"] if weak else []


def _refused(cause: str) -> RowRating:
    text = f"not rated: {' '.join(cause.splitlines())}"
    return RowRating(figures(**{NOTES: text}), [text])


def _labels(entry: Entry) -> dict[int | None, Any]:
    label = entry.parameters.get("material")
    return dict(enumerate(label)) if isinstance(label, tuple) else {None: label}


def _table(entry: Entry, members: int) -> tuple[dict[str, Any], list[str]]:
    """The row's [load] table, and notes on what was added to its cells."""
    values, notes = dict(entry.load.values), []
    materials = values.get("material", {})
    if None not in materials:
        labels = {member: label for member, label in _labels(entry).items() if member not in materials}
        named = {member: name for member, label in labels.items() if (name := material_of(label, LOAD))}
        values["material"] = named | materials
        others = {labels[member]: name for member, name in named.items() if labels[member].lower() != name}
        notes += [f"material {label!r} is taken as {name}" for label, name in others.items()]
    table = {name: per_member(each, members) for name, each in values.items() if each}
    notes += [f"{name} is {value}, as the row gives none" for name, value in NEW_LOAD.items() if name not in table]
    return NEW_LOAD | table, notes


def _label_hints(entry: Entry, table: dict[str, Any]) -> list[str]:
    material = table.get("material")
    if None not in (material if isinstance(material, tuple) else (material,)):
        return []
    labels = dict.fromkeys(label for label in _labels(entry).values() if label and not material_of(label, LOAD))
    return [f"{label!r} is only a label, so add a column load_material, such as case-hardened" for label in labels]


def _figures(rating: Rating) -> Figures:
    found = {"rated_torque": rating.shared["torque"]}
    for number, sheet in enumerate(rating.members, 1):
        found |= {f"{key}_{number}": sheet[key] for key in SAFETY_KEYS if key in sheet}
    for suffix, mesh in zip(("", "_mesh_2"), rating.meshes, strict=False):
        found |= {symbol + suffix: mesh.shared[key] for symbol, key in FACTOR_SYMBOLS.items()}
    return found
