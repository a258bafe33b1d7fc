"""Findings in an inspector's own workbook, and in tankcheck's."""

import pytest

import tankcheck
from books import save
from inspected import HOLE, PAINT, TANK, with_findings
from own_books import Filling, failing_inspection
from tanks import changed, read, saved

DATA = [
    ["Tank", "T-1"],
    ["Diameter (ft)", 40],
    ["Fill height (ft)", 8],
    ["Specific gravity", 0.9],
    ["Shell material", "A36"],
    ["Joint efficiency", 0.85],
    ["Course 1 height (ft)", 8],
    ["Course 1 measured thickness (in)", 0.24],
]


def rows_of(picture):
    return [[cell.strip() or None for cell in line.split("|")] for line in picture.split(" / ")]


@pytest.fixture
def checked(tmp_path):
    def check(picture, sheet="Findings", code="api653:2014", **options):
        sheets = {"Data": DATA + rows_of(picture)} if sheet == "Data" else {"Data": DATA, sheet: rows_of(picture)}
        return tankcheck.check(save(tmp_path / "book.xlsx", sheets), [code], **options)

    return check


def test_an_inspectors_sheet_is_read_whole(checked):
    record = checked(
        "Findings of the external inspection / Inspector: | Example / API 653 certificate: | 00000 /  / "
        "Item | Component | Type | Priority | Finding | Recommendation | Photo | Date closed / "
        "1 | Roof | Hole | Required | Two holes | Patch it | photos\\1.jpg | 2025-07-01 / "
        "2 | Shell | Paint | Monitor | Chalking / 3 / 4",
    )
    assert record.verdict == "pass"
    assert record.inputs["api653"]["inspector"] == {"name": "Example", "certificate": "00000"}
    assert record.inputs["api653"]["findings"] == [
        {"name": "1", "component": "roof", "kind": "hole", "priority": "required", "description": "Two holes"}
        | {"action": "Patch it", "photos": ["photos\\1.jpg"], "closed": "2025-07-01"},
        {"name": "2", "component": "shell", "kind": "coating", "priority": "monitor", "description": "Chalking"},
    ]


@pytest.mark.parametrize("sheet", ["Findings", "Sheet2", "Data"])
@pytest.mark.parametrize(
    "picture",
    [
        "No. | Component | Type | Description | Action / 1 | Roof | Hole | Seen | Patch it",
        "Finding | Component | Kind | Description / F1 | Roof | Hole | Seen",
        "Component | Type | Findings / Shell | Rust | Other /  / Nozzle | Leak | Seen",
        "Item/No. | Priority | Description/Finding / Total | Required | Seen",
        "Description | Priority / Note: paint | Monitor / Seen | Required",
        "Defects / Ref | Component | Type | Remarks / a | Annular plate | Crack | Seen",
        "No. | Course | Priority | Observation / 1 | 2 | Required | Seen",
        "No. | Priority | Finding | Photo 1 | Photo 2 | Closed / 1 | Required | Other | | a.jpg | 2025-07-01 / "
        " | Required | Seen",
    ],
)
def test_an_open_repair_fails_the_tank_however_its_table_is_laid_out(checked, picture, sheet):
    record = checked(f" / {picture}", sheet)
    assert [result.reason for result in record.results if result.status == "fail"] == ["Seen"]
    assert "unread" not in record.inputs


@pytest.mark.parametrize(
    ("sheet", "picture"),
    [
        ("Findings", "The roof has two holes"),
        ("Findings", "Findings / The roof has two holes / The shell weeps"),
        ("Defect list", "Wo | Was / Dach | Loch"),
        ("Findings", "Roof | Two holes / Shell | Chalking"),
        ("Findings", "Item | Description | Urgency / 1 | Two holes | At once"),
        ("Findings", "Remarks: | The roof has two holes"),
        ("Findings", "Course | Reading (in) | Finding / 1 | 0.24 | A hole beside it"),
        ("Sheet2", "Finding | Where / Two holes | Roof"),
        ("Sheet2", "Summary of findings / The roof has two holes"),
        ("Data", " / Findings and recommendations / The roof has two holes"),
    ],
)
def test_what_may_be_a_finding_and_is_not_read_holds_back_the_pass(checked, sheet, picture):
    assert checked(picture, sheet).verdict == "incomplete"
    assert checked(picture, sheet, ignore=["*"]).verdict == "pass"


@pytest.mark.parametrize(
    ("sheet", "picture"),
    [
        ("Findings", "Findings"),
        ("Findings", "Item | Component | Type | Description"),
        ("Findings", "Item | Type | Description / 1 | Paint | Chalking /  / Inspected by: | The inspector"),
        ("Notes", "No defects were seen / The weather was dry"),
        ("Readings", "Course | Reading (in) | Findings / 1 | 0.24 | Good"),
        ("Parts", "Item | Description / 1 | Gauge hatch"),
    ],
)
def test_a_sound_tank_still_passes(checked, sheet, picture):
    assert checked(picture, sheet).verdict == "pass"


def test_a_table_below_the_findings_is_still_read(checked):
    record = checked(
        "Item | Priority | Description / 1 | Monitor | Rust /  / Course | Reading (in) / 1 | 0.05", "Sheet2"
    )
    assert (record.verdict, len(record.inputs["api653"]["findings"])) == ("fail", 1)


def test_a_sheet_of_findings_is_not_ignored_under_another_code(checked):
    record = checked("Item | Component | Type | Description / 1 | Roof | Hole | Seen", code="fitnet:2006")
    assert [subject.subject for subject in record.subjects if subject.open] == ["findings"]


def test_a_word_that_is_not_known_names_its_cell(checked):
    with pytest.raises(tankcheck.InputError, match=r"\(B2\).*'High' is not known"):
        checked("Item | Priority | Description / 1 | High | Seen")


def test_the_blank_workbook_takes_findings(tmp_path):
    with Filling(failing_inspection(tmp_path / "blank.xlsx")) as filling:
        filling.labels("Tank", {"Inspector's certificate number": "00000"})
        filling.rows("Findings", ["Component", "Type", "Description"], [("roof", "hole", "Seen")])
    record = tankcheck.check(filling.path)
    assert record.result("api653.finding", "finding 1").status == "fail"
    assert record.inputs["api653"]["inspector"] == {"certificate": "00000"}


@pytest.fixture
def field_sheet(cli, tmp_path):
    """F1 is an open hole, and F2 is closed."""
    tank = with_findings(HOLE | {"photos": ["a.jpg"]}, PAINT | {"closed": "2025-07-01"})
    cli("export", saved(changed(tank, {"api653.inspector.name": "The first"}), "t.yaml"), "-o", "t.xlsx")

    def filled(headings, rows, first):
        with Filling(tmp_path / "t.xlsx") as filling:
            filling.labels("New inspection", {"New inspection date": "2026-06-01"})
            filling.rows("New findings", headings, rows, first)
        return tankcheck.check(filling.path)

    return filled


def statuses(record):
    return {result.at: result.status for result in record.results if result.id == "api653.finding"}


@pytest.mark.parametrize(
    "tank", [TANK, with_findings(HOLE | {"photos": ["a.jpg", "b\\c.png"]}, PAINT | {"name": "Total"})]
)
def test_an_export_reads_back_with_its_findings(cli, tmp_path, tank):
    assert cli("export", saved(tank, "t.yaml"), "-o", "t.xlsx").status == 0
    assert "Findings" in Filling(tmp_path / "t.xlsx").book
    assert tankcheck.check("t.xlsx").inputs["api653"].get("findings") == tank["api653"].get("findings")


def test_an_earlier_finding_stays_open_and_the_earlier_inspector_is_dropped(field_sheet):
    record = field_sheet(["Item", "Type"], [("F3", "coating")], first=2)
    assert statuses(record) == {"F1": "fail", "F2": "pass", "F3": "pass"}
    assert not record.inputs["api653"].get("inspector")


def test_a_date_in_its_row_closes_a_finding(field_sheet):
    record = field_sheet(["Date closed", "Photo 1"], [("2026-05-01", "b.jpg")], first=1)
    assert statuses(record) == {"F1": "pass", "F2": "pass"}
    assert record.inputs["api653"]["findings"][0]["photos"] == ["a.jpg", "b.jpg"]


def test_a_new_finding_with_an_old_name_neither_replaces_it_nor_takes_its_closing(field_sheet):
    record = field_sheet(["Item", "Component", "Type"], [("F1", "roof", "coating"), ("F2", "shell", "leak")], first=1)
    assert statuses(record) == {"F1": "fail", "F2": "pass", "F1 (2026-06-01)": "pass", "F2 (2026-06-01)": "fail"}


@pytest.mark.parametrize("headings", ["Photo 1 | Photo 2", "Photograph | Photograph", "Photos | Picture"])
def test_photographs_are_read_past_an_empty_cell(checked, headings):
    record = checked(f"Item | Description | {headings} / 1 | Rust | | b.jpg / 2 | Dent | c.jpg | d.jpg")
    assert [finding["photos"] for finding in record.inputs["api653"]["findings"]] == [["b.jpg"], ["c.jpg", "d.jpg"]]


def test_a_registers_findings_fail_only_their_own_tank(tmp_path):
    headings, values = zip(*DATA, strict=True)
    findings = rows_of("Tank | Component | Type | Description / T-1 | Shell | Paint | Dull / T-2 | Floor | Hole | Seen")
    book = save(tmp_path / "farm.xlsx", {"Tanks": [headings, values, ["T-2", *values[1:]]], "Findings": findings})
    farm = tankcheck.fleet(book, codes=["api653:2014"])
    assert {row.tank: row.verdict for row in farm.rows} == {"T-1": "pass", "T-2": "fail"}


def test_a_map_translates_an_inspectors_own_words(checked, cli, tmp_path):
    picture = "No. | Priority | Finding | Photo / 1 | High | Seen | a.jpg"
    checked(picture.replace("High", "Monitor"))
    cli("import", "book.xlsx", "--code", "api653:2014", "-o", "map.yaml")
    book_map = read(tmp_path / "map.yaml")
    book_map["sheets"]["Findings"]["columns"]["Priority"] = {"input": "priority", "words": {"High": "required"}}
    record = checked(picture, map=saved(book_map, tmp_path / "map.yaml"))
    assert record.inputs["api653"]["findings"] == [
        {"name": "1", "priority": "required", "description": "Seen", "photos": ["a.jpg"]}
    ]
