"""The limit of one input, in plain text."""

from ...audit import Limit
from ..overview.figures import amount, placed_id
from ..overview.summary import partial_note

_CURRENT_FIGURES = 6
_LIMIT_FIGURES = 12
"""The search has rounded a limit already, to the side that passes, so it is not rounded again."""
_BEYOND_WORDS = {"fail": "fails", "out-of-range": "is out of range"}


def limit_lines(limit: Limit) -> list[str]:
    current = amount(limit.current, limit.unit, _CURRENT_FIGURES)
    lines = [f"{limit.tank}: {limit.input} is {current}, and the verdict is {limit.verdict}.", *_outcome_lines(limit)]
    if limit.missing:
        lines.append(f"Inputs to supply: {', '.join(limit.missing)}")
    lines += partial_note(limit.only)
    if limit.overrides:
        lines.append(f"Overridden values stay fixed as the input changes: {', '.join(limit.overrides)}.")
    return lines


def _outcome_lines(limit: Limit) -> list[str]:
    check = f"{placed_id(limit.governing or '', limit.at)} (clause {limit.clause})"
    if limit.limit is not None:
        value = amount(limit.limit, limit.unit, _LIMIT_FIGURES)
        beyond = _BEYOND_WORDS.get(limit.beyond or "", "needs more input")
        return [
            f"Limit: {value}. The tank passes {limit.passes} it, up to the next change.",
            f"Just beyond it, {check} {beyond}.",
        ]

    if limit.outcome == "open":
        lines = ["Missing input leaves the answer open."]
        if limit.bound is not None:
            bound = amount(limit.bound, limit.unit, _LIMIT_FIGURES)
            lines.append(f"The checks that can be made are met {limit.passes} {bound}; {check} governs.")
        return lines

    lowest, highest = limit.searched
    searched = f"from {amount(lowest, limit.unit)} to {amount(highest, limit.unit)}"
    if limit.outcome == "never-passes":
        return [f"No value {searched} passes. As the tank stands, {check} is the worst obstacle."]
    return [f"There is no limit: the tank passes at every value {searched}."]
