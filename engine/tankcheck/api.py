"""The public Python interface. Nothing here prints or exits; bad input raises `InputError`."""

import datetime
import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from .audit import (
    Difference,
    Options,
    Record,
    against_options,
    compare_audits,
    is_spreadsheet,
    job_of,
    plan_for,
    plans_for,
    prepare,
    run_audit,
)
from .clock import read_as_of
from .errors import InputError, Problem
from .language import UnknownCodeError, load_plan
from .model import SPREADSHEETS, WORKBOOKS, TankSource
from .plan import Plan

if TYPE_CHECKING:
    from .fleets import FleetDifference, FleetRecord

FilePath = str | os.PathLike[str]
OneOrMore = str | Iterable[str] | None
Paths = FilePath | Iterable[FilePath] | None
Day = datetime.date | str | None


def _as_tuple(texts: OneOrMore) -> tuple[str, ...]:
    if isinstance(texts, str):
        return (texts,)
    return tuple(texts or ())


def _day(as_of: Day) -> datetime.date | None:
    if isinstance(as_of, datetime.datetime):
        return as_of.date()
    return read_as_of(as_of) if isinstance(as_of, str) else as_of


def _options(
    codes: OneOrMore, rules: Paths, only: OneOrMore, map_file: FilePath | None, ignore: OneOrMore, as_of: Day = None
) -> Options:
    return Options(
        codes=_as_tuple(codes),
        rules=(rules,) if isinstance(rules, str | os.PathLike) else tuple(rules or ()),
        only=_as_tuple(only),
        map=None if map_file is None else Path(map_file),
        ignore=_as_tuple(ignore),
        as_of=_day(as_of),
    )


def check(
    path_or_mapping: TankSource,
    codes: OneOrMore = None,
    rules: Paths = None,
    only: OneOrMore = None,
    *,
    map: FilePath | None = None,
    ignore: OneOrMore = None,
    as_of: Day = None,
) -> Record:
    """Audits one tank, from a tank file, a workbook, or a mapping with a tank file's keys.

    The other arguments are the command's --code, --rules, --only, --map, --ignore and --as-of. All but `map` and
    `as_of` take one value or several. A tank that fails raises nothing: read the record's `verdict`.
    """
    job = prepare(path_or_mapping, _options(codes, rules, only, map, ignore, as_of))
    return run_audit(job).record


def fleet(
    register: FilePath,
    codes: OneOrMore = None,
    rules: Paths = None,
    only: OneOrMore = None,
    defaults: TankSource | None = None,
    *,
    map: FilePath | None = None,
    ignore: OneOrMore = None,
    as_of: Day = None,
) -> "FleetRecord":
    """Audits a register, or a folder of tank files and workbooks. A bad row has the verdict "error".

    `defaults` is a tank file or a mapping that fills what the rows leave out. The rest is as for `check`.
    """
    from .fleets import audit_fleet, fleet_record

    options = _options(codes, rules, only, map, ignore, as_of)
    return fleet_record(audit_fleet(Path(register), options, defaults))


def compare(
    source: TankSource,
    against: str | Iterable[str],
    codes: OneOrMore = None,
    rules: Paths = None,
    only: OneOrMore = None,
    defaults: TankSource | None = None,
    *,
    map: FilePath | None = None,
    ignore: OneOrMore = None,
) -> "Difference | FleetDifference":
    """What changes under the editions `against`, for one tank or for a register."""
    options = _options(codes, rules, only, map, ignore)
    is_fleet = is_register(source, options, defaults)
    return compare_with(source, is_fleet, list(_as_tuple(against)), options, defaults)


def is_register(source: TankSource, options: Options, defaults: TankSource | None) -> bool:
    """A folder, or a spreadsheet that is not one tank's workbook. With defaults, that too is a register of one."""
    if isinstance(source, Mapping):
        return False
    path = Path(source)
    if path.is_dir():
        return True
    ending = path.suffix.lower()
    if ending in WORKBOOKS and defaults is None:
        from .sheets import is_one_tank, open_book

        return not is_one_tank(open_book(path, plans_for(options), options.map, options.ignore))
    return ending in (*SPREADSHEETS, ".txt")


def compare_with(
    source: TankSource,
    is_fleet: bool,
    against: list[str],
    options: Options,
    defaults: TankSource | None,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> "Difference | FleetDifference":
    """`compare` for the command line, which has more options, and asks `is_register` first to check its outputs."""
    try:
        other_plan = load_plan(against, options.rules)
    except UnknownCodeError as error:
        raise InputError(Problem(str(error), "--against")) from None

    def other_options(plan: Plan) -> Options:
        return against_options(plan, options, against, other_plan)

    if is_fleet and not isinstance(source, Mapping):
        return _compare_fleet(Path(source), options, other_options, defaults, progress)
    if defaults is not None:
        raise InputError("Defaults are for a register or a folder, not for one tank.")
    return _compare_tank(source, options, other_options)


def _compare_tank(source: TankSource, options: Options, other_options: Callable[[Plan], Options]) -> Difference:
    """`other_options` gives the options of the second audit, from the plan of the first."""
    job = prepare(source, options)
    options_after = other_options(job.plan)
    document = job.loaded.document
    if is_spreadsheet(source):
        document = prepare(source, options_after).loaded.document  # other editions may read other cells
    before = run_audit(job)
    after = run_audit(job_of(document, plan_for(document, options_after), options_after))
    return compare_audits(before, after)


def _compare_fleet(
    register: Path,
    options: Options,
    other_options: Callable[[Plan], Options],
    defaults: TankSource | None,
    progress: Callable[[int, int], None],
) -> "FleetDifference":
    from .fleets import Hooks, audit_fleet, compare_fleets

    def first_half(done: int, total: int) -> None:
        progress(done, 2 * total)

    def second_half(done: int, total: int) -> None:
        progress(total + done, 2 * total)

    before = audit_fleet(register, options, defaults, Hooks(first_half))
    after = audit_fleet(register, options, defaults, Hooks(second_half, editions=other_options))
    return compare_fleets(before, after)
