"""The public Python interface. Nothing here prints or exits; bad input raises `InputError`."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from .audit.compare import Difference, against_options, compare_audits
from .audit.job import Options, job_of, plan_for, prepare
from .audit.record import Frozen, Record
from .audit.run import run_audit
from .errors import InputError, Problem
from .language.plan import Plan
from .language.sources import UnknownCodeError, load_plan
from .model.load import REGISTERS, TankSource

if TYPE_CHECKING:
    from .register.compare import FleetDifference
    from .register.fleet import Fleet

FilePath = str | os.PathLike[str]
Names = str | Iterable[str] | None
Paths = FilePath | Iterable[FilePath] | None


class FleetRow(Frozen):
    tank: str | None
    verdict: Literal["pass", "fail", "incomplete", "error"]
    governing: str | None
    utilization: float | None
    message: str
    utilizations: dict[str, float]
    """For each check that has one, at its worst place."""


class FleetRecord(Frozen):
    codes: tuple[str, ...]
    only: tuple[str, ...]
    rows: tuple[FleetRow, ...]
    warnings: tuple[str, ...]
    problems: tuple[str, ...]
    """Faults that belong to no tank, such as a second sheet of tanks."""


def _options(codes: Names, rules: Paths, only: Names) -> Options:
    def names(given: Names) -> tuple[str, ...]:
        return (given,) if isinstance(given, str) else tuple(given or ())

    return Options(names(codes), (rules,) if isinstance(rules, str | os.PathLike) else tuple(rules or ()), names(only))


def check(path_or_mapping: TankSource, codes: Names = None, rules: Paths = None, only: Names = None) -> Record:
    """Audits one tank, from a file or from a mapping with a tank file's keys."""
    return run_audit(prepare(path_or_mapping, _options(codes, rules, only))).record


def fleet_record(audited: "Fleet") -> FleetRecord:
    rows = (
        FleetRow.model_validate(
            row
            | {
                "message": row["message"] or "",
                "utilizations": {name: row[name] for name in audited.checks if row[name] is not None},
            }
        )
        for row in audited.table.iter_rows(named=True)
    )
    return FleetRecord(
        codes=tuple(audited.codes),
        only=tuple(audited.options.only),
        rows=tuple(rows),
        warnings=tuple(audited.warnings),
        problems=tuple(map(str, audited.problems)),
    )


def fleet(
    register: FilePath, codes: Names = None, rules: Paths = None, only: Names = None, defaults: TankSource | None = None
) -> FleetRecord:
    """Audits a CSV or Excel register, or a folder of tank files. A bad row has the verdict "error"."""
    from .register.fleet import audit_fleet

    return fleet_record(audit_fleet(Path(register), _options(codes, rules, only), defaults))


def is_register(source: TankSource) -> bool:
    return not isinstance(source, Mapping) and (Path(source).is_dir() or Path(source).suffix.lower() in REGISTERS)


def compare_with(
    source: TankSource,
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

    if is_register(source) and not isinstance(source, Mapping):
        from .register.compare import compare_fleets
        from .register.fleet import Hooks, audit_fleet

        before = audit_fleet(Path(source), options, defaults, Hooks(progress))
        return compare_fleets(before, audit_fleet(Path(source), options, defaults, Hooks(progress, editions=editions)))
    if defaults is not None:
        raise InputError("Defaults are for a register or a folder, not for one tank.")
    job = prepare(source, options)
    document, changed = job.loaded.document, editions(job.plan)
    return compare_audits(run_audit(job), run_audit(job_of(document, plan_for(document, changed), changed)))


def compare(
    source: TankSource,
    against: str | Iterable[str],
    codes: Names = None,
    rules: Paths = None,
    only: Names = None,
    defaults: TankSource | None = None,
) -> "Difference | FleetDifference":
    """What changes under the editions `against`, for one tank or for a register."""
    return compare_with(source, list(_options(against, None, None).codes), _options(codes, rules, only), defaults)
