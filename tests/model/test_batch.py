"""Tanks as columns: making a batch, and cutting, joining and varying one."""

import datetime

import numpy as np
import pytest
from numpy import nan
from numpy.testing import assert_array_equal

from tankcheck.model.batch import METRIC, Batch, Pin, as_number, code_of, date_of, value_text, word_of
from tankcheck.model.consistency import built_in_conflicts
from tankcheck.model.flattening import UNNAMED, flatten
from tankcheck.model.joining import joined
from tankcheck.model.load import open_tank, read_tank
from tankcheck.model.vocabulary import Vocabulary
from tankcheck.units import unit

VOCABULARY = Vocabulary()
HEIGHT = "shell.courses.height"


def loaded(**keys):
    result, problems = read_tank(open_tank({"tank": "T", **keys}), VOCABULARY)
    assert problems == []
    return result


def with_courses(*metres, **keys):
    return loaded(shell={"courses": [{"height": f"{height} m"} for height in metres]}, **keys).batch


def readings(parents):
    """One tank with three runs, whose points belong to these runs."""
    columns = {"runs.points.#": np.array(parents, float)[:, None]}
    return Batch(1, columns, {"runs": np.array([[3]]), "runs.points": np.array([[len(parents)]])})


def test_words_and_dates_come_back_from_their_numbers():
    assert word_of(as_number("dome")) == "dome"
    assert code_of("dome") != code_of("cone")
    assert as_number(datetime.date(1970, 1, 3)) == 2 * 24 * 3600
    assert date_of(2 * 24 * 3600 - 1e-6) == datetime.date(1970, 1, 3)
    assert date_of(1e30) == datetime.date.max


def test_a_value_is_shown_by_its_kind():
    assert value_text(0.0254, "number", unit("in")) == "1 in"
    assert value_text(code_of("dome"), "text", unit("")) == "dome"
    assert value_text(0, "date", unit("")) == "1970-01-01"
    assert value_text(0, "flag", unit("")) == "no"


def test_a_list_has_a_slot_for_each_item_and_absent_is_nan():
    batch = loaded(shell={"courses": [{"height": "2 m"}, {}, {"height": "1000 mm"}]}).batch
    assert_array_equal(batch.column(HEIGHT), [[2], [nan], [1]])
    assert_array_equal(batch.count("shell.courses"), [[3]])
    assert_array_equal(batch.column("diameter"), [[nan]])
    assert batch.slots("wind.girders") == 1


def test_what_no_rule_reads_has_no_column():
    batch = loaded(codes=["a:1"], project={"client": "C"}, stated_tolerance="1 %").batch
    assert dict(batch.columns) == {}


@pytest.mark.parametrize(("diameter", "is_metric"), [("10 m", 1), ("30 ft", 0), ("400 in", 0)])
def test_the_unit_of_the_diameter_is_remembered(diameter, is_metric):
    assert loaded(diameter=diameter).batch.column(METRIC)[0, 0] == is_metric


def test_a_material_of_properties_alone_is_unnamed():
    values = {path: value for path, _, value in flatten(loaded(roof={"material": {"yield_strength": "30 ksi"}}).tank)}
    assert values["roof"] is True
    assert values["roof.material"] == UNNAMED


def test_joining_fills_what_a_tank_lacks_and_taking_undoes_it():
    thick = loaded(shell={"courses": [{"thickness": "1 in"}]}).batch
    both = joined([with_courses(2, 3, diameter="10 m"), thick])
    assert_array_equal(both.column(HEIGHT), [[2, nan], [3, nan]])
    assert_array_equal(both.column("shell.courses.thickness"), [[nan, 0.0254], [nan, nan]])
    assert_array_equal(both.column("diameter"), [[10, nan]])
    for second in (both.take(slice(1, 2)), both.take(np.array([1]))):
        assert second.size == 1
        assert_array_equal(second.column("shell.courses.thickness"), [[0.0254]])


def test_a_waiver_or_an_override_stays_with_its_own_tanks():
    yes = np.array([[True]])
    marked = Batch(2, {}, {}, pins=(Pin("r", None, np.array([[5.0]])),), waivers={("r", None): yes}, unread=yes)
    both = joined([Batch(1, {}, {}), marked])
    assert_array_equal(both.pins[0].values, [[nan, 5, 5]])
    assert_array_equal(both.waivers["r", None], [[False, True, True]])
    assert_array_equal(both.unread, [[False, True, True]])
    assert_array_equal(both.take(slice(0, 1)).waivers["r", None], [[False]])


def test_each_varied_tank_differs_in_one_value():
    batch = with_courses(2, 3, diameter="10 m")
    entries = VOCABULARY.entries
    varied = batch.varied([(entries[HEIGHT], 1, np.array([4, 5])), (entries["diameter"], 0, np.array([20]))])
    assert_array_equal(varied.column(HEIGHT), [[2, 2, 2], [4, 5, 3]])
    assert_array_equal(varied.column("diameter"), [[10, 10, 20]])
    assert_array_equal(batch.column(HEIGHT), [[2], [3]])


def test_numbers_start_again_under_each_parent():
    batch = readings([0, 2, 0, 2, 2])
    assert batch.numbers("runs.points")[:, 0].tolist() == [1, 1, 2, 2, 3]
    assert batch.numbered("runs.points.depth", "runs.points", 3) == "runs.3.points.2.depth"


def test_a_path_has_no_numbers_that_the_tanks_do_not_share():
    both = joined([readings([0, 1]), readings([0, 0])])
    assert both.numbered("runs.points.depth", "runs.points", 1, tank=1) == "runs.1.points.2.depth"
    assert both.numbered("runs.points.depth", "runs.points", 1, tank=None) == "runs.points.depth"


def test_a_conflict_marks_only_the_tanks_at_fault():
    # A level may stand 6 in, or 0.1524 m, above the courses.
    tanks = [with_courses(2, 2, contents={"level": level}) for level in ("4.15 m", "4.16 m")]
    (conflict,) = built_in_conflicts(joined([*tanks, with_courses(2)]))
    assert conflict.path == "contents.level"
    assert conflict.where.tolist() == [[False, True, False]]
    assert conflict.cause(0, 1) == "is above the top of the shell, at 13.123 ft (4 m)."


@pytest.mark.parametrize(
    ("keys", "paths"),
    [
        (
            {"shell": {"corrosion_allowance": "6.35 mm", "courses": [{"thickness": "1/4 in"}]}},
            ["shell.courses.thickness"],
        ),
        ({"roof": {"thickness": "1/4 in", "edge_thickness": "6.35 mm"}}, []),
        ({"roof": {"thickness": "1/4 in", "edge_thickness": "6 mm"}}, ["roof.edge_thickness"]),
        ({"diameter": "10 m", "roof": {"radius": "5 m"}}, []),
        ({"diameter": "10 m", "roof": {"radius": "4.9 m"}}, ["roof.radius"]),
        ({"bottom": {"type": "cone", "angle": "30 deg"}}, []),
        ({"bottom": {"type": "flat", "angle": "30 deg"}}, ["bottom.angle"]),
        ({"anchors": {"diameter": "1 in", "root_area": "0.8 in2"}}, ["anchors.root_area"]),
    ],
)
def test_conflicts_at_their_edges(keys, paths):
    assert [conflict.path for conflict in built_in_conflicts(loaded(**keys).batch)] == paths


def test_a_name_may_repeat_only_under_another_parent():
    points = readings([0, 1, 1])
    named = Batch(1, points.columns, points.counts, names={"runs.points": np.array([["N"], ["N"], ["N"]], object)})
    (conflict,) = built_in_conflicts(named)
    assert conflict.where[:, 0].tolist() == [False, False, True]
