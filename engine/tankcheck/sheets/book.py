"""A spreadsheet as it is understood: its tables, and the meaning of each of their columns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ..errors import quoted
from ..reading import Sheet
from .headings.lexicon import Lexicon
from .headings.maps import ANY_SHEET, Map, SheetMap, folded
from .meaning.tables import SheetTable

if TYPE_CHECKING:
    from .workbooks.own_book import OwnBook


@dataclass(frozen=True)
class Book:
    """A spreadsheet whose cells have been given their meanings, but not yet read as values."""

    file: str
    sheets: list[Sheet]
    tables: list[SheetTable]
    lexicon: Lexicon
    map: Map
    notices: Sequence[str] = ()
    """What the results must say of how it was opened."""
    own: "OwnBook | None" = None
    """What is known of it, if tankcheck wrote it."""
    next_visit: "Book | None" = None
    """The sheets of a field sheet that are for a new inspection. They are not among `sheets`."""

    @property
    def is_own_tank(self) -> bool:
        """Whether it carries the map of one tank, and so may hold more than a register's columns can."""
        return self.own is not None and self.own.carried.is_one_tank and not self.own.carried.is_released_layout

    @property
    def all_tables(self) -> list[SheetTable]:
        return [*self.tables, *(self.next_visit.tables if self.next_visit else ())]

    @property
    def warnings(self) -> list[str]:
        of_sheets = [warning for sheet in self.sheets for warning in sheet.warnings]
        return [*self.notices, *of_sheets, *self._unused_map_entries()]

    def _unused_map_entries(self) -> Iterator[str]:
        needs_no_table = [ANY_SHEET, *map(folded, self.own.accounts if self.own else ())]
        for name, sheet_map in self.map.sheets.items():
            tables = [table for table in self.all_tables if self.map.sheet(table.grid.sheet.name) is sheet_map]
            if not tables and folded(name) not in needs_no_table:
                yield f"The map names the sheet {quoted(name)}, which {self.file} does not have."
            elif absent := _absent_columns(sheet_map, tables):
                yield f"The map names columns that {self.file} does not have: {', '.join(map(quoted, absent))}."


def _absent_columns(sheet_map: SheetMap, tables: list[SheetTable]) -> list[str]:
    fields = [field for table in tables for field in table.grid.fields]
    names = {folded(name) for field in fields for name in (field.whole, f"cell {field.cell}")}
    return [heading for heading in sheet_map.columns if folded(heading) not in names]
