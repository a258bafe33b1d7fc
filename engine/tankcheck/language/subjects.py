"""The subjects of an audit: when a tank raises each, and what each chosen standard then owes it."""

import fnmatch
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

from ..errors import Problem, suggestion
from ..plan import Duty, Input, Plan, Subject
from .conditions import Conditions
from .library import Pack
from .merged import Merged


def _judged_elsewhere(merged: Merged) -> dict[str, dict[str, str]]:
    """For each subject, the latest edition of each other pack that has a binding check for it, by the pack's name."""
    chosen, library = {pack.name for pack in merged.selection.selected}, merged.library
    found: dict[str, dict[str, str]] = defaultdict(dict)
    for pack in sorted(library.packs.values(), key=lambda pack: pack.code):
        if pack.name not in chosen and pack.code != library.base:
            for rule in merged.listed("rules", library.lineage(pack) if pack.folder.built_in else [pack]):
                if rule.spec.is_check and not rule.spec.out_of_range and rule.spec.advisory != "true":
                    found[merged.subject_of(rule)][pack.name] = pack.code
    return found


def _sections(pack: Pack, merged: Merged) -> list[str]:
    return [pack.name, *(each.key for each in merged.listed("tank_inputs", merged.library.lineage(pack)))]


def _suggested_with(code: str, merged: Merged) -> tuple[str, ...]:
    lineage = merged.library.lineage(merged.library.find(code))
    return tuple(each.spec for each in merged.listed("suggested_with", lineage))


def standards(merged: Merged) -> dict[str, list[Pack]]:
    """Each chosen standard, with the overlays on it. An overlay on several must not let one excuse another."""
    lineage, selection = merged.library.lineage, merged.selection
    selected = [pack for pack in selection.below if pack in selection.selected]
    roots = (pack for pack in selected if not pack.head.content.extends)
    return {merged.cited_as(root): [pack for pack in selected if root in lineage(pack)] for root in roots}


def draft_subjects(merged: Merged, conditions: Conditions, problems: list[Problem]) -> tuple[Subject, ...]:
    known, duties = merged.section("subjects"), dict[str, list[Duty]]()
    usual = {name: conditions.add(placed.spec.when, placed) for name, placed in known.items()}
    for code, packs in standards(merged).items():
        own = {each.key: each for each in merged.listed("deals_with", packs)}
        for name, placed in own.items():
            if name not in known:
                problems.append(placed.problem(f"is not a subject.{suggestion(name, known)}"))
                continue
            duties.setdefault(name, []).append(Duty(code, conditions.add(placed.spec, placed) or usual[name]))
    subjects, elsewhere = [], _judged_elsewhere(merged)
    for name, placed in known.items():
        owed = tuple(duties.get(name, ()))
        raised_by = tuple(dict.fromkeys(filter(None, [duty.condition for duty in owed] or [usual[name]])))
        codes = {code: _suggested_with(code, merged) for code in elsewhere[name].values()} if owed else {}
        declared_by = {key: code for code in codes for key in _sections(merged.library.find(code), merged)}
        subjects.append(Subject(name, placed.spec.title, placed.spec.give, raised_by, owed, codes, declared_by))
    return tuple(subjects)


def matching(paths: Iterable[str], patterns: Iterable[str]) -> set[str]:
    """A pattern also stands for all that lies under it."""
    paths = list(paths)
    return {path for each in patterns for pattern in (each, f"{each}.*") for path in fnmatch.filter(paths, pattern)}


def inputs_behind(plan: Plan, names: Iterable[str]) -> set[str]:
    nodes = (plan.nodes[name] for name in plan.upstream(names))
    return {node.entry.path for node in nodes if isinstance(node, Input) and node.only != "listed"}


def unread_inputs(plan: Plan, merged: Merged, standard: list[Pack]) -> list[str]:
    """The inputs that no binding check can read, but for those that this standard calls harmless."""
    read = inputs_behind(plan, (rule.id for rule in plan.rules.values() if rule.may_bind))
    entries = plan.vocabulary.entries.values()
    paths = [each.path for each in entries if each.spec and not each.is_descriptive and each.path not in read]
    packs = [merged.library.find(merged.library.base), *standard]
    harmless = matching(paths, (each.key for each in merged.listed("harmless", packs)))
    return [path for path in paths if path not in harmless]


def _answering_checks(plan: Plan, merged: Merged, code: str, subject: str) -> frozenset[str]:
    """The checks that may answer for a standard in one subject, or none if any code's may."""
    checks = [rule for rule in plan.rules.values() if rule.may_bind and subject in rule.subjects]
    layers = {pack.code for pack in standards(merged)[code]}
    own = [rule for rule in checks if rule.layer in layers]
    only_gaps = all(merged.rules[rule.id].spec.out_of_range for rule in own)
    if only_gaps or merged.section("subjects")[subject].spec.any_code:
        return frozenset()
    return frozenset(rule.id for rule in checks if rule.layer in (*layers, merged.library.base))


def with_subjects(plan: Plan, subjects: tuple[Subject, ...], merged: Merged) -> Plan:
    """Packs that name no subject at all are audited without them."""
    if not merged.dealt_with and not any(rule.subjects and rule.selected for rule in plan.rules.values()):
        return plan
    unread = {code: unread_inputs(plan, merged, packs) for code, packs in standards(merged).items()}

    def owed(duty: Duty, name: str) -> Duty:
        own = matching(unread[duty.code], merged.section("subjects")[name].spec.inputs)
        unread_paths = tuple(path for path in unread[duty.code] if path in own)
        return duty._replace(unread=unread_paths, checks=_answering_checks(plan, merged, duty.code, name))

    whole = (each._replace(duties=tuple(owed(duty, each.name) for duty in each.duties)) for each in subjects)
    return replace(plan, subjects=tuple(whole))
