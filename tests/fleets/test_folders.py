"""Reading a folder, in one process or in several."""

import json
import subprocess
import sys

import pytest

import tankcheck
from books import save
from tanks import example, saved

# In a process of its own, which knows no word that only a worker has read.
SPREAD = """
from tankcheck.cli.main import main
from tankcheck.fleets import folder, workers

workers.cores = lambda: 2
folder._WORTH_A_PROCESS, folder._FILES_IN_A_LOT = 1, 2
main()
"""


@pytest.mark.slow
@pytest.mark.parametrize("workbook", [False, True])
def test_a_folder_read_in_processes(tmp_path, workbook):
    saved(example("dome-roof", {"tank": "A"}), tmp_path / "a.yaml")
    (tmp_path / "b.yaml").write_text("tank: B\ndiameter: 4")
    saved(example("as-built", {"tank": "C"}), tmp_path / "c.yaml")
    saved(example("dome-roof", {"tank": "D", "shell.courses.1.thickness": "1/8 in"}), tmp_path / "d.yaml")
    if workbook:
        save(tmp_path / "e.xlsx", [["Tank", "E"], ["Diameter (ft)", 40], ["Level (ft)", 10]])
    wanted = json.loads(tankcheck.fleet(tmp_path).to_json())
    done = subprocess.run([sys.executable, "-c", SPREAD, "fleet", tmp_path, "--format", "json"], capture_output=True)
    assert json.loads(done.stdout) == wanted, done.stderr
    verdicts = {row["tank"]: row["verdict"] for row in wanted["rows"]}
    assert (verdicts["A"], verdicts["B"], verdicts["D"], "E" in verdicts) == ("pass", "error", "fail", workbook)


def test_a_folder_with_no_tank_says_what_it_passed_over(tmp_path):
    with pytest.raises(tankcheck.InputError, match="holds no tanks"):
        tankcheck.fleet(tmp_path)
    save(tmp_path / "r.xlsx", [["Tank", "Diameter (ft)"], ["A", 40], ["B", 50]])
    with pytest.raises(tankcheck.InputError, match="not the workbook of one tank"):
        tankcheck.fleet(tmp_path)


def test_a_map_is_never_taken_for_a_tank(cli, tmp_path):
    save(tmp_path / "e.xlsx", [["Tank", "E"], ["Diameter (ft)", 40], ["Level (ft)", 10]])
    assert cli("import", "e.xlsx", "-o", "map.yaml").status == 0
    for name in ("e.xlsx.map.yaml", "GONE.XLSX.MAP.YAML", "other.json"):
        (tmp_path / name).write_text('{"ignore": ["Owner"]}')
    (tmp_path / "slip.yaml").write_text("diameter: 40 ft\nignore: [wind]")
    audited = tankcheck.fleet(tmp_path)
    assert [(row.tank, row.verdict) for row in audited.rows] == [("E", "incomplete"), ("slip", "error")]
    passed_over = [warning.partition(" is not read")[0] for warning in audited.warnings if " is not read" in warning]
    assert passed_over == [str(tmp_path / name) for name in ("GONE.XLSX.MAP.YAML", "map.yaml", "other.json")]
    assert tankcheck.compare(tmp_path, "api620:1996").audited == 2
