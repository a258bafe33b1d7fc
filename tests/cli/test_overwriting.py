"""No output lands on a file that the command reads, and `--reports` touches only its own reports."""

import os
from pathlib import Path

import openpyxl
import pytest

from books import save
from tankcheck.cli.report_marks import is_own_report, marked_report, source_marker
from tanks import example, saved

FLEET = ("fleet", "farm")
COMPARE = ("compare", "farm", "--against", "api620:1996")
ONE_TANK = [["Tank", "T-1"], ["Diameter (ft)", 40], ["Level (ft)", 10]]
FOOTER = "<footer><p>tankcheck 0.1.0; digest of the rules 0123456789abcdef.</p></footer>\n</body>\n</html>\n"


@pytest.fixture
def farm(tmp_path):
    folder = tmp_path / "farm"
    folder.mkdir()
    save(folder / "T-1.xlsx", ONE_TANK)
    (folder / "T-2.json").write_text('{"tank": "T-2", "diameter": "40 ft"}')
    return folder


def assert_refused(cli, command, output, kept):
    before = Path(kept).read_bytes()
    done = cli(*command, "-o", output)
    assert (done.status, "is an input" in done.err, Path(kept).read_bytes()) == (2, True, before)


@pytest.mark.parametrize(
    ("command", "output"), [(FLEET, "farm/T-1.xlsx"), (FLEET, "farm/new/../T-1.xlsx"), (COMPARE, "farm/T-2.json")]
)
def test_a_tank_in_the_folder_is_never_written_over(cli, farm, command, output):
    assert_refused(cli, command, output, os.path.normpath(output))


@pytest.mark.parametrize("link", [os.link, os.symlink])
def test_nor_under_another_name(cli, farm, link):
    save(farm.parent / "elsewhere.xlsx", ONE_TANK)
    link(farm.parent / "elsewhere.xlsx", farm / "T-3.xlsx")
    assert_refused(cli, FLEET, "elsewhere.xlsx", "elsewhere.xlsx")


def test_nor_a_workbook_that_is_damaged_or_only_looks_like_results(cli, farm):
    (farm / "damaged.xlsx").write_bytes(b"PK\x03\x04")
    save(farm / "readings.xlsx", {"Results": [["Course", "Thickness (mm)"], [1, 6]], "About": ONE_TANK})
    for name in ("farm/damaged.xlsx", "farm/readings.xlsx"):
        assert_refused(cli, FLEET, name, name)


@pytest.mark.parametrize("command", [("check", "farm/T-1.xlsx"), ("compare", "farm/T-1.xlsx", "--against", "a:1")])
def test_nor_the_map_beside_a_workbook(cli, farm, command):
    Path("map.json").write_text('{"ignore": ["*"]}')
    (farm / "T-1.xlsx.map.yaml").symlink_to(farm.parent / "map.json")
    assert_refused(cli, command, "map.json", "map.json")


def test_nor_a_file_of_the_rules(cli, farm, pack):
    Path("more.json").write_text("{}")
    (pack("") / "more.yaml").symlink_to(farm.parent / "more.json")
    assert_refused(cli, ("check", "farm/T-2.json", "--rules", "mine"), "more.json", "more.json")


@pytest.mark.parametrize("command", [FLEET, ("check", "farm/T-2.json")])
def test_nor_a_file_of_the_template(cli, farm, command):
    Path("firm").mkdir()
    Path("firm/head.html").write_text("<h1>The firm</h1>")
    assert_refused(cli, (*command, "--template", "firm"), "firm/head.html", "firm/head.html")


@pytest.mark.slow
def test_results_go_into_the_folder_again_over_their_own(cli, farm):
    (farm / "extra.css").write_text("")
    outputs = ("-ofarm/all.xlsx", "-ofarm/all.csv", "-ofarm/all.html", "--template", "farm")
    commands = [(*FLEET, *outputs), (*COMPARE, "-ofarm/changes.json"), (*COMPARE, "-ofarm/changes.csv")]
    for command in commands * 2:
        done = cli(*command)
        assert (done.status, "2 tanks" in done.out) == (3, True), done.err

    book = openpyxl.load_workbook(farm / "all.xlsx")
    book.create_sheet("My notes").append(["Call the owner"])
    book.save(farm / "all.xlsx")
    assert_refused(cli, FLEET, "farm/all.xlsx", "farm/all.xlsx")


PAGE = "<h1>A firm's own layout</h1>\n"
MARKED = marked_report(PAGE, Path("T-1.html"), source_marker("a.yaml"))


@pytest.mark.parametrize(
    ("name", "text", "is_own"),
    [
        ("T-1.html", MARKED, True),
        ("t-1.html", MARKED.replace("\n", "\r\n"), True),
        ("T-1.html", PAGE + "<!-- tankcheck fleet -->\n", True),
        ("T-1.html", FOOTER, True),
        ("T-1.html", "<p>Run tankcheck on this tank.</p>", False),
        ("T-1.html", FOOTER + "<p>My remarks</p>", False),
        ("T-1.html", MARKED + "<p>My remarks</p>", False),
        ("T-1.html", MARKED.replace("layout", "layout, with my remarks"), False),
        ("T-1-signed.html", MARKED, False),
        ("T-1 - Copy.html", PAGE + "<!-- tankcheck fleet -->\n", False),
    ],
)
def test_a_report_is_known_only_as_it_was_written(tmp_path, name, text, is_own):
    (tmp_path / name).write_bytes(text.encode())
    assert is_own_report(tmp_path / name) is is_own


@pytest.mark.slow
def test_reports_replace_and_remove_only_their_own(cli, tmp_path):
    Path("farm").mkdir()
    Path("each").mkdir()
    for name in "abc":
        saved(example("supported-roof", {"tank": f"T-{name}"}), f"farm/{name}.yaml")
    Path("farm/bad.yaml").write_text("tank: [")
    users = {"T-a.html": "My notes on tankcheck", "bad.html": "More notes on tankcheck"}
    for name, text in users.items():
        Path("each", name).write_text(text)
    command = (*FLEET, "--reports", "each", "--detail", "summary")
    assert "T-a.html: is not a report as tankcheck wrote it" in cli(*command).err

    users["T-b-signed.html"] = Path("each/T-b.html").read_text("utf-8")
    Path("each/T-b-signed.html").write_text(users["T-b-signed.html"], "utf-8")
    Path("farm/b.yaml").write_text("tank: [")
    saved(example("supported-roof", {"tank": "T-c", "project": {"client": "A new client"}}), "farm/c.yaml")
    cli(*command)
    left = {path.name: path.read_text("utf-8") for path in Path("each").iterdir()}
    assert "A new client" in left.pop("T-c.html")
    assert left == users
