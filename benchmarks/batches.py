"""Batches: growth with the number of rows, and with the number of workers."""

import time
from collections.abc import Iterator
from pathlib import Path

from .measuring import ROOT, Row, ms, precompile, python

_RUN = """
import resource, sys
from gear_cad.batch import build_batch
assert not build_batch(sys.argv[1], sys.argv[2], "step", jobs=int(sys.argv[3])).failed
# Not getrusage for this process: that figure is inherited from the benchmark, which is larger.
own = next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1]
print(int(own) + resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _batch(folder: Path, rows: int, jobs: int, source: Path) -> tuple[float, int]:
    """Seconds, and the peak memory of the main process and the largest worker together."""
    listed = folder / "list.csv"
    listed.write_text("m,z,b,beta\n" + "".join(f"2,{18 + row % 10},{10 + row / 100},15\n" for row in range(rows)))
    start = time.perf_counter()
    memory = int(python("-c", _RUN, listed, folder / f"{rows}_{jobs}", jobs, source=source))
    return time.perf_counter() - start, memory


def run(folder: Path, source: Path = ROOT) -> Iterator[Row]:
    precompile(source)
    (short, small), (long, large), (alone, _) = (
        _batch(folder, *size, source) for size in ((100, 2), (1000, 2), (1000, 1))
    )
    yield Row("Batch of STEP files, 1000 over 100 rows", f"{ms(long)}; {ms(short)}", long / short, 11, at_least=False)
    yield Row(
        "... peak memory, main process and one worker",
        f"{large / 1024:.0f} MB; {small / 1024:.0f} MB",
        large / small,
        1.1,
        at_least=False,
    )
    yield Row("... two workers over one, 1000 rows", f"{ms(long)}; {ms(alone)}", alone / long, 1.6)
