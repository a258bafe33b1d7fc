"""What would cure each failure, in words."""

import functools
from typing import NamedTuple

from ...audit.cures import Cure, Trial
from ...audit.findings import Findings
from . import figures
from .places import brief
from .summary import ResultGroup, counted, some

_SHORT = 2
"""A summary gives so many cures of a failure, and so many of a cure's changes."""
_OUTCOMES = {"pass": "The tank passes.", "incomplete": "Nothing fails, but the audit is incomplete."}


class WordedFix(NamedTuple):
    text: str
    places: str
    outcome: str
    settings: dict[str, str]
    """The paths and values that make the change."""


class Cures(NamedTuple):
    failure: ResultGroup
    changes: tuple[WordedFix, ...]
    advice: str


def _words(trial: Trial, short: bool) -> str:
    first, shown = trial.changes[0], functools.partial(figures.amount, figures=6)
    if first.before is None:
        rest = ", ".join(f"{path} {figures.unit_sign(text)}" for path, text in trial.alongside.items())
        return f"Add {first.path} of {shown(first.after, first.unit)}{f', with {rest}' if rest else ''}"
    moves = [
        f"{each.path} from {shown(each.before or 0, each.unit)} to {shown(each.after, each.unit)}"
        for each in trial.changes
    ]
    if short and len(moves) > _SHORT + 1:
        moves[_SHORT:] = [f"{len(moves) - _SHORT} more that the standard report lists"]
    return f"{'Raise' if first.after > first.before else 'Lower'} {', and '.join(moves)}"


def _change(findings: Findings, cure: Cure, failure: ResultGroup, short: bool) -> WordedFix:
    everywhere = {result.at for result in failure.results} <= set(cure.places)
    still = f"{counted(len(cure.still_failing), 'check')} would still fail." if cure.still_failing else ""
    fresh = some([findings.plan.rules[name].title for name in cure.newly_failing])
    return WordedFix(
        _words(cure.trial, short),
        "Yes" if everywhere else f"Only at {brief(cure.places)}",
        _OUTCOMES.get(cure.verdict) or f"{still} {f'It makes this fail: {fresh}.' if fresh else ''}".strip(),
        cure.trial.settings,
    )


def cures_of(findings: Findings, failure: ResultGroup, short: bool) -> Cures:
    own = [cure for cure in findings.cures if cure.trial.rule == failure.worst.id][: _SHORT if short else None]
    advice = findings.plan.rules[failure.worst.id].advice
    return Cures(failure, tuple(_change(findings, cure, failure, short) for cure in own), advice)
