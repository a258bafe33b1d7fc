"""The options that commands share. Each is a type: a command has the option by annotating a parameter with it."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..clock import read_as_of

if TYPE_CHECKING:
    from ..audit import Options


class Format(StrEnum):
    """The choices of --format."""

    text = "text"
    json = "json"


class Detail(StrEnum):
    """The choices of --detail."""

    summary = "summary"
    standard = "standard"
    full = "full"


class Units(StrEnum):
    """The choices of --units."""

    us = "us"
    si = "si"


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
AsOf = Annotated[
    str | None,
    typer.Option(
        "--as-of",
        metavar="DATE",
        help="Show what is overdue on this day: year-month-day, or today. Default: today, but no day in saved files.",
    ),
]


def options_of(
    *,
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    as_of: AsOf = None,
) -> "Options":
    """The command line's options as an audit takes them. typer gives None for one that was left out."""
    from ..audit import Options

    return Options(
        codes=codes or (),
        rules=rules or (),
        only=only or (),
        settings=settings or (),
        units=units.value if units else None,
        map=map_file,
        ignore=ignore or (),
        as_of=None if as_of is None else read_as_of(as_of),
    )
