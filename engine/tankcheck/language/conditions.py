"""Conditions that a pack asks of a tank outside its rules. Each becomes a yes-or-no rule that no report lists."""

import re
from dataclasses import replace
from typing import Any

from ..errors import Problem, suggestion
from ..model import TANK
from ..plan import Caution, Omission, Refusal
from .drafts import Drafting
from .merged import Merged, Placed
from .resolve import Resolver
from .schema import RefusalSpec, RuleSpec

_SHOWN_SYMBOL = re.compile(r"\{(\w+)\}")


class Conditions:
    """Collects the rules that stand for conditions, to be compiled with the packs' own."""

    def __init__(self) -> None:
        self.rules: dict[str, Placed[RuleSpec]] = {}
        """Their ids have a space, so none can be the id of a pack's rule."""

    def add(self, when: str | None, placed: Placed[Any], for_each: str = TANK) -> str:
        """The id of the rule for a condition, or nothing if there is no condition. It has the symbols of `placed`."""
        if not when:
            return ""
        name = f"condition {len(self.rules) + 1}"
        keys = {
            "title": when,
            "clause": "-",
            "basis": "derived",
            "for_each": for_each,
            "only_if": "always",
            "require": when,
        }
        self.rules[name] = replace(placed, spec=RuleSpec.model_validate(keys))
        return name


def draft_omissions(merged: Merged, conditions: Conditions) -> tuple[Omission, ...]:
    """What the packs that are judged say that they do not cover."""
    omissions = []
    for placed in merged.omissions:
        if merged.is_judged(placed):
            condition = conditions.add(placed.spec.when, placed)
            omissions.append(Omission(placed.spec.text, placed.spec.clause, merged.cited_as(placed.pack), condition))
    return tuple(omissions)


def draft_warnings(merged: Merged, conditions: Conditions, problems: list[Problem]) -> tuple[Caution, ...]:
    """The warnings of the base pack, and of the packs that are judged."""
    cautions = []
    for placed in merged.listed("warnings", merged.selection.below):
        if placed.pack.code != merged.library.base and not merged.is_judged(placed):
            continue
        spec = placed.spec
        words_of_condition = re.findall(r"\w+", spec.when)
        for symbol in _SHOWN_SYMBOL.findall(spec.detail):
            if symbol not in words_of_condition:
                problems.append(placed.problem(f"shows {symbol}, which is not in its condition.", "detail"))
        condition = conditions.add(spec.when, placed, spec.for_each)
        cautions.append(Caution(spec.text, condition, detail=spec.detail))
    return tuple(cautions)


def _draft_refusal(
    placed: Placed[RefusalSpec], conditions: Conditions, resolver: Resolver, problems: list[Problem]
) -> Refusal | None:
    spec = placed.spec
    entries = resolver.vocabulary.entries
    path = resolver.value_path(spec.input)
    drafting = Drafting(placed, resolver, problems)
    drafting.formula(spec.when, "when")
    if resolver.inputs.get(path) is None or path not in entries:
        drafting.fault(f"is not a known input.{suggestion(path, entries)}", "input")
    if drafting.failed:
        return None
    for symbol in _SHOWN_SYMBOL.findall(spec.says):
        if symbol not in drafting.references:
            drafting.fault(f"shows {symbol}, which is not in its condition.", "says")
            return None
    return Refusal(path, conditions.add(spec.when, placed, entries[path].scope), spec.says)


def draft_refusals(
    merged: Merged, conditions: Conditions, resolver: Resolver, problems: list[Problem]
) -> tuple[Refusal, ...]:
    """Any pack's inputs may be given under any codes, so the refusals of built-in packs outside the audit count too.

    One of those that needs a rule of its own pack cannot be asked, and is dropped without a fault.
    """
    layers = merged.selection.below
    names_in_audit = {pack.name for pack in layers}
    built_in = [pack for pack in merged.library.packs.values() if pack.folder.built_in]
    outside = [pack for pack in built_in if pack.name not in names_in_audit]
    refusals = []
    for placed in merged.listed("refuse", [*layers, *outside]):
        refusal = _draft_refusal(placed, conditions, resolver, problems if placed.pack in layers else [])
        if refusal:
            refusals.append(refusal)
    return tuple(refusals)
