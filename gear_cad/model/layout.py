"""What a kind declares: the members that its designs have, and how they are worked out."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from typing import Any, NamedTuple, TypeAlias

from gear_cad.core.parameter import Parameter
from gear_cad.core.parameter_group import ParameterGroup, declared

from .assembly import Assembly

# Parameters by name, each parsed: one value, or a tuple with one for each member.
Parsed: TypeAlias = Mapping[str, Any]
Solver: TypeAlias = Callable[["Layout", Parsed], Assembly]


def solver_in(module: str, function: str) -> Solver:
    """One that is imported when it is first needed, so that a kind costs nothing until it is used."""

    def solve(layout: "Layout", design: Parsed) -> Assembly:
        assembly: Assembly = getattr(import_module(module), function)(layout, design)
        return assembly

    return solve


class Role(NamedTuple):
    """A member's place in a layout.

    `name` is its attribute and the tag of its files, `title` heads its column, and `noun` stands in messages.
    `values` is the group of its parameters. `hand` is -1 if its helix winds against the first member's.
    """

    name: str
    title: str
    noun: str
    values: type[ParameterGroup]
    hand: int = 1


@dataclass(frozen=True, eq=False, repr=False)
class Layout:
    """One arrangement of members, such as a pinion in a ring.

    `start` is the design that a new window shows. A kind with two layouts of as many members tells them apart by a
    `switch`. `implied` gives the defaults that depend on other parameters.
    """

    title: str
    roles: tuple[Role, ...]
    solve: Solver
    start: Parsed
    default_name: str
    switch: Parameter | None = None
    implied: Callable[[Parsed], Parsed] = field(default=lambda design: {})

    @cached_property
    def parameters(self) -> tuple[dict[str, Parameter], ...]:
        """Those of each member. One that the members share counts only if they all have it."""
        declarations = [declared(role.values) for role in self.roles]

        def applies(parameter: Parameter) -> bool:
            if parameter.scope == "assembly" and len(self.roles) == 1:
                return False
            return parameter.scope == "each" or all(parameter.name in each for each in declarations)

        return tuple({name: each for name, each in own.items() if applies(each)} for own in declarations)

    def has(self, name: str) -> bool:
        return any(name in own for own in self.parameters)


class Variant(NamedTuple):
    """A public class, the layouts that it takes, and further keywords that it takes at their defaults.

    One without layouts is that of a member which only its design can make.
    """

    design_class: type[Any]
    layouts: tuple[Layout, ...]
    tolerated: tuple[Parameter, ...] = ()

    @property
    def keywords(self) -> list[Parameter]:
        own = [each for layout in self.layouts for member in layout.parameters for each in member.values()]
        return [*own, *(layout.switch for layout in self.layouts if layout.switch), *self.tolerated]


@dataclass(frozen=True, eq=False, repr=False)
class Kind:
    """`name` is the value of `kind`. Without that parameter a design is of the kind whose `switch` is on, or the default.

    One value of a parameter goes to all members, unless `one_value_for` names the member that gets it.
    """

    name: str
    variants: tuple[Variant, ...]
    switch: Parameter | None = None
    is_default: bool = False
    one_value_for: Mapping[str, int] = field(default_factory=dict)

    @property
    def layouts(self) -> list[Layout]:
        return [layout for variant in self.variants for layout in variant.layouts]

    @property
    def needs_no_name(self) -> bool:
        return self.is_default or self.switch is not None

    @cached_property
    def switches(self) -> dict[str, Parameter]:
        found = [self.switch, *(layout.switch for layout in self.layouts)]
        return {each.name: each for each in found if each}

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        own = {name: each for layout in self.layouts for member in layout.parameters for name, each in member.items()}
        return own | self.switches

    def selecting(self, layout: Layout | None = None) -> dict[str, Any]:
        """The parameters that make a design one of this kind, and of this layout."""
        switches = (self.switch, layout.switch if layout else None)
        selection: dict[str, Any] = {each.name: True for each in switches if each}
        return selection if self.needs_no_name else {"kind": self.name} | selection

    def class_of(self, layout: Layout) -> type[Any]:
        return next(variant.design_class for variant in self.variants if layout in variant.layouts)
