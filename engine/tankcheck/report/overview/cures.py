"""What would cure each failure, in words."""

from typing import NamedTuple

from ...audit import Cure, Findings, InputChange, Trial
from .counting import counted, some
from .figures import amount, unit_sign
from .groups import ResultGroup
from .places import brief

_MOST_IN_SUMMARY = 2
"""A summary gives so many cures of a failure, and so many of a cure's changes."""
_INPUT_FIGURES = 6


class WordedFix(NamedTuple):
    """One cure, as a row of a report's table."""

    text: str
    """The change to make."""
    places: str
    """Whether it cures the failure, or else where it does."""
    outcome: str
    """How the whole tank then stands."""
    settings: dict[str, str]
    """The paths and values that make the change."""
    is_partial: bool
    """True if the check would still fail at some place."""


class Cures(NamedTuple):
    """One failing check with its cures, the best first. There may be none, and then only the pack's `advice`."""

    failure: ResultGroup
    changes: tuple[WordedFix, ...]
    advice: str


def _addition_text(trial: Trial) -> str:
    added = trial.changes[0]
    text = f"Add {added.path} of {amount(added.after, added.unit, _INPUT_FIGURES)}"
    if not trial.alongside:
        return text
    alongside = ", ".join(f"{path} {unit_sign(value)}" for path, value in trial.alongside.items())
    return f"{text}, with {alongside}"


def _move_text(change: InputChange) -> str:
    before = amount(change.before or 0, change.unit, _INPUT_FIGURES)
    after = amount(change.after, change.unit, _INPUT_FIGURES)
    return f"{change.path} from {before} to {after}"


def _change_text(trial: Trial, short: bool) -> str:
    first = trial.changes[0]
    if first.before is None:
        return _addition_text(trial)
    moves = [_move_text(change) for change in trial.changes]
    left_out = len(moves) - _MOST_IN_SUMMARY
    if short and left_out > 1:
        moves = [*moves[:_MOST_IN_SUMMARY], f"{left_out} more that the standard report lists"]
    verb = "Raise" if first.after > first.before else "Lower"
    return f"{verb} {', and '.join(moves)}"


def _outcome_text(findings: Findings, cure: Cure) -> str:
    if cure.verdict == "pass":
        return "The tank passes."
    if cure.verdict == "incomplete":
        return "Nothing fails, but the audit is incomplete."
    sentences = []
    if cure.still_failing:
        sentences.append(f"{counted(len(cure.still_failing), 'check')} would still fail.")
    if cure.newly_failing:
        titles = [findings.plan.rules[name].title for name in cure.newly_failing]
        sentences.append(f"It makes this fail: {some(titles)}.")
    return " ".join(sentences)


def _worded(findings: Findings, cure: Cure, failure: ResultGroup, short: bool) -> WordedFix:
    is_partial = any(result.at not in cure.places for result in failure.results)
    return WordedFix(
        text=_change_text(cure.trial, short),
        places=f"Only at {brief(cure.places)}" if is_partial else "Yes",
        outcome=_outcome_text(findings, cure),
        settings=cure.trial.settings,
        is_partial=is_partial,
    )


def cures_of(findings: Findings, failure: ResultGroup, short: bool) -> Cures:
    """`short` is for a summary report."""
    rule = findings.plan.rules[failure.worst.id]
    cures = [cure for cure in findings.cures if cure.trial.rule == rule.id]
    if short:
        cures = cures[:_MOST_IN_SUMMARY]
    return Cures(failure, tuple(_worded(findings, cure, failure, short) for cure in cures), rule.advice)
