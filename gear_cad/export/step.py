"""STEP, straight from the boundary. The kernel's writer takes longer to load than this to write, and its files open slower."""

from gear_cad.core.cycles import without_cycle_search
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options

from .step_assembly import assembly_file
from .step_file import Entities, Shape, StepFile
from .step_solid import add_solid


def step(assembly: Assembly, options: Options) -> bytes:
    return step_files(assembly, options)[-1]


def step_files(assembly: Assembly, options: Options) -> list[bytes]:
    """One for each member, and if there are several, one of them all."""
    shapes = _shapes(assembly, options)
    files = [_part_file(member.name, shape) for member, shape in zip(assembly.members, shapes, strict=True)]
    return [*files, assembly_file(assembly, options, shapes)] if assembly.has_several else files


@without_cycle_search()
def _shapes(assembly: Assembly, options: Options) -> list[Shape]:
    """Each is numbered on from the one before, so that the same text serves its own file and the assembly's."""
    shapes: list[Shape] = []
    for member in assembly.members:
        entities, boundary = Entities(shapes[-1].last if shapes else 0), member.step_boundary(options.pose.sector)
        add_solid(entities, boundary)
        shapes.append(Shape("".join(entities.lines), entities.last, boundary.tolerance))
    return shapes


def _part_file(name: str, shape: Shape) -> bytes:
    file = StepFile([shape])
    file.add_part(name, shape)
    return file.content()
