"""The limit of one input, in plain text."""

from ...audit.limit import Limit
from ..overview.figures import number, placed_id, with_unit
from ..overview.summary import partial_note


def limit_lines(found: Limit) -> list[str]:
    def shown(value: float) -> str:
        return with_unit(number(value, 12), found.unit)

    low, high = (with_unit(number(value), found.unit) for value in found.searched)
    check = f"{placed_id(found.governing or '', found.at)} (clause {found.clause})"
    current = with_unit(number(found.current, 6), found.unit)
    lines = [f"{found.tank}: {found.input} is {current}, and the verdict is {found.verdict}."]
    if found.limit is not None:
        beyond = {"fail": "fails", "out-of-range": "is out of range"}.get(found.beyond or "", "needs more input")
        lines += [
            f"Limit: {shown(found.limit)}. The tank passes {found.passes} it, up to the next change.",
            f"Just beyond it, {check} {beyond}.",
        ]
    elif found.outcome == "open":
        lines.append("Missing input leaves the answer open.")
        if found.bound is not None:
            lines.append(f"The checks that can be made are met {found.passes} {shown(found.bound)}; {check} governs.")
    elif found.outcome == "never-passes":
        lines.append(f"No value from {low} to {high} passes. As the tank stands, {check} is the worst obstacle.")
    else:
        lines.append(f"There is no limit: the tank passes at every value from {low} to {high}.")
    lines += [f"Inputs to supply: {', '.join(found.missing)}"] if found.missing else []
    lines += partial_note(found.only)
    return lines + (
        [f"Overridden values stay fixed as the input changes: {', '.join(found.overrides)}."] if found.overrides else []
    )
