"""The English for typed reasons."""

import pytest

from tankcheck.audit import wording
from tankcheck.audit.reasons import (
    BringInRangeOrExclude,
    Completion,
    GiveInputs,
    JudgeElsewhereOrExclude,
    Shortfall,
    SubjectCause,
    SubjectReason,
)
from tankcheck.audit.subjects import STATE_OF
from tankcheck.evaluation.reasons import Cause, Circumstance, GuardFailed, MissingInputs
from tankcheck.evaluation.states import Gap, Kind

NO_WIND = Gap(Kind.MISSING, MissingInputs(("wind.speed",)))


@pytest.mark.parametrize("cause", Cause)
def test_every_cause_has_words(cause):
    assert wording.reason_text(Circumstance(cause, "Something.")).endswith(".")


@pytest.mark.parametrize("cause", SubjectCause)
def test_every_cause_of_a_subject_has_words_and_a_state(cause):
    assert wording.subject_text(SubjectReason(cause, Shortfall((NO_WIND,)), "Something.")).endswith(".")
    assert cause in STATE_OF


def test_a_packs_own_words_are_never_taken_for_a_template():
    assert wording.reason_text(Circumstance(Cause.SET_IS_EMPTY, "No {weld} is given.")) == "No {weld} is given."


def test_guards_with_the_same_words_are_said_once():
    gaps = [Gap(Kind.OUT_OF_RANGE, GuardFailed(rule, 0, "It is too tall.")) for rule in ("one", "other")]
    reason = SubjectReason(SubjectCause.JUDGED, Shortfall((*gaps, NO_WIND)))
    assert wording.subject_text(reason) == "Only in part. It needs wind.speed. It is too tall."
    assert wording.subject_text(SubjectReason(SubjectCause.JUDGED)) == ""


def test_a_list_is_cut_short_only_where_that_saves_something():
    assert wording.some_of("abcdefg") == "a, b, c, d, e, f, g"
    assert wording.some_of("aabcdefgh") == "a, b, c, d, e, f and 2 more"


def test_an_exclusion_is_explained_only_if_a_step_offers_one():
    inputs = GiveInputs(("diameter", "excluded_volume"))
    assert wording.completion_text(Completion((inputs,)), {"diameter": "B2"}) == (
        "To complete the audit: give diameter (B2), excluded_volume."
    )
    completion = Completion((BringInRangeOrExclude("roof"), JudgeElsewhereOrExclude("wind", ("a:1", "b:1"))))
    assert wording.completion_text(completion) == (
        "To complete the audit: bring roof within the rules' range or exclude it; "
        "judge wind by a:1 or b:1 or exclude it. An exclusion goes under `excluded`, with its reason."
    )


def test_a_fleets_row_names_the_missing_inputs_that_its_completion_does_not():
    few = ["diameter"]
    many = list("abcdefgh")
    assert wording.open_gaps_texts([], few, Completion((GiveInputs(tuple(few)),))) == []
    assert wording.open_gaps_texts([], few, None) == ["Needs: diameter."]
    assert wording.open_gaps_texts([], many, Completion((GiveInputs(tuple(many)),))) == [
        "Needs: a, b, c, d, e, f, g, h."
    ]
