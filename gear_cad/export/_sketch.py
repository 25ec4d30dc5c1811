"""The flat picture that DXF, SVG and the AutoCAD script all show: contours and reference lines."""

from typing import NamedTuple

from gear_cad.geometry._pair import Model, placed_sections
from gear_cad.geometry._polylines import Polyline, section_polylines

from ._options import Options

OUTLINE_LAYER, REFERENCE_LAYER = "OUTLINE", "REFERENCE"


class Sketch(NamedTuple):
    """In file units. A gear has a reference circle (center, radius), a rack a pitch line (start, end)."""

    contours: list[Polyline]
    circles: list[tuple[complex, float]]
    lines: list[tuple[complex, complex]]

    @property
    def bounds(self) -> tuple[complex, complex]:
        xs = [edge for each in self.contours for edge in (each.vertices.real.min(), each.vertices.real.max())]
        ys = [edge for each in self.contours for edge in (each.vertices.imag.min(), each.vertices.imag.max())]
        for each in self.contours:
            xs += [each.middles.real.min(), each.middles.real.max()]
            ys += [each.middles.imag.min(), each.middles.imag.max()]
        for center, radius in self.circles:
            xs += [center.real - radius, center.real + radius]
            ys += [center.imag - radius, center.imag + radius]
        return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def sketch_of(model: Model, options: Options) -> Sketch:
    sketch, scale = Sketch([], [], []), options.scale
    for part, placement in placed_sections(model):
        toothing = part.toothing
        sketch.contours.extend(
            Polyline(placement(each.vertices) * scale, each.bulges)
            for each in section_polylines(part, options.fineness)
        )
        if toothing.polar:
            sketch.circles.append((placement.offset * scale, toothing.reference_level * scale))
        else:
            start, end = (
                complex(pitches * toothing.pitch, toothing.reference_level) for pitches in (-0.5, toothing.z - 0.5)
            )
            sketch.lines.append((placement(start) * scale, placement(end) * scale))
    return sketch
