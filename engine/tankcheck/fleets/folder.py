"""Audits a folder of tank files and inspectors' workbooks, which become columns like a register's rows."""

import copy
import functools
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import polars as pl

from ..audit.job import Job, job_of
from ..errors import InputError
from ..evaluation.conflicts import consistent
from ..model.batch import Batch, code_of
from ..model.joining import joined
from ..model.load import WORKBOOKS
from ..plan import Plan
from ..reading.document import Document
from ..sheets.tanks.defaults import ANCHORS, filled
from ..sheets.tanks.tank_data import write_tank
from .files import TANK_FILES, File, Lot, read_apart, read_lot
from .results import held_back
from .run import Run, units_of
from .workers import processes

_FILES_AT_ONCE, _FILES_IN_A_LOT = 2000, 50
_WORTH_A_PROCESS, _WORKBOOK = 250, 25
"""As much reading as pays for starting a process, and as a workbook takes, both in tank files."""
_READING = 5
"""The steps of progress for reading a file, where judging it is one."""
_STEERING = ("interpretations", "waivers", "excluded")


def _whole(run: Run, file: File, plan: Plan, batch: Batch, index: int) -> Document:
    """A file's document with what the defaults add to it."""
    document = replace(file.document, data=copy.deepcopy(file.document.data))
    if run.has_defaults:
        write_tank(document.data, batch, index, plan.vocabulary, units_of(run.base))
    return document


class _Group:
    """The files that share their editions."""

    def __init__(self, run: Run, plan: Plan, files: list[File], own: Batch) -> None:
        self.run, self.plan, self.files = run, plan, files
        none = np.array([str(each.document.data.get(ANCHORS) or "").lower() == "none" for each in files])
        self.batch = filled(own, run.base.batch, plan, none)
        self.documents = [functools.partial(_whole, run, each, plan, self.batch, at) for at, each in enumerate(files)]
        self.errors: dict[int, str] = {}
        self._steered: dict[str, Job] = {}

    def _steering(self, file: File) -> Job:
        """Files that waive and exclude alike share the check of that."""
        data = file.document.data
        own = {key: data[key] for key in _STEERING if key in data}
        if (key := repr(own)) not in self._steered:
            document = replace(file.document, data=own | {"tank": "?"}, warnings=[])
            self._steered[key] = job_of(document, self.plan, self.run.options, partial=True)
        return self._steered[key]

    def _warnings(self, file: File, steering: Job) -> list[str]:
        return [*file.document.warnings, *steering.warnings, *(() if self.run.options.only else file.in_vain)]

    def judged(self) -> Iterator[tuple[list[int], pl.DataFrame]]:
        sound, plain, whole = consistent(self.plan, self.batch), list[tuple[int, Batch]](), list[tuple[int, Job]]()
        for at, file in enumerate(self.files):
            try:
                # Only a whole job can find a place by its name, or tell a conflict by its line.
                if not sound[at] or file.has_places:
                    whole.append((at, job := job_of(self.documents[at](), self.plan, self.run.options)))
                    warnings = list(job.warnings)
                else:
                    plain.append((at, (job := self._steering(file)).batch))
                    warnings = self._warnings(file, job)
            except InputError as error:
                self.errors[at] = " ".join(map(str, error.problems))
            else:
                self.run.fleet.warnings += [f"{file.path}: {line}" for line in warnings]
        if plain:
            own, steering = self.batch.take(np.array([at for at, _ in plain])), joined([each for _, each in plain])
            batch = replace(steering, columns=own.columns, counts=own.counts, names=own.names)
            yield [at for at, _ in plain], self.run.judged(self.plan, batch)
        if whole:
            batch = replace(joined([job.batch for _, job in whole]), unread=np.zeros((1, 1), bool))
            ids = pl.Series(
                [", ".join(each.rule.id for each in job.overrides) or None for _, job in whole], dtype=pl.String
            )
            noted = pl.concat_str("message", "Overridden: " + pl.lit(ids) + ".", separator=" ", ignore_nulls=True)
            frame = self.run.judged(self.plan, batch).with_columns(message=noted.replace("", None))
            yield [at for at, _ in whole], frame


def _audit(run: Run, lots: list[Lot]) -> pl.DataFrame:
    files = [file for lot in lots for file in lot.files]
    errors = {row: file.error for row, file in enumerate(files) if file.error}
    parts, documents = [], dict[int, Callable[[], Document]]()
    for codes, named in {codes: lot.named[codes] for lot in lots for codes in lot.batches}.items():
        rows = [row for row, file in enumerate(files) if file.codes == codes]
        batch = joined([lot.batches[codes] for lot in lots if codes in lot.batches])
        group = _Group(run, run.plan(named), [files[row] for row in rows], batch)
        for own, frame in group.judged():
            parts.append((np.array(rows)[own], frame))
            documents |= {rows[at]: group.documents[at] for at in own}
        errors |= {rows[at]: message for at, message in group.errors.items()}
    run.keep(documents, len(files))
    unread = pl.Series([file.unread or None for file in files], dtype=pl.String)
    return held_back(run.in_order(parts, errors), unread).with_columns(
        tank=pl.Series([file.name for file in files], dtype=pl.String),
        file=pl.Series([file.path.name for file in files], dtype=pl.String),
    )


def _taken(run: Run, lot: Lot) -> Lot:
    for word in lot.words:
        code_of(word)
    run.fleet.system = run.fleet.system or lot.system
    run.fleet.warnings += [f"{path} is not read: it is not the workbook of one tank." for path in lot.others]
    run.advance(_READING * len(lot.files) + (_READING + 1) * len(lot.others))
    return lot


def _paths(run: Run) -> list[Path]:
    others = {Path(each).resolve() for each in (run.defaults.name, run.options.map) if each}
    paths = []
    for path in sorted(run.fleet.source.iterdir(), key=lambda path: path.name.casefold()):
        # Excel keeps a file that starts with ~$ beside each workbook that is open.
        if path.name.startswith((".", "~$")) or (others and path.resolve() in others):
            continue
        if path.suffix.lower() in (*TANK_FILES, *WORKBOOKS) and not path.is_dir():
            paths.append(path)
        else:
            run.fleet.warnings.append(
                f"{path} is not read: only tank files ({', '.join(TANK_FILES)}) and workbooks are."
            )
    return paths


def audit_folder(run: Run) -> Iterator[pl.DataFrame]:
    paths = _paths(run)
    run.total = (_READING + 1) * len(paths)
    workbooks = sum(path.suffix.lower() in WORKBOOKS for path in paths)
    work = max(1, len(paths) + _WORKBOOK * workbooks)
    size = max(1, _FILES_IN_A_LOT * len(paths) // work)
    with processes(work // _WORTH_A_PROCESS if run.hooks.processes else 1, uses_polars=workbooks > 0) as spread:
        apart = functools.partial(read_apart, run.fleet.source, run.fleet.options, run.given_defaults)
        read = functools.partial(read_lot, run) if spread is map else apart
        for start in range(0, len(paths), _FILES_AT_ONCE):
            some = paths[start : start + _FILES_AT_ONCE]
            lots = spread(read, (some[at : at + size] for at in range(0, len(some), size)))
            yield _audit(run, [_taken(run, lot) for lot in lots])
