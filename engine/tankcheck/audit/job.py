"""A tank, the rules to audit it by, and what its file and the options ask of the audit."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..errors import InputError, Problem
from ..evaluation.conflicts import conflicts
from ..evaluation.forms import plans_by_form
from ..evaluation.selection import chosen_rules
from ..language.load import load_plan
from ..language.sources import Folders, UnknownCodeError
from ..model.batch import Batch
from ..model.flattening import flatten
from ..model.load import SPREADSHEETS, Loaded, TankSource, conflict_problems, open_tank, read_tank
from ..model.measures import Measure
from ..plan import Plan, Rule
from ..reading.document import Document
from ..unit_systems import System, system_of
from ..units import unit
from .adjustments import Adjustments, GivenValue
from .wording import unread_inputs_warnings


@dataclass(frozen=True)
class Options:
    codes: Sequence[str] = ()
    rules: Folders = ()
    only: Sequence[str] = ()
    settings: Sequence[str] = ()
    units: System | None = None
    map: Path | None = None
    ignore: Sequence[str] = ()


@dataclass(frozen=True)
class Job:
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
        units = (value.unit for _, _, value in flatten(self.loaded.tank) if isinstance(value, Measure))
        return self.options.units or next(
            (system_of(own) for own in units if own.dimension == unit("m").dimension), "us"
        )


def plan_for(document: Document, options: Options) -> Plan:
    """The plan for the options' editions, or else the file's own."""
    written = document.data.get("codes")
    if isinstance(written, str):
        written = document.data["codes"] = written.replace(",", " ").split()
    if written == [] and not options.codes:
        raise InputError(document.problem(("codes",), "is empty. Name an edition, or leave it out for the defaults."))
    try:
        return load_plan(
            options.codes or [str(code) for code in written or () if isinstance(written, list)], options.rules
        )
    except UnknownCodeError as error:
        problem = Problem(str(error), "--code") if options.codes else document.problem(("codes",), str(error))
        raise InputError(problem) from None


def _unread_inputs(plan: Plan, paths: Iterable[str]) -> list[str]:
    entries = [plan.vocabulary.entries.get(path) for path in paths]
    return plan.unread(entry.path for entry in entries if entry and entry.spec and not entry.is_descriptive)


def given_in_vain(plan: Plan, paths: Iterable[str]) -> list[str]:
    """The warning, if one is due, of the inputs among these that the editions cannot read."""
    return unread_inputs_warnings(_unread_inputs(plan, paths))


def job_of(document: Document, plan: Plan, options: Options, partial: bool = False) -> Job:
    """`partial` is for a register's defaults, whose lists the rows will complete."""
    loaded, problems = read_tank(document, plan.vocabulary)
    plan, _ = next(plans_by_form(plan, loaded.batch))
    problems += conflict_problems(loaded, conflicts(plan, loaded.batch), plan.vocabulary)
    tank, steering = loaded.tank, Adjustments(plan, loaded, problems, places_known=not (problems or partial))
    overrides = tuple(
        given
        for key, override in (tank.overrides or {}).items()
        for given in steering.given(("overrides", key), key, override.value, override.reason)
    )
    stated = tuple(
        given for key, text in (tank.stated or {}).items() for given in steering.given(("stated", key), key, text)
    )
    always = np.ones((1, 1), bool)
    batch = replace(
        loaded.batch,
        pins=tuple(each.pin() for each in overrides),
        other_readings=dict.fromkeys(steering.other_readings(), always),
        waivers=dict.fromkeys(steering.waivers(), always),
        excluded=dict.fromkeys(steering.excluded(), always),
        unread=np.full((1, 1), bool(tank.unread)),
        partial=bool(options.only),
    )
    if problems:
        raise InputError(problems)
    unused = [f"The pack {code} is loaded but not applied. Add it to the codes." for code in plan.unused_packs]
    unused += map(str, plan.doubts)
    given_paths = [path for path in plan.vocabulary.entries if path in batch.columns]
    return Job(
        plan=plan,
        loaded=loaded,
        batch=batch,
        rules=chosen_rules(plan, options.only),
        options=options,
        overrides=overrides,
        stated=stated,
        notices=(*document.warnings, *steering.warnings, *unused),
        unread_inputs=() if options.only else tuple(_unread_inputs(plan, given_paths)),
    )


def plans_for(options: Options) -> Callable[[str | None], Plan]:
    """The plan for the editions that a spreadsheet's cell names, or for none."""
    return functools.cache(lambda codes: plan_for(Document({"codes": codes}), options))


def is_spreadsheet(source: TankSource) -> bool:
    return not isinstance(source, Mapping) and Path(source).suffix.lower() in SPREADSHEETS


def prepare(source: TankSource, options: Options) -> Job:
    if is_spreadsheet(source) and not isinstance(source, Mapping):
        # Polars is slow to import, and a tank file has no need of it.
        from ..sheets.meaning.book import open_book
        from ..sheets.tanks.one_tank import tank_document

        book = open_book(Path(source), plans_for(options), options.map, options.ignore)
        document = tank_document(book, options.settings)
    else:
        document = open_tank(source, options.settings)
    return job_of(document, plan_for(document, options), options)
