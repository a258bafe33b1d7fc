"""What an edit in the browser does to a tank's data, and a choice on a spreadsheet's page to its map."""

import pytest

from tankcheck.app.drafts import TankDraft
from tankcheck.app.map_edits import MapEdit, apply_map_edit
from tankcheck.errors import InputError


def edited(text, edit):
    return TankDraft(file="t.yaml", text=text, edits=[edit]).document().data


@pytest.mark.parametrize(
    ("text", "edit", "expected"),
    [
        ("tank: T", {"wind.speed": " 90 mph "}, {"tank": "T", "wind": {"speed": "90 mph"}}),
        ("tank: T\nwind: {speed: 90 mph}", {"wind.speed": ""}, {"tank": "T"}),
        ("tank: T", {"wind.speed": None}, {"tank": "T"}),
        ("welds: [{name: a}, {name: b}]", {"welds.1.name": ""}, {"welds": [{}, {"name": "b"}]}),
        ("welds: [{name: a}, {name: b}]", {"welds.1": None}, {"welds": [{"name": "b"}]}),
        ("profile: [a, b]", {"profile.1": ""}, {"profile": ["", "b"]}),
        ("profile: [a]", {"profile.2": ""}, {"profile": ["a"]}),
        ("profile: [a]", {"profile.3": "c"}, {"profile": ["a", "", "c"]}),
    ],
)
def test_an_edit_sets_clears_or_removes(text, edit, expected):
    assert edited(text, edit) == expected


def test_a_row_far_beyond_its_list_is_refused_by_its_path():
    with pytest.raises(InputError, match=r"welds\.5000\.name: cannot be changed"):
        edited("tank: T", {"welds.5000.name": "w"})


def test_a_newer_file_conflicts_only_where_it_changes_a_list_that_is_edited():
    text = "diameter: 9 m\nwelds: [{name: a}]\nshell: {courses: [{height: 2 m}]}"
    draft = TankDraft(file="t.yaml", text=text, edits=[{"shell.courses.1.height": "3 m", "diameter": "8 m"}])
    assert draft.conflicting_lists(text.replace("9 m", "7 m").replace("name: a", "name: b")) == []
    assert draft.conflicting_lists(text.replace("2 m", "1 m")) == ["shell.courses"]


def sheets_after(sheets, **edit):
    data = {"sheets": sheets}
    apply_map_edit(data, MapEdit(**edit))
    return data["sheets"]


@pytest.mark.parametrize(
    ("columns", "edit", "expected"),
    [
        ({}, {"key": "input", "value": "diameter"}, {"DIA": "diameter"}),
        ({"Dia": {"input": "diameter", "unit": "m"}}, {"key": "input", "value": "tank"}, {"Dia": "tank"}),
        ({"Dia": "diameter"}, {"key": "input", "value": ""}, {}),
        ({}, {"key": "unit", "value": "m", "input": "diameter"}, {"DIA": {"input": "diameter", "unit": "m"}}),
        (
            {"Dia": "roof.type"},
            {"key": "words", "word": "CR", "value": "cone"},
            {"Dia": {"input": "roof.type", "words": {"CR": "cone"}}},
        ),
    ],
)
def test_a_choice_about_a_column_keeps_the_maps_own_spelling(columns, edit, expected):
    sheets = sheets_after({"Tanks": {"columns": columns}}, sheet="TANKS", column="DIA", **edit)
    assert sheets == {"Tanks": {"columns": expected}}


def test_a_sheet_with_no_map_of_its_own_starts_from_a_copy_of_that_of_all():
    sheets = sheets_after({"*": {"holds": "tanks"}}, sheet="North", key="header", value="3")
    assert sheets == {"*": {"holds": "tanks"}, "North": {"holds": "tanks", "header": "3"}}


def test_a_text_file_takes_the_map_of_a_single_sheet():
    sheets = sheets_after({"North": "tanks"}, sheet="*", key="header", value="3")
    assert sheets == {"North": {"holds": "tanks", "header": "3"}}
