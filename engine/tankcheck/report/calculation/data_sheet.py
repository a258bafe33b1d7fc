"""The inputs as a data sheet: single values by section, and a table for each list."""

import itertools
import math
import re
from collections import defaultdict
from collections.abc import Collection
from typing import NamedTuple

from ...audit import Findings, InputValue
from ...units import unit
from ..overview import figures
from ..overview.counting import counted
from ..overview.figures import Display

_PATH_IN_LIST = re.compile(r"(?P<list>.*?)\.(?P<number>\d+)(?:\.(?P<field>.*))?")
"""Splits `shell.courses.2.height`. An entry of a list of plain values has no field."""
_TRAILING_NUMBER = re.compile(r"\.\d+$")
_ISO_DATE = re.compile(r"[\d-]{10}")
_MOST_ITEMS = 40
_MOST_COLUMNS = 8
_MOST_VALUES_IN_CELL = 40
_TYPED_FIGURES = 7
_CONVERTED_FIGURES = 6
_NOT_USED = " (not used)"

_ItemFields = dict[str, list[InputValue]]
"""The inputs of one item, by field. A field has several values only if it is itself a list."""


class InputRow(NamedTuple):
    """One input, in words."""

    path: str
    description: str
    value: str
    """In the unit in which it was given."""
    converted: str = ""
    """In the report's units, if they are different."""

    @property
    def shown(self) -> str:
        return f"{self.value} ({self.converted})" if self.converted else self.value


class ListTable(NamedTuple):
    """The items of one list. Each row is the item's label, followed by a cell for each heading."""

    path: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    note: str


class DataSheet(NamedTuple):
    """The inputs of the standard report. Templates read it, so its names are released."""

    sections: dict[str, list[InputRow]]
    """The single values, by the first word of their path."""
    lists: list[ListTable]

    @property
    def halves(self) -> list[dict[str, list[InputRow]]]:
        """The sections, in two columns of about the same length. A section goes where most of it would fall."""
        left = {}
        right = {}
        room_on_left = sum(len(rows) + 1 for rows in self.sections.values()) / 2
        for name, rows in self.sections.items():
            lines = len(rows) + 1
            if room_on_left >= lines / 2:
                left[name] = rows
            else:
                right[name] = rows
            room_on_left -= lines
        return [half for half in (left, right) if half]


def input_row(findings: Findings, given: InputValue) -> InputRow:
    display = Display(findings.record.units)
    in_report_units = display.quantity(given.value, given.unit, _CONVERTED_FIGURES)
    description = findings.description(given.path)
    if not given.used:
        description += _NOT_USED
    if not isinstance(given.value, float):
        return InputRow(given.path, description, in_report_units)

    as_typed = figures.with_unit(figures.number(given.value, _TYPED_FIGURES), given.unit)
    _, report_unit = display.convert(given.value, unit(given.unit))
    return InputRow(given.path, description, as_typed, in_report_units if report_unit.text != given.unit else "")


def data_sheet(findings: Findings, cited_paths: Collection[str]) -> DataSheet:
    """Of a long list it gives the ranges, and only the items with an input that the calculation cites."""
    plain_values: dict[str, list[InputValue]] = defaultdict(list)
    lists: dict[str, dict[int, _ItemFields]] = defaultdict(dict)
    for given in findings.record.input_values:
        match = _PATH_IN_LIST.fullmatch(given.path)
        if match is None:
            plain_values[given.path].append(given)
        elif not match["field"]:
            plain_values[match["list"]].append(given)
        elif match["field"] != "name":  # An item's name is its row's label.
            fields = lists[match["list"]].setdefault(int(match["number"]), {})
            fields.setdefault(_TRAILING_NUMBER.sub("", match["field"]), []).append(given)

    sections: dict[str, list[InputRow]] = {}
    for path, values in plain_values.items():
        section = path.partition(".")[0] if "." in path else "tank"
        row = InputRow(path, findings.description(values[0].path), _cell_text(findings, values))
        sections.setdefault(section, []).append(row)

    tables = []
    for path, items in lists.items():
        tables += _list_tables(findings, path, items, cited_paths)
    return DataSheet(sections, tables)


def _cell_text(findings: Findings, values: list[InputValue]) -> str:
    """One value, or the plain values of a list."""
    text = ", ".join(input_row(findings, given).shown for given in values[:_MOST_VALUES_IN_CELL])
    if len(values) > _MOST_VALUES_IN_CELL:
        text += f" and {len(values) - _MOST_VALUES_IN_CELL:,} more"
    if values and not any(given.used for given in values):
        text += _NOT_USED
    return text


def _list_tables(
    findings: Findings, path: str, items: dict[int, _ItemFields], cited_paths: Collection[str]
) -> list[ListTable]:
    """A list as one table or, if it has too many fields for a page's width, as several with the same rows."""
    field_names = list(dict.fromkeys(itertools.chain.from_iterable(items.values())))
    note = ""
    if len(items) > _MOST_ITEMS:
        note = _long_list_note(findings, items, field_names)
        cited_numbers = [number for number, fields in items.items() if _is_cited(fields, cited_paths)]
        items = {number: items[number] for number in cited_numbers[:_MOST_ITEMS]}
    labels = {number: _item_label(findings, path, number) for number in items}

    tables = []
    for names in _even_runs(field_names, _MOST_COLUMNS):
        rows = []
        for number, fields in items.items():
            cells = [_cell_text(findings, fields.get(name, [])) for name in names]
            rows.append((labels[number], *cells))
        headings = tuple(name.replace("_", " ").replace(".", ": ") for name in names)
        tables.append(ListTable(path, headings, tuple(rows), note))
        note = ""  # Only the first table carries it.
    return tables


def _even_runs(names: list[str], longest: int) -> list[list[str]]:
    """Cuts a list into the fewest runs, of about equal length: nine names with at most eight give five and four."""
    count = math.ceil(len(names) / longest)
    length = math.ceil(len(names) / count)
    return [names[start : start + length] for start in range(0, len(names), length)]


def _is_cited(fields: _ItemFields, cited_paths: Collection[str]) -> bool:
    return any(given.path in cited_paths for given in itertools.chain.from_iterable(fields.values()))


def _item_label(findings: Findings, path: str, number: int) -> str:
    """An item's name, after its number unless the name gives that: "course 2", but "3: North"."""
    name = findings.item_name(path, number)
    return name if name.endswith(f" {number}") else f"{number}: {name}"


def _long_list_note(findings: Findings, items: dict[int, _ItemFields], field_names: list[str]) -> str:
    spreads = []
    for name in field_names:
        values = []
        for fields in items.values():
            values += fields.get(name, [])
        spreads.append(f"{name.replace('_', ' ')} {_spread(findings, values)}")
    return f"{len(items):,} items: {'; '.join(spreads)}. Only the full report lists them all."


def _spread(findings: Findings, values: list[InputValue]) -> str:
    """The range of some numbers or dates, or how many different words there are."""
    lowest = input_row(findings, min(values, key=_sort_key)).value
    highest = input_row(findings, max(values, key=_sort_key)).value
    if lowest == highest:
        return lowest
    if isinstance(values[0].value, float) or _ISO_DATE.fullmatch(lowest):
        return f"{lowest} to {highest}"
    return counted(len({given.value for given in values}), "value")


def _sort_key(given: InputValue) -> float | str:
    if isinstance(given.value, float):
        return unit(given.unit).to_base(given.value)
    return str(given.value)
