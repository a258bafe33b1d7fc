"""Finds the item of its tank's list that each record of a table is: by its number, by its name, or by its order."""

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import Array
from ..headings.lexicon import COURSES, MOST_ITEMS
from ..meaning.components import CONTRADICTS, COURSE
from .block import Block
from .source_cells import SourceCells

NO_SLOT = -1
_OUT_OF_STEP = 0.05
"""Of one step between the numbers of items."""
_MOST_STEPS = 50 * MOST_ITEMS


def item_slots(block: Block, records: SourceCells, scope: str, is_used: Array) -> Array:
    """Each record's slot in an outermost list, or NO_SLOT. `is_used` marks the records that have a value to give."""
    table = records.table
    if scope == COURSES:
        return course_slots(block, records, is_used)
    for column in table.columns:
        if column.role == "number" and column.path == scope:
            return _by_number(block, records.of(column), scope, is_used)
        if column.role == "input" and column.path == f"{scope}.name":
            return _by_name(block, records.of(column), scope, is_used)
    slots = np.full(len(is_used), NO_SLOT)
    slots[is_used] = block.append(scope, records.tanks[is_used])
    return slots


def course_slots(block: Block, records: SourceCells, is_needed: Array) -> Array:
    """Each record's course, from 0. Having none is a fault where one `is_needed`."""
    table = records.table
    if COURSE not in table.grid.frame.columns:
        return block.append(COURSES, records.tanks)
    keys = [*table.having("component"), *table.having("number")]
    key = next((column for column in keys if column.map_name == "course"), (keys or table.columns)[0])
    numbers = records.located(COURSE).fill_null(0).to_numpy()
    is_faulty = (numbers < 1) | (numbers > MOST_ITEMS)
    for index in np.flatnonzero(is_needed & is_faulty).tolist():
        block.fault(records.of(key), index, f": needs the course's number, from 1 to {MOST_ITEMS}.")
    for index in records.located(CONTRADICTS).arg_true():
        block.fault(records.of(key), index, ": another cell of its row names a different course.")
    slots = np.where(is_faulty, NO_SLOT, numbers - 1)
    if table.is_literal and not table.readings:
        block.reach(COURSES, records.tanks, slots)  # a course of which nothing is known is still there
    return slots


def _by_number(block: Block, source: SourceCells, scope: str, is_used: Array) -> Array:
    """Items in the order of their numbers. A number that is skipped leaves an item with nothing in it.

    Station: 1, 2, 4          0, 45, 135          A, B, D
    slots:   0, 1, 3          0, 1, 3             0, 1, 2
    """
    cells = source.select(source.table.cells(source.column).fill_null(strategy="forward"))
    numbers = cells.str.extract(r"^\D*(\d+(?:\.\d+)?)").cast(pl.Float64).to_numpy()
    slots = np.full(len(numbers), NO_SLOT)
    for tank in np.unique(source.tanks).tolist():
        rows = np.flatnonzero((source.tanks == tank) & (is_used | ~np.isnan(numbers)))
        if np.isnan(numbers[rows]).any():
            in_order = list(dict.fromkeys(cells.gather(rows)))
            slots[rows] = [in_order.index(text) for text in cells.gather(rows)]
        elif rows.size:
            slots[rows] = _steps_from_first(numbers[rows])
            for index in rows[slots[rows] == NO_SLOT].tolist():
                block.fault(source, index, f": {quoted(cells[index])} is out of step with the rest.")
    block.reach(scope, source.tanks, slots)
    return slots


def _steps_from_first(numbers: Array) -> Array:
    """NO_SLOT for a number that is between two steps. A count by ones starts at 1, or at 0 if it has one."""
    gaps = np.diff(np.unique(numbers))
    step = gaps.min() if gaps.size else 1
    first = min(numbers.min(), 1) if step == 1 else numbers.min()
    steps = (numbers - first) / step
    is_in_step = (np.abs(steps - steps.round()) < _OUT_OF_STEP) & (steps < _MOST_STEPS)
    return np.where(is_in_step, steps.round(), NO_SLOT)


def _by_name(block: Block, source: SourceCells, scope: str, is_used: Array) -> Array:
    """A name that an earlier table gave is that item again. So is one from above, where rows are of an inner list.

    Photographs do not run on from row to row, so two findings are never taken for one.
    """
    has_photographs = any(column.spec.is_photograph for column in source.table.having("input"))
    rows_share_items = source.table.holds != scope and not has_photographs
    names = source.select(source.table.cells(source.column))
    if rows_share_items and not source.table.is_literal:
        names = names.fill_null(strategy="forward")
    slots = np.full(len(names), NO_SLOT)
    counts = block.count(scope)
    in_this_table: dict[tuple[object, ...], int] = {}
    for index, (tank, name) in enumerate(zip(source.tanks.tolist(), names, strict=True)):
        key = (scope, tank, name and name.casefold())
        if name and key in block.slot_by_key:
            slots[index] = block.slot_by_key[key]
        elif name and rows_share_items and key in in_this_table:
            slots[index] = in_this_table[key]
        elif is_used[index]:
            slots[index] = counts[tank]
            in_this_table[key] = counts[tank]
            counts[tank] += 1
    block.slot_by_key |= in_this_table
    return slots


def inner_slots(block: Block, source: SourceCells, is_given: Array) -> Array:
    """The slots for a heading that numbers an item within an item, such as "Area 2 profile 3"."""
    scope = source.column.scope
    outer, inner = source.column.slots
    parent = np.array([outer])
    slots = np.zeros(len(is_given), int)
    for index in np.flatnonzero(is_given).tolist():
        tank = source.tanks[index : index + 1]
        block.reach(block.entries[scope].scope, tank, parent)
        for number in range(inner + 1):
            key = (scope, int(tank[0]), outer, number)
            if key not in block.slot_by_key:
                block.slot_by_key[key] = int(block.append(scope, tank, parent)[0])
        slots[index] = block.slot_by_key[key]
    return slots
