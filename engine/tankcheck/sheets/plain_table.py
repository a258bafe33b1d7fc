"""A table of a few named columns of numbers, such as the results of tests."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np

from ..errors import InputError, Problem, quoted
from ..model import Array, Context, Spec
from ..reading import Sheet, address, open_sheets, present
from .headings.cell_kinds import is_number, unit_of
from .headings.words import phrases_of, words_of
from .tanks.values import CellReader

_TOP_ROWS = 60
Header = dict[str, tuple[int, str]]
"""The column and the unit of each name."""


def _header(cells: Mapping[int, str], specs: Mapping[str, Spec]) -> Header:
    spelt = {words_of(each): name for name, spec in specs.items() for each in (name, *spec.aliases)}
    phrases = ((column, each) for column, text in cells.items() for each in phrases_of(text))
    return {spelt[each.words]: (column, "".join(each.units[:1])) for column, each in phrases if each.words in spelt}


def _headers(sheets: list[Sheet], specs: Mapping[str, Spec]) -> Iterator[tuple[Sheet, int, Header]]:
    for sheet in sheets:
        for row, cells in sheet.lines(sheet.cells.head(_TOP_ROWS)):
            if len(header := _header(cells, specs)) == len(specs):
                yield sheet, row, header


def read_table(path: Path, specs: Mapping[str, Spec]) -> tuple[dict[str, Array], list[str]]:
    """Each column in base units, and warnings. A column with no unit has that of its `Spec`."""
    sheets = open_sheets(path, lambda text: bool(_header({0: text}, specs)))
    if (found := next(_headers(sheets, specs), None)) is None:
        raise InputError(Problem(f"needs a header with the columns {' and '.join(specs)}.", str(path)))
    sheet, top, header = found
    body = sheet.cells.filter(sheet.cells["row"] > top)
    under = next(sheet.lines(body.head(1)), (0, dict[int, str]()))[1]
    if not any(map(is_number, under.values())) and all(
        unit_of(under.get(column, "-")) for column, _ in header.values()
    ):
        header = {
            name: (column, own or unit_of(under.get(column, "-")).strip("-")) for name, (column, own) in header.items()
        }
        body = body[1:]
    cells = {name: present(body[str(column)]) for name, (column, _) in header.items()}
    used = ~np.all([each.is_null().to_numpy() for each in cells.values()], axis=0)
    reader, problems, columns = CellReader(Context(sheet.mark_for(list(cells.values())))), [], {}
    for name, (column, unit) in header.items():
        parsed = reader.read(cells[name], specs[name], unit or specs[name].unit)
        columns[name] = parsed.values[used]
        for index in np.flatnonzero(used & np.isnan(parsed.values)).tolist():
            place = f"{address(sheet.name, column, body['row'][index])} ({name})"
            problems.append(Problem(parsed.faults.get(index, "is empty."), str(path), body["row"][index], place))
    headings = sheet.line(top)
    beyond = [row for row, own in sheet.lines(body) if sheet.lengths is not None and max(own) >= sheet.lengths[top - 1]]
    if problems := [*problems, *(Problem("has more cells than the header.", str(path), row) for row in beyond)]:
        raise InputError(problems)
    unknown = [column for column in sheet.columns if column not in {own for own, _ in header.values()}]
    return columns, [
        *sheet.warnings,
        *(
            f"{path}: the column {quoted(headings[each])} is unknown and is ignored."
            for each in unknown
            if each in headings
        ),
    ]
