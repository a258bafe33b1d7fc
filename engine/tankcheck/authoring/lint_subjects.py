"""Lints a pack as a whole: every check has a subject, and no input can be given without being accounted for."""

from collections.abc import Iterator

from ..language import Merged, Pack, inputs_behind, matching, unread_inputs
from ..plan import Plan
from .lint import LintFinding


def lint_subjects(pack: Pack, merged: Merged, plan: Plan) -> Iterator[LintFinding]:
    """A built-in standard must list its subjects. A user's pack is held to its subjects only if it lists some."""
    inputs = [path for path, entry in plan.vocabulary.entries.items() if entry.spec]
    is_built_in = pack.folder.built_in
    yield from _unknown_inputs(pack, merged, inputs)
    if is_built_in:
        yield from _defaults_without_kind(pack, merged)

    listing_packs = merged.library.lineage(pack) if is_built_in else [pack]
    if merged.listed("deals_with", listing_packs):
        yield from _checks_without_subject(pack, merged, plan)
        yield from _unaccounted_inputs(pack, merged, plan, inputs)
    elif is_built_in and pack.code != merged.library.base:
        yield LintFinding("error", pack.head.document.problem(("pack",), "must list its subjects under `deals_with`."))


def _unknown_inputs(pack: Pack, merged: Merged, inputs: list[str]) -> Iterator[LintFinding]:
    patterns = [(harmless, harmless.key) for harmless in merged.listed("harmless", [pack])]
    for subject in merged.listed("subjects", [pack]):
        patterns += [(subject, pattern) for pattern in subject.spec.inputs]
    for placed, pattern in patterns:
        if not matching(inputs, [pattern]):
            yield LintFinding("error", placed.problem(f"{pattern} is not an input."))


def _defaults_without_kind(pack: Pack, merged: Merged) -> Iterator[LintFinding]:
    for default in merged.listed("defaults", [pack]):
        if not default.spec.kind:
            cause = "needs a `kind`, so that it decides no verdict in silence: standard, conservative, shown or range."
            yield LintFinding("error", default.problem(cause))


def _checks_without_subject(pack: Pack, merged: Merged, plan: Plan) -> Iterator[LintFinding]:
    for rule_id, rule in plan.rules.items():
        if rule.check and not rule.subjects and merged.rules[rule_id].pack is pack:
            yield LintFinding("error", merged.rules[rule_id].problem("is a check with no `subject`."))


def _unaccounted_inputs(pack: Pack, merged: Merged, plan: Plan, inputs: list[str]) -> Iterator[LintFinding]:
    """An input that no binding check reads must raise a subject, stand under one, or be declared harmless."""
    conditions: list[str] = []
    for subject in plan.subjects:
        conditions += subject.conditions
    patterns = list(inputs_behind(plan, conditions))
    for placed in merged.section("subjects").values():
        patterns += placed.spec.inputs
    accounted = matching(inputs, patterns)

    if not pack.folder.built_in:
        # What other packs declare is theirs to account for.
        added_to_tank = [placed.key for placed in merged.listed("tank_inputs", [pack])]
        declared_here = matching(inputs, [pack.name, *added_to_tank])
        accounted |= plan.vocabulary.declared.keys() - declared_here

    unread = unread_inputs(plan, merged, merged.library.lineage(pack))
    unaccounted = ", ".join(path for path in unread if path not in accounted)
    if unaccounted:
        cause = f"no binding check reads {unaccounted}. Read each, put it under a subject, or call it `harmless`."
        yield LintFinding("error", pack.head.document.problem(("deals_with",), cause))
