"""A designer's stated values beside ours, telling an error of their own from one that they only inherit."""

from dataclasses import replace

import numpy as np

from ..evaluation import Column, Evaluation, element
from ..model import Pin
from .adjustments import GivenValue
from .job import Job
from .record import Comparison, figure

DEFAULT_TOLERANCE = 0.05
_ROUNDING = 1e-9
"""A value that is off by exactly the tolerance agrees, however its last figures fall."""

# The tank is evaluated twice over, as a batch of two.
_OURS = 0
_WITH_STATED = 1
"""Here every stated value is pinned, so each rule reads the designer's figures for what comes before it."""


def tolerance_of(job: Job) -> float:
    given = job.loaded.tank.stated_tolerance
    return given.value if given else DEFAULT_TOLERANCE


def _value_at(evaluation: Evaluation, given: GivenValue, column: Column, tank: int) -> float | None:
    """A column's value at the stated value's place, in its rule's unit."""
    slot = int(evaluation.places(given.rule.scope, given.at).argmax(axis=0)[0])
    if element(column.state, slot, tank):
        return None
    return figure(given.rule.unit.from_base(float(element(column.values, slot, tank))))


def _agrees(stated: float, computed: float, tolerance: float) -> bool:
    return abs(stated - computed) <= tolerance * (1 + _ROUNDING) * abs(computed)


def _comparison(evaluation: Evaluation, given: GivenValue, tolerance: float) -> Comparison:
    column = evaluation.outcome(given.rule.id)
    stated = figure(given.rule.unit.from_base(given.value)) or 0.0
    ours = _value_at(evaluation, given, column, _OURS)
    # A pinned rule still keeps what it would have given.
    from_stated = _value_at(evaluation, given, column.computed or column, _WITH_STATED)
    differs = ours is not None and not _agrees(stated, ours, tolerance)
    follows_from_stated = from_stated is not None and _agrees(stated, from_stated, tolerance)
    return Comparison(
        id=given.rule.id,
        at=given.at,
        stated=stated,
        computed=ours,
        unit=given.rule.unit.text,
        differs=differs,
        inherited=differs and follows_from_stated,
        from_stated=from_stated,
    )


def compare_stated(job: Job) -> list[Comparison]:
    if not job.stated:
        return []
    # NaN pins nothing.
    pins = tuple(Pin(given.rule.id, given.at, np.array([[np.nan, given.value]])) for given in job.stated)
    batch = replace(job.batch, size=2, pins=job.batch.pins + pins)
    evaluation = Evaluation(job.plan, batch).run(given.rule.id for given in job.stated)
    return [_comparison(evaluation, given, tolerance_of(job)) for given in job.stated]
