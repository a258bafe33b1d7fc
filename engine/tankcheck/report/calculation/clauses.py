"""Each rule as the full report shows it: once, worked at its worst place, with a table of the others."""

from collections import defaultdict
from typing import NamedTuple

from ...audit import UNMET, UNSETTLED, Findings, Place, Result, Term
from ...plan import Rule
from ..overview.figures import Display
from ..overview.groups import ResultGroup, grouped
from .formula import Formula, symbol_formula
from .workings import TermSource, Working, WorkingRow, Workings

_MOST_COLUMNS = 6


class Clause(NamedTuple):
    """One rule at all the places where it applies. Templates read it, so its names are released."""

    rule: Rule
    symbol: Formula | None
    lead: Result
    """The result whose status heads the clause."""
    workings: tuple[Working, ...]
    """One for each case that is taken and each place that is overridden, worst first."""
    unsettled: tuple[ResultGroup, ...]
    unsettled_anchors: tuple[str, ...]
    """The anchors of the places that have no working, so that links to them still land."""
    cites: tuple[str, ...]
    """The ids of interpretations."""
    failing: bool

    @property
    def citation(self) -> str:
        rule = self.rule
        sentences = [f"{rule.code}, {self.lead.clause}", f"Basis: {self.lead.basis}"]
        if rule.layer != rule.code:
            sentences.append(f"Formula from {rule.layer}")
        if rule.amended_by:
            sentences.append(f"Amended by {', '.join(rule.amended_by)}")
        if self.lead.borrowed:
            sentences.append(f"Borrowed from {self.lead.borrowed}")
        if rule.checked and self.lead.basis == "text":
            sentences.append(f"Checked by {rule.checked}")
        if rule.is_si_form:
            sentences.append("SI form")
        if rule.empirical and rule.symbols:
            sentences.append("Empirical: it holds only in the units shown")
        return ". ".join(sentences) + "."


class Clauses:
    """Makes the clauses of one audit. Each symbol in them links to the result or the input that it comes from."""

    def __init__(self, findings: Findings, display: Display | None = None) -> None:
        self._findings = findings
        self._workings = Workings(findings, display)
        self._given_paths = {value.path for value in findings.record.input_values}
        self._worst_severity_at: dict[str | None, float] = {}
        for result in findings.record.results:
            worst_so_far = self._worst_severity_at.get(result.at, result.severity)
            self._worst_severity_at[result.at] = max(result.severity, worst_so_far)

    def by_subject(self) -> dict[str, list[Clause]]:
        """A clause for every rule that applies, under the heading of the rule's file."""
        clauses: dict[str, list[Clause]] = {}
        for rule_id, results in self._findings.applying.items():
            rule = self._findings.plan.rules[rule_id]
            clauses.setdefault(rule.heading, []).append(self.clause(rule, results))
        return clauses

    def clause(self, rule: Rule, results: list[Result]) -> Clause:
        workings = [self._working(rule, same_case) for same_case in _by_case(results)]
        workings.sort(key=lambda working: -working.result.severity)
        unsettled = [result for result in results if result.status in UNSETTLED]
        # Where one place is unsettled, the rule as a whole must not be headed by a pass.
        has_failed = bool(workings) and workings[0].result.status in UNMET
        return Clause(
            rule=rule,
            symbol=symbol_formula(rule.symbol) if rule.symbol else None,
            lead=unsettled[0] if unsettled and not has_failed else workings[0].result,
            workings=tuple(workings),
            unsettled=tuple(grouped(unsettled)),
            unsettled_anchors=tuple(
                self._anchor(result) for result in unsettled if result.at and result.demand is None
            ),
            cites=self._workings.cited_interpretations(rule, results),
            failing=any(result.status in UNMET for result in results),
        )

    def _working(self, rule: Rule, results: list[Result]) -> Working:
        """One case, worked at its worst place. Between equals, that is where any other check is worst."""

        def source_of(term: Term) -> TermSource:
            return TermSource(self._workings.symbols.description(rule, term), self._link(term))

        worst = max(results, key=lambda result: (result.closeness, self._worst_severity_at[result.at]))
        working = self._workings.working(worst, source_of)
        if len(results) == 1:
            return working._replace(anchor=self._anchor(worst) if worst.at else "")

        worst_first = sorted(results, key=lambda result: result.closeness, reverse=True)
        columns = self._workings.columns(worst_first, _MOST_COLUMNS)
        rows = tuple(
            WorkingRow(result, self._anchor(result), cells)
            for result, cells in zip(worst_first, columns.rows, strict=True)
        )
        return working._replace(headings=columns.headings, rows=rows)

    def _anchor(self, result: Result | Place) -> str:
        if result.at is None:
            return result.id
        return f"{result.id}--{self._findings.number(result)}"

    def _link(self, term: Term) -> str:
        """The anchor of a term's source. It is empty if the report does not show that source."""
        if not term.sources:
            return ""
        source = term.sources[0]
        result = self._findings.result(source)
        if result is None:
            if source.id in self._given_paths:
                return f"input-{source.id}"
            return "assumptions" if term.assumed else ""
        if result.status == "not-applicable":
            return ""
        return source.id if len(term.sources) > 1 else self._anchor(source)


def _by_case(results: list[Result]) -> list[list[Result]]:
    """The results that have figures, grouped by the case that they take. An overridden one stands alone."""
    groups = defaultdict(list)
    for result in results:
        if result.status not in UNSETTLED or result.demand is not None:
            overridden_place = result.at if result.override else None
            groups[result.case, overridden_place].append(result)
    return list(groups.values())
