import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import tankcheck
from tankcheck.evaluation.formulas import Formulas
from tankcheck.evaluation.states import EVERYWHERE, Column, Gaps, is_known
from tankcheck.language.codegen import compile_tree
from tankcheck.language.parse import parse_formula
from tankcheck.plan import Binding
from tankcheck.plan.notation import written

VALUES = {"E": 2.0, "I": -3.0, "S": 0.5, "N": 7.0, "Q": 0.0, "gamma": 1.25}


@pytest.mark.parametrize(
    "text",
    [
        "10**6 * t / (2.5 * D)",
        "(a * b) + 0.80",
        "sqrt((a + b)) - (-c)**2",
        'not given(x) or k in ["a", "b"]',
        "a - (b - c)",
    ],
)
def test_a_formula_prints_as_it_was_written(text):
    assert written(compile_tree(parse_formula(text))) == text


@pytest.mark.parametrize(
    "text",
    ["a.b", "a[0]", "lambda: 1", "__import__(a)", "[a for a in b]", "f(a=1)", "a if b else c", "2^3", "9**9**9", "1j",
     "1e999", "a # b", "f'{a}'", "x" * 2001, "+".join("a" * 500), "(" * 500 + "a" + ")" * 500, "-" * 1500 + "a", ""],
    ids=lambda text: text[:16],
)  # fmt: skip
def test_what_is_not_arithmetic_is_refused(text):
    with pytest.raises(ValueError):
        parse_formula(text)


def random_formula(pick, depth):
    forms = ["{} + {}", "{} - {}", "{} * {}", "{} / {}", "({})", "-{}", "sqrt({})", "tanh({})", "({})**2", "({})**-1.5"]
    form = pick([*forms, "min({}, {}, {})"]) if depth else pick([*VALUES, "2", "0.1", "1e3", "pi"])
    return form.format(*(random_formula(pick, pick(range(depth))) for _ in range(form.count("{}"))))


@given(st.randoms(use_true_random=False).map(lambda random: random_formula(random.choice, 5)))
def test_any_formula_computes_as_python_does_or_is_out_of_range(text):
    tree = compile_tree(parse_formula(text))
    symbols = dict.fromkeys(VALUES, Binding("value"))
    formulas = Formulas(symbols, lambda name: Column(np.full((1, 1), VALUES[name])), {}, Gaps())
    with np.errstate(all="ignore"):
        column = formulas.evaluate(tree, EVERYWHERE)
    assert written(tree) == text
    try:
        wanted = float(eval(text, {"sqrt": math.sqrt, "tanh": math.tanh, "pi": math.pi}, VALUES))
    except (ArithmeticError, ValueError, TypeError):
        assert not is_known(column.state) or np.isfinite(column.values).all()
    else:
        assert is_known(column.state)
        assert np.ravel(column.values)[0] == pytest.approx(wanted, rel=1e-9, abs=1e-9)


@given(st.one_of(st.text(max_size=40), st.text("ab01.+-*/()<>=, \"'e_", max_size=30)))
def test_any_text_parses_and_prints_back_or_is_refused(text):
    try:
        tree = parse_formula(text)
    except ValueError as error:
        assert str(error)
    else:
        assert parse_formula(written(tree)) == tree


def value_of(pack, keys, tank=None):
    folder = pack(f"rules:\n  mine.x: {{title: X, clause: 1, basis: text, {keys}}}")
    tank = {"tank": "T", "diameter": "3 m", "contents": {"level": "1 ft"}} | (tank or {})
    return tankcheck.check(tank, codes="mine:1", rules=folder).result("mine.x")


LENGTHS = 'where: {D: "diameter [m]", H: "contents.level [ft]", G: contents.specific_gravity, P: pressure.internal}'


def test_units_are_converted_unless_the_formula_is_empirical(pack):
    assert value_of(pack, f"formula: D + H, unit: mm, {LENGTHS}").value == pytest.approx(3304.8)
    assert value_of(pack, f"formula: D + H, unit: mm, empirical: true, {LENGTHS}").value == pytest.approx(4)


@pytest.mark.parametrize("formula", ["D + G", "D * H", "tanh(D)", "D + 1", "G**D * D", "sqrt(D)"])
def test_wrong_dimensions_are_refused(pack, formula):
    with pytest.raises(tankcheck.InputError, match="wrong dimensions"):
        value_of(pack, f"formula: {formula}, unit: m, {LENGTHS}")


@pytest.mark.parametrize(
    "requirement", ["sqrt(1 - D / H) <= 1", "D / (H - H) >= 1", "(0 - 8)**0.5 <= 1", "exp(9999) > 1"]
)
def test_no_real_value_is_never_a_pass(pack, requirement):
    assert value_of(pack, f"require: {requirement}, {LENGTHS}").status == "out-of-range"


def test_a_value_equal_to_its_limit_meets_it_in_any_units(pack):
    keys = 'require: t >= 0.1875, unit: in, where: {t: "bottom.thickness [in]"}'
    exact, under = (value_of(pack, keys, {"bottom": {"thickness": text}}) for text in ("4.7625 mm", "4.76249 mm"))
    assert (exact.status, exact.utilization, under.status) == ("pass", 1.0, "fail")


def test_only_the_branch_taken_needs_its_inputs(pack):
    cases = "[{when: D > 5 and G > 1, formula: P}, {when: 4 < D <= 5, formula: 0}, {when: D <= 4, formula: G * P}]"
    keys = f"cases: {cases}, unit: psi, {LENGTHS}"
    assert value_of(pack, keys).missing == ("contents.specific_gravity", "pressure.internal")
    assert value_of(pack, keys, {"diameter": "4.5 m"}).value == 0
    assert value_of(pack, keys, {"diameter": "6 m"}).missing == ("contents.specific_gravity",)
    gap = value_of(pack, keys, {"diameter": "6 m", "contents": {"specific_gravity": 1}})
    assert (gap.status, gap.reason[:7]) == ("out-of-range", "No case")


def test_cases_that_overlap_give_no_value(pack):
    keys = f"cases: [{{when: D > 1, formula: 1}}, {{when: D > 2, formula: 2}}], {LENGTHS}"
    assert value_of(pack, keys).status == "out-of-range"
    assert value_of(pack, f"{keys}, ordered: true").value == 1


def test_a_long_chain_of_rules_evaluates(pack):
    link = "  mine.r{0}: {{title: R, clause: 1, basis: text, formula: x + 1, where: {{x: mine.r{1}}}}}\n"
    first = "rules:\n  mine.r0: {title: R, clause: 1, basis: text, formula: 0}\n"
    last = "  mine.end: {title: E, clause: 1, basis: text, require: x <= 600, where: {x: mine.r299}}\n"
    folder = pack(first + "".join(link.format(n, n - 1) for n in range(1, 300)) + last)
    (folder.parent / "r.csv").write_text("tank\nT\n")
    assert tankcheck.fleet(folder.parent / "r.csv", "mine:1", folder).rows[0].utilization == pytest.approx(299 / 600)
    assert tankcheck.check({"tank": "T"}, "mine:1", folder).result("mine.end").demand == 299


def test_the_solver_finds_the_first_window_that_meets_the_condition(pack):
    folder = pack("""
        where: {D: "diameter [m]"}
        rules:
          mine.ok: {title: A, <<: &rule {clause: 1, basis: text}, symbol: ok, formula: 2 <= D <= 3 or D >= 8}
          mine.least: {title: B, <<: *rule, unit: m, solve: {find: least, vary: D, between: [1, 20], until: ok}}
          mine.most: {title: C, <<: *rule, unit: m, solve: {find: greatest, vary: D, between: [1, 7], until: ok}}
          mine.none: {title: D, <<: *rule, unit: m, solve: {find: least, vary: D, between: [4, 7], until: ok}}
    """)
    record = tankcheck.check({"tank": "T", "diameter": "5 m"}, "mine:1", folder)
    assert [record.result(f"mine.{name}").value for name in ("least", "most")] == pytest.approx([2, 3], rel=1e-8)
    assert record.result("mine.none").status == "out-of-range"
