"""Reads the cells of a column as its input's values, by the user's words and the trade's."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np
import polars as pl

from ...model import NUMERIC, Array
from ..headings.cell_kinds import course_in, has_digit
from ..headings.lexicon import Lexicon
from ..headings.maps import matches
from ..headings.words import word_lists
from ..meaning.cell_words import WordMeaning, spelling_key, word_meanings
from ..meaning.tables import SheetColumn
from .block import Block
from .defaults import ANCHORS
from .excuses import Excuses
from .source_cells import SourceCells
from .values import CellReader, Parsed, broken, translated

_RECORDS_WORTH_THREADS = 20_000
_PARSING_THREADS = 2
_NO_ANCHORS = ["0", "none", "no", "unanchored"]
_ZERO = r"^0+(?:[.,]0*)?(?: \(formatted.*)?$"
_ZERO_AS_TEXT = r"^0(?:[.,]0*)?(?: \(formatted.*)?$"
"""Several zeros were typed, as a certificate's number may be."""


@dataclass(frozen=True)
class TradeWord:
    """The cells that hold one word which says something of another input, or leaves a choice open."""

    source: SourceCells
    meaning: WordMeaning


class CellValues:
    """Reads cells for one block. A cell at fault rejects its tank, and one that gives no value gets an excuse."""

    def __init__(self, block: Block, excuses: Excuses, lexicon: Lexicon) -> None:
        self.block = block
        self.excuses = excuses
        self.lexicon = lexicon
        self.trade_words: list[TradeWord] = []

    def texts(self, source: SourceCells) -> pl.Series:
        """The cells, with each word that stands for another value replaced."""
        return self._translated(source, source.select(source.table.cells(source.column)))

    def _translated(self, source: SourceCells, cells: pl.Series) -> pl.Series:
        """The very same series, if nothing is replaced."""
        column = source.column
        if column.words:
            as_typed = cells
            cells = translated(as_typed, column.words)
            is_emptied = cells.is_null() & as_typed.is_not_null()
            self.excuses.dismiss(source, is_emptied.to_numpy(), "the map says that it stands for no value")
        cells = self._without_trade_words(source, cells)
        if column.repeats_least or _zero_is_unknown(source):
            is_zero = cells.str.contains(_ZERO_AS_TEXT if column.spec.kind == "text" else _ZERO).fill_null(False)
            self.excuses.dismiss(source, is_zero.to_numpy(), "0 here means that it is not known")
            cells = cells.set(is_zero, None)
        if column.path.endswith(".course"):
            courses = {text: str(course) for text in cells.drop_nulls().unique() if (course := course_in(text))}
            cells = cells.replace(courses)
        if column.path == f"{ANCHORS}.count":
            is_none = cells.str.to_lowercase().is_in(_NO_ANCHORS).fill_null(False)
            self.block.unanchored[source.tanks[is_none.to_numpy()]] = True
            cells = cells.set(is_none, None)
        return cells

    def _without_trade_words(self, source: SourceCells, cells: pl.Series) -> pl.Series:
        meanings = word_meanings(source.column.path)
        if not meanings:
            return cells
        worded = cells.filter(cells.cast(pl.Float64, strict=False).is_null()).drop_nulls().unique(maintain_order=True)
        replacements = {}
        for text in worded:
            if meaning := meanings.get(spelling_key(text)):
                replacements[text] = meaning.value
                self._note_trade_word(source, cells.eq_missing(text).to_numpy(), meaning)
        return cells.replace(replacements) if replacements else cells

    def _note_trade_word(self, source: SourceCells, where: Array, meaning: WordMeaning) -> None:
        if meaning.implies or meaning.narrows:
            self.trade_words.append(TradeWord(source.only(where), meaning))
        if choices := meaning.narrows.get(source.column.path):
            why = f"it may be {' or '.join(choices)}, and the audit asks which if that matters"
            self.excuses.dismiss(source, where, why)
        elif meaning.value is None:
            self.excuses.dismiss(source, where, "it gives no value")

    def read(self, records: SourceCells, columns: list[SheetColumn], reader: CellReader) -> Iterator[Array]:
        """The values of each column in turn, in base units. NaN stands for a cell that gives none."""
        grid = records.table.grid
        rows = records.select(grid.frame["row"])
        runs_down = grid.layout == "rows" and bool(grid.header)

        def parse(column: SheetColumn) -> Parsed:
            as_typed = records.select(records.table.cells(column))
            cells = self._translated(records.of(column), as_typed)
            numbers = grid.sheet.numbers_in(column.field.key, rows) if cells is as_typed and runs_down else None
            return reader.read(cells, column.spec, column.unit, numbers)

        # Polars and NumPy let other threads run, so a long table's columns are parsed side by side.
        with ThreadPoolExecutor(_PARSING_THREADS) as pool:
            apply = map if len(records.records) < _RECORDS_WORTH_THREADS else pool.map
            for column, parsed in zip(columns, apply(parse, columns), strict=True):
                self._note_unit_and_faults(records.of(column), parsed)
                yield 0.0 - parsed.values if column.upside_down else parsed.values

    def _note_unit_and_faults(self, source: SourceCells, parsed: Parsed) -> None:
        column = source.column
        assert column.entry
        if parsed.unit:
            self.block.units.setdefault(column.path, parsed.unit)
        if column.path == "diameter":
            self.block.note_diameter_units(source.tanks, parsed)
        if column.in_title_block:
            why = "it cannot be read, and would only be printed in the title block"
            self.excuses.dismiss(source, np.array(list(parsed.faults), int), why)
            return
        name = self.lexicon.written(column.entry, column.slots)
        for index, cause in parsed.faults.items():
            self.block.fault(source, index, f", {name}: {cause}{_way_out(source, index)}")


def _way_out(source: SourceCells, index: int) -> str:
    """What a spreadsheet's user can do about a number at fault, beyond what a tank file's can."""
    column = source.column
    if column.spec.kind not in NUMERIC or column.field.row == 0:
        return ""
    text = source.text(index)
    if not has_digit(text) and not broken(text):
        return " If there is no value, leave the cell empty."
    if column.spec.unit and not column.unit and not any(map(str.isalpha, text)):
        return " Or put the unit in the heading, in brackets."
    return ""


def _zero_is_unknown(source: SourceCells) -> bool:
    """Inspectors' forms show 0 beside each label that was not filled in."""
    if source.table.grid.layout != "pairs" or source.table.is_literal:
        return False
    is_word = source.column.spec.kind in ("choice", "flag")
    return not is_word and not matches(word_lists()["true_zero"], source.column.path)
