import datetime
import re
import tracemalloc
import zipfile

import pytest
from python_calamine import CalamineWorkbook

from books import WORKBOOKS, Merged, Shown, Uncalculated, save
from tankcheck.reading.books import open_sheets

CELLS = [
    [" Réservoir ", 60, -0.125, None, datetime.date(2018, 6, 1)],
    [],
    ["#N/A", "#DIV/0!", Uncalculated],
    [Shown(0.45, "0%", "45%"), Shown(36, '0" m"', "36 m"), Shown(7, "000", "007"), Shown(0.3125, "0.00", "0.31")],
    [Merged("both", 2, 2), None, 1],
    [None, None, 2],
]


def lines(path):
    return {sheet.name: dict(sheet.lines(sheet.cells)) for sheet in open_sheets(path)}


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_every_kind_of_workbook_gives_the_same_cells(tmp_path, ending):
    path = save(tmp_path / f"a.{ending}", {"One & two": CELLS, "Old": [[1]]}, hidden=["Old"])
    assert lines(path)["One & two"] == {
        1: {0: "Réservoir", 1: "60", 2: "-0.125", 4: "2018-06-01"},
        3: {0: "#N/A", 1: "#DIV/0!", 2: "#UNCALCULATED"},
        4: {0: "45%", 1: "36 (formatted as m)", 2: "007", 3: "0.3125"},
        5: {0: "both", 1: "both", 2: "1"},
        6: {0: "both", 1: "both", 2: "2"},
    }
    assert [sheet.hidden for sheet in open_sheets(path)] == [False, True]


def test_another_reader_agrees_with_the_binary_workbook_that_these_tests_write(tmp_path):
    path = save(tmp_path / "a.xlsb", CELLS[:1])
    assert CalamineWorkbook.from_path(path).get_sheet_by_index(0).to_python() == [
        [" Réservoir ", 60, -0.125, "", datetime.date(2018, 6, 1)]
    ]


def test_xml_with_prefixes_is_read_like_any_other(tmp_path):
    plain = save(tmp_path / "a.xlsx", CELLS)
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as copy:
        for name in source.namelist():
            text = source.read(name).decode()
            copy.writestr(name, re.sub(r"<(/?)(?=\w+[ />])", r"<\1x:", text).replace("xmlns=", "xmlns:x="))
    assert lines(tmp_path / "b.xlsx") == lines(plain)


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["xlsx", "xlsb", "ods"])
def test_a_stray_cell_in_the_last_row_takes_no_memory(tmp_path, ending):
    path = save(tmp_path / f"a.{ending}", {"A": {0: ["Tank"], 1_048_575: [*[None] * 25, "x"]}})
    tracemalloc.start()
    found, peak = lines(path), tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found == {"A": {1: {0: "Tank"}, 1_048_576: {25: "x"}}}
    assert peak < 5_000_000
