"""Turns the cells that a workbook's reader finds into a `Sheet`."""

import bisect
from collections import defaultdict

import polars as pl

from .cells import CellRange, Sheet, check_size, mark_in, without_blanks
from .quantities import Mark

CellValue = str | float
"""Text, or a number that has no format of note."""


class SheetBuilder:
    """Gathers a worksheet's cells in any order, in memory that follows their number and not their addresses.

    A reader sets `columns[column][row]`, adds to `merged`, and then calls `finish` once.
    """

    def __init__(self, file: str, name: str, hidden: bool) -> None:
        self.file = file
        self.name = name
        self.hidden = hidden
        self.columns: dict[int, dict[int, CellValue]] = defaultdict(dict)
        self.merged: list[CellRange] = []

    def finish(self) -> Sheet:
        rows: list[int] = sorted(set().union(*self.columns.values()))
        check_size(self.file, len(rows), len(self.columns))
        self._fill_merged_cells(rows)

        # Most values repeat, so each is turned into text only once.
        values: set[CellValue] = set()
        for cells in self.columns.values():
            values.update(cells.values())
        typed = pl.Series([value.strip() for value in values if isinstance(value, str)], dtype=pl.String)
        mark = mark_in([typed])
        text_of: dict[CellValue | None, str | None] = {value: _as_text(value, mark) for value in values}
        text_of[None] = None

        columns = [
            pl.Series(str(column), [text_of[cells.get(row)] for row in rows], pl.String)
            for column, cells in sorted(self.columns.items())
        ]
        frame = without_blanks(pl.DataFrame([pl.Series("row", rows, pl.Int64), *columns]))
        return Sheet(file=self.file, name=self.name, cells=frame, mark=mark, merged=self.merged, hidden=self.hidden)

    def _fill_merged_cells(self, rows: list[int]) -> None:
        """Copies each merged cell's value over its range, in those rows and columns that are in use."""
        for span in self.merged:
            value = self.columns.get(span.left, {}).get(span.top)
            if value is None:
                continue
            spanned_rows = rows[bisect.bisect_left(rows, span.top) : bisect.bisect_right(rows, span.bottom)]
            for column, cells in self.columns.items():
                if span.left <= column <= span.right:
                    cells.update(dict.fromkeys(spanned_rows, value))


def _as_text(value: CellValue, mark: Mark) -> str | None:
    if isinstance(value, str):
        return value.strip() or None
    text = f"{value:.15g}"
    has_three_decimals = text[-4:-3] == "."
    # A real number must not be taken for thousands because text cells elsewhere use a decimal comma.
    if has_three_decimals and mark in ("comma", "mixed"):
        return text + "0"
    return text
