"""Types, dimensions and temperatures in one formula."""

import re

import pytest

from tankcheck.language.formula_checks import Checker
from tankcheck.language.parse import parse_formula
from tankcheck.plan import Binding
from tankcheck.units import unit

SYMBOLS = {
    "D": Binding("value", unit=unit("ft")),
    "H": Binding("value", unit=unit("m"), unit_implied=True),
    "age": Binding("value", unit=unit("year")),
    "T": Binding("value", unit=unit("degF"), level=1),
    "dT": Binding("value", unit=unit("delta_degF"), level=0),
    "day": Binding("value", type="date"),
    "roof": Binding("value", type="text", choices=("cone", "dome")),
}


def check(text, empirical=False):
    return Checker(SYMBOLS, {}, empirical).check(parse_formula(text))


@pytest.mark.parametrize(
    ("text", "length", "time"),
    [("D * H / age", 2, -1), ("sqrt(D)", 0.5, 0), ("D**0.1 * D**0.2", 0.3, 0), ("D + 0", 1, 0), ("day - day", 0, 1)],
)
def test_dimensions(text, length, time):
    assert check(text).dimension == (length, 0, time, 0, 0)


@pytest.mark.parametrize(("text", "level"), [("T - T", 0), ("T + 3 * dT", 1), ("(T + T) / 2", 1), ("2 * T", 2)])
def test_temperatures_are_told_from_their_differences(text, level):
    assert check(text).level == level


def test_a_bare_number_takes_the_unit_of_the_symbol_opposite():
    assert check("200 >= D").tree.left.unit == unit("ft")


def test_an_empirical_formula_has_no_dimension_to_disagree():
    assert check("D + age", empirical=True).dimension is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("D + age", "it adds or subtracts"),
        ("D + 1", "it adds or subtracts"),
        ("sin(D)", "inside sin()"),
        ("D**(H / D)", "under a variable exponent"),
        ("T < dT", "compares a temperature with a difference"),
        ("H < 5", "compares H with a bare number"),
        ("age - day", "can only take one date from another"),
        ("day + day", "can only take one date from another"),
        ('roof == "cones"', "can never be the value. Did you mean cone?"),
        ("roof + 1", "roof is a word where a number is needed"),
        ("max(D)", "takes two or more values"),
        ("given(D * 2)", "takes one symbol"),
        ("D(2)", "For a product write D * (...)"),
    ],
)
def test_faults(text, cause):
    with pytest.raises(ValueError, match=re.escape(cause)):
        check(text)
