"""The options that commands share, and the printing that they share."""

import sys
from collections.abc import Iterable
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

if TYPE_CHECKING:
    from ..audit.job import Options

EXIT = {"pass": 0, "fail": 1, "error": 2, "incomplete": 3}


class Format(StrEnum):
    text = "text"
    json = "json"


class Detail(StrEnum):
    summary = "summary"
    standard = "standard"
    full = "full"


class Units(StrEnum):
    us = "us"
    si = "si"


_SYSTEMS: dict[Units | None, Literal["us", "si"]] = {Units.us: "us", Units.si: "si"}
TankFile = Annotated[Path, typer.Argument(metavar="TANK", help="A tank file, in YAML or JSON, or one tank's workbook.")]
Codes = Annotated[
    list[str] | None,
    typer.Option(
        "--code", metavar="PACK:EDITION", help="An edition to audit against, in place of the file's. Repeatable."
    ),
]
Rules = Annotated[
    list[Path] | None, typer.Option("--rules", metavar="DIR", help="A folder of your own packs. Repeatable.")
]
Only = Annotated[
    list[str] | None, typer.Option("--only", metavar="GLOB", help="Judge only the ids that match. Repeatable.")
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="PATH=VALUE", help="Change an input; an empty value removes it. Repeatable."),
]
UnitsOption = Annotated[
    Units | None,
    typer.Option("--units", case_sensitive=False, help="Units to display. Default: those of the diameter."),
]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="What to print.")]
DetailOption = Annotated[Detail, typer.Option("--detail", case_sensitive=False, help="How much a report shows.")]
Template = Annotated[
    Path | None, typer.Option("--template", metavar="DIR", help="A folder with your letterhead and wording.")
]
Defaults = Annotated[
    Path | None,
    typer.Option("--defaults", metavar="TANK", help="A tank file that fills what a register's rows leave out."),
]
MapOption = Annotated[
    Path | None, typer.Option("--map", metavar="MAP.yaml", help="Read a spreadsheet by a map that `import` began.")
]
Ignore = Annotated[
    list[str] | None,
    typer.Option("--ignore", metavar="HEADING", help="Dismiss unread columns or sheets. Repeatable; takes a glob."),
]


def options_of(
    codes: Codes,
    rules: Rules,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
) -> "Options":
    from ..audit.job import Options

    return Options(codes or (), rules or (), only or (), settings or (), _SYSTEMS.get(units), map_file, ignore or ())


def say(lines: str | Iterable[str], error: bool = False) -> None:
    """Prints lines that may hold a user's text, which must not steer the terminal."""
    from ..reading.text import printable

    for line in [lines] if isinstance(lines, str) else lines:
        print(printable(line), file=sys.stderr if error else sys.stdout)


def warn(lines: Iterable[str]) -> None:
    say((f"Warning: {line}" for line in lines), error=True)


def columns(rows: Iterable[Iterable[object]]) -> list[str]:
    table = [["" if cell is None else str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip() for row in table]
