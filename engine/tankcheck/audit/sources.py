"""The values that lie behind one symbol of one evaluated tank, which for a gathered symbol are items of a list."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..evaluation.arrays import element
from ..evaluation.gathering import Used
from ..evaluation.scopes import Scope
from ..model.vocabulary import TANK
from ..plan import NOT_NODES, Binding
from .evaluated import Evaluated, Key

_SHORT_RUN = 8


class ItemSpan(NamedTuple):
    """A run of the items that a symbol gathers, or of what sorts them. Sharing these keeps a trace linear."""

    binding: int
    scope: str
    row: int
    start: int
    stop: int
    sorting: bool


Use = Key | ItemSpan


class Sources:
    def __init__(self, tank: Evaluated) -> None:
        self._tank = tank
        self._gathered: dict[tuple[int, str], tuple[Binding, Used]] = {}

    def _items(self, binding: Binding, used: Used, row: int, places: Iterable[int]) -> Iterator[Key]:
        """The items at these places of a row, but for those that an operator leaves out."""
        column = self._tank.column(binding.source)
        for slot in (used.slot(row, place) for place in places):
            if (
                slot >= 0
                and column.applies(slot)
                and not (binding.given_only and column.given and not column.given[slot])
            ):
                yield binding.source, slot

    def of(self, binding: Binding, scope: Scope, slot: int) -> Iterable[Key]:
        """The values that set a symbol's: of an extreme only the item that decides, and of a sum them all."""
        if binding.how in NOT_NODES or binding.source == binding.scope:
            return ()
        if binding.how == "value" and binding.scope in (TANK, scope.name):
            return ((binding.source, 0 if binding.scope == TANK else slot),)
        used = self._tank.fetch(binding, scope).used
        assert used
        row, start, stop, deciding = used.at(slot)
        if binding.how == "value":
            return [(binding.source, start)] * (stop > start)
        return self._items(binding, used, row, [deciding] if deciding >= 0 else range(start, stop))

    def behind(self, binding: Binding, scope: Scope, slot: int, counted: bool = False) -> Iterable[Use]:
        """All that lies behind a symbol, or with `counted` only what bears on its number."""
        used = None if binding.how == "value" or binding.how in NOT_NODES else self._tank.fetch(binding, scope).used
        if used is None:
            return self.of(binding, scope, slot)
        row, start, stop, deciding = used.at(slot)
        if counted and (deciding >= 0 or binding.how == "at"):
            return self.of(binding, scope, slot)
        if binding.how == "at" and binding.selector:
            return [*self.of(binding, scope, slot), *self.of(binding.selector, scope, slot)]
        self._gathered[id(binding), scope.name] = binding, used
        spans = [ItemSpan(id(binding), scope.name, row, start, stop, False)]
        if not counted and (binding.selector or binding.order or binding.matching):
            items = self._tank.evaluation.scope(binding.scope)
            size = items.slots if used.layout is None else used.layout.slots.shape[1]
            spans.append(ItemSpan(id(binding), scope.name, row, 0, size, True))
        return spans

    def within(self, span: ItemSpan) -> tuple[Use, ...]:
        if span.stop - span.start > _SHORT_RUN:
            # Cutting at a multiple of a power of two lets runs that overlap share their parts.
            bit = (span.start ^ (span.stop - 1)).bit_length() - 1
            middle = (span.stop - 1) >> bit << bit
            return span._replace(stop=middle), span._replace(start=middle)
        (binding, used), evaluation = self._gathered[span.binding, span.scope], self._tank.evaluation
        places, items = range(span.start, span.stop), evaluation.scope(binding.scope)
        if not span.sorting:
            return tuple(self._items(binding, used, span.row, places)) if binding.source != binding.scope else ()
        slots = (slot for place in places if (slot := used.slot(span.row, place)) >= 0)
        real = [slot for slot in slots if element(items.state, slot, 0) != evaluation.gaps.no_item]
        sorters = filter(None, (binding.selector, binding.order, binding.matching))
        keys = (key for sorter in sorters for slot in real for key in self.of(sorter, items, slot))
        return tuple(filter(self._tank.applies, keys))
