"""Batches: growth with the number of rows, and with the number of workers."""

import time
from collections.abc import Iterator
from pathlib import Path

from .measuring import Row, ms, python

_RUN = """
import resource, sys
from gear_cad.batch import build_batch
assert not build_batch(sys.argv[1], sys.argv[2], "step", jobs=int(sys.argv[3])).failed
print(max(resource.getrusage(who).ru_maxrss for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)))
"""


def _batch(folder: Path, rows: int, jobs: int) -> tuple[float, int]:
    """Seconds, and the peak memory of the largest process."""
    listed = folder / "list.csv"
    listed.write_text("m,z,b,beta\n" + "".join(f"2,{18 + row % 10},{10 + row / 100},15\n" for row in range(rows)))
    start = time.perf_counter()
    memory = int(python("-c", _RUN, listed, folder / f"{rows}_{jobs}", jobs))
    return time.perf_counter() - start, memory


def run(folder: Path) -> Iterator[Row]:
    (short, small), (long, large), (alone, _) = (_batch(folder, *size) for size in ((100, 2), (1000, 2), (1000, 1)))
    yield Row("Batch of STEP files, 1000 over 100 rows", f"{ms(long)}; {ms(short)}", long / short, 11, at_least=False)
    yield Row(
        "... peak memory of the largest process",
        f"{large / 1024:.0f} MB; {small / 1024:.0f} MB",
        large / small,
        1.1,
        at_least=False,
    )
    yield Row("... two workers over one, 1000 rows", f"{ms(long)}; {ms(alone)}", alone / long, 1.6)
