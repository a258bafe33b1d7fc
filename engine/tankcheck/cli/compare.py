"""The command that audits one tank, or many, under two sets of editions."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .exit_status import ExitStatus, status_of, worst_status
from .options import (
    Codes,
    Defaults,
    Format,
    FormatOption,
    Ignore,
    MapOption,
    Only,
    Rules,
    Settings,
    UnitsOption,
    options_of,
)
from .printing import columns, say, warn
from .progress import progress_bar

if TYPE_CHECKING:
    from ..audit import Difference
    from ..fleets import FleetDifference

_CSV_HEADINGS = ["tank", "verdict_before", "verdict_after", "changes", "causes", "message", "outcome"]


def compare(
    source: Annotated[Path, typer.Argument(metavar="TANK", help="A tank file, a register or a folder of tank files.")],
    against: Annotated[list[str], typer.Option(metavar="PACK:EDITION", help="The other edition. Repeatable.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the changes: .json, or for a register .csv."),
    ] = None,
    defaults: Defaults = None,
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    units: UnitsOption = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show the values and verdicts that change under other rules. The exit status is that of the other rules."""
    from ..api import compare_with, is_register
    from ..audit import Difference
    from .overwriting import check_audit_outputs

    options = options_of(
        codes=codes, rules=rules, only=only, settings=settings, units=units, map_file=map_file, ignore=ignore
    )
    is_fleet = is_register(source, options, defaults)
    if output:
        endings = (".json", ".csv") if is_fleet else (".json",)
        check_audit_outputs([output], endings, source, options, defaults=defaults)
    with progress_bar("Comparing") as progress:
        difference = compare_with(source, is_fleet, against, options, defaults, progress)
    if isinstance(difference, Difference):
        _show_tank(difference, output, output_format)
        raise typer.Exit(status_of(difference.verdict_after))
    _show_fleet(difference, output, output_format)
    raise typer.Exit(ExitStatus.ERROR if difference.problems else worst_status(difference.verdicts))


def _show_tank(difference: "Difference", output: Path | None, output_format: Format) -> None:
    from ..output import write
    from ..report import comparison_tables

    if output:
        write(output, difference.to_json())
    if output_format is Format.json:
        sys.stdout.write(difference.to_json())
        return
    for heading, rows in comparison_tables(difference):
        say([heading, *columns(rows)])


def _show_fleet(difference: "FleetDifference", output: Path | None, output_format: Format) -> None:
    from ..output import write
    from ..report import change_lines, change_rows

    warn(difference.warnings)
    say(difference.problems, error=True)
    if output and output.suffix.lower() == ".json":
        write(output, difference.to_json())
    elif output:
        from ..report import write_rows

        write_rows(output, _CSV_HEADINGS, change_rows(difference))
    if output_format is Format.json:
        sys.stdout.write(difference.to_json())
    else:
        say(change_lines(difference))
