"""Tells from its cells whether a column headed Minimum is each row's least reading, or the limit for its location."""

import numpy as np
import polars as pl

from ...model import Array
from ..headings.lexicon import COURSES, Lexicon
from ..headings.words import listed_phrases
from .components import COURSE
from .reading_columns import LIMIT
from .tables import SheetColumn, SheetTable

_SAME = 0.002
"""A least reading may be rounded where it is repeated."""
_TAKEN_AS_LIMIT = "is taken as the required thickness. If it was measured, head it Minimum reading"
_EITHER = "it may be the least reading or the required thickness. Head it Minimum reading or Required thickness"


def plain_numbers(table: SheetTable, column: SheetColumn, in_base_units: bool = True) -> Array:
    """A column's cells, as far as they are plain positive numbers. The rest are NaN."""
    texts = table.cells(column).str.replace(",", ".", literal=True)
    numbers = texts.cast(pl.Float64, strict=False).to_numpy()
    factor = column.spec.unit_for("", column.unit).factor if column.unit and in_base_units else 1.0
    return np.where(numbers > 0, numbers * factor, np.nan)


def settle_minimum(table: SheetTable, lexicon: Lexicon) -> None:
    """With no other reading beside it, a Minimum is the reading."""
    series = [column for column in table.having("input") if column.is_series and not column.is_previous]
    readings = [column for column in series if not column.repeats_least and table.cells(column).count()]
    least_columns = [column for column in series if column.repeats_least and not column.may_be_limit]
    readings += [column for column in least_columns if table.cells(column).count()]
    if not readings:
        return
    for column in table.having("input"):
        if column.may_be_limit:
            least = np.fmin.reduce([plain_numbers(table, reading) for reading in readings])
            table.change(column, _by_its_cells(table, column, least, lexicon))


def _by_its_cells(table: SheetTable, column: SheetColumn, least: Array, lexicon: Lexicon) -> SheetColumn:
    """A is the least reading, since it mostly repeats it. B is a limit, since a least cannot be above a reading.

    tml-1 | tml-2 | A    | B    | C
    0.30  | 0.29  | 0.29 | 0.20 | 0.20
    0.12  | 0.13  | 0.12 | 0.15 | 0.10

    C may be the least of a scan. It is a limit only if it is headed Minimum thickness, and looks like one.
    """
    ratios = plain_numbers(table, column) / least
    compared = np.count_nonzero(~np.isnan(ratios))
    same = np.count_nonzero(np.abs(ratios - 1) <= _SAME)
    above = np.count_nonzero(ratios > 1 + _SAME)
    if not table.cells(column).count() or (2 * same > compared and not above):
        return column
    says_thickness = "thickness" in lexicon.phrases(column.field.whole)[-1].words
    if same or not compared or not (above or (says_thickness and _looks_like_limit(table, column, lexicon))):
        return SheetColumn(column.field, "unread", why=_EITHER)
    limit = None if table.holds == COURSES else lexicon.field(table.holds, LIMIT)
    if limit is None:
        return SheetColumn(column.field, "unread", why="no rule of these codes uses it")
    return SheetColumn(column.field, "input", LIMIT, limit, unit=column.unit, why="" if above else _TAKEN_AS_LIMIT)


def _looks_like_limit(table: SheetTable, column: SheetColumn, lexicon: Lexicon) -> bool:
    """Every course has one limit, or none has, and a limit does not stand beside an average."""
    headings = (lexicon.phrases(other.field.whole)[-1].words for other in table.columns)
    if any(words in listed_phrases("readings", "averages") for words in headings):
        return False
    rows = table.grid.frame.select(COURSE, owner=table.owner, limit=table.cells(column)).drop_nulls(COURSE)
    counts = rows.group_by("owner", COURSE).agg(pl.col("limit").drop_nulls().n_unique())["limit"]
    return (counts == 1).all() or (counts == 0).all()
