"""The sections that follow a report's first page.

`SECTIONS` gives their order, titles and levels of detail, and so the contents list, in HTML, Markdown and PDF alike.
To add one, write a builder that returns its blocks, and add a line to `SECTIONS`:

    def _packs(data: ReportData) -> list[ContentBlock]:
        rows = [(pack.code, pack.title) for pack in data.findings.record.packs]
        return [TableBlock([BlockColumn("Code"), BlockColumn("Title")], rows)]

    ReportSection("packs", "Rule packs", _packs),

The kinds of block are in `blocks.py`. A builder of more than a few lines has its own module, like `stated_values.py`.
"""

from collections.abc import Callable
from typing import Literal, NamedTuple, get_args

from ...audit import DECIDED, UNSETTLED
from ..overview.places import brief
from .blocks import Bullet, ContentBlock, CustomBlock, ListBlock, ReportData
from .finding_sections import finding_blocks, photograph_blocks
from .stated_values import stated_values

ReportDetail = Literal["summary", "standard", "full"]
"""What `--detail` chooses, from the shortest to the longest."""


class ReportSection(NamedTuple):
    """One line of the declared list of sections."""

    anchor: str
    """What links to it use. A firm's templates may use it too, so it never changes."""
    title: str
    build: Callable[[ReportData], list[ContentBlock]]
    """Gives its content. With no blocks, the report has no such section."""
    shown_from: ReportDetail = "standard"
    """The shortest report that has it."""
    is_about_failures: bool = False
    """If so, all of it stays when the HTML is filtered to failures."""

    def is_shown_at(self, detail: ReportDetail) -> bool:
        levels = get_args(ReportDetail)
        return levels.index(detail) >= levels.index(self.shown_from)


def _cures(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("cures_of_failures")] if data.summary.failures else []


def _checks(data: ReportData) -> list[ContentBlock]:
    statuses = (result.status for result in data.findings.record.results if result.check and result.judged)
    has_checks = any(status in DECIDED or status in UNSETTLED for status in statuses)
    return [CustomBlock("checks_by_subject")] if has_checks else []


def _inputs(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("inputs")]


def _assumptions(data: ReportData) -> list[ContentBlock]:
    assumptions = data.findings.record.assumptions
    return [ListBlock([Bullet(assumption.text, brief(assumption.at)) for assumption in assumptions])]


def _charts_and_tables(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("charts_and_tables")] if data.findings.tables or data.findings.plots else []


def _calculation(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("calculation")] if data.findings.applying else []


def _interpretations(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("interpretations")] if data.findings.record.interpretations else []


def _not_checked(data: ReportData) -> list[ContentBlock]:
    return [CustomBlock("not_checked")]


SECTIONS = (
    ReportSection(
        "findings", "Findings and recommendations", finding_blocks, shown_from="summary", is_about_failures=True
    ),
    ReportSection("photographs", "Photographs", photograph_blocks),
    ReportSection("cures", "What would cure each failure", _cures, shown_from="summary", is_about_failures=True),
    ReportSection("stated", "The designer's values", stated_values),
    ReportSection("checks", "Checks", _checks, shown_from="summary"),
    ReportSection("inputs", "Inputs", _inputs),
    ReportSection("assumptions", "Assumptions", _assumptions),
    ReportSection("overview", "Charts and tables", _charts_and_tables),
    ReportSection("clauses", "Clauses", _calculation),
    ReportSection("interpretations", "Interpretations", _interpretations),
    ReportSection("not-checked", "Not checked", _not_checked),
)
