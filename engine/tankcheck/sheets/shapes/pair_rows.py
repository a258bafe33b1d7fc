"""Cuts one row into labels, each with its unit and its value."""

import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, is_number, unit_of
from .hints import opens_like_hint
from .lines import Line, NumberedLine, Place, is_merged
from .series import is_figure

_LIST_NUMBER = re.compile(r"^\d+[.)] +")


@dataclass(frozen=True)
class Pair:
    """A label and its value. A title has no value, and a stray cell is a value with no label."""

    label_column: int
    label: str
    value_column: int
    """Where the value is, or would be."""
    value: str | None


@dataclass(frozen=True)
class PairColumns:
    """Where a block of pairs keeps its labels and its values."""

    labels: set[int]
    values: dict[int, int]
    """The column of values for each column of labels, where that can be told. Words further along are remarks."""


class _Cell(NamedTuple):
    column: int
    text: str


def _label_columns(kinds: CellKinds, lines: Sequence[NumberedLine]) -> set[int]:
    """Those in which some cell names an input, and none is a number."""
    cells = [_Cell(*cell) for _, line in lines for cell in line.items()]
    naming = {cell.column for cell in cells if kinds.names_input(cell.text)}
    return naming - {cell.column for cell in cells if is_number(cell.text)}


def _number_after(sheet: Sheet, row: int, cells: Line, label: int, labels: set[int]) -> int | None:
    """The column of the number that follows a label, perhaps after a unit or a symbol."""
    following = [column for column in cells if column > label and sheet.span(row, column).left == column]
    for column in following[:2]:
        if is_number(cells[column]):
            return column
        if column in labels:
            break
    return None


def _words_after(kinds: CellKinds, cells: Line, label: int, labels: set[int]) -> int | None:
    """The column next to a label, if it holds a value in words."""
    text = cells.get(label + 1, "")
    if not text or label + 1 in labels or not kinds.is_label(cells[label]):
        return None
    return None if unit_of(text) or text == cells[label] or opens_like_hint(text) else label + 1


def numbers_out_of_line(sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine]) -> set[Place]:
    """The numbers that stand beyond an empty cell in the column of values. They are no label's value.

    | Level    | 20 |    |
    | Diameter |    | 52 |  <- out of line
    """
    labels = _label_columns(kinds, lines)
    out_of_line = set()
    for label in labels:
        beside = label + 1
        has_values = False
        has_symbols = False
        beyond_gap = set()
        for row, cells in lines:
            if label not in cells:
                continue
            number = _number_after(sheet, row, cells, label, labels)
            if number is None:
                has_values |= bool(_words_after(kinds, cells, label, labels)) and not is_merged(sheet, row, beside)
            elif number == beside:
                has_values = True
            elif beside in cells:
                has_symbols = True
            elif min(column for column in cells if column > label) == number:
                beyond_gap.add((row, number))
        if has_values and not has_symbols:
            out_of_line |= beyond_gap
    return out_of_line


def pair_columns(sheet: Sheet, kinds: CellKinds, lines: Sequence[NumberedLine]) -> PairColumns:
    """The values stand where the numbers do; or in a form with no number yet, where the words do.

    | Diameter | ft | 52  | as built |
    | Material |    | A36 |          |
    """
    labels = _label_columns(kinds, lines)
    numbers: dict[int, int] = {}
    words: dict[int, int] = {}
    for row, cells in lines:
        for label in labels & cells.keys():
            if column := _number_after(sheet, row, cells, label, labels):
                numbers[label] = max(column, numbers.get(label, 0))
            elif column := _words_after(kinds, cells, label, labels):
                words[label] = column
    return PairColumns(labels, words | numbers)


def _take_unit(cells: deque[_Cell], columns: PairColumns) -> str:
    """Takes the next cell, if it is a unit."""
    if not cells or cells[0].column in columns.labels or not unit_of(cells[0].text):
        return ""
    return unit_of(cells.popleft().text)


def _may_have_unit_first(label: _Cell, cells: deque[_Cell], columns: PairColumns) -> bool:
    """Whether the cell after a label comes before the value.

    | Diameter | ft | 52  |
    | Material | -  | A36 |
    | Level    | ft |     |
    """
    if len(cells) > 1 and cells[1].column not in columns.labels and (is_number(cells[1].text) or cells[0].text == "-"):
        return True
    if not cells or len(cells[0].text) == 1:
        return False  # C might be a class of soil
    return cells[0].column < columns.values.get(label.column, 0)


def _is_value_of(kinds: CellKinds, label: _Cell, cell: _Cell, columns: PairColumns) -> bool:
    """A number is. Words are, unless they are the next label or stand beyond the column of values."""
    if is_number(cell.text):
        return True
    if cell.column in columns.labels or kinds.is_label(cell.text):
        return False
    return cell.column <= columns.values.get(label.column, cell.column)


def _with_unit(label: str, unit: str) -> str:
    return label if unit in ("", "-") else f"{label} [{unit}]"


def _take_value(kinds: CellKinds, label: _Cell, cells: deque[_Cell], columns: PairColumns) -> Pair:
    """Takes a label's value and its unit, in either order, from the cells that follow it."""
    text = _LIST_NUMBER.sub("", label.text)
    unit = _take_unit(cells, columns) if _may_have_unit_first(label, cells, columns) else ""
    if not cells or not _is_value_of(kinds, label, cells[0], columns):
        return Pair(label.column, _with_unit(text, unit), columns.values.get(label.column, label.column + 1), None)
    value = cells.popleft()
    if not unit and is_number(value.text):
        unit = _take_unit(cells, columns)
    return Pair(label.column, _with_unit(text, unit), value.column, value.text)


def _is_stray(kinds: CellKinds, pair: Pair, earlier: Sequence[Pair], columns: PairColumns) -> bool:
    """Whether words with no value are not a title, but something left beside a pair.

    | Material | A36 | A516-70 |
    """
    if pair.value is not None or kinds.is_label(pair.label):
        return False
    follows_pair = any(each.label_column in columns.labels for each in earlier)
    is_title = pair.label_column in columns.labels or bool(kinds.section_in(pair.label))
    return is_figure(pair.label) or (follows_pair and not is_title)


def pairs_in_row(kinds: CellKinds, line: Line, columns: PairColumns) -> list[Pair]:
    """Every cell of a row is in one of its pairs.

    | Diameter | 52 | ft | Material: A36 | 0.9 |

    This has "Diameter [ft]" with 52, "Material" with A36, and 0.9 with no label.
    """
    cells = deque(_Cell(column, text) for column, text in line.items())
    pairs: list[Pair] = []
    while cells:
        cell = cells.popleft()
        stray = Pair(cell.column, "", cell.column, cell.text)
        label, _, value = cell.text.partition(": ")
        if is_number(cell.text) and not kinds.is_label(cell.text.lstrip("0123456789.) ")):
            pair = stray
        elif value.strip() and kinds.is_label(label):
            pair = Pair(cell.column, label, cell.column, value.strip())
        else:
            pair = _take_value(kinds, cell, cells, columns)
        if pair.label == cell.text and _is_stray(kinds, pair, pairs, columns):
            pair = stray
        pairs.append(pair)
    return pairs
