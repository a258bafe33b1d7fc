"""A table of a few named columns of numbers, such as the results of tests."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from ..errors import InputError, Problem, quoted
from ..model import Array, Context, Spec
from ..reading import Sheet, address, open_sheets, present
from .headings.cell_kinds import is_number, unit_of
from .headings.words import phrases_of, words_of
from .tanks.values import CellReader

_TOP_ROWS = 60


class _Column(NamedTuple):
    index_in_sheet: int
    unit: str


_Header = dict[str, _Column]
"""By the name of each column's `Spec`."""


def read_table(path: Path, specs: Mapping[str, Spec]) -> tuple[dict[str, Array], list[str]]:
    """Each column in base units, and warnings. A column with no unit has that of its `Spec`."""
    sheets = open_sheets(path, lambda text: bool(_header({0: text}, specs)))
    found = next(_whole_headers(sheets, specs), None)
    if found is None:
        raise InputError(Problem(f"needs a header with the columns {' and '.join(specs)}.", str(path)))
    sheet, header_row, header = found
    body = sheet.cells.filter(sheet.cells["row"] > header_row)
    if with_units := _with_row_of_units(header, sheet, body):
        header = with_units
        body = body[1:]

    cells = {name: present(body[str(column.index_in_sheet)]) for name, column in header.items()}
    is_used = np.any([texts.is_not_null().to_numpy() for texts in cells.values()], axis=0)
    reader = CellReader(Context(sheet.mark_for(cells.values())))
    problems = []
    values = {}
    for name, column in header.items():
        parsed = reader.read(cells[name], specs[name], column.unit or specs[name].unit)
        values[name] = parsed.values[is_used]
        for index in np.flatnonzero(is_used & np.isnan(parsed.values)).tolist():
            row = body["row"][index]
            place = f"{address(sheet.name, column.index_in_sheet, row)} ({name})"
            problems.append(Problem(parsed.faults.get(index, "is empty."), str(path), row, place))
    problems += _long_rows(sheet, header_row, body)
    if problems:
        raise InputError(problems)
    return values, [*sheet.warnings, *_unknown_columns(sheet, header_row, header)]


def _header(cells: Mapping[int, str], specs: Mapping[str, Spec]) -> _Header:
    """The columns that one row names."""
    names = {words_of(spelling): name for name, spec in specs.items() for spelling in (name, *spec.aliases)}
    header = {}
    for index, text in cells.items():
        for phrase in phrases_of(text):
            if phrase.words in names:
                header[names[phrase.words]] = _Column(index, phrase.units[0] if phrase.units else "")
    return header


def _whole_headers(sheets: list[Sheet], specs: Mapping[str, Spec]) -> Iterator[tuple[Sheet, int, _Header]]:
    """Each row that names every column."""
    for sheet in sheets:
        for row, cells in sheet.lines(sheet.cells.head(_TOP_ROWS)):
            header = _header(cells, specs)
            if len(header) == len(specs):
                yield sheet, row, header


def _with_row_of_units(header: _Header, sheet: Sheet, body: pl.DataFrame) -> _Header | None:
    """The header with the units that stand in the first row under it. None if that row holds anything else."""
    cells = sheet.line(body["row"][0]) if len(body) else {}
    units = {name: unit_of(cells.get(column.index_in_sheet, "-")) for name, column in header.items()}
    if any(map(is_number, cells.values())) or not all(units.values()):
        return None
    return {name: column._replace(unit=column.unit or units[name].strip("-")) for name, column in header.items()}


def _long_rows(sheet: Sheet, header_row: int, body: pl.DataFrame) -> Iterator[Problem]:
    if sheet.lengths is None:
        return
    for row, cells in sheet.lines(body):
        if max(cells) >= sheet.lengths[header_row - 1]:
            yield Problem("has more cells than the header.", sheet.file, row)


def _unknown_columns(sheet: Sheet, header_row: int, header: _Header) -> Iterator[str]:
    known = {column.index_in_sheet for column in header.values()}
    for index, heading in sheet.line(header_row).items():
        if index not in known:
            yield f"{sheet.file}: the column {quoted(heading)} is unknown and is ignored."
