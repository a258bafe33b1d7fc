"""What a `where` entry is parsed as, and what it is bound to."""

import pytest

from small_packs import TITLED, faults_of, plan_of
from tankcheck.language.references import Reference, parse_reference
from tankcheck.units import unit

AREAS = f"""
inputs:
  areas:
    description: Areas
    item: area
    fields: {{readings: {{description: Readings, item: reading, unit: mm}}}}
tables:
  a.materials: {{{TITLED}, lists: material, columns: {{hardness: mm}}, rows: {{A36: {{hardness: 1}}}}}}
"""


def pack_reading(entry, scope="tank"):
    return f"{AREAS}rules:\n  a.r: {{{TITLED}, for_each: {scope}, formula: given(x), where: {{x: '{entry}'}}}}"


def bound(entry, scope="tank"):
    return plan_of(a=pack_reading(entry, scope)).rules["a.r"].symbols["x"]


@pytest.mark.parametrize(
    ("text", "reference"),
    [
        ("a.b [ft]", Reference("value", "a.b", unit=unit("ft"))),
        ("mean of a over 3", Reference("moving mean", "a", selector="3")),
        ("a at largest b", Reference("at largest", "a", selector="b")),
        ("total below of a", Reference("total below", "a")),
        ("last of given a within b in order of c", Reference("last", "a", within="b", order="c", given_only=True)),
    ],
)
def test_parsing(text, reference):
    assert parse_reference(text) == reference


def test_a_constant_is_kept_in_base_units():
    assert parse_reference("2 in").constant == pytest.approx(0.0508)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("total of a over 3", "cannot have 'over'"), ("a within b", "gathers nothing"), ("1,000 psi", "has a comma")],
)
def test_faults_of_form(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_reference(text)


def test_a_number_in_a_path_picks_an_item():
    binding = bound("shell.courses.2.height")
    assert (binding.how, binding.source, binding.selector.constant) == ("at", "shell.courses.height", 2)


@pytest.mark.parametrize(("scope", "within"), [("tank",) * 2, ("a.areas",) * 2, ("a.areas.readings", "a.areas")])
def test_gathering_stays_within_the_rules_own_item_or_its_parent(scope, within):
    assert bound("smallest of a.areas.readings", scope).within == within


def test_a_property_of_a_material_comes_from_its_table():
    node = plan_of(a=pack_reading("bottom.material.hardness.listed")).nodes["bottom.material.hardness.listed"]
    assert (node.named_by, node.table, node.only, node.unit) == ("bottom.material", "a.materials", "listed", unit("mm"))


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("shell.courses.height", "Add `for_each: shell.courses`"),
        ("total of diameter", "is a single value"),
        ("a.areas.readings at 1", "have no numbers to pick by"),
        ("shell.courses.height at diameter", "is not a plain number"),
        ("diameter [psi]", "has wrong dimensions"),
        ("diametre", "Did you mean diameter?"),
    ],
)
def test_faults_of_meaning_are_placed_at_the_entry(entry, cause):
    assert cause in faults_of(a=pack_reading(entry))["rules.a.r.where.x"]
