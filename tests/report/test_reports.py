import io
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence

import pytest
from pypdf import PdfReader

from browsers import chromium
from tankcheck.audit.findings import Findings
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import run_audit
from tankcheck.report.documents.render import Templates
from tankcheck.report.documents.view import View
from tanks import EXAMPLES, ROOT, SEISMIC, example, published, saved

ENDINGS = ("html", "pdf", "md", "json")
NASTY = '<b>x</b> *y* [z](w) #text(red)[a] $b$ \\ "q" | {{ 7*7 }}'


class PageTexts(Sequence):
    """The text of each page of a PDF. Extracting it is slow, so that waits until a test reads the page."""

    def __init__(self, pdf):
        self.pages = PdfReader(io.BytesIO(pdf)).pages
        self.texts = {}

    def __len__(self):
        return len(self.pages)

    def __getitem__(self, index):
        if index not in self.texts:
            self.texts[index] = self.pages[index].extract_text()
        return self.texts[index]


def reports(cli, tmp_path, tank, *more, endings=ENDINGS):
    done = cli("check", saved(tank, "t.yaml"), *(f"-or.{ending}" for ending in endings), *more)
    assert done.status != 2, done.err
    found = {ending: (tmp_path / f"r.{ending}").read_bytes() for ending in endings}
    return {ending: PageTexts(content) if ending == "pdf" else content.decode() for ending, content in found.items()}


@pytest.mark.slow
def test_the_pdf_of_a_failing_tank(cli, tmp_path):
    pages = reports(cli, tmp_path, example("as-built", {"project.client": "Société Пример"}), endings=["pdf"])["pdf"]
    for number, page in enumerate(pages, 1):
        assert all(part in page for part in ("Société Пример", "T-404", f"Page {number} of {len(pages)}"))
    assert all(
        part in pages[0]
        for part in ("FAIL", "Governing check", "waived", "The owner's engineer", "Course 2: 1.07 fail")
    )
    whole = " ".join(pages)
    for part in ("Contents", "Lower contents.level", "Figure L-5", "620-I-17/00", "Venting", "Differs in itself"):
        assert part in whole


@pytest.mark.slow
@pytest.mark.parametrize("name", ["as-built", "inspection", "bare"])
def test_the_html_is_one_file_whose_links_all_land(name):
    audit = run_audit(prepare({"tank": name} if name == "bare" else example(name), Options()))
    findings = Findings.with_cures(audit, EXAMPLES)
    for detail in ("summary", "standard", "full"):
        html = Templates().html(View(findings, detail))
        anchors = re.findall(r' id="([^"]+)"', html)
        assert len(anchors) == len(set(anchors))
        assert set(re.findall(r'href="([^"]*)"', html)) <= {f"#{anchor}" for anchor in anchors}
        assert "<script" not in html


@pytest.mark.slow
def test_an_inspections_answers_are_on_page_one_and_its_thin_spot_is_marked(cli, tmp_path):
    thin = {"course": 2, "location": "Manway", "date": "2025-06-10", "thickness": "0.231 in"}
    tank = example("inspection", {"api653.findings.3.photos": None})
    tank["api653"]["readings"].append(thin)
    found = reports(cli, tmp_path, tank, endings=["pdf", "html"])
    # It has lost 0.2065 in over 31.11 years, so 0.1978 in is left in five more.
    # 8 + 1 + 23,595 x 0.1978 / (2.6 x 90 x 0.87) = 31.93
    assert all(part in found["pdf"][0] for part in ("for shell.", "31.93 ft", "0 years", "2025-06-10"))
    assert re.findall(r">([\d.]+)!<", found["html"]) == ["0.231"]


@pytest.mark.slow
def test_a_clause_is_printed_once_however_many_points_it_covers(cli, tmp_path):
    text = reports(cli, tmp_path, example("lap-welded"), endings=["md"])["md"]
    assert text.count("`S_cs` = `1800000 * t / R`") == 1
    assert "620-I-10-02/4: Asked, with no reply on record" in text
    assert "pass on the other reading of 620-I-10-02/4" in text


def test_units_change_the_display_but_an_empirical_formula_keeps_its_own(cli, tmp_path):
    text = reports(cli, tmp_path, published(), "--only", SEISMIC, "--units", "si", endings=["md"])["md"]
    assert "`min(7.9 * 0.375 * sqrt(36000 * 0.79 * 44.5), 1.25 * 0.79 * 44.5 * 94.5)`" in text
    assert "**3,333 lbf/ft = 48.64 kN/m**" in text
    assert "**48,633 kN·m**" in text


def test_a_users_text_stays_text(cli, tmp_path):
    overrides = {"api620.seismic.sloshing_factor": {"value": 0.6, "reason": NASTY}}
    tank = published(
        {"tank": NASTY + "\x1b[2J", "project": {"site": NASTY}, "overrides": overrides, "contents.level": "47 ft"}
    )
    tank |= {"piping": [{"name": NASTY, "distance_from_shell": "1 ft"}]}
    found = reports(cli, tmp_path, tank, "--only", SEISMIC)
    assert "<b>" not in found["html"] + found["md"]
    assert found["html"].count("&lt;b&gt;x&lt;/b&gt; *y*") > 4
    assert r"\*y\* \[z\](w) \#text" in found["md"]
    assert NASTY.replace(" ", "") in "".join(found["pdf"][0].split())
    assert "\x1b" not in cli("check", "t.yaml").out


@pytest.mark.slow
def test_a_firm_puts_its_letterhead_over_ours(cli, tmp_path):
    shutil.copytree(EXAMPLES / "letterhead", tmp_path / "firm")
    own = '{% extends "built-in/report.html.j2" %}{% block closing %}Signed for {{ record.tank }}{% endblock %}'
    (tmp_path / "firm" / "report.html.j2").write_text(own)
    found = reports(cli, tmp_path, published(), "--only", "*.sliding", "--template", "firm")
    assert all("Example Engineering" in text for text in (found["html"], found["md"], *found["pdf"]))
    assert all(part in found["html"] for part in ("data:image/svg+xml", "Signed for T-94", "Fitness assessment"))
    (tmp_path / "firm" / "letterhead.md.j2").write_text("\n{% if %}")
    assert "letterhead.md.j2:2" in cli("check", "t.yaml", "-o", "r.md", "--template", "firm").err


@pytest.mark.slow
def test_the_same_input_gives_the_same_bytes(tmp_path):
    for seed in "12":
        command = [
            sys.executable,
            "-m",
            "tankcheck",
            "check",
            EXAMPLES / "as-built.yaml",
            *(f"-o{seed}.{ending}" for ending in ENDINGS),
        ]
        subprocess.run(
            command, cwd=tmp_path, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=False
        )
    assert [
        ending
        for ending in ENDINGS
        if (tmp_path / f"1.{ending}").read_bytes() != (tmp_path / f"2.{ending}").read_bytes()
    ] == []


@pytest.mark.slow
def test_in_a_browser_a_symbol_leads_to_its_rule_and_the_filter_hides_passes(cli, tmp_path):
    with chromium() as browser:
        reports(cli, tmp_path, example("as-built"), endings=["html"])
        page = browser.new_page(viewport={"width": 800, "height": 900})
        page.goto((tmp_path / "r.html").as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 800
        page.locator('[id="api620.seismic.overturning_ratio"] .formula a').first.click()
        target = page.locator(":target")
        assert target.locator("h4").inner_text() == "Overturning moment at the foot of the shell"
        assert 0 <= target.bounding_box()["y"] < 200
        page.goto((tmp_path / "r.html").as_uri())
        page.check("#only-failures")
        shown = {each.get_attribute("id") for each in page.locator("article:visible").all()}
        assert shown == {"api620.stress.tension", "fitnet.magnification_limit", "ec8.rotation_limit"}


@pytest.mark.slow
@pytest.mark.parametrize(("client", "warned"), [("Société Пример", False), ("Yard \U00016ad0", True)])
def test_a_pdf_warns_of_a_letter_that_no_font_has(cli, client, warned):
    done = cli("check", saved(published({"project.client": client}), "t.yaml"), "--only", SEISMIC, "-o", "r.pdf")
    assert done.status != 2
    assert ("No font" in done.err, "U+16AD0" in done.err) == (warned, warned)


@pytest.mark.slow
def test_each_detail_keeps_to_its_pages(cli, tmp_path):
    def pages(tank, *more):
        return reports(cli, tmp_path, example(tank), *more, endings=["pdf"])["pdf"]

    assert len(pages("dome-roof")) <= 18
    summary = pages("as-built", "--detail", "summary")
    assert len(summary) <= 3
    assert all(part in " ".join(summary) for part in ("Lower contents.level", "Signature", "Sliding on the foundation"))


@pytest.mark.slow
def test_a_summary_of_many_failures_keeps_to_three_pages(cli, tmp_path):
    welds = [
        {"name": f"W{n}", "kind": "longitudinal", "course": n % 6 + 1, "offset": f"{2 + n / 20} mm"}
        | {"peak": f"{9 + n / 4} mm", "span": "600 mm"}
        | ({"km_limit": 3}, {"stress_range": "120 MPa", "fat_class": 80, "cycles": 90000})[n % 2]
        for n in range(30)
    ]
    loads = {"wind": {"speed": "200 mph"}, "pressure.internal": "20 kPa", "seismic.zone": 4, "contents.level": "14.3 m"}
    tank = example("as-built", loads | {"welds": welds, "bottom.thickness": "5 mm"})
    pages = reports(cli, tmp_path, tank, "--detail", "summary", endings=["pdf"])["pdf"]
    assert len(pages) <= 3
    assert "lesser failures" in " ".join(pages)


@pytest.mark.slow
@pytest.mark.parametrize("detail", ["summary", "standard", "full"])
def test_templates_copied_from_the_first_release_still_work_and_carry_the_scope(cli, tmp_path, detail):
    tank = published({"contents.level": "47 ft", "excluded": [{"subject": "wind", "reason": "In the civil package"}]})
    found = reports(
        cli, tmp_path, tank, "--only", SEISMIC, "--template", ROOT / "tests/released-templates", "--detail", detail
    )
    for text in (found["html"], found["md"], " ".join(found["pdf"])):
        assert all(part in text for part in ("Excluded: wind", "In the civil package", "Overturning moment"))


@pytest.mark.slow
def test_a_firms_blocks_work_in_a_summary(cli, tmp_path):
    released = (ROOT / "tests/released-templates/report.typ.j2").read_text("utf-8")
    block = released[released.index("{% block summary %}") : released.index("{% block closing %}")]
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm/report.typ.j2").write_text('{% extends "built-in/report.typ.j2" %}' + block, "utf-8")
    for detail in ("summary", "standard"):
        found = reports(
            cli, tmp_path, published(), "--only", SEISMIC, "--template", "firm", "--detail", detail, endings=["pdf"]
        )
        assert "Highest utilizations" in found["pdf"][0]


def test_a_pdf_carries_only_its_own_type(cli, tmp_path):
    # Most computers have a font with this Hebrew and Arabic, and it must not be drawn on.
    tank = published({"project.client": "\u05e9\u05dc\u05d5\u05dd \u0645\u0631\u062d\u0628\u0627 \u4e2d"})
    cli("check", saved(tank, "t.yaml"), "--only", "*.sliding", "-o", "r.pdf")
    pages = PdfReader(tmp_path / "r.pdf").pages
    fonts = {font.get_object()["/BaseFont"] for page in pages for font in page["/Resources"]["/Font"].values()}
    assert fonts
    assert all(re.search("Libertinus|NewCM|DejaVuSansMono", font) for font in fonts)
