"""The commands that take one tank or its record."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from .. import clock
from .exit_status import ExitStatus, status_of
from .options import (
    AsOf,
    Codes,
    Detail,
    DetailOption,
    Format,
    FormatOption,
    Ignore,
    MapOption,
    Only,
    Rules,
    Settings,
    TankFile,
    Template,
    UnitsOption,
    options_of,
)
from .printing import print_json, say, warn

if TYPE_CHECKING:
    from ..audit import Audit, PhotographError, RecordDetail

_REPORT_ENDINGS = (".html", ".pdf", ".md", ".json")
_DIRECTIONS: dict[bool | None, Literal["up", "down"] | None] = {True: "up", False: "down", None: None}
"""For --up, for --down, and for neither."""
_STATUS_BY_LIMIT_OUTCOME = {"never-passes": ExitStatus.FAIL, "open": ExitStatus.INCOMPLETE}


def check(
    tank: TankFile,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write a report: .html, .pdf, .md or .json. Repeatable."),
    ] = None,
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    template: Template = None,
    detail: DetailOption = Detail.standard,
    as_of: AsOf = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Audit one tank."""
    from ..audit import prepare, record_for_today, run_audit
    from .overwriting import check_audit_outputs

    outputs = outputs or []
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
    check_audit_outputs(outputs, _REPORT_ENDINGS, tank, options, template=template)
    audit = run_audit(prepare(tank, options), _record_detail(outputs, output_format, template))
    written, photograph_error = _write_reports(audit, tank.parent, outputs, template, detail)
    if output_format is Format.json:
        sys.stdout.write(audit.record.to_json())
    else:
        from ..report import Summary, summary_lines

        say(summary_lines(Summary(record_for_today(audit.record, clock.today()), audit.headline_needs)))
        if written:
            say(f"Wrote {', '.join(map(str, written))}")
    if photograph_error:
        raise photograph_error
    raise typer.Exit(status_of(audit.record.verdict))


def _is_json(path: Path) -> bool:
    return path.suffix.lower() == ".json"


def _record_detail(outputs: list[Path], output_format: Format, template: Path | None) -> "RecordDetail":
    """The least that serves every output, since a fuller record takes longer to make."""
    from ..audit import RecordDetail

    if output_format is Format.json or any(map(_is_json, outputs)):
        return RecordDetail.FULL
    if not outputs:
        return RecordDetail.SCREEN
    # A firm's template may list every result.
    return RecordDetail.FULL if template else RecordDetail.REPORT


def _write_reports(
    audit: "Audit", folder: Path, outputs: list[Path], template: Path | None, detail: Detail
) -> tuple[list[Path], "PhotographError | None"]:
    """Gives the files that were written, and the error of any photographs, which stop only the reports that show them.

    All are made before any is written, so that a fault in a template writes nothing.
    """
    from ..audit import PhotographError
    from ..output import write

    photograph_error = None
    contents: dict[Path, str | bytes] = {path: audit.record.to_json() for path in outputs if _is_json(path)}
    if documents := [path for path in outputs if not _is_json(path)]:
        from ..audit import Findings
        from ..report import Templates, View

        templates = Templates(template)
        view = View(Findings.with_cures(audit, folder), detail.value)
        for path in documents:
            try:
                contents[path] = templates.report(view, path.suffix.lower())
            except PhotographError as error:
                photograph_error = error
        warn(templates.warnings)
    for path, content in contents.items():
        write(path, content)
    return [path for path in outputs if path in contents], photograph_error


def explain(
    tank: TankFile,
    name: Annotated[str, typer.Argument(metavar="ID", help="A rule's id, or the end of it.")],
    at: Annotated[
        str | None, typer.Option(metavar="PLACE", help="A course, point or weld. Default: the worst.")
    ] = None,
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show how one result was derived, down to the inputs."""
    from ..audit import Findings, prepare, run_audit
    from ..report import explanation_lines, find_results

    options = options_of(
        codes=codes, rules=rules, only=only, settings=settings, units=units, map_file=map_file, ignore=ignore
    )
    findings = Findings(run_audit(prepare(tank, options)))
    result, *elsewhere = find_results(findings.record, name, at)
    if output_format is Format.json:
        steps = [step.model_dump(mode="json", exclude_defaults=True) for step in findings.derivation(result)]
        print_json({"id": result.id, "at": result.at, "results": steps})
        return
    say(explanation_lines(findings, result))
    other_places = [other.at for other in elsewhere if other.at and other.status != "not-applicable"]
    if other_places:
        say(f"Other places, for --at: {'; '.join(other_places)}")


def limit(
    tank: TankFile,
    vary: Annotated[str, typer.Option(metavar="PATH", help="The numeric input to change, such as contents.level.")],
    up: Annotated[bool | None, typer.Option("--up/--down", help="Search one way only.", show_default=False)] = None,
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    map_file: MapOption = None,
    ignore: Ignore = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Find the nearest value of one input at which the verdict changes."""
    from ..audit import find_limit, prepare
    from ..report import limit_lines

    options = options_of(
        codes=codes, rules=rules, only=only, settings=settings, units=units, map_file=map_file, ignore=ignore
    )
    job = prepare(tank, options)
    answer = find_limit(job, vary, _DIRECTIONS[up])
    if output_format is Format.json:
        sys.stdout.write(answer.to_json())
    else:
        say(limit_lines(answer))
    raise typer.Exit(_STATUS_BY_LIMIT_OUTCOME.get(answer.outcome, ExitStatus.PASS))


def verify(
    record: Annotated[Path, typer.Argument(metavar="RECORD.json", help="A record that `check` saved.")],
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Recompute a saved record from the inputs inside it, and say whether its verdict and figures agree."""
    from ..audit import verify_record
    from ..report import verify_lines

    verification = verify_record(record, rules or ())
    if output_format is Format.json:
        sys.stdout.write(verification.to_json())
    else:
        say(verify_lines(verification))
    raise typer.Exit(ExitStatus.PASS if verification.agrees else ExitStatus.FAIL)
