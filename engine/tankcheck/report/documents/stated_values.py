"""The section that sets the designer's stated values beside ours."""

from ..overview.summary import stated_finding
from .blocks import BlockColumn, ContentBlock, NoteBlock, ReportData, TableBlock

_COLUMNS = (
    BlockColumn("Value"),
    BlockColumn("Stated", is_number=True),
    BlockColumn("Ours", is_number=True),
    BlockColumn("From stated values", is_number=True),
    BlockColumn("Finding"),
)


def stated_values(data: ReportData) -> list[ContentBlock]:
    rows = stated_rows(data)
    if not rows:
        return []
    return [NoteBlock(stated_note(data)), TableBlock(_COLUMNS, rows)]


def stated_note(data: ReportData) -> str:
    percent = data.findings.record.stated_tolerance * 100
    return (
        f"A stated value differs if it is more than {percent:g}% from ours. "
        "It only inherits its error if its own rule gives it from the stated values that come before it."
    )


def stated_rows(data: ReportData) -> list[tuple[str, ...]]:
    rows: list[tuple[str, ...]] = []
    for comparison in data.findings.record.stated:
        title = data.findings.plan.rules[comparison.id].title
        if comparison.at:
            title += f", at {comparison.at}"
        values = (comparison.stated, comparison.computed, comparison.from_stated)
        amounts = [data.display.quantity(value, comparison.unit) for value in values]
        rows.append((title, *amounts, stated_finding(comparison)))
    return rows
