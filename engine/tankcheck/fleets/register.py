"""Audits the tanks of a spreadsheet."""

import functools
from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import polars as pl

from ..errors import InputError, Problem, quoted
from ..evaluation.conflicts import conflicts
from ..evaluation.selection import chosen_rules
from ..model.batch import Array, Batch
from ..plan import Plan
from ..reading.document import Document
from ..sheets.meaning.book import open_book
from ..sheets.tanks.defaults import filled
from ..sheets.tanks.one_tank import is_one_tank
from ..sheets.tanks.register import Register, Rows
from ..sheets.tanks.tank_data import write_tank
from ..sheets.tanks.understanding import understand
from ..unit_systems import system_of
from .results import error_frame, held_back
from .run import Run, units_of

_NO_TANKS = (
    "has no header with a column named tank. `tankcheck import` writes a map in which to name it, "
    "and `tankcheck init register.xlsx` a blank register."
)


class _Audit:
    def __init__(self, run: Run, register: Register, rows: Rows) -> None:
        self.run, self.register, self.rows, self.block = run, register, rows, rows.block
        self.own = self.block.batch()
        self.units = units_of(run.base) | self.block.units
        every = pl.DataFrame({"tank": np.arange(self.block.size) + rows.start})
        holds = register.unread.holds
        self.unread = None if holds.is_empty() else every.join(holds, "tank", "left", maintain_order="left")["texts"]

    def _origin(self, tank: int) -> str:
        return self.register.origin(self.rows.start + tank)

    def _groups(self) -> Iterator[tuple[Plan, Array]]:
        """The tanks whose cells are sound, by the editions that they name."""
        sound = np.ones(self.block.size, bool)
        sound[list(self.block.errors)] = False
        codes = None if self.run.options.codes else self.rows.codes
        for text in [None] if codes is None else codes.unique(maintain_order=True):
            tanks = np.flatnonzero(sound if codes is None else sound & codes.eq_missing(text).to_numpy())
            try:
                chosen_rules(plan := self.run.plan(text), self.run.options.only)
            except InputError as error:
                if codes is None:
                    raise
                for tank in tanks.tolist():
                    self.block.reject(tank, f"{self._origin(tank)}, {error}")
            else:
                yield from [(plan, tanks)] if tanks.size else []

    def _blame(self, batch: Batch, path: str, slot: int, index: int, tank: int) -> str:
        """The cell that gave an input, with its text."""
        name = batch.numbered(path, self.block.entries[path].scope, slot, index)
        if found := self.block.sources(path).get((slot, tank)):
            return f"{found[0].place(found[1])}, {name}: {quoted(found[0].text(found[1]))}"
        by_default = ": the default" if path in self.run.base.batch.columns else ""
        return f"{self._origin(tank)}, {name}{by_default}"

    def _consistent(self, plan: Plan, tanks: Array) -> tuple[Batch, Array]:
        own = self.own if len(tanks) == self.own.size else self.own.take(tanks)
        batch, sound = filled(own, self.run.base.batch, plan, self.block.unanchored[tanks]), np.ones(len(tanks), bool)
        for conflict in conflicts(plan, batch):
            for slot, index in np.argwhere(np.broadcast_to(conflict.where, (len(conflict.where), batch.size))).tolist():
                cell = self._blame(batch, conflict.path, slot, index, tank := int(tanks[index]))
                self.block.reject(tank, f"{cell} {conflict.cause(slot, index)}")
                sound[index] = False
        return batch if sound.all() or not sound.any() else batch.take(np.flatnonzero(sound)), tanks[sound]

    def _document(self, plan: Plan, batch: Batch, index: int, tank: int) -> Document:
        data: dict[str, Any] = {"tank": self.rows.names[tank], "codes": list(plan.codes)}
        write_tank(data, batch, index, plan.vocabulary, self.units)
        if self.unread is not None and self.unread[tank] is not None:
            data["unread"] = self.unread[tank].to_list()
        return Document(self.run.with_steering(data), self._origin(tank), warnings=list(self.register.book.warnings))

    def frame(self) -> pl.DataFrame:
        run, parts, documents = self.run, [], {}
        for plan, named in list(self._groups()):
            batch, tanks = self._consistent(plan, named)
            if tanks.size:
                parts.append((tanks, run.judged(plan, batch)))
            for index, tank in enumerate(tanks.tolist() if run.hooks.documents else ()):
                documents[tank] = functools.partial(self._document, plan, batch, index, tank)
        run.keep(documents, self.block.size)
        if "diameter" in self.units:
            run.fleet.system = run.fleet.system or system_of(self.units["diameter"])
        frame = run.in_order(parts, {tank: " ".join(causes) for tank, causes in self.block.errors.items()})
        frame = frame if self.unread is None else held_back(frame, self.unread.list.join(" "))
        return frame.with_columns(tank=self.rows.names)


def open_register(run: Run) -> Register:
    options = run.fleet.options
    book = open_book(run.fleet.source, run.plan, options.map, options.ignore)
    return Register(book, options.settings, run.fleet.source.stem if is_one_tank(book) else "")


def _not_read(register: Register, plans: Collection[Plan]) -> list[str]:
    """A warning of the inputs that none of the tanks' editions reads."""
    columns = (each for table in register.tables for each in table.having("input") if table.cells(each).count())
    paths = [each.path for each in columns if each.spec.kind not in ("text", "date")]
    counts = Counter(path for plan in plans for path in plan.unread(paths))
    unread = [path for path, count in counts.items() if count == len(plans)]
    return [f"{register.book.file}: given, but not read by these editions: {', '.join(unread)}."] if unread else []


def audit_register(run: Run, register: Register) -> Iterator[pl.DataFrame]:
    fleet, base = run.fleet, run.base
    if register.problems:
        raise InputError(register.problems)
    if not register.size and not any(table.name_column for table in register.book.tables):
        raise InputError(Problem(_NO_TANKS, register.book.file))
    fleet.sheets, run.total = understand(register), register.size
    fleet.warnings += register.warnings
    fleet.warnings += base.notices if fleet.options.only else base.warnings
    fleet.warnings += [f"Every tank has {each.rule.id} overridden by the defaults." for each in base.overrides]
    for rows in register.blocks(base.batch):
        yield _Audit(run, register, rows).frame()
    fleet.warnings += _not_read(register, fleet.plans.values())
    if register.owners.strays:
        names, messages = zip(*register.owners.strays, strict=True)
        run.keep({}, len(names))
        yield error_frame(list(messages)).with_columns(tank=pl.Series(names, dtype=pl.String))


def tank_files(run: Run, register: Register) -> tuple[list[dict[str, Any]], list[Problem]]:
    """The data of each sound tank's file, and the faults of the others."""
    frames = list(audit_register(run, register))
    errors = (row for frame in frames for row in frame.filter(verdict="error").select("tank", "message").iter_rows())
    faults = [Problem(message, register.book.file, 0, f"tank {tank or '?'}") for tank, message in errors]
    return [make().data for make in run.fleet.documents if make], faults
