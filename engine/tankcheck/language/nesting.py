"""Which lists, sets and groups lie within which, so that a rule reads only what its own item belongs to."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass

from ..model.vocabulary import TANK
from ..plan import Node
from .schema import SetSpec


@dataclass
class Nesting:
    lists: Mapping[str, str]
    """Each list of the tank file, with the list that it lies within, or the tank."""
    sets: Mapping[str, SetSpec]

    def __post_init__(self) -> None:
        self.sources = functools.cache(self._sources)

    @property
    def names(self) -> list[str]:
        return [*self.lists, *self.sets]

    def _sources(self, name: str, seen: frozenset[str] = frozenset()) -> set[str]:
        """Every list and set that the items come from, their own included. A group is not from what it groups."""
        spec = self.sets.get(name)
        if name in seen or name == TANK:
            return set()
        if spec and spec.group:
            return {name, *self.parents(name)}
        direct = (
            [source for member in spec.members for source in member.sources] if spec else [self.lists.get(name, TANK)]
        )
        return {name}.union(*(self.sources(each, seen | {name}) for each in direct))

    def grouped(self, name: str) -> list[str]:
        """What a group groups, and so on down to a list or an ordinary set."""
        found: list[str] = []
        while name in self.sets and self.sets[name].group not in ("", *found):
            found.append(name := self.sets[name].group)
        return found

    def parents(self, name: str) -> list[str]:
        """The lists whose items these lie within, as the tank file nests them. Outermost first."""
        root = [name, *self.grouped(name)][-1]
        own = [] if root in self.sets and self.sets[root].group else self.sources(root, frozenset({name} - {root}))
        return sorted({self.lists.get(each, TANK) for each in own} - {TANK}, key=len)

    def within(self, inner: str, outer: str) -> bool:
        """Whether each item of `inner` belongs to one of `outer`."""
        sources, group = self.sources(inner), self.sets.get(outer)
        if outer == TANK or outer in sources:
            return True
        if not (group and group.group):
            return False
        finer = (self.sets[each] for each in sources if each in self.sets and set(self.sets[each].by) >= set(group.by))
        return self.within(inner, group.group) or any(self.within(each.group, outer) for each in finer)

    def reads(self, scope: str, source: Node) -> bool:
        """Whether a value has one meaning for each item. A group may read the values that its items share."""
        shared = (source.id in self.sets[each].by for each in self.sources(scope) if each in self.sets)
        return self.within(scope, source.scope) or any(shared)

    def shared(self, items: str, scope: str) -> str:
        """What gathering stays within unless it is told: the rule's own item, or else the parent of both."""
        if items != scope and self.within(items, scope):
            return scope
        return next((each for each in reversed(self.parents(items)) if self.within(scope, each)), TANK)
