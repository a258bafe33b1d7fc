"""How each column of a spreadsheet was read, with what it could be read as instead. It runs in the worker."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from ..model import TANK, numbered
from ..plan import Plan
from ..report import table_heading
from ..sheets import (
    ANY_SHEET,
    COURSES,
    DISMISS,
    READINGS,
    TANKS,
    ColumnAccount,
    Register,
    SheetColumn,
    SheetMap,
    SheetTable,
    TableAccount,
    folded,
    understand,
)
from .form_parts import MenuOption
from .inputs import TOP_LEVEL, InputGroup, OfferedInput, input_groups
from .labels import path_heading, without_item_numbers

GroupedOptions = dict[str, list[MenuOption]]
"""The options of a drop-down, under their headings."""

_MOST_WORDS_TRIED = 1000
_MOST_WORDS_SHOWN = 20
_FEWEST_COURSES = 3
_MOST_COURSES = 30
_BARE_NUMBER = re.compile(r"[-\d.,/ ]*[1-9][\d.,]*")
_COURSE_NUMBER = re.compile(r"\b\d\d?\b")
_TANK_NAME = MenuOption("tank", "Name of the tank")
_CODES = MenuOption("codes", "Codes to audit against")
_COURSE = MenuOption("course", "Number of the course")
_READING_COLUMNS = (
    MenuOption("component", "The part, such as Course 1 or Roof"),
    _COURSE,
    MenuOption("location", "Location"),
    MenuOption("date", "Date of the reading"),
    MenuOption("reading", "A thickness reading"),
    MenuOption("least reading", "The least of the row's readings"),
)


@dataclass(frozen=True)
class ColumnChoices:
    """One column of a spreadsheet, which is one row of the page that corrects it."""

    account: ColumnAccount
    key: str
    """What a map calls it."""
    is_mapped: bool
    units: list[str]
    lacks_unit: bool
    """Whether it has bare numbers for an input that needs a unit."""
    unknown_words: dict[str, str]
    """The cells' words that are not known names, each with the name that the map gives it, or nothing."""
    known_names: list[str]


@dataclass(frozen=True)
class TableChoices:
    """One table of a spreadsheet, with its columns that have any cells."""

    account: TableAccount
    key: str
    """What a map calls its sheet."""
    sheet_map: SheetMap
    heading: str
    inputs: GroupedOptions
    """What any of its columns may be read as."""
    columns: list[ColumnChoices]


def sheet_contents(plan: Plan) -> list[MenuOption]:
    """What a sheet may be said to hold."""
    options = [MenuOption(TANKS, "Tanks"), MenuOption(READINGS, "Thickness readings")]
    for group in input_groups(plan):
        if group.items and group.is_read and group.path in plan.vocabulary.entries:
            options.append(MenuOption(group.path, path_heading(group.path)))
    return [*options, MenuOption(DISMISS, "Nothing to audit")]


def table_choices(register: Register, plan: Plan) -> Iterator[TableChoices]:
    accounts = understand(register)
    groups = input_groups(plan)
    offers: dict[str, OfferedInput] = {}
    for group in groups:
        offers |= {offer.path: offer for offer in group.offers}
    heading_counts: Counter[tuple[str, str]] = Counter()
    for account in accounts:
        heading_counts.update((account.sheet, folded(column.heading)) for column in account.columns)

    for table, account in zip(register.book.tables, accounts, strict=True):
        inputs = _input_options(table, groups, plan)
        columns = []
        for column, column_account in zip(table.columns, account.columns, strict=True):
            offer = offers.get(column.path) if column.role == "input" else None
            _add_detected_input(inputs, column_account.input, offer)
            if column_account.cells:
                key = _map_key(column_account, account.sheet, heading_counts)
                columns.append(_column_choices(register, table, column, column_account, offer, key))
        # Labels stand in columns side by side, and are read down each.
        columns.sort(key=_sheet_column_order)
        yield TableChoices(
            account=account,
            key=account.sheet or ANY_SHEET,
            sheet_map=register.book.map.sheet(account.sheet),
            heading=table_heading(account),
            inputs=inputs,
            columns=columns,
        )


def _map_key(account: ColumnAccount, sheet: str, heading_counts: Mapping[tuple[str, str], int]) -> str:
    """A column's heading if no other on its sheet has the same, and otherwise its cell."""
    if account.heading and heading_counts[sheet, folded(account.heading)] == 1:
        return account.heading
    return f"cell {account.cell}"


def _sheet_column_order(column: ColumnChoices) -> tuple[int, str]:
    """Z comes before AA."""
    letters = column.account.cell.rstrip("0123456789")
    return len(letters), letters


def _input_options(table: SheetTable, groups: list[InputGroup], plan: Plan) -> GroupedOptions:
    """What a column may be read as, which depends on what its table holds."""
    if table.readings:
        return {"Readings": [_TANK_NAME, *_READING_COLUMNS]}
    if table.holds in (TANK, ""):
        return _tank_options(groups, plan, _courses_to_offer(table))

    options = [_TANK_NAME, _COURSE] if table.holds == COURSES else [_TANK_NAME]
    for group in groups:
        if group.path == table.holds:
            options += [MenuOption(offer.path.removeprefix(f"{group.path}."), offer.label) for offer in group.offers]
    return {path_heading(table.holds): options}


def _courses_to_offer(table: SheetTable) -> int:
    """One more than the highest number in any heading, since that may be a course's."""
    highest = _FEWEST_COURSES
    for column in table.columns:
        for number in _COURSE_NUMBER.findall(column.field.whole):
            highest = max(highest, int(number))
    return min(highest + 1, _MOST_COURSES)


def _tank_options(groups: list[InputGroup], plan: Plan, course_count: int) -> GroupedOptions:
    """For a table with a row to each tank: the inputs outside the lists, and those of each course."""
    options: GroupedOptions = {"Tank": [_TANK_NAME, _CODES]}
    entries = plan.vocabulary.entries
    for group in groups:
        if group.path == COURSES:
            headings = [f"Course {number}" for number in range(1, course_count + 1)]
        elif group.items:
            continue
        else:
            headings = [path_heading(group.path) or "Tank"]
        offers = [offer for offer in group.offers if offer.is_read and offer.path in entries and offer.path != "tank"]
        for slot, heading in enumerate(headings):
            for offer in offers:
                text = offer.label if group.path == TOP_LEVEL else f"{heading}: {offer.label}"
                path = numbered(offer.path, offer.entry.scope, slot)
                options.setdefault(heading, []).append(MenuOption(path, text))
    return options


def _add_detected_input(inputs: GroupedOptions, detected: str, offer: OfferedInput | None) -> None:
    """A drop-down must hold what its column is now read as, even if that would not be on offer."""
    if not detected:
        return
    for options in inputs.values():
        if any(option.value == detected for option in options):
            return
    text = offer.label if offer and without_item_numbers(detected) == offer.path else path_heading(detected)
    inputs.setdefault("As found", []).append(MenuOption(detected, text))


def _column_choices(
    register: Register,
    table: SheetTable,
    column: SheetColumn,
    account: ColumnAccount,
    offer: OfferedInput | None,
    key: str,
) -> ColumnChoices:
    sheet = table.grid.sheet
    offered_units = offer.units("us") if offer else []
    units = [account.unit, *offered_units] if account.unit else offered_units
    has_bare_numbers = any(_BARE_NUMBER.fullmatch(sample) for sample in account.samples)
    names = offer.spec.names(register.readers[sheet].context).names if offer else ()
    return ColumnChoices(
        account=account,
        key=key,
        is_mapped=register.book.map.sheet(sheet.name).column(account.heading, account.cell) is not None,
        units=list(dict.fromkeys(units)),
        lacks_unit=bool(offered_units) and not account.unit and has_bare_numbers,
        unknown_words=_unknown_words(register, table, column),
        known_names=list(names) if names else ["yes", "no"],
    )


def _unknown_words(register: Register, table: SheetTable, column: SheetColumn) -> dict[str, str]:
    if column.role != "input" or column.spec.kind not in ("choice", "flag"):
        return {}
    reader = register.readers[table.grid.sheet]
    words = table.cells(column).drop_nulls().unique(maintain_order=True).head(_MOST_WORDS_TRIED)
    unknown = []
    for word in words:
        _, fault, _ = reader.one(column.spec, word, "")
        if fault:
            unknown.append(word)
    mapped = {folded(word): name or "" for word, name in column.words.items()}
    return {word: mapped.get(folded(word), "") for word in unknown[:_MOST_WORDS_SHOWN]}
