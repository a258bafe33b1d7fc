"""The values that lie behind one symbol of one evaluated tank, which for a gathered symbol are items of a list."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..evaluation import Scope, Used, element
from ..model import TANK
from ..plan import NOT_NODES, Binding
from .evaluated import Evaluated, Key

_SHORT_RUN = 8
"""A span of more items than this is made of two smaller spans."""


class ItemSpan(NamedTuple):
    """A run of the items that a symbol gathers, or of what sorts them.

    A running total over n items would otherwise have n² uses. Its results share spans, which keeps a trace linear.
    """

    binding: int
    """The `id` of the symbol's binding."""
    scope: str
    row: int
    start: int
    stop: int
    sorting: bool
    """True if it stands for the values that select, order or match the items, and not for the items' own."""


Use = Key | ItemSpan
"""Something that a value was computed from."""


def _sorters(binding: Binding) -> list[Binding]:
    """The bindings that select, order or match the items that a symbol gathers."""
    return [sorter for sorter in (binding.selector, binding.order, binding.matching) if sorter]


def _halves(span: ItemSpan) -> tuple[ItemSpan, ItemSpan]:
    """Cuts at a multiple of a power of two, so that spans that overlap share their parts: 3–13 is 3–8 and 8–13."""
    last = span.stop - 1
    highest_differing_bit = (span.start ^ last).bit_length() - 1
    middle = last >> highest_differing_bit << highest_differing_bit
    return span._replace(stop=middle), span._replace(start=middle)


class Sources:
    """Says which values a symbol's value came from, at one slot of the scope that reads it."""

    def __init__(self, tank: Evaluated) -> None:
        self._tank = tank
        self._gathered: dict[tuple[int, str], tuple[Binding, Used]] = {}

    def of(self, binding: Binding, scope: Scope, slot: int) -> Iterable[Key]:
        """The values that set a symbol's: of an extreme only the item that decides, and of a sum them all."""
        if binding.how in NOT_NODES or binding.source == binding.scope:
            return ()
        if binding.how == "value" and binding.scope == TANK:
            return ((binding.source, 0),)
        if binding.how == "value" and binding.scope == scope.name:
            return ((binding.source, slot),)
        used = self._tank.fetch(binding, scope).used
        assert used
        row, start, stop, deciding = used.at(slot)
        if binding.how == "value":  # that of the item which this one belongs to, if there is one
            return [(binding.source, start)] if stop > start else []
        places = [deciding] if deciding >= 0 else range(start, stop)
        return self._items(binding, used, row, places)

    def behind(self, binding: Binding, scope: Scope, slot: int, counted: bool = False) -> Iterable[Use]:
        """All that lies behind a symbol, or with `counted` only what bears on its number."""
        is_gathered = binding.how != "value" and binding.how not in NOT_NODES
        used = self._tank.fetch(binding, scope).used if is_gathered else None
        if used is None:
            return self.of(binding, scope, slot)
        row, start, stop, deciding = used.at(slot)
        if counted and (deciding >= 0 or binding.how == "at"):
            return self.of(binding, scope, slot)
        if binding.how == "at" and binding.selector:
            return [*self.of(binding, scope, slot), *self.of(binding.selector, scope, slot)]
        self._gathered[id(binding), scope.name] = binding, used
        spans = [ItemSpan(id(binding), scope.name, row, start, stop, sorting=False)]
        if not counted and _sorters(binding):
            items = self._tank.evaluation.scope(binding.scope)
            row_length = items.slots if used.layout is None else used.layout.slots.shape[1]
            spans.append(ItemSpan(id(binding), scope.name, row, 0, row_length, sorting=True))
        return spans

    def within(self, span: ItemSpan) -> tuple[Use, ...]:
        """What a span that `behind` gave stands for: two smaller spans, or a few values."""
        if span.stop - span.start > _SHORT_RUN:
            return _halves(span)
        binding, used = self._gathered[span.binding, span.scope]
        places = range(span.start, span.stop)
        if span.sorting:
            return tuple(self._sorting_values(binding, used, span.row, places))
        if binding.source == binding.scope:  # it only counts the items
            return ()
        return tuple(self._items(binding, used, span.row, places))

    def _items(self, binding: Binding, used: Used, row: int, places: Iterable[int]) -> Iterator[Key]:
        """The items at these places of a row, but for those that an operator leaves out."""
        column = self._tank.column(binding.source)
        for place in places:
            slot = used.slot(row, place)
            if slot < 0 or not column.applies(slot):
                continue
            if binding.given_only and column.given and not column.given[slot]:
                continue
            yield binding.source, slot

    def _sorting_values(self, binding: Binding, used: Used, row: int, places: Iterable[int]) -> Iterator[Key]:
        evaluation = self._tank.evaluation
        items = evaluation.scope(binding.scope)
        slots = [used.slot(row, place) for place in places]
        real_slots = [slot for slot in slots if slot >= 0 and element(items.state, slot, 0) != evaluation.gaps.no_item]
        for sorter in _sorters(binding):
            for slot in real_slots:
                yield from filter(self._tank.applies, self.of(sorter, items, slot))
