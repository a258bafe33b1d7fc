"""Each rule as the full report shows it: once, worked at its worst place, with a table of the others."""

from typing import NamedTuple

from ...audit.findings import Findings
from ...audit.record import UNMET, UNSETTLED, Place, Result, Term
from ...plan import Rule
from ...plan.tree import Symbol
from ..overview.figures import Display
from ..overview.summary import ResultGroup, grouped
from .typeset import Formula
from .workings import PlaceRow, Working, Workings

_MOST_COLUMNS = 6


class Clause(NamedTuple):
    rule: Rule
    symbol: Formula | None
    lead: Result
    workings: tuple[Working, ...]
    unsettled: tuple[ResultGroup, ...]
    unsettled_anchors: tuple[str, ...]
    cites: tuple[str, ...]
    failing: bool

    @property
    def citation(self) -> str:
        rule = self.rule
        parts = [f"{rule.code}, {self.lead.clause}", f"Basis: {self.lead.basis}"]
        parts += [f"Formula from {rule.layer}"] if rule.layer != rule.code else []
        parts += [f"Amended by {', '.join(rule.amended_by)}"] if rule.amended_by else []
        parts += [f"Borrowed from {self.lead.borrowed}"] if self.lead.borrowed else []
        parts += [f"Checked by {rule.checked}"] if rule.checked and self.lead.basis == "text" else []
        parts += ["SI form"] if rule.is_si_form else []
        parts += ["Empirical: it holds only in the units shown"] if rule.empirical and rule.symbols else []
        return ". ".join(parts) + "."


class Clauses:
    def __init__(self, findings: Findings, display: Display | None = None) -> None:
        self.findings, self.plan, self.workings = findings, findings.plan, Workings(findings, display)
        self.given = {value.path for value in findings.record.input_values}
        self.worst_at: dict[str | None, float] = {}
        for result in findings.record.results:
            self.worst_at[result.at] = max(result.severity, self.worst_at.get(result.at, result.severity))

    def anchor(self, result: Result | Place) -> str:
        return result.id if result.at is None else f"{result.id}--{self.findings.number(result)}"

    def link(self, term: Term) -> str:
        if not term.sources:
            return ""
        source = term.sources[0]
        if result := self.findings.result(source):
            applies = result.status != "not-applicable"
            return "" if not applies else source.id if term.sources[1:] else self.anchor(source)
        return f"input-{source.id}" if source.id in self.given else "assumptions" if term.assumed else ""

    def working(self, rule: Rule, results: list[Result]) -> Working:
        lead = max(results, key=lambda result: (result.closeness, self.worst_at[result.at]))
        work = self.workings.working(lead, lambda term: (self.workings.meaning(rule, term), self.link(term)))
        if len(results) == 1:
            return work._replace(anchor=self.anchor(lead) if lead.at else "")
        results = sorted(results, key=lambda result: result.closeness, reverse=True)
        headings, cells = self.workings.columns(results, _MOST_COLUMNS)
        rows = (PlaceRow(result, self.anchor(result), own) for result, own in zip(results, cells, strict=True))
        return work._replace(headings=headings, rows=tuple(rows))

    def clause(self, rule: Rule, results: list[Result]) -> Clause:
        cases: dict[tuple[int | None, str | None], list[Result]] = {}
        for result in results:
            if result.status not in UNSETTLED or result.demand is not None:
                cases.setdefault((result.case, result.at if result.override else None), []).append(result)
        workings = sorted((self.working(rule, each) for each in cases.values()), key=lambda each: -each.result.severity)
        unsettled = [result for result in results if result.status in UNSETTLED]
        # Where one place is unsettled, the rule as a whole must not be headed by a pass.
        failed = bool(workings) and workings[0].result.status in UNMET
        lead = workings[0].result if failed or not unsettled else unsettled[0]
        return Clause(
            rule,
            Formula(Symbol(rule.symbol)) if rule.symbol else None,
            lead,
            tuple(workings),
            tuple(grouped(unsettled)),
            tuple(self.anchor(result) for result in unsettled if result.at and result.demand is None),
            self.workings.cites(rule, results),
            any(result.status in UNMET for result in results),
        )

    def by_subject(self) -> dict[str, list[Clause]]:
        subjects: dict[str, list[Clause]] = {}
        for name, results in self.findings.applying.items():
            rule = self.plan.rules[name]
            subjects.setdefault(rule.heading, []).append(self.clause(rule, results))
        return subjects
