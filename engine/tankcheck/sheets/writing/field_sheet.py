"""The empty sheets for the next inspection, with each earlier figure beside the cell for its new one."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from ...model import Entry
from ..headings.labels import listed_label
from ..headings.maps import TANKS
from ..tanks.values import as_cell_text
from ..visits.history import Data, History, value_at_path
from ..workbooks.carried_map import REMINDER_START, Heading
from ..workbooks.own_grids import REMINDER_TITLE
from .fields import Record, SheetField, SheetFieldMaker, SheetForm
from .forms import READINGS_ACROSS, list_form, profile_of, readings_form

_REMINDER = SheetField(Heading(REMINDER_TITLE, "reminder"), "What was found last time. Do not type here.")
_NEW_LOCATIONS = 10
_NEW_ITEMS = 4


def _shown(typed: Any) -> str:
    if isinstance(typed, list):
        return f"of {len(typed)} readings"
    return {"true": "yes", "false": "no"}.get(str(typed).lower(), str(typed))


def _as_new(words: str) -> str:
    """Words of their own keep a new figure from ever being read as an earlier one."""
    return f"New {words[0].lower()}{words[1:]}"


def _new_field(field: SheetField) -> SheetField:
    """A question reads better as "Floor coated now"."""
    label = field.heading.label
    return field.labelled(f"{label} now" if field.choices else _as_new(label))


def _inspection_form(maker: SheetFieldMaker, history: History) -> SheetForm:
    inputs = history.inputs
    entries = maker.lexicon.entries
    surveys = [path for paths in inputs.surveys.values() for path in paths if entries[path].spec]
    groups = {
        "This inspection": [inputs.date, *surveys],
        "The floor, if it is measured": [*inputs.floor.thicknesses, *inputs.floor.judgements, inputs.floor.planned],
        "This report": list(inputs.report),
    }
    form = SheetForm(_as_new("Inspection"), TANKS, is_pairs=True, is_next_visit=True, records=[{}])
    for title, paths in groups.items():
        for path in paths:
            field = maker.field(entries[path], title)
            if path not in inputs.report:
                field = _new_field(field)
            form.fields.append(field)
            if (earlier := value_at_path(history.data, path)) is not None:
                form.reminders[field.heading] = REMINDER_START + _shown(earlier)
    return form


def _readings_form(maker: SheetFieldMaker, history: History) -> SheetForm:
    inputs = history.inputs.readings
    blank = readings_form(maker)
    fields = {field.heading.path.rpartition(".")[2]: field for field in blank.fields}
    locating = [fields[name] for name in inputs.location]
    readings = maker.run(maker.lexicon.thickness_read, READINGS_ACROSS, _as_new("Reading"))
    inspection_date = history.date
    records = []
    for reading in [*history.latest_readings(), *(reading for _, reading in history.undated_thicknesses())]:
        record: Record = {}
        for field, value in zip(locating, history.location(reading), strict=True):
            record[field.heading] = as_cell_text(value) if isinstance(value, str) else value
        date = history.field(reading, "date", inspection_date)
        record[_REMINDER.heading] = f"{REMINDER_START}{reading.get('thickness')}" + (f" on {date}" if date else "")
        records.append(record)
    return replace(
        blank,
        name=_as_new(blank.name),
        is_next_visit=True,
        fields=[*locating, _REMINDER, *readings, *(fields[name] for name in inputs.once)],
        records=records,
        spare_rows=_NEW_LOCATIONS,
    )


def _item_reminder(maker: SheetFieldMaker, scope: str, item: Data) -> str:
    figures = {key: _shown(typed) for key, typed in item.items() if key != "name" and typed is not None}
    if len(figures) == 1:
        return REMINDER_START + figures.popitem()[1]
    entries = maker.lexicon.entries
    labelled = [f"{(listed_label(entries[f'{scope}.{key}']) or key).lower()} {text}" for key, text in figures.items()]
    return REMINDER_START + "; ".join(labelled) if labelled else ""


def _list_form(maker: SheetFieldMaker, history: History, scope: str) -> SheetForm:
    """A row for each earlier item, which has only its name or its number."""
    items = value_at_path(history.data, scope) or []
    paths_given = {f"{scope}.{key}" for item in items for key in item}

    def is_chosen(entry: Entry) -> bool:
        return maker.is_wanted(entry) or entry.path in paths_given

    profile = profile_of(maker.lexicon, scope)
    lengths = [len(item.get(profile.scope.rpartition(".")[2]) or ()) for item in items] if profile else []
    blank = list_form(maker, scope, is_chosen, max(lengths, default=0))
    key, *others = blank.fields
    records: list[Record] = []
    for index, item in enumerate(items):
        name = index + 1 if key.heading.role == "number" else as_cell_text(history.item_name(scope, index))
        records.append({key.heading: name, _REMINDER.heading: _item_reminder(maker, scope, item)})
    # A spot's other fields say where it is, and need be filled in only for a new one.
    measured_paths = tuple(f"{scope}.{name}" for name in history.inputs.spots.get(scope, ("",)))
    fields = [_new_field(field) if field.heading.path.startswith(measured_paths) else field for field in others]
    return replace(
        blank,
        name=_as_new(blank.name),
        is_next_visit=True,
        fields=[key, _REMINDER, *fields] if items else [key, *fields],
        records=records,
        spare_rows=_NEW_ITEMS if items else blank.spare_rows,
    )


def _findings_form(maker: SheetFieldMaker, history: History) -> SheetForm:
    """A row for each finding that is still open, in which to close it, and empty rows for new ones."""
    inputs = history.inputs.findings
    blank = list_form(maker, inputs.list, maker.is_wanted)
    name, *others = blank.fields
    records: list[Record] = []
    for index, finding in enumerate(value_at_path(history.data, inputs.list) or ()):
        if not finding.get(inputs.closed):
            seen = "; ".join(str(finding[key]) for key in inputs.identity if finding.get(key))
            reminder = REMINDER_START + (seen or "open")
            records.append(
                {name.heading: as_cell_text(history.item_name(inputs.list, index)), _REMINDER.heading: reminder}
            )
    fields = [name, _REMINDER, *others] if records else blank.fields
    return replace(blank, name=_as_new(blank.name), is_next_visit=True, fields=fields, records=records)


def _lists_to_repeat(maker: SheetFieldMaker, history: History) -> Iterator[str]:
    """Thin areas, pits and the first survey are always asked for. The other surveys are if the tank has had them."""
    surveyed = [path for paths in history.inputs.surveys.values() for path in paths]
    for scope in (path for path in surveyed if maker.lexicon.entries[path].items):
        if scope == surveyed[0] or value_at_path(history.data, scope):
            yield scope
    yield from history.inputs.spots


def next_visit_forms(maker: SheetFieldMaker, history: History) -> list[SheetForm]:
    lists = [_list_form(maker, history, scope) for scope in _lists_to_repeat(maker, history)]
    return [_inspection_form(maker, history), _readings_form(maker, history), *lists, _findings_form(maker, history)]
