"""Files that a real program has saved. libreoffice/README.md says how."""

from pathlib import Path

import pytest

from tankcheck import InputError
from tankcheck.reading.books import open_sheets

FOLDER = Path(__file__).parent / "libreoffice"


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_each_cell_means_what_it_shows(ending):
    [sheet] = open_sheets(FOLDER / f"cells.{ending}")
    assert dict(sheet.lines(sheet.cells)) == {
        1: {0: "6¹", 1: "6", 2: "1 1/4 in", 3: "12,5", 4: "5", 5: "13"},
        2: {0: "1.1250 (formatted as kip)", 1: "80 (formatted as m dia)", 2: "45%", 3: "2024-06-01"},
        3: {0: "36000 (formatted as thousands)", 1: "1.3125", 2: "#DIV/0!", 3: "9"},
        4: {0: "7"},
        5: {0: "kg/m³", 1: "kg/m³", 2: "6"},
    }
    struck, corrected, hidden_row, hidden_column = sheet.warnings
    assert "(F1): this cell is struck through" in struck
    assert "(B1): a part of this cell is struck through" in corrected
    assert "(A4): this row is hidden" in hidden_row
    assert "(E1): this column is hidden" in hidden_column


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_a_password_is_named_as_the_cause(ending):
    with pytest.raises(InputError, match="is protected by a password"):
        open_sheets(FOLDER / f"password.{ending}")
