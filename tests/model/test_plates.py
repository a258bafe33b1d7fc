import re

import pytest

import tankcheck
from tankcheck.language.load import load_plan

# Yield and tensile strengths in ksi.
SPELLINGS = {
    "A36": (36, 58, "A 36M", "ASTM A36/A36M", "SA-36"),
    "A283-C": (30, 55, "A283M-C", "A 283M C", "A283 Gr. C", "A283GRC"),
    "A516-55": (30, 55, "A516M 380"),
    "A516-60": (32, 60, "A516M-415"),
    "A516-65": (35, 65, "A516M Grade 450"),
    "A516-70": (38, 70, "A 516M 70", "A516M-485", "SA516GR70"),
    "A573-58": (32, 58, "A573M 400"),
    "A573-65": (35, 65, "A573M 450"),
    "A573-70": (42, 70, "A573M 485"),
    "A537-1": (50, 70, "SA537CL1", "A537M Class 1"),
    "A131-A": (34, 58, "A131 Grade A", "A131M A"),
    "A131-EH36": (51, 71, "A131 EH 36"),
    "A678-A": (50, 70, "A678 Gr A"),
    "A678-B": (60, 80, "A678B"),
    "A7": (33, 60, "ASTM A-7"),
    "G40.21-50W": (50, 65, "CSA G40.21 50W", "50W"),
    "G40.21-50WT": (50, 70, "G40.21 50WT"),
    "G40.21M-300W": (43.5, 65.3, "G40.21M 300W", "300W"),
    "Grade-250": (36, 58.3, "National grade 250"),
    "S235": (34, 52.6, "S235JR"),
    "S275": (39.9, 59.5, "S275JR", "EN 10025 S275 J2"),
    "S355": (51.5, 68.2, "S355J2", "s355 j2+n"),
    "A240-304": (29.7, 74.7, "304", "Type 304", "SS 304"),
    "A240-304L": (24.7, 70.3, "304L", "SA-240 TP304L"),
    "A240-316": (29.7, 74.7, "SS316"),
}
OTHER_GRADES = [
    *("A283-A", "A283-B", "A283-D", "A285-A", "A285 Gr B", "A131-D", "A131-AH36", "A131-DH36", "A662-A", "A633-A"),
    *("A633-E", "A678-C", "A737-C", "A537-3", "A516M-400", "A573M-415", "A515-70", "A572-50", "A53", "A70", "A106-B"),
    *("S355M", "S355ML", "S355N", "S420", "SS400", "SS275", "Q235", "304H", "304LN", "316Ti", "317L", "38WT", "400W"),
]


@pytest.fixture(scope="module")
def names():
    return load_plan(["api650:2013"], ()).vocabulary.lists["material"]


def shell(material, thickness="10 mm"):
    return {
        "tank": "T",
        "diameter": "10 m",
        "contents": {"specific_gravity": 1, "level": "2 m"},
        "shell": {"material": material, "courses": [{"height": "2 m", "thickness": thickness}]},
        "seismic": "not-specified",
    }


@pytest.mark.parametrize("plate", SPELLINGS)
def test_a_spelling_gives_its_own_plate(plate, names):
    yield_strength, tensile_strength, *spellings = SPELLINGS[plate]
    assert {re.sub(r"J[R02].*", "", names.find(each)) for each in spellings} == {plate}  # an EN grade keeps its suffix
    row = load_plan(["api650:2013"], ()).tables["tank.materials"].rows[plate]
    found = [row[column] / 6894757 for column in ("yield_strength", "tensile_strength")]
    assert found == pytest.approx([yield_strength, tensile_strength], abs=0.05)


def test_no_name_or_alias_is_taken_for_another(names):
    spellings = {**names.aliases, **{name: name for name in names.names}}
    assert {spelling: names.find(spelling) for spelling in spellings} == spellings


@pytest.mark.parametrize("text", OTHER_GRADES)
def test_a_grade_that_is_not_listed_is_refused_with_no_hint(text, names):
    assert (names.find(text), names.hint(text)) == (None, "")


def test_a_specification_alone_names_no_grade(names):
    specifications = {re.match(r"[^-]*", name)[0] for name in names.names if "-" in name}
    assert {names.find(each) for each in specifications} == {None}


@pytest.mark.parametrize("joint", ["Butt-weld", "Butt welded", "Unknown butt-weld"])
def test_a_butt_joint_of_unstated_examination_serves_api_650_but_not_api_620(joint):
    tank = shell("A36")
    tank["shell"] |= {"vertical_joint": joint, "girth_joint": joint}
    tank |= {"pressure": {"internal": 0, "vacuum": 0}, "roof": {"type": "none"}}
    assert tankcheck.check(tank, "api650:2013").verdict == "pass"
    assert any("vertical_joint.efficiency" in path for path in tankcheck.check(tank, "api620:2002").missing)


def test_a_plate_with_no_stress_under_api_620_is_missing_input_there():
    tank = shell("S355J2") | {"pressure": {"internal": 0, "vacuum": 0}, "roof": {"type": "none"}}
    tank["shell"] |= {"vertical_joint": "butt-spot", "girth_joint": "butt-spot"}
    assert any(path.endswith("allowable_stress") for path in tankcheck.check(tank, "api620:2002").missing)


@pytest.mark.parametrize(("typed", "verdict"), [("250 MPa", "pass"), ("30 ksi", "pass"), ("44 ksi", "incomplete")])
def test_a_named_plate_cannot_be_typed_stronger(typed, verdict):
    assert tankcheck.check(shell({"name": "A36", "yield_strength": typed}), "api650:2013").verdict == verdict
