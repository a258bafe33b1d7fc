"""Splits a long text file on another core, while the command is still importing its modules and loading the rules."""

from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path

import polars as pl

from .books import TEXT_ENDINGS, open_sheets
from .cells import Sheet

_BYTES_WORTH_A_THREAD = 1_000_000
_MOST_CELLS_CAST = 5_000_000
"""More would outlast the start, and take memory that is otherwise needed for only one block of tanks."""


class _NeedsHeadingsError(Exception):
    """Only the headings can tell the file's separator, and they are not known yet."""


def _refuse_to_judge(text: str) -> bool:
    raise _NeedsHeadingsError


def _with_numbers(sheet: Sheet) -> Sheet:
    """Casts the columns that end in a number."""
    cells = sheet.cells
    if sheet.mark != "point" or cells.is_empty() or cells.height * cells.width > _MOST_CELLS_CAST:
        return sheet
    last_row = cells.drop("row").tail(1).cast(pl.Float64, strict=False)
    numeric = [column.name for column in last_row.iter_columns() if column.count()]
    return replace(sheet, numbers=cells.select("row", pl.col(numeric).cast(pl.Float64, strict=False)))


def _open(path: Path) -> list[Sheet]:
    return [_with_numbers(sheet) for sheet in open_sheets(path, _refuse_to_judge)]


class ReadAhead:
    """A spreadsheet that may be opened before it is asked for. Any fault in it is raised only then."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._opening: Future[list[Sheet]] | None = None
        # Polars lets other threads run while it splits text. A workbook is parsed in Python, which does not.
        if path.suffix.lower() in TEXT_ENDINGS and path.is_file() and path.stat().st_size > _BYTES_WORTH_A_THREAD:
            pool = ThreadPoolExecutor(1)
            self._opening = pool.submit(_open, path)
            pool.shutdown(wait=False)

    def sheets(self, is_heading: Callable[[str], bool]) -> list[Sheet]:
        """As `open_sheets` gives them."""
        opening, self._opening = self._opening, None  # so that the cells go when their book does
        if opening is None or isinstance(opening.exception(), _NeedsHeadingsError):
            return open_sheets(self._path, is_heading)
        return opening.result()
