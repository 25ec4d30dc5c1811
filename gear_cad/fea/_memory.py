"""Refuse at once what would exhaust the memory."""

import os

from gear_cad.geometry._errors import GearError

# Bytes for each node: to make a mesh and write its three decks, and for CalculiX to solve it.
TO_WRITE, TO_SOLVE = 1_500, 30_000
_ASSUMED_MEMORY = 8 * 2**30


def _memory() -> int:
    try:
        return os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    except (AttributeError, ValueError, OSError):
        return _ASSUMED_MEMORY


def check_memory(nodes: int, bytes_each: int) -> None:
    if nodes * bytes_each > _memory() / 2:
        need = f"about {nodes:,} nodes would need {nodes * bytes_each / 2**30:.0f} GB to {'solve' if bytes_each == TO_SOLVE else 'write'}"
        raise GearError(
            f"density: {need}, over half this machine's memory; use a coarser density or a smaller sector", "density"
        )
