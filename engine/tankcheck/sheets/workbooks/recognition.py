"""Finds tankcheck's own sheets by their headings, wherever these now stand and whatever the sheets are now called."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import polars as pl

from ...reading import Sheet, without_blanks
from ..headings.maps import folded
from ..headings.words import is_unit
from .carried_map import Cell, Heading, OwnSheet

_TOP_ROWS = 60
"""How far down a header is looked for."""
_MOST_LABEL_ROWS = 2000
_LABEL_AND_UNIT = re.compile(r"(?P<label>.+?)\s*(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>[^()]*)\))")


class FoundHeading(NamedTuple):
    heading: Heading
    unit: str
    """The unit that its cell has now."""


@dataclass(frozen=True)
class FoundSheet:
    """One of tankcheck's own sheets, as it is now."""

    sheet: Sheet
    own: OwnSheet
    line: int
    """The row of its header, or the column of its labels."""
    headings: dict[int, FoundHeading]
    """By column along the header, or by row down the labels."""


def label_and_unit(text: str) -> tuple[str, str]:
    """Takes "Diameter [ft]" or "Diameter (ft)" apart. Other words in round brackets are part of the label."""
    match = _LABEL_AND_UNIT.fullmatch(text)
    if match and match["square"] is not None:
        return match["label"], match["square"].strip()
    if match and is_unit(match["round"].strip()):
        return match["label"], match["round"].strip()
    return text, ""


def texts_near_top(sheet: Sheet, is_pairs: bool) -> dict[int, dict[int, str]]:
    """The lines that could be a header, each with its cells: the rows, or for labels and values the columns."""
    if not is_pairs:
        return dict(sheet.lines(sheet.cells.head(_TOP_ROWS)))
    columns: dict[int, dict[int, str]] = defaultdict(dict)
    for row, cells in sheet.lines(sheet.cells.head(_MOST_LABEL_ROWS)):
        for column, text in cells.items():
            columns[column][row] = text
    return columns


@functools.lru_cache(10_000)
def _readings_of(text: str) -> tuple[tuple[str, str], ...]:
    """A cell as a label with a unit, and as a label alone, since a symbol in brackets may look like a unit."""
    label, unit = label_and_unit(text)
    return (folded(label), unit), (folded(text), "")


def _best_line(sheet: Sheet, own: OwnSheet, lines: dict[int, dict[int, str]]) -> FoundSheet:
    by_label = {folded(heading.label): heading for heading in own.headings}
    best = FoundSheet(sheet, own, 0, {})
    for line, texts in lines.items():
        headings = {}
        for position, text in texts.items():
            for label, unit in _readings_of(text):
                if label in by_label:
                    headings[position] = FoundHeading(by_label[label], unit)
        if headings:
            best = max(best, FoundSheet(sheet, own, line, headings), key=_count)
    return best


def _count(found: FoundSheet) -> int:
    return len({heading for heading, _ in found.headings.values()})


def _has_own_name(found: FoundSheet) -> bool:
    return folded(found.sheet.name) == folded(found.own.name)


def _is_convincing(found: FoundSheet, sheet_names: Iterable[str]) -> bool:
    """A sheet with its own name needs two headings. A renamed one needs most, and a copy all, with their units."""
    if _has_own_name(found):
        return _count(found) >= min(2, len(found.own.headings))
    if folded(found.own.name) not in sheet_names:
        return 2 * _count(found) > len(found.own.headings)
    return {heading for heading, unit in found.headings.values() if unit == heading.unit} == set(found.own.headings)


def recognise(sheet: Sheet, own_sheets: Sequence[OwnSheet], sheet_names: Iterable[str]) -> FoundSheet | None:
    """Which of `own_sheets` this is, if any. `sheet_names` are all that the workbook has now."""
    names = {folded(name) for name in sheet_names}
    lines = {is_pairs: texts_near_top(sheet, is_pairs) for is_pairs in {own.is_pairs for own in own_sheets}}
    candidates = [_best_line(sheet, own, lines[own.is_pairs]) for own in own_sheets]
    convincing = [found for found in candidates if _is_convincing(found, names)]
    return max(convincing, key=lambda found: (_count(found), _has_own_name(found)), default=None)


def without(sheet: Sheet, cells: Iterable[Cell]) -> Sheet:
    """A sheet with some of its cells emptied."""
    rows_by_column = defaultdict(list)
    for row, column in cells:
        if column in sheet.columns:
            rows_by_column[str(column)].append(row)
    emptied = [pl.when(~pl.col("row").is_in(rows)).then(name).alias(name) for name, rows in rows_by_column.items()]
    return replace(sheet, cells=without_blanks(sheet.cells.with_columns(emptied)))


def cells_holding(sheet: Sheet, texts: Iterable[str]) -> set[Cell]:
    """Where some texts stand, near the top of a sheet."""
    wanted = set(texts)
    lines = sheet.lines(sheet.cells.head(_MOST_LABEL_ROWS))
    return {(row, column) for row, cells in lines for column, text in cells.items() if text in wanted}
