import os
import subprocess
from itertools import combinations

import ezdxf
import pytest
import shapely
from ezdxf import bbox, disassemble
from support.designs import KINDS, MODIFICATIONS, ROOT

from gear_cad import Gear, GearPair, load
from gear_cad._parts._loading import design_from
from gear_cad.export._drawing._pdf import FONT, load_font

FINISHED = load(ROOT / "samples" / "finished_pinion.toml")
SHEETS = KINDS | {
    "sample": FINISHED.parameters,
    "module_0.5": {"module": 0.5, "teeth": 12, "face_width": 3, "bore": 2},
    "300_teeth": {
        "module": 3,
        "teeth": 300,
        "face_width": 40,
        "bore": 120,
        "keyway": True,
        "hub_diameter": 200,
        "hub_length": 30,
        "helix_angle": 12.345,
    },
    "long_shaft": {
        "module": 1,
        "teeth": 8,
        "face_width": 170,
        "helix_angle": 45,
        "name": "W" * 80,
        "material": "M" * 80,
    },
    "long_rack": {"module": 1, "teeth": 300, "face_width": 10, "rack": True},
    "longest_table": {
        "module": 2,
        "teeth": (31, 64),
        "face_width": 69,
        "helix_angle": 30,
        "herringbone": True,
        "accuracy_class": 5,
        "backlash": 0.1,
        "thickness_shift": 0.02,
        **MODIFICATIONS,
    },
}


def sheet(design, folder, units="mm"):
    return ezdxf.readfile(design.export(folder / "sheet.dxf", "drawing", units=units)[-1])


def flattened(document):
    return list(disassemble.recursive_decompose(document.modelspace()))


def texts(document):
    return [entity.plain_text() for entity in flattened(document) if entity.dxftype() in ("TEXT", "MTEXT")]


@pytest.mark.parametrize("units", ["mm", "inch"])
@pytest.mark.parametrize("design", SHEETS.values(), ids=SHEETS)
def test_nothing_overlaps_or_leaves_the_frame(design, units, tmp_path):
    document = sheet(design_from(design), tmp_path, units)
    auditor = document.audit()
    assert not auditor.errors and not auditor.fixes
    load_font()
    document.styles.get("Standard").dxf.font = FONT  # wider than the drawing's own font
    entities = flattened(document)
    frame = bbox.extents(entities[:1])
    whole = bbox.extents(entities)
    assert whole.size.x <= frame.size.x * (1 + 1e-9) and whole.size.y <= frame.size.y * (1 + 1e-9)
    lettering = [entity for entity in entities if entity.dxftype() in ("TEXT", "MTEXT")]
    boxes = [
        shapely.box(*box.extmin.vec2, *box.extmax.vec2).buffer(-frame.size.x / 2000)
        for box in bbox.multi_flat(lettering)
    ]
    named = list(zip((entity.plain_text() for entity in lettering), boxes, strict=True))
    assert [(a, b) for (a, first), (b, second) in combinations(named, 2) if first.intersects(second)] == []
    strokes = disassemble.to_primitives(
        [entity for entity in entities if entity.dxftype() in ("LINE", "LWPOLYLINE", "CIRCLE")], frame.size.x / 4000
    )
    lines = shapely.STRtree(
        [
            shapely.LineString([tuple(vertex.vec2) for vertex in stroke.vertices()])
            for stroke in strokes
            if not stroke.is_empty
        ]
    )
    assert [text for text, box in named if lines.query(box, "intersects").size] == []


@pytest.mark.parametrize(("units", "scale"), [("mm", 1), ("inch", 1 / 25.4)])
def test_dimensions_show_true_sizes(units, scale, tmp_path):
    gear = FINISHED.replace(module=6)
    document = sheet(gear, tmp_path, units)
    measured = []
    for dimension in document.modelspace().query("DIMENSION"):
        size = dimension.get_measurement() * dimension.override().get("dimlfac", 1)
        (shown,) = [entity.plain_text() for entity in dimension.virtual_entities() if entity.dxftype() == "MTEXT"]
        assert float(shown.lstrip("Ø⌀")) == pytest.approx(size, abs=6e-4 * scale**0.5)
        measured.append(size / scale)
    expected = [
        25,
        8,
        28.3,
        45,
        30,
        45,
        gear.reference_diameter,
        gear.tip_diameter,
        gear.tooth_height,
        gear.addendum_height,
    ]
    assert sorted(measured) == pytest.approx(sorted(expected))
    assert document.header["$INSUNITS"] == (4 if units == "mm" else 1)
    assert "1:2" in texts(document)


def test_sheet_has_its_data_hatching_and_layers(tmp_path):
    document = sheet(FINISHED, tmp_path)
    assert {
        "P-3021",
        "18CrNiMo7-6",
        "6, ISO 1328-1:2013",
        f"{FINISHED.span:.3f}",
        f"{FINISHED.over_balls:.3f}",
        "right hand",
    } <= {*texts(document)}
    areas = [
        shapely.Polygon([vertex[:2] for vertex in hatch.paths[0].vertices]).area
        for hatch in document.modelspace().query("HATCH")
    ]
    below = 30 * (FINISHED.root_diameter - 25) / 2 + 15 * 10
    assert areas == pytest.approx([below - 3.3 * 45, below])
    assert document.layers.get("CENTER").dxf.linetype == "CENTER"
    assert not document.modelspace().query("*[layer=='0']")


def test_each_member_of_a_pair_gets_a_sheet_that_names_its_mate(tmp_path):
    files = GearPair(module=2, teeth=(19, 57), face_width=12, helix_angle=10).export(tmp_path / "stage_drawing.dxf")
    assert [path.name for path in files] == ["stage_pinion_drawing.dxf", "stage_wheel_drawing.dxf"]
    wheel = texts(ezdxf.readfile(files[1]))
    assert wheel[wheel.index("Mate's teeth") + 1] == "19" and "left hand" in wheel


def test_a_size_that_cannot_be_measured_stays_empty(tmp_path):
    shown = texts(sheet(Gear(module=2, teeth=60, face_width=5, helix_angle=30), tmp_path))
    assert shown[shown.index("Span over k teeth") + 1].startswith("Over balls")


def test_users_text_is_no_format_code(tmp_path):
    text = r"50%%d %%u ^J \P{\C1;x} \U+0041 %<\AcVar Date>%"
    document = sheet(FINISHED.replace(part_number=text), tmp_path)
    assert text in [each.replace("\u200c", "") for each in texts(document)]
    assert not [
        entity
        for entity in document.modelspace().query("TEXT")
        if any(code in entity.dxf.text for code in ("%%", "%<", "\\U", "\\P"))
    ]


def ink(program, pdf):
    """The share of dark pixels in the left and right halves of the first page."""
    from matplotlib.image import imread

    subprocess.run([program("pdftoppm"), "-r", "50", "-png", "-singlefile", pdf, pdf.with_suffix("")], check=True)
    dark = imread(pdf.with_suffix(".png"))[..., :3].mean(axis=2) < 0.9
    return dark[:, : dark.shape[1] // 2].mean(), dark[:, dark.shape[1] // 2 :].mean()


def test_pdf_is_an_a3_page(program, tmp_path):
    (pdf,) = FINISHED.export(tmp_path / "sheet.pdf")
    assert "(A3)" in subprocess.check_output([program("pdfinfo"), pdf], text=True)
    assert all(0.02 < share < 0.25 for share in ink(program, pdf))


def test_librecad_reads_the_sheet(program, tmp_path):
    (drawing,) = FINISHED.export(tmp_path / "sheet_drawing.dxf")
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen", "HOME": str(tmp_path), "XDG_RUNTIME_DIR": str(tmp_path)}
    environment.pop("QT_PLUGIN_PATH", None)
    subprocess.run(
        [program("librecad"), "dxf2pdf", "--fit", "--paper", "420x297", drawing.name],
        cwd=tmp_path,
        env=environment,
        check=True,
        timeout=60,
    )
    assert all(0.02 < share < 0.25 for share in ink(program, drawing.with_suffix(".pdf")))
