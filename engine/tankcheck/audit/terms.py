"""The symbols of a result's formula, each with its value and the results or inputs that it came from."""

import functools
import itertools

from ..evaluation.scopes import Scope
from ..model.vocabulary import TANK
from ..plan import Binding, Input, Rule, SetField
from .evaluated import Key
from .record import Place, Term
from .sources import ItemSpan
from .trace import Trace

_MOST_SOURCES = 30


class Terms:
    def __init__(self, trace: Trace) -> None:
        self._trace = trace
        self._origins = functools.cache(self._origins_of)
        self._made: dict[object, Term] = {}

    def _origins_of(self, key: Key) -> tuple[tuple[Place, ...], bool]:
        """The results or inputs behind fields, inheritance and defaults, and whether one is assumed."""
        trace, node = self._trace, self._trace.plan.nodes[key[0]]
        if isinstance(node, Rule):
            return (Place(id=node.id, at=trace.label(key)),), False
        if isinstance(node, SetField) and (taken := trace.taken(node, key[1])):
            return self._of_all(list(trace.sources.of(taken, trace.scope(node.id), key[1])))
        if not isinstance(node, Input):
            return (), False
        step = trace.step(key)
        assumed = any(mark.kind == "assumption" for mark in step.marks)
        if step.uses and not isinstance(use := step.uses[0], ItemSpan):
            places, deeper = self._origins(use)
            return places, deeper or (assumed and bool(places))
        return (Place(id=trace.evaluation.batch.numbered(node.entry.path, node.scope, key[1]), at=None),), assumed

    def _of_all(self, keys: list[Key]) -> tuple[tuple[Place, ...], bool]:
        if len(keys) == 1:
            return self._origins(keys[0])
        origins = [self._origins(key) for key in keys]
        places = {(place.id, place.at): place for own, _ in origins for place in own}
        return tuple(places.values()), any(assumed for _, assumed in origins)

    def _term(self, symbol: str, binding: Binding, scope: Scope, slot: int) -> Term:
        keys = list(itertools.islice(self._trace.sources.of(binding, scope, slot), _MOST_SOURCES + 1))
        places, assumed = self._of_all(keys[:_MOST_SOURCES])
        return Term(
            symbol=symbol,
            value=self._trace.fetch(binding, scope).figure(slot, binding.type, binding.unit),
            unit=binding.unit.text,
            sources=places,
            more_sources=len(keys) > _MOST_SOURCES,
            assumed=assumed,
        )

    def of(self, key: Key) -> tuple[Term, ...]:
        symbols, scope, terms = self._trace.plan.rules[key[0]].symbols, self._trace.scope(key[0]), []
        for symbol in self._trace.read(key):
            binding = symbols[symbol]
            # Most terms are one value under its usual symbol, which many results can share.
            place = () if binding.scope == TANK else (scope.name, key[1])
            same = (symbol, binding.source, binding.unit.text, place) if binding.how == "value" else (symbol, key)
            if same not in self._made:
                self._made[same] = self._term(symbol, binding, scope, key[1])
            terms.append(self._made[same])
        return tuple(terms)
