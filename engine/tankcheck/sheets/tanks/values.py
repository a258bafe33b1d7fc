"""A column of text to numbers. Plain numbers are cast all at once; each other spelling is read once, by its `Spec`."""

import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import NUMERIC, Array, Context, Measure, Spec, as_number
from ...reading import ABSENT_MARKS, ERROR_VALUE, UNCALCULATED, is_marked_number
from ...unit_systems import system_of
from ...units import Unit
from ..headings.maps import folded
from .shown_units import as_typed

_THREE_DIGITS = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}(?:$|[eE])"
_REMEMBERED_CELLS = 200_000


@dataclass
class Parsed:
    """A column of cells as values in base units, with the cause of each fault under its cell's index."""

    values: Array
    """NaN where a cell is absent or at fault."""
    faults: dict[int, str] = field(default_factory=dict)
    unit: Unit | None = None
    """A unit that the column is typed in, for showing its values."""
    metric: Array | bool = False
    """Whether each cell's unit is metric. It has a meaning only for lengths."""


class ParsedCell(NamedTuple):
    """One cell as a value in base units. It is NaN if the cell is absent or at fault."""

    value: float = np.nan
    fault: str = ""
    unit: Unit | None = None


def _is_metric(length: Unit | None) -> bool:
    return length is not None and system_of(length) == "si"


def translated(cells: pl.Series, words: Mapping[str, str | None]) -> pl.Series:
    """The cells, with each of `words` replaced by what it stands for, whatever its letter case and spaces."""
    if not words:
        return cells
    known = {folded(word): value or None for word, value in words.items()}
    found = {text: known[folded(text)] for text in cells.drop_nulls().unique() if folded(text) in known}
    return cells.replace(found) if found else cells


def broken(text: str) -> str:
    """Why a cell has no value, if a formula failed to give it one."""
    if text == UNCALCULATED:
        return "is a formula that was saved without its result. Open the workbook, let it calculate, and save it."
    return f"holds the error value {text}." if re.match(ERROR_VALUE, text) else ""


def as_cell_text(text: str) -> str:
    """What a cell must hold for a text input to be read as `text`.

    A location named n/a would be absent, so it is written "n/a", with the quotes. Most text is written as it is.
    """
    return f'"{text}"' if _needs_quotes(text) else text


def from_cell_text(text: str) -> str:
    """The inverse of `as_cell_text`."""
    within_quotes = text[1:-1]
    return within_quotes if as_cell_text(within_quotes) == text else text


def _needs_quotes(text: str) -> bool:
    """Whether it is a mark of absence or an error value, within any number of pairs of double quotes."""
    while _is_in_quotes(text):
        text = text[1:-1]
    return bool(text) and (text.lower() in ABSENT_MARKS or bool(broken(text)))


def _is_in_quotes(text: str) -> bool:
    return len(text) > 1 and text.startswith('"') and text.endswith('"')


class CellReader:
    """Reads the cells of one sheet, whose decimal mark and order of dates are in `context`."""

    def __init__(self, context: Context) -> None:
        self.context = context
        self.one = functools.lru_cache(maxsize=_REMEMBERED_CELLS)(self._one)

    def read(self, cells: pl.Series, spec: Spec, unit: str, numbers: pl.Series | None = None) -> Parsed:
        """`unit` is the heading's, for the cells that have none of their own. `numbers` are the cells, already cast."""
        plain = self._plain_numbers(cells, spec, unit, numbers)
        has_no_value = np.isnan(plain.values)
        if not has_no_value.any():
            return plain
        remaining = np.flatnonzero(has_no_value & cells.is_not_null().to_numpy())
        if not remaining.size:
            return plain

        texts = cells if len(remaining) == len(cells) else cells.gather(remaining)
        spellings = texts.unique(maintain_order=True).to_list()
        spelling_of_cell = texts.cast(pl.Enum(spellings)).to_physical().to_numpy()
        parsed = [self.one(spec, text, unit) for text in spellings]

        values = plain.values.copy()
        values[remaining] = np.array([cell.value for cell in parsed])[spelling_of_cell]
        metric = np.full(len(cells), plain.metric)
        metric[remaining] = np.array([_is_metric(cell.unit) for cell in parsed])[spelling_of_cell]
        faulty = np.flatnonzero(np.array([bool(cell.fault) for cell in parsed])[spelling_of_cell])
        faults = {int(remaining[index]): parsed[spelling_of_cell[index]].fault for index in faulty}
        first_typed_unit = next((cell.unit for cell in parsed if cell.unit), None)
        return Parsed(values, faults, plain.unit or first_typed_unit, metric)

    def _plain_numbers(self, cells: pl.Series, spec: Spec, unit: str, numbers: pl.Series | None) -> Parsed:
        """The cells that are bare numbers within the input's range. The others are NaN."""
        lacks_unit = bool(spec.unit) and not unit
        if spec.kind not in ("number", "integer") or lacks_unit:
            return Parsed(np.full(len(cells), np.nan))
        if self.context.mark in ("comma", "mixed"):
            # A mark with three digits after it may be for thousands, which only the full reader can settle.
            unsure = cells.str.contains(_THREE_DIGITS).fill_null(False)
            numbers = cells.set(unsure, None).str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
        elif numbers is None:
            numbers = cells.cast(pl.Float64, strict=False)
        heading_unit = spec.unit_for("", unit)
        with np.errstate(all="ignore"):
            values = heading_unit.to_base(numbers.to_numpy())
            sound = spec.within(values) & np.isfinite(values)
        if not sound.all():
            values = np.where(sound, values, np.nan)
        return Parsed(values, unit=heading_unit, metric=_is_metric(heading_unit))

    def _one(self, spec: Spec, text: str, unit: str) -> ParsedCell:
        if text.lower() in ABSENT_MARKS:
            return ParsedCell()
        if cause := broken(text):
            return ParsedCell(fault=cause)
        if spec.kind in NUMERIC and is_marked_number(text):
            cause = f"{quoted(text)} has a superscript or a subscript, such as a footnote's mark. Remove the mark."
            return ParsedCell(fault=cause)
        if spec.kind == "text" and _needs_quotes(text):
            text = text[1:-1]
        try:
            value = spec.read(as_typed(text, spec, unit), self.context, unit)
        except ValueError as error:
            return ParsedCell(fault=str(error))
        return ParsedCell(as_number(value), unit=value.unit if isinstance(value, Measure) else None)
