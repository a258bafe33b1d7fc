"""Adds a new inspection to a tank, so that nothing old is forgotten and nothing old passes for new."""

import copy
import datetime
from dataclasses import dataclass, field
from typing import Any

from ...model import Vocabulary, location_of, put
from ...reading import Location
from ...units import unit
from ..headings.labels import listed_label
from .findings import is_about, with_news
from .history import Data, History, value_at_path
from .inputs import VisitInputs


@dataclass
class Visited:
    """A tank after a new inspection. What holds back its pass is under the key `unread` of `data`."""

    data: Data
    warnings: list[str] = field(default_factory=list)
    moved: dict[Location, Location] = field(default_factory=dict)
    """Where each of the visit's items is in `data`, if it joined a list that had others."""


class VisitDateError(ValueError):
    """The dates do not allow the merge. The message follows the place of the visit's date, or of the earlier one."""

    def __init__(self, cause: str, is_of_earlier: bool = False) -> None:
        super().__init__(cause)
        self.is_of_earlier = is_of_earlier


def _laid_over(old: Any, new: Any) -> Any:
    """The items of two lists are matched by their order."""
    if isinstance(old, dict) and isinstance(new, dict):
        return old | {key: _laid_over(old.get(key), value) for key, value in new.items()}
    if isinstance(old, list) and isinstance(new, list):
        return [*map(_laid_over, old, new), *old[len(new) :], *new[len(old) :]]
    return new


class _Merge:
    """Each step takes its inputs out of `new` and changes `old`. What is left of `new` is then laid over `old`."""

    def __init__(self, earlier: Data, visit: Data, inputs: VisitInputs, vocabulary: Vocabulary) -> None:
        self.inputs = inputs
        self.entries = vocabulary.entries
        self.old = History(copy.deepcopy(earlier), inputs, vocabulary)
        self.new = History(copy.deepcopy(visit), inputs, vocabulary)
        self.result = Visited(self.old.data)
        self.holds: list[str] = []
        self._old_date = self.old.date
        self.new_date: datetime.date = self.new.value(inputs.date)
        if self.new_date is None:
            raise VisitDateError(
                "is empty, but figures of a new inspection are filled in. Give that inspection's date."
            )
        if self._old_date and self.new_date <= self._old_date:
            raise VisitDateError(f"{self.new_date} is not after the last inspection, on {self._old_date}.")

    @property
    def old_date(self) -> datetime.date:
        """Only a tank with something to date needs one."""
        if self._old_date is None:
            cause = "is empty. Give the date of the earlier inspection, so that its figures are not taken for new."
            raise VisitDateError(cause, is_of_earlier=True)
        return self._old_date

    def _label(self, path: str) -> str:
        return listed_label(self.entries[path]) or path

    def _set(self, path: str, value: object) -> None:
        put(self.old.data, location_of(self.old.data, path), value)

    def _take(self, history: History, path: str) -> Any:
        """Removes an input from a tank's data, and gives it."""
        value = value_at_path(history.data, path)
        if value is not None:
            put(history.data, location_of(history.data, path), None)
        return value

    def date_old_readings(self) -> None:
        readings = list(self.old.readings)
        for location, reading in list(self.old.undated_thicknesses()):
            put(self.old.data, location, None)
            readings.append(reading)
        for reading in readings:
            reading["date"] = reading.get("date") or self.old_date.isoformat()
        if readings:
            self._set(self.inputs.readings.list, readings)

    def add_new_readings(self) -> None:
        path = self.inputs.readings.list
        readings = list(self.old.readings)
        for index, reading in enumerate(self._take(self.new, path) or ()):
            self.result.moved[(*path.split("."), index)] = (*path.split("."), len(readings))
            readings.append(reading | {"date": reading.get("date") or self.new_date.isoformat()})
        if readings:
            self._set(path, readings)

    def count_years(self) -> None:
        for path in self.inputs.ages:
            if (years := self.old.value(path)) is not None:
                elapsed = unit("year").from_base((self.new_date - self.old_date).total_seconds())
                self._set(path, f"{years + elapsed:.4f}")

    def drop_report(self) -> None:
        for path in self.inputs.report:
            self._take(self.old, path)

    def merge_spots(self, scope: str, measured: tuple[str, ...]) -> None:
        spots = list(value_at_path(self.old.data, scope) or ())
        names = [self.old.item_name(scope, index) for index in range(len(spots))]
        index_by_name = {name.casefold(): index for index, name in enumerate(names)}
        stale = set(range(len(spots)))
        for new_index, new in enumerate(self._take(self.new, scope) or ()):
            index = index_by_name.get(str(new.get("name")).casefold())
            if index is None:
                index = len(spots)
                spots.append(new)
            elif new.keys() & measured:
                spots[index] = {key: value for key, value in spots[index].items() if key not in measured} | new
                stale.discard(index)
            else:
                spots[index] = spots[index] | new
            self.result.moved[(*scope.split("."), new_index)] = (*scope.split("."), index)
        if spots:
            self._set(scope, spots)
        kind = scope.rpartition(".")[2].replace("_", " ")
        if len(stale) < len(names):
            self._warn_of_long_term_rate(f"the {kind}")
        if stale:
            listed = ", ".join(names[index] for index in sorted(stale))
            self.holds.append(
                f"These {kind} were measured on {self.old_date} and not on {self.new_date}: {listed}. "
                "Measure each again, or remove it if it has been repaired."
            )

    def merge_findings(self) -> None:
        scope = self.inputs.findings.list
        findings = list(value_at_path(self.old.data, scope) or ())
        names = [self.old.item_name(scope, index) for index in range(len(findings))]
        index_by_name = {name.casefold(): index for index, name in enumerate(names)}
        for new_index, new in enumerate(self._take(self.new, scope) or ()):
            index = index_by_name.get(str(new.get("name")).casefold())
            if index is not None and is_about(findings[index], new, self.old):
                findings[index] = with_news(findings[index], new)
            else:
                renaming = {} if index is None else {"name": f"{new['name']} ({self.new_date})"}
                index = len(findings)
                findings.append(new | renaming)
            self.result.moved[(*scope.split("."), new_index)] = (*scope.split("."), index)
        if findings:
            self._set(scope, findings)
        still_open = [name for index, name in enumerate(names) if not findings[index].get(self.inputs.findings.closed)]
        if still_open:
            self.result.warnings.append(f"These earlier findings are still open: {', '.join(still_open)}.")

    def merge_survey(self, name: str, paths: tuple[str, ...]) -> None:
        earlier = [path for path in paths if value_at_path(self.old.data, path)]
        repeated = {path: value for path in paths if (value := self._take(self.new, path))}
        if not repeated:
            if earlier:
                self.result.warnings.append(f"The {name} was not repeated. That of {self.old_date} stays in force.")
            return
        for path in earlier:
            self._take(self.old, path)
            if path not in repeated:
                self.result.warnings.append(f"The {name} was repeated, so the earlier one's {path} is not used.")
        for path, value in repeated.items():
            self._set(path, value)

    def _floor_date(self) -> datetime.date | None:
        """When the floor was last measured, if it ever was."""
        floor = self.inputs.floor
        latest = self.old.latest_readings()
        readings = [reading for reading in latest if self.old.component(reading) == floor.component]
        sides = [side for path in floor.sides if (side := self.old.value(path)) is not None]
        thinnest = min(readings, key=lambda reading: self.old.field(reading, "thickness", 0.0), default=None)
        if thinnest and all(self.old.field(thinnest, "thickness", 0.0) < side for side in sides):
            date: datetime.date = self.old.field(thinnest, "date")
            return date
        has_edge_readings = any(self.old.component(reading) in floor.edge_components for reading in latest)
        has_thicknesses = any(value_at_path(self.old.data, path) is not None for path in floor.thicknesses)
        return self.old_date if has_edge_readings or has_thicknesses else None

    def _hold_for_parts_of_floor(self) -> None:
        """The floor has one date, so its parts that were not measured again would pass for new."""
        floor = self.inputs.floor
        missed = []
        for path in floor.thicknesses:
            earlier = value_at_path(self.old.data, path)
            if earlier is not None and value_at_path(self.new.data, path) is None:
                missed.append(f"{self._label(path)}, which was {earlier}")
                if path in floor.before_repair:
                    self._take(self.old, path)  # it would be refused if the floor is now thinner than that
        read_again = {self.new.location(reading) for reading in self.new.readings}
        for reading in self.old.latest_readings():
            component = self.old.component(reading)
            if component in floor.edge_components and self.old.location(reading) not in read_again:
                missed.append(f"the {component} reading at {reading.get('location') or 'no named location'}")
        if missed:
            self.holds.append(
                f"The floor was measured on {self.new_date}, but not all of it. Measure these too: {'; '.join(missed)}."
            )

    def _hold_for_new_judgements(self) -> None:
        """A coating or a rate counts from the floor's own date, so a new one would undo the corrosion since then."""
        changed = [
            path for path in self.inputs.floor.judgements if self.new.value(path) not in (None, self.old.value(path))
        ]
        for path in changed:
            self._take(self.new, path)
        if changed:
            labels = ", ".join(map(self._label, changed))
            self.holds.append(
                f"The floor was not measured on {self.new_date}, so these new answers are not used: {labels}. "
                "Give the floor's new thicknesses, or clear them."
            )

    def _warn_of_long_term_rate(self, what: str) -> None:
        self.result.warnings.append(
            f"The new figures of {what} replace the earlier ones, so only the rate since construction is worked out. "
            "Check whether the loss since the last inspection has been faster."
        )

    def merge_floor(self) -> None:
        floor = self.inputs.floor
        has_thicknesses = any(value_at_path(self.new.data, path) is not None for path in floor.thicknesses)
        has_readings = any(self.new.component(reading) == floor.component for reading in self.new.readings)
        is_measured = has_thicknesses or has_readings
        planned = self.old.value(floor.planned)
        if planned and (is_measured or planned < self.new_date):
            self._take(self.old, floor.planned)
            outcome = "is taken as done" if is_measured else "is past, and the floor has no new figures"
            self.result.warnings.append(f"The internal inspection that was planned for {planned} {outcome}.")
        if not is_measured:
            self._hold_for_new_judgements()
            if date := self.old.value(floor.date) or self._floor_date():
                self._set(floor.date, date.isoformat())
            return
        if any(value_at_path(self.old.data, path) and value_at_path(self.new.data, path) for path in floor.thicknesses):
            self._warn_of_long_term_rate("the floor")
        self._hold_for_parts_of_floor()
        self._take(self.old, floor.date)
        self._take(self.old, floor.never_measured)
        kept = [path for path in floor.judgements if self.old.value(path) not in (None, False)]
        if labels := [self._label(path) for path in kept if value_at_path(self.new.data, path) is None]:
            self.result.warnings.append(
                f"These answers on the floor are from an earlier inspection: {', '.join(labels)}."
            )

    def finish(self) -> Visited:
        self.holds += self._take(self.new, "unread") or ()
        data = self.result.data = _laid_over(self.old.data, self.new.data)
        if self.holds:
            data["unread"] = [*(data.get("unread") or ()), *self.holds]
        if data.get("waivers") or data.get("overrides") or data.get("excluded"):
            self.result.warnings.append(
                "The earlier waivers, exclusions and overrides stay in force. Check that they still hold."
            )
        return self.result


def with_visit(earlier: Data, visit: Data, inputs: VisitInputs, vocabulary: Vocabulary) -> Visited:
    """The tank `earlier` after `visit`, which has only what the new inspection found. Neither is changed.

    Each value of both must be one that its input can have. Raises `VisitDateError` for a date at fault.
    """
    merge = _Merge(earlier, visit, inputs, vocabulary)
    merge.date_old_readings()
    merge.merge_floor()
    merge.add_new_readings()
    merge.count_years()
    merge.drop_report()
    for scope, measured in inputs.spots.items():
        merge.merge_spots(scope, measured)
    merge.merge_findings()
    for name, paths in inputs.surveys.items():
        merge.merge_survey(name, paths)
    return merge.finish()
