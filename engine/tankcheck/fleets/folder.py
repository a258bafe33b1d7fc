"""Audits a folder of tank files and inspectors' workbooks, which become columns like a register's rows."""

import copy
import functools
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from ..audit import Job, job_of
from ..errors import InputError
from ..evaluation import consistent
from ..model import WORKBOOKS, Batch, code_of, joined
from ..plan import Plan
from ..reading import Document
from ..sheets import ANCHORS, filled, write_tank
from .files import Codes, FolderFile, Lot, error_text, read_lot, read_lot_in_worker
from .listing import paths_to_read
from .results import held_back
from .run import DocumentMaker, PartResults, Run, units_of
from .workers import processes

_FILES_AT_ONCE = 2000
_FILES_IN_A_LOT = 50
_WORTH_A_PROCESS = 250
"""How many tank files take as long to read as starting a process does."""
_FILES_PER_WORKBOOK = 25
"""How many tank files take as long to read as one workbook does."""
_READING_STEPS = 5
"""The steps of progress for reading a file, where judging it is one."""
_ADJUSTMENT_KEYS = ("interpretations", "waivers", "excluded")


def _says_unanchored(file: FolderFile) -> bool:
    return str(file.document.data.get(ANCHORS) or "").lower() == "none"


class _EditionGroup:
    """The files that share their editions. An `index` is a position among them.

    Most are judged straight from the group's columns. A file that names a place, or whose inputs conflict, first
    becomes a job of its own, since only that can find a place by its name or tell a conflict by its line.
    """

    def __init__(self, run: Run, plan: Plan, files: list[FolderFile], from_files: Batch) -> None:
        self.run = run
        self.plan = plan
        self.files = files
        is_unanchored = np.array([_says_unanchored(file) for file in files])
        self.batch = filled(from_files, run.base.batch, plan, is_unanchored)
        self.errors: dict[int, str] = {}
        self._adjustment_jobs: dict[str, Job] = {}

    def document(self, index: int) -> Document:
        """A file's document with what the defaults add to it."""
        as_read = self.files[index].document
        document = replace(as_read, data=copy.deepcopy(as_read.data))
        if self.run.has_defaults:
            write_tank(document.data, self.batch, index, self.plan.vocabulary, units_of(self.run.base))
        return document

    def results(self) -> list[PartResults]:
        """Those of the files that can be judged, by index. The others go into `errors`."""
        is_consistent = consistent(self.plan, self.batch)
        adjustment_jobs: dict[int, Job] = {}
        whole_jobs: dict[int, Job] = {}
        for index, file in enumerate(self.files):
            try:
                if file.names_places or not is_consistent[index]:
                    whole_jobs[index] = job_of(self.document(index), self.plan, self.run.options)
                    warnings = list(whole_jobs[index].warnings)
                else:
                    adjustment_jobs[index] = self._adjustment_job(file)
                    warnings = self._warnings(file, adjustment_jobs[index])
            except InputError as error:
                self.errors[index] = error_text(error)
                continue
            self.run.fleet.warnings += [f"{file.path}: {warning}" for warning in warnings]
        parts = []
        if adjustment_jobs:
            parts.append(self._judge_columns(adjustment_jobs))
        if whole_jobs:
            parts.append(self._judge_jobs(whole_jobs))
        return parts

    def _adjustment_job(self, file: FolderFile) -> Job:
        """A job with a file's readings, waivers and exclusions, and no inputs. Files that have the same share it."""
        data = file.document.data
        adjustments = {key: data[key] for key in _ADJUSTMENT_KEYS if key in data}
        cache_key = repr(adjustments)
        if cache_key not in self._adjustment_jobs:
            document = replace(file.document, data=adjustments | {"tank": "?"}, warnings=[])
            self._adjustment_jobs[cache_key] = job_of(document, self.plan, self.run.options, partial=True)
        return self._adjustment_jobs[cache_key]

    def _warnings(self, file: FolderFile, adjustment_job: Job) -> list[str]:
        warnings = [*file.document.warnings, *adjustment_job.warnings]
        if not self.run.options.only:
            warnings += file.unread_input_warnings
        return warnings

    def _judge_columns(self, adjustment_jobs: dict[int, Job]) -> PartResults:
        indices = np.array(list(adjustment_jobs))
        inputs = self.batch.take(indices)
        adjustments = joined([job.batch for job in adjustment_jobs.values()])
        batch = replace(adjustments, columns=inputs.columns, counts=inputs.counts, names=inputs.names)
        return PartResults(indices, self.run.judge_batch(self.plan, batch))

    def _judge_jobs(self, jobs: dict[int, Job]) -> PartResults:
        # Unread cells hold back a pass later, for every file alike.
        batch = replace(joined([job.batch for job in jobs.values()]), unread=np.zeros((1, 1), bool))
        frame = self.run.judge_batch(self.plan, batch)
        notes = pl.Series([_override_note(job) for job in jobs.values()], dtype=pl.String)
        message = pl.concat_str("message", pl.lit(notes), separator=" ", ignore_nulls=True)
        return PartResults(np.array(list(jobs)), frame.with_columns(message=message.replace("", None)))


def _override_note(job: Job) -> str | None:
    if not job.overrides:
        return None
    return f"Overridden: {', '.join(override.rule.id for override in job.overrides)}."


def _audit_lots(run: Run, lots: list[Lot]) -> pl.DataFrame:
    """A row for each file, in order."""
    files: list[FolderFile] = []
    editions: dict[Codes, Any] = {}
    for lot in lots:
        files += lot.files
        editions |= {codes: lot.codes_as_typed[codes] for codes in lot.batches}
    errors = {row: file.error for row, file in enumerate(files) if file.error}
    parts = []
    documents: dict[int, DocumentMaker] = {}
    for codes, codes_as_typed in editions.items():
        rows = [row for row, file in enumerate(files) if file.codes == codes]
        batch = joined([lot.batches[codes] for lot in lots if codes in lot.batches])
        group = _EditionGroup(run, run.plan(codes_as_typed), [files[row] for row in rows], batch)
        for indices, frame in group.results():
            parts.append(PartResults(np.array(rows)[indices], frame))
            documents |= {rows[index]: functools.partial(group.document, index) for index in indices.tolist()}
        errors |= {rows[index]: message for index, message in group.errors.items()}
    run.keep_documents(documents, len(files))
    unread_cells = pl.Series([file.unread_cells or None for file in files], dtype=pl.String)
    return held_back(run.with_errors(parts, errors), unread_cells).with_columns(
        tank=pl.Series([file.name for file in files], dtype=pl.String),
        file=pl.Series([file.path.name for file in files], dtype=pl.String),
    )


def _receive(run: Run, lot: Lot) -> None:
    """Takes in what a lot says besides its tanks, since another process may have read it."""
    for word in lot.words:
        code_of(word)
    if not run.fleet.system:
        run.fleet.system = lot.system
    for path in lot.skipped:
        cause = "it is not the workbook of one tank" if path.suffix.lower() in WORKBOOKS else "it is a map, not a tank"
        run.fleet.warnings.append(f"{path} is not read: {cause}.")
    run.advance(_READING_STEPS * len(lot.files) + (_READING_STEPS + 1) * len(lot.skipped))


def _chunks(paths: list[Path], size: int) -> list[list[Path]]:
    return [paths[start : start + size] for start in range(0, len(paths), size)]


def audit_folder(run: Run) -> Iterator[pl.DataFrame]:
    yield from audit_files(run, paths_to_read(run))


def audit_files(run: Run, paths: list[Path]) -> Iterator[pl.DataFrame]:
    """The results, some thousands of files at a time."""
    run.steps_in_all = (_READING_STEPS + 1) * len(paths)
    workbook_count = sum(path.suffix.lower() in WORKBOOKS for path in paths)
    work_in_files = max(1, len(paths) + _FILES_PER_WORKBOOK * workbook_count)
    lot_size = max(1, _FILES_IN_A_LOT * len(paths) // work_in_files)
    process_count = work_in_files // _WORTH_A_PROCESS if run.hooks.processes else 1
    with processes(process_count, uses_polars=workbook_count > 0) as map_lots:
        if map_lots is map:
            read = functools.partial(read_lot, run)
        else:
            read = functools.partial(read_lot_in_worker, run.fleet.source, run.fleet.options, run.given_defaults)
        for chunk in _chunks(paths, _FILES_AT_ONCE):
            lots = []
            for lot in map_lots(read, _chunks(chunk, lot_size)):
                _receive(run, lot)
                lots.append(lot)
            yield _audit_lots(run, lots)
