"""What is overdue on a given day: on the screen, in saved files and in the app, for one tank and for a farm.

Each tank has one course of 0.25 in plate, a minimum of 0.1 in, and 20 years of service. Worked by hand:

    Tank    Inspected   Measured  Life                           Next due, after a quarter of it or 5 years
    Sound   2025-06-01  0.24      0.14 / 0.0005 = 280 years      2030-06-01
    Late    2018-06-01  0.24      280 years                      2023-06-01
    Spent   2003-06-01  0.175     0.075 / 0.00375 = 20 years     2008-06-01, and its life ends on 2023-06-01
    Thin    2020-06-01  0.09      none: it fails                 2020-06-01
    Slip    2062-06-01  0.24      280 years                      2067-06-01
"""

import csv
import datetime
import json

import openpyxl
import pytest

import tankcheck
from app_server import serving
from tankcheck import clock
from tankcheck.app import Audits, Folder, Site, books, editor, home
from tankcheck.app.tank_files import FileRequest
from tankcheck.audit import Options, Record
from tanks import ROOT, saved

CODE = "api653:2014"
DAY = "2026-12-01"
"""The day that `conftest.py` makes today."""
FARM = {
    "Sound": ("2025-06-01", 0.24),
    "Late": ("2018-06-01", 0.24),
    "Spent": ("2003-06-01", 0.175),
    "Thin": ("2020-06-01", 0.09),
    "Slip": ("2062-06-01", 0.24),
    "Undated": (None, 0.24),
}
FLAGS = ("overdue", "life_expired", "inspected_later")
FLAGS_ON_THE_DAY = {
    "Sound": (False, False, False),
    "Late": (True, False, False),
    "Spent": (True, True, False),
    "Thin": (True, True, False),
    "Slip": (False, False, True),
    "Undated": (None, None, None),
}
HEADINGS = (
    "tank,codes,diameter [ft],contents.level [ft],contents.specific_gravity,shell.material,shell.courses.1.height [ft],"
    "shell.courses.1.thickness [in],api653.joint_efficiency,api653.years_in_service,api653.inspected,"
    "shell.courses.1.measured_thickness [in]"
)


def tank(name, measured=None, **inspection):
    inspected, usual = FARM[name]
    course = {"height": "8 ft", "thickness": "0.25 in", "measured_thickness": f"{measured or usual} in"}
    dates = {"inspected": inspected} if inspected else {}
    return {
        "tank": name,
        "codes": [CODE],
        "diameter": "20 ft",
        "contents": {"specific_gravity": 0.9, "level": "8 ft"},
        "shell": {"material": "A36", "courses": [course]},
        "api653": {"joint_efficiency": 1, "years_in_service": 20, **dates, **inspection},
    }


def flags(record):
    return tuple(getattr(record, flag) for flag in FLAGS)


def answer(record, key):
    return next((headline for headline in record.headlines if headline.key == key), None)


def set_today(monkeypatch, text):
    monkeypatch.setattr(clock, "today", lambda: datetime.date.fromisoformat(text))


@pytest.fixture
def farm(tmp_path):
    """A file for each tank, and a register of them all."""
    rows = [HEADINGS]
    for name, (inspected, measured) in FARM.items():
        saved(tank(name), tmp_path / f"{name}.yaml")
        rows.append(f"{name},{CODE},20,8,0.9,A36,8,0.25,1,20,{inspected or ''},{measured}")
    (tmp_path / "farm.csv").write_text("\n".join(rows))
    return tmp_path


@pytest.mark.parametrize(
    ("day", "expected"),
    [
        ("2003-05-31", (False, False, True)),
        ("2003-06-01", (False, False, False)),
        ("2008-06-01", (False, False, False)),
        ("2008-06-02", (True, False, False)),
        ("2023-05-31", (True, False, False)),
        ("2023-06-01", (True, True, False)),
    ],
)
def test_each_flag_turns_on_its_own_day_for_a_tank_and_in_a_fleet(farm, day, expected):
    record = tankcheck.check(tank("Spent"), as_of=day)
    row = tankcheck.fleet(farm / "farm.csv", as_of=datetime.date.fromisoformat(day)).rows[2]
    assert (record.verdict, flags(record)) == ("pass", expected)
    assert (row.tank, row.verdict, flags(row)) == ("Spent", "pass", expected)


def test_a_date_that_has_passed_counts_although_the_next_is_not_known():
    """The floor's first thickness is not given, so it has no corrosion rate and no date."""
    data = tank("Late", floor={"soil_side_thickness": "0.2 in", "product_side_thickness": "0.2 in"})
    before, after = (tankcheck.check(data, as_of=day) for day in ("2023-06-01", "2023-06-02"))
    assert answer(after, "next_due").status == "missing-input"
    assert (before.overdue, after.overdue) == (None, True)


@pytest.mark.parametrize(("measured", "end", "is_expired"), [(0.249, "5005-06-01", False), (0.2499, None, None)])
def test_a_life_of_thousands_of_years_has_its_true_end_or_none(measured, end, is_expired):
    """0.149 / 0.00005 is 2,980 years, and 0.1499 / 0.000005 is 29,980."""
    record = tankcheck.check(tank("Sound", measured), as_of=DAY)
    life_end = answer(record, "life_end")
    assert (life_end and life_end.text, record.life_expired, record.overdue) == (end, is_expired, False)


@pytest.mark.parametrize(
    ("name", "status", "start", "line"),
    [
        ("Sound", 0, "PASS for", "no inspection that has a due date is overdue"),
        ("Late", 0, "INSPECTION OVERDUE. PASS for", "2023-06-01 (overdue)"),
        ("Spent", 0, "REMAINING LIFE RUN OUT. PASS for", "2023-06-01 (run out)"),
        ("Thin", 1, "FAIL for", f"As of {DAY}, the remaining life has run out"),
        ("Slip", 0, "PASS for", "the inspection is dated in the future"),
        ("Undated", 0, "PASS for", "None on record"),
    ],
)
def test_the_terminal_uses_today(cli, farm, name, status, start, line):
    done = cli("check", f"{name}.yaml")
    assert done.status == status
    assert done.out.startswith(f"{name}: {start}")
    assert line in done.out


def test_a_waiver_does_not_hide_a_life_that_has_run_out(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    waiver = {"rule": "api653.shell_thickness", "reason": "It is to be lined", "approved_by": "The owner"}
    saved(tank("Thin") | {"waivers": [waiver]}, tmp_path / "farm" / "t.yaml")
    assert cli("check", "farm/t.yaml").out.startswith("Thin: REMAINING LIFE RUN OUT. ACCEPTED WITH 1 WAIVER")
    listed = cli("fleet", "farm").out
    assert "1 pass only with a waiver, 0 pass." in listed
    assert "the remaining life has run out for 1 tank: Thin." in listed


def test_a_date_takes_the_place_of_today_and_a_design_has_no_use_for_either(cli, farm):
    assert cli("check", "Late.yaml", "--as-of", "2020-01-01").out.startswith("Late: PASS")
    assert "As of" not in cli("check", ROOT / "examples" / "dome-roof.yaml").out
    assert "the next due date is not known" in cli("check", "Undated.yaml", "--as-of", "today").out


@pytest.mark.parametrize("command", [("check", "Late.yaml"), ("fleet", "farm.csv"), ("app",)])
@pytest.mark.parametrize("text", ["2026-02-30", "2026", "1/3/2026", ""])
def test_a_bad_date_is_refused(cli, farm, command, text):
    done = cli(*command, "--as-of", text)
    assert (done.status, done.out) == (2, "")
    assert done.err.startswith(f"--as-of: '{text}' is not a date.")


def test_without_the_option_nothing_saved_depends_on_the_day(cli, farm, monkeypatch):
    def outputs(day):
        set_today(monkeypatch, day)
        cli("check", "Late.yaml", "-oa.json", "-oa.html", "-oa.md")
        cli("fleet", "farm.csv", "-ob.csv", "-ob.html", "-ob.xlsx")
        printed = [cli(*command, "--format", "json").out for command in (("check", "Late.yaml"), ("fleet", "farm.csv"))]
        return printed + [path.read_bytes() for path in sorted(farm.glob("[ab].*"))]

    early = outputs("2019-01-01")
    assert early == outputs("2099-01-01")
    assert not {"as_of", *FLAGS} & json.loads(early[0]).keys()


def test_a_record_with_a_date_loads_and_verifies_and_an_altered_flag_does_not(cli, farm, monkeypatch):
    cli("check", "Late.yaml", "--as-of", "today", "-or.json")
    data = json.loads((farm / "r.json").read_text())
    assert [data[key] for key in ("as_of", *FLAGS)] == [DAY, True, False, False]
    assert Record.model_validate(data) == tankcheck.check(farm / "Late.yaml", as_of=DAY)
    set_today(monkeypatch, "2019-01-01")
    assert cli("verify", "r.json").status == 0
    (farm / "r.json").write_text(json.dumps(data | {"overdue": False}))
    assert cli("verify", "r.json").status == 1


@pytest.mark.parametrize("template", [(), ("--template", ROOT / "tests" / "released-templates" / "987dacb")])
def test_a_report_gives_the_date_and_is_green_only_until_it_is_due(cli, farm, template):
    for day, standing in (("2023-06-01", "pass"), ("2023-06-02", "overdue")):
        cli("check", "Late.yaml", "--as-of", day, "-or.html", *template)
        first_page = (farm / "r.html").read_text("utf-8").partition('id="summary"')[2].partition("</section>")[0]
        assert f'class="verdict {standing}"' in first_page
        assert f"As of {day}" in first_page
        assert "None on record" in first_page


def test_a_negative_time_reads_as_overdue(cli, tmp_path):
    """A new floor has 10 years, and this one is 20 years old."""
    (tmp_path / "farm").mkdir()
    saved(tank("Sound", floor={"never_inspected": True}), tmp_path / "farm" / "t.yaml")
    assert "Overdue by 10 years" in cli("check", "farm/t.yaml").out
    cli("fleet", "farm", "-of.html", "-of.csv")
    assert "Overdue by 10 years" in (tmp_path / "f.html").read_text("utf-8")
    (row,) = csv.DictReader((tmp_path / "f.csv").read_text().splitlines())
    assert float(row["next_interval [year]"]) == pytest.approx(-10)


def test_the_terminal_counts_a_farms_overdue_tanks_apart(cli, farm):
    done = cli("fleet", "farm.csv")
    assert done.status == 1
    assert "1 fail, 0 error, 0 incomplete, 2 overdue but passed, 3 pass." in done.out
    assert "an inspection is overdue for 3 tanks: Late; Spent; Thin." in done.out
    assert "the remaining life has run out for 2 tanks: Spent; Thin." in done.out
    assert "dated in the future for 1 tank: Slip." in done.out
    assert "the next due date is not known for 1 tank." in done.out
    assert "0 incomplete, 5 pass." in cli("fleet", "farm.csv", "--as-of", "2008-06-01").out


@pytest.mark.slow
def test_a_farms_files_with_a_date(cli, farm):
    done = cli("fleet", "farm.csv", "--as-of", DAY, "-of.csv", "-of.html", "-of.xlsx", "--reports=r", "--format=json")
    listed = json.loads(done.out)
    assert listed["as_of"] == DAY
    assert {row["tank"]: tuple(map(row.get, FLAGS)) for row in listed["rows"]} == FLAGS_ON_THE_DAY

    rows = list(csv.DictReader((farm / "f.csv").read_text().splitlines()))
    assert [row["overdue"] for row in rows] == ["false", "true", "true", "true", "false", ""]
    assert [row["verdict"] for row in rows] == ["pass", "pass", "pass", "fail", "pass", "pass"]
    assert {row["internal_due"] for row in rows} == {""}

    page = (farm / "f.html").read_text("utf-8")
    assert "1 fail, 2 overdue but passed, 3 pass" in page
    assert (page.count('class="status overdue"'), page.count("None on record")) == (2, 6)
    assert 'class="verdict overdue"' in (farm / "r" / "Late.html").read_text("utf-8")

    headings, *plan = openpyxl.load_workbook(farm / "f.xlsx")["Plan"].values
    assert [row[0] for row in plan] == ["Undated", "Spent", "Thin", "Late", "Sound", "Slip"]
    assert [row[1] for row in plan] == ["pass", "pass (overdue)", "fail", "pass (overdue)", "pass", "pass"]
    assert {row[headings.index("Internal inspection due")] for row in plan} == {"None on record"}


def test_a_page_of_passes_is_not_green_if_one_is_overdue(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    saved(tank("Late"), tmp_path / "farm" / "t.yaml")
    for day, is_green in (("2023-06-01", True), ("2023-06-02", False)):
        cli("fleet", "farm", "--as-of", day, "-of.html")
        assert ('class="verdict pass"' in (tmp_path / "f.html").read_text("utf-8")) is is_green


def test_a_register_of_designs_has_the_columns_but_no_flags(cli, tmp_path):
    examples = ROOT / "examples"
    done = cli(
        "fleet", examples / "register.csv", "--defaults", examples / "register-defaults.yaml", "--as-of", DAY, "-of.csv"
    )
    rows = csv.DictReader((tmp_path / "f.csv").read_text().splitlines())
    assert {(row["as_of"], row["overdue"]) for row in rows} == {(DAY, "")}
    assert f"As of {DAY}, the next due date is not known" in done.out
    assert "overdue" not in done.out


@pytest.mark.parametrize(("role", "kind"), [("due", "a date"), ("time-to-due", "a time")])
def test_a_role_must_suit_its_rule(cli, pack, role, kind):
    folder = pack(f"headlines: {{area: {{title: Area, rule: tank.plan_area, role: {role}}}}}")
    done = cli("rules", "lint", folder)
    assert f"tank.plan_area is not {kind}, so it cannot have the role {role}." in done.out + done.err


@pytest.mark.slow
def test_the_app_follows_the_day_while_it_runs(cli, farm, monkeypatch):
    site = Site(Folder(farm), Audits(Options()))
    monkeypatch.setattr(site.worker, "run", lambda function, *arguments: function(*arguments))
    draft = {"file": "Late.yaml", "text": (farm / "Late.yaml").read_text()}
    register = books.BookRequest(file="farm.csv", ending=".csv")
    for day, standing, late_passes in (("2023-06-01", "pass", 1), ("2023-06-02", "overdue", 2)):
        set_today(monkeypatch, day)
        assert f"status {standing}" in home.tank_row(site, FileRequest(file="Late.yaml"))["html"]
        assert f"verdict {standing}" in editor.form_and_verdict(site, editor.FormRequest(**draft))["verdict"]
        assert f"As of {day}" in editor.results(site, editor.FormRequest(**draft))["results"]
        assert f'{late_passes}</strong> <span class="status overdue">' in books.ranking(site, register)["farm"]

        cli("check", "Late.yaml", "--as-of", day, "-or.md")
        cli("fleet", "farm.csv", "--as-of", day, "-of.csv")
        report = editor.download_report(site, editor.ReportRequest(**draft, ending=".md"))
        assert report.body == (farm / "r.md").read_bytes()
        assert books.download_results(site, register).body == (farm / "f.csv").read_bytes()


@pytest.mark.slow
def test_the_app_takes_another_day(tmp_path):
    with serving(tmp_path / "farm", options=["--as-of", "2062-06-01"]) as server, server.client() as client:
        saved(tank("Slip"), server.folder / "Slip.yaml")
        saved(tank("Sound"), server.folder / "Sound.yaml")
        rows = [client.get("/standing", params={"file": name}).json()["html"] for name in ("Slip.yaml", "Sound.yaml")]
    assert ["future" in rows[0], "status pass" in rows[0], "status overdue" in rows[1]] == [False, True, True]
