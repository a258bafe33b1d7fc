"""The answer of `tankcheck limit`, as plain data. `limit_search.py` finds it."""

from typing import Literal

from ..evaluation import VerdictWord
from .obstacles import ObstacleStatus
from .record import Frozen

LimitOutcome = Literal["found", "always-passes", "never-passes", "open"]
PassingSide = Literal["at or below", "at or above"]


class Limit(Frozen):
    """The value of one input at which a tank's verdict changes. Every figure is in `unit`.

    There is a `limit` only if the outcome is "found", and a `bound` only if it is "open".
    """

    tank: str
    input: str
    unit: str
    current: float
    verdict: VerdictWord
    """The tank's, as it stands."""
    outcome: LimitOutcome
    limit: float | None
    """Rounded so that the tank passes at this very value."""
    passes: PassingSide | None
    governing: str | None
    clause: str | None
    at: str | None
    beyond: ObstacleStatus | None
    """The governing check's status just past the limit."""
    bound: float | None
    """Where missing input leaves the answer open: the limit set by the checks that could be made."""
    missing: tuple[str, ...]
    searched: tuple[float, float]
    only: tuple[str, ...]
    overrides: tuple[str, ...]
    """Values that stay pinned while the input changes."""
