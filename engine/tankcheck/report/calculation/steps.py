"""The standard report's calculation: the numbered steps that `step_planner` has chosen, ready for a template."""

from typing import NamedTuple

from ...audit import UNMET, UNSETTLED, Findings, Place, Result, Term
from ...plan import Rule, Symbol, names_in
from ..overview.figures import Display
from ..overview.groups import ResultGroup, grouped
from ..overview.places import brief, left_out, ranges
from .folding import Folding, has_figures
from .formula import Formula, symbol_formula
from .shown_formulas import ShownFormulas
from .step_planner import MOST_CHECK_ROWS, MOST_VALUE_ROWS, PlannedStep, ResultRow, StepPlanner
from .step_sources import StepSources
from .symbols import Meaning
from .workings import TermSource, Working, Workings

_MOST_COLUMNS = 7
_WITHOUT_RESULT = (*UNSETTLED, "not-applicable")


class StepRow(NamedTuple):
    """One row of the table under a step. Places with the same figures share it."""

    places: str
    cells: tuple[str, ...]
    result: Result


class _StepTable(NamedTuple):
    headings: tuple[Formula, ...]
    rows: tuple[StepRow, ...]


class Step(NamedTuple):
    """One case of a rule, worked at one place and tabulated at others. Templates read it, so its names are released."""

    number: int
    rule: Rule
    result: Result
    """At the place that is worked."""
    anchor: str
    """The rule's id at its first step, which is where links to the rule lead."""
    places: str
    """The worked place, and any others with the same figures."""
    symbol: Formula | None
    work: Working | None
    stopped: bool
    """It has no result. Its `work`, if it has any, is then the condition of its use that does not hold."""
    renames: bool
    """Its formula is one symbol, so the words under it say more than the formula would."""
    repeats: int | None
    """The earlier step that shows its formula."""
    headings: tuple[Formula, ...]
    rows: tuple[StepRow, ...]
    more: str
    """A sentence about the places that the table has no room for."""
    unsettled: tuple[ResultGroup, ...]
    cites: tuple[str, ...]
    """The ids of interpretations."""
    folded: tuple[Result, ...]
    """The steps that were folded into it, but for those that an earlier step opens."""
    failing: bool

    @property
    def citation(self) -> str:
        result = self.result
        rule = self.rule
        clause = f"{result.code} {result.clause}"
        if result.status == "not-applicable":
            # As under "Not checked", only a rule that is applied has its basis cited.
            return clause

        phrases = [clause, f"as step {self.repeats}" if self.repeats else result.basis]
        if result.check and result.rests_on_unconfirmed and result.basis != "unconfirmed":
            phrases.append("uses an unconfirmed value")
        if result.borrowed:
            phrases.append(f"borrowed from {result.borrowed}")
        if _without_edition(rule.layer) != _without_edition(rule.code):
            phrases.append(f"formula from {rule.layer}")
        if rule.amended_by:
            phrases.append(f"amended by {', '.join(rule.amended_by)}")
        if rule.checked and result.basis == "text":
            phrases.append("checked against a licensed copy")
        if rule.is_si_form:
            phrases.append("SI form")
        if rule.empirical and rule.symbols:
            phrases.append("in these units only")
        if rule.solve:
            phrases.append("the symbols' values are those before the search")
        return "; ".join(phrases)


def _without_edition(code: str) -> str:
    return code.partition(":")[0]


class Calculation:
    """The numbered steps of one audit, in `sections` by the title of their subject.

    The steps are made in order, because a later one refers to an earlier one for what that has already shown.
    """

    def __init__(self, findings: Findings, display: Display) -> None:
        self._findings = findings
        self._rules = findings.plan.rules
        self._folding = Folding(findings)
        self._planner = StepPlanner(findings, self._folding)
        self._workings = Workings(findings, display)
        self._sources = StepSources(findings, self._folding, self._planner, self._workings.symbols)

        # The number of the step that first showed each thing, by rule, or by rule and case.
        self._first_step_of_rule: dict[str, int] = {}
        self._first_step_of_formula: dict[tuple[str, int | None], int] = {}
        self._first_step_of_folded: dict[tuple[str, int | None], int] = {}

        self.sections: dict[str, list[Step]] = {}
        for title, planned_steps in self._planner.sections.items():
            self.sections[title] = [self._step(planned) for planned in planned_steps]

    @property
    def cited(self) -> set[str]:
        """The paths of the inputs that a step names."""
        return self._sources.cited_inputs

    def steps_of(self, rule_id: str, at: str | None) -> str:
        """The number of the step that gives a result or, if that was folded away, of the steps behind it."""
        place = Place(id=rule_id, at=at)
        result = self._findings.result(place)
        numbers = self._planner.step_numbers([result]) if result else []
        if not numbers:
            numbers = self._planner.step_numbers(self._folding.origin((place,)).results)
        return ranges(numbers) if numbers else ""

    def unfolded(self, result: Result) -> tuple[Rule, Working]:
        """A folded step, as the full report works it."""
        return self._rules[result.id], self._workings.working(result)

    def _step(self, planned: PlannedStep) -> Step:
        # Of several terms of a sum, the largest shows most; a zero shows nothing.
        lead = max(planned.listed_results, key=lambda result: abs(result.value or 0))
        rule = self._rules[lead.id]
        is_worked = has_figures(lead)
        work = self._working(lead, planned, planned.shown) if planned.shown else None

        rows = planned.rows
        most_rows = MOST_VALUE_ROWS
        if lead.check and is_worked:
            rows = self._planner.check_rows(lead)
            most_rows = MOST_CHECK_ROWS
        table = self._table(rows[:most_rows])
        worked_row = next(row for row in rows if row[0] is lead)

        covered = self._covered_results(lead)
        folded = self._folded_results(lead, planned.shown) if planned.shown else []
        is_first_of_rule = self._first_step_of_rule.setdefault(rule.id, planned.number) == planned.number
        is_substituted = is_worked and work is not None and work.substitution is not None
        return Step(
            number=planned.number,
            rule=rule,
            result=lead,
            anchor=rule.id if is_first_of_rule else "",
            places=brief(result.at for result in worked_row) if work else "",
            symbol=symbol_formula(rule.symbol) if rule.symbol and not rule.check else None,
            work=work,
            stopped=not is_worked,
            renames=is_worked and not lead.check and not rule.solve and bool(self._folding.sole_term(lead)),
            repeats=self._earlier_step_with_formula(lead, planned.number) if is_substituted else None,
            headings=table.headings,
            rows=table.rows,
            more=_unlisted_note(rows[most_rows:]),
            unsettled=tuple(grouped(result for result in covered if result.status in _WITHOUT_RESULT)),
            cites=self._cited_interpretations(rule, covered, folded),
            folded=self._not_yet_opened(folded, planned.number),
            failing=any(result.status in UNMET for result in covered),
        )

    def _working(self, lead: Result, planned: PlannedStep, shown: ShownFormulas) -> Working:
        table_terms: dict[str, list[Term]] = {}
        for result in planned.listed_results:
            if result is not lead:
                for term in shown.terms_of(result):
                    table_terms.setdefault(term.symbol, []).append(term)

        def source_of(term: Term) -> TermSource:
            return self._sources.source(lead, term, table_terms.get(term.symbol, []), planned.number)

        work = self._workings.working(lead, source_of, shown)
        if lead.override:
            return work._replace(meanings=())
        rule = self._rules[lead.id]
        # The words beside a symbol are its link, so the symbol itself needs none.
        meanings = tuple(
            meaning._replace(symbol=Formula(meaning.symbol.tree))
            for meaning in work.meanings
            if not _is_explained_by_condition(meaning, rule, shown)
        )
        return work._replace(meanings=meanings)

    def _table(self, rows: list[ResultRow]) -> _StepTable:
        """A check's rows stay worst first, and a value's are put in the order of their places."""
        if len(rows) < 2:
            return _StepTable((), ())
        if not rows[0][0].check:
            rows = sorted(rows, key=lambda row: min(map(self._findings.number, row)))
        columns = self._workings.columns([row[0] for row in rows], _MOST_COLUMNS)
        step_rows = tuple(
            StepRow(brief(result.at for result in row), cells, row[0])
            for row, cells in zip(rows, columns.rows, strict=True)
        )
        return _StepTable(columns.headings, step_rows)

    def _covered_results(self, lead: Result) -> list[Result]:
        """The results that a step answers for: all of a check's, or those that do not apply for the same reason."""
        if lead.status == "not-applicable":
            results = self._findings.record.results
            return [result for result in results if result.id == lead.id and result.reason == lead.reason]
        return self._findings.applying[lead.id] if lead.check else [lead]

    def _folded_results(self, lead: Result, shown: ShownFormulas) -> list[Result]:
        """One result of each rule that was folded into this one."""
        by_rule = {}
        for term in shown.terms_of(lead):
            for folded in self._folding.origin(term.sources).folded:
                by_rule[folded.id] = folded
        return list(by_rule.values())

    def _cited_interpretations(self, rule: Rule, covered: list[Result], folded: list[Result]) -> tuple[str, ...]:
        cited = list(self._workings.cited_interpretations(rule, covered))
        for result in folded:
            cited += self._workings.cited_interpretations(self._rules[result.id], [result])
        return tuple(dict.fromkeys(cited))

    def _earlier_step_with_formula(self, result: Result, number: int) -> int | None:
        """The step that has shown this formula. If there is none, step `number` is remembered as showing it."""
        first = self._first_step_of_formula.setdefault((result.id, result.case), number)
        return None if first == number else first

    def _not_yet_opened(self, folded: list[Result], number: int) -> tuple[Result, ...]:
        """The folded results that no earlier step opens. Step `number` is remembered as opening them."""
        unopened = []
        for result in folded:
            if self._first_step_of_folded.setdefault((result.id, result.case), number) == number:
                unopened.append(result)
        return tuple(unopened)


def _is_explained_by_condition(meaning: Meaning, rule: Rule, shown: ShownFormulas) -> bool:
    """A condition such as `roof == "dome"` says all that there is to say of its word, unless a step gives that."""
    tree = meaning.symbol.tree
    if not isinstance(tree, Symbol) or rule.symbols[tree.name].type != "text":
        return False
    return not meaning.link and tree.name not in names_in(shown.body)


def _unlisted_note(rows: list[ResultRow]) -> str:
    results = []
    for row in rows:
        results += row
    return left_out(len(results), [result for result in results if result.check])
