"""The columns of a fleet's table that are words: each tank's subjects, what it lacks, and its message.

Words cost far more than figures, so each text is made once and shared by all the tanks that it fits.
"""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from ..audit import (
    NO_BINDING_CHECK,
    STATE_OF,
    completion_of,
    completion_text,
    is_worth_naming,
    open_gaps_texts,
    subject_reason,
)
from ..evaluation import AuditOutcome, Mask, Standing, SubjectOutcome, anywhere, both, per_tank
from ..model import Array
from ..plan import Caution
from .fleet import SUBJECTS
from .tank_kinds import TankKinds, tank_kinds


def _listed_checks(masks: Mapping[str, Mask], size: int) -> pl.Series:
    """For each tank, the ids of the checks whose masks hold at any of its places, between commas."""
    tanks_by_check = {check_id: per_tank(mask, size) for check_id, mask in masks.items() if anywhere(mask)}
    if not tanks_by_check:
        return pl.Series([None], dtype=pl.String).new_from_index(0, size)
    examples, kind_of_tank = tank_kinds(tanks_by_check.values(), size)
    texts = []
    for tank in examples.tolist():
        texts.append(", ".join(check_id for check_id, tanks in tanks_by_check.items() if tanks[tank]) or None)
    return pl.Series(texts, dtype=pl.String).gather(kind_of_tank)


def unmet_checks(outcome: AuditOutcome) -> pl.DataFrame:
    """For each tank, the checks that it fails, those that are waived, and the advisory ones that it does not meet."""
    checks = outcome.checks
    return pl.DataFrame(
        {
            "fails": _listed_checks({check.rule.id: check.fails for check in checks}, outcome.size),
            "waived": _listed_checks({check.rule.id: check.waived for check in checks}, outcome.size),
            "advised": _listed_checks({check.rule.id: check.advised for check in checks}, outcome.size),
        }
    )


def _subject_facts(subject: SubjectOutcome) -> list[Array]:
    facts = [subject.raised, subject.decided, subject.excluded, subject.has_unmet_check & ~subject.raised]
    facts += subject.unread.values()
    facts += subject.unanswered.values()
    if subject.unjudged.any():
        facts += subject.other_codes.values()
    return facts


def _remark_facts(outcome: AuditOutcome) -> Iterator[Any]:
    """All that `_remarks` depends on. If that reads anything else, tanks that differ in it will share its words."""
    yield outcome.standings == int(Standing.UNCHECKED)
    yield outcome.verdicts
    for check in outcome.checks:
        if anywhere(check.unsettled):
            yield both(check.unsettled, check.binding) * check.column.state
    for subject in outcome.subjects.values():
        for fact in _subject_facts(subject):
            if fact.any() and not fact.all():
                yield fact
    yield from _tanks_by_caution(outcome).values()


def remark_kinds(outcome: AuditOutcome) -> TankKinds:
    """The tanks that have the same `remarks`."""
    return tank_kinds(_remark_facts(outcome), outcome.size)


def _subject_lists(outcome: AuditOutcome, tank: int) -> dict[str, str]:
    """For each of the `SUBJECTS` columns, one tank's subjects in that state."""
    names: dict[str, list[str]] = {state: [] for state in SUBJECTS}
    for name, subject in outcome.subjects.items():
        if not is_worth_naming(subject, tank):
            continue
        state = STATE_OF[subject_reason(subject, tank).cause]
        if state in names:
            names[state].append(name)
    return {column: ", ".join(names[state]) for state, column in SUBJECTS.items()}


def _tanks_by_caution(outcome: AuditOutcome) -> dict[Caution, Array]:
    return {caution: per_tank(places, outcome.size) for caution, places in outcome.warned.items()}


def _caution_sentence(caution: Caution) -> str:
    return caution.text if caution.default_of else f"Warning: {caution.text}"


def _remarks(outcome: AuditOutcome, tank: int, is_unchecked: bool, cautions: list[Caution]) -> dict[str, str | None]:
    subjects = _subject_lists(outcome, tank)
    completion = completion_of(outcome, tank)
    to_complete = completion_text(completion)
    gap_sentences = []
    if is_unchecked:
        gap_sentences.append(NO_BINDING_CHECK)
    if to_complete:
        gap_sentences.append(to_complete)
    gap_sentences += open_gaps_texts(outcome.open_gaps(tank), outcome.missing(tank), completion)
    if subjects["excluded"]:
        gap_sentences.append(f"Excluded: {subjects['excluded']}.")
    texts = {
        **subjects,
        "to_complete": to_complete,
        "gaps": " ".join(gap_sentences),
        "cautions": " ".join(map(_caution_sentence, cautions)),
    }
    return {column: text or None for column, text in texts.items()}


def remarks(outcome: AuditOutcome) -> pl.DataFrame:
    """For each tank: its subjects, `to_complete`, and the sentences about its `gaps` and its `cautions`."""
    examples, kind_of_tank = remark_kinds(outcome)
    is_unchecked = outcome.standings == int(Standing.UNCHECKED)
    tanks_by_caution = _tanks_by_caution(outcome)
    rows = []
    for tank in examples.tolist():
        cautions = [caution for caution, tanks in tanks_by_caution.items() if tanks[tank]]
        rows.append(_remarks(outcome, tank, is_unchecked[tank], cautions))
    return pl.DataFrame(rows, dict.fromkeys(rows[0], pl.String))[kind_of_tank]


def _worst_waived_first() -> pl.Expr:
    """The worst waived check leads the list, since it governs the views for people."""
    rest = pl.col("waived").str.split(", ").list.set_difference(pl.concat_list("worst_waived"))
    return pl.when(pl.col("waived").is_not_null()).then(pl.concat_list("worst_waived", rest).list.join(", "))


def _message() -> pl.Expr:
    rounded = pl.col("waived_utilization").round(2).cast(pl.Decimal(18, 2), strict=False)
    ratio = pl.format(" (utilization {})", rounded).fill_null("")
    sentences = [
        pl.format("Fails: {}.", "fails"),
        pl.format("Waived: {}{}.", "waived", ratio),
        pl.col("gaps"),
        pl.format("Advisory, not met: {}.", "advised"),
        pl.col("cautions"),
    ]
    return pl.concat_str(sentences, separator=" ", ignore_nulls=True).replace("", None)


def with_message(frame: pl.DataFrame) -> pl.DataFrame:
    """Takes the figures, the unmet checks and the remarks, side by side, and joins their sentences into a message."""
    if frame["waived"].count():
        frame = frame.with_columns(waived=_worst_waived_first())
    sources = frame.select("fails", "waived", "waived_utilization", "gaps", "advised", "cautions")
    hashes = [column.hash().to_numpy() for column in sources.iter_columns() if column.count()]
    examples, kind_of_tank = tank_kinds(hashes, frame.height)
    messages = sources[examples].select(_message()).to_series().gather(kind_of_tank)
    return frame.with_columns(message=messages).drop("fails", "advised", "gaps", "cautions", "worst_waived")
