"""What a licence holder can compare with the book: each rule or case, table row and default, as it reads.

A confirmation holds the digest of that reading. Titles, notes and examples are outside it, so rewording lapses nothing.
The sentences that this module makes are inside it: to change one of them lapses every user's confirmations.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, assert_never

from ..plan import (
    AdvisoryCondition,
    Alternatives,
    Axis,
    Basis,
    Case,
    Cell,
    ForEach,
    FormulaUnit,
    GuardCondition,
    Input,
    OnlyIf,
    Plan,
    Rule,
    Solve,
    SymbolBindings,
    Table,
    Tree,
    names_in,
    written,
)
from ..units import Unit
from .merged import Merged
from .rule_inheritance import written_out
from .schema import RuleSpec, SolveSpec
from .symbols import WhereEntry

_GUARD_WORDS = {"applies": "Applies only if", "valid": "Is within range only if"}


@dataclass(frozen=True)
class Fact:
    """One thing to tick off against the standard: a case of a rule, a row of a table, or a default.

    Its name is unique in a plan. Its digest covers `code`, `clause`, `reads`, `symbols` and `wiring`, spaces aside.
    """

    kind: Literal["rule", "table", "default"]
    owner: str
    """The rule's or table's id, or the input's path."""
    part: int | str
    """The case's index or the row's name."""
    name: str
    title: str
    code: str
    clause: str
    basis: Basis
    reads: tuple[str, ...]
    """The lines to compare with the book."""
    symbols: tuple[tuple[str, str], ...] = ()
    """Each symbol with its `where` entry."""
    wiring: tuple[str, ...] = ()
    """What else decides the result, but is no part of the book."""

    @property
    def digest(self) -> str:
        content = (self.code, self.clause, self.reads, self.symbols, self.wiring)
        without_spaces = "".join(repr(content).split())
        return hashlib.sha256(without_spaces.encode()).hexdigest()[:16]


class _Condition(NamedTuple):
    """A condition, after the words that introduce it."""

    words: str
    tree: Tree


@dataclass
class _RuleReading:
    """A rule's content, sorted by where it goes in the facts of its cases."""

    scope: str = ""
    only_if: str = ""
    shared_conditions: list[_Condition] = field(default_factory=list)
    cases: tuple[Case, ...] = ()
    is_ordered: bool = False
    unit: str = ""
    is_empirical: bool = False
    bound_symbols: frozenset[str] = frozenset()

    def conditions_of(self, index: int) -> list[_Condition]:
        """All that must hold, or must not, for one case to be taken."""
        case = self.cases[index]
        conditions = list(self.shared_conditions)
        if self.is_ordered or not case.when:
            conditions += [_Condition("Unless", earlier.when) for earlier in self.cases[:index] if earlier.when]
        if case.when:
            conditions.append(_Condition("If", case.when))
        return conditions


def _reading_of(rule: Rule) -> _RuleReading:
    reading = _RuleReading()
    for provision in rule.content:
        match provision:
            case ForEach():
                reading.scope = provision.scope
            case OnlyIf():
                reading.only_if = provision.binding.source
            case GuardCondition():
                reading.shared_conditions.append(_Condition(_GUARD_WORDS[provision.key], provision.when))
            case AdvisoryCondition():
                reading.shared_conditions.append(_Condition("Is only advice if", provision.when))
            case Alternatives():
                reading.cases = provision.cases
                reading.is_ordered = provision.ordered
            case Solve():
                pass  # `_body_line` reads a search as it is written, in the rule's own unit and symbols
            case FormulaUnit():
                reading.unit = f" [{provision.unit.text}]" if rule.unit.text else ""
                reading.is_empirical = provision.empirical
            case SymbolBindings():
                reading.bound_symbols = frozenset(provision.bindings)
            case _:
                assert_never(provision)
    return reading


def _owning_edition(name: str, merged: Merged) -> str:
    """The edition that owns an id, whichever overlay has rewritten it."""
    owners = [pack.code for pack in merged.selection.below if name.startswith(f"{pack.name}.")]
    return owners[-1] if owners else merged.library.base


def _where_texts(rule: Rule, spec: RuleSpec, where: dict[str, WhereEntry]) -> dict[str, str]:
    """Each symbol's `where` entry, as this form of the rule has it."""
    texts = {symbol: entry.text for symbol, entry in where.items()}
    if rule.is_si_form and spec.si:
        texts |= spec.si.where
        for symbol in spec.si.units.keys() & texts.keys():
            without_unit = texts[symbol].partition("[")[0].strip()
            texts[symbol] = f"{without_unit} [{spec.si.units[symbol]}]"
    return texts


def _search_line(search: SolveSpec, case: Case, unit: str) -> str:
    low, high = (end if isinstance(end, str) else f"{end:g}" for end in search.between)
    taken = [f", taking {text} for {name}" for name, text in search.taking.items()]
    return f"The {search.find} {search.vary} from {low} to {high}{unit} with {case.text}{''.join(taken)}"


def _body_line(case: Case, spec: RuleSpec, unit: str) -> str:
    if spec.solve:
        return _search_line(spec.solve, case, unit)
    if spec.out_of_range:
        return "Then the tank cannot be judged"
    if spec.is_check:
        return f"Required: {case.text}{unit}"
    if spec.symbol.strip():
        return f"{spec.symbol} = {case.text}{unit}".lstrip()
    return f"{case.text}{unit}"


def _facts_of_rule(rule: Rule, merged: Merged) -> Iterator[Fact]:
    """One fact for each case of one form of a rule."""
    spec, where = written_out(merged.rules[rule.id], merged)
    where_texts = _where_texts(rule, spec, where)
    reading = _reading_of(rule)
    name = f"{rule.id}, SI form" if rule.is_si_form and spec.si else rule.id
    for index, case in enumerate(reading.cases):
        conditions = reading.conditions_of(index)
        lines = [f"{condition.words} {written(condition.tree)}" for condition in conditions]
        lines.append(_body_line(case, spec, reading.unit))
        if reading.is_empirical:
            lines.append("The formula holds only in the units shown")
        if case.borrowed:
            lines.append(f"Borrowed from {case.borrowed}")

        names = names_in(case.body)
        for condition in conditions:
            names += names_in(condition.tree)
        if spec.solve:
            names += spec.solve.symbols
        symbols = [symbol for symbol in dict.fromkeys(names) if symbol in reading.bound_symbols]

        yield Fact(
            kind="rule",
            owner=rule.id,
            part=rule.case_name(index),
            name=f"{name}, case {index + 1}" if len(reading.cases) > 1 else name,
            title=rule.title,
            code=_owning_edition(rule.id, merged),
            clause=case.clause,
            basis=case.basis,
            reads=tuple(lines),
            symbols=tuple((symbol, where_texts[symbol]) for symbol in symbols),
            wiring=(reading.scope, reading.only_if),
        )


def _cell_text(cell: Cell, unit: Unit) -> str:
    if isinstance(cell, float):
        return f"{unit.from_base(cell):.10g} {unit.text}".strip()
    return cell if isinstance(cell, str) else str(cell).lower()


def _axis_line(direction: str, axis: Axis, table: Table) -> str:
    between_values = f"in steps ({axis.steps})" if axis.steps else "in straight lines"
    at_ends = "holds" if table.holds_ends else "stops at"
    return f"{direction} it goes {between_values}, and {at_ends} its ends"


def row_lines(table: Table, key: str) -> list[str]:
    """A row's cells, and how the table is read between them."""
    lines = []
    for column, cell in table.rows[key].items():
        _, unit = table.columns[column]
        if isinstance(cell, tuple) and table.along:
            points = zip(table.along.values, cell, strict=True)
            text = "; ".join(f"{_cell_text(y, unit)} at {_cell_text(x, table.along.unit)}" for x, y in points)
        else:
            text = _cell_text(cell, unit)
        lines.append(f"{column}: {text}")
    if table.along:
        lines.append(_axis_line("Along the row", table.along, table))
    if table.down:
        lines.append(_axis_line("Between the rows", table.down, table))
    return lines


def _facts_of_table(table: Table, merged: Merged) -> Iterator[Fact]:
    for key in table.rows:
        row = f", row {key}" if key else ""
        yield Fact(
            kind="table",
            owner=table.id,
            part=key,
            name=table.id + row,
            title=table.title + row,
            code=_owning_edition(table.id, merged),
            clause=table.clause,
            basis=table.bases[key],
            reads=tuple(row_lines(table, key)),
            wiring=(table.down.unit.text,) if table.down else (),
        )


def _facts_of_defaults(plan: Plan, merged: Merged) -> Iterator[Fact]:
    for path, placed in merged.section("defaults").items():
        node = plan.nodes[path]
        if isinstance(node, Input) and node.default:
            yield Fact(
                kind="default",
                owner=path,
                part="",
                name=f"default of {path}",
                title=node.default.says,
                code=merged.cited_as(placed.pack),
                clause="",
                basis=node.default.basis,
                reads=(f"If {path} is not given, it is {placed.spec.use}",),
            )


def facts_of(plan: Plan, merged: Merged) -> dict[str, Fact]:
    """The facts of a plan by name: rules, then tables, then defaults, in the order in which the packs are written."""
    facts: list[Fact] = []
    for rule in plan.rules.values():
        for form in rule.forms:
            facts += _facts_of_rule(form, merged)
    for table in plan.tables.values():
        facts += _facts_of_table(table, merged)
    facts += _facts_of_defaults(plan, merged)
    return {fact.name: fact for fact in facts}
