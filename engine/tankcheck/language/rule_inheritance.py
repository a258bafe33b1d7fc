"""A rule that is `like` another gives only what differs. Here it gains the rest."""

from dataclasses import replace
from typing import Any

from ..errors import suggestion
from ..model.vocabulary import TANK
from .forms import SymbolChanges, amended_form
from .merged import Merged, Placed
from .schema import Part, RuleSpec
from .symbols import WhereEntry, renamed_in, where_of

_FILE_DEFAULTS = ("for_each", "only_if", "subject")
_OWN_TO_A_COPY = ("symbol", "like", "where")


def keys_given(part: Part) -> dict[str, Any]:
    return {key: getattr(part, key) for key in type(part).model_fields if key in part.model_fields_set}


def amended(spec: RuleSpec, keys: dict[str, Any], changed_symbols: SymbolChanges | None = None) -> RuleSpec:
    """A rule with these keys in place of its own. A basis among them holds for all of its cases."""
    if spec.si or keys.get("si"):
        keys = keys | {"si": amended_form(spec, keys, changed_symbols or {})}
    if "basis" in keys and spec.cases:
        keys = keys | {"cases": [case.model_copy(update={"basis": None}) for case in spec.cases]}
    return spec.model_copy(update=keys)


def _changed_symbols(before: dict[str, WhereEntry], where: dict[str, str]) -> SymbolChanges:
    entries = {symbol: (before[symbol].text if symbol in before else "", text) for symbol, text in where.items()}
    return {symbol: (old, new) for symbol, (old, new) in entries.items() if old != new}


def varied(old: Placed[RuleSpec], change: Placed[RuleSpec]) -> Placed[RuleSpec]:
    """A replacement that gives only the keys that differ from the rule below it."""
    content, names = old.source.content, renamed_in(old)
    inherited = {key: getattr(content, key) for key in _FILE_DEFAULTS if not (old.spec.like or getattr(old.spec, key))}
    # It may set the symbols by the names that they once had.
    own_where = {names.get(key, key): text for key, text in change.spec.where.items()}
    keys = inherited | keys_given(change.spec) | {"like": old.spec.like, "where": old.spec.where | own_where}
    return replace(change, spec=amended(old.spec, keys, _changed_symbols(where_of(old), own_where)), base=old)


def _whole(placed: Placed[RuleSpec], merged: Merged) -> tuple[RuleSpec, dict[str, WhereEntry]]:
    spec, content, where = placed.spec, placed.source.content, where_of(placed)
    if not spec.like:
        keys = {"for_each": spec.for_each or content.for_each or TANK, "only_if": spec.only_if or content.only_if}
        keys["subject"] = merged.subject_of(placed)
        return spec.model_copy(update={**keys, "formerly": renamed_in(placed)}), where
    model = merged.rules.get(spec.like)
    if model is None or model.spec.like:
        raise ValueError(f"must name a rule that is written out in full.{suggestion(spec.like, merged.rules)}")
    base, base_where = _whole(model, merged)
    own = {key: getattr(spec, key) for key in spec.model_fields_set - {"cases"} | set(_OWN_TO_A_COPY)}
    own |= {"subject": merged.subject_of(placed), "formerly": renamed_in(model) | spec.formerly}
    names = {} if model.source is (placed.base or placed).source else renamed_in(model)
    own_where = {names.get(key, key): where[key] for key in spec.where}
    changed = _changed_symbols(base_where, {symbol: entry.text for symbol, entry in own_where.items()})
    return amended(base, own, changed), base_where | own_where


def written_out(placed: Placed[RuleSpec], merged: Merged) -> tuple[RuleSpec, dict[str, WhereEntry]]:
    """A rule with its file's defaults and, if it is `like` another, that rule's keys; and its symbols."""
    spec, where = _whole(placed, merged)
    # The basis of a checked rule is given last, so that no rule that is like it, or that replaces it, inherits it.
    return amended(spec, {"basis": "text"}) if placed.key in merged.checked else spec, where
