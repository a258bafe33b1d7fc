"""Everything that a report shows of one audit, as plain data. A report reads this and nothing behind it."""

import functools
from typing import NamedTuple

from ..evaluation.operators import OPERATORS
from ..plan import Basis, Input
from ..plan.tree import Tree
from .charts import Plot, plots
from .cures import Cure
from .evaluated import Key
from .exemptions import exemption, stopping_comparison
from .lookups import Lookup, lookups
from .outline import Outline, outline
from .record import Figure, Place, Result
from .remedies import find_cures
from .run import Audit
from .tables import SummaryTable, tables
from .terms import Terms


class Property(NamedTuple):
    """A value that the audit took from a pack's table for a named material or joint."""

    row: str
    name: str
    value: Figure | None
    unit: str
    clause: str
    basis: Basis
    layer: str


class Findings:
    """What a report is handed of one audit. Each part is read from the audit when it is first asked for.

    None of them audits the tank again. The search for cures does, so it is run beforehand, by `with_cures`.
    """

    def __init__(self, audit: Audit, cures: list[Cure] | None = None) -> None:
        self._audit = audit
        self._cures = cures
        self.record = audit.record
        self.plan = audit.job.plan
        self.completion = audit.completion
        self.headline_needs = audit.headline_needs

    @classmethod
    def with_cures(cls, audit: Audit) -> "Findings":
        """For a whole report. The search costs nothing if nothing fails."""
        return cls(audit, find_cures(audit))

    @property
    def cures(self) -> list[Cure]:
        """The best come first."""
        if self._cures is None:
            raise RuntimeError("These findings have no cures. Make them with Findings.with_cures.")
        return self._cures

    def stopping_comparison(self, result: Result) -> Tree | None:
        return stopping_comparison(self._audit, result)

    def exemption(self, result: Result) -> Tree | None:
        return exemption(self._audit, result)

    def _key(self, result: Result | Place) -> Key:
        return self._audit.keys[result.id, result.at]

    def result(self, place: Place) -> Result | None:
        """The result that a term came from, or None if it came from an input."""
        key = self._audit.keys.get((place.id, place.at))
        return key and self._audit.results[key]

    def number(self, result: Result | Place) -> int:
        """Tells a result from its rule's others."""
        return self._key(result)[1]

    @functools.cached_property
    def applying(self) -> dict[str, list[Result]]:
        """Each rule's results, at the places where it applies."""
        found: dict[str, list[Result]] = {}
        for result in self.record.results:
            if result.status != "not-applicable":
                found.setdefault(result.id, []).append(result)
        return found

    def with_terms(self, result: Result) -> Result:
        """A result that does not apply, with the values that decided so. The record leaves them out."""
        return result.model_copy(update={"terms": Terms(self._audit.trace).of(self._key(result))})

    def counts(self, result: Result, symbol: str) -> list[Result]:
        """The results that say over how many items a symbol reaches, as for a moving mean."""
        binding, trace = self.plan.rules[result.id].symbols[symbol], self._audit.trace
        if not (binding.selector and binding.how in OPERATORS and OPERATORS[binding.how].other == "steps"):
            return []
        keys = trace.sources.of(binding.selector, trace.scope(result.id), self.number(result))
        return [self._audit.results[key] for key in keys if key in self._audit.results]

    def is_given(self, result: Result, symbol: str) -> bool:
        return self._audit.trace.is_given(self._key(result), symbol)

    def lookups(self, result: Result, trees: list[Tree]) -> list[Lookup]:
        reads_tables = any(binding.how == "table" for binding in self.plan.rules[result.id].symbols.values())
        return lookups(self._audit.trace, self._key(result), trees) if reads_tables else []

    def description(self, path: str) -> str:
        found = self.plan.vocabulary.find(path)
        assert found and found[0].spec
        return found[0].spec.description

    def item_name(self, path: str, number: int) -> str:
        return self._audit.trace.evaluation.scope(path).label(number - 1, 0) or ""

    def derivation(self, result: Result) -> list[Result]:
        """A result and all that it used, in the record's order."""
        reached = set(self._audit.trace.behind([self._key(result)]))
        return [each for key, each in self._audit.results.items() if key in reached]

    @functools.cached_property
    def properties(self) -> list[Property]:
        trace, found = self._audit.trace, {}
        for key in sorted(self._audit.behind):
            node = self.plan.nodes[key[0]]
            if isinstance(node, Input) and (node.named_by, key[1]) in trace.step(key).uses:
                table, row = self.plan.tables[node.table], str(trace.value((node.named_by, key[1])))
                name = node.id.removesuffix(f".{node.only}").rpartition(".")[2]
                found[f"{row}: {name}"] = Property(
                    row, name, trace.value(key), node.unit.text, table.clause, table.bases[row], table.layers[row]
                )
        return [found[name] for name in sorted(found)]

    @functools.cached_property
    def plots(self) -> dict[str, Plot]:
        return plots(self._audit)

    @functools.cached_property
    def tables(self) -> list[SummaryTable]:
        return tables(self._audit)

    @functools.cached_property
    def outline(self) -> Outline | None:
        return outline(self._audit)
