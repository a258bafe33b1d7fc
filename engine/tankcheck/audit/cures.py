"""A change to a tank that cures a failure, as plain data. `remedies.py` searches for them."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from ..evaluation import VerdictWord


class InputChange(NamedTuple):
    """One input's old and new value, both in `unit`."""

    path: str
    before: float | None
    """None for something that the tank does not have."""
    after: float
    unit: str

    @property
    def text(self) -> str:
        """The new value, as a tank file would give it."""
        digits = np.format_float_positional(self.after, 12, fractional=False, trim="-")
        return f"{digits} {self.unit}".strip()


class Trial(NamedTuple):
    """One input changed, at one or more items of its list, in the hope of curing the check `rule` at `slots`."""

    rule: str
    slots: tuple[int, ...]
    changes: tuple[InputChange, ...]
    alongside: Mapping[str, str] = {}
    """What else must be given with something that is added."""

    @property
    def is_addition(self) -> bool:
        """Whether it adds something that the tank lacks, such as anchors."""
        return self.changes[0].before is None

    @property
    def settings(self) -> dict[str, str]:
        """The whole change, as `--set` would make it."""
        return {**self.alongside, **{change.path: change.text for change in self.changes}}


class Cure(NamedTuple):
    """A trial that a full audit of the changed tank has shown to cure its check at `places`."""

    trial: Trial
    places: tuple[str | None, ...]
    verdict: VerdictWord
    """The whole tank's, with the change."""
    still_failing: tuple[str, ...]
    newly_failing: tuple[str, ...]
