"""What the strict parser keeps, and where it says that each value came from."""

import pytest

from tankcheck.errors import InputError, Problem
from tankcheck.reading import parse_document
from tankcheck.reading.document import scalars


def test_a_fault_is_placed_at_the_nearest_line():
    document = parse_document("tank: T\ncourses:\n  - height: 1\n  - height: 2\n", "t.yaml")
    assert document.problem(("courses", 1, "height"), "why") == Problem("why", "t.yaml", 4, "courses.2.height")
    assert document.line(("courses", 0, "absent")) == 3
    document.given_by["courses", 1] = "elsewhere"
    assert document.problem(("courses", 1, "height"), "why") == Problem("why", "elsewhere", 0, "courses.2.height")


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("{a: 12,5 mm, b: 1}", {"a": "12,5 mm", "b": "1"}),
        ("{a: 1,250,000 lb}", {"a": "1,250,000 lb"}),
        ("{a: ~, b: '~', c: }", {"a": None, "b": "~", "c": None}),
        ("<<: [{a: 1, b: 1}, {a: 2, c: 2}]\nb: 3", {"a": "1", "b": "3", "c": "2"}),
        ("a:\xa01", {"a": "1"}),
    ],
)
def test_data(text, data):
    assert parse_document(text, "t.yaml").data == data


def test_an_alias_is_a_copy():
    data = parse_document("a: &first {b: [1]}\nc: *first", "t.yaml").data
    data["c"]["b"].append("2")
    assert data["a"] == {"b": ["1"]}


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("a: 1\nb: 2\na: 3", 3, "is given twice; the first is on line 1."),
        ("a: 1\nb: {c: 12, 5 mm}", 2, "'5 mm' has no value."),
        ("a: 1\nb:2\nc: 3", 2, "'b:2' needs a space after its colon."),
        ("a: 1\n---\nb: 2", 2, "holds a second document."),
    ],
)
def test_yaml_that_would_lose_a_value_is_refused(text, line, cause):
    with pytest.raises(InputError) as refusal:
        parse_document(text, "t.yaml")
    (problem,) = refusal.value.problems
    assert problem.line == line
    assert problem.cause.startswith(cause)


def test_a_number_sign_that_starts_a_comment_is_pointed_out():
    (warning,) = parse_document("a: 1 # a note\nb: Tank #4", "t.yaml").warnings
    assert warning.startswith("Line 2: '#4' is taken as a comment.")


def test_scalars_reaches_every_leaf():
    assert sorted(scalars({"a": [1, {"b": 2}], "c": 3})) == [1, 2, 3]
