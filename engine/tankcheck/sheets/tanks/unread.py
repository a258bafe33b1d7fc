"""The cells that nothing read and that could be inputs. Each holds back the pass of the tank that it belongs to."""

import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import Context
from ...reading import ERROR_VALUE, FORMATTED, address, is_marked_number, letters, split_quantity
from ..book import Book
from ..headings.lexicon import Lexicon
from ..headings.words import DATE, is_unit, word_set, words_of
from ..meaning.components import UNKNOWN
from ..meaning.tables import SheetColumn, SheetTable
from .tank_matching import NOBODY, Owners

_MOST_TOLD = 3
_WHOLE_DATE = rf"^(?:{DATE})(?:[ T][\d:.]+)?$"


class _Judge:
    """Whether a cell could be an input."""

    def __init__(self, lexicon: Lexicon) -> None:
        context = Context(lists=lexicon.vocabulary.lists)
        specs = [each.spec for each in lexicon.entries.values() if each.spec and lexicon.in_force(each)]
        # A single letter is too common to be taken for a class of soil.
        lists = {repr(own): own for own in (spec.names(context) for spec in specs if spec.kind == "choice")}
        self.names = [
            (names, {key for key in map(names.key, (*names.names, *names.aliases)) if len(key) > 1})
            for names in lists.values()
        ]
        dated = (each for each in lexicon.entries.values() if each.spec and each.spec.kind == "date")
        self.reads_dates = any(lexicon.in_force(each) and not each.path.startswith("project.") for each in dated)
        self.lexicon = lexicon
        self._could_be = functools.cache(self._text)

    def _text(self, text: str) -> bool:
        if is_marked_number(text):
            return True
        if re.match(ERROR_VALUE, text) or FORMATTED.fullmatch(text) or re.fullmatch(r"[\d.]+ ?: ?[\d.]+|\w+:\d+", text):
            return True
        try:
            rest = split_quantity(text.lstrip("<>≤≥~=±Øø "))[1]
        except ValueError:
            named = any(names.key(text) in keys for names, keys in self.names)
            return named or bool(words_of(text) & word_set("telling"))
        return len(rest) < 3 or is_unit(rest) or is_unit(rest.split()[0]) or rest.startswith("(")

    def cells(self, table: SheetTable, column: SheetColumn) -> pl.Series:
        cells = table.cells(column)
        if table.grid.layout == "pairs" and cells[0] == "0":
            return pl.Series([False])  # there it means unknown
        could = cells.cast(pl.Float64, strict=False).is_not_null()
        texts = cells.filter(~could & (cells.str.len_chars() < 40)).unique()
        dates = texts.filter(texts.str.contains(_WHOLE_DATE))
        could |= cells.is_in([text for text in {*texts} - {*dates} if self._could_be(text)]).fill_null(False)
        dated = cells.str.contains(_WHOLE_DATE).fill_null(False)
        if self.reads_dates:
            return could | dated
        has_unit = self.lexicon.phrases(column.field.whole)[-1].units
        return could if has_unit or (could & ~dated).any() else could & False


def _counts_rows(table: SheetTable, column: SheetColumn) -> bool:
    """A first column of 1, 2, 3."""
    numbers = table.cells(column).str.strip_chars_end(".)").cast(pl.Int64, strict=False).drop_nulls()
    first = column is table.columns[0] and not table.readings and table.grid.layout == "rows" and len(table.columns) > 1
    return first and len(numbers) > 1 and numbers[0] in (0, 1) and (numbers.diff().drop_nulls() == 1).all()


def _advice(column: SheetColumn) -> str:
    name = column.field.whole or f"cell {column.field.cell}"
    under = f" under {quoted(column.field.whole)}" if column.field.whole else ""
    why = f": {column.why.removesuffix('.')}" if column.why else ""
    return f'{under} is not read{why}. Name its input in a --map, or dismiss it with --ignore "{name[:80]}".'


def _told(table: SheetTable, column: SheetColumn, found: pl.DataFrame, ending: str) -> pl.DataFrame:
    """A sentence for the first of each tank's cells."""
    grid, field = table.grid, column.field
    found = found.filter(pl.col("tank") != NOBODY).unique("tank", keep="first", maintain_order=True)
    if grid.layout == "rows":
        start, letter = f"sheet {grid.sheet.name}, " * bool(grid.sheet.name), letters(field.column)
        place = pl.concat_str(pl.lit(f"{start}row "), "row", pl.lit(f", column {letter} ({letter}"), "row", pl.lit(")"))
    else:
        place = pl.lit(pl.Series([grid.address(field, row) for row in found["row"]], dtype=pl.String))
    text = pl.concat_str(pl.lit("Unread: "), place, pl.lit(": '"), pl.col("cell").str.head(40), pl.lit(f"'{ending}"))
    return found.select(pl.col("tank").cast(pl.Int64), text.alias("text"))


@dataclass(frozen=True)
class Unread:
    holds: pl.DataFrame
    """`tank`, and `texts`: the sentences that hold back its pass."""
    counts: dict[SheetColumn, int]
    """How many cells of each unread column could be inputs."""
    warnings: list[str]


def _held(owners: Owners, table: SheetTable, column: SheetColumn, could: pl.Series, ending: str) -> pl.DataFrame:
    found = pl.DataFrame({"row": table.grid.frame["row"], "cell": table.cells(column)})
    if table in owners.of:
        return _told(table, column, found.with_columns(tank=owners.of[table]).filter(could), ending)
    tanks = pl.DataFrame({"tank": owners.concerned[table]})
    return _told(table, column, found.filter(could).head(1).join(tanks, how="cross"), ending)


def _unknown_parts(book: Book, owners: Owners, table: SheetTable) -> Iterator[pl.DataFrame]:
    """Rows of a component that these editions do not read."""
    keys, frame = [*table.having("component"), *table.having("number")], table.grid.frame
    inputs, ignored = table.having("input"), book.map.ignores(table.grid.sheet.name)
    if UNKNOWN in frame.columns and frame[UNKNOWN].any() and inputs and not ignored:
        given = table.any_given(inputs)
        ending = " is not a course, nor a component that these codes read. Correct it, or dismiss its row in a --map."
        yield _held(owners, table, (keys or inputs)[0], frame[UNKNOWN] & given, ending)


def _warning(table: SheetTable, column: SheetColumn, count: int) -> str:
    grid, field = table.grid, column.field
    what = "label" if grid.layout != "rows" else "column"
    if field.whole:
        name, state = f"the {what} {quoted(field.whole)}", "is unknown"
    else:
        name, state = f"a {'cell' if grid.layout == 'pairs' else what} with no heading", "is not read"
    why = f"is not read: {column.why.removesuffix('.')}" if column.why else state
    few = {0: "It holds only words, and is ignored.", 1: "It could be an input."}
    outcome = few.get(count, f"{count:,} of its cells could be inputs.")
    return f"{grid.sheet.file}: {address(grid.sheet.name, field.column, field.row)}: {name} {why}. {outcome}"


def unread_in(book: Book, owners: Owners) -> Unread:
    judge = functools.cache(lambda: _Judge(book.lexicon))
    frames = [pl.DataFrame(schema={"tank": pl.Int64, "text": pl.String})]
    counts, warnings = {}, []
    for table in book.tables:
        for at, column in enumerate(table.columns):
            if column.role == "unread" and _counts_rows(table, column):
                table.columns[at] = column.dismissed("it numbers the rows")
        for column in table.having("unread"):
            if table.cells(column).count():
                # What was an input until it proved to have no tank is one, whatever it looks like.
                could = table.cells(column).is_not_null() if column.entry else judge().cells(table, column)
                counts[column] = int(could.sum())
                frames += [_held(owners, table, column, could, _advice(column))] if counts[column] else []
                warnings += [_warning(table, column, counts[column])] if counts[column] or table.grid.header else []
        frames += _unknown_parts(book, owners, table)
    frames += [
        pl.DataFrame({"tank": tanks.astype(np.int64), "text": f"Unread: {text}"})
        for tanks, text in owners.doubts
        if len(tanks)
    ]
    holds = pl.concat(frames).group_by("tank").agg("text", more=pl.len().cast(pl.Int64) - _MOST_TOLD)
    rest = pl.when(pl.col("more") > 0).then(
        pl.format("{} more columns or rows are unread: `tankcheck import` lists them.", "more")
    )
    texts = pl.concat_list(pl.col("text").list.head(_MOST_TOLD), rest).list.drop_nulls()
    return Unread(holds.select("tank", texts=texts).sort("tank"), counts, warnings)
