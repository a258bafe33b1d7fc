"""The tables that packs declare: a row for each item of a list, with the check that governs it."""

from typing import NamedTuple

from ...audit.record import Result
from ...audit.tables import Cell, SummaryTable, gravity
from ..overview.figures import Display, status_word, utilization
from ..overview.places import brief, left_out

_GAPS = {"missing-input": "missing", "out-of-range": "out of range"}
_NONE = "–"
_MOST_ROWS = 32


class ItemRow(NamedTuple):
    own: str
    cells: tuple[str, ...]
    governing: Result | None
    also: tuple[str, ...] = ()
    """Other items with the same figures."""

    @property
    def name(self) -> str:
        return brief((self.own, *self.also))

    @property
    def check(self) -> str:
        """The governing check, and its load case or other place if that is not the row itself."""
        if self.governing is None:
            return ""
        within = (self.governing.at or "").removeprefix(self.own).removeprefix(", ")
        return f"{self.governing.title} ({within})" if within else self.governing.title


class ItemTable(NamedTuple):
    title: str
    note: str
    headings: tuple[str, ...]
    rows: tuple[ItemRow, ...]

    @property
    def judged(self) -> bool:
        return any(row.governing for row in self.rows)


def _cell(cell: Cell, display: Display) -> str:
    if cell.check and cell.status == "ok":
        return display.outcome(cell.check) or status_word(cell.check)
    return display.quantity(cell.value, cell.unit) or _GAPS.get(cell.status, _NONE)


def item_table(table: SummaryTable, display: Display, whole: bool) -> ItemTable:
    """Unless `whole`, empty columns go, rows with the same figures merge, and a long table keeps only its worst."""
    cells = [[_cell(cell, display) for cell in each.cells] for each in table.rows]
    kept = [index for index in range(len(table.headings)) if whole or any(row[index] != _NONE for row in cells)]
    alike: dict[object, list[ItemRow]] = {}
    for index, each in enumerate(table.rows):
        row = ItemRow(each.name or "The tank", tuple(cells[index][column] for column in kept), each.governing)
        verdict = each.governing and (row.check, each.governing.status, utilization(each.governing))
        alike.setdefault(index if whole else (row.cells, verdict), []).append(row)
    groups, note = list(alike.values()), table.note
    if not whole and len(groups) > _MOST_ROWS:
        groups.sort(key=lambda rows: gravity(rows[0].governing), reverse=True)
        groups, rest = groups[:_MOST_ROWS], [row for rows in groups[_MOST_ROWS:] for row in rows]
        note = f"{note} Not listed: {left_out(len(rest), [row.governing for row in rest if row.governing])}".strip()
    rows = (rows[0]._replace(also=tuple(row.own for row in rows[1:])) for rows in groups)
    return ItemTable(table.title, note, tuple(table.headings[column] for column in kept), tuple(rows))
