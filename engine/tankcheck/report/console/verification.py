"""How a saved record compares with one recomputed from its inputs, in plain text."""

from ...audit import Verification
from ...errors import quoted
from ..overview.counting import counted

_MOST_DIFFERENCES = 30


def verify_lines(verification: Verification) -> list[str]:
    count = len(verification.differences)
    finding = f"DIFFERS in {counted(count, 'place')}" if count else "agrees with its inputs"
    rules = "have changed" if verification.rules_changed else "are unchanged"
    lines = [
        f"{verification.tank}: the record {finding}.",
        f"The rules {rules} since it was saved.",
        f"It was saved by tankcheck {verification.saved_version}; this is {verification.version}.",
    ]
    for mismatch in verification.differences[:_MOST_DIFFERENCES]:
        lines.append(f"  {mismatch.where}: saved {_value_text(mismatch.saved)}, now {_value_text(mismatch.recomputed)}")
    if count > _MOST_DIFFERENCES:
        lines.append(f"  ... and {count - _MOST_DIFFERENCES} more; --format json lists them all.")
    return lines


def _value_text(value: object) -> str:
    """A value from a record's JSON. A whole result is shown by its status alone."""
    if value is None:
        return "nothing"
    if isinstance(value, dict) and "status" in value:
        return quoted(value["status"])
    return quoted(value)
