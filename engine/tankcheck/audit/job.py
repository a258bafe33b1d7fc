"""A tank, the rules to audit it by, and what its file asks of the audit: overrides, readings and waivers."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError, Problem, quoted, suggestion
from ..evaluation.arrays import element
from ..evaluation.conflicts import conflicts
from ..evaluation.evaluator import Evaluation
from ..evaluation.verdicts import chosen_rules
from ..language.load import load_plan
from ..language.sources import Folders, UnknownCodeError
from ..model.batch import Batch, Pin, flatten
from ..model.fields import Measure, Spec
from ..model.load import WORKBOOKS, Loaded, TankSource, conflict_problems, open_tank, read_tank
from ..model.vocabulary import TANK
from ..plan import Plan, Rule
from ..reading.document import Document, Location
from ..unit_systems import System, system_of
from ..units import unit


@dataclass(frozen=True)
class Options:
    codes: Sequence[str] = ()
    rules: Folders = ()
    only: Sequence[str] = ()
    settings: Sequence[str] = ()
    units: System | None = None
    map: Path | None = None
    ignore: Sequence[str] = ()


class Given(NamedTuple):
    """A value that the tank file gives for one of the rules' results."""

    rule: Rule
    at: str | None
    value: float
    reason: str = ""

    def pin(self) -> Pin:
        return Pin(self.rule.id, self.at, np.full((1, 1), self.value))


@dataclass(frozen=True)
class Job:
    plan: Plan
    loaded: Loaded
    batch: Batch
    rules: list[Rule]
    """The rules that are reported, and judged if they are checks."""
    options: Options
    overrides: tuple[Given, ...]
    stated: tuple[Given, ...]
    warnings: tuple[str, ...]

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


class _Steering:
    """Checks the parts of a tank file that name rules and interpretations."""

    def __init__(self, plan: Plan, loaded: Loaded, problems: list[Problem], places_known: bool) -> None:
        self.plan, self.loaded, self.problems, self.places_known = plan, loaded, problems, places_known
        self.warnings: list[str] = []

    def fault(self, location: Location, cause: str) -> None:
        self.problems.append(self.loaded.document.problem(location, cause))

    def known(self, location: Location, name: str, names: Iterable[str], what: str) -> bool:
        if name in self.plan.elsewhere:
            self.warnings.append(f"{location[0]}: {name} is not among the rules of this audit, so it has no effect.")
        elif name not in names:
            self.fault(location, f"{quoted(name)} is not {what}.{suggestion(name, names)}")
        return name in names

    def place_exists(self, location: Location, rule: Rule, at: str | None) -> bool:
        if rule.scope != TANK and not self.places_known:
            return True
        evaluation = Evaluation(self.plan, self.loaded.batch).run([rule.scope] if rule.scope in self.plan.nodes else [])
        scope = evaluation.scope(rule.scope)
        real = (slot for slot in range(scope.slots) if element(scope.state, slot, 0) != evaluation.gaps.no_item)
        labels = [scope.label(slot, 0) for slot in real]
        if at not in labels:
            places = "; ".join(filter(None, labels))
            how = (
                f"Its places are: {places}. Write '{rule.id} at PLACE'."
                if places
                else "It has one value, with no place."
            )
            self.fault(location, f"{rule.id} has no result at {quoted(at) if at else 'the whole tank'}. {how}")
        return at in labels

    def given(self, location: Location, key: str, text: str, reason: str = "") -> list[Given]:
        name, _, at = (part.strip() for part in key.partition(" at "))
        values = [rule.id for rule in self.plan.rules.values() if rule.type == "number"]
        if not self.known(location, name, values, "a computed number"):
            return []
        rule = self.plan.rules[name]
        try:
            measure = Spec(rule.title, rule.unit.text).read(text, self.loaded.context)
        except ValueError as error:
            self.fault(location, str(error))
            return []
        assert isinstance(measure, Measure)
        return [Given(rule, at or None, measure.value, reason)] if self.place_exists(location, rule, at or None) else []

    def other_readings(self) -> list[str]:
        names = []
        for name, answer in (self.loaded.tank.interpretations or {}).items():
            location = ("interpretations", name)
            if not self.known(location, name, self.plan.interpretations, "a known interpretation"):
                continue
            item = self.plan.interpretations[name]
            if answer != item.answer and name in self.plan.switches:
                names.append(name)
            elif answer != item.answer:
                why = "it has an official reply" if item.status == "answered" else "the rules offer no other reading"
                self.fault(location, f"cannot be changed: {why}.")
        return names

    def excluded(self) -> list[str]:
        known, names = [subject.name for subject in self.plan.subjects], list[str]()
        for index, exclusion in enumerate(self.loaded.tank.excluded or ()):
            name, location = exclusion.subject.strip().lower(), ("excluded", index, "subject")
            if not known:
                self.warnings.append(f"excluded: these editions have no subjects, so {name} has no effect.")
            elif name not in known:
                self.fault(location, f"{quoted(name)} is not a subject. Choose from: {', '.join(known)}.")
            elif name in names:
                self.fault(location, f"{quoted(name)} is excluded twice. Give it one reason.")
            names.append(name)
        return names

    def waivers(self) -> tuple[tuple[str, str | None], ...]:
        checks = [rule.id for rule in self.plan.rules.values() if rule.check]
        return tuple(
            (waiver.rule, waiver.at)
            for index, waiver in enumerate(self.loaded.tank.waivers or ())
            if self.known(("waivers", index, "rule"), waiver.rule, checks, "a check")
            and (
                waiver.at is None
                or self.place_exists(("waivers", index, "at"), self.plan.rules[waiver.rule], waiver.at)
            )
        )


def job_of(document: Document, plan: Plan, options: Options, partial: bool = False) -> Job:
    """`partial` is for a register's defaults, whose lists the rows will complete."""
    loaded, problems = read_tank(document, plan.vocabulary)
    problems += conflict_problems(loaded, conflicts(plan, loaded.batch), plan.vocabulary)
    tank, steering = loaded.tank, _Steering(plan, loaded, problems, places_known=not (problems or partial))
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
    paths = (
        path
        for path, entry in plan.vocabulary.entries.items()
        if path in batch.columns and entry.spec and not entry.describes
    )
    if not options.only and (unread := plan.unread(paths)):
        unused.append(f"Given, but not read by these editions: {', '.join(unread)}.")
    rules = chosen_rules(plan, options.only)
    return Job(
        plan, loaded, batch, rules, options, overrides, stated, (*document.warnings, *steering.warnings, *unused)
    )


def plans_for(options: Options) -> Callable[[str | None], Plan]:
    """The plan for the editions that a spreadsheet's cell names, or for none."""
    return functools.cache(lambda codes: plan_for(Document({"codes": codes}), options))


def is_spreadsheet(source: TankSource) -> bool:
    return not isinstance(source, Mapping) and Path(source).suffix.lower() in (".csv", ".tsv", *WORKBOOKS)


def prepare(source: TankSource, options: Options) -> Job:
    if is_spreadsheet(source) and not isinstance(source, Mapping):
        # Polars is slow to import, and a tank file has no need of it.
        from ..sheets.book import open_book
        from ..sheets.one_tank import tank_document

        book = open_book(Path(source), plans_for(options), options.map, options.ignore)
        document = tank_document(book, options.settings)
    else:
        document = open_tank(source, options.settings)
    return job_of(document, plan_for(document, options), options)
