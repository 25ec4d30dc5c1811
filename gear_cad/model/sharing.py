"""Each member's share of a design's parameters."""

from typing import Any

from gear_cad.core.errors import GearError, refuse
from gear_cad.core.parameter import Parameter
from gear_cad.core.parameter_group import declared
from gear_cad.geometry.completion import completed

from .layout import Layout, Parsed, Role
from .registry import all_kinds, all_parameters, kind_of


def given_to_members(layout: Layout, design: Parsed) -> list[dict[str, Any]]:
    if "teeth" not in design and layout.has("teeth"):
        raise GearError(f"teeth is missing; {_teeth_wanted(layout, design)}", "teeth")
    kind = kind_of(design)
    if len(layout.roles) == 2 and not isinstance(design.get("teeth", ()), tuple):
        roles = " and ".join(role.name for role in layout.roles)
        raise refuse("teeth", design["teeth"], f"a {layout.title.lower()} needs two counts: {roles}")
    known = all_parameters() | kind.parameters
    shares: list[dict[str, Any]] = [{} for _ in layout.roles]
    for name, value in {"name": layout.default_name, **design}.items():
        if len(shares) == 1:
            _check_alone(known[name], value)
        if name == "kind" or name in kind.switches:
            continue
        for share, item in zip(shares, _shared_out(layout, known[name], value), strict=True):
            if item is not None:
                share[name] = item
    implied = layout.implied(design)
    return [{**implied, **share} for share in shares]


def _teeth_wanted(layout: Layout, design: Parsed) -> str:
    if not kind_of(design).needs_no_name:
        return f"give one count each for {' and '.join(role.name for role in layout.roles)}"
    hint = "; for a spline, give kind = spline" * ("designation" in design)
    return f"give one count for a gear, or two for a pair{hint}"


def member_values(layout: Layout, design: Parsed) -> list[Any]:
    """For members that have the shared size and cutter parameters: each one's group, filled in."""
    shares = given_to_members(layout, design)
    return [role.values(**completed(share)) for role, share in zip(layout.roles, shares, strict=True)]


def _check_alone(parameter: Parameter, value: Any) -> None:
    if not isinstance(value, tuple) and (parameter.scope != "assembly" or value == parameter.default):
        return
    way_out = "one gear's values only"
    if parameter.without_mate and not isinstance(value, tuple):
        way_out = parameter.without_mate(value)
    raise refuse(parameter.name, value, f"this needs a pair; give two tooth counts, or {way_out}")


def _shared_out(layout: Layout, parameter: Parameter, value: Any) -> list[Any]:
    """One item for each member: None where the parameter does not concern it."""
    name = parameter.name
    if isinstance(value, tuple) and parameter.scope != "each" and layout.has(name):
        value = _agreed(layout, parameter, value)
    apiece = isinstance(value, tuple)
    items = list(value) if apiece else [value] * len(layout.roles)
    # One value goes to the members that can have it, so it is wrong only if none can.
    if apiece or not layout.has(name):
        for role, item in reversed(list(zip(layout.roles, items, strict=False))):
            if item not in (None, parameter.default) and name not in declared(role.values):
                raise _has_none(role, parameter, item, layout.has(name))
    if parameter.handed:
        items = [role.hand * value + 0.0 for role in layout.roles]
    return [item if name in own else None for item, own in zip(items, layout.parameters, strict=False)]


def _has_none(role: Role, parameter: Parameter, value: Any, has_owner: bool) -> GearError:
    name = parameter.name
    lack = f"cannot be {name}" if parameter.group == "Kind" else f"has no {name.replace('_', ' ')}"
    owners = [kind.name for kind in all_kinds() if name in kind.parameters]
    is_foreign = not any(kind.needs_no_name and name in kind.parameters for kind in all_kinds())
    hint = f", or give kind = {' or '.join(owners)}" if is_foreign and not has_owner else ""
    return refuse(name, value, f"{role.noun} {lack}; leave it out{hint}")


def _agreed(layout: Layout, parameter: Parameter, items: tuple[Any, ...]) -> Any:
    first = items[0]
    for role, item in zip(layout.roles, items, strict=True):
        # Twice the same angle reads as "one value for both", so only a ring of the other hand is a contradiction.
        own_hand = parameter.handed and first is not None and item == role.hand * first
        if first is None or not (item in (None, first) or own_hand):
            whose = f"the {layout.roles[0].name}'s" if parameter.handed else "which the members share"
            whole = "a pair" if len(items) == 2 else "a set"
            raise refuse(
                parameter.name, items, f"{whole} has one {parameter.name.replace('_', ' ')}; give one value, {whose}"
            )
    return first
