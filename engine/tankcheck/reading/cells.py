"""A sheet as text cells with addresses, whatever kind of file held it. Rows count from 1, and columns from 0."""

import bisect
import functools
from collections import defaultdict
from collections.abc import Iterator, Sequence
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
UNCALCULATED = "#UNCALCULATED"
"""Stands for a formula that was saved without its result."""
ERROR_VALUE = r"^(?:#[A-Z][A-Z/0_]+[!?]?|Err:\d+)$"
NUMBER_START = r"^[-+−]?[.,]?\d|^[¼-¾⅐-⅞]"


class CellRange(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


def letters(column: int) -> str:
    text, column = "", column + 1
    while column:
        column, remainder = divmod(column - 1, 26)
        text = chr(ord("A") + remainder) + text
    return text


@functools.cache
def column_of(name: str) -> int:
    return functools.reduce(lambda sum_, letter: 26 * sum_ + ord(letter) - 64, name.upper(), 0) - 1


def address(sheet: str, column: int, row: int) -> str:
    return f"{f'sheet {sheet}, ' if sheet else ''}row {row}, column {letters(column)} ({letters(column)}{row})"


def present(cells: pl.Series) -> pl.Series:
    """The cells, with null for each mark that means absent."""
    if cells.null_count() == len(cells) or "." <= str(cells.min()) <= str(cells.max()) < "N":
        return cells  # no mark sorts among numbers
    marks = [*ABSENT_MARKS, *map(str.upper, ABSENT_MARKS), "N/a"]
    absent = cells.is_in(marks).fill_null(False)
    return cells.set(absent, None) if absent.any() else cells


def mark_in(columns: Sequence[pl.Series]) -> Mark:
    """The decimal mark that the numbers among these cells use."""
    texts = pl.concat([pl.Series([], dtype=pl.String), *(cells.unique() for cells in columns)])
    texts = texts.filter(texts.str.contains(NUMBER_START))
    return mark_of(texts.str.contains(SURE_POINT).any(), texts.str.contains(SURE_COMMA).any())


def check_size(file: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS + 1:
        raise InputError(Problem(f"has more than the limit of {MOST_ROWS:,} rows. Split it.", file))
    if columns > MOST_COLUMNS:
        raise InputError(Problem(f"has more than the limit of {MOST_COLUMNS:,} columns.", file))
    if rows * columns > MOST_CELLS:
        raise InputError(Problem(f"has more than the limit of {MOST_CELLS:,} cells. Split it.", file))


@dataclass(frozen=True, eq=False)
class Sheet:
    """Only the rows and columns in use are kept. A merged cell's text stands in every cell that it spans."""

    file: str
    name: str
    cells: pl.DataFrame
    """`row`, then a column of trimmed text, or null, under the index of each of the sheet's columns."""
    mark: Mark | None
    """The decimal mark of the numbers that are stored as text. None where only the columns that are read can tell."""
    merged: Sequence[CellRange] = ()
    hidden: bool = False
    separator: str = ""
    lengths: pl.Series | None = None
    """How many cells each line of a text file has, if they differ."""
    warnings: Sequence[str] = ()

    @functools.cached_property
    def columns(self) -> list[int]:
        return [int(name) for name in self.cells.columns[1:]]

    @functools.cached_property
    def _spans_by_column(self) -> dict[int, list[CellRange]]:
        spans = defaultdict(list)
        for span in self.merged:
            for column in self.columns:
                if span.left <= column <= span.right:
                    spans[column].append(span)
        return spans

    def span(self, row: int, column: int) -> CellRange:
        spans = self._spans_by_column.get(column, ())
        return next((span for span in spans if span.top <= row <= span.bottom), CellRange(row, column, row, column))

    @functools.cached_property
    def rows(self) -> NDArray[np.int64]:
        return self.cells["row"].to_numpy()

    def between(self, first: int, last: int) -> pl.DataFrame:
        start, end = self.rows.searchsorted([first, last + 1]).tolist()
        return self.cells.slice(start, max(end - start, 0))

    def lines(self, frame: pl.DataFrame) -> Iterator[tuple[int, dict[int, str]]]:
        """Each of some rows' number, and its filled cells by column."""
        for row, *cells in frame.iter_rows():
            yield row, {column: text for column, text in zip(self.columns, cells, strict=True) if text is not None}

    def line(self, row: int) -> dict[int, str]:
        return next(self.lines(self.between(row, row)), (row, {}))[1]

    def mark_for(self, columns: Sequence[pl.Series]) -> Mark:
        mark = self.mark or mark_in(columns)
        # Semicolons come from places that write a thousand as 1.000, so a lone point there proves nothing.
        return "mixed" if mark == "unknown" and self.separator == ";" else mark


class SheetBuilder:
    """Gathers a worksheet's cells in any order, in memory that follows their number and not their addresses."""

    def __init__(self, file: str, name: str, hidden: bool) -> None:
        self.file, self.name, self.hidden = file, name, hidden
        self.columns: dict[int, dict[int, str | float]] = defaultdict(dict)
        """By column and row: text, or a number that has no format of note."""
        self.merged: list[CellRange] = []

    def _spread(self, rows: list[int]) -> None:
        for span in self.merged:
            if (value := self.columns.get(span.left, {}).get(span.top)) is not None:
                spanned = rows[bisect.bisect_left(rows, span.top) : bisect.bisect_right(rows, span.bottom)]
                for column, cells in self.columns.items():
                    if span.left <= column <= span.right:
                        cells |= dict.fromkeys(spanned, value)

    def finish(self) -> Sheet:
        rows = sorted({row for cells in self.columns.values() for row in cells})
        check_size(self.file, len(rows), len(self.columns))
        self._spread(rows)
        distinct = {value for cells in self.columns.values() for value in cells.values()}
        mark = mark_in([pl.Series([value.strip() for value in distinct if isinstance(value, str)], dtype=pl.String)])
        texts: dict[str | float | None, str | None] = {value: _text(value, mark) for value in distinct}
        texts[None] = None
        columns = [
            pl.Series(str(column), [texts[cells.get(row)] for row in rows], pl.String)
            for column, cells in sorted(self.columns.items())
        ]
        cells = without_blanks(pl.DataFrame([pl.Series("row", rows, pl.Int64), *columns]))
        return Sheet(self.file, self.name, cells, mark, self.merged, self.hidden)


def _text(value: str | float, mark: Mark) -> str | None:
    if isinstance(value, str):
        return value.strip() or None
    text = f"{value:.15g}"
    # A real number must not be taken for thousands because text cells elsewhere use a decimal comma.
    return text + "0" if mark in ("comma", "mixed") and text[-4:-3] == "." else text


def without_blanks(cells: pl.DataFrame) -> pl.DataFrame:
    used = [column for column in cells.iter_columns() if column.name != "row" and column.null_count() < len(column)]
    if not used:
        return cells.select("row").clear()
    cells = pl.DataFrame([cells["row"], *used])
    if all(column.has_nulls() for column in used):
        return cells.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
    return cells
