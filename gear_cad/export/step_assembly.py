"""The STEP file of an assembly. The entities are those that the kernel itself writes for a compound of placed solids."""

from collections.abc import Sequence

from gear_cad.builder.boundary import LEAST_TOLERANCE
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options

from .step_file import Product, Shape, StepFile, string


def _add_link(file: StepFile, number: int, name: str, whole: Product, part: Product, place: str) -> None:
    use = file.add(
        f"NEXT_ASSEMBLY_USAGE_OCCURRENCE('{number}',{string(name)},'',{whole.definition},{part.definition},$)"
    )
    shape = file.add(f"PRODUCT_DEFINITION_SHAPE('Placement','Placement of an item',{use})")
    motion = file.add(f"ITEM_DEFINED_TRANSFORMATION('','',{part.origin},{place})")
    relation = file.add(
        f"( REPRESENTATION_RELATIONSHIP('','',{part.representation},{whole.representation})\n"
        f"REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION({motion})\nSHAPE_REPRESENTATION_RELATIONSHIP() )"
    )
    file.add(f"CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({relation},{shape})")


def assembly_file(assembly: Assembly, options: Options, shapes: Sequence[Shape]) -> bytes:
    file = StepFile(shapes)
    places = [file.add_placement(placement) for _, placement in assembly.placed_solids(options.pose)]
    whole = file.add_product(assembly.name, "SHAPE_REPRESENTATION", places, LEAST_TOLERANCE)
    names = [member.name for member in assembly.members]
    products = [file.add_part(name, shape) for name, shape in zip(names, shapes, strict=True)]
    for number, (index, tag, place) in enumerate(zip(assembly.parts, assembly.part_tags, places, strict=True), 1):
        _add_link(file, number, names[index] + tag, whole, products[index], place)
    return file.content()
