"""One rule's results at many places, as one line of a summary."""

from collections.abc import Iterable
from typing import NamedTuple

from ...audit import Result, needs_text
from .counting import counted
from .figures import utilization


class ResultGroup(NamedTuple):
    """Results of one rule that show the same reason, or the same waiver's. There is at least one, the worst first."""

    results: tuple[Result, ...]

    @property
    def worst(self) -> Result:
        return self.results[0]

    @property
    def elsewhere(self) -> str:
        """What follows the worst place: " and 2 other places"."""
        if len(self.results) == 1:
            return ""
        return f" and {counted(len(self.results) - 1, 'other place')}"

    @property
    def obstacle(self) -> str:
        """Why these results have no value. Empty if they have one."""
        missing: list[str] = []
        for result in self.results:
            missing += result.missing
        return needs_text(dict.fromkeys(missing)) if missing else self.worst.reason

    @property
    def finding(self) -> str:
        """Of checks that did not pass: why they were not made, or else by how much they are missed."""
        if self.obstacle:
            return self.obstacle
        ratio = utilization(self.worst)
        return f"Not met, with a utilization of {ratio}." if ratio else "Not met."


def grouped(results: Iterable[Result]) -> list[ResultGroup]:
    """The group with the worst result comes first."""
    groups: dict[tuple[str, str], list[Result]] = {}
    for result in sorted(results, key=lambda result: result.closeness, reverse=True):
        shown_reason = result.waiver.reason if result.waiver else result.reason
        groups.setdefault((result.id, shown_reason), []).append(result)
    return [ResultGroup(tuple(members)) for members in groups.values()]
