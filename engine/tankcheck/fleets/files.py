"""Reads a folder's tank files and inspectors' workbooks into columns, as plain data that can leave a process."""

import functools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import numpy as np

from ..audit.job import Options, given_in_vain
from ..errors import InputError
from ..evaluation.selection import chosen_rules
from ..model.batch import Batch, word_of
from ..model.joining import joined
from ..model.load import Loaded, TankSource, open_tank, read_tank
from ..model.settings import apply_setting
from ..plan import Plan
from ..reading.document import Document
from ..sheets.meaning.book import open_book
from ..sheets.tanks.one_tank import is_one_tank, tank_document
from ..unit_systems import System
from .run import Hooks, Run

TANK_FILES = (".yaml", ".yml", ".json")
Codes = tuple[str, ...]


@dataclass(frozen=True)
class File:
    path: Path
    name: str
    error: str = ""
    document: Document = field(default_factory=lambda: Document({}))
    """What it gives itself, with the steering of the defaults."""
    codes: Codes = ()
    unread: str = ""
    """The sentences that name its unread cells."""
    in_vain: Sequence[str] = ()
    """The warning of inputs that it gives and its editions cannot read."""
    has_places: bool = False
    """Whether it overrides, states or waives a result that may have to be found by the name of its place."""


@dataclass
class Lot:
    """Some consecutive files."""

    files: list[File] = field(default_factory=list)
    batches: dict[Codes, Batch] = field(default_factory=dict)
    """The inputs of the sound ones, by their editions."""
    named: dict[Codes, Any] = field(default_factory=dict)
    """How a file named those editions, by which `Run.plan` finds them again."""
    words: set[str] = field(default_factory=set)
    """The words that the batches hold as codes, which only the process that coded them can tell."""
    others: list[Path] = field(default_factory=list)
    """Workbooks that are not of one tank, such as a register or last time's results."""
    system: System | None = None


def _open(run: Run, path: Path) -> Document | None:
    if path.suffix.lower() in TANK_FILES:
        return open_tank(path)
    book = open_book(path, run.plan, run.options.map, run.options.ignore)
    return tank_document(book) if is_one_tank(book) else None


def _words(batch: Batch, plan: Plan) -> Iterator[str]:
    for path, column in batch.columns.items():
        entry = plan.vocabulary.entries.get(path)
        if entry and entry.spec and entry.spec.kind in ("choice", "text"):
            yield from map(word_of, np.unique(column[~np.isnan(column)]).tolist())


class _Reader:
    def __init__(self, run: Run) -> None:
        self.run, self.lot = run, Lot()
        self.batches: dict[Codes, list[Batch]] = defaultdict(list)
        self.in_vain: dict[Codes, Callable[[tuple[str, ...]], list[str]]] = {}

    def _load(self, document: Document) -> tuple[Plan, Loaded]:
        for setting in self.run.fleet.options.settings:
            apply_setting(document, setting)
        plan = self.run.plan(named := document.data.get("codes"), document)
        if plan.codes not in self.lot.named:
            chosen_rules(plan, self.run.options.only)
            self.lot.named[plan.codes] = named
            self.in_vain[plan.codes] = functools.cache(functools.partial(given_in_vain, plan))
        self.run.with_steering(document.data)["codes"] = list(plan.codes)
        loaded, problems = read_tank(document, plan.vocabulary)
        if problems:
            raise InputError(problems)
        return plan, loaded

    def read(self, path: Path) -> None:
        name = path.stem
        try:
            if (document := _open(self.run, path)) is None:
                self.lot.others.append(path)
                return
            name = str(document.data.get("tank") or name)
            plan, loaded = self._load(document)
        except InputError as error:
            self.lot.files.append(File(path, name, " ".join(map(str, error.problems))))
            return
        tank, in_vain = loaded.tank, self.in_vain[plan.codes](tuple(loaded.batch.columns))
        has_places = bool(tank.overrides or tank.stated or any(each.at for each in tank.waivers or ()))
        self.lot.files.append(
            File(path, name, "", document, plan.codes, " ".join(tank.unread or ()), in_vain, has_places)
        )
        self.batches[plan.codes].append(loaded.batch)
        self.lot.system = self.lot.system or replace(self.run.base, loaded=loaded).system


def read_lot(run: Run, paths: list[Path]) -> Lot:
    reader = _Reader(run)
    for path in paths:
        reader.read(path)
    lot = reader.lot
    for codes, batches in reader.batches.items():
        lot.batches[codes] = joined(batches)
        lot.words.update(_words(lot.batches[codes], run.plan(lot.named[codes])))
    return lot


def read_apart(source: Path, options: Options, defaults: TankSource | None, paths: list[Path]) -> Lot:
    """`read_lot` in another process, to which a `Run` cannot be sent."""
    return read_lot(Run(source, options, defaults, Hooks()), paths)
