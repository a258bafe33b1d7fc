"""A printed formula means what was computed. Each is read back from its markup by a reader written here."""

import math
import random
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from tankcheck.authoring.example_values import formulas_for, no_tank
from tankcheck.evaluation.states import EVERYWHERE, is_known
from tankcheck.language.load import load_plan
from tankcheck.plan.notation import written
from tankcheck.plan.tree import Call, Code, walk
from tankcheck.report.calculation.formula import ShownValue
from tankcheck.report.calculation.notations import MATHML, TYPST
from tankcheck.report.calculation.typeset import Typesetter
from tankcheck.report.overview.figures import number, ratio

SIGNS = str.maketrans({"×": "*", "−": "-", "π": "pi", "√": "sqrt", "\xa0": " "})
NAMES = {**vars(math), "ln": math.log, "min": min, "max": max, "abs": abs, "round": round}


def from_mathml(markup):
    def read(node):
        parts = [read(child) for child in node]
        forms = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})"}
        return forms[node.tag].format(*parts) if node.tag in forms else "".join(parts) if parts else node.text

    return read(ElementTree.fromstring(f"<all>{markup}</all>")).translate(SIGNS)


def from_typst(markup):
    text = re.sub(
        r'class\("normal", #"(.*?)"\)|italic\("(.*?)"\)',
        lambda m: (m[1] or m[2]).translate({40: "{", 41: "}", 44: ";"}),
        markup,
    )
    text = re.sub(r"#h\(0.2em\)|#box\(\$display\(|\)\$\)|\u200b", "", text)
    forms = {"frac": "{{{{{}}}/{{{}}}}}", "attach": "{}**{{{}}}", "sqrt": "sqrt{{{}}}", "lr": "{}", "": "{{{}}}"}
    while match := re.search(r"(frac|attach|sqrt|lr|)\(([^()]*)\)", text):
        text = (
            text[: match.start()]
            + forms[match[1]].format(*match[2].replace(" tr:", "").split(","))
            + text[match.end() :]
        )
    return text.translate({123: "(", 125: ")", 59: ","}).translate(SIGNS)


@pytest.mark.slow
@pytest.mark.parametrize("codes", [(), ("api650:2013", "api653:2014")])
def test_every_printed_formula_means_what_is_computed(codes):
    plan, draw, checked = load_plan(codes), random.Random(3), 0
    for rule in plan.rules.values():
        trees = [tree for case in rule.cases for tree in (case.when, case.body) if tree] + [
            each.when for each in rule.applies + rule.valid
        ]
        for code in (node for tree in trees for node in walk(tree) if isinstance(node, Code) and not node.lookups):
            if "later(" in written(code):
                continue  # it takes a date, which these draws are not
            agreed = 0
            for _ in range(40):
                if agreed == 4:
                    break
                values = {
                    name: round(draw.uniform(0.2, 1.5) * draw.choice([1, 1, 1, 1, -1]), 3) for name in code.symbols
                }
                base = {
                    name: np.float64(rule.symbols[name].unit.to_base(value) if rule.empirical else value)
                    for name, value in values.items()
                }
                with np.errstate(all="ignore"):
                    column = formulas_for(rule, base, no_tank(plan)).evaluate(code, EVERYWHERE)
                if is_known(column.state):
                    shown = {name: ShownValue(repr(value)) for name, value in values.items()}
                    readings = (
                        from_mathml(Typesetter(MATHML, shown).set(code)),
                        from_typst(Typesetter(TYPST, shown).set(code)),
                    )
                    for text in (*readings, written(code)):
                        assert eval(text, NAMES, values) == pytest.approx(float(column.values), rel=1e-9, abs=1e-12), (
                            rule.id,
                            text,
                        )
                    agreed += 1
            assert agreed, rule.id
            checked += 1
    assert checked > 60


def test_a_table_look_up_is_printed_as_a_call():
    body = load_plan().rules["api620.seismic.compression_factor"].cases[1].body
    assert isinstance(body, Call)
    assert "<mn>1.2</mn>" in Typesetter(MATHML, {"J": ShownValue("1.2")}).set(body)


def test_a_unit_under_a_power_is_bracketed():
    body = load_plan().rules["tank.plan_area"].cases[0].body
    assert "(40\u202fft)**(2)" in from_mathml(Typesetter(MATHML, {"D": ShownValue("40", "ft")}).set(body))


@pytest.mark.parametrize(
    ("value", "failed", "shown"),
    [(1.0004, True, "1.0004"), (1 + 1e-8, True, ">1.00"), (1.006, True, "1.01"), (0.999, False, "1.00")],
)
def test_a_failure_never_shows_as_one(value, failed, shown):
    assert ratio(value, failed) == shown


def test_numbers():
    assert [number(value) for value in (35870130.5, 0.78030, 1500.0, -0.00012345, 9.99996, 0.0)] == [
        "35,870,130",
        "0.7803",
        "1,500",
        "-0.0001234",
        "10",
        "0",
    ]
