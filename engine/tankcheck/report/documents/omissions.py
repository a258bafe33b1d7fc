"""The lists under "Not checked": everything that a verdict does not cover, and why."""

from ...audit import UNSETTLED, Findings, Record
from ..overview.figures import place_title
from ..overview.groups import grouped
from ..overview.summary import Summary


def omission_lists(findings: Findings, summary: Summary) -> dict[str, list[str]]:
    """The lines under each heading. A heading with none is left out."""
    lists = {
        "Subjects not judged in full": _unjudged_subjects(summary),
        "Checks that could not be made": _unsettled_checks(findings.record),
        "Outside these rules": _outside_the_rules(findings.record),
        "Checks that do not apply": _inapplicable_checks(findings),
    }
    return {heading: lines for heading, lines in lists.items() if lines}


def _unjudged_subjects(summary: Summary) -> list[str]:
    titles_by_reason: dict[str, list[str]] = {}
    for standing in summary.scope.standings:
        if not standing.reason:
            continue
        reason = f"Excluded. {standing.reason}" if standing.subject.state == "excluded" else standing.reason
        titles_by_reason.setdefault(reason, []).append(standing.subject.title)
    return _line_for_each_reason(titles_by_reason)


def _unsettled_checks(record: Record) -> list[str]:
    groups = grouped(result for result in record.results if result.check and result.status in UNSETTLED)
    return [f"{place_title(group.worst)}{group.elsewhere} ({group.worst.clause}). {group.obstacle}" for group in groups]


def _outside_the_rules(record: Record) -> list[str]:
    """Those that arise from this tank's own inputs come first."""
    lines = []
    for omission in sorted(record.not_checked, key=lambda omission: not omission.particular):
        citation = f"{omission.code} {omission.clause}".strip()
        lines.append(f"{omission.text} ({citation})")
    return lines


def _inapplicable_checks(findings: Findings) -> list[str]:
    """The checks that apply at no place."""
    titles_by_reason: dict[str, list[str]] = {}
    for result in findings.record.results:
        if result.check and result.judged and result.id not in findings.applying:
            titles = titles_by_reason.setdefault(result.reason, [])
            title = f"{result.title} ({result.clause})"
            if title not in titles:
                titles.append(title)
    return _line_for_each_reason(titles_by_reason)


def _line_for_each_reason(titles_by_reason: dict[str, list[str]]) -> list[str]:
    return [f"{'; '.join(titles)}. {reason}" for reason, titles in titles_by_reason.items()]
