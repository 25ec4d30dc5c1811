"""Put the add-on and its macros into FreeCAD's user folder."""

import os
import re
import shutil
import sys
import uuid
from pathlib import Path

from gear_cad import __version__
from gear_cad.export._files import explained
from gear_cad.geometry._errors import GearError

_PACKAGE = Path(__file__).resolve().parents[1]
_ADDON = "GearCAD"
_INSTALLER = "GearCadInstall.FCMacro"
_METADATA = f"""<?xml version="1.0" encoding="UTF-8"?>
<package format="1">
  <name>{_ADDON}</name>
  <description>Modified involute gears, exactly as they are cut.</description>
  <version>{__version__}</version>
  <maintainer email="">The gear-cad authors</maintainer>
  <license>MIT</license>
  <icon>gear_cad/freecad/_icons/pair.svg</icon>
  <content>
    <workbench>
      <classname>GearCadWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
"""
_START = "from gear_cad.freecad._commands import register\n\nregister()\n"


def user_folders(platform: str = sys.platform) -> list[Path]:
    """FreeCAD's user data folders that exist on this machine. Newer releases keep one for each version."""
    home, setting = Path.home(), os.environ.get
    if chosen := setting("FREECAD_USER_DATA") or setting("FREECAD_USER_HOME"):
        return [Path(chosen)]
    if platform == "win32":
        roots = [Path(setting("APPDATA") or home / "AppData/Roaming", "FreeCAD")]
    elif platform == "darwin":
        roots = [home / "Library/Application Support/FreeCAD"]
    else:
        sandboxed = (f".var/app/{name}/data/FreeCAD" for name in ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD"))
        roots = [
            Path(setting("XDG_DATA_HOME") or home / ".local/share", "FreeCAD"),
            *(home / each for each in (*sandboxed, "snap/freecad/common")),
        ]
    folders = []
    for root in filter(Path.is_dir, roots):
        versions = sorted(each for each in root.iterdir() if each.is_dir() and re.fullmatch(r"v\d+-\d+", each.name))
        folders += [*([root] if not versions or (root / "Mod").is_dir() else []), *versions]
    return folders


def _macros() -> list[Path]:
    """A wheel carries them in the package; a checkout has them beside it."""
    folder = next(each for each in (_PACKAGE / "freecad" / "_macros", _PACKAGE.parent / "macros") if each.is_dir())
    return sorted(path for path in folder.glob("*.FCMacro") if path.name != _INSTALLER)


def install(folder: str | Path | None = None, *, remove: bool = False) -> list[Path]:
    """Install or update the add-on in FreeCAD's user data `folder`, or in each that is found; or remove it.

    Returns the add-on folders concerned.
    """
    folders = user_folders() if folder is None else [Path(folder)]
    if not folders:
        way_out = "start FreeCAD once, or give --dir with what FreeCAD.getUserAppDataDir() prints in its Python console"
        raise GearError(f"FreeCAD's user folder was not found; {way_out}", "dir")
    done = []
    for each in folders:
        addon = each / "Mod" / _ADDON
        if addon.exists() and (
            not (addon / "gear_cad" / "freecad").is_dir() or (addon / ".git").exists() or addon.is_symlink()
        ):
            raise GearError(f"{str(addon)!r} was not put there by this installer; move it away first", "dir")
        with explained(each):
            if not remove:
                _copy(addon, each / "Macro")
            elif addon.exists():
                for macro in _macros():
                    (each / "Macro" / macro.name).unlink(missing_ok=True)
                shutil.rmtree(addon)
            else:
                continue
        done.append(addon)
    return done


def _copy(addon: Path, macros: Path) -> None:
    """Build the new add-on outside Mod and swap it in, so that a failed update leaves the old one working."""
    staging = addon.parents[1] / f".gear-cad-{uuid.uuid4().hex}"
    new = staging / "new"
    try:
        shutil.copytree(
            _PACKAGE,
            new / "gear_cad",
            ignore=shutil.ignore_patterns("__pycache__", "_macros"),
            copy_function=shutil.copyfile,
        )
        starter = new / "freecad" / "gear_cad"
        for folder in (starter, new / "gear_cad" / "freecad" / "_macros", macros, addon.parent):
            folder.mkdir(parents=True, exist_ok=True)
        (starter / "__init__.py").touch()
        (starter / "init_gui.py").write_text(_START, "utf-8")
        (new / "package.xml").write_text(_METADATA, "utf-8")
        for macro in _macros():
            for folder in (new / "gear_cad" / "freecad" / "_macros", macros):
                shutil.copyfile(macro, folder / macro.name)
        if addon.exists():
            addon.rename(staging / "old")
        new.rename(addon)
    finally:
        shutil.rmtree(staging, ignore_errors=True)
