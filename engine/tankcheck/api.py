"""The public Python interface. Nothing here prints or exits; bad input raises `InputError`."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from .audit.compare import Difference, against_options, compare_audits
from .audit.job import Options, is_spreadsheet, job_of, plan_for, plans_for, prepare
from .audit.record import Record
from .audit.run import run_audit
from .errors import InputError, Problem
from .language.load import load_plan
from .language.sources import UnknownCodeError
from .model.load import SPREADSHEETS, WORKBOOKS, TankSource
from .plan import Plan

if TYPE_CHECKING:
    from .fleets.compare import FleetDifference
    from .fleets.record import FleetRecord

FilePath = str | os.PathLike[str]
Names = str | Iterable[str] | None
Paths = FilePath | Iterable[FilePath] | None


def _names(given: Names) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given or ())


def _options(codes: Names, rules: Paths, only: Names, map_file: FilePath | None, ignore: Names) -> Options:
    folders = (rules,) if isinstance(rules, str | os.PathLike) else tuple(rules or ())
    own_map = None if map_file is None else Path(map_file)
    return Options(_names(codes), folders, _names(only), map=own_map, ignore=_names(ignore))


def check(
    path_or_mapping: TankSource,
    codes: Names = None,
    rules: Paths = None,
    only: Names = None,
    *,
    map: FilePath | None = None,
    ignore: Names = None,
) -> Record:
    """Audits one tank, from a tank file, a workbook, or a mapping with a tank file's keys."""
    return run_audit(prepare(path_or_mapping, _options(codes, rules, only, map, ignore))).record


def fleet(
    register: FilePath,
    codes: Names = None,
    rules: Paths = None,
    only: Names = None,
    defaults: TankSource | None = None,
    *,
    map: FilePath | None = None,
    ignore: Names = None,
) -> "FleetRecord":
    """Audits a register, or a folder of tank files and workbooks. A bad row has the verdict "error"."""
    from .fleets.audit import audit_fleet
    from .fleets.record import fleet_record

    return fleet_record(audit_fleet(Path(register), _options(codes, rules, only, map, ignore), defaults))


def is_register(source: TankSource, options: Options, defaults: TankSource | None) -> bool:
    """A folder, or a spreadsheet that is not one tank's workbook. With defaults, that too is a register of one."""
    if isinstance(source, Mapping):
        return False
    path = Path(source)
    if path.is_dir() or path.suffix.lower() not in WORKBOOKS or defaults is not None:
        return path.is_dir() or path.suffix.lower() in (*SPREADSHEETS, ".txt")
    from .sheets.meaning.book import open_book
    from .sheets.tanks.one_tank import is_one_tank

    return not is_one_tank(open_book(path, plans_for(options), options.map, options.ignore))


def compare_with(
    source: TankSource,
    many: bool,
    against: list[str],
    options: Options,
    defaults: TankSource | None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> "Difference | FleetDifference":
    try:
        other = load_plan(against, options.rules)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), "--against")) from None

    def editions(plan: Plan) -> Options:
        return against_options(plan, options, against, other)

    if many and not isinstance(source, Mapping):
        from .fleets.audit import audit_fleet
        from .fleets.compare import compare_fleets
        from .fleets.run import Hooks

        first = Hooks(lambda done, total: progress(done, 2 * total))
        second = Hooks(lambda done, total: progress(total + done, 2 * total), editions=editions)
        return compare_fleets(*(audit_fleet(Path(source), options, defaults, hooks) for hooks in (first, second)))
    if defaults is not None:
        raise InputError("Defaults are for a register or a folder, not for one tank.")
    job = prepare(source, options)
    document, changed = job.loaded.document, editions(job.plan)
    if is_spreadsheet(source):
        document = prepare(source, changed).loaded.document  # other editions may read other cells
    return compare_audits(run_audit(job), run_audit(job_of(document, plan_for(document, changed), changed)))


def compare(
    source: TankSource,
    against: str | Iterable[str],
    codes: Names = None,
    rules: Paths = None,
    only: Names = None,
    defaults: TankSource | None = None,
    *,
    map: FilePath | None = None,
    ignore: Names = None,
) -> "Difference | FleetDifference":
    """What changes under the editions `against`, for one tank or for a register."""
    options = _options(codes, rules, only, map, ignore)
    return compare_with(source, is_register(source, options, defaults), list(_names(against)), options, defaults)
