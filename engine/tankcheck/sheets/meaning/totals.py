"""Finds the rows that sum up a table: Total, Average, Minimum and the like."""

from typing import NamedTuple

import numpy as np
import polars as pl

from ...model import TANK, Array
from ..headings.cell_kinds import pattern_starting_with
from ..headings.words import phrases_of, word_set
from .minimum_column import plain_numbers
from .tables import SheetTable

ROUNDING = 0.98
"""A summary may be rounded to a little below the readings that it sums up."""


class Totals(NamedTuple):
    """Each has a yes or no for each row."""

    is_total: pl.Series
    is_doubtful: pl.Series
    """It starts like a total, but may say something that the table does not."""


def totals_in(table: SheetTable, keys: pl.Series, first_words: pl.Series) -> Totals:
    """In a list, a row is a summary only if it is called no more than that, and agrees with the rest.

    Course           | Location | Thickness
    1                | North    | 0.29
    .                | Max pit  | 0.08          a record, whatever it is called
    Average          |          | 0.29          a total
    Minimum          |          | 0.05          doubtful, since it is below every reading
    Minimum required |          | 0.31          doubtful
    """
    labels = first_words
    starts_like_total = labels.str.contains(pattern_starting_with("totals")).fill_null(False)
    nowhere = starts_like_total & False
    if table.holds == TANK:
        return Totals(starts_like_total, nowhere)
    for key in (*table.having("component"), *table.having("number")):
        cells = table.grid.frame[key.field.key]
        is_in_key = cells.str.contains(pattern_starting_with("totals")).fill_null(False)
        labels = cells.zip_with(is_in_key, labels)
        starts_like_total |= is_in_key
    if not starts_like_total.any():
        return Totals(nowhere, nowhere)
    is_total = labels.is_in([text for text in labels.filter(starts_like_total).unique() if _only_sums_up(table, text)])
    if not table.readings:
        adds_up = labels.str.contains(pattern_starting_with("sums"))
        is_total &= adds_up | ~_is_outside_the_rest(table, starts_like_total)
        return Totals(is_total, starts_like_total & ~is_total)
    is_thinner = _is_thinner_than_the_rest(table, starts_like_total)
    is_total &= ~is_thinner | labels.str.contains(pattern_starting_with("counts"))
    # Under Nozzle, "Min flow" is a name.
    names_parts = any(key.item_fields for key in table.having("component"))
    is_record = pl.Series(~np.isnan(least_readings(table))) & ((keys.is_null() & is_thinner) | names_parts)
    return Totals(is_total, starts_like_total & ~is_total & ~is_record)


def _is_outside_the_rest(table: SheetTable, is_summary: pl.Series) -> pl.Series:
    """Whether a row has a figure that no other row's is as low as, or as high as."""
    is_outside = is_summary & False
    for column in table.having("input"):
        figures = table.cells(column).cast(pl.Float64, strict=False)
        rest = figures.filter(~is_summary).drop_nulls()
        is_within = figures.is_between(rest.min(), rest.max()) if len(rest) else figures.is_null()
        is_outside |= ~is_within.fill_null(True)
    return is_outside


def _only_sums_up(table: SheetTable, label: str) -> bool:
    """Whether its other words are only the table's own headings, or those for readings and their results."""
    allowed = word_set("totals") | word_set("words_of_totals")
    for kind in ("words", "losses", "lives"):
        allowed |= word_set("readings", kind)
    for column in table.columns:
        if not column.is_read or column.role != "input" or column.is_series or not table.readings:
            allowed |= next(phrases_of(column.field.whole)).words
    return any(phrase.words <= allowed for phrase in phrases_of(label))


def least_readings(table: SheetTable) -> Array:
    """Each row's least reading as it was typed, or NaN."""
    series = [plain_numbers(table, column, in_base_units=False) for column in table.having("input") if column.is_series]
    return np.asarray(np.fmin.reduce([np.full(table.grid.frame.height, np.nan), *series]))


def _is_thinner_than_the_rest(table: SheetTable, is_summary: pl.Series) -> pl.Series:
    """No summary of some readings is below them all. Its figure may stand next to its label, where locations do."""
    least_of_row = least_readings(table)
    least_of_rest = np.fmin.reduce(least_of_row[~is_summary.to_numpy()], initial=np.inf)
    for column in table.columns:
        if column.role == "component" or (column.role == "input" and column.spec.kind == "text"):
            figures = table.cells(column).cast(pl.Float64, strict=False).to_numpy()
            least_of_row = np.fmin(least_of_row, np.where(figures % 1 > 0, figures, np.nan))
    return pl.Series(least_of_row < ROUNDING * least_of_rest)
