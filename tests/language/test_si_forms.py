"""One rule with a US and an SI form."""

import json

import pytest

import tankcheck

BASE = """
si_if: acme.metric
rules:
  acme.metric:
    {title: Metric, clause: "1", basis: text, formula: typed == "si", where: {typed: units of diameter},
     examples: [{typed: si, expect: true}]}
  acme.plate:
    title: Plate
    clause: "2"
    basis: text
    unit: in
    empirical: true
    valid: {when: D <= 200, else: Too wide.}
    formula: f * k * D
    where: {D: "diameter [ft]", k: 0.01, f: 1}
    si:
      unit: mm
      units: {D: m}
      where: {k: 1}
      valid: {when: D <= 60, else: Too wide.}
    examples: [{D: 100, expect: 1}, {form: si, D: 30, expect: 30}]
  acme.thin:
    {title: Thin, clause: "3", basis: text, require: t <= 1, unit: in, where: {t: "acme.plate [in]"},
     examples: [{t: 1, expect: pass}]}
"""


@pytest.fixture
def plate(pack):
    def result(diameter, amendment=None):
        folders = [pack(BASE, "acme")]
        if amendment:
            folders.append(pack(f"rules:\n  acme.plate: {amendment}", extends='"acme:1"'))
        tank = {"tank": "T", "diameter": diameter, "codes": ["mine:1" if amendment else "acme:1"]}
        return tankcheck.check(tank, rules=folders).result("acme.plate")

    return result


def test_the_diameter_chooses_the_form_and_the_record_keeps_one_unit(plate):
    assert plate("100 ft").value == pytest.approx(1)
    metric = plate("30.48 m")
    assert (metric.value, metric.unit) == (pytest.approx(1.2), "in")


def test_each_form_has_its_own_range(plate):
    assert plate("60.5 m").status == "out-of-range"
    assert plate("199 ft").status == "ok"


@pytest.mark.parametrize(
    ("amendment", "inches"),
    [
        ("{like: acme.plate, where: {f: 2}}", 2.4),  # both forms read f
        ("{like: acme.plate, where: {k: 0.02}}", 2.0),  # the SI form has a k of its own, so it gives way
        ("{like: acme.plate, where: {D: 50 ft}}", 0.6),
        ("{like: acme.plate, where: {D: 50}}", 0.5),  # a bare number is in the first form's units
        ("{like: acme.plate, where: {k: 0.01}}", 1.2),  # nothing has changed
        ("{like: acme.plate, valid: {when: D <= 150, else: Too wide.}}", 1.0),
        ("{like: acme.plate, where: {k: 0.02}, si: {where: {k: 2}}}", 2.4),
        ('{title: Plate, clause: "2", basis: text, unit: in, formula: 3}', 3.0),
    ],
)
def test_an_amendment_always_reaches_a_metric_tank(plate, amendment, inches):
    assert plate("30.48 m", amendment).value == pytest.approx(inches)


def test_an_amendment_of_the_si_form_alone_is_refused(plate):
    with pytest.raises(tankcheck.InputError, match="changes the SI form alone"):
        plate("30 m", "{like: acme.plate, si: {where: {k: 2}}}")


def test_a_condition_cannot_be_inherited_in_other_units(pack):
    folder = pack(BASE.replace("      valid: {when: D <= 60, else: Too wide.}\n", ""), "acme")
    with pytest.raises(tankcheck.InputError, match="must give `valid` again"):
        tankcheck.check({"tank": "T", "codes": ["acme:1"]}, rules=[folder])


def test_examples_must_reach_the_si_form(pack, cli):
    assert cli("rules", "test", pack(BASE, "acme")).status == 0
    untested = cli("rules", "test", pack(BASE.replace(", {form: si, D: 30, expect: 30}", ""), "acme"))
    assert "no example reaches the SI form" in untested.out + untested.err


def test_each_row_of_a_register_takes_the_form_of_its_own_cell(pack, cli, tmp_path):
    (tmp_path / "farm.csv").write_text("tank,diameter\nA,100 ft\nB,30.48 m\nC,50 ft\n")
    options = ("--rules", pack(BASE, "acme"), "--code", "acme:1")

    def verdicts(source):
        return [row["verdict"] for row in json.loads(cli("fleet", source, *options, "--format", "json").out)["rows"]]

    assert verdicts("farm.csv") == ["pass", "fail", "pass"]
    cli("import", "farm.csv", *options, "--tanks", "farm")
    assert [cli("check", f"farm/{name}.yaml", *options).status for name in "AB"] == [0, 1]
    assert verdicts("farm") == ["pass", "fail", "pass"]
