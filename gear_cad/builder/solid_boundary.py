"""The whole boundary of a part: its walls, closed by flat ends."""

from gear_cad.core.cycles import without_cycle_search
from gear_cad.geometry.prism import Prism
from gear_cad.geometry.segment import Contour
from gear_cad.geometry.tooth import Tooth

from .body_boundary import close_body, flat_face
from .boundary import Boundary
from .gapped_wall import toothed_wall


@without_cycle_search()
def prism_boundary(prism: Prism, sector: int | None = None) -> Boundary:
    """The ends are faces 1 and 2 and the bore or rim is face 3, whatever the teeth, so references to them last."""
    if sector:
        return block_boundary(prism.sector_contour(sector), prism.toothing.mn, prism.tooth)
    toothing = prism.toothing
    boundary = Boundary(toothing.pitch, prism.tooth.course)
    teeth = toothed_wall(boundary, prism.tooth.contour(), toothing.mn, prism.tooth)
    close_body(boundary, teeth, prism.body, toothing.mn, is_ring=toothing.sign < 0)
    return boundary


def block_boundary(contour: Contour, module: float, tooth: Tooth | None = None) -> Boundary:
    """One contour, swept along Z and closed at both ends, such as some teeth on their rim."""
    boundary = Boundary(contour.pitch, contour.course)
    wall = toothed_wall(boundary, contour, module, tooth)
    boundary.faces.append(flat_face(boundary, 0.0, [wall.bottom], facing_up=False))
    boundary.faces.append(flat_face(boundary, contour.segments[0].axial.width, [wall.top]))
    boundary.faces += wall.faces
    return boundary
