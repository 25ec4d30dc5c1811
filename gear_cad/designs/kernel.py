"""The libraries that solids come in, with a way out where they cannot be loaded."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from gear_cad.core.errors import how_to_get

if TYPE_CHECKING:
    from gear_cad.builder.display.edges import Smoothness

# In radians, as CadQuery's viewers ask.
_DISPLAY_ANGLE = 0.1
_WITHOUT_CADQUERY = "Beside build123d, leave CadQuery out and use ocp_shape(), as in build123d.Solid(gear.ocp_shape())"


def smoothness_for(display_tolerance: float | str | None) -> "Smoothness | None":
    from gear_cad.builder.display.edges import Smoothness
    from gear_cad.geometry.sampling import checked_tolerance

    if display_tolerance is None:
        return None
    return Smoothness(checked_tolerance("display_tolerance", display_tolerance), _DISPLAY_ANGLE)


@contextmanager
def loading_cadquery() -> Iterator[None]:
    try:
        yield
    # On another OCP than its own, CadQuery fails at whichever name it misses first.
    except (ImportError, AttributeError, TypeError) as error:
        if isinstance(error, ModuleNotFoundError) and error.name == "cadquery":
            trouble = f"is not installed; {how_to_get('cadquery')}"
        else:
            trouble = (
                f"does not load ({error}). If build123d is installed too, the two need different versions of OCP; "
                "give each an environment of its own"
            )
        message = f"solid() and assembly() need CadQuery, which {trouble}. {_WITHOUT_CADQUERY}"
        raise ImportError(message, name="cadquery") from error


@contextmanager
def loading_ocp() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        trouble = f"ocp_shape() needs OCP, which does not load ({error})"
        raise ImportError(f"{trouble}. It comes with build123d or CadQuery; install one of them", name="OCP") from error
