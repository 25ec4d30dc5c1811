"""Parameters that belong together, as the attributes of a class."""

from typing import Any, ClassVar, Self, dataclass_transform

from .parameter import Parameter


def declare(default: Any, group: str, help: str, unit: str = "", **more: Any) -> Any:
    """An attribute of a `ParameterGroup` that is a parameter; `more` are the further fields of `Parameter`."""
    return Parameter("", default, group, help, unit, **more)


@dataclass_transform(kw_only_default=True)
class ParameterGroup:
    """Immutable, and made from keywords. As dataclasses, the groups of all kinds would take a tenth of the start-up."""

    _own_parameters: ClassVar[dict[str, Parameter]] = {}

    def __init_subclass__(cls) -> None:
        found = {name: each for name, each in vars(cls).items() if isinstance(each, Parameter)}
        cls._own_parameters = {name: each.named(name) for name, each in found.items()}
        for name, each in found.items():
            setattr(cls, name, each.default)

    def __init__(self, **values: Any) -> None:
        for name in values:
            if not hasattr(self, name):
                raise TypeError(f"{type(self).__name__} has no {name!r}")
        vars(self).update(values)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def replace(self, **changes: Any) -> Self:
        return type(self)(**vars(self) | changes)


def declared(holder: type[ParameterGroup]) -> dict[str, Parameter]:
    """Those of the group and its bases, the last base's first. A plain value in a subclass takes a parameter away."""
    found: dict[str, Parameter] = {}
    for base in reversed(holder.__mro__):
        own = vars(base).get("_own_parameters", {})
        for name in (found.keys() & vars(base).keys()) - own.keys():
            del found[name]
        found |= own
    return found
