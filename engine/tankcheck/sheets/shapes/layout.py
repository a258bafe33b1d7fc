"""Cuts a sheet into grids: tables under their headers, tables that run across, and labels with their values."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from ...reading import CellRange, Sheet
from ..headings.cell_kinds import CellKinds, course_in, is_number, pattern_starting_with, unit_of
from .grids import Grid, GridField
from .header_rows import fields_under, header_rows, is_header, odd_rows
from .hints import hints_under_headings, is_hint_heading, opens_like_hint
from .lines import Line, without
from .measurements import has_readings_under, is_record
from .pairs import pairs_in

_MOST_LOOSE = 500


def _title(cells: Line) -> str:
    """A row's text, if it has only one."""
    texts = set(cells.values())
    return texts.pop() if len(texts) == 1 and not is_number(next(iter(texts))) else ""


def _in_use(frame: pl.DataFrame) -> list[int]:
    return [int(each.name) for each in frame.iter_columns() if each.name != "row" and each.null_count() < len(each)]


def _side_by_side(fields: list[GridField], kinds: CellKinds) -> Iterator[list[GridField]]:
    """An empty column parts two tables, if each has a column of its own to name its rows."""
    runs: list[list[GridField]] = []
    for field in fields:
        if not runs or field.column > runs[-1][-1].column + 1:
            runs.append([])
        runs[-1].append(field)
    held: list[GridField] = []
    for run in runs:
        key = kinds.key(run[0].heading)
        keys = {kinds.key(each.heading) for each in held} - {""}
        if key and keys and (key in keys or not keys & {"tank", "vague_tank"}):
            yield held
            held = []
        held += run
    yield held


def _tables(
    sheet: Sheet, kinds: CellKinds, rows: Sequence[int], body: pl.DataFrame, titles: list[str]
) -> Iterator[Grid]:
    columns = sorted({*_in_use(body), *(column for row in rows for column in sheet.line(row))})
    parts = list(_side_by_side(list(fields_under(sheet, kinds, rows, columns)), kinds))
    for fields in parts:
        frame = body.select("row", *(field.key for field in fields))
        if len(parts) > 1:
            frame = frame.filter(pl.any_horizontal(pl.exclude("row").is_not_null()))
        yield Grid(sheet, "rows", fields, frame, tuple(rows), [*titles, sheet.name])


def _flipped(sheet: Sheet, lines: list[tuple[int, Line]]) -> Sheet:
    """Some rows of a sheet with rows and columns exchanged."""
    columns = sorted({column for _, cells in lines for column in cells})
    series = [pl.Series(str(row), [cells.get(column) for column in columns], pl.String) for row, cells in lines]
    merged = [CellRange(each.left, each.top, each.right, each.bottom) for each in sheet.merged]
    return replace(sheet, cells=pl.DataFrame([pl.Series("row", columns, pl.Int64), *series]), merged=merged)


def _holds_labels(kinds: CellKinds, column: int, below: list[Line]) -> bool:
    texts = [line[column] for line in below if column in line]
    return sum(map(kinds.is_label, texts)) > sum(map(is_number, texts))


def _has_second_pair(kinds: CellKinds, cells: Line, names: list[int], below: list[Line]) -> bool:
    """Whether what looks like further tanks is another label and its value.

    | Tank          | T-1 | Year built | 1994 |
    | Diameter (ft) | 52  | S.G.       | 0.9  |
    """
    if any(_holds_labels(kinds, column, below) for column in range(names[0], max(names[-1], names[1] + 1))):
        return True
    # A column of remarks or of units beside each tank has the same heading each time.
    texts = list(cells.values())
    between = [text for column, text in cells.items() if names[0] < column < names[1]]
    if any(texts.count(text) == 1 and not unit_of(text) for text in between):
        return True
    if any(names[1] in line for line in below):
        return False
    # Nothing is under it, so only its looks can say that it is a tank.
    second = cells[names[1]]
    is_like_name = bool(re.search(r"\d", second)) and len(second.split()) <= 2
    has_values = any(is_number(line.get(column, "")) for line in below for column in names[2:])
    return not is_like_name and not has_values


def _first_record(kinds: CellKinds, cells: Line, below: list[Line]) -> int | None:
    """The column at which tanks or items start, if this row names one in each column."""
    label, text = next(iter(cells.items()))
    edge = min((min(each) for each in below), default=label)
    label = next((column for column, own in cells.items() if kinds.key(own) and column <= edge + 1), label)
    keyed = kinds.key(cells[label]) or kinds.is_corner(text)
    others = {column: own for column, own in cells.items() if column > label or not keyed}
    names = [
        column
        for column, own in others.items()
        if not (kinds.is_corner(own) or kinds.describes(own) or (own != own.upper() and unit_of(own)) or own == "-")
    ]
    names[1:] = [
        each for each in names[1:] if not (is_hint_heading(kinds, cells[each]) or opens_like_hint(cells[each]))
    ]
    if kinds.map.layout == "columns":
        return names[0] if names and keyed else None
    if len(names) < 2 or not (keyed or label > edge) or any(kinds.is_label(cells[column]) for column in names[1:]):
        return None
    if _has_second_pair(kinds, cells, names, below):
        return None
    # Pairs side by side have labels where a second tank would have numbers.
    first, second = (any(is_number(each.get(column, "")) for each in below) for column in names[:2])
    labelled = any(kinds.is_known(own) for each in below for column, own in each.items() if column < names[0])
    return names[0] if labelled and (second or not first or not any(names[1] in each for each in below)) else None


def _across(sheet: Sheet, kinds: CellKinds, lines: list[tuple[int, Line]], start: int, key: int, title: str) -> Grid:
    turned = _flipped(sheet, lines)
    labels = [column for column in turned.cells["row"] if column < start]
    fields, section = [], ""
    body = turned.between(start, 1 << 20)
    for field in fields_under(turned, kinds, labels, turned.columns):
        if body[field.key].null_count() == body.height and not kinds.is_known(field.whole):
            section = kinds.section_in(field.whole)
            continue
        if field.column == key and not kinds.key(field.heading):
            named = all(course_in(name) and not is_number(name) for name in body[field.key].drop_nulls())
            field = replace(field, heading="Course" if named else "Tank", above="", context="")
        fields.append(replace(field, row=field.column, column=field.row, context=field.context or section))
    frame = body.select("row", *(field.key for field in fields))
    hints = {
        column: text for column, text in sheet.line(key).items() if column > start and is_hint_heading(kinds, text)
    }
    frame = frame.filter(~pl.col("row").is_in(list(hints)))
    return Grid(sheet, "columns", fields, frame, (), [*filter(None, [title]), sheet.name], hints)


def _loose(sheet: Sheet, kinds: CellKinds, lines: list[tuple[int, Line]]) -> Iterator[Grid]:
    """The rows that are under no header."""
    unhinted = [cells for _, cells in without(lines, hints_under_headings(kinds, lines))]
    starts = {
        index: start
        for index, cells in enumerate(unhinted if kinds.map.layout != "pairs" else ())
        if cells
        and (start := _first_record(kinds, cells, [*filter(None, unhinted[index + 1 : index + 40])])) is not None
    }
    # Within a table that runs across, only a second row of names starts another.
    keys = {index: kinds.key(next(iter(lines[index][1].values()))) for index in starts}
    tops = [index for index in starts if index == min(starts) or (keys[index] and keys[index] == keys[min(starts)])]
    bounds: list[int] = []
    for top in tops:
        first = top
        while first and not bounds and lines[first - 1][0] == lines[first][0] - 1:
            if sum(column >= starts[top] for column in lines[first - 1][1]) < 2 or _title(lines[first - 1][1]):
                break
            first -= 1
        bounds.append(first)
    tables = []
    for top, first, end in zip(tops, bounds, [*bounds[1:], len(lines)], strict=False):
        title = _title(lines[first - 1][1]) if first else ""
        tables.append(_across(sheet, kinds, lines[first:end], starts[top], lines[top][0], title))
    taken = {field.row for table in tables for field in table.fields}
    yield from pairs_in(sheet, kinds, [(row, cells) for row, cells in lines if row not in taken])
    yield from tables


def _unheaded(sheet: Sheet, kinds: CellKinds, frame: pl.DataFrame) -> Iterator[Grid]:
    """Cells with no known heading. The fullest row of words is shown as their header, for the user to map."""
    top = [each for each in sheet.lines(frame.head(30)) if not any(map(is_number, each[1].values()))]
    row = max(top, key=lambda each: len(set(each[1].values())), default=(0, Line()))[0]
    for grid in _tables(sheet, kinds, [row], frame.filter(pl.col("row") != row), []):
        grid.headed = False
        yield grid


def _between_tables(sheet: Sheet, kinds: CellKinds, frame: pl.DataFrame, whole: bool) -> Iterator[Grid]:
    lines = list(sheet.lines(frame.head(_MOST_LOOSE)))
    labelled = any(kinds.is_label(text.partition(": ")[0]) for _, cells in lines for text in list(cells.values())[:6])
    if frame.height > _MOST_LOOSE or (whole and not labelled and not kinds.map.layout):
        yield from _unheaded(sheet, kinds, frame)
    elif lines:
        yield from _loose(sheet, kinds, lines)


def _ends_table(kinds: CellKinds, cells: Line, after_gap: bool, header: Line) -> bool:
    """Whether a row under a table starts labels and values of its own."""
    column, text = next(iter(cells.items()))
    if len(set(cells.values())) == 1 or course_in(text) is not None or re.match(pattern_starting_with("notes"), text):
        return False
    if column in header and not kinds.key(header[column]):
        return after_gap and text.endswith(":")
    plain = kinds.is_label(text) and not re.search(r"\d", text)
    return text.endswith(":") or (plain and (after_gap or " " in text)) or (after_gap and kinds.describes(text))


def _marks(sheet: Sheet, kinds: CellKinds) -> Iterator[tuple[int, list[int]]]:
    """The row at which each table starts, with the rows of its header; or with none, where loose rows start."""
    given = sorted(kinds.map.header) if kinds.map.layout in (None, "rows") else []
    floor, header, titled = max(given, default=0), sheet.line(given[-1]) if given else Line(), -1
    if given:
        yield given[0], given
    for row, cells in sheet.lines(odd_rows(sheet, kinds)) if kinds.map.layout in (None, "rows") else ():
        if row <= floor:
            continue
        at = sheet.rows.searchsorted(row)
        after_gap = not at or sheet.rows[at - 1] < row - 1 or titled == row - 1
        apart = after_gap or not header
        if not is_record(sheet, kinds, row, cells, header, apart) and is_header(sheet, kinds, row, cells, apart):
            own = header_rows(sheet, kinds, row, cells, floor)
            floor, header = own[-1], cells
            yield own[0], own
        elif header and _ends_table(kinds, cells, after_gap, header):
            if has_readings_under(sheet, kinds, row, cells, header):
                continue
            floor, header = row - 1, {}
            yield row, []
        elif _title(cells) and (after_gap or len(header) > 2):
            titled = row


def grids_of(sheet: Sheet, kinds: CellKinds) -> list[Grid]:
    if sheet.cells.is_empty():
        return []
    marks = [(0, list[int]()), *_marks(sheet, kinds), (sheet.cells["row"][-1] + 1, [])]
    grids: list[Grid] = []
    titles: list[str] = []
    for (start, header), (end, following) in itertools.pairwise(marks):
        frame, own = sheet.between(header[-1] + 1 if header else start, end - 1), titles
        # The lines of a single cell just above the next header are its titles.
        tail = list(sheet.lines(frame.tail(3)))[::-1] if following else []
        lone = list(itertools.takewhile(lambda each: _title(each[1]), tail))
        titles = [_title(cells) for _, cells in lone]
        if header:
            skipped = sheet.between(header[0], header[-1]).filter(~pl.col("row").is_in(header))
            grids += _between_tables(sheet, kinds, skipped, whole=False)
            grids += _tables(sheet, kinds, header, frame, own)
        else:
            grids += _between_tables(sheet, kinds, frame, whole=len(marks) == 2)
    return grids
