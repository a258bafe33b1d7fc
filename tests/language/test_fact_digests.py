"""How a rule reads to whoever confirms it. A change to these lines lapses every user's confirmations."""

import hashlib

from small_packs import merged_of, plan_of
from tankcheck.language.compile import compile_plan
from tankcheck.language.facts import facts_of

PACK = """
rules:
  a.t:
    title: Thickness
    clause: "5.1"
    basis: secondary
    symbol: t
    unit: in
    empirical: true
    applies: {when: D > 0, else: No.}
    valid: {when: D < 300, else: No.}
    cases: [{when: D < 50, formula: 0.25}, {formula: k * D}]
    where: {D: "diameter [ft]", k: 0.005}
"""
SECOND_CASE = (
    "a:1",
    "5.1",
    (
        "Applies only if D > 0",
        "Is within range only if D < 300",
        "Unless D < 50",
        "t = k * D [in]",
        "The formula holds only in the units shown",
    ),
    (("k", "0.005"), ("D", "diameter [ft]")),
    ("tank", ""),
)
DIGEST = hashlib.sha256(repr(SECOND_CASE).replace(" ", "").encode()).hexdigest()[:16]
CONFIRMED = f"confirmed: [{{by: Me, date: today, against: the book, fact: 'a.t, case 2', content: '{DIGEST}'}}]"


def test_the_digest_covers_the_edition_clause_lines_symbols_and_wiring():
    merged = merged_of(a=PACK)
    fact = facts_of(compile_plan(merged), merged)["a.t, case 2"]
    assert (fact.code, fact.clause, fact.reads, fact.symbols, fact.wiring) == SECOND_CASE
    assert fact.digest == DIGEST


def test_a_confirmation_holds_for_its_own_case_and_outlasts_a_rewording():
    rule = plan_of(a=PACK.replace("Thickness", "Plate") + CONFIRMED).rules["a.t"]
    assert [case.basis for case in rule.cases] == ["secondary", "text"]
    assert rule.checked == "Me, today, against the book (case 2)"


def test_a_confirmation_lapses_when_a_constant_changes():
    plan = plan_of(a=PACK.replace("0.005", "0.006") + CONFIRMED)
    assert plan.rules["a.t"].cases[1].basis == "secondary"
    assert "has lapsed" in plan.doubts[0].cause
