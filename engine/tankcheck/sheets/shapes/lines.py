"""One row of a sheet, and the rows about it."""

from collections.abc import Collection, Iterable

from ...reading import CellRange, Sheet
from ..headings.cell_kinds import is_number

Line = dict[int, str]
"""The filled cells of a row, by column, from left to right."""
NumberedLine = tuple[int, Line]
"""A row's number, and its filled cells."""
Place = tuple[int, int]
"""A cell's row and column."""


def first_text(cells: Line) -> str:
    return next(iter(cells.values()))


def has_number(cells: Line) -> bool:
    return any(map(is_number, cells.values()))


def title_in(cells: Line) -> str:
    """A row's text, if it has only one and that is not a number. A merged title stands in each of its cells."""
    if len(set(cells.values())) != 1 or is_number(first_text(cells)):
        return ""
    return first_text(cells)


def without(lines: Iterable[NumberedLine], places: Collection[Place]) -> list[NumberedLine]:
    """Some rows, with some of their cells left out."""
    return [
        (row, {column: text for column, text in cells.items() if (row, column) not in places}) for row, cells in lines
    ]


def is_merged(sheet: Sheet, row: int, column: int) -> bool:
    return sheet.span(row, column) != CellRange(row, column, row, column)


def lines_below(sheet: Sheet, row: int, reach: int) -> list[Line]:
    """Those of the next `reach` rows that hold anything."""
    return [cells for _, cells in sheet.lines(sheet.between(row + 1, row + reach))]


def next_line(sheet: Sheet, row: int, reach: int) -> Line:
    """The first of the next `reach` rows that holds anything."""
    for _, cells in sheet.lines(sheet.between(row + 1, row + reach).head(1)):
        return cells
    return {}


def row_above(sheet: Sheet, row: int) -> int | None:
    """The nearest row above that holds anything."""
    position = int(sheet.rows.searchsorted(row))
    return int(sheet.rows[position - 1]) if position else None


def line_above(sheet: Sheet, row: int) -> Line:
    above = row_above(sheet, row)
    return {} if above is None else sheet.line(above)
