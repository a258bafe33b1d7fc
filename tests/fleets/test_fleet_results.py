"""A fleet's results in each form, and each tank's own report."""

import csv
import json

import openpyxl
import pytest

import tankcheck
from tanks import EXAMPLES, SEISMIC, changed, example, saved


def test_results_in_every_form(cli, tmp_path):
    names = ["=1+1", "../up", "<b>", "CON", "con"]
    text = (EXAMPLES / "register.csv").read_text()
    for number, name in enumerate(names, 1):
        text = text.replace(f"T-{number},", f"{name},")
    (tmp_path / "r.csv").write_text(text + "Réservoir,x\n", encoding="utf-8")
    options = ("--defaults", EXAMPLES / "register-defaults.yaml", "--only", SEISMIC, "--reports", "each")
    assert cli("fleet", "r.csv", *options, "-oo.csv", "-oo.xlsx", "-oo.html").status == 2
    rows = list(csv.DictReader((tmp_path / "o.csv").read_text("utf-8-sig").splitlines()))
    assert list(rows[0])[:5] == ["tank", "verdict", "governing", "utilization", "message"]
    assert [row["tank"] for row in rows] == ["'=1+1", *names[1:], "Réservoir"]
    assert [row["verdict"] for row in rows] == ["pass", "pass", "fail", "pass", "incomplete", "error"]
    sheet = openpyxl.load_workbook(tmp_path / "o.xlsx")["Results"]
    assert (sheet["A2"].value, sheet["A2"].data_type, sheet.auto_filter.ref[:3]) == ("=1+1", "s", "A1:")
    page = (tmp_path / "o.html").read_text("utf-8")
    assert page.index("&lt;b&gt;") < page.index("Réservoir") < page.index("=1+1")
    assert sorted(path.name for path in (tmp_path / "each").iterdir()) == [
        "1_1.html",
        "CON_.html",
        "b.html",
        "con_-2.html",
        "up.html",
    ]
    assert 'href="each/b.html"' in page
    assert f"utilization of {float(rows[2]['utilization']):.2f}" in (tmp_path / "each" / "b.html").read_text("utf-8")


@pytest.mark.slow
def test_a_tanks_own_report_has_its_defaults_lists_and_waivers(cli, tmp_path):
    saved(example("as-built", {"wind": {"speed": "40 m/s", "girders": ["9 m"]}}), "defaults.yaml")
    (tmp_path / "r.csv").write_text("tank,Level (m),Weld 2 peak (mm),Course 1 material,Client\nA,12,4,A36,Other")
    row = json.loads(cli("fleet", "r.csv", "--defaults", "defaults.yaml", "--reports", ".", "--format", "json").out)[
        "rows"
    ][0]
    report = (tmp_path / "A.html").read_text("utf-8")
    assert "Waived: ec8.rotation_limit" in row["message"]
    assert all(
        part in report
        for part in (f"utilization of {row['utilization']:.2f}", "at V2", "<dd>Other</dd>", "below girder 1")
    )


def test_a_waiver_is_counted_apart_at_its_own_utilization(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    sound = example("dome-roof", {"tank": "Sound"})
    thin = changed(sound, {"tank": "Thin", "shell.courses.1.thickness": "0.26 in"})
    failed = [each for each in tankcheck.check(thin).results if each.status == "fail" and not each.advisory]
    worst = f"{max(each.utilization for each in failed):.2f}"
    waivers = [
        {"rule": name, "reason": "Accepted", "approved_by": "The owner"} for name in {each.id for each in failed}
    ]
    saved(sound, tmp_path / "farm" / "a.yaml")
    saved(thin | {"waivers": waivers}, tmp_path / "farm" / "b.yaml")
    done = cli("fleet", "farm", "-oo.csv", "-oo.xlsx", "-oo.html")
    assert (done.status, "1 pass only with a waiver, 1 pass" in done.out) == (0, True)
    assert done.out.splitlines()[1].split()[:3] == ["Thin", "waived", worst]
    row = list(csv.DictReader((tmp_path / "o.csv").read_text().splitlines()))[1]
    assert (row["verdict"], f"{float(row['waived_utilization']):.2f}", "shell" in row["judged"]) == (
        "pass",
        worst,
        True,
    )
    cells = [cell.value for cell in openpyxl.load_workbook(tmp_path / "o.xlsx")["Results"][3]]
    assert (cells[1], f"{cells[3]:.2f}") == ("pass (waived)", worst)
    first = (tmp_path / "o.html").read_text("utf-8").split('<tr class="filtered')[1]
    assert (first.startswith(" failing"), "Thin" in first, f">{worst}<" in first) == (True, True, True)


@pytest.mark.slow
def test_an_old_report_goes_with_its_error_and_a_blocked_one_loses_no_other(cli, tmp_path):
    (tmp_path / "farm").mkdir()
    for name in "abc":
        saved(example("supported-roof", {"tank": f"T-{name}"}), tmp_path / "farm" / f"{name}.yaml")
    command = ("fleet", "farm", "--reports", "each", "--detail", "summary", "-oo.csv")
    (tmp_path / "each" / "T-a.html").mkdir(parents=True)
    done = cli(*command)
    assert (done.status, "T-a.html: cannot be written" in done.err, (tmp_path / "o.csv").exists()) == (2, True, True)
    assert all((tmp_path / "each" / f"T-{name}.html").is_file() for name in "bc")
    (tmp_path / "farm" / "b.yaml").write_text("tank: [")
    cli(*command)
    assert [(tmp_path / "each" / f"T-{name}.html").exists() for name in "bc"] == [False, True]


def test_results_that_cannot_be_written_are_found_before_the_audit(cli, tmp_path):
    (tmp_path / "o.xlsx").mkdir()
    assert "o.xlsx: cannot be written" in cli("fleet", "no-such-register.csv", "-oo.xlsx").err


def test_a_packs_headlines_are_columns_only_where_they_apply_to_some_tank(cli, tmp_path):
    def headings(*options):
        cli("fleet", "farm", "-oo.csv", *options)
        return (tmp_path / "o.csv").read_text().splitlines()[0].split(",")

    (tmp_path / "farm").mkdir()
    saved(example("dome-roof"), tmp_path / "farm" / "a.yaml")
    assert headings()[4:6] == ["message", "waived"]
    # With no readings no date is known, and an empty column is what shows that.
    assert {"next_due", "internal_due"} <= {*headings("--code", "api653:2014")}
    saved(example("european-site"), tmp_path / "farm" / "b.yaml")
    assert headings()[5:7] == ["chart_moment", "chart_slenderness"]
