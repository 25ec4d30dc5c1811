"""A strict stand-in for AutoCAD's command line: each token must be a valid answer to the open prompt."""

import cmath
import re

NUMBER = r"-?\d+\.\d+"


def replay(content):
    """Entities as (kind, layer, data); a polyline's data is a list of (vertex, bulge)."""
    text = content.decode("ascii")
    assert text.endswith("\r\n") and not text.endswith("\r\n\r\n")
    lines = [line for line in text[:-2].split("\r\n") if not line.startswith(";")]
    assert not any(re.search(r"\s|-0\.0+(,|$)", line) for line in lines)
    tokens, layer, entities = iter(lines), "0", []
    for command in tokens:
        if command == "_.-LAYER":
            assert next(tokens) == "_M"
            layer = next(tokens)
            assert next(tokens) == ""
        elif command == "_.CIRCLE":
            entities.append(("circle", layer, (_point(next(tokens), tokens), float(next(tokens)))))
        elif command == "_.LINE":
            entities.append(("line", layer, (_point(next(tokens), tokens), _point(next(tokens), tokens))))
            assert next(tokens) == ""
        else:
            assert command == "_.PLINE"
            entities.append(("polyline", layer, _pline(tokens)))
    return entities


def _point(token, tokens):
    assert token == "_non", "a running object snap would move this point"
    x, y = re.fullmatch(f"({NUMBER}),({NUMBER})", next(tokens)).groups()
    return complex(float(x), float(y))


def _pline(tokens):
    points, sweeps, arcs = [_point(next(tokens), tokens)], [], False
    for token in tokens:
        if token == ("_L" if arcs else "_A"):
            arcs = not arcs
        elif token == ("_CL" if arcs else "_C"):
            assert abs(points[-1] - points[0]) > 1e-9, "the start must not be repeated"
            heading = (points[-1] - points[-2]) * cmath.exp(0.5j * sweeps[-1])
            sweeps.append(2 * cmath.phase((points[0] - points[-1]) / heading) if arcs else 0.0)
            return [(point, cmath.tan(sweep / 4).real) for point, sweep in zip(points, sweeps, strict=True)]
        elif arcs:
            assert token == "_S", "a bare point would give a tangent arc"
            middle, end = _point(next(tokens), tokens), _point(next(tokens), tokens)
            sweeps.append(2 * cmath.phase((end - middle) / (middle - points[-1])))
            points.append(end)
        else:
            sweeps.append(0.0)
            points.append(_point(token, tokens))
    raise AssertionError("PLINE is still open at the end of the script")
