"""Turns the cells that a workbook's reader finds into a `Sheet`."""

import bisect
import re
from collections import defaultdict
from collections.abc import Iterator

import polars as pl

from .cell_styles import CellStyle
from .cell_warnings import Doubt, Place, among, warning
from .cells import CellRange, Sheet, check_size, mark_in, without_blanks
from .number_formats import DecoratedNumber, Shown
from .quantities import Mark
from .rich_text import RichText, visible_text

StoredValue = str | float | RichText
"""What a cell holds, before its style is applied."""
_THREE_DECIMALS = re.compile(r"\.\d{3}(?!\d)")


class SheetBuilder:
    """Gathers a worksheet's cells in any order, in memory that follows their number and not their addresses.

    A reader calls `put` for each cell, adds to `merged`, `hidden_rows` and `hidden_columns`, and then calls `finish`
    once. For speed, it may set `columns[column][row]` itself to plain text or a number that has no style of note.
    """

    def __init__(self, file: str, name: str, hidden: bool) -> None:
        self.file = file
        self.name = name
        self.hidden = hidden
        self.columns: dict[int, dict[int, Shown]] = defaultdict(dict)
        self.merged: list[CellRange] = []
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []
        self._doubts: dict[Doubt, list[Place]] = defaultdict(list)

    def put(self, row: int, column: int, value: StoredValue | DecoratedNumber, style: CellStyle) -> None:
        """Sets a cell to what its value means in its style."""
        is_struck = style.font.is_struck
        shown: Shown
        if isinstance(value, str | DecoratedNumber):
            shown = value
        elif isinstance(value, tuple):
            visible = visible_text(value, style.font)
            shown = visible.text
            is_struck = visible.is_struck
            if visible.is_corrected:
                self._doubts[Doubt.CORRECTED].append((row, column))
        else:
            shown = style.formatter(value) if style.formatter else value
            if style.hides_numbers:
                self._doubts[Doubt.HIDDEN_NUMBER].append((row, column))
        if _is_blank(shown):
            return
        self.columns[column][row] = shown
        if is_struck:
            self._doubts[Doubt.STRUCK].append((row, column))

    def finish(self) -> Sheet:
        rows: list[int] = sorted(set().union(*self.columns.values()))
        check_size(self.file, len(rows), len(self.columns))
        warnings = list(self._warnings(rows))
        self._fill_merged_cells(rows)

        # Most values repeat, so each is turned into text only once.
        values: set[Shown] = set()
        for cells in self.columns.values():
            values.update(cells.values())
        typed = pl.Series([value.strip() for value in values if isinstance(value, str)], dtype=pl.String)
        mark = mark_in([typed])
        text_of: dict[Shown | None, str | None] = {value: _as_text(value, mark) for value in values}
        text_of[None] = None

        columns = [
            pl.Series(str(column), [text_of[cells.get(row)] for row in rows], pl.String)
            for column, cells in sorted(self.columns.items())
        ]
        frame = without_blanks(pl.DataFrame([pl.Series("row", rows, pl.Int64), *columns]))
        return Sheet(self.file, self.name, frame, mark, merged=self.merged, hidden=self.hidden, warnings=warnings)

    def _warnings(self, rows: list[int]) -> Iterator[str]:
        places = dict(self._doubts)
        if not self.hidden:  # where all is hidden, no row or column is more so
            places[Doubt.HIDDEN_ROW] = self._first_cells_of_hidden_rows(rows)
            places[Doubt.HIDDEN_COLUMN] = self._first_cells_of_hidden_columns()
        for doubt in Doubt:
            if places.get(doubt):
                yield warning(self.file, self.name, doubt, places[doubt])

    def _first_cells_of_hidden_rows(self, rows: list[int]) -> list[Place]:
        places: list[Place] = []
        remaining = among(rows, self.hidden_rows)
        for column, cells in sorted(self.columns.items()):
            filled = {row for row in remaining if not _is_blank(cells.get(row, ""))}
            places += [(row, column) for row in filled]
            remaining -= filled
        return places

    def _first_cells_of_hidden_columns(self) -> list[Place]:
        places: list[Place] = []
        for column in among(sorted(self.columns), self.hidden_columns):
            if filled := [row for row, value in self.columns[column].items() if not _is_blank(value)]:
                places.append((min(filled), column))
        return places

    def _fill_merged_cells(self, rows: list[int]) -> None:
        """Copies each merged cell's value over its range, in those rows and columns that are in use.

        An empty one is copied too, since what a merged cell covers cannot be seen.
        """
        for span in self.merged:
            value = self.columns.get(span.left, {}).get(span.top, "")
            spanned_rows = rows[bisect.bisect_left(rows, span.top) : bisect.bisect_right(rows, span.bottom)]
            for column, cells in self.columns.items():
                if span.left <= column <= span.right:
                    cells.update(dict.fromkeys(spanned_rows, value))


def _is_blank(value: Shown) -> bool:
    return isinstance(value, str) and not value.strip()


def _as_text(value: Shown, mark: Mark) -> str | None:
    if isinstance(value, str):
        return value.strip() or None
    if isinstance(value, DecoratedNumber):
        return f"{value.before.lstrip()}{_as_text(value.value, mark)}{value.after}"
    text = f"{value:.15g}"
    # A real number must not be taken for thousands because text cells elsewhere use a decimal comma.
    if mark in ("comma", "mixed"):
        return _THREE_DECIMALS.sub(r"\g<0>0", text)
    return text
