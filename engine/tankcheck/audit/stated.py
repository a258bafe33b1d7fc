"""A designer's stated values beside ours, telling an error of their own from one that they only inherit."""

from dataclasses import replace

import numpy as np

from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..evaluation.states import Column
from ..model.batch import Pin
from .adjustments import GivenValue
from .job import Job
from .record import Comparison, figure

DEFAULT_TOLERANCE = 0.05


def tolerance_of(job: Job) -> float:
    given = job.loaded.tank.stated_tolerance
    return given.value if given else DEFAULT_TOLERANCE


def compare_stated(job: Job) -> list[Comparison]:
    if not job.stated:
        return []
    # Tank 0 is ours. Tank 1 has every stated value pinned, and a pinned rule still keeps what it would have given.
    pins = tuple(Pin(each.rule.id, each.at, np.array([[np.nan, each.value]])) for each in job.stated)
    batch = replace(job.batch, size=2, pins=job.batch.pins + pins)
    evaluation = Evaluation(job.plan, batch).run(each.rule.id for each in job.stated)
    tolerance = tolerance_of(job) * (1 + 1e-9)

    def at(given: GivenValue, column: Column, tank: int) -> float | None:
        slot = int(evaluation.places(given.rule.scope, given.at).argmax(axis=0)[0])
        if element(column.state, slot, tank):
            return None
        return figure(given.rule.unit.from_base(float(element(column.values, slot, tank))))

    comparisons = []
    for given in job.stated:
        outcome = evaluation.outcome(given.rule.id)
        ours, theirs = at(given, outcome, 0), at(given, outcome.computed or outcome, 1)
        stated = figure(given.rule.unit.from_base(given.value)) or 0.0
        differs = ours is not None and abs(stated - ours) > tolerance * abs(ours)
        follows = theirs is not None and abs(stated - theirs) <= tolerance * abs(theirs)
        comparisons.append(
            Comparison(
                id=given.rule.id,
                at=given.at,
                stated=stated,
                computed=ours,
                unit=given.rule.unit.text,
                differs=differs,
                inherited=differs and follows,
                from_stated=theirs,
            )
        )
    return comparisons
