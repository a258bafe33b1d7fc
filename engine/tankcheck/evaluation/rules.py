"""One rule on columns: its guards, the choice among its cases, and its demand and capacity."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..plan import Case, Rule
from ..plan.tree import Code, Infix, Symbol, bare, sides
from .formulas import Formulas
from .reasons import Cause, GuardFailed
from .states import (
    EVERYWHERE,
    NOWHERE,
    Column,
    Gap,
    Kind,
    Mask,
    State,
    anywhere,
    both,
    choose,
    either,
    is_known,
    known,
    only,
)


@dataclass(slots=True)
class RuleColumn(Column):
    """A rule's column. For a check, `values` says whether it is met."""

    demand: Any = None
    capacity: Any = None
    """NaN where the requirement is not one inequality."""
    advisory: Mask = NOWHERE
    ranked: Mask = EVERYWHERE
    taken: list[Mask] = field(default_factory=list)
    """Where each case was taken."""
    formulas: Formulas | None = None
    computed: Column | None = None
    """What the rule gave, if a pinned value stands in for it somewhere."""
    pinned: Mask = NOWHERE
    missed: Mask = NOWHERE
    """Where a check has figures but no verdict, as when it misses a borrowed rule."""
    undecided: Mask = NOWHERE
    """Where a check is missing input because it does not stand the same way throughout a default's range."""
    subject: Any = None
    """The code of the subject at each place, where that varies."""


def _blend(mask: Mask, values: Any, earlier: Any) -> Any:
    return values if earlier is None else np.where(mask, values, earlier)


def _guard_gap(rule: Rule, index: int) -> Gap:
    """What it means that one of a rule's guards does not hold."""
    guard = rule.guards[index]
    reason = GuardFailed(rule.id, index, guard.reason, guard.needs)
    if guard.needs:
        return Gap(Kind.MISSING, reason)
    return Gap(Kind.NOT_APPLICABLE if index < len(rule.applies) else Kind.OUT_OF_RANGE, reason)


def _guarded(rule: Rule, formulas: Formulas, state: State) -> tuple[State, Mask]:
    """The state that the guards give, and where the rule is still worth evaluating."""
    gaps = formulas.gaps

    def still_open() -> Mask:
        return EVERYWHERE if is_known(state) else gaps.below(Kind.OUT_OF_RANGE, state)

    live = still_open()
    for index, guard in enumerate(rule.guards):
        if not live.any():
            return state, live
        holds = formulas.evaluate(guard.when, live)
        before = state
        state = gaps.merge(state, holds.state)
        fails = both(both(~holds.values, known(holds.state)), live)
        if anywhere(fails):
            state = gaps.merge(state, only(fails, gaps.add(_guard_gap(rule, index))))
        live = live if state is before else still_open()
    return state, live


def _always_read(case: Case) -> set[str]:
    body = case.body
    parts = sides(body) or (body,)
    named = {part.name for part in parts if isinstance(part, Symbol)}
    return named.union(*(part.symbols for part in parts if isinstance(part, Code)))


def _choose_cases(rule: Rule, formulas: Formulas, live: Mask) -> tuple[list[Mask], State]:
    gaps = formulas.gaps
    taken: list[Mask] = []
    state: State = 0
    remaining, chosen = live, NOWHERE
    for index, case in enumerate(rule.cases):
        if case.when is None or (rule.ordered and not remaining.any()):
            taken.append(remaining)
            remaining = NOWHERE
            continue
        holds = formulas.evaluate(case.when, remaining)
        true = both(holds.values, known(holds.state))
        if not rule.ordered:
            state = gaps.merge(state, only(both(true, chosen), gaps.out_of_range(Cause.SEVERAL_CASES)))
        taken.append(both(remaining, true))
        chosen, remaining = either(chosen, taken[-1]), both(remaining, ~true)
        if not is_known(holds.state) and (undecided := remaining & ~known(holds.state)).any():
            # Whichever case it turns out to be, the rule will also need what all of them read.
            shared = set.intersection(*map(_always_read, rule.cases[index:]))
            state = gaps.merge(state, only(undecided, gaps.merge(holds.state, formulas.missing(shared))))
            remaining = remaining & ~undecided
    return taken, gaps.merge(state, only(remaining, gaps.out_of_range(Cause.NO_CASE)))


def evaluate_rule(
    rule: Rule, formulas: Formulas, state: State, search: Callable[[], Column] | None = None
) -> RuleColumn:
    """`state` is what the rule's list and `only_if` already say. `search` gives the value of a `solve` rule."""
    gaps = formulas.gaps
    guarded, live = _guarded(rule, formulas, state)
    outcome = RuleColumn(None, guarded, formulas=formulas)
    if live.any():
        outcome.taken, unchosen = _choose_cases(rule, formulas, live)
        outcome.state = gaps.merge(guarded, unchosen)
    formulas.in_body = True
    for case, mask in zip(rule.cases, outcome.taken, strict=False):
        if not mask.any():
            continue
        body = bare(case.body)
        demand = capacity = np.float64(np.nan)
        if search:
            formulas.evaluate(case.body, mask)
            column = search()
        elif rule.check and isinstance(body, Infix) and sides(body):
            column, left, right = formulas.comparison(body, mask)
            demand, capacity = (left.values, right.values) if "<" in body.operator else (right.values, left.values)
        else:
            column = formulas.evaluate(case.body, mask)
        outcome.values = _blend(mask, column.values, outcome.values)
        if rule.check:
            outcome.demand = _blend(mask, demand, outcome.demand)
            outcome.capacity = _blend(mask, capacity, outcome.capacity)
        if column.state is not guarded:
            outcome.state = gaps.merge(outcome.state, only(mask, column.state))
        if case.beyond:
            missed = both(both(mask, ~column.values), known(outcome.state))
            outcome.missed = either(outcome.missed, missed)
            outcome.state = gaps.merge(outcome.state, only(missed, gaps.out_of_range(Cause.BEYOND_CASE, case.beyond)))
    formulas.in_body = False
    if outcome.values is None:
        outcome.values = NOWHERE if rule.type == "flag" else np.float64(np.nan)
        outcome.demand = outcome.capacity = np.float64(np.nan)
    elif rule.empirical and rule.check:
        outcome.demand = rule.formula_unit.to_base(outcome.demand)
        outcome.capacity = rule.formula_unit.to_base(outcome.capacity)
    elif rule.empirical and rule.type == "number" and not search:
        outcome.values = rule.formula_unit.to_base(outcome.values)
    if rule.advisory:
        # A check binds unless it is known not to.
        advisory = formulas.evaluate(rule.advisory, live)
        outcome.advisory = both(advisory.values, known(advisory.state))
    outcome.ranked = np.bool_(rule.ranked)
    if rule.ranked_when:
        ranked = formulas.evaluate(rule.ranked_when, live)
        outcome.ranked = either(ranked.values, ~known(ranked.state))
    return outcome


def pin(outcome: RuleColumn, values: Any, applicable: Mask) -> None:
    """Puts given values in place of computed ones. NaN pins nothing, and nothing revives a rule that does not apply."""
    outcome.computed = outcome.computed or Column(outcome.values, outcome.state)
    here = ~np.isnan(values) & applicable
    outcome.values, outcome.state = np.where(here, values, outcome.values), choose(here, 0, outcome.state)
    outcome.pinned = outcome.pinned | here
