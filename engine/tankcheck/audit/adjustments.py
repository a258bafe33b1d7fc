"""The parts of a tank file that steer its audit: overrides, stated values, readings, exclusions and waivers."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from ..errors import Problem, quoted, suggestion
from ..evaluation.arrays import element
from ..evaluation.evaluator import Evaluation
from ..model.batch import Pin
from ..model.fields import Spec
from ..model.load import Loaded
from ..model.measures import Measure
from ..model.vocabulary import TANK
from ..plan import Plan, Rule
from ..reading.document import Location


class GivenValue(NamedTuple):
    """A value that the tank file gives for one of the rules' results."""

    rule: Rule
    at: str | None
    value: float
    reason: str = ""

    def pin(self) -> Pin:
        return Pin(self.rule.id, self.at, np.full((1, 1), self.value))


class Adjustments:
    """Reads those parts against the plan, and adds their faults to `problems`."""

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

    def given(self, location: Location, key: str, text: str, reason: str = "") -> list[GivenValue]:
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
        return (
            [GivenValue(rule, at or None, measure.value, reason)]
            if self.place_exists(location, rule, at or None)
            else []
        )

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
