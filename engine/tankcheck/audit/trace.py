"""What each value of one evaluated tank really used, which is only the branch that was taken, and what follows it."""

import functools
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from typing import Literal, NamedTuple

from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..plan import Basis, Binding, Input, ItemSet, Rule, SetField
from .evaluated import Evaluated, Key
from .sources import ItemSpan, Sources, Use


class Mark(NamedTuple):
    """Something that follows a value into everything computed from it."""

    kind: Literal["assumption", "interpretation", "override", "unconfirmed"]
    text: str = ""
    at: str | None = None


_UNCONFIRMED = Mark("unconfirmed")


class TraceStep(NamedTuple):
    uses: tuple[Use, ...] = ()
    marks: tuple[Mark, ...] = ()
    counted: tuple[Use, ...] | None = None
    """The uses that bear on its number, if they do not all."""


class Trace(Evaluated):
    def __init__(self, evaluation: Evaluation) -> None:
        super().__init__(evaluation)
        self.sources = Sources(self)
        self.step = functools.cache(self._step)
        self._members, self._sets_around = functools.cache(self._grouped), functools.cache(self._sets)
        self._marks: dict[Use, dict[Mark, None]] = {}
        self._unconfirmed: dict[Use, bool] = {}

    def _step(self, key: Use) -> TraceStep:
        if isinstance(key, ItemSpan):
            return TraceStep(self.sources.within(key))
        if isinstance(node := self.plan.nodes[key[0]], Input):
            return self._input(node, key[1])
        if isinstance(node, SetField):
            taken = list(filter(None, [self.taken(node, key[1])]))
            return TraceStep(self._uses(taken, key), (), self._uses(taken, key, counted=True))
        assert isinstance(node, Rule | ItemSet)
        return self._computed(node, key)

    def taken(self, node: SetField, slot: int) -> Binding | None:
        return node.taken[int(self.scope(node.id).members[slot, 0])]

    def _uses(self, bindings: Iterable[Binding], key: Key, counted: bool = False) -> tuple[Use, ...]:
        scope = self.scope(key[0])
        uses: list[Use] = []
        for binding in bindings:
            uses += self.sources.behind(binding, scope, key[1], counted)
        return tuple(uses)

    def _own_marks(self, basis: Basis, interpretations: tuple[str, ...], assumption: str, key: Key) -> tuple[Mark, ...]:
        marks = [Mark("interpretation", name) for name in interpretations]
        marks += [Mark("assumption", assumption, self.label(key))] if assumption else []
        return (*marks, _UNCONFIRMED) if basis == "unconfirmed" else tuple(marks)

    def _grouped(self, group: str) -> dict[int, list[int]]:
        members = defaultdict(list)
        for item, slot in enumerate(self.scope(group).members[:, 0].tolist()):
            members[slot].append(item)
        return members

    def _sets(self, name: str) -> list[str]:
        """The sets that a node's items belong to, whose conditions it therefore rests on."""
        return [own for own in self.scope(name).owners if own != name and isinstance(self.plan.nodes.get(own), ItemSet)]

    def _computed(self, node: Rule | ItemSet, key: Key) -> TraceStep:
        scope, slot, working = self.scope(node.id), key[1], self.workings(node.id)[key[1]]
        if working.pinned:
            return TraceStep((), (Mark("override", node.id, self.label(key)),))
        bindings = [node.symbols[symbol] for symbol in working.read]
        marks = [Mark("interpretation", binding.source) for binding in bindings if binding.how == "reading"]
        uses: list[Use] = [
            (name, own) for name in self._sets_around(node.id) if (own := scope.owner(name, slot)) is not None
        ]
        if isinstance(node, Rule):
            bindings += [node.only_if] if node.only_if else []
            if working.case is not None and self.applies(key):
                case = node.cases[working.case]
                marks += self._own_marks(self.basis(key), case.interpretations, case.assumption, key)
        elif node.keys:
            base, items = self.evaluation.scope(node.members[0].sources[0]), self._members(node.id)[slot]
            uses += [source for item in items for each in node.keys for source in self.sources.of(each, base, item)]
        uses += self._uses(bindings, key)
        counted = self._uses(map(node.symbols.__getitem__, working.counted), key, counted=True)
        # A word or a yes that is only a case's constant comes from the conditions.
        numeric = working.counted or node.type == "number"
        return TraceStep(tuple(dict.fromkeys(uses)), tuple(marks), counted if numeric else None)

    def _input(self, node: Input, slot: int) -> TraceStep:
        batch, key = self.evaluation.batch, (node.id, slot)

        def has(path: str) -> bool:
            own = element(batch.column(path), slot, 0)
            return bool(own == own)

        if (has(node.entry.path) and node.only != "listed") or node.type == "section":
            return TraceStep()
        if node.named_by and has(node.named_by):
            table, row = self.plan.tables[node.table], str(self.value((node.named_by, slot)))
            if node.only != "typed" and node.entry.path.rpartition(".")[2] in table.rows.get(row, ()):
                return TraceStep(((node.named_by, slot),), self._own_marks(table.bases[row], (), "", key))
        elif node.inherits and not (node.default and self.value((node.inherits, 0)) is None):
            return TraceStep(((node.inherits, 0),))
        if (default := node.default) and self.fetch(default.binding, self.scope(node.id)).applies(slot):
            marks = self._own_marks(default.basis, default.interpretations, default.says, key)
            return TraceStep(self._uses([default.binding], key), () if self.value(key) is None else marks)
        return TraceStep()

    def _walk(
        self, starts: Iterable[Use], seen: Container[Use] = (), counted: bool = False
    ) -> Iterator[tuple[Use, tuple[Use, ...]]]:
        """Each value that is not yet seen, after all that it uses."""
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
            else:
                waiting.pop()
                if path:
                    yield path.pop()

    def marks(self, key: Key) -> dict[Mark, None]:
        """The interpretations and overrides that reach a value, in a steady order."""
        found = self._marks
        for each, uses in () if key in found else self._walk([key], found):
            marks: dict[Mark, None] = {}
            found[each] = marks
            for use in uses:
                marks.update(found.get(use, ()))
            for mark in self.step(each).marks:
                if mark.kind in ("interpretation", "override"):
                    marks[mark] = None
        return found[key]

    def rests_on_unconfirmed(self, key: Key) -> bool:
        found = self._unconfirmed
        for each, uses in () if key in found else self._walk([key], found, counted=True):
            found[each] = _UNCONFIRMED in self.step(each).marks or any(map(found.get, uses))
        return found[key]

    def behind(self, keys: Iterable[Use], seen: Container[Use] = ()) -> list[Key]:
        """These values and all that they use, each after its own."""
        return [key for key, _ in self._walk(keys, seen) if not isinstance(key, ItemSpan)]

    def inputs_used(self, behind: list[Key]) -> set[Key]:
        """The inputs among values that `behind` gave, and those that the rules among them asked the presence of."""
        rules, asked = self.plan.rules, list[Use]()
        for key in behind:
            if (rule := rules.get(key[0])) and rule.asked:
                bindings = (rule.symbols[symbol] for symbol in rule.asked)
                asked += self._uses((binding for binding in bindings if binding.source not in rules), key)
        nodes = ((self.plan.nodes[name], slot) for name, slot in (*behind, *self.behind(asked, set(behind))))
        return {(node.entry.path, slot) for node, slot in nodes if isinstance(node, Input) and node.only != "listed"}
