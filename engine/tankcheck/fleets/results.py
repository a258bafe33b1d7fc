"""Judges a batch, in slices and on several cores if it is large, and gives a table with a row for each tank."""

import functools
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import polars as pl

from ..evaluation import AuditOutcome, Standing, Verdict, judge
from ..model import Array, Batch
from ..plan import ItemSet, Plan, Rule
from .figures import figures_of
from .fleet import ERROR
from .messages import remark_kinds, remarks, unmet_checks, with_message
from .workers import cores

_CELLS_AT_ONCE = 500_000_000
"""Over all the threads. It counts every slot that a node could have, of which few are in memory together.

Slices are large because each one interprets the rules again, and only one thread can do that at a time.
"""
_MOST_THREADS = 4
"""More would only wait for Python's lock, and make the slices too small to be worth their overhead."""


def _most_slots(plan: Plan, batch: Batch, scope: str) -> int:
    """How many slots a list, set or group could have, without evaluating it."""
    node = plan.nodes.get(scope)
    if not isinstance(node, ItemSet):
        return batch.slots(scope)
    total = 0
    for member in node.members:  # a group's one member is the list that it groups
        total += math.prod(_most_slots(plan, batch, source) for source in member.sources)
    return total


def slices(plan: Plan, batch: Batch, rules: list[Rule], threads: int = 1) -> list[slice]:
    """A batch in parts of a size that keeps memory level, whatever the rules and the lengths of the lists."""
    slots_of = functools.cache(functools.partial(_most_slots, plan, batch))
    needed = plan.upstream(rule.id for rule in rules if rule.check)
    cells = batch.size * sum(slots_of(plan.nodes[name].scope) for name in needed)
    if cells <= _CELLS_AT_ONCE / threads:
        return [slice(0, batch.size)]
    rounds = math.ceil(cells / _CELLS_AT_ONCE)
    size = math.ceil(batch.size / (rounds * threads))
    return [slice(start, start + size) for start in range(0, batch.size, size)]


def _all_but_remarks(outcome: AuditOutcome) -> pl.DataFrame:
    return figures_of(outcome).hstack(unmet_checks(outcome))


def _remarks_by_example(plan: Plan, batch: Batch, rules: list[Rule], example_of_tank: Array) -> pl.DataFrame:
    """Every tank's remarks, from judging again just the few tanks that stand for the rest."""
    is_example = np.zeros(batch.size, bool)
    is_example[example_of_tank] = True
    examples = np.flatnonzero(is_example)
    sample = batch.take(examples)
    frames = [remarks(judge(plan, sample.take(tanks), rules, compact=True)) for tanks in slices(plan, sample, rules)]
    return pl.concat(frames)[np.searchsorted(examples, example_of_tank)]


def result_frame(plan: Plan, batch: Batch, rules: list[Rule], advance: Callable[[int], None]) -> pl.DataFrame:
    """A row for each tank, in order. `advance` is told how many more tanks are done."""
    threads = min(cores(), _MOST_THREADS)
    parts = slices(plan, batch, rules, threads)
    if len(parts) == 1:
        outcome = judge(plan, batch, rules, compact=True)
        advance(batch.size)
        return with_message(_all_but_remarks(outcome).hstack(remarks(outcome)))

    def judge_slice(tanks: slice) -> tuple[pl.DataFrame, Array]:
        """Its rows, and for each of its tanks one that has the same remarks."""
        outcome = judge(plan, batch.take(tanks), rules, compact=True)
        examples, kind_of_tank = remark_kinds(outcome)
        return _all_but_remarks(outcome), tanks.start + examples[kind_of_tank]

    frames = []
    example_tanks = []
    # NumPy and Polars let other threads run while they work.
    with ThreadPoolExecutor(threads) as pool:
        for frame, example_of_tank in pool.map(judge_slice, parts):
            frames.append(frame)
            example_tanks.append(example_of_tank)
            advance(frame.height)
    tank_remarks = _remarks_by_example(plan, batch, rules, np.concatenate(example_tanks))
    # Polars would otherwise join the slices afresh for each step that follows.
    whole = pl.concat(frames, how="diagonal").rechunk()
    return with_message(whole.hstack(tank_remarks))


def held_back(frame: pl.DataFrame, sentences: pl.Series) -> pl.DataFrame:
    """Results in which no tank with unread cells passes. `sentences` names each tank's, and is null if it has none."""
    has_unread_cells = pl.lit(sentences).is_not_null() & (pl.col("verdict") != ERROR)
    is_incomplete = has_unread_cells & (pl.col("verdict") != Verdict.FAIL.word)

    def with_sentences(column: str) -> pl.Expr:
        return pl.concat_str(column, pl.lit(sentences), separator=" ", ignore_nulls=True)

    return frame.with_columns(
        verdict=pl.when(is_incomplete).then(pl.lit(Verdict.INCOMPLETE.word)).otherwise("verdict"),
        standing=pl.when(is_incomplete).then(pl.lit(Standing.INCOMPLETE.word)).otherwise("standing"),
        message=pl.when(has_unread_cells).then(with_sentences("message")).otherwise("message"),
        to_complete=pl.when(is_incomplete).then(with_sentences("to_complete")).otherwise("to_complete"),
    )


def error_frame(messages: list[str]) -> pl.DataFrame:
    """The rows of tanks that could not be read."""
    errors = [ERROR] * len(messages)
    columns = {"verdict": errors, "standing": errors, "message": messages, "to_complete": [None] * len(messages)}
    return pl.DataFrame(columns, dict.fromkeys(columns, pl.String))
