"""Finds the cells that only help whoever fills in a sheet of labels and values."""

import re
from collections.abc import Sequence

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, is_number
from ..headings.words import is_unit, listed_phrases, word_lists
from .lines import Line, NumberedLine, Place
from .series import is_figure

_FEWEST_WORDS_OF_PROSE = 3
_RANGE = re.compile(r"[-+]?[\d.,/]+ ?\w* to [-+]?\d")


def is_hint_heading(kinds: CellKinds, text: str) -> bool:
    phrase = kinds.phrases(text)[0]
    return phrase.words in listed_phrases("hints") and not phrase.numbers


def is_caption(kinds: CellKinds, text: str) -> bool:
    """Whether it names a column of the pairs, as "Parameter", "Value" and "Hint" do."""
    return kinds.is_corner(text) or is_hint_heading(kinds, text)


def opens_like_hint(text: str) -> bool:
    """Such as "e.g. 52" or "Enter the diameter"."""
    openings = "|".join(map(re.escape, word_lists()["hint_openings"]))
    return bool(re.match(rf"(?i)\W*(?:{openings})(?![a-z])", text))


def _is_prose(kinds: CellKinds, text: str) -> bool:
    """Such as "From the name plate" or "10 to 300 ft", but not "44 ft 6 in" or "ASTM A 516 Gr. 70"."""
    if is_figure(text):
        return bool(_RANGE.match(text))
    words = text.split()
    plain_words = [word for word in words if word.isalpha() and word.islower() and not is_unit(word)]
    return len(words) >= _FEWEST_WORDS_OF_PROSE and bool(plain_words) and not kinds.is_label(text)


def _heads_hints(kinds: CellKinds, cells: Line, column: int, first_label: int) -> bool:
    """Whether a cell is the heading of a column of hints. After a label it would be a value.

    | Input | Value | Unit  | Example |  <- a heading
    | Tank  | T-1   | Owner | Example |  <- a value
    """
    if column < first_label + 2 or not is_hint_heading(kinds, cells[column]):
        return False
    beside = cells.get(column + 1)
    if beside is not None and not is_caption(kinds, beside):
        return False  # a label
    if column - 1 not in cells or all(is_caption(kinds, text) for text in cells.values()):
        return True
    return column == first_label + 2 and not kinds.is_label(cells[column - 1])


def _ends_hints(kinds: CellKinds, cells: Line, column: int) -> bool:
    """Whether a column of hints is put to another use from this row down.

    | Input    | Value | Example |     |
    | Diameter | 52    | 60      |     |
    | Level    | 20    | S.G.    | 0.9 |  <- here
    """
    text = cells[column]
    is_label = kinds.is_label(text) and is_number(cells.get(column + 1, ""))
    is_value = kinds.names_input(cells.get(column - 1, "")) and is_number(text)
    return is_label or is_value or kinds.is_corner(text)


def hints_under_headings(kinds: CellKinds, lines: Sequence[NumberedLine]) -> set[Place]:
    """The row and column of each heading of hints, and of every cell under it.

    | Input         | Value | Example |
    | Diameter (ft) |       | 52      |  <- the diameter is not given
    """
    first_label = min((min(cells) for _, cells in lines), default=0)
    hint_columns: set[int] = set()
    hints = set()
    for row, cells in lines:
        for column in cells:
            if _heads_hints(kinds, cells, column, first_label):
                hint_columns.add(column)
            elif column in hint_columns and _ends_hints(kinds, cells, column):
                hint_columns.remove(column)
            if column in hint_columns:
                hints.add((row, column))
    return hints


def hints_in_prose(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, value_columns: dict[int, int]) -> set[int]:
    """The columns in which a row has prose beyond a label's value.

    `value_columns` gives the column of values for each column of labels, where that is known.

    | Diameter (ft) | 52 | Enter the diameter, 10 to 300 ft |
    | Level (ft)    |    | e.g. 20                          |  <- the level is not given
    | S.G.          | 1  | 0.9                              |  <- no hint
    """
    hints = set()
    label = min(cells)
    for column, text in cells.items():
        beside_label = sheet.span(row, label).right + 1
        is_beyond_value = label in value_columns and column > value_columns[label]
        has_value = column + 1 in cells and not opens_like_hint(cells[column + 1])
        is_instruction = column > beside_label and opens_like_hint(text) and not kinds.is_label(text)
        if is_instruction or (is_beyond_value and not has_value and _is_prose(kinds, text)):
            hints.add(column)
        elif column in value_columns or kinds.is_label(text):
            label = column
    return hints
