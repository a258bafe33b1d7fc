"""Blank workbooks with the inputs that the chosen codes read: a register of many tanks, or one tank's field sheets."""

import io
from collections.abc import Iterator
from typing import Any

from ..model import TANK, Context, Entry, Spec
from ..output import new_workbook
from ..plan import Input, Plan
from ..reading import letters
from ..unit_systems import System, display_unit
from .book import HELP_SHEETS
from .headings.lexicon import COURSES, Lexicon, read_by
from .meaning.contents import value_of

Columns = dict[str, Spec]
_ROWS = 2000
_WIDE = {COURSES: 8}
"""How many items of a list get columns of their own. Others get 2, and a run of readings 6."""
_NUMBER = Spec("Its number, counted from 1; courses from the bottom")
_UNITS = "A number is in the unit of its heading, unless you type another after it. Fractions such as 5/16 work."
_REGISTER_HELP = (
    "Give one row to each tank on the sheet Tanks. Leave a cell empty if you do not know it, or if it does not apply.",
    _UNITS,
    "Each further sheet has a row for each course, reading or other item, under its tank's name.",
    "Readings: any number of thickness readings for a course. The least governs.",
    "Select a cell to see what it is for. Any other input of a tank file may be added as a column, under its path.",
    "Then run:  tankcheck fleet THIS-FILE.xlsx{codes} -o results.xlsx",
)
_FIELD_HELP = (
    "This workbook is one tank. Leave a cell, or a whole sheet, empty if you do not know it or it does not apply.",
    _UNITS,
    "Readings: a row for each location and date. Keep the rows of earlier inspections, which give the rates.",
    "Select a cell to see what it is for.",
    "Then run:  tankcheck check THIS-FILE.xlsx{codes} -o report.pdf",
)


class Forms:
    """The headings of each sheet."""

    def __init__(self, plan: Plan, system: System) -> None:
        self.plan, self.system, self.lexicon = plan, system, Lexicon([plan])
        nodes = (plan.nodes[name] for name in read_by(plan))
        read = {node.named_by or node.entry.path for node in nodes if isinstance(node, Input)}
        entries = [each for each in self.lexicon.entries.values() if each.spec]
        scopes = {scope for each in entries if each.path in read for scope in self.lexicon.chain(each.scope)}
        self.entries = [each for each in entries if each.path in read or (each.scope in scopes and each.is_descriptive)]

    def heading(self, name: str, entry: Entry) -> tuple[str, Spec]:
        assert entry.spec
        size = 0 if "pressure" in entry.path else float("inf")
        unit = (
            display_unit(entry.spec.own_unit, self.system, size).text.replace("**", "").replace("standard_gravity", "g")
        )
        return f"{name} [{unit}]" if unit else name, entry.spec

    def _own(self, scope: str) -> list[Entry]:
        """A list's fields, with those that an item may take from the shell last."""
        own = [each for each in self.entries if each.scope == scope]
        return own if scope == TANK else sorted(own, key=lambda each: bool(each.spec and each.spec.inherits))

    def wide(self, scope: str, keys: tuple[str, ...] = ("value",)) -> Columns:
        fields = [each for key in keys if (each := self.lexicon.field(scope, key)) in self.entries]
        slots = range(_WIDE.get(scope, 2))
        return dict(
            self.heading(self.lexicon.written(each, (slot,)), each) for slot in slots for each in fields if each
        )

    def tanks(self) -> Columns:
        columns = dict(self.heading(each.path, each) for each in [self.lexicon.entries["tank"], *self._own(TANK)])
        for scope in (scope for scope in self.lexicon.lists if len(self.lexicon.chain(scope)) == 1):
            columns |= self.wide(scope)
        return columns

    def _label(self, entry: Entry) -> str:
        """The plainest words that are read as an input."""
        assert entry.spec
        parts = entry.path.replace("_", " ").split(".")
        own = [" ".join(parts[1:])] if any(code.startswith(f"{parts[0]}:") for code in self.plan.codes) else []
        plain = [" ".join(parts[1:])] if parts[0] in ("project", "contents") else []
        plain += [" ".join(parts[::-1])] if parts[0] == "pressure" else []
        for text in (*entry.spec.aliases[:1] * bool(own), *own, *plain, " ".join(parts)):
            found = self.lexicon.find(self.lexicon.phrases(text)[0])
            if found and found.entry == entry and len(text) > 3:
                return text.capitalize()
        return entry.path

    def labels(self) -> Columns:
        entries = self.lexicon.entries
        own = (entries["project.client"], entries["project.site"], *self._own(TANK))
        return dict([self.heading("Tank", entries["tank"]), *(self.heading(self._label(each), each) for each in own)])

    def _readings(self, across: bool) -> Columns:
        scope, value = self.lexicon.readings, self.lexicon.thickness_read
        fields = [] if scope == COURSES else [each for each in self._own(scope) if each != value]
        named = [self.heading(each.path.rpartition(".")[2], each) for each in fields]
        runs = (
            [self.heading(f"reading {n}", value) for n in range(1, 7)] if across else [self.heading("thickness", value)]
        )
        plain = [each for each in named if not each[1].unit] or [("course", _NUMBER)]
        return dict([*plain, *runs, *(each for each in named if each[1].unit)])

    def _items(self, scope: str) -> Columns:
        lexicon, columns = self.lexicon, Columns()
        for each in lexicon.chain(scope):
            named = lexicon.field(each, "name")
            if (each != scope and not named) or each == COURSES or (lexicon.lists[each].closed and not named):
                columns[lexicon.lists[each].label] = _NUMBER
            elif each != scope and named and named.spec:
                columns[lexicon.lists[each].label] = named.spec
        columns |= dict(self.heading(each.path.removeprefix(f"{scope}."), each) for each in self._own(scope))
        for inner in (each for each in lexicon.lists if lexicon.entries[each].scope == scope):
            if (value := value_of(lexicon, inner)) in self.entries and value and value.path.endswith(".value"):
                columns |= dict(self.heading(f"{inner.rpartition('.')[2]} {n}", value) for n in range(1, 13))
        return columns

    def lists(self, across: bool) -> Iterator[tuple[str, Columns]]:
        """A sheet for each list that has fields, with the readings after the courses."""
        for scope in self.lexicon.lists:
            own = self._own(scope)
            if (own and not self.lexicon.field(scope, "value") and scope != self.lexicon.readings) or scope == COURSES:
                yield scope.rpartition(".")[2].replace("_", " ").capitalize()[:31], self._items(scope)
            if scope == COURSES:
                yield "Readings", self._readings(across)


class _Writer:
    def __init__(self, workbook: Any, plan: Plan) -> None:
        self.workbook, self.plan = workbook, plan
        self.heading = workbook.add_format({"bold": True, "bg_color": "#e8edf2", "bottom": 1})
        # As text, Excel leaves 007, 1/4 and 1:12 as they were typed.
        self.text = workbook.add_format({"num_format": "@"})
        self.choices: list[tuple[str, ...]] = []

    def _validation(self, spec: Spec) -> dict[str, Any]:
        hint = ", as 2026-05-13" if spec.kind == "date" else ""
        own: dict[str, Any] = {"validate": "any", "input_message": spec.description[:230] + hint}
        names = spec.names(Context(lists=self.plan.vocabulary.lists)).names
        if choices := ("yes", "no") if spec.kind == "flag" else names:
            self.choices += [] if choices in self.choices else [choices]
            letter = letters(self.choices.index(choices))
            source = f"={HELP_SHEETS[1]}!${letter}$1:${letter}${len(choices)}"
            own |= {"validate": "list", "source": source, "error_type": "warning"}
        return own

    def table(self, title: str, columns: Columns) -> None:
        sheet = self.workbook.add_worksheet(title)
        sheet.freeze_panes(1, 1)
        for column, (label, spec) in enumerate(columns.items()):
            sheet.write_string(0, column, label, self.heading)
            sheet.set_column(column, column, max(12, len(label) + 2), self.text)
            sheet.data_validation(1, column, _ROWS, column, self._validation(spec))

    def pairs(self, title: str, labels: Columns) -> None:
        sheet = self.workbook.add_worksheet(title)
        sheet.set_column(0, 0, max(map(len, labels)) + 2)
        sheet.set_column(1, 1, 24, self.text)
        for row, (label, spec) in enumerate(labels.items()):
            sheet.write_string(row, 0, label, self.heading)
            sheet.data_validation(row, 1, row, 1, self._validation(spec))
        sheet.write_string(len(labels), 0, "Codes", self.heading)
        sheet.write_string(len(labels), 1, " ".join(self.plan.codes))

    def help(self, lines: tuple[str, ...]) -> None:
        codes = "".join(f" --code {code}" for code in self.plan.codes)
        self.workbook.add_worksheet(HELP_SHEETS[0]).write_column(0, 0, [line.format(codes=codes) for line in lines])
        source = self.workbook.add_worksheet(HELP_SHEETS[1])
        for column, choices in enumerate(self.choices):
            source.write_column(0, column, choices)
        source.hide()


def has_field_workbook(plan: Plan) -> bool:
    """Whether the codes are for an inspection, which keeps every reading."""
    return Lexicon([plan]).readings != COURSES


def blank_csv(plan: Plan, system: System) -> str:
    forms = Forms(plan, system)
    return ",".join(forms.tanks() | forms.wide(COURSES, ("height", "thickness"))) + "\n"


def blank_workbook(plan: Plan, system: System, one_tank: bool) -> bytes:
    forms, buffer = Forms(plan, system), io.BytesIO()
    tank = Columns() if one_tank else dict([forms.heading("tank", forms.lexicon.entries["tank"])])
    with new_workbook(buffer) as workbook:
        writer = _Writer(workbook, plan)
        if one_tank:
            writer.pairs("Tank", forms.labels())
        else:
            writer.table("Tanks", forms.tanks())
        for title, columns in forms.lists(across=one_tank):
            writer.table(title, tank | columns)
        writer.help(_FIELD_HELP if one_tank else _REGISTER_HELP)
    return buffer.getvalue()
