"""Writes a tank as a workbook, and proves that the workbook reads back as the same tank."""

import math
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from ..errors import InputError, Problem, quoted
from ..model import Measure
from ..reading import Location, dotted
from ..sheets import tank_workbook
from ..unit_systems import system_of
from .job import Job, prepare

_NOT_OF_THE_TANK = ("format", "blank_cells", "codes")
"""The codes are compared as the plan has them."""
_SECTION = "a section"
_SAME = 1e-10


def _values_within(value: Any, location: Location) -> Iterator[tuple[Location, object]]:
    """Each value by its key. An item of a list counts even if it is empty, since it numbers those after it."""
    if isinstance(value, BaseModel):
        value = vars(value)
    if isinstance(value, dict):
        for key, child in value.items():
            yield from _values_within(child, (*location, key))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield (*location, index), "an item"
            yield from _values_within(item, (*location, index))
    elif value is not None:
        yield location, value.value if isinstance(value, Measure) else value


def _facts(job: Job) -> dict[Location, object]:
    """All that makes a tank the one that it is, with numbers in base units."""
    tank = job.loaded.tank
    keys = {key: value for key, value in vars(tank).items() if key not in _NOT_OF_THE_TANK}
    facts = dict(_values_within(keys, ()))
    facts["codes",] = " ".join(job.plan.codes)
    if tank.diameter:
        facts["diameter", "unit"] = system_of(tank.diameter.unit)
    # Their text is kept as it is, but what 1,250 means depends on the other numbers of its file.
    for key, given_values in (("overrides", job.overrides), ("stated", job.stated)):
        facts |= {(key, given.rule.id, given.at or "value as read"): given.value for given in given_values}
    # A rule may ask whether a section is there, though nothing is in it.
    for path, entry in job.plan.vocabulary.entries.items():
        is_section = entry.spec is None or entry.key
        if is_section and path in job.loaded.batch.columns and path in job.plan.nodes:
            facts[path,] = _SECTION
    return facts


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=_SAME)
    return one == other


def _differences(job: Job, again: Job) -> Iterator[Problem]:
    before = _facts(job)
    after = _facts(again)
    for location in before | after:
        if location not in after and before[location] is _SECTION:
            cause = "has nothing in it that a workbook can hold"
        elif location not in after:
            cause = "would be lost in a workbook"
        elif not _is_same(before.get(location), after[location]):
            read = after[location]
            cause = (
                f"would be read back from a workbook as {'another number' if isinstance(read, float) else quoted(read)}"
            )
        else:
            continue
        yield Problem(f"{cause}, so none is written.", job.loaded.document.name, field=dotted(location))


def exported_workbook(job: Job) -> bytes:
    """Raises `InputError`, naming each key, if anything would be read back otherwise."""
    codes = job.options.codes or job.loaded.tank.codes or ()
    content = tank_workbook(job.loaded, job.plan, codes, job.system, converts=job.options.units is not None)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "export.xlsx")
        path.write_bytes(content)
        try:
            again = prepare(path, replace(job.options, codes=(), settings=(), map=None, ignore=()))
        except InputError as error:
            cause = "could not be read back from a workbook, so none is written: "
            name = job.loaded.document.name
            raise InputError(
                Problem(cause + fault.cause, name, field=fault.field) for fault in error.problems
            ) from None
    if problems := list(_differences(job, again)):
        raise InputError(problems)
    return content
