"""A tank, the rules to audit it by, and what its file and the options ask of the audit."""

import datetime
import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..errors import InputError, Problem
from ..evaluation import chosen_rules, find_conflicts, plans_by_form
from ..language import Folders, UnknownCodeError, load_plan
from ..model import SPREADSHEETS, Batch, Loaded, Measure, TankSource, conflict_problems, flatten, open_tank, read_tank
from ..plan import Plan, Rule
from ..reading import Document
from ..unit_systems import System, system_of
from ..units import unit
from .adjustments import Adjustments, GivenValue
from .wording import unread_inputs_warnings


@dataclass(frozen=True)
class Options:
    """What a caller asks of an audit, beyond what the tank file says. Each field is one option of the commands."""

    codes: Sequence[str] = ()
    """If there are any, they take the place of the file's own."""
    rules: Folders = ()
    only: Sequence[str] = ()
    """Patterns of rule ids. If there are any, the audit is partial."""
    settings: Sequence[str] = ()
    """Each is PATH=VALUE, as for `--set`."""
    units: System | None = None
    map: Path | None = None
    ignore: Sequence[str] = ()
    as_of: datetime.date | None = None


@dataclass(frozen=True)
class Job:
    """One valid tank with its rules, ready to be evaluated. Nothing in it has been computed yet.

    `batch` is the tank as a batch of one, with its overrides, waivers, readings and exclusions, which `loaded.batch`
    lacks. Each rule of `plan` has only the form, customary or SI, that this tank takes.
    """

    plan: Plan
    loaded: Loaded
    batch: Batch
    rules: list[Rule]
    """The rules that are reported, and judged if they are checks."""
    options: Options
    overrides: tuple[GivenValue, ...]
    stated: tuple[GivenValue, ...]
    notices: tuple[str, ...]
    """The warnings from reading the file and loading the packs."""
    unread_inputs: tuple[str, ...]
    """The inputs that are given and that these editions cannot read. A partial audit lists none."""

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*self.notices, *unread_inputs_warnings(self.unread_inputs))

    @property
    def system(self) -> System:
        """The units to display: the option's, else those of the diameter or of the first length that is given."""
        if self.options.units:
            return self.options.units
        length = unit("m").dimension
        for _, _, value in flatten(self.loaded.tank):
            if isinstance(value, Measure) and value.unit.dimension == length:
                return system_of(value.unit)
        return "us"


def plan_for(document: Document, options: Options) -> Plan:
    """The plan for the options' editions, or else the file's own. Codes written as one text become a list."""
    written = document.data.get("codes")
    if isinstance(written, str):
        written = written.replace(",", " ").split()
        document.data["codes"] = written
    if written == [] and not options.codes:
        raise InputError(document.problem(("codes",), "is empty. Name an edition, or leave it out for the defaults."))
    # Anything but a list is refused later, when the tank is validated.
    files_codes = [str(code) for code in written] if isinstance(written, list) else []
    try:
        return load_plan(options.codes or files_codes, options.rules)
    except UnknownCodeError as error:
        problem = Problem(str(error), "--code") if options.codes else document.problem(("codes",), str(error))
        raise InputError(problem) from None


def _unread_inputs(plan: Plan, paths: Iterable[str]) -> list[str]:
    entries = [plan.vocabulary.entries.get(path) for path in paths]
    return plan.unread(entry.path for entry in entries if entry and entry.spec and not entry.is_descriptive)


def given_in_vain(plan: Plan, paths: Iterable[str]) -> list[str]:
    """The warning, if one is due, of the inputs among these that the editions cannot read."""
    return unread_inputs_warnings(_unread_inputs(plan, paths))


def _pack_notices(plan: Plan) -> list[str]:
    notices = [f"The pack {code} is loaded but not applied. Add it to the codes." for code in plan.unused_packs]
    return notices + [str(doubt) for doubt in plan.doubts]


def job_of(document: Document, plan: Plan, options: Options, partial: bool = False) -> Job:
    """Validates a tank against a plan, and raises all its faults together.

    `partial` is for a register's defaults, whose lists the rows will complete.
    """
    loaded, problems = read_tank(document, plan.vocabulary)
    plan, _ = next(plans_by_form(plan, loaded.batch))
    problems += conflict_problems(loaded, find_conflicts(plan, loaded.batch), plan.vocabulary)
    adjustments = Adjustments(plan, loaded, places_known=not problems and not partial)
    overrides = adjustments.overrides()
    stated = adjustments.stated()
    this_tank = np.ones((1, 1), bool)
    batch = replace(
        loaded.batch,
        pins=tuple(override.pin() for override in overrides),
        other_readings=dict.fromkeys(adjustments.other_readings(), this_tank),
        waivers=dict.fromkeys(adjustments.waivers(), this_tank),
        excluded=dict.fromkeys(adjustments.excluded(), this_tank),
        unread=np.full((1, 1), bool(loaded.tank.unread)),
        partial=bool(options.only),
    )
    problems += adjustments.problems
    if problems:
        raise InputError(problems)
    given_paths = [path for path in plan.vocabulary.entries if path in batch.columns]
    return Job(
        plan=plan,
        loaded=loaded,
        batch=batch,
        rules=chosen_rules(plan, options.only),
        options=options,
        overrides=overrides,
        stated=stated,
        notices=(*document.warnings, *adjustments.warnings, *_pack_notices(plan)),
        unread_inputs=() if options.only else tuple(_unread_inputs(plan, given_paths)),
    )


def plans_for(options: Options) -> Callable[[str | None], Plan]:
    """The plan for the editions that a spreadsheet's cell names, or for none."""
    return functools.cache(lambda codes: plan_for(Document({"codes": codes}), options))


def is_spreadsheet(source: TankSource) -> bool:
    return not isinstance(source, Mapping) and Path(source).suffix.lower() in SPREADSHEETS


def prepare(source: TankSource, options: Options) -> Job:
    """The job for a tank file, a mapping with a tank file's keys, or the workbook of one tank."""
    if is_spreadsheet(source) and not isinstance(source, Mapping):
        # Polars is slow to import, and a tank file has no need of it.
        from ..sheets import open_book, tank_document

        book = open_book(Path(source), plans_for(options), options.map, options.ignore)
        document = tank_document(book, options.settings)
    else:
        document = open_tank(source, options.settings)
    return job_of(document, plan_for(document, options), options)
