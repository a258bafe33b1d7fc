"""Some rows of a register, assembled into a batch and held to the same checks as a tank file."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import polars as pl

from ..audit.job import Job
from ..errors import quoted
from ..model.batch import UNNAMED, Array, Batch, code_of, flatten, word_of
from ..model.consistency import conflicts, describe
from ..model.fields import NUMERIC, Measure
from ..model.load import location_of, put
from ..model.vocabulary import NOT_INPUTS, TANK, numbered
from ..units import Unit
from .cells import CellReader, text_cells
from .defaults import COURSES, blockers, has_own_shell
from .headers import Heading
from .sheets import address

_NO_ANCHORS = ["0", "none", "no", "unanchored"]


@dataclass(frozen=True)
class Feed:
    """One column of one sheet, with the tank and slot that each of its cells belongs to."""

    heading: Heading
    sheet: str
    cells: pl.Series
    rows: Array
    reader: CellReader
    tanks: Array | None = None
    """None where the cells are those of the tanks' own rows."""
    slots: Array | None = None
    least: bool = False
    """Whether several cells may give one input, the least of them governing."""

    def place(self, index: int) -> str:
        target = self.heading.target
        slot = target.slot if self.slots is None else int(self.slots[index])
        where = "--set" if self.heading.column < 0 else address(self.sheet, self.heading.column, int(self.rows[index]))
        return f"{where}, {numbered(target.path, target.scope, slot)}"


class Block:
    def __init__(self, names: pl.Series, rows: Array, defaults: Job) -> None:
        self.names, self.rows, self.size = names, rows, len(names)
        self.defaults, self.vocabulary = defaults, defaults.plan.vocabulary
        self.errors: dict[int, list[str]] = defaultdict(list)
        self.columns: dict[str, Array] = {}
        self.texts: dict[str, Array] = {}
        self.counts: dict[str, Array] = {}
        self.units: dict[str, Unit] = {}
        self.feeds: list[Feed] = []
        self.codes: pl.Series | None = None
        self.unanchored: Array = np.zeros(1, bool)

    def _grown(self, store: dict[str, Array], path: str, slots: int, empty: Any) -> Array:
        held = store.get(path)
        if held is None or len(held) < slots:
            more = np.full((slots - (0 if held is None else len(held)), self.size), empty)
            store[path] = more if held is None else np.concatenate([held, more])
        return store[path]

    def reserve(self, headings: list[Heading]) -> None:
        """Makes each column its full size at once, rather than a slot at a time."""
        for target in sorted((each.target for each in headings), key=lambda target: -target.slot):
            if target.spec.kind not in ("text", "date"):
                self._grown(self.columns, target.path, target.slot + 1, np.nan)

    def add(self, feed: Feed) -> None:
        target = feed.heading.target
        if target.path == "anchors.count":
            none = feed.cells.str.strip_chars().str.to_lowercase().is_in(_NO_ANCHORS).fill_null(False)
            self.unanchored, feed = none.to_numpy(), replace(feed, cells=feed.cells.set(none, None))
        self.feeds.append(feed)
        if target.spec.kind in ("text", "date"):
            cells = text_cells(feed.cells)
            values, given, store = cells.to_numpy(), cells.is_not_null().to_numpy(), self.texts
            faults = feed.reader.read(cells, target.spec, "").faults if target.spec.kind == "date" else {}
        else:
            parsed = feed.reader.read(feed.cells, target.spec, feed.heading.unit)
            values, faults, store = parsed.values, parsed.faults, self.columns
            given = values == values
            if parsed.unit:
                self.units.setdefault(target.path, parsed.unit)
        for index, cause in faults.items():
            self.errors[index if feed.tanks is None else int(feed.tanks[index])].append(f"{feed.place(index)}: {cause}")
        slots = target.slot + 1 if feed.slots is None else int(feed.slots.max(initial=0)) + 1
        column = self._grown(store, target.path, slots, None if store is self.texts else np.nan)
        count = self.counts.setdefault(target.scope, np.zeros((1, self.size), np.int32))[0]
        if feed.tanks is None or feed.slots is None:
            column[target.slot] = values
            np.maximum(count, given * np.int32(slots), out=count)
            return
        np.maximum.at(count, feed.tanks[given], feed.slots[given] + 1)
        for index in np.flatnonzero(given).tolist():
            place = int(feed.slots[index]), int(feed.tanks[index])
            held = column[place]
            if held is None or held != held or (feed.least and values[index] < held):
                column[place] = values[index]
            elif not feed.least and held != values[index]:
                self.errors[place[1]].append(f"{feed.place(index)}: another cell gives a different value for it.")

    def _has(self, path: str) -> Any:
        """Where the rows give an input, or anything in a section or list."""
        if path in self.vocabulary.entries and self.vocabulary.entries[path].items:
            return self.counts.get(path, np.zeros((1, 1))) > 0
        found: Any = np.False_
        scope = self.vocabulary.entries[path].scope
        for own, column in self.columns.items():
            if own == path or (own.startswith(f"{path}.") and not self.vocabulary.entries[path].key):
                found = found | (
                    (column == column)
                    if self.vocabulary.entries[own].scope == scope
                    else (column == column).any(axis=0)
                )
        return found

    def course_counts(self) -> Array:
        """How many courses each tank has, by its own cells so far and the defaults."""
        base = self.defaults.batch
        heights, thicknesses = (
            np.atleast_2d(self._has(f"{COURSES}.{key}")).any(axis=0) for key in ("height", "thickness")
        )
        own = self.counts.get(COURSES, np.zeros((1, self.size), np.int32))
        whole = has_own_shell(heights, thicknesses, f"{COURSES}.thickness" in base.columns)
        return np.where(whole, own, np.maximum(own, base.count(COURSES)))

    def _fill(self) -> None:
        base = self.defaults.batch
        wanted = {path: blockers(path, self.vocabulary) for path in (*base.columns, *base.counts)}
        has = {other: self._has(other) for others in wanted.values() for other in others}
        for scope, count in base.counts.items():
            own = self.course_counts() if scope == COURSES else self.counts.get(scope, np.zeros((1, 1), np.int32))
            self.counts[scope] = np.where(sum((has[other] for other in wanted[scope]), own) > 0, own, count)
        self.counts.pop(TANK, None)
        for store, empty in ((self.columns, np.nan), (self.texts, None)):
            for path in store:
                store[path] = self._grown(store, path, self._slots(path), empty)[: self._slots(path)]
        for path, default in base.columns.items():
            entry, slots = self.vocabulary.entries[path], self._slots(path)
            if entry.spec is None:
                continue
            default = np.concatenate([default, np.full((slots, 1), np.nan)])[:slots]
            usable: Any = True if entry.scope == TANK else np.arange(slots)[:, None] < self.counts[entry.scope]
            for other in wanted[path]:
                usable = usable & ~np.resize(has[other], (slots, self.size)) if np.ndim(has[other]) else usable
            own = self.columns.get(path, np.full((1, 1), np.nan))
            self.columns[path] = np.where((own != own) & usable, default, own)
        for scope, names in base.names.items():
            own = self._grown(self.texts, f"{scope}.name", self._slots(f"{scope}.name"), None)
            default = np.concatenate([names, np.full((len(own), 1), None)])[: len(own)]
            real = np.arange(len(own))[:, None] < self.counts[scope]
            self.texts[f"{scope}.name"] = np.where(np.equal(own, None) & real, default, own)  # type: ignore[call-overload]

    def _slots(self, path: str) -> int:
        scope = self.vocabulary.entries[path].scope
        return 1 if scope == TANK else max(1, int(self.counts[scope].max()))

    def _mark_sections(self) -> None:
        """A section is present where anything in it is, and a material that has properties but no name is unnamed."""
        for entry in self.vocabulary.entries.values():
            inside = [column for path, column in self.columns.items() if path.startswith(f"{entry.path}.")]
            if entry.key and inside:
                own = self.columns.get(entry.path, np.full((1, 1), np.nan))
                described = sum(column == column for column in inside) > 0
                self.columns[entry.path] = np.where((own != own) & described, code_of(UNNAMED), own)
            elif entry.spec is None and not entry.items and entry.path in self.defaults.plan.nodes:
                present = self._has(entry.path)
                if entry.scope == TANK and not any(
                    path.startswith(f"{entry.path}.") for path in self.defaults.batch.columns
                ):
                    present = present | (self.defaults.batch.column(entry.path) == 1)
                self.columns[entry.path] = np.where(np.atleast_2d(present), 1.0, np.nan)

    def _blame(self, path: str, slot: int, tank: int) -> str:
        value = self.columns[path][slot, min(tank, self.columns[path].shape[1] - 1)] if path in self.columns else None
        for feed in reversed(self.feeds):
            target = feed.heading.target
            if target.path != path:
                continue
            if feed.tanks is None or feed.slots is None:
                indices = [tank] if target.slot == slot else []
            else:
                indices = np.flatnonzero((feed.tanks == tank) & (feed.slots == slot)).tolist()
            for index in indices:
                cell = feed.cells[index : index + 1]
                if text_cells(cell)[0] and (
                    not feed.least or feed.reader.read(cell, target.spec, feed.heading.unit).values[0] == value
                ):
                    return f"{feed.place(index)}: {quoted(cell[0].strip())}"
        return f"row {self.rows[tank]}, {numbered(path, self.vocabulary.entries[path].scope, slot)}: the default"

    def finish(self) -> Batch:
        self._fill()
        for path in [path for path in self.columns if path.startswith("anchors.") and self.unanchored.any()]:
            self.columns[path] = np.where(self.unanchored, np.nan, self.columns[path])
        self._mark_sections()
        names = {
            path.removesuffix(".name"): texts
            for path, texts in self.texts.items()
            if path.removesuffix(".name") in self.counts
        }
        batch = replace(self.defaults.batch, size=self.size, columns=self.columns, counts=self.counts, names=names)
        # A cell at fault is absent from the columns, so its row's other conflicts would be spurious.
        unreadable = set(self.errors)
        for conflict in conflicts(batch):
            conflict = replace(conflict, where=np.broadcast_to(conflict.where, (len(conflict.where), self.size)))
            for slot, tank in np.argwhere(conflict.where).tolist():
                if tank not in unreadable:
                    self.errors[tank].append(
                        f"{self._blame(conflict.path, slot, tank)} {describe(conflict, slot, tank)}"
                    )
        return batch

    def tank_data(self, tank: int) -> dict[str, Any]:
        """One row as the tank file that says the same."""
        base = self.defaults.loaded
        data = {"tank": self.names[tank]} | {
            key: value for key, value in base.document.data.items() if key in (*NOT_INPUTS, "project")
        }
        data = {key: dict(value) if isinstance(value, dict) else value for key, value in data.items()}
        units = {path: value.unit for path, _, value in flatten(base.tank) if isinstance(value, Measure)} | self.units
        for scope, count in self.counts.items():
            if items := int(count[0, min(tank, count.shape[1] - 1)]):
                put(data, location_of(data, scope), [{} for _ in range(items)])
        for path, column in sorted((self.columns | self.texts).items()):
            entry = self.vocabulary.entries[path]
            for slot, value in enumerate(column[:, min(tank, column.shape[1] - 1)].tolist()):
                if entry.spec is None or value is None or value != value or value == code_of(UNNAMED):
                    continue
                if entry.spec.kind in NUMERIC:
                    unit = units.get(path, entry.spec.own_unit)
                    value = f"{unit.from_base(value):.15g} {unit.text}".strip()
                elif path in self.columns:
                    value = bool(value) if entry.spec.kind == "flag" else word_of(value)
                put(data, location_of(data, numbered(path, entry.scope, slot)), value)
        return data
