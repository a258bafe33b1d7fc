"""The tables that packs declare, as a report shows them: a row for each item of a list, with its governing check."""

from collections import defaultdict
from typing import NamedTuple

from ...audit import Cell, Result, SummaryTable, gravity
from ..overview.figures import Display, status_word, utilization
from ..overview.places import brief, left_out

_UNSETTLED_WORDS = {"missing-input": "missing", "out-of-range": "out of range"}
_EMPTY_CELL = "–"
_MOST_ROWS = 32


class ItemTableRow(NamedTuple):
    item: str
    cells: tuple[str, ...]
    governing: Result | None
    identical_items: tuple[str, ...] = ()
    """Other items with the same figures, which share this row."""

    @property
    def name(self) -> str:
        return brief((self.item, *self.identical_items))

    @property
    def check(self) -> str:
        """The governing check, and its load case or other place if that is not the row itself."""
        if self.governing is None:
            return ""
        place = self.governing.at or ""
        within_item = place.removeprefix(self.item).removeprefix(", ")
        return f"{self.governing.title} ({within_item})" if within_item else self.governing.title


class ItemTable(NamedTuple):
    """A pack's table with its cells in words. Each row has a cell for each heading."""

    title: str
    note: str
    headings: tuple[str, ...]
    rows: tuple[ItemTableRow, ...]

    @property
    def judged(self) -> bool:
        """Whether it needs the columns for a governing check."""
        return any(row.governing for row in self.rows)


def item_table(table: SummaryTable, display: Display, *, in_full: bool) -> ItemTable:
    """Unless `in_full`, empty columns go, rows with the same figures merge, and a long table keeps only its worst."""
    rows = tuple(
        ItemTableRow(row.name or "The tank", tuple(_cell_text(cell, display) for cell in row.cells), row.governing)
        for row in table.rows
    )
    whole = ItemTable(table.title, table.note, table.headings, rows)
    if in_full:
        return whole
    return _condensed(_without_empty_columns(whole))


def _cell_text(cell: Cell, display: Display) -> str:
    if cell.check and cell.status == "ok":
        return display.outcome(cell.check) or status_word(cell.check)
    return display.quantity(cell.value, cell.unit) or _UNSETTLED_WORDS.get(cell.status, _EMPTY_CELL)


def _without_empty_columns(table: ItemTable) -> ItemTable:
    columns = range(len(table.headings))
    kept = [column for column in columns if any(row.cells[column] != _EMPTY_CELL for row in table.rows)]
    return table._replace(
        headings=tuple(table.headings[column] for column in kept),
        rows=tuple(row._replace(cells=tuple(row.cells[column] for column in kept)) for row in table.rows),
    )


def _condensed(table: ItemTable) -> ItemTable:
    """Merges the rows that read the same. If too many are left, it keeps the worst and counts the rest in its note."""
    groups = _identical_rows(table.rows)
    note = table.note
    if len(groups) > _MOST_ROWS:
        groups.sort(key=lambda group: gravity(group[0].governing), reverse=True)
        unlisted: list[ItemTableRow] = []
        for group in groups[_MOST_ROWS:]:
            unlisted += group
        unlisted_checks = [row.governing for row in unlisted if row.governing]
        note = f"{note} Not listed: {left_out(len(unlisted), unlisted_checks)}".strip()
    rows = tuple(
        first._replace(identical_items=tuple(row.item for row in rest)) for first, *rest in groups[:_MOST_ROWS]
    )
    return table._replace(note=note, rows=rows)


def _identical_rows(rows: tuple[ItemTableRow, ...]) -> list[list[ItemTableRow]]:
    groups = defaultdict(list)
    for row in rows:
        verdict = (row.check, row.governing.status, utilization(row.governing)) if row.governing else None
        groups[row.cells, verdict].append(row)
    return list(groups.values())
