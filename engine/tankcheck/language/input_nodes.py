"""The node for each path that a rule may read from a tank file."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Literal

from ..model import NUMERIC, TANK, Context, Entry, Spec, Vocabulary
from ..plan import SUFFIX, Input, Table, ValueType
from ..units import PLAIN

_ORIGINS: tuple[Literal["typed", "listed"], ...] = ("typed", "listed")


def value_type(spec: Spec) -> ValueType:
    """The type that an input has in a formula."""
    if spec.kind in NUMERIC:
        return "number"
    if spec.kind == "flag":
        return "flag"
    if spec.kind == "date":
        return "date"
    return "text"


class InputNodes:
    """Makes inputs' nodes as they are asked for, without their defaults. There are three kinds of path:

    bottom.material                          a key or a section of the tank file
    bottom.material.yield_strength           a property, from the table that lists what that key names
    bottom.material.yield_strength.listed    that property only from the table, or with `typed` only from the file
    """

    def __init__(self, vocabulary: Vocabulary, tables: Mapping[str, Table], listing: Mapping[str, str]) -> None:
        """`listing` has the id of the table for each kind of name, such as "material"."""
        self._vocabulary = vocabulary
        self._tables = tables
        self._listing = listing
        self._made: dict[str, Input | None] = {}

    def get(self, path: str) -> Input | None:
        """None if the path is not that of an input."""
        if path not in self._made:
            self._made[path] = self._of_one_origin(path) or self._of_property(path) or self._of_key(path)
        return self._made[path]

    def _of_one_origin(self, path: str) -> Input | None:
        property_path, _, last_key = path.rpartition(".")
        for origin in _ORIGINS:
            node = self.get(property_path) if last_key == origin else None
            if node and node.table and not node.only:
                inherits = f"{node.inherits}.{origin}" if node.inherits else ""
                return replace(node, id=path, title=f"{node.title}, as {origin}", inherits=inherits, only=origin)
        return None

    def _of_property(self, path: str) -> Input | None:
        name_path, _, column = path.rpartition(".")
        name_entry = self._vocabulary.entries.get(name_path)
        if name_entry is None or name_entry.spec is None:
            return None
        name_spec = name_entry.spec
        table = self._tables.get(self._listing.get(name_spec.listed, ""))
        if table is None or (column not in table.columns and column != SUFFIX):
            return None
        column_type, column_unit = table.columns.get(column, ("text", PLAIN))
        entry = self._vocabulary.entries.get(path, Entry(path, name_entry.scope))
        return Input(
            id=path,
            title=entry.spec.description if entry.spec else f"{name_spec.description}: {column}",
            scope=name_entry.scope,
            type=column_type,
            unit=column_unit,
            entry=entry,
            named_by=name_path,
            table=table.id,
            inherits=f"{name_spec.inherits}.{column}" if name_spec.inherits else "",
        )

    def _of_key(self, path: str) -> Input | None:
        entry = self._vocabulary.entries.get(path)
        if entry is None:
            return None
        spec = entry.spec
        if spec is None:
            return Input(id=path, title=path, scope=entry.scope, type="section", entry=entry)
        if entry.is_descriptive and entry.scope == TANK:
            return None
        return Input(
            id=path,
            title=spec.description,
            scope=entry.scope,
            type=value_type(spec),
            unit=spec.own_unit,
            choices=spec.names(Context(lists=self._vocabulary.lists)).names,
            entry=entry,
            inherits=spec.inherits,
            listed_in=self._listing.get(spec.listed, ""),
        )
