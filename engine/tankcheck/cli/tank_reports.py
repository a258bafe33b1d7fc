"""Each tank's own report, written on every core. A report from an earlier run never outlives its row's error."""

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import polars as pl

from ..audit import Findings, Options, job_of, plan_for, run_audit
from ..errors import InputError, Problem
from ..fleets import Fleet, processes
from ..output import despite_brief_lock, file_stems, write
from ..reading import Document
from ..report import ReportDetail, Templates, View
from .report_marks import is_own_report, marked_report, source_marker

_REPORTS_WORTH_A_PROCESS = 6
_REPORTS_AT_ONCE = 200
"""Bounds how many tanks' documents are in memory."""
_RECENT_PROBLEMS = 20
"""A fault in a template is met by every tank. It is not listed again while it is among this many."""
_NOT_OUR_REPORT = (
    "is not a report as tankcheck wrote it, so it is left as it is, and this tank has no new report. "
    "Move the file, or give another folder to --reports."
)


@dataclass(frozen=True)
class _ReportRequest:
    """All that another process needs to write one tank's report."""

    document: Document
    folder: Path
    """That of the tank's file, or of its register."""
    path: Path
    marker: str
    options: Options
    template: Path | None
    detail: ReportDetail


def write_reports(
    fleet: Fleet,
    folder: Path,
    template: Path | None,
    detail: ReportDetail,
    reserved: Iterable[Path],
    progress: Callable[[int, int], None],
) -> None:
    """Sets the fleet's `report` column. A report that cannot be written is a problem, and the rest go on.

    No report takes the name of a `reserved` file, such as the register or the fleet's own page.
    """
    _templates.cache_clear()
    reserved_stems = [path.stem for path in reserved if path.parent.resolve() == folder.resolve()]
    paths = [folder / f"{stem}.html" for stem in file_stems(fleet.table["tank"], reserved_stems)]
    written_rows = _write_all(fleet, paths, template, detail, progress)

    failed_rows = [row for row in range(len(paths)) if row not in written_rows]
    for row in failed_rows:
        _remove_if_own(fleet, paths[row])
    stems_in_use = [*(path.stem for path in paths), *reserved_stems]
    _remove_reports_under_old_names(fleet, failed_rows, folder, stems_in_use)

    links = [str(path) if row in written_rows else None for row, path in enumerate(paths)]
    fleet.table = fleet.table.with_columns(report=pl.Series(links, dtype=pl.String))


def _write_all(
    fleet: Fleet, paths: list[Path], template: Path | None, detail: ReportDetail, progress: Callable[[int, int], None]
) -> set[int]:
    """Tries each row that is not in error, and gives those whose report was written."""
    files = fleet.table["file"].to_list()
    options = replace(fleet.options, settings=(), codes=())  # each tank's document already has these
    document_makers = {row: make for row, make in enumerate(fleet.documents) if make}
    rows = list(document_makers)

    def request_for(row: int) -> _ReportRequest:
        return _ReportRequest(
            document=document_makers[row](),
            folder=fleet.source if files[row] else fleet.source.parent,
            path=paths[row],
            marker=source_marker(files[row]),
            options=options,
            template=template,
            detail=detail,
        )

    progress(0, len(rows))
    for codes in fleet.plans:  # compiled once here if need be, and not by every worker at once
        plan_for(Document({"codes": list(codes)}), options)
    written_rows = set()
    done = 0
    with processes(len(rows) // _REPORTS_WORTH_A_PROCESS) as parallel_map:
        for start in range(0, len(rows), _REPORTS_AT_ONCE):
            chunk = rows[start : start + _REPORTS_AT_ONCE]
            requests = [request_for(row) for row in chunk]
            for row, problems in zip(chunk, parallel_map(_write_one, requests), strict=True):
                recent = fleet.problems[-_RECENT_PROBLEMS:]
                fleet.problems += [problem for problem in problems if problem not in recent]
                if not problems:
                    written_rows.add(row)
                done += 1
                progress(done, len(rows))
    return written_rows


def _write_one(request: _ReportRequest) -> tuple[Problem, ...]:
    """Gives what kept the report from being written, if anything did."""
    try:
        if request.path.is_file() and not is_own_report(request.path):
            return (Problem(_NOT_OUR_REPORT, str(request.path)),)
        plan = plan_for(request.document, request.options)
        audit = run_audit(job_of(request.document, plan, request.options))
        page = _templates(request.template).html(View(Findings.with_cures(audit, request.folder), request.detail))
        write(request.path, marked_report(page, request.path, request.marker))
    except InputError as error:
        return error.problems
    return ()


@functools.cache
def _templates(folder: Path | None) -> Templates:
    return Templates(folder)


def _remove_reports_under_old_names(fleet: Fleet, failed_rows: list[int], folder: Path, in_use: list[str]) -> None:
    """A row in error may have lost the name that its earlier report has, so that report is found by its marker."""
    markers = set()
    for row in failed_rows:
        file = fleet.table["file"][row]
        if file or fleet.table["tank"][row] is None:
            markers.add(source_marker(file))
    if not markers:
        return
    # Windows takes T-1.html and t-1.html for one file.
    folded_stems = {stem.casefold() for stem in in_use}
    for path in sorted(folder.glob("*.html")):
        if path.stem.casefold() not in folded_stems:
            _remove_if_own(fleet, path, markers)


def _remove_if_own(fleet: Fleet, path: Path, markers: set[str] | None = None) -> None:
    try:
        if path.is_file() and is_own_report(path, markers):
            despite_brief_lock(path.unlink)
    except InputError as error:
        fleet.problems += error.problems
    except OSError as error:
        fleet.problems.append(Problem(f"is out of date, but cannot be removed: {error.strerror}.", str(path)))
