"""A judged batch as a table with a row for each tank."""

import functools
import math
from collections.abc import Iterator

import numpy as np
import polars as pl

from ..evaluation.verdicts import Judged, Judgement, Verdict, judge, per_tank
from ..language.plan import ItemSet, Plan, Rule
from ..model.batch import Array, Batch

LEADING = ("tank", "verdict", "governing", "utilization", "message")
VERDICTS = (*(verdict.name.lower() for verdict in Verdict), "error")
_CELLS_AT_ONCE = 25_000_000
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def _slots(plan: Plan, batch: Batch, scope: str) -> int:
    node = plan.nodes.get(scope)
    if isinstance(node, ItemSet):
        return sum(math.prod(_slots(plan, batch, source) for source in member.sources) for member in node.members)
    return batch.slots(scope)


def slices(plan: Plan, batch: Batch, rules: list[Rule]) -> Iterator[Batch]:
    """A batch in parts of a size that keeps memory level, whatever the rules and the lengths of the lists."""
    slots = functools.cache(lambda scope: _slots(plan, batch, scope))
    order = plan.upstream(rule.id for rule in rules if rule.check)
    parts = math.ceil(batch.size * sum(slots(plan.nodes[name].scope) for name in order) / _CELLS_AT_ONCE)
    step = math.ceil(batch.size / max(parts, 1))
    yield from [batch] if parts <= 1 else (batch.take(slice(at, at + step)) for at in range(0, batch.size, step))


def _largest(values: Array, size: int) -> Array:
    values = np.atleast_2d(values)
    return np.broadcast_to(values[0] if len(values) == 1 else np.fmax.reduce(values, axis=0), size)


def _severity(check: Judged) -> Array:
    """As `Result.severity`, but NaN where the check does not count toward governing."""
    severity = check.utilization
    if check.unmet.any():
        severity = np.where(
            check.unmet, np.where(np.isnan(severity), np.inf, np.maximum(severity, 1 + 1e-12)), severity
        )
    if np.isnan(severity).any():
        severity = np.where(np.isnan(severity) & check.decided, -1e300, severity)
    counts = check.binding & ~check.waived
    return np.asarray(severity if counts.all() else np.where(counts, severity, np.nan))


def _message(judgement: Judgement, tank: int, applied: bool) -> str:
    def named(mask: str) -> str:
        return ", ".join(
            each.rule.id for each in judgement.checks if per_tank(getattr(each, mask), evaluation.batch.size)[tank]
        )

    evaluation = judgement.evaluation
    reasons = dict.fromkeys(gap.reason for gap in judgement.open_gaps(tank))
    parts = {"Fails": named("fails"), "Waived": named("waived"), "Needs": ", ".join(judgement.missing(tank))}
    parts |= {"Out of range": " ".join(filter(None, reasons)).removesuffix("."), "Advisory, not met": named("advised")}
    lines = [f"{label}: {text}." for label, text in parts.items() if text]
    quiet = not applied and judgement.verdicts[tank] == Verdict.PASS and not parts["Waived"]
    return " ".join(["No binding check applied.", *lines] if quiet else lines)


def _messages(judgement: Judgement, applied: Array, partial: bool) -> pl.Series:
    """Tanks that stand alike share a message, so each distinct one is written once."""
    evaluation, size = judgement.evaluation, judgement.evaluation.batch.size
    signature = applied.astype(np.uint64)
    for check in judgement.checks:
        rows = [per_tank(mask, size) for mask in (check.fails, check.waived, check.advised) if mask.any()]
        if check.open.any():
            rows += list(np.atleast_2d(check.open * evaluation.columns[check.rule.id].state))
        for row in rows:
            signature = (signature ^ (signature >> np.uint64(29))) * _MIXER + row.astype(np.uint64)
    _, first, inverse = np.unique(signature, return_index=True, return_inverse=True)
    messages = [f"{_message(judgement, tank, applied[tank])}{' Partial audit.' * partial}" for tank in first.tolist()]
    return pl.Series([message.strip() or None for message in messages], dtype=pl.String).gather(inverse)


def result_frame(plan: Plan, batch: Batch, rules: list[Rule], partial: bool) -> pl.DataFrame:
    """Besides the public columns but `tank`, it has `severity` for ranking."""
    judgement, size = judge(plan, batch, rules), batch.size
    worst, governing, columns = np.full(size, -np.inf), np.full(size, len(judgement.checks)), {}
    for index, check in enumerate(judgement.checks):
        columns[check.rule.id] = _largest(check.utilization, size)
        if check.decided.any():
            severity = _largest(_severity(check), size)
            governing = np.where(severity > worst, index, governing)
            worst = np.fmax(worst, severity)
    names = pl.Series([*(check.rule.id for check in judgement.checks), None], dtype=pl.String)
    ratios = {"utilization": np.where(worst == -1e300, np.nan, worst), **columns}
    numbers = [
        pl.Series(name, np.where(np.isinf(values), np.nan, values), nan_to_null=True) for name, values in ratios.items()
    ]
    return pl.DataFrame(
        [
            pl.Series("verdict", VERDICTS).gather(judgement.verdicts),
            names.gather(governing).alias("governing"),
            numbers[0],
            _messages(judgement, worst > -np.inf, partial).alias("message"),
            pl.Series("severity", worst),
            *numbers[1:],
        ]
    )


def error_frame(messages: list[str]) -> pl.DataFrame:
    return pl.DataFrame(
        {"verdict": ["error"] * len(messages), "message": messages}, {"verdict": pl.String, "message": pl.String}
    )
