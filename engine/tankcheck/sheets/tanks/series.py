"""Makes an item of each cell in a table's columns of readings, and gives it the rest of its row.

Course | Location | Date | tml-1 | tml-2
1      | North    | 2025 | 0.31  | 0.30          two readings, each of course 1, North, 2025
"""

import functools
from collections.abc import Iterable

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import Array, Entry
from ..meaning.components import COMPONENT, COURSE, PLACE
from ..meaning.tables import SheetColumn
from .cell_values import CellValues
from .item_slots import NO_SLOT
from .source_cells import SourceCells
from .values import CellReader

Values = dict[SheetColumn, Array]
"""Some columns' values, for the same records."""


def any_given(columns: Iterable[Array]) -> Array:
    """The records that have a value in any of the columns."""
    return functools.reduce(np.logical_or, (~np.isnan(values) for values in columns), np.zeros(1, bool))


class SeriesPlacer:
    """For the records of one table that belong to a block's tanks."""

    def __init__(self, cells: CellValues, records: SourceCells, reader: CellReader) -> None:
        self.cells = cells
        self.block = cells.block
        self.records = records
        self.table = records.table
        self.reader = reader

    def write(self, entry: Entry, column: SheetColumn, slots: Array, values: Array) -> None:
        """Writes a column's values for those records that have a slot."""
        has_slot = slots != NO_SLOT
        self.block.write(entry, self.records.of(column).only(has_slot), slots[has_slot], values[has_slot])

    def place(self, values: Values, parents: Array | None = None) -> None:
        """`parents` has each record's slot in an outer list. With no column of readings, each record is one item."""
        series = [column for column in values if column.is_series]
        rest_of_row = {column: values[column] for column in values if self._is_rest_of_row(column)}
        if not series:
            slots = self._new_items(any_given(rest_of_row.values())[:, None], parents)
            self._fill(slots[:, 0], rest_of_row, None)
            return
        is_item = np.column_stack([~np.isnan(values[column]) for column in series])
        if series[0].path.endswith(".value") and not series[0].spec.is_photograph:
            # A gap in a profile stays a gap, since the readings after it are a step further on.
            is_item = np.logical_or.accumulate(is_item[:, ::-1], axis=1)[:, ::-1]
        slots = self._new_items(is_item, parents)
        for at, column in enumerate(series):
            self._fill(slots[:, at], _for_readings_of(column, rest_of_row) | {column: values[column]}, column)
        for column in rest_of_row:
            is_of_same_visit = [column in _for_readings_of(reading, rest_of_row) for reading in series]
            has_no_reading = is_item[:, is_of_same_visit].sum(axis=1) == 0
            self.cells.excuses.dismiss(self.records.of(column), has_no_reading, "its row has no reading")

    def _is_rest_of_row(self, column: SheetColumn) -> bool:
        return not column.is_series and column.scope == self.table.holds

    def _new_items(self, is_item: Array, parents: Array | None) -> Array:
        """A slot for each cell that is an item, by record and column. They are numbered row by row."""
        rows = np.nonzero(is_item)[0]
        slots = np.full(is_item.shape, NO_SLOT)
        of_rows = None if parents is None else parents[rows]
        slots[is_item] = self.block.append(self.table.holds, self.records.tanks[rows], of_rows)
        return slots

    def _fill(self, slots: Array, values: Values, reading: SheetColumn | None) -> None:
        """What the heading and the row's keys say of an item takes the place of the row's own cell for that field."""
        described = self._described(reading or next(iter(values)))
        for column, column_values in values.items():
            if column.entry and column.path not in described:
                self.write(column.entry, column, slots, column_values)
        for path, field_values in described.items():
            sources = [column for column in values if column.path == path]
            if path.endswith((".course", ".component")):
                sources += self.table.having("component")
            for source in sources or [reading or next(iter(values))]:
                self.write(self.block.entries[path], source, slots, field_values)

    def _described(self, column: SheetColumn) -> dict[str, Array]:
        """The values, by path, that a column's items take from its heading and from the cells that name the row."""
        size = len(self.records.tanks)
        from_heading = {name: text for name, text in column.item_fields.items() if text and column.is_series}
        texts = {name: pl.repeat(text, size, eager=True) for name, text in from_heading.items()}
        if self.table.readings:
            texts["location"] = self._locations(texts.get("location"))
            texts["component"] = self.records.located(COMPONENT)
            texts.setdefault("course", self.records.located(COURSE).cast(pl.String))
        described = {}
        for name, cells in texts.items():
            entry = self.cells.lexicon.field(self.table.holds, name)
            if entry is None or entry.spec is None or cells.null_count() == size:
                continue
            parsed = self.reader.read(cells, entry.spec, "")
            described[entry.path] = parsed.values
            for index, cause in parsed.faults.items():
                if name in from_heading:
                    message = f"the heading {quoted(column.field.whole)}, {entry.path}: {cause}"
                    self.block.reject(self.records.tanks[index], message)
                else:
                    self.block.fault(self.records.of(column), index, f", {entry.path}: {cause}")
        return described

    def _locations(self, from_heading: pl.Series | None) -> pl.Series:
        """All that says where a reading is, as in "Nozzle N1 North Top"."""
        parts = [self.records.located(PLACE)]
        for column in self.table.having("input"):
            if column.path == f"{self.table.holds}.location":
                parts.append(self.cells.texts(self.records.of(column)))
        if from_heading is not None:
            parts.append(from_heading)
        return pl.select(pl.concat_str(parts, separator=" ", ignore_nulls=True)).to_series().replace("", None)


def _for_readings_of(reading: SheetColumn, rest_of_row: Values) -> Values:
    """A previous reading takes the previous date, and any other reading the row's own."""
    return {
        column: values
        for column, values in rest_of_row.items()
        if column.spec.kind != "date" or column.is_previous == reading.is_previous
    }
