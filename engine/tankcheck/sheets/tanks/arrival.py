"""Balances the books of a filled block: is the value of each cell that was read really in its tank?

This check guesses nothing. It holds what was offered to the block against what the block now has. A cell that is not
there, and that has no excuse, is unread.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...model import Array
from ..headings.cell_kinds import course_in
from ..headings.lexicon import COURSES
from ..meaning.components import COMPONENT
from ..meaning.parts import SHELL, where_has_many
from ..meaning.tables import SheetColumn
from .block import Block, Written, agree
from .defaults import ANCHORS
from .excuses import Excuses, SetAside
from .source_cells import SourceCells

_LEFT_OVER = "it did not reach the tank"
_OUTRANKED = {
    "least": "a smaller reading governs",
    "greatest": "a greater one governs",
    "first": "an earlier cell gives this",
}


def cells_set_aside(block: Block, excuses: Excuses, tables: list[SourceCells]) -> Iterator[SetAside]:
    """Those of the tables' cells that are in a column which is read, and yet are not in the block."""
    for records in tables:
        balance = _TableBalance(block, excuses, records)
        for column in records.table.columns:
            if column.role == "input":
                yield from balance.of_input(column)
            elif column.role == "component" or (column.role == "number" and column.path == COURSES):
                yield from balance.of_key(column)


class _TableBalance:
    """Every mask here has a value for each record of the table."""

    def __init__(self, block: Block, excuses: Excuses, records: SourceCells) -> None:
        self.block = block
        self.excuses = excuses
        self.records = records
        self.table = records.table
        self.written_from: dict[SheetColumn, list[Written]] = defaultdict(list)
        for of_one_input in block.written.values():
            for written in of_one_input:
                if written.source.table is self.table:
                    self.written_from[written.source.column].append(written)
        is_rejected = np.zeros(block.size, bool)
        is_rejected[list(block.errors)] = True
        self.is_audited = self._mask(records, ~is_rejected[records.tanks])

    def _mask(self, source: SourceCells, where: Array) -> Array:
        mask = np.zeros(self.table.grid.frame.height, bool)
        if source.in_order:
            mask[source.records[0] : source.records[-1] + 1] = where
        else:
            mask[source.records[where]] = True
        return mask

    def _filled(self, column: SheetColumn) -> Array:
        """A tank that is in error is not audited, so its cells need no account."""
        cells = self.table.cells(column)
        return self.is_audited & cells.is_not_null().to_numpy() if cells.has_nulls() else self.is_audited.copy()

    def _is_held(self, written: Written) -> Array:
        column = self.block.columns[written.entry.path]
        is_whole_row = written.source.in_order and not written.slots.ndim
        held = column[written.slots] if is_whole_row else column[written.slots, written.source.tanks]
        return agree(written.entry, held, written.values)

    def of_input(self, column: SheetColumn) -> Iterator[SetAside]:
        missing = self._filled(column)
        offers = [written for written in self.written_from[column] if written.entry is column.entry]
        if column.path.startswith(f"{ANCHORS}."):
            yield from self._of_unanchored(column, missing)
        for written in offers:
            missing &= ~self._mask(written.source, self._is_held(written))
        if not missing.any():
            return
        if why := _OUTRANKED.get("first" if column.in_title_block else column.spec.several):
            for written in offers:
                self.excuses.dismiss(written.source, ~np.isnan(written.values), why)
        yield from self._explained(column, missing)

    def _of_unanchored(self, column: SheetColumn, missing: Array) -> Iterator[SetAside]:
        """A count of 0 is in the tank as its lack of anchors, and takes all else about them away. Changes `missing`."""
        is_unanchored = missing & self._mask(self.records, self.block.unanchored[self.records.tanks])
        missing &= ~is_unanchored
        if column.path != f"{ANCHORS}.count":
            if is_unanchored.any():
                yield SetAside(
                    self.table, column, np.flatnonzero(is_unanchored), "dismissed", "the tank has no anchors"
                )
            return
        for written in self.written_from[column]:
            counted = np.flatnonzero(is_unanchored & self._mask(written.source, ~np.isnan(written.values)))
            if counted.size:
                yield SetAside(self.table, column, counted, "unread", "another cell says that there are no anchors")

    def of_key(self, column: SheetColumn) -> Iterator[SetAside]:
        """A cell that names a course is in the tank if something of its row went to that course."""
        cells = self.table.cells(column)
        numbers = {text: course_in(text) or 0 for text in cells.drop_nulls().unique()}
        course = cells.replace_strict(numbers, default=0).fill_null(0).to_numpy()
        gave_value = np.zeros(len(cells), bool)
        gave_to_course = np.zeros(len(cells), bool)
        for written in (written for offers in self.written_from.values() for written in offers):
            is_given = ~np.isnan(written.values)
            named = course[written.source.records]
            gave_value |= self._mask(written.source, is_given)
            if written.entry.scope == COURSES:
                gave_to_course |= self._mask(written.source, is_given & (written.slots + 1 == named))
            elif written.entry.path == f"{self.table.holds}.course":
                gave_to_course |= self._mask(written.source, written.values == named)
        # Under Nozzle, 2 is a name. In tankcheck's own table of courses, a number alone makes a course.
        is_name = (course == 0) | (column.map_name != "course" and self._is_of_other_component())
        makes_course = self.table.is_literal and not self.table.readings
        arrived = gave_to_course | (gave_value & is_name) | makes_course
        source = self.records.of(column)
        self.excuses.dismiss(source, ~gave_value[source.records], "nothing else of its row is used")
        self.excuses.dismiss(source, self._may_have_course()[source.records], "only a shell reading has a course")
        why = "its row names a course, but also a component that is not the shell"
        self.excuses.leave_unread(source, self._is_of_other_component()[source.records], why)
        yield from self._explained(column, self._filled(column) & ~arrived)

    def _is_of_other_component(self) -> Array:
        return (self.table.grid.frame[COMPONENT].fill_null(SHELL) != SHELL).to_numpy()

    def _may_have_course(self) -> Array:
        """A nozzle is in a course, and a table of the roof alone may number its rings. Elsewhere a course is a slip."""
        if not any(key.map_name == "component" for key in self.table.having("component")):
            return self._is_of_other_component()
        return where_has_many(self.table.grid.frame[COMPONENT]).to_numpy()

    def _explained(self, column: SheetColumn, missing: Array) -> Iterator[SetAside]:
        for excuse in self.excuses.of(column):
            excused = excuse.records[missing[excuse.records]]
            if excused.size:
                missing[excused] = False
                yield replace(excuse, records=excused)
        if missing.any():
            yield SetAside(self.table, column, np.flatnonzero(missing), "unread", _LEFT_OVER)
