"""Writes each rule, set, default, range, table row and interpretation of a plan as lines that can be compared."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple, assert_never

from ..language import row_lines
from ..model import TANK
from ..plan import (
    AdvisoryCondition,
    Alternatives,
    Binding,
    ForEach,
    FormulaUnit,
    GuardCondition,
    Input,
    ItemSet,
    OnlyIf,
    Plan,
    Provision,
    Rule,
    SetField,
    Solve,
    SymbolBindings,
    written,
)


class WrittenPart(NamedTuple):
    """One part of a plan that can change a result. Titles, clause numbers and notes are not among its lines."""

    lines: list[str]
    readers: list[str]
    """The nodes that a change to it reaches first."""


def written_parts(plan: Plan) -> dict[str, WrittenPart]:
    """By a name that is the same in every edition, such as a rule's id or `the default for wind.speed`."""
    parts = {rule_id: WrittenPart(_rule_lines(rule), [rule_id]) for rule_id, rule in plan.rules.items()}
    parts.update(_defaults_and_sets(plan))
    parts.update(_ranges(plan))
    parts.update(_tables_and_interpretations(plan))
    return parts


def lines_only_in(lines: list[str], other_lines: list[str]) -> list[str]:
    return [line for line in lines if line not in other_lines]


def _rule_lines(rule: Rule) -> list[str]:
    lines = []
    for provision in rule.content:
        lines += _provision_lines(provision)
    if rule.si_form:
        si_lines = lines_only_in(_rule_lines(rule.si_form), lines)
        lines += [f"in the SI form, {line}" for line in si_lines]
    return lines


def _provision_lines(provision: Provision) -> list[str]:
    match provision:
        case ForEach(scope):
            return [] if scope == TANK else [f"for each {scope}"]
        case OnlyIf(binding):
            return [f"only if {binding.source}"]
        case GuardCondition(key, when):
            return [f"{key} when {written(when)}"]
        case Alternatives(cases):
            lines = [f"when {written(case.when)}: {case.text}" if case.when else case.text for case in cases]
            lenders = dict.fromkeys(case.borrowed for case in cases if case.borrowed)
            return lines + [f"borrowed from {lender}" for lender in lenders]
        case AdvisoryCondition(when):
            return [f"advisory when {written(when)}"]
        case Solve():
            return []
        case FormulaUnit(unit, empirical):
            line = f"unit {unit.text or 'none'}"
            return [f"{line}, empirical" if empirical else line]
        case SymbolBindings(bindings):
            return [f"{symbol} is {_binding_in_words(binding)}" for symbol, binding in bindings.items()]
        case _:
            assert_never(provision)


def _binding_in_words(binding: Binding) -> str:
    """Such as `12 ft`, or `largest of shell.courses.height [ft]`."""
    if binding.how == "constant":
        return _constant_in_words(binding)
    words = _reference_in_words(binding)
    return f"{words} [{binding.unit.text}]" if binding.unit.text else words


def _constant_in_words(binding: Binding) -> str:
    if isinstance(binding.constant, float):
        return f"{binding.unit.from_base(binding.constant):g} {binding.unit.text}".strip()
    return str(binding.constant)


def _reference_in_words(binding: Binding) -> str:
    """What a symbol that is no constant reads, without its unit."""
    source = f"{binding.source}.{binding.constant}" if binding.how == "table" else binding.source
    selector = binding.selector
    if selector:
        place = _constant_in_words(selector) if selector.how == "constant" else _reference_in_words(selector)
        words = f"{source} {binding.how} {place}"
    elif binding.how in ("value", "table"):
        words = source
    elif binding.how == "reading":
        words = f"reading {source}"
    else:
        words = f"{binding.how} of {source}"

    if binding.within != TANK:
        words += f" within {binding.within}"
    if binding.matching:
        words += f" matching {binding.matching.source}"
    if binding.order:
        words += f" in order of {binding.order.source}"
    return words


def _defaults_and_sets(plan: Plan) -> Iterator[tuple[str, WrittenPart]]:
    for node in plan.nodes.values():
        if isinstance(node, Input) and node.default:
            yield f"the default for {node.id}", WrittenPart([_binding_in_words(node.default.binding)], [node.id])
        elif isinstance(node, SetField):
            lines = [_binding_in_words(binding) if binding else "nothing" for binding in node.taken]
            yield node.id, WrittenPart(lines, [node.id])
        elif isinstance(node, ItemSet):
            yield node.id, WrittenPart(_set_lines(node), [node.id])


def _set_lines(item_set: ItemSet) -> list[str]:
    lines = []
    for member in item_set.members:
        condition = written(member.when) if member.when else "always"
        lines.append(f"from {', '.join(member.sources)} when {condition}")
    return lines + [f"by {key.source}" for key in item_set.keys]


def _ranges(plan: Plan) -> Iterator[tuple[str, WrittenPart]]:
    for input_range in plan.ranges:
        lines = [_binding_in_words(end) for end in input_range.ends]
        if input_range.condition:
            lines.append(f"when {plan.nodes[input_range.condition].title}")
        yield f"the range for {input_range.input}", WrittenPart(lines, [input_range.input])


def _tables_and_interpretations(plan: Plan) -> Iterator[tuple[str, WrittenPart]]:
    """These are no nodes of the graph, so their readers are the nodes that name them."""
    readers: dict[str, list[str]] = defaultdict(list)
    for node in plan.nodes.values():
        if isinstance(node, Input):
            readers[node.table].append(node.id)
        elif isinstance(node, Rule | ItemSet):
            for binding in node.symbols.values():
                readers[binding.source].append(node.id)

    for table in plan.tables.values():
        for row in table.rows:
            name = f"{table.id} row {row}" if row else table.id
            yield name, WrittenPart(row_lines(table, row), readers[table.id])
    for name, interpretation in plan.interpretations.items():
        lines = [f"reply: {interpretation.reply or 'none'}", f"adopted: {interpretation.adopted}"]
        yield name, WrittenPart(lines, readers[name])
