"""What the standard report works, folds and summarises."""

import io
import itertools
import math
import re

import pytest
from pypdf import PdfReader

from surveys import SURVEY
from surveys import TANK as SURVEYED
from tankcheck.audit.findings import Findings
from tankcheck.audit.job import Options, prepare
from tankcheck.audit.outline import profile
from tankcheck.audit.run import RecordDetail, run_audit
from tankcheck.report.console.audit import WIDTH, summary_lines
from tankcheck.report.documents.render import Templates
from tankcheck.report.documents.view import View
from tankcheck.report.overview.places import brief
from tanks import EXAMPLES, changed, example

PACK = """
    deals_with: {shell: , wind: , anchors: }
    headlines: {radius: {title: Its radius, rule: mine.radius}}
    tables:
      mine.curve: {title: Curve, clause: Figure 2, basis: text, columns: {y: number}, points: [[0, 1], [40, 3]]}
    where: {t: "shell.courses.thickness [in]"}
    rules:
      mine.width: {title: Width, clause: 1, basis: text, unit: ft, formula: D, where: {D: "diameter [ft]"}}
      mine.radius: {title: Radius, clause: 2, basis: text, unit: ft, formula: B / 2, where: {B: "mine.width [ft]"}}
      mine.plate:
        {title: Plate, clause: 3, basis: unconfirmed, subject: shell, for_each: shell.courses, empirical: true,
         unit: in, require: 0.25 * y_of(abs(R)) <= t, where: {R: "mine.radius [ft]", y_of: mine.curve.y}}
      mine.bolts:
        {title: Bolts, clause: 4, basis: text, subject: anchors, borrowed: API 650, require: N >= 8,
         where: {N: anchors.count, a: anchors}, applies: {when: given(a), else: It has no anchors.}}
"""
PLATES = ("1/2 in", "1/2 in", "3/4 in")
TANK = {"tank": "T", "diameter": "20 ft", "shell": {"courses": [{"height": "8 ft", "thickness": t} for t in PLATES]}}


def view_of_audit(audit):
    return View(Findings.with_cures(audit, EXAMPLES))


def view_of(tank, folder=None):
    return view_of_audit(run_audit(prepare(tank, Options(codes=["mine:1"], rules=[folder]) if folder else Options())))


def steps_of(view):
    return [step for steps in view.calculation.sections.values() for step in steps]


def test_a_check_follows_its_steps_with_renaming_folded_and_look_ups_shown(pack):
    radius, plate = (step for step in steps_of(view_of(TANK, pack(PACK))) if step.rule.id.startswith("mine."))
    assert [each.text for each in radius.work.meanings] == ["Width (diameter)"]
    assert [each.id for each in radius.folded] == ["mine.width"]
    assert (plate.places, str(plate.work.substitution)) == ("course 1–2", "0.25 * 1.5 <= 0.5")
    assert [each.text for each in plate.work.meanings][:2] == [
        "Curve (Figure 2; between 1 at 0 and 3 at 40)",
        f"(step {radius.number})",
    ]
    assert [(row.places, row.result.utilization) for row in plate.rows] == [("course 1–2", 0.75), ("course 3", 0.5)]


@pytest.mark.parametrize("name", ["dome-roof", "as-built"])
def test_each_check_is_worked_once_and_every_symbol_leads_back(name):
    view = view_of(example(name))
    steps = steps_of(view)
    applying = {each.id for each in view.record.results if each.check and each.status != "not-applicable"}
    assert sorted(
        step.rule.id for step in steps if step.rule.check and step.result.status != "not-applicable"
    ) == sorted(applying)
    for step in (step for step in steps if step.work and not step.rule.solve):
        for meaning in step.work.meanings:
            assert "full report" not in meaning.text
            if meaning.link and not steps[int(meaning.link.removeprefix("step-")) - 1].rule.check:
                assert int(meaning.link.removeprefix("step-")) < step.number


def test_the_headline_carries_the_scope(pack):
    def lines(**more):
        return summary_lines(view_of(TANK | more, pack(PACK)).summary)

    passed = " ".join(" ".join(lines()).split())
    assert passed.startswith("T: PASS for shell. Not given: anchors")
    assert re.search(r"No rules: .*wind.*venting, foundation\. Its radius: 10 ft", passed)
    assert "1 of the 1 binding rule applied has an unconfirmed basis." in passed
    assert max(map(len, lines())) <= WIDTH

    windy = lines(wind={"speed": "90 mph"})
    assert windy[0].startswith("T: INCOMPLETE for wind. Passes: shell.")
    assert any(line.startswith("To complete the audit:") for line in windy)
    excluded = lines(wind={"speed": "90 mph"}, excluded=[{"subject": "wind", "reason": "It stands indoors"}])
    assert excluded[0].startswith("T: PASS for shell. Excluded: wind.")
    assert "Excluded, wind: It stands indoors" in excluded


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_a_missed_borrowed_rule_is_worked_and_names_its_owner(pack, detail):
    view = view_of(TANK | {"anchors": {"count": 6}}, pack(PACK))
    view.detail = detail
    text = Templates().report(view, ".md")
    assert all(part in text for part in ("INCOMPLETE for anchors", "Borrowed from API 650", "**Demand 8, capacity 6**"))


def test_places_that_differ_by_a_number_are_joined():
    names = ["course 1, full", "course 2, full", "course 4, full", "roof", "V2", "tank 007"]
    assert brief(names) == "course 1–2, 4, full; roof; V2; tank 007"


@pytest.mark.parametrize(
    ("shape", "sizes", "rise"),
    [
        # A flanged and dished head, with a crown of D and a knuckle of 6%, is 0.1693 D deep.
        ("dome", {"crown": 10, "knuckle": 0.6}, 1.693),
        ("dome", {"crown": 13}, 1),
        ("dome", {"crown": 5}, 5),
        ("ellipsoidal", {"depth": 2.5}, 2.5),
        ("cone", {"slope": 0.2}, 1),
        # A knuckle of 1 meets a 45 degree cone 0.7071 up and 4.7071 from the axis.
        ("cone", {"slope": 1, "knuckle": 1}, 5.414),
    ],
)
def test_a_head_is_drawn_to_its_depth(shape, sizes, rise):
    points = profile(shape, 5, **dict.fromkeys(("crown", "depth", "slope", "knuckle"), math.nan) | sizes)
    assert (*points[0], *points[-1]) == pytest.approx((5, 0, 0, rise), abs=1e-3)


def test_a_users_lists_are_charted_and_tabulated():
    view = view_of_audit(run_audit(prepare(SURVEYED, Options(rules=[SURVEY], units="us"))))
    (line,) = view.plots["Levels round the shell"].series
    assert (line.x, line.y) == ((1, 2, 3, 4), pytest.approx((0, 10 / 25.4, 40 / 25.4, 20 / 25.4)))
    lists = {table.path: table.rows for table in view.data_sheet.lists}
    assert lists["survey.visits"][1] == ("visit 2", "2", "North", "2012-01-01", "7 mm (0.275591 in)")
    assert lists["survey.areas"][1][0] == "2: A2"
    assert view.summary.answers == [("Next visit", "2028-01-01", "course 1, North")]
    assert Templates().pdf(view).startswith(b"%PDF")


def test_a_long_list_is_summarised():
    visits = [
        {"course": 1, "spot": f"S{spot}", "date": f"{year}-01-01", "thickness": f"{10 - loss * (spot + 1) / 100} mm"}
        for spot in range(150)
        for year, loss in ((2010, 0), (2020, 1))
    ]
    text = Templates().report(
        view_of_audit(run_audit(prepare(changed(SURVEYED, {"survey.visits": visits}), Options(rules=[SURVEY])))), ".md"
    )
    assert "300 items: course 1; spot 150 values; date 2010-01-01 to 2020-01-01; thickness 8.5 mm to 10 mm." in text
    assert "| visit 300 | 1 | S149 | 2020-01-01 | 8.5 mm |" in text
    assert "S75" not in text


GUARDED = """
    where: {D: "diameter [ft]"}
    rules:
      mine.half: {title: Half, clause: 1, basis: text, unit: ft, formula: D / 2}
      mine.third: {title: Third, clause: 2, basis: text, unit: ft, formula: D / 3}
      mine.quarter: {title: Quarter, clause: 3, basis: text, unit: ft, formula: D / 4}
      mine.factor:
        {title: Factor, clause: 4, basis: unconfirmed, where: {first: "shell.height [ft]"},
         cases: [{when: given(first), formula: 2}, {formula: 3}]}
      mine.holds:
        {title: Holds, clause: 5, basis: text, unit: ft, require: D <= k * D,
         valid: {when: h < 50, else: Too wide.}, where: {h: "mine.half [ft]", k: mine.factor}}
      mine.exempt:
        {title: Exempt, clause: 6, basis: text, unit: ft, require: D <= 5,
         applies: {when: a > 50, else: It is small.}, where: {a: "mine.third [ft]"}}
      mine.slender:
        {title: Slender, clause: 7, basis: text, unit: ft, formula: 2 * D,
         valid: {when: q > 6, else: Too narrow.}, where: {q: "mine.quarter [ft]"}}
      mine.beyond:
        {title: Beyond, clause: 8, basis: text, unit: ft, require: s <= 99, where: {s: "mine.slender [ft]"}}
"""


def test_a_figure_that_only_a_condition_of_use_reads_has_its_step(pack):
    view = view_of(TANK, pack(GUARDED))
    text = Templates().report(view, ".md")
    titles = [step.rule.title for step in steps_of(view)]
    assert titles == ["Half", "Holds", "Quarter", "Slender", "Beyond", "Third", "Exempt"]
    for part in (
        "The rule applies, as `h < 50 ft`",
        "`h` = 10 ft: (step 1)",
        "`k` = 3: Factor (mine:1 4; unconfirmed)",
        "It applies only if `q > 6 ft`\n  - `q` = 5 ft: (step 3)",
        "`a` = 6.6667 ft: (step 6)\n- **Not applicable**: It is small.",
    ):
        assert part in text
    assert Templates().pdf(view).startswith(b"%PDF")


def test_an_inspection_shows_its_dates_its_critical_length_and_no_rounding_noise():
    text = Templates().report(view_of(example("inspection")), ".md")
    assert "`from_1980` = 1980-01-01" in text
    # 3.7 x sqrt(90 x 0.371) = 21.38 in, which holds six readings 4 in apart.
    assert re.search(r"Critical length, at A1.*?\*\*21.38 in\*\*.*?\*\*6\*\*.*?how many items: step", text, re.DOTALL)
    assert "`(1200.552 in) - (1198.728 in)`" in text
    assert not re.search(r"\de-1\d", text)


def test_a_formula_that_the_governing_place_does_not_use_is_still_worked():
    steps = steps_of(view_of(example("crude-tank")))
    assert next(step.places for step in steps if step.rule.id == "api650.shell.thickness") == "course 1"
    assert "api650.variable_point.third_pass" in {step.rule.id for step in steps}


def test_an_empirical_check_gives_its_sides_in_both_units(pack):
    view = view_of_audit(run_audit(prepare(TANK, Options(codes=["mine:1"], rules=[pack(PACK)], units="si"))))
    (plate,) = (step for step in steps_of(view) if step.rule.id == "mine.plate")
    assert plate.work.value == "Demand 0.375 in = 9.525 mm, capacity 0.5 in = 12.7 mm"


@pytest.mark.parametrize("count", [6, 16])
def test_the_headings_of_a_wide_table_do_not_collide(pack, count):
    columns = ", ".join(
        f"Circumferential{letter} stress at the foot: mine.plate" for letter in "ABCDEFGHIJKLMNOP"[:count]
    )
    table = f"    summaries: {{mine.wide: {{title: Wide, for_each: shell.courses, columns: {{{columns}}}}}}}\n"
    lines = {}

    def note(text, matrix, own, *_):
        if text.startswith("Circumferential"):
            lines.setdefault(round(matrix[5] + own[5]), []).append(matrix[4] + own[4])

    pages = PdfReader(io.BytesIO(Templates().pdf(view_of(TANK, pack(PACK + table))))).pages
    assert "".join(page.extract_text(visitor_text=note) for page in pages).count("Circumferential") == count
    assert lines
    # The word is some 60 points wide, and the text ends at 570.
    assert all(right - left > 60 for line in lines.values() for left, right in itertools.pairwise([*line, 570]))


@pytest.mark.parametrize(("grade", "claimed"), [("A", True), ("B", False)])
def test_a_step_that_reads_an_unconfirmed_row_is_not_said_to_be_checked(pack, grade, claimed):
    rules = f"""
        tables:
          mine.grades:
            {{title: Grades, clause: Table 1, basis: text, columns: {{limit: ft}},
             rows: {{A: {{limit: 100}}, B: {{limit: 150, basis: unconfirmed}}}}}}
        rules:
          mine.width:
            {{title: Width, clause: 1, basis: secondary, unit: ft, require: 'D <= limit_of("{grade}")',
             where: {{D: "diameter [ft]", limit_of: "mine.grades.limit [ft]"}}}}
        checked: {{mine.width: {{by: The owner, date: 2026-01-05, against: copy 12}}}}
    """
    view = view_of(TANK, pack(rules))
    (step,) = steps_of(view)
    (clause,) = (each for clauses in view.subjects.values() for each in clauses if each.rule.id == "mine.width")
    assert ("licensed copy" in step.citation, "Checked by" in clause.citation) == (claimed, claimed)


def test_a_chart_pairs_each_items_value_with_one_of_the_whole_tank(pack):
    folder = pack("""
        rules:
          mine.area:
            {title: Area, clause: 1, basis: text, for_each: shell.courses, unit: m**2, formula: h * D,
             where: {h: "shell.courses.height [m]", D: "diameter [m]"}}
        charts:
          mine.areas:
            {title: Areas, x: shell.courses.height, between: [1, 10], curves: {Area: mine.area}, x_label: h, y_label: A,
             point: [shell.courses.height, diameter]}
    """)
    tank = {"tank": "T", "diameter": "30 ft", "shell": {"courses": [{"height": "8 ft"}, {"height": "6 ft"}]}}
    points = view_of(tank, folder).plots["Areas"].series[-1]
    assert (points.x, points.y) == (pytest.approx([8, 6]), pytest.approx([30, 30]))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["dome-roof", "inspection"])
def test_a_report_is_the_same_without_the_values_that_do_not_apply(name):
    job = prepare(example(name), Options())
    whole, lean = run_audit(job), run_audit(job, RecordDetail.REPORT)
    assert len(lean.results) < len(whole.results)
    assert Templates().report(view_of_audit(lean), ".md") == Templates().report(view_of_audit(whole), ".md")
