"""Says where each symbol of a numbered step gets its value: from other steps, from inputs, or from a clause."""

from typing import NamedTuple

from ...audit import Findings, Result, Term
from ...plan import Binding, names_in
from ..overview.places import brief, ranges
from .folding import Folding, Origin
from .step_planner import StepPlanner
from .symbols import SymbolDescriber
from .workings import TermSource

_STEPS_IN_SIGHT = 5
"""A step no further back than this needs no title where it is cited."""


class _References(NamedTuple):
    """The steps, inputs and clauses behind a value: "step 3–5, diameter"."""

    text: str
    step_numbers: list[int]


class StepSources:
    """Words the sources of the symbols in one calculation, and remembers which inputs it has named."""

    def __init__(self, findings: Findings, folding: Folding, planner: StepPlanner, symbols: SymbolDescriber) -> None:
        self._findings = findings
        self._plan = findings.plan
        self._folding = folding
        self._planner = planner
        self._symbols = symbols
        self._given_paths = {value.path for value in findings.record.input_values}
        self.cited_inputs: set[str] = set()

    def source(self, result: Result, term: Term, table_terms: list[Term], step_number: int) -> TermSource:
        """Where a term of the worked result comes from. `table_terms` are the same symbol's at the other places."""
        rule = self._plan.rules[result.id]
        all_terms = [term, *table_terms]
        if term.value is None or not any(candidate.sources for candidate in all_terms):
            return TermSource(self._symbols.description(rule, term))

        binding = rule.symbols[term.symbol]
        origin = self._folding.origin(term.sources)
        references = self._references([term])
        text = ": ".join([*self._operator_wordings(binding, origin), references.text])
        if term.assumed or origin.assumed:
            text = self._as_assumed(text, origin)
        if count_steps := self._planner.step_numbers(self._findings.counts(result, term.symbol)):
            text += f"; how many items: step {ranges(count_steps)}"
        if table_terms:
            table_text = self._references(all_terms).text
            if table_text != references.text:
                text += f"; for the table: {table_text}"
        if any(folded.basis == "unconfirmed" for folded in origin.folded):
            text += "; unconfirmed"

        if not references.step_numbers:
            return TermSource(f"{self._title(term, binding)} ({text})")
        first_step = references.step_numbers[0]
        link = f"step-{first_step}"
        if not origin.folded and 0 < step_number - first_step <= _STEPS_IN_SIGHT:
            return TermSource(f"({text})", link)
        return TermSource(f"{self._title(term, binding)} ({text})", link)

    def _title(self, term: Term, binding: Binding) -> str:
        source = self._findings.result(term.sources[0]) if term.sources else None
        return source.title if source else self._plan.nodes[binding.source].title

    def _as_assumed(self, text: str, origin: Origin) -> str:
        """A default is either some other value that stands in for the input, or a figure of its own."""
        if origin.results or not self._given_paths.isdisjoint(origin.inputs):
            return f"assumed to be {text}"
        return f"{text}, assumed"

    def _operator_wordings(self, binding: Binding, origin: Origin) -> list[str]:
        """What the list operators did between the sources and this symbol, including those of folded steps."""
        bindings = [binding]
        for folded in origin.folded:
            if term := self._folding.sole_term(folded):
                bindings.append(self._plan.rules[folded.id].symbols[term.symbol])
        wordings = dict.fromkeys(map(self._symbols.operator_wording, bindings))
        return [wording for wording in wordings if wording]

    def _references(self, terms: list[Term]) -> _References:
        results: list[Result] = []
        inputs: list[str] = []
        folded_results: list[Result] = []
        for term in terms:
            origin = self._folding.origin(term.sources)
            results += origin.results
            inputs += origin.inputs
            folded_results += origin.folded
        self.cited_inputs.update(inputs)

        step_numbers = self._planner.step_numbers(results)
        phrases = []
        if step_numbers:
            phrases.append(f"step {ranges(step_numbers)}")
        elif results:
            phrases.append("see the full report")
        if inputs:
            phrases.append(brief(inputs))
        constants = (self._constant_citation(folded) for folded in folded_results if self._is_constant(folded))
        phrases += dict.fromkeys(constants)

        text = ", ".join(phrases) or "there are none"
        if self._has_unlisted_sources(terms, folded_results):
            text += ", and more that only the full report lists"
        return _References(text, step_numbers)

    def _has_unlisted_sources(self, terms: list[Term], folded_results: list[Result]) -> bool:
        folded_terms = map(self._folding.sole_term, folded_results)
        return any(term and term.more_sources for term in (*terms, *folded_terms))

    def _is_constant(self, folded: Result) -> bool:
        """What is folded and leads no further is a constant of its clause."""
        term = self._folding.sole_term(folded)
        if term is None:
            return True
        return not term.sources and not self._plan.rules[folded.id].symbols[term.symbol].wording

    def _constant_citation(self, result: Result) -> str:
        """A folded constant's clause, and the values that chose its case."""
        rule = self._plan.rules[result.id]
        deciding_symbols = set()
        for case in rule.cases:
            if case.when:
                deciding_symbols.update(names_in(case.when))
        deciding_values = [
            f"{term.symbol} = {self._symbols.value_text(rule, term)}"
            for term in result.terms
            if term.symbol in deciding_symbols and term.value is not None
        ]
        citation = f"{result.code} {result.clause}"
        return f"{citation} where {', '.join(deciding_values)}" if deciding_values else citation
