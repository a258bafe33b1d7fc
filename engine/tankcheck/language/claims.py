"""Which layer has set what, so that two that disagree are an error and their order never decides a result."""

from typing import Any

from ..errors import Problem
from .merged import Placed
from .selection import Selection

_WHOLE = ""
"""In place of a key: the layer sets the whole part."""


class Claims:
    """A record of every part, or key of a part, that a layer has set.

    A layer may set again what a layer below it has set. Two packs side by side may set different keys of one part,
    or set the same thing alike. No pack may set a whole part twice.
    """

    def __init__(self, selection: Selection, problems: list[Problem]) -> None:
        self._selection = selection
        self._problems = problems
        self._changes: dict[tuple[str, str], dict[str, Placed[Any]]] = {}
        """By section and id, then by key."""

    def is_claimed(self, section: str, name: str) -> bool:
        return (section, name) in self._changes

    def claim(self, change: Placed[Any], section: str, name: str, key: str = _WHOLE) -> bool:
        """Records that a layer sets a part, or one key of it. If it may not, reports that and returns False."""
        changes = self._changes.setdefault((section, name), {})
        for earlier_key, earlier in changes.items():
            if earlier.pack is change.pack and earlier_key == key == _WHOLE:
                self._problems.append(change.problem(f"is also set at {earlier.place}."))
                return False
            if self._selection.may_change(change.pack, earlier.pack):
                continue
            disagrees = earlier.spec != change.spec if earlier_key == key else _WHOLE in (earlier_key, key)
            if disagrees:
                cause = (
                    f"conflicts with {earlier.pack.code}, which also sets {name} ({earlier.place})."
                    " Drop one, or have one pack extend the other."
                )
                self._problems.append(change.problem(cause))
                return False
        changes[key] = change
        return True
