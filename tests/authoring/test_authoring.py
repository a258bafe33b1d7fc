import json

import jsonschema
import pytest
import yaml

from tanks import ROOT, published, saved

RULE = """
    where: {D: "diameter [ft]", H: "contents.level [ft]", J: mine.ratio, roof: roof.type}
    rules:
      mine.x:
        title: X
        clause: 1
        basis: text
        %s
        examples: [{expect: missing-input}]
      mine.ratio: {title: J, clause: 1, basis: text, formula: H / D, examples: [{H: 1, D: 2, expect: 0.5}]}
"""


def cases(*pairs):
    return "cases: [" + ", ".join(f"{{when: '{when}', formula: '{formula}'}}" for when, formula in pairs) + "]"


def lint(cli, pack, body, extends=""):
    done = cli("rules", "lint", pack(body, extends=extends), "--format", "json")
    return done.status, [(each["level"], each["line"], each["cause"]) for each in json.loads(done.out)["findings"]]


def test_the_built_in_packs_are_clean_and_every_case_has_an_example(cli):
    assert json.loads(cli("rules", "lint", "--format", "json").out)["findings"] == []
    tested = json.loads(cli("rules", "test", "--format", "json").out)
    assert (tested["failures"], tested["unreached"]) == ([], [])
    assert tested["examples"] > 500


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("formula: D / Hh", "Hh is an unknown symbol"),
        ("formula: cot(J)", "unknown function"),
        ("formula: D / H +", "not a formula"),
        ("formula: D + J", "wrong dimensions"),
        ("formula: D", "wrong dimensions"),
        ("formula: roof == 'domed'", "can never be"),
        ("formula: J\n        interpretations: 620-I-99", "not a known interpretation"),
        ("formula: P\n        where: {P: pressure.inside}", "pressure.internal"),
        ("formula: P\n        where: {P: 'pressure.internal [ft]'}", "wrong dimensions"),
        ("formula: P\n        where: {P: shell.courses.height}", "for_each"),
        ("formula: P\n        empirical: true\n        where: {P: diameter}", "needs its unit"),
        ("where: {P: diameter}\n        formula: P >= 36", "bare number"),
        ("formula: V\n        where: {V: api620.seismic.base_shear}", "belongs to api620:2002"),
        ("formula: x\n        where: {x: mine.x}", "cycle"),
        ("formla: J", "Did you mean formula"),
        (cases(("J <= 0.785", 1), ("0.785 < J <= 1.5", 1), ("J > 1.57", 1)), "gap: no case covers 1.5 < J < 1.57"),
        (cases(("J < 1", 1), ("J > 1", 1)), "gap: no case covers J = 1"),
        (cases(("2 * J <= 2", 1), ("1 <= J", 1)), "overlap: cases 1 and 2 both cover J = 1"),
        (cases(("D / H < 1", 1), ("D / H >= 2", 1)), "gap"),
        (cases(('roof == "dome"', 1), ('roof in ["cone", "none"]', 1)), "roof is supported"),
        ("ordered: true\n        " + cases(("J < 2", 1), ("J < 1", 1), ("J >= 2", 1)), "never be taken"),
    ],
    ids=lambda value: value[:24],
)
def test_lint_finds_a_planted_mistake_at_its_line(cli, pack, keys, cause):
    status, findings = lint(cli, pack, RULE % keys)
    line = 7 if cause == "cycle" else 11 + keys.count("\n")
    assert status == 1
    assert [finding for finding in findings if finding[:2] == ("error", line) and cause in finding[2]]


def test_lint_finds_several_mistakes_at_once(cli, pack):
    body = """
        rules:
          mine.a: {title: A, basis: text, formula: 1, examples: [{expect: 1}]}
          mine.b: {title: B, clause: 1, basis: text, formula: q}
    """
    causes = [(line, cause.split(".")[0]) for _, line, cause in lint(cli, pack, body)[1]]
    assert sorted(causes) == [(6, "has no clause"), (7, "has no example"), (7, "q is an unknown symbol")]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("rules: {api620.seismic.slidng: {title: S, clause: 1, basis: text, require: true}}", "api620.seismic.sliding"),
        ("rules: {api620.seismic.sliding: {title: S, clause: 1, basis: text, formula: 1}}", "must stay a check"),
        ("withdraw: {api620.seismic.base_shear: Unwanted.}", "withdraws"),
        ("renumber: {Z.1: Z.2}", "not a clause"),
        ("tables: {tank.materials: {rows: {A36: {yeild_strength: 1}}}}", "yield_strength"),
    ],
)
def test_lint_finds_a_mistake_in_an_overlay(cli, pack, body, cause):
    status, findings = lint(cli, pack, body, "api620:2002")
    assert (status, any(cause in finding[2] for finding in findings)) == (1, True)


@pytest.mark.parametrize(
    ("body", "status"),
    [
        ("summaries: {mine.s: {title: S, for_each: mine.levels, columns: {Level: mine.levels}}}", 0),
        ("summaries: {mine.s: {title: S, for_each: mine.levels, columns: {}, worst_first: mine.levels}}", 0),
        ("summaries: {mine.s: {title: S, for_each: tank, columns: {Y: tank.materials.yield_strength}}}", 1),
        ("charts: {mine.c: {title: C, series: {S: {x: mine.levels, y: mine.levels}}, x_label: x, y_label: y}}", 0),
        ("wave: mine.wave", 0),
    ],
)
def test_what_a_report_shows_may_be_an_input_that_no_rule_reads(cli, pack, body, status):
    inputs = "inputs: {levels: {description: Level, item: station, unit: mm}, wave: {description: Wave, unit: m}}\n"
    rule = "rules: {mine.x: {title: X, clause: 1, basis: text, require: 1 < 2, examples: [{expect: pass}]}}\n"
    assert lint(cli, pack, inputs + rule + body)[0] == status
    tank = saved(published({"codes": ["mine:1"], "mine": {"levels": ["1 mm", "2 mm"], "wave": "1 m"}}), "t.yaml")
    assert cli("check", tank, "--rules", "mine", "-o", "r.html").status == (2 if status else 0)


def test_two_files_of_one_name_are_refused_rather_than_one_lost(cli, pack):
    folder = pack("")
    for ending in ("yaml", "yml"):
        (folder / f"more.{ending}").write_text("title: More")
    assert "only in its ending" in cli("rules", "lint", folder).out


def test_lint_reports_a_jump_unless_it_is_declared(cli, pack):
    rule = RULE.replace("{expect: missing-input}", "{J: 0.5, expect: 1}") % (
        cases(("J < 1", "2 * J"), ("J >= 1", "2.1")) + "%s"
    )
    found = [
        lint(cli, pack, rule % (jumps and f"\n        jumps: {{up_to: {jumps}, why: W}}")) for jumps in ("", 0.05, 0.01)
    ]
    assert [(status, [each[0] for each in findings]) for status, findings in found] == [
        (0, ["warning"]),
        (0, []),
        (1, ["error"]),
    ]
    assert "jumps by 4.76%" in found[0][1][0][2]


def test_lint_says_when_it_cannot_decide(cli, pack):
    status, findings = lint(cli, pack, RULE % cases(("J**2 < 1", 1), ("abs(J) >= 1", 1)))
    assert (status, {finding[0] for finding in findings}) == (0, {"undecided"})


def test_test_gives_the_line_of_a_failing_example_and_of_a_case_with_none(cli, pack):
    folder = pack("""
        rules:
          mine.x:
            title: X
            clause: 1
            basis: text
            unit: ft
            where: {D: "diameter [ft]"}
            cases:
              - {when: D < 50, formula: D}
              - {when: D >= 50, formula: 50}
            examples:
              - {D: 3.048 m, expect: 10}
              - {D: 20, expect: 21}
              - {d: 20, expect: 20}
    """)
    done = cli("rules", "test", folder, "--format", "json")
    found = json.loads(done.out)
    assert (
        done.status,
        [each["line"] for each in found["failures"]],
        [each["line"] for each in found["unreached"]],
    ) == (1, [17, 18], [14])


@pytest.mark.slow
def test_a_new_pack_lints_passes_and_matches_the_schema(cli, tmp_path):
    assert [
        cli("rules", *words).status for words in (("new", "acme"), ("lint", "acme"), ("test", "acme"), ("new", "acme"))
    ] == [0, 0, 0, 2]
    schema = json.loads((tmp_path / "acme" / "rules.schema.json").read_text())
    validator = jsonschema.Draft202012Validator(schema)
    validator.check_schema(schema)
    for path in (tmp_path / "acme" / "pack.yaml", *(ROOT / "rules").glob("*/*/*.yaml")):
        validator.validate(json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader), default=str)))
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"rules": {"a.b": {"formla": "1"}}}, schema)


@pytest.mark.parametrize("query", ["api620.seismic.liquid_holddown", "L.4.1", "l.4", "resists uplift"])
def test_a_rule_is_found_by_id_clause_or_word(cli, query):
    assert "api620.seismic.liquid_holddown" in cli("rules", "list", query, "--code", "api620:2002").out
    assert "7.9 * t_b" in cli("rules", "show", query, "--code", "api620:2002").out


def test_diff_shows_what_changed_and_what_lies_downstream(cli):
    edits = json.loads(cli("rules", "diff", "api650:2007", "api650:2013", "--format", "json").out)["edits"]
    changed = {each["id"].rpartition(".")[2]: each for each in edits if each["kind"] == "changed"}
    seismic = {name for name, each in changed.items() if ".seismic." in each["id"]}
    assert seismic == {"vertical_acceleration", "hoop_force", "wave_height"}
    assert (changed["wave_height"]["after"], changed["wave_height"]["downstream"]) == (
        ["c_w is 0.42"],
        ["api650.seismic.freeboard"],
    )
    edits = json.loads(cli("rules", "diff", "api620:2002", "api620:1996", "--format", "json").out)["edits"]
    assert {each["kind"] for each in edits} == {"renumbered", "basis"}


def test_diff_sees_a_change_in_how_a_table_is_read_or_in_what_a_miss_means(cli, pack):
    body = """
        tables: {mine.t: {title: T, clause: 1, basis: text, columns: {y: number}, points: [[0, 1], [2, 3]]}}
        rules: {mine.x: {title: X, clause: 1, basis: text, require: y(1) <= 2, where: {y: mine.t.y}}}
    """
    pack(body)
    pack("tables: {mine.t: {ends: hold}}\nrules: {mine.x: {like: mine.x, borrowed: Another}}", "other", "mine:1")
    printed = cli("rules", "diff", "mine:1", "other:1", "--rules", ".").out
    assert "+ borrowed from Another" in printed
    assert "holds its ends\n  downstream: mine.x" in printed


def test_graph_draws_only_the_ancestors(cli):
    dot = cli("rules", "graph", "api620.seismic.liquid_holddown", "--format", "dot").out
    assert '"api620.seismic.holddown_thickness" -> "api620.seismic.liquid_holddown";' in dot
    assert "overturning_ratio" not in dot
    assert cli("rules", "graph", "api653:2014").out.startswith("flowchart LR")
