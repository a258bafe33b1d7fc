"""Recomputes a saved record from the inputs inside it."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..errors import InputError, Problem, quoted
from ..language import Folders, UnknownCodeError, load_plan
from ..model import open_tank
from ..reading import decode, dotted, read_bytes
from .compare import same_figure
from .job import Options, job_of
from .record import FORMAT, AddedAfter, Frozen, Record, Result
from .run import run_audit

_MOST_BYTES = 200_000_000
_MOST_FAULTS = 20
_OLDEST = [0, 1, 0]
"""The first release. A record whose version is no release is expected to have every field."""
_NOT_ABOUT_THE_TANK = {"version", "rules_digest", "warnings"}
"""A warning, such as that a loaded pack is not applied, may be about how the command was called."""


class Mismatch(Frozen):
    """One value that differs. It is None on the side that lacks it."""

    where: str
    saved: Any
    recomputed: Any


class Verification(Frozen):
    """What `verify` found. It `agrees` exactly when there are no `differences`, even if the rules have changed."""

    tank: str
    agrees: bool
    rules_changed: bool
    saved_version: str
    version: str
    differences: tuple[Mismatch, ...]


def open_record(path: Path) -> Record:
    """Raises `InputError` unless the file is a record of this format."""
    name = str(path)
    try:
        data = json.loads(decode(read_bytes(path, _MOST_BYTES), name))
    except json.JSONDecodeError as error:
        raise InputError(Problem(f"is not JSON: {error.msg}.", name, error.lineno)) from None
    except RecursionError:
        raise InputError(Problem("is nested too deep to be a record.", name)) from None
    if not isinstance(data, dict) or "results" not in data:
        raise InputError(Problem("is not a record. `tankcheck check TANK -o FILE.json` writes one.", name))
    if data.get("format") != FORMAT:
        raise InputError(Problem(f"has format {quoted(data.get('format'))}; this release reads format {FORMAT}.", name))
    try:
        return Record.model_validate(data)
    except ValidationError as error:
        faults = error.errors()[:_MOST_FAULTS]
        raise InputError(Problem(f"{fault['msg']}.", name, 0, dotted(fault["loc"])) for fault in faults) from None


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


def _by_place(results: list[dict[str, Any]]) -> dict[str, Any]:
    """Results are matched by their id and place, and terms by their symbol, since their order means nothing."""
    by_place: dict[str, Any] = {}
    for result in results:
        place = f"{result['id']} at {result['at']}" if result["at"] else result["id"]
        if place in by_place:
            place += " (repeated)"
        terms = {term["symbol"]: term for term in result["terms"]}
        by_place[place] = result | {"terms": terms}
    return by_place


def _mismatches(where: str, saved: Any, fresh: Any) -> Iterator[Mismatch]:
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in saved | fresh:
            yield from _mismatches(f"{where}: {key}" if where else key, saved.get(key), fresh.get(key))
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for number, (saved_item, fresh_item) in enumerate(zip(saved, fresh, strict=True), 1):
            yield from _mismatches(f"{where} {number}", saved_item, fresh_item)
    elif not same_figure(saved, fresh):
        yield Mismatch(where=where, saved=saved, recomputed=fresh)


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


def mismatches_between(saved: Record, fresh: Record) -> tuple[Mismatch, ...]:
    """Compares every field, whatever fields a record has, but for those that are not about the tank."""
    saved_data = saved.model_dump(mode="json", exclude=_NOT_ABOUT_THE_TANK)
    fresh_data = _with_fields_of(saved, fresh).model_dump(mode="json", exclude=_NOT_ABOUT_THE_TANK)
    saved_results = _by_place(saved_data.pop("results"))
    fresh_results = _by_place(fresh_data.pop("results"))
    return (*_mismatches("", saved_data, fresh_data), *_mismatches("", saved_results, fresh_results))


def verify_record(path: Path, rules: Folders = ()) -> Verification:
    saved = open_record(path)
    options = Options(codes=saved.codes, rules=rules, only=saved.only, units=saved.units)
    document = open_tank(saved.inputs)
    document.name = f"{path} (its inputs)"
    try:
        plan = load_plan(saved.codes, rules)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), str(path), 0, "codes")) from None
    fresh = run_audit(job_of(document, plan, options)).record
    differences = mismatches_between(saved, fresh)
    return Verification(
        tank=saved.tank,
        agrees=not differences,
        rules_changed=saved.rules_digest != fresh.rules_digest,
        saved_version=saved.version,
        version=fresh.version,
        differences=differences,
    )
