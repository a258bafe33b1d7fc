"""The sections of what an inspector saw: the numbered findings, and their photographs."""

import base64
import itertools
from collections.abc import Iterator
from typing import NamedTuple

from markupsafe import Markup

from ...audit import FindingField, FindingItem, Findings, ListedFindings
from ..overview.figures import Display
from .blocks import BlockColumn, Bullet, ContentBlock, CustomBlock, ListBlock, NoteBlock, ReportData, TableBlock

_OPEN_STATUSES = {
    "pass": "Open",
    "fail": "Open. It fails the tank.",
    "waived": "Open. It fails, and is waived.",
    "missing-input": "Open. It lacks an input.",
}
_NOT_JUDGED = "Open. It is not judged."
_LONGEST_BRIEF_CELL = 21


class CaptionedPhotograph(NamedTuple):
    caption: str
    jpeg: bytes

    @property
    def data_url(self) -> Markup:
        return Markup(f"data:image/jpeg;base64,{base64.b64encode(self.jpeg).decode()}")


def _status(item: FindingItem) -> str:
    status = item.check.status if item.check else ""
    if item.closed and status in ("pass", ""):
        return f"Closed on {item.closed}"
    return _OPEN_STATUSES.get(status, _NOT_JUDGED)


def _cell(field: FindingField, display: Display) -> str:
    text = display.quantity(field.value, field.unit)
    return f"{text} (assumed)" if field.is_assumed else text


def _table(listed: ListedFindings, numbers: Iterator[int], display: Display) -> TableBlock:
    rows = []
    for item in listed.items:
        cells = [_cell(field, display) for field in item.fields]
        rows.append((str(next(numbers)), item.name, *cells, _status(item)))
    columns = []
    for index, heading in enumerate(["No.", "Reference", *listed.layout.columns, "Status"]):
        longest = max(len(row[index]) for row in rows)
        columns.append(BlockColumn(heading, is_brief=longest <= _LONGEST_BRIEF_CELL))
    return TableBlock(columns, rows)


def finding_blocks(data: ReportData) -> list[ContentBlock]:
    blocks: list[ContentBlock] = []
    numbers = itertools.count(1)
    for listed in data.findings.listed_findings:
        if listed.reported_by:
            blocks.append(ListBlock([Bullet(f"{label}: {value}") for label, value in listed.reported_by.items()]))
        if listed.items:
            blocks.append(_table(listed, numbers, data.display))
        else:
            blocks.append(NoteBlock("No findings were supplied."))
    return blocks


def photograph_blocks(data: ReportData) -> list[ContentBlock]:
    """No file is opened here, so a report that does not show the section needs none."""
    return [CustomBlock("photographs")] if data.findings.has_photographs else []


def captioned_photographs(findings: Findings) -> list[CaptionedPhotograph]:
    captioned = []
    for number, photograph in enumerate(findings.photographs, 1):
        finding = photograph.finding
        caption = f"Photograph {number}, of finding No. {photograph.number} ({finding.name}). {finding.description}"
        captioned.append(CaptionedPhotograph(caption.strip(), photograph.jpeg))
    return captioned
