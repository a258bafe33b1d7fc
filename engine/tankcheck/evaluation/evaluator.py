"""Evaluates a plan's nodes, in order, for a batch of tanks."""

import copy
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..model.batch import METRIC, Array, Batch, code_of, value_text
from ..model.vocabulary import TANK
from ..plan import Binding, Input, ItemSet, Plan, Rule, SetField
from . import gathering, scopes
from .arithmetic import constant
from .arrays import element, follow, take
from .formulas import Formulas
from .inputs import RangeEnd, either_column, input_column
from .reasons import Cause
from .rules import RuleColumn, evaluate_rule, pin
from .scopes import TANK_SCOPE, Scope
from .solver import search
from .states import EVERYWHERE, NOWHERE, Column, Gaps, Mask, both, choose, known, only

_DEEPEST = 30


class NewSlotsError(Exception):
    """A range's end has given a set an item in a slot that the usual evaluation dropped."""


class Evaluation:
    """The columns of a batch. With `traced`, each rule also notes what it read, for a readable record.

    With `compact`, a set keeps only the slots that some tank has. It is quicker, but slots then differ by batch.
    `ranged` are the inputs that `at_ends` may later move. The sets that depend on them keep every slot, unless
    `compact_ranged` is set too, in which case an evaluation at the ends may raise `NewSlotsError`.
    """

    def __init__(
        self,
        plan: Plan,
        batch: Batch,
        traced: bool = False,
        compact: bool = False,
        ranged: Sequence[str] = (),
        compact_ranged: bool = False,
    ) -> None:
        self.plan, self.batch, self.traced, self.compact = plan, batch, traced, compact
        self.range_ends: Mapping[str, RangeEnd] = {}
        self._ranged = {path: plan.downstream([path]) for path in ranged}
        self._compact_ranged = compact_ranged
        self._kept_slots: dict[str, Array] = {}
        self.gaps = Gaps()
        self.columns: dict[str, Column] = {}
        self._scopes = {TANK: TANK_SCOPE}
        self._depth, self._axes = 0, 2
        self._readers: dict[str, set[str]] = {}

    def run(self, names: Iterable[str]) -> "Evaluation":
        """Evaluates these nodes, and of what they need only what some tank's branch does read."""
        with np.errstate(all="ignore"):
            for name in names:
                self.column(name)
        return self

    def column(self, name: str) -> Column:
        if name not in self.columns:
            self._depth += 1
            # A long chain of rules goes on in the plan's order, rather than deeper into Python's stack.
            for each in self.plan.upstream([name]) if self._depth > _DEEPEST else [name]:
                if each not in self.columns and each in self.plan.loops:
                    self._loop(self.plan.loops[each])
                elif each not in self.columns:
                    self.columns[each] = self._node(each)
                    self._release(each)
            self._depth -= 1
        return self.columns[name]

    def _loop(self, names: tuple[str, ...]) -> None:
        """Rules that read their own values at the previous item. Each pass settles at least one more item."""
        waiting = self.gaps.out_of_range(Cause.DEPENDS_ON_ITSELF)
        for name in names:
            self.columns[name] = Column(NOWHERE if self.plan.nodes[name].type == "flag" else np.float64("nan"), waiting)
        for _ in range(1 + max(self.scope(self.plan.nodes[name].scope).slots for name in names)):
            settled = True
            for name in names:
                old, new = self.columns[name], self._node(name)
                same = (old.state == new.state) & ((old.values == new.values) | ~known(new.state))
                self.columns[name], settled = new, settled and bool(np.all(same))
            if settled:
                return

    def keeping(self, names: list[str]) -> "Evaluation":
        """As `run`, but lets go of every other column after its last use, so that its memory serves again."""
        needed = self.plan.upstream(names)
        kept = {*names, *self.plan.loops, *(name for name in needed if isinstance(self.plan.nodes[name], ItemSet))}
        for path, moving in () if self.range_ends else self._ranged.items():
            # What a range leaves alone serves again at its ends.
            reread = (need for name in moving.intersection(needed) for need in self.plan.nodes[name].needs)
            kept.update([path], (need for need in reread if need not in moving))
        self._readers = {name: set() for name in needed if name not in kept}
        for name in needed:
            for need in self._readers.keys() & self.plan.nodes[name].needs:
                self._readers[need].add(name)
        return self.run(names)

    def _release(self, name: str) -> None:
        for need in self.plan.nodes[name].needs:
            if readers := self._readers.get(need):
                readers.discard(name)
                if not readers:
                    self.columns.pop(need, None)

    def without(self, names: Container[str]) -> "Evaluation":
        """This evaluation, untraced, and ready to evaluate these nodes afresh."""
        other = copy.copy(self)
        other.traced, other._scopes, other._readers = False, dict(self._scopes), {}
        other._kept_slots = dict(self._kept_slots)
        other.columns = {key: column for key, column in self.columns.items() if key not in names}
        return other

    def supposing(self, name: str, values: Array, affected: Iterable[str]) -> "Evaluation":
        """This evaluation with other values for one node, and without what that affects."""
        other = self.without(set(affected))
        other._axes = max(self._axes, values.ndim)
        other.columns[name] = Column(values, self.scope(self.plan.nodes[name].scope).state)
        return other

    def at_ends(self, ends: Mapping[str, RangeEnd]) -> "Evaluation":
        """This evaluation with some of its `ranged` inputs at an end of their ranges."""
        other = self.without(set().union(*(self._ranged[path] for path in ends)))
        other.range_ends = ends
        return other

    def unpinned(self) -> "Evaluation":
        """This evaluation, but with no override on whatever is evaluated from now on."""
        other = copy.copy(self)
        other.batch = replace(self.batch, pins=())
        return other

    def outcome(self, name: str) -> RuleColumn:
        column = self.columns.get(name) or self.run([name]).columns[name]
        assert isinstance(column, RuleColumn)
        return column

    def scope(self, name: str) -> Scope:
        if name not in self.columns and name not in self.plan.vocabulary.entries and name != TANK:
            self.column(name)
        if name not in self._scopes:
            entry = self.plan.vocabulary.entries[name]
            self._scopes[name] = scopes.list_scope(entry, self.scope(entry.scope), self.batch, self.gaps)
        return self._scopes[name]

    def places(self, scope: str, label: str | None) -> Mask:
        """Where an item has this name."""
        own = self.scope(scope)
        varied = any(each.shape[1] > 1 for each in (*self.batch.names.values(), *own.owners.values()))
        tanks = range(self.batch.size) if varied else [int(np.argmax(sum(self.batch.counts.values(), np.zeros(1))))]
        return np.array([[own.label(slot, tank) == label for tank in tanks] for slot in range(own.slots)])

    def owner(self, inner: Scope, outer: str) -> Array:
        """For each slot, the item of another list, set or group that it belongs to; -1 where there is none."""
        group = self.plan.nodes.get(outer)
        if outer not in inner.owners and isinstance(group, ItemSet) and group.keys:
            return follow(self.scope(outer).members, self.owner(inner, group.members[0].sources[0]))
        return inner.owners[outer]

    def fetch(self, binding: Binding, scope: Scope) -> Column:
        match binding.how:
            case "constant":
                return Column(constant(binding.constant))
            case "number":
                return Column(self.batch.numbers(scope.name).astype(float), scope.state)
            case "units":
                return Column(np.where(self.batch.column(METRIC) == 1, code_of("si"), code_of("us")))
            case "reading":
                adopted = self.plan.interpretations[binding.source].answer
                return Column(self.batch.other_readings.get(binding.source, NOWHERE) != adopted)
            case "value":
                return gathering.owners_value(binding, scope, self)
            case "at":
                return gathering.item_at(binding, scope, self)
        return gathering.gather(binding, scope, self)

    def _formulas(self, node: Rule | ItemSet, scope: Scope) -> Formulas:
        def fetch(symbol: str) -> Column:
            binding = node.symbols[symbol]
            source = self.plan.nodes.get(binding.source)
            if isinstance(node, ItemSet) and isinstance(source, SetField) and binding.how == "value":
                # A member inherits any doubt over its parent, but the parent's fields may still rule it out.
                return gathering.owners_value(binding, scope, self, self._taken(source))
            return self.fetch(binding, scope)

        empirical = isinstance(node, Rule) and node.empirical
        return Formulas(node.symbols, fetch, self.plan.tables, self.gaps, empirical, {} if self.traced else None)

    def _node(self, name: str) -> Column:
        match node := self.plan.nodes[name]:
            case Rule():
                return self._rule(node)
            case Input():
                return input_column(node, self)
            case ItemSet():
                return self._group(node) if node.keys else self._set(node)
            case SetField():
                return self._field(node)
        raise TypeError(node)

    def _rule(self, rule: Rule) -> RuleColumn:
        scope, gaps = self.scope(rule.scope), self.gaps
        state = scope.state
        if rule.only_if:
            holds = self.fetch(rule.only_if, scope)
            reason = gaps.not_applicable(Cause.ONLY_IF_IS_FALSE, self.plan.nodes[rule.only_if.source].title)
            state = gaps.merge(gaps.merge(state, holds.state), only(both(~holds.values, known(holds.state)), reason))
        searching = (lambda: self._search(rule, scope)) if rule.solve else None
        outcome = evaluate_rule(rule, self._formulas(rule, scope), state, searching)
        if rule.subject_by:
            outcome.subject = self.fetch(rule.subject_by, scope).values
        if not self.traced:
            outcome.formulas = None
        for each in self.batch.pins:
            if each.rule == rule.id:
                values = np.where(self.places(rule.scope, each.at), each.values, np.nan)
                pin(outcome, values, gaps.applicable(outcome.state))
        return outcome

    def _search(self, rule: Rule, scope: Scope) -> Column:
        solve = rule.solve
        assert solve

        def meets(trials: Array) -> Column:
            other = self.supposing(solve.vary, trials, solve.affected)
            return other._formulas(rule, scope).evaluate(rule.cases[0].body, EVERYWHERE)

        return search(solve, meets, self.gaps, self._axes)

    def _set(self, item_set: ItemSet) -> RuleColumn:
        gaps = self.gaps
        scope = scopes.set_scope(item_set, self.scope, gaps)
        formulas, state = self._formulas(item_set, scope), scope.state
        for index, member in enumerate(item_set.members):
            if member.when:
                own = scope.members == index
                holds = formulas.evaluate(member.when, own)
                state = gaps.merge(
                    state, only(own, choose(known(holds.state), only(~holds.values, gaps.no_item), holds.state))
                )
        scope = scopes.settle(scope, state, item_set.empty, gaps)
        if self._may_compact(item_set.id):
            kept = self._slots_to_keep(scope)
            scope = scopes.compacted(scope, kept)
            formulas.used = formulas.used and {name: take(mask, kept) for name, mask in formulas.used.items()}
        self._scopes[item_set.id] = scope
        return RuleColumn(EVERYWHERE, formulas=formulas if self.traced else None)

    def _may_compact(self, name: str) -> bool:
        """A set that a search or a range changes must have the same slots in every trial."""
        if not self.compact or self._axes > 2 or name in self.plan.searched:
            return False
        return self._compact_ranged or not any(name in affected for affected in self._ranged.values())

    def _slots_to_keep(self, scope: Scope) -> Array:
        """Those that some tank has; but at a range's end, those that the usual evaluation kept."""
        occupied = scopes.occupied(scope, self.gaps)
        if not self.range_ends or scope.name not in self._kept_slots:
            self._kept_slots[scope.name] = occupied
        elif not set(occupied.flat) <= set(self._kept_slots[scope.name].flat):
            raise NewSlotsError(scope.name)
        return self._kept_slots[scope.name]

    def _group(self, group: ItemSet) -> RuleColumn:
        base = self.scope(group.members[0].sources[0])
        keys = [self.fetch(key, base) for key in group.keys]

        def shown(slot: int, tank: int) -> list[str | None]:
            return [
                None
                if element(column.state, slot, tank)
                else value_text(element(column.values, slot, tank), key.type, key.unit)
                for key, column in zip(group.keys, keys, strict=True)
            ]

        scope = scopes.group_scope(group, base, keys, shown, self.gaps)
        self._scopes[group.id] = scopes.settle(scope, scope.state, group.empty, self.gaps)
        return RuleColumn(EVERYWHERE, formulas=self._formulas(group, scope) if self.traced else None)

    def _field(self, node: SetField) -> Column:
        column, scope = self._taken(node), self.scope(node.scope)
        return Column(column.values, choose(known(scope.state), column.state, scope.state), column.given)

    def _taken(self, node: SetField) -> Column:
        scope, gaps = self.scope(node.scope), self.gaps
        empty: Any = NOWHERE if node.type == "flag" else np.float64(np.nan)
        column = Column(empty, gaps.not_applicable(Cause.MEMBER_LACKS_FIELD, node.title), NOWHERE)
        for index, binding in enumerate(node.taken):
            if binding:
                taken = self.fetch(binding, scope)
                given = gaps.applicable(taken.state) if taken.given is None else taken.given
                column = either_column(scope.members == index, Column(taken.values, taken.state, given), column)
        return column
