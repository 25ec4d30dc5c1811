"""A reader of STEP solids after ISO 10303-21 and -42. The kernel's mends wrong senses and images in silence; this one mends nothing."""

import re
from collections import Counter
from typing import NamedTuple

import numpy as np
from scipy.interpolate import BSpline
from scipy.optimize import minimize_scalar

_TOKEN = re.compile(r"'(?:[^']|'')*'|#\d+|\.[A-Z_0-9]+\.|-?\d+(?:\.\d*)?|[A-Z_0-9]+|[(),*$]|\s+")
_CLOSE = 2e-5


class Entity(NamedTuple):
    number: int
    sort: str
    fields: list


def entities(text):
    """By their numbers, with references resolved. Those of several sorts at once keep no fields."""
    data = text[text.index("\nDATA;\n") + 7 : text.rindex("ENDSEC;")]
    records = re.findall(r"#(\d+)=([A-Z_0-9]*)(\(.*?\));\n", data, re.DOTALL)
    assert "".join(f"#{number}={sort}{rest};\n" for number, sort, rest in records) == data
    found = {int(number): Entity(int(number), sort, []) for number, sort, _ in records}
    assert len(found) == len(records)
    for number, sort, rest in records:
        tokens = _TOKEN.findall(rest)
        assert "".join(tokens) == rest
        if sort:
            found[int(number)].fields.extend(_nested(iter(tokens[1:]), found)[1:])
    return found


def _nested(tokens, found):
    items = []
    for token in tokens:
        if token == ")":
            return items
        if token == "(":
            items.append(_nested(tokens, found))
        elif token[0] == "#":
            items.append(found[int(token[1:])])
        elif token[0] in "-0123456789":
            items.append(float(token) if "." in token else int(token))
        elif token.strip(", \n"):
            items.append({".T.": True, ".F.": False}.get(token, token))
    raise AssertionError("a bracket stays open")


def _vector(entity):
    assert all(isinstance(value, float) for value in entity.fields[0])
    return np.array(entity.fields[0])


def _frame(axes):
    origin, normal, across = map(_vector, axes.fields)
    frame = np.array([across, np.cross(normal, across), normal])
    assert np.abs(frame @ frame.T - np.eye(3)).max() < 1e-10
    return origin, frame


def _curve(entity):
    """Its points, as a function of its parameter."""
    if entity.sort == "LINE":
        origin, vector = entity.fields
        return lambda t: _vector(origin) + np.multiply.outer(t, _vector(vector.fields[0]) * vector.fields[1])
    if entity.sort == "CIRCLE":
        origin, frame = _frame(entity.fields[0])
        return lambda t: origin + entity.fields[1] * np.stack([np.cos(t), np.sin(t)], axis=-1) @ frame[:2]
    degree, poles, _, _, _, counts, knots, _ = entity.fields
    assert sum(counts) == len(poles) + degree + 1
    return BSpline(np.repeat(knots, counts), list(map(_vector, poles)), degree)


def _parameter(entity, point):
    if entity.sort == "LINE":
        start, end = _curve(entity)(np.array([0.0, 1.0]))
        return (point - start) @ (end - start)
    if entity.sort == "CIRCLE":
        origin, frame = _frame(entity.fields[0])
        x, y, _ = frame @ (point - origin)
        return np.arctan2(y, x)
    curve, knots = _curve(entity), entity.fields[6]
    for end in (knots[0], knots[-1]):
        if np.linalg.norm(curve(end) - point) < _CLOSE / 10:
            return end
    bounds = knots[0], knots[-1]
    return minimize_scalar(lambda t: np.sum((curve(t) - point) ** 2), bounds=bounds, options={"xatol": 1e-12}).x


class _Edge(NamedTuple):
    points: np.ndarray
    # By the number of the surface.
    images: dict


def _edge(entity):
    start, end, curve, same_sense = entity.fields
    on_surfaces = []
    if curve.sort == "SURFACE_CURVE":
        curve, on_surfaces, _ = curve.fields
    corners = np.array([_vector(vertex.fields[0]) for vertex in (start, end)])
    first, last = (_parameter(curve, corner) for corner in corners)
    if curve.sort == "CIRCLE":
        last = first + ((last - first) % (2 * np.pi) or 2 * np.pi)
    assert same_sense and first < last
    t = np.linspace(first, last, 13)
    points = _curve(curve)(t)
    assert np.abs(points[[0, -1]] - corners).max() < _CLOSE
    return _Edge(points, {each.fields[0].number: _curve(each.fields[1].fields[0][0])(t) for each in on_surfaces})


def _on_patch(entity, uv):
    u_degree, v_degree, rows, _, _, _, _, u_counts, v_counts, u_knots, v_knots, _ = entity.fields
    poles = np.array([list(map(_vector, row)) for row in rows])
    across = BSpline(np.repeat(u_knots, u_counts), poles, u_degree)
    return np.array([BSpline(np.repeat(v_knots, v_counts), across(u), v_degree)(v) for u, v in uv])


def _in_surface(surface, edge):
    """The edge's points in the surface's parameters. It must lie there."""
    if surface.sort == "B_SPLINE_SURFACE_WITH_KNOTS":
        uv = edge.images[surface.number]
        assert np.abs(_on_patch(surface, uv) - edge.points).max() < _CLOSE
        return uv
    (origin, frame), sizes = _frame(surface.fields[0]), surface.fields[1:]
    x, y, z = frame @ (edge.points - origin).T
    radius, u, v = np.hypot(x, y), np.arctan2(y, x), z
    assert all(size > 0 for size in sizes)
    if surface.sort == "PLANE":
        u, v, off = x, y, z
    elif surface.sort == "CYLINDRICAL_SURFACE":
        off = radius - sizes[0]
    elif surface.sort == "CONICAL_SURFACE":
        off = (radius - sizes[0]) * np.cos(sizes[1]) - z * np.sin(sizes[1])
    else:
        assert sizes[0] > sizes[1]
        v, off = np.arctan2(z, radius - sizes[0]) % (2 * np.pi), np.hypot(radius - sizes[0], z) - sizes[1]
    assert np.abs(off).max() < _CLOSE
    if surface.number in edge.images:
        image_u, image_v = edge.images[surface.number].T
        assert np.abs(radius * (np.exp(1j * image_u) - np.exp(1j * u))).max() < _CLOSE
        assert np.abs(image_v - v).max() < _CLOSE
    return np.stack([u, v], axis=-1)


def _area(surface, uses, edges):
    """Of a loop in the surface's parameters; positive if it runs counterclockwise."""
    pieces = [_in_surface(surface, edges[edge.number])[:: 1 if forward else -1] for edge, forward in uses]
    u, v = np.concatenate(pieces).T
    if surface.sort not in ("PLANE", "B_SPLINE_SURFACE_WITH_KNOTS"):
        u = np.unwrap(u)
    return (u @ np.roll(v, -1) - v @ np.roll(u, -1)) / 2


def check_solids(text):
    """Each shell must be closed, with each edge on its two faces, and its loops as their faces' senses say.

    Returns the sorts of entities that were met.
    """
    found = entities(text)
    edges = {number: _edge(entity) for number, entity in found.items() if entity.sort == "EDGE_CURVE"}
    used = Counter()
    for face in (entity for entity in found.values() if entity.sort == "ADVANCED_FACE"):
        bounds, surface, same_sense = face.fields
        area = 0.0
        for loop, is_forward in (bound.fields for bound in bounds):
            uses = [use.fields[2:] for use in loop.fields[0]]
            corners = [edge.fields[:2][:: 1 if forward else -1] for edge, forward in uses]
            assert all(corners[index - 1][1] is start for index, (start, _) in enumerate(corners))
            used.update((edge.number, forward == is_forward) for edge, forward in uses)
            area += _area(surface, uses, edges) * (1 if is_forward else -1)
        assert (area > 0) == same_sense
    assert used == Counter((number, forward) for number in edges for forward in (False, True))
    return {entity.sort for entity in found.values()}
