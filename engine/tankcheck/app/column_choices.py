"""How a spreadsheet was understood, with what each column could be read as instead. It runs in the worker."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from ..model.vocabulary import TANK, numbered
from ..plan import Plan
from ..report.console.spreadsheet import table_heading
from ..sheets.headings.lexicon import COURSES
from ..sheets.headings.maps import ANY_SHEET, DISMISS, SheetMap, folded
from ..sheets.meaning.contents import READINGS, TANKS
from ..sheets.meaning.tables import SheetColumn, SheetTable
from ..sheets.tanks.register import Register
from ..sheets.tanks.understanding import ColumnAccount, TableAccount, understand
from .inputs import Offer, groups
from .labels import generic, words

Choices = dict[str, list[tuple[str, str]]]
"""Under each heading of a drop-down, its values with their words."""
_MOST_WORDS, _FEWEST_COURSES = 20, 3
_BARE_NUMBER = re.compile(r"[-\d.,/ ]*[1-9][\d.,]*")
_KEYS = [("tank", "Name of the tank"), ("codes", "Codes to audit against")]
_OF_READINGS = [
    ("component", "The part, such as Course 1 or Roof"),
    ("course", "Number of the course"),
    ("location", "Location"),
    ("date", "Date of the reading"),
    ("reading", "A thickness reading"),
    ("least reading", "The least of the row's readings"),
]


@dataclass(frozen=True)
class ColumnRow:
    account: ColumnAccount
    key: str
    """What a map calls it."""
    mapped: bool
    units: list[str]
    unit_lacking: bool
    words: dict[str, str]
    """The cells' own words that are not known names, each with the name that the map gives it."""
    names: list[str]


@dataclass(frozen=True)
class TableRows:
    account: TableAccount
    key: str
    given: SheetMap
    heading: str
    choices: Choices
    columns: list[ColumnRow]


def _tank_choices(plan: Plan, courses: int) -> Choices:
    choices: Choices = {"Tank": [*_KEYS]}
    for group in groups(plan):
        offers = [each for each in group.offers if each.read and each.entry.path in plan.vocabulary.entries]
        for slot in range(courses if group.path == COURSES else 0 if group.items else 1):
            title = f"Course {slot + 1}" if group.items else words(group.path) or "Tank"
            choices.setdefault(title, []).extend(
                (
                    numbered(each.entry.path, each.entry.scope, slot),
                    f"{title}: {each.label}" if group.path else each.label,
                )
                for each in offers
                if each.entry.path != "tank"
            )
    return {title: own for title, own in choices.items() if own}


def _choices(plan: Plan, table: SheetTable) -> Choices:
    if table.readings:
        return {"Readings": [_KEYS[0], *_OF_READINGS]}
    if table.holds in (TANK, ""):
        numbers = (int(found) for each in table.columns for found in re.findall(r"\b\d\d?\b", each.field.whole))
        return _tank_choices(plan, min(max(_FEWEST_COURSES, *numbers, 0) + 1, 30))
    own = next((group.offers for group in groups(plan) if group.path == table.holds), [])
    fields = [(each.entry.path.removeprefix(f"{table.holds}."), each.label) for each in own]
    return {words(table.holds): [_KEYS[0], *([_OF_READINGS[1]] if table.holds == COURSES else []), *fields]}


def _unknown_words(register: Register, table: SheetTable, column: SheetColumn) -> dict[str, str]:
    if column.role != "input" or column.spec.kind not in ("choice", "flag"):
        return {}
    reader, texts = register.readers[table.grid.sheet], table.cells(column).drop_nulls().unique(maintain_order=True)
    unknown = [text for text in texts.head(1000) if reader.one(column.spec, text, "")[1]]
    mapped = {folded(word): name or "" for word, name in column.words.items()}
    return {text: mapped.get(folded(text), "") for text in unknown[:_MOST_WORDS]}


def _column_row(
    register: Register, table: SheetTable, column: SheetColumn, told: ColumnAccount, offer: Offer | None, key: str
) -> ColumnRow:
    units = offer.units("us") if offer else []
    names = offer.spec.names(register.readers[table.grid.sheet].context).names if offer else ()
    return ColumnRow(
        account=told,
        key=key,
        mapped=register.book.map.sheet(table.grid.sheet.name).column(told.heading, told.cell) is not None,
        units=list(dict.fromkeys([told.unit, *units] if told.unit else units)),
        unit_lacking=bool(units) and not told.unit and any(map(_BARE_NUMBER.fullmatch, told.samples)),
        words=_unknown_words(register, table, column),
        names=list(names) or ["yes", "no"],
    )


def tables_of(register: Register, plan: Plan) -> Iterator[TableRows]:
    accounts, book = understand(register), register.book
    offers = {each.entry.path: each for group in groups(plan) for each in group.offers}
    uses = Counter((table.sheet, folded(each.heading)) for table in accounts for each in table.columns)
    for table, account in zip(book.tables, accounts, strict=True):
        columns, choices = [], _choices(plan, table)
        known = {value for own in choices.values() for value, _ in own}
        for column, told in zip(table.columns, account.columns, strict=True):
            offer = offers.get(column.path) if column.role == "input" else None
            if told.input and told.input not in known:
                known.add(told.input)
                label = offer.label if offer and generic(told.input) == column.path else words(told.input)
                choices.setdefault("As found", []).append((told.input, label))
            if told.cells:
                alone = told.heading and uses[account.sheet, folded(told.heading)] == 1
                key = told.heading if alone else f"cell {told.cell}"
                columns.append(_column_row(register, table, column, told, offer, key))
        # Labels stand in columns side by side, and are read down each.
        columns.sort(key=lambda each: (len(letters := each.account.cell.rstrip("0123456789")), letters))
        yield TableRows(
            account, account.sheet or ANY_SHEET, book.map.sheet(account.sheet), table_heading(account), choices, columns
        )


def contents(plan: Plan) -> list[tuple[str, str]]:
    """What a sheet may be said to hold."""
    lists = [
        (group.path, words(group.path))
        for group in groups(plan)
        if group.items and group.path in plan.vocabulary.entries and any(each.read for each in group.offers)
    ]
    return [(TANKS, "Tanks"), (READINGS, "Thickness readings"), *lists, (DISMISS, "Nothing to audit")]
