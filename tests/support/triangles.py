"""The triangles that a solid carries, as the kernel sees them."""

import numpy as np
import trimesh
from OCP.BRep import BRep_Tool
from OCP.TopLoc import TopLoc_Location
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree


def triangulation(face):
    return BRep_Tool.Triangulation_s(face.wrapped, TopLoc_Location())


def node_counts(shape):
    """For each face; 0 where it has no triangles."""
    return [mesh.NbNodes() if (mesh := triangulation(face)) else 0 for face in shape.Faces()]


def completed_mesh(shape, tolerance, folder):
    """With what the kernel adds for this tolerance. Corners that single precision has parted are joined again."""
    path = folder / "shown.stl"
    shape.exportStl(str(path), tolerance, 0.5, relative=False, parallel=False)
    loose = trimesh.load(path)
    first, second = (
        KDTree(loose.vertices)
        .query_pairs(1e-9 * loose.scale + 2e-7 * np.abs(loose.bounds).max(), output_type="ndarray")
        .T
    )
    links = coo_matrix((np.ones(len(first)), (first, second)), shape=(len(loose.vertices),) * 2)
    _, firsts, joined = np.unique(connected_components(links)[1], return_index=True, return_inverse=True)
    return trimesh.Trimesh(loose.vertices[firsts], joined[loose.faces], process=False)


def assert_shown_whole(solid, tolerance, volume, folder):
    """The kernel keeps what the solid brings, and with the rest that closes round the right volume."""
    brought = node_counts(solid)
    mesh = completed_mesh(solid, tolerance, folder)
    assert all(before in (0, after) for before, after in zip(brought, node_counts(solid), strict=True))
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert abs(mesh.volume - volume) <= tolerance * mesh.area
    return mesh
