"""Processes that time works on request, so that programs which cannot share a process still take turns."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Mapping
from pathlib import Path
from types import TracebackType
from typing import NamedTuple

from .measuring import ROOT, precompile

RELEASE = "c04d9bb"


class Times(NamedTuple):
    """In seconds."""

    wall: float
    processor: float


def serve(works: Mapping[str, Callable[[], object]]) -> None:
    """The timed side: a work's name comes in on each line, and its times go out."""
    # The kernel prints on the standard output too.
    answers = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    for line in sys.stdin:
        wall, processor = time.perf_counter(), time.process_time()
        works[line.strip()]()
        print(time.perf_counter() - wall, time.process_time() - processor, file=answers, flush=True)


class Timer:
    """Runs a module of the benchmarks that calls `serve`, in `folder` and with the gear_cad in `source`."""

    def __init__(
        self, folder: Path, source: Path = ROOT, module: str = "workloads", python: str | Path = sys.executable
    ) -> None:
        precompile(source)
        self._process = subprocess.Popen(
            [python, "-P", "-m", f"benchmarks.{module}"],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": os.pathsep.join([str(source), str(ROOT)])},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            text=True,
        )

    def times(self, work: str) -> Times:
        assert self._process.stdin is not None and self._process.stdout is not None
        print(work, file=self._process.stdin, flush=True)
        return Times(*map(float, self._process.stdout.readline().split()))

    def __enter__(self) -> "Timer":
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        self._process.communicate()


def checked_out(folder: Path) -> Path:
    """The first release's source."""
    source = folder / RELEASE
    source.mkdir()
    archive = subprocess.run(
        ["git", "archive", RELEASE, "gear_cad", "macros"], cwd=ROOT, check=True, capture_output=True
    )
    subprocess.run(["tar", "-x"], cwd=source, input=archive.stdout, check=True)
    return source
