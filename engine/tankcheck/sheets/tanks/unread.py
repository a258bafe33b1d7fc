"""The cells that nothing read and that could be inputs. Each holds back the pass of the tank that it belongs to."""

import functools
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import polars as pl

from ...errors import quoted
from ...reading import address, letters
from ..book import Book
from ..meaning.components import UNKNOWN
from ..meaning.could_be_input import InputTest
from ..meaning.ignoring import IGNORED, is_ignored
from ..meaning.tables import SheetColumn, SheetTable
from .excuses import SetAside
from .tank_list import NOBODY, Owners

_MOST_TOLD = 3
_LONGEST_CELL = 40
_LONGEST_HEADING = 80
_FIELD_NAMES = {"rows": "column", "columns": "row", "pairs": "cell"}
_UNKNOWN_PART = " is not a course, nor a component that these codes read. Correct it, or dismiss its row in a --map."


class Unread:
    """What holds back each tank of a spreadsheet. Whole columns are known at once, and single cells by `add`."""

    def __init__(self, book: Book, owners: Owners) -> None:
        self.book = book
        self.owners = owners
        self.counts: dict[SheetColumn, int] = defaultdict(int)
        """How many cells of each column are unread and could be inputs."""
        self.set_aside: dict[SheetColumn, list[SetAside]] = defaultdict(list)
        """The cells of the columns that are read, which are not in their tanks."""
        self.warnings: list[str] = []
        self._sentences: list[pl.DataFrame] = []
        self._holds: pl.DataFrame | None = None
        for table in book.tables:
            for column in table.having("unread"):
                self._add_column(table, column)
            self._add_unknown_parts(table)
            self.warnings += [_doubt(table, column) for column in table.having("input") if column.why]
        for tanks, doubt in owners.doubts:
            if len(tanks):
                self._sentences.append(pl.DataFrame({"tank": tanks.astype(np.int64), "text": f"Unread: {doubt}"}))

    @property
    def holds(self) -> pl.DataFrame:
        """`tank`, and `texts`: the sentences that hold back its pass."""
        if self._holds is None:
            self._holds = _by_tank(self._sentences)
        return self._holds

    @functools.cached_property
    def _input_test(self) -> InputTest:
        return InputTest(self.book.lexicon)

    def add(self, cells: Iterable[SetAside]) -> None:
        for aside in cells:
            if aside.state == "unread" and is_ignored(aside.table, aside.column, self.book.lexicon, self.book.map):
                self.set_aside[aside.column].append(replace(aside, state="dismissed", why=IGNORED))
                continue
            self.set_aside[aside.column].append(aside)
            if aside.state == "unread" and not aside.is_told:
                self.counts[aside.column] += len(aside.records)
                is_unread = pl.repeat(False, aside.table.grid.frame.height, eager=True).scatter(aside.records, True)
                self._hold(aside.table, aside.column, is_unread, _advice(aside.column, aside.why))

    def _add_column(self, table: SheetTable, column: SheetColumn) -> None:
        if _numbers_the_rows(table, column):
            table.change(column, column.dismissed("it numbers the rows"))
            return
        if not table.cells(column).count():
            return
        could_be_input = self._could_be_input(table, column)
        count = int(could_be_input.sum())
        self.counts[column] = count
        if count:
            self._hold(table, column, could_be_input, _advice(column, column.why))
        if count or table.grid.header:
            self.warnings.append(_warning(table, column, count))

    def _could_be_input(self, table: SheetTable, column: SheetColumn) -> pl.Series:
        cells = table.cells(column)
        if column.holds_inputs or column.entry:  # one that has an entry was an input until it proved to have no tank
            return cells.is_not_null()
        if table.grid.layout == "pairs" and cells[0] == "0":
            return pl.Series([False])  # there it means unknown
        return self._input_test.among(cells, has_unit=bool(self.book.lexicon.phrases(column.field.whole)[-1].units))

    def _add_unknown_parts(self, table: SheetTable) -> None:
        """Rows of a component that these editions do not read."""
        frame = table.grid.frame
        inputs = table.having("input")
        if UNKNOWN not in frame.columns or not inputs or self.book.map.ignores(table.grid.sheet.name):
            return
        is_unread = frame[UNKNOWN] & table.any_given(inputs)
        if is_unread.any():
            key = [*table.having("component"), *table.having("number"), *inputs][0]
            self._hold(table, key, is_unread, _UNKNOWN_PART)

    def _hold(self, table: SheetTable, column: SheetColumn, is_unread: pl.Series, ending: str) -> None:
        """Holds back the tanks of some cells, or for a table that has no tank, all that it concerns."""
        cells = pl.DataFrame({"row": table.grid.frame["row"], "cell": table.cells(column)})
        if table in self.owners.of:
            cells = cells.with_columns(tank=self.owners.of[table]).filter(is_unread & (pl.col("tank") != NOBODY))
            firsts = cells.with_columns(count=pl.len().over("tank")).unique("tank", keep="first", maintain_order=True)
        else:
            first = cells.filter(is_unread).with_columns(count=pl.len()).head(1)
            firsts = first.join(pl.DataFrame({"tank": self.owners.concerned[table]}), how="cross")
        self._sentences.append(_sentences(table, column, firsts, ending))
        self._holds = None


def _numbers_the_rows(table: SheetTable, column: SheetColumn) -> bool:
    """A first column of 1, 2, 3. Among readings it may be the courses."""
    if column is not table.columns[0] or len(table.columns) == 1 or table.readings or table.grid.layout != "rows":
        return False
    numbers = table.cells(column).str.strip_chars_end(".)").cast(pl.Int64, strict=False).drop_nulls()
    return len(numbers) > 1 and numbers[0] in (0, 1) and (numbers.diff().drop_nulls() == 1).all()


def _advice(column: SheetColumn, why: str) -> str:
    heading = column.field.whole
    under = f" under {quoted(heading)}" if heading else ""
    because = f": {why.removesuffix('.')}" if why else ""
    name = heading[:_LONGEST_HEADING] or f"cell {column.field.cell}"
    remedy = "Correct it" if column.is_read else "Name its input in a --map"
    return f'{under} is not read{because}. {remedy}, or dismiss it with --ignore "{name}".'


def _sentences(table: SheetTable, column: SheetColumn, firsts: pl.DataFrame, ending: str) -> pl.DataFrame:
    """One for each tank, from the `row` and `cell` of the first of its `count` cells."""
    grid = table.grid
    if grid.layout == "rows":
        # As `address` words it, but for a million rows at once.
        sheet = f"sheet {grid.sheet.name}, " if grid.sheet.name else ""
        letter = letters(column.field.column)
        place = pl.concat_str(pl.lit(f"{sheet}row "), "row", pl.lit(f", column {letter} ({letter}"), "row", pl.lit(")"))
    else:
        place = pl.lit(pl.Series([grid.address(column.field, row) for row in firsts["row"]], dtype=pl.String))
    cell = pl.col("cell").str.head(_LONGEST_CELL)
    count = pl.when(pl.col("count") > 1).then(pl.format(" It is the first of {} such cells.", "count"))
    text = pl.concat_str(pl.lit("Unread: "), place, pl.lit(": '"), cell, pl.lit(f"'{ending}"), count, ignore_nulls=True)
    return firsts.select(pl.col("tank").cast(pl.Int64), text.alias("text"))


def _by_tank(sentences: list[pl.DataFrame]) -> pl.DataFrame:
    if not sentences:
        return pl.DataFrame(schema={"tank": pl.Int64, "texts": pl.List(pl.String)})
    by_tank = pl.concat(sentences).group_by("tank").agg("text", untold=pl.len().cast(pl.Int64) - _MOST_TOLD)
    rest = pl.format("{} more columns or rows are unread: `tankcheck import` lists them.", "untold")
    texts = pl.concat_list(pl.col("text").list.head(_MOST_TOLD), pl.when(pl.col("untold") > 0).then(rest))
    return by_tank.select("tank", texts=texts.list.drop_nulls()).sort("tank")


def _doubt(table: SheetTable, column: SheetColumn) -> str:
    """For a column that is read, but may be meant otherwise."""
    sheet = table.grid.sheet
    place = address(sheet.name, column.field.column, column.field.row)
    return f"{sheet.file}: {place}: {quoted(column.field.whole)} {column.why}."


def _warning(table: SheetTable, column: SheetColumn, could_be_inputs: int) -> str:
    grid = table.grid
    field = column.field
    if field.whole:
        name = f"the {'column' if grid.layout == 'rows' else 'label'} {quoted(field.whole)}"
    else:
        name = f"a {_FIELD_NAMES[grid.layout]} with no heading"
    if column.why:
        state = f"is not read: {column.why.removesuffix('.')}"
    else:
        state = "is unknown" if field.whole else "is not read"
    if could_be_inputs > 1:
        outcome = f"{could_be_inputs:,} of its cells could be inputs."
    else:
        outcome = "It could be an input." if could_be_inputs else "It holds only words, and is ignored."
    return f"{grid.sheet.file}: {address(grid.sheet.name, field.column, field.row)}: {name} {state}. {outcome}"
