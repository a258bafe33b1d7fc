"""Why a cell of a column that is read gave its tank no value."""

from dataclasses import dataclass
from typing import Literal

from ...model import Array
from ..meaning.tables import SheetColumn, SheetTable
from .source_cells import SourceCells


@dataclass(frozen=True)
class SetAside:
    """Some cells of one column that are not in their tanks, all for one reason."""

    table: SheetTable
    column: SheetColumn
    records: Array
    state: Literal["dismissed", "unread"]
    why: str
    is_told: bool = False
    """Whether another message already holds back their tanks."""


class Excuses:
    """The reasons that are given while a block is filled. One counts only for a cell that is then not in its tank."""

    def __init__(self) -> None:
        self._by_column: dict[SheetColumn, list[SetAside]] = {}

    def dismiss(self, source: SourceCells, where: Array, why: str) -> None:
        self._add(SetAside(source.table, source.column, source.records[where], "dismissed", why))

    def leave_unread(self, source: SourceCells, where: Array, why: str, is_told: bool = False) -> None:
        self._add(SetAside(source.table, source.column, source.records[where], "unread", why, is_told))

    def _add(self, excuse: SetAside) -> None:
        if excuse.records.size:
            self._by_column.setdefault(excuse.column, []).append(excuse)

    def of(self, column: SheetColumn) -> list[SetAside]:
        """In the order in which they were given. The first that covers a cell is its reason."""
        return self._by_column.get(column, [])
