"""Cuts a sheet from top to bottom: at each header, and where labels and values follow a table."""

from collections.abc import Iterator
from dataclasses import dataclass

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, course_in, has_digit, is_note
from ..headings.finding_words import heads_findings
from .header_rows import header_rows
from .headers import is_header
from .lines import Line, first_text, has_number, line_above, row_above, title_in
from .measurements import has_readings_under, is_record
from .odd_rows import odd_rows

_FEWEST_COLUMNS_WITH_TITLES = 3
"""In a narrower table, a cell alone in its row may well be a record."""


@dataclass(frozen=True)
class RowBand:
    """Some rows of a sheet, which go on until the next band starts."""

    first_row: int
    header: tuple[int, ...] = ()
    """The rows of its header. Loose rows, such as titles or labels and values, have none."""


def _starts_with_label(kinds: CellKinds, cells: Line, header: Line, set_apart: bool) -> bool:
    """Whether a row under a table starts with a label, where the table has a record's name.

    | Course        | Thickness |
    | 1             | 0.31      |
    | Diameter (ft) | 52        |  <- a label
    """
    column, text = next(iter(cells.items()))
    if len(set(cells.values())) == 1:
        return False
    if column in header and not kinds.key(header[column]):
        is_label = set_apart and text.endswith(":")
    elif set_apart:
        is_label = text.endswith(":") or kinds.describes(text) or (not has_digit(text) and kinds.is_label(text))
    else:
        is_label = text.endswith(":") or (" " in text and not has_digit(text) and kinds.is_label(text))
    return is_label and course_in(text) is None and not is_note(text)


def _is_header_of_findings(sheet: Sheet, kinds: CellKinds, row: int, cells: Line) -> bool:
    if len(cells) == 1 or has_number(cells):
        return False
    above = line_above(sheet, row)
    return heads_findings(kinds, cells.values(), [sheet.name, title_in(above) if above else ""])


def _goes_on_with_findings(kinds: CellKinds, cells: Line, set_apart: bool) -> bool:
    """A finding is mostly words, which may be headings too. So only a gap, and then a label or a header, ends them.

    | Component  | Type      | Description |
    |            |           |             |
    | Nozzle     | leak      | At its neck |  <- goes on
    |            |           |             |
    | Inspector: | Example   |             |  <- does not
    | Course     | Thickness |             |  <- nor does this
    """
    if not set_apart:
        return True
    is_all_headings = len(set(cells.values())) > 1 and all(map(kinds.is_known, cells.values()))
    return not is_all_headings and not first_text(cells).endswith(":")


def _follows_gap(sheet: Sheet, row: int) -> bool:
    return row_above(sheet, row) != row - 1


def bands_of(sheet: Sheet, kinds: CellKinds) -> Iterator[RowBand]:
    """A sheet's bands in order. The first is of loose rows, and may be empty.

    | Client:       | Example   |  <- loose rows
    |               |           |
    | Course        | Thickness |  <- a table
    | 1             | 0.31      |
    |               |           |
    | Diameter (ft) | 52        |  <- loose rows
    """
    yield RowBand(0)
    if kinds.map.layout not in (None, "rows"):
        return

    header: Line = {}  # that of the table which is still open
    last_taken = 0
    if mapped := tuple(sorted(kinds.map.header)):
        yield RowBand(mapped[0], mapped)
        header = sheet.line(mapped[-1])
        last_taken = mapped[-1]

    title_row = None
    is_in_findings = False
    for row, cells in sheet.lines(odd_rows(sheet, kinds)):
        if row <= last_taken:
            continue
        set_apart = not header or title_row == row - 1 or _follows_gap(sheet, row)
        if (set_apart or cells == header) and _is_header_of_findings(sheet, kinds, row, cells):
            yield RowBand(row, (row,))
            header = cells
            is_in_findings = True
            last_taken = row
            continue
        if is_in_findings and _goes_on_with_findings(kinds, cells, set_apart):
            title_row = row if set_apart and title_in(cells) else title_row
            continue
        could_be_header = not is_record(sheet, kinds, row, cells, header, set_apart)
        if could_be_header and is_header(sheet, kinds, row, cells, set_apart):
            rows = header_rows(sheet, kinds, row, cells, last_taken)
            yield RowBand(rows[0], tuple(rows))
            header = cells
            is_in_findings = False
            last_taken = rows[-1]
        elif header and _starts_with_label(kinds, cells, header, set_apart):
            if not has_readings_under(sheet, kinds, row, cells, header):
                yield RowBand(row)
                header = {}
                is_in_findings = False
                last_taken = row - 1
        elif title_in(cells) and (set_apart or len(header) >= _FEWEST_COLUMNS_WITH_TITLES):
            title_row = row
