"""The form and the quick verdict, under the built-in codes."""

import pytest

import tankcheck
from tankcheck.app.audits import Audits, quick_verdict
from tankcheck.app.drafts import apply_edit
from tankcheck.app.form import Form
from tankcheck.app.form_parts import Showing
from tankcheck.app.inputs import input_groups
from tankcheck.app.labels import Labels
from tankcheck.audit.job import Options
from tankcheck.reading.document import Document, dotted
from tankcheck.report.overview.summary import Summary
from tanks import EXAMPLES, example


@pytest.fixture(scope="module")
def audits():
    return Audits(Options())


def fields_of(form):
    return {cell.path: cell for each in form.sections for row in (each.fields, *each.rows.values()) for cell in row}


def leaves(data, location=()):
    if not isinstance(data, dict | list):
        return [dotted(location)]
    parts = data.items() if isinstance(data, dict) else enumerate(data)
    return [path for key, part in parts for path in leaves(part, (*location, key))]


@pytest.mark.parametrize("name", [path.stem for path in sorted(EXAMPLES.glob("*.yaml")) if "defaults" not in path.stem])
def test_every_value_of_a_file_has_its_field(audits, name):
    document = Document(example(name))
    form = Form(audits.plan(document), document.data, Showing(), (), ())
    assert {path for path in leaves(document.data) if not path.startswith(("format", "codes"))} <= fields_of(
        form
    ).keys()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "changes", "standing"),
    [
        ("dome-roof", {}, "pass"),
        ("dome-roof", {"shell.material": None}, "incomplete"),
        ("as-built", {}, "fail"),
        ("as-built", {"welds": None, "contents.level": "11 m"}, "waived"),
        ("dome-roof", {"codes": ["fitnet:2006"]}, "unchecked"),
    ],
)
def test_the_quick_verdict_is_the_reports(audits, name, changes, standing):
    seen, record = quick_verdict(audits.job(Document(example(name, changes)))), tankcheck.check(example(name, changes))
    assert (seen.standing, Summary(record).standing, set(seen.missing)) == (standing, standing, set(record.missing))


def test_every_unit_on_offer_is_one_that_is_read(audits):
    for offer in (each for group in input_groups(audits.plan_of()) for each in group.offers):
        for unit in offer.units("si"):
            assert offer.spec.unit_for("", unit).dimension == offer.spec.own_unit.dimension, offer.entry.path


def test_a_material_keeps_its_name_beside_a_typed_property(audits):
    data = {"tank": "T", "shell": {"material": "ASTM A 516 Gr. 70"}}
    apply_edit(data, "shell.material.yield_strength", "40 ksi")
    assert fields_of(Form(audits.plan_of(), data, Showing(), (), ()))["shell.material"].value == "A516-70"


@pytest.mark.parametrize(
    ("showing", "first", "last"),
    [({}, 1, 50), ({"rows": {"welds": 51}}, 51, 121), ({"focus": "welds.120.name"}, 101, 121)],
)
def test_a_long_list_has_pages(audits, showing, first, last):
    data = {"tank": "T", "welds": [{"name": str(number)} for number in range(120)]}
    form = Form(audits.plan_of(), data, Showing(**showing), (), ())
    assert [*next(each for each in form.sections if each.path == "welds").rows] == [*range(first, last + 1)]


@pytest.mark.parametrize(
    ("path", "label"),
    [
        ("api653.inspected", "Date of the inspection"),
        ("api650.ss", "Mapped short-period acceleration Ss"),
        ("roof.thickness", "Roof thickness"),
        ("shell.courses", "Shell courses"),
        ("shell.courses.2.height", "Course 2 height"),
        ("welds.3.l1", "Weld 3 length of the first plate"),
        ("api653.radii.1.deviation", "Radius 1 deviation"),
        ("api653.thin_areas.2.profile.5", "Area 2 reading 5"),
        ("overrides.tank.net_thickness at course 2", "Net thickness of the course, at course 2"),
        ("stated.api620.seismic.sloshing_period", "Period of the first sloshing mode"),
    ],
)
def test_an_input_is_called_by_words_that_tell_it_from_the_others(audits, path, label):
    assert Labels(audits.plan_of()).of(path) == label


def test_a_message_links_its_inputs_and_leaves_its_prose(audits):
    linked = Labels(audits.plan_of()).linked("The diameter <is> large. It needs diameter, roof.weight.")
    assert linked == (
        'The diameter &lt;is&gt; large. It needs <a href="#input-diameter">diameter</a>, '
        '<a href="#input-roof.weight">roof weight</a>.'
    )
