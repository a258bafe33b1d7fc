"""A rule's content: all that decides its result, as against its wording and its number.

`Rule.content` lists it as provisions. Comparisons, differences and confirmations each `match` on every kind of
provision and end in `assert_never`, so mypy names any of them that a new kind has not reached.
"""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, assert_never

from ..units import Unit
from .bases import Basis
from .bindings import Binding
from .notation import written
from .tree import Tree


class Guard(NamedTuple):
    """A condition under `applies` or `valid`. Where it does not hold, the rule has no value, and `reason` says why."""

    when: Tree
    reason: str
    needs: str = ""
    """An input to ask for where it does not hold. The rule is then missing input, and not out of range."""


@dataclass(frozen=True)
class Case:
    """One of a rule's alternatives. A rule that is written without `cases` has just one.

    `when` is None for the only case, or for a last one that means "otherwise". `body` is the formula, the requirement
    of a check, or the condition that a search must meet. The other fields are the rule's, unless the case has its own.
    """

    when: Tree | None
    body: Tree
    clause: str
    basis: Basis
    interpretations: tuple[str, ...] = ()
    note: str = ""
    assumption: str = ""
    borrowed: str = ""
    """The other standard that the requirement comes from."""
    beyond: str = ""
    """If there is one, a miss is no failure: it is out of range, for this reason."""

    @functools.cached_property
    def text(self) -> str:
        """The body, as it is written."""
        return written(self.body)

    def __getstate__(self) -> dict[str, object]:
        """A cached plan keeps what every report would work out."""
        return vars(self) | {"text": self.text}


class Solve(NamedTuple):
    """A search for the least or greatest value of the node `vary` at which the rule's one case holds.

    `low` and `high` are in base units, or are symbols of the rule. With no `step`, they are numbers and 0 < low < high.
    """

    vary: str
    find: Literal["least", "greatest"]
    low: float | str
    high: float | str
    affected: tuple[str, ...]
    """The nodes between the condition and the values that are varied or taken, in order."""
    step: float | None = None
    """In base units. With one, the condition changes only once, and the answer is an end or a multiple of this."""
    taking: tuple[tuple[str, Binding], ...] = ()
    """The nodes that have another value during the search, each with that value."""


class ForEach(NamedTuple):
    """The list or set that the rule is evaluated for, or the tank."""

    scope: str


class OnlyIf(NamedTuple):
    """The yes-or-no rule without which this one is not applicable."""

    binding: Binding


class GuardCondition(NamedTuple):
    """The condition of one guard, with the key that it is written under."""

    key: Literal["applies", "valid"]
    when: Tree


class Alternatives(NamedTuple):
    """The rule's cases. If they are ordered, the first that holds is taken."""

    cases: tuple[Case, ...]
    ordered: bool


class AdvisoryCondition(NamedTuple):
    """The condition under which a check does not bind."""

    when: Tree


class FormulaUnit(NamedTuple):
    """The unit that the formula gives. An empirical formula holds only in the units declared."""

    unit: Unit
    empirical: bool


class SymbolBindings(NamedTuple):
    """What each symbol of the formulas stands for."""

    bindings: Mapping[str, Binding]


Provision = ForEach | OnlyIf | GuardCondition | Alternatives | AdvisoryCondition | Solve | FormulaUnit | SymbolBindings


def formulas_in(content: Iterable[Provision]) -> list[Tree]:
    """Every formula and condition of a rule's content."""
    formulas: list[Tree] = []
    for provision in content:
        match provision:
            case GuardCondition(when=when) | AdvisoryCondition(when=when):
                formulas.append(when)
            case Alternatives(cases=cases):
                for case in cases:
                    if case.when:
                        formulas.append(case.when)
                    formulas.append(case.body)
            case ForEach() | OnlyIf() | Solve() | FormulaUnit() | SymbolBindings():
                pass
            case _:
                assert_never(provision)
    return formulas


def substance_of(provision: Provision) -> object:
    """A provision as a value that is equal in two plans if it computes the same there.

    It leaves out the wording, and whatever a rule only learns from the rest of its plan.
    """
    match provision:
        case GuardCondition(when=when):
            return "guard", written(when)
        case AdvisoryCondition(when=when):
            return "advisory", written(when)
        case Alternatives(cases=cases, ordered=ordered):
            return ordered, [_substance_of_case(case) for case in cases]
        case Solve():
            return provision._replace(affected=())
        case SymbolBindings(bindings=bindings):
            return {symbol: replace(binding, choices=()) for symbol, binding in bindings.items()}
        case ForEach() | OnlyIf() | FormulaUnit():
            return provision
        case _:
            assert_never(provision)


def _substance_of_case(case: Case) -> object:
    condition = written(case.when) if case.when else None
    return condition, case.text, bool(case.beyond)
