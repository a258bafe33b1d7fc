"""The symbols of a result's formula, each with its value and the results or inputs that it came from."""

import functools
import itertools
from collections.abc import Hashable
from typing import NamedTuple

from ..evaluation import Scope
from ..model import TANK
from ..plan import Binding, Input, Rule, SetField
from .evaluated import Key
from .record import Place, Term
from .sources import ItemSpan
from .trace import Trace

_MOST_SOURCES = 30


class _Provenance(NamedTuple):
    """The results or inputs that a value stands for, once fields, inheritance and defaults are seen through."""

    places: tuple[Place, ...] = ()
    is_assumed: bool = False


def _sharing_key(symbol: str, binding: Binding, scope: Scope, key: Key) -> Hashable:
    """Most terms are one value under its usual symbol, which many results can share. Such terms get equal keys."""
    if binding.how != "value":
        return symbol, key
    place = () if binding.scope == TANK else (scope.name, key[1])
    return symbol, binding.source, binding.unit.text, place


class Terms:
    """Makes the terms of one audit's results."""

    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._provenance = functools.cache(self._find_provenance)
        self._shared: dict[Hashable, Term] = {}

    def of(self, key: Key) -> tuple[Term, ...]:
        """A term for each symbol that a rule read at one slot."""
        name, slot = key
        symbols = self._trace.plan.rules[name].symbols
        scope = self._trace.scope(name)
        terms = []
        for symbol in self._trace.read(key):
            binding = symbols[symbol]
            sharing_key = _sharing_key(symbol, binding, scope, key)
            if sharing_key not in self._shared:
                self._shared[sharing_key] = self._term(symbol, binding, scope, slot)
            terms.append(self._shared[sharing_key])
        return tuple(terms)

    def _term(self, symbol: str, binding: Binding, scope: Scope, slot: int) -> Term:
        sources = list(itertools.islice(self._trace.sources.of(binding, scope, slot), _MOST_SOURCES + 1))
        provenance = self._joint_provenance(sources[:_MOST_SOURCES])
        return Term(
            symbol=symbol,
            value=self._trace.fetch(binding, scope).figure(slot, binding.type, binding.unit),
            unit=binding.unit.text,
            sources=provenance.places,
            more_sources=len(sources) > _MOST_SOURCES,
            assumed=provenance.is_assumed,
        )

    def _joint_provenance(self, keys: list[Key]) -> _Provenance:
        if len(keys) == 1:
            return self._provenance(keys[0])
        provenances = [self._provenance(key) for key in keys]
        places = {}
        for provenance in provenances:
            for place in provenance.places:
                places[place.id, place.at] = place
        return _Provenance(tuple(places.values()), any(provenance.is_assumed for provenance in provenances))

    def _find_provenance(self, key: Key) -> _Provenance:
        trace = self._trace
        name, slot = key
        node = trace.plan.nodes[name]
        if isinstance(node, Rule):
            return _Provenance((Place(id=name, at=trace.label(key)),))
        if isinstance(node, Input):
            return self._input_provenance(node, key)
        binding = trace.taken(node, slot) if isinstance(node, SetField) else None
        if binding is None:
            return _Provenance()
        return self._joint_provenance(list(trace.sources.of(binding, trace.scope(name), slot)))

    def _input_provenance(self, node: Input, key: Key) -> _Provenance:
        step = self._trace.step(key)
        source = step.uses[0] if step.uses else None
        if source is None or isinstance(source, ItemSpan):
            path = self._trace.evaluation.batch.numbered(node.entry.path, node.scope, key[1])
            return _Provenance((Place(id=path, at=None),), step.is_assumed)
        inherited = self._provenance(source)
        if inherited.places and step.is_assumed:
            return _Provenance(inherited.places, is_assumed=True)
        return inherited
