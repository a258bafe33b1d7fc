"""Settles the columns whose meaning only their cells can tell, once a table's records are known."""

from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from ...errors import Problem, quoted
from ...model import NUMERIC
from ..headings.lexicon import COURSES, Lexicon, fits, is_same_unit
from ..headings.words import Words, is_unit, listed_phrases, unit_in
from .carrying_down import carry_limits_down
from .components import COMPONENT, COURSE
from .minimum_column import settle_minimum
from .parts import where_has_many
from .tables import SheetColumn, SheetTable
from .totals import ROUNDING, least_readings

_MOST_UNITS = 10


def settle_by_cells(table: SheetTable, lexicon: Lexicon) -> None:
    if table.grid.layout != "rows":
        return
    for column in table.having("dismissed"):
        if _words_of(column, lexicon) in listed_phrases("unit_columns") and column.is_guessed:
            _settle_units(table, column)
    if not table.readings:
        return
    _share_unit(table)
    table.problems += _notes_of_other_units(table)
    settle_minimum(table, lexicon)
    if not table.is_literal:
        carry_limits_down(table, is_of_one_plate=~where_has_many(table.grid.frame[COMPONENT]))
    for column in table.having("unread"):
        if _words_of(column, lexicon) == {"height"} and column.is_guessed:
            table.change(column, _settle_height(table, column, lexicon))
    for column in table.having("dismissed"):
        if column.is_guessed and (why := _what_readings_miss(table, column, _words_of(column, lexicon))):
            table.change(column, SheetColumn(column.field, "unread", why=why))


def _words_of(column: SheetColumn, lexicon: Lexicon) -> Words:
    return lexicon.phrases(column.field.whole)[-1].words


def _with_units(table: SheetTable) -> list[SheetColumn]:
    return [column for column in table.having("input") if column.spec.kind in NUMERIC and column.spec.unit]


def _settle_units(table: SheetTable, column: SheetColumn) -> None:
    """A column of units must agree with the headings. If it has only one, that serves the readings that have none.

    Component | Thickness (in) | Units
    Roof      | 1.5            | mm
    """
    units = [text for text in table.cells(column).drop_nulls().unique().head(_MOST_UNITS) if is_unit(text)]
    if len(units) == 1:
        for reading in _with_units(table):
            if reading.is_series and not reading.unit and fits(units[0], reading.spec):
                table.change(reading, replace(reading, unit=units[0]))
    for unit in units:
        alike = [other for other in _with_units(table) if other.unit and fits(unit, other.spec)]
        alike = [other for other in alike if other.is_series] or alike
        if alike and not any(is_same_unit(other.spec, unit, other.unit) for other in alike):
            why = f"it has {unit}, but the heading of the figures says {alike[0].unit}"
            table.change(column, SheetColumn(column.field, "unread", why=why, holds_inputs=True))
            return


def _share_unit(table: SheetTable) -> None:
    """The thicknesses of a table are in one unit, so one heading that has it serves the others.

    Nozzle | Nominal (in) | 12 o'clock | 6 o'clock | t-min
    """
    thicknesses = [column for column in _with_units(table) if column.path.endswith("thickness")]
    units = {column.unit for column in thicknesses} - {""}
    if len(units) == 1:
        for column in thicknesses:
            table.change(column, replace(column, unit=next(iter(units))))


def _notes_of_other_units(table: SheetTable) -> Iterator[Problem]:
    """A note among the rows, such as "Readings below in mm", must not contradict their headings."""
    readings = [column for column in _with_units(table) if column.is_series and column.unit]
    for row, note in table.grid.dismissed_rows.items():
        unit = unit_in(note)
        if not readings or not unit or not fits(unit, readings[0].spec):
            continue
        if not any(is_same_unit(reading.spec, unit, reading.unit) for reading in readings):
            cause = f"says {unit}, but the heading of the readings says {readings[0].unit}. Correct one of them."
            yield Problem(f"{quoted(note)} {cause}", table.grid.sheet.file, field=table.grid.record(row))


def _settle_height(table: SheetTable, column: SheetColumn, lexicon: Lexicon) -> SheetColumn:
    """A course has one height. A says where each reading was taken, B is the courses', and C may be either.

    Course | A | B | C
    1      | 1 | 8 | 1
    1      | 4 | 8 | 1
    2      | 9 | 8 | 9
    """
    rows = table.grid.frame.select(COURSE, COMPONENT, owner=table.owner, height=table.cells(column)).drop_nulls(
        "height"
    )
    courses = rows.group_by("owner", COURSE, COMPONENT).agg(pl.col("height").first(), count=pl.col("height").n_unique())
    if 2 * (courses["count"] > 1).sum() > courses.height:
        return column.dismissed("it locates a reading")
    rise = pl.col("height").cast(pl.Float64, strict=False).diff().over("owner")
    rises = courses.drop_nulls(COURSE).sort(COURSE).select(rise).to_series()
    units = lexicon.phrases(column.field.whole)[-1].units
    height = lexicon.field(COURSES, "height")
    is_one_each = (courses["count"] == 1).all() and (rises <= 0).any()
    if is_one_each and height and height.spec and units and fits(units[0], height.spec):
        return SheetColumn(column.field, "input", "course height", height, unit=units[0])
    return replace(column, why="it may be the course's or the reading's. Head it Course height or Elevation")


def _what_readings_miss(table: SheetTable, column: SheetColumn, words: Words) -> str:
    """The inspector's own results are dismissed, unless they tell of something that the readings do not.

    Location | Thickness | Average | Metal loss | Remaining life
    North    |           | 0.06    |            |                   an average of no readings
    South    |           |         | 0.2        |                   a loss with no reading
    West     | 0.25      |         |            | -2                a life that has run out
    """
    figures = table.cells(column).str.replace(",", ".", literal=True).cast(pl.Float64, strict=False).to_numpy()
    if words in listed_phrases("readings", "lives"):
        return "it says that a life has run out" if (figures < 0).any() else ""
    readings = [other for other in table.having("input") if other.is_series]
    if not readings or words not in (*listed_phrases("readings", "averages"), *listed_phrases("readings", "losses")):
        return ""
    if (~table.any_given(readings).to_numpy() & (figures > 0)).any():
        return "it has a figure in a row that has no reading"
    least = least_readings(table)
    is_below = words in listed_phrases("readings", "averages") and ((figures > 0) & (figures < ROUNDING * least)).any()
    return "it is below every reading of its row" if is_below else ""
