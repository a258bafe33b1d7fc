"""The sheets of a workbook and their columns, before any value is put in."""

import functools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace

from ...model import TANK, Entry
from ..headings.labels import workbook_words
from ..headings.lexicon import COURSES, Lexicon
from ..headings.maps import READINGS, TANKS
from ..workbooks.carried_map import Heading
from .fields import SheetField, SheetFieldMaker, SheetForm

READINGS_ACROSS = 4
"""A nozzle is read at four points."""
CODES = SheetField(Heading("Codes", "codes"), "The editions to audit against, with spaces between them.")
PLAIN_LIST_ITEMS = 2
_PROFILE_ITEMS = 12
_PHOTOGRAPHS = 3
_SPARE_ROWS = 6
EntryTest = Callable[[Entry], bool]


@functools.cache
def _seldom_paths(judged_packs: tuple[str, ...]) -> set[str]:
    paths = set()
    for group in workbook_words()["groups"]:
        paths.update(group.get("seldom", ()))
        if set(judged_packs).issubset(group.get("seldom_under", ())):
            paths.update(group["usual"])
    return paths


def is_usual(maker: SheetFieldMaker, entry: Entry) -> bool:
    """An input that rules/workbook.yaml does not list is of a user's pack, which is there because it is needed."""
    return entry.path not in _seldom_paths(maker.plan.judged_packs)


def plain_lists(lexicon: Lexicon) -> list[str]:
    """The tank's lists of single values, such as the heights of its girders. They stand among its own inputs."""
    return [scope for scope in lexicon.lists if len(lexicon.chain(scope)) == 1 and lexicon.field(scope, "value")]


def tank_fields(
    maker: SheetFieldMaker, is_chosen: EntryTest, counts: Mapping[str, int] | None = None
) -> list[SheetField]:
    """Some of the inputs that a tank has one of, in their groups. `counts` has the lengths of its plain lists."""
    unplaced = {entry.path: entry for scope in (TANK, *plain_lists(maker.lexicon)) for entry in maker.inputs_of(scope)}
    grouped = []
    for group in workbook_words()["groups"]:
        paths = [*group.get("usual", ()), *group.get("seldom", ())]
        grouped += [(unplaced.pop(path), group["title"]) for path in paths if path in unplaced]
    grouped += [(entry, workbook_words()["other_title"]) for entry in unplaced.values()]
    fields = []
    for entry, title in grouped:
        if is_chosen(entry) and entry.scope == TANK:
            fields.append(maker.field(entry, title))
        elif is_chosen(entry):
            count = max(PLAIN_LIST_ITEMS, (counts or {}).get(entry.scope, 0))
            fields += [maker.item_of_tank(entry, slot, title) for slot in range(count)]
    return fields


def labelled_forms(
    maker: SheetFieldMaker, is_given: EntryTest, counts: Mapping[str, int] | None = None
) -> list[SheetForm]:
    """The sheet Tank, with what is usual or given, and a sheet for the rest of what the codes read."""

    def is_in_view(entry: Entry) -> bool:
        return is_given(entry) or (maker.is_wanted(entry) and is_usual(maker, entry))

    name, *others = tank_fields(maker, is_in_view, counts)
    first = SheetForm(
        "Tank", TANKS, is_pairs=True, fields=[name, replace(CODES, group=name.group), *others], records=[{}]
    )
    seldom = tank_fields(maker, lambda entry: maker.is_wanted(entry) and not is_in_view(entry))
    return [first, SheetForm("More inputs", TANKS, is_pairs=True, fields=seldom, records=[{}])]


def profile_of(lexicon: Lexicon, scope: str) -> Entry | None:
    """The values of a plain list within each item, which run across that item's row."""
    inner_lists = [inner for inner in lexicon.lists if lexicon.entries[inner].scope == scope]
    return next(filter(None, (lexicon.field(inner, "value") for inner in inner_lists)), None)


def lists_with_sheets(lexicon: Lexicon) -> list[str]:
    """Those that rules/workbook.yaml lists come first, in its order."""
    profiles = [profile.scope for scope in lexicon.lists if (profile := profile_of(lexicon, scope))]
    with_sheets = lexicon.lists.keys() - {*profiles, *plain_lists(lexicon)}
    return [scope for scope in dict.fromkeys([*workbook_words()["lists"], *lexicon.lists]) if scope in with_sheets]


def _key_fields(maker: SheetFieldMaker, scope: str) -> Iterator[SheetField]:
    """What says which item a row is, or which item of an outer list it is in. A row's own name is among its fields."""
    lexicon = maker.lexicon
    for outer in lexicon.chain(scope):
        name = lexicon.field(outer, "name")
        has_inner_sheet = any(lexicon.entries[other].scope == outer for other in lists_with_sheets(lexicon))
        if name and outer != scope:
            yield maker.field(name).labelled(lexicon.lists[outer].label.capitalize())
        elif not name and (outer == COURSES or lexicon.lists[outer].closed or has_inner_sheet):
            yield maker.number(outer)


def list_form(maker: SheetFieldMaker, scope: str, is_chosen: EntryTest, longest_profile: int = 0) -> SheetForm:
    """A sheet with a row for each item of a list."""
    words = workbook_words()["lists"].get(scope, {})
    order = [f"{scope}.{name}" for name in ("name", *words.get("fields", ()))]
    entries = [entry for entry in maker.inputs_of(scope) if is_chosen(entry)]
    entries.sort(key=lambda entry: order.index(entry.path) if entry.path in order else len(order))
    fields = list(_key_fields(maker, scope))
    for entry in entries:
        fields += maker.run(entry, 1) if entry.path == f"{scope}.value" else [maker.field(entry)]
    profile = profile_of(maker.lexicon, scope)
    holds = scope
    if profile and is_chosen(profile):
        holds = profile.scope  # a table holds the innermost list that it has cells of
        usual_length = _PHOTOGRAPHS if profile.spec and profile.spec.is_photograph else _PROFILE_ITEMS
        fields += maker.run(profile, max(longest_profile, usual_length))
    name = words.get("sheet") or scope.rpartition(".")[2].replace("_", " ").capitalize()
    return SheetForm(name, holds, fields=fields, spare_rows=int(words.get("rows", _SPARE_ROWS)))


def readings_form(maker: SheetFieldMaker) -> SheetForm:
    """Several readings to a row. Where the codes keep no readings, a row has only its course besides."""
    lexicon = maker.lexicon
    readings = maker.run(lexicon.thickness_read, READINGS_ACROSS, "Reading")
    if lexicon.readings == COURSES:
        course = replace(maker.number(COURSES), heading=Heading("Course", "input", f"{COURSES}.course"))
        readings = [replace(field, hint="A measured thickness. The course's minimum governs.") for field in readings]
        return SheetForm("Readings", READINGS, fields=[course, *readings], spare_rows=_SPARE_ROWS)
    form = list_form(maker, lexicon.readings, maker.is_wanted)
    fields = []
    for field in form.fields:
        fields += readings if field.heading.path == lexicon.thickness_read.path else [field]
    return replace(form, holds=READINGS, fields=fields)
