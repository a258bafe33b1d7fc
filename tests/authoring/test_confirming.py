"""From a checklist, through the book, to a report that no longer says unconfirmed."""

import datetime
import json
from pathlib import Path

import openpyxl
import pytest

import tankcheck
from tanks import EXAMPLES, saved

SIGNED = {"Who": "The checker", "When": datetime.date(2026, 3, 1), "Against which copy": "Copy 7"}
BOOK = """
    inputs:
      grade: {description: Grade, choices: [A, B]}
      margin: {description: Margin}
    defaults:
      book.margin: {use: 1.5, basis: unconfirmed, says: The margin is 1.5.}
    tables:
      book.grades:
        {title: Grades, clause: Table 1, basis: unconfirmed, columns: {limit: ft},
         rows: {A: {limit: 100}, B: {limit: 150}}}
      book.curve: {title: Curve, clause: Figure 1, basis: secondary, columns: {y: number}, points: [[0, 1], [2, 1.5]]}
    where: {D: "diameter [ft]", margin: book.margin, grade: book.grade, limit_of: "book.grades.limit [ft]"}
    rules:
      book.span:
        title: Span
        clause: "4.1"
        basis: unconfirmed
        symbol: L
        unit: ft
        cases: [{when: D <= 50, formula: c * D * margin}, {formula: D * y_of(margin)}]
        jumps: {why: It does.}
        where: {c: 1.1, y_of: book.curve.y}
        examples: [{D: 10, margin: 1, expect: 11}, {D: 100, margin: 2, expect: 150}]
      book.height:
        {title: Height, clause: "4.3", basis: unconfirmed, require: D <= 400, examples: [{D: 1, expect: pass}]}
      book.width:
        {title: Width, clause: "4.2", basis: text, require: L <= limit_of(grade),
         examples: [{L: 1, grade: A, expect: pass}]}
"""
TANK = {"tank": "T", "codes": ["book:1"], "diameter": "40 ft", "book": {"grade": "A"}}


def rows_of(path):
    header, *rows = openpyxl.load_workbook(path)["Checklist"].values
    return [dict(zip(header, row, strict=True)) for row in rows]


def fill(path, answer=lambda row: "agrees", **changes):
    rows, book = rows_of(path), openpyxl.load_workbook(path)
    for number, row in enumerate(rows, 2):
        for heading, value in ({"Agrees or differs": answer(row)} | SIGNED | changes).items():
            book["Checklist"].cell(number, list(row).index(heading) + 1).value = value
    book.save(path)


@pytest.fixture
def listed(cli, pack):
    """Makes the checklist of a small standard's tank."""
    pack(BOOK, "book")
    saved(TANK, "t.yaml")
    assert cli("rules", "checklist", "t.yaml", "--rules", "book", "-o", "list.xlsx").status == 0
    return lambda: cli("rules", "confirm", "list.xlsx", "ours", "--rules", "book")


def ours(changes=None, *more):
    return tankcheck.check(TANK | (changes or {}), ["ours:1", *(f"{name}:1" for name in more)], ["book", "ours", *more])


def doubted(record):
    return {each.id for each in record.results if each.rests_on_unconfirmed}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["dome-roof", "european-site"])
def test_once_the_unconfirmed_rows_agree_the_report_never_says_the_word(cli, name):
    tank = EXAMPLES / f"{name}.yaml"
    before = json.loads(cli("check", tank, "-o", "before.md", "--format", "json").out)
    assert "unconfirmed" in Path("before.md").read_text("utf-8")
    assert cli("rules", "checklist", tank, "-o", "list.xlsx").status == 0
    assert 0 < sum(row["Basis"] == "unconfirmed" for row in rows_of("list.xlsx")) <= 45
    fill("list.xlsx", lambda row: "agrees" if row["Basis"] == "unconfirmed" else None)
    assert cli("rules", "confirm", "list.xlsx", "ours").status == 0
    done = cli("check", tank, "--rules", "ours", "--code", "ours:1", "-o", "after.md", "-o", "after.json")
    report, after = Path("after.md").read_text("utf-8"), json.loads(Path("after.json").read_text("utf-8"))
    assert "unconfirmed" not in (done.out + done.err + report).lower()
    assert "The checker, 2026-03-01, against Copy 7" in report
    for key in ("verdict", "subjects", "warnings"):
        assert after.get(key) == before.get(key)
    assert [each.get("utilization") for each in after["results"]] == [
        each.get("utilization") for each in before["results"]
    ]


def test_a_tanks_list_has_what_it_uses_with_the_governing_check_first(listed):
    rows = rows_of("list.xlsx")
    assert [row["Title"] for row in rows] == ["Grades, row A", "Span", "The margin is 1.5.", "Height"]
    assert (rows[0]["As it reads here"], rows[0]["Bears on"]) == ("limit: 100 ft", "Width, at 0.66")
    assert rows[1]["As it reads here"] == "If D <= 50\nL = c * D * margin [ft]"
    assert "c: 1.1" in rows[1]["Symbols"]


def test_without_a_tank_the_whole_code_is_listed(cli, listed):
    assert cli("rules", "checklist", "--code", "book:1", "--rules", "book", "-o", "list.xlsx").status == 0
    rows = rows_of("list.xlsx")
    assert [row["Clause"] for row in rows] == ["4.1", "4.1", "4.3", "Table 1", "Table 1", None, "Figure 1"]


@pytest.mark.slow
def test_only_what_was_compared_is_confirmed_and_a_second_list_adds_the_rest(cli, listed):
    fill("list.xlsx")
    assert listed().status == 0
    assert (doubted(ours()), ours().result("book.span").basis) == (set(), "text")
    other = {"diameter": "60 ft", "book": {"grade": "B"}}
    assert doubted(ours(other)) == {"book.span", "book.width"}
    options = ("--rules", "book", "--rules", "ours", "--code", "ours:1")
    cli("rules", "checklist", saved(TANK | other, "u.yaml"), *options, "-o", "list.xlsx")
    assert [row["Title"] for row in rows_of("list.xlsx")] == ["Grades, row B", "Span", "Curve"]
    fill("list.xlsx")
    assert listed().status == 0
    assert doubted(ours()) == doubted(ours(other)) == set()


@pytest.mark.parametrize(
    ("old", "new", "lapsed"),
    [
        ("c: 1.1", "c: 1.2", "book.span, case 1"),
        ("D <= 50", "D <= 55", "book.span, case 1"),
        ('"4.1"', '"4.4"', "book.span, case 1"),
        ("limit: 100", "limit: 101", "book.grades, row A"),
        ("use: 1.5", "use: 1.4", "default of book.margin"),
        ("title: Span", "title: Clear span", None),
        ("limit: 150", "limit: 160", None),
        ("D * y_of", "2 * D * y_of", None),
    ],
)
def test_a_confirmation_lapses_with_its_content(listed, pack, old, new, lapsed):
    fill("list.xlsx")
    listed()
    pack(BOOK.replace(old, new), "book")
    record = ours()
    assert [lapsed in text and "lapsed" in text for text in record.warnings] == ([True] if lapsed else [])
    assert bool(doubted(record)) == bool(lapsed)


def test_an_overlay_above_lapses_it_too_and_a_checked_entry_still_counts(listed, pack):
    fill("list.xlsx", lambda row: None if row["Title"] == "Height" else "agrees")
    listed()
    body = """
        rules: {book.span: {like: book.span, where: {c: 1.0}}}
        checked: {book.height: {by: Us, date: 2026-01-01, against: Copy 1}}
    """
    pack(body, "site", "ours:1")
    record = ours({}, "site")
    assert doubted(record) == {"book.span", "book.width"}
    assert "lapsed" in record.warnings[0]


def test_a_checked_rule_lends_its_basis_neither_to_a_copy_nor_to_a_replacement(pack):
    copy = "      book.half: {like: book.span, where: {c: 0.5}}\n"
    folders = [pack(BOOK + copy, "book")]
    folders.append(pack("checked: {book.span: {by: Us, date: 2026-01-01, against: Copy 1}}", "ours", "book:1"))
    record = tankcheck.check(TANK, "ours:1", folders)
    assert [record.result(name).basis for name in ("book.span", "book.half")] == ["text", "unconfirmed"]
    folders.append(pack("rules: {book.span: {like: book.span, where: {c: 1.0}}}", "site", "ours:1"))
    assert tankcheck.check(TANK, "site:1", folders).result("book.span").basis == "unconfirmed"


@pytest.mark.slow
def test_a_pack_that_agrees_does_not_silence_one_beside_it_that_differs(cli, listed):
    for folder, answer in (("other", "agrees"), ("ours", "differs")):
        fill("list.xlsx", lambda row, answer=answer: answer if row["Title"] == "Height" else None)
        assert cli("rules", "confirm", "list.xlsx", folder, "--rules", "book").status == 0
    record = ours({}, "other")
    assert record.result("book.height").basis == "unconfirmed"
    assert "book.height differs from Copy 7" in record.warnings[0]


@pytest.mark.slow
def test_a_warning_names_the_overlays_file_wherever_it_now_is(listed):
    fill("list.xlsx", lambda row: "differs" if row["Title"] == "Height" else None)
    listed()
    assert ours().warnings[0].startswith(str(Path("ours/confirmed.yaml")))
    Path("ours").rename("moved")
    [warning] = tankcheck.check(TANK, "ours:1", ["book", "moved"]).warnings
    assert warning.startswith(str(Path("moved/confirmed.yaml")))


def test_rules_that_differ_only_in_a_symbols_unit_are_compared_apart(cli, pack):
    rule = "{title: X, clause: 1, basis: unconfirmed, empirical: true, formula: 2 * D, where: {D: 'diameter [%s]'}}"
    pack(f"rules: {{mine.a: {rule % 'ft'}, mine.b: {rule % 'm'}, mine.c: {rule % 'ft'}}}")
    cli("rules", "checklist", "--code", "mine:1", "--rules", "mine", "-o", "list.xlsx")
    assert [row["Symbols"].rpartition(" ")[2] for row in rows_of("list.xlsx")] == ["[ft]", "[m]"]


@pytest.mark.slow
def test_what_differs_is_written_out_unconfirmed_and_can_be_corrected(cli, listed):
    cli("rules", "checklist", "--code", "book:1", "--rules", "book", "-o", "list.xlsx")
    fill("list.xlsx", lambda row: "agrees" if "y_of" in row["As it reads here"] else "differs", Remark="It has\n1.25")
    done = listed()
    assert (done.status, "correct-book-span.yaml" in done.out) == (0, True)
    assert [cli("rules", command, "ours", "--rules", "book").status for command in ("lint", "test")] == [0, 0]
    assert (ours().result("book.span").value, ours().result("book.span").basis) == (pytest.approx(66), "unconfirmed")
    large = ours({"diameter": "60 ft"})
    assert large.result("book.span").basis == "unconfirmed"  # its case agrees, but its curve does not
    assert all("not yet corrected" in text for text in large.warnings)
    assert any("book.curve differs from Copy 7" in text for text in large.warnings)
    rule = Path("ours/correct-book-span.yaml")
    assert "It has 1.25" in rule.read_text("utf-8")
    rule.write_text(rule.read_text("utf-8").replace("c: 1.1", "c: 1.25"), "utf-8")
    assert "has changed since" in listed().err
    options = ("--rules", "book", "--rules", "ours", "--code", "ours:1")
    cli("rules", "checklist", "t.yaml", *options, "-o", "next.xlsx")
    fill("next.xlsx")
    assert cli("rules", "confirm", "next.xlsx", "ours", "--rules", "book").status == 0
    assert (ours().result("book.span").value, doubted(ours())) == (pytest.approx(75), set())


@pytest.mark.slow
def test_writing_out_all_of_a_built_in_pack_changes_no_figure(cli):
    codes = ["ec8:2006", "uplift:2014"]
    cli("rules", "checklist", *(word for code in codes for word in ("--code", code)), "-o", "list.xlsx")
    fill("list.xlsx", lambda row: "differs")
    assert cli("rules", "confirm", "list.xlsx", "ours").status == 0
    before = tankcheck.check(EXAMPLES / "european-site.yaml", codes)
    after = tankcheck.check(EXAMPLES / "european-site.yaml", "ours:1", "ours")
    figures = [{(e.id, e.at): (e.status, e.value, e.utilization) for e in each.results} for each in (before, after)]
    assert figures[0].items() <= figures[1].items()
    assert after.verdict == before.verdict


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"Agrees or differs": None}, "no row that is marked"),
        ({"Agrees or differs": "nearly"}, "(H2)"),
        ({"Who": None}, "(I2)"),
        ({"When": "03/04/2026"}, "ambiguous"),
        ({"As it reads here": "limit: 120 ft"}, "answer differs"),
        ({"Symbols": "c: 1.25"}, "answer differs"),
        ({"Clause": "4.9"}, "answer differs"),
        ({"Key": None}, "lost its key"),
    ],
)
def test_a_sheet_that_is_not_sound_writes_nothing(listed, changes, cause):
    fill("list.xlsx", **changes)
    done = listed()
    assert (done.status, cause in done.err, Path("ours").exists()) == (2, True, False)


def test_answers_that_are_not_yet_confirmed_are_never_written_over(cli, listed):
    fill("list.xlsx")
    assert cli("rules", "checklist", "t.yaml", "--rules", "book", "-o", "list.xlsx").status == 2
    assert rows_of("list.xlsx")[0]["Who"] == "The checker"


@pytest.mark.slow
def test_each_form_of_a_rule_has_its_row_with_its_own_units(cli):
    assert cli("rules", "checklist", "--code", "api650:2013", "-o", "list.xlsx").status == 0

    symbols = {row["Key"].partition(" #")[0]: row["Symbols"] for row in rows_of("list.xlsx")}
    assert "(diameter) [ft]" in symbols["api650.shell.design_thickness, case 1"]
    assert "(diameter) [m]" in symbols["api650.shell.design_thickness, SI form, case 1"]


def test_a_checklist_has_the_exemption_that_a_pass_rests_on(cli):
    """The upper courses are not checked in an earthquake only because the bottom course's hoop tension governs."""
    assert cli("rules", "checklist", EXAMPLES / "lap-welded.yaml", "-o", "c.xlsx").status == 0
    rows = {row[2]: row for row in openpyxl.load_workbook("c.xlsx")["Checklist"].iter_rows(values_only=True)}
    assert "Applies only if" in rows["Thickness of an upper course in an earthquake"][3]
    assert not any("anchor bolts" in title for title in rows)


@pytest.mark.slow
@pytest.mark.parametrize(("edit", "status"), [("", 0), (" * 2", 2)])
def test_a_checklist_from_before_keys_were_sealed_is_still_taken(cli, edit, status):
    cli("rules", "checklist", EXAMPLES / "lap-welded.yaml", "-o", "c.xlsx")
    book = openpyxl.load_workbook("c.xlsx")
    row = {heading.value: cell for heading, cell in zip(book["Checklist"][1], book["Checklist"][2], strict=True)}
    changes = {"Key": row["Key"].value.rpartition(" @")[0], "As it reads here": row["As it reads here"].value + edit}
    for heading, value in (SIGNED | changes | {"Agrees or differs": "agrees"}).items():
        row[heading].value = value
    book.save("c.xlsx")
    assert cli("rules", "confirm", "c.xlsx", "ours").status == status
