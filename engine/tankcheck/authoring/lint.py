"""What lint reports, and its checks on a rule's examples and symbols."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ..errors import Problem
from ..evaluation import OPERATORS
from ..language import Merged, Placed, RuleSpec, file_symbols
from ..plan import Plan, Rule
from .example_values import examples_of

Level = Literal["error", "warning", "undecided"]
"""Only an error fails `rules lint`. Undecided means that lint could neither show a fault nor rule one out."""


@dataclass(frozen=True)
class LintFinding:
    """Something wrong or doubtful in a pack. Its problem names the file and line."""

    level: Level
    problem: Problem


def lint_examples(rule_id: str, merged: Merged) -> list[LintFinding]:
    if examples_of(rule_id, merged).spec.examples:
        return []
    problem = merged.rules[rule_id].problem("has no example. Add one under `examples`.")
    return [LintFinding("error", problem)]


def lint_symbols(rule_id: str, merged: Merged, plan: Plan) -> Iterator[LintFinding]:
    """Warns of symbols that no example can test, and of those that have two meanings in one file."""
    rule = plan.rules[rule_id]
    placed = merged.rules[rule_id]
    yield from _untested_list_symbols(rule, merged)
    # Setting the other rule's symbols is what `like` is for.
    if not (placed.base or placed.spec.like):
        yield from _shadowed_symbols(rule, placed)


def _untested_list_symbols(rule: Rule, merged: Merged) -> Iterator[LintFinding]:
    gathered = [symbol for symbol, binding in rule.symbols.items() if binding.how in ("at", *OPERATORS)]
    has_tank_example = any("tank" in example for example in examples_of(rule.id, merged).spec.examples)
    if gathered and not has_tank_example:
        cause = f"gathers {', '.join(gathered)} from a list, which only an example with a whole `tank` can test."
        yield LintFinding("warning", merged.rules[rule.id].problem(cause))


def _shadowed_symbols(rule: Rule, placed: Placed[RuleSpec]) -> Iterator[LintFinding]:
    in_file = file_symbols(placed.source)
    for symbol, text in placed.spec.where.items():
        if symbol not in in_file:
            continue
        file_meaning = _without_unit(in_file[symbol].text)
        if file_meaning and file_meaning != _without_unit(text):
            cause = f"shadows the file's {symbol}, which is {in_file[symbol].text}. Give one of them another name."
            yield LintFinding("warning", placed.problem(cause, "where", symbol))

    namesake = in_file.get(rule.symbol)
    if namesake and namesake.location[0] == "where" and _without_unit(namesake.text) != rule.id:
        cause = f"is shadowed by the file's {rule.symbol}, which is {namesake.text}. Give one of them another name."
        yield LintFinding("warning", placed.problem(cause, "symbol"))


def _without_unit(where_entry: str) -> str:
    """`diameter [ft]` gives `diameter`."""
    return where_entry.partition("[")[0].strip()
