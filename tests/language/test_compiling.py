"""Small packs to plans."""

import importlib
import pkgutil

import pytest

from small_packs import TITLED, faults_of, plan_of
from tankcheck.language import schema


def test_a_fault_is_reported_once_and_not_again_by_what_needs_it():
    faults = faults_of(a=f"rules:\n  a.x: {{{TITLED}, symbol: x, formula: nothing}}\n  a.y: {{{TITLED}, formula: x}}")
    assert list(faults) == ["rules.a.x.formula"]


def test_a_cycle_is_blamed_on_the_overlay_that_closes_it():
    standard = f"rules:\n  a.x: {{{TITLED}, formula: y}}\n  a.y: {{{TITLED}, symbol: y, formula: 1}}"
    overlay = f"extends: a:1\nrules:\n  a.y: {{{TITLED}, formula: x, where: {{x: a.x}}}}"
    assert faults_of(a=standard, b=overlay) == {
        "rules.a.y": "is in a cycle, each needed by the next: a.x -> a.y -> a.x."
    }


def test_a_cycle_through_the_previous_item_is_a_loop():
    pack = f"""
    for_each: shell.courses
    rules:
      a.next: {{{TITLED}, formula: before + 1}}
      a.before: {{{TITLED}, symbol: before, formula: p, where: {{p: previous of a.next}}}}
    """
    assert plan_of(a=pack).loops["a.next"] == ("a.before", "a.next")


def test_a_search_knows_its_range_in_base_units_and_what_to_evaluate_again():
    pack = f"""
    where: {{D: "diameter [ft]"}}
    rules:
      a.radius: {{{TITLED}, symbol: R, unit: ft, formula: D / 2}}
      a.widest: {{{TITLED}, unit: ft, solve: {{find: greatest, vary: D, between: [10, 100], until: R <= 20}}}}
    """
    solve = plan_of(a=pack).rules["a.widest"].solve
    assert (solve.low, solve.high) == pytest.approx((3.048, 30.48))
    assert solve.affected == ("a.radius",)


def test_a_check_with_no_unit_takes_that_of_its_symbol():
    rule = plan_of(a=f"rules: {{a.r: {{{TITLED}, require: D <= 200, where: {{D: 'diameter [ft]'}}}}}}").rules["a.r"]
    assert rule.unit.text == "ft"


def test_rows_are_sorted_down_the_side_and_cells_are_in_base_units():
    rows = "{10: {t: 1}, 2: {t: 5 mm}}"
    table = plan_of(a=f"tables: {{a.t: {{{TITLED}, down: ft, columns: {{t: in}}, rows: {rows}}}}}").tables["a.t"]
    assert table.down.values == pytest.approx((0.6096, 3.048))
    assert [row["t"] for row in table.rows.values()] == pytest.approx([0.005, 0.0254])


def test_a_field_comes_from_take_or_from_a_key_of_the_same_name_or_from_nowhere():
    pack = """
    sets:
      a.s:
        title: S
        fields: {height: {description: H, unit: m}}
        members: [{from: shell.courses, rest_from: shell.courses}, {take: {height: 2 m}}, {name: bare}]
    """
    by_name, taken, nowhere = plan_of(a=pack).nodes["a.s.height"].taken
    assert (by_name.source, taken.constant, nowhere) == ("shell.courses.height", 2, None)


def test_a_range_is_for_the_checks_downstream_of_its_input():
    pack = f"""
    defaults: {{diameter: {{use: 10 m, says: Ten., kind: range, range: [5 m, 20 m]}}}}
    rules:
      a.reads: {{{TITLED}, require: D <= 30, where: {{D: "diameter [m]"}}}}
      a.other: {{{TITLED}, require: 1 <= 2}}
    """
    (default_range,) = plan_of(a=pack).ranges
    assert [end.constant for end in default_range.ends] == [5, 20]
    assert default_range.checks == {"a.reads"}


def test_a_duty_lists_the_inputs_of_its_subject_that_no_check_reads():
    pack = f"""
    subjects: {{shell: {{title: Shell, inputs: [diameter, shell.courses.height, shell.courses.thickness]}}}}
    deals_with: [shell]
    harmless: {{shell.courses.height: It is only drawn.}}
    rules: {{a.r: {{{TITLED}, subject: shell, require: D <= 30, where: {{D: "diameter [m]"}}}}}}
    """
    (duty,) = plan_of(a=pack).subjects[0].duties
    assert (duty.code, duty.unread, duty.checks) == ("a:1", ("shell.courses.thickness",), {"a.r"})


def test_the_schema_offers_every_kind_of_part():
    parts = set()
    for module in pkgutil.iter_modules(schema.__path__, f"{schema.__name__}."):
        members = vars(importlib.import_module(module.name)).values()
        parts |= {member.__name__ for member in members if isinstance(member, type) and issubclass(member, schema.Part)}
    assert parts == set(schema.__all__)
