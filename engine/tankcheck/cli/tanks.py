"""The commands that take one tank or its record."""

import json
import sys
from pathlib import Path
from typing import Annotated

import typer

from .options import (
    EXIT,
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
    say,
    warn,
)

_REPORTS = (".html", ".pdf", ".md", ".json")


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
    output_format: FormatOption = Format.text,
) -> None:
    """Audit one tank."""
    from ..audit.job import prepare
    from ..audit.run import RecordDetail, run_audit
    from ..output import check_outputs, write

    outputs = outputs or []
    check_outputs(outputs, _REPORTS, [tank, map_file, *(template.glob("*") if template else ())])
    job = prepare(tank, options_of(codes, rules, only, settings, units, map_file, ignore))
    has_json = output_format is Format.json or any(path.suffix.lower() == ".json" for path in outputs)
    if has_json or (outputs and template):  # a firm's template may list every result
        record_detail = RecordDetail.FULL
    else:
        record_detail = RecordDetail.REPORT if outputs else RecordDetail.SCREEN
    audit = run_audit(job, record_detail)
    contents: dict[Path, str | bytes] = {
        path: audit.record.to_json() for path in outputs if path.suffix.lower() == ".json"
    }
    if pages := [path for path in outputs if path not in contents]:
        from ..audit.findings import Findings
        from ..report.documents.render import Templates
        from ..report.documents.view import View

        templates, view = Templates(template), View(Findings.with_cures(audit), detail.value)
        contents |= {path: templates.report(view, path.suffix.lower()) for path in pages}
        warn(templates.warnings)
    for path, content in contents.items():
        write(path, content)
    if output_format is Format.json:
        sys.stdout.write(audit.record.to_json())
    else:
        from ..report.console.audit import summary_lines
        from ..report.overview.summary import Summary

        summary = Summary(audit.record, audit.headline_needs)
        say([*summary_lines(summary), *([f"Wrote {', '.join(map(str, outputs))}"] if outputs else [])])
    raise typer.Exit(EXIT[audit.record.verdict])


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
    from ..audit.findings import Findings
    from ..audit.job import prepare
    from ..audit.run import run_audit
    from ..report.console.explain import explanation_lines, find_results

    findings = Findings(run_audit(prepare(tank, options_of(codes, rules, only, settings, units, map_file, ignore))))
    result, *others = find_results(findings.record, name, at)
    if output_format is Format.json:
        steps = [each.model_dump(mode="json", exclude_defaults=True) for each in findings.derivation(result)]
        print(json.dumps({"id": result.id, "at": result.at, "results": steps}, indent=1))
        return
    say(explanation_lines(findings, result))
    if places := [each.at for each in others if each.at and each.status != "not-applicable"]:
        say(f"Other places, for --at: {'; '.join(places)}")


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
    from ..audit.job import prepare
    from ..audit.limit_search import find_limit
    from ..report.console.limit import limit_lines

    job = prepare(tank, options_of(codes, rules, only, settings, units, map_file, ignore))
    found = find_limit(job, vary, None if up is None else "up" if up else "down")
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        say(limit_lines(found))
    raise typer.Exit({"never-passes": EXIT["fail"], "open": EXIT["incomplete"]}.get(found.outcome, 0))


def verify(
    record: Annotated[Path, typer.Argument(metavar="RECORD.json", help="A record that `check` saved.")],
    rules: Rules = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Recompute a saved record from the inputs inside it, and list what differs."""
    from ..audit.verify import verify_record
    from ..report.console.verification import verify_lines

    found = verify_record(record, rules or ())
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        say(verify_lines(found))
    raise typer.Exit(0 if found.agrees else 1)
