"""The standard report's calculation: numbered steps, in which each symbol says where its value comes from."""

import functools
from collections.abc import Iterable
from typing import NamedTuple

from ...audit.findings import Findings
from ...audit.record import UNMET, UNSETTLED, Place, Result, Term
from ...plan import Rule
from ...plan.tree import Symbol, names_in
from ..overview.figures import Display
from ..overview.places import brief, left_out, ranges
from ..overview.summary import ResultGroup, grouped
from .chains import MOST_CHECKED, MOST_ROWS, Chains, Link, terms_in, workable
from .typeset import Formula
from .workings import Meaning, Parts, Working, Workings

_MOST_COLUMNS = 7
_IN_SIGHT = 5
"""A step no further back than this needs no title where it is cited."""


class PlaceRow(NamedTuple):
    places: str
    cells: tuple[str, ...]
    result: Result


class Step(NamedTuple):
    number: int
    rule: Rule
    result: Result
    anchor: str
    """The rule's id at its first step, which is where links to the rule lead."""
    places: str
    symbol: Formula | None
    work: Working | None
    stopped: bool
    """It has no result. Its `work`, if it has any, is then the condition of its use that does not hold."""
    renames: bool
    """Its formula is one symbol, so the words under it say more than the formula would."""
    repeats: int | None
    """The earlier step that shows its formula."""
    headings: tuple[Formula, ...]
    rows: tuple[PlaceRow, ...]
    more: str
    unsettled: tuple[ResultGroup, ...]
    cites: tuple[str, ...]
    folded: tuple[Result, ...]
    """The steps that were folded into it, but for those that an earlier step opens."""
    failing: bool

    @property
    def citation(self) -> str:
        result, rule = self.result, self.rule
        if result.status == "not-applicable":
            # As under "Not checked", only a rule that is applied has its basis cited.
            return f"{result.code} {result.clause}"
        parts = [f"{result.code} {result.clause}", f"as step {self.repeats}" if self.repeats else result.basis]
        parts += ["uses an unconfirmed value"] * (
            result.check and result.rests_on_unconfirmed and result.basis != "unconfirmed"
        )
        parts += [f"borrowed from {result.borrowed}"] if result.borrowed else []
        parts += [f"formula from {rule.layer}"] if rule.layer.partition(":")[0] != rule.code.partition(":")[0] else []
        parts += [f"amended by {', '.join(rule.amended_by)}"] if rule.amended_by else []
        parts += ["checked against a licensed copy"] if rule.checked and result.basis == "text" else []
        parts += ["SI form"] if rule.is_si_form else []
        parts += ["in these units only"] if rule.empirical and rule.symbols else []
        parts += ["the symbols' values are those before the search"] if rule.solve else []
        return "; ".join(parts)


class Calculation:
    def __init__(self, findings: Findings, display: Display) -> None:
        self.findings, self.plan, self.chains = findings, findings.plan, Chains(findings)
        self.workings = Workings(findings, display)
        self._given = {value.path for value in findings.record.input_values}
        self.cited: set[str] = set()
        """The inputs that a step names."""
        self._opened: dict[tuple[str, int | None], int] = {}
        self._anchored: dict[str, int] = {}
        self._first: dict[tuple[str, int | None], int] = {}
        self.sections = {title: [self._step(link) for link in links] for title, links in self.chains.sections.items()}

    @functools.cached_property
    def _checked_in(self) -> dict[str, Link]:
        links = (link for section in self.chains.sections.values() for link in section)
        return {link.rows[0][0].id: link for link in links if link.rows[0][0].check}

    def _numbers(self, results: Iterable[Result]) -> list[int]:
        links = (self._checked_in.get(each.id) or self.chains.link_of.get((each.id, each.at)) for each in results)
        return sorted({link.number for link in links if link})

    def steps_of(self, name: str, at: str | None) -> str:
        """The number of the step that gives a result. A check's is the same at every place."""
        place = Place(id=name, at=at)
        own = self.findings.result(place)
        numbers = self._numbers([own] if own else []) or self._numbers(self.chains.origin((place,)).results)
        return ranges(numbers) if numbers else ""

    def _picked(self, result: Result) -> str:
        """A folded constant: its clause, and the values that chose it."""
        rule = self.plan.rules[result.id]
        deciding = {name for case in rule.cases if case.when for name in names_in(case.when)}
        words = [
            f"{term.symbol} = {self.workings.shown(rule, term)}"
            for term in result.terms
            if term.symbol in deciding and term.value is not None
        ]
        return f"{result.code} {result.clause}{' where ' * bool(words)}{', '.join(words)}"

    def _named(self, terms: list[Term]) -> tuple[str, list[int]]:
        """The steps, inputs and clauses behind these values of one symbol, and the steps' numbers."""
        origins = [self.chains.origin(term.sources) for term in terms]
        results = [each for origin in origins for each in origin.results]
        inputs = [path for origin in origins for path in origin.inputs]
        self.cited.update(inputs)
        numbers = self._numbers(results)
        steps = f"step {ranges(numbers)}" if numbers else "see the full report" if results else ""
        clauses, more = [], any(term.more_sources for term in terms)
        for each in (each for origin in origins for each in origin.folded):
            inner = self.chains.body_term(each)
            more |= bool(inner and inner.more_sources)
            # What is folded and leads no further is a constant of its clause.
            if not (inner and (inner.sources or self.plan.rules[each.id].symbols[inner.symbol].wording)):
                clauses.append(self._picked(each))
        named = ", ".join(filter(None, [steps, brief(inputs), *dict.fromkeys(clauses)])) or "there are none"
        return named + ", and more that only the full report lists" * more, numbers

    def _source(self, lead: Result, terms: list[Term], number: int) -> tuple[str, str]:
        """Where a symbol's value comes from, at the worked place and at the rest, and the anchor that leads there."""
        rule, term = self.plan.rules[lead.id], terms[0]
        if not any(each.sources for each in terms):
            return self.workings.meaning(rule, term), ""
        binding, origin = rule.symbols[term.symbol], self.chains.origin(term.sources)
        inner = ((each, self.chains.body_term(each)) for each in origin.folded)
        bindings = [binding, *(self.plan.rules[each.id].symbols[own.symbol] for each, own in inner if own)]
        named, numbers = self._named([term])
        words = ": ".join([*filter(None, dict.fromkeys(map(self.workings.gathering, bindings))), named])
        if term.assumed or origin.assumed:
            # A default is either a figure of its own, or some other value that stands in for the input.
            stands_in = origin.results or not self._given.isdisjoint(origin.inputs)
            words = f"assumed to be {words}" if stands_in else f"{words}, assumed"
        if counts := self._numbers(self.findings.counts(lead, term.symbol)):
            words += f"; how many items: step {ranges(counts)}"
        if terms[1:] and (everywhere := self._named(terms)[0]) != named:
            words += f"; for the table: {everywhere}"
        if any(each.basis == "unconfirmed" for each in origin.folded):
            words += "; unconfirmed"
        first = self.findings.result(term.sources[0]) if term.sources else None
        title = first.title if first else self.plan.nodes[binding.source].title
        in_sight = numbers and not origin.folded and 0 < number - numbers[0] <= _IN_SIGHT
        return f"({words})" if in_sight else f"{title} ({words})", f"step-{numbers[0]}" if numbers else ""

    def _working(self, lead: Result, link: Link, parts: Parts) -> Working:
        rule, others = self.plan.rules[lead.id], (row[0] for row in link.rows[:MOST_ROWS] if row[0] is not lead)
        elsewhere = [term for result in others for term in terms_in(result, parts)]

        def source(term: Term) -> tuple[str, str]:
            if term.value is None:
                return self.workings.meaning(rule, term), ""
            return self._source(lead, [term, *(each for each in elsewhere if each.symbol == term.symbol)], link.number)

        def needless(meaning: Meaning) -> bool:
            """A condition such as `roof == "dome"` says all that there is to say of its word."""
            tree = meaning.symbol.tree
            word = isinstance(tree, Symbol) and rule.symbols[tree.name].type == "text" and tree.name
            return bool(word) and not meaning.link and word not in names_in(parts.body)

        work = self.workings.working(lead, source, parts)
        kept = () if lead.override else (each for each in work.meanings if not needless(each))
        # The words beside a symbol are its link.
        return work._replace(meanings=tuple(each._replace(symbol=Formula(each.symbol.tree)) for each in kept))

    def _table(self, rows: list[list[Result]]) -> tuple[tuple[Formula, ...], tuple[PlaceRow, ...]]:
        if len(rows) < 2:
            return (), ()
        headings, cells = self.workings.columns([row[0] for row in rows], _MOST_COLUMNS)
        return headings, tuple(
            PlaceRow(brief(each.at for each in row), own, row[0]) for row, own in zip(rows, cells, strict=True)
        )

    def _position(self, row: list[Result]) -> int:
        return min(map(self.findings.number, row))

    def _everywhere(self, lead: Result) -> list[Result]:
        """The results that a step answers for: all of a check's, or those that do not apply for the same reason."""
        if lead.status == "not-applicable":
            return [each for each in self.findings.record.results if (each.id, each.reason) == (lead.id, lead.reason)]
        return self.findings.applying[lead.id] if lead.check else [lead]

    def _step(self, link: Link) -> Step:
        # Of several terms of a sum, the largest shows most; a zero shows nothing.
        lead = max((row[0] for row in link.rows[:MOST_ROWS]), key=lambda each: abs(each.value or 0))
        rule, worked, number = self.plan.rules[lead.id], workable(lead), link.number
        rows, most = (self.chains.check_rows(lead), MOST_CHECKED) if lead.check and worked else (link.rows, MOST_ROWS)
        headings, table = self._table(rows[:most] if lead.check else sorted(rows[:most], key=self._position))
        rest = [result for row in rows[most:] for result in row]
        everywhere = self._everywhere(lead)
        terms = terms_in(lead, link.parts) if link.parts else []
        folded = {each.id: each for term in terms for each in self.chains.origin(term.sources).folded}.values()
        work = self._working(lead, link, link.parts) if link.parts else None
        first = (
            self._first.setdefault((rule.id, lead.case), number) if worked and work and work.substitution else number
        )
        cites = (name for each in folded for name in self.workings.cites(self.plan.rules[each.id], [each]))
        return Step(
            number=number,
            rule=rule,
            result=lead,
            anchor=rule.id if self._anchored.setdefault(rule.id, number) == number else "",
            places=brief(each.at for row in rows if row[0] is lead for each in row) if work else "",
            symbol=Formula(Symbol(rule.symbol)) if rule.symbol and not rule.check else None,
            work=work,
            stopped=not worked,
            renames=worked and not lead.check and not rule.solve and bool(self.chains.body_term(lead)),
            repeats=first if first != number else None,
            headings=headings,
            rows=table,
            more=left_out(len(rest), rest if lead.check else ()),
            unsettled=tuple(grouped(each for each in everywhere if each.status in (*UNSETTLED, "not-applicable"))),
            cites=tuple(dict.fromkeys([*self.workings.cites(rule, everywhere), *cites])),
            folded=tuple(each for each in folded if self._opened.setdefault((each.id, each.case), number) == number),
            failing=any(each.status in UNMET for each in everywhere),
        )

    def unfolded(self, result: Result) -> tuple[Rule, Working]:
        """A folded step, as the full report works it."""
        return self.plan.rules[result.id], self.workings.working(result)
