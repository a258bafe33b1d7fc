"""A rule that is `like` another gives only what differs. Here it gains the rest.

There are two kinds. A variation is like the rule that it replaces, and is made whole as the packs are merged.
A copy has an id of its own, and is made whole only afterwards, so that it follows every overlay on its model.
"""

from dataclasses import replace
from typing import Any, NamedTuple

from ..errors import suggestion
from ..model import TANK
from .forms import SymbolChanges, amended_form, without_own_bases
from .merged import Merged, Placed
from .schema import Part, RuleSpec
from .symbols import WhereEntry, renamed_in, where_of

_FILE_DEFAULTS = ("for_each", "only_if", "subject")
_NEVER_COPIED = {"symbol", "like", "where"}


class WholeRule(NamedTuple):
    """A rule with nothing left to inherit, and every symbol that it may use."""

    spec: RuleSpec
    where: dict[str, WhereEntry]


def keys_given(part: Part) -> dict[str, Any]:
    """The keys that an author wrote, even where they equal the default."""
    return {key: getattr(part, key) for key in type(part).model_fields if key in part.model_fields_set}


def amended(spec: RuleSpec, keys: dict[str, Any], changed_symbols: SymbolChanges | None = None) -> RuleSpec:
    """A rule with these keys in place of its own. A basis among them holds for all of its cases."""
    update = dict(keys)
    if spec.si or keys.get("si"):
        update["si"] = amended_form(spec, keys, changed_symbols or {})
    if "basis" in keys and spec.cases:
        update["cases"] = without_own_bases(spec.cases)
    return spec.model_copy(update=update)


def _changed_symbols(before: dict[str, WhereEntry], after: dict[str, str]) -> SymbolChanges:
    changes = {}
    for symbol, new_text in after.items():
        old_text = before[symbol].text if symbol in before else ""
        if old_text != new_text:
            changes[symbol] = (old_text, new_text)
    return changes


def varied(old: Placed[RuleSpec], change: Placed[RuleSpec]) -> Placed[RuleSpec]:
    """A replacement that gives only the keys that differ from the rule below it."""
    keys: dict[str, Any] = {}
    if not old.spec.like:
        # It keeps the defaults of the old rule's file, though it is written in another.
        keys = {key: getattr(old.source.content, key) for key in _FILE_DEFAULTS if not getattr(old.spec, key)}
    # It may set the symbols by the names that they once had.
    present_names = renamed_in(old)
    new_where = {present_names.get(symbol, symbol): text for symbol, text in change.spec.where.items()}
    keys |= keys_given(change.spec)
    keys["like"] = old.spec.like
    keys["where"] = old.spec.where | new_where
    spec = amended(old.spec, keys, _changed_symbols(where_of(old), new_where))
    return replace(change, spec=spec, base=old)


def _with_file_defaults(placed: Placed[RuleSpec], merged: Merged) -> WholeRule:
    spec = placed.spec
    file = placed.source.content
    keys = {
        "for_each": spec.for_each or file.for_each or TANK,
        "only_if": spec.only_if or file.only_if,
        "subject": merged.subject_of(placed),
        "formerly": renamed_in(placed),
    }
    return WholeRule(spec.model_copy(update=keys), where_of(placed))


def _copied(placed: Placed[RuleSpec], merged: Merged) -> WholeRule:
    spec = placed.spec
    model = merged.rules.get(spec.like)
    if model is None or model.spec.like:
        raise ValueError(f"must name a rule that is written out in full.{suggestion(spec.like, merged.rules)}")
    whole_model = _with_file_defaults(model, merged)

    own_keys = (spec.model_fields_set - {"cases"}) | _NEVER_COPIED
    keys = {key: getattr(spec, key) for key in own_keys}
    keys["subject"] = merged.subject_of(placed)
    keys["formerly"] = renamed_in(model) | spec.formerly

    is_in_models_file = model.source is (placed.base or placed).source
    present_names = {} if is_in_models_file else renamed_in(model)
    entries = where_of(placed)
    own_where = {present_names.get(symbol, symbol): entries[symbol] for symbol in spec.where}
    changes = _changed_symbols(whole_model.where, {symbol: entry.text for symbol, entry in own_where.items()})
    return WholeRule(amended(whole_model.spec, keys, changes), whole_model.where | own_where)


def written_out(placed: Placed[RuleSpec], merged: Merged) -> WholeRule:
    """A rule with its file's defaults and, if it is `like` another, that rule's keys; and its symbols."""
    whole = _copied(placed, merged) if placed.spec.like else _with_file_defaults(placed, merged)
    if placed.key not in merged.checked:
        return whole
    # The basis of a checked rule is given last, so that no rule that is like it, or that replaces it, inherits it.
    return whole._replace(spec=amended(whole.spec, {"basis": "text"}))
