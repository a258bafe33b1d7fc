"""When an evaluation may let go of a column, so that its memory serves again."""

from collections.abc import Collection, Iterable

from ..plan import ItemSet, Plan


class Lifetimes:
    """Tracks the nodes that have still to read each column, among those that are `needed`.

    Those that are `kept` stay, as do the sets, whose scopes go with them, and the rules of loops. To let go of a
    column too soon costs only time, since it would be evaluated again.
    """

    def __init__(self, plan: Plan, needed: Collection[str], kept: Collection[str]) -> None:
        self._plan = plan
        self._readers: dict[str, set[str]] = {}
        for name in needed:
            if name not in kept and name not in plan.loops and not isinstance(plan.nodes[name], ItemSet):
                self._readers[name] = set()
        for name in needed:
            for need in plan.nodes[name].needs:
                if need in self._readers:
                    self._readers[need].add(name)

    def finished_by(self, name: str) -> list[str]:
        """Notes that a node has been evaluated, and gives the columns of which it was the last reader."""
        finished = []
        for need in self._plan.nodes[name].needs:
            readers = self._readers.get(need)
            if readers:
                readers.discard(name)
                if not readers:
                    finished.append(need)
        return finished


def unaffected_needs(plan: Plan, affected: set[str], needed: Iterable[str]) -> set[str]:
    """What the affected nodes among `needed` read from outside. It serves again when they are evaluated afresh."""
    needs: set[str] = set()
    for name in affected.intersection(needed):
        needs.update(plan.nodes[name].needs)
    return needs - affected
