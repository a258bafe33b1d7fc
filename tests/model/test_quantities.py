import contextlib
import math
from fractions import Fraction

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tankcheck.model.fields import Context, Spec
from tankcheck.units import unit

PINT = pint.UnitRegistry()


def read(text, like, mark="unknown", **bounds):
    return Spec("", like, **bounds).read(text, Context(mark))


@pytest.mark.parametrize(
    ("text", "value", "wanted"),
    [
        *[(text, 5.5, "in") for text in ("5 1/2 in", '5-1/2"', "5½ in", "5.5in", "5 ½”", "11/2 inches", "5.5 in.")],
        *[
            (text, 44.5, "ft")
            for text in ("44' 6\"", "44'-6\"", "44 ft 6 in", "44’-6”", "44ft 6in", "44.5 FT", "44'6''")
        ],
        ("60'-0\"", 60, "ft"),
        ("8'-3 1/2\"", 99.5, "in"),
        ("12,5 mm", 12.5, "mm"),
        ("0,375 in", 0.375, "in"),
        ("12MM", 12, "mm"),
        ("5 mils", 0.005, "in"),
        ("36 000 psi", 36000, "psi"),
        ("36\u202f000 psi", 36000, "psi"),
        ("1,346,000 lb", 1346000, "lbf"),
        ("1.346.000,5 N", 1346000.5, "N"),
        ("1,346.5 N", 1346.5, "N"),
        *[(text, 120, "degF") for text in ("120 F", "120°F", "120 deg F", "120 ºF", "120 degF")],
        ("49 C", 120.2, "degF"),
        ("−40 °C", -40, "degF"),
        ("2 psig", 2, "psi"),
        ("0.1 barg", 10, "kPa"),
        ("0.1 bar(g)", 10, "kPa"),
        ("20 psf", 20 / 144, "psi"),
        ("1 oz/in2", 1 / 16, "psi"),
        ("1 oz/sq in", 1 / 16, "psi"),
        ("2 kg/cm2", 196.133, "kPa"),
        *[(text, 498.178, "Pa") for text in ("2 in WC", "2 inH2O", "2 in. w.c.", '2" WC', "2 inches of water")],
        ("50 mmH2O", 490.3325, "Pa"),
        ("250 N/mm²", 250, "MPa"),
        ("250 Mpa", 250, "MPa"),
        ("221 kips", 221000, "lbf"),
        ("221000 lbs", 221000, "lbf"),
        ("100 t", 980.665, "kN"),
        ("25 short tons", 50000, "lbf"),
        ("4000 lb/in", 4000, "lbf/in"),
        ("2000 kip-ft", 2e6, "lbf*ft"),
        ("750 k-ft", 750000, "lbf*ft"),
        ("0", 0, "psi"),
        ("3 kNm", 3000, "N*m"),
        ("1e6 ft·lb", 1e6, "lbf*ft"),
        ("1 bbl", 42, "gallon"),
    ],
)
def test_spellings(text, value, wanted):
    measure = read(text, wanted)
    assert unit(wanted).from_base(measure.value) == pytest.approx(value, rel=1e-5)
    # The record names the unit so that pint reads it with the same meaning.
    as_pint = PINT.Quantity(measure.unit.from_base(measure.value), measure.unit.text)
    assert as_pint.m_as(wanted) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "like", "cause"),
    [
        ("25 ton", "lbf", "short_ton"),
        ("17 psia", "psi", "gauge"),
        ("2 bar(a)", "psi", "gauge"),
        ("94.5", "ft", "no unit"),
        ("5 psi", "ft", "not length"),
        ("5 furlongs", "ft", "not a known unit"),
        ("44' 13\"", "ft", "under 12"),
        ("1/0 in", "in", "not a number"),
        ("5 7/2 in", "in", "not a number"),
        ("1.2.3 m", "ft", "not a number"),
        ("3 m 4 ft", "ft", "not a known unit"),
        ("5-6 ft", "ft", "not a known unit"),
        ("nan ft", "ft", "not a number"),
        ("1e999 ft", "ft", "not a number"),
        ("2026-01-04", "in", "date"),
        ("16-May", "in", "date"),
        ("36,000 psi", "psi", "ambiguous"),
    ],
)
def test_refusals_name_the_cause(text, like, cause):
    with pytest.raises(ValueError, match=cause):
        read(text, like)


def test_the_range_or_the_file_settles_a_comma():
    assert read("36,000 psi", "psi", least=2000).value == read("36000 psi", "psi").value
    assert read("36,000 psi", "psi", "point").value == read("36000 psi", "psi").value
    assert read("36,000 psi", "psi", "comma").value == read("36 psi", "psi").value
    assert read("16.500 kg", "lbf", "comma").value == read("16500 kg", "lbf").value
    with pytest.raises(ValueError, match="ambiguous"):
        read("16.500 kg", "lbf", "mixed")


@pytest.mark.parametrize("text", ["1:12", "1/12", "1 in 12", "4.7636 deg", "8.3333 %", "1 in/ft", "0.083333"])
def test_slopes(text):
    assert Spec("", kind="slope").read(text, Context()).value == pytest.approx(1 / 12, rel=1e-4)


@given(st.integers(0, 99), st.integers(1, 63), st.sampled_from(["{} {}/64 in", '{}-{}/64"', "{}  {} / 64 inch"]))
def test_any_mixed_fraction_is_read_exactly(whole, above, form):
    assert read(form.format(whole, above), "in").value == pytest.approx(float(whole + Fraction(above, 64)) * 0.0254)


@given(st.decimals("0.001", "9999999", places=3), st.sampled_from([(",", "."), (".", ","), (" ", ","), ("", ".")]))
def test_a_grouped_number_is_read_rightly_or_refused(number, marks):
    text = f"{number:,}".replace(",", "_").replace(".", marks[1]).replace("_", marks[0])
    assert read(f"{text} m", "m", "point" if marks[1] == "." else "comma").value == pytest.approx(float(number))
    try:
        assert read(f"{text} m", "m").value == pytest.approx(float(number))
    except ValueError as error:
        assert "ambiguous" in str(error)


PIECES = [
    "1",
    "0",
    "23",
    "000",
    ".",
    ",",
    " ",
    "/",
    "-",
    "e",
    "'",
    '"',
    "½",
    "²",
    "**",
    "^",
    "ft",
    "in",
    "m",
    "(",
    "°",
    ":",
]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES), max_size=12).map("".join)))
def test_any_text_gives_a_finite_value_or_a_clear_error(text):
    for spec in (Spec("", "ft"), Spec(""), Spec("", kind="slope", most=10)):
        with contextlib.suppress(ValueError):
            measure = spec.read(text, Context())
            assert math.isfinite(measure.value)
            assert any(character.isnumeric() for character in text)
