"""Where a saved record differs from a fresh one, and what kind of difference each is."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, Literal

from .compare import same_figure
from .record import DECIDED, UNMET, UNSETTLED, AddedAfter, Frozen, Record, Result

MismatchKind = Literal["verdict", "status", "figure", "only-recomputed", "only-saved", "working", "citation", "wording"]
OF_SUBSTANCE: tuple[MismatchKind, ...] = ("verdict", "status", "figure")
"""The kinds that a change of version or of rules does not excuse, gravest first."""

_OLDEST = [0, 1, 0]
"""The first release. A record whose version is no release is expected to have every field."""
_NOT_ABOUT_THE_TANK = {"version", "rules_digest", "warnings"}
"""A warning, such as that a loaded pack is not applied, may be about how the command was called."""
_FIELDS_BY_KIND: dict[MismatchKind, tuple[str, ...]] = {
    "verdict": ("verdict",),
    "status": ("status", "check", "advisory", "judged", "excluded", "waiver", "state", "open", "partial"),
    "working": ("formula", "case", "terms", "overrides", "flips", "used", "role"),
    "citation": ("code", "layer", "clause", "basis", "borrowed", "rests_on_unconfirmed", "packs"),
    "wording": (
        *("title", "reason", "note", "missing", "subject", "raised", "checked"),
        *("to_complete", "assumptions", "not_checked", "interpretations"),
    ),
}
"""For the fields of a record and of the items of its lists. Any other is a figure, so a new one is never excused."""
_KIND_OF_FIELD = {name: kind for kind, names in _FIELDS_BY_KIND.items() for name in names}
_KEY_OF_LIST = {
    "subjects": "subject",
    "headlines": "key",
    "input_values": "path",
    "stated": "id",
    "discrepancies": "id",
    "results": "id",
}
"""The lists whose items are matched by a name, since another version may have more of them or another order."""

Item = dict[str, Any]
"""One item of such a list, as its JSON has it."""


class Mismatch(Frozen):
    """One value that differs. It is None on the side that lacks it."""

    where: str
    saved: Any
    recomputed: Any
    kind: MismatchKind


def _release(version: str) -> list[int]:
    """A version's numbers, which order releases."""
    return [int(digits) for digits in re.findall(r"[0-9]{1,9}", version)]


def _fields_lacking(model: type[Frozen], version: str) -> set[str]:
    """The fields of a model that the release of this version did not yet write."""
    names = set()
    for name, field in model.model_fields.items():
        for note in field.metadata:
            if isinstance(note, AddedAfter) and _OLDEST <= _release(version) <= _release(note.version):
                names.add(name)
    return names


def _unwritten_fields(model: type[Frozen], saved_parts: Sequence[Frozen], version: str) -> dict[str, Any]:
    """The default of each field that a release lacked, unless the saved record shows that it did write it.

    A build between two releases has the earlier one's version, and the new field too.
    """
    defaults = {}
    for name in _fields_lacking(model, version):
        default = model.model_fields[name].default
        if all(getattr(part, name) == default for part in saved_parts):
            defaults[name] = default
    return defaults


def _with_fields_of(saved: Record, fresh: Record) -> Record:
    """The fresh record, without the fields that were added after the other was saved."""
    changes = _unwritten_fields(Record, [saved], saved.version)
    result_changes = _unwritten_fields(Result, saved.results, saved.version)
    if result_changes:
        changes["results"] = tuple(result.model_copy(update=result_changes) for result in fresh.results)
    return fresh.model_copy(update=changes)


def _mismatches(where: str, saved: Any, fresh: Any, kind: MismatchKind) -> Iterator[Mismatch]:
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in saved | fresh:
            yield from _mismatches(f"{where}: {key}", saved.get(key), fresh.get(key), kind)
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for number, (saved_item, fresh_item) in enumerate(zip(saved, fresh, strict=True), 1):
            yield from _mismatches(f"{where} {number}", saved_item, fresh_item, kind)
    elif not same_figure(saved, fresh):
        yield Mismatch(where=where, saved=saved, recomputed=fresh, kind=kind)


def _by_name(items: list[Item], key: str) -> dict[str, Item]:
    """An item that has an id is named with its place too."""
    by_name: dict[str, Item] = {}
    for item in items:
        name = f"{item[key]} at {item['at']}" if key == "id" and item["at"] else item[key]
        while name in by_name:
            name += " (repeated)"
        by_name[name] = item
    return by_name


def _term_mismatches(where: str, saved: Item, fresh: Item) -> Iterator[Mismatch]:
    """A term's value is a figure only where its symbol still means the same: in the same formula, and the same unit."""
    saved_terms = _by_name(saved["terms"], "symbol")
    fresh_terms = _by_name(fresh["terms"], "symbol")
    for symbol in saved_terms | fresh_terms:
        place = f"{where}: terms: {symbol}"
        saved_term = saved_terms.get(symbol)
        fresh_term = fresh_terms.get(symbol)
        if saved_term is None or fresh_term is None:
            yield Mismatch(where=place, saved=saved_term, recomputed=fresh_term, kind="working")
            continue
        means_the_same = saved["formula"] == fresh["formula"] and saved_term["unit"] == fresh_term["unit"]
        for field, value in saved_term.items():
            kind: MismatchKind = "figure" if field == "value" and means_the_same else "working"
            yield from _mismatches(f"{place}: {field}", value, fresh_term[field], kind)


def _item_mismatches(where: str, saved: Item, fresh: Item) -> Iterator[Mismatch]:
    has_new_status = saved.get("status") != fresh.get("status")
    for field, value in saved.items():
        if field == "terms":
            yield from _term_mismatches(where, saved, fresh)
            continue
        kind = _KIND_OF_FIELD.get(field, "figure")
        if kind == "figure" and has_new_status and value in (None, ""):
            kind = "working"  # It had no figure to change, and its new status is told already.
        yield from _mismatches(f"{where}: {field}", value, fresh[field], kind)


def _kind_if_only_saved(item: Item) -> MismatchKind:
    """Whatever a record claims must be found again. A result that did not apply claims nothing."""
    if item.get("status") == "not-applicable":
        return "only-saved"
    return "status" if item.get("status") in (*DECIDED, *UNSETTLED) or "state" in item else "figure"


def _kind_if_only_recomputed(list_name: str, item: Item) -> MismatchKind:
    """A later version checks more. But a record must not be silent on what now stands against the tank."""
    if list_name == "results":
        stands_against = item["status"] in (*UNMET, *UNSETTLED) and Result.model_validate(item).binding
    else:
        stands_against = list_name == "discrepancies" or item.get("open", False)
    return "status" if stands_against else "only-recomputed"


def _list_mismatches(list_name: str, saved_items: list[Item], fresh_items: list[Item]) -> Iterator[Mismatch]:
    saved = _by_name(saved_items, _KEY_OF_LIST[list_name])
    fresh = _by_name(fresh_items, _KEY_OF_LIST[list_name])
    for name in saved | fresh:
        where = name if list_name == "results" else f"{list_name}: {name}"
        if name not in fresh:
            yield Mismatch(where=where, saved=saved[name], recomputed=None, kind=_kind_if_only_saved(saved[name]))
        elif name not in saved:
            kind = _kind_if_only_recomputed(list_name, fresh[name])
            yield Mismatch(where=where, saved=None, recomputed=fresh[name], kind=kind)
        else:
            yield from _item_mismatches(where, saved[name], fresh[name])


def mismatches_between(saved: Record, fresh: Record) -> tuple[Mismatch, ...]:
    """Compares every field, whatever fields a record has, but for those that are not about the tank."""
    saved_data = saved.model_dump(mode="json", exclude=_NOT_ABOUT_THE_TANK)
    fresh_data = _with_fields_of(saved, fresh).model_dump(mode="json", exclude=_NOT_ABOUT_THE_TANK)
    mismatches: list[Mismatch] = []
    for field, value in saved_data.items():
        if field in _KEY_OF_LIST:
            mismatches += _list_mismatches(field, value, fresh_data[field])
        else:
            mismatches += _mismatches(field, value, fresh_data[field], _KIND_OF_FIELD.get(field, "figure"))
    return tuple(mismatches)
