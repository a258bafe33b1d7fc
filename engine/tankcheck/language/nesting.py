"""Which lists, sets and groups lie within which, so that a rule reads only what its own item belongs to."""

from collections.abc import Mapping

from ..model import TANK
from ..plan import Node
from .schema import SetSpec


class Nesting:
    """The scopes of a plan, and how their items belong to one another.

    An item of a nested list belongs to an item of the list around it. An item of a set belongs to each item that it
    was made from. Any item belongs to the groups that it falls in, and everything belongs to the tank.
    """

    def __init__(self, lists: Mapping[str, str], sets: Mapping[str, SetSpec]) -> None:
        self.lists = lists
        """Each list of the tank file, with the list that it lies within, or the tank."""
        self.sets = sets
        """The sets and the groups."""
        self.names = [*lists, *sets]
        self._known_sources: dict[str, set[str]] = {}

    def is_top_level_list(self, name: str) -> bool:
        """Whether it is a list of the tank file that lies within no other, so that a number names one of its items."""
        return self.lists.get(name) == TANK

    def _is_group(self, name: str) -> bool:
        return name in self.sets and bool(self.sets[name].group)

    def sources(self, name: str) -> set[str]:
        """Every list and set that the items come from, their own included. A group is not from what it groups."""
        if name not in self._known_sources:
            self._known_sources[name] = self._find_sources(name, frozenset())
        return self._known_sources[name]

    def _find_sources(self, name: str, visited: frozenset[str]) -> set[str]:
        """`visited` ends the search in sets that are made from each other, which is reported later as a cycle."""
        if name in visited or name == TANK:
            return set()
        if self._is_group(name):
            return {name, *self.parents(name)}
        direct_sources = []
        if name in self.sets:
            for member in self.sets[name].members:
                direct_sources += member.sources
        else:
            direct_sources.append(self.lists.get(name, TANK))
        sources = {name}
        for source in direct_sources:
            sources |= self._find_sources(source, visited | {name})
        return sources

    def grouped(self, name: str) -> list[str]:
        """What a group groups, and so on down to a list or an ordinary set. Empty for anything but a group."""
        chain: list[str] = []
        while self._is_group(name) and self.sets[name].group not in chain:
            name = self.sets[name].group
            chain.append(name)
        return chain

    def parents(self, name: str) -> list[str]:
        """The lists whose items these lie within, as the tank file nests them. Outermost first."""
        chain = self.grouped(name)
        if not chain:
            sources = self.sources(name)
        elif self._is_group(chain[-1]):
            return []  # groups of each other, which is reported as a fault
        else:
            sources = self._find_sources(chain[-1], visited=frozenset({name}))
        enclosing_lists = {self.lists.get(source, TANK) for source in sources} - {TANK}
        return sorted(enclosing_lists, key=len)

    def _sets_among_sources(self, name: str) -> list[SetSpec]:
        return [self.sets[source] for source in self.sources(name) if source in self.sets]

    def lies_within(self, inner: str, outer: str) -> bool:
        """Whether each item of `inner` belongs to one of `outer`."""
        if outer == TANK or outer in self.sources(inner):
            return True
        if not self._is_group(outer):
            return False
        group = self.sets[outer]
        if self.lies_within(inner, group.group):
            return True
        # A group by course and side lies within a group of the same items by course alone.
        finer_groups = [spec for spec in self._sets_among_sources(inner) if set(spec.by) >= set(group.by)]
        return any(self.lies_within(finer.group, outer) for finer in finer_groups)

    def can_read(self, scope: str, source: Node) -> bool:
        """Whether a value has one meaning for each item. A group may read the values that its items share."""
        if self.lies_within(scope, source.scope):
            return True
        return any(source.id in spec.by for spec in self._sets_among_sources(scope))

    def default_within(self, items: str, scope: str) -> str:
        """What gathering stays within unless it is told: the rule's own item, or else the parent of both."""
        if items != scope and self.lies_within(items, scope):
            return scope
        for parent in reversed(self.parents(items)):
            if self.lies_within(scope, parent):
                return parent
        return TANK
