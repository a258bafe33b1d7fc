"""The declared sections, and a firm's copies of the templates, on a pack of one rule."""

import io
import re
import shutil

import pytest
from pypdf import PdfReader

from tankcheck.audit.findings import Findings
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.run import run_audit
from tankcheck.errors import InputError
from tankcheck.report.documents.blocks import BlockColumn, Bullet, ListBlock, NoteBlock, TableBlock
from tankcheck.report.documents.render import Templates
from tankcheck.report.documents.sections import SECTIONS, ReportSection
from tankcheck.report.documents.view import View
from tanks import ROOT

RELEASED = ROOT / "tests/released-templates/987dacb"
PACK = """\
pack: mine
edition: 1
title: A test
deals_with: {shell: }
where: {D: "diameter [ft]"}
rules:
  mine.radius: {title: Half the width, clause: 1, basis: text, unit: ft, formula: D / 2}
  mine.small:
    {title: Small enough, clause: 2, basis: text, subject: shell, unit: ft, require: R <= 8,
     where: {R: "mine.radius [ft]"}}
"""
TANK = {"tank": "T", "diameter": "20 ft", "stated": {"mine.radius": "12 ft"}}


@pytest.fixture(scope="module")
def options(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mine")
    (folder / "pack.yaml").write_text(PACK, encoding="utf-8")
    return Options(codes=["mine:1"], rules=[folder])


@pytest.fixture(scope="module")
def findings(options):
    audit = run_audit(prepare(TANK, options))
    return Findings.with_cures(audit)


def text_of(report):
    if isinstance(report, str):
        return report
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(report)).pages)


def paint(data):
    return [
        NoteBlock("First note."),
        NoteBlock("Second note."),
        TableBlock([BlockColumn("Coat"), BlockColumn("Layers", is_number=True)], [("Primer", "17")]),
        TableBlock([BlockColumn("Painted")], [(f"Tank {data.findings.record.tank}",)]),
        ListBlock([Bullet("Keep it dry", "a week")]),
    ]


def view_with(section, findings, detail="standard"):
    view = View(findings, detail)
    view.sections = (section, *SECTIONS)
    return view


@pytest.mark.parametrize("ending", [".html", ".md", ".pdf"])
def test_a_builder_and_one_line_make_a_section_in_every_format(findings, ending):
    text = text_of(Templates().report(view_with(ReportSection("paint", "Paintwork", paint), findings), ending))
    in_order = ["Paintwork", "First note.", "\n", "Second note.", "Layers", "17", "Tank T", "Keep it dry", "(a week)"]
    assert re.search(".*".join(map(re.escape, in_order)), text, re.DOTALL)
    assert not re.search("First note.*Second note", text)
    # Markdown has no contents list.
    assert text.count("Paintwork") == (1 if ending == ".md" else 2)


@pytest.mark.parametrize(("detail", "is_shown"), [("summary", False), ("standard", False), ("full", True)])
def test_a_section_is_shown_from_its_level_of_detail(findings, detail, is_shown):
    view = view_with(ReportSection("paint", "Paintwork", paint, shown_from="full"), findings, detail)
    assert ("Paintwork" in Templates().html(view)) == is_shown


def test_a_section_with_no_blocks_is_left_out(findings):
    assert "Paintwork" not in Templates().html(
        view_with(ReportSection("paint", "Paintwork", lambda data: []), findings)
    )


def test_the_contents_list_and_the_sections_agree(findings):
    html = Templates().html(View(findings, "summary"))
    contents = html[html.index("<nav") : html.index("</nav>")]
    assert re.findall(r'href="#([^"]+)"', contents) == ["cures", "checks"]
    assert re.findall(r'<section id="([^"]+)"', html) == ["summary", "cures", "checks"]


def test_no_two_sections_share_an_anchor():
    assert len({section.anchor for section in SECTIONS}) == len(SECTIONS)


def test_a_row_must_fill_its_table():
    with pytest.raises(ValueError, match="1 cells, but its table has 2 columns"):
        TableBlock([BlockColumn("Coat"), BlockColumn("Layers")], [("Primer",)])


@pytest.mark.parametrize("copied", ["*.j2", "report.*", "[!r]*.j2"], ids=["all", "the reports", "what they include"])
def test_copies_of_the_released_templates_still_render(findings, tmp_path, copied):
    for path in RELEASED.glob(copied):
        shutil.copy(path, tmp_path)
    templates = Templates(tmp_path)
    for detail in ("summary", "standard", "full"):
        view = View(findings, detail)
        for ending in (".html", ".md", ".pdf"):
            text = text_of(templates.report(view, ending))
            assert all(words in text for words in ("FAIL", "Small enough", "1.25"))
            if detail != "summary":
                assert all(words in text for words in ("Half the width", "12 ft", "Not checked"))


def test_a_copy_of_the_released_fleet_page_still_renders(cli, tmp_path, options):
    (tmp_path / "tanks.csv").write_text("tank,diameter [ft]\nT-1,20\nT-2,12\n", encoding="utf-8")
    cli("fleet", "tanks.csv", "--code", "mine:1", "--rules", *options.rules, "--template", RELEASED, "-o", "r.html")
    page = (tmp_path / "r.html").read_text("utf-8")
    assert re.search(r"T-1.*Fail.*1\.25.*Small enough.*T-2.*Pass.*0\.75", page, re.DOTALL)


@pytest.mark.parametrize(
    ("wording", "message"),
    [("- a list", "must be a section"), ("frim: A", "is not a known key"), ("paper: a3", "must be a4 or us-letter")],
)
def test_a_fault_in_a_firms_wording_is_named(tmp_path, wording, message):
    (tmp_path / "wording.yaml").write_text(wording, encoding="utf-8")
    with pytest.raises(InputError, match=message):
        Templates(tmp_path)


def test_a_firms_wording_replaces_only_the_keys_that_it_gives(tmp_path):
    (tmp_path / "wording.yaml").write_text("firm: Ours\ndisclaimer:", encoding="utf-8")
    wording = Templates(tmp_path).wording
    assert (wording["firm"], wording["disclaimer"], wording["title"]) == ("Ours", "", "Tank audit")
