"""A validated tank's values, by input and item."""

from collections import Counter, defaultdict
from typing import Any

from ...model import PARENT, UNNAMED, Loaded, Measure, Vocabulary, flatten
from ...unit_systems import System, display_unit
from ...units import Unit


class TankValues:
    """With `system`, each number is in that system's unit, and not in the one that it was typed in.

    The diameter always keeps its own, since that may choose the standard's equations.
    """

    def __init__(self, loaded: Loaded, vocabulary: Vocabulary, system: System | None = None) -> None:
        self._batch = loaded.batch
        self._values: dict[str, dict[int, Any]] = defaultdict(dict)
        for path, slot, value in flatten(loaded.tank):
            entry = vocabulary.entries[path]
            if entry.spec is None or (entry.key and value == UNNAMED):
                continue
            if system and isinstance(value, Measure) and entry.spec.unit and path != "diameter":
                value = Measure(value.value, display_unit(value.unit, system, abs(value.value)))
            self._values[path][slot] = value

    def get(self, path: str, slot: int = 0) -> Any:
        return self._values.get(path, {}).get(slot)

    def has(self, path: str) -> bool:
        return path in self._values

    def count(self, scope: str) -> int:
        return int(self._batch.count(scope)[0, 0])

    def parent(self, scope: str, slot: int) -> int:
        """For an item of a list within a list, the slot of the item that it is in."""
        return int(self._batch.columns[f"{scope}.{PARENT}"][slot, 0])

    def within(self, scope: str, parent: int) -> list[int]:
        """The slots of an inner list that are in one item of the outer."""
        return [slot for slot in range(self.count(scope)) if self.parent(scope, slot) == parent]

    def commonest_units(self) -> dict[str, Unit]:
        """The unit that most values of each numeric input have."""
        units = {}
        for path, values in self._values.items():
            counts = Counter(value.unit for value in values.values() if isinstance(value, Measure))
            if counts:
                units[path] = counts.most_common(1)[0][0]
        return units
