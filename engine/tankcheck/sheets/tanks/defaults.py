"""Fills what tanks leave out from --defaults: once, on columns, for a register's rows and a folder's files alike."""

from dataclasses import replace
from typing import Any

import numpy as np

from ...model import ABSENT, METRIC, PARENT, TANK, UNNAMED, Array, Batch, code_of
from ...plan import Plan
from ..headings.lexicon import COURSES

ANCHORS = "anchors"
_STRENGTHS = ("yield_strength", "tensile_strength")


def with_slots(array: Array, slots: int, empty: Any = np.nan) -> Array:
    if len(array) >= slots:
        return array[:slots]
    longer = np.full((slots, array.shape[1]), empty, np.result_type(array, np.array(empty)))
    longer[: len(array)] = array
    return longer


def course_counts(own: Batch, base: Batch) -> Array:
    """A tank's courses are its whole shell if it gives their heights, or thicknesses that the defaults do not.

    Otherwise they amend the default's, and the others stay.
    """
    keys = ("height",) if f"{COURSES}.thickness" in base.columns else ("height", "thickness")
    whole = sum((~np.isnan(own.column(f"{COURSES}.{key}"))).any(axis=0) for key in keys) > 0
    return np.where(whole, own.count(COURSES), np.maximum(own.count(COURSES), base.count(COURSES)))


class _Filler:
    def __init__(self, own: Batch, base: Batch, plan: Plan) -> None:
        self.own, self.base, self.plan, self.entries = own, base, plan, plan.vocabulary.entries
        self.counts = dict(own.counts)
        # A plate described only by its properties has no name of its own to keep a default's out.
        self.columns = {
            path: np.where(column == code_of(UNNAMED), np.nan, column) if self._is_named(path) else column
            for path, column in own.columns.items()
        }
        self.given = dict(self.columns)

    def _is_named(self, path: str) -> bool:
        return path in self.entries and bool(self.entries[path].key)

    def _slots(self, path: str) -> int:
        scope = self.entries[path].scope if path in self.entries else path.rpartition(".")[0]
        return 1 if scope == TANK or scope not in self.counts else max(1, int(self.counts[scope].max()))

    def _has(self, path: str, columns: dict[str, Array]) -> Array:
        """Where the tanks give an input, or anything in a section or list."""
        entry = self.entries[path]
        if entry.items:
            return self.own.count(path) > 0
        found = np.zeros((1, 1), bool)
        for name, column in columns.items():
            if name in self.entries and (name == path or (name.startswith(f"{path}.") and not entry.key)):
                given = ~np.isnan(column)
                same = self.entries[name].scope == entry.scope
                found = found | (with_slots(given, self._slots(path), False) if same else given.any(axis=0))
        return found

    def _rivals(self, path: str) -> list[str]:
        """The inputs that, if a tank gives any of them, keep the default for `path` out."""

        def under(parent: str) -> bool:
            return f"{path}.".startswith(f"{parent}.")

        groups = (group for group in self.plan.vocabulary.alternatives if any(map(under, group)))
        rivals = [other for group in groups for other in group if not under(other)]
        if self._is_named(parent := path.rpartition(".")[0]):
            rivals.append(parent)
        if self._is_named(path):
            # A plate of another strength is not the default's plate, and must not borrow its allowable stress.
            rivals += [f"{path}.{key}" for key in _STRENGTHS if f"{path}.{key}" in self.entries]
        return rivals

    def _usable(self, path: str) -> Any:
        scope = self.entries[path].scope
        usable: Any = np.True_
        if scope != TANK and not self.entries[path].items:
            usable = np.arange(self._slots(path))[:, None] < self.counts[scope]
        inner = path if self.entries[path].items else scope
        if inner != TANK and (outer := self.entries[inner].scope) != TANK:
            usable = usable & (self.own.count(outer) == 0)  # the default's inner items belong to its own outer ones
        for other in self._rivals(path):
            given = self._has(other, self.given)
            usable = usable & ~(given if self.entries[other].scope == scope else given.any(axis=0))
        return usable

    def fill(self) -> None:
        for scope, count in self.base.counts.items():
            if count.any():
                own = course_counts(self.own, self.base) if scope == COURSES else self.own.count(scope)
                self.counts[scope] = np.where(own > 0, own, count * np.atleast_2d(self._usable(scope)).all(axis=0))
        self.columns = {path: with_slots(column, self._slots(path)) for path, column in self.columns.items()}
        has_diameter = ~np.isnan(self.own.column("diameter"))
        self.columns[METRIC] = np.where(has_diameter, self.own.column(METRIC), self.base.column(METRIC))
        for path, default in self.base.columns.items():
            named = path.removesuffix(f".{PARENT}")
            if path != METRIC and (named != path or self.entries[path].spec):
                own, default = self.columns.get(path, ABSENT), with_slots(default, self._slots(path))
                usable = self._usable(named) & (default != code_of(UNNAMED))
                self.columns[path] = np.where(np.isnan(own) & usable, default, own)

    def mark_sections(self) -> None:
        """A section is present where anything in it is, and a plate that has properties but no name is unnamed."""
        inside: dict[str, list[str]] = {}
        for path in self.columns.keys() | self.base.columns.keys():
            while "." in path:
                inside.setdefault(path.rpartition(".")[0], []).append(path)
                path = path.rpartition(".")[0]
        for path, entry in self.entries.items():
            if entry.key and (own := [self.columns[each] for each in inside.get(path, ()) if each in self.columns]):
                name, described = self.columns.get(path, ABSENT), sum(~np.isnan(column) for column in own) > 0
                self.columns[path] = np.where(np.isnan(name) & described, code_of(UNNAMED), name)
            elif not entry.spec and not entry.items and path in self.plan.nodes:
                bare = path in self.base.columns and path not in inside and entry.scope == TANK
                present = self._has(path, self.columns) | bare
                self.columns[path] = with_slots(np.where(present, 1.0, np.nan), self._slots(path))

    def names(self) -> dict[str, Array]:
        names = {}
        for scope in self.own.names.keys() | self.base.names.keys():
            path = f"{scope}.name"
            own, default = (
                with_slots(each.names.get(scope, np.full((1, 1), None)), self._slots(path), None)
                for each in (self.own, self.base)
            )
            names[scope] = np.where(~own.astype(bool) & self._usable(path), default, own)
        return names


def filled(own: Batch, base: Batch, plan: Plan, unanchored: Array) -> Batch:
    """The tanks' inputs, with the steering of the defaults. `unanchored` marks those that say they have no anchors."""
    filler = _Filler(own, base, plan)
    filler.fill()
    for path in [path for path in filler.columns if path.partition(".")[0] == ANCHORS and unanchored.any()]:
        filler.columns[path] = np.where(unanchored, np.nan, filler.columns[path])
    filler.mark_sections()
    return replace(base, size=own.size, columns=filler.columns, counts=filler.counts, names=filler.names())
