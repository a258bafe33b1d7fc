import json
import os
import subprocess
import sys

import pytest

import tankcheck
from tanks import EXAMPLES, SEISMIC, example, published, saved, slender


@pytest.mark.parametrize(
    ("tank", "status", "headline"),
    [
        (published(), 0, "PASS (partial audit)"),
        (slender(), 1, "FAIL"),
        (published({"seismic": None}), 3, "INCOMPLETE"),
        (published({"seismic.zone": 0}), 0, "NO BINDING CHECK APPLIED"),
    ],
)
def test_exit_status_and_headline(cli, tank, status, headline):
    done = cli("check", saved(tank, "t.yaml"), "--only", SEISMIC)
    assert (done.status, done.out.startswith(f"T-94: {headline}")) == (status, True)


def test_the_summary_fits_a_screen_with_failures_first(cli):
    tank = example(
        "as-built",
        {"pressure": {"internal": "9 psi", "vacuum": "2 psi"}, "seismic.zone": 4, "design_temperature": None},
    )
    lines = cli("check", saved(tank, "t.yaml"), "--set", "diameter=90 m").out.splitlines()
    assert len(lines) <= 24
    assert max(map(len, lines)) <= 110
    assert lines.index("Fails:") < lines.index("Inputs to supply:")


def test_a_long_note_is_given_whole_where_the_screen_has_room(cli):
    printed = cli("check", EXAMPLES / "crude-tank.yaml", "--set", "design_metal_temperature=-20 F").out
    assert "Give the plate's impact test, or say if it is normalized." in " ".join(printed.split())
    assert len(printed.splitlines()) <= 24


def test_json_is_the_record_alone_and_the_api_gives_the_same(cli):
    printed = cli("check", EXAMPLES / "as-built.yaml", "--format", "json").out
    assert tankcheck.Record.model_validate_json(printed) == tankcheck.check(EXAMPLES / "as-built.yaml")
    assert {"id", "at", "clause", "basis", "status", "unit", "interpretations"} <= json.loads(printed)["results"][
        0
    ].keys()


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("check", "nowhere.yaml"), "cannot be read"),
        (("check", "t.json", "-o", "t.json"), "is an input"),
        (("check", "t.json", "-o", "r.docx"), "must end in"),
        (("check", "t.json", "-o", "t.json/r.md"), "cannot be written"),
        (("check", "t.json", "--only", "api620.siesmic.*"), "api620.seismic.*"),
        (("check", "t.json", "--rules", "nowhere"), "not a folder"),
        (("check", "t.json", "--units", "imperial"), "--units"),
        (("limit", "t.json", "--vary", "shell.material"), "not a numeric input"),
        (("limit", "t.json", "--vary", "anchors.count"), "to start from"),
        (("verify", "t.json"), "not a record"),
        (("fleet", "t.json"), "tankcheck check"),
        (("init", "t.json"), "must end in"),
    ],
)
def test_bad_usage_exits_2_and_loses_nothing(cli, tmp_path, words, cause):
    text = json.dumps(published())
    (tmp_path / "t.json").write_text(text)
    done = cli(*words)
    assert (done.status, done.out, cause in done.err) == (2, "", True)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("t.json", text)]


@pytest.mark.parametrize("units", ["us", "si"])
def test_init_writes_a_tank_that_passes_and_never_overwrites(cli, units):
    assert [cli(*words).status for words in (("init", "--units", units), ("check", "tank.yaml"), ("init",))] == [
        0,
        0,
        2,
    ]


@pytest.mark.slow
def test_a_warm_check_needs_no_compiler_and_a_damaged_cache_changes_nothing(tmp_path):
    script = (
        "import sys, tankcheck; record = tankcheck.check(sys.argv[1], 'api653:2014');"
        "print(hash(record.to_json()), 'sympy' in sys.modules or 'pint' in sys.modules)"
    )

    def run(cache):
        env = os.environ | {"TANKCHECK_CACHE": str(cache), "PYTHONHASHSEED": "0"}
        command = [sys.executable, "-c", script, EXAMPLES / "as-built.yaml"]
        return subprocess.run(command, env=env, capture_output=True, text=True, check=True).stdout.split()

    cold, warm = run(tmp_path), run(tmp_path)
    assert (cold[1], warm) == ("True", [cold[0], "False"])
    for path in tmp_path.glob("*.plan"):
        path.write_bytes(path.read_bytes()[:-20] + b"x" * 20)
    assert run(tmp_path) == cold


def test_a_cache_that_cannot_be_written_changes_nothing(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    before = tankcheck.check(EXAMPLES / "as-built.yaml", "api653:2014")
    monkeypatch.setenv("TANKCHECK_CACHE", str(tmp_path / "file" / "not-a-folder"))
    assert tankcheck.check(EXAMPLES / "as-built.yaml", "api653:2014") == before


@pytest.mark.slow
def test_redirected_output_is_utf_8_and_a_closed_pipe_keeps_the_status(tmp_path):
    path = saved(example("supported-roof", {"tank": "Резервуар"}), tmp_path / "t.yaml")
    command, env = [sys.executable, "-m", "tankcheck", "check", path], os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "Резервуар" in subprocess.run(command, env=env, capture_output=True, check=True).stdout.decode()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
        child.stdout.close()
    assert child.returncode == 0
