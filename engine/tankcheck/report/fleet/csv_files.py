"""A fleet's results as CSV. A spreadsheet that opens the file never takes a user's text for a formula."""

from collections.abc import Sequence
from pathlib import Path

import polars as pl

from ...fleets import SUBJECTS, Fleet
from ...output import writing
from .columns import public_columns

_FORMULA_START_PATTERN = r"^([=+\-@\t\r])"
_COLUMNS_WITHOUT_USERS_TEXT = ("verdict", "governing", *SUBJECTS.values())


def write_csv(fleet: Fleet, path: Path) -> None:
    _write_table(fleet.listed.select(public_columns(fleet)), path)


def write_rows(path: Path, headings: Sequence[str], rows: Sequence[tuple[str | None, ...]]) -> None:
    """Any table of text."""
    _write_table(pl.DataFrame(rows, dict.fromkeys(headings, pl.String), orient="row"), path)


def _write_table(table: pl.DataFrame, path: Path) -> None:
    """Puts a quote before any text that a spreadsheet would run."""
    users_columns = [column for column in table.iter_columns() if _has_users_text(column)]
    # Finding the few columns that need the quote is quicker than rewriting them all.
    to_quote = [column.name for column in users_columns if column.str.contains(_FORMULA_START_PATTERN).any()]
    table = table.with_columns(pl.col(to_quote).str.replace(_FORMULA_START_PATTERN, "'$1"))
    with writing(path) as draft, draft.open("wb") as file:
        # Excel reads UTF-8 only with the byte order mark, and other tools are better off without it.
        table.write_csv(file, include_bom=not all(map(_is_ascii, users_columns)))


def _has_users_text(column: pl.Series) -> bool:
    is_text = column.dtype == pl.String and column.null_count() < len(column)
    return is_text and column.name not in _COLUMNS_WITHOUT_USERS_TEXT


def _is_ascii(column: pl.Series) -> bool:
    return not (column.str.len_bytes() != column.str.len_chars()).any()
