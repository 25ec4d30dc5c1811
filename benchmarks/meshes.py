"""The hexahedral mesh beside gmsh, making as many nodes from the sector's STEP file."""

from collections.abc import Iterator
from pathlib import Path

from gear_cad import Gear
from gear_cad.fea import fe_model

from .measuring import GEARS, Row, medians, ms, python

_GMSH = """
import gmsh, sys, time
gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
gmsh.open(sys.argv[1])
gmsh.option.setNumber("Mesh.MeshSizeMax", float(sys.argv[2]))
gmsh.option.setNumber("Mesh.ElementOrder", 2)
start = time.perf_counter()
gmsh.model.mesh.generate(3)
print(time.perf_counter() - start, len(gmsh.model.mesh.getNodes()[0]))
"""


def _mesh() -> int:
    return len(fe_model(Gear(**GEARS[0])).nodes)


def run(folder: Path) -> Iterator[Row]:
    (step,), (ours,), nodes = Gear(**GEARS[0]).export(folder / "sector.step", sector=3), medians(_mesh), _mesh()
    size = 1.0
    for _ in range(4):
        seconds, count = map(float, python("-c", _GMSH, step, size).split())
        size *= (count / nodes) ** (1 / 2.6)
    detail = f"{nodes} nodes in {ms(ours)}; gmsh {count:.0f} nodes in {ms(seconds)}"
    yield Row("FE mesh of 3 teeth, time for each node", detail, seconds / count * nodes / ours, 20)
