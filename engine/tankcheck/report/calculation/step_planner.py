"""Chooses the steps of the standard report: each check at its governing place, after the quantities that lead to it."""

import functools
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ...audit.findings import Findings
from ...audit.record import Place, Result, Term
from ...plan.tree import Constant, Number, Symbol, Tree, bare, compares_numbers, names_in
from .shown_formulas import ShownFormulas

MOST_ROWS, MOST_CHECKED = 36, 12
_MOST_REPEATS = 12
"""A rule that reads its own value at the previous item could otherwise take a step for each of thousands."""
_MOST_EXCLUDED = 2
_ELSEWHERE = "Formulas that only other places use"

At = tuple[str, str | None]


@dataclass
class Link:
    """One case of a rule, worked at one place and tabulated at any others that are needed with it."""

    rows: list[list[Result]]
    """Results with the same figures share a row."""
    parts: ShownFormulas | None
    """For a result that has no figures, the condition that stopped it, if figures decided that."""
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


def terms_in(result: Result, parts: ShownFormulas) -> list[Term]:
    return [term for term in result.terms if term.symbol in parts.names and term.value is not None]


class Chains:
    def __init__(self, findings: Findings) -> None:
        self.findings, self.rules = findings, findings.plan.rules
        self.link_of: dict[At, Link] = {}
        self.sections: dict[str, list[Link]] = {}
        self.applying = findings.applying
        self._alike: dict[tuple[object, ...], tuple[Link, list[Result]]] = {}
        self._repeats = Counter[str]()
        self._origins: dict[tuple[Place, ...], Origin] = {}
        self._of_case = functools.cache(self._parts_of_case)
        self._work()

    def _parts_of_case(self, name: str, index: int, overridden: bool) -> ShownFormulas:
        cases = self.rules[name].cases
        body, when = cases[index].body, cases[index].when
        if when or overridden:
            return ShownFormulas(body, when)
        others = tuple(case.when for case in cases if case.when and compares_numbers(case.when))
        # For a word, the conditions are all that there is to show.
        return ShownFormulas(
            body, None, others if isinstance(bare(body), Constant) or len(others) <= _MOST_EXCLUDED else ()
        )

    def parts(self, result: Result) -> ShownFormulas:
        """A result's formula, with its own condition or, where figures decided it, those that did not hold."""
        return self._of_case(result.id, result.case or 0, bool(result.override))

    def terms(self, result: Result) -> list[Term]:
        return terms_in(result, self.parts(result))

    def _body(self, result: Result) -> Tree:
        return self.rules[result.id].cases[result.case or 0].body

    def body_term(self, result: Result) -> Term | None:
        """The one term that a result is, if its formula does nothing else."""
        if not isinstance(body := bare(self._body(result)), Symbol):
            return None
        return next((term for term in result.terms if term.symbol == body.name), None)

    def _folds(self, result: Result) -> bool:
        if result.override or result.check or self.rules[result.id].solve or not workable(result):
            return False
        if isinstance(body := bare(self._body(result)), Number | Constant):
            return not any(map(compares_numbers, self.parts(result).trees[1:]))
        return isinstance(body, Symbol) and not self.findings.counts(result, body.name)

    def origin(self, sources: tuple[Place, ...]) -> Origin:
        if (origin := self._origins.get(sources)) is None:
            origin, pending, seen = Origin([], [], [], False), list(reversed(sources)), set()
            while pending:
                if (at := ((place := pending.pop()).id, place.at)) in seen:
                    continue
                seen.add(at)
                if (result := self.findings.result(place)) is None:
                    origin.inputs.append(place.id)
                elif not self._folds(result):
                    origin.results.append(result)
                else:
                    origin.folded.append(result)
                    if inner := self.body_term(result):
                        origin = origin._replace(assumed=origin.assumed or inner.assumed)
                        pending += reversed(inner.sources)
            self._origins[sources] = origin
        return origin

    def figures(self, result: Result) -> tuple[object, ...]:
        """What two places must share for one working to serve both."""
        values = tuple(term.value for term in self.terms(result))
        return result.id, result.case, values, result.value, result.status, result.override, result.waiver, result.flips

    def check_rows(self, lead: Result) -> list[list[Result]]:
        """All the places of a check, the governing one first and then worst first."""
        rows: dict[tuple[object, ...], list[Result]] = {}
        others = (each for each in self.applying[lead.id] if each is not lead and workable(each))
        for result in (lead, *sorted(others, key=lambda each: each.closeness, reverse=True)):
            rows.setdefault((*self.figures(result), result.advisory), []).append(result)
        return list(rows.values())

    def _needs(self, result: Result, parts: ShownFormulas) -> Iterator[Result]:
        """The values that these parts of a result read. A check is worked under its own subject, not here."""
        for term in terms_in(result, parts):
            yield from (each for each in self.origin(term.sources).results if not each.check)
            yield from self.findings.counts(result, term.symbol)

    def _visit_needs(self, results: Iterable[Result], parts: ShownFormulas, section: list[Link]) -> None:
        needed: dict[str, list[Result]] = {}
        for source in (source for result in results for source in self._needs(result, parts)):
            needed.setdefault(source.id, []).append(source)
        for sources in needed.values():
            self._visit(sources, section)

    def _provisos(self, result: Result, parts: ShownFormulas) -> tuple[Tree, ...]:
        """The conditions of a rule's use that rest on a figure which no step has shown."""
        rule = self.rules[result.id]
        others = (term for term in result.terms if term.symbol not in parts.names and isinstance(term.value, float))
        new = {
            term.symbol
            for term in others
            if any(not self._repeats[each.id] for each in self.origin(term.sources).results)
        }
        guards = (guard.when for guard in (*rule.applies, *rule.valid)) if new and not result.override else ()
        return tuple(tree for tree in guards if not new.isdisjoint(names_in(tree)))

    def _visit(self, results: Iterable[Result], section: list[Link]) -> None:
        links: dict[tuple[str, int | None, str | None], Link] = {}
        for result in results:
            if (result.id, result.at) in self.link_of or not workable(result):
                continue
            if (figures := self.figures(result)) not in self._alike:
                if self._repeats[result.id] >= _MOST_REPEATS:
                    continue
                link = links.setdefault(
                    (result.id, result.case, result.at if result.override else None), Link([], None)
                )
                link.rows.append([])
                self._alike[figures] = link, link.rows[-1]
            self.link_of[result.id, result.at], row = self._alike[figures]
            row.append(result)
        for (name, _, _), link in links.items():
            self._repeats[name] += 1
            leads = [row[0] for row in link.rows[:MOST_ROWS]]
            link.parts = parts = self.parts(leads[0])
            self._visit_needs(leads, parts, section)
            if provisos := self._provisos(leads[0], parts):
                link.parts = ShownFormulas(parts.body, parts.condition, parts.excluded, provisos)
                self._visit_needs(leads, link.parts, section)
            section.append(link)

    def _obstacle(self, result: Result) -> ShownFormulas | None:
        """The comparison of a rule's own that left it without a result."""
        condition = self.findings.stopping_comparison(result)
        return None if condition is None else ShownFormulas(condition)

    def _visit_stopped(self, result: Result, section: list[Link]) -> None:
        """A result with no figures, after what stopped it: a comparison of its own, or a value that it reads."""
        if parts := self._obstacle(result):
            self._visit_needs([result], parts, section)
        elif cause := self._cause(result):
            self._visit_stopped(cause, section)
        if (parts or result.check) and (result.id, result.at) not in self.link_of:
            self.link_of[result.id, result.at] = link = Link([[result]], parts)
            section.append(link)

    def _cause(self, result: Result) -> Result | None:
        """The value whose being out of range reaches this result."""
        places = (place for term in result.terms for place in term.sources if place.id != result.id)
        sources = filter(None, map(self.findings.result, places))
        same = (each for each in sources if each.status == "out-of-range" and each.reason == result.reason)
        return next((each for each in same if not each.check), None)

    def _exempt(self) -> Iterator[Result]:
        """The checks of a demand that apply nowhere because of a computed figure, each at one such place."""
        idle: dict[tuple[str, str], Result] = {}
        for result in self.findings.record.results:
            if result.check and result.judged and result.id not in self.applying:
                idle.setdefault((result.id, result.reason), result)
        for result in idle.values():
            condition = self.findings.exemption(result)
            if condition is not None:
                traced = self.findings.with_terms(result)
                # A figure that only renames an input has no step to show.
                if any(not each.text for each in self._needs(traced, ShownFormulas(condition))):
                    yield traced

    def _visit_elsewhere(self, checks: list[Result], section: list[Link]) -> None:
        """Works once each formula that a check's other places use, and its governing place does not."""
        others = (row[0] for check in checks for row in self.check_rows(check)[1:MOST_CHECKED])
        # The first item is taken first, since a later one may need all those before it.
        pending, seen = sorted(others, key=self.findings.number, reverse=True), set()
        while pending:
            if (at := ((result := pending.pop()).id, result.at)) not in seen and at not in self.link_of:
                seen.add(at)
                if not (result.check or self._repeats[result.id] or result.text):
                    self._visit([result], section)
                elif workable(result):
                    pending += self._needs(result, self.parts(result))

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
                ends += self.origin((Place(id=name, at=self.governing(name).at),)).results
        return ends

    def _work(self) -> None:
        record = self.findings.record
        titles = {subject.subject: subject.title for subject in record.subjects}
        checks = [self.governing(name) for name in self.applying if self.rules[name].check]
        roots: dict[str, list[Result]] = {title: [] for title in titles.values()}
        home: dict[tuple[str, str], str] = {}
        for result in (*checks, *self._exempt(), *self._ends()):
            rule = self.rules[result.id]
            # A value goes with the checks of its own file.
            title = titles.get(result.subject) or home.get((rule.code, rule.heading), rule.heading)
            home.setdefault((rule.code, rule.heading), title)
            roots.setdefault(title, []).append(result)
        wanted = {(each.id, each.at) for each in record.headlines}
        for title, results in roots.items():
            section = self.sections.setdefault(title, [])
            for result in results:
                if result.check and not workable(result):
                    self._visit_stopped(result, section)
                elif (
                    result.check or result.override or (result.id, result.at) in wanted or not self._repeats[result.id]
                ):
                    self._repeats[result.id] = min(self._repeats[result.id], _MOST_REPEATS - 1)
                    self._visit([result], section)
        self._visit_elsewhere(list(filter(workable, checks)), self.sections.setdefault(_ELSEWHERE, []))
        self.sections = {title: section for title, section in self.sections.items() if section}
        for number, link in enumerate((link for section in self.sections.values() for link in section), 1):
            link.number = number
