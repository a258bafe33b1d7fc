"""Finds the headers on a sheet, and joins the rows of each into whole headings."""

import itertools
import re
from collections.abc import Iterator, Sequence

import polars as pl

from ...reading import Sheet, starts_like_number
from ..headings.cell_kinds import CellKinds, course_in, is_number, is_reading, pattern_starting_with, unit_of
from ..headings.words import DATE, word_set
from .grids import GridField
from .lines import Line
from .measurements import names_value
from .series import could_be_headings, figures_in

_TOP_ROWS = 60
_LOOK_DOWN = 40


def odd_rows(sheet: Sheet, kinds: CellKinds) -> pl.DataFrame:
    """The rows that may be anything but a record, found without a look at each of a million."""
    cells = sheet.cells
    wordy = cells.select(pl.int_range(pl.len()).alias("at"), pl.exclude("row"))
    for name in cells.columns[1:]:
        if wordy.height:
            wordy = wordy.filter(~starts_like_number(wordy[name]))
    first = cells[:, 1] if not cells[:, 1].has_nulls() else cells.select(pl.coalesce(pl.exclude("row"))).to_series()
    plain = first.filter(~first.str.contains(r"\d")).unique().head(5000)
    telling = [text for text in plain if kinds.is_label(text) or kinds.key(text) or kinds.describes(text)]
    others = first.is_in(telling) | first.str.contains(pattern_starting_with("notes"))
    at = pl.concat([wordy["at"], others.arg_true().cast(pl.Int64), pl.int_range(_TOP_ROWS, eager=True)]).unique().sort()
    return cells[at.filter(at < cells.height)]


def _labels_run_down(sheet: Sheet, kinds: CellKinds, row: int, column: int, across: int) -> bool:
    below = sheet.between(row + 1, row + _LOOK_DOWN)[str(column)].drop_nulls().to_list()
    own = kinds.key(sheet.line(row)[column])
    below = list(itertools.takewhile(lambda text: not own or kinds.key(text) != own, below))
    labels = {text for text in below if kinds.names_input(text) or (len(text) > 8 and kinds.is_known(text))}
    labels = {text for text in labels if course_in(text) is None}
    return len(labels) >= max(across - 1, 1) and 3 * len(labels) >= len(set(below))


def is_header(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, after_gap: bool) -> bool:
    """`after_gap` is false within a table, where only a row with no doubt about it starts another."""
    numbers = [column for column, text in cells.items() if is_number(text)]
    keys = {column: key for column, text in cells.items() if column not in numbers and (key := kinds.key(text))}
    if numbers and not keys and not after_gap:
        return False
    known = [column for column, text in cells.items() if kinds.is_known(text)]
    if not (known or numbers) or (len(cells) > 1 and len(set(cells.values())) == 1):
        return False
    under = next(sheet.lines(sheet.between(row + 1, row + 5).head(1)), (row, {}))[1]
    first, words = min(cells), len(cells) - len(numbers)
    if keys.get(first) == "tank" and names_value(kinds, under.get(first, "")):
        return False  # labels run down from the tank's name
    by_item = any(key not in ("tank", "vague_tank") for key in keys.values())
    register = "tank" in keys.values() and {min(keys), min(keys) + 1} <= {*known}
    if numbers and not register:
        # Numbers head columns only as the dates or the angles of a run of readings, beside what was read.
        located = by_item or (len(known) == words and not any(map(kinds.is_label, cells.values())))
        run = all(is_reading(kinds.phrases(cells[column])[0]) for column in numbers)
        run = run and all(re.search(rf"{DATE}|^\d+(?::\d+|\.5)? ?(?:\D|$)", cells[column]) for column in numbers)
        labelled = bool(known) or (min(under, default=first) < first and not is_number(under[min(under)]))
        leading = not known or min(known) < numbers[0]
        if not (located and run and labelled and leading and (by_item or (after_gap and len(numbers) > 1))):
            return False
        if not by_item and not any(re.search(DATE + "|°|deg", cells[column]) for column in numbers):
            return False
    elif "tank" in keys.values() or (keys and after_gap):
        named = cells.get(min(keys) + 1, "")
        valued = re.search(r"\d", named) and min(keys) + 1 not in known and not kinds.phrases(named)[0].units
        if valued and (not re.search(r"\d", under.get(min(keys), "")) or kinds.is_label(under[min(keys)])):
            return False  # a label and its value: Tank, T-1
    else:
        enough = 2 * len(known) > len(cells) if after_gap else len(known) == len(cells)
        records = any(map(is_number, under.values()))
        # Mostly unknown words are a header too, if records follow and not labels.
        foreign = after_gap and records and len(under) > 2 and not any(map(kinds.is_label, under.values()))
        foreign = foreign and under.keys() <= cells.keys() and not kinds.is_label(cells[first])
        if not foreign and (len(known) < 2 or not enough or not (after_gap or by_item or records)):
            return False
        if not keys and any(kinds.key(text) for text in under.values()) and not any(map(is_number, under.values())):
            return False  # the upper row of a header
    if len(known) == len(cells) > 1 and by_item:
        return True
    return not _labels_run_down(sheet, kinds, row, min(keys, default=first), len(known))


def _is_units(cells: Line, header: Line, kinds: CellKinds) -> bool:
    if any(kinds.key(header.get(column, "")) and re.search(r"\d", text) for column, text in cells.items()):
        return False
    units = {column: unit_of(text) for column, text in cells.items()}
    sure = [column for column, unit in units.items() if unit not in ("", "-") and not kinds.key(header.get(column, ""))]
    sure = [column for column in sure if cells[column] not in tuple("NSEWACF") and not kinds.describes(cells[column])]
    return bool(sure) and not any(map(is_number, cells.values())) and 2 * sum(map(bool, units.values())) >= len(cells)


def _is_lower_row(sheet: Sheet, kinds: CellKinds, top: int, row: int, cells: Line) -> bool:
    """Whether a row divides the headings above it, as Height and Thickness do Course 1."""
    header = sheet.line(top)
    own = {column: text for column, text in cells.items() if sheet.span(row, column).top == row}
    if not own or any(kinds.key(header.get(column, "")) for column in own) or min(own) == min(header):
        return False
    if len(own) < len(cells):
        return True
    if not could_be_headings(figures_in(sheet, row, own)):
        return False
    shared = [column for column in own if column not in header or sheet.span(top, column).right > column]
    wordy = not any(map(is_number, own.values()))
    if shared:
        return wordy or all(is_reading(kinds.phrases(text)[0]) for text in own.values())
    return wordy and any(kinds.is_known(f"{header[column]} {text}") for column, text in own.items())


def _is_upper_row(sheet: Sheet, kinds: CellKinds, row: int, header: Line) -> bool:
    """Whether a row groups the headings under it, and is not a title or a label with its value."""
    cells = sheet.line(row)
    if not cells or (is_number(next(iter(cells.values()))) and not re.search(DATE, next(iter(cells.values())))):
        return False
    if not could_be_headings(figures_in(sheet, row, cells)):
        return False
    start = sheet.span(row, min(header))
    if min(header) in cells and start.bottom == row:
        grouped = len(set(cells.values())) > 1 and not cells[min(header)].endswith(":")
        general = kinds.lexicon.phrases(cells[min(header)])[0].words <= word_set("general")
        parts = any(kinds.section_in(text) for column, text in cells.items() if column > min(header))
        return grouped and not kinds.key(cells[min(header)]) and (start.right > start.left or general or parts)
    if any(sheet.span(row, column) != (row, column, row, column) for column in cells):
        return True
    if cells.keys() <= header.keys() and not any(is_number(text) or ":" in text for text in cells.values()):
        return True
    return any(
        kinds.section_in(text) or kinds.is_known(f"{text} {header.get(column, '')}") or unit_of(header.get(column, "x"))
        for column, text in cells.items()
    )


def header_rows(sheet: Sheet, kinds: CellKinds, row: int, cells: Line, floor: int) -> list[int]:
    """All the rows of the header that `row` is in. None is at or above `floor`."""
    rows = [row]
    while rows[0] - 1 > floor and len(rows) < 3 and _is_upper_row(sheet, kinds, rows[0] - 1, cells):
        rows.insert(0, rows[0] - 1)
    for number, below in sheet.lines(sheet.between(row + 1, row + 6).head(3)):
        if _is_units(below, cells, kinds):
            return [*rows, number]
        if number != rows[-1] + 1 or not _is_lower_row(sheet, kinds, row, number, below):
            break
        rows.append(number)
    return rows


def fields_under(sheet: Sheet, kinds: CellKinds, rows: Sequence[int], columns: Sequence[int]) -> Iterator[GridField]:
    """A heading is all of its rows. In a file with no merges, a group's name is taken to reach to the next one."""
    lines = [sheet.line(row) for row in rows]
    units = lines.pop() if len(lines) > 1 and _is_units(lines[-1], lines[-2], kinds) else {}
    reaching: list[str] = [""] * len(lines)
    for column in columns:
        parts, guesses, last = [], [], max((at for at, line in enumerate(lines) if column in line), default=-1)
        for at, line in enumerate(lines):
            if column in line:
                alone = sheet.span(rows[at], column) == (rows[at], column, rows[at], column)
                reaching[at:] = [line[column] if alone and at < last else "", *[""] * (len(lines) - at - 1)]
                parts += [] if line[column] in parts else [line[column]]
            elif at < last and reaching[at]:
                guesses.append(reaching[at])
            else:
                reaching[at] = ""
        if len(parts) > 1 and unit_of(parts[-1]) and parts[-1] not in tuple("NSEW"):
            parts[-2:] = [f"{parts[-2]} [{unit_of(parts[-1])}]"]
        if unit_of(units.get(column, "-")) not in ("", "-") or (column in units and not unit_of(units[column])):
            typed = unit_of(units[column]) or units[column]
            parts[-1:] = [" ".join([*parts[-1:], f"[{typed}]"])] if not kinds.key("".join(parts)) else parts[-1:]
        above = " ".join(parts[:-1])
        context = " ".join([*guesses, above]).strip() if guesses else ""
        yield GridField(str(column), "".join(parts[-1:]), rows[max(last, 0)], column, "" if guesses else above, context)
