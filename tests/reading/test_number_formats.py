"""What a stored number means in its format."""

import pytest

from books import WORKBOOKS, Shown, save
from tankcheck.reading.books import open_sheets
from tankcheck.reading.cell_styles import CellStyle
from tankcheck.reading.number_formats import shown_by
from tankcheck.reading.sheet_builder import SheetBuilder


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ("General", 1.5, "1.5"),
        ("G/標準", 1.5, "1.5"),
        ("@", 1.5, "1.5"),
        ("# ??/??", 0.3125, "0.3125"),
        ("# ?/10", 0.3, "0.3"),
        ('#\\ ?/16\\"', 0.3125, '0.3125 (formatted as ")'),
        ('_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_)', 1200, "1200"),
        ("#\\ ##0", 1200, "1200"),
        (".000", 5, "5"),
        ("[Red]0.00E+00", 5, "5"),
        ("h:mm", 1.2 / 24, "1:12"),
        ("h:mm AM/PM", 1.2 / 24, "1:12"),
        ("[$-409]mmmm\\ yyyy;@", 37742, "2003-05-01"),
        ("dd/mm/yyyy hh:mm:ss.000", 37742.5, "2003-05-01"),
        ("0.0\\ \\m\\m", 8, "8 (formatted as mm)"),
        ('General" m"', 8, "8 (formatted as m)"),
        ("0.0 m", 8, "8 (formatted as m)"),
        ("0 kPa", 8, "8 (formatted as kPa)"),
        ("0.0\\ [$m-407]", 8, "8 (formatted as m)"),
        ("0.0″", 8, "8 (formatted as ″)"),
        ('"m "0" dia"', 80, "80 (formatted as m … dia)"),
        ('"Ø "0', 80, "80"),
        ("#,##0,", 36000, "36000 (formatted as thousands)"),
        ("0,.0", 36000, "36000 (formatted as thousands)"),
        ('[<1]0.000" in";0" mm"', 0.25, "0.25 (formatted as in)"),
        ('[<1]0.000" in";0" mm"', 6, "6 (formatted as mm)"),
        ('"T-"000', 7, "T-007"),
        ("00\\-000", 1234, "01-234"),
        ('0"."0', 125, "12.5"),
    ],
)
def test_what_a_number_format_means(code, value, text):
    builder = SheetBuilder("f", "S", hidden=False)
    builder.put(1, 0, value, CellStyle(shown_by(code)))
    assert builder.finish().line(1) == {0: text}


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_formatted_number_among_decimal_commas_cannot_be_taken_for_thousands(tmp_path, ending):
    row = ["12,5", Shown(1.125, '0.000" kip"', "1,125 kip"), Shown(0.01125, "0.000%", "1,125%")]
    row += [Shown(1.125, '"kip "0.000', "kip 1,125"), Shown(2.5, '0.0" m"', "2,5 m")]
    [sheet] = open_sheets(save(tmp_path / f"a.{ending}", [row]))
    assert list(sheet.line(1).values())[1:4] == ["1.1250 (formatted as kip)", "1.1250%", "kip 1.1250"]
    assert sheet.mark == "comma"  # a stored 2.5 says nothing of how its user types


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_a_format_that_shows_other_digits_than_those_stored(tmp_path, ending):
    row = [Shown(36000, "0.0,", "36.0"), Shown(1346000, "#,##0,", "1,346"), Shown(1346, "#,##0", "1,346")]
    row += [Shown(0.4, "0", "0"), Shown(12345, "00\\-000", "12-345")]
    [sheet] = open_sheets(save(tmp_path / f"a.{ending}", [row]))
    in_thousands = ["36000 (formatted as thousands)", "1346000 (formatted as thousands)"]
    assert list(sheet.line(1).values()) == [*in_thousands, "1346", "0.4", "12-345"]
