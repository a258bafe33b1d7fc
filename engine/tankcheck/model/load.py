"""A tank file or mapping to a validated tank, with all of its faults reported at once."""

import copy
import datetime
import math
import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from ..errors import InputError, Problem, more_cells, quoted
from ..reading import (
    MOST_DEPTH,
    Document,
    Location,
    date_order,
    decimal_mark,
    decode,
    encoding_doubt,
    parse_document,
    read_bytes,
    scalars,
)
from .batch import Batch
from .consistency import Conflict
from .fields import Context
from .flattening import batch_of
from .settings import apply_setting, location_of, put
from .tank import FORMAT, Tank
from .validation import explain_errors
from .vocabulary import Vocabulary

TankSource = str | os.PathLike[str] | Mapping[str, Any]
TANK_FILES = (".yaml", ".yml", ".json")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
SPREADSHEETS = (".csv", ".tsv", *WORKBOOKS)
_PROSE_KEYS = ("format", "tank", "project", "codes", "waivers", "excluded", "unread", "blank_cells")
"""Their figures, such as a revision 1.2, say nothing of the file's decimal mark."""
_DROPPED_WHOLE = ("waivers", "excluded", "overrides", "codes", "unread")
"""Their items have required parts, so one is no longer valid with only its faulty value removed."""


class Loaded(NamedTuple):
    """One tank in each of its forms: as typed, as validated, and as columns.

    Where the file has faults, `tank` and `batch` lack the faulty values, and `document` still has them.
    """

    document: Document
    tank: Tank
    batch: Batch
    context: Context
    """How the file's numbers and dates were read, for reading its overrides and stated values alike."""


def open_tank(source: TankSource, settings: Iterable[str] = ()) -> Document:
    """A tank's data with the changes of --set, not yet validated: its `codes` decide which keys it may have."""
    document = Document(_as_json_data(source)) if isinstance(source, Mapping) else _open_file(os.fspath(source))
    if not isinstance(document.data, Mapping):
        raise InputError(Problem("is not a tank file. `tankcheck init` writes one to start from.", document.name, 1))
    for setting in settings:
        apply_setting(document, setting)
    return document


def _open_file(name: str) -> Document:
    if name.lower().endswith(SPREADSHEETS):
        raise InputError(Problem("is a register, not a tank file. Audit it with `tankcheck fleet`.", name))
    path = Path(name)
    data = read_bytes(path)
    text = decode(data, name)
    document = parse_document(text, name)
    document.warnings += encoding_doubt(data, text, path.name)
    return document


def _as_json_data(value: Any, depth: int = 0) -> Any:
    """A copy of a caller's mapping that JSON can hold, so that a record can carry it."""
    if depth > MOST_DEPTH:
        raise InputError(f"The tank is nested more than {MOST_DEPTH} deep.")
    if isinstance(value, Mapping):
        return {str(key): _as_json_data(child, depth + 1) for key, child in value.items()}
    if isinstance(value, list | tuple):
        return [_as_json_data(item, depth + 1) for item in value]
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, datetime.date):
        return value.isoformat()
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, float) and math.isfinite(value):
        return value
    return str(value)


def read_tank(document: Document, vocabulary: Vocabulary) -> tuple[Loaded, list[Problem]]:
    """As much of the tank as is valid, and the faults in the rest. Its values are not yet held against each other."""
    _check_format(document)
    data = document.data
    context = _context_of(data, vocabulary)
    model = vocabulary.model_for(data)
    faults: dict[Location, Problem] = {}
    try:
        tank = model.model_validate(data, context=context)
    except ValidationError as error:
        faults = explain_errors(error, vocabulary.model, document)
        try:
            tank = model.model_validate(_without(data, faults, vocabulary), context=context)
        except ValueError:
            raise InputError(faults.values()) from None
    loaded = Loaded(document=document, tank=tank, batch=batch_of(tank, vocabulary), context=context)
    return loaded, list(faults.values())


def _check_format(document: Document) -> None:
    file_format = document.data.get("format") or FORMAT
    if str(file_format) != str(FORMAT):
        cause = f"{quoted(file_format)} is not a format that this release reads; it reads format {FORMAT}."
        raise InputError(document.problem(("format",), cause))


def _context_of(data: dict[str, Any], vocabulary: Vocabulary) -> Context:
    technical = [value for key, value in data.items() if key not in _PROSE_KEYS]
    return Context(mark=decimal_mark(scalars(technical)), lists=vocabulary.lists, dates=date_order(scalars(data)))


def _without(data: Any, faulty: Iterable[Location], vocabulary: Vocabulary) -> Any:
    """The rest of a faulty file, so that its inconsistencies are reported along with its bad values."""
    rest = copy.deepcopy(data)
    # The deepest and the last go first, so that no removal moves a location that is still to come.
    for location in sorted(faulty, key=len)[::-1]:
        if location[0] in _DROPPED_WHOLE:
            location = location[:1]
        if len(location) == 1 and location[0] not in rest:
            continue
        path = ".".join(key for key in location if isinstance(key, str))
        is_section_in_list = isinstance(location[-1], int) and f"{path}.value" not in vocabulary.entries
        # An emptied section keeps the numbers of the items after it.
        put(rest, location, {} if is_section_in_list else None)
    return rest | {"tank": rest.get("tank") or "?"}


def conflict_problems(loaded: Loaded, conflicts: Iterable[Conflict], vocabulary: Vocabulary) -> list[Problem]:
    """Each conflict of a single tank at its line of the file, with the value as it was typed.

    A spreadsheet may have one in a whole column, so there it is told once, at its first cell.
    """
    problems = []
    for conflict in conflicts:
        slots = np.flatnonzero(conflict.where[:, 0]).tolist()
        at_slots = [_conflict_problem(loaded, conflict, slot, vocabulary) for slot in slots]
        if loaded.document.name.lower().endswith(SPREADSHEETS) and at_slots:
            first = at_slots[0]
            other_cells = {problem.file for problem in at_slots} - {first.file}
            at_slots = [replace(first, cause=first.cause + more_cells(len(other_cells)))]
        problems += at_slots
    return problems


def _conflict_problem(loaded: Loaded, conflict: Conflict, slot: int, vocabulary: Vocabulary) -> Problem:
    document = loaded.document
    scope = vocabulary.entries[conflict.path].scope
    location = location_of(document.data, loaded.batch.numbered(conflict.path, scope, slot))
    cause = conflict.cause(slot, 0)
    typed = _typed_at(document.data, location)
    if typed is not None and not isinstance(typed, dict | list):
        cause = f"{quoted(typed)} {cause}"
    return document.problem(location, cause)


def _typed_at(data: Any, location: Location) -> Any:
    """What the file has at `location`, or the single word that stands for a section above it."""
    for key in location:
        if isinstance(key, int):
            data = data[key]
        elif isinstance(data, dict):
            data = data.get(key)
    return data
