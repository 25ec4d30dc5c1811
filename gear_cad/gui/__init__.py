"""The designer window, for `gear-cad gui` and for FreeCAD's task panel. Private."""
