"""The inputs that a pack adds, the paths that name them, and changes at those paths."""

import pytest

from tankcheck.errors import InputError
from tankcheck.model.declared import Declared
from tankcheck.model.fields import Spec
from tankcheck.model.load import open_tank, read_tank
from tankcheck.model.names import Names
from tankcheck.model.settings import apply_setting, location_of, put
from tankcheck.model.tank import Items
from tankcheck.model.vocabulary import TANK, Vocabulary
from tankcheck.reading import parse_document

LENGTH = Declared(Spec("A length", "m", 0, 10))
VOCABULARY = Vocabulary(
    declared={
        "survey.runs": Declared(items=Items("run")),
        "survey.runs.name": Declared(Spec("Its name", kind="text")),
        "survey.runs.points": Declared(LENGTH.spec, Items("point")),
        "survey.liner": Declared(words=(("no liner", (("depth", "0 m"),)),)),
        "survey.liner.depth": LENGTH,
        "shell.courses.bulge": LENGTH,
    },
    lists={"material": Names(("S1",))},
)


def read(text, *settings):
    document = parse_document(text, "t.yaml")
    for setting in settings:
        apply_setting(document, setting)
    loaded, problems = read_tank(document, VOCABULARY)
    return loaded.batch, [str(problem) for problem in problems]


def test_an_entry_is_in_the_scope_of_its_innermost_list():
    scopes = {path: entry.scope for path, entry in VOCABULARY.entries.items()}
    assert scopes["survey.runs"] == TANK
    assert scopes["survey.runs.points"] == "survey.runs"
    assert scopes["survey.runs.points.value"] == "survey.runs.points"
    assert scopes["shell.courses.bulge"] == scopes["shell.courses.height"] == "shell.courses"
    assert "waivers" not in scopes


@pytest.mark.parametrize(
    ("typed", "path", "place"),
    [
        ("diameter", "diameter", 0),
        ("shell.courses.2.bulge", "shell.courses.bulge", 1),
        ("shell.courses.3.material.name", "shell.courses.material", 2),
        ("survey.runs.5.points.2", "survey.runs.points.value", 1),
    ],
)
def test_a_typed_path_names_an_entry_and_a_place(typed, path, place):
    assert VOCABULARY.find(typed) == (VOCABULARY.entries[path], place)


@pytest.mark.parametrize(
    "typed", ["diametre", "shell.courses.height", "shell.courses.0.height", "shell.1.courses.height", "diameter.1"]
)
def test_a_path_with_wrong_numbers_names_nothing(typed):
    assert VOCABULARY.find(typed) is None


def test_every_offered_path_can_be_found():
    paths = VOCABULARY.paths()
    assert "survey.runs.1.points.1" in paths
    assert [path for path in paths if VOCABULARY.find(path) is None] == []


def test_the_items_of_all_parents_share_one_run_of_slots():
    batch, problems = read("tank: T\nsurvey: {runs: [{name: N, points: [1 m, 2 m]}, {points: [3 m]}]}")
    assert problems == []
    assert batch.column("survey.runs.points.value")[:, 0].tolist() == [1, 2, 3]
    assert batch.column("survey.runs.points.#")[:, 0].tolist() == [0, 0, 1]
    assert batch.names["survey.runs"][:, 0].tolist() == ["N", None]


def test_a_word_may_stand_for_a_section():
    batch, _ = read("tank: T\nsurvey: {liner: No-Liner}")
    assert batch.column("survey.liner.depth").tolist() == [[0]]
    _, problems = read("tank: T\nsurvey: {liner: thin}")
    assert problems == ["t.yaml:2: survey.liner: must be a section of keys and values, or the word no liner."]


def test_a_fault_leaves_the_rest_of_the_tank_in_its_slots():
    batch, problems = read("tank: T\nshell:\n  courses:\n    - thin\n    - {bulge: 2 m, bulg: 1 m}\n")
    assert problems == [
        "t.yaml:4: shell.courses.1: must be a section of keys and values.",
        "t.yaml:5: shell.courses.2.bulg: is not a known key. Did you mean bulge?",
    ]
    assert batch.column("shell.courses.bulge")[1, 0] == 2


def test_a_fault_of_a_setting_is_not_blamed_on_the_file():
    _, problems = read("tank: T\nroof: {radius: x}", "roof.depth=y")
    assert [problem.split(": ")[:2] for problem in problems] == [["t.yaml:2", "roof.radius"], ["--set", "roof.depth"]]


@pytest.mark.parametrize(
    ("path", "location"),
    [
        ("runs.2.depth", ("runs", 1, "depth")),
        ("runs.south.depth", ("runs", 1, "depth")),
        ("stated.pack.shell.stress", ("stated", "pack.shell.stress")),
        ("overrides.pack.stress.reason", ("overrides", "pack.stress", "reason")),
    ],
)
def test_locations(path, location):
    assert location_of({"runs": [{"name": "north"}, {"name": "south"}]}, path) == location


def test_putting_makes_sections_and_keeps_a_material_name():
    data = {"material": "S1", "girth_joint": "lap", "old": 1}
    put(data, ("material", "yield_strength"), "30 ksi")
    put(data, ("girth_joint", "efficiency"), "0.7")
    put(data, ("courses", 0, "height"), "2 m")
    put(data, ("old",), None)
    assert data == {
        "material": {"name": "S1", "yield_strength": "30 ksi"},
        "girth_joint": {"type": "lap", "efficiency": "0.7"},
        "courses": [{"height": "2 m"}],
    }


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("wind.girders.3=1 m", "the list has 1 items"),
        ("wind.girders.top=1 m", "there is no item 'top'"),
        ("wind.1=1 m", "there is no item '1'"),
        ("wind", "must be PATH=VALUE"),
    ],
)
def test_a_setting_with_no_place_is_refused(setting, cause):
    with pytest.raises(InputError, match=cause):
        open_tank({"tank": "T", "wind": {"girders": ["2 m"]}}, [setting])


def test_a_setting_leaves_the_callers_mapping_alone():
    tank = {"tank": "T", "roof": {"type": "cone"}}
    assert open_tank(tank, ["roof.type=dome"]).data["roof"] == {"type": "dome"}
    assert tank["roof"] == {"type": "cone"}
