"""One rule on columns: its guards, the choice among its cases, and its demand and capacity."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..plan import Case, Code, Infix, Rule, Symbol, bare, sides
from .formulas import Formulas
from .reasons import Cause, GuardFailed
from .states import (
    EVERYWHERE,
    NOWHERE,
    Column,
    Gap,
    Gaps,
    Kind,
    Mask,
    State,
    anywhere,
    both,
    choose,
    either,
    is_known,
    known,
    known_false,
    known_true,
    only,
)

_NAN = np.float64(np.nan)


@dataclass(slots=True)
class RuleColumn(Column):
    """A rule's column, with how it came about. For a check, `values` says whether it is met.

    Like `values`, every array here is by slot and tank, and may be smaller where it is the same throughout.
    """

    demand: Any = None
    capacity: Any = None
    """NaN where the requirement is not one inequality."""
    advisory: Mask = NOWHERE
    ranked: Mask = EVERYWHERE
    """Where a check that is met still shows its utilization."""
    taken: list[Mask] = field(default_factory=list)
    """Where each case was taken. Empty if the guards left no place to evaluate."""
    formulas: Formulas | None = None
    """What the rule read. Only a traced evaluation keeps it."""
    computed: Column | None = None
    """What the rule gave, if a pinned value stands in for it somewhere."""
    pinned: Mask = NOWHERE
    missed: Mask = NOWHERE
    """Where a check has figures but no verdict, as when it misses a borrowed rule."""
    undecided: Mask = NOWHERE
    """Where a check is missing input because it does not stand the same way throughout a default's range."""
    subject: Any = None
    """The code of the subject at each place, where that varies."""


class _CaseResult(NamedTuple):
    column: Column
    demand: Any = _NAN
    capacity: Any = _NAN


def _worth_evaluating(state: State, gaps: Gaps) -> Mask:
    """Where a rule is known so far or only lacks input, so that going on may find more inputs to ask for."""
    return EVERYWHERE if is_known(state) else gaps.below(Kind.OUT_OF_RANGE, state)


def _guard_gap(rule: Rule, index: int) -> Gap:
    """What it means that one of a rule's guards does not hold."""
    guard = rule.guards[index]
    reason = GuardFailed(rule.id, index, guard.reason, guard.needs)
    if guard.needs:
        return Gap(Kind.MISSING, reason)
    return Gap(Kind.NOT_APPLICABLE if index < len(rule.applies) else Kind.OUT_OF_RANGE, reason)


def _apply_guards(rule: Rule, formulas: Formulas, state: State) -> tuple[State, Mask]:
    """The state that the guards give, and where the rule is still worth evaluating."""
    gaps = formulas.gaps
    live = _worth_evaluating(state, gaps)
    for index, guard in enumerate(rule.guards):
        if not anywhere(live):
            break
        condition = formulas.evaluate(guard.when, live)
        guarded = gaps.merge(state, condition.state)
        fails = both(known_false(condition), live)
        if anywhere(fails):
            guarded = gaps.merge(guarded, only(fails, gaps.add(_guard_gap(rule, index))))
        if guarded is not state:
            state = guarded
            live = _worth_evaluating(state, gaps)
    return state, live


def _symbols_always_read(case: Case) -> set[str]:
    """Those of a body that is arithmetic or one inequality. Any other body may stop short of some."""
    names = set()
    for side in sides(case.body) or (case.body,):
        if isinstance(side, Symbol):
            names.add(side.name)
        elif isinstance(side, Code):
            names.update(side.symbols)
    return names


def _choose_cases(rule: Rule, formulas: Formulas, live: Mask) -> tuple[list[Mask], State]:
    """Where each case is taken, and the state of the places at which there is no clear choice."""
    gaps = formulas.gaps
    taken: list[Mask] = []
    state: State = 0
    remaining = live
    chosen = NOWHERE
    for index, case in enumerate(rule.cases):
        # Unless the cases are ordered, every condition is evaluated, to find places at which two hold.
        if case.when is None or (rule.ordered and not anywhere(remaining)):
            taken.append(remaining)
            remaining = NOWHERE
            continue
        condition = formulas.evaluate(case.when, remaining)
        holds = known_true(condition)
        taken.append(both(remaining, holds))
        remaining = both(remaining, ~holds)
        if not rule.ordered:
            state = gaps.merge(state, only(both(holds, chosen), gaps.out_of_range(Cause.SEVERAL_CASES)))
            chosen = either(chosen, taken[-1])
        is_undecided = both(remaining, ~known(condition.state))
        if anywhere(is_undecided):
            # Whichever case it turns out to be, the rule will also need what all of them read.
            shared_symbols = set.intersection(*map(_symbols_always_read, rule.cases[index:]))
            lacking = gaps.merge(condition.state, formulas.missing_inputs(shared_symbols))
            state = gaps.merge(state, only(is_undecided, lacking))
            remaining = both(remaining, ~is_undecided)
    if anywhere(remaining):
        state = gaps.merge(state, only(remaining, gaps.out_of_range(Cause.NO_CASE)))
    return taken, state


def _evaluate_case(
    rule: Rule, case: Case, formulas: Formulas, where: Mask, search: Callable[[], Column] | None
) -> _CaseResult:
    if search:
        formulas.evaluate(case.body, where)  # notes what the condition reads, which the search's trials do not
        return _CaseResult(search())
    body = bare(case.body)
    if not (rule.check and isinstance(body, Infix) and sides(body)):
        return _CaseResult(formulas.evaluate(case.body, where))
    holds, left, right = formulas.comparison(body, where)
    if "<" in body.operator:
        return _CaseResult(holds, demand=left, capacity=right)
    return _CaseResult(holds, demand=right, capacity=left)


def _overlaid(where: Mask, values: Any, earlier: Any) -> Any:
    """One case's values, laid over those of the earlier cases. The first case's stand everywhere until then."""
    if earlier is None or values is earlier:
        return values
    if values.dtype == earlier.dtype == bool:  # `np.where` is many times slower
        return either(both(where, values), both(~where, earlier))
    return np.where(where, values, earlier)


def _evaluate_cases(rule: Rule, formulas: Formulas, result: RuleColumn, search: Callable[[], Column] | None) -> None:
    """Fills in `result` from each case that is taken somewhere."""
    gaps = formulas.gaps
    formulas.in_body = True
    for case, where in zip(rule.cases, result.taken, strict=False):
        if not anywhere(where):
            continue
        column, demand, capacity = _evaluate_case(rule, case, formulas, where, search)
        result.values = _overlaid(where, column.values, result.values)
        if rule.check:
            result.demand = _overlaid(where, demand, result.demand)
            result.capacity = _overlaid(where, capacity, result.capacity)
        if column.state is not result.state:
            result.state = gaps.merge(result.state, only(where, column.state))
        if case.beyond:
            is_missed = both(both(where, ~column.values), known(result.state))
            result.missed = either(result.missed, is_missed)
            result.state = gaps.merge(result.state, only(is_missed, gaps.out_of_range(Cause.BEYOND_CASE, case.beyond)))
    formulas.in_body = False


def evaluate_rule(
    rule: Rule, formulas: Formulas, state: State, search: Callable[[], Column] | None = None
) -> RuleColumn:
    """`state` is what the rule's list and `only_if` already say. `search` gives the value of a `solve` rule."""
    state, live = _apply_guards(rule, formulas, state)
    result = RuleColumn(None, state, formulas=formulas, ranked=np.bool_(rule.ranked))
    if anywhere(live):
        result.taken, choice_state = _choose_cases(rule, formulas, live)
        result.state = formulas.gaps.merge(state, choice_state)
        _evaluate_cases(rule, formulas, result, search)
    if result.values is None:  # no case was taken anywhere
        result.values = NOWHERE if rule.type == "flag" else _NAN
        result.demand = _NAN
        result.capacity = _NAN
    elif rule.empirical and rule.check:
        result.demand = rule.formula_unit.to_base(result.demand)
        result.capacity = rule.formula_unit.to_base(result.capacity)
    elif rule.empirical and rule.type == "number" and not search:
        result.values = rule.formula_unit.to_base(result.values)
    if rule.advisory:
        # A check binds unless it is known not to.
        result.advisory = known_true(formulas.evaluate(rule.advisory, live))
    if rule.ranked_when and anywhere(live):
        result.ranked = ~known_false(formulas.evaluate(rule.ranked_when, live))
    return result


def pin(result: RuleColumn, values: Any, applicable: Mask) -> None:
    """Puts given values in place of computed ones. NaN pins nothing, and nothing revives a rule that does not apply."""
    if result.computed is None:
        result.computed = Column(result.values, result.state)
    is_pinned = ~np.isnan(values) & applicable
    result.values = np.where(is_pinned, values, result.values)
    result.state = choose(is_pinned, 0, result.state)
    result.pinned = result.pinned | is_pinned
