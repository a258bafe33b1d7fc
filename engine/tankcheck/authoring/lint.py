"""What is wrong or doubtful in a rule that does compile: its cases' gaps, overlaps and jumps, and its symbols."""

import contextlib
import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from ..errors import Problem
from ..evaluation.operators import OPERATORS
from ..evaluation.states import EVERYWHERE, is_known
from ..language.merged import Merged
from ..language.symbols import file_symbols
from ..plan import Plan, Rule
from ..plan.tree import names_in
from .examples import cases_location, example_values, examples_of, formulas_for, is_of_si_form, no_tank
from .regions import MOST_REGIONS, Region, Regions, solved_for

Level = Literal["error", "warning", "undecided"]
_NO_JUMP = 1e-6
_MOST_LISTED = 3


@dataclass(frozen=True)
class Finding:
    level: Level
    problem: Problem


def lint_examples(name: str, merged: Merged) -> list[Finding]:
    if examples_of(name, merged).spec.examples:
        return []
    return [Finding("error", merged.rules[name].problem("has no example. Add one under `examples`."))]


class _Cases:
    def __init__(self, rule: Rule, merged: Merged, plan: Plan) -> None:
        self.rule, self.plan, self.placed = rule, plan, merged.rules[rule.id]
        self.guards = [guard.when for guard in (*rule.applies, *rule.valid)]
        self.regions = Regions(rule, plan, [*(case.when for case in rule.cases if case.when), *self.guards])
        self.examples: list[dict[str, Any]] = []
        for example in examples_of(rule.id, merged).spec.examples:
            with contextlib.suppress(ValueError):
                if is_of_si_form(example) == rule.is_si_form:
                    self.examples.append(example_values(rule, example))

    def finding(self, level: Level, cause: str, *inside: int) -> Finding:
        return Finding(level, self.placed.problem(cause, *cases_location(self.rule), *inside))

    def matches(self, region: Region) -> list[int] | None:
        """The cases that hold in a region; None if the rule's guards shut it out."""
        if not all(self.regions.holds(guard, region) for guard in self.guards):
            return None
        found = [
            index for index, case in enumerate(self.rule.cases) if case.when and self.regions.holds(case.when, region)
        ]
        return found or ([len(self.rule.cases) - 1] if self.rule.cases[-1].when is None else [])

    def coverage(self) -> Iterator[Finding]:
        covered = [(region, found) for region in self.regions if (found := self.matches(region)) is not None]
        faults = [
            (f"a gap: no case covers {self.regions.describe(region)}.", ()) for region, found in covered if not found
        ]
        overlaps = [
            (
                f"an overlap: cases {found[0] + 1} and {found[1] + 1} both cover {self.regions.describe(region)}.",
                (found[1],),
            )
            for region, found in covered
            if len(found) > 1 and not self.rule.ordered
        ]
        for cause, inside in (*faults[:_MOST_LISTED], *overlaps[:_MOST_LISTED]):
            if self.regions.independent:
                yield self.finding("error", f"has {cause}", *inside)
            else:
                yield self.finding(
                    "undecided", f"cannot decide, as its conditions depend on one another. It may have {cause}"
                )
        for index in sorted(set(range(len(self.rule.cases))) - {found[0] for _, found in covered if found}):
            if not overlaps:
                yield self.finding("error", "can never be taken.", index)

    def breaks(self) -> list[tuple[str, float, int, int]]:
        """Each threshold at which one case gives way to another."""
        found: dict[tuple[str, float, int, int], None] = {}
        for region in self.regions:
            for name, axis in self.regions.axes.items():
                if region[name] in axis.thresholds:
                    samples = axis.samples
                    index = samples.index(region[name])
                    near = [self.matches({**region, name: value}) for value in samples[max(index - 1, 0) : index + 2]]
                    for one, other in itertools.pairwise(near):
                        if one and other and one[0] != other[0]:
                            found[name, region[name], min(one[0], other[0]), max(one[0], other[0])] = None
        return list(found)

    def at_break(self, name: str, threshold: float, values: dict[str, Any]) -> dict[str, Any] | None:
        """An example's values, with one of them moved so that it stands on the break."""
        expression, symbols = self.regions.axes[name].expression, self.rule.symbols
        own = {key: self.regions.own(symbols[key].unit, float(value)) for key, value in values.items()}
        for symbol in sorted(expression.free_symbols, key=str):
            solution = solved_for(expression, symbol, threshold)
            if (
                solution is not None
                and symbol.name in symbols
                and (value := solution.subs(own)).is_real
                and value.is_number
            ):
                base = symbols[symbol.name].unit.to_base(float(value)) if self.rule.empirical else float(value)
                return values | {symbol.name: np.float64(base)}
        return None

    def entangled(self, name: str, *indices: int) -> bool:
        """Whether the formulas read a value that would itself change on the way to the break."""
        symbols = self.rule.symbols
        moved = {
            symbols[each.name].source
            for each in self.regions.axes[name].expression.free_symbols
            if each.name in symbols
        }
        read = {symbols[each].source for index in indices for each in names_in(self.rule.cases[index].body)}
        read, moved = (group & self.plan.nodes.keys() for group in (read - moved, moved))
        return bool(moved & set(self.plan.upstream(read)) or read & set(self.plan.upstream(moved)))

    def jump(self, name: str, threshold: float, *indices: int) -> float | None:
        """The largest relative jump, at the values of the rule's own examples; None if they do not settle it."""
        pooled = {key: value for example in reversed(self.examples) for key, value in example.items()}
        sizes = []
        for example in self.examples:
            if values := self.at_break(name, threshold, pooled | example):
                formulas = formulas_for(self.rule, values, no_tank(self.plan))
                with np.errstate(all="ignore"):
                    columns = [formulas.evaluate(self.rule.cases[index].body, EVERYWHERE) for index in indices]
                if all(is_known(column.state) for column in columns):
                    one, other = (float(column.values) for column in columns)
                    sizes.append(0.0 if abs(one - other) < 1e-12 else abs(one - other) / max(abs(one), abs(other)))
        return max(sizes, default=None)

    def jumps(self, declared: float | None) -> Iterator[Finding]:
        for name, threshold, one, other in self.breaks():
            where = f"between cases {one + 1} and {other + 1}, at {name} = {self.regions.figure(name, threshold)}"
            if self.rule.cases[one].body == self.rule.cases[other].body:
                continue
            size = self.jump(name, threshold, one, other)
            if size is None or (size > (declared or _NO_JUMP) and self.entangled(name, one, other)):
                why = "its examples give too few values" if size is None else "its symbols depend on one another"
                yield self.finding("undecided", f"cannot decide whether it jumps {where}: {why}.", other)
            elif declared and size > declared:
                yield self.finding(
                    "error", f"jumps by {size:.2%} {where}, more than the {declared:.2%} declared.", other
                )
            elif not declared and size > _NO_JUMP:
                yield self.finding(
                    "warning", f"jumps by {size:.2%} {where}. If that is right, declare it under `jumps`.", other
                )


def lint_cases(name: str, merged: Merged, plan: Plan) -> list[Finding]:
    rule, spec = plan.rules[name], merged.rules[name].spec
    findings = _lint_form(rule, merged, plan) if spec.cases else []
    if rule.si_form and spec.si and spec.si.cases:
        findings += _lint_form(rule.si_form, merged, plan)
    return findings


def _lint_form(rule: Rule, merged: Merged, plan: Plan) -> list[Finding]:
    spec = merged.rules[rule.id].spec
    cases = _Cases(rule, merged, plan)
    if cases.regions.count > MOST_REGIONS:
        return [cases.finding("undecided", "cannot decide: its conditions have too many combinations. Split the rule.")]
    findings = list(cases.coverage())
    if rule.type == "number" and not (spec.jumps and spec.jumps.up_to is None):
        findings += cases.jumps(spec.jumps.up_to if spec.jumps else None)
    return findings


def lint_symbols(name: str, merged: Merged, plan: Plan) -> Iterator[Finding]:
    rule, placed = plan.rules[name], merged.rules[name]
    gathered = [symbol for symbol, binding in rule.symbols.items() if binding.how in ("at", *OPERATORS)]
    if gathered and not any("tank" in example for example in examples_of(name, merged).spec.examples):
        cause = f"gathers {', '.join(gathered)} from a list, which only an example with a whole `tank` can test."
        yield Finding("warning", placed.problem(cause))
    if placed.base or placed.spec.like:
        return  # setting the other rule's symbols is what `like` is for
    outer = file_symbols(placed.source)
    for symbol, text in placed.spec.where.items():
        if symbol in outer and outer[symbol].text.partition("[")[0].strip() not in ("", text.partition("[")[0].strip()):
            cause = f"shadows the file's {symbol}, which is {outer[symbol].text}. Give one of them another name."
            yield Finding("warning", placed.problem(cause, "where", symbol))
    if (own := outer.get(rule.symbol)) and own.location[0] == "where" and own.text.partition("[")[0].strip() != name:
        cause = f"is shadowed by the file's {rule.symbol}, which is {own.text}. Give one of them another name."
        yield Finding("warning", placed.problem(cause, "symbol"))
