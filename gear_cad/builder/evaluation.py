"""Points on a boundary's curves and surfaces, at the kernel's parameters."""

from functools import cache

import numpy as np

from gear_cad.core.arrays import FloatArray

from .boundary import Axes, Circle, Cone, Curve, Cylinder, Line, Patch, Torus
from .splines import Basis


def frame(axes: Axes) -> FloatArray:
    """The local X, Y and Z, as rows."""
    return np.array([axes.across, axes.third, axes.normal])


def _round(axes: Axes, radius: float | FloatArray, angle: FloatArray, height: FloatArray) -> FloatArray:
    local = np.stack([radius * np.cos(angle), radius * np.sin(angle), height], axis=-1)
    return np.asarray(axes.origin + local @ frame(axes))


@cache
def _polynomials(basis: Basis) -> FloatArray:
    """Between each two knots, the basis functions as falling powers of the share of the way. These are quicker."""
    stretches = len(basis.knots) - 1
    shares = (np.arange(basis.degree + 1) + 0.5) / (basis.degree + 1)
    values = basis.at(((np.arange(stretches)[:, None] + shares) / stretches).ravel())
    return np.asarray(np.linalg.inv(np.vander(shares)) @ values.reshape(stretches, len(shares), -1))


def _weights(basis: Basis, span: tuple[float, float], t: FloatArray) -> FloatArray:
    polynomials, (first, last) = _polynomials(basis), span
    knots_passed = (t - first) * (len(polynomials) / (last - first))
    stretch = np.minimum(knots_passed.astype(int), len(polynomials) - 1)
    powers = np.vander(knots_passed - stretch, basis.degree + 1)
    return np.asarray(powers[:, None] @ polynomials[stretch])[:, 0]


def curve_points(curve: Curve, t: FloatArray) -> FloatArray:
    if isinstance(curve, Line):
        return curve.origin + t[:, None] * curve.direction
    if isinstance(curve, Circle):
        return _round(curve.axes, curve.radius, t, np.zeros_like(t))
    return _weights(curve.basis, curve.span, t) @ curve.poles


def surface_points(surface: Cylinder | Cone | Torus | Patch, u: FloatArray, v: FloatArray) -> FloatArray:
    if isinstance(surface, Cylinder):
        return _round(surface.axes, surface.radius, u, v)
    if isinstance(surface, Cone):
        return _round(surface.axes, surface.radius + v * np.sin(surface.angle), u, v * np.cos(surface.angle))
    if isinstance(surface, Torus):
        tube = surface.tube_radius
        return _round(surface.axes, surface.radius + tube * np.cos(v), u, tube * np.sin(v))
    rows = _weights(surface.across, (0.0, 1.0), u) @ surface.poles.reshape(surface.across.count, -1)
    along = _weights(surface.along, surface.span, v)
    return np.asarray(along[:, None] @ rows.reshape(len(u), -1, 3))[:, 0]
