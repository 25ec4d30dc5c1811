"""Files, and the rows of a list, from inside FreeCAD."""

from collections.abc import Callable, Generator, Iterable, Sequence
from pathlib import Path
from typing import Any

import FreeCAD

from gear_cad.batch.pool import Message
from gear_cad.batch.run import Batch, BatchResult
from gear_cad.batch.worker import fulfill
from gear_cad.core.files import write_whole
from gear_cad.export.formats import one_format, rendered
from gear_cad.model.options import Options

from .documents import active_document, add_design, design_of
from .editing import one_undo_step
from .loads import write_load
from .writers import WRITERS


def export(thing: Any, path: Path, format: str | None, units: str) -> list[Path]:
    return write_whole(
        rendered(design_of(thing)._assembly, one_format(path, format), path, Options.parse(units=units), WRITERS)
    )


def one_by_one(orders: Sequence[Message]) -> Generator[tuple[int, Message], None, None]:
    for index, order in enumerate(orders):
        yield index, fulfill(order, WRITERS)


def build_list(path: Path, out: Path | None, format: str | Iterable[str]) -> BatchResult:
    batch = Batch(path, out or Path(), format, Options())
    return add_rows(batch) if out is None else batch.build(one_by_one)


def add_rows(batch: Batch, progress: Callable[[int, int], None] | None = None) -> BatchResult:
    """Into the active document, side by side. If `progress` raises, none stays."""
    document, edge = active_document(), 0.0
    sound = [task for task in batch.tasks if task.status != "failed"]
    with one_undo_step(document, "Build gears from a list"):
        for done, task in enumerate(sound, 1):
            thing = add_design(document, task.parameters)
            write_load(thing, task.load)
            task.status = "built"
            document.recompute()
            boxes = [each.Shape.BoundBox for each in (thing.InList or [thing])]
            left, right = min(box.XMin for box in boxes), max(box.XMax for box in boxes)
            thing.Placement = FreeCAD.Placement(FreeCAD.Vector(edge - left, 0, 0), FreeCAD.Rotation())
            # A tenth of each one's width parts it from the next.
            edge += 1.1 * (right - left)
            if progress:
                progress(done, len(sound))
    return batch.result()
