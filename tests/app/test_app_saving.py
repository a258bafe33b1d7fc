"""Saving changes a file only where the user changed the tank."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tankcheck.app.drafts import TankDraft
from tankcheck.app.saving import new_text, text_with
from tankcheck.reading.yaml_parser import parse_document
from tanks import EXAMPLES

FILE = """\
# The title
tank: 010   # not eight
diameter: "50 ft"

# The shell
shell:
    material: A36
    courses:
    - { height: 8 ft, thickness: 12,5 mm }   # first
    # renewed in 2019
    - {height: 8 ft, thickness: 1/4 in}   # second
    - {height: 8 ft, thickness: 1/4 in}   # third
    corrosion_allowance: 1 mm

# The wind
wind: {speed: 90 mph}
# The end
"""


def after(text, *edits):
    return text_with(text, "t.yaml", TankDraft(file="t.yaml", text=text, edits=edits).document().data)


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        ({"diameter": "60 ft"}, '"50 ft"', '"60 ft"'),
        ({"tank": "011"}, "010", "011"),
        ({"shell.courses.2.thickness": "3/8 in"}, "1/4 in}   # second", "3/8 in}   # second"),
        ({"shell.courses.3": None}, "    - {height: 8 ft, thickness: 1/4 in}   # third\n", ""),
        ({"shell.courses.4.height": "6 ft"}, "# third\n", "# third\n    - {height: 6 ft}\n"),
        ({"shell.corrosion_allowance": ""}, "    corrosion_allowance: 1 mm\n", ""),
        ({"shell.weight": "9 t"}, "1 mm\n", "1 mm\n    weight: 9 t\n"),
        ({"wind.speed": ""}, "wind: {speed: 90 mph}\n", ""),
        ({"roof.slope": "1:12"}, "mph}\n", "mph}\nroof:\n    slope: 1:12\n"),
        ({"wind.moment": ""}, "", ""),
    ],
)
def test_only_the_changed_line_changes(edit, old, new):
    assert after(FILE, edit) == FILE.replace(old, new)


def test_a_change_does_not_follow_an_alias():
    text = "tank: T\nshell:\n  courses:\n    - &c {height: 8 ft}\n    - *c\n    - {<<: *c, thickness: 5 mm}\n"
    for number in (1, 2, 3):
        data = parse_document(after(text, {f"shell.courses.{number}.height": "6 ft"}), "").data
        assert [each["height"] for each in data["shell"]["courses"]] == [
            f"{6 if n == number else 8} ft" for n in (1, 2, 3)
        ]


def test_a_blank_row_in_a_paste_keeps_its_place():
    edit = {"shell.courses.1.height": "", "shell.courses.2.height": "8 ft"}
    assert TankDraft(file="t", text="tank: T", edits=[edit]).document().data["shell"] == {
        "courses": [{}, {"height": "8 ft"}]
    }


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_an_example_gains_one_line(path):
    text = path.read_text("utf-8")
    assert [line for line in after(text, {"zz": "1"}).split("\n") if line != "zz: 1"] == text.split("\n")


@settings(max_examples=60)
@given(
    st.text("a1 #:,'\"{}[]-&*!|>%@`~\\½", min_size=1, max_size=8).filter(str.strip)
    | st.sampled_from(["null", "<<", "="])
)
def test_any_text_is_read_back_as_typed(typed):
    data = parse_document(after(FILE, {"tank": typed, "shell.courses.2.height": typed}), "").data
    assert data["tank"] == data["shell"]["courses"][1]["height"] == typed.strip()
    assert parse_document(new_text(data), "").data == data


def test_a_misspelt_key_with_a_dot_can_be_removed():
    assert (
        after("tank: T\nshell: {c.a.: 1 mm, weight: 9 t}\n", {"shell.c.a.": None}) == "tank: T\nshell: {weight: 9 t}\n"
    )


def test_clearing_a_field_leaves_the_word_that_stands_for_its_section():
    assert after(text := "tank: T\nseismic: not-specified\n", {"seismic.specified": ""}) == text


def test_a_plates_new_name_keeps_the_property_beside_it():
    text = "tank: T\nshell:\n  material: {name: A36, allowable_stress: 15 ksi}\n"
    assert after(text, {"shell.material": "A283-C"}) == text.replace("A36", "A283-C")
