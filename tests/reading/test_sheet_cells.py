"""A sheet's cells and addresses, as a workbook's reader builds them and as a text file gives them."""

import polars as pl
import pytest

from tankcheck.errors import InputError
from tankcheck.reading import ReadAhead
from tankcheck.reading.cells import CellRange, address, column_of, letters, present
from tankcheck.reading.delimited import read_delimited
from tankcheck.reading.sheet_builder import SheetBuilder


def cells_of(sheet):
    return dict(sheet.lines(sheet.cells))


def text_sheet(text):
    return read_delimited(text.encode(), "f.csv", is_heading=lambda cell: cell == "tank")


@pytest.mark.parametrize(("column", "name"), [(0, "A"), (25, "Z"), (26, "AA"), (701, "ZZ"), (16_383, "XFD")])
def test_column_names(column, name):
    assert letters(column) == name
    assert column_of(name) == column


def test_an_address_names_a_sheet_only_if_there_is_one():
    assert address("Shell", 1, 3) == "sheet Shell, row 3, column B (B3)"
    assert address("", 1, 3) == "row 3, column B (B3)"


def test_marks_of_absence_become_null_but_zero_does_not():
    assert present(pl.Series(["0", "-", "N/A", "-1", "NA"])).to_list() == ["0", None, None, "-1", None]


def test_a_merged_cell_stands_in_each_cell_that_it_spans():
    builder = SheetBuilder("f", "S", hidden=False)
    builder.columns[1] = {3: " Shell ", 9: "  "}
    builder.columns[2] = {5: 0.1 + 0.2}
    builder.merged.append(CellRange(top=3, left=1, bottom=3, right=2))
    sheet = builder.finish()
    assert cells_of(sheet) == {3: {1: "Shell", 2: "Shell"}, 5: {2: "0.3"}}
    assert sheet.span(3, 2) == (3, 1, 3, 2)
    assert sheet.span(5, 2) == (5, 2, 5, 2)
    assert sheet.line(4) == {}


def test_a_real_number_among_decimal_commas_cannot_be_taken_for_thousands():
    builder = SheetBuilder("f", "S", hidden=False)
    builder.columns[0] = {1: "12,5", 2: 1.125}
    assert builder.finish().line(2) == {0: "1.1250"}


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("tank;d\nA;1,5\n", {1: {0: "tank", 1: "d"}, 2: {0: "A", 1: "1,5"}}),
        ("tank;d,m\nA;1,5\n", {1: {0: "tank", 1: "d,m"}, 2: {0: "A", 1: "1,5"}}),
        ("sep=|\na,b|c", {2: {0: "a,b", 1: "c"}}),
        ('a , "b,c"\r\n\r\n,d', {1: {0: "a", 1: "b,c"}, 3: {1: "d"}}),
        ('a,1/4"\n"two\nlines",b', {1: {0: "a", 1: '1/4"'}, 2: {0: "two\nlines", 1: "b"}}),
    ],
)
def test_text_files(text, cells):
    assert cells_of(text_sheet(text)) == cells


def test_lengths_are_kept_only_where_they_differ():
    assert text_sheet("a,b\nc,d\n").lengths is None
    assert text_sheet("a,b\nc\nd,e,f\n").lengths.to_list() == [2, 1, 3]


@pytest.mark.parametrize(("text", "mark"), [("a,1.250", "point"), ("a;1.250", "mixed"), ("tank\t1,250", "unknown")])
def test_the_separator_bears_on_the_decimal_mark(text, mark):
    sheet = text_sheet(text)
    assert sheet.mark_for([sheet.cells["1"]]) == mark


def test_an_unclosed_quote_cannot_swallow_rows():
    with pytest.raises(InputError, match="never closed"):
        text_sheet('tank,d,h\n"A,1,2\nB,3,4\n')


@pytest.mark.parametrize("header", ["Tank,Diameter", "Tank;Diameter, inside"])
def test_a_long_file_that_is_read_ahead_gives_the_same_cells(tmp_path, header):
    """With two kinds of separator, only the headings can tell, so the second is read again."""
    separator = header[4]
    path = tmp_path / "long.csv"
    path.write_text(header + "\n" + f"{'T' * 40}{separator}52\n" * 30_000)
    (sheet,) = ReadAhead(path).sheets(lambda text: text == "Tank")
    assert (sheet.separator, sheet.cells.shape, sheet.cells["1"][-1]) == (separator, (30_001, 3), "52")
