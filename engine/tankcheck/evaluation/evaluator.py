"""Evaluates a plan's nodes for a batch of tanks, each when something first reads it."""

import copy
import functools
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..model import METRIC, TANK, Array, Batch, code_of
from ..plan import Binding, Input, ItemSet, Plan, Rule, SetField, Solve
from . import gathering, sets
from .arithmetic import constant
from .arrays import follow, own_trials, take
from .bisection import bisect
from .column_source import RangeEnd
from .formulas import Formulas
from .groups import group_scope
from .inputs import input_column
from .lifetimes import Lifetimes, unaffected_needs
from .reasons import Cause
from .rules import RuleColumn, evaluate_rule, pin
from .scopes import TANK_SCOPE, Scope, list_scope
from .solver import scan
from .states import EVERYWHERE, NOWHERE, Column, Gaps, Mask, known, known_false, only

_DEEPEST = 30
"""How many nodes may wait on one another in Python's stack."""
_PLAIN_AXES = 2
"""Slots and tanks, with no trials of a search or a chart in front."""


class NewSlotsError(Exception):
    """A range's end has given a set a slot that the usual evaluation did not keep."""


class _KeptSlots(NamedTuple):
    slots: Array
    out_of: int


def _end_of_search(end: float | str, rule: Rule, formulas: Formulas) -> Column:
    """In base units."""
    if not isinstance(end, str):
        return Column(np.float64(end))
    column = formulas.symbol(end, EVERYWHERE)
    values = rule.symbols[end].unit.to_base(column.values) if rule.empirical else column.values
    return Column(values, column.state)


class Evaluation:
    """The columns of a plan's nodes for one batch. `columns` has those evaluated so far, and `gaps` their states.

    With `traced`, each rule also notes what it read, for a readable record.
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
        self.plan = plan
        self.batch = batch
        self.traced = traced
        self.gaps = Gaps()
        self.columns: dict[str, Column] = {}
        self.range_ends: Mapping[str, RangeEnd] = {}
        """The inputs that stand at an end of their ranges, and not at their usual values."""
        self._compact = compact
        self._compact_ranged = compact_ranged
        self._affected_by_range = {path: plan.downstream([path]) for path in ranged}
        self._scopes = {TANK: TANK_SCOPE}
        self._kept_slots: dict[str, _KeptSlots] = {}
        self._lifetimes: Lifetimes | None = None
        self._depth = 0
        self._axes = _PLAIN_AXES

    # Asking for nodes

    def run(self, names: Iterable[str]) -> "Evaluation":
        """Evaluates these nodes, and of what they need only what some tank's branch does read."""
        with np.errstate(all="ignore"):
            for name in names:
                self.column(name)
        return self

    def keeping(self, names: list[str]) -> "Evaluation":
        """As `run`, but lets go of every other column after its last use, so that its memory serves again."""
        needed = self.plan.upstream(names)
        kept = set(names)
        if not self.range_ends:
            for path, affected in self._affected_by_range.items():
                kept |= {path, *unaffected_needs(self.plan, affected, needed)}
        self._lifetimes = Lifetimes(self.plan, needed, kept)
        return self.run(names)

    def outcome(self, name: str) -> RuleColumn:
        """The column of a rule or a set."""
        if name not in self.columns:
            self.run([name])
        column = self.columns[name]
        assert isinstance(column, RuleColumn)
        return column

    def column(self, name: str) -> Column:
        """One node's column. NumPy warns of any bad arithmetic, unless this is called under `run`."""
        if name in self.columns:
            return self.columns[name]
        self._depth += 1
        # A long chain of rules goes on in the plan's order, rather than deeper into Python's stack.
        pending = self.plan.upstream([name]) if self._depth > _DEEPEST else [name]
        for node_id in pending:
            if node_id not in self.columns:
                self._store(node_id)
        self._depth -= 1
        return self.columns[name]

    def scope(self, name: str) -> Scope:
        """That of the tank, a list, a set or a group."""
        entries = self.plan.vocabulary.entries
        if name != TANK and name not in entries:
            self.column(name)  # a set's scope is made when its node is evaluated
        elif name not in self._scopes:
            entry = entries[name]
            self._scopes[name] = list_scope(entry, self.scope(entry.scope), self.batch, self.gaps)
        return self._scopes[name]

    def places(self, scope_name: str, label: str | None) -> Mask:
        """Where an item has this name."""
        scope = self.scope(scope_name)
        batch = self.batch
        tanks: Sequence[int] = range(batch.size)
        if all(array.shape[1] == 1 for array in (*batch.names.values(), *scope.owners.values())):
            # Every tank names its slots alike, so the one with the most items answers for all.
            item_counts = sum(batch.counts.values(), np.zeros(1))
            tanks = [int(np.argmax(item_counts))]
        return np.array([[scope.label(slot, tank) == label for tank in tanks] for slot in range(scope.slots)])

    def owner(self, inner: Scope, outer: str) -> Array:
        """For each slot, the item of another list, set or group that it belongs to; -1 where there is none."""
        node = self.plan.nodes.get(outer)
        if outer not in inner.owners and isinstance(node, ItemSet) and node.keys:
            grouped_list = node.members[0].sources[0]
            return follow(self.scope(outer).members, self.owner(inner, grouped_list))
        return inner.owners[outer]

    def fetch(self, binding: Binding, scope: Scope) -> Column:
        """What a symbol stands for, at each slot of a scope."""
        match binding.how:
            case "value":
                return gathering.owners_value(binding, scope, self)
            case "constant":
                return Column(constant(binding.constant))
            case "number":
                return Column(self.batch.numbers(scope.name).astype(float), scope.state)
            case "units":
                return Column(np.where(self.batch.column(METRIC) == 1, code_of("si"), code_of("us")))
            case "reading":
                adopted_answer = self.plan.interpretations[binding.source].answer
                takes_other = self.batch.other_readings.get(binding.source, NOWHERE)
                return Column(takes_other != adopted_answer)
            case "at":
                return gathering.item_at(binding, scope, self)
        return gathering.gather(binding, scope, self)

    # Copies that differ in something. Each shares the gaps, and the columns that it does not evaluate afresh.

    def without(self, names: Container[str]) -> "Evaluation":
        """This evaluation, untraced, and ready to evaluate these nodes afresh."""
        variant = copy.copy(self)
        variant.traced = False
        variant.columns = {name: column for name, column in self.columns.items() if name not in names}
        variant._scopes = dict(self._scopes)
        variant._kept_slots = dict(self._kept_slots)
        variant._lifetimes = None
        return variant

    def supposing(self, name: str, values: Array, affected: Iterable[str]) -> "Evaluation":
        """This evaluation with other values for one node, and without what that affects."""
        variant = self.without(set(affected))
        variant._axes = max(self._axes, values.ndim)
        variant.columns[name] = Column(values, self.scope(self.plan.nodes[name].scope).state)
        return variant

    def at_ends(self, ends: Mapping[str, RangeEnd]) -> "Evaluation":
        """This evaluation with some of its `ranged` inputs at an end of their ranges."""
        affected: set[str] = set()
        for path in ends:
            affected |= self._affected_by_range[path]
        variant = self.without(affected)
        variant.range_ends = ends
        return variant

    def unpinned(self) -> "Evaluation":
        """This evaluation, but with no override on whatever is evaluated from now on."""
        variant = copy.copy(self)
        variant.batch = replace(self.batch, pins=())
        return variant

    # Evaluating one node

    def _store(self, name: str) -> None:
        if name in self.plan.loops:
            self._settle_loop(self.plan.loops[name])
            return
        self.columns[name] = self._evaluate(name)
        if self._lifetimes:
            for finished in self._lifetimes.finished_by(name):
                self.columns.pop(finished, None)

    def _settle_loop(self, names: tuple[str, ...]) -> None:
        """Rules that read their own values at the previous item. Each pass settles at least one more item."""
        nodes = [self.plan.nodes[name] for name in names]
        unsettled = self.gaps.out_of_range(Cause.DEPENDS_ON_ITSELF)
        for node in nodes:
            self.columns[node.id] = Column(NOWHERE if node.type == "flag" else np.float64(np.nan), unsettled)
        most_items = max(self.scope(node.scope).slots for node in nodes)
        for _ in range(most_items + 1):
            has_changed = False
            for name in names:
                old = self.columns[name]
                new = self.columns[name] = self._evaluate(name)
                is_same = (old.state == new.state) & ((old.values == new.values) | ~known(new.state))
                has_changed = has_changed or not np.all(is_same)
            if not has_changed:
                return

    def _evaluate(self, name: str) -> Column:
        node = self.plan.nodes[name]
        match node:
            case Rule():
                return self._evaluate_rule(node)
            case Input():
                return input_column(node, self)
            case ItemSet():
                formulas = self._evaluate_group(node) if node.keys else self._evaluate_set(node)
                return RuleColumn(EVERYWHERE, formulas=formulas if self.traced else None)
            case SetField():
                return sets.field_column(node, self)
        raise TypeError(node)

    def _formulas(self, node: Rule | ItemSet, scope: Scope) -> Formulas:
        def fetch(symbol: str) -> Column:
            binding = node.symbols[symbol]
            if isinstance(node, ItemSet) and binding.how == "value":
                source = self.plan.nodes.get(binding.source)
                if isinstance(source, SetField):
                    # A member inherits any doubt over its parent, but the parent's fields may still rule it out.
                    return gathering.owners_value(binding, scope, self, sets.unrestricted_field(source, self))
            return self.fetch(binding, scope)

        empirical = isinstance(node, Rule) and node.empirical
        return Formulas(node.symbols, fetch, self.plan.tables, self.gaps, empirical, self.traced)

    def _evaluate_rule(self, rule: Rule) -> RuleColumn:
        gaps = self.gaps
        scope = self.scope(rule.scope)
        state = scope.state
        if rule.only_if:
            condition = self.fetch(rule.only_if, scope)
            ruled_out = gaps.not_applicable(Cause.ONLY_IF_IS_FALSE, self.plan.nodes[rule.only_if.source].title)
            state = gaps.merge_all([state, condition.state, only(known_false(condition), ruled_out)])
        formulas = self._formulas(rule, scope)
        searcher = functools.partial(self._search, rule, scope, formulas) if rule.solve else None
        result = evaluate_rule(rule, formulas, state, searcher)
        if rule.subject_by:
            result.subject = self.fetch(rule.subject_by, scope).values
        if not self.traced:
            result.formulas = None  # it holds every column that the rule read
        for override in self.batch.pins:
            if override.rule == rule.id:
                values = np.where(self.places(rule.scope, override.at), override.values, np.nan)
                pin(result, values, gaps.applicable(result.state))
        return result

    def _search(self, rule: Rule, scope: Scope, formulas: Formulas) -> Column:
        solve = rule.solve
        assert solve

        latest = self._ready_to_search(solve)
        # Where the rule's items share one varied value, each item's trials get an axis of their own.
        is_shared = self.plan.nodes[solve.vary].scope == TANK and rule.scope != TANK

        def meets(trials: Array) -> Column:
            nonlocal latest  # each trial keeps what the last one evaluated, unless the search affects it
            latest = latest.supposing(solve.vary, trials[..., None, :] if is_shared else trials, solve.affected)
            condition = latest._formulas(rule, scope).evaluate(rule.cases[0].body, EVERYWHERE)
            if not is_shared:
                return condition
            return Column(own_trials(condition.values, trials), own_trials(condition.state, trials))

        if solve.step is None:
            return scan(solve, meets, self.gaps, self._axes)
        ends = [_end_of_search(end, rule, formulas) for end in (solve.low, solve.high)]
        affected_scopes = {self.plan.nodes[name].scope for name in solve.affected} & self._scopes.keys()
        most_slots = max((self._scopes[name].slots for name in affected_scopes), default=1)
        places = self.batch.size * most_slots * (scope.slots if is_shared else 1)
        return bisect(solve, ends, meets, self.gaps, self._axes, places)

    def _ready_to_search(self, solve: Solve) -> "Evaluation":
        """This evaluation with the values that a search takes. An override holds only for the inputs as given."""
        variant = self.without(())
        for name, binding in solve.taking:
            scope = self.scope(self.plan.nodes[name].scope)
            column = self.fetch(binding, scope)
            variant.columns[name] = Column(column.values, self.gaps.merge(scope.state, column.state))
        if self.batch.pins and isinstance(self.plan.nodes[solve.vary], Input):
            following = self.plan.downstream([solve.vary])
            pins = tuple(override for override in self.batch.pins if override.rule not in following)
            variant.batch = replace(self.batch, pins=pins)
        return variant

    def _evaluate_group(self, group: ItemSet) -> Formulas:
        """Makes a group's scope."""
        self._scopes[group.id] = group_scope(group, self)
        return self._formulas(group, self._scopes[group.id])

    def _evaluate_set(self, item_set: ItemSet) -> Formulas:
        """Makes a set's scope, and gives the formulas of its members' conditions."""
        candidates = sets.candidate_scope(item_set, self)
        formulas = self._formulas(item_set, candidates)
        state = sets.state_after_conditions(item_set, candidates, formulas)
        scope = sets.settled(candidates, state, item_set.empty, self.gaps)
        if self._may_compact(item_set.id):
            kept = self._slots_to_keep(scope)
            scope = sets.compacted(scope, kept)
            if formulas.used:
                formulas.used = {symbol: take(where, kept) for symbol, where in formulas.used.items()}
        self._scopes[item_set.id] = scope
        return formulas

    def _may_compact(self, name: str) -> bool:
        """A set that a search or a range changes must have the same slots in every trial."""
        if not self._compact or self._axes > _PLAIN_AXES or name in self.plan.searched:
            return False
        return self._compact_ranged or not any(name in affected for affected in self._affected_by_range.values())

    def _slots_to_keep(self, scope: Scope) -> Array:
        """Those that some tank has; but at a range's end, those that the usual evaluation kept."""
        occupied = sets.occupied_slots(scope, self.gaps)
        usual = self._kept_slots.get(scope.name) if self.range_ends else None
        if usual is None:
            self._kept_slots[scope.name] = _KeptSlots(occupied, out_of=scope.slots)
            return occupied
        # The count differs if the end has changed a group that the set is made from.
        if scope.slots != usual.out_of or not set(occupied.flat) <= set(usual.slots.flat):
            raise NewSlotsError(scope.name)
        return usual.slots
