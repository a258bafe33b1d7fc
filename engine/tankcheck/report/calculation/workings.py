"""One result worked as by hand: its formula, the numbers in it, its value, and what each symbol means."""

import functools
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from ...audit import Findings, Lookup, Result, Term
from ...plan import (
    PRESENCES,
    QUESTIONS,
    Call,
    Constant,
    Infix,
    Number,
    Rule,
    Symbol,
    Tree,
    bare,
    names_in,
    sides,
    walk,
    written,
)
from ..overview import figures
from ..overview.figures import Display
from .formula import Formula, ShownValue, symbol_formula, with_lookups_as_symbols
from .precision import display_for
from .shown_formulas import ShownFormulas, all_formulas
from .symbols import Meaning, SymbolDescriber, has_value

_PRESENCE_WORDS = {
    ("given", True): "given",
    ("given", False): "not given",
    ("applies", True): "applicable",
    ("applies", False): "not applicable",
}


class TermSource(NamedTuple):
    """What a term is and where it comes from, and the anchor that leads there, if any."""

    text: str
    link: str = ""


class WorkingRow(NamedTuple):
    """One place in the table under a working."""

    result: Result
    anchor: str
    cells: tuple[str, ...]


class PlaceColumns(NamedTuple):
    """The symbols whose values differ between places, and a row of those values for each place."""

    headings: tuple[Formula, ...]
    rows: list[tuple[str, ...]]


class Working(NamedTuple):
    """One case of a rule, worked at one place. Templates read it, so its names are released."""

    result: Result
    condition: Formula | None
    excluded: tuple[Formula, ...]
    """For a case with no condition of its own, the conditions that did not hold."""
    provisos: tuple[Formula, ...]
    """Conditions of the rule's use, which hold."""
    formula: Formula
    substitution: Formula | None
    """The formula with its numbers in it, unless that would add nothing."""
    value: str
    meanings: tuple[Meaning, ...]
    anchor: str = ""
    headings: tuple[Formula, ...] = ()
    rows: tuple[WorkingRow, ...] = ()
    """In the full report, every place that takes this case, if there are several."""

    @property
    def uniform(self) -> bool:
        """Whether a value is the same, and for the same reasons, at several places."""
        distinct = {(row.result.text or row.result.value, row.cells, row.result.overrides) for row in self.rows}
        return len(distinct) == 1 and not self.result.check

    @property
    def self_evident(self) -> bool:
        """Whether the formula is already the value, as it would be shown."""
        body = bare(self.formula.tree)
        if self.result.override or isinstance(body, Infix | Call):
            return False
        if isinstance(body, Constant):
            return True
        if isinstance(body, Number) and body.text != "pi" and self.value == figures.number(body.value, 12):
            return True
        return str(self.formula) == self.value

    @property
    def leads_to(self) -> str:
        """The sign before the value. An override, or a yes or no, is not equal to its formula."""
        return "→" if self.result.override or self.result.text in ("yes", "no") else "="


class Workings:
    """Makes the workings of one audit's results, for the reports, the app and `explain` alike."""

    def __init__(self, findings: Findings, display: Display | None = None) -> None:
        self._findings = findings
        self._plan = findings.plan
        self.display = display or display_for(findings.record, findings.plan.rules)
        self.symbols = SymbolDescriber(findings.plan, self.display)

    def working(
        self, result: Result, source_of: Callable[[Term], TermSource] | None = None, shown: ShownFormulas | None = None
    ) -> Working:
        """By default it shows every condition that chose the case, and its symbols have no links."""
        rule = self._plan.rules[result.id]
        shown = shown or all_formulas(rule, rule.cases[result.case or 0])
        source_of = source_of or functools.partial(self._unlinked_source, rule)
        lookups = self._findings.lookups(result, shown.trees)
        meanings = self._meanings(result, shown, lookups, source_of)

        links: dict[str, str] = {}
        for meaning in meanings:
            if meaning.symbol.links:
                links |= meaning.symbol.links
        return Working(
            result=result,
            condition=Formula(shown.condition, links=links) if shown.condition else None,
            excluded=tuple(Formula(tree, links=links) for tree in shown.excluded),
            provisos=tuple(Formula(tree, links=links) for tree in shown.provisos),
            formula=Formula(shown.body, links=links),
            substitution=self._substitution(result, shown.body, lookups),
            value=self._result_text(rule, result),
            meanings=tuple(meanings),
        )

    def columns(self, results: Sequence[Result], most: int) -> PlaceColumns:
        """At most so many of the symbols in the first result's formula: those that differ between the results."""
        rule = self._plan.rules[results[0].id]
        if rule.solve:
            return PlaceColumns((), [() for _ in results])

        body = rule.cases[results[0].case or 0].body
        # A symbol that is a whole side of the formula is in the outcome already.
        whole_sides = {side.name for side in _bare_sides(body) if isinstance(side, Symbol)}
        candidates = [name for name in names_in(body) if name not in whole_sides]
        places = [self._term_texts(rule, result) for result in results]
        differing = [name for name in candidates if len({texts.get(name) for texts in places}) > 1]
        names = differing[:most]
        return PlaceColumns(
            headings=tuple(map(symbol_formula, names)),
            rows=[tuple(texts.get(name, "") for name in names) for texts in places],
        )

    def cited_interpretations(self, rule: Rule, results: list[Result]) -> tuple[str, ...]:
        """A rule's own interpretations and, for a check, the inquiries that reach it from upstream."""
        of_rule = {binding.source for binding in rule.symbols.values() if binding.how == "reading"}
        reaching: list[str] = []
        for result in results:
            reaching += result.interpretations
            if result.case is not None:
                of_rule.update(rule.cases[result.case].interpretations)

        cited = []
        for name in dict.fromkeys(reaching):
            if name in of_rule or (rule.check and self._plan.interpretations[name].status != "reading"):
                cited.append(name)
        return tuple(cited)

    def _unlinked_source(self, rule: Rule, term: Term) -> TermSource:
        return TermSource(self.symbols.description(rule, term))

    def _term_texts(self, rule: Rule, result: Result) -> dict[str, str]:
        return {term.symbol: self.symbols.value_text(rule, term) for term in result.terms}

    def _meanings(
        self, result: Result, shown: ShownFormulas, lookups: list[Lookup], source_of: Callable[[Term], TermSource]
    ) -> list[Meaning]:
        rule = self._plan.rules[result.id]
        terms = {term.symbol: term for term in result.terms}
        meanings = []
        for name in shown.names:
            binding = rule.symbols[name]
            if binding.how == "table":
                meanings += [
                    self.symbols.lookup_meaning(rule, lookup) for lookup in lookups if lookup.call.name == name
                ]
            elif name in terms:
                meanings.append(self._term_meaning(rule, terms[name], source_of(terms[name])))
            elif (question := _presence_question(name, shown.trees)) and binding.source in self._plan.nodes:
                answer = _PRESENCE_WORDS[question, self._findings.is_given(result, name)]
                title = self._plan.nodes[binding.source].title
                meanings.append(Meaning(symbol_formula(name), answer, title, has_value=False))
        return meanings

    def _term_meaning(self, rule: Rule, term: Term, source: TermSource) -> Meaning:
        return Meaning(
            symbol=Formula(Symbol(term.symbol), links={term.symbol: source.link} if source.link else None),
            value=self.symbols.value_text(rule, term),
            text=source.text,
            link=source.link,
            has_value=has_value(term),
        )

    def _substitution(self, result: Result, body: Tree, lookups: list[Lookup]) -> Formula | None:
        rule = self._plan.rules[result.id]
        # A search's terms hold the tank's own values, not those at the answer.
        if result.override or rule.solve:
            return None
        lookups_by_text = {written(lookup.call): lookup for lookup in lookups}
        if lookups_by_text:
            body = with_lookups_as_symbols(body, lookups_by_text)
        if all(isinstance(side, Symbol | Number | Constant) for side in _bare_sides(body)):
            return None

        # Words stay as they are, since `dome = dome` or `not no` would say nothing.
        substitutes: dict[str, Term | Lookup] = {
            term.symbol: term
            for term in result.terms
            if term.value is not None and rule.symbols[term.symbol].type in ("number", "date")
        }
        substitutes |= lookups_by_text
        values = {}
        for node in walk(body):
            if isinstance(node, Call) and node.name in QUESTIONS:
                return None
            if isinstance(node, Symbol) and node.name in substitutes:
                value = self.symbols.value(rule, substitutes[node.name])
                values[node.name] = ShownValue(value.text) if rule.empirical else value
        return Formula(body, values) if values else None

    def _result_text(self, rule: Rule, result: Result) -> str:
        """A value, or a check's two sides. An empirical formula's is given in its own units first."""
        displays = [Display(None), self.display] if rule.empirical else [self.display]
        result = _in_formula_unit(rule, result)
        if not result.check:
            return _equated(display.figures(result) for display in displays)
        both_sides = [display.sides(result) for display in displays]
        demand = _equated(demand for demand, _ in both_sides)
        capacity = _equated(capacity for _, capacity in both_sides)
        return f"Demand {demand}, capacity {capacity}" if demand else ""


def _equated(amounts: Iterable[str]) -> str:
    """One amount in each of its distinct forms: "0.5 in = 12.7 mm"."""
    return " = ".join(dict.fromkeys(amounts))


def _bare_sides(body: Tree) -> list[Tree]:
    """The two sides of an inequality, or else the whole formula, without outer brackets."""
    return [bare(side) for side in sides(body) or (body,)]


def _presence_question(name: str, trees: list[Tree]) -> str:
    """The function, `given` or `applies`, with which these formulas ask after a symbol. It is empty if they do not."""
    for tree in trees:
        for node in walk(tree):
            if isinstance(node, Call) and node.name in PRESENCES and name in names_in(node):
                return node.name
    return ""


def _in_formula_unit(rule: Rule, result: Result) -> Result:
    """A record keeps one unit for both forms of a rule, but the SI formula gives its own."""
    if rule.formula_unit == rule.unit:
        return result
    changes: dict[str, float | str] = {"unit": rule.formula_unit.text}
    for field, value in (("value", result.value), ("demand", result.demand), ("capacity", result.capacity)):
        if value is not None:
            changes[field] = rule.formula_unit.from_base(rule.unit.to_base(value))
    return result.model_copy(update=changes)
