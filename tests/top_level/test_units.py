"""Units by name and as typed. The factors are from the definitions of the inch, the pound and standard gravity."""

import pytest

from tankcheck.unit_spellings import SPELLINGS
from tankcheck.unit_systems import display_unit
from tankcheck.units import kind_of, typed_unit, unit

INCH = 0.0254
FOOT = 12 * INCH
GRAVITY = 9.80665
POUND_FORCE = 0.45359237 * GRAVITY


@pytest.mark.parametrize(
    ("typed", "like", "factor"),
    [
        ("Lb per sq ft", "Pa", POUND_FORCE / FOOT**2),
        ("psf", "Pa", POUND_FORCE / FOOT**2),
        ("kg/cm²", "Pa", GRAVITY * 1e4),
        ("in. w.c.", "Pa", INCH * 1000 * GRAVITY),
        ("bar (g)", "Pa", 1e5),
        ("mpa", "Pa", 1e6),
        ("k-ft", "N*m", 1000 * POUND_FORCE * FOOT),
        ("bbl", "m**3", 42 * 231 * INCH**3),
        ("%g", "m/s**2", GRAVITY / 100),
    ],
)
def test_typed_units(typed, like, factor):
    assert typed_unit(typed, unit(like)).factor == pytest.approx(factor)


@pytest.mark.parametrize(
    ("typed", "like", "cause"),
    [
        ("psi abs", "Pa", "absolute pressure"),
        ("tons", "N", "a ton is"),
        ("lb/ft*in", "Pa", "Put every divisor last"),
        ("psi", "ft", "measures pressure or stress, not length"),
        ("furlong", "ft", "not a known unit"),
    ],
)
def test_a_unit_is_never_guessed(typed, like, cause):
    with pytest.raises(ValueError, match=cause):
        typed_unit(typed, unit(like))


def test_a_temperature_has_an_offset_and_a_difference_has_none():
    assert unit("degF").to_base(212) == pytest.approx(373.15)
    assert unit("degC").from_base(373.15) == pytest.approx(100)
    assert typed_unit("°F", unit("delta_degC")).to_base(9) == pytest.approx(5)


def test_a_rule_file_means_the_prefix_that_it_writes():
    assert unit("mN").factor == pytest.approx(1e-3)
    assert unit("MN").factor == pytest.approx(1e6)


def test_an_angle_is_not_a_pure_number():
    assert kind_of(unit("deg").dimension) == "angle"
    assert kind_of(unit("in/ft").dimension) == "a pure number"


def test_no_spelling_belongs_to_two_units():
    spellings = []
    for name, other_spellings in SPELLINGS.items():
        spellings += {name.lower(), *other_spellings.split()}
    assert len(spellings) == len(set(spellings))


@pytest.mark.parametrize(
    ("declared", "system", "size", "shown"),
    [
        ("psi", "si", 150e6, "MPa"),
        ("psi", "si", 10e3, "kPa"),
        ("in**2", "si", 0.001, "mm**2"),
        ("in**2", "si", 5, "m**2"),
        ("mm", "us", 1, "in"),
        ("year", "us", 1, "year"),
    ],
)
def test_a_value_is_shown_in_a_unit_of_its_size(declared, system, size, shown):
    assert display_unit(unit(declared), system, size).text == shown
