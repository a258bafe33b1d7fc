"""Knows a row of measurements, which is a record whatever words it holds.

`nozzle`, `Weld`, `Ring` and `Top` are headings on one sheet and values on the next, so a row's words prove nothing.
Its figures, and the columns that they stand in, are what tell.
"""

import re
from collections.abc import Sequence

from ...model import NUMERIC, Context
from ...reading import ABSENT_MARKS, Sheet
from ..headings.cell_kinds import CellKinds, is_reading, unit_of
from .lines import Line, line_above, lines_below, next_line
from .series import (
    are_positions,
    could_be_headings,
    figures_in,
    is_count,
    is_date,
    is_measurement,
    is_surely_measured,
    positions_in,
    rises,
)

_NEARBY_ROWS = 10
_SHORTEST_SURE_COUNT = 3
_BARE_NUMBER = re.compile(r"[\d.,/ ]+")


def _measured_columns(cells: Line) -> set[int]:
    return {column for column, text in cells.items() if is_measurement(text)}


def _is_unfilled_record(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, header: Line) -> bool:
    """Whether a row of words only waits for its reading. A header would stand over the readings that follow.

    | Component | Location | UT (in) |
    | nozzle    | Top      |         |  <- not a header
    | roof      | N        | 0.19    |
    """
    filled = {column: text for column, text in cells.items() if text.lower() not in ABSENT_MARKS}
    if not filled or not filled.keys() <= header.keys():
        return False
    if any(_is_sure_heading(kinds, text) for text in filled.values()):
        return False
    nearby = [*lines_below(sheet, row, _NEARBY_ROWS), line_above(sheet, row)]
    measured = next(filter(None, map(_measured_columns, nearby)), set())
    return bool(measured) and measured.isdisjoint(list(filled)[1:])


def _is_sure_heading(kinds: CellKinds, text: str) -> bool:
    """Whether it could be no reading's component or location, as "Diameter" and "UT (in)" could not."""
    return names_value(kinds, text) or bool(kinds.phrases(text)[0].units)


def names_value(kinds: CellKinds, text: str) -> bool:
    """Whether it names an input. "Course 1" and "Area 2" may, but they are also where a reading is taken."""
    phrase = kinds.phrases(text)[0]
    return kinds.names_input(text) and (bool(phrase.units) or not phrase.numbers)


def _are_dates_of_a_record(sheet: Sheet, row: int, figures: Line) -> bool:
    """Whether a row's dates stand in a column of dates, and not over readings.

    | roof   | N   | 2025-06-01 |
    | nozzle | Top | 2025-06-01 |  <- not a header
    """
    dated = {column for column, text in figures.items() if is_date(text)}
    below = next_line(sheet, row, _NEARBY_ROWS)
    if dated & _measured_columns(below):
        return False
    neighbours = [line_above(sheet, row), below]
    return any(is_date(cells.get(column, "")) for cells in neighbours for column in dated)


def _starts_another_table(sheet: Sheet, row: int, figures: Line, set_apart: bool) -> bool:
    """Whether figures under a table are surely headings. A short count, or one angle, might be a record's.

    | Component | Angle | UT (mm) | UT (mm) |
    | Weld      | 45°   |         |         |  <- a record
    | Ring      | 1     | 2       |         |  <- a record
    | Nozzle    | 0°    | 90°     | 180°    |  <- a header
    """
    if not could_be_headings(figures) or _are_dates_of_a_record(sheet, row, figures):
        return False
    undated = [text for text in figures.values() if not is_date(text)]
    if is_count(positions_in(undated)):
        return set_apart and len(undated) >= _SHORTEST_SURE_COUNT
    return are_positions(undated) and len(undated) != 1


def _continues_columns(sheet: Sheet, row: int, cells: Line) -> bool:
    """Whether the line above fills the same columns, as it does in a table whose header is not known.

    | Bauteil | Ost | West |
    | nozzle  | 6   | 8    |
    """
    above = line_above(sheet, row)
    return cells.keys() <= above.keys() and len({above[column] for column in cells}) > 1


def _could_head_first_table(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, figures: Line) -> bool:
    """With no table above it, a row's whole numbers may also be other headings, such as the heights of readings.

    | Course | 1    | 4    | 7    |
    | 1      | 0.31 | 0.30 | 0.31 |
    """
    if could_be_headings(figures):
        return True
    undated = [text for text in figures.values() if not is_date(text)]
    if not all(map(str.isdecimal, undated)):
        return False
    if any(names_value(kinds, text) for text in cells.values()):
        return True
    below = [line[column] for line in lines_below(sheet, row, 2) for column in figures if column in line]
    has_decimals_below = any(is_measurement(text) and not text.isdecimal() for text in below)
    return len(undated) > 1 and rises(positions_in(undated)) and has_decimals_below


def is_record(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, header: Line, set_apart: bool) -> bool:
    """Whether a row cannot be a header, because it holds measurements or waits for them.

    `header` is that of the table above, if there is one. A row is `set_apart` by a blank row or a title.

    | Component | Location | UT (mm) | UT (mm) |
    | nozzle    | Top      | 6       | 8       |  <- a record
    |           |          |         |         |
    | Nozzle    | Location | 2018    | 2023    |  <- a header
    """
    if cells == header:
        return False  # the header again, on a new page
    if any(map(is_surely_measured, cells.values())):
        return True
    figures = figures_in(sheet, row, cells)
    if not figures:
        return _is_unfilled_record(sheet, kinds, row, cells, header)
    if header or _continues_columns(sheet, row, cells):
        return not _starts_another_table(sheet, row, figures, set_apart)
    return not _could_head_first_table(sheet, kinds, row, cells, figures)


def _could_be_value_of(kinds: CellKinds, label: str, figure: str) -> bool:
    """Whether a figure suits a label that gives no unit. A place on the tank may have an input's name.

    | S.G.          | 0.9  |  <- suits
    | Seismic zone  | 4    |  <- suits
    | Drawing no.   | 4417 |  <- suits
    | Liquid level  | 0.25 |  <- a reading, since a level would have a unit
    | Vertical seam | 6    |  <- a reading, since no joint is called 6
    """
    phrase = kinds.phrases(label)[0]
    match = kinds.lexicon.find(phrase) if names_value(kinds, label) else None
    spec = match.entry.spec if match else None
    if spec is None or spec.kind == "text":
        return kinds.describes(label) and "number" in phrase.words and figure.isdecimal()
    if spec.kind not in NUMERIC:
        return figure in spec.names(Context(lists=kinds.lexicon.vocabulary.lists)).names
    return not spec.unit or not _BARE_NUMBER.fullmatch(figure)


def _is_label_of(kinds: CellKinds, label: str, following: Sequence[str]) -> bool:
    """Whether a text is a label, with a figure for its value among the cells that follow it.

    | Diameter      | ft   | 52   |  <- a label
    | Page:         | 2    |      |  <- a label
    | Liquid level  | 6 mm | 8 mm |  <- a place, with two readings
    """
    units = [text for text in following if unit_of(text) and len(text) > 1]
    values = [text for text in following if text not in units]
    if not values or not is_measurement(values[0]) or kinds.section_in(label):
        return False
    if label.endswith(":"):
        return True
    if units or any(phrase.units for phrase in kinds.phrases(label)):
        return names_value(kinds, label) or kinds.describes(label)
    has_second_reading = len(values) > 1 and is_measurement(values[1])
    return not has_second_reading and _could_be_value_of(kinds, label, values[0])


def _has_labelled_figure(kinds: CellKinds, cells: Line) -> bool:
    texts = list(cells.values())
    return any(_is_label_of(kinds, text, texts[at + 1 : at + 3]) for at, text in enumerate(texts))


def _names_tank_over_labels(sheet: Sheet, kinds: CellKinds, row: int, cells: Line) -> bool:
    """Whether a row gives a tank's name, since labels follow and its numbers are whole.

    | Tank          | 101 |
    | Diameter (ft) | 52  |
    """
    column, label = next(iter(cells.items()))
    numbers = [text for text in cells.values() if is_measurement(text)]
    if kinds.key(label) != "tank" or not all(map(str.isdecimal, numbers)):
        return False
    below = next_line(sheet, row, _NEARBY_ROWS)
    if _measured_columns(below):
        return _has_labelled_figure(kinds, below)
    return names_value(kinds, below.get(column, ""))


def _heads_readings(kinds: CellKinds, header: Line, column: int) -> bool:
    """Saved as text, a heading merged over several readings stands over the first alone."""
    heading_column = max((own for own in header if own <= column), default=None)
    return heading_column is not None and any(map(is_reading, kinds.phrases(header[heading_column])))


def has_readings_under(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, header: Line) -> bool:
    """Whether a row has readings in a table's own columns, although it starts like a label.

    | Component     | Location | UT (in) |
    | Tank          | Top      | 0.25    |  <- readings
    | Diameter (ft) | 52       |         |  <- a label and its value
    """
    if not any(_heads_readings(kinds, header, column) for column in _measured_columns(cells)):
        return False
    return not _has_labelled_figure(kinds, cells) and not _names_tank_over_labels(sheet, kinds, row, cells)
