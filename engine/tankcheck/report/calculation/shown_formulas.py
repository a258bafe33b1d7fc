"""Which of a rule's formulas and conditions a working shows."""

from collections.abc import Sequence

from ...audit import Result, Term
from ...plan import Bracket, Case, Constant, Infix, Rule, Tree, bare, compares_numbers, names_in

_MOST_EXCLUDED = 2


class ShownFormulas:
    """The trees that one working shows: the formula, and the conditions that explain why it is used."""

    def __init__(
        self, body: Tree, condition: Tree | None = None, excluded: Sequence[Tree] = (), provisos: Sequence[Tree] = ()
    ) -> None:
        self.body = body
        self.condition = condition
        """The condition that chose this case."""
        self.excluded = excluded
        """For a case with no condition of its own, the other cases' conditions, which did not hold."""
        self.provisos = provisos
        """Conditions of the rule's use, which hold."""

        choosing = [condition] if condition else excluded
        self.conditions = [*choosing, *provisos]
        self.trees = [body, *self.conditions]
        self.names: dict[str, None] = {}
        """The symbols and tables of all the trees, as a set in the order written."""
        for tree in self.trees:
            self.names |= dict.fromkeys(names_in(tree))

    def terms_of(self, result: Result) -> list[Term]:
        """The terms of a result that these trees name, and that have a value."""
        return [term for term in result.terms if term.symbol in self.names and term.value is not None]


def deciding_formulas(rule: Rule, case: Case) -> ShownFormulas:
    """A case's formula for the standard report: with its condition, or the few comparisons that did not hold."""
    if case.when:
        return ShownFormulas(case.body, case.when)
    comparisons = [other.when for other in rule.cases if other.when and compares_numbers(other.when)]
    # For a word, the conditions are all that there is to show, however many they are.
    if isinstance(bare(case.body), Constant) or len(comparisons) <= _MOST_EXCLUDED:
        return ShownFormulas(case.body, excluded=comparisons)
    return ShownFormulas(case.body)


def all_formulas(rule: Rule, case: Case) -> ShownFormulas:
    """A case's formula with every condition that chose it, as the full report shows it."""
    if case.when:
        return ShownFormulas(case.body, case.when)
    excluded = [other.when for other in rule.cases if other.when]
    # For a rule that only says yes, the conditions under which it applies are all that there is to show.
    condition = _conjunction([guard.when for guard in rule.applies]) if case.body == Constant(True) else None
    return ShownFormulas(case.body, condition, excluded)


def _conjunction(conditions: list[Tree]) -> Tree | None:
    """The conditions joined by `and`."""
    if not conditions:
        return None
    if len(conditions) == 1:
        return conditions[0]
    joined = _bracketed_if_alternatives(conditions[0])
    for condition in conditions[1:]:
        joined = Infix("and", joined, _bracketed_if_alternatives(condition))
    return joined


def _bracketed_if_alternatives(condition: Tree) -> Tree:
    if isinstance(condition, Infix) and condition.operator == "or":
        return Bracket(condition)
    return condition
