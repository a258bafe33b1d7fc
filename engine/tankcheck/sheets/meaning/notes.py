"""Finds the notes that people type among or under the rows of a table."""

import polars as pl

from ...reading import NUMBER_START
from ..headings.cell_kinds import pattern_starting_with
from ..shapes.grids import Grid


def notes_in(grid: Grid, keys: pl.Series, first_words: pl.Series) -> pl.Series:
    """Which rows are words alone, unlike the names of the records. `keys` is the column of those names.

    T-1                   | 60
    T-2                   |             a tank, since it is named like one
    South farm            |             a note
    Notes:                |             a note, and so is what follows it
    T-9 is out of service |
    """
    cells = grid.frame.drop("row")
    is_marked = first_words.str.contains(pattern_starting_with("notes")) | first_words.str.ends_with(":")
    is_marked = is_marked.fill_null(False)
    full_columns = sum(not column.has_nulls() for column in cells.iter_columns())
    if full_columns > 1 and not grid.sheet.merged and not is_marked.any():
        return is_marked  # no row has a lone cell
    is_lone = _has_lone_cell(grid, first_words)
    if not (is_lone.any() or is_marked.any()):
        return is_lone
    has_number = cells.select(pl.any_horizontal(pl.all().str.contains(NUMBER_START).fill_null(False))).to_series()
    is_record = has_number & ~is_lone
    usual_shapes = _shape(keys.filter(is_record)).drop_nulls().unique()
    is_named_as_usual = _shape(keys).is_in(usual_shapes.to_list()).fill_null(False)

    # What follows "Notes:" is notes, down to the next row that has a number or a name like the rest.
    turn = pl.when(is_marked).then(True).when(is_record | is_named_as_usual).then(False)
    is_under_mark = pl.select(turn.fill_null(strategy="forward").fill_null(False)).to_series()
    word_counts = first_words.str.count_matches(r"\S+")
    is_odd_name = keys.is_not_null() & ~is_named_as_usual & _is_unlike_names(first_words, word_counts, usual_shapes)
    is_aside = keys.is_null() & ~has_number & (word_counts > 2)
    return (is_under_mark & ~is_record) | (is_lone & (is_odd_name | is_aside))


def _shape(names: pl.Series) -> pl.Series:
    """T-1 and T-207 have one shape."""
    return names.str.replace_all(r"\d+", "9")


def _has_lone_cell(grid: Grid, first_words: pl.Series) -> pl.Series:
    """One that is merged across the row counts as lone."""
    cells = grid.frame.drop("row")
    is_lone = cells.select(pl.sum_horizontal(pl.all().is_not_null()) == 1).to_series()
    if not grid.sheet.merged:
        return is_lone
    rows_with_merge = [span.top for span in grid.sheet.merged if span.right > span.left]
    all_are_same = cells.select(pl.all_horizontal((pl.all() == first_words).fill_null(True))).to_series()
    return is_lone | (grid.frame["row"].is_in(rows_with_merge) & all_are_same)


def _is_unlike_names(texts: pl.Series, word_counts: pl.Series, usual_shapes: pl.Series) -> pl.Series:
    if usual_shapes.is_empty():
        return word_counts > 3
    if usual_shapes.str.contains("9").all():
        return (word_counts > 1) | ~texts.str.contains(r"\d")
    return word_counts > 1
