"""Chooses and orders the steps of the standard report: each check at its governing place, after what leads to it."""

from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field

from ...audit import Findings, Result
from ...plan import Tree, names_in
from .folding import Folding, has_figures
from .shown_formulas import ShownFormulas
from .step_targets import governing_checks, targets_by_subject

MOST_VALUE_ROWS = 36
MOST_CHECK_ROWS = 12
_MOST_STEPS_OF_RULE = 12
"""A rule that reads its own value at the previous item could otherwise take a step for each of thousands."""
_OTHER_PLACES_TITLE = "Formulas that only other places use"

ResultRow = list[Result]
"""Results of one rule that have the same figures. The first stands for them all."""


@dataclass
class PlannedStep:
    """One case of a rule, to be worked at one place and tabulated at any others that are needed with it."""

    rows: list[ResultRow] = field(default_factory=list)
    shown: ShownFormulas | None = None
    """For a result that has no figures, this is the comparison that stopped it, or None if none did."""
    number: int = 0

    @property
    def listed_results(self) -> list[Result]:
        """The first result of each row that the step's table has room for."""
        return [row[0] for row in self.rows[:MOST_VALUE_ROWS]]


class StepPlanner:
    """Plans the calculation of one audit, when it is made.

    It takes each target in turn, and adds steps for the values that the target reads before adding the target's own.
    A result that has a step already gets no other.
    """

    def __init__(self, findings: Findings, folding: Folding) -> None:
        self._findings = findings
        self._folding = folding
        self._rules = findings.plan.rules
        self._step_of_result: dict[tuple[str, str | None], PlannedStep] = {}
        self._step_of_check: dict[str, PlannedStep] = {}
        self._row_with_figures: dict[Hashable, tuple[PlannedStep, ResultRow]] = {}
        self._step_counts: Counter[str] = Counter()
        """How many steps each rule has so far."""
        self._current_section: list[PlannedStep] = []

        self.sections: dict[str, list[PlannedStep]] = {}
        """The steps by the title of their subject, numbered from 1 throughout. No section is empty."""
        self._plan_sections()
        self._number_steps()

    def step_numbers(self, results: Iterable[Result]) -> list[int]:
        """The steps that give these results, in order. A check's step is the same at every place."""
        numbers = set()
        for result in results:
            if step := self._step_of_check.get(result.id) or self._step_of_result.get((result.id, result.at)):
                numbers.add(step.number)
        return sorted(numbers)

    def check_rows(self, governing: Result) -> list[ResultRow]:
        """All the places of a check that have figures: the governing one first, and then worst first."""
        all_places = self._findings.applying[governing.id]
        other_places = [result for result in all_places if result is not governing and has_figures(result)]
        other_places.sort(key=lambda result: result.closeness, reverse=True)
        rows: dict[Hashable, ResultRow] = {}
        for result in (governing, *other_places):
            rows.setdefault((self._figures(result), result.advisory), []).append(result)
        return list(rows.values())

    def _plan_sections(self) -> None:
        checks = governing_checks(self._findings)
        for title, targets in targets_by_subject(self._findings, self._folding, checks).items():
            self._start_section(title)
            for target in targets:
                self._add_target(target)
        self._start_section(_OTHER_PLACES_TITLE)
        self._add_formulas_of_other_places([check for check in checks if has_figures(check)])
        self.sections = {title: steps for title, steps in self.sections.items() if steps}

    def _start_section(self, title: str) -> None:
        self._current_section = self.sections.setdefault(title, [])

    def _number_steps(self) -> None:
        number = 0
        for steps in self.sections.values():
            for step in steps:
                number += 1
                step.number = number
                first_result = step.rows[0][0]
                if first_result.check:
                    self._step_of_check[first_result.id] = step

    def _add_target(self, target: Result) -> None:
        if target.check and not has_figures(target):
            self._add_stopped(target)
            return
        is_headline = any((line.id, line.at) == (target.id, target.at) for line in self._findings.record.headlines)
        must_be_worked_here = target.check or target.override or is_headline
        if must_be_worked_here or not self._has_step_for_rule(target):
            # A target gets its step even if its rule has used up its share.
            self._step_counts[target.id] = min(self._step_counts[target.id], _MOST_STEPS_OF_RULE - 1)
            self._add_results([target])

    def _add_results(self, results: Iterable[Result]) -> None:
        """Adds a step for each case that these results of one rule take, after the steps that it needs."""
        for step in self._assign_to_steps(results):
            listed = step.listed_results
            self._step_counts[listed[0].id] += 1
            shown = self._folding.formulas(listed[0])
            self._add_needs(listed, shown)
            if provisos := self._provisos(listed[0], shown):
                shown = ShownFormulas(shown.body, shown.condition, shown.excluded, provisos)
                self._add_needs(listed, shown)
            step.shown = shown
            self._current_section.append(step)

    def _assign_to_steps(self, results: Iterable[Result]) -> list[PlannedStep]:
        """Puts each result in the row that has its figures, or else in a row of a new step. Returns the new steps."""
        new_steps: dict[Hashable, PlannedStep] = {}
        for result in results:
            if self._has_step(result) or not has_figures(result):
                continue
            figures = self._figures(result)
            if figures not in self._row_with_figures:
                if self._step_counts[result.id] >= _MOST_STEPS_OF_RULE:
                    continue
                overridden_place = result.at if result.override else None
                step = new_steps.setdefault((result.id, result.case, overridden_place), PlannedStep())
                step.rows.append([])
                self._row_with_figures[figures] = step, step.rows[-1]
            step, row = self._row_with_figures[figures]
            row.append(result)
            self._step_of_result[result.id, result.at] = step
        return list(new_steps.values())

    def _add_needs(self, results: Iterable[Result], shown: ShownFormulas) -> None:
        """Adds the values that these formulas read at all these places, a rule at a time."""
        needed_by_rule: dict[str, list[Result]] = {}
        for result in results:
            for needed in self._folding.needed_values(result, shown):
                needed_by_rule.setdefault(needed.id, []).append(needed)
        for same_rule in needed_by_rule.values():
            self._add_results(same_rule)

    def _provisos(self, result: Result, shown: ShownFormulas) -> tuple[Tree, ...]:
        """The conditions of a rule's use that rest on a figure which no step has shown."""
        if result.override:
            return ()
        unshown_symbols = set()
        for term in result.terms:
            if term.symbol in shown.names or not isinstance(term.value, float):
                continue
            if not all(map(self._has_step_for_rule, self._folding.origin(term.sources).results)):
                unshown_symbols.add(term.symbol)
        if not unshown_symbols:
            return ()
        rule = self._rules[result.id]
        conditions = [guard.when for guard in (*rule.applies, *rule.valid)]
        return tuple(condition for condition in conditions if unshown_symbols.intersection(names_in(condition)))

    def _add_stopped(self, result: Result) -> None:
        """Adds a result with no figures, after what stopped it: a comparison of its own, or a value that it reads."""
        comparison = self._findings.stopping_comparison(result)
        shown = None if comparison is None else ShownFormulas(comparison)
        if shown:
            self._add_needs([result], shown)
        elif cause := self._out_of_range_cause(result):
            self._add_stopped(cause)

        if (shown or result.check) and not self._has_step(result):
            step = PlannedStep(rows=[[result]], shown=shown)
            self._step_of_result[result.id, result.at] = step
            self._current_section.append(step)

    def _out_of_range_cause(self, result: Result) -> Result | None:
        """The value of another rule whose being out of range reaches this result."""
        for term in result.terms:
            for place in term.sources:
                source = self._findings.result(place)
                if source is None or source.check or source.id == result.id:
                    continue
                if source.status == "out-of-range" and source.reason == result.reason:
                    return source
        return None

    def _add_formulas_of_other_places(self, checks: list[Result]) -> None:
        """Works once each formula that a check's other places use, and its governing place does not."""
        pending = []
        for check in checks:
            pending += [row[0] for row in self.check_rows(check)[1:MOST_CHECK_ROWS]]
        # The first item is taken first, since a later one may need all those before it.
        pending.sort(key=self._findings.number, reverse=True)

        seen = set()
        while pending:
            result = pending.pop()
            if (result.id, result.at) in seen or self._has_step(result):
                continue
            seen.add((result.id, result.at))
            is_number = not result.check and not result.text
            if is_number and not self._has_step_for_rule(result):
                self._add_results([result])
            elif has_figures(result):
                pending += self._folding.needed_values(result, self._folding.formulas(result))

    def _figures(self, result: Result) -> Hashable:
        """What two places must share for one working to serve both."""
        values = tuple(term.value for term in self._folding.formulas(result).terms_of(result))
        return result.id, result.case, values, result.value, result.status, result.override, result.waiver, result.flips

    def _has_step(self, result: Result) -> bool:
        return (result.id, result.at) in self._step_of_result

    def _has_step_for_rule(self, result: Result) -> bool:
        """Whether a result's rule is worked at any place."""
        return self._step_counts[result.id] > 0
