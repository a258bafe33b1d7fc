"""What counts as a rule's content."""

from dataclasses import fields, replace

import pytest

from small_packs import TITLED, plan_of
from tankcheck.language.parse import parse_formula
from tankcheck.plan import Binding, Case, Guard, Rule, Solve
from tankcheck.units import unit

PACK = f"""
where: {{D: "diameter [ft]", k: 2, a: 1, b: 1, c: 1}}
rules:
  a.check:
    {{{TITLED}, applies: {{when: given(a), else: No.}}, advisory: applies(b),
     cases: [{{when: given(c), require: k * D >= D}}, {{require: D >= D}}]}}
"""
OTHER = parse_formula("k > 1")
CHANGES_OF_CONTENT = {
    "scope": "shell.courses",
    "only_if": Binding("value", "a.other"),
    "applies": (Guard(OTHER, "No."),),
    "valid": (Guard(OTHER, "No."),),
    "cases": (Case(None, OTHER, "1", "text"),),
    "ordered": True,
    "advisory": OTHER,
    "solve": Solve("diameter", "least", 1, 2, ()),
    "formula_unit": unit("mm"),
    "empirical": True,
    "symbols": {},
}
WORDING = {"id", "title", "symbol", "clause", "advice", "shown_at", "heading", "formerly", "unit"}
PROVENANCE = {"basis", "code", "layer", "amended_by", "signatures"}
WORKED_OUT = {"type", "choices", "needs", "level", "check", "selected"}
HOW_IT_IS_COUNTED = {"ranked", "ranked_when", "subjects", "subject_by"}
FORMS = {"si_form", "si_if", "is_si_form"}


@pytest.fixture(scope="module")
def rule():
    return plan_of(a=PACK).rules["a.check"]


def test_every_field_of_a_rule_is_either_content_or_known_not_to_be():
    not_content = WORDING | PROVENANCE | WORKED_OUT | HOW_IT_IS_COUNTED | FORMS
    assert {field.name for field in fields(Rule)} - not_content == set(CHANGES_OF_CONTENT)


@pytest.mark.parametrize("field", CHANGES_OF_CONTENT)
def test_a_change_of_content_changes_the_substance(rule, field):
    assert replace(rule, **{field: CHANGES_OF_CONTENT[field]}).substance != rule.substance


def test_rewording_and_renumbering_leave_the_substance(rule):
    cases = tuple(replace(case, clause="9", note="New.", basis="derived") for case in rule.cases)
    applies = (rule.applies[0]._replace(reason="Never."),)
    assert replace(rule, title="New", clause="9", cases=cases, applies=applies).substance == rule.substance


def test_questions_are_found_in_guards_cases_and_the_advisory_condition(rule):
    assert rule.asking("given") == {"a", "c"}
    assert rule.asked == ("a", "b", "c")
