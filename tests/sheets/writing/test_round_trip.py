"""Any tank that is written as a workbook reads back as the same tank."""

import functools

import pytest

from generated_tanks import AWKWARD_TEXTS, TankGenerator, assert_reads_back, written
from surveys import SURVEY
from tankcheck.language import load_plan
from tankcheck.model import flatten

pytestmark = pytest.mark.slow
CODES = (("api653:2014",), ("api650:2013",))
DENSITIES = (1, 1, 1, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.2, 0.1, 0.1, 0.1, 0.1, 0.05, 0)
plan_of = functools.cache(lambda codes: load_plan(codes, ()))


@pytest.fixture(scope="module")
def generator():
    return TankGenerator(plan_of(CODES[0]).vocabulary, seed=653)


@pytest.fixture(scope="module")
def books(generator, tmp_path_factory):
    """The path, the tank and the plan of each. Every third is converted to SI units."""
    folder = tmp_path_factory.mktemp("exported")
    made = []
    for number, density in enumerate(DENSITIES):
        plan = plan_of(CODES[number % 2])
        path = folder / f"tank-{number}.xlsx"
        made.append((path, written(generator.tank(density), plan, path, converts=number % 3 == 2), plan))
    return made


def test_the_tanks_have_every_input_every_choice_and_every_awkward_text(generator, books):
    given = {(path, value) for _, loaded, _ in books for path, _, value in flatten(loaded.tank)}
    entries = {path: entry for path, entry in generator.vocabulary.entries.items() if entry.spec}
    assert {path for path, _ in given} >= entries.keys()
    chosen = {(entries[path].spec.listed or path, value) for path, value in given if path in entries}
    for path, entry in entries.items():
        choices = (True, False) if entry.spec.kind == "flag" else generator.choices(entry.spec)
        assert {(entry.spec.listed or path, choice) for choice in choices} <= chosen
    for path in ("api653.readings.location", "api653.thin_areas.name", "welds.name"):
        assert {(path, text) for text in AWKWARD_TEXTS} <= given


@pytest.mark.parametrize("number", range(len(DENSITIES)))
def test_a_generated_tank_reads_back_the_same(books, number):
    assert_reads_back(*books[number])


def test_a_users_pack_needs_no_labels(tmp_path):
    plan = load_plan(["survey:1"], [SURVEY])
    loaded = written(TankGenerator(plan.vocabulary, seed=1).tank(density=1), plan, tmp_path / "t.xlsx")
    assert loaded.tank.survey.areas[0].readings
    assert_reads_back(tmp_path / "t.xlsx", loaded, plan)


NESTED_PACK = """
inputs:
  bays:
    description: Bays
    item: bay
    fields:
      span: {description: Size, unit: mm, least: 1, most: 900}
      rise: {description: Size, unit: mm, least: 1, most: 900}
      gaps: {description: Gap, item: gap, unit: mm, least: 1, most: 900}
      laps: {description: Lap, item: lap, unit: mm, least: 1, most: 900}
      rafters:
        description: Rafters
        item: rafter
        fields:
          depth: {description: Diameter, unit: mm, least: 1, most: 900}
"""


def test_a_users_lists_within_lists_read_back_the_same(pack, tmp_path):
    plan = load_plan(["mine:1"], [pack(NESTED_PACK)])
    first = {"span": "5 mm", "rise": "6 mm", "gaps": ["1 mm", "2 mm"], "laps": ["3 mm"], "rafters": [{"depth": "7 mm"}]}
    second = {"laps": ["4 mm", "4 mm"], "rafters": [{"depth": "8 mm"}, {"depth": "9 mm"}]}
    loaded = written({"tank": "T", "mine": {"bays": [first, second]}}, plan, tmp_path / "t.xlsx")
    assert_reads_back(tmp_path / "t.xlsx", loaded, plan)
