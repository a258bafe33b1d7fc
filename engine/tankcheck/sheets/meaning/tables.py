"""A grid with a meaning for each of its columns."""

import dataclasses
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal

import polars as pl

from ...errors import Problem
from ...model import TANK, Entry, Spec
from ...reading import present
from ..headings.lexicon import Slots
from ..shapes.grids import Grid, GridField

Role = Literal["input", "tank", "codes", "number", "component", "dismissed", "unread"]
NOTHING = ""
"""What a table holds if none of it is read."""


@dataclass(frozen=True, eq=False)
class SheetColumn:
    """One column of a table, or one label with its value, and what it is taken to mean.

    Every column has a role, so that none goes unaccounted for: it is read, dismissed or unread.
    """

    field: GridField
    role: Role
    map_name: str = ""
    """A heading that has this meaning, as a map would give it."""
    entry: Entry | None = None
    """The input; or for the role "number", the list whose items it numbers."""
    slots: Slots = ()
    unit: str = ""
    why: str = ""
    """Why it is dismissed or unread. For one that is read, a doubt to warn of."""
    is_series: bool = False
    """Each of its cells is an item of its own, as in one of several columns of readings."""
    item_fields: Mapping[str, str] = dataclasses.field(default_factory=dict)
    """Other fields of those items, which the heading gives: a date, a place, a course."""
    repeats_least: bool = False
    """It has the least reading of its row, which the row's other cells may have too."""
    may_be_limit: bool = False
    """Its heading, such as Minimum, may mean the required thickness instead."""
    is_previous: bool = False
    """It has readings of an earlier inspection, or their dates."""
    is_of_every_course: bool = False
    """It has one value for all of a tank's courses."""
    is_second_best: bool = False
    """Its heading, such as Last inspection, means the input only where no other column gives that."""
    holds_inputs: bool = False
    """It is unread, and its cells bear on the audit whatever they look like."""
    is_guessed: bool = True
    """False if a map gave it its meaning, which then stands whatever its cells are."""
    upside_down: bool = False
    """Its numbers grow downward, as rod readings do."""
    words: Mapping[str, str | None] = dataclasses.field(default_factory=dict)
    """What the map says that some of its cells stand for."""

    @property
    def path(self) -> str:
        return self.entry.path if self.entry else ""

    @property
    def scope(self) -> str:
        return self.entry.scope if self.entry else ""

    @property
    def target(self) -> tuple[str, Slots, bool]:
        """What two columns share if they give the same thing."""
        return self.path, self.slots, self.is_previous

    @property
    def in_title_block(self) -> bool:
        """Whether its input is only printed, and so never stops an audit."""
        return self.path.startswith("project.")

    @property
    def spec(self) -> Spec:
        assert self.entry
        assert self.entry.spec
        return self.entry.spec

    @property
    def is_read(self) -> bool:
        return self.role not in ("dismissed", "unread")

    def dismissed(self, why: str) -> "SheetColumn":
        return SheetColumn(self.field, "dismissed", why=why)


@dataclass(frozen=True)
class KnownTable:
    """What is known without guessing of a table that tankcheck itself laid out."""

    holds: str
    """The path of the list that each record is an item of, or TANK."""
    columns: Mapping[str, SheetColumn]
    """By the key of their fields. A field that is not here was added by the user, and is read as any other is."""
    readings: bool = False
    zero_is_unknown: bool = False
    """Whether a 0 beside a label means unknown, as it does in other people's workbooks."""


@dataclass(eq=False)
class SheetTable:
    """A block of cells on one sheet, with the meaning of each of its columns.

    Each record, which is usually a row, is one tank or one item of a tank's list.
    """

    grid: Grid
    holds: str = TANK
    """The path of the list that each record is an item of, or TANK, or NOTHING."""
    readings: bool = False
    columns: list[SheetColumn] = dataclasses.field(default_factory=list)
    component: str = ""
    """What a title says that the readings are of."""
    known: KnownTable | None = None
    problems: list[Problem] = dataclasses.field(default_factory=list)
    _cells: dict[str, tuple[pl.DataFrame, pl.Series]] = dataclasses.field(default_factory=dict)

    def having(self, role: Role) -> list[SheetColumn]:
        return [column for column in self.columns if column.role == role]

    def change(self, column: SheetColumn, to: SheetColumn) -> None:
        """Gives a column another meaning."""
        self.columns[self.columns.index(column)] = to

    @property
    def is_literal(self) -> bool:
        """Whether its cells mean just what they say: 0 is zero, and a blank does not repeat the row above."""
        return self.known is not None and not self.known.zero_is_unknown

    @property
    def is_of_another_part(self) -> bool:
        """Whether its title says that its readings are not of the shell."""
        return self.component not in ("", "shell") and not self.component.startswith("course")

    def cells(self, column: SheetColumn) -> pl.Series:
        """A column's text for each record, with null for n/a and the like."""
        frame = self.grid.frame
        key = column.field.key
        if key not in self._cells or self._cells[key][0] is not frame:
            self._cells[key] = frame, present(frame[key])
        return self._cells[key][1]

    def any_given(self, columns: Iterable[SheetColumn]) -> pl.Series:
        """The records that have a cell in any of some columns."""
        none = pl.repeat(False, self.grid.frame.height, eager=True)
        given = [self.cells(column).is_not_null() for column in columns]
        return pl.select(pl.any_horizontal(none, *given)).to_series()

    @property
    def inputs(self) -> set[str]:
        """The paths of those that it has columns for, the title block's aside."""
        return {column.path for column in self.having("input") if not column.in_title_block}

    @property
    def name_column(self) -> SheetColumn | None:
        return next(iter(self.having("tank")), None)

    @property
    def names(self) -> pl.Series:
        """The name of each record's tank. In a list, it need be written on the tank's first row only."""
        assert self.name_column
        names = self.cells(self.name_column)
        return names if self.holds == TANK else self.carried_down(names)

    def _rows_dismissed_above(self) -> pl.Series:
        """For each record, how many."""
        dismissed = pl.Series(sorted(self.grid.dismissed_rows), dtype=pl.Int64)
        return dismissed.search_sorted(self.grid.frame["row"])

    def carried_down(self, cells: pl.Series) -> pl.Series:
        """Each blank repeats the cell above, but not past a dismissed row, which may be another tank's title."""
        if not cells.has_nulls():
            return cells
        frame = pl.DataFrame({"cell": cells, "stretch": self._rows_dismissed_above()})
        return frame.select(pl.col("cell").fill_null(strategy="forward").over("stretch")).to_series()

    @property
    def stretches(self) -> pl.Series:
        """A number for each record, which changes at each dismissed row and at each other tank."""
        changes = self.grid.frame.select(self.owner.rle_id() + pl.lit(self._rows_dismissed_above()))
        return changes.to_series().cast(pl.Int64)

    @property
    def owner(self) -> pl.Expr:
        """What tells one tank's rows of the frame from the next's."""
        name = self.name_column
        return pl.col(name.field.key).fill_null(strategy="forward") if name else pl.col("row") * 0
