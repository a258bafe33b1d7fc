import io

import openpyxl
import pytest

from tankcheck.output import new_workbook


@pytest.mark.parametrize("text", ["=1+1", "{=1+1}", "https://example.com", "007"])
def test_a_workbook_keeps_text_as_text(text):
    with new_workbook(buffer := io.BytesIO()) as workbook:
        workbook.add_worksheet("One").write_row(0, 0, [text, 2, ""])
    cell, number, *_ = openpyxl.load_workbook(buffer)["One"][1]
    assert (cell.value, cell.data_type, cell.hyperlink, number.value) == (text, "s", None, 2)
