"""A column of text to numbers. Plain numbers are cast all at once; each other spelling is read once, by its `Spec`."""

import functools
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from ..model.batch import Array, as_number
from ..model.fields import Context, Measure, Spec
from ..units import Unit
from .sheets import ABSENT_MARKS

_THREE_DIGITS = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}(?:$|[eE])"


@dataclass
class Parsed:
    values: Array
    """NaN where a cell is absent or at fault."""
    faults: dict[int, str] = field(default_factory=dict)
    unit: Unit | None = None
    """A unit that the column is typed in, for showing its values."""


def text_cells(cells: pl.Series) -> pl.Series:
    """Cells without the spaces around them, and null where absent."""
    stripped = cells.str.strip_chars()
    return stripped.set(stripped.is_in([*ABSENT_MARKS, *map(str.upper, ABSENT_MARKS)]).fill_null(False), None)


class CellReader:
    def __init__(self, context: Context) -> None:
        self.context = context
        self._read = functools.lru_cache(maxsize=200_000)(self._read_once)

    def _read_once(self, spec: Spec, text: str, unit: str) -> tuple[float, str, Unit | None]:
        if text.strip().lower() in ABSENT_MARKS:
            return np.nan, "", None
        try:
            value = spec.read(text, self.context, unit)
        except ValueError as error:
            return np.nan, str(error), None
        if spec.kind == "date":
            return np.nan, "", None
        return as_number(value), "", value.unit if isinstance(value, Measure) else None

    def _plain_numbers(self, cells: pl.Series, spec: Spec, unit: str) -> Parsed:
        if spec.kind not in ("number", "integer") or (spec.unit and not unit):
            return Parsed(np.full(len(cells), np.nan))
        if self.context.mark in ("comma", "mixed"):
            # A mark with three digits after it may be for thousands, which only the full reader can settle.
            cells = cells.set(cells.str.contains(_THREE_DIGITS).fill_null(False), None).str.replace(
                ",", ".", literal=True
            )
        typed = spec.unit_for("", unit)
        with np.errstate(all="ignore"):
            values = typed.to_base(cells.cast(pl.Float64, strict=False).to_numpy())
            sound = spec.within(values) & np.isfinite(values)
        return Parsed(values if sound.all() else np.where(sound, values, np.nan), unit=typed)

    def read(self, cells: pl.Series, spec: Spec, unit: str) -> Parsed:
        parsed = self._plain_numbers(cells, spec, unit)
        rest = np.isnan(parsed.values)
        if not rest.any() or not (rest := np.flatnonzero(rest & cells.is_not_null().to_numpy())).size:
            return parsed
        texts = cells if len(rest) == len(cells) else cells.gather(rest)
        spellings = texts.unique(maintain_order=True).to_list()
        index = texts.cast(pl.Enum(spellings)).to_physical().to_numpy()
        numbers, causes, units = zip(*(self._read(spec, text, unit) for text in spellings), strict=True)
        values = parsed.values.copy()
        values[rest] = np.array(numbers)[index]
        faulty = np.flatnonzero(np.array([bool(cause) for cause in causes])[index])
        faults = {int(rest[each]): causes[index[each]] for each in faulty}
        return Parsed(values, faults, parsed.unit or next(filter(None, units), None))
