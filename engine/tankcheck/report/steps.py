"""The standard report's calculation: numbered steps, in which each symbol says where its value comes from."""

import functools
from typing import NamedTuple

from ..audit.findings import Findings
from ..audit.record import UNSETTLED, Result, Term
from ..plan import Rule
from ..plan.tree import Symbol, names_in
from .chains import MOST_ROWS, Chains, Link, workable
from .figures import Display
from .places import brief, left_out, ranges
from .summary import Group, grouped
from .typeset import Formula
from .workings import Meaning, Working, Workings

_MOST_CHECKED = 12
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
    """None for a check that could not be made anywhere."""
    renames: bool
    """Its formula is one symbol, so the words under it say more than the formula would."""
    repeats: int | None
    """The earlier step that shows its formula."""
    headings: tuple[Formula, ...]
    rows: tuple[PlaceRow, ...]
    more: str
    unsettled: tuple[Group, ...]
    cites: tuple[str, ...]
    folded: tuple[Result, ...]
    """The steps that were folded into it, but for those that an earlier step opens."""
    failing: bool

    @property
    def citation(self) -> str:
        result, rule = self.result, self.rule
        parts = [f"{result.code} {result.clause}", f"as step {self.repeats}" if self.repeats else result.basis]
        parts += ["uses an unconfirmed value"] * (
            result.check and result.rests_on_unconfirmed and result.basis != "unconfirmed"
        )
        parts += [f"borrowed from {result.borrowed}"] if result.borrowed else []
        parts += [f"formula from {rule.layer}"] if rule.layer.partition(":")[0] != rule.code.partition(":")[0] else []
        parts += [f"amended by {', '.join(rule.amended_by)}"] if rule.amended_by else []
        parts += ["checked against a licensed copy"] if rule.checked else []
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
        self._anchored: set[str] = set()
        self._first: dict[tuple[str, int | None], int] = {}
        self.sections = {title: [self._step(link) for link in links] for title, links in self.chains.sections.items()}

    @functools.cached_property
    def _checked_in(self) -> dict[str, Link]:
        links = (link for section in self.chains.sections.values() for link in section)
        return {link.rows[0][0].id: link for link in links if link.rows[0][0].check}

    def number_of(self, name: str) -> int | None:
        """The step at which a check is worked."""
        return self._checked_in[name].number if name in self._checked_in else None

    def _numbers(self, results: list[Result]) -> list[int]:
        links = (self._checked_in.get(each.id) or self.chains.link_of.get((each.id, each.at)) for each in results)
        return sorted({link.number for link in links if link})

    def _source(self, rule: Rule, terms: list[Term], number: int) -> tuple[str, str]:
        """Where a symbol's value comes from, at any place of a step, and the anchor that leads there."""
        binding, origins = rule.symbols[terms[0].symbol], [self.chains.origin(term) for term in terms]
        if not any(term.sources for term in terms):
            return self.workings.meaning(rule, terms[0]), ""
        folded = [each for origin in origins for each in origin.folded]
        results = [each for origin in origins for each in origin.results]
        inputs = [path for origin in origins for path in origin.inputs]
        self.cited.update(inputs)
        inner = [(each, term) for each in folded if (term := self.chains.body_term(each))]
        bindings = [binding, *(self.plan.rules[each.id].symbols[term.symbol] for each, term in inner)]
        ways = [way for way in dict.fromkeys(map(self.workings.gathering, bindings)) if way]
        numbers = self._numbers(results)
        steps = f"step {ranges(numbers)}" if numbers else "see the full report" if results else ""
        # What is folded and leads no further is a constant of its clause.
        leading = {
            each.id for each, term in inner if term.sources or self.plan.rules[each.id].symbols[term.symbol].wording
        }
        ends = [each for each in folded if each.id not in leading]
        clauses = dict.fromkeys(f"{each.code} {each.clause}" for each in ends)
        named = ", ".join(filter(None, [steps, brief(inputs), *clauses])) or "there are none"
        assumed = any(term.assumed for term in terms) or any(origin.assumed for origin in origins)
        if any(term.more_sources for term in (*terms, *(term for _, term in inner))):
            named += ", and more that only the full report lists"
        words = ": ".join([*ways, named])
        if assumed:
            # A default is either a figure of its own, or some other value that stands in for the input.
            words = f"assumed to be {words}" if results or not self._given.isdisjoint(inputs) else f"{words}, assumed"
        first = self.findings.result(terms[0].sources[0]) if terms[0].sources else None
        title = first.title if first else self.plan.nodes[binding.source].title
        in_sight = numbers and not folded and 0 < number - numbers[0] <= _IN_SIGHT
        return f"({words})" if in_sight else f"{title} ({words})", f"step-{numbers[0]}" if numbers else ""

    def _working(self, rule: Rule, results: list[Result], number: int) -> Working:
        lead = results[0]
        by_symbol: dict[str, list[Term]] = {}
        for term in (term for result in results for term in self.chains.terms(result)):
            by_symbol.setdefault(term.symbol, []).append(term)

        def source(term: Term) -> tuple[str, str]:
            terms = by_symbol.get(term.symbol)
            return self._source(rule, terms, number) if terms else (self.workings.meaning(rule, term), "")

        def needless(meaning: Meaning) -> bool:
            """A condition such as `roof == "dome"` says all that there is to say of its word."""
            name = meaning.symbol.tree.name if isinstance(meaning.symbol.tree, Symbol) else ""
            word = name in by_symbol and isinstance(by_symbol[name][0].value, str)
            return word and not meaning.link and name not in names_in(work.formula.tree)

        work = self.workings.working(lead, source, self.chains.conditions(lead))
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

    def _check_rows(self, lead: Result) -> list[list[Result]]:
        """All the places of a check, the governing one first and then worst first."""
        rows: dict[tuple[object, ...], list[Result]] = {}
        others = (each for each in self.chains.applying[lead.id] if each is not lead and workable(each))
        for result in (lead, *sorted(others, key=lambda each: each.closeness, reverse=True)):
            rows.setdefault((*self.chains.figures(result), result.advisory), []).append(result)
        return list(rows.values())

    def _step(self, link: Link) -> Step:
        # Of several terms of a sum, the largest shows most; a zero shows nothing.
        lead = max((row[0] for row in link.rows[:MOST_ROWS]), key=lambda each: abs(each.value or 0))
        rule, worked = self.plan.rules[lead.id], workable(lead)
        rows, most = (self._check_rows(lead), _MOST_CHECKED) if lead.check else (link.rows, MOST_ROWS)
        rest = [result for row in rows[most:] for result in row]
        leads = [lead, *(row[0] for row in link.rows[:MOST_ROWS])]
        everywhere = self.chains.applying[rule.id] if lead.check else []
        folded = (
            each for term in (self.chains.terms(lead) if worked else ()) for each in self.chains.origin(term).folded
        )
        anchor = "" if rule.id in self._anchored else rule.id
        self._anchored.add(rule.id)
        work = self._working(rule, leads, link.number) if worked else None
        first = self._first.setdefault((rule.id, lead.case), link.number) if work and work.substitution else link.number
        return Step(
            link.number,
            rule,
            lead,
            anchor,
            brief(each.at for row in rows if row[0] is lead for each in row) if worked else "",
            Formula(Symbol(rule.symbol)) if rule.symbol and not rule.check else None,
            work,
            worked and not lead.check and not rule.solve and bool(self.chains.body_term(lead)),
            first if first != link.number else None,
            *self._table(rows[:most] if lead.check else sorted(rows[:most], key=self._position)),
            left_out(len(rest), rest if lead.check else ()),
            tuple(grouped(each for each in everywhere if each.status in UNSETTLED)),
            self.workings.cites(rule, everywhere or [lead]),
            tuple(
                each
                for each in {each.id: each for each in folded}.values()
                if self._opened.setdefault((each.id, each.case), link.number) == link.number
            ),
            any(each.status in ("fail", "waived") for each in everywhere),
        )

    def unfolded(self, result: Result) -> tuple[Rule, Working]:
        """A folded step, as the full report works it."""
        return self.plan.rules[result.id], self.workings.working(result)
