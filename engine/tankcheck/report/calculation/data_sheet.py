"""The inputs as a data sheet: single values by section, and a table for each list."""

import re
from collections.abc import Collection
from typing import NamedTuple

from ...audit.findings import Findings
from ...audit.record import InputValue
from ...units import unit
from ..overview import figures
from ..overview.figures import Display
from ..overview.summary import counted

_ITEM = re.compile(r"(.*?)\.(\d+)(?:\.(.*))?")
_MOST_ITEMS, _MOST_COLUMNS, _MOST_IN_LINE = 40, 8, 40


class InputRow(NamedTuple):
    path: str
    description: str
    value: str
    converted: str

    @property
    def shown(self) -> str:
        return f"{self.value} ({self.converted})" if self.converted else self.value


class ListTable(NamedTuple):
    path: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    note: str


class DataSheet(NamedTuple):
    sections: dict[str, list[InputRow]]
    lists: list[ListTable]

    @property
    def halves(self) -> list[dict[str, list[InputRow]]]:
        """The sections, in two columns of about the same length."""
        halves: list[dict[str, list[InputRow]]] = [{}, {}]
        room = sum(len(rows) + 1 for rows in self.sections.values()) / 2
        for name, rows in self.sections.items():
            halves[room < (len(rows) + 1) / 2][name] = rows
            room -= len(rows) + 1
        return [half for half in halves if half]


def input_row(findings: Findings, given: InputValue) -> InputRow:
    display = Display(findings.record.units)
    shown = display.quantity(given.value, given.unit, 6)
    description = findings.description(given.path) + ("" if given.used else " (not used)")
    if not isinstance(given.value, float):
        return InputRow(given.path, description, shown, "")
    converted = display.convert(given.value, unit(given.unit))[1].text != given.unit
    typed = figures.with_unit(figures.number(given.value, 7), given.unit)
    return InputRow(given.path, description, typed, shown if converted else "")


def _cell(findings: Findings, values: list[InputValue]) -> str:
    """One value, or the plain values of a list."""
    shown = ", ".join(input_row(findings, each).shown for each in values[:_MOST_IN_LINE])
    more = f" and {len(values) - _MOST_IN_LINE:,} more" if values[_MOST_IN_LINE:] else ""
    return shown + more + (" (not used)" if values and not any(each.used for each in values) else "")


def _spread(findings: Findings, name: str, values: list[InputValue]) -> str:
    def size(given: InputValue) -> float | str:
        return unit(given.unit).to_base(given.value) if isinstance(given.value, float) else str(given.value)

    low, high = (input_row(findings, pick(values, key=size)).value for pick in (min, max))
    ordered = isinstance(values[0].value, float) or re.fullmatch(r"[\d-]{10}", low)
    spread = f"{low} to {high}" if ordered else counted(len({each.value for each in values}), "value")
    return f"{name.replace('_', ' ')} {low if low == high else spread}"


def _tables(
    findings: Findings, path: str, items: dict[int, dict[str, list[InputValue]]], cited: Collection[str]
) -> list[ListTable]:
    names, note = list(dict.fromkeys(name for item in items.values() for name in item)), ""
    if len(items) > _MOST_ITEMS:
        spreads = (
            _spread(findings, name, [each for item in items.values() for each in item.get(name, ())]) for name in names
        )
        note = f"{len(items):,} items: {'; '.join(spreads)}. Only the full report lists them all."
        named = (
            key for key, item in items.items() if any(each.path in cited for cell in item.values() for each in cell)
        )
        items = {key: items[key] for key in list(named)[:_MOST_ITEMS]}
    labels = {}
    for key in items:
        label = findings.item_name(path, key)
        labels[key] = label if label.endswith(f" {key}") else f"{key}: {label}"
    parts = -(-len(names) // _MOST_COLUMNS)
    size = -(-len(names) // parts)
    return [
        ListTable(
            path,
            tuple(name.replace("_", " ").replace(".", ": ") for name in part),
            tuple(
                (labels[key], *(_cell(findings, item.get(name, [])) for name in part)) for key, item in items.items()
            ),
            "" if start else note,
        )
        for start in range(0, len(names), size)
        for part in [names[start : start + size]]
    ]


def data_sheet(findings: Findings, cited: Collection[str]) -> DataSheet:
    """Of a long list it gives the ranges, and only the items that hold a `cited` input."""
    singles: dict[str, list[InputValue]] = {}
    lists: dict[str, dict[int, dict[str, list[InputValue]]]] = {}
    for given in findings.record.input_values:
        parts = _ITEM.fullmatch(given.path)
        if parts and parts[3] == "name":
            continue
        if parts and parts[3]:
            name = re.sub(r"\.\d+$", "", parts[3])
            lists.setdefault(parts[1], {}).setdefault(int(parts[2]), {}).setdefault(name, []).append(given)
        else:
            singles.setdefault(parts[1] if parts else given.path, []).append(given)
    sections: dict[str, list[InputRow]] = {}
    for path, values in singles.items():
        section, _, name = path.partition(".")
        row = InputRow(path, findings.description(values[0].path), _cell(findings, values), "")
        sections.setdefault(section if name else "tank", []).append(row)
    return DataSheet(
        sections, [table for path, items in lists.items() for table in _tables(findings, path, items, cited)]
    )
