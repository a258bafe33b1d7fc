"""A tank's form: the inputs that it gives, those that the audit needs, and those that the user has asked to see."""

import contextlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from ..audit.stated import DEFAULT_TOLERANCE
from ..errors import Problem
from ..model.fields import Context, Spec
from ..model.measures import Measure
from ..model.settings import location_of
from ..model.tank import Tank
from ..plan import Plan
from ..unit_systems import System, display_unit
from .drafts import held
from .inputs import InputGroup, Offer, groups, typed
from .labels import Labels, column_heading, generic, words

PAGE_ROWS = 50
_FIRST_COLUMNS = 6
_FIRST_INPUTS = (
    "tank",
    "diameter",
    "design_temperature",
    "contents.specific_gravity",
    "contents.level",
    "shell.material",
    "roof.type",
)
"""What any tank is described by. The rest appear as the audit asks for them."""
_KEYED = {"overrides": "Overrides", "stated": "The designer's values", "interpretations": "Interpretations taken"}
"""The parts of a file whose keys name rules or interpretations."""


class Showing(BaseModel):
    """What one tab has on show."""

    shown: set[str] = set()
    """Inputs and sections that have been seen stay, so that the form never shrinks under the user's hands."""
    opened: set[str] = set()
    """Sections that show every input."""
    keyed: list[str] = []
    """Overrides and the like, which need their fields before anything is typed in them."""
    rows: dict[str, int] = {}
    """For a long list, a row that must be on the page."""
    units: dict[str, str] = {}
    """For a column, the unit of its bare numbers."""
    focus: str = ""
    """The field that is being typed in, which must stay on the page."""
    system: System = "us"
    """That of the last sound draft."""


@dataclass(frozen=True)
class FormField:
    path: str
    label: str
    value: str
    choices: list[tuple[str, str]] | None = None
    example: str = ""
    span: str = ""
    assumed: str = ""
    error: str = ""
    needed: bool = False
    unread: bool = False
    removes: str = ""
    """The path that the button beside it removes, if it has one."""
    wide: bool = False


@dataclass(frozen=True)
class FormColumn:
    path: str
    label: str
    help: str
    units: list[str]
    unit: str


@dataclass
class FormSection:
    path: str
    title: str
    error: str = ""
    needed: bool = False
    fields: list[FormField] = field(default_factory=list)
    spare: list[tuple[str, str]] = field(default_factory=list)
    """The path and label of each input that is not on show."""
    opened: bool = False
    item: str = ""
    """What a row is called, if it is a grid."""
    columns: list[FormColumn] = field(default_factory=list)
    rows: dict[int, list[FormField]] = field(default_factory=dict)
    count: int = 0
    others: list[tuple[str, str]] = field(default_factory=list)
    """The path and title of each list that could be added within one of its rows."""


class Form:
    def __init__(
        self,
        plan: Plan,
        data: dict[str, Any],
        showing: Showing,
        problems: Iterable[Problem],
        missing: Iterable[str],
    ) -> None:
        self.plan, self.data, self.showing, self.system = plan, data, showing, showing.system
        self.context, self.missing = Context(lists=plan.vocabulary.lists), list(missing)
        self.labels = Labels(plan)
        self.errors: dict[str, str] = {}
        for problem in problems:
            self.errors[problem.field] = f"{self.errors.get(problem.field, '')} {problem.cause}".strip()
        self.placed = {"codes"}
        """The paths whose errors have a place in the form."""
        self.wanted = {generic(path) for path in (*self.missing, *self.errors)}
        self.sections: list[FormSection] = []
        self.others: list[tuple[str, str]] = []
        """The path and title of each section that could be added."""
        self._listed: dict[str, list[str]] = {}
        for group in groups(plan):
            for path in self._paths(group):
                self._add(group, path)
        for head in _KEYED:
            self._add_keyed(head)
        showing.shown |= self.wanted

    def _held(self, path: str) -> Any:
        return held(self.data, location_of(self.data, path))

    def _error(self, *paths: str) -> str:
        self.placed.update(paths)
        return next((self.errors[path] for path in paths if path in self.errors), "")

    def _paths(self, group: InputGroup) -> list[str]:
        """A list within a list has a grid for each of the outer one's rows that is on the page."""
        entry = self.plan.vocabulary.entries.get(group.path)
        if not entry or not self.plan.vocabulary.lists_around(entry.scope):
            return [group.path]
        return [row + group.path.removeprefix(entry.scope) for row in self._listed.get(entry.scope, ())]

    def _is_wanted(self, offer: Offer) -> bool:
        path = offer.entry.path
        return path in self.showing.shown or not self.wanted.isdisjoint((path, f"{path}.{offer.entry.key}"))

    def _field(self, offer: Offer, path: str) -> FormField:
        spec, raw, key = offer.spec, self._held(path), offer.entry.key
        if key and isinstance(raw, dict):
            raw = raw.get(key)
        # A field of one line would drop a line break, and run two words together.
        value, choices = "" if raw is None else str(raw).replace("\n", " "), None
        if spec.kind in ("flag", "choice"):
            names = [*spec.names(self.context).names, *dict(spec.spellings)]
            titles = (f"{rule.title} ({name})" if (rule := self.plan.rules.get(name)) else name for name in names)
            choices = [("true", "yes"), ("false", "no")] if spec.kind == "flag" else [*zip(names, titles, strict=True)]
            if value and value not in dict(choices):
                with contextlib.suppress(ValueError):
                    known = spec.read(value, self.context)
                    value = str(known).lower() if isinstance(known, bool) else str(known)
                choices += [] if value in dict(choices) else [(value, value)]
        return FormField(
            path,
            offer.label,
            value,
            choices,
            " or ".join(offer.units(self.system)[:2]),
            offer.span(self.system),
            offer.assumed,
            self._error(path, f"{path}.{key}"),
            path in self.missing or f"{path}.{key}" in self.missing,
            not offer.read,
        )

    def _fields(self, group: InputGroup, section: FormSection) -> None:
        if isinstance(word := self._held(group.path) if group.path else None, str):
            section.fields.append(FormField(group.path, "Given in a word, as", word, error=section.error))
            section.error = ""
        for offer in sorted(group.offers, key=lambda offer: offer.entry.path != f"{group.path}.type"):
            path = offer.entry.path
            if self._held(path) is not None or self._is_wanted(offer) or (offer.read and path in _FIRST_INPUTS):
                self.showing.shown.add(path)
            elif offer.read:
                section.spare.append((path, offer.label))
            if path in self.showing.shown or (offer.read and section.opened):
                section.fields.append(self._field(offer, path))

    def _column(self, offer: Offer, key: str, cells: list[Any], item: str) -> FormColumn:
        units, path = offer.units(self.system), offer.entry.path
        with contextlib.suppress(ValueError):
            if units and cells and isinstance(first := offer.spec.read(cells[0], self.context), Measure):
                units = list(dict.fromkeys([typed(first.unit), *units]))
        span, blank = offer.span(self.system), f"If blank: {offer.assumed}" if offer.assumed else ""
        text = " ".join(filter(None, (f"{offer.label}.", span and f"{span}.", blank)))
        chosen = self.showing.units.get(path, units[0] if units else "")
        return FormColumn(
            path, column_heading(key[1:], offer.spec.description) if key else words(item), text, units, chosen
        )

    def _page(self, path: str, count: int) -> range:
        """The numbers of the rows on show. The last page may be a long one, and a blank row ends it."""

        def holding(row: int) -> range:
            start = max(min(row - 1, count), 0) // PAGE_ROWS * PAGE_ROWS
            return range(start + 1, (count + 1 if count < start + 2 * PAGE_ROWS else start + PAGE_ROWS) + 1)

        focus = re.match(rf"{re.escape(path)}\.(\d{{1,6}})", self.showing.focus)
        if focus and int(focus[1]) not in holding(self.showing.rows.get(path, 1)):
            self.showing.rows[path] = int(focus[1])
        return holding(self.showing.rows.get(path, 1))

    def _grid(self, group: InputGroup, section: FormSection) -> None:
        items = found if isinstance(found := self._held(section.path), list) else []
        ordered = sorted(group.offers, key=lambda offer: (not offer.entry.is_descriptive, bool(offer.assumed)))
        first = [offer for offer in ordered if offer.read and not offer.assumed][:_FIRST_COLUMNS]
        keys = []
        for offer in ordered:
            key = offer.entry.path.removeprefix(group.path)
            key = "" if key == ".value" and len(ordered) == 1 else key
            cells = [cell for item in items if (cell := held(item, tuple(key.split(".")[1:]))) is not None]
            if cells or offer in first or self._is_wanted(offer):
                self.showing.shown.add(offer.entry.path)
                section.columns.append(self._column(offer, key, cells, section.item))
                keys.append((offer, key))
            elif offer.read:
                section.spare.append((offer.entry.path, offer.label))
        section.count = len(items)
        for number in self._page(section.path, len(items)):
            row = f"{section.path}.{number}"
            section.rows[number] = [self._field(offer, row + key) for offer, key in keys]
            self._listed.setdefault(group.path, []).extend([row] if number <= len(items) else [])

    def _add(self, group: InputGroup, path: str) -> None:
        section = FormSection(
            path, self.labels.of(path) or "Tank", self._error(path) if path else "", path in self.missing
        )
        section.opened, section.item = path in self.showing.opened, group.items.label if group.items else ""
        if not group.items:
            self._fields(group, section)
        elif self._held(path) or section.needed or section.opened or section.error or path in self.showing.shown:
            self.showing.shown.add(path)
            self._grid(group, section)
        if section.fields or section.columns or section.error:
            self.sections.append(section)
        elif any(offer.read for offer in group.offers):
            outer = (each for each in reversed(self.sections) if each.item and path.startswith(f"{each.path}."))
            holder: FormSection | Form = next(outer, self)
            holder.others.append((path, section.title))

    def _keyed_fields(self, head: str, key: str) -> list[FormField]:
        def own(path: str, spec: Spec, label: str) -> FormField:
            made = self._field(Offer.of(path, spec), path)
            return replace(made, label=label, needed=not made.value)

        path, text, rest = f"{head}.{key}", Spec("", kind="text"), []
        if head == "interpretations":
            reading = self.plan.interpretations.get(key)
            first = own(path, Spec("", kind="flag"), reading.question if reading else key)
        elif head == "stated":
            first = own(path, text, self.labels.computed(key))
        else:
            first = own(f"{path}.value", text, self.labels.computed(key))
            rest = [replace(own(f"{path}.reason", text, "Why it is overridden"), wide=True)]
        rule = self.plan.rules.get(key.partition(" at ")[0])
        example = typed(display_unit(rule.unit, self.system, rule.unit.to_base(1))) if rule else ""
        return [replace(first, example=example, error=first.error or self._error(path), removes=path), *rest]

    def _add_keyed(self, head: str) -> None:
        given = found if isinstance(found := self.data.get(head), dict) else {}
        self.showing.keyed = list(dict.fromkeys([*self.showing.keyed, *(f"{head}.{key}" for key in given)]))
        keys = [path.removeprefix(f"{head}.") for path in self.showing.keyed if path.startswith(f"{head}.")]
        fields = [each for key in keys for each in self._keyed_fields(head, key)]
        if head == "stated" and (keys or "stated_tolerance" in self.data):
            offer = Offer.of("stated_tolerance", Tank.model_fields["stated_tolerance"].metadata[0])
            fields.append(replace(self._field(offer, "stated_tolerance"), assumed=f"{DEFAULT_TOLERANCE:.0%}"))
        self.sections += [FormSection(head, _KEYED[head], fields=fields)] if fields else []

    @property
    def needs(self) -> list[str]:
        """The missing inputs, from the top of the form down."""
        order = [
            path
            for each in self.sections
            for path in (each.path, *(cell.path for row in (each.fields, *each.rows.values()) for cell in row))
        ]
        places = {path: place for place, path in enumerate(order)}
        return sorted(self.missing, key=lambda path: places.get(path, len(places)))

    @property
    def unread(self) -> list[Any]:
        """The cells of the tank's spreadsheet that nothing read."""
        return cells if isinstance(cells := self.data.get("unread"), list) else []

    @property
    def strays(self) -> dict[str, str]:
        """Faults in keys that are no input, such as a misspelt one. All that the form can do is remove them."""
        found = self.plan.vocabulary.find
        return {path: cause for path, cause in self.errors.items() if path not in self.placed and not found(path)}
