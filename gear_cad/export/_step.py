"""STEP and BREP, written by OCP alone: importing CadQuery would triple the start-up time."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from io import BytesIO
from itertools import count

from OCP.BRep import BRep_Builder
from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPCAFControl import STEPCAFControl_Writer
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDataStd import TDataStd_Name
from OCP.TDF import TDF_Label
from OCP.TDocStd import TDocStd_Document
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Compound, TopoDS_Shape
from OCP.TopTools import TopTools_FormatVersion
from OCP.XCAFDoc import XCAFDoc_DocumentTool

from gear_cad.builder._ocp import kernel_location, kernel_solid
from gear_cad.builder._solid_boundary import part_boundary
from gear_cad.geometry._errors import GearError
from gear_cad.geometry._pair import Model
from gear_cad.geometry._sector import posed_solids

from ._options import Options

# Images of edges in their faces would double the file, and every reader works them out anyway.
_SETTINGS = {
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
    "write.step.schema": "AP214IS",
    "write.surfacecurve.mode": "Off",
}


def _solids(model: Model, options: Options) -> list[tuple[str, TopoDS_Shape, TopLoc_Location]]:
    return [
        (part.name, kernel_solid(part_boundary(part, options.pose.sector)), kernel_location(placement))
        for part, placement in posed_solids(model, options.pose)
    ]


def step(model: Model, options: Options) -> bytes:
    """One named part, or an assembly of two."""
    name, solids = model.name, _solids(model, options)
    document = TDocStd_Document(TCollection_ExtendedString("XmlXCAF"))
    shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
    assembly = _named(shapes.NewShape(), name) if len(solids) > 1 else None
    for part_name, solid, location in solids:
        label = _named(shapes.AddShape(solid, False), part_name)
        if assembly is not None:
            _named(shapes.AddComponent(assembly, label, location), part_name)
    shapes.UpdateAssemblies()
    stream = BytesIO()
    with _quiet_kernel():
        writer = STEPCAFControl_Writer()
        writer.SetColorMode(False)
        writer.SetLayerMode(False)
        if not writer.Transfer(document) or writer.WriteStream(stream) != IFSelect_RetDone:
            raise GearError(f"the kernel could not write {name!r} as STEP; try format brep")
    content = stream.getvalue()
    if assembly is not None:
        # The kernel numbers these through the life of the process; restart, for the same bytes each time.
        numbers = count(1)
        content = re.sub(rb"(?<=ASSEMBLY_USAGE_OCCURRENCE\(')\d+", lambda _: b"%d" % next(numbers), content)
    return content if content.isascii() else re.sub(rb"[\x80-\xff](?:\n?[\x80-\xff])*", _escaped, content)


def _escaped(utf8: re.Match[bytes]) -> bytes:
    """The kernel writes names as raw UTF-8; older readers want the escapes of ISO 10303-21."""
    text = utf8[0].replace(b"\n", b"").decode()
    return b"\\X2\\%s\\X0\\" % text.encode("utf-16-be").hex().upper().encode()


def _named(label: TDF_Label, name: str) -> TDF_Label:
    TDataStd_Name.Set_s(label, TCollection_ExtendedString(name, True))
    return label


@contextmanager
def _quiet_kernel() -> Iterator[None]:
    """Silence the kernel and apply our settings; both are global, so give them back afterward."""
    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    for printer, _ in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)
    STEPCAFControl_Writer()  # registers the settings
    before = {key: Interface_Static.CVal_s(key) for key in _SETTINGS}
    for key, value in _SETTINGS.items():
        Interface_Static.SetCVal_s(key, value)
    try:
        yield
    finally:
        for key, value in before.items():
            Interface_Static.SetCVal_s(key, value)
        for printer, level in printers:
            printer.SetTraceLevel(level)


def brep(model: Model, options: Options) -> bytes:
    solids = _solids(model, options)
    shape = solids[0][1]
    if len(solids) > 1:
        shape, builder = TopoDS_Compound(), BRep_Builder()
        builder.MakeCompound(shape)
        for _, solid, location in solids:
            builder.Add(shape, solid.Moved(location))
    stream = BytesIO()
    BRepTools.Write_s(shape, stream, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1)
    return stream.getvalue()
