"""What differs between two editions, and what lies downstream of it."""

from collections.abc import Mapping
from typing import assert_never

from ..audit.record import Frozen
from ..language.facts import row_lines
from ..model.vocabulary import TANK
from ..plan import Binding, Input, ItemSet, Plan, Rule, SetField, Solve
from ..plan.content import (
    AdvisoryCondition,
    Alternatives,
    ForEach,
    FormulaUnit,
    GuardCondition,
    OnlyIf,
    Provision,
    SymbolBindings,
)
from ..plan.notation import written


class Edit(Frozen):
    id: str
    kind: str
    """added, removed, changed, renumbered, basis or reworded."""
    before: tuple[str, ...]
    after: tuple[str, ...]
    downstream: tuple[str, ...]
    """The rules whose results the edit can reach."""


class Diff(Frozen):
    before: tuple[str, ...]
    after: tuple[str, ...]
    edits: tuple[Edit, ...]


def _meaning(binding: Binding) -> str:
    if binding.how == "constant":
        value = binding.constant
        return (
            f"{binding.unit.from_base(value):g} {binding.unit.text}".strip() if isinstance(value, float) else str(value)
        )
    source = f"{binding.source}.{binding.constant}" if binding.how == "table" else binding.source
    words = {"value": source, "table": source, "reading": f"reading {source}"}.get(
        binding.how, f"{binding.how} of {source}"
    )
    if binding.selector:
        words = f"{source} {binding.how} {_meaning(binding.selector).partition(' [')[0]}"
    words += f" within {binding.within}" * (binding.within != TANK)
    for link, other in (("matching", binding.matching), ("in order of", binding.order)):
        words += f" {link} {other.source}" if other else ""
    return f"{words} [{binding.unit.text}]" if binding.unit.text else words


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
            return [f"{symbol} is {_meaning(binding)}" for symbol, binding in bindings.items()]
        case _:
            assert_never(provision)


def _lines(rule: Rule) -> list[str]:
    lines = []
    for provision in rule.content:
        lines += _provision_lines(provision)
    si_lines = _only_in(_lines(rule.si_form), lines) if rule.si_form else []
    return lines + [f"in the SI form, {line}" for line in si_lines]


def _other_parts(plan: Plan) -> dict[str, tuple[list[str], list[str]]]:
    """Everything but the rules: its content as lines, and the nodes that read it directly."""
    parts: dict[str, tuple[list[str], list[str]]] = {}
    readers: dict[str, list[str]] = {}
    for node in plan.nodes.values():
        for binding in node.symbols.values() if isinstance(node, Rule | ItemSet) else ():
            readers.setdefault(binding.source, []).append(node.id)
        if isinstance(node, Input):
            readers.setdefault(node.table, []).append(node.id)
            if node.default:
                parts[f"the default for {node.id}"] = [_meaning(node.default.binding)], [node.id]
        elif isinstance(node, SetField):
            parts[node.id] = [_meaning(binding) if binding else "nothing" for binding in node.taken], [node.id]
        elif isinstance(node, ItemSet):
            members = [
                f"from {', '.join(each.sources)} when {written(each.when) if each.when else 'always'}"
                for each in node.members
            ]
            parts[node.id] = [*members, *(f"by {key.source}" for key in node.keys)], [node.id]
    for each in plan.ranges:
        condition = [f"when {plan.nodes[each.condition].title}"] if each.condition else []
        parts[f"the range for {each.input}"] = [*map(_meaning, each.ends), *condition], [each.input]
    for table in plan.tables.values():
        for key in table.rows:
            parts[f"{table.id} row {key}" if key else table.id] = row_lines(table, key), readers.get(table.id, [])
    for name, item in plan.interpretations.items():
        parts[name] = [f"reply: {item.reply or 'none'}", f"adopted: {item.adopted}"], readers.get(name, [])
    return parts


def _only_in(lines: list[str], others: list[str]) -> list[str]:
    return [line for line in lines if line not in others]


def _cosmetic(old: Rule, new: Rule) -> list[Edit]:
    aspects: Mapping[str, tuple[str, str]] = {
        "renumbered": (old.clause, new.clause),
        "basis": (old.basis, new.basis),
        "reworded": (old.title, new.title),
    }
    return [
        Edit(id=new.id, kind=kind, before=(before,), after=(after,), downstream=())
        for kind, (before, after) in aspects.items()
        if before != after
    ]


def _parts(plan: Plan) -> dict[str, tuple[list[str], list[str]]]:
    return {name: (_lines(rule), [name]) for name, rule in plan.rules.items()} | _other_parts(plan)


def diff_plans(old: Plan, new: Plan) -> Diff:
    old_parts, new_parts, edits = _parts(old), _parts(new), []
    for name in old_parts | new_parts:
        (before, old_readers), (after, new_readers) = (side.get(name, ([], [])) for side in (old_parts, new_parts))
        kind = "added" if name not in old_parts else "removed" if name not in new_parts else "changed"
        in_both = name in old.rules and name in new.rules
        differs = before != after or (in_both and old.rules[name].substance != new.rules[name].substance)
        if differs or kind != "changed":
            plan, readers = (old, old_readers) if kind == "removed" else (new, new_readers)
            reached = plan.downstream(readers) - {name}
            downstream = tuple(each for each in plan.rules if each in reached)
            before, after = _only_in(before, after), _only_in(after, before)
            edits.append(Edit(id=name, kind=kind, before=tuple(before), after=tuple(after), downstream=downstream))
        if in_both:
            edits += _cosmetic(old.rules[name], new.rules[name])
    return Diff(before=old.codes, after=new.codes, edits=tuple(edits))
