"""AutoCAD scripts. Every line answers one prompt, in any language and with object snaps left on."""

from gear_cad.geometry._pair import Model
from gear_cad.geometry._polylines import Polyline

from ._options import Options
from ._sketch import OUTLINE_LAYER, REFERENCE_LAYER, sketch_of
from ._text import ascii_lines, fixed, inert


def _point(point: complex) -> list[str]:
    return ["_non", f"{fixed(point.real)},{fixed(point.imag)}"]


def _layer(name: str) -> list[str]:
    return ["_.-LAYER", "_M", name, ""]


def _pline(contour: Polyline) -> list[str]:
    """PLINE can close only with a line or a tangent arc, so the chain is turned to end on one of them."""
    steps = list(zip(contour.middles.tolist(), contour.ends.tolist(), contour.bulges.tolist(), strict=True))
    last = next((index for index, step in enumerate(steps) if not step[2]), None)
    if last is None:
        # No straight step: halve the flattest arc, whose second half is tangent to its first.
        last = min(range(len(steps)), key=lambda index: abs(steps[index][2]))
        middle, end, bulge = steps[last]
        start, half_bulge = steps[last - 1][1], bulge / (1 + (1 + bulge**2) ** 0.5)
        quarter = (start + middle) / 2 - 0.5j * half_bulge * (middle - start)
        steps[last : last + 1] = [(quarter, middle, half_bulge), (middle, end, half_bulge)]
        last += 1
    tokens, in_arc_mode = ["_.PLINE", *_point(steps[last][1])], False
    for middle, end, bulge in steps[last + 1 :] + steps[:last]:
        if bool(bulge) != in_arc_mode:
            tokens.append("_L" if in_arc_mode else "_A")
            in_arc_mode = not in_arc_mode
        tokens += ["_S", *_point(middle), *_point(end)] if bulge else _point(end)
    return [*tokens, *(["_CL"] if steps[last][2] else ["_L", "_C"] if in_arc_mode else ["_C"])]


def script(model: Model, options: Options) -> bytes:
    sketch = sketch_of(model, options)
    tokens = [f"; gear-cad: {inert(model.name)}, in {options.units}", *_layer(REFERENCE_LAYER)]
    for center, radius in sketch.circles:
        tokens += ["_.CIRCLE", *_point(center), fixed(radius)]
    for start, end in sketch.lines:
        tokens += ["_.LINE", *_point(start), *_point(end), ""]
    tokens += _layer(OUTLINE_LAYER)
    for contour in sketch.contours:
        tokens += _pline(contour)
    return ascii_lines(tokens)
