"""What a licence holder can compare with the book: each rule or case, table row and default, as it reads.

A confirmation holds the digest of that reading. Titles, notes and examples are outside it, so rewording lapses nothing.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ..plan import Basis, Cell, Input, Plan, Rule, Table
from ..plan.notation import written
from ..plan.tree import names_in
from ..units import Unit
from .merged import Merged
from .rule_inheritance import written_out


@dataclass(frozen=True)
class Fact:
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
    symbols: tuple[tuple[str, str], ...] = ()
    """Each symbol with its `where` entry."""
    wiring: tuple[str, ...] = ()
    """What else decides the result, but is no part of the book."""

    @property
    def digest(self) -> str:
        content = self.code, self.clause, self.reads, self.symbols, self.wiring
        return hashlib.sha256("".join(repr(content).split()).encode()).hexdigest()[:16]


def _edition(name: str, merged: Merged) -> str:
    """The edition that owns an id, whichever overlay has rewritten it."""
    owners = [pack.code for pack in merged.selection.below if name.startswith(f"{pack.name}.")]
    return owners[-1] if owners else merged.library.base


def _of_rule(rule: Rule, merged: Merged) -> Iterator[Fact]:
    spec, where = written_out(merged.rules[rule.id], merged)
    entries, name = {symbol: entry.text for symbol, entry in where.items()}, rule.id
    if rule.is_si_form and spec.si:
        entries |= spec.si.where
        for symbol in spec.si.units.keys() & entries.keys():
            entries[symbol] = f"{entries[symbol].partition('[')[0].strip()} [{spec.si.units[symbol]}]"
        name += ", SI form"
    shared = [("Applies only if", each.when) for each in rule.applies]
    shared += [("Is within range only if", each.when) for each in rule.valid]
    shared += [("Is only advice if", rule.advisory)] if rule.advisory else []
    for index, case in enumerate(rule.cases):
        earlier = rule.cases[:index] if rule.ordered or not case.when else ()
        conditions = [*shared, *(("Unless", each.when) for each in earlier if each.when)]
        conditions += [("If", case.when)] if case.when else []
        unit = f" [{rule.formula_unit.text}]" if rule.unit.text else ""
        if spec.solve:
            low, high = spec.solve.between
            body = f"The {spec.solve.find} {spec.solve.vary} from {low:g} to {high:g}{unit} with {written(case.body)}"
        elif spec.out_of_range:
            body = "Then the tank cannot be judged"
        else:
            body = f"{'Required:' if rule.check else f'{spec.symbol} ='.strip()} {written(case.body)}{unit}"
        reads = [*(f"{words} {written(tree)}" for words, tree in conditions), body.removeprefix("= ")]
        reads += ["The formula holds only in the units shown"] if rule.empirical else []
        reads += [f"Borrowed from {case.borrowed}"] if case.borrowed else []
        used = [name for tree in (case.body, *(tree for _, tree in conditions)) for name in names_in(tree)]
        used += [spec.solve.vary] if spec.solve else []
        yield Fact(
            "rule",
            rule.id,
            rule.case_name(index),
            f"{name}, case {index + 1}" if len(rule.cases) > 1 else name,
            rule.title,
            _edition(rule.id, merged),
            case.clause,
            case.basis,
            tuple(reads),
            tuple((symbol, entries[symbol]) for symbol in dict.fromkeys(used) if symbol in rule.symbols),
            (rule.scope, rule.only_if.source if rule.only_if else ""),
        )


def _figure(cell: Cell, unit: Unit) -> str:
    if isinstance(cell, float):
        return f"{unit.from_base(cell):.10g} {unit.text}".strip()
    return cell if isinstance(cell, str) else str(cell).lower()


def row_lines(table: Table, key: str) -> list[str]:
    """A row's cells, and how the table is read between them."""
    lines = []
    for column, cell in table.rows[key].items():
        unit = table.columns[column][1]
        if isinstance(cell, tuple) and table.along:
            pairs = zip(table.along.values, cell, strict=True)
            points = "; ".join(f"{_figure(y, unit)} at {_figure(x, table.along.unit)}" for x, y in pairs)
            lines.append(f"{column}: {points}")
        else:
            lines.append(f"{column}: {_figure(cell, unit)}")
    for words, axis in (("Along the row", table.along), ("Between the rows", table.down)):
        if axis:
            how = f"in steps ({axis.steps})" if axis.steps else "in straight lines"
            lines.append(f"{words} it goes {how}, and {'holds' if table.holds_ends else 'stops at'} its ends")
    return lines


def _of_table(table: Table, merged: Merged) -> Iterator[Fact]:
    code, wiring = _edition(table.id, merged), (table.down.unit.text,) if table.down else ()
    for key in table.rows:
        name, title = (f"{text}, row {key}" if key else text for text in (table.id, table.title))
        reads = tuple(row_lines(table, key))
        yield Fact("table", table.id, key, name, title, code, table.clause, table.bases[key], reads, (), wiring)


def facts_of(plan: Plan, merged: Merged) -> dict[str, Fact]:
    """By name, in the order in which the packs are written."""
    facts = [fact for rule in plan.rules.values() for form in rule.forms for fact in _of_rule(form, merged)]
    facts += [fact for table in plan.tables.values() for fact in _of_table(table, merged)]
    for path, placed in merged.section("defaults").items():
        if isinstance(node := plan.nodes[path], Input) and node.default:
            reads, code = (f"If {path} is not given, it is {placed.spec.use}",), merged.cited_as(placed.pack)
            name, says, basis = f"default of {path}", node.default.says, node.default.basis
            facts.append(Fact("default", path, "", name, says, code, "", basis, reads))
    return {fact.name: fact for fact in facts}
