"""Keeps a standard closed: every check has a subject, and no input can be given without being accounted for."""

from collections.abc import Iterator

from ..language.library import Pack
from ..language.merged import Merged
from ..language.subjects import inputs_behind, matching, unread_inputs
from ..plan import Plan
from .lint import Finding


def lint_closure(pack: Pack, merged: Merged, plan: Plan) -> Iterator[Finding]:
    inputs = [path for path, entry in plan.vocabulary.entries.items() if entry.spec]
    patterns = [(each, each.key) for each in merged.listed("harmless", [pack])]
    patterns += [(each, pattern) for each in merged.listed("subjects", [pack]) for pattern in each.spec.inputs]
    for placed, pattern in patterns:
        if not matching(inputs, [pattern]):
            yield Finding("error", placed.problem(f"{pattern} is not an input."))
    for default in merged.listed("defaults", [pack] if pack.folder.built_in else []):
        if not default.spec.kind:
            cause = "needs a `kind`, so that it decides no verdict in silence: standard, conservative, shown or range."
            yield Finding("error", default.problem(cause))
    if not merged.listed("deals_with", merged.library.lineage(pack) if pack.folder.built_in else [pack]):
        if pack.folder.built_in and pack.code != merged.library.base:
            yield Finding("error", pack.head.document.problem(("pack",), "must list its subjects under `deals_with`."))
        return
    for name, rule in plan.rules.items():
        if rule.check and not rule.subjects and merged.rules[name].pack is pack:
            yield Finding("error", merged.rules[name].problem("is a check with no `subject`."))
    raising = inputs_behind(plan, (condition for subject in plan.subjects for condition in subject.conditions))
    under = [pattern for each in merged.section("subjects").values() for pattern in each.spec.inputs]
    accounted = matching(inputs, [*raising, *under])
    if not pack.folder.built_in:  # what other packs declare is theirs to account for
        own = matching(inputs, [pack.name, *(each.key for each in merged.listed("tank_inputs", [pack]))])
        accounted |= plan.vocabulary.declared.keys() - own
    if loose := [path for path in unread_inputs(plan, merged, merged.library.lineage(pack)) if path not in accounted]:
        cause = f"no binding check reads {', '.join(loose)}. Read each, put it under a subject, or call it `harmless`."
        yield Finding("error", pack.head.document.problem(("deals_with",), cause))
