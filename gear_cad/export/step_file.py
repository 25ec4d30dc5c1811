"""The text of a STEP file (ISO 10303-21, AP214): numbered entities, and those that every product needs."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import NamedTuple

from gear_cad.core.text import fixed
from gear_cad.geometry.placement import Placement

_HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('gear-cad model'),'2;1');
FILE_NAME('','{time}',(''),(''),'gear-cad','gear-cad','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN {{ 1 0 10303 214 1 1 1 1 }}'));
ENDSEC;
DATA;
"""
_END = "ENDSEC;\nEND-ISO-10303-21;\n"
# Some readers take only short lines.
_ON_A_LINE = 12


class Product(NamedTuple):
    """References to what a link in an assembly needs of either of its ends."""

    definition: str
    representation: str
    origin: str


def string(text: str) -> str:
    """In ASCII."""
    plain = text.replace("\\", "\\\\").replace("'", "''")
    escaped = re.sub(r"[^ -~]+", lambda run: f"\\X2\\{run[0].encode('utf-16-be').hex().upper()}\\X0\\", plain)
    return f"'{escaped}'"


def real(value: float) -> str:
    """In fixed notation, to 14 decimals."""
    return fixed(value, 14).rstrip("0")


def listed(items: Sequence[str]) -> str:
    if len(items) <= _ON_A_LINE:
        return f"({','.join(items)})"
    lines = [",".join(items[first : first + _ON_A_LINE]) for first in range(0, len(items), _ON_A_LINE)]
    return "(" + ",\n".join(lines) + ")"


def reals(values: Iterable[float]) -> str:
    return listed([real(value) for value in values])


class Entities:
    """Numbered on from `last`. Each method that adds one returns the reference to it."""

    def __init__(self, last: int = 0) -> None:
        self.last = last
        self.lines: list[str] = []
        self._shared: dict[str, str] = {}

    def add(self, entity: str) -> str:
        self.last += 1
        reference = f"#{self.last}"
        self.lines.append(f"{reference}={entity};\n")
        return reference

    def share(self, entity: str) -> str:
        """Written once, however often it is asked for."""
        reference = self._shared.get(entity)
        if reference is None:
            reference = self._shared[entity] = self.add(entity)
        return reference


class Shape(NamedTuple):
    """The text of a solid's entities, the number of the last, which is the solid itself, and its accuracy in mm."""

    text: str
    last: int
    accuracy: float


class StepFile(Entities):
    """It starts with these shapes, in the order of their numbers."""

    def __init__(self, shapes: Sequence[Shape]) -> None:
        super().__init__(shapes[-1].last)
        self.lines += [shape.text for shape in shapes]
        self._context = self.add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')")
        self.add(f"APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000,{self._context})")

    def add_part(self, name: str, shape: Shape) -> Product:
        return self.add_product(name, "ADVANCED_BREP_SHAPE_REPRESENTATION", [f"#{shape.last}"], shape.accuracy)

    def add_placement(self, placement: Placement) -> str:
        x_axis, _, z_axis, origin = placement.matrix[:3].T.tolist()
        point = self.add(f"CARTESIAN_POINT('',{reals(origin)})")
        normal = self.add(f"DIRECTION('',{reals(z_axis)})")
        across = self.add(f"DIRECTION('',{reals(x_axis)})")
        return self.add(f"AXIS2_PLACEMENT_3D('',{point},{normal},{across})")

    def add_product(self, name: str, form: str, items: Sequence[str], accuracy: float) -> Product:
        """`form` is the entity that represents its shape by these `items`."""
        origin = self.add_placement(Placement())
        representation = self.add(f"{form}('',{listed([origin, *items])},{self._add_space(accuracy)})")
        discipline = self.add(f"PRODUCT_CONTEXT('',{self._context},'mechanical')")
        product = self.add(f"PRODUCT({string(name)},{string(name)},'',({discipline}))")
        self.add(f"PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,({product}))")
        formation = self.add(f"PRODUCT_DEFINITION_FORMATION('','',{product})")
        stage = self.add(f"PRODUCT_DEFINITION_CONTEXT('part definition',{self._context},'design')")
        definition = self.add(f"PRODUCT_DEFINITION('design','',{formation},{stage})")
        shape = self.add(f"PRODUCT_DEFINITION_SHAPE('','',{definition})")
        self.add(f"SHAPE_DEFINITION_REPRESENTATION({shape},{representation})")
        return Product(definition, representation, origin)

    def _add_space(self, accuracy: float) -> str:
        length = self.add("( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.) )")
        angle = self.add("( NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.) )")
        solid_angle = self.add("( NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT() )")
        uncertainty = self.add(
            f"UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE({real(accuracy)}),{length},\n"
            "'distance_accuracy_value','confusion accuracy')"
        )
        return self.add(
            f"( GEOMETRIC_REPRESENTATION_CONTEXT(3)\nGLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT(({uncertainty}))\n"
            f"GLOBAL_UNIT_ASSIGNED_CONTEXT(({length},{angle},{solid_angle}))\n"
            "REPRESENTATION_CONTEXT('Context','3D Context with UNIT and UNCERTAINTY') )"
        )

    def content(self) -> bytes:
        header = _HEADER.format(time=datetime.now().isoformat(timespec="seconds"))
        return "".join([header, *self.lines, _END]).encode("ascii")
