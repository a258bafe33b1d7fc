"""Chooses the steps of the standard report: each check at its governing place, after the quantities that lead to it."""

import functools
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..audit.findings import Findings
from ..audit.record import Place, Result, Term
from ..plan.tree import Constant, Infix, Number, Symbol, Tree, bare, names_in, walk

MOST_ROWS = 36
_MOST_REPEATS = 12
"""A rule that reads its own value at the previous item could otherwise take a step for each of thousands."""
_MOST_EXCLUDED = 2

At = tuple[str, str | None]


@dataclass
class Link:
    """One case of a rule, worked at one place and tabulated at any others that are needed with it."""

    rows: list[list[Result]]
    """Results with the same figures share a row."""
    number: int = 0


class Origin(NamedTuple):
    """Where a term's value comes from, once the steps that only rename or pick a value are folded away."""

    folded: list[Result]
    results: list[Result]
    inputs: list[str]
    assumed: bool


def workable(result: Result) -> bool:
    """Whether there are figures to show. A borrowed rule that is missed is out of range, but has them."""
    settled = result.status in ("ok", "pass", "fail", "waived")
    return (settled or result.demand is not None) and (result.case is not None or bool(result.override))


def _compares_numbers(tree: Tree) -> bool:
    return any(isinstance(node, Infix) and node.operator in ("<", "<=", ">", ">=") for node in walk(tree))


class Chains:
    def __init__(self, findings: Findings) -> None:
        self.findings, self.rules = findings, findings.plan.rules
        self.link_of: dict[At, Link] = {}
        self.sections: dict[str, list[Link]] = {}
        self._alike: dict[tuple[object, ...], tuple[Link, list[Result]]] = {}
        self._names: dict[tuple[str, int | None, bool], set[str]] = {}
        self._repeats = Counter[str]()
        self._origins: dict[tuple[Place, ...], Origin] = {}
        self.applying: dict[str, list[Result]] = {}
        for result in findings.record.results:
            if result.status != "not-applicable":
                self.applying.setdefault(result.id, []).append(result)
        self._work()

    def conditions(self, result: Result) -> tuple[Tree | None, list[Tree]]:
        """Why this case was taken: its own condition or, where figures decided it, those that did not hold."""
        rule = self.rules[result.id]
        if (when := rule.cases[result.case or 0].when) or result.override:
            return when, []
        others = [case.when for case in rule.cases if case.when and _compares_numbers(case.when)]
        return None, others if len(others) <= _MOST_EXCLUDED else []

    def trees(self, result: Result) -> list[Tree]:
        when, excluded = self.conditions(result)
        return [self.rules[result.id].cases[result.case or 0].body, *([when] if when else excluded)]

    def terms(self, result: Result) -> list[Term]:
        if (case := (result.id, result.case, bool(result.override))) not in self._names:
            self._names[case] = {name for tree in self.trees(result) for name in names_in(tree)}
        return [term for term in result.terms if term.symbol in self._names[case] and term.value is not None]

    def body_term(self, result: Result) -> Term | None:
        """The one term that a result is, if its formula does nothing else."""
        body = bare(self.rules[result.id].cases[result.case or 0].body)
        return (
            next((term for term in result.terms if term.symbol == body.name), None)
            if isinstance(body, Symbol)
            else None
        )

    def _folds(self, result: Result) -> bool:
        if result.override or result.check or self.rules[result.id].solve or not workable(result):
            return False
        body = bare(self.rules[result.id].cases[result.case or 0].body)
        if isinstance(body, Number | Constant):
            return not any(map(_compares_numbers, self.trees(result)[1:]))
        return isinstance(body, Symbol)

    def origin(self, term: Term) -> Origin:
        if (origin := self._origins.get(term.sources)) is None:
            origin, pending, seen = Origin([], [], [], False), list(reversed(term.sources)), set()
            while pending:
                if (place := pending.pop()) in seen:
                    continue
                seen.add(place)
                if (result := self.findings.result(place)) is None:
                    origin.inputs.append(place.id)
                elif not self._folds(result):
                    origin.results.append(result)
                else:
                    origin.folded.append(result)
                    if inner := self.body_term(result):
                        origin = origin._replace(assumed=origin.assumed or inner.assumed)
                        pending += reversed(inner.sources)
            self._origins[term.sources] = origin
        return origin

    def figures(self, result: Result) -> tuple[object, ...]:
        """What two places must share for one working to serve both."""
        values = tuple(term.value for term in self.terms(result))
        return result.id, result.case, values, result.value, result.status, result.override, result.waiver, result.flips

    def _visit(self, results: Iterable[Result], section: list[Link]) -> None:
        links: dict[tuple[str, int | None, str | None], Link] = {}
        for result in results:
            if (result.id, result.at) in self.link_of or not workable(result):
                continue
            if (figures := self.figures(result)) not in self._alike:
                if self._repeats[result.id] >= _MOST_REPEATS:
                    continue
                link = links.setdefault((result.id, result.case, result.at if result.override else None), Link([]))
                link.rows.append([])
                self._alike[figures] = link, link.rows[-1]
            self.link_of[result.id, result.at], row = self._alike[figures]
            row.append(result)
        for (name, _, _), link in links.items():
            self._repeats[name] += 1
            needed: dict[str, list[Result]] = {}
            for row in link.rows[:MOST_ROWS]:
                for source in (each for term in self.terms(row[0]) for each in self.origin(term).results):
                    needed.setdefault(source.id, []).append(source)
            for sources in needed.values():
                # A check is worked under its own subject, at its own governing place.
                self._visit((source for source in sources if not source.check), section)
            section.append(link)

    def governing(self, name: str) -> Result:
        results = self.applying[name]
        if results[0].check:
            return max(
                results, key=lambda each: (workable(each), each.status == "fail", not each.advisory, each.closeness)
            )
        return max(results, key=lambda each: (workable(each), self._severities.get(each.at, -1.0)))

    @functools.cached_property
    def _severities(self) -> dict[str | None, float]:
        checks = sorted((each for each in self.findings.record.results if each.check), key=lambda each: each.severity)
        return {check.at: check.severity for check in checks}

    def _ends(self) -> list[Result]:
        """Values that are results in their own right: headlines, overrides, tables' columns, what no rule reads."""
        record, plan = self.findings.record, self.findings.plan
        read = {need for node in plan.nodes.values() for need in node.needs}
        read.update(name for chart in plan.charts for each in chart.series for name in (each.x, each.y, each.least))
        columns = {name for table in self.findings.tables for name in table.columns}
        answers = (self.findings.result(Place(id=each.id, at=each.at)) for each in record.headlines)
        ends = [
            *(each for each in answers if each and not each.check),
            *(each for each in record.results if each.override),
        ]
        for name in self.applying:
            rule = self.rules[name]
            wanted = name in columns or (name not in read and rule.selected)
            if wanted and not rule.check and rule.type not in ("flag", "text"):
                end = Place(id=name, at=self.governing(name).at)
                ends += self.origin(Term(symbol="", value=None, unit="", sources=(end,))).results
        return ends

    def _work(self) -> None:
        record = self.findings.record
        titles = {subject.subject: subject.title for subject in record.subjects}
        checks = [self.governing(name) for name in self.applying if self.rules[name].check]
        roots: dict[str, list[Result]] = {title: [] for title in titles.values()}
        home: dict[tuple[str, str], str] = {}
        for result in (*checks, *self._ends()):
            rule = self.rules[result.id]
            # A value goes with the checks of its own file.
            title = titles.get(result.subject) or home.get((rule.code, rule.heading), rule.heading)
            home.setdefault((rule.code, rule.heading), title)
            roots.setdefault(title, []).append(result)
        wanted = {(each.id, each.at) for each in record.headlines}
        for title, results in roots.items():
            section: list[Link] = []
            for result in results:
                if result.check and not workable(result):
                    self.link_of[result.id, result.at] = link = Link([[result]])
                    section.append(link)
                elif (
                    result.check or result.override or (result.id, result.at) in wanted or not self._repeats[result.id]
                ):
                    self._repeats[result.id] = min(self._repeats[result.id], _MOST_REPEATS - 1)
                    self._visit([result], section)
            if section:
                self.sections[title] = section
        for number, link in enumerate((link for section in self.sections.values() for link in section), 1):
            link.number = number
