"""A whole plan, and the questions that its graph answers."""

import functools
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..errors import Problem
from ..model import Vocabulary
from .displays import Chart, FindingList, Headline, Remedy, SummaryLayout
from .nodes import Input, ItemSet, Node, Rule
from .provisos import Caution, Interpretation, Omission, Range, Refusal, Subject
from .tables import Table


class Layer(NamedTuple):
    """One of the packs that a plan was compiled from."""

    code: str
    title: str
    selected: bool
    """Whether its checks are judged. Any other layer only supplies values."""
    digest: str
    """The digest of its files."""


@dataclass(frozen=True)
class Plan:
    """The rules of a choice of editions, compiled: all that is needed to audit any tank under them.

    At its centre is a graph of nodes, each of which names the others that it needs. The rest is what the packs ask of
    an audit besides, and refers to nodes by id. Every name in it is known, every formula's dimensions agree, and the
    only cycles are those in `loops`. It holds nothing of any tank and never changes, so it is cached and shared.
    """

    codes: tuple[str, ...]
    """The chosen editions, as PACK:EDITION."""
    layers: tuple[Layer, ...]
    """Those editions and all the packs under them, lowest first."""
    nodes: Mapping[str, Node]
    """In an order that evaluates each node after all that it needs, but for what it reads at the previous item."""
    tables: Mapping[str, Table]
    interpretations: Mapping[str, Interpretation]
    vocabulary: Vocabulary
    """The inputs of every available pack, whether or not these editions read them."""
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
    findings: tuple[FindingList, ...] = ()
    remedies: tuple[Remedy, ...] = ()
    waves: tuple[str, ...] = ()
    """The rules whose value the tank's drawing shows as the wave."""
    written_order: tuple[str, ...] = ()
    """Rule ids as the packs list them, which is how a report reads best."""
    elsewhere: frozenset[str] = field(default_factory=frozenset)
    """Ids of rules and interpretations in packs that are available but not in this plan."""
    lineages: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """For each of `codes`, the names of the pack and of those that it extends."""
    unused_packs: tuple[str, ...] = ()
    """The codes of the user's own packs that were loaded, but that these editions do not reach."""

    @functools.cached_property
    def rules(self) -> dict[str, Rule]:
        """The packs' own rules, in the order written. The conditions of warnings and subjects are only in `nodes`."""
        nodes = [self.nodes[name] for name in self.written_order]
        return {node.id: node for node in nodes if isinstance(node, Rule)}

    @functools.cached_property
    def judged_packs(self) -> tuple[str, ...]:
        """The names of the packs whose checks are judged, lowest first, without their editions."""
        return tuple(dict.fromkeys(layer.code.partition(":")[0] for layer in self.layers if layer.selected))

    @functools.cached_property
    def inputs_of_findings(self) -> frozenset[str]:
        """The inputs that a report shows as findings, whether or not a rule reads them."""
        return frozenset(path for findings in self.findings for path in findings.inputs)

    @functools.cached_property
    def switches(self) -> tuple[str, ...]:
        """The interpretations that a rule branches on and that no reply has settled."""
        branched_on: set[str] = set()
        for node in self.nodes.values():
            if isinstance(node, Rule | ItemSet):
                branched_on.update(binding.source for binding in node.symbols.values() if binding.how == "reading")
        return tuple(
            name
            for name, interpretation in self.interpretations.items()
            if name in branched_on and interpretation.status != "answered"
        )

    @functools.cached_property
    def si_conditions(self) -> tuple[str, ...]:
        """The yes-or-no rules that choose between a rule's two forms."""
        return tuple(dict.fromkeys(rule.si_if for rule in self.rules.values() if rule.si_form))

    @functools.cached_property
    def _plans_by_forms(self) -> dict[frozenset[str], "Plan"]:
        return {}

    def with_forms(self, holding: frozenset[str]) -> "Plan":
        """The plan for tanks that meet these of `si_conditions`. Each of its rules has just the one form."""
        if not self.si_conditions:
            return self
        if holding not in self._plans_by_forms:
            nodes = dict(self.nodes)
            for name, rule in self.rules.items():
                if rule.si_form:
                    nodes[name] = rule.si_form if rule.si_if in holding else replace(rule, si_form=None)
            self._plans_by_forms[holding] = replace(self, nodes=nodes)
        return self._plans_by_forms[holding]

    @functools.cached_property
    def searched(self) -> frozenset[str]:
        """The nodes that some rule's search evaluates again."""
        affected: set[str] = set()
        for rule in self.rules.values():
            if rule.solve:
                affected.update(rule.solve.affected)
        return frozenset(affected)

    @functools.cached_property
    def _positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.nodes)}

    @functools.cached_property
    def _readers(self) -> dict[str, list[str]]:
        """For each node, the nodes that need it."""
        readers: dict[str, list[str]] = {name: [] for name in self.nodes}
        for node in self.nodes.values():
            for need in node.needs:
                readers[need].append(node.id)
        return readers

    def upstream(self, targets: Iterable[str]) -> list[str]:
        """The targets and all that they need, in the order of evaluation. A target that is no node is left out."""
        reached = {name for name in targets if name in self.nodes}
        pending = list(reached)
        while pending:
            for need in self.nodes[pending.pop()].needs:
                if need not in reached:
                    reached.add(need)
                    pending.append(need)
        return sorted(reached, key=self._positions.__getitem__)

    def downstream(self, sources: Iterable[str]) -> set[str]:
        """The sources and all that need them."""
        reached = set(sources)
        pending = list(reached)
        while pending:
            for reader in self._readers[pending.pop()]:
                if reader not in reached:
                    reached.add(reader)
                    pending.append(reader)
        return reached

    def between(self, sources: Collection[str], targets: Iterable[str]) -> list[str]:
        """The nodes to evaluate again for the targets when the sources change."""
        changed = self.downstream(sources).difference(sources)
        return [name for name in self.upstream(targets) if name in changed]

    def unread(self, paths: Iterable[str]) -> list[str]:
        """The inputs among `paths` that no rule of these editions can read, but for free text.

        Where nothing in a whole section can be read, the section's name stands for all of its inputs.
        """
        warnings = [caution.condition for caution in self.cautions if not caution.default_of]
        selected_rules = [rule.id for rule in self.rules.values() if rule.selected]
        read = self.upstream(warnings + selected_rules)
        read_sections = {name.partition(".")[0] for name in read if isinstance(self.nodes[name], Input)}
        # An input of a list that is read may serve only as a label, or to be held against the others.
        read_lists = {self.nodes[name].scope for name in read}
        read += [refusal.path for refusal in self.refusals if refusal.path.rpartition(".")[0] in read_lists]

        unread = []
        for path in paths:
            if self._is_free_text(path) or path in read or any(name.startswith(f"{path}.") for name in read):
                continue
            section = path.partition(".")[0]
            unread.append(path if section in read_sections else section)
        return list(dict.fromkeys(unread))

    def _is_free_text(self, path: str) -> bool:
        entry = self.vocabulary.entries.get(path)
        return entry is not None and entry.spec is not None and entry.spec.kind == "text"
