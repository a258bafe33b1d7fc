"""What --defaults fills, for a register's rows and a folder's files alike."""

import pytest

import tankcheck
from farms import assert_agrees, fleet
from tanks import SEISMIC, changed, example, published, saved


def test_a_rows_own_choice_keeps_the_default_for_its_alternatives_out(tmp_path):
    defaults = published(
        {
            "seismic": {"spectrum": {"impulsive": 0.01, "convective": 0.01}},
            "bottom.material": {"yield_strength": "60 ksi"},
        }
    )
    own, default = fleet(tmp_path, "tank,seismic.zone,bottom.material\nT-94,3,A36\nT-94,,", defaults=defaults).rows
    assert_agrees(own, tankcheck.check(published(), only=SEISMIC))
    assert_agrees(default, tankcheck.check(defaults, only=SEISMIC))
    (tmp_path / "farm").mkdir()
    saved({"tank": "T-94", "seismic": {"zone": 3}, "bottom": {"material": "A36"}}, tmp_path / "farm" / "a.yaml")
    saved({"tank": "Bad", "diameter": 4}, tmp_path / "farm" / "b.yaml")
    good, bad = tankcheck.fleet(tmp_path / "farm", only=SEISMIC, defaults=defaults).rows
    assert good.utilizations == pytest.approx(own.utilizations)
    assert (bad.verdict, "b.yaml:2" in bad.message) == ("error", True)


def test_measurements_amend_the_default_shell_and_drop_no_course(tmp_path):
    defaults = example("dome-roof", {"shell.courses.5.thickness": "1/8 in"})
    (tmp_path / "r.csv").write_text("tank,Course 1 measured thickness (in),Course 2 thickness (in)\nT-101,0.37,0.4")
    (tmp_path / "farm").mkdir()
    saved(
        {"tank": "T-101", "shell": {"courses": [{"measured_thickness": "0.37 in"}, {"thickness": "0.4 in"}]}},
        tmp_path / "farm" / "a.yaml",
    )
    wanted = tankcheck.check(
        changed(defaults, {"shell.courses.1.measured_thickness": "0.37 in", "shell.courses.2.thickness": "0.4 in"})
    )
    for source in ("r.csv", "farm"):
        assert_agrees(tankcheck.fleet(tmp_path / source, defaults=defaults).rows[0], wanted)
    assert wanted.verdict == "fail"


def test_a_row_can_do_without_the_default_anchors(tmp_path):
    (tmp_path / "r.csv").write_text("tank,anchors.count\nA,\nB,0\nC,None")
    assert [row.verdict for row in tankcheck.fleet(tmp_path / "r.csv", defaults=example("dome-roof")).rows] == [
        "pass",
        "fail",
        "fail",
    ]


def test_a_folder_and_a_register_agree(tmp_path):
    defaults = example("supported-roof")
    (tmp_path / "r.csv").write_text("tank,Shell material yield strength (ksi)\nA,30\nB,")
    (tmp_path / "farm").mkdir()
    own = {"tank": "A", "codes": "api620:2002", "shell": {"material": {"yield_strength": "30 ksi"}}}
    saved(own, tmp_path / "farm" / "a.yaml")
    saved({"tank": "B", "codes": "api620:2002"}, tmp_path / "farm" / "b.yaml")
    for name in (".hidden.yaml", "notes.docx"):
        (tmp_path / "farm" / name).write_text("not a tank")
    folder = tankcheck.fleet(tmp_path / "farm", defaults=defaults)
    assert folder.rows == tankcheck.fleet(tmp_path / "r.csv", "api620:2002", defaults=defaults).rows
    assert [row.verdict for row in folder.rows] == ["incomplete", "pass"]
    assert ["notes.docx" in line for line in folder.warnings if "is not read" in line] == [True]


def test_a_setting_gives_anchors_to_a_row_that_has_none(cli, tmp_path):
    (tmp_path / "r.csv").write_text("tank,anchors.count\nA,\nB,0")
    saved(defaults := example("dome-roof"), "d.yaml")
    setting = f"anchors.count={defaults['anchors']['count']}"
    assert "2 pass" in cli("fleet", "r.csv", "--defaults", "d.yaml", "--set", setting).out
