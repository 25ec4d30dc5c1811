"""Modified involute gears, exactly as they are cut.

The names in `__all__` are the public interface; the modules under it are not.
"""

# Editors and type checkers read __init__.pyi, which is generated from what is exported here.

from importlib import import_module

from gear_cad.core.cycles import making_lasting_objects as _making_lasting_objects

with _making_lasting_objects():
    from gear_cad import kinds as kinds
    from gear_cad.api.loading import load
    from gear_cad.core.errors import GearError
    from gear_cad.designs.base import Design
    from gear_cad.model.registry import all_kinds

__version__ = "0.2.0"

# Gear, GearPair, Rack and the classes of every other kind.
_CLASSES = {each.design_class.__name__: each.design_class for kind in all_kinds() for each in kind.variants}
globals().update(_CLASSES)

# Most runs ask no question, so these wait until they are wanted.
_WAITING = {
    "Answer": ".api.answer",
    "contact_ratio_table": ".api.questions",
    "convert": ".api.questions",
    "form_factors": ".api.rating",
    "identify": ".api.identify",
    "loaded_contact": ".api.contact",
    "optimize_modifications": ".api.contact",
    "rate": ".api.rating",
    "shift_limits": ".api.questions",
}

__all__ = ["Design", "GearError", "load"]
__all__ += [*_CLASSES, *_WAITING]
__all__.sort()


def __getattr__(name: str) -> object:
    if name not in _WAITING:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_WAITING[name], __name__), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_WAITING})
