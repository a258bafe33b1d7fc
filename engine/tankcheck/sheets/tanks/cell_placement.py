"""Puts tables' cells into a block: each at its tank, and at its item if it has one."""

import numpy as np

from ...model import TANK, Array
from ..headings.lexicon import Lexicon
from ..meaning.components import UNKNOWN
from ..meaning.tables import SheetColumn
from .block import Block
from .cell_values import CellValues
from .excuses import Excuses
from .item_slots import NO_SLOT, inner_slots, item_slots
from .series import SeriesPlacer, Values, any_given
from .source_cells import SourceCells
from .thickness_readings import CoursesRead, is_of_shell, place_readings
from .values import CellReader

Pending = list[tuple[SourceCells, Array]]
"""Cells and their values, which wait until every table has been placed."""


class CellPlacer:
    """Fills one block, a table at a time."""

    def __init__(self, block: Block, lexicon: Lexicon) -> None:
        self.block = block
        self.lexicon = lexicon
        self.excuses = Excuses()
        self.cells = CellValues(block, self.excuses, lexicon)
        self.courses_read: list[CoursesRead] = []
        self.of_every_course: Pending = []
        self.second_best: Pending = []

    def place(self, records: SourceCells, reader: CellReader) -> None:
        """`records` are those of one table that belong to the block's tanks."""
        records = self._without_unknown_parts(records)
        inputs = records.table.having("input")
        of_items = [column for column in inputs if _is_of_each_record(column)]
        # The last item first, so that each column is made at its full size once.
        of_tanks = sorted(
            (column for column in inputs if column not in of_items), key=lambda column: -sum(column.slots)
        )
        for column, values in zip(of_tanks, self.cells.read(records, of_tanks, reader), strict=True):
            self._place_of_tank(records.of(column), values)
        if not of_items or not len(records.tanks):
            return
        item_values = dict(zip(of_items, self.cells.read(records, of_items, reader), strict=True))
        placer = SeriesPlacer(self.cells, records, reader)
        if records.table.readings:
            self.courses_read += place_readings(placer, item_values)
        else:
            self._place_items(placer, item_values)

    def _without_unknown_parts(self, records: SourceCells) -> SourceCells:
        if UNKNOWN not in records.table.grid.frame.columns:
            return records
        is_unknown = records.located(UNKNOWN).to_numpy()
        for column in records.table.columns:
            why = "its row is not of a course, nor of a component that these codes read"
            self.excuses.leave_unread(records.of(column), is_unknown, why, is_told=True)
        return records.only(~is_unknown)

    def _place_of_tank(self, source: SourceCells, values: Array) -> None:
        """For an input of the tank, or of an item that the heading numbers."""
        column = source.column
        assert column.entry
        if source.table.readings and not column.in_title_block:
            values = self._only_from_shell_rows(source, values)
        if column.is_of_every_course:
            self.of_every_course.append((source, values))
        elif column.is_second_best:
            self.second_best.append((source, values))
        elif len(column.slots) > 1:
            self.block.write(column.entry, source, inner_slots(self.block, source, ~np.isnan(values)), values)
        else:
            self.block.write(column.entry, source, column.slots[0] if column.slots else 0, values)

    def _only_from_shell_rows(self, source: SourceCells, values: Array) -> Array:
        """On a nozzle's row, a value may be the nozzle's. There it can only repeat what the shell's rows say."""
        of_shell = is_of_shell(source)
        of_tank = np.full(self.block.size, np.nan)
        is_given = of_shell & ~np.isnan(values)
        of_tank[source.tanks[is_given]] = values[is_given]
        is_kept = of_shell | (values == of_tank[source.tanks])
        self.excuses.leave_unread(source, ~is_kept, "it may belong to its own component, and not to the whole tank")
        return np.where(is_kept, values, np.nan)

    def _place_items(self, placer: SeriesPlacer, values: Values) -> None:
        """Each record is an item of the outer list, and its readings are items within that.

        Thin area | Course | Profile 1 | Profile 2
        """
        outer, *within = self.lexicon.chain(placer.table.holds)
        inner = [column for column in values if column.is_series or column.scope != outer]
        if inner and not within:
            placer.place(values)
            return
        slots = item_slots(self.block, placer.records, outer, is_used=any_given(values.values()))
        for column in values:
            if column.entry and column not in inner:
                placer.write(column.entry, column, slots, values[column])
        if inner:
            placer.place({column: np.where(slots == NO_SLOT, np.nan, values[column]) for column in inner}, slots)


def _is_of_each_record(column: SheetColumn) -> bool:
    """Whether its cells are fields of the items that the table's records are."""
    return column.scope != TANK and not column.slots and not column.is_of_every_course
