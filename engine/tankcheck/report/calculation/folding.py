"""Traces a term back to the results and inputs that deserve a mention, past the steps that are folded away.

A result is folded if it only renames another value or picks a constant. It then gets no numbered step.
"""

import functools
from collections.abc import Iterator
from typing import NamedTuple

from ...audit import DECIDED, Findings, Place, Result, Term
from ...plan import Constant, Number, Symbol, Tree, bare, compares_numbers
from .shown_formulas import ShownFormulas, deciding_formulas

_SETTLED = ("ok", *DECIDED)


class Origin(NamedTuple):
    """Where a term's value comes from."""

    folded: list[Result]
    """The results that were passed on the way."""
    results: list[Result]
    inputs: list[str]
    """Their paths."""
    assumed: bool
    """Whether a folded result took a default."""


def has_figures(result: Result) -> bool:
    """Whether there is a formula with numbers to show. A borrowed rule that is missed is out of range, but has one."""
    has_value = result.status in _SETTLED or result.demand is not None
    return has_value and (result.case is not None or result.override is not None)


class Folding:
    """Answers, for the results of one audit, what the standard report shows of each and what that reads."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._rules = findings.plan.rules
        self._origins: dict[tuple[Place, ...], Origin] = {}
        self._cached_formulas = functools.cache(self._formulas_of_case)

    def formulas(self, result: Result) -> ShownFormulas:
        """What the step of a result shows."""
        return self._cached_formulas(result.id, result.case or 0, result.override is not None)

    def _formulas_of_case(self, rule_id: str, case_index: int, is_overridden: bool) -> ShownFormulas:
        rule = self._rules[rule_id]
        case = rule.cases[case_index]
        if is_overridden:
            return ShownFormulas(case.body, case.when)
        return deciding_formulas(rule, case)

    def sole_term(self, result: Result) -> Term | None:
        """The one term that a result is, if its formula does nothing else."""
        body = self._bare_body(result)
        if not isinstance(body, Symbol):
            return None
        return next((term for term in result.terms if term.symbol == body.name), None)

    def origin(self, sources: tuple[Place, ...]) -> Origin:
        if (origin := self._origins.get(sources)) is None:
            origin = self._trace_back(sources)
            self._origins[sources] = origin
        return origin

    def needed_values(self, result: Result, shown: ShownFormulas) -> Iterator[Result]:
        """The values that these formulas of a result read. A check is worked under its own subject, so is not one."""
        for term in shown.terms_of(result):
            for source in self.origin(term.sources).results:
                if not source.check:
                    yield source
            yield from self._findings.counts(result, term.symbol)

    def _trace_back(self, sources: tuple[Place, ...]) -> Origin:
        """Searches depth first, so that each list is in the order in which the formulas name things."""
        folded = []
        results = []
        inputs = []
        is_assumed = False
        seen = set()
        pending = list(reversed(sources))
        while pending:
            place = pending.pop()
            if (place.id, place.at) in seen:
                continue
            seen.add((place.id, place.at))

            result = self._findings.result(place)
            if result is None:
                inputs.append(place.id)
            elif not self._is_folded(result):
                results.append(result)
            else:
                folded.append(result)
                if term := self.sole_term(result):
                    is_assumed |= term.assumed
                    pending += reversed(term.sources)
        return Origin(folded, results, inputs, is_assumed)

    def _is_folded(self, result: Result) -> bool:
        if result.override or result.check or self._rules[result.id].solve or not has_figures(result):
            return False
        body = self._bare_body(result)
        if isinstance(body, Number | Constant):
            # If figures chose the constant, a reader needs to see them compared.
            return not any(map(compares_numbers, self.formulas(result).conditions))
        return isinstance(body, Symbol) and not self._findings.counts(result, body.name)

    def _bare_body(self, result: Result) -> Tree:
        return bare(self._rules[result.id].cases[result.case or 0].body)
