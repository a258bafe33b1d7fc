"""Everything that a report shows of one audit, as plain data. A report reads this and nothing behind it."""

import functools
from pathlib import Path
from typing import NamedTuple

from ..evaluation import OPERATORS
from ..plan import Basis, Input, Tree
from .charts import plots
from .cures import Cure
from .evaluated import Key
from .exemptions import exemption, stopping_comparison
from .finding_items import ListedFindings, Photograph, listed_findings, photographs_of
from .lookups import Lookup, lookups
from .outline import Outline, outline
from .plots import Plot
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
    `folder` is that of the tank's file, in which its photographs are.
    """

    def __init__(self, audit: Audit, cures: list[Cure] | None = None, folder: Path | None = None) -> None:
        self._audit = audit
        self._cures = cures
        self._folder = folder
        self.record = audit.record
        self.plan = audit.job.plan
        self.headline_needs = audit.headline_needs

    @classmethod
    def with_cures(cls, audit: Audit, folder: Path | None = None) -> "Findings":
        """For a whole report. The search costs nothing if nothing fails."""
        return cls(audit, find_cures(audit), folder)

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
        return self._audit.result(place.id, place.at)

    def number(self, result: Result | Place) -> int:
        """A result's slot, which tells it from its rule's others and orders them as the tank's list does."""
        return self._key(result)[1]

    @functools.cached_property
    def applying(self) -> dict[str, list[Result]]:
        """Each rule's results, at the places where it applies."""
        results_by_rule: dict[str, list[Result]] = {}
        for result in self.record.results:
            if result.status != "not-applicable":
                results_by_rule.setdefault(result.id, []).append(result)
        return results_by_rule

    def with_terms(self, result: Result) -> Result:
        """A result that does not apply, with the values that decided so. The record leaves them out."""
        return result.model_copy(update={"terms": Terms(self._audit.trace).of(self._key(result))})

    def counts(self, result: Result, symbol: str) -> list[Result]:
        """The results that say over how many items a symbol reaches, as for a moving mean."""
        binding = self.plan.rules[result.id].symbols[symbol]
        operator = OPERATORS.get(binding.how)
        if binding.selector is None or operator is None or operator.other != "steps":
            return []
        trace = self._audit.trace
        keys = trace.sources.of(binding.selector, trace.scope(result.id), self.number(result))
        return [self._audit.results[key] for key in keys if key in self._audit.results]

    def is_given(self, result: Result, symbol: str) -> bool:
        """What `given(symbol)` said in a result's formula."""
        return self._audit.trace.is_given(self._key(result), symbol)

    def lookups(self, result: Result, trees: list[Tree]) -> list[Lookup]:
        """What these formulas of a result's rule read from tables."""
        bindings = self.plan.rules[result.id].symbols.values()
        if not any(binding.how == "table" for binding in bindings):
            return []
        return lookups(self._audit.trace, self._key(result), trees)

    def description(self, path: str) -> str:
        """What an input is, in words. Its path may be numbered."""
        match = self.plan.vocabulary.find(path)
        assert match is not None
        entry, _ = match
        assert entry.spec
        return entry.spec.description

    def item_name(self, path: str, number: int) -> str:
        """The name of one item of a list, counting from 1."""
        return self._audit.trace.evaluation.scope(path).label(number - 1, 0) or ""

    def derivation(self, result: Result) -> list[Result]:
        """A result and all that it used, in the record's order."""
        reached = set(self._audit.trace.behind([self._key(result)]))
        return [used for key, used in self._audit.results.items() if key in reached]

    def _property_at(self, key: Key) -> Property | None:
        """None unless the value is an input that was taken from a table, by the name of its row."""
        trace = self._audit.trace
        node = self.plan.nodes[key[0]]
        if not isinstance(node, Input):
            return None
        name_key = (node.named_by, key[1])
        if name_key not in trace.step(key).uses:
            return None
        table = self.plan.tables[node.table]
        row = str(trace.value(name_key))
        return Property(
            row=row,
            name=node.id.removesuffix(f".{node.only}").rpartition(".")[2],
            value=trace.value(key),
            unit=node.unit.text,
            clause=table.clause,
            basis=table.bases[row],
            layer=table.layers[row],
        )

    @functools.cached_property
    def properties(self) -> list[Property]:
        """Each once, however many courses or joints share it."""
        by_label = {}
        for key in sorted(self._audit.behind):
            taken = self._property_at(key)
            if taken is not None:
                by_label[f"{taken.row}: {taken.name}"] = taken
        return [by_label[label] for label in sorted(by_label)]

    @functools.cached_property
    def plots(self) -> dict[str, Plot]:
        return plots(self._audit)

    @functools.cached_property
    def tables(self) -> list[SummaryTable]:
        return tables(self._audit)

    @functools.cached_property
    def listed_findings(self) -> list[ListedFindings]:
        return listed_findings(self._audit)

    @property
    def has_photographs(self) -> bool:
        return any(findings.photographs in self._audit.job.batch.columns for findings in self.plan.findings)

    @functools.cached_property
    def photographs(self) -> list[Photograph]:
        """Only this opens their files. It raises `PhotographError` if one cannot be shown."""
        return photographs_of(self._audit, self.listed_findings, self._folder)

    @functools.cached_property
    def outline(self) -> Outline | None:
        return outline(self._audit)
