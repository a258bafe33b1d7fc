"""Ties the names in rule files to inputs, rules, fields, tables and interpretations."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..errors import quoted, suggestion
from ..model import TANK, Vocabulary
from ..plan import NOT_NODES, Interpretation, Node, Table
from .input_nodes import InputNodes
from .nesting import Nesting
from .references import Reference, parse_reference

_NUMBERED_ITEM = re.compile(r"(?P<list>.+)\.(?P<number>\d+)(?P<key>\..+)?")


class UpstreamError(Exception):
    """A name that could not be compiled. Its own fault is reported, so its users stay quiet."""


@dataclass(kw_only=True)
class Resolver:
    """Every name that the merged packs may use.

    All the names are known from the start. What a rule or a field gives is known only once it is in `nodes`.
    """

    vocabulary: Vocabulary
    inputs: InputNodes
    tables: Mapping[str, Table]
    interpretations: Mapping[str, Interpretation]
    defined: set[str]
    """The ids of rules, sets and fields."""
    withdrawn: Mapping[str, str]
    """Each withdrawn rule, with the file and line that withdraw it."""
    is_judged: Mapping[str, bool]
    """The name of each available pack, and whether its checks are judged."""
    elsewhere: Mapping[str, str]
    """For each rule and interpretation of a pack that is available but not in the audit, that pack."""
    nesting: Nesting
    nodes: dict[str, Node] = field(default_factory=dict)
    """The nodes that are finished so far."""
    _references: dict[str, Reference] = field(default_factory=dict, init=False)

    def reference(self, text: str) -> Reference:
        """A `where` entry, parsed and resolved. It is kept, since hundreds of rules have the same few entries."""
        if text not in self._references:
            self._references[text] = self.resolve(parse_reference(text))
        return self._references[text]

    def resolve(self, reference: Reference) -> Reference:
        """A reference in its one spelling. Raises ValueError unless every name in it is known."""
        path = reference.path
        if reference.how in ("constant", "number", "units"):
            return reference
        if reference.how == "judged":
            if path not in self.is_judged:
                raise ValueError(f"{quoted(path)} is not the name of a pack.{suggestion(path, self.is_judged)}")
            return Reference("constant", constant=self.is_judged[path])
        if reference.how == "reading":
            if path not in self.interpretations:
                near = suggestion(path, self.interpretations)
                raise ValueError(f"{quoted(path)} is not a known interpretation.{near}")
            return reference
        if path not in self.defined:
            if path.rpartition(".")[0] in self.tables:
                return replace(reference, how="table")
            item = _NUMBERED_ITEM.fullmatch(path)
            if item and reference.how == "value":
                # shell.courses.1.height is another spelling of shell.courses.height at 1.
                path = item["list"] + (item["key"] or "")
                reference = replace(reference, how="at", selector=item["number"])
        reference = replace(reference, path=self.value_path(path))
        for name in self.needs_of(reference):
            self._require_known(name)
        return reference

    def is_known(self, name: str) -> bool:
        """Whether a name is that of a rule, a set, a field or an input."""
        return name in self.defined or self.inputs.get(name) is not None

    def _require_known(self, name: str) -> None:
        if name in self.withdrawn:
            raise ValueError(f"needs {name}, which {self.withdrawn[name]} withdraws. Replace it, or withdraw this too.")
        if self.is_known(name):
            return
        if name in self.elsewhere:
            raise ValueError(f"{name} belongs to {self.elsewhere[name]}. Name that pack under `uses` or `extends`.")
        known = [*sorted(self.defined), *self.vocabulary.entries]
        for table in self.tables.values():
            known += [f"{table.id}.{column}" for column in table.columns]
        raise ValueError(f"{quoted(name)} is not a known input, rule or table column.{suggestion(name, known, 0.75)}")

    def needs_of(self, reference: Reference) -> list[str]:
        """The nodes that a reference reads: first its own, then any that pick, match, order or bound its items."""
        if reference.how in NOT_NODES:
            return []
        names = [reference.path]
        for name in (reference.selector, reference.matching, reference.order):
            if name and not name.isdigit():
                names.append(self.value_path(name))
        if reference.within in self.nesting.sets:
            names.append(reference.within)
        return names

    def value_path(self, name: str) -> str:
        """The name of a list of plain values stands for the value of each item."""
        return f"{name}.value" if f"{name}.value" in self.vocabulary.entries else name

    def node(self, name: str) -> Node:
        """A finished node. Raises UpstreamError if it could not be compiled."""
        if name not in self.nodes:
            raise UpstreamError(name)
        return self.nodes[name]

    def require_scope(self, name: str) -> None:
        """Raises ValueError unless the name is that of the tank, a list or a set."""
        if name != TANK and name not in self.nesting.names:
            raise ValueError(f"{quoted(name)} is not a list or a set. Choose from: {', '.join(self.nesting.names)}.")

    def is_ring(self, scope: str) -> bool:
        """Whether it is a list whose last item is followed by its first."""
        entry = self.vocabulary.entries.get(scope)
        return bool(entry and entry.items and entry.items.closed)
