"""The STEP file of an assembly, put together from its members' files so that no solid is built twice.

The entities are those that the kernel itself writes for a compound of placed solids.
"""

import re
from collections.abc import Sequence

from gear_cad.builder.boundary import LEAST_TOLERANCE
from gear_cad.model.assembly import Assembly
from gear_cad.model.options import Options

from .step_file import Product, StepFile, string

_NUMBER = re.compile(r"#(\d+)")
# A member's file has the entities that every file starts with, then its solid's, then its product's.
_SOLID = re.compile(r"APPLICATION_PROTOCOL_DEFINITION.*?\n(#(\d+)=.*?#(\d+)=MANIFOLD_SOLID_BREP.*?\n)", re.DOTALL)
_ACCURACY = re.compile(r"LENGTH_MEASURE\(([\d.]+)\)")


def _add_member(file: StepFile, content: bytes, name: str) -> Product:
    text = content.decode("ascii")
    solid = _SOLID.search(text)
    assert solid
    accuracy = _ACCURACY.search(text, solid.end())
    assert accuracy
    first, last = int(solid[2]), int(solid[3])
    shift = file.count + 1 - first
    pieces = _NUMBER.split(solid[1])
    numbers = tuple([int(number) + shift for number in pieces[1::2]])
    file.add_text("#%d".join(pieces[::2]) % numbers, last - first + 1)
    return file.add_product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", [f"#{file.count}"], float(accuracy[1]))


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


def joined(assembly: Assembly, options: Options, member_files: Sequence[bytes]) -> bytes:
    file = StepFile()
    places = [file.add_placement(placement) for _, placement in assembly.placed_solids(options.pose)]
    whole = file.add_product(assembly.name, "SHAPE_REPRESENTATION", places, LEAST_TOLERANCE)
    names = [member.name for member in assembly.members]
    products = [_add_member(file, content, name) for content, name in zip(member_files, names, strict=True)]
    for number, (index, tag, place) in enumerate(zip(assembly.parts, assembly.part_tags, places, strict=True), 1):
        _add_link(file, number, names[index] + tag, whole, products[index], place)
    return file.content()
