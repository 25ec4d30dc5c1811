"""Flags made from the parameter declaration, and the design that they describe."""

import argparse
import re
import sys
from collections.abc import Container, Iterable, Mapping
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

from gear_cad.api.loading import design_from
from gear_cad.core.errors import GearError, did_you_mean, show
from gear_cad.core.parameter import Parameter
from gear_cad.core.parsing import UNIT_SYSTEMS
from gear_cad.core.remarks import in_units
from gear_cad.designs.base import Design
from gear_cad.geometry.values import MODULES
from gear_cad.inputs.design_file import DesignFile, read_design
from gear_cad.model.changes import overridden
from gear_cad.model.registry import all_kinds, all_parameters, in_order

from .asked_kind import kinds_asked_about


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _help(parameter: Parameter) -> str:
    facts = []
    if parameter.unit:
        facts.append(parameter.unit)
    if parameter.default and parameter.value_type != "switch":
        facts.append(f"default {parameter.default}")
    text = f"{parameter.help} [{', '.join(facts)}]" if facts else parameter.help
    return text.replace("%", "%%")


def _design_file_first(arguments: list[str]) -> list[str]:
    """After a flag with several values, a design file would be taken for one more value."""
    files, others = [], []
    for before, word in pairwise(["", *arguments]):
        is_design = word.lower().endswith(".toml") and not word.startswith("-")
        if is_design and before not in ("--name", "--out"):
            files.append(word)
        else:
            others.append(word)
    return files + others


class _Formatter(argparse.HelpFormatter):
    def _format_args(self, action: argparse.Action, default_metavar: str) -> str:
        """A list of choices is long enough once."""
        if action.nargs == "+" and action.metavar != "N":
            return str(action.metavar)
        return super()._format_args(action, default_metavar)


class Parser(argparse.ArgumentParser):
    """For one list of `arguments`. There are many parameters, so only those that it names get their flags."""

    def __init__(self, prog: str, description: str | None, arguments: list[str]) -> None:
        self._named = {word.partition("=")[0] for word in arguments}
        self._wants_help = not self._named.isdisjoint(("-h", "--help"))
        # Asking the terminal for its width loads several modules.
        formatter = partial(_Formatter, width=None if self._wants_help else 80)
        super().__init__(
            prog, usage="%(prog)s [flags]", description=description, allow_abbrev=False, formatter_class=formatter
        )
        # By default only plain negative numbers count as values, not -0.1mm or -1e-3.
        self._negative_number_matcher = re.compile(r"-[0-9.]|-inf|-nan")
        self.set_defaults(warned=False, units="mm")
        self._arguments = arguments
        self._unnamed_flags: list[str] = []
        self._declared: set[str] = set()

    def error(self, message: str) -> NoReturn:
        raise GearError(f"{message}; see {self.prog} --help")

    def read(self) -> argparse.Namespace:
        options, unknown = self.parse_known_args(_design_file_first(self._arguments))
        if unknown:
            word = unknown[0].split("=")[0]
            raise GearError(f"unknown argument {show(word)}{self._hint(word)}")
        return options

    def _hint(self, word: str) -> str:
        name = word.lstrip("-").replace("-", "_")
        for parameter in all_parameters().values():
            if name in parameter.aliases:
                return f"; did you mean {flag(parameter.name)}?"
        return did_you_mean(word, [*self._option_string_actions, *self._unnamed_flags]) or f"; see {self.prog} --help"

    def add_parameters(self, parameters: Iterable[Parameter], prefix: str = "", listed: bool = True) -> None:
        """Those that are not `listed` are taken, but left out of the help."""
        groups: dict[str, Any] = {}
        for each in parameters:
            self._declared.add(each.name)
            is_named = not self._named.isdisjoint((flag(each.name), flag(f"no_{each.name}")))
            if not is_named and not (listed and self._wants_help):
                self._unnamed_flags.append(flag(each.name))
                continue
            if each.group not in groups:
                groups[each.group] = self.add_argument_group(each.group.lower())
            add = partial(groups[each.group].add_argument, dest=prefix + each.name)
            text = _help(each) if listed else argparse.SUPPRESS
            if each.value_type == "switch":
                add(flag(each.name), nargs="*", metavar="yes|no", help=text)
                add(flag(f"no_{each.name}"), action="store_const", const=["no"], help=argparse.SUPPRESS)
            else:
                word = {"text": "TEXT", "choice": "|".join(each.choices)}.get(each.value_type, "N")
                add(flag(each.name), nargs="+", metavar=word, help=text)

    def add_design(self) -> None:
        self.usage = "%(prog)s [DESIGN.toml] [flags]"
        self.add_argument(
            "design", nargs="?", type=Path, metavar="DESIGN.toml", help="a design file; flags override it"
        )
        self.add_encoding()
        self.add_strict()
        # A command's own parameter, such as a load's friction, goes before a design's of that name.
        own = [each for each in all_parameters().values() if each.name not in self._declared]
        self.set_defaults(design_parameters={each.name: each for each in own})
        if self._wants_help:
            self._add_help_of_kind(own)
        else:
            self.add_parameters(own)

    def _add_help_of_kind(self, own: list[Parameter]) -> None:
        kinds = kinds_asked_about(self._arguments)
        declared = {"kind": all_parameters()["kind"]}
        for kind in reversed(kinds):
            declared |= kind.parameters
        self.add_parameters(in_order(declared[each.name] for each in own if each.name in declared).values())
        self.add_parameters([each for each in own if each.name not in declared], listed=False)
        others = ", ".join(kind.name for kind in all_kinds() if kind not in kinds)
        self.epilog = (
            f"These are the parameters of --kind {' and '.join(kind.name for kind in kinds)}. "
            f"For another kind's: {self.prog} --kind KIND --help, with one of {others}."
        )
        # The list is long, so this stands at both of its ends.
        self.description = f"{self.description} {self.epilog}"
        self.epilog += (
            " Without --kind, one --teeth value means a gear, two a pair and three a planetary set. "
            "Lengths may carry a unit, as in 0.75in."
        )

    def add_strict(self) -> None:
        self.add_argument("--strict", action="store_true", help="exit with status 1 if there is a warning")

    def add_encoding(self) -> None:
        self.add_argument("--encoding", help="the file's code page, if it is not Unicode or Windows-1252")

    def add_units(self) -> None:
        self.add_argument(
            "--units", choices=UNIT_SYSTEMS, default="mm", help="for tables, plots, outlines and drawings"
        )

    def add_json(self) -> None:
        self.add_argument("--json", action="store_true", help="print JSON: unrounded, and metric whatever --units says")


def flagged(options: argparse.Namespace, parameters: Mapping[str, Parameter], prefix: str = "") -> dict[str, Any]:
    """The parameters that were given as flags."""
    found: dict[str, Any] = {}
    for name in parameters:
        words = getattr(options, prefix + name, None)
        if words and name == "designation":
            # It has spaces, and is often typed without quotes.
            found[name] = " ".join(words)
        elif words is not None:
            # A switch without a value is on.
            found[name] = words[0] if len(words) == 1 else words or True
    return found


def warn_of_bare_lengths(options: argparse.Namespace, lengths: Mapping[str, Iterable[str]]) -> None:
    """`lengths` has the words that each flag was given."""
    bare = [flag(name) for name, words in lengths.items() if any(word[-1:].isdigit() and word != "0" for word in words)]
    if bare and options.units == "inch":
        warn(options, [f"{', '.join(bare)} read as millimeters, whatever --units says; for inches write, say, 0.75in"])


def read_input(options: argparse.Namespace) -> DesignFile:
    """The design file, if any, with the flags on top."""
    if options.design and options.design.suffix.lower() in (".csv", ".tsv", ".xlsx"):
        raise GearError(f"{options.design.name} is a list and no design file; use gear-cad batch")
    file = read_design(options.design, options.encoding) if options.design else DesignFile({}, {}, [])
    warn(options, file.warnings)
    flags = flagged(options, options.design_parameters)
    lengths = [name for name in flags if all_parameters()[name].unit == "mm" and name not in MODULES]
    warn_of_bare_lengths(options, {name: getattr(options, name) for name in lengths})
    return file._replace(parameters=overridden(file.parameters, flags))


def read_design_of(options: argparse.Namespace) -> Design:
    return design_from(read_input(options).parameters)


def tell(text: str) -> None:
    """Standard output is for results; everything else goes here."""
    print(text, file=sys.stderr)


def warn(options: argparse.Namespace, warnings: Iterable[str], already_shown: Container[str] = ()) -> None:
    for text in warnings:
        options.warned = True
        if text not in already_shown:
            tell(f"warning: {in_units(text, options.units)}")


def finish(options: argparse.Namespace, warnings: Iterable[str], already_shown: Container[str] = ()) -> int:
    """Print the last warnings, and give the exit status for them and all before."""
    warn(options, warnings, already_shown)
    return int(options.warned and options.strict)
