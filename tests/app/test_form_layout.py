"""What a form shows under a small pack, and what it calls things."""

import pytest

from app_server import PACK
from tankcheck.app.form import Form
from tankcheck.app.form_grids import page_holding
from tankcheck.app.form_parts import Showing
from tankcheck.app.labels import column_heading, path_heading, within_sentence, without_item_numbers
from tankcheck.errors import Problem
from tankcheck.language.load import load_plan


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    folder = tmp_path_factory.mktemp("acme")
    (folder / "pack.yaml").write_text(PACK, encoding="utf-8")
    return load_plan(["acme:1"], [folder])


def section_at(form, path):
    return next(section for section in form.sections if section.path == path)


def test_a_missing_input_appears_and_stays_once_it_is_no_longer_needed(plan):
    showing = Showing()
    assert "acme" in dict(Form(plan, {}, showing, (), ()).addable)

    (field,) = section_at(Form(plan, {}, showing, (), ["acme.bund"]), "acme").fields
    assert (field.path, field.is_needed, field.range_hint) == ("acme.bund", True, "1 to 20 ft")

    section = section_at(Form(plan, {}, showing, (), ()), "acme")
    assert [(field.path, field.is_needed) for field in section.fields] == [("acme.bund", False)]
    assert section.hidden_inputs == [("acme.paint", "Whether it is painted")]


@pytest.mark.parametrize(("typed", "selected", "added"), [("Yes", "true", []), ("partly", "partly", ["partly"])])
def test_a_drop_down_never_hides_what_was_typed(plan, typed, selected, added):
    (field,) = section_at(Form(plan, {"acme": {"paint": typed}}, Showing(), (), ()), "acme").fields
    assert field.value == selected
    assert [choice.value for choice in field.choices] == ["true", "false", *added]


def test_an_error_stands_at_its_field_or_else_among_the_unknown_keys(plan):
    problems = [Problem("One.", field="acme.bund"), Problem("Two.", field="acme.bund"), Problem("Odd.", field="bnud")]
    form = Form(plan, {"acme": {"bund": "x"}, "bnud": "1"}, Showing(), problems, ())
    assert section_at(form, "acme").fields[0].error == "One. Two."
    assert form.unknown_keys == {"bnud": "Odd."}


def test_a_list_within_a_list_has_a_grid_for_each_row_that_gives_one(plan):
    dents = [{"name": "A", "depths": ["3 mm"]}, {"name": "B"}]
    form = Form(plan, {"acme": {"dents": dents}}, Showing(), (), ())
    depths = section_at(form, "acme.dents.1.depths")
    assert [(cell.path, cell.value) for cell in depths.all_fields] == [
        ("acme.dents.1.depths.1", "3 mm"),
        ("acme.dents.1.depths.2", ""),
    ]
    assert depths.columns[0].unit == "mm"
    assert [option.value for option in section_at(form, "acme.dents").addable] == ["acme.dents.2.depths"]


def test_an_override_needs_its_value_and_its_reason_before_either_is_typed(plan):
    form = Form(plan, {}, Showing(keyed=["overrides.acme.fill"]), (), ())
    assert [(field.path, field.is_needed, field.removes) for field in section_at(form, "overrides").fields] == [
        ("overrides.acme.fill.value", True, "overrides.acme.fill"),
        ("overrides.acme.fill.reason", True, ""),
    ]


@pytest.mark.parametrize(
    ("row", "count", "first", "last"),
    [(1, 0, 1, 1), (1, 99, 1, 100), (50, 100, 1, 50), (51, 100, 51, 101), (51, 150, 51, 100), (999, 10, 1, 11)],
)
def test_a_page_has_fifty_rows_unless_less_than_a_page_would_follow(row, count, first, last):
    assert page_holding(row, count) == range(first, last + 1)


def test_paths_are_put_into_words():
    assert path_heading("api653.thin_areas") == "API 653 thin areas"
    assert path_heading("ec8") == "EC8"
    assert within_sentence("API 653") == "API 653"
    assert within_sentence("Shell courses") == "shell courses"
    assert column_heading("km_limit", "Greatest factor, if agreed") == "Greatest factor"
    assert column_heading("corrosion_allowance", "What may be lost") == "Corrosion allowance"
    assert without_item_numbers("api653.thin_areas.2.profile.15") == "api653.thin_areas.profile"
