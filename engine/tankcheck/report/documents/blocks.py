"""What a section of a report is made of, in terms that HTML, Markdown and PDF share.

Each kind of block names the macro that lays it out, which `reports/sections.*.j2` have for each format. All text is
plain, and is escaped when it is printed.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from ...audit import Findings
from ..overview.figures import Display
from ..overview.summary import Summary


class ReportData(NamedTuple):
    """What a section's builder makes its blocks from."""

    findings: Findings
    """The record, the plan, and all else that the audit found."""
    summary: Summary
    display: Display
    """Words a quantity in the reader's units."""


@dataclass(frozen=True)
class NoteBlock:
    """A paragraph in small type, such as the key to a table."""

    macro: ClassVar[str] = "note"
    text: str


class Bullet(NamedTuple):
    text: str
    aside: str = ""
    """Follows the text, in brackets and in small type."""


@dataclass(frozen=True)
class ListBlock:
    """A list with bullets. An empty one is printed as "None."."""

    macro: ClassVar[str] = "bullet_list"
    bullets: Sequence[Bullet]


class BlockColumn(NamedTuple):
    heading: str
    is_number: bool = False
    """Numbers are set to the right, and words to the left."""
    is_brief: bool = False
    """In a PDF, it takes only the width of its words, and leaves the rest to the columns that wrap."""


@dataclass(frozen=True)
class TableBlock:
    """A table of text. Each row has a cell for each column."""

    macro: ClassVar[str] = "plain_table"
    columns: Sequence[BlockColumn]
    rows: Sequence[Sequence[str]]

    def __post_init__(self) -> None:
        # Typst fills a table cell by cell, so one short row would move every later figure to another column.
        for row in self.rows:
            if len(row) != len(self.columns):
                raise ValueError(f"A row has {len(row)} cells, but its table has {len(self.columns)} columns.")


@dataclass(frozen=True)
class CustomBlock:
    """Content that each format lays out in its own way, with a macro that reads the `View`."""

    macro: str


ContentBlock = NoteBlock | ListBlock | TableBlock | CustomBlock
