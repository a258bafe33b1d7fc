"""One numeric input of one tank, as something to change."""

import copy
import re
from collections.abc import Mapping
from typing import NamedTuple

from ..errors import InputError, Problem, quoted, suggestion
from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..model.fields import NUMERIC, Spec
from ..model.flattening import flatten
from ..model.measures import Measure
from ..model.settings import location_of, put
from ..model.vocabulary import Entry
from ..reading.document import Document, dotted
from ..unit_systems import display_unit
from ..units import Unit
from .job import Job, job_of


class Variable(NamedTuple):
    entry: Entry
    spec: Spec
    slot: int
    value: float
    """The tank's own, in base units."""
    unit: Unit
    path: str


def variable_at(job: Job, entry: Entry, slot: int) -> Variable | None:
    """The input, with the value that the tank has or is assumed to have; None if it has neither."""
    spec = entry.spec
    assert spec
    if slot >= job.batch.slots(entry.scope):
        return None
    path = job.batch.numbered(entry.path, entry.scope, slot)
    typed = next((value for name, own, value in flatten(job.loaded.tank) if (name, own) == (entry.path, slot)), None)
    if isinstance(typed, Measure):
        unit = display_unit(typed.unit, job.system, abs(typed.value)) if job.options.units else typed.unit
        return Variable(entry, spec, slot, typed.value, unit, path)
    if entry.path not in job.plan.nodes:
        return None
    column = Evaluation(job.plan, job.batch).run([entry.path]).columns[entry.path]
    if element(column.state, slot, 0):
        return None
    value = float(element(column.values, slot, 0))
    return Variable(entry, spec, slot, value, display_unit(spec.own_unit, job.system, abs(value)), path)


def find_variable(job: Job, path: str) -> Variable:
    vocabulary = job.plan.vocabulary
    found = vocabulary.find(numbered := dotted(location_of(job.loaded.document.data, path)))
    if found is None or found[0].spec is None or found[0].spec.kind not in NUMERIC:
        near = "" if found else suggestion(path, vocabulary.paths(), 0.5)
        raise InputError(Problem(f"{quoted(path)} is not a numeric input.{near}", "--vary"))
    entry, place = found
    slots = range(job.batch.slots(entry.scope))
    slot = next((slot for slot in slots if job.batch.numbered(entry.path, entry.scope, slot) == numbered), place)
    variable = (
        variable_at(job, entry, slot)
        if slot in slots and job.batch.numbers(entry.scope)[slot, 0] == place + 1
        else None
    )
    if variable is None:
        cause = f"the tank has no {path} to start from. Give one in the file, or with --set."
        raise InputError(Problem(cause, "--vary"))
    return variable


def changed_job(job: Job, settings: Mapping[str, str]) -> Job:
    """The job that the tank file would give with these quantities at these paths, validated afresh."""
    data = copy.deepcopy(job.loaded.document.data)
    for path, text in settings.items():
        # With an exponent a number reads the same whichever decimal mark the file uses.
        neutral = re.sub(r"(\d+)\.(\d+)", lambda parts: f"{int(parts[1] + parts[2])}e-{len(parts[2])}", text)
        put(data, location_of(data, path), neutral)
    return job_of(Document(data, job.loaded.document.name), job.plan, job.options)
