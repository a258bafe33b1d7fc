"""The manual names each key of a tank file and of a rule file, as a key, in the place that describes its section."""

import json
import shutil
from fnmatch import fnmatchcase

import pytest

from manual import Place, documented_keys
from tankcheck.language.load import load_plan
from tanks import ROOT

DOCS = ROOT / "docs"

RULE_FILE_PLACES = {
    "RuleFile": [Place("rule-language.md", "A file's keys")],
    "RuleSpec": [Place("rule-language.md", "Rules")],
    "CaseSpec": [Place("rule-language.md", "Rules", "cases")],
    "GuardSpec": [Place("rule-language.md", "Rules", "valid")],
    "SolveSpec": [Place("rule-language.md", "Rules", "solve")],
    "JumpSpec": [Place("rule-language.md", "Rules", "jumps")],
    "FormSpec": [Place("rule-language.md", "Two forms")],
    "TableSpec": [Place("rule-language.md", "Tables")],
    "DefaultSpec": [Place("rule-language.md", "Defaults and interpretations")],
    "InterpretationSpec": [Place("rule-language.md", "Defaults and interpretations")],
    "SubjectSpec": [Place("rule-language.md", "Subjects", "subjects")],
    "AmendSpec": [Place("rule-language.md", "Overlays", "amend")],
    "CheckedSpec": [Place("rule-language.md", "Overlays", "checked")],
    "ConfirmedSpec": [Place("confirming.md", "The overlay", "confirmed.yaml")],
    "OmissionSpec": [Place("rule-language.md", "Reports", "not_covered")],
    "WarningSpec": [Place("rule-language.md", "Reports", "warnings")],
    "HeadlineSpec": [Place("rule-language.md", "Reports", "headlines")],
    "ChartSpec": [Place("rule-language.md", "Reports", "charts")],
    "SeriesSpec": [Place("rule-language.md", "Reports", "charts")],
    "SummarySpec": [Place("rule-language.md", "Reports", "summaries")],
    "FindingsSpec": [Place("rule-language.md", "Reports", "findings")],
    "RemedySpec": [Place("rule-language.md", "Reports", "remedies")],
    "InputSpec": [Place("rule-lists.md", "Inputs")],
    "RefusalSpec": [Place("rule-lists.md", "Inputs")],
    "SetSpec": [Place("rule-lists.md", "Sets"), Place("rule-lists.md", "Groups")],
    "MemberSpec": [Place("rule-lists.md", "Sets")],
}
"""By the name that `tankcheck schema rules` gives to each part of a rule file."""


def tank_file_places(section):
    """Where the manual describes the section at this path. The first pattern that matches decides."""
    key = section.rpartition(".")[2]
    places = {
        "": [Place("tank-file.md", "Keys"), Place("tank-file.md", "Readings and a designer's figures")],
        "api650": [Place("api650.md", "Inputs under api650")],
        "api653": [Place("api653.md", "Inputs"), Place("findings.md", "Inputs")],
        "api653.findings": [Place("findings.md", "Inputs")],
        "api653.inspector": [Place("findings.md", "Inputs")],
        "api653.floor": [Place("api653.md", "The floor")],
        "api653.*": [Place("api653.md", "Inputs", key)],
        "ec8": [Place("ec8.md", "Inputs")],
        "uplift": [Place("ec8.md", "Inputs")],
        "uplift.*": [Place("ec8.md", "Inputs", key)],
        "welds": [Place("welds.md", "Inputs")],
        "welds.*": [Place("welds.md", "Inputs", key)],
        "*.material": [Place("tank-file.md", "Keys", "material")],
        "*joint": [Place("tank-file.md", "Keys", "joint")],
        "seismic*": [Place("api620.md", "Inputs", "seismic")],
        "piping": [Place("api620.md", "Inputs", key)],
        "stress_points": [Place("api620.md", "Inputs", key)],
        "attachments": [Place("api620.md", "Inputs", key)],
        "excluded": [Place("verdicts.md", "The ways through")],
        "waivers": [Place("verdicts.md", "The ways through")],
        "overrides": [Place("verdicts.md", "The ways through")],
        "*": [Place("tank-file.md", "Keys", section)],
    }
    return next(places[pattern] for pattern in places if fnmatchcase(section, pattern))


def sections_of(schema, definitions, path=""):
    """Yields the path and the keys of each section that a JSON Schema allows."""
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    if "properties" in schema:
        yield path, set(schema["properties"])
        for key, value in schema["properties"].items():
            yield from sections_of(value, definitions, f"{path}.{key}".lstrip("."))
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from sections_of(inner, definitions, path)


@pytest.fixture
def sections(cli):
    """The name, the keys and the places in the manual of each section of a tank file and each part of a rule file."""
    tank_schema = json.loads(cli("schema").out)
    rule_schema = json.loads(cli("schema", "rules").out)
    rule_parts = {"RuleFile": rule_schema} | rule_schema["$defs"]
    return [
        *((path, keys, tank_file_places(path)) for path, keys in sections_of(tank_schema, tank_schema["$defs"])),
        *((name, set(part["properties"]), RULE_FILE_PLACES[name]) for name, part in rule_parts.items()),
    ]


def undocumented_keys(sections, folder):
    missing = set()
    for name, keys, places in sections:
        documented = set().union(*(documented_keys(folder, place) for place in places))
        missing |= {f"{name}.{key}" for key in keys - documented}
    # The word `not-specified` sets this key, so nobody types it.
    return missing - {"seismic.specified"}


def test_every_key_is_documented(sections):
    missing = undocumented_keys(sections, DOCS)
    assert not missing, " ".join(sorted(missing))


def test_every_input_is_among_the_keys_that_are_looked_for(sections):
    paths = {f"{name}.{key}".lstrip(".") for name, keys, _ in sections for key in keys}
    # An item of a list of plain values has an entry, but no key.
    inputs = {path.removesuffix(".value") for path in load_plan().vocabulary.entries}
    assert inputs - paths == set()


@pytest.mark.parametrize(
    ("page", "before", "after", "lost"),
    [
        pytest.param("tank-file.md", "`count`, ", "count, ", "anchors.count", id="in plain words"),
        pytest.param("tank-file.md", "`count`, `diameter`, ", "`count`, ", "anchors.diameter", id="in another row"),
        pytest.param("api653.md", "`installed`, `inspected`", "`installed`", "api653.floor.inspected", id="elsewhere"),
        pytest.param("rule-language.md", "subject, note}", "subject}", "SummarySpec.note", id="in another part"),
        pytest.param("verdicts.md", " at: V1,", "", "waivers.at", id="gone from a sample"),
    ],
)
def test_a_key_is_missed_although_the_manual_still_has_the_word(sections, tmp_path, page, before, after, lost):
    edited = shutil.copytree(DOCS, tmp_path / "docs")
    text = (edited / page).read_text("utf-8")
    (edited / page).write_text(text.replace(before, after), encoding="utf-8")
    assert undocumented_keys(sections, edited) - undocumented_keys(sections, DOCS) == {lost}
