"""Triangles that a solid brings for the screen. The kernel's mesher takes most of its time over the two toothed ends."""
