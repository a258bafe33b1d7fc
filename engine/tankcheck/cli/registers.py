"""The commands that take many tanks: `fleet`, and `compare`, which also takes one."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .options import (
    EXIT,
    Codes,
    Defaults,
    Format,
    FormatOption,
    Only,
    Rules,
    Settings,
    Template,
    UnitsOption,
    columns,
    options_of,
    progress_bar,
    say,
    warn,
)

if TYPE_CHECKING:
    from ..audit.compare import Difference, Standing
    from ..register.compare import FleetDifference
    from ..register.fleet import Fleet
    from ..report.figures import Display

_MOST_LISTED = 10


def _worst_status(verdicts: set[str]) -> int:
    return next((EXIT[verdict] for verdict in ("error", "fail", "incomplete") if verdict in verdicts), 0)


def _fleet_lines(audited: "Fleet") -> list[str]:
    from ..report.figures import ratio
    from ..report.summary import partial_note

    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in audited.tally.items())
    lines = [f"{audited.table.height:,} tanks: {counts}. Rules: {', '.join(audited.codes)}."]
    lines += partial_note(audited.options.only)
    brief = audited.table.select("tank", "verdict", "utilization", "governing", "message", "severity")
    rows = [
        (
            tank,
            verdict,
            ratio(value, verdict == "fail"),
            governing if verdict == "fail" else (message or governing or "")[:70],
        )
        for kind in ("fail", "incomplete", "pass")
        if audited.tally[kind]
        for tank, verdict, value, governing, message, _ in brief.filter(verdict=kind)
        .top_k(_MOST_LISTED, by="severity")
        .sort("severity", "tank", descending=[True, False])
        .iter_rows()
    ]
    return lines + [f"  {line}" for line in columns(rows[:_MOST_LISTED])]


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
    codes: Codes = None,
    rules: Rules = None,
    only: Only = None,
    settings: Settings = None,
    units: UnitsOption = None,
    template: Template = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Audit a register of tanks, and rank them."""
    from ..output import check_outputs
    from ..register.fleet import Hooks, audit_fleet
    from ..register.write import ENDINGS, ReportWriter, write_results

    outputs = outputs or []
    check_outputs(outputs, ENDINGS, [register, defaults])
    writer = ReportWriter(reports, template, [register, *outputs]) if reports else None
    with progress_bar() as progress:
        audited = audit_fleet(
            register, options_of(codes, rules, only, settings, units), defaults, Hooks(progress, writer)
        )
    for path in outputs:
        write_results(audited, path, template)
    errors = audited.table.select("tank", "verdict", "message").filter(verdict="error")
    warn(audited.warnings)
    say(map(str, audited.problems), error=True)
    say(
        (f"{register}: tank {tank or '?'}: {message}" for tank, _, message in errors.head(_MOST_LISTED).iter_rows()),
        error=True,
    )
    if errors.height > _MOST_LISTED:
        say(f"... and {errors.height - _MOST_LISTED:,} more rows with errors.", error=True)
    if output_format is Format.json:
        from ..api import fleet_record

        sys.stdout.write(fleet_record(audited).to_json())
    else:
        say([*_fleet_lines(audited), *([f"Wrote {', '.join(map(str, outputs))}"] if outputs else [])])
    raise typer.Exit(
        EXIT["error"] if audited.problems else _worst_status({key for key, count in audited.tally.items() if count})
    )


def _standing(standing: "Standing | None", display: "Display") -> str:
    from ..report.figures import ratio

    if standing is None:
        return "absent"
    if standing.status == "ok":
        return standing.text or display.quantity(standing.value, standing.unit)
    words = (standing.status, ratio(standing.utilization, standing.status != "pass"), "(advisory)" * standing.advisory)
    return " ".join(filter(None, words))


def _tank_lines(found: "Difference", display: "Display") -> list[str]:
    from ..report.figures import placed_id

    lines = [
        f"{found.tank}: {found.verdict_before} under {', '.join(found.codes)};",
        f"{found.verdict_after} under {', '.join(found.against)}.",
    ]
    for heading, is_check in (("Checks that change:", True), ("Values that change:", False)):
        changes = [change for change in found.changes if change.check == is_check]
        changes.sort(key=lambda each: bool(each.before and each.after and each.before.status == each.after.status))
        rows = [
            (
                f"  {placed_id(change.id, change.at)}",
                f"{_standing(change.before, display)} -> {_standing(change.after, display)}",
                f"because of {', '.join(change.causes)}" if change.causes != (change.id,) else "this rule differs",
            )
            for change in changes
        ]
        lines += [heading, *columns(rows)] if rows else []
    lines += [] if found.changes else ["No value or verdict changes."]
    return lines + ([f"{found.renumbered} results change only their clause's number."] if found.renumbered else [])


def _register_rows(found: "FleetDifference") -> list[tuple[str | None, ...]]:
    from ..report.figures import ratio

    def shown(value: float | None) -> str:
        return ratio(value, value is not None and value > 1) or "none"

    return [
        (
            tank.tank,
            tank.verdict_before,
            tank.verdict_after,
            "; ".join(f"{each.id} {shown(each.before)} -> {shown(each.after)}" for each in tank.changes),
            "; ".join(dict.fromkeys(cause for each in tank.changes for cause in each.causes)),
            tank.message,
        )
        for tank in sorted(found.tanks, key=lambda tank: tank.verdict_before == tank.verdict_after)
    ]


def _register_lines(found: "FleetDifference") -> list[str]:
    turned = sum(tank.verdict_before != tank.verdict_after for tank in found.tanks)
    lines = [f"Of {found.audited:,} tanks, {turned:,} change their verdict under {', '.join(found.against)}."]
    rows = _register_rows(found)
    for tank, before, after, changes, causes, message in rows[: 3 * _MOST_LISTED]:
        remark = (message or "")[:150] if after in ("error", "incomplete") else ""
        lines.append(f"  {tank}: {before} -> {after}. {remark}".rstrip())
        lines += [f"      {text[:300]}" for text in (changes, causes and f"because of {causes}") if text]
    more = len(rows) - 3 * _MOST_LISTED
    return lines + ([f"  ... and {more:,} more; -o FILE.csv lists them all."] if more > 0 else [])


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
    units: UnitsOption = None,
    output_format: FormatOption = Format.text,
) -> None:
    """Show the values and verdicts that change under other rules. The exit status is that of the other rules."""
    from ..api import compare_with, is_register
    from ..audit.compare import Difference
    from ..output import check_outputs, write
    from ..report.figures import Display

    check_outputs(
        [output] if output else [], (".json", ".csv") if is_register(source) else (".json",), [source, defaults]
    )
    options = options_of(codes, rules, only, settings, units)
    with progress_bar() as progress:
        found = compare_with(source, against, options, defaults, progress)
    if isinstance(found, Difference):
        lines, status = _tank_lines(found, Display(found.units)), EXIT[found.verdict_after]
    else:
        warn(found.warnings)
        say(found.problems, error=True)
        lines, status = _register_lines(found), EXIT["error"] if found.problems else _worst_status({*found.verdicts})
    if output and output.suffix.lower() == ".json":
        write(output, found.to_json())
    elif output and not isinstance(found, Difference):
        from ..register.write import write_rows

        write_rows(
            output, ["tank", "verdict_before", "verdict_after", "changes", "causes", "message"], _register_rows(found)
        )
    if output_format is Format.json:
        sys.stdout.write(found.to_json())
    else:
        say(lines)
    raise typer.Exit(status)
