"""Standing, severity and the governing check."""

from math import inf, nan

import numpy as np

from tankcheck.evaluation.grading import NO_CHECK, Standing, Verdict, most_severe, severity_of, standing_of


def test_only_a_pass_is_told_apart_further():
    rows = [
        (Verdict.PASS, False, True, Standing.PASS),
        (Verdict.PASS, True, True, Standing.WAIVED),
        (Verdict.PASS, False, False, Standing.UNCHECKED),
        (Verdict.INCOMPLETE, True, True, Standing.INCOMPLETE),
        (Verdict.INCOMPLETE, False, False, Standing.INCOMPLETE),
        (Verdict.FAIL, True, True, Standing.FAIL),
    ]
    verdicts, has_waiver, is_checked, expected = map(np.array, zip(*rows, strict=True))
    assert standing_of(verdicts, has_waiver=has_waiver, is_checked=is_checked).tolist() == expected.tolist()


def test_a_verdict_has_the_same_word_as_its_standing():
    assert [verdict.word for verdict in Verdict] == ["pass", "incomplete", "fail"]
    assert all(Standing(verdict).word == verdict.word and Verdict.named(verdict.word) is verdict for verdict in Verdict)


def test_a_miss_outranks_a_pass_whatever_their_utilizations():
    utilization = np.array([nan, 0.5, 1.0, 1.0, 1.5, nan])
    is_unmet = np.array([False, False, False, True, True, True])
    severity = severity_of(utilization, is_unmet)
    assert (np.diff(severity) > 0).all()
    assert severity[[0, 1, 4, 5]].tolist() == [-inf, 0.5, 1.5, inf]


def test_the_first_of_the_most_severe_checks_governs():
    first = np.array([0.9, 0.5, nan, nan, -inf])
    second = np.array([0.9, 0.7, nan, -inf, -inf])
    governing = most_severe([(3, first), (8, second)], 5)
    assert governing.check.tolist() == [3, 8, NO_CHECK, 8, 3]
    assert governing.severity.tolist() == [0.9, 0.7, -inf, -inf, -inf]
