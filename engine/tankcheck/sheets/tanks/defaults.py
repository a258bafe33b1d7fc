"""Fills what tanks leave out from --defaults: once, on columns, for a register's rows and a folder's files alike."""

from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from ...model import ABSENT, METRIC, PARENT, TANK, UNNAMED, Array, Batch, Entry, code_of
from ...plan import Plan
from ..headings.lexicon import COURSES

ANCHORS = "anchors"
_STRENGTHS = ("yield_strength", "tensile_strength")


def filled(tanks: Batch, base: Batch, plan: Plan, unanchored: Array) -> Batch:
    """The tanks' inputs and the defaults', with the defaults' waivers and the like.

    `unanchored` marks the tanks that say that they have no anchors.
    """
    filler = _Filler(tanks, base, plan)
    filler.fill_counts()
    filler.fill_columns()
    if unanchored.any():
        for path, column in filler.columns.items():
            if _is_within(path, ANCHORS):
                filler.columns[path] = np.where(unanchored, np.nan, column)
    filler.mark_sections()
    return replace(base, size=tanks.size, columns=filler.columns, counts=filler.counts, names=filler.names())


def with_slots(array: Array, slots: int, empty: Any = np.nan) -> Array:
    """A column that is cut or padded to so many slots."""
    if len(array) >= slots:
        return array[:slots]
    longer = np.full((slots, array.shape[1]), empty, np.result_type(array, np.array(empty)))
    longer[: len(array)] = array
    return longer


def course_counts(tanks: Batch, base: Batch) -> Array:
    """A tank's courses are its whole shell if it gives their heights, or thicknesses that the defaults do not.

    Otherwise they amend the default's, and the others stay.
    """
    is_whole_shell = _in_any_slot(tanks.column(f"{COURSES}.height"))
    if f"{COURSES}.thickness" not in base.columns:
        is_whole_shell = is_whole_shell | _in_any_slot(tanks.column(f"{COURSES}.thickness"))
    return np.where(is_whole_shell, tanks.count(COURSES), np.maximum(tanks.count(COURSES), base.count(COURSES)))


def _in_any_slot(column: Array) -> Array:
    return np.asarray(~np.isnan(column).all(axis=0))


def _is_within(path: str, section: str) -> bool:
    return path == section or path.startswith(f"{section}.")


class _Filler:
    """`given` is what the tanks give themselves. `columns` and `counts` start as that, and take in the defaults."""

    def __init__(self, tanks: Batch, base: Batch, plan: Plan) -> None:
        self.tanks = tanks
        self.base = base
        self.plan = plan
        self.entries = plan.vocabulary.entries
        # A plate described only by its properties has no name of its own to keep a default's out.
        self.given = {
            path: np.where(column == code_of(UNNAMED), np.nan, column) if self._is_named(path) else column
            for path, column in tanks.columns.items()
        }
        self.columns = dict(self.given)
        self.counts = dict(tanks.counts)

    def _is_named(self, path: str) -> bool:
        """Whether it is a material or a joint, which has a name as well as properties."""
        return path in self.entries and bool(self.entries[path].key)

    def _slots(self, path: str) -> int:
        scope = self.entries[path].scope if path in self.entries else path.rpartition(".")[0]
        if scope == TANK or scope not in self.counts:
            return 1
        return max(1, int(self.counts[scope].max()))

    def _has(self, path: str, columns: dict[str, Array]) -> Array:
        """Where the tanks give an input, or anything in a section or list."""
        entry = self.entries[path]
        if entry.items:
            return self.tanks.count(path) > 0
        has = np.zeros((1, 1), bool)
        for other, column in columns.items():
            is_part = other == path or (_is_within(other, path) and not entry.key)
            if not is_part or other not in self.entries:
                continue
            if self.entries[other].scope == entry.scope:
                has = has | with_slots(~np.isnan(column), self._slots(path), empty=False)
            else:
                has = has | _in_any_slot(column)
        return has

    def _rivals(self, path: str) -> list[str]:
        """The inputs that, if a tank gives any of them, keep the default for `path` out."""
        rivals = []
        for group in self.plan.vocabulary.alternatives:
            others = [member for member in group if not _is_within(path, member)]
            if len(others) < len(group):
                rivals += others
        parent = path.rpartition(".")[0]
        if self._is_named(parent):
            rivals.append(parent)
        if self._is_named(path):
            # A plate of another strength is not the default's plate, and must not borrow its allowable stress.
            rivals += [f"{path}.{key}" for key in _STRENGTHS if f"{path}.{key}" in self.entries]
        return rivals

    def _takes_default(self, path: str) -> Any:
        """The slots and tanks at which the default for an input, or for a whole list, may be used."""
        entry = self.entries[path]
        takes: Any = np.True_
        if entry.scope != TANK and not entry.items:
            takes = np.arange(self._slots(path))[:, None] < self.counts[entry.scope]
        own_list = path if entry.items else entry.scope
        if own_list != TANK and (outer_list := self.entries[own_list].scope) != TANK:
            takes = takes & (self.tanks.count(outer_list) == 0)  # the default's inner items are of its own outer ones
        for rival in self._rivals(path):
            has_rival = self._has(rival, self.given)
            takes = takes & ~(has_rival if self.entries[rival].scope == entry.scope else has_rival.any(axis=0))
        return takes

    def fill_counts(self) -> None:
        """A tank that has no items of a list takes the default's."""
        for scope, default_count in self.base.counts.items():
            if default_count.any():
                count = course_counts(self.tanks, self.base) if scope == COURSES else self.tanks.count(scope)
                takes_list = np.atleast_2d(self._takes_default(scope)).all(axis=0)
                self.counts[scope] = np.where(count > 0, count, np.where(takes_list, default_count, 0))

    def fill_columns(self) -> None:
        self.columns = {path: with_slots(column, self._slots(path)) for path, column in self.columns.items()}
        has_diameter = ~np.isnan(self.tanks.column("diameter"))
        self.columns[METRIC] = np.where(has_diameter, self.tanks.column(METRIC), self.base.column(METRIC))
        for path, default in self.base.columns.items():
            holds_parents = path.endswith(f".{PARENT}")
            if path == METRIC or not (holds_parents or self.entries[path].spec):
                continue
            column = self.columns.get(path, ABSENT)
            in_slots = with_slots(default, self._slots(path))
            is_usable = self._takes_default(path.removesuffix(f".{PARENT}")) & (in_slots != code_of(UNNAMED))
            self.columns[path] = np.where(np.isnan(column) & is_usable, in_slots, column)

    def mark_sections(self) -> None:
        """A section is present where anything in it is, and a plate that has properties but no name is unnamed."""
        members: dict[str, list[str]] = defaultdict(list)
        for path in self.columns.keys() | self.base.columns.keys():
            while "." in path:
                members[path.rpartition(".")[0]].append(path)
                path = path.rpartition(".")[0]
        for path, entry in self.entries.items():
            if entry.key:
                self._mark_unnamed(path, [self.columns[member] for member in members[path] if member in self.columns])
            elif not entry.spec and not entry.items and path in self.plan.nodes:
                self._mark_present(entry, has_members=bool(members[path]))

    def _mark_unnamed(self, path: str, properties: list[Array]) -> None:
        if properties:
            name = self.columns.get(path, ABSENT)
            is_described = sum(~np.isnan(column) for column in properties) > 0
            self.columns[path] = np.where(np.isnan(name) & is_described, code_of(UNNAMED), name)

    def _mark_present(self, section: Entry, has_members: bool) -> None:
        is_empty_in_defaults = section.path in self.base.columns and not has_members and section.scope == TANK
        is_present = self._has(section.path, self.columns) | is_empty_in_defaults
        self.columns[section.path] = with_slots(np.where(is_present, 1.0, np.nan), self._slots(section.path))

    def names(self) -> dict[str, Array]:
        """Those of the items, by list."""
        no_names = np.full((1, 1), None)
        names = {}
        for scope in self.tanks.names.keys() | self.base.names.keys():
            path = f"{scope}.name"
            given = with_slots(self.tanks.names.get(scope, no_names), self._slots(path), empty=None)
            default = with_slots(self.base.names.get(scope, no_names), self._slots(path), empty=None)
            names[scope] = np.where(~given.astype(bool) & self._takes_default(path), default, given)
        return names
