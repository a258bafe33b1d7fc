"""How a heading is taken apart, what a cell looks like, and which input a spelling names."""

import pickle

import pytest

from drawn_sheets import kinds, lexicon
from tankcheck.sheets.headings.cell_kinds import course_in, is_note, is_number, unit_of
from tankcheck.sheets.headings.spellings import spelling_index
from tankcheck.sheets.headings.words import phrases_of, unit_in


@pytest.mark.parametrize(
    ("heading", "words", "numbers", "units", "date"),
    [
        ("Crs 2 thk, May 2018 (mm)", "course thickness", (2,), ("mm",), "May 2018"),
        ("2nd course", "course", (2,), (), ""),
        ("C.A. [in]", "corrosion allowance", (), ("in",), ""),
        ("Material (roof)", "material roof", (), (), ""),
        ("Anchored (Y/N)", "anchored", (), (), ""),
        ("FillHeight_ft", "fill height", (), ("ft",), ""),
    ],
)
def test_a_heading_is_taken_apart(heading, words, numbers, units, date):
    *_, phrase = phrases_of(heading)
    assert (phrase.words, phrase.numbers, phrase.units, phrase.date) == (set(words.split()), numbers, units, date)


def test_a_title_may_give_a_unit():
    titles = ["Readings (mm)", "All readings in inches", "Units: mm", "Readings in service"]
    assert [unit_in(title) for title in titles] == ["mm", "inches", "mm", ""]


def test_what_is_a_number():
    assert all(map(is_number, ["52", "-0,5", "5 1/2 in", "½", "1e3", "13 May 2026", "45°"]))
    assert not any(map(is_number, ["2nd course", "2018 throughput", "2021 Min", "3 o'clock", "T-1"]))


def test_what_is_a_unit():
    assert [unit_of(text) for text in ("ft", "[mm]", "n/a", "T-1", "Roof")] == ["ft", "mm", "-", "", ""]


def test_what_is_a_course():
    assert {course_in(text) for text in ("Shell Crs 2", "Ring 2", "C2", "2", "2.0")} == {2}
    assert {course_in(text) for text in ("-2", "2.5", "Nozzle 2", "Course")} == {None}


def test_what_is_a_note():
    assert [is_note(text) for text in ("Notes:", "* Note 1: pitted", "Note-1", "Notch")] == [True, True, False, False]


@pytest.mark.parametrize(
    ("text", "key", "is_known", "is_label"),
    [
        ("Tag No.", "tank", True, True),
        ("Course", "shell.courses", True, False),
        ("Nozzle ID", "component", True, False),
        ("Diameter (ft)", "", True, True),
        ("tml-3", "", True, False),
        ("Checked:", "", False, True),
        ("T-1", "", False, False),
        ("Owner", "", False, False),
    ],
)
def test_the_kinds_of_a_cell(text, key, is_known, is_label):
    cell_kinds = kinds()
    assert (cell_kinds.key(text), cell_kinds.is_known(text), cell_kinds.is_label(text)) == (key, is_known, is_label)


def test_a_map_translates_a_cell():
    assert kinds(columns={"Behälter": "tank"}).key("Behälter") == "tank"


def test_a_title_names_a_section_only_if_it_says_no_more():
    titles = ["Roof data", "Shell course 2", "Roof heating coil"]
    assert [kinds().section_in(title) for title in titles] == ["roof", "course 2", ""]


@pytest.mark.parametrize(
    ("heading", "scope", "wanted"),
    [
        ("shell.courses.2.height", "tank", "shell.courses.2.height"),
        ("Ring 2 thk", "tank", "shell.courses.2.thickness"),
        ("Bottom course thickness", "tank", "shell.courses.1.thickness"),
        ("Floor thickness", "tank", "bottom.thickness"),
        ("Tank diameter", "tank", "diameter"),
        ("Width", "shell.courses", "shell.courses.height"),
        ("Thickness", "tank", None),
        ("Course 201 height", "tank", None),
    ],
)
def test_the_input_that_a_heading_names(heading, scope, wanted):
    match = lexicon().find(lexicon().phrases(heading)[0], scope)
    assert (match and lexicon().written(match.entry, match.slots)) == wanted


def test_the_index_of_spellings_is_plain_data():
    index = spelling_index(lexicon().vocabulary, in_force=lexicon().entries, packs=["api653"])
    stored = pickle.dumps(index)
    assert b"tankcheck" not in stored
    assert pickle.loads(stored)["tank"][frozenset({"fill", "height"}), 0] == ("contents.level", ())
