"""Recomputes a saved record from the inputs inside it."""

import json
from pathlib import Path

from pydantic import ValidationError

from ..errors import InputError, Problem, quoted
from ..language import Folders, UnknownCodeError, load_plan
from ..model import open_tank
from ..reading import decode, dotted, read_bytes
from .job import Options, job_of
from .mismatches import OF_SUBSTANCE, Mismatch, mismatches_between
from .record import FORMAT, Frozen, Record
from .run import run_audit

_MOST_BYTES = 200_000_000
_MOST_FAULTS = 20


class Verification(Frozen):
    """What `verify` found.

    A record of this version and these rules `agrees` only if there are no `differences` at all. Any other is expected
    to be worded otherwise, and agrees if its verdict, its figures and its statuses do.
    """

    tank: str
    agrees: bool
    verdict_agrees: bool
    figures_agree: bool
    statuses_agree: bool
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


def verify_record(path: Path, rules: Folders = ()) -> Verification:
    saved = open_record(path)
    options = Options(codes=saved.codes, rules=rules, only=saved.only, units=saved.units, as_of=saved.as_of)
    document = open_tank(saved.inputs)
    document.name = f"{path} (its inputs)"
    try:
        plan = load_plan(saved.codes, rules)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), str(path), 0, "codes")) from None
    fresh = run_audit(job_of(document, plan, options)).record
    return verification_of(saved, fresh)


def verification_of(saved: Record, fresh: Record) -> Verification:
    differences = mismatches_between(saved, fresh)
    kinds = {difference.kind for difference in differences}
    rules_changed = saved.rules_digest != fresh.rules_digest
    must_be_identical = saved.version == fresh.version and not rules_changed
    return Verification(
        tank=saved.tank,
        agrees=not differences if must_be_identical else kinds.isdisjoint(OF_SUBSTANCE),
        verdict_agrees="verdict" not in kinds,
        figures_agree="figure" not in kinds,
        statuses_agree="status" not in kinds,
        rules_changed=rules_changed,
        saved_version=saved.version,
        version=fresh.version,
        differences=differences,
    )
