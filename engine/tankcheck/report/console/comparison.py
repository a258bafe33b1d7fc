"""What changes for one tank under other rules, in plain text."""

from collections.abc import Sequence
from typing import NamedTuple

from ...audit import Change, ComparedResult, Difference, Side
from ..overview.figures import Display, placed_id, ratio


class HeadedRows(NamedTuple):
    """A line of text, and any rows to set in columns under it."""

    heading: str
    rows: Sequence[tuple[str, ...]] = ()


def comparison_tables(difference: Difference) -> list[HeadedRows]:
    """Unrelated standards share no check, so they are set side by side instead of change by change."""
    display = Display(difference.units)
    verdicts = [
        HeadedRows(f"{difference.tank}: {difference.verdict_before} under {', '.join(difference.codes)};"),
        HeadedRows(f"{difference.verdict_after} under {', '.join(difference.against)}."),
    ]
    if not difference.related and difference.subjects:
        return verdicts + _side_by_side(difference, display)
    return verdicts + _change_by_change(difference, display)


def _side_by_side(difference: Difference, display: Display) -> list[HeadedRows]:
    subject_rows = [("", difference.codes[0], difference.against[0])]
    for change in difference.subjects:
        subject_rows.append((f"  {change.subject}", _subject_text(change.before), _subject_text(change.after)))
    tables = [HeadedRows("Each subject, at its worst check:", subject_rows)]

    failure_rows = []
    for change_of_result in difference.changes:
        for result in (change_of_result.before, change_of_result.after):
            if result and result.status == "fail" and not result.advisory:
                failure_rows.append(_change_cells(change_of_result, display))
    if failure_rows:
        tables.append(HeadedRows("Checks that fail under one of them:", failure_rows))
    return tables


def _change_by_change(difference: Difference, display: Display) -> list[HeadedRows]:
    new_statuses_first = sorted(difference.changes, key=_keeps_status)
    check_rows = [_change_row(change, display) for change in new_statuses_first if change.check]
    value_rows = [_change_row(change, display) for change in new_statuses_first if not change.check]
    tables = []
    if check_rows:
        tables.append(HeadedRows("Checks that change:", check_rows))
    if value_rows:
        tables.append(HeadedRows("Values that change:", value_rows))
    if not difference.changes:
        tables.append(HeadedRows("No value or verdict changes."))
    if difference.renumbered == 1:
        tables.append(HeadedRows("1 result changes only its clause's number."))
    elif difference.renumbered:
        tables.append(HeadedRows(f"{difference.renumbered:,} results change only their clause's number."))
    return tables


def _keeps_status(change: Change) -> bool:
    return change.before is not None and change.after is not None and change.before.status == change.after.status


def _change_row(change: Change, display: Display) -> tuple[str, ...]:
    cause = "this rule differs" if change.causes == (change.id,) else f"because of {', '.join(change.causes)}"
    return *_change_cells(change, display), cause


def _change_cells(change: Change, display: Display) -> tuple[str, str]:
    before = _result_text(change.before, display)
    after = _result_text(change.after, display)
    return f"  {placed_id(change.id, change.at)}", f"{before} -> {after}"


def _result_text(result: ComparedResult | None, display: Display) -> str:
    if result is None:
        return "absent"
    if result.status == "ok":
        return result.text or display.quantity(result.value, result.unit)
    text: str = result.status
    if utilization := ratio(result.utilization, result.status != "pass"):
        text += f" {utilization}"
    if result.advisory:
        text += " (advisory)"
    return text


def _subject_text(side: Side | None) -> str:
    """A subject's worst check under one standard, or its state if it has none."""
    if side is None:
        return "-"
    if side.id is None:
        return side.state.replace("-", " ")
    text = f"{side.status}, in part" if side.open else f"{side.status}"
    if utilization := ratio(side.utilization, side.status != "pass"):
        text += f" {utilization}"
    # Among passes with no utilization, none is worse than another.
    if side.utilization is not None or side.status != "pass":
        text += f" {placed_id(side.id, side.at)}"
    return text
