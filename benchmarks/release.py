"""The benchmark's ratios beside those of the first release. The two take turns, each in a process of its own."""

import shutil
import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from . import batches
from .front_ends import freecad_with
from .measuring import GEARS, ROOT, Row, ms
from .turns import RELEASE, Timer, checked_out

_MOST_WORSE = 1.1


class _Ratio(NamedTuple):
    """The time of `work` over that of `over`. Where the table compares with another program, that is the same for both."""

    title: str
    work: str
    over: str | None = None
    repeats: int = 101


def _ratios() -> Iterator[_Ratio]:
    for teeth in (design["teeth"] for design in GEARS):
        yield _Ratio(f"solid, {teeth} teeth", f"solid {teeth}")
        yield _Ratio(f"with bore, tip relief and crowning, {teeth} teeth", f"finished {teeth}", f"solid {teeth}")
        yield _Ratio(f"STEP, {teeth} teeth", f"STEP {teeth}", repeats=15)
        yield _Ratio(f"STL, {teeth} teeth", f"STL {teeth}")
    yield _Ratio("`gear-cad build`", "build", repeats=9)
    yield _Ratio("`gear-cad report`", "report", repeats=61)
    yield _Ratio("solid, 1500 over 150 teeth", "solid 1500", "solid 150", repeats=21)
    yield _Ratio("ring, 1000 over 150 teeth", "ring 1000", "ring 150", repeats=21)
    yield _Ratio("limit map, in single pairs", "limit map", "pair", repeats=21)
    yield _Ratio("window redraw, in solids", "redraw", "solid 60")
    yield _Ratio("FE mesh", "FE mesh")


def _value(timer: Timer, ratio: _Ratio) -> float:
    return timer.times(ratio.work).wall / (timer.times(ratio.over).wall if ratio.over else 1.0)


def run(folder: Path) -> Iterator[Row]:
    with Timer(folder) as current, Timer(folder, checked_out(folder)) as released:
        for ratio in _ratios():
            # The first turn is the warm-up.
            turns = [[_value(timer, ratio) for timer in (current, released)] for _ in range(ratio.repeats + 1)][1:]
            now, then = (statistics.median(values) for values in zip(*turns, strict=True))
            detail = f"{now:.3g}; {RELEASE} {then:.3g}" if ratio.over else f"{ms(now)}; {RELEASE} {ms(then)}"
            worse = statistics.median(ours / theirs for ours, theirs in turns)
            yield Row(f"Against the release: {ratio.title}", detail, worse, _MOST_WORSE, at_least=False)


def recompute(folder: Path) -> Iterator[Row]:
    if not (program := shutil.which("freecadcmd") or shutil.which("FreeCADCmd")):
        yield Row("Against the release: FreeCAD recompute", "not measured: FreeCAD is not installed")
        return
    sources = ROOT, checked_out(folder)
    consoles = [freecad_with(source, folder / f"home-{index}", [program]) for index, source in enumerate(sources)]

    def in_solids(index: int, timer: Timer) -> float:
        times = consoles[index]("documents.py", "timings", design=GEARS[1], repeats=21)["times"]
        return float(statistics.median(times) / statistics.median(timer.times("solid 60").wall for _ in times))

    with Timer(folder) as current, Timer(folder, sources[1]) as released:
        turns = [(in_solids(0, current), in_solids(1, released)) for _ in range(21)]
    now, then = (statistics.median(values) for values in zip(*turns, strict=True))
    detail = f"{now:.3g}; {RELEASE} {then:.3g}"
    yield Row("Against the release: FreeCAD recompute, in solids", detail, now / then, _MOST_WORSE, at_least=False)


def batch(folder: Path) -> Iterator[Row]:
    release = checked_out(folder)
    for now, then in zip(batches.run(folder), batches.run(release, release), strict=True):
        assert now.ratio and then.ratio
        worse = then.ratio / now.ratio if now.at_least else now.ratio / then.ratio
        detail = f"{now.ratio:.3g} ({now.detail}); {RELEASE} {then.ratio:.3g} ({then.detail})"
        yield Row(f"Against the release: {now.work}", detail, worse, _MOST_WORSE, at_least=False)
