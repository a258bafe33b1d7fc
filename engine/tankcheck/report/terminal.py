"""The summary of an audit, in plain text that fits one screen."""

import textwrap

from ..audit.record import Record
from .figures import Display, placed_id, utilization
from .summary import Group, Summary

WIDTH = 110
_SCREEN, _LEAST_ROOM = 21, 10
"""The lists give way to fit one screen, but always keep some lines."""


def _clipped(text: str, width: int = WIDTH) -> str:
    return text if len(text) <= width else f"{text[: width - 3]}..."


def _wrapped(text: str) -> list[str]:
    return textwrap.wrap(text, WIDTH, subsequent_indent="    ", break_on_hyphens=False)


def _check_line(group: Group, detail: str = "") -> str:
    result = group.worst
    more = f" (+{len(group.results) - 1})" if group.results[1:] else ""
    clause = f"{result.clause}; borrowed" if result.borrowed else result.clause
    return f"  {utilization(result):>6}  {placed_id(result.id, result.at)}{more}  [{clause}]  {detail}"


def summary_lines(record: Record) -> list[str]:
    summary, display = Summary(record), Display(record.units)
    # Whatever says what the verdict means is wrapped, and never clipped.
    lines = _wrapped(f"{_clipped(record.tank, WIDTH // 2)}: {summary.scoped_headline}")
    widest = max((len(title) for title, _, _ in summary.answers), default=0) + 1
    for title, value, at in summary.answers:
        lines += _wrapped(f"  {title + ':':{widest}} {value}{f' ({at})' if at else ''}")
    # Failures need the room, and an assumption cannot make one look safe.
    has_failed = record.verdict == "fail"
    assumed = "" if has_failed else " ".join(summary.shown_assumptions)
    for line in (*summary.scope.exclusions, record.to_complete, assumed, f"Rules: {', '.join(record.codes)}"):
        lines += _wrapped(line)
    lines += [summary.counts] if summary.counts else []
    if (governing := record.governing) and not summary.failures:
        lines += ["Governing check:", _check_line(Group((governing,)), governing.title)]
    missing = textwrap.wrap(", ".join(record.missing), WIDTH - 2, break_on_hyphens=False)
    sections = {
        "Fails:": [_check_line(group, display.outcome(group.worst)) for group in summary.failures],
        "Fails, and is waived:": [
            _check_line(group, group.worst.waiver.reason) for group in summary.waived if group.worst.waiver
        ],
        "Out of range:": [_check_line(group, group.obstacle) for group in summary.out_of_range],
        "Inputs to supply:": [f"  {line}" for line in missing],
        "Advisory, not met or not made:": [
            _check_line(group, group.obstacle or display.outcome(group.worst)) for group in summary.advisories
        ],
        "Designer's values that differ:": [
            f"  {each.id}: stated {display.quantity(each.stated, each.unit)}, "
            f"ours {display.quantity(each.computed, each.unit)} "
            f"({'inherited' if each.inherited else 'wrong in itself'})"
            for each in record.discrepancies
        ],
        "Note:": [f"  {line}" for line in (summary.notes if has_failed else summary.remarks)],
    }
    shown = {heading: len(body) for heading, body in sections.items() if body}
    room = max(_SCREEN - len(lines), _LEAST_ROOM)
    while sum(shown.values()) + len(shown) > room and max(shown.values()) > 2:
        longer = [heading for heading, count in shown.items() if count > 2]
        # Later lists give way first, so that failures keep the most room.
        shown[longer[-1] if shown[longer[0]] <= room // 2 else longer[0]] -= 1
    for heading, count in shown.items():
        body = sections[heading]
        lines += [
            heading,
            *(
                body
                if count == len(body)
                else [*body[: count - 1], f"  ... {len(body) - count + 1} more lines; see a report"]
            ),
        ]
    lines += [summary.unconfirmed] if summary.unconfirmed else []
    lines.append("A report (-o) lists the assumptions, and what was not checked.")
    return [_clipped(line.rstrip()) for line in lines]
