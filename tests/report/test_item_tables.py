"""How a pack's table and the data sheet are shortened for the standard report."""

from types import SimpleNamespace

from tankcheck.audit.record import InputValue, Result
from tankcheck.audit.tables import Cell, SummaryRow, SummaryTable
from tankcheck.report.calculation.data_sheet import data_sheet
from tankcheck.report.calculation.tables import item_table
from tankcheck.report.overview.figures import Display


def course(number, thickness, status="pass", utilization=0.5):
    citation = {"title": "Plate", "code": "mine:1", "layer": "mine:1", "clause": "1", "basis": "text"}
    place = f"course {number}, test"
    check = Result(
        id="mine.plate", at=place, status=status, utilization=utilization, unit="", interpretations=(), **citation
    )
    cells = (Cell(thickness, "mm", "ok", None), Cell(None, "", "not-applicable", None))
    return SummaryRow(f"course {number}", cells, check)


def table_of(rows, in_full=False):
    table = SummaryTable("Shell", "", ("Thickness", "Unused"), ("mine.t", "mine.u"), tuple(rows))
    return item_table(table, Display(None), in_full=in_full)


def sheet_of(inputs, cited=()):
    findings = SimpleNamespace(
        record=SimpleNamespace(units="si", input_values=inputs),
        description=lambda path: "Described",
        item_name=lambda path, number: f"course {number}",
    )
    return data_sheet(findings, cited)


def test_rows_merge_only_if_their_figures_and_verdicts_agree():
    rows = [course(1, 8.0), course(2, 8.0), course(3, 8.0, "fail", 1.2)]
    table = table_of(rows)
    assert table.headings == ("Thickness",)
    assert [(row.name, row.cells, row.check) for row in table.rows] == [
        ("course 1–2", ("8 mm",), "Plate (test)"),
        ("course 3", ("8 mm",), "Plate (test)"),
    ]
    assert [row.cells for row in table_of(rows, in_full=True).rows] == [("8 mm", "–")] * 3


def test_a_long_table_keeps_its_failure_and_counts_what_it_leaves_out():
    rows = [course(number, float(number)) for number in range(1, 40)]
    table = table_of([*rows, course(40, 40.0, "fail", 1.2)])
    assert (len(table.rows), table.rows[0].name) == (32, "course 40")
    assert table.note.startswith("Not listed: 8 more places: 8 pass")


def test_an_input_is_shown_as_typed_and_converted_and_says_if_nothing_read_it():
    sheet = sheet_of(
        [
            InputValue(path="diameter", value=100.0, unit="ft"),
            InputValue(path="wind.exposure", value="C", unit="", used=False),
        ]
    )
    assert {name: [row.value for row in rows] for name, rows in sheet.sections.items()} == {
        "tank": ["100 ft (30.48 m)"],
        "wind": ["C (not used)"],
    }
    assert [list(half) for half in sheet.halves] == [["tank"], ["wind"]]


def test_a_long_list_gives_its_range_and_only_the_items_that_are_cited():
    inputs = [
        InputValue(path=f"shell.courses.{number}.wall", value=float(number), unit="mm") for number in range(1, 42)
    ]
    (table,) = sheet_of(inputs, cited={"shell.courses.7.wall"}).lists
    assert table.note.startswith("41 items: wall 1 mm to 41 mm.")
    assert table.rows == (("course 7", "7 mm"),)


def test_a_list_with_many_fields_is_cut_into_even_tables():
    inputs = [InputValue(path=f"shell.courses.1.{field}", value=1.0, unit="") for field in "abcdefghi"]
    assert ["".join(table.headings) for table in sheet_of(inputs).lists] == ["abcde", "fghi"]
