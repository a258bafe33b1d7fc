"""Labels with their values, down a sheet or side by side, as one record."""

import re
from collections.abc import Iterator

import polars as pl

from ...reading import Sheet
from ..headings.cell_kinds import CellKinds, is_number, pattern_starting_with, unit_of
from .grids import Grid, GridField
from .header_rows import Line


def _take_unit(cells: list[tuple[int, str]], at: int, labels: set[int]) -> str:
    unit = unit_of(cells[at][1]) if at < len(cells) and cells[at][0] not in labels else ""
    if unit:
        del cells[at]
    return unit


def _pairs(
    kinds: CellKinds, cells: list[tuple[int, str]], labels: set[int], values: dict[int, int]
) -> Iterator[tuple[int, str, int, str | None]]:
    """The column and text of each label in a row, and the column and text of its value."""
    while cells:
        column, label = cells.pop(0)
        own, colon, rest = label.partition(": ")
        if is_number(label) and not kinds.is_label(label.lstrip("0123456789.) ")):
            yield column, "", column, label
            continue
        if colon and rest.strip() and kinds.is_label(own):
            yield column, own, column, rest.strip()
            continue
        label = re.sub(r"^\d+[.)] +", "", label)
        before = len(cells) > 1 and cells[1][0] not in labels and (is_number(cells[1][1]) or cells[0][1] == "-")
        unit = _take_unit(cells, 0, labels) if before else ""
        if not cells or (
            not is_number(cells[0][1])
            and (cells[0][0] in labels or kinds.is_label(cells[0][1]) or cells[0][0] > values.get(column, cells[0][0]))
        ):
            yield column, label, values.get(column, column + 1), None
            continue
        place, value = cells.pop(0)
        unit = unit or (_take_unit(cells, 0, labels) if is_number(value) else "")
        yield column, label + (f" [{unit}]" if unit not in ("", "-") else ""), place, value


def _distinct(records: list[dict[GridField, str | None]], kinds: CellKinds) -> list[dict[GridField, str | None]]:
    """A second name is only another for the same tank, unless a label comes again with it."""

    def labels(record: dict[GridField, str | None]) -> set[object]:
        found = (kinds.lexicon.find(kinds.phrases(each.whole)[0]) for each in record)
        return {*filter(None, found), *(each.heading for each in record if kinds.key(each.heading) == "tank")}

    kept = records[:1]
    for record in records[1:]:
        if labels(record) & labels(kept[-1]):
            kept.append(record)
        else:
            kept[-1] |= record
    return kept


def pairs_in(sheet: Sheet, kinds: CellKinds, lines: list[tuple[int, Line]]) -> Iterator[Grid]:
    labels = {column for _, cells in lines for column, text in cells.items() if kinds.names_input(text)}
    labels -= {column for _, cells in lines for column, text in cells.items() if is_number(text)}
    # Where the numbers stand beside a column of labels, words further along are remarks.
    values: dict[int, int] = {}
    for row, cells in lines:
        for column in labels & cells.keys():
            after = [own for own in cells if own > column and sheet.span(row, own).left == own][:2]
            place = next((own for own in after if is_number(cells[own])), None)
            if place and not any(own in labels for own in after if own < place):
                values[column] = max(place, values.get(column, 0))
    sections: dict[int, str] = {}
    records: list[dict[GridField, str | None]] = [{}]
    dismissed_rows, last = {}, 0
    for row, cells in lines:
        own = [(column, text) for column, text in cells.items() if sheet.span(row, column)[:2] == (row, column)]
        # A blank row ends a section, unless the section has had no pair yet.
        if row > last + 1 and last not in dismissed_rows:
            sections.clear()
        last = row
        noted = own and (
            re.match(pattern_starting_with("notes"), own[0][1]) or all(kinds.is_corner(text) for _, text in own)
        )
        if noted and not any(is_number(text) for _, text in own):
            dismissed_rows[row] = own[0][1]
            continue
        for column, label, place, value in _pairs(kinds, own, labels, values):
            if value is None and not kinds.is_label(label):
                if section := kinds.section_in(label):
                    sections[column] = section
                elif len(own) == 1:
                    sections.pop(column, None)
                dismissed_rows[row] = label
                continue
            if kinds.key(label) == "tank" and value:
                records += [{}] if any(kinds.key(each.heading) == "tank" for each in records[-1]) else []
            place = max(place, sheet.span(row, column).right + 1) if value is None else place
            records[-1][GridField(f"{row}:{column}", label, row, place, context=sections.get(column, ""))] = value
    for record in _distinct(records, kinds):
        series = [pl.Series(field.key, [value], pl.String) for field, value in record.items()]
        frame = pl.DataFrame([pl.Series("row", [0]), *series])
        yield Grid(sheet, "pairs", list(record), frame, (), [sheet.name], dismissed_rows)
        dismissed_rows = {}
