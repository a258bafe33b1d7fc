"""Formulas and a user's text, as each format prints them."""

import pytest
from markupsafe import Markup

from tankcheck.plan.tree import Call, Infix, Number, Prefix, Symbol
from tankcheck.report.calculation.formula import Formula, ShownValue, with_lookups_as_symbols
from tankcheck.report.calculation.notations import Notation
from tankcheck.report.calculation.symbols import Meaning
from tankcheck.report.calculation.typeset import Typesetter
from tankcheck.report.documents.escaping import finalizer

READABLE = Notation(
    quote=lambda text: text.replace("\xa0", " ").replace("\u202f", " "),
    letter="{}",
    name="{}",
    digits="{}",
    sign="{}",
    spaced=" {} ",
    row="{}",
    subscript="{}_[{}]",
    power="{}^[{}]",
    fraction="[{} over {}]",
    root="root[{}]",
    brackets="({})",
    link="{0}->{1}",
    piece="{}",
)
D = Symbol("D")
H = Symbol("H")


@pytest.mark.parametrize(
    ("tree", "expected"),
    [
        (Symbol("sigma_h"), "σ_[h]"),
        (Symbol("t_min_test"), "t_[min,test]"),
        (Symbol("Delta_T"), "ΔT"),
        (Symbol("from_moment"), "from_moment"),
        (Infix("<=", Infix("/", D, H), Call("sqrt", (D,))), "[D over H] ≤ root[D]"),
        (Call("max", (D, Prefix("-", H))), "max(D, −H)"),
        (Prefix("not", Call("given", (D,))), "D is not given"),
    ],
)
def test_a_formula_is_typeset_as_by_hand(tree, expected):
    assert Typesetter(READABLE).set(tree) == expected


def test_a_substitution_brackets_a_negative_value_and_a_unit_under_a_power():
    values = {"D": ShownValue("1,200", "ft"), "H": ShownValue("-3")}
    tree = Infix("*", Infix("**", D, Number("2", 2.0)), H)
    assert Typesetter(READABLE, values).set(tree) == "(1,200 ft)^[2] × (−3)"
    assert str(Formula(Call("max", (D, H)), values)) == "max((1200 ft), (-3))"
    assert str(Formula(D, values)) == "1200 ft"


def test_a_fraction_too_wide_for_a_line_is_cut_and_its_divisor_keeps_its_unit():
    tree = Infix("/", Symbol("w" * 60), D)
    pieces = Typesetter(READABLE, {"D": ShownValue("2", "ft")}).set(tree).split("\u200b")
    assert pieces == ["w" * 60, " / ", "(2 ft)"]


def test_only_the_look_ups_that_were_read_become_symbols():
    tree = Call("max", (Call("S", (D,)), Call("S", (H,))))
    assert with_lookups_as_symbols(tree, {"S(D)"}) == Call("max", (Symbol("S(D)"), Call("S", (H,))))


def test_only_a_value_follows_an_equals_sign():
    assert Meaning(Formula(D), "40 ft", "Diameter").stated == " = 40 ft"
    assert Meaning(Formula(D), "not given", "Diameter", has_value=False).stated == " not given"


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("html", "<b>A & B</b>", "&lt;b&gt;A &amp; B&lt;/b&gt;"),
        ("md", "*a* | #1 <b>", r"\*a\* \| \#1 &lt;b&gt;"),
        ("md", "_net_thickness_", r"\_net_thickness\_"),
        ("md", "ftp://www.example", r"ftp\://www\.example"),
        ("typ", '#a "b" \\', r'"#a \"b\" \\"'),
        ("typ", None, '""'),
        ("typ", Markup("#a"), "#a"),
    ],
)
def test_a_users_text_stays_text(language, text, expected):
    assert finalizer(language)(None, text) == expected
