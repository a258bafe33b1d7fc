"""The findings and their photographs in each kind of report, and what a bad photograph stops."""

import json
import re

import pytest
from pypdf import PdfReader

from inspected import HOLE, PAINT, picture, with_findings
from tanks import ROOT, changed, saved

pytestmark = pytest.mark.slow

EVERY_FORMAT = ("-o", "r.html", "-o", "r.md", "-o", "r.pdf")
NASTY = '<b>x</b> | *y* #panic("z") [a](b)'


@pytest.fixture
def site(tmp_path):
    """A folder that is not the working one, with a photograph."""
    (tmp_path / "site").mkdir()
    (tmp_path / "site/a.jpg").write_bytes(picture())
    return tmp_path / "site"


def test_failures_come_first_and_closed_findings_last(cli, tmp_path):
    findings = [
        HOLE | {"name": "closed", "priority": "required", "closed": "2025-07-01"},
        PAINT | {"name": "watch"},
        PAINT | {"name": "advice", "priority": "recommended"},
        HOLE | {"name": "hole"},
        PAINT | {"name": "repair", "priority": "required"},
    ]
    tank = changed(with_findings(*findings), {"api653.inspector": {"name": "The inspector", "certificate": "00000"}})
    done = cli("check", saved(tank, "t.yaml"), "-o", "r.md", "--detail", "summary")
    assert re.search(r"api653.finding at hole .*Two holes by the gauge hatch", done.out)
    text = (tmp_path / "r.md").read_text("utf-8")
    assert re.findall(r"^\| (\d) \| (\w+) \|.*\| (.+) \|$", text, re.M) == [
        ("1", "repair", "Open. It fails the tank."),
        ("2", "hole", "Open. It fails the tank."),
        ("3", "advice", "Open"),
        ("4", "watch", "Open"),
        ("5", "closed", "Closed on 2025-07-01"),
    ]
    assert "- Inspector: The inspector\n- Certificate number: 00000" in text
    assert "| recommended (assumed) |" in text


def test_every_format_has_the_photographs_keeps_text_as_text_and_repeats_its_bytes(cli, tmp_path, site):
    finding = HOLE | {"name": "<i>F1", "description": NASTY, "action": NASTY, "photos": ["a.jpg; a.jpg"]}
    tank = saved(changed(with_findings(finding), {"api653.inspector.name": NASTY}), site / "t.yaml")
    assert cli("check", tank, *EVERY_FORMAT).status == 1
    first = {name: (tmp_path / name).read_bytes() for name in EVERY_FORMAT[1::2]}
    for name in ("r.html", "r.md"):
        text = first[name].decode()
        assert text.count("data:image/jpeg;base64,/9j/") == 2
        assert "Photograph 2, of finding No. 1 (&lt;i&gt;F1)" in text
        assert "<b>x" not in text
    assert "[a](b)" not in first["r.md"].decode()
    pages = PdfReader(tmp_path / "r.pdf").pages
    assert any(image.image.size == (40, 20) for page in pages for image in page.images)
    assert '#panic("z")' in pages[0].extract_text()
    cli("check", tank, *EVERY_FORMAT)
    assert first == {name: (tmp_path / name).read_bytes() for name in first}


def test_a_bad_photograph_stops_the_reports_but_not_the_verdict_or_verify(cli, tmp_path, site):
    tank = saved(with_findings(PAINT | {"photos": ["a.jpg", "gone.jpg"]}), site / "t.yaml")
    done = cli("check", tank, *EVERY_FORMAT, "-o", "r.json")
    assert done.status == 2
    assert "T-1: PASS" in done.out
    assert re.search(r"t.yaml:\d+: api653.findings.1.photos.2: .*'gone.jpg' of 'F2' is not in", done.err)
    assert [path.name for path in tmp_path.glob("r.*")] == ["r.json"]
    assert json.loads((tmp_path / "r.json").read_text("utf-8"))["verdict"] == "pass"
    assert cli("check", tank).status == 0
    assert cli("verify", "r.json").status == 0


def test_a_fleets_reports_find_the_photographs_of_a_folder_and_of_a_workbook(cli, tmp_path, site):
    tank = saved(with_findings(PAINT | {"photos": ["a.jpg"]}), site / "t.yaml")
    assert cli("fleet", site, "--reports", "of-folder").status == 0
    cli("export", tank, "-o", site / "t.xlsx")
    assert cli("fleet", site / "t.xlsx", "--reports", "of-book").status == 0
    for folder in ("of-folder", "of-book"):
        assert "data:image/jpeg" in (tmp_path / folder / "T-1.html").read_text("utf-8")


@pytest.mark.parametrize("release", ["", "987dacb"])
def test_a_released_template_still_names_a_failed_finding(cli, tmp_path, site, release):
    tank = saved(with_findings(HOLE | {"photos": ["a.jpg"]}), site / "t.yaml")
    assert cli("check", tank, *EVERY_FORMAT, "--template", ROOT / "tests/released-templates" / release).status == 1
    assert "Two holes by the gauge hatch" in (tmp_path / "r.html").read_text("utf-8")
