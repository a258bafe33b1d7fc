"""The record of one audit: what `check` returns, what JSON holds and what every report is written from.

Its field names are released. To add one to a result, declare it here with a default and with `AddedAfter` the
latest release, give it its value in `results.py`, and show it in a template. JSON and `verify` need no change.
"""

import datetime
import functools
import json
import math
from typing import Annotated, Any, Literal, NamedTuple

import numpy as np
from pydantic import BaseModel, ConfigDict

from ..evaluation import Standing as Standing
from ..evaluation import Verdict, VerdictWord, severity_of, standing_of
from ..plan import Basis, HeadlineRole
from ..unit_systems import System

FORMAT = 1
Status = Literal["ok", "pass", "fail", "waived", "not-applicable", "out-of-range", "missing-input"]
SubjectStateWord = Literal["judged", "not-covered", "not-given", "excluded"]
Figure = bool | float | str
"""A value as a record has it: a yes or no, a number, or a word or ISO date."""
UNSETTLED = ("missing-input", "out-of-range")
"""The statuses of a result that applies but could not be worked out."""
UNMET = ("fail", "waived")
DECIDED = ("pass", *UNMET)


class AddedAfter(NamedTuple):
    """Marks a field that records of this version or an earlier one lack, so that `verify` does not expect it there."""

    version: str


class Frozen(BaseModel):
    """Plain data that cannot be changed, and that holds no NaN or infinity."""

    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)

    def to_json(self) -> str:
        """Strict JSON. A key that has nothing to say is left out."""
        return json.dumps(self.model_dump(mode="json", exclude_defaults=True), indent=1, allow_nan=False) + "\n"


class Place(Frozen):
    """A result, or with `at` null and an input's path for `id`, an input."""

    id: str
    at: str | None


class Term(Frozen):
    """A symbol's value in one result, and where it came from."""

    symbol: str
    value: Figure | None
    unit: str
    sources: tuple[Place, ...] = ()
    more_sources: bool = False
    """True where a sum over a long list names only its first items."""
    assumed: bool = False


class Overridden(Frozen):
    """Why the tank file replaces a value, and what its rule gives, if it gives anything."""

    reason: str
    computed: float | None


class Waived(Frozen):
    """Why a failure is accepted, and on whose authority."""

    reason: str
    approved_by: str


class Flip(Frozen):
    """A check's status under the other reading of an interpretation."""

    interpretation: str
    id: str
    at: str | None
    status: Status


@functools.lru_cache(maxsize=1 << 14)
def _severity(utilization: float | None, is_unmet: bool) -> float:
    """A report sorts the same results many times, and NumPy is slow on one number."""
    ratio = np.float64(math.nan if utilization is None else utilization)
    return float(severity_of(ratio, np.bool_(is_unmet)))


class Result(Frozen):
    """One rule at one place of one tank. `id` and `at` tell it from every other result of its record.

    A value that is worked out has the status "ok" and a `value`. A check that is made has a status among `DECIDED`,
    and a `demand` and a `capacity` if it is one inequality. Any other result says why not, in `missing` or `reason`.
    A finding that is not met has its description for a `reason`. Figures are in `unit`.
    """

    id: str
    at: str | None
    """Its place, such as "course 2". None for the tank as a whole."""
    title: str
    code: str
    """The edition that it is cited under."""
    layer: str
    """The pack that wrote its formula."""
    clause: str
    basis: Basis
    status: Status
    check: bool = False
    subject: Annotated[str, AddedAfter("0.1.0")] = ""
    advisory: bool = False
    borrowed: str = ""
    """The other standard whose rule this is."""
    excluded: bool = False
    """True for a check that could not be made, in a subject that the tank file sets aside."""
    judged: bool = True
    """False for a check that is shown only because a judged result depends on it."""
    value: float | None = None
    text: str = ""
    """For a word, a yes or no, or a date. `value` is then the word's place, 1 or 0, or days from 1970."""
    demand: float | None = None
    capacity: float | None = None
    utilization: float | None = None
    unit: str
    reason: str = ""
    missing: tuple[str, ...] = ()
    interpretations: tuple[str, ...]
    rests_on_unconfirmed: bool = False
    """Whether this rule has an unconfirmed basis, or a term that has one changed its number."""
    case: int | None = None
    """The index, from 0, of the rule's case that was taken."""
    formula: str = ""
    note: str = ""
    terms: tuple[Term, ...] = ()
    override: Overridden | None = None
    overrides: tuple[Place, ...] = ()
    """The overridden values that reach this result."""
    waiver: Waived | None = None
    flips: tuple[Flip, ...] = ()

    @property
    def binding(self) -> bool:
        """Whether it is a check that can decide the verdict."""
        return self.check and self.judged and not (self.advisory or self.excluded)

    @property
    def severity(self) -> float:
        """Orders checks by utilization. A failure with no utilization is the worst."""
        return _severity(self.utilization, self.status in UNMET)

    @property
    def closeness(self) -> tuple[float, float]:
        """Orders one rule's results, worst last, even where they have no utilization."""
        ratio = (self.demand or 0) / self.capacity if self.capacity else 0.0
        return self.severity, ratio


class InputValue(Frozen):
    """An input that the tank gives, in the unit that it was typed in."""

    path: str
    value: Figure
    unit: str
    used: bool = True
    """False if no result of this audit read it."""


class Assumption(Frozen):
    """Something that the results rest on and that the tank does not say, with the places where it was assumed."""

    text: str
    at: tuple[str, ...] = ()
    shown: bool = False
    """True for one that may be unsafe, and so stands beside the verdict."""


class Reading(Frozen):
    """An interpretation that bears on this audit."""

    id: str
    status: Literal["answered", "open", "proposed", "reading"]
    question: str
    reply: str | None
    taken: str
    why: str
    other: str
    chosen_by_tank: bool
    layer: str
    flips: tuple[Flip, ...] = ()


class NotChecked(Frozen):
    """Something that a standard requires and that its pack does not check."""

    text: str
    code: str
    clause: str = ""
    particular: bool = False
    """True if it arises from this tank's own inputs, false if the pack never covers it."""


class Comparison(Frozen):
    """A designer's stated value beside ours. `inherited` is true if its own rule gives it from the stated values."""

    id: str
    at: str | None
    stated: float
    computed: float | None
    unit: str
    differs: bool
    inherited: bool
    from_stated: float | None


class SubjectState(Frozen):
    """Whether one subject, such as wind, was judged. `reason` is empty only if it was judged in full."""

    subject: str
    title: str
    state: SubjectStateWord
    reason: str
    raised: bool
    open: bool
    """Whether it holds back a pass."""
    checked: bool
    """Whether a binding check of it was decided. If it is not raised, it then does not arise, like a pressure of 0."""
    approved_by: str = ""


class Answer(Frozen):
    """One of the results that a pack wants shown first. One that does not apply has the pack's words in `reason`."""

    key: str
    title: str
    id: str
    at: str | None
    status: Status
    value: float | None = None
    text: str = ""
    unit: str = ""
    reason: str = ""
    role: HeadlineRole = ""


class PackUsed(Frozen):
    """One pack of an audit. It is not `judged` if it only lends its values to another."""

    code: str
    title: str
    judged: bool


class Record(Frozen):
    """All that one audit of one tank found, as plain data. A record loaded from its JSON equals the one that wrote it.

    `results` are in the order in which the packs list their rules, and each rule's in the order of its places.
    """

    format: int
    tank: str
    verdict: VerdictWord
    as_of: datetime.date | None = None
    """The day that the next three are for. Each is None without it, and where the headline dates cannot tell."""
    overdue: bool | None = None
    life_expired: bool | None = None
    inspected_later: bool | None = None
    subjects: Annotated[tuple[SubjectState, ...], AddedAfter("0.1.0")] = ()
    to_complete: Annotated[str, AddedAfter("0.1.0")] = ""
    headlines: Annotated[tuple[Answer, ...], AddedAfter("0.1.0")] = ()
    version: str
    rules_digest: str
    codes: tuple[str, ...]
    only: tuple[str, ...]
    partial: bool
    units: System
    project: dict[str, str]
    packs: tuple[PackUsed, ...]
    inputs: dict[str, Any]
    """The tank file as it was typed, after any --set. `verify` starts again from this."""
    input_values: tuple[InputValue, ...]
    assumptions: tuple[Assumption, ...]
    warnings: tuple[str, ...]
    not_checked: tuple[NotChecked, ...]
    interpretations: tuple[Reading, ...]
    stated_tolerance: float
    stated: tuple[Comparison, ...]
    discrepancies: tuple[Comparison, ...]
    results: tuple[Result, ...]

    def result(self, id: str, at: str | None = None) -> Result:
        """One result, by its rule's id and its place. Raises KeyError if the record has none."""
        for result in self.results:
            if (result.id, result.at) == (id, at):
                return result
        raise KeyError((id, at))

    @property
    def governing(self) -> Result | None:
        """The binding check with the highest utilization, leaving waived ones aside."""
        decided = (result for result in self.results if result.status in ("pass", "fail") and result.binding)
        return max(decided, key=lambda result: result.severity, default=None)

    @property
    def missing(self) -> tuple[str, ...]:
        """The inputs that binding checks still need."""
        paths: list[str] = []
        for result in self.results:
            if result.missing and result.binding:
                paths += result.missing
        return tuple(dict.fromkeys(paths))


def standing_of_record(record: Record) -> Standing:
    """What `AuditOutcome.standings` said of the tank, from a record that may have been loaded from JSON."""
    statuses = {result.status for result in record.results if result.binding}
    has_waiver = "waived" in statuses
    is_checked = not statuses.isdisjoint(DECIDED)
    verdict = Verdict.named(record.verdict)
    return Standing(int(standing_of(verdict, has_waiver=has_waiver, is_checked=is_checked)))


def figure(value: float) -> float | None:
    """A float for the record. The sixteenth figure is only the noise of converting units."""
    if not math.isfinite(value):
        return None
    return float(f"{value:.15g}") + 0.0  # never a negative zero
