"""The parts of a tank file that adjust its audit: overrides, stated values, readings, exclusions and waivers."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from ..errors import Problem, quoted, suggestion
from ..evaluation import Evaluation, element
from ..model import TANK, Loaded, Measure, Pin, Spec
from ..plan import Plan, Rule
from ..reading import Location


class GivenValue(NamedTuple):
    """A value that the tank file gives for one of the rules' results: an override, or a designer's stated value."""

    rule: Rule
    at: str | None
    value: float
    """In base units."""
    reason: str = ""

    def pin(self) -> Pin:
        return Pin(self.rule.id, self.at, np.full((1, 1), self.value))


class Adjustments:
    """Reads those parts against the plan. Each method gives the sound entries, and notes what is wrong with the rest.

    Without `places_known`, the tank's lists are faulty or incomplete, so a place in one is taken on trust.
    """

    def __init__(self, plan: Plan, loaded: Loaded, *, places_known: bool) -> None:
        self._plan = plan
        self._loaded = loaded
        self._places_known = places_known
        self.problems: list[Problem] = []
        self.warnings: list[str] = []

    def overrides(self) -> tuple[GivenValue, ...]:
        values = []
        for key, override in (self._loaded.tank.overrides or {}).items():
            given = self._given_value(("overrides", key), key, override.value)
            if given is not None:
                values.append(given._replace(reason=override.reason))
        return tuple(values)

    def stated(self) -> tuple[GivenValue, ...]:
        values = []
        for key, text in (self._loaded.tank.stated or {}).items():
            given = self._given_value(("stated", key), key, text)
            if given is not None:
                values.append(given)
        return tuple(values)

    def other_readings(self) -> list[str]:
        """The interpretations of which the tank takes the reading that the pack does not."""
        names = []
        for name, answer in (self._loaded.tank.interpretations or {}).items():
            location = ("interpretations", name)
            if not self._check_id(location, name, self._plan.interpretations, "a known interpretation"):
                continue
            interpretation = self._plan.interpretations[name]
            if answer == interpretation.answer:
                continue
            if name in self._plan.switches:
                names.append(name)
            elif interpretation.status == "answered":
                self._refuse(location, "cannot be changed: it has an official reply.")
            else:
                self._refuse(location, "cannot be changed: the rules offer no other reading.")
        return names

    def waivers(self) -> list[tuple[str, str | None]]:
        """Each waived check with its place, or with None for every place."""
        checks = [rule.id for rule in self._plan.rules.values() if rule.check]
        waived = []
        for index, waiver in enumerate(self._loaded.tank.waivers or ()):
            if not self._check_id(("waivers", index, "rule"), waiver.rule, checks, "a check"):
                continue
            rule = self._plan.rules[waiver.rule]
            if waiver.at is None or self._check_place(("waivers", index, "at"), rule, waiver.at):
                waived.append((waiver.rule, waiver.at))
        return waived

    def excluded(self) -> list[str]:
        subjects = [subject.name for subject in self._plan.subjects]
        names: list[str] = []
        for index, exclusion in enumerate(self._loaded.tank.excluded or ()):
            name = exclusion.subject.strip().lower()
            location = ("excluded", index, "subject")
            if not subjects:
                self.warnings.append(f"excluded: these editions have no subjects, so {name} has no effect.")
            elif name not in subjects:
                self._refuse(location, f"{quoted(name)} is not a subject. Choose from: {', '.join(subjects)}.")
            elif name in names:
                self._refuse(location, f"{quoted(name)} is excluded twice. Give it one reason.")
            names.append(name)
        return names

    def _refuse(self, location: Location, cause: str) -> None:
        self.problems.append(self._loaded.document.problem(location, cause))

    def _check_id(self, location: Location, name: str, valid_ids: Collection[str], what: str) -> bool:
        """Whether an id is valid. One from a pack that was not chosen earns only a warning."""
        if name in self._plan.elsewhere:
            self.warnings.append(f"{location[0]}: {name} is not among the rules of this audit, so it has no effect.")
        elif name not in valid_ids:
            self._refuse(location, f"{quoted(name)} is not {what}.{suggestion(name, valid_ids)}")
        return name in valid_ids

    def _places_of(self, rule: Rule) -> list[str | None]:
        evaluation = Evaluation(self._plan, self._loaded.batch)
        if rule.scope in self._plan.nodes:
            evaluation.run([rule.scope])
        scope = evaluation.scope(rule.scope)
        slots = [slot for slot in range(scope.slots) if element(scope.state, slot, 0) != evaluation.gaps.no_item]
        return [scope.label(slot, 0) for slot in slots]

    def _check_place(self, location: Location, rule: Rule, at: str | None) -> bool:
        """Whether a rule has a result at this place of the tank."""
        if rule.scope != TANK and not self._places_known:
            return True
        places = self._places_of(rule)
        if at in places:
            return True
        named_places = [place for place in places if place]
        if named_places:
            advice = f"Its places are: {'; '.join(named_places)}. Write '{rule.id} at PLACE'."
        else:
            advice = "It has one value, with no place."
        self._refuse(location, f"{rule.id} has no result at {quoted(at) if at else 'the whole tank'}. {advice}")
        return False

    def _given_value(self, location: Location, key: str, text: str) -> GivenValue | None:
        """`key` is a rule's id, or "ID at PLACE"."""
        name, _, place = key.partition(" at ")
        name = name.strip()
        at = place.strip() or None
        numbers = [rule.id for rule in self._plan.rules.values() if rule.type == "number"]
        if not self._check_id(location, name, numbers, "a computed number"):
            return None
        rule = self._plan.rules[name]
        try:
            measure = Spec(rule.title, rule.unit.text).read(text, self._loaded.context)
        except ValueError as error:
            self._refuse(location, str(error))
            return None
        assert isinstance(measure, Measure)
        return GivenValue(rule, at, measure.value) if self._check_place(location, rule, at) else None
