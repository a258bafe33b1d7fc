"""Lints a rule's cases: inputs that no case covers or that two do, cases that are never taken, and jumps."""

from collections.abc import Iterator

from ..language import Merged, Placed, RuleSpec
from ..plan import Plan, Rule
from .example_values import examples_of
from .jumps import CaseBoundary, boundaries_of, is_entangled, jump_size, usable_examples
from .lint import Level, LintFinding
from .regions import MOST_REGIONS, Regions

_NO_JUMP = 1e-6
"""A relative jump up to this is rounding."""
_MOST_LISTED = 3
"""Of one rule's gaps, and of its overlaps."""


def lint_cases(rule_id: str, merged: Merged, plan: Plan) -> list[LintFinding]:
    rule = plan.rules[rule_id]
    spec = merged.rules[rule_id].spec
    findings: list[LintFinding] = []
    if spec.cases:
        findings += _lint_form(rule, merged, plan)
    if rule.si_form and spec.si and spec.si.cases:
        findings += _lint_form(rule.si_form, merged, plan)
    return findings


def _lint_form(rule: Rule, merged: Merged, plan: Plan) -> Iterator[LintFinding]:
    """`rule` is either a rule's ordinary form or its SI form."""
    placed = merged.rules[rule.id]
    regions = Regions(rule, plan)
    linter = _CaseLinter(rule, placed, regions)
    if regions.count > MOST_REGIONS:
        yield linter.finding("undecided", "cannot decide: its conditions have too many combinations. Split the rule.")
        return
    yield from linter.coverage()

    declared = placed.spec.jumps
    allows_any_jump = declared is not None and declared.up_to is None
    if rule.type == "number" and not allows_any_jump:
        examples = usable_examples(rule, examples_of(rule.id, merged).spec.examples)
        for boundary in boundaries_of(regions):
            size = jump_size(regions, boundary, examples)
            yield from linter.jump(boundary, size, declared.up_to if declared else None)


class _CaseLinter:
    """Words the findings about one form of a rule, and places them in its file."""

    def __init__(self, rule: Rule, placed: Placed[RuleSpec], regions: Regions) -> None:
        self.rule = rule
        self.placed = placed
        self.regions = regions

    def finding(self, level: Level, cause: str, case: int | None = None) -> LintFinding:
        location: list[str | int] = ["si", "cases"] if self.rule.is_si_form else ["cases"]
        if case is not None:
            location.append(case)
        return LintFinding(level, self.placed.problem(cause, *location))

    def coverage(self) -> Iterator[LintFinding]:
        gaps = []
        overlaps = []
        taken = set()
        for region in self.regions:
            cases = self.regions.cases_in(region)
            if cases is None:
                continue
            if not cases:
                gaps.append(region)
                continue
            taken.add(cases[0])
            if len(cases) > 1 and not self.rule.ordered:
                overlaps.append((region, cases[0], cases[1]))

        for region in gaps[:_MOST_LISTED]:
            yield self._coverage_fault(f"a gap: no case covers {self.regions.describe(region)}.")
        for region, first, second in overlaps[:_MOST_LISTED]:
            fault = f"an overlap: cases {first + 1} and {second + 1} both cover {self.regions.describe(region)}."
            yield self._coverage_fault(fault, second)
        if overlaps:
            return  # An overlap already accounts for a case that is never the first to hold.
        for case in range(len(self.rule.cases)):
            if case not in taken:
                yield self.finding("error", "can never be taken.", case)

    def _coverage_fault(self, fault: str, case: int | None = None) -> LintFinding:
        if self.regions.are_independent:
            return self.finding("error", f"has {fault}", case)
        return self.finding("undecided", f"cannot decide, as its conditions depend on one another. It may have {fault}")

    def jump(self, boundary: CaseBoundary, size: float | None, declared: float | None) -> Iterator[LintFinding]:
        """The finding, if there is one, for a jump of this relative size. None is a size that is not known."""
        if size is not None and not size > (declared or _NO_JUMP):
            return
        case = boundary.later_case
        figure = self.regions.figure(boundary.axis, boundary.threshold)
        where = f"between cases {boundary.earlier_case + 1} and {case + 1}, at {boundary.axis} = {figure}"
        undecided = f"cannot decide whether it jumps {where}"
        if size is None:
            yield self.finding("undecided", f"{undecided}: its examples give too few values.", case)
        elif is_entangled(self.regions, boundary):
            yield self.finding("undecided", f"{undecided}: its symbols depend on one another.", case)
        elif declared:
            yield self.finding("error", f"jumps by {size:.2%} {where}, more than the {declared:.2%} declared.", case)
        else:
            cause = f"jumps by {size:.2%} {where}. If that is right, declare it under `jumps`."
            yield self.finding("warning", cause, case)
