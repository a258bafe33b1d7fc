"""Writes one tank as a workbook."""

from collections.abc import Iterator, Sequence

from ...model import TANK, Entry, Loaded, Tank
from ...plan import Plan
from ...unit_systems import System
from ..headings.labels import workbook_words
from ..headings.lexicon import COURSES
from ..tanks.defaults import ANCHORS
from ..tanks.values import as_cell_text
from ..visits.history import History
from ..visits.inputs import visit_inputs
from ..workbooks.carried_map import CarriedMap, Heading
from .cell_values import adjustment_rows, cell_of
from .drawing import CHECK_COMMAND, workbook_of
from .field_sheet import next_visit_forms
from .fields import Record, SheetField, SheetFieldMaker, SheetForm
from .forms import CODES, labelled_forms, list_form, lists_with_sheets, profile_of
from .tank_values import TankValues

_SPARE_ROWS = 2
_ANCHOR_COUNT = f"{ANCHORS}.count"


class _Filler:
    """Makes the forms that hold a tank's inputs."""

    def __init__(self, maker: SheetFieldMaker, values: TankValues) -> None:
        self.maker = maker
        self.lexicon = maker.lexicon
        self.values = values

    def _put(self, record: Record, heading: Heading, entry: Entry, slot: int) -> None:
        value = self.values.get(entry.path, slot)
        if value is not None and entry.spec:
            record[heading] = cell_of(value, entry.spec, self.maker.unit_of(entry))

    def labelled(self, codes: Sequence[str], says_unanchored: bool) -> list[SheetForm]:
        """A tank that says that it has no anchors must go on saying so, or it would take a fleet's default ones."""

        def is_given(entry: Entry) -> bool:
            return self.values.has(entry.path) or (says_unanchored and entry.path == _ANCHOR_COUNT)

        forms = labelled_forms(self.maker, is_given, {scope: self.values.count(scope) for scope in self.lexicon.lists})
        record = forms[0].records[0]
        record[CODES.heading] = " ".join(codes)
        for heading in (field.heading for field in forms[0].fields):
            if heading.role == "tank":
                self._put(record, heading, self.lexicon.entries["tank"], 0)
            elif heading.path == _ANCHOR_COUNT and says_unanchored:
                record[heading] = "none"
            elif match := self.lexicon.by_path(heading.path):
                self._put(record, heading, match.entry, sum(match.slots))
        return forms

    def _record(self, form: SheetForm, scope: str, slot: int) -> Record:
        slots = {scope: slot}
        outer = self.lexicon.entries[scope].scope
        if outer != TANK:
            slots[outer] = self.values.parent(scope, slot)
        profile = profile_of(self.lexicon, scope)
        profile_slots = self.values.within(profile.scope, slot) if profile else []
        record: Record = {}
        for heading in (field.heading for field in form.fields):
            entry = self.lexicon.entries[heading.path]
            if heading.role == "number" and heading.path in slots:
                record[heading] = slots[heading.path] + 1
            elif entry.scope in slots:
                self._put(record, heading, entry, slots[entry.scope])
            elif entry == profile and profile_slots:
                self._put(record, heading, entry, profile_slots.pop(0))
        return record

    def _list(self, scope: str) -> SheetForm:
        def is_chosen(entry: Entry) -> bool:
            return self.maker.is_wanted(entry) or self.values.has(entry.path)

        slots = range(self.values.count(scope))
        profile = profile_of(self.lexicon, scope)
        lengths = [len(self.values.within(profile.scope, slot)) for slot in slots] if profile else []
        form = list_form(self.maker, scope, is_chosen, max(lengths, default=0))
        form.records = [self._record(form, scope, slot) for slot in slots]
        if form.records:
            form.spare_rows = _SPARE_ROWS
        return form

    def lists(self) -> list[SheetForm]:
        scopes = lists_with_sheets(self.lexicon)
        even_if_empty = {COURSES, *(findings.scope for findings in self.maker.plan.findings)}
        return [self._list(scope) for scope in scopes if scope in even_if_empty or self.values.count(scope)]


def _adjustment_forms(tank: Tank) -> Iterator[SheetForm]:
    for key, words in workbook_words()["adjustments"].items():
        headings = {name: Heading(label, "adjustment", name) for name, label in words["columns"].items()}
        rows = adjustment_rows(tank, key)
        records: list[Record] = [{headings[name]: as_cell_text(text) for name, text in row.items()} for row in rows]
        if records:
            yield SheetForm(words["sheet"], key, fields=list(map(SheetField, headings.values())), records=records)


def tank_workbook(loaded: Loaded, plan: Plan, codes: Sequence[str], system: System, converts: bool) -> bytes:
    """`system` is that of the empty cells. If `converts`, it is that of the tank's own figures too."""
    data = loaded.document.data
    values = TankValues(loaded, plan.vocabulary, system if converts else None)
    maker = SheetFieldMaker(plan, system, values.commonest_units())
    filler = _Filler(maker, values)
    says_unanchored = isinstance(data.get(ANCHORS), str)
    forms = [*filler.labelled(codes, says_unanchored), *filler.lists(), *_adjustment_forms(loaded.tank)]
    for pack, inputs in visit_inputs().items():
        if maker.lexicon.readings == inputs.readings.list:
            history = History(data, inputs, plan.vocabulary)
            dates = filter(None, [history.date, history.value(inputs.floor.date) if history.date else None])
            carried = CarriedMap(visit_pack=pack, last_visit=str(max(dates, default="")))
            return workbook_of([*forms, *next_visit_forms(maker, history)], ["field_sheet"], CHECK_COMMAND, carried)
    return workbook_of(forms, ["exported"], CHECK_COMMAND, CarriedMap())
