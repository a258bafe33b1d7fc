"""A register in a text file, as people save it and as they get it wrong."""

import pytest

import tankcheck
from farms import HEADER, ROWS, fleet
from tankcheck.reading import cells

CLEAN = "\n".join([HEADER, *ROWS])
PLAIN = (
    "Tank \tDiameter (ft)\tLiquid level (ft)\tSpecific Gravity\tRoof weight (kips)\tSeismic Zone\t"
    "Course 1 thickness (in)\tCourse 2 Thickness\n"
    "007\t40\t7'-6\"\t.85\t16.5\tzone 2a\t5/16\tn/a\n"
    'Réservoir 2\t60\t15.5\t1\t41\t3\t9.525 mm\t¼"'
)
EUROPEAN = [row.replace(",", ";").replace(".", ",").replace("16500", "16.500") for row in ROWS]
QUOTED = "\n".join(",".join(f'"{cell}"' for cell in line.split(",")) for line in [HEADER, *ROWS])
SHORT = "TANK,Diameter,Level,SG,Roof weight,Zone,Course 1 thickness,Course 2 thickness"
FORMS = {
    "european": "\r\n;;;\r\n".join(["North farm;;", HEADER.replace(",", ";"), *EUROPEAN]).encode("cp1252"),
    "unicode text": PLAIN.encode("utf-16"),
    "quoted": QUOTED.replace("16500", "16,500").encode("utf-8-sig"),
    "row of units": "\n".join([SHORT, ",ft,ft,-,lb,,in,in", *ROWS]),
    "sep line": "sep=;\n" + CLEAN.replace(",", " ; "),
    "bare carriage returns": CLEAN.replace("\n", "\r"),
    "trailing separators": CLEAN.replace("\n", ",,\n"),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_register_as_people_save_it(tmp_path, form):
    clean, found = fleet(tmp_path, CLEAN), fleet(tmp_path, FORMS[form])
    assert [(row.tank, row.verdict) for row in found.rows] == [("007", "pass"), ("Réservoir 2", "pass")]
    assert [row.utilizations for row in found.rows] == [pytest.approx(row.utilizations) for row in clean.rows]


@pytest.mark.parametrize(
    ("row", "cell", "cause"),
    [
        ("X,forty,7,1,1000,3,0.25,", "B3", "not a number"),
        ("X,40,7,790,1000,3,0.25,", "D3", "0.79"),
        ("X,40,9,1,1000,3,0.25,", "C3", "above the top of the shell"),
        ("X,40,7,1,1000,5,0.25,", "F3", "Choose from"),
        ("X,40,7,1,1000,3,0,", "G3", "leave it out"),
        ("X,40,7,1,nan,3,0.25,", "E3", "not a number"),
        ("X,40,7,1,1000,3,4-Jan,", "G3", "date"),
        (",40,7,1,1000,3,0.25,", "A3", "no name"),
        ("X,40,7,1,16,500,3,0.25,0.25", "row 3", "more cells"),
    ],
)
def test_a_bad_row_names_its_cell_and_the_rest_are_audited(tmp_path, row, cell, cause):
    rows = fleet(tmp_path, "\n".join([HEADER, ROWS[0], row, ROWS[1]])).rows
    assert [each.verdict for each in rows] == ["pass", "error", "pass"]
    assert cell in rows[1].message
    assert cause in rows[1].message


def test_rows_keep_their_numbers_across_chunks(tmp_path, monkeypatch):
    monkeypatch.setattr("tankcheck.sheets.tanks.register.BLOCK_TANKS", 3)
    rows = fleet(tmp_path, "\n".join([HEADER, *ROWS * 5, "", "", "X,forty", *ROWS])).rows
    assert [index for index, row in enumerate(rows) if row.verdict == "error"] == [10]
    assert "B14" in rows[10].message


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("diameter\n40 ft", "column named tank"),
        (HEADER, "no tanks"),
        ("tank,diameter [psi]\nT,4", "B1"),
        ("tank,diameter,Diameter (m)\nT,4 m,4", "2 columns"),
        (f'{HEADER}\n"A,40,7,1,1000,3,0.25,\n{ROWS[0]}', "never closed"),
    ],
)
def test_a_register_that_cannot_be_trusted_is_refused_whole(tmp_path, content, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        fleet(tmp_path, content)


def test_too_many_rows_are_refused(tmp_path):
    with pytest.raises(tankcheck.InputError, match="2,000,000 rows"):
        fleet(tmp_path, "tank\n" + "T\n" * (cells.MOST_ROWS + 1))


def test_an_unknown_column_is_listed_with_the_nearest_name(tmp_path):
    warnings = fleet(tmp_path, "tank,corosion allowance (mm),Length (ft)\nT,1,40").warnings
    assert len(warnings) == 2
    assert "shell.corrosion_allowance" in warnings[0]


@pytest.mark.parametrize(
    ("name", "encoding", "warnings"),
    [("Резервуар", "cp1251", 1), ("Резервуар", "utf-8", 0), ("Cuvée à côté", "cp1252", 0)],
)
def test_another_code_page_is_pointed_out(tmp_path, name, encoding, warnings):
    assert len(fleet(tmp_path, f"tank\n{name}".encode(encoding)).warnings) == warnings


def test_whatever_a_register_gives_in_vain_is_pointed_out(tmp_path):
    audited = fleet(tmp_path, "tank,Joint efficiency,,api650.sp\nA,0.35,7,0.2\nA,,,")
    for part in (
        "'Joint efficiency' is",
        "no heading",
        "not read by these editions: api650",
        "more than one tank is named A",
    ):
        assert any(part in line for line in audited.warnings), part
    assert audited.rows[0].message.endswith("Partial audit.")


def test_a_name_that_comes_again_in_other_letters_is_pointed_out(tmp_path):
    assert "more than one tank is named T-1, t - 1." in fleet(tmp_path, "tank\nT-1\nT-2\nt - 1").warnings[0]


def test_an_input_given_in_vain_is_pointed_out_where_rows_name_their_editions(tmp_path):
    (warning,) = fleet(tmp_path, "tank,codes,api650.sp\nA,api620:2002,0.2").warnings
    assert warning.endswith("not read by these editions: api650.")
