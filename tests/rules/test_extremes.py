"""Push each input of a sound tank to its credible extremes.

The pass must go; or a binding check's figures must follow the input, and still be met;
or the pack must say why neither need happen.
"""

import datetime
import itertools
import random
from dataclasses import replace

import numpy as np
import pytest

from tankcheck.audit.job import Options, prepare
from tankcheck.evaluation.conflicts import consistent
from tankcheck.evaluation.grading import Verdict
from tankcheck.evaluation.verdicts import judge
from tankcheck.language.library import read_library
from tankcheck.language.overlay import merge
from tankcheck.language.sources import find_packs
from tankcheck.language.subjects import matching, standards
from tankcheck.model.batch import PARENT, as_number, code_of
from tankcheck.model.fields import NUMERIC, Context
from tankcheck.model.flattening import UNNAMED
from tankcheck.model.joining import joined
from tankcheck.model.vocabulary import TANK
from tanks import example

SOUND = ["dome-roof", "process-tank", "anchored-tank", "crude-tank", "inspection"]


def extremes(spec, vocabulary, seed):
    """Its bounds, and a few values toward each, since a bound may be refused beside the tank's other inputs."""
    if spec.kind == "date":
        return [as_number(datetime.date(year, 1, 1)) for year in (1900, 2150)]
    if spec.kind not in NUMERIC:
        return [0, 1] if spec.kind == "flag" else map(code_of, spec.names(Context(lists=vocabulary.lists)).names)
    (least, most), shares = spec.bounds, [0, 1, *(10 ** -(step + seed.random() / 2) for step in range(3))]
    values = (least + share * (most - least) for share in shares)
    return map(round, values) if spec.kind == "integer" else values


def with_value(batch, vocabulary, entry, value):
    """The tank with one input set, at every item of its list, and with the sections above it."""
    columns, counts = dict(batch.columns), dict(batch.counts)
    for path in itertools.accumulate(entry.path.split("."), "{}.{}".format):
        own = vocabulary.entries[path]
        if own.items:
            counts[path] = np.maximum(counts[path], 1)
            if own.scope != TANK:
                columns.setdefault(f"{path}.{PARENT}", np.zeros((1, 1)))
            continue
        columns[path] = column = np.broadcast_to(batch.column(path), (batch.slots(own.scope), 1)).copy()
        column[:] = value if own is entry else np.nan_to_num(column, nan=code_of(UNNAMED) if own.key else 1)
    return replace(batch, columns=columns, counts=counts)


def trials_of(job):
    """For each input, the values to try that it does not already have."""
    vocabulary, seed = job.plan.vocabulary, random.Random(620)
    return {
        entry.path: [
            value for value in extremes(entry.spec, vocabulary, seed) if (job.batch.column(entry.path) != value).any()
        ]
        for entry in vocabulary.entries.values()
        if entry.spec and not entry.is_descriptive
    }


def pushed(job, values):
    """The inputs that take the pass away, those that only move a binding check, and all that could be tried."""
    vocabulary = job.plan.vocabulary
    trials = [(vocabulary.entries[path], value) for path, own in values.items() for value in own]
    batch = joined([job.batch, *(with_value(job.batch, vocabulary, entry, value) for entry, value in trials)])
    binding = [rule for rule in job.rules if rule.may_bind]
    judgement, moved = judge(job.plan, batch, binding, compact=True), np.zeros(batch.size, bool)
    assert judgement.verdicts[0] == Verdict.PASS
    for check in judgement.checks:
        outcome = judgement.evaluation.outcome(check.rule.id)
        for figure in (outcome.demand, outcome.capacity, 1.0):
            figures = np.atleast_2d(np.where(check.decided & check.binding, figure, np.nan))
            moved |= ~np.isclose(figures, figures[:, :1], equal_nan=True).all(axis=0)
    paths, possible = np.array(["", *(entry.path for entry, _ in trials)]), consistent(job.plan, batch)
    return [{*paths[possible & mask].tolist()} for mask in (judgement.verdicts != Verdict.PASS, moved, paths != "")]


@pytest.mark.parametrize("name", SOUND)
def test_no_input_can_go_to_an_extreme_in_silence(name):
    job = prepare(example(name), Options())
    merged = merge(read_library(find_packs()), job.plan.codes)
    packs = [merged.library.find("tank:1"), *next(iter(standards(merged).values()))]
    excused = [each.key for each in merged.listed("harmless", packs)]
    for subject in (each for each in job.plan.subjects if not each.duties):
        excused += merged.section("subjects")[subject.name].spec.inputs
    # One value settles most inputs, and only the others need the rest of theirs.
    values = trials_of(job)
    stopped, moved, tried = pushed(job, {path: own[:1] for path, own in values.items()})
    settled = stopped | moved | matching(values, excused)
    more = pushed(job, {path: own[1:] for path, own in values.items() if path not in settled})
    assert len(stopped | more[0]) > 30
    assert not (loose := sorted((tried | more[2]) - settled - more[0] - more[1])), " ".join(loose)
