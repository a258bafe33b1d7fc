"""Reads a folder's tank files and inspectors' workbooks into columns, as plain data that can leave a process."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..audit import Options, given_in_vain
from ..errors import InputError
from ..evaluation import chosen_rules
from ..model import TANK_FILES, Batch, Loaded, TankSource, apply_setting, joined, open_tank, read_tank, word_of
from ..plan import Plan
from ..reading import Document
from ..sheets import is_map, is_one_tank, open_book, tank_document
from ..unit_systems import System
from .run import Hooks, Run

Codes = tuple[str, ...]


@dataclass(frozen=True)
class FolderFile:
    """One tank's file or workbook, as it was read. One that has an `error` has only its path and name besides."""

    path: Path
    name: str
    error: str = ""
    document: Document = field(default_factory=lambda: Document({}))
    """What it gives itself, with the defaults' waivers, exclusions and the like, but none of their inputs."""
    codes: Codes = ()
    unread_cells: str = ""
    """The sentences that name its unread cells."""
    unread_input_warnings: Sequence[str] = ()
    """The warning of inputs that it gives and its editions cannot read."""
    names_places: bool = False
    """Whether it overrides, states or waives a result that may have to be found by the name of its place."""


@dataclass
class Lot:
    """Some consecutive files of a folder, which one process has read."""

    files: list[FolderFile] = field(default_factory=list)
    batches: dict[Codes, Batch] = field(default_factory=dict)
    """The inputs of the sound ones, by their editions, in the order of `files`."""
    codes_as_typed: dict[Codes, Any] = field(default_factory=dict)
    """How a file named those editions, by which `Run.plan` finds them again."""
    words: set[str] = field(default_factory=set)
    """The words that the batches hold as codes, which only the process that coded them can tell."""
    skipped: list[Path] = field(default_factory=list)
    """Maps, and workbooks that are not of one tank, such as a register or last time's results."""
    system: System | None = None


def error_text(error: InputError) -> str:
    """Every fault on one line, for a tank's row of the results."""
    return " ".join(map(str, error.problems))


def _open(run: Run, path: Path) -> Document | None:
    """None for a map, and for a workbook that is not of one tank."""
    if path.suffix.lower() in TANK_FILES:
        document = open_tank(path)
        return None if is_map(document.data) else document
    book = open_book(path, run.plan, run.options.map, run.options.ignore)
    return tank_document(book) if is_one_tank(book) else None


def _coded_words(batch: Batch, plan: Plan) -> Iterator[str]:
    for path, column in batch.columns.items():
        entry = plan.vocabulary.entries.get(path)
        if entry and entry.spec and entry.spec.kind in ("choice", "text"):
            codes = np.unique(column[~np.isnan(column)])
            yield from map(word_of, codes.tolist())


class _LotReader:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.lot = Lot()
        self._batches: dict[Codes, list[Batch]] = defaultdict(list)
        # The files of a folder mostly give the same inputs, so they share the search for those that nothing reads.
        self._unread_input_warnings: dict[Codes, Callable[[tuple[str, ...]], list[str]]] = {}

    def read(self, path: Path) -> None:
        name = path.stem
        try:
            document = _open(self.run, path)
            if document is None:
                self.lot.skipped.append(path)
                return
            name = str(document.data.get("tank") or name)
            plan, loaded = self._load(document)
        except InputError as error:
            self.lot.files.append(FolderFile(path, name, error=error_text(error)))
            return
        tank = loaded.tank
        waives_at_a_place = any(waiver.at for waiver in tank.waivers or ())
        file = FolderFile(
            path=path,
            name=name,
            document=document,
            codes=plan.codes,
            unread_cells=" ".join(tank.unread or ()),
            unread_input_warnings=self._unread_input_warnings[plan.codes](tuple(loaded.batch.columns)),
            names_places=bool(tank.overrides or tank.stated or waives_at_a_place),
        )
        self.lot.files.append(file)
        self._batches[plan.codes].append(loaded.batch)
        if not self.lot.system:
            self.lot.system = replace(self.run.base, loaded=loaded).system

    def _load(self, document: Document) -> tuple[Plan, Loaded]:
        for setting in self.run.fleet.options.settings:
            apply_setting(document, setting)
        codes_as_typed = document.data.get("codes")
        plan = self.run.plan(codes_as_typed, document)
        if plan.codes not in self.lot.codes_as_typed:
            chosen_rules(plan, self.run.options.only)  # refuses a pattern that matches no rule of these editions
            self.lot.codes_as_typed[plan.codes] = codes_as_typed
            self._unread_input_warnings[plan.codes] = functools.cache(functools.partial(given_in_vain, plan))
        self.run.add_default_sections(document.data)
        document.data["codes"] = list(plan.codes)
        loaded, problems = read_tank(document, plan.vocabulary)
        if problems:
            raise InputError(problems)
        return plan, loaded

    def finish(self) -> Lot:
        lot = self.lot
        for codes, batches in self._batches.items():
            lot.batches[codes] = joined(batches)
            plan = self.run.plan(lot.codes_as_typed[codes])
            lot.words.update(_coded_words(lot.batches[codes], plan))
        return lot


def read_lot(run: Run, paths: list[Path]) -> Lot:
    reader = _LotReader(run)
    for path in paths:
        reader.read(path)
    return reader.finish()


def read_lot_in_worker(source: Path, options: Options, defaults: TankSource | None, paths: list[Path]) -> Lot:
    """`read_lot` in another process, to which a `Run` cannot be sent."""
    return read_lot(Run(source, options, defaults, Hooks()), paths)
