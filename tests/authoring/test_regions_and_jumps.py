"""How lint cuts a rule's inputs into regions, and what it measures at their boundaries."""

import pytest

from tankcheck.authoring.example_values import example_values
from tankcheck.authoring.jumps import CaseBoundary, boundaries_of, is_entangled, jump_size, usable_examples
from tankcheck.authoring.regions import RegionAxis, Regions
from tankcheck.language.load import load_plan

PACK = """\
pack: mine
edition: 1
title: A test
inputs:
  ratio: {description: A ratio, least: 0, most: 10}
  scale: {description: A scale}
  kind: {description: Its kind, choices: [plain, ribbed]}
where: {x: mine.ratio, k: mine.scale, kind: mine.kind, y: mine.twice, D: "diameter [ft]"}
rules:
  mine.twice: {title: Twice, clause: 1, basis: text, formula: 2 * x}
  mine.step:
    title: Step
    clause: 2
    basis: text
    cases: [{when: 2 * x < 4, formula: k * x}, {when: 2 <= x, formula: 2.5 * k}]
  mine.guarded:
    title: Guarded
    clause: 3
    basis: text
    applies: {when: kind == "plain", else: It is ribbed.}
    cases: [{when: x < 1, formula: y}, {when: x > 1, formula: 2}]
  mine.linked:
    title: Linked
    clause: 4
    basis: text
    cases: [{when: x < 1, formula: 1}, {when: x**2 > 4, formula: 2}]
  mine.width: {title: Width, clause: 5, basis: text, unit: ft, formula: D * k, formerly: {S: k}}
"""


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mine")
    (folder / "pack.yaml").write_text(PACK, encoding="utf-8")
    return load_plan(["mine:1"], [folder])


def regions_of(plan, name):
    return Regions(plan.rules[f"mine.{name}"], plan)


def cases_by_region(regions):
    return {regions.describe(region): regions.cases_in(region) for region in regions}


def test_an_axis_is_sampled_at_and_between_its_thresholds_but_only_within_its_range():
    assert RegionAxis(None, [4.0, 2.0], low=0.0, high=5.0).samples == [1.0, 2.0, 3.0, 4.0, 4.5]
    assert RegionAxis(None, [0.0], low=0.0, high=1.0).samples == [0.0, 0.5]


def test_one_threshold_written_in_two_ways_cuts_one_axis(plan):
    assert cases_by_region(regions_of(plan, "step")) == {"x < 2": [0], "x = 2": [1], "2 < x": [1]}


def test_a_gap_is_told_from_a_region_that_a_guard_shuts_out(plan):
    cases = cases_by_region(regions_of(plan, "guarded"))
    assert cases["x = 1 and kind is plain"] == []
    assert cases["x = 1 and kind is ribbed"] is None


def test_two_axes_of_one_symbol_are_not_independent(plan):
    assert regions_of(plan, "guarded").are_independent
    assert not regions_of(plan, "linked").are_independent


def test_a_jump_is_measured_on_the_boundary_and_relative_to_the_larger_side(plan):
    regions = regions_of(plan, "step")
    (boundary,) = boundaries_of(regions)
    assert boundary == CaseBoundary("x", 2.0, 0, 1)
    # At x = 2 and k = 4 the two cases give 8 and 10.
    assert jump_size(regions, boundary, usable_examples(regions.rule, [{"x": "1", "k": "4"}])) == pytest.approx(0.2)
    assert jump_size(regions, boundary, usable_examples(regions.rule, [{"x": "1"}])) is None


def test_a_formula_that_reads_a_value_computed_from_the_axis_is_entangled(plan):
    assert is_entangled(regions_of(plan, "guarded"), CaseBoundary("x", 1.0, 0, 1))
    assert not is_entangled(regions_of(plan, "step"), CaseBoundary("x", 2.0, 0, 1))


@pytest.mark.parametrize(
    ("example", "values"),
    [
        ({"D": "10", "expect": "1"}, {"D": 3.048}),
        ({"D": "10 m"}, {"D": 10}),
        ({"S": "3"}, {"k": 3}),
        ({"k": "2", "S": "3"}, {"k": 2}),
        ({"S": "3", "k": "2"}, {"k": 2}),
    ],
)
def test_an_examples_values_are_in_base_units_under_their_present_names(plan, example, values):
    assert example_values(plan.rules["mine.width"], example) == pytest.approx(values)


@pytest.mark.parametrize(
    ("example", "cause"), [({"D": "1 psi"}, "cannot be expressed in ft"), ({"Q": "1"}, "Q is not")]
)
def test_a_faulty_example_is_refused(plan, example, cause):
    with pytest.raises(ValueError, match=cause):
        example_values(plan.rules["mine.width"], example)
