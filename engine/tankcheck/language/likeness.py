"""A rule that is `like` another gives only what differs. Here it gains the rest."""

from dataclasses import replace
from typing import Any

from ..errors import suggestion
from ..model.vocabulary import TANK
from .merged import Merged, Placed
from .schema import Part, RuleSpec
from .symbols import Entry, renamed_in, where_of

FILE_DEFAULTS = ("for_each", "only_if", "subject")
_OWN_TO_A_COPY = ("symbol", "like", "where")


def keys_given(part: Part) -> dict[str, Any]:
    return {key: getattr(part, key) for key in type(part).model_fields if key in part.model_fields_set}


def with_present_names(spec: RuleSpec, model: Placed[RuleSpec]) -> RuleSpec:
    """A rule that is `like` another, and that may set its symbols by the names that they once had."""
    names = renamed_in(model)
    return spec.model_copy(update={"where": {names.get(key, key): text for key, text in spec.where.items()}})


def varied(old: Placed[RuleSpec], change: Placed[RuleSpec]) -> Placed[RuleSpec]:
    """A replacement that gives only the keys that differ from the rule below it."""
    content = old.source.content
    inherited = {key: getattr(content, key) for key in FILE_DEFAULTS if not (old.spec.like or getattr(old.spec, key))}
    own = with_present_names(change.spec, old)
    update = inherited | keys_given(own) | {"like": old.spec.like, "where": old.spec.where | own.where}
    if "basis" in update and old.spec.cases:
        update["cases"] = [case.model_copy(update={"basis": None}) for case in old.spec.cases]
    return replace(change, spec=old.spec.model_copy(update=update), base=old)


def written_out(placed: Placed[RuleSpec], merged: Merged) -> tuple[RuleSpec, dict[str, Entry]]:
    """A rule with its file's defaults and, if it is `like` another, that rule's keys; and its symbols."""
    spec, content, where = placed.spec, placed.source.content, where_of(placed)
    if spec.like:
        model = merged.rules.get(spec.like)
        if model is None or model.spec.like:
            raise ValueError(f"must name a rule that is written out in full.{suggestion(spec.like, merged.rules)}")
        base, base_where = written_out(model, merged)
        own = {key: getattr(spec, key) for key in spec.model_fields_set - {"cases"} | set(_OWN_TO_A_COPY)}
        own["subject"] = merged.subject_of(placed)
        if "basis" in own:
            own["cases"] = [case.model_copy(update={"basis": None}) for case in base.cases]
        names = {} if model.source is (placed.base or placed).source else renamed_in(model)
        own["formerly"] = renamed_in(model) | spec.formerly
        return base.model_copy(update=own), base_where | {names.get(key, key): where[key] for key in spec.where}
    defaults = {"for_each": spec.for_each or content.for_each or TANK, "only_if": spec.only_if or content.only_if}
    return spec.model_copy(
        update=defaults | {"subject": merged.subject_of(placed), "formerly": renamed_in(placed)}
    ), where
