"""A judged batch as a table with a row for each tank."""

import functools
import math
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import polars as pl

from ..audit.completion import completion_of
from ..audit.subjects import STATE_OF, subject_reason
from ..audit.wording import NO_BINDING_CHECK, completion_text, open_gaps_texts
from ..evaluation.check_outcome import CheckOutcome, largest_per_tank, per_tank
from ..evaluation.grading import NO_CHECK, Governing, Standing, Verdict
from ..evaluation.states import known
from ..evaluation.verdicts import AuditOutcome, judge
from ..model.batch import DAY, Array, Batch, word_of
from ..model.vocabulary import TANK
from ..plan import Headline, ItemSet, Plan, Rule
from .fleet import SUBJECTS, headline_column
from .workers import cores

VERDICTS = tuple(verdict.word for verdict in Verdict)
_CELLS_AT_ONCE = 75_000_000
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def _slots(plan: Plan, batch: Batch, scope: str) -> int:
    node = plan.nodes.get(scope)
    if isinstance(node, ItemSet):
        return sum(math.prod(_slots(plan, batch, source) for source in member.sources) for member in node.members)
    if node is not None and scope not in plan.vocabulary.entries:  # a group has at most a member for each item
        return max((_slots(plan, batch, plan.nodes[need].scope) for need in node.needs), default=1)
    return batch.slots(scope)


def slices(plan: Plan, batch: Batch, rules: list[Rule], workers: int = 1) -> list[slice]:
    """A batch in parts of a size that keeps memory level, whatever the rules and the lengths of the lists."""
    slots = functools.cache(lambda scope: _slots(plan, batch, scope))
    order = plan.upstream(rule.id for rule in rules if rule.check)
    parts = math.ceil(batch.size * sum(slots(plan.nodes[name].scope) for name in order) / _CELLS_AT_ONCE)
    step = math.ceil(batch.size / (parts * workers if parts > 1 else 1))
    return [slice(at, at + step) for at in range(0, batch.size, step)]


def _check_names(governing: Governing, checks: list[CheckOutcome]) -> pl.Series:
    names = pl.Series([*(check.rule.id for check in checks), None], dtype=pl.String)
    return names.gather(np.where(governing.check == NO_CHECK, len(checks), governing.check))


def _fleet_standings(outcome: AuditOutcome) -> Array:
    """As for one tank, except that a waiver of an advisory check also sets a pass apart."""
    has_any_waiver = outcome.worst_waived.check != NO_CHECK
    is_waived = has_any_waiver & (outcome.verdicts == int(Verdict.PASS))
    return np.where(is_waived, np.int8(Standing.WAIVED), outcome.standings)


def _alike(rows: Iterable[Array], size: int) -> tuple[Array, Array]:
    """One tank of each kind, and each tank's kind. Tanks that stand alike share their words, which are written once."""
    signature = np.zeros(size, np.uint64)
    for row in (np.atleast_2d(each) for each in rows):
        if row.shape[1] > 1:
            weights = (np.arange(1, len(row) + 1, dtype=np.uint64) * _MIXER) ** np.uint64(3) >> np.uint64(7)
            own = row[0].astype(np.uint64) if len(row) == 1 else weights @ row.astype(np.uint64)
            signature = (signature ^ (signature >> np.uint64(29))) * _MIXER + own
    _, first, kinds = np.unique(signature, return_index=True, return_inverse=True)
    return first, kinds


def _named(checks: list[CheckOutcome], mask: str, size: int) -> pl.Series:
    """The checks at which each tank has a mask."""
    masks = {each.rule.id: per_tank(own, size) for each in checks if (own := getattr(each, mask)).any()}
    if not masks:
        return pl.repeat(None, size, dtype=pl.String, eager=True)
    first, kinds = _alike(masks.values(), size)
    texts = [", ".join(name for name, own in masks.items() if own[tank]) or None for tank in first.tolist()]
    return pl.Series(texts, dtype=pl.String).gather(kinds)


def _standing_rows(judgement: AuditOutcome, applied: Array) -> Iterator[Array]:
    """All that the words about a tank's subjects and gaps depend on."""
    size = judgement.evaluation.batch.size
    yield from (applied, judgement.verdicts)
    for check in (each for each in judgement.checks if each.unsettled.any()):
        yield (check.unsettled & check.binding) * judgement.evaluation.columns[check.rule.id].state
    for each in judgement.subjects.values():
        own = (each.raised, each.decided, each.excluded, each.has_unmet_check & ~each.raised, *each.unread.values())
        own += (*each.unanswered.values(), *(each.other_codes.values() if each.unjudged.any() else ()))
        yield from (mask for mask in own if mask.any() and not mask.all())
    yield from (per_tank(mask, size) for mask in judgement.warned.values())


def _standing(judgement: AuditOutcome, tank: int, applied: bool) -> dict[str, str | None]:
    size = judgement.size
    states = {name: STATE_OF[subject_reason(each, tank).cause] for name, each in judgement.subjects.items()}
    row = {column: ", ".join(name for name in states if states[name] == state) for state, column in SUBJECTS.items()}
    completion = completion_of(judgement, tank)
    complete = completion_text(completion)
    words = [
        "" if applied else NO_BINDING_CHECK,
        complete,
        *open_gaps_texts(judgement.open_gaps(tank), judgement.missing(tank), completion),
        row["excluded"] and f"Excluded: {row['excluded']}.",
    ]
    warned = [each for each, mask in judgement.warned.items() if per_tank(mask, size)[tank]]
    cautions = [each.text if each.default_of else f"Warning: {each.text}" for each in warned]
    row |= {"to_complete": complete, "gaps": " ".join(filter(None, words)), "cautions": " ".join(cautions)}
    return {name: text or None for name, text in row.items()}


def _headlines(judgement: AuditOutcome) -> list[Headline]:
    """Those of each pack that has something to say about some tank. A pack's columns come and go together."""
    evaluation, columns = judgement.evaluation, judgement.headlines
    packs = [(each, each.binding.source.partition(".")[0]) for each in evaluation.plan.headlines if each.key in columns]
    asked = {pack for each, pack in packs if np.any(evaluation.gaps.applicable(columns[each.key].state))}
    return [each for each, pack in packs if pack in asked]


def _headline(judgement: AuditOutcome, headline: Headline) -> Iterator[pl.Series]:
    evaluation, column, kind = judgement.evaluation, judgement.headlines[headline.key], headline.binding.type
    values = np.broadcast_to(np.where(known(column.state), column.values, np.nan), (1, evaluation.batch.size))[0]
    own = pl.Series(headline_column(headline.key), np.where(np.isinf(values), np.nan, values), nan_to_null=True)
    if kind == "date":
        own = ((own + 1) // DAY).clip(-25_000, 2_900_000).cast(pl.Int32).cast(pl.Date)
    elif kind != "number":
        words = {
            code: word_of(code) if kind == "text" else "yes" if code else "no" for code in own.drop_nulls().unique()
        }
        own = own.replace_strict(words, default=None, return_dtype=pl.String)
    yield own
    if (scope := evaluation.plan.nodes[headline.binding.source].scope) != TANK:
        source = evaluation.run([headline.binding.source]).columns[headline.binding.source]
        places = evaluation.scope(scope)
        there = np.atleast_2d(known(source.state) & (source.values == values))
        slots = zip(there.argmax(axis=0).tolist(), np.asarray(there.any(axis=0)).tolist(), strict=True)
        labels = [places.label(slot, tank) if found else None for tank, (slot, found) in enumerate(slots)]
        yield pl.Series(f"{own.name} at", labels, pl.String)


def _ratios(name: str, values: Array) -> pl.Series:
    return pl.Series(name, np.where(np.isinf(values), np.nan, values), nan_to_null=True)


def _figures(judgement: AuditOutcome) -> pl.DataFrame:
    batch, checks = judgement.evaluation.batch, judgement.checks
    governing, waived = judgement.governing, judgement.worst_waived
    standings = _fleet_standings(judgement)
    return pl.DataFrame(
        [
            pl.Series("verdict", VERDICTS).gather(judgement.verdicts),
            pl.Series("standing", [standing.word for standing in Standing]).gather(standings),
            _check_names(governing, checks).alias("governing"),
            _check_names(waived, checks).alias("worst_waived"),
            pl.Series("severity", governing.severity),
            pl.Series("applied", standings != int(Standing.UNCHECKED)),
            _ratios("utilization", governing.severity),
            _ratios("waived_utilization", waived.severity),
            *(series for each in _headlines(judgement) for series in _headline(judgement, each)),
            *(_ratios(check.rule.id, largest_per_tank(check.utilization, batch.size)) for check in checks),
            *(_named(checks, mask, batch.size).alias(mask) for mask in ("fails", "waived", "advised")),
        ]
    )


def _words(judgement: AuditOutcome, applied: Array) -> pl.DataFrame:
    first, kinds = _alike(_standing_rows(judgement, applied), len(applied))
    rows = [_standing(judgement, tank, applied[tank]) for tank in first.tolist()]
    return pl.DataFrame(rows, dict.fromkeys(rows[0], pl.String))[kinds]


def _with_message(frame: pl.DataFrame, batch: Batch) -> pl.DataFrame:
    ratio = pl.format(
        " (utilization {})", pl.col("waived_utilization").round(2).cast(pl.Decimal(18, 2), strict=False)
    ).fill_null("")
    parts = [
        pl.format("Fails: {}.", "fails"),
        *([pl.format("Waived: {}{}.", "waived", ratio)] if batch.waivers else []),
        pl.col("gaps"),
        pl.format("Advisory, not met: {}.", "advised"),
        pl.col("cautions"),
    ]
    # The worst waived check leads the list, since it governs the views for people.
    others = pl.col("waived").str.split(", ").list.set_difference(pl.concat_list("worst_waived"))
    ordered = pl.when(pl.col("waived").is_not_null()).then(pl.concat_list("worst_waived", others).list.join(", "))
    frame = frame.with_columns(waived=ordered) if batch.waivers else frame
    message = pl.concat_str(parts, separator=" ", ignore_nulls=True).replace("", None)
    return frame.with_columns(message=message).drop("fails", "advised", "gaps", "cautions", "worst_waived", "applied")


def result_frame(plan: Plan, batch: Batch, rules: list[Rule], advance: Callable[[int], None]) -> pl.DataFrame:
    """NumPy and Polars let other threads run while they work, so a large batch uses every core."""
    parts = slices(plan, batch, rules, workers := cores())
    if len(parts) == 1:
        figures = _figures(judgement := judge(plan, batch, rules, compact=True))
        advance(batch.size)
        return _with_message(figures.hstack(_words(judgement, figures["applied"].to_numpy())), batch)

    def judged(part: slice) -> tuple[pl.DataFrame, Array]:
        """Its figures, and for each tank one that stands as it does."""
        own = _figures(judgement := judge(plan, batch.take(part), rules, compact=True))
        first, kinds = _alike(_standing_rows(judgement, own["applied"].to_numpy()), own.height)
        return own, part.start + first[kinds]

    frames, likes = [], []
    with ThreadPoolExecutor(workers) as pool:
        for frame, like in pool.map(judged, parts):
            frames.append(frame)
            likes.append(like)
            advance(frame.height)
    figures = pl.concat(frames, how="diagonal")
    few, kinds = np.unique(np.concatenate(likes), return_inverse=True)
    # The words cost more than the figures, so they come from the few tanks that stand for the rest.
    sample, applied = batch.take(few), figures["applied"].to_numpy()[few]
    words = [
        _words(judge(plan, sample.take(part), rules, compact=True), applied[part])
        for part in slices(plan, sample, rules)
    ]
    return _with_message(figures.hstack(pl.concat(words)[kinds]), batch)


def held_back(frame: pl.DataFrame, texts: pl.Series) -> pl.DataFrame:
    """`texts` has, for each tank with unread cells, the sentences that name them."""
    held = pl.lit(texts).is_not_null() & (pl.col("verdict") != "error")
    open_ = held & (pl.col("verdict") != "fail")

    def with_texts(name: str) -> pl.Expr:
        return pl.concat_str(name, pl.lit(texts), separator=" ", ignore_nulls=True)

    return frame.with_columns(
        verdict=pl.when(open_).then(pl.lit("incomplete")).otherwise("verdict"),
        standing=pl.when(open_).then(pl.lit(Standing.INCOMPLETE.word)).otherwise("standing"),
        message=pl.when(held).then(with_texts("message")).otherwise("message"),
        to_complete=pl.when(open_).then(with_texts("to_complete")).otherwise("to_complete"),
    )


def error_frame(messages: list[str]) -> pl.DataFrame:
    errors = ["error"] * len(messages)
    columns = {"verdict": errors, "standing": errors, "message": messages, "to_complete": [None] * len(messages)}
    return pl.DataFrame(columns, dict.fromkeys(columns, pl.String))
