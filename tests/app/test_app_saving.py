"""Saving changes a file only where the user changed the tank."""

import json
import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tankcheck.app.drafts import TankDraft
from tankcheck.app.saving import new_text, text_with
from tankcheck.errors import InputError
from tankcheck.reading import parse_document
from tankcheck.reading.text import decode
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


BRACKETS = """\
tank: T
wind: {  # from the site survey
  speed: 90 mph,  # a gust, Ø½
  # both were added in 2019
  girders: [3 m,  # upper
            6 m]
}  # checked
shell:
  courses: [
    {height: 8 ft, thickness: 1/2 in},  # first
    {height: 8 ft, thickness: 3/8 in},  # second
    {height: 8 ft, thickness: 1/4 in}  # third
  ]
"""


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        ({"wind.speed": "100 mph"}, "90 mph", "100 mph"),
        ({"wind.girders.2": "7 m"}, "6 m", "7 m"),
        ({"wind.moment": "1 kN*m"}, "6 m]\n", "6 m],\n  moment: 1 kN*m\n"),
        ({"shell.courses.2.thickness": "5/16 in"}, "3/8 in", "5/16 in"),
        ({"shell.courses.4.height": "6 ft"}, "}  # third\n", "},  # third\n    {height: 6 ft}\n"),
        ({"shell.courses.2": None}, "{height: 8 ft, thickness: 3/8 in},  # second", "# second"),
    ],
)
def test_brackets_keep_their_lines_and_comments(edit, old, new):
    assert after(BRACKETS, edit) == BRACKETS.replace(old, new)


ODD_CHARACTERS = "a1 #,:'\"\\{]é½😀\t\n\r\x00\x1b\x7f\x85\x92\x9f\xa0\xad\u200b\u2028\u2029\u202f\ufeff\ufffe\uffff"
LAYOUTS = [
    "tank: T\nwind: {|speed: 90 mph|,|girders: [|3 m|,|6 m|]|}\nshell:\n  courses:\n"
    "  - {|height: 8 ft,|thickness: 12,5 mm|}\n  - {|height: 7 ft,|}\n",
    "tank: T\nwind:\n  speed: 90 mph\n  girders:\n    [|3 m,|6 m|]\n"
    "shell:\n  courses: [|{height: 8 ft|},|{|height: 7 ft}|]\n",
    "{|tank: T,|wind: {|speed: '90 mph',|girders: [3 m,|6 m]},|"
    "shell: {courses: [|{height: 8 ft},|{height: 7 ft},|]}|}\n",
]
"""Each | is a place between brackets where a line may end."""
EDITED_PATHS = ["tank", "wind.speed", "wind.moment", "wind.girders.1", "wind.girders.3", "shell.courses.1.height"]
EDITED_PATHS += ["shell.courses.2.thickness", "shell.courses.3.height"]
REMOVED_PATHS = ["wind", "wind.speed", "wind.girders", "wind.girders.1", "shell.courses.1", "shell.courses.2"]


def odd_text(draw):
    return "x" + "".join(draw.choices(ODD_CHARACTERS, k=draw.randint(0, 4))) + "y"


def with_comments(layout, draw):
    def gap(place):
        comment = f"# note {place.start()}: " + "".join(draw.choices("a,#]}'\"é😀\xa0", k=3)) + "."
        return draw.choice([" ", "\n      ", f"  {comment}\n      ", f"\n  {comment}\n\n      "])

    return re.sub(r"\|", gap, layout)


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("layout", LAYOUTS, ids=["rows", "lists", "whole"])
def test_no_edit_loses_a_comment_between_brackets(layout, seed):
    draw = random.Random(seed)
    for _ in range(10):
        text = with_comments(layout, draw)
        edits = [{path: odd_text(draw)} for path in draw.sample(EDITED_PATHS, draw.randint(1, 2))]
        edits += [{path: None} for path in draw.sample(REMOVED_PATHS, draw.randint(0, 2))]
        data = TankDraft(file="t.yaml", text=text, edits=edits).document().data
        saved = text_with(text, "t.yaml", data)
        assert parse_document(saved, "").data == data
        assert sorted(re.findall("# note.*", saved)) == sorted(re.findall("# note.*", text))


@pytest.mark.parametrize(("name", "text"), [("t.json", '{"tank": "T"}'), ("t.yaml", "tank: T\n"), ("t.yaml", FILE)])
def test_odd_characters_are_read_back_as_they_were_saved(name, text):
    draw = random.Random(1)
    for typed in [*ODD_CHARACTERS, *(odd_text(draw) for _ in range(20))]:
        data = parse_document(text, name).data | {"tank": typed, "more": {f"a{typed}b": [typed, {"in": typed}]}}
        saved = text_with(text, name, data)
        assert parse_document(decode(saved.encode(), name), name).data == data
        assert name != "t.json" or json.loads(saved) == data


def test_a_pasted_no_break_space_is_saved_as_a_space():
    assert after(FILE, {"diameter": "60\xa0ft"}) == FILE.replace("50 ft", "60 ft")


def test_a_no_break_space_on_another_line_stays():
    text = "# a\xa0note\ntank: T\ndiameter: 5\xa0m\n"
    assert after(text, {"tank": "U"}) == text.replace("T", "U")


def test_a_json_file_keeps_a_comment_that_was_typed_into_it():
    text = '{\n  "tank": "T"  # renamed\n}\n'
    assert text_with(text, "t.json", {"tank": "U"}) == text.replace("T", "U")


@pytest.mark.parametrize("name", ["t.json", "t.yaml"])
def test_half_of_a_character_is_refused_by_its_cause(name):
    with pytest.raises(InputError, match="half of a character"):
        text_with('{"tank": "T"}', name, {"tank": "\ud83d"})
