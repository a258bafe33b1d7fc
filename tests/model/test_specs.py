"""Reading one value by its spec: names, flags, headings' units and the hints for a slip."""

import pytest

from tankcheck.model.fields import Context, Spec
from tankcheck.model.names import Names

GRADES = Names(("X12-A", "X12-B", "X120", "single-lap", "double-lap"), ignore=("x", "a", "gr"), aliases={"old": "X120"})
THICKNESS = Spec("Thickness", "in", 0, 4)


@pytest.mark.parametrize(
    ("typed", "name"),
    [("x 12 Gr. b", "X12-B"), ("12a", "X12-A"), ("120.0", "X120"), ("OLD", "X120"), ("X12", None), ("-120", None)],
)
def test_a_name_is_found_only_by_a_spelling_of_itself(typed, name):
    assert GRADES.find(typed) == name


@pytest.mark.parametrize(
    ("typed", "hint"),
    [("lap", " Did you mean single-lap or double-lap?"), ("X121", ""), ("X12-C", "")],
)
def test_another_grade_is_never_offered(typed, hint):
    assert GRADES.hint(typed) == hint


def test_a_grade_is_completed():
    assert Names(("X12-A", "X12-B", "X120")).hint("X12") == " Did you mean X12-A or X12-B?"


def test_flags_and_other_words_for_a_choice():
    flag = Spec("", kind="flag")
    assert [flag.read(word, Context()) for word in ("Yes", "n", True, 0)] == [True, False, True, False]
    roof = Spec("", kind="choice", choices=("dome",), spellings=(("umbrella", "dome"),))
    assert roof.read("Umbrella", Context()) == "dome"


def test_a_cells_unit_wins_over_its_headings():
    assert THICKNESS.read("10", Context(), heading_unit="mm").value == pytest.approx(0.010)
    assert THICKNESS.read("1 in", Context(), heading_unit="mm").value == pytest.approx(0.0254)


def test_zero_needs_a_unit_only_for_a_temperature():
    assert THICKNESS.read("0", Context()).value == 0
    with pytest.raises(ValueError, match="has no unit"):
        Spec("", "degF").read("0", Context())


@pytest.mark.parametrize(
    ("spec", "typed", "ending"),
    [
        (THICKNESS, "10 in", "(0 to 4 in). Did you mean 10 mm?"),
        (Spec("", "", 0.05, 3.5), "850", "(0.05 to 3.5). Did you mean 0.85?"),
        (Spec("", "ft", least=1), "0 ft", "(at least 1 ft). If it is not known, leave it out."),
        (Spec("", "", 1, 9, kind="integer"), "2.5", "must be a whole number."),
        (Spec("", kind="flag"), "maybe", "must be true or false."),
        (THICKNESS, ["1 in"], "needs a single value, not a list."),
    ],
)
def test_a_refusal_names_the_likely_slip(spec, typed, ending):
    with pytest.raises(ValueError) as refusal:
        spec.read(typed, Context())
    assert str(refusal.value).endswith(ending)
