"""What each value of one evaluated tank really used, which is only the branch that was taken, and what follows it."""

import functools
import math
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from enum import StrEnum
from typing import NamedTuple

from ..evaluation import Evaluation, element
from ..plan import Basis, Binding, Input, ItemSet, Rule, SetField, Solve
from .evaluated import Evaluated, Key
from .sources import ItemSpan, Sources, Use


class MarkKind(StrEnum):
    ASSUMPTION = "assumption"
    INTERPRETATION = "interpretation"
    OVERRIDE = "override"
    UNCONFIRMED = "unconfirmed"


class Mark(NamedTuple):
    """Something that follows a value into everything computed from it."""

    kind: MarkKind
    text: str = ""
    """The words of an assumption, or the id of an interpretation or of an overridden rule."""
    at: str | None = None


_UNCONFIRMED = Mark(MarkKind.UNCONFIRMED)
_LISTED_WITH_RESULTS = frozenset({MarkKind.INTERPRETATION, MarkKind.OVERRIDE})


class TraceStep(NamedTuple):
    """What one value directly used, and the marks that start at it."""

    uses: tuple[Use, ...] = ()
    marks: tuple[Mark, ...] = ()
    counted: tuple[Use, ...] | None = None
    """The uses that bear on its number, if they do not all."""

    @property
    def is_assumed(self) -> bool:
        return any(mark.kind is MarkKind.ASSUMPTION for mark in self.marks)


class Trace(Evaluated):
    """The graph of one tank's values, in which `step(key)` gives the edges from one value.

    The plan's graph says what a rule may read. This one says what it did read, for this tank and at each place.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation)
        self.sources = Sources(self)
        self.step = functools.cache(self._step)
        self._items_by_member = functools.cache(self._find_items_by_member)
        self._enclosing_sets = functools.cache(self._find_enclosing_sets)
        self._marks: dict[Use, dict[Mark, None]] = {}
        self._unconfirmed: dict[Use, bool] = {}

    def behind(self, keys: Iterable[Use], seen: Container[Use] = ()) -> list[Key]:
        """These values and all that they use, each after its own."""
        return [key for key, _ in self._walk(keys, seen) if not isinstance(key, ItemSpan)]

    def marks(self, key: Key) -> dict[Mark, None]:
        """The interpretations and overrides that reach a value, in a steady order."""
        if key in self._marks:
            return self._marks[key]
        for reached, uses in self._walk([key], seen=self._marks):
            marks: dict[Mark, None] = {}
            for use in uses:
                marks.update(self._marks.get(use, ()))
            for mark in self.step(reached).marks:
                if mark.kind in _LISTED_WITH_RESULTS:
                    marks[mark] = None
            self._marks[reached] = marks
        return self._marks[key]

    def rests_on_unconfirmed(self, key: Key) -> bool:
        """Whether a value has an unconfirmed basis, or one that bears on its number does."""
        if key in self._unconfirmed:
            return self._unconfirmed[key]
        for reached, uses in self._walk([key], seen=self._unconfirmed, counted=True):
            is_unconfirmed = _UNCONFIRMED in self.step(reached).marks
            self._unconfirmed[reached] = is_unconfirmed or any(map(self._unconfirmed.get, uses))
        return self._unconfirmed[key]

    def inputs_used(self, behind: list[Key]) -> set[Key]:
        """The inputs among values that `behind` gave, and those that the rules among them asked the presence of."""
        rules = self.plan.rules
        asked: list[Use] = []
        for key in behind:
            rule = rules.get(key[0])
            if rule and rule.asked:
                bindings = [rule.symbols[symbol] for symbol in rule.asked]
                asked += self._uses([binding for binding in bindings if binding.source not in rules], key)
        inputs = set()
        for name, slot in behind + self.behind(asked, seen=set(behind)):
            node = self.plan.nodes[name]
            if isinstance(node, Input) and node.only != "listed":
                inputs.add((node.entry.path, slot))
        return inputs

    def taken(self, field: SetField, slot: int) -> Binding | None:
        """Where the member of a set at one slot takes a field from."""
        member = int(self.scope(field.id).members[slot, 0])
        return field.taken[member]

    def _walk(
        self, starts: Iterable[Use], seen: Container[Use] = (), counted: bool = False
    ) -> Iterator[tuple[Use, tuple[Use, ...]]]:
        """Each value that is not yet seen, with its uses, and after all of them.

        It keeps a stack of its own, since a chain along a list can be far deeper than Python's.
        """
        entered: set[Use] = set()
        path: list[tuple[Use, tuple[Use, ...]]] = []
        waiting = [iter(starts)]
        while waiting:
            for key in waiting[-1]:
                if key not in entered and key not in seen:
                    step = self.step(key)
                    uses = step.counted if counted and step.counted is not None else step.uses
                    entered.add(key)
                    path.append((key, uses))
                    waiting.append(iter(uses))
                    break
            else:  # the last value on the path has no use left to visit
                waiting.pop()
                if path:
                    yield path.pop()

    def _step(self, key: Use) -> TraceStep:
        if isinstance(key, ItemSpan):
            return TraceStep(self.sources.within(key))
        node = self.plan.nodes[key[0]]
        if isinstance(node, Rule | ItemSet):
            return self._computed_step(node, key)
        if isinstance(node, SetField):
            return self._field_step(node, key)
        assert isinstance(node, Input)
        return self._input_step(node, key)

    def _uses(self, bindings: Iterable[Binding], key: Key, counted: bool = False) -> tuple[Use, ...]:
        name, slot = key
        scope = self.scope(name)
        uses: list[Use] = []
        for binding in bindings:
            uses += self.sources.behind(binding, scope, slot, counted)
        return tuple(uses)

    def _marks_of(
        self, key: Key, basis: Basis, interpretations: Iterable[str] = (), assumption: str = ""
    ) -> list[Mark]:
        marks = [Mark(MarkKind.INTERPRETATION, name) for name in interpretations]
        if assumption:
            marks.append(Mark(MarkKind.ASSUMPTION, assumption, self.label(key)))
        if basis == "unconfirmed":
            marks.append(_UNCONFIRMED)
        return marks

    def _field_step(self, field: SetField, key: Key) -> TraceStep:
        binding = self.taken(field, key[1])
        bindings = [binding] if binding else []
        return TraceStep(self._uses(bindings, key), counted=self._uses(bindings, key, counted=True))

    def _computed_step(self, node: Rule | ItemSet, key: Key) -> TraceStep:
        slot = key[1]
        working = self.workings(node.id)[slot]
        if working.pinned:
            return TraceStep(marks=(Mark(MarkKind.OVERRIDE, node.id, self.label(key)),))
        bindings = [node.symbols[symbol] for symbol in working.read]
        marks = [Mark(MarkKind.INTERPRETATION, binding.source) for binding in bindings if binding.how == "reading"]
        uses = self._memberships(node.id, slot)
        if isinstance(node, Rule):
            if node.only_if:
                bindings.append(node.only_if)
            if working.case is not None and self.applies(key):
                case = node.cases[working.case]
                marks += self._marks_of(key, self.basis(key), case.interpretations, case.assumption)
        elif node.keys:
            uses += self._grouping_values(node, slot)
        uses += self._uses(bindings, key)
        if isinstance(node, Rule) and node.solve and working.case is not None:
            uses += self._taken_by(node.solve)
        counted = None  # a word or a yes that is only a case's constant comes from the conditions
        if working.counted or node.type == "number":
            counted = self._uses([node.symbols[symbol] for symbol in working.counted], key, counted=True)
        return TraceStep(tuple(dict.fromkeys(uses)), tuple(marks), counted)

    def _taken_by(self, solve: Solve) -> list[Use]:
        """The values that a search takes in place of others, at all their places."""
        uses: list[Use] = []
        for name, binding in solve.taking:
            for slot in self.slots(name):
                uses += self._uses([binding], (name, slot))
        return uses

    def _memberships(self, name: str, slot: int) -> list[Use]:
        """The members of sets that an item belongs to, whose conditions its values therefore rest on."""
        members: list[Use] = []
        for item_set in self._enclosing_sets(name):
            member = self.scope(name).owner(item_set, slot)
            if member is not None:
                members.append((item_set, member))
        return members

    def _find_enclosing_sets(self, name: str) -> list[str]:
        owners = self.scope(name).owners
        return [owner for owner in owners if owner != name and isinstance(self.plan.nodes.get(owner), ItemSet)]

    def _grouping_values(self, group: ItemSet, slot: int) -> list[Use]:
        """The values by which the items of one member of a group were put together."""
        items = self.evaluation.scope(group.members[0].sources[0])
        values: list[Use] = []
        for item in self._items_by_member(group.id)[slot]:
            for binding in group.keys:
                values += self.sources.of(binding, items, item)
        return values

    def _find_items_by_member(self, group: str) -> dict[int, list[int]]:
        items = defaultdict(list)
        for item, member in enumerate(self.scope(group).members[:, 0].tolist()):
            items[member].append(item)
        return items

    def _is_typed(self, path: str, slot: int) -> bool:
        return not math.isnan(element(self.evaluation.batch.column(path), slot, 0))

    def _input_step(self, node: Input, key: Key) -> TraceStep:
        """An input is typed, or listed for its named material or joint, or inherited, or else takes its default."""
        slot = key[1]
        if node.type == "section" or (node.only != "listed" and self._is_typed(node.entry.path, slot)):
            return TraceStep()
        if node.named_by and self._is_typed(node.named_by, slot):
            name_key = (node.named_by, slot)
            table = self.plan.tables[node.table]
            row = str(self.value(name_key))
            column = node.entry.path.rpartition(".")[2]
            if node.only != "typed" and column in table.rows.get(row, ()):
                return TraceStep((name_key,), tuple(self._marks_of(key, table.bases[row])))
        elif node.inherits:
            parent_key = (node.inherits, 0)
            if node.default is None or self.value(parent_key) is not None:
                return TraceStep((parent_key,))
        return self._default_step(node, key)

    def _default_step(self, node: Input, key: Key) -> TraceStep:
        default = node.default
        if default is None or not self.fetch(default.binding, self.scope(node.id)).applies(key[1]):
            return TraceStep()
        uses = self._uses([default.binding], key)
        if self.value(key) is None:
            return TraceStep(uses)
        return TraceStep(uses, tuple(self._marks_of(key, default.basis, default.interpretations, default.says)))
