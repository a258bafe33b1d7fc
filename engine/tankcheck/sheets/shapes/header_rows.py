"""Finds the other rows of a header: those that group its headings, those that divide them, and their units."""

import re

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, has_digit, is_number, is_reading, unit_of
from ..headings.words import DATE, word_set
from .lines import Line, first_text, has_number, is_merged
from .series import could_be_headings, figures_in

_MOST_UPPER_ROWS = 2
_MOST_LOWER_ROWS = 3
_ROWS_TO_UNITS = 6
"""A row of units may come after blank rows, but no further down than this."""
_LETTERS_LIKE_UNITS = ("N", "S", "E", "W", "A", "C", "F")
"""Each could be a unit, but is as likely a point of the compass or a class."""


def _is_sure_unit(kinds: CellKinds, text: str, heading: str) -> bool:
    if unit_of(text) in ("", "-") or kinds.key(heading):
        return False
    return text not in _LETTERS_LIKE_UNITS and not kinds.describes(text)


def is_units_row(kinds: CellKinds, cells: Line, header: Line) -> bool:
    """Whether half of a row or more is units, one of them beyond doubt, with no number and no record's name.

    | Tank | Diameter | S.G. |
    |      | ft       | -    |  <- units
    """
    if has_number(cells):
        return False
    if any(kinds.key(header.get(column, "")) and has_digit(text) for column, text in cells.items()):
        return False
    if not any(_is_sure_unit(kinds, text, header.get(column, "")) for column, text in cells.items()):
        return False
    units = [text for text in cells.values() if unit_of(text)]
    return 2 * len(units) >= len(cells)


def _is_lower_row(sheet: Sheet, kinds: CellKinds, header_row: int, row: int, cells: Line) -> bool:
    """Whether a row divides the headings above it. It has nothing of its own where a record has its name.

    | Tank | Course 1           | Shell    |
    |      | Height | Thickness | Material |  <- a lower row
    """
    header = sheet.line(header_row)
    own = {column: text for column, text in cells.items() if sheet.span(row, column).top == row}
    if not own or min(own) == min(header) or any(kinds.key(header.get(column, "")) for column in own):
        return False
    is_merged_with_header = len(own) < len(cells)
    if is_merged_with_header:
        return True
    if not could_be_headings(figures_in(sheet, row, own)):
        return False

    shares_heading = any(column not in header or sheet.span(header_row, column).right > column for column in own)
    if has_number(own):
        return shares_heading and all(is_reading(kinds.phrases(text)[0]) for text in own.values())
    return shares_heading or any(kinds.is_known(f"{header[column]} {text}") for column, text in own.items())


def _groups_from_first_column(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, column: int) -> bool:
    """Whether a row that starts over the header's first column groups headings. A title or a label starts there too.

    | General data    | Roof     |  <- groups          | Client: | Example  |  <- does not
    | Tank | Diameter | Material |                     | Tank    | Diameter |
    """
    text = cells[column]
    if len(set(cells.values())) == 1 or text.endswith(":") or kinds.key(text):
        return False
    span = sheet.span(row, column)
    is_general = kinds.lexicon.phrases(text)[0].words <= word_set("general")
    names_part = any(kinds.section_in(cells[other]) for other in cells if other > column)
    return span.right > span.left or is_general or names_part


def _groups_later_columns(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, header: Line) -> bool:
    """Whether a row that leaves the header's first column alone is merged, is plain words, or adds to a heading.

    |      | Bottom plate |  <- groups          |      | Printed: | 2024-06-01 |  <- does not
    | Tank | Material     |                     | Tank | Diameter | Material   |
    """
    if any(is_merged(sheet, row, column) for column in cells):
        return True
    is_plain_words = not has_number(cells) and not any(":" in text for text in cells.values())
    if is_plain_words and cells.keys() <= header.keys():
        return True
    return any(_adds_to_heading(kinds, text, header.get(column, "")) for column, text in cells.items())


def _adds_to_heading(kinds: CellKinds, text: str, heading: str) -> bool:
    is_over_unit = bool(heading and unit_of(heading))
    return is_over_unit or bool(kinds.section_in(text)) or kinds.is_known(f"{text} {heading}")


def _is_upper_row(sheet: Sheet, kinds: CellKinds, row: int, header: Line) -> bool:
    """Whether a row groups the headings under it, and is not a title, a record, or a label with its value."""
    cells = sheet.line(row)
    if not cells or not could_be_headings(figures_in(sheet, row, cells)):
        return False
    if is_number(first_text(cells)) and not re.search(DATE, first_text(cells)):
        return False
    first_column = min(header)
    if first_column in cells and sheet.span(row, first_column).bottom == row:
        return _groups_from_first_column(sheet, kinds, row, cells, first_column)
    return _groups_later_columns(sheet, kinds, row, cells, header)


def header_rows(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, last_taken: int) -> list[int]:
    """All the rows of the header that `row` is in. None is at or above `last_taken`.

    |      | Shell              |  <- an upper row
    | Tank | Course 1           |  <- `row`
    |      | Height | Thickness |  <- a lower row
    |      | ft     | in        |  <- the units, which end it
    """
    rows = [row]
    for above in range(row - 1, max(last_taken, row - 1 - _MOST_UPPER_ROWS), -1):
        if not _is_upper_row(sheet, kinds, above, cells):
            break
        rows.insert(0, above)
    for below, line in sheet.lines(sheet.between(row + 1, row + _ROWS_TO_UNITS).head(_MOST_LOWER_ROWS)):
        if is_units_row(kinds, line, cells):
            return [*rows, below]
        if below != rows[-1] + 1 or not _is_lower_row(sheet, kinds, row, below, line):
            break
        rows.append(below)
    return rows
