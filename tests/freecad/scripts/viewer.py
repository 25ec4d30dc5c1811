"""Runs inside FreeCAD's window: the triangles that its viewer shows."""

from types import SimpleNamespace

import FreeCAD
import FreeCADGui
import Mesh

from gear_cad.freecad import design_of, make

SIZE = {"module": 2, "face_width": 10, "helix_angle": 15}


def triangle_count(shape):
    """So loose a tolerance keeps the triangles that are there."""
    return len(shape.tessellate(50)[1])


def shown_and_cut():
    from gear_cad.freecad import objects

    document, brought, build = FreeCAD.newDocument(), [], objects.solid_of

    def counting(*arguments):
        shape = build(*arguments)
        brought.append((shape, triangle_count(shape)))
        return shape

    objects.solid_of = counting
    gear = make(**SIZE, teeth=20, bore=8)
    make(**SIZE, kind="planetary", teeth=(18, 18, 54))
    make(**SIZE, rack=True, teeth=8)
    FreeCADGui.updateGui()
    kept = [triangle_count(shape) == count for shape, count in brought]
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = gear, document.addObject("Part::Cylinder", "Tool")
    cut.Tool.Placement.Base = (12, 0, 4)
    document.recompute()
    Mesh.export([cut], "cut.stl")
    finest = SimpleNamespace(Deviation=0.01, AngularDeflection=FreeCAD.Units.Quantity("0.01 deg"))
    assert build(design_of(gear)._member, finest).isValid()
    usual = triangle_count(gear.Shape)
    gear.ViewObject.show()
    gear.ViewObject.Deviation = 0.02
    return {"kept": kept, "finer": triangle_count(gear.Shape) / usual, "volume": cut.Shape.Volume}
