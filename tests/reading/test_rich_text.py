"""Raised, lowered, struck and hidden cells, in every kind of workbook."""

import pytest

from books import BOLD, LOWERED, PLAIN, RAISED, STRUCK, WORKBOOKS, Hiding, Rich, Shown, Styled, save
from tankcheck.reading.books import open_sheets
from tankcheck.reading.quantities import split_quantity
from tankcheck.reading.superscripts import is_marked_number, without_footnotes

TEXTS = [
    (Rich("6", ("1", RAISED)), "6¹"),
    (Rich("6", ("1", LOWERED)), "6₁"),
    (Rich("6", ("(1)", RAISED)), "6⁽¹⁾"),
    (Rich("100", ("C", RAISED)), "100ᶜ"),
    (Rich(("2", RAISED), ("6", PLAIN)), "²6"),
    (Rich(("8", STRUCK), ("6", PLAIN)), "6"),
    (Rich("6", (" 13", STRUCK)), "6"),
    (Styled(Rich("8", ("6", PLAIN)), STRUCK), "6"),
    (Styled(Rich("2", ("6", PLAIN)), RAISED), "²6"),
    (Rich("1", ("1", RAISED), ("/", PLAIN), ("4", LOWERED), (" in", PLAIN)), "1 1/4 in"),
    (Rich(("5", RAISED), ("⁄", PLAIN), ("16", LOWERED)), "5/16"),
    (Rich("120", ("0", RAISED), ("F", PLAIN)), "120°F"),
    (Rich("Tank N", ("o", RAISED)), "Tank No"),
    (Rich("1", ("st", RAISED), (" course", PLAIN)), "1st course"),
    (Rich("kg/m", ("3", RAISED)), "kg/m³"),
    (Rich("S", ("1", LOWERED)), "S1"),
    (Rich("t", ("min", LOWERED)), "tmin"),
    (Rich("1", ("2", BOLD), (".5", PLAIN)), "12.5"),
    (Styled("12", RAISED), "12"),
]


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_text_in_several_fonts_means_what_it_shows(tmp_path, ending):
    [sheet] = open_sheets(save(tmp_path / f"a.{ending}", [[cell] for cell, _ in TEXTS]))
    assert sheet.cells["0"].to_list() == [text for _, text in TEXTS]
    [warning] = sheet.warnings
    assert "(A6): 3 cells are partly struck through" in warning


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_struck_and_hidden_cells_are_read_with_one_warning_for_each_cause(tmp_path, ending):
    rows = [
        ["a", "b", "c", "d"],
        [1, Styled(2, STRUCK), Styled(Rich(("1", STRUCK), ("3", STRUCK)), PLAIN), Shown(4, ";;;", "")],
        [None, 5],
        [Styled("x", STRUCK), Styled(6, BOLD)],
        [Styled(" ", STRUCK)],
    ]
    [sheet] = open_sheets(save(tmp_path / f"a.{ending}", {"UT": Hiding(rows, rows=(2, 3, 4), columns=(2, 7))}))
    assert sheet.line(2) == {0: "1", 1: "2", 2: "13", 3: "4"}
    assert sheet.line(3) == {1: "5"}
    struck, invisible, hidden_rows, hidden_column = sheet.warnings
    assert "sheet UT, row 2, column B (B2): 3 cells are struck through" in struck
    assert "(D2): this cell's format hides its number" in invisible
    assert "(B3): 2 rows are hidden or filtered out" in hidden_rows
    assert "(C1): this column is hidden" in hidden_column


def test_a_hidden_sheet_has_no_warning_for_its_hidden_rows(tmp_path):
    path = save(tmp_path / "a.xlsx", {"A": [[1]], "Lists": Hiding([[1]], rows=(0,))}, hidden=["Lists"])
    assert [list(sheet.warnings) for sheet in open_sheets(path)] == [[], []]


@pytest.mark.parametrize(
    ("text", "value"), [("1¹⁄₄ in", 1.25), ("1 ¹/₄", 1.25), ("1-¹/4", 1.25), ("¹¹⁄₁₆", 0.6875), ("10'-1¹⁄₂\"", 10.125)]
)
def test_a_typeset_fraction(text, value):
    assert not is_marked_number(text)
    assert [number.value for number in split_quantity(text)[0]] == [value]


@pytest.mark.parametrize("text", ["6¹", "6 ₁", "²6", "6⁽¹⁾", "6ᵃ", "45%²", "6 mm¹", "11/₄", "10³"])
def test_a_mark_beside_a_number(text):
    assert is_marked_number(text)


@pytest.mark.parametrize("text", ["6", "6 in²", "790 kg/m³", "50 mmH₂O", "0.1 mm yr⁻¹", "5½", "Thickness¹"])
def test_a_unit_or_a_word_is_no_marked_number(text):
    assert not is_marked_number(text)


@pytest.mark.parametrize(
    ("heading", "plain"),
    [
        ("Thickness¹ (mm)", "Thickness (mm)"),
        ("Course 1² area³ (in²)⁴", "Course 1 area (in²)"),
        ("Level⁽¹⁾ (mm¹)", "Level (mm)"),
        ("Level¹,² (mm)ᵃ", "Level (mm)"),
        ("Course 1₂", "Course 1"),
        ("S₁", "S₁"),
        ("1ˢᵗ course", "1ˢᵗ course"),
    ],
)
def test_a_heading_loses_its_footnotes_and_keeps_its_powers(heading, plain):
    assert without_footnotes(heading, is_unit=lambda word: word in ("in", "mm")) == plain
