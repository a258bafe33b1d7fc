"""Looking a value up in a table: by a row's name, along one number, or along two."""

import functools
from typing import Any, NamedTuple

import numpy as np

from ..model import ABSENT, Array, code_of
from ..plan import Axis, Table
from .arithmetic import TOLERANCE, compare, constant
from .states import EVERYWHERE, Mask, both


class TableReading(NamedTuple):
    """What a look-up gives, at each place."""

    values: Any
    has_entry: Mask
    """Where the table has a value. Elsewhere `values` means nothing."""
    row_codes: list[Any]
    """The codes of the names of the one or two rows that were read."""


class _AxisPlace(NamedTuple):
    """Where a number falls on a table's axis: between two entries, which are the same one if it needs no other."""

    lower: Any
    upper: Any
    upper_share: Any
    is_inside: Mask


def _step_place(axis: Axis, position: Any) -> _AxisPlace:
    """On an axis of steps. A position within rounding of a step's limit is at it."""
    limits = np.array(axis.values)
    last = len(limits) - 1
    margins = TOLERANCE * np.abs(limits)
    if axis.steps == "up-to":
        index = np.searchsorted(limits + margins, position, "left")
    elif axis.steps == "below":
        index = np.searchsorted(limits - margins, position, "right")
    else:
        index = np.searchsorted(limits - margins, position, "right") - 1
    nearest = np.clip(index, 0, last)
    return _AxisPlace(nearest, nearest, 0.0, (index >= 0) & (index <= last))


def _place_on(axis: Axis, position: Any) -> _AxisPlace:
    """A position beyond the axis takes the entry at that end."""
    if axis.steps:
        return _step_place(axis, position)
    entries = np.array(axis.values)
    fractional_index = np.fmax(np.interp(position, entries, np.arange(len(entries))), 0)  # 0 for NaN
    lower = fractional_index.astype(int)
    upper_share = fractional_index - lower
    is_inside = compare(">=", position, entries[0]) & compare("<=", position, entries[-1])
    return _AxisPlace(lower, lower + (upper_share > 0), upper_share, is_inside)


def _rows_named(row_codes: Array, names: Any) -> Any:
    """The row that each name's code stands for, or -1. Adding masks is much quicker than choosing between them."""
    rows = np.full(np.shape(names), -1, np.int16)
    unmatched_count = np.count_nonzero(~np.isnan(names))
    for row, code in enumerate(row_codes):
        if not unmatched_count:
            break
        matches = names == code
        match_count = np.count_nonzero(matches)
        if match_count:
            rows += matches * np.int16(row + 1)
            unmatched_count -= match_count
    return rows


@functools.lru_cache(maxsize=32)
def _suffix_codes(suffixed: tuple[tuple[str, tuple[str, str]], ...]) -> Array:
    """Three rows of codes: the names in rising order, the table's row for each, and its suffix."""
    codes = sorted((code_of(name), code_of(row), code_of(suffix)) for name, (row, suffix) in suffixed)
    return np.array(codes).T


def split_suffixes(table: Table, names: Array) -> tuple[Array, Array]:
    """The code of the row that each name stands for, and that of its suffix, which is NaN where it has none.

    So S355J2 gives S355 and J2.
    """
    if not table.suffixed:
        return names, ABSENT
    suffixed_names, rows, suffixes = _suffix_codes(tuple(table.suffixed.items()))
    index = np.minimum(np.searchsorted(suffixed_names, names), len(suffixed_names) - 1)
    has_suffix = suffixed_names[index] == names
    if not has_suffix.any():
        return names, ABSENT
    return np.where(has_suffix, rows[index], names), np.where(has_suffix, suffixes[index], np.nan)


def _cells_of(table: Table, column: str) -> Array:
    """One column's cells as numbers, by row and then along the axis if there is one. Row -1 is an added one of NaN."""
    empty = (np.nan,) * len(table.along.values) if table.along else np.nan
    cells = [row.get(column, empty) for row in table.rows.values()]
    numbers = [cell if isinstance(cell, tuple) else constant(cell) for cell in cells]
    return np.array([*numbers, empty], float)


def _read_rows(cells: Array, rows: Any, along: _AxisPlace | None) -> Any:
    if along is None:
        return cells.take(rows)
    if rows.ndim:
        lower = cells[rows, along.lower]
        upper = cells[rows, along.upper]
    else:  # one row serves every place, which is quicker
        lower = cells[rows].take(along.lower)
        upper = cells[rows].take(along.upper)
    return lower + along.upper_share * (upper - lower)


def look_up(table: Table, column: str, key: Any, position: Any = None) -> TableReading:
    """`key` picks the row, by a name's code or by a number. `position` is the number along the row, if it has an axis.

    The rows that were read are listed only if a `position` is given.
    """
    cells = _cells_of(table, column)
    row_codes = np.array([*map(code_of, table.rows), np.nan])
    is_inside: Mask = EVERYWHERE
    along = None
    if table.along:
        along = _place_on(table.along, position)
        is_inside = along.is_inside
    if table.down:
        down = _place_on(table.down, key)
        is_inside = both(is_inside, down.is_inside)
        rows_read = [down.lower, down.upper]
        lower_values = _read_rows(cells, down.lower, along)
        values = lower_values + down.upper_share * (_read_rows(cells, down.upper, along) - lower_values)
    else:
        rows = _rows_named(row_codes[:-1], key) if table.keyed else np.int16(0)
        rows_read = [rows]
        values = _read_rows(cells, rows, along)
    has_entry = ~np.isnan(values)
    if not table.holds_ends:
        has_entry = both(is_inside, has_entry)
    column_type, _ = table.columns[column]
    return TableReading(
        values=values == 1 if column_type == "flag" else values,
        has_entry=has_entry,
        row_codes=[] if position is None else [row_codes.take(rows) for rows in rows_read],
    )
