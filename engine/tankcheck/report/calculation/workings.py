"""One result worked as by hand: its formula, the numbers in it, its value, and what each symbol means."""

import functools
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...audit.findings import Findings
from ...audit.lookups import Lookup
from ...audit.record import Result, Term
from ...plan import Binding, Case, Rule
from ...plan.notation import written
from ...plan.tree import (
    PRESENCES,
    QUESTIONS,
    Bracket,
    Call,
    Constant,
    Infix,
    Number,
    Symbol,
    Tree,
    bare,
    names_in,
    sides,
    walk,
)
from ...units import unit
from ..overview import figures
from ..overview.figures import Display
from .precision import display_for
from .typeset import Formula, Value, substituted

_PLAIN = {
    "constant": "Constant",
    "reading": "The answer taken to {}",
    "number": "Its number in {}",
    "units": "The system of units of the {}",
}
_ANSWERS = {"given": ("not given", "given"), "applies": ("not applicable", "applicable")}
_SUBSTITUTED_FIGURES = 5

Source = Callable[[Term], tuple[str, str]]
"""Says what a term is and where it comes from, and gives the anchor that leads there, if any."""


class Parts:
    """The formulas that a working shows."""

    def __init__(
        self, body: Tree, condition: Tree | None = None, excluded: Sequence[Tree] = (), provisos: Sequence[Tree] = ()
    ) -> None:
        self.body, self.condition, self.excluded, self.provisos = body, condition, excluded, provisos
        self.trees = [body, *([condition] if condition else excluded), *provisos]
        self.names = dict.fromkeys(name for tree in self.trees for name in names_in(tree))


class Meaning(NamedTuple):
    symbol: Formula
    value: str
    text: str
    link: str

    @property
    def stated(self) -> str:
        """What follows the symbol."""
        return f" {self.value}" if self.value.endswith(("given", "applicable")) else f" = {self.value}"


class PlaceRow(NamedTuple):
    result: Result
    anchor: str
    cells: tuple[str, ...]


class Working(NamedTuple):
    """One case of a rule, worked at one place."""

    result: Result
    condition: Formula | None
    excluded: tuple[Formula, ...]
    """For a case with no condition of its own, the conditions that did not hold."""
    provisos: tuple[Formula, ...]
    """Conditions of the rule's use, which hold."""
    formula: Formula
    substitution: Formula | None
    value: str
    meanings: tuple[Meaning, ...]
    anchor: str = ""
    headings: tuple[Formula, ...] = ()
    rows: tuple[PlaceRow, ...] = ()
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
        plain = isinstance(body, Number) and body.text != "pi" and self.value == figures.number(body.value, 12)
        return plain or isinstance(body, Constant) or str(self.formula) == self.value

    @property
    def leads_to(self) -> str:
        """The sign before the value. An override, or a yes or no, is not equal to their formula."""
        return "→" if self.result.override or self.result.text in ("yes", "no") else "="


def _asked(name: str, trees: list[Tree]) -> str:
    """How these formulas ask whether a symbol is there, if they do."""
    questions = (node for tree in trees for node in walk(tree) if isinstance(node, Call) and node.name in PRESENCES)
    return next((question.name for question in questions if name in names_in(question)), "")


def _all_of(rule: Rule) -> Tree | None:
    """The conditions under which a rule applies. For a rule that only says yes, they are all that there is to show."""
    trees = [guard.when for guard in rule.applies]
    if len(trees) < 2:
        return trees[0] if trees else None
    bracketed = (Bracket(tree) if isinstance(tree, Infix) and tree.operator == "or" else tree for tree in trees)
    return functools.reduce(lambda left, right: Infix("and", left, right), bracketed)


def _every_part(rule: Rule, case: Case) -> Parts:
    if case.when:
        return Parts(case.body, case.when)
    excluded = [other.when for other in rule.cases if other.when]
    return Parts(case.body, _all_of(rule) if case.body == Constant(True) else None, excluded)


def _in_formula_unit(rule: Rule, result: Result) -> Result:
    """A record keeps one unit for both forms of a rule, but the SI formula gives its own."""
    if rule.formula_unit == rule.unit:
        return result
    converted = {
        key: rule.formula_unit.from_base(rule.unit.to_base(value))
        for key in ("value", "demand", "capacity")
        if (value := getattr(result, key)) is not None
    }
    return result.model_copy(update={**converted, "unit": rule.formula_unit.text})


class Workings:
    def __init__(self, findings: Findings, display: Display | None = None) -> None:
        self.findings, self.plan = findings, findings.plan
        self.display = display or display_for(findings.record, findings.plan.rules)
        # Most values are shown several times: in a substitution, beside their symbol, and in a table.
        self._number = functools.cache(self._rounded)

    def _rounded(self, value: float, text: str, empirical: bool) -> Value:
        value, own = (value, unit(text)) if empirical else self.display.convert(value, unit(text))
        return Value(figures.number(value, _SUBSTITUTED_FIGURES + self.display.extra(value, own)), own.text)

    def value(self, rule: Rule, of: Term | Lookup) -> Value:
        """A symbol's value. An empirical formula keeps the units that it was written for."""
        if isinstance(of.value, float):
            return self._number(of.value, of.unit, rule.empirical)
        return Value(self.display.quantity(of.value, "") or "not applicable")

    def shown(self, rule: Rule, of: Term | Lookup) -> str:
        return figures.with_unit(*self.value(rule, of))

    def gathering(self, binding: Binding) -> str:
        """How a symbol takes its value from a list's, if it does."""
        ranked = binding.selector and self.plan.nodes.get(binding.selector.source)
        return binding.wording.replace("another value", f"‘{ranked.title}’") if ranked else binding.wording

    def meaning(self, rule: Rule, term: Term) -> str:
        binding = rule.symbols[term.symbol]
        if binding.how in _PLAIN:
            return _PLAIN[binding.how].format(binding.source)
        source = term.sources[0] if term.sources else None
        text = self.plan.nodes[source.id if source and source.id in self.plan.rules else binding.source].title
        remarks = [way] if (way := self.gathering(binding)) else []
        if source and not (term.sources[1:] or term.more_sources):
            named = source.at if source.id in self.plan.rules else source.id
            remarks += [named] if named and (binding.how != "value" or not source.at) else []
        remarks += ["assumed"] if term.assumed else []
        return f"{text} ({'; '.join(remarks)})" if remarks else text

    def _table_meaning(self, rule: Rule, lookup: Lookup) -> Meaning:
        table, origins = lookup.table, [lookup.table.clause]
        origins += [f"row {lookup.row}"] if lookup.row else []
        origins += [f"from {layer}"] if (layer := table.layers.get(lookup.row, rule.layer)) != rule.layer else []
        points = (
            f"{figures.amount(value, lookup.unit)} at {', '.join(figures.amount(*each) for each in place)}"
            for value, place in lookup.between
        )
        origins += [f"between {' and '.join(points)}"] if lookup.between else []
        return Meaning(Formula(lookup.call), self.shown(rule, lookup), f"{table.title} ({'; '.join(origins)})", "")

    def _meanings(self, result: Result, parts: Parts, lookups: list[Lookup], source: Source) -> list[Meaning]:
        rule, terms, found = self.plan.rules[result.id], {term.symbol: term for term in result.terms}, []
        for name in parts.names:
            binding = rule.symbols[name]
            if binding.how == "table":
                found += [self._table_meaning(rule, each) for each in lookups if each.call.name == name]
            elif name in terms:
                text, link = source(terms[name])
                symbol = Formula(Symbol(name), links={name: link} if link else None)
                found.append(Meaning(symbol, self.shown(rule, terms[name]), text, link))
            elif (question := _asked(name, parts.trees)) and binding.source in self.plan.nodes:
                answer = _ANSWERS[question][self.findings.is_given(result, name)]
                found.append(Meaning(Formula(Symbol(name)), answer, self.plan.nodes[binding.source].title, ""))
        return found

    def _substitution(self, result: Result, body: Tree, lookups: list[Lookup]) -> Formula | None:
        rule, read = self.plan.rules[result.id], {written(each.call): each for each in lookups}
        body = substituted(body, read) if read else body
        plain = all(isinstance(bare(part), Symbol | Number | Constant) for part in sides(body) or (body,))
        # A search's terms hold the tank's own values, not those at the answer.
        if result.override or plain or rule.solve:
            return None
        known: dict[str, Term | Lookup] = {term.symbol: term for term in result.terms if term.value is not None}
        known |= read
        values = {}
        for node in walk(body):
            # Words stay as they are, since `dome = dome` or `not no` would say nothing.
            if (
                isinstance(node, Symbol)
                and node.name in known
                and (node.name in read or rule.symbols[node.name].type in ("number", "date"))
            ):
                value = self.value(rule, known[node.name])
                values[node.name] = Value(value.text) if rule.empirical else value
            elif isinstance(node, Call) and node.name in QUESTIONS:
                return None
        return Formula(body, values) if values else None

    def _result_value(self, rule: Rule, result: Result) -> str:
        """An empirical formula's is in its own units first."""
        systems = [Display(None), self.display] if rule.empirical else [self.display]
        result = _in_formula_unit(rule, result)
        if not result.check:
            return " = ".join(dict.fromkeys(display.figures(result) for display in systems))
        demand, capacity = (
            " = ".join(dict.fromkeys(side)) for side in zip(*(each.sides(result) for each in systems), strict=True)
        )
        return demand and f"Demand {demand}, capacity {capacity}"

    def working(self, result: Result, source: Source | None = None, parts: Parts | None = None) -> Working:
        """Left to itself it shows all that chose the case, and its symbols lead nowhere."""
        rule = self.plan.rules[result.id]
        parts = parts or _every_part(rule, rule.cases[result.case or 0])
        lookups = self.findings.lookups(result, parts.trees)
        meanings = self._meanings(result, parts, lookups, source or (lambda term: (self.meaning(rule, term), "")))
        links = {name: link for each in meanings for name, link in (each.symbol.links or {}).items()}
        return Working(
            result,
            Formula(parts.condition, links=links) if parts.condition else None,
            tuple(Formula(tree, links=links) for tree in parts.excluded),
            tuple(Formula(tree, links=links) for tree in parts.provisos),
            Formula(parts.body, links=links),
            self._substitution(result, parts.body, lookups),
            self._result_value(rule, result),
            tuple(meanings),
        )

    def columns(self, results: Sequence[Result], most: int) -> tuple[tuple[Formula, ...], list[tuple[str, ...]]]:
        """Headings, and a row for each result, of the symbols that differ between them in the first one's formula."""
        rule = self.plan.rules[results[0].id]
        body = rule.cases[results[0].case or 0].body
        every = [{term.symbol: self.shown(rule, term) for term in each.terms} for each in results]
        # A symbol that is a whole side of the formula is in the outcome already.
        whole = {part.name for part in map(bare, sides(body) or (body,)) if isinstance(part, Symbol)}
        names = [] if rule.solve else [name for name in names_in(body) if name not in whole]
        names = [name for name in names if len({row.get(name) for row in every}) > 1][:most]
        headings = tuple(Formula(Symbol(name)) for name in names)
        return headings, [tuple(row.get(name, "") for name in names) for row in every]

    def cites(self, rule: Rule, results: list[Result]) -> tuple[str, ...]:
        """A rule's own interpretations and, for a check, the inquiries that reach it from upstream."""
        own = {name for each in results if each.case is not None for name in rule.cases[each.case].interpretations}
        own |= {binding.source for binding in rule.symbols.values() if binding.how == "reading"}
        cited = list(dict.fromkeys(name for result in results for name in result.interpretations))
        own |= {name for name in cited if rule.check and self.plan.interpretations[name].status != "reading"}
        return tuple(name for name in cited if name in own)
