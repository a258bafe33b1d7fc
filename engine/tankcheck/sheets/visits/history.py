"""What a tank's data says of its inspections so far."""

import datetime
from collections.abc import Iterator
from typing import Any

from ...model import Context, Measure, Vocabulary
from ...reading import Location, date_order, decimal_mark, scalars, value_at
from .inputs import VisitInputs

Data = dict[str, Any]
"""A tank file's keys, or those of one item of a list."""


def value_at_path(data: Any, path: str) -> Any:
    """What a tank's data has at a path that passes through no list, or None."""
    return value_at(data, path.split("."))


class History:
    """Reads one tank's data as it is at each call, so the data may change meanwhile."""

    def __init__(self, data: Data, inputs: VisitInputs, vocabulary: Vocabulary) -> None:
        self.data = data
        self.inputs = inputs
        self.vocabulary = vocabulary
        self._context = Context(decimal_mark(scalars(data)), vocabulary.lists, date_order(scalars(data)))

    def read(self, path: str, typed: object) -> Any:
        """The value of what was typed for an input. A number is in base units."""
        spec = self.vocabulary.entries[path].spec
        assert spec
        value = spec.read(typed, self._context)
        return value.value if isinstance(value, Measure) else value

    def value(self, path: str) -> Any:
        typed = value_at_path(self.data, path)
        return None if typed is None else self.read(path, typed)

    def field(self, reading: Data, name: str, default: Any = None) -> Any:
        typed = reading.get(name)
        return default if typed is None else self.read(f"{self.inputs.readings.list}.{name}", typed)

    @property
    def readings(self) -> list[Data]:
        return value_at_path(self.data, self.inputs.readings.list) or []

    @property
    def date(self) -> datetime.date | None:
        """That of the latest inspection, or else of the latest reading."""
        dates = [self.field(reading, "date") for reading in self.readings if reading.get("date")]
        return self.value(self.inputs.date) or max(dates, default=None)

    def location(self, reading: Data) -> tuple[Any, ...]:
        return tuple(self.field(reading, name, default) for name, default in self.inputs.readings.location.items())

    def component(self, reading: Data) -> str:
        component: str = self.field(reading, "component", self.inputs.readings.location["component"])
        return component

    def latest_readings(self) -> list[Data]:
        """For each location, the thinnest reading of its last day. One with no date is from the latest inspection."""

        def recency(reading: Data) -> tuple[datetime.date, float]:
            return self.field(reading, "date", datetime.date.max), -self.field(reading, "thickness", 0.0)

        by_location: dict[tuple[Any, ...], list[Data]] = {}
        for reading in self.readings:
            by_location.setdefault(self.location(reading), []).append(reading)
        return [max(readings, key=recency) for readings in by_location.values()]

    def undated_thicknesses(self) -> Iterator[tuple[Location, Data]]:
        """Each thickness that has no date and is the same thing as a reading: where it stands, and that reading."""
        for path, fields in self.inputs.as_readings.items():
            scope = self.vocabulary.entries[path].scope
            if not self.vocabulary.lists_around(scope):
                if value_at_path(self.data, path) is not None:
                    yield tuple(path.split(".")), {**fields, "thickness": value_at_path(self.data, path)}
                continue
            key = path.removeprefix(f"{scope}.")
            for index, course in enumerate(value_at_path(self.data, scope) or ()):
                if course.get(key) is not None:
                    reading = {**fields, "course": str(index + 1), "thickness": course[key]}
                    yield (*scope.split("."), index, key), reading

    def item_name(self, scope: str, index: int) -> str:
        """An item's own name, or else the like of "pit 2"."""
        items = self.vocabulary.entries[scope].items
        assert items
        return str(value_at_path(self.data, scope)[index].get("name") or f"{items.label} {index + 1}")
