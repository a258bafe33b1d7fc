"""How a saved record compares with one recomputed from its inputs, in plain text."""

from typing import Any

from ...audit.verify import Verification
from ...errors import quoted
from ..overview.summary import counted

_MOST_DIFFERENCES = 30


def _brief(value: Any) -> str:
    return "nothing" if value is None else quoted(value.get("status", value) if isinstance(value, dict) else value)


def verify_lines(found: Verification) -> list[str]:
    count = len(found.differences)
    standing = f"DIFFERS in {counted(count, 'place')}" if count else "agrees with its inputs"
    lines = [
        f"{found.tank}: the record {standing}.",
        f"The rules {'have changed' if found.rules_changed else 'are unchanged'} since it was saved.",
        f"It was saved by tankcheck {found.saved_version}; this is {found.version}.",
    ]
    for each in found.differences[:_MOST_DIFFERENCES]:
        lines.append(f"  {each.where}: saved {_brief(each.saved)}, now {_brief(each.recomputed)}")
    if count > _MOST_DIFFERENCES:
        lines.append(f"  ... and {count - _MOST_DIFFERENCES} more; --format json lists them all.")
    return lines
