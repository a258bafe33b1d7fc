"""A tank file or mapping to a validated tank, with all of its faults reported at once."""

import copy
import datetime
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from pydantic import ValidationError

from ..errors import InputError, Problem, quoted
from ..reading.dates import date_order
from ..reading.document import MOST_DEPTH, Document, Location, scalars
from ..reading.quantities import decimal_mark
from ..reading.text import decode, encoding_doubt, read_bytes
from ..reading.yaml_parser import parse_document
from .batch import Batch
from .consistency import Conflict
from .fields import Context
from .flattening import batch_of
from .settings import apply_setting, location_of, put
from .tank import FORMAT, Tank
from .validation import explain_errors
from .vocabulary import Vocabulary

TankSource = str | os.PathLike[str] | Mapping[str, Any]
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
SPREADSHEETS = (".csv", ".tsv", *WORKBOOKS)
_PROSE = ("format", "tank", "project", "codes", "waivers", "excluded", "unread", "blank_cells")


class Loaded(NamedTuple):
    document: Document
    tank: Tank
    batch: Batch
    context: Context


def _plain(value: Any, depth: int = 0) -> Any:
    """A caller's mapping as data that JSON can hold, so that a record can carry it."""
    if depth > MOST_DEPTH:
        raise InputError(f"The tank is nested more than {MOST_DEPTH} deep.")
    if isinstance(value, Mapping):
        return {str(key): _plain(part, depth + 1) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(part, depth + 1) for part in value]
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, datetime.date):
        return value.isoformat()
    keeps = value is None or isinstance(value, str | int) or (isinstance(value, float) and np.isfinite(value))
    return value if keeps else str(value)


def open_tank(source: TankSource, settings: Iterable[str] = ()) -> Document:
    if isinstance(source, Mapping):
        document = Document(_plain(source))
    else:
        name = os.fspath(source)
        if name.lower().endswith(SPREADSHEETS):
            raise InputError(Problem("is a register, not a tank file. Audit it with `tankcheck fleet`.", name))
        data = read_bytes(Path(name))
        text = decode(data, name)
        document = parse_document(text, name)
        document.warnings += encoding_doubt(data, text, Path(name).name)
    if not isinstance(document.data, Mapping):
        raise InputError(Problem("is not a tank file. `tankcheck init` writes one to start from.", document.name, 1))
    for setting in settings:
        apply_setting(document, setting)
    return document


def _without(data: Any, faulty: Iterable[Location], vocabulary: Vocabulary) -> Any:
    """The rest of a faulty file, so that its inconsistencies are reported along with its bad values."""
    rest = copy.deepcopy(data)
    for location in sorted(faulty, key=len)[::-1]:
        if location[0] in ("waivers", "excluded", "overrides", "codes", "unread"):
            location = location[:1]
        plain = ".".join(key for key in (*location, "value") if isinstance(key, str)) in vocabulary.entries
        if location[:1] == location and location[0] not in rest:
            continue
        put(rest, location, {} if isinstance(location[-1], int) and not plain else None)
    return rest | {"tank": rest.get("tank") or "?"}


def conflict_problems(loaded: Loaded, conflicts: Iterable[Conflict], vocabulary: Vocabulary) -> list[Problem]:
    document, problems = loaded.document, []
    for conflict in conflicts:
        for slot in np.flatnonzero(conflict.where[:, 0]).tolist():
            path = loaded.batch.numbered(conflict.path, vocabulary.entries[conflict.path].scope, slot)
            location, typed = location_of(document.data, path), document.data
            for key in location:
                typed = typed[key] if isinstance(key, int) else typed.get(key) if isinstance(typed, dict) else typed
            shown = "" if typed is None or isinstance(typed, dict | list) else f"{quoted(typed)} "
            problems.append(document.problem(location, shown + conflict.cause(slot, 0)))
    return problems


def read_tank(document: Document, vocabulary: Vocabulary) -> tuple[Loaded, list[Problem]]:
    """As much of the tank as is valid, and the faults in the rest. Its values are not yet held against each other."""
    data = document.data
    if str(data.get("format") or FORMAT) != str(FORMAT):
        cause = f"{quoted(data['format'])} is not a format that this release reads; it reads format {FORMAT}."
        raise InputError(document.problem(("format",), cause))
    numbers = [value for key, value in data.items() if key not in _PROSE]
    context = Context(decimal_mark(scalars(numbers)), vocabulary.lists, date_order(scalars(data)))
    model, faults = vocabulary.model_for(data), dict[Location, Problem]()
    try:
        tank = model.model_validate(data, context=context)
    except ValidationError as error:
        faults = explain_errors(error, vocabulary.model, document)
        try:
            tank = model.model_validate(_without(data, faults, vocabulary), context=context)
        except ValueError:
            raise InputError(faults.values()) from None
    return Loaded(document, tank, batch_of(tank, vocabulary), context), list(faults.values())
