"""A pack that uses another may have some of that one's checks judged, and may give way to it."""

import pytest

import tankcheck
from small_packs import TITLED

LENDER = f"""
    where: {{D: "diameter [ft]"}}
    subject: wind
    warnings: [{{when: D > 1, text: The lender warns.}}]
    rules:
      lender.limit: {{{TITLED}, unit: ft, formula: 30}}
      lender.wide: {{{TITLED}, require: D <= limit, where: {{limit: lender.limit}}}}
      lender.narrow: {{{TITLED}, require: D <= 5}}
"""
ADOPTING = f"""
unless_judged: lender
adopts: [lender.w*, lender.limit]
amend: {{lender.wide: {{only_if: mine.stated}}}}
rules:
  mine.stated: {{{TITLED}, formula: given(wind), where: {{wind: wind}}}}
  lender.limit: {{{TITLED}, unit: ft, formula: 50}}
"""


@pytest.fixture
def audit(pack):
    lender = pack(LENDER, "lender")
    mine = pack("uses: lender:1")
    (mine / "adopting.yaml").write_text(ADOPTING)
    return lambda codes, **keys: tankcheck.check({"tank": "T", "diameter": "40 ft", **keys}, codes, [lender, mine])


def statuses(record):
    return {result.id: result.status for result in record.results if result.binding}


def test_only_the_checks_that_are_named_are_judged_and_their_subjects_warnings_come_too(audit):
    record = audit("mine:1", wind={"speed": "90 mph"})
    assert statuses(record) == {"lender.wide": "pass"}
    assert record.result("lender.wide").code == "lender:1"
    assert "The lender warns." in record.warnings


def test_an_amendment_may_give_a_check_another_condition(audit):
    assert statuses(audit("mine:1")) == {"lender.wide": "not-applicable"}


def test_the_file_is_left_out_where_the_other_pack_is_judged(audit):
    assert statuses(audit(["lender:1", "mine:1"])) == {"lender.wide": "fail", "lender.narrow": "fail"}


@pytest.mark.parametrize(
    ("line", "fault"), [("adopts: lender.wise", "names no rule"), ("unless_judged: lendr", "not the name of a pack")]
)
def test_a_misspelt_name_is_a_fault(pack, line, fault):
    with pytest.raises(tankcheck.InputError, match=fault):
        tankcheck.check({"tank": "T"}, "mine:1", [pack(LENDER, "lender"), pack(f"uses: lender:1\n{line}")])
