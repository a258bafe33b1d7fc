"""The commands that take many tanks: `fleet`, and `compare`, which also takes one."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import (
    EXIT,
    Codes,
    Defaults,
    Detail,
    DetailOption,
    Format,
    FormatOption,
    Ignore,
    MapOption,
    Only,
    Rules,
    Settings,
    Template,
    UnitsOption,
    columns,
    options_of,
    say,
    warn,
)
from .progress import progress_bar

if TYPE_CHECKING:
    from ..fleets.fleet import Fleet

_MOST_WARNINGS = 50


def _worst_status(verdicts: set[str]) -> int:
    return next((EXIT[verdict] for verdict in ("error", "fail", "incomplete") if verdict in verdicts), 0)


def _tell_faults(audited: "Fleet") -> None:
    from ..report.console.fleet import MOST_LISTED

    more = len(audited.warnings) - _MOST_WARNINGS
    warn([*audited.warnings[:_MOST_WARNINGS], *([f"{more:,} more are in the results."] if more > 0 else [])])
    say(map(str, audited.problems), error=True)
    errors = audited.table.select("tank", "verdict", "message").filter(verdict="error")
    for tank, _, message in errors.head(MOST_LISTED).iter_rows():
        say(f"{audited.source}: tank {tank or '?'}: {message}", error=True)
    if errors.height > MOST_LISTED:
        say(f"... and {errors.height - MOST_LISTED:,} more rows with errors.", error=True)


def _tell_results(audited: "Fleet", written: list[Path]) -> None:
    from ..report.console.fleet import tally_lines, terminal_rows
    from ..sheets.tanks.understanding import dismissals

    say(tally_lines(audited))
    say(f"  {line}" for line in columns(terminal_rows(audited)))
    say(dismissals(audited.sheets))
    if written:
        say(f"Wrote {', '.join(map(str, written))}")


def _write_results(audited: "Fleet", outputs: list[Path], template: Path | None) -> list[Path]:
    """Those that could be written. One that cannot is a problem, and does not lose the others."""
    from ..errors import InputError
    from ..output import write
    from ..reading.text import printable
    from ..report.fleet.csv_files import write_csv
    from ..report.fleet.pages import write_page
    from ..report.fleet.workbook import fleet_workbook

    written = []
    for path in outputs:
        try:
            with progress_bar(f"Writing {printable(path.name)}"):
                if path.suffix.lower() == ".csv":
                    write_csv(audited, path)
                elif path.suffix.lower() == ".html":
                    write_page(audited, path, template)
                else:
                    write(path, fleet_workbook(audited))
            written.append(path)
        except InputError as error:
            audited.problems += error.problems
    return written


def fleet(
    register: Annotated[
        Path, typer.Argument(metavar="REGISTER", help="A CSV file, a workbook, or a folder of tank files.")
    ],
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the results: .csv, .xlsx or .html. Repeatable."),
    ] = None,
    defaults: Defaults = None,
    reports: Annotated[Path | None, typer.Option(metavar="DIR", help="Also write each tank's own report here.")] = None,
    rank: Annotated[str, typer.Option(metavar="KEY", help="Rank by a headline result, such as a due date.")] = "",
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    units: UnitsOption = None,
    template: Template = None,
    detail: DetailOption = Detail.standard,
    output_format: FormatOption = Format.text,
) -> None:
    """Audit a register of tanks, and rank them."""
    from ..fleets.audit import audit_fleet
    from ..fleets.run import Hooks
    from ..output import check_outputs

    outputs = outputs or []
    check_outputs(outputs, (".csv", ".xlsx", ".html"), [register, defaults, map_file])
    if template:
        from ..report.documents.render import Templates

        Templates(template)  # a fault in the folder is found before the audit
    options = options_of(codes, rules, only, settings, units, map_file, ignore)
    with progress_bar("Auditing") as progress:
        audited = audit_fleet(register, options, defaults, Hooks(progress, documents=bool(reports), processes=True))
    if rank:
        audited.rank_by(rank)
    if reports:
        from .tank_reports import write_reports

        with progress_bar("Writing reports") as progress:
            write_reports(audited, reports, template, detail.value, [register, *outputs], progress)
    written = _write_results(audited, outputs, template)
    _tell_faults(audited)
    if output_format is Format.json:
        from ..fleets.record import fleet_record

        sys.stdout.write(fleet_record(audited).to_json())
    else:
        _tell_results(audited, written)
    raise typer.Exit(EXIT["error"] if audited.problems else _worst_status({*audited.verdicts}))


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
    from ..audit.compare import Difference
    from ..output import check_outputs, write
    from ..report.console.comparison import comparison_tables

    options = options_of(codes, rules, only, settings, units, map_file, ignore)
    many = is_register(source, options, defaults)
    check_outputs([output] if output else [], (".json", ".csv") if many else (".json",), [source, defaults, map_file])
    with progress_bar("Comparing") as progress:
        found = compare_with(source, many, against, options, defaults, progress)
    if isinstance(found, Difference):
        lines = [line for heading, rows in comparison_tables(found) for line in (heading, *columns(rows))]
        status = EXIT[found.verdict_after]
    else:
        from ..report.console.fleet import change_lines

        warn(found.warnings)
        say(found.problems, error=True)
        lines, status = change_lines(found), EXIT["error"] if found.problems else _worst_status({*found.verdicts})
    if output and output.suffix.lower() == ".json":
        write(output, found.to_json())
    elif output and not isinstance(found, Difference):
        from ..report.console.fleet import change_rows
        from ..report.fleet.csv_files import write_rows

        headings = ["tank", "verdict_before", "verdict_after", "changes", "causes", "message"]
        write_rows(output, headings, change_rows(found))
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        say(lines)
    raise typer.Exit(status)
