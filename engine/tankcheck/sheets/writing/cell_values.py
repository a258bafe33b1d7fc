"""A tank's value as the cell that reads back as it, and looks as it was typed."""

import datetime
import math
from typing import Any

from ...model import Measure, Spec, Tank
from ...units import Unit
from ..headings.labels import workbook_words
from ..tanks.values import as_cell_text
from ..workbooks.carried_map import ID_COLUMN, TEXT_COLUMN

CellValue = str | float
_FIGURES = 12
"""Enough for any typed number, and few enough to hide what a conversion to base units and back leaves."""
_TEMPERATURE_DECIMALS = 9


def unit_text(unit: Unit) -> str:
    """A unit as engineers write it."""
    spelling: str = workbook_words()["units"].get(unit.text, unit.text.replace("**", ""))
    return spelling


def _number_in(measure: Measure, unit: Unit) -> float:
    number = float(unit.from_base(measure.value))
    if unit.offset:
        number = round(number, _TEMPERATURE_DECIMALS) + 0.0  # 0 °F, and not 5.7e-14 or -0
    return float(f"{number:.{_FIGURES}g}")


def _with_own_unit(value: Measure) -> str:
    return f"{_number_in(value, value.unit):.{_FIGURES}g} {unit_text(value.unit)}"


def _slope_cell(slope: Measure) -> CellValue:
    if slope.value > 0 and math.isclose(1 / slope.value, round(1 / slope.value), rel_tol=1e-12):
        return f"1:{round(1 / slope.value)}"
    return _number_in(slope, slope.unit)


def cell_of(value: Measure | str | bool | datetime.date, spec: Spec, heading_unit: Unit | None) -> CellValue:
    """A number that was typed in another unit than its heading's keeps its own."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, datetime.date):
        return value.isoformat()
    if isinstance(value, str):
        return as_cell_text(value) if spec.kind == "text" else value
    if spec.kind == "slope":
        return _slope_cell(value)
    if not spec.unit:
        return _number_in(value, spec.own_unit)
    if value.unit == heading_unit:
        return _number_in(value, value.unit)
    return _with_own_unit(value)


def _fields_of(value: Any) -> dict[str, str]:
    if isinstance(value, str):
        return {TEXT_COLUMN: value}
    if isinstance(value, bool):
        return {TEXT_COLUMN: "yes" if value else "no"}
    if isinstance(value, Measure):
        return {TEXT_COLUMN: _with_own_unit(value)}
    fields: dict[str, str] = value.model_dump(exclude_none=True)
    return fields


def adjustment_rows(tank: Tank, key: str) -> list[dict[str, str]]:
    """A row for each entry under a key of the tank file such as `waivers`."""
    section = getattr(tank, key)
    if section is None:
        return []
    if isinstance(section, dict):
        return [{ID_COLUMN: name, **_fields_of(value)} for name, value in section.items()]
    return [_fields_of(value) for value in (section if isinstance(section, list) else [section])]
