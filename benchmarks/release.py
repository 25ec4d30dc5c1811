"""The benchmark's ratios beside those of the first release. The two take turns, each in a process of its own."""

import statistics
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from .measuring import GEARS, Row, ms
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
