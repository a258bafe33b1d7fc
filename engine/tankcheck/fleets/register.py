"""Audits the tanks of a spreadsheet."""

import functools
from collections import Counter
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import polars as pl

from ..errors import InputError, Problem, quoted
from ..evaluation import chosen_rules, find_conflicts
from ..model import Array, Batch
from ..plan import Plan
from ..reading import Document
from ..sheets import Register, Rows, filled, is_one_tank, open_book, understand, write_tank
from ..unit_systems import system_of
from .fleet import ERROR
from .folder import audit_files
from .results import error_frame, held_back
from .run import DocumentMaker, PartResults, Run, units_of

_NO_TANKS = (
    "has no header with a column named tank. `tankcheck import` writes a map in which to name it, "
    "and `tankcheck init register.xlsx` a blank register."
)


def _unread_sentences(register: Register, rows: Rows) -> pl.Series | None:
    """For each tank of a block, a list of the sentences that name its unread cells. None if the register has none."""
    holds = register.unread.holds
    if holds.is_empty():
        return None
    tanks = pl.DataFrame({"tank": np.arange(rows.block.size) + rows.start})
    return tanks.join(holds, "tank", "left", maintain_order="left")["texts"]


class _BlockAudit:
    """Audits one block of a register's tanks.

    A `tank` is a position in the block. An `index` is a position in a batch made from some of the block's tanks.
    """

    def __init__(self, run: Run, register: Register, rows: Rows) -> None:
        self.run = run
        self.register = register
        self.rows = rows
        self.block = rows.block
        self.from_cells = self.block.batch()
        self.units = units_of(run.base) | self.block.units
        self.unread = _unread_sentences(register, rows)

    def results(self) -> pl.DataFrame:
        """A row for each tank of the block, in order."""
        run = self.run
        parts = []
        documents: dict[int, DocumentMaker] = {}
        for plan, candidates in self._tanks_by_plan():
            batch, tanks = self._without_conflicts(plan, candidates)
            if tanks.size:
                parts.append(PartResults(tanks, run.judge_batch(plan, batch)))
            if run.hooks.documents:
                for index, tank in enumerate(tanks.tolist()):
                    documents[tank] = functools.partial(self._document, plan, batch, index, tank)
        run.keep_documents(documents, self.block.size)
        if "diameter" in self.units and not run.fleet.system:
            run.fleet.system = system_of(self.units["diameter"])
        errors = {tank: " ".join(causes) for tank, causes in self.block.errors.items()}
        frame = run.with_errors(parts, errors)
        if self.unread is not None:
            frame = held_back(frame, self.unread.list.join(" "))
        return frame.with_columns(tank=self.rows.names)

    def _origin(self, tank: int) -> str:
        return self.register.origin(self.rows.start + tank)

    def _plan(self, codes: str | None) -> Plan:
        plan = self.run.plan(codes)
        chosen_rules(plan, self.run.options.only)  # refuses a pattern that matches no rule of these editions
        return plan

    def _tanks_by_plan(self) -> list[tuple[Plan, Array]]:
        """The tanks whose cells are sound, by the editions that they name. A tank that names a bad one is rejected."""
        is_sound = np.ones(self.block.size, bool)
        is_sound[list(self.block.errors)] = False
        codes_cells = self.rows.codes
        if self.run.options.codes or codes_cells is None:
            plan = self._plan(None)
            return [(plan, np.flatnonzero(is_sound))] if is_sound.any() else []
        groups = []
        for codes in codes_cells.unique(maintain_order=True):
            tanks = np.flatnonzero(is_sound & codes_cells.eq_missing(codes).to_numpy())
            try:
                plan = self._plan(codes)
            except InputError as error:
                for tank in tanks.tolist():
                    self.block.reject(tank, f"{self._origin(tank)}, {error}")
                continue
            if tanks.size:
                groups.append((plan, tanks))
        return groups

    def _cell_of(self, batch: Batch, path: str, slot: int, index: int, tank: int) -> str:
        """The cell that gave an input, with its text; or the tank's row, if no cell did."""
        name = batch.numbered(path, self.block.entries[path].scope, slot, index)
        source = self.block.sources(path).get((slot, tank))
        if source:
            cells, position = source
            return f"{cells.place(position)}, {name}: {quoted(cells.text(position))}"
        if path in self.run.base.batch.columns:
            return f"{self._origin(tank)}, {name}: the default"
        return f"{self._origin(tank)}, {name}"

    def _without_conflicts(self, plan: Plan, tanks: Array) -> tuple[Batch, Array]:
        """Fills in the defaults and rejects the tanks whose inputs conflict. Gives the batch of the rest, and them."""
        from_cells = self.from_cells if len(tanks) == self.from_cells.size else self.from_cells.take(tanks)
        batch = filled(from_cells, self.run.base.batch, plan, self.block.unanchored[tanks])
        is_sound = np.ones(len(tanks), bool)
        for conflict in find_conflicts(plan, batch):
            places = np.broadcast_to(conflict.where, (len(conflict.where), batch.size))
            for slot, index in np.argwhere(places).tolist():
                tank = int(tanks[index])
                cell = self._cell_of(batch, conflict.path, slot, index, tank)
                self.block.reject(tank, f"{cell} {conflict.cause(slot, index)}", cause=conflict.cause)
                is_sound[index] = False
        if is_sound.any() and not is_sound.all():
            batch = batch.take(np.flatnonzero(is_sound))
        return batch, tanks[is_sound]

    def _document(self, plan: Plan, batch: Batch, index: int, tank: int) -> Document:
        data: dict[str, Any] = {"tank": self.rows.names[tank], "codes": list(plan.codes)}
        write_tank(data, batch, index, plan.vocabulary, self.units)
        if self.unread is not None and self.unread[tank] is not None:
            data["unread"] = self.unread[tank].to_list()
        self.run.add_default_sections(data)
        return Document(data, self._origin(tank), warnings=list(self.register.book.warnings))


def open_register(run: Run) -> Register:
    """Reads the run's spreadsheet and works out what its cells mean, but audits nothing."""
    source = run.fleet.source
    options = run.fleet.options
    book = open_book(source, run.plan, options.map, options.ignore, run.hooks.read_ahead)
    return Register(book, options.settings, source.stem if is_one_tank(book) else "")


def _given_paths(register: Register) -> list[str]:
    """The inputs, other than words and dates, that some cell gives."""
    paths = []
    for table in register.tables:
        for column in table.having("input"):
            if column.spec.kind not in ("text", "date") and table.cells(column).count():
                paths.append(column.path)
    return paths


def _unread_input_warnings(register: Register, plans: Collection[Plan]) -> list[str]:
    """A warning of the inputs that none of the tanks' editions reads."""
    paths = _given_paths(register)
    plans_not_reading: Counter[str] = Counter()
    for plan in plans:
        plans_not_reading.update(plan.unread(paths))
    unread = [path for path, count in plans_not_reading.items() if count == len(plans)]
    if not unread:
        return []
    return [f"{register.book.file}: given, but not read by these editions: {', '.join(unread)}."]


def _audit_own_tank(run: Run, register: Register) -> Iterator[pl.DataFrame]:
    """Its waivers and its new inspection are in no column of a register, so it is read as a folder's workbook is."""
    for frame in audit_files(run, [run.fleet.source]):
        yield frame.drop("file")
    run.fleet.sheets = understand(register)


def audit_register(run: Run, register: Register) -> Iterator[pl.DataFrame]:
    """The results, a block of tanks at a time, and then a row in error for each record that belongs to no tank."""
    fleet = run.fleet
    base = run.base
    if register.problems:
        raise InputError(register.problems)
    if register.book.is_own_tank:
        yield from _audit_own_tank(run, register)
        return
    if not register.size and not any(table.name_column for table in register.book.tables):
        raise InputError(Problem(_NO_TANKS, register.book.file))
    run.steps_in_all = register.size
    fleet.warnings += register.warnings
    fleet.warnings += base.notices if fleet.options.only else base.warnings
    fleet.warnings += [f"Every tank has {override.rule.id} overridden by the defaults." for override in base.overrides]
    for rows in register.blocks(base.batch):
        yield _BlockAudit(run, register, rows).results()
    fleet.sheets = understand(register)
    fleet.warnings += _unread_input_warnings(register, fleet.plans.values())
    if register.owners.strays:
        names, messages = zip(*register.owners.strays, strict=True)
        run.keep_documents({}, len(names))
        yield error_frame(list(messages)).with_columns(tank=pl.Series(names, dtype=pl.String))


def tank_files(run: Run, register: Register) -> tuple[list[dict[str, Any]], list[Problem]]:
    """The data of each sound tank's file, and the faults of the others. The run must keep its documents."""
    faults = []
    for frame in audit_register(run, register):
        for tank, message in frame.filter(verdict=ERROR).select("tank", "message").iter_rows():
            faults.append(Problem(message, file=register.book.file, field=f"tank {tank or '?'}"))
    files = [make_document().data for make_document in run.fleet.documents if make_document]
    for data in files:
        data.pop("blank_cells", None)  # a tank file has no cells to point at
    return files, faults
