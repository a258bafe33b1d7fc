"""The summary of an audit, in plain text that fits one screen."""

import textwrap

from ...audit import Comparison
from ..overview.figures import Display, placed_id, utilization
from ..overview.groups import ResultGroup
from ..overview.summary import Summary
from .lines import clipped

WIDTH = 110
_SCREEN_LINES = 21
_LEAST_LINES_FOR_LISTS = 10
"""The lists give way to fit one screen, but always keep some lines."""
_SHORTEST_LIST = 2
"""One entry, and the line that counts the rest."""


def summary_lines(summary: Summary) -> list[str]:
    lines = _verdict_lines(summary)
    room = max(_SCREEN_LINES - len(lines), _LEAST_LINES_FOR_LISTS)
    lists = _lists(summary)
    lists["Note:"] = _note_lines(summary, room - len(fitted_lists(lists, room)) - 1)
    lines += fitted_lists(lists, room)
    if summary.unconfirmed:
        lines.append(summary.unconfirmed)
    lines.append("A report (-o) lists the assumptions, and what was not checked.")
    return [clipped(line.rstrip(), WIDTH) for line in lines]


def fitted_lists(lists: dict[str, list[str]], room: int) -> list[str]:
    """Each list that is not empty under its heading, shortened until together they take no more lines than `room`.

    Later lists give way first, so that failures keep the most room, but the first gives way while it takes more than
    half. No list is dropped, so they may still not fit.
    """
    lengths = {heading: len(entries) for heading, entries in lists.items() if entries}
    while sum(lengths.values()) + len(lengths) > room:
        can_shorten = [heading for heading, length in lengths.items() if length > _SHORTEST_LIST]
        if not can_shorten:
            break
        if lengths[can_shorten[0]] > room // 2:
            lengths[can_shorten[0]] -= 1
        else:
            lengths[can_shorten[-1]] -= 1

    lines = []
    for heading, length in lengths.items():
        lines.append(heading)
        lines += _shortened(lists[heading], length)
    return lines


def _shortened(entries: list[str], length: int) -> list[str]:
    if len(entries) == length:
        return entries
    kept = entries[: length - 1]
    return [*kept, f"  ... {len(entries) - len(kept)} more lines; see a report"]


def _verdict_lines(summary: Summary) -> list[str]:
    """The verdict and whatever says what it means, which is wrapped and never clipped."""
    record = summary.record
    paragraphs = [
        f"{clipped(record.tank, WIDTH // 2)}: {summary.scoped_headline}",
        *summary.date_notes,
        *_answer_lines(summary),
        *summary.scope.exclusions,
        record.to_complete,
        "" if _has_failed(summary) else " ".join(summary.shown_assumptions),
        f"Rules: {', '.join(record.codes)}",
    ]
    lines = []
    for paragraph in paragraphs:
        lines += textwrap.wrap(paragraph, WIDTH, subsequent_indent="    ", break_on_hyphens=False)
    if summary.counts:
        lines.append(summary.counts)
    if record.governing and not summary.failures:
        lines.append("Governing check:")
        lines.append(_check_line(ResultGroup((record.governing,)), record.governing.title))
    return lines


def _has_failed(summary: Summary) -> bool:
    """Failures need the room, and an assumption cannot make one look safe. So it then stands among the notes."""
    return summary.record.verdict == "fail"


def _note_lines(summary: Summary, room: int) -> list[str]:
    """A note often ends with what to do, so they are given whole if there is room, and otherwise a line each."""
    notes = summary.shown_assumptions + summary.remarks if _has_failed(summary) else summary.remarks
    whole = []
    for note in notes:
        whole += textwrap.wrap(note, WIDTH, initial_indent="  ", subsequent_indent="    ", break_on_hyphens=False)
    return whole if len(whole) <= room else [f"  {note}" for note in notes]


def _answer_lines(summary: Summary) -> list[str]:
    """The headline results, with their values in a column."""
    answers = summary.answers
    label_width = max((len(f"{title}:") for title, _, _ in answers), default=0)
    lines = []
    for title, value, place in answers:
        label = f"{title}:".ljust(label_width)
        lines.append(f"  {label} {value} ({place})" if place else f"  {label} {value}")
    return lines


def _lists(summary: Summary) -> dict[str, list[str]]:
    """The lines under each heading, with the most important heading first."""
    record = summary.record
    display = Display(record.units)
    missing = textwrap.wrap(", ".join(record.missing), WIDTH - 2, break_on_hyphens=False)
    return {
        "Fails:": [_check_line(group, display.outcome(group.worst)) for group in summary.failures],
        "Fails, and is waived:": [
            _check_line(group, group.worst.waiver.reason) for group in summary.waived if group.worst.waiver
        ],
        "Out of range:": [_check_line(group, group.obstacle) for group in summary.out_of_range],
        "Inputs to supply:": [f"  {line}" for line in missing],
        "Advisory, not met or not made:": [
            _check_line(group, group.obstacle or display.outcome(group.worst)) for group in summary.advisories
        ],
        "Designer's values that differ:": [_discrepancy_line(stated, display) for stated in record.discrepancies],
    }


def _check_line(group: ResultGroup, detail: str) -> str:
    result = group.worst
    name = placed_id(result.id, result.at)
    if other_places := len(group.results) - 1:
        name += f" (+{other_places})"
    clause = f"{result.clause}; borrowed" if result.borrowed else result.clause
    return f"  {utilization(result):>6}  {name}  [{clause}]  {detail}"


def _discrepancy_line(comparison: Comparison, display: Display) -> str:
    stated = display.quantity(comparison.stated, comparison.unit)
    computed = display.quantity(comparison.computed, comparison.unit)
    cause = "inherited" if comparison.inherited else "wrong in itself"
    return f"  {comparison.id}: stated {stated}, ours {computed} ({cause})"
