"""Cells of one column, with the tank that each belongs to."""

from dataclasses import dataclass, replace

import polars as pl

from ...model import Array
from ...reading import letters
from ..meaning.tables import SheetColumn, SheetTable
from ..shapes.grids import GridField

NO_COLUMN = SheetColumn(GridField("", "", 0, 0), "unread")
"""Stands where whole records are meant."""


@dataclass(frozen=True)
class SourceCells:
    """Some cells of one column. An `index` is a position among them."""

    table: SheetTable
    column: SheetColumn
    records: Array
    """The position of each in the table's frame."""
    tanks: Array
    """The position of each one's tank in its block."""
    in_order: bool = False
    """Whether the cells are those of every tank of the block, one each, in order."""

    def of(self, column: SheetColumn) -> "SourceCells":
        """The same records' cells in another column."""
        return replace(self, column=column)

    def only(self, kept: Array) -> "SourceCells":
        return SourceCells(self.table, self.column, self.records[kept], self.tanks[kept])

    def select(self, of_table: pl.Series) -> pl.Series:
        """These records' part of a series that has a value for each record of the table."""
        if self.in_order:
            return of_table.slice(int(self.records[0]), len(self.records))
        return of_table.gather(self.records)

    def located(self, name: str) -> pl.Series:
        """These records' part of a column that `locate` added."""
        return self.select(self.table.grid.frame[name])

    def place(self, index: int) -> str:
        """A cell's address for a message, or the name of the option that stands for it."""
        if self.column.field.row == 0:
            return self.column.field.heading
        return self.table.grid.address(self.column.field, self._row(index))

    def cell(self, index: int) -> str:
        """Its short address, such as B7."""
        column, row = self.table.grid.place(self.column.field, self._row(index))
        return f"{letters(column)}{row}"

    def text(self, index: int) -> str:
        return self.table.grid.frame[self.column.field.key][int(self.records[index])] or ""

    def _row(self, index: int) -> int:
        row: int = self.table.grid.frame["row"][int(self.records[index])]
        return row
