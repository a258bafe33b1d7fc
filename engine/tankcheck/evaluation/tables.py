"""Looking a value up in a table: by a row's name, along one number, or along two."""

from typing import Any

import numpy as np

from ..model.batch import ABSENT, Array, code_of
from ..plan import Axis, Table
from .arithmetic import TOLERANCE, compare, constant
from .states import EVERYWHERE, Mask, both


def _between(axis: Axis, position: Any) -> tuple[Any, Any, Any, Mask]:
    """The two entries around a position, the share of the second, and whether the table reaches that far."""
    values, last = np.array(axis.values), len(axis.values) - 1
    if axis.steps:
        nudge = TOLERANCE * np.abs(values) * (1 if axis.steps == "up-to" else -1)
        index = np.searchsorted(values + nudge, position, "left" if axis.steps == "up-to" else "right")
        index = index - (axis.steps == "from")
        return np.clip(index, 0, last), np.clip(index, 0, last), 0.0, (index >= 0) & (index <= last)
    along = np.fmax(np.interp(position, values, np.arange(last + 1)), 0)  # 0 for NaN
    first, inside = along.astype(int), compare(">=", position, values[0]) & compare("<=", position, values[-1])
    share = along - first
    return first, first + (share > 0), share, inside


def _named_rows(codes: Array, key: Any) -> Any:
    """Each tank's row, or -1. Adding masks is much quicker than choosing between them."""
    row, left = np.full(np.shape(key), -1, np.int16), np.count_nonzero(key == key)
    for number, code in enumerate(codes, 1):
        if left and (count := np.count_nonzero(here := key == code)):
            row += here * np.int16(number)
            left -= count
    return row


def split_suffixes(table: Table, names: Array) -> tuple[Array, Array]:
    """The code of the row that each name stands for, and that of its suffix, which is NaN where it has none."""
    if not table.suffixed:
        return names, ABSENT
    parts = sorted((code_of(name), code_of(row), code_of(suffix)) for name, (row, suffix) in table.suffixed.items())
    suffixed, rows, suffixes = np.array(parts).T
    index = np.minimum(np.searchsorted(suffixed, names), len(suffixed) - 1)
    has_suffix = suffixed[index] == names
    if not has_suffix.any():
        return names, ABSENT
    return np.where(has_suffix, rows[index], names), np.where(has_suffix, suffixes[index], np.nan)


def look_up(table: Table, column: str, key: Any, position: Any = None) -> tuple[Any, Mask, list[Any]]:
    """A table's cells, where it has one, and the codes of the rows that were read. `key` is a code or a number."""
    empty = (np.nan,) * len(table.along.values) if table.along else np.nan
    cells = [row.get(column, empty) for row in table.rows.values()]
    grid = np.array([*(cell if isinstance(cell, tuple) else constant(cell) for cell in cells), empty], float)
    codes = np.array([*map(code_of, table.rows), np.nan])
    found: Mask = EVERYWHERE
    if table.down:
        row, next_row, share, found = _between(table.down, key)
        found = found | table.holds_ends
    else:
        row = next_row = _named_rows(codes[:-1], key) if table.keyed else np.int16(0)

    def cell(index: Any) -> Any:
        if not table.along:
            return grid.take(index)
        low, high = (grid[index, each] if index.ndim else grid[index].take(each) for each in (left, right))
        return low + part * (high - low)

    if table.along:
        left, right, part, inside = _between(table.along, position)
        found = found & (inside | table.holds_ends)
    values = cell(row) + share * (cell(next_row) - cell(row)) if table.down else cell(row)
    rows = [codes.take(index) for index in (row, next_row)[: 2 if table.down else 1]] if position is not None else []
    return (values == 1 if table.columns[column][0] == "flag" else values), both(found, values == values), rows
