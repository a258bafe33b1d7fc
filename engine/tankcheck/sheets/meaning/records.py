"""Takes the rows that are not records out of a table: totals, notes, and the station that is read twice."""

import polars as pl

from ..headings.cell_kinds import CellKinds
from ..headings.maps import matches
from ..shapes.grids import Grid
from .finding_tables import rows_without_finding
from .notes import notes_in
from .sub_headings import SUB_HEADING, sub_headings_in
from .tables import SheetTable
from .totals import totals_in

_REMARK_ON_STATION = r"\s*\(.*\)$|\s+(?:again|repeat\w*|clos\w+|check)$"
_FULL_TURN = 360


def keep_records(table: SheetTable, kinds: CellKinds) -> None:
    """The rest go into the grid's `dismissed_rows`. One that only looks like a total is left over, and so is unread."""
    grid = table.grid
    if grid.layout == "pairs" or grid.frame.is_empty():
        return
    key = (table.having("tank") or table.having("component") or table.having("number") or table.columns)[0]
    keys = grid.frame[key.field.key]
    first_words = keys
    if keys.has_nulls():
        first_words = grid.frame.select(pl.coalesce(key.field.key, pl.exclude("row"))).to_series().fill_null("")
    guessed, is_doubtful = _totals_and_notes(table, kinds, keys, first_words)
    # In a table that tankcheck laid out, a weld may be named Max, and a tank Total.
    is_named = key.role == "tank" or (key.role == "input" and key.spec.kind == "text")
    if table.known and is_named:
        has_values = table.any_given(column for column in table.columns if column.is_read and column is not key)
        guessed &= ~has_values
        is_doubtful &= ~has_values
    dismissed = guessed if kinds.lexicon.holds_findings(table.holds) else guessed | _strays(table)
    if patterns := kinds.map.dismiss_rows:
        dismissed |= first_words.is_in([text for text in first_words.unique() if matches(patterns, text)])
    if table.readings and len(grid.fields) > 1 and (named := sub_headings_in(table)).count():
        dismissed |= named.is_not_null()
        grid.frame = grid.frame.with_columns(named.fill_null(strategy="forward").alias(SUB_HEADING))
    is_left_over = is_doubtful & ~dismissed.fill_null(False)
    if is_left_over.any():
        grid.frame = grid.frame.filter(~is_left_over)
        first_words = first_words.filter(~is_left_over)
        dismissed = dismissed.filter(~is_left_over)
    first_words = _dismiss(grid, dismissed, first_words)
    is_ring = table.holds in kinds.lexicon.lists and kinds.lexicon.lists[table.holds].closed
    if is_ring:
        _dismiss(grid, _read_again(table), first_words)


def _totals_and_notes(
    table: SheetTable, kinds: CellKinds, keys: pl.Series, first_words: pl.Series
) -> tuple[pl.Series, pl.Series]:
    """The rows that seem to be no records, and those that only start like a total. Findings have no totals or notes."""
    grid = table.grid
    if kinds.lexicon.holds_findings(table.holds):
        nowhere = pl.repeat(False, grid.frame.height, eager=True)
        return rows_without_finding(table, kinds), nowhere
    is_total, is_doubtful = totals_in(table, keys, first_words)
    if grid.layout == "rows" and len(grid.fields) > 1:
        return is_total | notes_in(grid, keys, first_words), is_doubtful
    return is_total, is_doubtful


def _dismiss(grid: Grid, dismissed: pl.Series, first_words: pl.Series) -> pl.Series:
    """Takes some rows out of a grid, and gives the first words of the rest."""
    dismissed = dismissed.fill_null(False)
    if not dismissed.any():
        return first_words
    grid.dismissed_rows |= zip(grid.frame["row"].filter(dismissed), first_words.filter(dismissed), strict=True)
    grid.frame = grid.frame.filter(~dismissed)
    return first_words.filter(~dismissed)


def _strays(table: SheetTable) -> pl.Series:
    """Rows after a gap in which nothing is read, such as one forgotten cell far below the table."""
    frame = table.grid.frame
    read = [frame[column.field.key] for column in table.columns if column.is_read]
    if not read or not all(cells.has_nulls() for cells in read):
        return pl.repeat(False, frame.height, eager=True)
    reads_nothing = pl.select(pl.all_horizontal(cells.is_null() for cells in read)).to_series()
    return reads_nothing & (frame["row"].diff() > 1).fill_null(False)


def _read_again(table: SheetTable) -> pl.Series:
    """The last row of a ring, where it has the number or the angle of the first.

    Station   | Angle | Elevation
    1         | 0     | 10.02
    ...
    1 (again) | 360   | 10.03
    """
    is_like_first = pl.lit(False)
    for column in table.columns:
        is_angle = column.role == "input" and column.spec.unit in ("deg", "rad")
        if column.role == "number" or is_angle or column.path == f"{table.holds}.name":
            text = pl.col(column.field.key).str.to_lowercase().str.replace(_REMARK_ON_STATION, "")
            number = text.str.extract(r"(\d+(?:\.\d+)?)").cast(pl.Float64)
            is_like_first |= ((number - number.first()).abs() == _FULL_TURN) | (text == text.first())
            if table.is_literal and column.role == "number":
                break  # its own numbers decide, whatever the angles are
    closes_ring = (pl.int_range(pl.len()) == pl.len() - 1) & (pl.len() > 2)
    by_tank = table.grid.frame.with_columns(owner=table.owner)
    return by_tank.select((is_like_first & closes_ring).over("owner")).to_series()
