import json

import jsonschema
import pytest
import yaml

import tankcheck
from tankcheck.reading import parse_document
from tanks import EXAMPLES, SEISMIC, example, published, saved


def problems(tank):
    with pytest.raises(tankcheck.InputError) as caught:
        tankcheck.check(tank)
    return caught.value.problems


def test_scalars_stay_as_typed():
    text = "clause: 5.10\nslope: 1:12\na: 010\nb: NO\nc: 1e6\nd: 'null'\ne:\nf: {t: 12,5 mm, w: 1,346,000 lb}"
    assert parse_document(text, "x").data == {
        "clause": "5.10",
        "slope": "1:12",
        "a": "010",
        "b": "NO",
        "c": "1e6",
        "d": "null",
        "e": None,
        "f": {"t": "12,5 mm", "w": "1,346,000 lb"},
    }


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a: 1\na: 2", "x:2: a: is given twice"),
        ("a: " + "[" * 51 + "]" * 51, "nested"),
        ("a: " + "[" * 100_000, "nested"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30)), "aliases expand"),
        ("a: {t: 1 in, measured:0.1 in}", "'measured:0.1 in' has no value"),
        ("a: {é: Accepted, but only until June}", "'but only until June' has no value"),
        ("a: 1\nb:2 ft\nc: 3", "x:2.*space after its colon"),
        ("a: &a [*a]", "no earlier anchor"),
        ("a: !!python/name:len x", "not allowed"),
        ("a: 1\n---\nb: 2", "second document"),
        ("a:\n\tb: 1", "x:2.*tabs"),
        ("a: 1\nb: \x01", "x:2.*control"),
    ],
    ids=lambda value: value[:20],
)
def test_bad_yaml_is_refused(text, cause):
    with pytest.raises(tankcheck.InputError, match=cause):
        parse_document(text, "x")


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_text("#" * 5_000_001)
    assert "5 MB" in problems(tmp_path / "big.yaml")[0].cause


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    text = f"tank: Réservoir 2{ending}design_temperature: 49 °C{ending}diameter: 94’-6”{ending}"
    (tmp_path / "t.yaml").write_bytes(text.encode(encoding))
    record = tankcheck.check(tmp_path / "t.yaml", only="api620.scope.temperature")
    assert (record.tank, record.input_values[0].value) == ("Réservoir 2", 94.5)
    assert record.result("api620.scope.temperature").demand == pytest.approx(120.2)


def test_json_with_tabs_and_escapes(tmp_path):
    (tmp_path / "t.json").write_text(json.dumps(published({"tank": "槽 🛢"}), indent="\t"))
    assert tankcheck.check(tmp_path / "t.json", only=SEISMIC).tank == "槽 🛢"


def test_every_fault_comes_at_once_with_its_line(tmp_path):
    path = tmp_path / "t.yaml"
    path.write_text(
        "tank: T\ndiameter: 94.5\ncontents: {specific_gravity: 790, level: 44 m}\nshell:\n  material: A63\n"
        "  courses:\n    - {height: 8 ft, thickness: 12 in}\n    - {height: 8 ft, thickness: 0 in}\n"
        "seismic: {importence: 1.25}\nwaivers: [{rule: ec8.rotation_limit, reason: x}]\n"
    )
    found = {(problem.line, problem.field): problem.cause for problem in problems(path)}
    wanted = {
        (2, "diameter"): "no unit",
        (3, "contents.specific_gravity"): "0.79",
        (3, "contents.level"): "above the top of the shell",
        (5, "shell.material"): "A36",
        (7, "shell.courses.1.thickness"): "12 mm",
        (8, "shell.courses.2.thickness"): "leave it out",
        (9, "seismic.importence"): "importance",
        (10, "waivers.1.approved_by"): "required",
    }
    assert found.keys() == wanted.keys()
    assert all(wanted[key] in found[key] for key in wanted)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"shell.corrosion_allowance": "1/4 in"}, "shell.courses.5.thickness"),
        ({"seismic.spectrum": {"impulsive": 0.2}}, "seismic.spectrum.impulsive"),
        ({"roof": {"type": "dome", "radius": "40 ft"}}, "roof.radius"),
        ({"welds": [{"name": "A"}, {"name": "A"}]}, "welds.2.name"),
        ({"welds": [{"course": 7}]}, "welds.1.course"),
        ({"seismic": "none"}, "seismic"),
        ({"seismic.zone": 2}, "seismic.zone"),
        ({"shell.courses": "six"}, "shell.courses"),
        ({"wind": {"girders": ["8"]}}, "wind.girders.1"),
        ({"codes": ["api620:1990"]}, "codes"),
        ({"codes": ["api620:1996", "api620:2002"]}, "codes"),
        ({"format": 2}, "format"),
        ({"project": {"date": "01/02/2026"}}, "project.date"),
        ({"interpretations": {"620-I-10-02/1": False}}, "interpretations.620-I-10-02/1"),
        ({"stated": {"api620.seismic.wave_height": "2 psi"}}, "stated.api620.seismic.wave_height"),
        ({"stated": {"api620.shell.required_thickness": "1 in"}}, "stated.api620.shell.required_thickness"),
        ({"api650": {"site_class": "Z"}}, "api650.site_class"),
    ],
)
def test_inconsistent_tanks_are_refused(changes, field):
    assert problems(published(changes))[0].field == field


@pytest.mark.parametrize(
    ("path", "typed", "name"),
    [
        *[("seismic.zone", typed, "2A") for typed in ("2a", "Zone 2A")],
        ("seismic.soil", "s3", "S3"),
        *[("shell.material", typed, "A516-70") for typed in ("ASTM A 516 Gr. 70", "SA-516-70")],
        ("shell.girth_joint", "Double Lap", "double-lap"),
        ("seismic.location", "karamürsel", "Karamursel"),
    ],
)
def test_names(path, typed, name):
    record = tankcheck.check(published({path: typed}), only=SEISMIC)
    assert {each.path: each.value for each in record.input_values}[path] == name


def test_set_changes_adds_and_removes(cli):
    tank = saved(published({"welds": [{"name": "V1", "offset": "1 mm"}]}), "t.yaml")
    settings = ["shell.courses.2.thickness=9,5 mm", "welds.V1.offset=2 mm", "seismic.zone=", "anchors.count=8"]
    inputs = json.loads(cli("check", tank, "--format", "json", *(f"--set={each}" for each in settings)).out)["inputs"]
    assert inputs["shell"]["courses"][1]["thickness"] == "9,5 mm"
    assert (inputs["welds"][0]["offset"], inputs["seismic"], inputs["anchors"]) == (
        "2 mm",
        {"soil": "S3"},
        {"count": "8"},
    )
    refused = cli("check", tank, "--set", "roof.weight=159 ton")
    assert (refused.status, refused.err[:18]) == (2, "--set: roof.weight")


@pytest.mark.slow
def test_the_schema_takes_the_examples_and_refuses_a_misspelt_key(cli):
    schema = json.loads(cli("schema").out)
    for name in ("dome-roof", "as-built", "lap-welded", "published-tank"):
        jsonschema.validate(
            json.loads(json.dumps(yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text()), default=str)), schema
        )
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(example("dome-roof", {"seismic.importence": 1}), schema)


def test_an_unknown_key_is_an_error_even_with_no_value(cli):
    assert problems(published() | {"diamter": None})[0].field == "diamter"
    assert cli("check", saved(published(), "t.yaml"), "--set", "shell.corosion_allowance=").status == 2


def test_inputs_that_the_editions_never_read_are_pointed_out():
    assert tankcheck.check(example("as-built")).warnings == ()
    warning = next(line for line in tankcheck.check(example("as-built"), "api620:2002").warnings if "not read" in line)
    assert all(name in warning for name in ("welds.flaw_depth", "uplift"))
