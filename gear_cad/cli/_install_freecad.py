"""Install or update the FreeCAD add-on and its macros. Nothing needs pip inside FreeCAD."""

from argparse import Namespace
from pathlib import Path

from gear_cad.freecad import install

from ._parser import Parser, tell


def add_arguments(parser: Parser) -> None:
    parser.add_argument("--dir", type=Path, help="FreeCAD's user data folder (default: each one found)")
    parser.add_argument("--remove", action="store_true", help="take the add-on and its macros away again")


def run(options: Namespace) -> int:
    folders = install(options.dir, remove=options.remove)
    for folder in folders:
        print(f"{'removed' if options.remove else 'installed'} {folder}")
    tell("Restart FreeCAD to see the change." if folders else "The add-on was not installed.")
    return 0
