"""A sheet as text cells with addresses, whatever kind of file held it. Rows count from 1, and columns from 0."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..errors import InputError, Problem
from .quantities import SURE_COMMA, SURE_POINT, Mark, mark_of

MOST_ROWS = 2_000_000
MOST_BYTES = 1_000_000_000
MOST_COLUMNS = 16_384
MOST_CELLS = 200_000_000
ABSENT_MARKS = ("", "-", "--", "–", "—", "n/a", "na", "n.a.")
"""What people type in a cell to say that it has no value."""
UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula that was saved without its result."""
ERROR_VALUE = r"^(?:#[A-Z][A-Z/0_]+[!?]?|Err:\d+)$"
"""A pattern for #DIV/0! and the like."""
NUMBER_START = r"^[-+−]?[.,]?\d|^[¼-¾⅐-⅞]|^[⁰¹²³⁴-⁹]+[/⁄∕\d]"
"""A pattern for a cell that starts with a number."""
_ALPHABET = 26


class CellRange(NamedTuple):
    """A rectangle of cells, with all four edges included. B3:C4 is `CellRange(3, 1, 4, 2)`."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True, eq=False)
class Sheet:
    """One worksheet, or one text file, with every cell as text and nothing yet known of its meaning.

    Only the rows and columns in use are kept, under their numbers in the file. A sheet with Tank in B3 and T-1 in B5
    has these `cells`:

        row  "1"
        3    "Tank"
        5    "T-1"

    A number is text to 15 figures, unless its format makes it a date, a percentage or the like. An error value keeps
    its name, such as #REF!. A merged cell's text stands in every cell that it spans. Raised and lowered text is in
    Unicode's characters, as in 6¹, and the struck part of a cell is left out.
    """

    file: str
    name: str
    """Empty for a text file."""
    cells: pl.DataFrame
    """`row`, in rising order, then a column of trimmed text, or null, under the index of each column."""
    mark: Mark | None
    """The decimal mark of the numbers that are stored as text. None where only the columns that are read can tell."""
    merged: Sequence[CellRange] = ()
    hidden: bool = False
    separator: str = ""
    """What parts the cells of a text file."""
    lengths: pl.Series | None = None
    """How many cells each line of a text file has, if they differ."""
    warnings: Sequence[str] = ()
    numbers: pl.DataFrame | None = None
    """Some columns of `cells` as plain numbers or null, if they were cast while the program had a core to spare."""

    @functools.cached_property
    def columns(self) -> list[int]:
        """The indices of the columns in use."""
        return [int(name) for name in self.cells.columns[1:]]

    @functools.cached_property
    def rows(self) -> NDArray[np.int64]:
        """The numbers of the rows in use."""
        return self.cells["row"].to_numpy()

    @functools.cached_property
    def _spans_by_column(self) -> dict[int, list[CellRange]]:
        spans = defaultdict(list)
        for span in self.merged:
            for column in self.columns:
                if span.left <= column <= span.right:
                    spans[column].append(span)
        return spans

    def span(self, row: int, column: int) -> CellRange:
        """The merged range that a cell lies in, or else the cell alone."""
        for span in self._spans_by_column.get(column, ()):
            if span.top <= row <= span.bottom:
                return span
        return CellRange(row, column, row, column)

    def between(self, first: int, last: int) -> pl.DataFrame:
        """The rows of `cells` from `first` to `last`, both included."""
        start, end = self.rows.searchsorted([first, last + 1]).tolist()
        return self.cells.slice(start, max(end - start, 0))

    def numbers_in(self, column: str, rows: pl.Series) -> pl.Series | None:
        """Some rows of a column of `numbers`, if it is there and the rows follow one another."""
        if self.numbers is None or column not in self.numbers.columns or rows.is_empty():
            return None
        start = self.numbers["row"].search_sorted(rows[0])
        if not self.numbers["row"].slice(start, len(rows)).equals(rows):
            return None
        return self.numbers[column].slice(start, len(rows))

    def lines(self, frame: pl.DataFrame) -> Iterator[tuple[int, dict[int, str]]]:
        """For each row of a slice of `cells`, its number and its filled cells by column."""
        for row, *cells in frame.iter_rows():
            yield row, {column: text for column, text in zip(self.columns, cells, strict=True) if text is not None}

    def line(self, row: int) -> dict[int, str]:
        """One row's filled cells, by column."""
        for _, cells in self.lines(self.between(row, row)):
            return cells
        return {}

    def mark_for(self, columns: Iterable[pl.Series]) -> Mark:
        """The decimal mark to read by, given the columns that hold numbers."""
        mark = self.mark or mark_in(columns)
        # Semicolons come from places that write a thousand as 1.000, so a lone point there proves nothing.
        if mark == "unknown" and self.separator == ";":
            return "mixed"
        return mark


def letters(column: int) -> str:
    """A column's name: A for 0, and AA for 26."""
    name = ""
    remaining = column + 1
    while remaining:
        remaining, letter = divmod(remaining - 1, _ALPHABET)
        name = chr(ord("A") + letter) + name
    return name


@functools.cache
def column_of(name: str) -> int:
    """The inverse of `letters`."""
    number = 0
    for letter in name.upper():
        number = _ALPHABET * number + ord(letter) - ord("A") + 1
    return number - 1


def address(sheet: str, column: int, row: int) -> str:
    """A cell's place for a message: "sheet Shell, row 3, column B (B3)"."""
    cell = f"row {row}, column {letters(column)} ({letters(column)}{row})"
    return f"sheet {sheet}, {cell}" if sheet else cell


def starts_like_number(cells: pl.Series) -> pl.Series:
    """Whether each cell starts as a number does. An empty one does not."""
    # The least and the greatest text settle a column of plain numbers or of plain names, with no search.
    least = str(cells.min())
    greatest = str(cells.max())
    if least >= "0" and greatest < ":":
        return cells.is_not_null()
    if least >= "A" and greatest <= "z":
        return pl.Series([False]).new_from_index(0, len(cells))
    return cells.str.contains(NUMBER_START).fill_null(False)


def present(cells: pl.Series) -> pl.Series:
    """The cells, with null for each mark that means absent."""
    if cells.null_count() == len(cells):
        return cells
    # No mark sorts between these two, as all plain numbers do, so most columns need no search.
    if "." <= str(cells.min()) <= str(cells.max()) < "N":
        return cells
    marks = [*ABSENT_MARKS, *map(str.upper, ABSENT_MARKS), "N/a"]
    absent = cells.is_in(marks).fill_null(False)
    return cells.set(absent, None) if absent.any() else cells


def mark_in(columns: Iterable[pl.Series]) -> Mark:
    """The decimal mark that the numbers among these cells use."""
    no_texts = pl.Series([], dtype=pl.String)  # Polars cannot join nothing
    texts = pl.concat([no_texts, *(cells.unique() for cells in columns)])
    numbers = texts.filter(texts.str.contains(NUMBER_START))
    return mark_of(point=numbers.str.contains(SURE_POINT).any(), comma=numbers.str.contains(SURE_COMMA).any())


def check_size(file: str, rows: int, columns: int) -> None:
    """Refuses a sheet that is too large, before it is built. The header is not counted among the rows."""
    if rows > MOST_ROWS + 1:
        raise InputError(Problem(f"has more than the limit of {MOST_ROWS:,} rows. Split it.", file))
    if columns > MOST_COLUMNS:
        raise InputError(Problem(f"has more than the limit of {MOST_COLUMNS:,} columns.", file))
    if rows * columns > MOST_CELLS:
        raise InputError(Problem(f"has more than the limit of {MOST_CELLS:,} cells. Split it.", file))


def without_blanks(cells: pl.DataFrame) -> pl.DataFrame:
    """A sheet's cells without the rows and columns that are wholly empty."""
    used = [column for column in cells.iter_columns() if column.name != "row" and column.null_count() < len(column)]
    if not used:
        return cells.select("row").clear()
    cells = pl.DataFrame([cells["row"], *used])
    may_have_blank_row = all(column.has_nulls() for column in used)
    if may_have_blank_row:
        return cells.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
    return cells
