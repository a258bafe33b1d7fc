"""The command that audits many tanks."""

import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .. import clock
from ..errors import InputError
from .exit_status import ExitStatus, worst_status
from .options import (
    AsOf,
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
    options_of,
)
from .printing import columns, say, warn
from .progress import progress_bar

if TYPE_CHECKING:
    from ..fleets import Fleet

_MOST_WARNINGS = 50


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
    as_of: AsOf = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Audit a register of tanks, and rank them."""
    from ..reading import ReadAhead

    read_ahead = ReadAhead(register)  # before the other imports, which it runs beside

    from ..fleets import Hooks, audit_fleet
    from ..output import check_output_folder
    from .overwriting import check_audit_outputs

    options = options_of(
        codes=codes,
        rules=rules,
        only=only,
        settings=settings,
        units=units,
        map_file=map_file,
        ignore=ignore,
        as_of=as_of,
    )
    outputs = outputs or []
    check_audit_outputs(outputs, (".csv", ".xlsx", ".html"), register, options, defaults=defaults, template=template)
    if reports:
        check_output_folder(reports)
    if template:
        from ..report import Templates

        Templates(template)  # a fault in the folder is found before the audit
    with progress_bar("Auditing") as progress:
        hooks = Hooks(progress, documents=bool(reports), processes=True, read_ahead=read_ahead)
        audited = audit_fleet(register, options, defaults, hooks)
    if rank:
        audited.rank_by(rank)
    if reports:
        from .tank_reports import write_reports

        with progress_bar("Writing reports") as progress:
            write_reports(audited, reports, template, detail.value, reserved=[register, *outputs], progress=progress)
    if output_format is Format.json:
        _write_results(audited, outputs, template)
        _print_faults(audited)
        from ..fleets import fleet_record

        sys.stdout.write(fleet_record(audited).to_json())
    else:
        with ThreadPoolExecutor(1) as pool:  # Polars ranks the tanks on one core while it writes on another
            summary = pool.submit(_summary_lines, audited)
            written = _write_results(audited, outputs, template)
        _print_faults(audited)
        say(summary.result())
        if written:
            say(f"Wrote {', '.join(map(str, written))}")
    raise typer.Exit(ExitStatus.ERROR if audited.problems else worst_status(audited.verdicts))


def _write_results(audited: "Fleet", outputs: list[Path], template: Path | None) -> list[Path]:
    """Gives those that could be written. One that cannot joins the fleet's problems, and does not lose the others."""
    from ..reading import printable

    written = []
    for path in outputs:
        try:
            with progress_bar(f"Writing {printable(path.name)}"):
                _write_result(audited, path, template)
        except InputError as error:
            audited.problems += error.problems
        else:
            written.append(path)
    return written


def _write_result(audited: "Fleet", path: Path, template: Path | None) -> None:
    from .. import report
    from ..output import write

    ending = path.suffix.lower()
    if ending == ".csv":
        report.write_csv(audited, path)
    elif ending == ".html":
        report.write_page(audited, path, template)
    else:
        write(path, report.fleet_workbook(audited))


def _print_faults(audited: "Fleet") -> None:
    from ..report import MOST_LISTED

    warn(audited.warnings[:_MOST_WARNINGS])
    if len(audited.warnings) > _MOST_WARNINGS:
        warn([f"{len(audited.warnings) - _MOST_WARNINGS:,} more are in the results."])
    say(map(str, audited.problems), error=True)
    errors = audited.table.select("tank", "verdict", "message").filter(verdict="error")
    for tank, _, message in errors.head(MOST_LISTED).iter_rows():
        say(f"{audited.source}: tank {tank or '?'}: {message}", error=True)
    if errors.height > MOST_LISTED:
        say(f"... and {errors.height - MOST_LISTED:,} more rows with errors.", error=True)


def _summary_lines(audited: "Fleet") -> list[str]:
    from ..fleets import fleet_for_today
    from ..report import tally_lines, terminal_rows
    from ..sheets import dismissals

    shown = fleet_for_today(audited, clock.today())
    worst = [f"  {line}" for line in columns(terminal_rows(shown))]
    return [*tally_lines(shown), *worst, *dismissals(audited.sheets)]
