"""A blank workbook that is filled in, changed and saved as users do it is read rightly, or not in silence."""

import shutil

import pytest
import yaml

import tankcheck
from books import WORKBOOKS, save
from own_books import MAP_SHEET, Filling, assert_read_rightly, cells_by_sheet, failing_inspection, saved_as
from tankcheck.audit import Options, prepare
from tankcheck.errors import InputError


@pytest.fixture(scope="module")
def failing(tmp_path_factory):
    return failing_inspection(tmp_path_factory.mktemp("blank") / "filled.xlsx")


@pytest.fixture
def book(failing, tmp_path):
    return shutil.copy(failing, tmp_path / "t.xlsx")


def data_of(path, **options):
    return prepare(path, Options(**options)).loaded.document.data


def test_it_passes_once_the_nozzle_is_sound(book):
    with Filling(book) as filling:
        filling.rows("Readings", ["Reading 1"], [[0.2]], first=3)
    record = tankcheck.check(book)
    assert record.verdict == "pass"
    assert not any(str(book.name) in warning or "ismissed" in warning for warning in record.warnings)


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_it_is_read_rightly_in_every_kind_of_workbook(book, ending):
    assert_read_rightly(saved_as(book, ending))


@pytest.mark.parametrize("ending", ["xlsx", "csv"])
def test_it_is_read_rightly_with_its_sheets_copied_away_from_the_map(book, ending):
    sheets = {name: rows for name, rows in cells_by_sheet(book).items() if name in ("Tank", "Courses", "Readings")}
    assert_read_rightly(save(book.with_name(f"copied.{ending}"), sheets))


@pytest.mark.parametrize("sheet", ["Tank", "Readings"])
def test_one_sheet_saved_as_csv_never_passes(cli, book, sheet):
    save(book.with_name("one.csv"), cells_by_sheet(book)[sheet])
    assert cli("check", "one.csv", "--code", "api653:2014").status != 0


def test_rows_columns_and_sheets_may_be_moved_renamed_and_deleted(book):
    with Filling(book) as filling:
        for name in ("Instructions", "More inputs", "Pits", "Welds"):
            del filling.book[name]
        tank = filling.book["Tank"]
        tank.insert_rows(1, 2)
        tank.insert_cols(2)
        tank.insert_cols(1)
        tank["A1"] = "Survey of the north farm"
        tank.title = "Data"
        readings = filling.book["Readings"]
        readings.move_range("J1:J30", cols=-2)  # the retirement thickness, over Reading 4
        readings.delete_cols(6, 2)
        readings.insert_rows(1, 3)
        readings["A1"] = "Ultrasonic survey"
        readings.title = "Pits"
    assert_read_rightly(book)


def test_what_the_user_adds_is_read_as_in_any_workbook(book):
    with Filling(book) as filling:
        filling.book["Tank"].append(["Wind speed (mph)", 100])
        under_roof = filling.cell("Tank", "Roof type").row
        filling.book["Tank"].insert_rows(under_roof)
        filling.book["Tank"].cell(under_roof, 1, "Material").offset(column=1).value = "A283-C"
        filling.book["Courses"]["A20"] = "Vacuum (psi)"
        filling.book["Courses"]["B20"] = 0.03
        filling.book["Readings"]["K1"] = "Reading 5 (mm)"
        filling.book["Readings"]["K2"] = 7
        roof = filling.book.create_sheet("Lists")
        roof.append(["Component", "Location", "Measured thickness (in)"])
        roof.append(["Roof", "Rim", 0.17])
    data = data_of(book)
    assert data["wind"] == {"speed": "100 mph"}
    assert (data["roof"], data["shell"]["material"]) == ({"material": "A283-C"}, "A36")
    assert data["pressure"] == {"vacuum": "0.03 psi"}
    thicknesses = [float(reading["thickness"].removesuffix(" in")) for reading in data["api653"]["readings"]]
    assert thicknesses == pytest.approx([0.3, 7 / 25.4, 0.3, 0.12, 0.24, 0.17])
    assert "unread" not in data


@pytest.mark.parametrize(
    ("sheet", "cell"), [("Tank", "C12"), ("Readings", "M3"), ("Instructions", "B30"), (MAP_SHEET, "H3")]
)
def test_a_figure_that_the_user_leaves_anywhere_holds_back_a_pass(book, sheet, cell):
    with Filling(book) as filling:
        filling.book[sheet][cell] = 0.05
    assert cell in " ".join(data_of(book)["unread"])


def test_a_label_that_the_user_adds_and_nothing_reads_is_named(book):
    with Filling(book) as filling:
        filling.book["Tank"].append(["Shell bulge (in)", 2.5])
    assert "Shell bulge" in " ".join(data_of(book)["unread"])


def test_sheets_with_our_old_names_are_not_dropped_from_another_workbook(tmp_path):
    sheets = {"Tank": [["Tank", "T-1"], ["Diameter (ft)", 40]], "Read me": [["Specific gravity", 1.2]]}
    assert data_of(save(tmp_path / "t.xlsx", sheets))["contents"] == {"specific_gravity": "1.2"}


def test_zero_is_zero(book):
    with Filling(book) as filling:
        filling.labels("Tank", {"Maximum design temperature": 0})
    assert data_of(book)["design_temperature"] == "0 degF"


def test_a_retyped_unit_is_refused_until_a_map_confirms_it(cli, book):
    with Filling(book) as filling:
        filling.cell("Tank", "Diameter").value = "Diameter (m)"
    refused = cli("check", book)
    assert refused.status == 2
    assert "(B12), 'Diameter (m)': says m, but this workbook was written for ft there." in refused.err
    assert cli("import", book, "-o", "map.yaml").status == 0
    assert data_of(book, map=book.with_name("map.yaml"))["diameter"] == "40 m"


def test_a_unit_typed_beside_a_value_must_be_its_labels(book):
    with Filling(book) as filling:
        filling.cell("Tank", "Diameter").offset(column=2).value = "m"
    with pytest.raises(InputError, match="says m, but this workbook was written for ft"):
        tankcheck.check(book)


def test_the_map_that_import_writes_changes_nothing_and_a_users_own_wins(cli, book):
    before = data_of(book)
    cli("import", book, "-o", "t.xlsx.map.yaml")
    assert data_of(book) == before
    columns = {"Joint efficiency": "dismiss", "Specific gravity": "shell.vertical_joint.efficiency"}
    book.with_name("t.xlsx.map.yaml").write_text(yaml.safe_dump({"sheets": {"Tank": {"columns": columns}}}))
    data = data_of(book)
    assert "joint_efficiency" not in data["api653"]
    assert data["shell"]["vertical_joint"] == {"efficiency": "0.9"}


def test_a_blank_register_is_read_by_its_map(cli, tmp_path):
    cli("init", "r.xlsx", "--units", "si")
    with Filling(tmp_path / "r.xlsx") as filling:
        filling.rows("Tanks", ["Tank", "Diameter", "Wind girder elevation 1"], [("A", 12, 3), ("B", 15, None)])
        filling.rows("Courses", ["Tank", "Course", "Course height"], [("A", 1, 2), (None, 2, 2), ("B", 1, 3)])
        filling.rows("Readings", ["Tank", "Course", "Reading 1", "Reading 2"], [("B", 1, 7, 6.5)])
    assert cli("import", "r.xlsx", "--tanks", "out").status == 0
    first, second = (yaml.safe_load((tmp_path / "out" / f"{name}.yaml").read_text()) for name in "AB")
    assert (first["diameter"], first["wind"], len(first["shell"]["courses"])) == ("12 m", {"girders": ["3 m"]}, 2)
    assert second["shell"]["courses"] == [{"height": "3 m", "measured_thickness": "6.5 mm"}]
