"""The order of layers, and what each may do to those below it."""

import pytest

from small_packs import TITLED, faults_of, library_of, merged_of, plan_of
from tankcheck.language.renumbering import renumbered
from tankcheck.language.schema import OmissionSpec
from tankcheck.language.selection import select_layers

STANDARD = f"""
rules:
  a.r: {{{TITLED}, formula: k * m, where: {{k: 1, m: 5}}}}
  a.copy: {{like: a.r, where: {{m: 7}}}}
tables:
  a.t: {{{TITLED}, columns: {{x: number, y: number}}, rows: {{p: {{x: 1, y: 2}}, q: {{x: 3}}}}}}
interpretations:
  a.q: {{question: Q, adopted: Ours, other: Theirs}}
"""


def overlay(body):
    return f"extends: a:1\n{body}"


def test_a_pack_that_is_only_used_is_a_layer_but_is_not_judged():
    selection = select_layers(library_of(a="", b="", c="extends: a:1\nuses: b:1", d=""), ["c:1"])
    assert [pack.name for pack in selection.below] == ["tank", "a", "b", "c"]
    assert {pack.name for pack in selection.selected} == {"a", "c"}


@pytest.mark.parametrize("key", ["extends", "uses"])
def test_packs_may_not_lead_back_to_themselves(key):
    assert faults_of(a=f"{key}: b:1", b=f"{key}: a:1") == {key: "leads back to this pack."}


def test_packs_side_by_side_may_agree_or_set_different_keys():
    merged = merged_of(
        a=STANDARD, b=overlay("amend: {a.r: {title: X}}"), c=overlay("amend: {a.r: {title: X, note: N}}")
    )
    rule = merged.rules["a.r"]
    assert (rule.spec.title, rule.spec.note, rule.amended_by) == ("X", "N", ("b:1", "c:1"))


@pytest.mark.parametrize("rival", ["amend: {a.r: {title: Y}}", "rules: {a.r: {like: a.r, where: {k: 2}}}"])
def test_packs_side_by_side_may_not_disagree(rival):
    (cause,) = faults_of(a=STANDARD, b=overlay("amend: {a.r: {title: X}}"), c=overlay(rival)).values()
    assert cause.startswith("conflicts with b:1, which also sets a.r")


def test_a_copy_follows_an_overlay_on_its_model():
    plan = plan_of(a=STANDARD, b=overlay("rules: {a.r: {like: a.r, where: {k: 2}}}"))
    assert {symbol: binding.constant for symbol, binding in plan.rules["a.copy"].symbols.items()} == {"k": 2, "m": 7}


def test_a_changed_row_keeps_its_other_cells_but_not_its_basis():
    table = plan_of(a=STANDARD, b=overlay("tables: {a.t: {rows: {p: {x: 9}}}}")).tables["a.t"]
    assert table.rows == {"p": {"x": 9, "y": 2}, "q": {"x": 3}}
    assert table.bases == {"p": "unconfirmed", "q": "text"}
    assert table.layers == {"p": "b:1", "q": "a:1"}


def test_a_reply_with_the_other_answer_swaps_the_readings():
    reading = plan_of(a=STANDARD, b=overlay("interpretations: {a.q: {reply: R, answer: false}}")).interpretations["a.q"]
    assert (reading.status, reading.adopted, reading.other) == ("answered", "Theirs", "Ours")


def test_renumbering_takes_subclauses_along_and_leaves_quantities_alone():
    part = OmissionSpec(clause="3.5, 3.55, 3.5.9.1", text="3.5 ft, as in 3.5.2")
    changed = renumbered(part, {"3.5": "5.5", "3.5.9": "7.1"})
    assert (changed.clause, changed.text) == ("5.5, 3.55, 7.1.1", "3.5 ft, as in 5.5.2")
