"""STEP, straight from the boundary. The kernel's writer takes longer to load than this to write, and its files open slower."""

from gear_cad.core.cycles import without_cycle_search
from gear_cad.model.assembly import Assembly
from gear_cad.model.member import Member
from gear_cad.model.options import Options

from .step_assembly import joined
from .step_file import StepFile
from .step_solid import add_solid


def step(assembly: Assembly, options: Options) -> bytes:
    files = [_member_step(member, options) for member in assembly.members]
    return joined(assembly, options, files) if assembly.has_several else files[0]


@without_cycle_search()
def _member_step(member: Member, options: Options) -> bytes:
    file, boundary = StepFile(), member.step_boundary(options.pose.sector)
    solid = add_solid(file, boundary)
    file.add_product(member.name, "ADVANCED_BREP_SHAPE_REPRESENTATION", [solid], boundary.tolerance)
    return file.content()
