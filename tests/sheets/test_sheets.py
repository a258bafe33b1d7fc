"""Every cell of a register is read, dismissed or unread."""

import json

import pytest
import yaml

import tankcheck
from books import WORKBOOKS, Merged, Shown, Uncalculated, save

# A 60 ft tank passes. It fails at 120 ft, with an allowance of 1/8 in, at 5 psi, or on a reading of 0.15 in.
DEFAULTS = {
    "design_temperature": "100 degF",
    "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
    "contents": {"level": "23 ft", "specific_gravity": 1},
    "shell": {
        "material": "A36",
        "vertical_joint": "butt-spot",
        "girth_joint": "butt-spot",
        "courses": [{"height": "8 ft", "thickness": each} for each in ("5/16 in", "1/4 in", "1/4 in")],
    },
    "roof": {"type": "supported", "weight": "36 kip"},
    "bottom": {"thickness": "1/4 in", "material": "A36"},
    "seismic": {"zone": 1, "soil": "S2"},
}
TANKS = [["Tank", "Diameter (ft)"], ["T-1", 60], ["T-2", 60]]


@pytest.fixture
def audit(tmp_path):
    def run(content, ending="xlsx", hidden=(), **options):
        path = tmp_path / ("r.csv" if isinstance(content, str) else f"r.{ending}")
        path.write_text(content, "utf-8") if isinstance(content, str) else save(path, content, hidden)
        return tankcheck.fleet(path, defaults=DEFAULTS, **options)

    return run


def verdicts(audited):
    return " ".join(row.verdict for row in audited.rows)


def meaning(audited, heading):
    column = next(each for table in audited.sheets for each in table.columns if each.heading == heading)
    return column.input or column.state


@pytest.mark.parametrize(
    ("heading", "cell", "wanted"),
    [
        ("Material (roof)", "A36", "roof.material"),
        ("Bottom course thickness (in)", "0.4", "shell.courses.1.thickness"),
        ("Floor thk (in)", "0.3", "bottom.thickness"),
        ("Height (ft)", "24", "shell.height"),
        ("Top ring width (in)", "3", "unread"),
        ("Length (ft)", "3", "unread"),
        ("Product density (kg/m3)", "900", "unread"),
        ("Design thickness (in)", "0.3", "unread"),
        ("Heating coil material", "A36", "unread"),
        ("Joint efficiency", "0.35", "unread"),
        ("Zone (hazardous area)", "1", "dismissed"),
        ("Drawing no.", "40417", "dismissed"),
        ("Year built", "1987", "dismissed"),
        ("Design standard", "BS 2654", "dismissed"),
    ],
)
def test_no_part_of_a_heading_is_thrown_away(audit, heading, cell, wanted):
    audited = audit(f"Tank,Diameter (ft),{heading}\nT-1,60,{cell}")
    assert meaning(audited, heading) == wanted
    assert verdicts(audited) == ("incomplete" if wanted == "unread" else "pass")


@pytest.mark.parametrize("cell", ["0.125", "1/8", "3 mm", "2A", "S4", "ASTM A 36", "Double Lap", "#REF!", "1:12"])
def test_an_unread_cell_holds_back_its_own_tank_alone(audit, cell):
    content = f"Tank,Diameter (ft),KZ\nT-1,60,{cell}\nT-2,60,\nT-3,60,see drawing\nT-4,120,{cell}"
    audited = audit(content)
    assert verdicts(audited) == "incomplete pass pass fail"
    assert all(part in audited.rows[0].message for part in ("C2", cell, "--map", '--ignore "KZ"'))
    assert "C5" in audited.rows[3].message
    assert verdicts(audit(content, ignore="k*")) == "pass pass pass fail"


def test_years_hold_nothing_back_unless_they_have_a_unit_or_a_code_reads_dates(audit):
    assert verdicts(audit("Tank,Diameter (ft),Handed over\nT-1,60,1987\nT-2,60,May 2003")) == "pass pass"
    assert verdicts(audit("Tank,Diameter (ft),KZ (lb)\nT-1,60,1987")) == "incomplete"
    assert "C2" in audit("Tank,Diameter (ft),Handed over\nT-1,60,1987", codes="api653:2014").rows[0].message


def test_ignoring_everything_still_reads_what_is_known(audit):
    assert verdicts(audit("Tank,Diameter (ft),CA (in),,KZ\nT-1,60,0.125,1,1\nT-2,60,0,1,1", ignore="*")) == "fail pass"


def test_a_hint_needs_a_close_name_and_a_unit_that_fits(audit):
    audited = audit("Tank,Diameter (ft),Corosion allowance (mm),Corosion allowance (psi),Bund height (ft)\nT,60,1,1,1")
    assert ["shell.corrosion_allowance" in line for line in audited.warnings] == [True, False, False]
    assert "meant for" not in audited.warnings[2]


@pytest.mark.parametrize("ending", WORKBOOKS)
def test_what_a_cell_shows_is_what_it_means(audit, ending):
    allowances = ["#N/A", Uncalculated, Shown(3, '0" mm"', "3 mm"), Shown(0.125, '0.000" in"', "0.125 in"), 0]
    rows = [["Tank", "Diameter (ft)", "CA (in)"], *([f"T-{at}", 60, each] for at, each in enumerate(allowances))]
    audited = audit([*rows, ["A-1", 60, Merged(0.125, down=2)], ["A-2", 60]], ending)
    assert verdicts(audited) == "error error error fail pass fail fail"
    causes = ("error value #N/A", "without its result", "shows '3 mm', but its heading says in")
    assert all(cause in row.message for cause, row in zip(causes, audited.rows, strict=False))


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize(
    ("group", "wanted"), [("Bottom plate", "fail"), ("Heating coil", "fail"), ("Design data", "pass")]
)
def test_a_heading_above_others_belongs_to_them(audit, ending, group, wanted):
    """At 72 ft the shell needs the stronger plate."""
    rows = [[None, None, Merged(group, 2)], ["Tank", "Diameter (ft)", "Material", "CA (in)"], ["T-1", 72, "A516-70", 0]]
    assert verdicts(audit(rows, ending)) == wanted


def test_a_part_above_a_heading_counts_whatever_stands_above_the_names(audit):
    assert (
        meaning(audit("North farm,,Roof\nTank,Diameter (ft),Material\nT-1,72,A516-70"), "Roof Material")
        == "roof.material"
    )


def test_a_number_in_a_title_block_holds_back_the_tanks_under_it(audit):
    block = "Client:,Example,,\nRevision,3\nDate,31/31/2020\n{}\n\nTank,Diameter (ft)\nT-1,60\nT-2,60"
    assert verdicts(audit(block.format(""))) == "pass pass"
    assert verdicts(audit(block.format("Specific gravity,1.8"))) == "incomplete incomplete"


@pytest.mark.parametrize(
    ("sheet", "heading", "wanted"),
    [
        ("Thickness", "Thickness (in)", "incomplete"),
        ("Thickness", "Measured thickness (in)", "fail"),
        ("Shell UT 2024", "Thickness (in)", "fail"),
        ("Other", "tml-1 (in)", "fail"),
    ],
)
def test_nominal_or_measured_is_never_guessed(audit, sheet, heading, wanted):
    audited = audit({"Tanks": TANKS, sheet: [["Tank", "Course", heading], ["T-1", 1, 0.15]]})
    assert verdicts(audited) == f"{wanted} pass"
    assert ("nominal or measured" in audited.rows[0].message) == (wanted == "incomplete")


@pytest.mark.parametrize(
    ("rows", "wanted"),
    [
        ([["TK 01", 1, 0.15]], "incomplete pass error"),
        ([["T-1", 1, 0.3], ["Z", 1, 0.15]], "pass incomplete error"),
        ([[None, 1, 0.15], ["T-1", 1, 0.3]], "incomplete incomplete error"),
        ([["T-1", "Roof", 0.05]], "incomplete pass"),
        ([["T-2", 4, 0.3]], "pass error"),
    ],
)
def test_a_reading_that_finds_no_place_holds_back_the_tanks_it_could_belong_to(audit, rows, wanted):
    assert verdicts(audit({"Tanks": TANKS, "Readings": [["Tank", "Course", "Thickness (in)"], *rows]})) == wanted


def test_an_unread_sheet_holds_back_the_tanks_that_it_names(audit):
    book = {"Tanks": TANKS, "Wanddicke": [["Behälter", "Dicke"], ["T-2", 3.5]], "Factors": [["ft to m", 0.3048]]}
    assert verdicts(audit(book)) == "pass incomplete"
    assert verdicts(audit(book, ignore="wand*")) == "pass pass"
    hidden = {"Tanks": TANKS, "Readings": [["Tank", "Course", "Thickness (in)"], ["T-1", 1, 0.3]]}
    assert verdicts(audit(hidden, hidden=["Readings"])) == "incomplete pass"


def test_a_sheet_with_no_names_belongs_to_the_tank_in_its_title_or_holds_back_all(audit):
    readings = [["Course", "Reading (in)"], [1, 0.15]]
    assert verdicts(audit({"Tanks": TANKS, "Readings T-2": readings})) == "pass fail"
    assert verdicts(audit({"Tanks": TANKS, "Readings": readings})) == "incomplete incomplete"


@pytest.mark.slow
def test_two_sheets_that_disagree_about_a_tank_are_its_error(audit):
    audited = audit({"2024": TANKS, "2025": [["Tank", "Diameter (m)"], ["T-1", 18.288], ["T-2", 19], ["T-3", 36]]})
    assert verdicts(audited) == "pass error fail"
    assert "sheet 2025, row 3" in audited.rows[1].message


@pytest.mark.parametrize("header", ["Behälter,Durchmesser (m)", ",m"])
def test_tanks_under_a_second_header_that_is_not_known_never_pass(audit, header):
    assert verdicts(audit(f"Tank,Diameter (ft)\nT-1,60\n\n{header}\nT-2,36")).endswith("error incomplete")


def test_a_short_row_is_pointed_out(audit):
    assert "row 3: shorter" in audit("Tank,Level (ft),Diameter (ft)\nT-1,20,60\nT-2,20\n").warnings[0]


def test_a_point_among_semicolons_is_ambiguous_until_another_number_settles_it(audit):
    text = "Tank;Diameter (ft);Roof weight (kN)\nT-1;{};25.000"
    assert [verdicts(audit(text.format(diameter))) for diameter in ("60", "59.5")] == ["error", "pass"]


def test_a_map_reads_headings_and_words_in_any_language(cli, tmp_path):
    text = "Lager Nord\nBehälter;Durchmesser;Naht;Zuschlag;Baujahr\n"
    text += "B-1;18,3;Stumpf;0;1987\nB-2;18,3;Stumpf;3,2;1990\nSumme;;;;\n"
    (tmp_path / "r.csv").write_text(text, "utf-8")
    (tmp_path / "d.yaml").write_text(json.dumps(DEFAULTS))
    assert "tankcheck import" in cli("fleet", "r.csv").err
    shown = cli("import", "r.csv", "-o", "map.yaml")
    assert (shown.status, "18,3" in shown.out) == (0, True)
    written = yaml.safe_load((tmp_path / "map.yaml").read_text("utf-8"))
    sheet = written["sheets"]["*"]
    assert (sheet["header"], sheet["columns"]["Zuschlag"]) == ([2], "unread")
    sheet["dismiss_rows"] = ["Summe"]
    sheet["columns"] = {
        "Behälter": "tank",
        "Durchmesser": "diameter [m]",
        "Naht": {"input": "shell.vertical_joint", "words": {"stumpf": "butt-spot"}},
        "Zuschlag": {"input": "shell.corrosion_allowance", "unit": "mm"},
        "Baujahr": "dismiss",
    }
    (tmp_path / "map.yaml").write_text(yaml.safe_dump(written))
    options = ("--map", "map.yaml", "--defaults", "d.yaml")
    rows = json.loads(cli("fleet", "r.csv", *options, "--format", "json").out)["rows"]
    assert [(row["tank"], row["verdict"]) for row in rows] == [("B-1", "pass"), ("B-2", "fail")]
    assert "may hold your corrections" in cli("import", "r.csv", "-o", "map.yaml").err
    assert cli("import", "r.csv", *options, "--tanks", "farm").status == 0
    assert yaml.safe_load((tmp_path / "farm" / "B-2.yaml").read_text())["shell"]["corrosion_allowance"] == "3.2 mm"
    assert [cli("check", f"farm/B-{number}.yaml").status for number in (1, 2)] == [0, 1]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sheets: {'*': {columns: {KZ: shell.corosion_allowance}}}", "Did you mean shell.corrosion_allowance"),
        ("sheets: {'*': {columns: {KZ: 'shell.corrosion_allowance [psi]'}}}", "measures pressure"),
        ("sheets: {'*': {holds: weld}}", "Did you mean welds"),
        ("sheets: {'*': {colums: {}}}", "Did you mean columns"),
    ],
)
def test_a_fault_in_a_map_is_named(audit, tmp_path, text, cause):
    (tmp_path / "map.yaml").write_text(text)
    with pytest.raises(tankcheck.InputError, match=cause):
        audit("Tank,Diameter (ft),KZ\nT-1,60,1", map=tmp_path / "map.yaml")


def test_every_form_of_result_names_the_unread_cell(cli, tmp_path):
    (tmp_path / "r.csv").write_text("Tank,Diameter (ft),KZ (in),Owner\nT-1,60,0.125,Example")
    (tmp_path / "d.yaml").write_text(json.dumps(DEFAULTS))
    done = cli("fleet", "r.csv", "--defaults", "d.yaml", "-oo.csv", "-oo.html", "-oo.xlsx", "--reports", "each")
    assert (done.status, "C2" in done.out, "Owner" in done.out) == (3, True, True)
    for name in ("o.csv", "o.html", "each/T-1.html"):
        assert "(C2)" in (tmp_path / name).read_text("utf-8"), name
    assert cli("import", "r.csv", "--defaults", "d.yaml", "--tanks", "farm").status == 0
    assert cli("check", "farm/T-1.yaml").status == cli("fleet", "farm").status == 3


@pytest.mark.parametrize(
    ("heading", "heights", "state", "wanted"),
    [
        ("Height (ft)", [1, 4, 1, 4], "dismissed", "fail pass"),
        ("Height (ft)", [8, 8, 8, 8], "unread", "fail incomplete"),
        ("Height above floor (ft)", [1, 1, 9, 9], "dismissed", "fail pass"),
    ],
)
def test_a_height_among_readings_is_their_elevation_only_if_it_cannot_be_the_courses(
    audit, heading, heights, state, wanted
):
    readings = [("T-1", 0.15), ("T-1", 0.31), ("T-2", 0.31), ("T-2", 0.31)]
    rows = [[tank, 1, height, value] for (tank, value), height in zip(readings, heights, strict=True)]
    audited = audit({"Tanks": TANKS, "Readings": [["Tank", "Course", heading, "Thickness (in)"], *rows]})
    assert (meaning(audited, heading), meaning(audited, "Thickness (in)")) == (state, "reading")
    assert verdicts(audited) == wanted
    assert ("Course height or Elevation" in audited.rows[1].message) == (state == "unread")


def test_two_sheets_that_disagree_about_a_tanks_editions_are_its_error(audit):
    first = [["Tank", "Diameter (ft)", "Codes"], ["T-1", 60, "api650:2013"], ["T-2", 60, "api620:2002"]]
    audited = audit({"A": first, "B": [["Tank", "Codes"], ["T-1", "api620:2002"], ["T-2", "api620:2002"]]})
    assert verdicts(audited) == "error pass"
    assert "(C2), codes: 'api650:2013' differs" in audited.rows[0].message


def test_import_says_which_sheet_a_title_is_on(cli, tmp_path):
    save(tmp_path / "r.xlsx", {"North": [["North farm"], [], *TANKS]})
    assert cli("import", "r.xlsx").out.startswith("Sheet North: titles or notes\n  Row 1 is dismissed: North farm")
