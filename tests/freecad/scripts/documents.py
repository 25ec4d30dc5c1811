"""Runs inside FreeCAD, without its window."""

import runpy
import sys
from pathlib import Path

import FreeCAD
import Part


def near(first, second, tolerance=1e-6):
    return abs(first - second) <= tolerance


def members(pair):
    return sorted({each.Name: each for each in pair.InList}.values(), key=lambda each: each.Member)


def run_macro(path):
    runpy.run_path(path)
    return [each.Name for each in FreeCAD.ActiveDocument.Objects] if FreeCAD.ActiveDocument else []


def solids(designs):
    from gear_cad.freecad import design_of, make

    found = {}
    for name, design in designs.items():
        thing = make(**design)
        assert thing.Shape.isValid() and thing.Shape.ShapeType == "Solid", name
        thing.Shape.exportBrep(f"{name}.brep")
        found[name] = {"volume": thing.Shape.Volume, "tip_thickness": design_of(thing).tip_thickness}
    assert not {"OCP", "cadquery", "scipy", "vtk"} & set(sys.modules)
    return found


def editing():
    from gear_cad.freecad import make

    document = FreeCAD.newDocument()
    document.UndoMode = 1
    gear = make(module=2, teeth=20, face_width=10, bore=8)
    assert (gear.BuiltTipDiameter.Value, gear.BuiltSpanTeeth) == (44, 3)
    assert gear.getEditorMode("Span") == ["ReadOnly"] and gear.getEditorMode("RimDiameter") == ["Hidden"]
    assert "line of action" in gear.getDocumentationOfProperty("TipRelief")
    document.openTransaction("edit")
    gear.Teeth, gear.FaceWidth = 12, "1 in"
    document.recompute()
    document.commitTransaction()
    assert len(gear.Shape.Faces) == 75 and near(gear.Shape.BoundBox.ZMax, 25.4, 1e-5) and "undercut" in gear.Warnings[0]
    document.undo()
    document.recompute()
    assert (gear.Teeth, len(gear.Shape.Faces), gear.Warnings) == (20, 123, [])

    volume, gear.Bore = gear.Shape.Volume, 60
    document.recompute()
    assert gear.Shape.Volume == volume and "Invalid" in gear.State and "breaks into the rim" in gear.Problem
    gear.setExpression("Bore", "Module * 5")
    mate = make(module=1, teeth=30, face_width=5)
    mate.setExpression("Module", f"{gear.Name}.Module")
    mate.setExpression("Bore", f"{gear.Name}.ReferenceDiameter / 4")
    gear.Module = 3
    document.recompute()
    assert (gear.Problem, gear.Bore.Value, mate.ReferenceDiameter.Value, mate.Bore.Value) == ("", 15, 90, 15)


def pair_in_mesh():
    from gear_cad.freecad import design_of, make

    pair = make(module=2, teeth=(14, 19), face_width=4, center_distance=34, backlash=0.2)
    pinion, wheel = members(pair)
    gaps = []
    for change in ({}, {"Angle": 11}, {"WheelTeeth": 22, "CenterDistance": 36.5, "Angle": -400.0}):
        for name, value in change.items():
            setattr(pair, name, value)
        pair.Document.recompute()
        assert near(wheel.Placement.Base.x, pair.BuiltCenterDistance.Value)
        pitch_point = FreeCAD.Vector(design_of(pinion).working_diameter / 2, 0, 2)
        close = [
            Part.Compound([face for face in each.Shape.Faces[2:] if (face.BoundBox.Center - pitch_point).Length < 7])
            for each in (pinion, wheel)
        ]
        gaps.append(close[0].distToShape(close[1])[0])
    assert len(wheel.Shape.Faces) == 2 + 6 * 22
    pair.PinionShift = 0.3
    pair.Document.recompute()
    assert "PinionAutoShift is on" in pair.Problem
    return gaps


def planetary_train():
    """The gaps of the last planet to sun and ring, as the set is turned and edited."""
    from gear_cad.freecad import design_of, make

    stage = make(module=2, teeth=(17, 13, 43), face_width=4, planets=2, shift="auto", backlash=0.2)
    sun, planets, ring = members(stage)
    gaps = []
    for change in ({"Angle": 50}, {"Planets": 3, "Fixed": "carrier"}):
        for name, value in change.items():
            setattr(stage, name, value)
        stage.Document.recompute()
        assert len(planets.Shape.Solids) == stage.Planets and planets.Shape.Solids[0].isPartner(planets.Shape.Solids[1])
        planet = planets.Shape.Solids[-1]
        for mate, reach in ((sun, 0.55), (ring, 1.43)):
            pitch_point = planet.Placement.Base * reach + FreeCAD.Vector(0, 0, 2)
            close = [
                Part.Compound([face for face in shape.Faces[3:] if (face.BoundBox.Center - pitch_point).Length < 6])
                for shape in (planet, mate.Shape)
            ]
            gaps.append(close[0].distToShape(close[1])[0])
    assert near(stage.Ratio, -43 / 17) and design_of(ring).teeth == 43
    return gaps


def angled_pairs(path):
    """Each is made by its command, edited, turned, saved and opened again. Gives its design, volumes and places."""
    from gear_cad.freecad import design_of, run_command

    edits = {
        "bevel": {"WheelTeeth": 22, "SpiralAngle": 20, "Hand": "left", "PinionAutoShift": False, "PinionShift": 0.1},
        "worm": {"WheelTeeth": 24, "WormForm": "ZN", "WormFaceWidth": 15, "Hand": "left"},
        "face": {"WheelTeeth": 36, "WheelBore": 10},
        "crossed": {"PinionHelixAngle": -40},
    }
    document = FreeCAD.newDocument()
    for command, changes in edits.items():
        run_command(command)
        (pair,) = [each for each in document.Objects if getattr(each, "Kind", "") == command]
        for name, value in (changes | {"Angle": 10}).items():
            setattr(pair, name, value)
    document.recompute()
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    found = []
    for pair in [each for each in FreeCAD.openDocument(path).Objects if hasattr(each, "Kind")]:
        pair.touch()
        pair.Document.recompute()
        assert not pair.Problem and not pair.Warnings and all(each.Shape.isValid() for each in members(pair))
        volumes = [each.Shape.Volume for each in members(pair)]
        design = design_of(pair).parameters | {"kind": pair.Kind}
        found.append({"design": design, "volumes": volumes, "place": members(pair)[1].Placement.toMatrix().A})
    return found


def in_a_body():
    from gear_cad.freecad import make

    document = FreeCAD.newDocument()
    body = document.addObject("PartDesign::Body", "Body")
    gear = make(body=body, module=2, teeth=20, face_width=10, helix_angle=15, bore=8, tip_relief=0.02)
    assert gear.TypeId == "PartDesign::FeaturePython"
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    setattr(sketch, "AttachmentSupport" if hasattr(sketch, "AttachmentSupport") else "Support", [(gear, "Face2")])
    sketch.MapMode = "FlatFace"
    sketch.addGeometry(Part.Circle(FreeCAD.Vector(10, 0, 0), FreeCAD.Vector(0, 0, 1), 2))
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 5
    for teeth, width in ((20, 10), (33, 14)):
        gear.Teeth, gear.FaceWidth = teeth, width
        document.recompute()
        assert near(sketch.Placement.Base.z, width) and body.Shape.isValid()
        assert near(max(vertex.Z for vertex in body.Shape.Vertexes), width + 5)
        assert near(gear.Shape.Face3.Surface.Radius, 4)

    shaft = document.addObject("PartDesign::Body", "Shaft")
    cylinder = shaft.newObject("PartDesign::AdditiveCylinder", "Cylinder")
    cylinder.Radius, cylinder.Height = 5, 50
    document.recompute()
    pinion = make(body=shaft, module=1, teeth=20, face_width=10)
    pinion.Placement.Base.z = 20
    document.recompute()
    assert len(shaft.Shape.Solids) == 1 and shaft.Shape.isValid()
    assert sorted({round(vertex.Z, 6) for vertex in shaft.Shape.Vertexes}) == [0, 20, 30, 50]


def member_in_a_body():
    from gear_cad.freecad import make

    pair = make(module=2, teeth=(18, 25), face_width=6)
    body = pair.Document.addObject("PartDesign::Body", "Body")
    body.BaseFeature = members(pair)[1]
    body.setExpression("Placement", "Wheel.Placement")
    pair.WheelTeeth = 31
    pair.Document.recompute()
    assert body.Shape.isValid() and len(body.Shape.Faces) == 2 + 6 * 31
    assert near(body.Shape.Solids[0].CenterOfMass.x, 49, 1e-3)


def save(path):
    from gear_cad.freecad import make

    document = FreeCAD.newDocument()
    make(
        name="Stage", module=1, teeth=(17, 19), face_width=5, helix_angle=15, center_distance=19, backlash=0.05
    ).Angle = 7
    make(name="Slide", rack=True, diametral_pitch=12, teeth=3, face_width=8, root_radius=0)
    make(
        name="Keyed",
        body=document.addObject("PartDesign::Body", "Body"),
        module=2,
        teeth=12,
        face_width=8,
        shift="auto",
        bore=8,
        keyway=True,
        crowning=0.01,
        material="C45",
    )
    document.recompute()
    document.saveAs(path)


def reopen(path):
    from gear_cad.freecad import design_of

    document = FreeCAD.openDocument(path)
    pair, rack, gear = (document.getObjectsByLabel(label)[0] for label in ("Stage", "Slide", "Keyed"))
    before = {thing.Label: design_of(thing).parameters for thing in (pair, rack, gear)}
    pair.WheelTeeth, pair.CenterDistance, rack.Teeth, gear.Teeth = 25, 22, 5, 20
    document.recompute()
    things = [*members(pair), rack, document.Body]
    assert all(thing.Shape.isValid() and "Invalid" not in thing.State for thing in things)
    return {"before": before, "angle": pair.Angle.Value, "faces": [len(thing.Shape.Faces) for thing in things]}


def exports(formats, catalog):
    from gear_cad import GearError
    from gear_cad.freecad import build_list, export, make

    pair = make(name="stage", module=2, teeth=(18, 21), face_width=5, helix_angle=10)
    document, refusals = pair.Document, {}
    for format in formats:
        try:
            assert all(path.stat().st_size for path in export(pair, f"out/{format}/stage.{format}", format))
        except GearError as error:
            refusals[format] = str(error)
    assert FreeCAD.ActiveDocument is document and len(FreeCAD.listDocuments()) == 1
    assert not build_list(catalog, "listed", "svg,brep").failed and Path("listed/stage_2_wheel.brep").exists()
    return refusals


def loaded_list():
    from gear_cad.freecad import build_list
    from gear_cad.freecad.loads import read_load

    rows = [
        "module,teeth_1,teeth_2,face_width,torque,speed,material",
        "2,19,43,20,40,900,case-hardened",
        "2,19,43,20,,,",
    ]
    Path("loaded.csv").write_text("\n".join(rows))
    assert not build_list("loaded.csv").failed
    return [read_load(thing) for thing in FreeCAD.ActiveDocument.Objects if hasattr(thing, "Load")]


def timings(design, repeats):
    import time

    from gear_cad.freecad import make

    gear, times = make(**design), []
    for repeat in range(repeats):
        gear.FaceWidth = design["face_width"] + 0.01 * (repeat + 1)
        start = time.perf_counter()
        gear.Document.recompute()
        times.append(time.perf_counter() - start)
    return {"times": times, "version": ".".join(FreeCAD.Version()[:3])}


def new_kind(module):
    from gear_cad.freecad import make

    runpy.run_path(module)
    train = make(kind="toy", module=2, teeth=(20, 30, 10), face_width=10)
    train.Tilt, train.WasherTeeth = 90, 12
    train.Document.recompute()
    assert not hasattr(make(module=2, teeth=(20, 30), face_width=10), "Tilt")
    box = members(train)[2].Shape.optimalBoundingBox()
    return [box.YLength, box.ZMin, box.ZMax]


def newer_inputs():
    from gear_cad.freecad import design_of, make

    stub = make(diametral_pitch="8/10", teeth=24, face_width=3)
    spanned = make(module=2, teeth=(24, 40), face_width=20, basic_rack="ISO 53 D", span=(15.35, None))
    pinion = members(spanned)[0]
    ring_pair = make(circular_pitch="0.25in", teeth=(20, 50), face_width=20, internal=True)
    return {
        "stub": [stub.BuiltTipDiameter.Value, stub.Addendum, len(stub.Warnings)],
        "spanned": [
            pinion.Span.Value,
            spanned.PinionGivenSpan.Value,
            spanned.WheelDedendum,
            design_of(pinion).root_radius,
        ],
        "ring_pair": [design_of(ring_pair).wheel.normal_pitch, len(ring_pair.Warnings)],
    }


def tolerances():
    from gear_cad.freecad import design_of, make

    pair = make(module=2, teeth=(21, 44), face_width=10, thickness_tolerance=("cd25", 0.04))
    shown = [pair.PinionThicknessTolerance, pair.WheelThicknessTolerance, pair.CenterDistanceTolerance]
    pair.CenterDistanceTolerance = "js7"
    FreeCAD.ActiveDocument.recompute()
    thicknesses = [each.NormalThickness.Value for each in members(pair)]
    return {"shown": shown, "thicknesses": thicknesses, "largest_distance": design_of(pair).center_distance_max}


def gaps(design):
    """For each gap: the heights of faces 1 and 2, the radius and area of face 3, and the heights of all flat faces."""
    from gear_cad.freecad import make

    gear, found = make(**design), []
    for gap in (0, 6, 9):
        gear.HerringboneGap = gap
        FreeCAD.ActiveDocument.recompute()
        shape = gear.Shape
        assert shape.isValid() and shape.ShapeType == "Solid"
        first = [shape.Face1.CenterOfMass.z, shape.Face2.CenterOfMass.z, shape.Face3.Surface.Radius, shape.Face3.Area]
        flat = [face.CenterOfMass.z for face in shape.Faces if isinstance(face.Surface, Part.Plane)]
        found.append({"first": first, "flat": sorted(flat)})
    return found
