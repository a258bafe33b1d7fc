import pytest

from tankcheck.language.parse import parse_formula
from tankcheck.plan.notation import written
from tankcheck.plan.tree import Symbol, compares_numbers, names_in, sides


@pytest.mark.parametrize("text", ["0.60 * ((a + b)) / -c**2", 'not x not in ["a", "b"] or true', 'max(a, T("A36"))'])
def test_a_formula_is_written_with_its_authors_digits_and_brackets(text):
    assert written(parse_formula(text)) == text


def test_names_are_in_the_order_written_and_include_tables_but_not_functions():
    assert names_in(parse_formula("b * sqrt(T(a)) + b + pi")) == ["b", "T", "a"]


@pytest.mark.parametrize("text", ["demand <= capacity", "(capacity > demand)"])
def test_the_demand_is_the_side_that_must_be_smaller(text):
    assert sides(parse_formula(text)) == (Symbol("demand"), Symbol("capacity"))


@pytest.mark.parametrize(("text", "has_inequality"), [("a < b and c", True), ("a == b", False)])
def test_anything_but_one_inequality_has_no_sides(text, has_inequality):
    assert sides(parse_formula(text)) is None
    assert compares_numbers(parse_formula(text)) is has_inequality
