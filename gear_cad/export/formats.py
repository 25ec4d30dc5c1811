"""The list of formats, and the files that each one makes of a gear or a pair."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from gear_cad.core.errors import GearError, did_you_mean, how_to_get, refuse
from gear_cad.model.assembly import Assembly
from gear_cad.model.making import Making
from gear_cad.model.member import Offer
from gear_cad.model.options import Options
from gear_cad.model.pose import Pose

# A writer gives one file, or several, each with a tag for its name.
Writer: TypeAlias = Callable[[Assembly, Options], bytes | dict[str, bytes]]


class Format(NamedTuple):
    """`writer` names a module of this package and its function. `meshed` if several members also get one file together."""

    title: str
    suffix: str
    writer: str
    tag: str = ""
    meshed: bool = True
    needs: Offer = Offer.SECTION
    # The options for making that it applies.
    honors: tuple[str, ...] = ()
    # Like `writer`, a function that makes the members' files and then the one of them all, sooner than one by one.
    all_at_once: str = ""

    @property
    def ending(self) -> str:
        return self.tag + self.suffix


_FOR_CUTTING = ("kerf",)
_FOR_PRINTING = ("clearance", "foot_chamfer")
FORMATS = {
    "step": Format("STEP solid", ".step", "step.step", needs=Offer.SOLID, all_at_once="step.step_files"),
    "stl": Format("STL mesh", ".stl", "stl.stl", needs=Offer.SOLID, honors=_FOR_PRINTING),
    "3mf": Format("3MF mesh", ".3mf", "three_mf.three_mf", needs=Offer.SOLID, honors=_FOR_PRINTING),
    "brep": Format("Open CASCADE BREP", ".brep", "brep.brep", needs=Offer.SOLID),
    "dxf": Format("DXF outline", ".dxf", "dxf.dxf", honors=_FOR_CUTTING),
    "svg": Format("SVG outline", ".svg", "svg.svg", honors=_FOR_CUTTING),
    "scr": Format("AutoCAD script", ".scr", "autocad.script", honors=_FOR_CUTTING),
    "csv": Format("CSV points", ".csv", "point_files.csv", honors=_FOR_CUTTING),
    "solidworks": Format("SolidWorks curves", ".sldcrv", "point_files.solidworks", meshed=False, needs=Offer.CURVES),
    "designmodeler": Format(
        "DesignModeler curves", ".txt", "point_files.designmodeler", "_designmodeler", needs=Offer.CURVES
    ),
    "spaceclaim": Format("SpaceClaim curves", ".txt", "point_files.spaceclaim", "_spaceclaim", needs=Offer.CURVES),
    "apdl": Format("APDL macro", ".mac", "apdl.macro"),
    "drawing": Format(
        "Workshop drawing, DXF", ".dxf", "drawing.document.drawing", "_drawing", meshed=False, needs=Offer.VIEWS
    ),
    "pdf": Format("Workshop drawing, PDF", ".pdf", "drawing.pdf.pdf", meshed=False, needs=Offer.VIEWS),
}
_BY_SUFFIX = {each.suffix: name for name, each in FORMATS.items() if not each.tag} | {".stp": "step", ".brp": "brep"}
_OTHER_NAMES = {"stp": "step"}
_LIBRARIES = {"OCP": "cadquery", "PIL": "pillow"}


def checked_formats(names: str | Iterable[str]) -> list[str]:
    texts = [names] if isinstance(names, str) else names
    words = [word.strip().lower() for text in texts for word in str(text).split(",")]
    words = [_OTHER_NAMES.get(word, word) for word in words if word]
    for word in words or [""]:
        if word not in FORMATS:
            hint = did_you_mean(word, FORMATS) or f"; use {', '.join(FORMATS)}"
            raise refuse("format", word, f"no such format{hint}")
    return list(dict.fromkeys(words))


def format_of(path: Path) -> str:
    for name, each in FORMATS.items():
        if each.tag and path.name.lower().endswith(each.ending):
            return name
    if path.suffix.lower() not in _BY_SUFFIX:
        cause = f"the suffix of {path.name!r} names no format"
        raise GearError(f"{cause}; use one of {' '.join(_BY_SUFFIX)}, or give format", "format")
    return _BY_SUFFIX[path.suffix.lower()]


def one_format(path: Path, format: str | None) -> str:
    names = [format_of(path)] if format is None else checked_formats(format)
    if len(names) > 1:
        raise refuse("format", format, "one file has one format; export once for each")
    return names[0]


def _function(dotted: str) -> Any:
    module, function = dotted.rsplit(".", 1)
    return getattr(import_module(f"{__package__}.{module}"), function)


def _writer(name: str, making: Making) -> Writer:
    try:
        if making.applied:
            import_module(f"{__package__}.making.loops")
        return _function(FORMATS[name].writer)  # type: ignore[no-any-return]
    except ModuleNotFoundError as error:
        library = (error.name or "").split(".")[0]
        library = _LIBRARIES.get(library, library)
        cause = f"it needs the Python package {library}, which is missing here"
        raise refuse("format", name, f"{cause}; {how_to_get(library)}") from None


def options_for(name: str, options: Options) -> Options:
    """For one of several formats: without what is meant for the others."""
    own = {option: amount for option, amount in options.making.applied.items() if option in FORMATS[name].honors}
    return replace(options, making=Making(**own))


def check_making(names: Sequence[str], making: Making) -> None:
    """Refuse an option that none of the formats applies."""
    for option, amount in making.applied.items():
        honoring = [name for name, each in FORMATS.items() if option in each.honors]
        if set(names).isdisjoint(honoring):
            cause = f"this is for {', '.join(honoring)}, not for {', '.join(names)}"
            raise refuse(option, amount, f"{cause}; leave it out, or use one of those")


def making_warnings(names: Sequence[str], making: Making) -> list[str]:
    """Of an option that only some of the formats apply."""
    ignoring = {option: [name for name in names if option not in FORMATS[name].honors] for option in making.applied}
    return [f"{option} is not applied to {', '.join(others)}" for option, others in ignoring.items() if others]


def check_formats(assembly: Assembly, names: Sequence[str], options: Options) -> None:
    """Refuse a format that needs what a member does not offer, or that cannot show the pose or allow for the making."""
    check_making(names, options.making)
    assembly.check_pose(options.pose)
    possible = ", ".join(name for name, each in FORMATS.items() if assembly.offers(each.needs))
    for name in names:
        assembly.require(FORMATS[name].needs, "format", name, f"use one of {possible}")
        if options.pose != Pose() and name not in ("step", "brep"):
            cause = "sector and contact are for step and brep"
            raise refuse("format", name, f"{cause}; leave them out, or use one of those")


def subjects(assembly: Assembly, name: str) -> dict[str, Assembly]:
    """What gets a file of this format, by the tag for its name."""
    if not assembly.has_several:
        return {"": assembly}
    found = {f"_{role}": Assembly.of_one(member) for role, member in zip(assembly.roles, assembly.members, strict=True)}
    if FORMATS[name].meshed:
        found[""] = assembly
    return found


def _contents(
    assembly: Assembly, name: str, options: Options, stand_in: Writer | None
) -> Sequence[bytes | dict[str, bytes]]:
    """For each of the `subjects`."""
    if FORMATS[name].all_at_once and not stand_in:
        return list(_function(FORMATS[name].all_at_once)(assembly, options))
    write = stand_in or _writer(name, options.making)
    return [write(subject, options) for subject in subjects(assembly, name).values()]


def rendered(
    assembly: Assembly, name: str, path: Path, options: Options, writers: Mapping[str, Writer] | None = None
) -> dict[Path, bytes]:
    """The files of one format. `path` is the gear's or the meshed pair's; the others are named after it."""
    check_formats(assembly, [name], options)
    ending = FORMATS[name].ending
    split = -len(ending) if path.name.lower().endswith(ending) else len(path.stem)
    stem, tail = path.name[:split], path.name[split:]
    files: dict[Path, bytes] = {}
    contents = _contents(assembly, name, options, (writers or {}).get(name))
    for role_tag, content in zip(subjects(assembly, name), contents, strict=True):
        by_tag = content if isinstance(content, dict) else {"": content}
        for tag, data in by_tag.items():
            files[path.parent / f"{stem}{role_tag}{tag}{tail}"] = data
    return files


def path_in(folder: Path, assembly: Assembly, name: str) -> Path:
    return folder / (assembly.name + FORMATS[name].ending)


def format_warnings(assembly: Assembly, names: Iterable[str]) -> list[str]:
    names = list(names)
    return _curve_warnings(assembly, names) + lettering_warnings(assembly, names)


def lettering_warnings(assembly: Assembly, names: Iterable[str]) -> list[str]:
    if "pdf" not in names or not assembly.offers(Offer.VIEWS):
        return []
    from .drawing.remarks import missing_letters

    return missing_letters(assembly)


def _curve_warnings(assembly: Assembly, names: Iterable[str]) -> list[str]:
    """Curves invite a sweep along the helix, which would silently leave out what changes along the axis."""
    curve_formats = [name for name in names if FORMATS[name].needs is Offer.CURVES]
    if not curve_formats or not assembly.offers(Offer.CURVES):
        return []
    lost = " or ".join(dict.fromkeys(name for member in assembly.members for name in member.section().left_out))
    advice = f"hold the mid-face section, without {lost}; use step for the whole part"
    return [f"{name} curves {advice}" for name in curve_formats if lost]
