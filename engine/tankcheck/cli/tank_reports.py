"""Each tank's own report, written on every core. A report from an earlier run never outlives its row's error."""

import functools
import hashlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import polars as pl

from ..audit.findings import Findings
from ..audit.job import Options, job_of, plan_for
from ..audit.run import run_audit
from ..errors import InputError, Problem
from ..fleets.fleet import Fleet
from ..fleets.workers import processes
from ..output import file_stems, write
from ..reading.document import Document
from ..report.documents.render import Templates
from ..report.documents.view import View

_WORTH_A_PROCESS = 6
_AT_ONCE = 200


@dataclass(frozen=True)
class _Order:
    document: Document
    path: Path
    mark: str
    options: Options
    template: Path | None
    detail: Any


def _mark(file: str | None) -> str:
    """Ends each report, so that it can be found again when its file no longer yields the tank's name."""
    return f"<!-- tankcheck {hashlib.sha256(file.encode(errors='replace')).hexdigest()[:16] if file else 'fleet'} -->\n"


@functools.cache
def _templates(folder: Path | None) -> Templates:
    return Templates(folder)


def _write(order: _Order) -> tuple[Problem, ...]:
    try:
        audit = run_audit(job_of(order.document, plan_for(order.document, order.options), order.options))
        write(order.path, _templates(order.template).html(View(Findings.with_cures(audit), order.detail)) + order.mark)
    except InputError as error:
        return error.problems
    return ()


def _withdraw(fleet: Fleet, path: Path, signs: Iterable[str]) -> None:
    """Removes a file that has any of the signs, which tell it from a user's own."""
    try:
        content = path.read_bytes() if path.is_file() else b""
        if any(sign.encode() in content for sign in signs):
            path.unlink()
    except OSError as error:
        fleet.problems.append(Problem(f"is out of date, but cannot be removed: {error.strerror}.", str(path)))


def write_reports(
    fleet: Fleet,
    folder: Path,
    template: Path | None,
    detail: str,
    reserved: Iterable[Path],
    progress: Callable[[int, int], None],
) -> None:
    """Sets the fleet's `report` column. A report that cannot be written is a problem, and the rest go on."""
    _templates.cache_clear()
    taken = [path.stem for path in reserved if path.parent.resolve() == folder.resolve()]
    paths = [folder / f"{stem}.html" for stem in file_stems(fleet.table["tank"], taken)]
    files, options = fleet.table["file"].to_list(), replace(fleet.options, settings=(), codes=())
    sound = [(row, make) for row, make in enumerate(fleet.documents) if make]
    links: list[str | None] = [None] * len(paths)
    progress(0, len(sound))
    for codes in fleet.plans:  # compiled once here if need be, and not by every worker at once
        plan_for(Document({"codes": list(codes)}), options)
    with processes(len(sound) // _WORTH_A_PROCESS) as spread:
        for start in range(0, len(sound), _AT_ONCE):
            rows = sound[start : start + _AT_ONCE]
            orders = [_Order(make(), paths[row], _mark(files[row]), options, template, detail) for row, make in rows]
            for done, ((row, _), problems) in enumerate(zip(rows, spread(_write, orders), strict=True), start + 1):
                fleet.problems += [each for each in problems if each not in fleet.problems[-20:]]
                links[row] = None if problems else str(paths[row])
                progress(done, len(sound))
    failed = [row for row, link in enumerate(links) if link is None]
    for row in failed:
        _withdraw(fleet, paths[row], ["tankcheck"])
    if marks := {_mark(files[row]) for row in failed if files[row] or fleet.table["tank"][row] is None}:
        for path in sorted({*folder.glob("*.html")} - {*paths} - {folder / f"{stem}.html" for stem in taken}):
            _withdraw(fleet, path, marks)
    fleet.table = fleet.table.with_columns(report=pl.Series(links, dtype=pl.String))
