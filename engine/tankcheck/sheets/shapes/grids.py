"""The shape of a table, before its headings have a meaning: records, and a field for each heading."""

from dataclasses import dataclass, field

import polars as pl

from ...reading import Sheet, address, letters
from ..headings.maps import Layout


@dataclass(frozen=True)
class GridField:
    """One heading of a grid: a column of a table, a row of one that runs across, or a label with its value."""

    key: str
    """Its column in the grid's frame."""
    heading: str
    row: int
    column: int
    """With `row`, the cell of its heading; among labels and values, that of its value."""
    above: str = ""
    """A heading over several, that belongs to this one."""
    context: str = ""
    """A heading nearby, that may or may not reach this one."""
    is_hint: bool = False
    """Whether its cell only helps whoever fills in a value, as "e.g. 52" does. Such a cell is never an input."""

    @property
    def whole(self) -> str:
        """The heading with all that stands above it, as a map names it."""
        return f"{self.above or self.context} {self.heading}".strip()

    @property
    def cell(self) -> str:
        return f"{letters(self.column)}{self.row}"


@dataclass(eq=False)
class Grid:
    """One table of a sheet, whichever way it runs there, as a frame with a row for each record.

    Labels and values are a grid of one record. The frame has `row`, then a column of text for each field.
    """

    sheet: Sheet
    layout: Layout
    fields: list[GridField]
    frame: pl.DataFrame
    """A row for each record. `row` is its row on the sheet, or its column where records run across."""
    header: tuple[int, ...] = ()
    """The rows of its header, where records run down."""
    titles: list[str] = field(default_factory=list)
    """The lines above it, nearest first, and then the sheet's name."""
    dismissed_rows: dict[int, str] = field(default_factory=dict)
    """The first words of each row that is a title, a note or a total. By the number that `frame` would give it."""
    headed: bool = True
    """False where no header was recognised, and the fields are a guess."""

    def place(self, field_: GridField, record: int) -> tuple[int, int]:
        """The column and row of a cell, given the number in the frame's `row`."""
        if self.layout == "pairs":
            return field_.column, field_.row
        if self.layout == "rows":
            return field_.column, record
        return record, field_.row

    def address(self, field_: GridField, record: int) -> str:
        return address(self.sheet.name, *self.place(field_, record))

    def record(self, number: int) -> str:
        """A whole record's place."""
        parts = [f"sheet {self.sheet.name}"] if self.sheet.name else []
        if self.layout == "rows":
            parts.append(f"row {number}")
        elif self.layout == "columns":
            parts.append(f"column {letters(number)}")
        return ", ".join(parts) or "the sheet"
