"""A column of cells to the values of one input."""

import polars as pl
import pytest

import tankcheck
from books import PLAIN, RAISED, WORKBOOKS, Rich, Shown, save
from tankcheck.model import Context, Spec, as_number
from tankcheck.reading import open_sheets
from tankcheck.sheets.tanks.tank_list import key_of
from tankcheck.sheets.tanks.values import CellReader, as_cell_text

TEXT = Spec("Location", kind="text")
DIAMETER = Spec("Diameter", "ft")


def read(cell, spec, unit="", mark="point"):
    return CellReader(Context(mark)).read(pl.Series([cell]), spec, unit)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("n/a", '"n/a"'),
        ("NA", '"NA"'),
        ("-", '"-"'),
        ("#REF!", '"#REF!"'),
        ('"n/a"', '""n/a""'),
        ("North", "North"),
        ('"North"', '"North"'),
        ('"n/a', '"n/a'),
        ('""', '""'),
        ('"', '"'),
    ],
)
def test_quotes_keep_a_text_from_being_absent_or_an_error(text, cell):
    assert as_cell_text(text) == cell
    assert read(cell, TEXT).values[0] == as_number(text)


def test_quotes_do_nothing_for_a_number():
    assert "is not a number" in read('"n/a"', Spec("Diameter", "ft"), "ft").faults[0]


@pytest.mark.parametrize(
    "cell",
    [
        *(
            f"80 (formatted as {words})"
            for words in ("m", "m dia", "(m)", "[m]", "m Ø", "dia. … m", "m … dia", "m min")
        ),
        "m 80",
        "(m) 80",
    ],
)
def test_a_unit_that_a_format_shows_must_be_the_headings(cell):
    assert "but its heading says ft" in read(cell, DIAMETER, "ft").faults[0]
    assert read(cell, DIAMETER, "m").values[0] == read(cell, DIAMETER).values[0] == 80


@pytest.mark.parametrize("words", ["dia", "nom.", "ft dia", "' dia", "(ft)", "- approx"])
def test_other_words_of_a_format_change_nothing(words):
    assert read(f"80 (formatted as {words})", DIAMETER, "ft").values[0] == pytest.approx(24.384)


@pytest.mark.parametrize(
    ("cell", "spec", "unit", "cause"),
    [
        ("80 (formatted as psi max)", DIAMETER, "ft", "measures"),
        ("80 (formatted as ft (m))", DIAMETER, "ft", "more than one unit"),
        ("80 (formatted as thousands)", DIAMETER, "ft", "formatted to show thousands"),
        ("300 (formatted as K)", Spec("Temperature", "degF"), "degC", "but its heading says degC"),
        ("2 (formatted as in WC max)", Spec("Pressure", "psi"), "psi", "but its heading says psi"),
        ("ft-80", DIAMETER, "ft", "is not a number"),
        ("m80", DIAMETER, "ft", "is not a number"),
        ("M 30", DIAMETER, "m", "is not a number"),
        ("6¹", DIAMETER, "ft", "superscript"),
        ("45%²", Spec("Share"), "", "superscript"),
    ],
)
def test_a_cell_that_could_mean_another_number_is_a_fault(cell, spec, unit, cause):
    assert cause in read(cell, spec, unit).faults[0]


def test_a_power_in_a_unit_is_no_footnote():
    assert read("2 in²", Spec("Area", "in**2")).values[0] == pytest.approx(2 * 0.0254**2)


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_stored_number_with_a_unit_keeps_its_value_among_decimal_commas(tmp_path, ending):
    [sheet] = open_sheets(save(tmp_path / f"a.{ending}", [["12,5", Shown(1.125, '0.000" m"', "1,125 m")]]))
    assert read(sheet.line(1)[1], DIAMETER, "m", sheet.mark).values[0] == 1.125


def test_a_footnote_never_becomes_a_digit_of_a_heading_a_name_or_a_value(tmp_path):
    header = ["Tank", "Diameter² (ft)", "Level (ft)¹", "SG", "Shell material", "Course 1 height (ft)"]
    header += [Rich("Course 1", ("1", RAISED), (" thickness (mm)", PLAIN)), "KZ"]
    tank = [30, 8, 1, "A36", 8]
    rows = [header, ["T-11", *tank, 6], ["T-1¹", *tank, Rich("6", ("1", RAISED))], ["T-2", *tank, 6, "²6"]]
    plain = [["Tank", "Diameter (ft)", "Level (ft)", *header[3:6], "Course 1 thickness (mm)"], rows[1]]
    fleet = tankcheck.fleet(save(tmp_path / "a.xlsx", rows))
    by_name = {row.tank: row for row in fleet.rows}
    assert by_name["T-11"] == tankcheck.fleet(save(tmp_path / "plain.xlsx", plain)).rows[0]
    assert "(G3)" in by_name["T-1¹"].message
    assert "superscript" in by_name["T-1¹"].message
    assert "(H4)" in by_name["T-2"].message
    assert key_of(pl.Series(["T-1¹", "T-11"])).to_list() == ["t-1", "t-11"]
