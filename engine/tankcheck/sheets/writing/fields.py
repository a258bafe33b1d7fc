"""What one cell or column of a workbook is for: its label in the trade's words, its unit, its hint and its choices."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ...model import TANK, Context, Entry
from ...plan import Input, Plan
from ...unit_systems import System, display_unit
from ...units import Unit
from ..headings.labels import listed_label, workbook_words
from ..headings.lexicon import Lexicon, read_by
from ..headings.words import describes
from ..workbooks.carried_map import Heading
from .cell_values import CellValue, unit_text


@dataclass(frozen=True)
class SheetField:
    """A column of a table, or a label with the cell beside it."""

    heading: Heading
    hint: str = ""
    choices: tuple[str, ...] = ()
    group: str = ""
    """The title that it stands under."""

    def labelled(self, label: str) -> "SheetField":
        return replace(self, heading=replace(self.heading, label=label))


Record = dict[Heading, CellValue]
"""The cells of one row of a table, or those beside all the labels of a sheet."""


@dataclass
class SheetForm:
    """One sheet, ready to be drawn. The first four fields are those of its `OwnSheet`."""

    name: str
    holds: str
    is_pairs: bool = False
    is_next_visit: bool = False
    fields: list[SheetField] = field(default_factory=list)
    records: list[Record] = field(default_factory=list)
    spare_rows: int = 0
    """How many empty rows are ruled for filling in."""
    reminders: dict[Heading, str] = field(default_factory=dict)
    """Among labels and values, what stands to the right of a value."""


class SheetFieldMaker:
    """Makes the fields of one workbook. `typed_units` are the units that a tank has for some inputs, by path."""

    def __init__(self, plan: Plan, system: System, typed_units: Mapping[str, Unit] | None = None) -> None:
        self.plan = plan
        self.lexicon = Lexicon([plan])
        self._system = system
        self._typed_units = typed_units or {}
        nodes = (plan.nodes[name] for name in read_by(plan))
        self._read_paths = {node.named_by or node.entry.path for node in nodes if isinstance(node, Input)}
        read = [entry for entry in self.lexicon.entries.values() if entry.spec and entry.path in self._read_paths]
        self._read_scopes = {TANK, *(outer for entry in read for outer in self.lexicon.chain(entry.scope))}

    def is_wanted(self, entry: Entry) -> bool:
        """Whether the codes read an input, or it names something that they read."""
        return entry.path in self._read_paths or (entry.is_descriptive and entry.scope in self._read_scopes)

    def inputs_of(self, scope: str) -> list[Entry]:
        return [entry for entry in self.lexicon.entries.values() if entry.spec and entry.scope == scope]

    def unit_of(self, entry: Entry) -> Unit | None:
        """That of its heading."""
        if entry.spec is None or not entry.spec.unit:
            return None
        size = 0 if "pressure" in entry.path else float("inf")
        return self._typed_units.get(entry.path) or display_unit(entry.spec.own_unit, self._system, size)

    def _description_as_label(self, entry: Entry) -> str:
        """The path serves where the description is another input's too, or would be taken for something else."""
        assert entry.spec
        description = " ".join(entry.spec.description.split())
        others = [other for other in self.inputs_of(entry.scope) if other != entry]
        labels = {listed_label(other) or (other.spec and other.spec.description) for other in others}
        phrase = self.lexicon.phrases(description)[0]
        match = self.lexicon.find(phrase, entry.scope)
        is_mistaken = match.entry != entry if match else describes(phrase) or self.lexicon.key_of(phrase)
        if not description or description in labels or is_mistaken or phrase.units:
            return entry.path.removesuffix(".value").removeprefix(f"{entry.scope}.")
        return description

    def field(self, entry: Entry, group: str = "") -> SheetField:
        assert entry.spec
        spec = entry.spec
        unit = self.unit_of(entry)
        label = listed_label(entry) or self._description_as_label(entry)
        heading = Heading(label, "input", entry.path, unit_text(unit) if unit else "")
        if entry.path == "tank":
            heading = Heading(label, "tank")
        hint = spec.description + (", as 2026-05-13." if spec.kind == "date" else ".")
        names = spec.names(Context(lists=self.lexicon.vocabulary.lists)).names
        choices = ("yes", "no") if spec.kind == "flag" else names
        return SheetField(heading, workbook_words()["hints"].get(entry.path, hint), choices, group)

    def item_of_tank(self, entry: Entry, slot: int, group: str = "") -> SheetField:
        """One value of a plain list, such as the second wind girder, among the tank's own inputs."""
        plain = self.field(entry, group)
        path = self.lexicon.written(entry, (slot,))
        return replace(plain, heading=replace(plain.heading, label=f"{plain.heading.label} {slot + 1}", path=path))

    def run(self, entry: Entry, count: int, label: str = "") -> list[SheetField]:
        """Columns whose cells are each an item, as in Reading 1 and Reading 2."""
        plain = self.field(entry)
        first = replace(plain, heading=replace(plain.heading, role="run"))
        return [first.labelled(f"{label or plain.heading.label} {number}") for number in range(1, count + 1)]

    def number(self, scope: str) -> SheetField:
        label = self.lexicon.lists[scope].label
        return SheetField(Heading(label.capitalize(), "number", scope), f"The {label}'s number, counted from 1.")
