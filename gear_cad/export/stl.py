"""Binary STL, in millimeters."""

import numpy as np

from gear_cad.core.arrays import Array, FloatArray, IndexArray
from gear_cad.core.text import inert
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options

from .meshes import meshes_of

_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
_BATCH = 4096


def _records(points: FloatArray, triangles: IndexArray) -> Array:
    """The normals are worked out a coordinate at a time, and in batches that stay in the processor's cache."""
    vertices = points.astype("<f4")
    records = np.zeros(len(triangles), _RECORD)
    for start in range(0, len(triangles), _BATCH):
        batch = records[start : start + _BATCH]
        corners = batch["corners"] = vertices.take(triangles[start : start + _BATCH], axis=0)
        first, second, third = np.ascontiguousarray(corners.transpose(1, 2, 0))
        (a, b, c), (x, y, z) = second - first, third - first
        normals = np.array([b * z - c * y, c * x - a * z, a * y - b * x])
        normals /= np.maximum(np.sqrt((normals * normals).sum(axis=0)), 1e-30)
        batch["normal"] = normals.T
    return records


def stl(assembly: Assembly, options: Options) -> bytes:
    blocks = []
    meshes = meshes_of(assembly, options)
    for member, placement in assembly.placed_solids():
        facets = meshes[member]
        points = np.stack([facets.points.real, facets.points.imag, facets.heights], axis=1)
        blocks.append(_records(placement.moved(points), facets.triangles))
    # What was applied comes first, since a long name is cut off.
    facts = ", ".join(filter(None, ["gear-cad, mm", options.making.note]))
    header = f"{facts}: {inert(assembly.name)}".encode()[:80].ljust(80)
    return b"".join([header, sum(map(len, blocks)).to_bytes(4, "little"), *(block.data for block in blocks)])
