"""Judges whether a row that is no record is a header, and not a title, a note or a label with its value."""

import itertools
import re
from dataclasses import dataclass

from ...reading import Sheet
from ..headings.cell_kinds import TANK_KEYS, CellKinds, course_in, has_digit, is_number, is_reading
from ..headings.words import DATE
from .lines import Line, first_text, has_number, next_line
from .measurements import names_value

_ROWS_TO_FIRST_RECORD = 5
_ROWS_OF_LABELS = 40
_LONGEST_VALUE_WORD = 8
"""A known word of this many letters, such as "Bottom" or "Location", may well be a record's value."""
_FEWEST_UNKNOWN_HEADINGS = 3


@dataclass(frozen=True)
class _Row:
    """A row, with what its cells look like."""

    cells: Line
    under: Line
    """The next row that holds anything."""
    set_apart: bool
    numbers: list[int]
    """The columns that hold a number or a date."""
    known: list[int]
    """The columns whose text could be a heading."""
    keys: dict[int, str]
    """By column, what a heading would tell records apart by: see `CellKinds.key`."""

    @property
    def first_column(self) -> int:
        return min(self.cells)

    @property
    def names_tanks(self) -> bool:
        return "tank" in self.keys.values()

    @property
    def names_items(self) -> bool:
        """Whether it has a heading such as Course, Component or Station."""
        return any(key not in TANK_KEYS for key in self.keys.values())

    @property
    def is_all_known(self) -> bool:
        return len(self.known) == len(self.cells)


def _starts_like_register(row: _Row) -> bool:
    """Whether a known heading follows that of the tanks' names.

    | Tank | Diameter (ft) | 1 | 2 | 3 |
    """
    return row.names_tanks and min(row.keys) in row.known and min(row.keys) + 1 in row.known


def _says_what_was_read(row: _Row) -> bool:
    """Whether a heading comes before the numbers, or else the records start with a name that has no heading.

    | Course | 2018 | 2023 |        |        | 2018 | 2023 |
    | 1      | 0.31 | 0.30 |        | Ring 1 | 0.31 | 0.30 |
    """
    if row.known:
        return row.known[0] < row.numbers[0]
    return bool(row.under) and min(row.under) < row.first_column and not is_number(first_text(row.under))


def _is_run_with_no_key(row: _Row, kinds: CellKinds) -> bool:
    """With no heading such as Course, it takes a row set apart, with several dates or marked angles and no label.

    | Location | 0° | 90° | 180° |
    """
    if not row.set_apart or len(row.numbers) < 2:
        return False
    if len(row.known) + len(row.numbers) != len(row.cells) or any(map(kinds.is_label, row.cells.values())):
        return False
    return any(re.search(f"{DATE}|°|deg", row.cells[column]) for column in row.numbers)


def _heads_run_of_readings(row: _Row, kinds: CellKinds) -> bool:
    """Numbers head columns only as the dates or the places of a run of readings, beside what was read.

    | Nozzle | 12 | 3 | 6 | 9 |
    """
    if not all(is_reading(kinds.phrases(row.cells[column])[0]) for column in row.numbers):
        return False
    return _says_what_was_read(row) and (row.names_items or _is_run_with_no_key(row, kinds))


def _is_key_with_its_value(row: _Row, kinds: CellKinds) -> bool:
    """Whether a name stands beside the key, and none under it.

    | Tank   | T-1     |
    | Client | Example |
    """
    column = min(row.keys)
    beside = row.cells.get(column + 1, "")
    if not has_digit(beside) or column + 1 in row.known or kinds.phrases(beside)[0].units:
        return False
    below = row.under.get(column, "")
    return not has_digit(below) or kinds.is_label(below)


def _has_enough_known_words(row: _Row) -> bool:
    """Most of a row that is set apart. Within a table all of it, and with a key or with numbers under it.

    | Height (ft) | Thickness (in) | QX |
    """
    if len(row.known) < 2:
        return False
    if row.set_apart:
        return 2 * len(row.known) > len(row.cells)
    return row.is_all_known and (row.names_items or has_number(row.under))


def _stands_over_records(row: _Row, kinds: CellKinds) -> bool:
    """Mostly unknown words are a header too, if records follow and not labels.

    | Behälter | Durchmesser | Material |
    | B-1      | 18,3        | A36      |
    """
    if not row.set_apart or not has_number(row.under) or len(row.under) < _FEWEST_UNKNOWN_HEADINGS:
        return False
    has_label = kinds.is_label(first_text(row.cells)) or any(map(kinds.is_label, row.under.values()))
    return row.under.keys() <= row.cells.keys() and not has_label


def _stands_over_header(row: _Row, kinds: CellKinds) -> bool:
    """Whether the key is in the next row. That one is the header, and takes this for its upper row.

    |      | Course 1  | Course 2  |
    | Tank | Thickness | Thickness |
    """
    return not row.keys and any(map(kinds.key, row.under.values())) and not has_number(row.under)


def _looks_like_header(row: _Row, kinds: CellKinds) -> bool:
    if row.numbers and not _starts_like_register(row):
        return _heads_run_of_readings(row, kinds)
    if row.names_tanks or (row.keys and row.set_apart):
        return not _is_key_with_its_value(row, kinds)
    if _stands_over_header(row, kinds):
        return False
    return _has_enough_known_words(row) or _stands_over_records(row, kinds)


def _names_tank_over_label(row: _Row, kinds: CellKinds) -> bool:
    """Whether an input's name is right under Tank, where a register would have a tank's.

    | Tank          | North | Location | Top |
    | Diameter (ft) | 52    |          |     |
    """
    if row.keys.get(row.first_column) != "tank" or names_value(kinds, row.cells.get(row.first_column + 1, "")):
        return False  # beside an input's heading, a tank may be named like an input
    return names_value(kinds, row.under.get(row.first_column, ""))


def _could_be_label(kinds: CellKinds, text: str) -> bool:
    if course_in(text) is not None:
        return False
    return kinds.names_input(text) or (len(text) > _LONGEST_VALUE_WORD and kinds.is_known(text))


def _labels_run_down(sheet: Sheet, kinds: CellKinds, number: int, row: _Row) -> bool:
    """Whether the headings go down the first column, about as many as across the row and a third of all it holds.

    | Course         | 1    | 2    |
    | Height (ft)    | 8    | 8    |
    | Thickness (in) | 0.31 | 0.25 |
    """
    column = min(row.keys, default=row.first_column)
    texts = sheet.between(number + 1, number + _ROWS_OF_LABELS)[str(column)].drop_nulls().to_list()
    if key := row.keys.get(column):
        texts = list(itertools.takewhile(lambda text: kinds.key(text) != key, texts))  # as far as the next such header
    labels = {text for text in texts if _could_be_label(kinds, text)}
    return len(labels) >= max(len(row.known) - 1, 1) and 3 * len(labels) >= len(set(texts))


def _surely_heads_items(row: _Row, kinds: CellKinds) -> bool:
    """Whether it has a key such as Component, and either no unknown word or a heading of readings with their unit.

    Then it is a header even if the components under it have the names of inputs.

    | Component     | Remarks | UT (mm) |
    | Vertical seam |         | 6.1     |
    """
    if not row.names_items or len(row.cells) == 1:
        return False
    phrases = (phrase for text in row.cells.values() for phrase in kinds.phrases(text))
    has_readings = any(phrase.units and is_reading(phrase) for phrase in phrases)
    return row.is_all_known or (has_readings and not row.numbers)


def is_header(sheet: Sheet, kinds: CellKinds, number: int, cells: Line, set_apart: bool) -> bool:
    """`set_apart` is false within a table, where only a row with no doubt about it starts another."""
    numbers = [column for column, text in cells.items() if is_number(text)]
    keys = {column: key for column, text in cells.items() if column not in numbers and (key := kinds.key(text))}
    known = [column for column, text in cells.items() if kinds.is_known(text)]
    is_merged_title = len(cells) > 1 and len(set(cells.values())) == 1
    if is_merged_title or not (known or numbers):
        return False
    if numbers and not keys and not set_apart:
        return False

    row = _Row(cells, next_line(sheet, number, _ROWS_TO_FIRST_RECORD), set_apart, numbers, known, keys)
    if _names_tank_over_label(row, kinds) or not _looks_like_header(row, kinds):
        return False
    return _surely_heads_items(row, kinds) or not _labels_run_down(sheet, kinds, number, row)
