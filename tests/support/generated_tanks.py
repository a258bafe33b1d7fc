"""Tanks made from the declared inputs alone. Each value is one that its input can have, but they need not agree."""

import datetime
import itertools
import random

import pytest

from tankcheck.model import NUMERIC, PARENT, TANK, Context, Measure, flatten, put, read_tank
from tankcheck.reading import Document
from tankcheck.sheets import open_book, tank_document, tank_workbook
from tankcheck.unit_systems import display_unit, system_of

AWKWARD_TEXTS = (
    *("nozzle", "Weld", "Ring", "Total", "Note:", "007", "1/4", "=1+1", "n/a", "Course", "Tank", "Min", "0", "-"),
    *("#N/A", "2025-06-10", "Shell Crs 2", "was 3 mm", "Reading 1 [in]", "Süd «Ø»", "{=A1}", "two\nlines", "yes", "mm"),
)


class TankGenerator:
    """Takes the choices of each list, and the awkward texts, in turn, so that enough tanks have them all."""

    def __init__(self, vocabulary, seed):
        self.vocabulary = vocabulary
        self.random = random.Random(seed)
        self.turns = {}

    def choices(self, spec):
        return ("true", "false") if spec.kind == "flag" else spec.names(Context(lists=self.vocabulary.lists)).names

    def _in_turn(self, key, options):
        return next(self.turns.setdefault(key, itertools.cycle(options)))

    def _number(self, spec):
        least = max(spec.least, -1000)
        most = min(spec.most, max(least, 0) + 100_000)
        if spec.kind == "integer":
            return str(self.random.randint(int(least), min(int(most), 40)))
        number = self.random.uniform(least + (most - least) / 100, most - (most - least) / 100)
        if least <= 0 <= most and self.random.random() < 0.15:
            number = 0
        if not spec.unit:
            return f"{number:.5g}"
        unit = display_unit(spec.own_unit, self.random.choice(["us", "si"]))
        return (
            f"{unit.from_base(spec.own_unit.to_base(number)) if number else 0:.5g} {unit.text if number else spec.unit}"
        )

    def _value(self, entry):
        spec = entry.spec
        if spec.kind in NUMERIC:
            return self._number(spec)
        if spec.kind == "date":
            return str(datetime.date(1950, 1, 1) + datetime.timedelta(self.random.randrange(30_000)))
        if spec.kind == "text":
            return self._in_turn(entry.path, self.random.sample(AWKWARD_TEXTS, len(AWKWARD_TEXTS)))
        return self._in_turn(spec.listed or entry.path, self.choices(spec))

    def _chosen(self, inputs, scope, density):
        """The tank always has its name and its choices. An item has at least one value besides a name."""
        if scope == TANK:
            needed = [entry for entry in inputs if entry.path == "tank" or entry.spec.kind == "choice"]
        else:
            needed = [self.random.choice([entry for entry in inputs if entry.spec.kind != "text"] or inputs)]
        return [entry for entry in inputs if entry in needed or self.random.random() < density]

    def _length(self, entry, density):
        if entry.scope != TANK:
            return self.random.choice([1, 5, 40])
        return 8 if density == 1 else self.random.choice([1, 3])

    def _fill(self, data, scope, location, density):
        """The inputs of the tank, or of one item."""

        def place(entry):
            within = entry.path if scope == TANK else entry.path.removeprefix(f"{scope}.")
            return location if within == "value" else (*location, *within.split("."))

        entries = [entry for entry in self.vocabulary.entries.values() if entry.scope == scope]
        for entry in self._chosen([entry for entry in entries if entry.spec], scope, density):
            put(data, place(entry), self._value(entry))
        for entry in (entry for entry in entries if entry.items and self.random.random() < density):
            for index in range(self._length(entry, density)):
                self._fill(data, entry.path, (*place(entry), index), density)

    def tank(self, density):
        """`density` is the share of the inputs that it has."""
        data = {}
        self._fill(data, TANK, (), density)
        return data


def validated(document, plan):
    loaded, problems = read_tank(document, plan.vocabulary)
    assert problems == []
    return loaded


def values_of(loaded):
    """Each value by its path and slot, with the item that each nested item is in, and the diameter's system."""
    values = {(path, slot): value for path, slot, value in flatten(loaded.tank)}
    values |= {key: value.value for key, value in values.items() if isinstance(value, Measure)}
    if loaded.tank.diameter:
        values["system"] = system_of(loaded.tank.diameter.unit)
    parents = {path: column for path, column in loaded.batch.columns.items() if path.endswith(PARENT)}
    return values | {path: str(column.tolist()) for path, column in parents.items()}


def written(data, plan, path, converts=False):
    loaded = validated(Document(data), plan)
    path.write_bytes(tank_workbook(loaded, plan, plan.codes, "si", converts))
    return loaded


def assert_reads_back(path, loaded, plan):
    document = tank_document(open_book(path, lambda codes: plan))
    assert document.data.pop("codes") == " ".join(plan.codes)
    assert document.warnings == []
    again = validated(document, plan)
    wanted = {
        key: pytest.approx(value, rel=1e-10, abs=0) if isinstance(value, float) else value
        for key, value in values_of(loaded).items()
    }
    assert values_of(again) == wanted
    assert not again.tank.unread
