"""The waits that users see, beside the first release and the peers. All take turns."""

import shutil
import statistics
import time
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path

import cadquery

from .front_ends import freecad_with
from .measuring import GEARS, ROOT, Row, ms
from .peers import peer_python
from .turns import RELEASE, Timer, Times, checked_out

_OURS = "gear-cad"
_PEERS = ("py_gearworks", "bd_warehouse")


def _medians(works: Mapping[str, Callable[[], float]], repeats: int) -> dict[str, float]:
    """Each work gives its own time. The first turn is the warm-up."""
    turns = [{name: work() for name, work in works.items()} for _ in range(repeats + 1)][1:]
    return {name: statistics.median(turn[name] for turn in turns) for name in works}


def _row(work: str, times: Mapping[str, float], rivals: tuple[str, ...], bound: float | None) -> Row:
    detail = "; ".join(f"{name} {ms(seconds)}" for name, seconds in times.items())
    return Row(work, detail, min(times[name] for name in rivals) / times[_OURS], bound)


def _processor_time(timer: Timer, work: str) -> float:
    """These works use one core, so this is the wait on a machine that has nothing else to do."""
    return timer.times(work).processor


def _versions(now: Timer, then: Timer, work: str) -> dict[str, Callable[[], float]]:
    return {_OURS: partial(_processor_time, now, work), RELEASE: partial(_processor_time, then, work)}


def _programs(now: Timer, then: Timer, peers: Timer, work: str) -> dict[str, Callable[[], float]]:
    return _versions(now, then, work) | {name: partial(_processor_time, peers, f"{name} {work}") for name in _PEERS}


def _peer_timer(folder: Path) -> Timer:
    return Timer(folder, module="peer_workloads", python=peer_python())


def files(folder: Path) -> Iterator[Row]:
    with Timer(folder) as now, Timer(folder, checked_out(folder)) as then:
        for title, work in (("A pair as STEP", "pair STEP"), ("A sheet as PDF", "PDF")):
            yield _row(title, _medians(_versions(now, then, work), repeats=9), (RELEASE,), 1.5)


def display(folder: Path) -> Iterator[Row]:
    with Timer(folder) as now, Timer(folder, checked_out(folder)) as then, _peer_timer(folder) as peers:
        for teeth in (design["teeth"] for design in GEARS):
            own = {"own": partial(_processor_time, now, f"own display {teeth}")}
            times = _medians(_programs(now, then, peers, f"display {teeth}") | own, repeats=5)
            with_own = {_OURS: times.pop("own")} | {name: times[name] for name in _PEERS}
            yield _row(f"CadQuery, parameters to display triangles, {teeth} teeth", with_own, _PEERS, 10)
            yield _row("... without `display_tolerance`", times, _PEERS, None)


def _opening_time(path: Path) -> float:
    start = time.process_time()
    cadquery.importers.importStep(str(path))
    return time.process_time() - start


def opened(folder: Path) -> Iterator[Row]:
    release = checked_out(folder)
    paths = {_OURS: folder / "gear.step", RELEASE: release / "gear.step"}
    paths |= {name: folder / f"{name}.step" for name in _PEERS}
    with Timer(folder) as now, Timer(release, release) as then, _peer_timer(folder) as peers:
        for teeth in (60, 150):
            for write in _programs(now, then, peers, f"STEP {teeth}").values():
                write()
            times = _medians({name: partial(_opening_time, path) for name, path in paths.items()}, repeats=5)
            yield _row(f"Opening the STEP file, {teeth} teeth", times, _PEERS, 1)


def edits(folder: Path) -> Iterator[Row]:
    screen = shutil.which("xvfb-run")
    program = next(filter(None, map(shutil.which, ("freecad-1.0", "freecad", "FreeCAD"))), None)
    if not screen or not program:
        yield Row("FreeCAD, edit to picture", "not measured: it needs FreeCAD and xvfb-run")
        return
    command = [screen, "-a", "-s", "-screen 0 1600x1000x24", program]
    sources = {_OURS: ROOT, RELEASE: checked_out(folder)}
    windows = {name: freecad_with(source, folder / f"home-{name}", command) for name, source in sources.items()}
    script = Path(__file__).with_name("freecad_edits.py")
    runs: dict[str, list[list[Times]]] = {name: [[] for _ in GEARS] for name in windows}
    for name in 3 * [*windows, *reversed(windows)]:
        found = windows[name](script, "edit_times", designs=GEARS, repeats=4)
        for own, repeats in zip(runs[name], found["times"], strict=True):
            own += (Times(*repeat) for repeat in repeats)
    for index, design in enumerate(GEARS):
        wall = {name: statistics.median(each.wall for each in own[index]) for name, own in runs.items()}
        processor = {name: statistics.median(each.processor for each in own[index]) for name, own in runs.items()}
        yield _row(f"FreeCAD {found['version']}, edit to picture, {design['teeth']} teeth", wall, (RELEASE,), 2)
        yield _row("... in processor time, over all threads", processor, (RELEASE,), None)
