"""A pause in Python's search for reference cycles."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_cycle_search() -> Iterator[None]:
    """While many small objects are made that all stay, Python would search the whole heap again and again."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@contextmanager
def making_lasting_objects() -> Iterator[None]:
    """Likewise for modules, and afterward they count as old, which spares the first search too."""
    with without_cycle_search():
        yield
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()
