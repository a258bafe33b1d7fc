"""Conditions that a pack asks of a tank outside its rules. Each becomes a yes-or-no rule that no report lists."""

import re
from dataclasses import replace
from typing import Any

from ..errors import Problem, suggestion
from ..model.vocabulary import TANK
from ..plan import Caution, Omission, Refusal
from .drafts import Drafting
from .merged import Merged, Placed
from .resolve import Resolver
from .schema import RuleSpec


class Conditions:
    def __init__(self, merged: Merged) -> None:
        self.merged = merged
        self.rules: dict[str, Placed[RuleSpec]] = {}

    def add(self, when: str | None, placed: Placed[Any], for_each: str = TANK) -> str:
        """The id of the rule for a condition, or nothing if there is no condition."""
        if not when:
            return ""
        name = f"condition {len(self.rules) + 1}"
        keys = {"title": when, "clause": "-", "basis": "derived", "for_each": for_each, "only_if": "always"}
        self.rules[name] = replace(placed, spec=RuleSpec.model_validate(keys | {"require": when}))
        return name

    def omissions(self) -> tuple[Omission, ...]:
        merged = self.merged
        return tuple(
            Omission(each.spec.text, each.spec.clause, merged.cited_as(each.pack), self.add(each.spec.when, each))
            for each in merged.omissions
            if each.pack in merged.selection.selected
        )

    def cautions(self, problems: list[Problem]) -> tuple[Caution, ...]:
        selection = self.merged.selection
        packs = (pack for pack in selection.below if pack in selection.selected or not selection.below[pack])
        cautions = []
        for placed in self.merged.listed("warnings", packs):
            spec = placed.spec
            for symbol in re.findall(r"\{(\w+)\}", spec.detail):
                if symbol not in re.findall(r"\w+", spec.when):
                    problems.append(placed.problem(f"shows {symbol}, which is not in its condition.", "detail"))
            cautions.append(Caution(spec.text, self.add(spec.when, placed, spec.for_each), detail=spec.detail))
        return tuple(cautions)

    def refusals(self, resolver: Resolver, problems: list[Problem]) -> tuple[Refusal, ...]:
        """Any pack's inputs may be given under any codes, so an idle pack's refusals count too, where they can."""
        active, entries, found = self.merged.selection.below, resolver.vocabulary.entries, []
        names = {pack.name for pack in active}
        idle = (pack for pack in self.merged.library.packs.values() if pack.folder.built_in and pack.name not in names)
        for placed in self.merged.listed("refuse", [*active, *idle]):
            spec, drafting = placed.spec, Drafting(placed, resolver, problems if placed.pack in active else [])
            path = resolver.value_path(spec.input)
            drafting.formula(spec.when, "when")
            if resolver.input(path) is None or path not in entries:
                drafting.fault(f"is not a known input.{suggestion(path, entries)}", "input")
            for symbol in re.findall(r"\{(\w+)\}", spec.says):
                if symbol not in drafting.references and not drafting.failed:
                    drafting.fault(f"shows {symbol}, which is not in its condition.", "says")
            if not drafting.failed:
                found.append(Refusal(path, self.add(spec.when, placed, entries[path].scope), spec.says))
        return tuple(found)
