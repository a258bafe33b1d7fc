"""A column of text to numbers. Plain numbers are cast all at once; each other spelling is read once, by its `Spec`."""

import functools
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from ...errors import quoted
from ...model import NUMERIC, Array, Context, Measure, Spec, as_number
from ...reading import ABSENT_MARKS, ERROR_VALUE, FORMATTED, THOUSANDS, UNCALCULATED
from ...unit_systems import system_of
from ...units import Unit
from ..headings.maps import folded
from ..headings.words import is_unit

_THREE_DIGITS = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}(?:$|[eE])"


@dataclass
class Parsed:
    values: Array
    """NaN where a cell is absent or at fault."""
    faults: dict[int, str] = field(default_factory=dict)
    unit: Unit | None = None
    """A unit that the column is typed in, for showing its values."""
    metric: Array | bool = False
    """Whether each cell's unit is metric. It has a meaning only for lengths."""


def _is_metric(length: Unit | None) -> bool:
    return length is not None and system_of(length) == "si"


def translated(cells: pl.Series, words: Mapping[str, str | None]) -> pl.Series:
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


def _without_format(text: str, spec: Spec, unit: str) -> str:
    """A unit that only a cell's format shows must be its heading's: the user sees both, and means one."""
    if not (match := FORMATTED.fullmatch(text)):
        return text
    number, shown = match.groups()
    if spec.kind not in NUMERIC:
        return f"{number} {shown}"
    if shown != THOUSANDS and not is_unit(shown):
        return number
    if shown == THOUSANDS:
        raise ValueError(f"holds {number}, but is formatted to show thousands. Clear its format.")
    own = spec.unit_for(text, shown)
    if unit and not math.isclose(own.factor, spec.unit_for(text, unit).factor):
        raise ValueError(f"shows {quoted(f'{number} {shown}')}, but its heading says {unit}. Correct one of them.")
    return f"{number} {shown}"


class CellReader:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.one = functools.lru_cache(maxsize=200_000)(self._one)

    def _one(self, spec: Spec, text: str, unit: str) -> tuple[float, str, Unit | None]:
        if text.lower() in ABSENT_MARKS:
            return np.nan, "", None
        if cause := broken(text):
            return np.nan, cause, None
        if spec.kind == "text" and _needs_quotes(text):
            text = text[1:-1]
        try:
            value = spec.read(_without_format(text, spec, unit), self.context, unit)
        except ValueError as error:
            return np.nan, str(error), None
        return as_number(value), "", value.unit if isinstance(value, Measure) else None

    def _plain_numbers(self, cells: pl.Series, spec: Spec, unit: str) -> Parsed:
        if spec.kind not in ("number", "integer") or (spec.unit and not unit):
            return Parsed(np.full(len(cells), np.nan))
        if self.context.mark in ("comma", "mixed"):
            # A mark with three digits after it may be for thousands, which only the full reader can settle.
            unsure = cells.str.contains(_THREE_DIGITS).fill_null(False)
            cells = cells.set(unsure, None).str.replace(",", ".", literal=True)
        typed = spec.unit_for("", unit)
        with np.errstate(all="ignore"):
            values = typed.to_base(cells.cast(pl.Float64, strict=False).to_numpy())
            sound = spec.within(values) & np.isfinite(values)
        return Parsed(values if sound.all() else np.where(sound, values, np.nan), {}, typed, _is_metric(typed))

    def read(self, cells: pl.Series, spec: Spec, unit: str) -> Parsed:
        parsed = self._plain_numbers(cells, spec, unit)
        rest = np.isnan(parsed.values)
        if not rest.any() or not (rest := np.flatnonzero(rest & cells.is_not_null().to_numpy())).size:
            return parsed
        texts = cells if len(rest) == len(cells) else cells.gather(rest)
        spellings = texts.unique(maintain_order=True).to_list()
        index = texts.cast(pl.Enum(spellings)).to_physical().to_numpy()
        numbers, causes, units = zip(*(self.one(spec, text, unit) for text in spellings), strict=True)
        values = parsed.values.copy()
        values[rest] = np.array(numbers)[index]
        faulty = np.flatnonzero(np.array([bool(cause) for cause in causes])[index])
        faults = {int(rest[each]): causes[index[each]] for each in faulty}
        metric = np.full(len(cells), parsed.metric)
        metric[rest] = np.array([_is_metric(typed) for typed in units])[index]
        return Parsed(values, faults, parsed.unit or next(filter(None, units), None), metric)
