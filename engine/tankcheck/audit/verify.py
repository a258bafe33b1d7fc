"""Recomputes a saved record from the inputs inside it."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from ..errors import InputError, Problem, quoted
from ..language.load import load_plan
from ..language.sources import Folders, UnknownCodeError
from ..model.load import open_tank
from ..reading.document import dotted
from ..reading.text import decode, read_bytes
from .compare import same_figure
from .job import Options, job_of
from .record import FORMAT, Frozen, Record
from .run import run_audit

_MOST_BYTES = 200_000_000
_BEFORE_SUBJECTS = "0.1.0"
_ABOUT_THE_TOOL = {"version", "rules_digest"}


class Mismatch(Frozen):
    where: str
    saved: Any
    recomputed: Any


class Verification(Frozen):
    tank: str
    agrees: bool
    rules_changed: bool
    saved_version: str
    version: str
    differences: tuple[Mismatch, ...]


def open_record(path: Path) -> Record:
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
        raise InputError(
            Problem(f"{each['msg']}.", name, 0, dotted(each["loc"])) for each in error.errors()[:20]
        ) from None


def _by_place(results: list[dict[str, Any]]) -> dict[str, Any]:
    keyed: dict[str, Any] = {}
    for result in results:
        key = result["id"] + (f" at {result['at']}" if result["at"] else "")
        # The order in which a rule read its terms means nothing.
        terms = {term["symbol"]: term for term in result["terms"]}
        keyed[f"{key} (repeated)" if key in keyed else key] = result | {"terms": terms}
    return keyed


def _mismatches(where: str, saved: Any, fresh: Any) -> Iterator[Mismatch]:
    if isinstance(saved, dict) and isinstance(fresh, dict):
        for key in saved | fresh:
            yield from _mismatches(f"{where}: {key}" if where else key, saved.get(key), fresh.get(key))
    elif isinstance(saved, list) and isinstance(fresh, list) and len(saved) == len(fresh):
        for index, pair in enumerate(zip(saved, fresh, strict=True), 1):
            yield from _mismatches(f"{where} {index}", *pair)
    elif not same_figure(saved, fresh):
        yield Mismatch(where=where, saved=saved, recomputed=fresh)


def _without_subjects(dump: dict[str, Any]) -> None:
    """A record that was saved before audits had subjects does not differ by lacking them."""
    dump.update(subjects=[], to_complete="", headlines=[])
    for result in dump["results"]:
        result["subject"] = ""


def verify_record(path: Path, rules: Folders = ()) -> Verification:
    saved = open_record(path)
    options = Options(saved.codes, rules, saved.only, units=saved.units)
    document = open_tank(saved.inputs)
    document.name = f"{path} (its inputs)"
    try:
        plan = load_plan(saved.codes, rules)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), str(path), 0, "codes")) from None
    fresh = run_audit(job_of(document, plan, options)).record
    # A warning that a loaded pack is idle is about how the command was called, not about the tank.
    dumps = [record.model_dump(mode="json", exclude={*_ABOUT_THE_TOOL, "warnings"}) for record in (saved, fresh)]
    if saved.version == _BEFORE_SUBJECTS:
        _without_subjects(dumps[1])
    results = [_by_place(dump.pop("results")) for dump in dumps]
    differences = (*_mismatches("", *dumps), *_mismatches("", *results))
    return Verification(
        tank=saved.tank,
        agrees=not differences,
        rules_changed=saved.rules_digest != fresh.rules_digest,
        saved_version=saved.version,
        version=fresh.version,
        differences=differences,
    )
