"""The columns of a fleet's table that need no sentence: verdicts, utilizations and headline results."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from ..evaluation import (
    NO_CHECK,
    AuditOutcome,
    CheckOutcome,
    Governing,
    Standing,
    Verdict,
    anywhere,
    known,
    largest_per_tank,
)
from ..model import DAY, TANK, Array, word_of
from ..plan import Headline
from .fleet import applies_column, headline_column

_EARLIEST_DAY = -25_000
_LATEST_DAY = 2_900_000
"""In days from 1970: about the years 1901 and 9909, between which a spreadsheet can show a date."""


def _check_ids(governing: Governing, checks: list[CheckOutcome]) -> pl.Series:
    ids = pl.Series([*(check.rule.id for check in checks), None], dtype=pl.String)
    return ids.gather(np.where(governing.check == NO_CHECK, len(checks), governing.check))


def finite_series(name: str, values: Array) -> pl.Series:
    """With null for NaN and for the infinities."""
    is_finite = np.isfinite(values)
    if is_finite.all():
        return pl.Series(name, values)
    return pl.Series(name, np.where(is_finite, values, np.nan), nan_to_null=True)


def _utilization_series(outcome: AuditOutcome) -> Iterator[pl.Series]:
    """Most checks apply to no tank of a batch, and those share one empty column."""
    empty = finite_series("", np.full(outcome.size, np.nan))
    for check in outcome.checks:
        if anywhere(check.decided):
            yield finite_series(check.rule.id, largest_per_tank(check.utilization, outcome.size))
        else:
            yield empty.alias(check.rule.id)


def _pack_of(headline: Headline) -> str:
    return headline.binding.source.partition(".")[0]


def _headlines_to_show(outcome: AuditOutcome) -> list[Headline]:
    """Those of each pack that has something to say about some tank. A pack's columns come and go together."""
    gaps = outcome.evaluation.gaps
    headlines = [headline for headline in outcome.evaluation.plan.headlines if headline.key in outcome.headlines]
    packs = set()
    for headline in headlines:
        if gaps.applicable(outcome.headlines[headline.key].state).any():
            packs.add(_pack_of(headline))
    return [headline for headline in headlines if _pack_of(headline) in packs]


def typed_series(numbers: pl.Series, value_type: str) -> pl.Series:
    """A column's numbers as what they stand for: dates, words, or yes and no."""
    if value_type == "number":
        return numbers
    if value_type == "date":
        days = (numbers + 1) // DAY  # the second keeps a rounded midnight in its own day
        return days.clip(_EARLIEST_DAY, _LATEST_DAY).cast(pl.Int32).cast(pl.Date)
    codes = numbers.drop_nulls().unique()
    if value_type == "text":
        words = {code: word_of(code) for code in codes}
    else:
        words = {code: "yes" if code else "no" for code in codes}
    return numbers.replace_strict(words, default=None, return_dtype=pl.String)


def _headline_places(outcome: AuditOutcome, source_id: str, values: Array) -> list[str | None]:
    """For each tank, the name of the first item at which a headline's source has the headline's value."""
    evaluation = outcome.evaluation
    source = evaluation.run([source_id]).columns[source_id]
    scope = evaluation.scope(evaluation.plan.nodes[source_id].scope)
    has_value = np.atleast_2d(known(source.state) & (source.values == values))
    slots = has_value.argmax(axis=0).tolist()
    labels: list[str | None] = [None] * outcome.size
    for tank in np.flatnonzero(has_value.any(axis=0)).tolist():
        labels[tank] = scope.label(slots[tank], tank)
    return labels


def _headline_series(outcome: AuditOutcome) -> Iterator[pl.Series]:
    """Each headline's value, whether it applies, and for one that comes from a list, its place."""
    for headline in _headlines_to_show(outcome):
        name = headline_column(headline.key)
        column = outcome.headlines[headline.key]
        values = np.broadcast_to(np.where(known(column.state), column.values, np.nan), (1, outcome.size))[0]
        yield typed_series(finite_series(name, values), headline.binding.type)
        applies = outcome.evaluation.gaps.applicable(column.state)
        yield pl.Series(applies_column(headline.key), np.broadcast_to(applies, (1, outcome.size))[0])
        source_id = headline.binding.source
        if outcome.evaluation.plan.nodes[source_id].scope != TANK:
            yield pl.Series(f"{name} at", _headline_places(outcome, source_id, values), pl.String)


def figures_of(outcome: AuditOutcome) -> pl.DataFrame:
    """A row for each tank. Each check's column has its utilization at the tank's worst place."""
    checks = outcome.checks
    governing = outcome.governing
    return pl.DataFrame(
        [
            pl.Series("verdict", [verdict.word for verdict in Verdict]).gather(outcome.verdicts),
            pl.Series("standing", [standing.word for standing in Standing]).gather(outcome.standings),
            _check_ids(governing, checks).alias("governing"),
            _check_ids(outcome.worst_waived, checks).alias("worst_waived"),
            pl.Series("severity", governing.severity),
            finite_series("utilization", governing.severity),
            finite_series("waived_utilization", outcome.worst_waived.severity),
            *_headline_series(outcome),
            *_utilization_series(outcome),
        ]
    )
