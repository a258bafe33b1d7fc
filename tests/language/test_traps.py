"""Formulas that look right and once gave a wrong number in silence."""

import pytest

import tankcheck

TANK = {"tank": "T", "design_temperature": "200 degF", "shell": {"courses": [{"height": "1 m"}, {"height": "2 m"}]}}


@pytest.fixture
def result(pack):
    def of(keys, more="", tank=TANK):
        folder = pack(f"{more}\nrules:\n  mine.r: {{title: R, clause: '1', basis: text, {keys}}}\n")
        return tankcheck.check(tank, "mine:1", folder).result("mine.r")

    return of


TEMPERATURES = "where: {T: 'design_temperature [degF]', T_0: 70 degF, dT: 30 delta_degF, T_K: 'design_temperature [K]'}"


@pytest.mark.parametrize(
    ("keys", "value", "unit"),
    [
        ("formula: T - T_0, unit: degF", 130, "delta_degF"),
        ("formula: T_K - T_0, unit: degC", 130 / 1.8, "delta_degC"),
        ("formula: (T + T_0) / 2, unit: degF", 135, "degF"),
        ("formula: T + dT, unit: degF", 230, "degF"),
        ("formula: T_0 + 0.5 * (T - T_0), unit: degF", 135, "degF"),
    ],
)
def test_temperatures_and_their_differences(result, keys, value, unit):
    found = result(f"{keys}, {TEMPERATURES}")
    assert (found.value, found.unit) == (pytest.approx(value), unit)


def test_a_difference_of_temperatures_is_checked_as_one(result):
    found = result(f"require: T - T_0 <= 30, unit: degF, {TEMPERATURES}")
    assert (found.status, found.demand, found.capacity) == ("fail", pytest.approx(130), pytest.approx(30))


@pytest.mark.parametrize(
    ("keys", "more", "cause"),
    [
        (f"require: T - T_0 <= T_0, unit: degF, {TEMPERATURES}", "", "delta_degF"),
        (f"formula: T + T_0, unit: degF, {TEMPERATURES}", "", "delta_degF"),
        ("formula: 1", "sets: {mine.s: {title: S, members: [{from: [shell.courses, shell.courses]}]}}", "twice"),
        ("formula: d + d, where: {d: 2020-01-01}", "", "take one date from another"),
        ("formula: d + 5, where: {d: 2020-01-01}", "", "by a time"),
        ("formula: x, where: {x: total of shell.courses.height over 2}", "", "cannot have 'over'"),
        ("for_each: shell.courses, formula: x, where: {x: next of mine.r}", "", "cycle"),
    ],
)
def test_what_has_no_one_meaning_is_refused(result, keys, more, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        result(keys, more)


@pytest.mark.parametrize("formula", ["1 / (1 / q)", "min(1, 1 / q)", "exp(ln(q))", "1 / q**-1", "atan(1 / q)"])
def test_a_division_by_zero_never_turns_back_into_a_number(result, formula):
    assert result(f"require: '{formula} <= 9', where: {{q: 0}}").status == "out-of-range"


def test_an_item_is_picked_by_a_whole_number(result):
    keys = "formula: h, unit: m, where: {h: 'shell.courses.height at mine.n [m]'}"
    inputs = "inputs: {n: {description: N}}"
    assert result(keys, inputs, TANK | {"mine": {"n": 2}}).value == 2
    assert result(keys, inputs, TANK | {"mine": {"n": 1.9}}).status == "out-of-range"


def test_a_sum_that_should_be_zero_is_zero(result):
    assert result("require: 0.1 + 0.2 - 0.3 == 0").status == "pass"
    assert result("require: 0.1 + 0.2 - 0.300001 == 0").status == "fail"
    inputs, tank = "inputs: {x: {description: X, item: x}}", TANK | {"mine": {"x": [0.1, 0.2, -0.3]}}
    assert result("require: s == 0, where: {s: total of mine.x}", inputs, tank).status == "pass"


def test_a_rule_file_means_the_prefix_that_it_writes(result):
    assert result("formula: a + b, unit: N, where: {a: 500 mN, b: 1 MN}").value == pytest.approx(1_000_000.5)


@pytest.mark.parametrize(
    ("span", "wanted"), [("5 year", "2025-01-01"), ("1.5 year", "2021-07-02"), ("0 year", "2020-01-01")]
)
def test_whole_years_land_on_the_anniversary(result, span, wanted):
    assert result(f"formula: 'later(d, t)', where: {{d: 2020-01-01, t: {span}}}").text == wanted


def test_an_angle_in_any_quadrant(result):
    assert result("formula: 'atan2(y, x)', unit: deg, where: {y: 1 m, x: -1000 mm}").value == pytest.approx(135)


GRID = """
tables:
  mine.t: {title: T, clause: "1", basis: text, down: m, along: [10, 20], columns: {y: number}, %s
           rows: {2: {y: [1, 2]}, 4: {y: [3, 8]}}}
"""


@pytest.mark.parametrize(
    ("keys", "down", "along", "wanted"),
    [
        ("", "3 m", 15, 3.5),
        ("", "400 cm", 10, 3),
        ("", "4.1 m", 10, None),
        ("ends: hold,", "9 m", 5, 3),
        ("down_steps: up-to,", "1 m", 15, 1.5),
        ("down_steps: up-to, along_steps: up-to,", "2.1 m", 10, 3),
        ("down_steps: up-to, along_steps: below,", "2 m", 10, 2),
        ("along_steps: below,", "2 m", 20, None),
        ("down_steps: from, along_steps: from,", "3.9 m", 25, 2),
        ("down_steps: from,", "1.9 m", 10, None),
    ],
)
def test_a_table_along_two_numbers(result, keys, down, along, wanted):
    found = result(f"formula: 'y(a, b)', where: {{y: mine.t.y, a: {down}, b: {along}}}", GRID % keys)
    assert (found.value, found.status) == (pytest.approx(wanted), "ok" if wanted else "out-of-range")


def test_an_overlay_may_set_a_symbol_by_its_old_name_and_is_told_of_one_that_nothing_reads(pack):
    rule = "mine.r: {title: R, clause: '1', basis: text, formula: 2 * factor, where: {factor: 3}}"
    base = pack(f"formerly: {{k: factor}}\nrules:\n  {rule}")
    above = pack("rules:\n  mine.r: {like: mine.r, where: {k: 5, facter: 7}}", "above", "mine:1")
    record = tankcheck.check(TANK, "above:1", [base, above])
    assert record.result("mine.r").value == 10
    assert [line for line in record.warnings if "facter: is not read" in line and "factor?" in line]
    assert not [line for line in record.warnings if "where.k" in line]
