"""A boundary's points, curves and surfaces as STEP entities. STEP has no placed faces, so each copy is written out."""

from collections.abc import Sequence

import numpy as np

from gear_cad.builder.boundary import Axes, Boundary, Circle, Cone, Curve, Cylinder, Line, Patch, Plane, Spline, Surface
from gear_cad.builder.splines import Basis
from gear_cad.core.arrays import FloatArray

from .step_file import Entities, listed, real, reals

# In mm: a thousandth of the kernel's least tolerance.
_POINT_DECIMALS = 10
_POINT = f"CARTESIAN_POINT('',({','.join([f'%.{_POINT_DECIMALS}f'] * 3)}))"
_DIRECTION_DECIMALS = 14
_DIRECTION = f"DIRECTION('',({','.join([f'%.{_DIRECTION_DECIMALS}f'] * 3)}))"


def _multiplicities(basis: Basis) -> str:
    ends = str(basis.degree + 1)
    return listed([ends, *["1"] * (len(basis.knots) - 2), ends])


def _knots(basis: Basis, span: tuple[float, float]) -> str:
    first, last = span
    return reals(first + (last - first) * basis.knots)


def _spline_texts(spline: Spline, poles: Sequence[Sequence[str]]) -> list[str]:
    basis = spline.basis
    # Of no special form, not closed, and not crossing itself.
    rest = f".UNSPECIFIED.,.F.,.F.,{_multiplicities(basis)},{_knots(basis, spline.span)},.UNSPECIFIED."
    return [f"B_SPLINE_CURVE_WITH_KNOTS('',{basis.degree},{listed(own)},\n{rest})" for own in poles]


def _widening(cone: Cone) -> Cone:
    """STEP knows only cones that widen along their axis. Turned over, one has the same outside."""
    if cone.angle > 0:
        return cone
    x, y, z = cone.axes.normal
    return Cone(cone.axes._replace(normal=(-x, -y, -z)), cone.radius, -cone.angle)


class Geometry:
    """Each method adds the given `copies` of one thing to the file, and returns a reference for each."""

    def __init__(self, file: Entities, boundary: Boundary) -> None:
        self._file, self._boundary = file, boundary

    def points(self, points: FloatArray) -> list[str]:
        """An edge mostly has the poles of its faces, so few of these are new."""
        return self._triples(_POINT, points.round(_POINT_DECIMALS))

    def _triples(self, form: str, values: FloatArray) -> list[str]:
        # Adding 0 takes the sign off a zero.
        numbers = (values + 0.0).ravel().tolist()
        entities = ";".join([form] * (len(numbers) // 3)) % tuple(numbers)
        return list(map(self._file.share, entities.split(";")))

    def _moved(self, points: FloatArray, copies: Sequence[int]) -> FloatArray:
        return self._boundary.moved(points, np.array(copies)[:, None])

    def _directions(self, direction: FloatArray, copies: Sequence[int]) -> list[str]:
        turned = self._moved(direction, copies) - self._moved(np.zeros(3), copies)
        return self._triples(_DIRECTION, turned.round(_DIRECTION_DECIMALS))

    def _poles(self, poles: FloatArray, copies: Sequence[int]) -> list[list[str]]:
        points = self.points(self._moved(poles, copies))
        count = len(points) // len(copies)
        return [points[first : first + count] for first in range(0, len(points), count)]

    def _axes(self, axes: Axes, copies: Sequence[int]) -> list[str]:
        origins = self.points(self._moved(np.array(axes.origin), copies))
        normals = self._directions(np.array(axes.normal), copies)
        acrosses = self._directions(np.array(axes.across), copies)
        return [
            self._file.add(f"AXIS2_PLACEMENT_3D('',{origin},{normal},{across})")
            for origin, normal, across in zip(origins, normals, acrosses, strict=True)
        ]

    def _on_axes(self, entity: str, axes: Axes, sizes: Sequence[float], copies: Sequence[int]) -> list[str]:
        rest = "".join(f",{real(size)}" for size in sizes)
        return [self._file.add(f"{entity}('',{own}{rest})") for own in self._axes(axes, copies)]

    def _line(self, origin: str, direction: str) -> str:
        vector = self._file.share(f"VECTOR('',{direction},1.)")
        return self._file.add(f"LINE('',{origin},{vector})")

    def curves(self, curve: Curve, copies: Sequence[int]) -> list[str]:
        if isinstance(curve, Circle):
            return self._on_axes("CIRCLE", curve.axes, [curve.radius], copies)
        if isinstance(curve, Line):
            origins = self.points(self._moved(curve.origin, copies))
            return list(map(self._line, origins, self._directions(curve.direction, copies)))
        return list(map(self._file.add, _spline_texts(curve, self._poles(curve.poles, copies))))

    def surfaces(self, surface: Surface, copies: Sequence[int]) -> list[str]:
        if isinstance(surface, Patch):
            return self._patches(surface, copies)
        if isinstance(surface, Plane):
            return self._on_axes("PLANE", surface.axes, [], copies)
        if isinstance(surface, Cylinder):
            return self._on_axes("CYLINDRICAL_SURFACE", surface.axes, [surface.radius], copies)
        if isinstance(surface, Cone):
            cone = _widening(surface)
            return self._on_axes("CONICAL_SURFACE", cone.axes, [cone.radius, cone.angle], copies)
        return self._on_axes("TOROIDAL_SURFACE", surface.axes, [surface.radius, surface.tube_radius], copies)

    def _patches(self, patch: Patch, copies: Sequence[int]) -> list[str]:
        u, v = patch.across, patch.along
        knots = f"{_multiplicities(u)},{_multiplicities(v)},\n{_knots(u, (0, 1))},{_knots(v, patch.span)}"
        rest = f".UNSPECIFIED.,.F.,.F.,.F.,{knots},.UNSPECIFIED."
        patches = []
        for poles in self._poles(patch.poles, copies):
            rows = ",\n".join([listed(poles[first : first + v.count]) for first in range(0, len(poles), v.count)])
            patches.append(self._file.add(f"B_SPLINE_SURFACE_WITH_KNOTS('',{u.degree},{v.degree},({rows}),\n{rest})"))
        return patches

    def image(self, curve: Line | Spline) -> str:
        """A curve in a surface's parameters, which serves all copies."""
        file = self._file
        if isinstance(curve, Line):
            origin = file.share(f"CARTESIAN_POINT('',{reals(curve.origin)})")
            flat = self._line(origin, file.share(f"DIRECTION('',{reals(curve.direction)})"))
        else:
            poles = [file.share(f"CARTESIAN_POINT('',{reals(pole)})") for pole in curve.poles]
            flat = file.add(_spline_texts(curve, [poles])[0])
        space = file.share(
            "( GEOMETRIC_REPRESENTATION_CONTEXT(2)\nPARAMETRIC_REPRESENTATION_CONTEXT() REPRESENTATION_CONTEXT('2D SPACE','') )"
        )
        return file.add(f"DEFINITIONAL_REPRESENTATION('',({flat}),{space})")
