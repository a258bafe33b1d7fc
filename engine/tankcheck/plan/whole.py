"""A whole plan, and the questions that its graph answers."""

import functools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..errors import Problem
from ..model.vocabulary import Vocabulary
from .displays import Chart, Headline, Remedy, SummaryLayout
from .nodes import Input, ItemSet, Node, Rule
from .provisos import Caution, Interpretation, Omission, Range, Refusal, Subject
from .tables import Table


class Layer(NamedTuple):
    code: str
    title: str
    selected: bool
    digest: str


@dataclass(frozen=True)
class Plan:
    codes: tuple[str, ...]
    layers: tuple[Layer, ...]
    nodes: Mapping[str, Node]
    """In an order that evaluates each node after all that it needs."""
    tables: Mapping[str, Table]
    interpretations: Mapping[str, Interpretation]
    vocabulary: Vocabulary
    loops: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For each node that depends on its own value at the previous item, all the nodes of that cycle."""
    refusals: tuple[Refusal, ...] = ()
    doubts: tuple[Problem, ...] = ()
    """What a pack says to no effect."""
    omissions: tuple[Omission, ...] = ()
    subjects: tuple[Subject, ...] = ()
    cautions: tuple[Caution, ...] = ()
    ranges: tuple[Range, ...] = ()
    headlines: tuple[Headline, ...] = ()
    charts: tuple[Chart, ...] = ()
    summaries: tuple[SummaryLayout, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    waves: tuple[str, ...] = ()
    written_order: tuple[str, ...] = ()
    """Rule ids as the packs list them, which is how a report reads best."""
    elsewhere: frozenset[str] = field(default_factory=frozenset)
    """Ids of rules and interpretations in packs that are available but not in this plan."""
    lineages: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """For each of `codes`, the names of the pack and of those that it extends."""
    unused_packs: tuple[str, ...] = ()

    @functools.cached_property
    def rules(self) -> dict[str, Rule]:
        return {name: rule for name in self.written_order if isinstance(rule := self.nodes[name], Rule)}

    @functools.cached_property
    def switches(self) -> tuple[str, ...]:
        """The interpretations that a rule branches on and that no reply has settled."""
        holders = (node for node in self.nodes.values() if isinstance(node, Rule | ItemSet))
        used = {binding.source for node in holders for binding in node.symbols.values() if binding.how == "reading"}
        return tuple(key for key, item in self.interpretations.items() if key in used and item.status != "answered")

    @functools.cached_property
    def si_conditions(self) -> tuple[str, ...]:
        """The yes-or-no rules that choose between a rule's two forms."""
        return tuple(dict.fromkeys(rule.si_if for rule in self.rules.values() if rule.si_form))

    @functools.cached_property
    def _by_forms(self) -> dict[frozenset[str], "Plan"]:
        return {}

    def with_forms(self, holding: frozenset[str]) -> "Plan":
        """The plan for tanks that meet these of `si_conditions`. Each of its rules has just the one form."""
        if not self.si_conditions:
            return self
        if holding not in self._by_forms:
            chosen = {
                name: rule.si_form if rule.si_if in holding else replace(rule, si_form=None)
                for name, rule in self.rules.items()
                if rule.si_form
            }
            self._by_forms[holding] = replace(self, nodes={**self.nodes, **chosen})
        return self._by_forms[holding]

    @functools.cached_property
    def searched(self) -> frozenset[str]:
        """The nodes that some rule's search evaluates again."""
        return frozenset(name for rule in self.rules.values() if rule.solve for name in rule.solve.affected)

    @functools.cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.nodes)}

    def upstream(self, targets: Iterable[str]) -> list[str]:
        """The targets and all that they need, in the order of evaluation."""
        wanted = pending = {name for name in targets if name in self.nodes}
        while pending:
            pending = {need for name in pending for need in self.nodes[name].needs} - wanted
            wanted = wanted | pending
        return sorted(wanted, key=self._places.__getitem__)

    def unread(self, paths: Iterable[str]) -> list[str]:
        """The inputs among `paths` that no rule of these editions can read. A section stands for all of its own."""
        asked = [each.condition for each in self.cautions if not each.default_of]
        read = self.upstream([*asked, *(rule.id for rule in self.rules.values() if rule.selected)])
        sections = {name.partition(".")[0] for name in read if isinstance(self.nodes[name], Input)}
        # An input of a list that is read may serve only as a label, or to be held against the others.
        lists = {self.nodes[name].scope for name in read}
        read += [each.path for each in self.refusals if each.path.rpartition(".")[0] in lists]
        paths = (
            path
            for path in paths
            if not ((spec := getattr(self.vocabulary.entries.get(path), "spec", None)) and spec.kind == "text")
        )
        unread = (path for path in paths if path not in read and not any(name.startswith(f"{path}.") for name in read))
        return list(dict.fromkeys(path if (top := path.partition(".")[0]) in sections else top for path in unread))

    @functools.cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers: dict[str, list[str]] = {name: [] for name in self.nodes}
        for node in self.nodes.values():
            for need in node.needs:
                readers[need].append(node.id)
        return readers

    def downstream(self, sources: Iterable[str]) -> set[str]:
        """The sources and all that need them."""
        found = pending = set(sources)
        while pending:
            pending = {reader for name in pending for reader in self._readers[name]} - found
            found = found | pending
        return found

    def between(self, source: str, targets: Iterable[str]) -> list[str]:
        """The nodes to evaluate again for the targets when `source` changes."""
        changed = self.downstream([source]) - {source}
        return [name for name in self.upstream(targets) if name in changed]
