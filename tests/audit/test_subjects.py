"""A pass accounts for everything that the tank file gives."""

import json

import pytest

import tankcheck
from tanks import changed, example, saved

STANDARD = """
deals_with: [shell, wind, roof, toughness]
harmless: {roof.weight: It only holds the shell down., contents: Not this standard's., shell: Not this standard's.}
rules:
  mine.size: {title: Size, clause: "1", basis: text, subject: shell, require: D <= 50, unit: m,
              where: {D: "diameter [m]"}}
  mine.roof:
    {title: Roof, clause: "2", basis: text, subject: roof, borrowed: Another, require: t >= 5, unit: mm,
     applies: {when: given(t), else: No plate is given.}, where: {t: "roof.thickness [mm]"}}
"""
TANK = {"tank": "T", "diameter": "10 m"}


@pytest.fixture
def audit(pack):
    folder = pack(STANDARD)
    return lambda changes, **more: tankcheck.check(changed(TANK, changes), "mine:1", folder, **more)


def states(record):
    return {each.subject: each.state for each in record.subjects}


def excluding(subject):
    return {"excluded": [{"subject": subject, "reason": "Judged elsewhere", "approved_by": "The owner"}]}


def test_what_is_not_raised_or_not_the_standards_holds_nothing_back(audit):
    record = audit({"pressure.vacuum": "1 psi", "roof.weight": "1 t"})
    assert (record.verdict, record.to_complete) == ("pass", "")
    wanted = {"shell": "judged", "roof": "not-given", "wind": "not-covered", "vacuum": "not-covered"}
    assert wanted.items() <= states(record).items()


@pytest.mark.parametrize(
    ("changes", "subject", "says"),
    [
        ({"wind.speed": "40 m/s"}, "wind", "wind.speed"),
        ({"design_temperature": "-20 C"}, "toughness", "toughness"),
        (
            {"roof.thickness": "6 mm", "roof.knuckle_radius": "1 m"},
            "roof",
            "no binding check reads roof.knuckle_radius",
        ),
        ({"roof.thickness": "4 mm"}, "roof", "within the rules' range"),
        ({"diameter": None}, "shell", "give diameter"),
    ],
    ids=["no rules", "raised by a value", "an input that nothing reads", "a borrowed rule is missed", "missing"],
)
def test_an_unjudged_subject_holds_back_a_pass_until_it_is_excluded(audit, changes, subject, says):
    record = audit(changes)
    assert (record.verdict, [each.subject for each in record.subjects if each.open]) == ("incomplete", [subject])
    assert says in record.to_complete
    record = audit(changes | excluding(subject))
    assert (record.verdict, states(record)[subject], record.missing) == ("pass", "excluded", ())
    assert audit(changes | excluding("venting")).verdict == "incomplete"


def test_a_borrowed_rule_clears_the_point_and_says_whose_it_is(audit):
    record = audit({"roof.thickness": "6 mm", "roof.weight": "1 t"})
    assert (record.verdict, record.result("mine.roof").borrowed) == ("pass", "Another")


def test_an_exclusion_hides_no_failure(audit):
    record = audit({"diameter": "60 m"} | excluding("shell"))
    assert record.verdict == "fail"
    assert [line for line in record.warnings if "hides no failure" in line]


@pytest.mark.parametrize(
    ("excluded", "cause"),
    [([{"subject": "wnd", "reason": "x"}], "not a subject"), ([{"subject": "wind"}], "reason: is required")],
)
def test_an_exclusion_needs_a_subject_and_a_reason(audit, excluded, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        audit({"excluded": excluded})


def test_under_only_the_selected_checks_decide(audit):
    assert audit({"wind.speed": "40 m/s"}, only="mine.size").verdict == "pass"


def test_unread_cells_hold_back_a_pass_whatever_is_excluded(audit):
    assert audit({"unread": ["B2 is not read."]} | excluding("shell"), only="mine.size").verdict == "incomplete"


def test_limit_stops_where_a_subject_is_raised(cli, pack):
    tank = saved(TANK | {"design_temperature": "100 degF"}, "t.yaml")
    how = ("--code", "mine:1", "--rules", pack(STANDARD), "--format", "json")
    found = json.loads(cli("limit", tank, "--vary", "design_temperature", *how).out)
    assert (found["limit"], found["passes"]) == (50, "at or above")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (STANDARD.replace(" subject: shell,", ""), "no `subject`"),
        (STANDARD + "inputs: {lining: {description: Lining, type: flag}}", "no binding check reads mine.lining"),
        (STANDARD.replace("roof.weight:", "roof.wait:"), "is not an input"),
    ],
)
def test_lint_keeps_a_standard_closed(cli, pack, body, cause):
    assert cause not in cli("rules", "lint", pack(STANDARD)).out
    assert cause in cli("rules", "lint", pack(body)).out


def test_an_unconfirmed_term_counts_only_where_it_changes_the_number(pack):
    body = """
    where: {D: "diameter [m]"}
    rules:
      mine.cap: {title: C, clause: "1", basis: unconfirmed, symbol: cap, formula: 20, unit: m}
      mine.size: {title: S, clause: "2", basis: text, formula: "min(D, cap)", unit: m}
    """
    records = [tankcheck.check(TANK | {"diameter": size}, "mine:1", pack(body)) for size in ("10 m", "30 m")]
    assert [each.result("mine.size").rests_on_unconfirmed for each in records] == [False, True]


def test_two_standards_are_compared_by_subject():
    found = tankcheck.compare(example("supported-roof"), "api650:2013")
    shell = next(each for each in found.subjects if each.subject == "shell")
    assert (found.related, shell.before.id[:6], shell.after.id[:6]) == (False, "api620", "api650")


@pytest.mark.parametrize(
    ("changes", "hint"),
    [
        ({"codes": ["api620:2013"]}, "api620:1996 or api620:2002"),
        ({"codes": ["api625:2013"]}, ""),
        ({"shell.material": "A516-75"}, ""),
        ({"shell.material": "A283-D"}, ""),
        ({"shell.material": "A537"}, "A537-1 or A537-2"),
        ({"shell.girth_joint": "Lap welded"}, "double-lap or single-lap"),
    ],
)
def test_a_hint_never_points_to_another_grade_or_standard(changes, hint):
    with pytest.raises(tankcheck.InputError) as raised:
        tankcheck.check(changed(TANK, changes))
    assert str(raised.value).partition("Did you mean ")[2].partition("?")[0] == hint
