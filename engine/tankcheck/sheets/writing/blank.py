"""Blank workbooks with the inputs that the chosen codes read: a register of many tanks, or one tank's sheets."""

from dataclasses import replace

from ...model import TANK, Entry
from ...plan import Plan
from ...unit_systems import System
from ..headings.labels import seldom_title
from ..headings.lexicon import COURSES, Lexicon
from ..headings.maps import TANKS
from ..workbooks.carried_map import CarriedMap
from .drawing import CHECK_COMMAND, workbook_of
from .fields import SheetFieldMaker, SheetForm
from .forms import (
    CODES,
    PLAIN_LIST_ITEMS,
    is_usual,
    labelled_forms,
    list_form,
    lists_with_sheets,
    plain_lists,
    readings_form,
    tank_fields,
)

_REGISTER_ROWS = 20
_CSV_COURSES = 8


def has_field_workbook(plan: Plan) -> bool:
    """Whether the codes are for an inspection, which keeps every reading."""
    return Lexicon([plan]).readings != COURSES


def blank_csv(plan: Plan, system: System) -> str:
    """A text file can carry no map, so its headings are the inputs' paths."""
    maker = SheetFieldMaker(plan, system)
    lexicon = maker.lexicon

    def heading(entry: Entry, *slots: int) -> str:
        unit = maker.unit_of(entry)
        path = lexicon.written(entry, slots)
        return f"{path} [{unit.text.replace('**', '')}]" if unit else path

    own = [entry for entry in maker.inputs_of(TANK) if maker.is_wanted(entry) and not entry.is_descriptive]
    headings = ["tank", *map(heading, own)]
    for scope in plain_lists(lexicon):
        values = [entry for entry in maker.inputs_of(scope) if maker.is_wanted(entry)]
        headings += [heading(entry, slot) for entry in values for slot in range(PLAIN_LIST_ITEMS)]
    plates = [lexicon.entries[f"{COURSES}.{key}"] for key in ("height", "thickness")]
    headings += [heading(entry, slot) for slot in range(_CSV_COURSES) for entry in plates if maker.is_wanted(entry)]
    return ",".join(headings) + "\n"


def _list_forms(maker: SheetFieldMaker) -> list[SheetForm]:
    """A sheet for each list that the codes read, with the readings after the courses."""
    forms = []
    for scope in lists_with_sheets(maker.lexicon):
        if scope == COURSES:
            forms += [list_form(maker, scope, maker.is_wanted), readings_form(maker)]
        elif scope != maker.lexicon.readings and any(map(maker.is_wanted, maker.inputs_of(scope))):
            forms.append(list_form(maker, scope, maker.is_wanted))
    return forms


def _register_forms(maker: SheetFieldMaker) -> list[SheetForm]:
    def is_column(entry: Entry) -> bool:
        return maker.is_wanted(entry) and not entry.path.startswith("project.")

    usual = tank_fields(maker, lambda entry: is_column(entry) and is_usual(maker, entry))
    seldom = tank_fields(maker, lambda entry: is_column(entry) and not is_usual(maker, entry))
    seldom = [replace(field, group=seldom_title(field.group)) for field in seldom]
    name = replace(usual[0], group="")
    lists = [replace(form, fields=[name, *form.fields]) for form in _list_forms(maker)]
    return [SheetForm("Tanks", TANKS, fields=[*usual, *seldom], spare_rows=_REGISTER_ROWS), *lists]


def blank_workbook(plan: Plan, system: System, one_tank: bool) -> bytes:
    maker = SheetFieldMaker(plan, system)
    topics = ["one_tank" if one_tank else "register"]
    if maker.lexicon.readings != COURSES:
        topics.append("inspection")
    if one_tank:
        forms = [*labelled_forms(maker, lambda entry: False), *_list_forms(maker)]
        forms[0].records = [{CODES.heading: " ".join(plan.codes)}]
        command = CHECK_COMMAND
    else:
        forms = _register_forms(maker)
        codes = " ".join(f"--code {code}" for code in plan.codes)
        command = f"tankcheck fleet THIS-FILE.xlsx {codes} -o results.xlsx"
    return workbook_of(forms, topics, command, CarriedMap())
