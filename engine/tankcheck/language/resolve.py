"""Ties the names in rule files to inputs, rules, fields and tables, and checks that each use is possible."""

import datetime
import functools
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from ..errors import quoted, suggestion
from ..evaluation.operators import OPERATORS
from ..model.batch import as_number
from ..model.fields import NUMERIC, Context, Spec
from ..model.vocabulary import TANK, Entry, Vocabulary
from ..plan import NOT_NODES, SUFFIX, Binding, Input, Interpretation, Node, Table, ValueType
from ..units import PLAIN, Unit, kind_of
from .dimensions import physical
from .nesting import Nesting
from .references import Reference, parse_reference


class UpstreamError(Exception):
    """A name that could not be compiled. Its own fault is reported, so its users stay quiet."""


def value_type(spec: Spec) -> ValueType:
    kinds: dict[str, ValueType] = {"flag": "flag", "date": "date"}
    return "number" if spec.kind in NUMERIC else kinds.get(spec.kind, "text")


@dataclass
class Resolver:
    vocabulary: Vocabulary
    tables: Mapping[str, Table]
    interpretations: Mapping[str, Interpretation]
    listing: Mapping[str, str]
    """The table for each kind of name."""
    defined: set[str]
    """The ids of rules, sets and fields."""
    withdrawn: Mapping[str, str]
    packs: Mapping[str, bool]
    """The name of each available pack, and whether its checks are judged."""
    elsewhere: Mapping[str, str]
    """For each rule and interpretation of a pack that is available but not in the audit, that pack."""
    nesting: Nesting
    nodes: dict[str, Node] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # Hundreds of rules ask after the same few names, and neither answer depends on `nodes`.
        self.input = functools.cache(self._input)
        self.reference = functools.cache(lambda text: self.normal(parse_reference(text)))

    def _input(self, path: str) -> Input | None:
        """The node for an input, or for a table's column reached through one, as in `shell.girth_joint.lap`."""
        entries = self.vocabulary.entries
        whole, _, only = path.rpartition(".")
        if only in ("typed", "listed") and (node := self.input(whole)) and node.table and not node.only:
            inherits = node.inherits and f"{node.inherits}.{only}"
            title = f"{node.title}, as {only}"
            return replace(node, id=path, title=title, inherits=inherits, only="typed" if only == "typed" else "listed")
        section, _, column = path.rpartition(".")
        key = entries.get(section)
        table = self.tables.get(self.listing.get(key.spec.listed, "")) if key and key.spec else None
        if table and key and (column in table.columns or column == SUFFIX):
            assert key.spec
            kind, own = table.columns.get(column, ("text", PLAIN))
            entry = entries.get(path, Entry(path, key.scope))
            title = entry.spec.description if entry.spec else f"{key.spec.description}: {column}"
            inherits = key.spec.inherits and f"{key.spec.inherits}.{column}"
            return Input(id=path, title=title, scope=key.scope, type=kind, unit=own, entry=entry, named_by=section,
                         table=table.id, inherits=inherits)  # fmt: skip
        if path not in entries:
            return None
        entry, spec = entries[path], entries[path].spec
        if entry.is_descriptive and entry.scope == TANK and spec:
            return None
        if spec is None:
            return Input(id=path, title=path, scope=entry.scope, type="section", entry=entry)
        return Input(id=path, title=spec.description, scope=entry.scope, type=value_type(spec), unit=spec.own_unit,
                     choices=spec.names(Context(lists=self.vocabulary.lists)).names, entry=entry,
                     inherits=spec.inherits, listed_in=self.listing.get(spec.listed, ""))  # fmt: skip

    def normal(self, reference: Reference) -> Reference:
        """A reference in its one spelling, with every name in it known."""
        path = reference.path
        if reference.how in ("constant", "number", "units"):
            return reference
        if reference.how == "judged":
            if path not in self.packs:
                raise ValueError(f"{quoted(path)} is not the name of a pack.{suggestion(path, self.packs)}")
            return Reference("constant", constant=self.packs[path])
        if reference.how == "reading":
            if path not in self.interpretations:
                raise ValueError(
                    f"{quoted(path)} is not a known interpretation.{suggestion(path, self.interpretations)}"
                )
            return reference
        if path.rpartition(".")[0] in self.tables and path not in self.defined:
            return replace(reference, how="table")
        if (
            reference.how == "value"
            and (item := re.fullmatch(r"(.+)\.(\d+)(\..+)?", path))
            and path not in self.defined
        ):
            reference = replace(reference, how="at", path=item[1] + (item[3] or ""), selector=item[2])
        reference = replace(reference, path=self.value_path(reference.path))
        for name in self.names(reference):
            if name in self.withdrawn:
                raise ValueError(
                    f"needs {name}, which {self.withdrawn[name]} withdraws. Replace it, or withdraw this too."
                )
            if name not in self.defined and self.input(name) is None:
                if code := self.elsewhere.get(name):
                    raise ValueError(f"{name} belongs to {code}. Name that pack under `uses` or `extends`.")
                columns = (f"{table.id}.{column}" for table in self.tables.values() for column in table.columns)
                near = suggestion(name, [*sorted(self.defined), *self.vocabulary.entries, *columns], 0.75)
                raise ValueError(f"{quoted(name)} is not a known input, rule or table column.{near}")
        return reference

    def names(self, reference: Reference) -> list[str]:
        if reference.how in NOT_NODES:
            return []
        others = (
            name for name in (reference.selector, reference.matching, reference.order) if name and not name.isdigit()
        )
        within = [reference.within] if reference.within in self.nesting.sets else []
        return [reference.path, *map(self.value_path, others), *within]

    def value_path(self, name: str) -> str:
        """The name of a list of plain values stands for the value of each item."""
        return f"{name}.value" if f"{name}.value" in self.vocabulary.entries else name

    def node(self, name: str) -> Node:
        if name not in self.nodes:
            raise UpstreamError(name)
        return self.nodes[name]

    def scope(self, name: str) -> str:
        if name != TANK and name not in self.nesting.names:
            raise ValueError(f"{quoted(name)} is not a list or a set. Choose from: {', '.join(self.nesting.names)}.")
        return name

    def bind(self, reference: Reference, scope: str, empirical: bool = False) -> Binding:
        how, value, own = reference.how, reference.constant, reference.unit or PLAIN
        if isinstance(value, datetime.date):
            return Binding(how, type="date", constant=as_number(value))
        if how == "constant":
            kind: ValueType = "flag" if isinstance(value, bool) else "number"
            return Binding(how, unit=own, type=kind, constant=value, level=_level(own))
        if how == "units":
            return Binding(how, "diameter", type="text", choices=("us", "si"))
        if how == "reading":
            return Binding(how, reference.path, type="flag")
        if how == "number":
            if scope != reference.path or scope not in self.nesting.lists:
                raise ValueError("needs `for_each` with the same list of the tank file.")
            return Binding(how, reference.path)
        if how == "table":
            name, _, column = reference.path.rpartition(".")
            columns = self.tables[name].columns
            if column not in columns:
                raise ValueError(f"the table {name} has no column {column}. It has: {', '.join(columns)}.")
            declared = _declared(reference, columns[column][1], empirical)
            return Binding(how, name, None, declared, "table", constant=column)
        binding = self._of_node(reference, scope, empirical)
        if how == "at":
            return replace(binding, selector=self._picker(reference.selector, scope))
        return binding if how == "value" else self._gathering(reference, binding, scope)

    def _of_node(self, reference: Reference, scope: str, empirical: bool) -> Binding:
        how, source = reference.how, self.node(reference.path)
        items = source.id if how == "count" and source.id in self.nesting.names else source.scope
        if how == "value" and not self.nesting.reads(scope, source):
            raise ValueError(
                f"{source.id} has a value for each item of {items}. Add `for_each: {items}`, "
                "or pick with 'total of', 'largest of', 'smallest of', 'first of'."
            )
        if how != "value" and items == TANK:
            raise ValueError(f"{source.id} is a single value, not one for each item of a list.")
        if how == "at" and self.nesting.lists.get(items) != TANK:
            raise ValueError(f"the members of {items} have no numbers to pick by.")
        if how == "count":
            source = Node(id=source.id, title=source.title)
        level = _level(source.unit) if source.level is None else source.level
        declared = _declared(reference, source.unit, empirical)
        declared, implied = declared.difference if level == 0 else declared, not reference.unit and source.unit.text
        return Binding(how, source.id, None, declared, source.type, source.choices, unit_implied=bool(implied),
                       scope=items, level=level)  # fmt: skip

    def _picker(self, name: str, scope: str, ranks: bool = False) -> Binding | None:
        """What picks or counts items, or with `ranks` what compares them."""
        if not name or name.isdigit():
            return Binding("constant", constant=float(name)) if name else None
        binding = self.bind(self.normal(Reference("value", name)), scope)
        if binding.type not in ("number", "date" if ranks else "") or (binding.unit.text and not ranks):
            raise ValueError(f"{name} is not a {'' if ranks else 'plain '}number, so it cannot pick an item.")
        return binding

    def _gathering(self, reference: Reference, binding: Binding, scope: str) -> Binding:
        how, operator, items, nesting = reference.how, OPERATORS[reference.how], binding.scope, self.nesting
        if operator.takes and binding.type not in operator.takes:
            raise ValueError(f"'{how} of' needs a {operator.takes[0].replace('flag', 'condition')} for each item.")
        if operator.each and items != scope:
            raise ValueError(f"'{how} of' needs `for_each: {items}`.")
        within = self.scope(reference.within) if reference.within else nesting.shared(items, scope)
        if within == items or not (nesting.within(items, within) and nesting.within(scope, within)):
            raise ValueError(f"cannot stay within {within}: the items of {items} and {scope} must all belong to it.")
        if reference.matching and (reference.within or operator.each or nesting.lists.get(scope) != TANK):
            raise ValueError("`matching` gathers for each item of one of the tank's own lists, and takes no `within`.")
        entry = self.vocabulary.entries.get(items)
        return replace(
            binding,
            selector=self._picker(reference.selector, items, ranks=operator.other == "rank"),
            within=TANK if reference.matching else within,
            matching=self._picker(reference.matching, items),
            order=self._picker(reference.order, items, ranks=True),
            given_only=reference.given_only,
            closed=bool(entry and entry.items and entry.items.closed),
            wording=operator.wording,
        )


def _level(unit: Unit) -> float | None:
    return 1 if unit.offset else 0 if unit.is_difference else None


def _declared(reference: Reference, own: Unit, empirical: bool) -> Unit:
    if reference.unit is None:
        if empirical and own.text:
            raise ValueError(f"needs its unit in brackets, such as [{own.text}], because the rule is empirical.")
        return own
    if physical(reference.unit) != physical(own):
        raise ValueError(
            f"has wrong dimensions: {reference.path} is {kind_of(own.dimension)}, and [{reference.unit.text}] is "
            f"{kind_of(reference.unit.dimension)}. Use a unit such as [{own.text}]."
        )
    return reference.unit
