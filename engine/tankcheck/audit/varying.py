"""One numeric input of one tank, as something to change."""

import copy
import re
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import InputError, Problem, quoted, suggestion
from ..evaluation import Evaluation, element
from ..model import NUMERIC, Entry, Measure, Spec, flatten, location_of, put
from ..reading import Document, dotted
from ..unit_systems import display_unit
from ..units import Unit
from .job import Job, job_of

_DECIMAL = re.compile(r"(?P<whole>\d+)\.(?P<fraction>\d+)")


class Variable(NamedTuple):
    """One numeric input at one item of its list, which `limit` or a cure may change."""

    entry: Entry
    spec: Spec
    slot: int
    value: float
    """The tank's own, in base units."""
    unit: Unit
    """The unit to show it in."""
    path: str
    """Numbered, as in a tank file."""


def _typed_value(job: Job, entry: Entry, slot: int) -> Measure | None:
    for path, values_slot, value in flatten(job.loaded.tank):
        if path == entry.path and values_slot == slot:
            return value if isinstance(value, Measure) else None
    return None


def _assumed_value(job: Job, entry: Entry, slot: int) -> float | None:
    """What the rules take for an input that is not typed, in base units."""
    if entry.path not in job.plan.nodes:
        return None
    column = Evaluation(job.plan, job.batch).run([entry.path]).columns[entry.path]
    if element(column.state, slot, 0):
        return None
    return float(element(column.values, slot, 0))


def variable_at(job: Job, entry: Entry, slot: int) -> Variable | None:
    """The input, with the value that the tank has or is assumed to have; None if it has neither."""
    spec = entry.spec
    assert spec
    if slot >= job.batch.slots(entry.scope):
        return None
    typed = _typed_value(job, entry, slot)
    value = _assumed_value(job, entry, slot) if typed is None else typed.value
    if value is None:
        return None
    if typed is None:
        unit = display_unit(spec.own_unit, job.system, abs(value))
    elif job.options.units:
        unit = display_unit(typed.unit, job.system, abs(value))
    else:
        unit = typed.unit
    path = job.batch.numbered(entry.path, entry.scope, slot)
    return Variable(entry=entry, spec=spec, slot=slot, value=value, unit=unit, path=path)


def _slot_of(job: Job, entry: Entry, numbered_path: str, index: int) -> int | None:
    """The slot of the item that a path names, which is at `index` in its own list. None if the tank lacks it."""
    slots = range(job.batch.slots(entry.scope))
    matching = (slot for slot in slots if job.batch.numbered(entry.path, entry.scope, slot) == numbered_path)
    slot = next(matching, index)
    if slot in slots and job.batch.numbers(entry.scope)[slot, 0] == index + 1:
        return slot
    return None


def find_variable(job: Job, path: str) -> Variable:
    """The input that `--vary` names."""
    vocabulary = job.plan.vocabulary
    numbered_path = dotted(location_of(job.loaded.document.data, path))
    match = vocabulary.find(numbered_path)
    not_numeric = f"{quoted(path)} is not a numeric input."
    if match is None:
        raise InputError(Problem(not_numeric + suggestion(path, vocabulary.paths(), 0.5), "--vary"))
    entry, index = match
    if entry.spec is None or entry.spec.kind not in NUMERIC:
        raise InputError(Problem(not_numeric, "--vary"))
    slot = _slot_of(job, entry, numbered_path, index)
    variable = None if slot is None else variable_at(job, entry, slot)
    if variable is None:
        cause = f"the tank has no {path} to start from. Give one in the file, or with --set."
        raise InputError(Problem(cause, "--vary"))
    return variable


def _without_decimal_mark(text: str) -> str:
    """With an exponent a number reads the same whichever mark the file uses: "1.125 in" becomes "1125e-3 in"."""

    def with_exponent(number: re.Match[str]) -> str:
        return f"{int(number['whole'] + number['fraction'])}e-{len(number['fraction'])}"

    return _DECIMAL.sub(with_exponent, text)


def changed_job(job: Job, settings: Mapping[str, str]) -> Job:
    """The job that the tank file would give with these quantities at these paths, validated afresh."""
    data = copy.deepcopy(job.loaded.document.data)
    for path, text in settings.items():
        put(data, location_of(data, path), _without_decimal_mark(text))
    return job_of(Document(data, job.loaded.document.name), job.plan, job.options)
