"""The whole sheet, as DXF."""

from gear_cad.export._dxf import document_bytes
from gear_cad.export._options import Options
from gear_cad.geometry._pair import Model, parts_of

from ._details import draw_modifications, draw_tooth
from ._paper import SIZE, Paper
from ._table import BOTTOM, RIGHT, TOP, draw_table, draw_title_block
from ._views import draw_gear, draw_rack, sheet_scale


def sheet_of(model: Model, options: Options, font: str) -> Paper:
    (part,) = parts_of(model)
    paper = Paper(sheet_scale(part), options, font)
    paper.box(complex(BOTTOM, BOTTOM), complex(RIGHT, TOP), "FRAME")
    (draw_gear if part.toothing.polar else draw_rack)(paper, part)
    for draw in (draw_tooth, draw_modifications, draw_table, draw_title_block):
        draw(paper, part)
    paper.space.reset_limits((0, 0), paper.at(SIZE))
    return paper


def drawing(model: Model, options: Options) -> bytes:
    paper = sheet_of(model, options, "arial.ttf")
    return document_bytes(paper.document, 0j, SIZE * paper.unit)
