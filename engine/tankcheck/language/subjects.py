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


def standards(merged: Merged) -> dict[str, list[Pack]]:
    """Each chosen standard's code, with its packs: the one that extends nothing, and the overlays on that.

    An overlay on several standards is among the packs of each, and must not let one excuse another.
    """
    selected = [pack for pack in merged.selection.below if pack in merged.selection.selected]
    packs_by_code = {}
    for root in selected:
        if not root.head.content.extends:
            packs_by_code[merged.cited_as(root)] = [pack for pack in selected if root in merged.library.lineage(pack)]
    return packs_by_code


def _judges_elsewhere(merged: Merged) -> dict[str, dict[str, Pack]]:
    """For each subject, the latest edition of each other pack that has a binding check for it, by the pack's name."""
    library = merged.library
    judges: dict[str, dict[str, Pack]] = defaultdict(dict)
    for pack in sorted(library.packs.values(), key=lambda pack: pack.code):
        if pack.name in merged.selection.judged_names or pack.code == library.base:
            continue
        layers = library.lineage(pack) if pack.folder.built_in else [pack]
        for rule in merged.listed("rules", layers):
            if rule.spec.is_check and not rule.spec.out_of_range and rule.spec.advisory != "true":
                judges[merged.subject_of(rule)][pack.name] = pack
    return judges


def _suggested_with(pack: Pack, merged: Merged) -> tuple[str, ...]:
    return tuple(placed.spec for placed in merged.listed("suggested_with", merged.library.lineage(pack)))


def _declared_sections(packs: list[Pack], merged: Merged) -> dict[str, str]:
    """The sections of a tank file that these packs declare, each with its pack's code."""
    codes = {}
    for pack in packs:
        codes[pack.name] = pack.code
        for placed in merged.listed("tank_inputs", merged.library.lineage(pack)):
            codes[placed.key] = pack.code
    return codes


def _draft_duties(
    usual_conditions: dict[str, str], merged: Merged, conditions: Conditions, problems: list[Problem]
) -> dict[str, list[Duty]]:
    """For each subject, a duty of each chosen standard that deals with it."""
    duties = defaultdict(list)
    for code, packs in standards(merged).items():
        latest_entries = {placed.key: placed for placed in merged.listed("deals_with", packs)}
        for name, placed in latest_entries.items():
            if name in usual_conditions:
                own_condition = conditions.add(placed.spec, placed)
                duties[name].append(Duty(code, own_condition or usual_conditions[name]))
            else:
                problems.append(placed.problem(f"is not a subject.{suggestion(name, usual_conditions)}"))
    return duties


def draft_subjects(merged: Merged, conditions: Conditions, problems: list[Problem]) -> tuple[Subject, ...]:
    """The subjects, as far as they are known before the rules are compiled. `with_subjects` completes their duties."""
    declared = merged.section("subjects")
    usual_conditions = {name: conditions.add(placed.spec.when, placed) for name, placed in declared.items()}
    duties_by_subject = _draft_duties(usual_conditions, merged, conditions, problems)
    judges_by_subject = _judges_elsewhere(merged)
    subjects = []
    for name, placed in declared.items():
        duties = duties_by_subject.get(name, [])
        if duties:
            raised_by = [duty.condition for duty in duties]
            other_judges = list(judges_by_subject[name].values())
        else:
            raised_by = [usual_conditions[name]]
            other_judges = []
        subject = Subject(
            name=name,
            title=placed.spec.title,
            give=placed.spec.give,
            conditions=tuple(condition for condition in dict.fromkeys(raised_by) if condition),
            duties=tuple(duties),
            elsewhere={pack.code: _suggested_with(pack, merged) for pack in other_judges},
            declared_by=_declared_sections(other_judges, merged),
        )
        subjects.append(subject)
    return tuple(subjects)


def matching(paths: Iterable[str], patterns: Iterable[str]) -> set[str]:
    """The paths that fit any of the patterns. A pattern also stands for all that lies under it."""
    paths = list(paths)
    matched: set[str] = set()
    for pattern in patterns:
        matched.update(fnmatch.filter(paths, pattern))
        matched.update(fnmatch.filter(paths, f"{pattern}.*"))
    return matched


def inputs_behind(plan: Plan, names: Iterable[str]) -> set[str]:
    """The paths of the tank file that these nodes can read, directly or not."""
    nodes = [plan.nodes[name] for name in plan.upstream(names)]
    return {node.entry.path for node in nodes if isinstance(node, Input) and node.only != "listed"}


def unread_inputs(plan: Plan, merged: Merged, standard: list[Pack]) -> list[str]:
    """The inputs that no binding check can read, but for those that this standard calls harmless."""
    read = inputs_behind(plan, [rule.id for rule in plan.rules.values() if rule.may_bind])
    values = [entry for entry in plan.vocabulary.entries.values() if entry.spec and not entry.is_descriptive]
    unread = [entry.path for entry in values if entry.path not in read]
    packs = [merged.library.find(merged.library.base), *standard]
    harmless = matching(unread, [placed.key for placed in merged.listed("harmless", packs)])
    return [path for path in unread if path not in harmless]


def _answering_checks(subject: str, standard: list[Pack], plan: Plan, merged: Merged) -> frozenset[str]:
    """The checks that may answer for a standard in one subject, or none if any code's may."""
    checks = [rule for rule in plan.rules.values() if rule.may_bind and subject in rule.subjects]
    layers = {pack.code for pack in standard}
    own_checks = [rule for rule in checks if rule.layer in layers]
    can_judge = any(not merged.rules[rule.id].spec.out_of_range for rule in own_checks)
    if not can_judge or merged.section("subjects")[subject].spec.any_code:
        return frozenset()
    return frozenset(rule.id for rule in checks if rule.layer in layers or rule.layer == merged.library.base)


def with_subjects(plan: Plan, subjects: tuple[Subject, ...], merged: Merged) -> Plan:
    """The plan with its subjects, each duty complete. Packs that name no subject at all are audited without them."""
    if not merged.dealt_with and not any(rule.subjects and rule.selected for rule in plan.rules.values()):
        return plan
    packs_by_code = standards(merged)
    unread_by_code = {code: unread_inputs(plan, merged, packs) for code, packs in packs_by_code.items()}

    def completed(duty: Duty, subject: str) -> Duty:
        unread = unread_by_code[duty.code]
        of_subject = matching(unread, merged.section("subjects")[subject].spec.inputs)
        return duty._replace(
            unread=tuple(path for path in unread if path in of_subject),
            checks=_answering_checks(subject, packs_by_code[duty.code], plan, merged),
        )

    complete_subjects = []
    for subject in subjects:
        duties = tuple(completed(duty, subject.name) for duty in subject.duties)
        complete_subjects.append(subject._replace(duties=duties))
    return replace(plan, subjects=tuple(complete_subjects))
