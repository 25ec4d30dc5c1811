"""Open this in CQ-editor and press F5. It also runs as a plain script."""

import cadquery as cq

from gear_cad import GearPair

pair = GearPair(module=2, teeth=(18, 45), face_width=15, helix_angle=20, backlash=0.1, bore=(12, 20), keyway=True)

# A gear is an ordinary solid, so CadQuery can go on working on it.
holes = cq.Workplane().polarArray(radius=28, startAngle=0, angle=360, count=6).circle(8).extrude(15)
lightened_wheel = cq.Workplane(obj=pair.wheel.solid()).cut(holes).translate((pair.center_distance, 110, 0))

if show_object := globals().get("show_object"):
    # With triangles as fine as CQ-editor asks for, the pair shows at once.
    show_object(pair.assembly(display_tolerance=0.0015), name="pair")
    show_object(lightened_wheel, name="lightened wheel")
