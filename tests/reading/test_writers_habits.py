"""XML that is valid, or that Excel opens, but that most programs do not write."""

import datetime
import re

import pytest

from books import WORKBOOKS, Merged, Shown, rewritten, save
from tankcheck.reading.books import open_sheets


def edited(path, pattern, replacement, part="sheet1.xml"):
    def change(name, data):
        if not name.endswith(part):
            return name, data
        text, count = re.subn(pattern, replacement, data.decode())
        assert count
        return name, text

    return rewritten(path, change)


def cells(path):
    [sheet] = open_sheets(path)
    return dict(sheet.lines(sheet.cells))


def test_rows_with_no_numbers_go_by_their_cells_references(tmp_path):
    path = save(tmp_path / "a.xlsx", {"A": {2: [Merged("T-1", down=2), 1], 3: [None, 2], 6: ["T-2", 3]}})
    edited(path, r'<row r="\d+"', "<row")
    assert cells(path) == {3: {0: "T-1", 1: "1"}, 4: {0: "T-1", 1: "2"}, 7: {0: "T-2", 1: "3"}}


def test_cells_with_no_references_follow_one_another(tmp_path):
    path = edited(save(tmp_path / "a.xlsx", [[1, 2], [3, 4]]), r' r="\w+"', "")
    assert cells(path) == {1: {0: "1", 1: "2"}, 2: {0: "3", 1: "4"}}


def test_the_1904_date_system_beside_an_extension_of_the_same_name(tmp_path):
    path = save(tmp_path / "a.xlsx", [[Shown(366, "d-mmm-yy", "")]])
    edited(path, "<workbookPr ", '<workbookPr date1904="1" ', "workbook.xml")
    extension = '<extLst><ext xmlns:x15="urn:x15"><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst>'
    edited(path, "</workbook>", extension + "</workbook>", "workbook.xml")
    assert cells(path) == {1: {0: "1905-01-01"}}


@pytest.mark.parametrize(
    ("inside", "text"),
    [
        ("<v>6</v><is><t>6</t></is>", "6"),
        ("<is><t>6</t></is><v>6</v>", "6"),
        ("<v>6</v>", "6"),
        ("<is><t>6</t><rPh><t>roku</t></rPh></is>", "6"),
        ('<is><r><t>6</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is>', "6¹"),
        ("<is>\n<r>\n<rPr><strike/></rPr>\n<t>8</t>\n</r>\n<r><t>6</t></r></is>", "6"),
        ('<is><r><rPr><strike val="0"/><vertAlign val="baseline"/></rPr><t>1</t></r><r><t>6</t></r></is>', "16"),
    ],
)
def test_inline_strings(tmp_path, inside, text):
    path = edited(save(tmp_path / "a.xlsx", [[1, 2]]), '"A1"><v>1</v>', f'"A1" t="inlineStr">{inside}')
    assert cells(path) == {1: {0: text, 1: "2"}}


@pytest.mark.parametrize("ending", ["xlsx", "xlsb", "ods"])
def test_backslashes_and_capitals_in_the_names_of_parts(tmp_path, ending):
    path = save(tmp_path / f"a.{ending}", [["T-1", datetime.date(2020, 1, 2)]])
    rewritten(path, lambda name, data: (name.replace("/", "\\").upper(), data))
    assert cells(path) == {1: {0: "T-1", 1: "2020-01-02"}}


@pytest.mark.parametrize("shape", ["rect", "ellipse", "line", "connector", "caption", "measure", "g", "custom-shape"])
@pytest.mark.parametrize("place", ["<text:p>6", "</text:p></table:table-cell>"])
def test_a_drawn_shapes_label_is_no_part_of_its_cell(tmp_path, shape, place):
    drawing = f"<draw:{shape}><text:p>1<text:span>2</text:span></text:p></draw:{shape}>"
    path = edited(save(tmp_path / "a.ods", [["6"]]), place, drawing + place, "content.xml")
    assert cells(path) == {1: {0: "6"}}


@pytest.mark.parametrize("ending", [ending for ending in WORKBOOKS if ending != "ods"])
def test_what_an_empty_merged_cell_covers_is_not_read(tmp_path, ending):
    assert cells(save(tmp_path / f"a.{ending}", [[Merged("", across=2), 13, 6]])) == {1: {2: "6"}}
