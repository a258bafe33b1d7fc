"""A register that is long enough to be parsed and judged on several threads."""

import pytest

from tankcheck.audit.job import Options
from tankcheck.fleets import results
from tankcheck.fleets.audit import audit_fleet

PACK = """
inputs:
  load: {description: Load}
  limit: {description: Limit}
where: {load: mine.load, limit: mine.limit}
rules:
  mine.strength: {title: Strength, clause: "1", basis: text, require: load <= limit}
"""
SIZE = 30_000


def test_every_tank_keeps_its_own_figures_and_words(pack, tmp_path, monkeypatch):
    monkeypatch.setattr(results, "_CELLS_AT_ONCE", SIZE)
    lines = [f"T{number},{number % 7},5" for number in range(SIZE)]
    lines[3] = "T3,heavy,5"
    lines[-1] = f"T{SIZE - 1},1,"
    register = tmp_path / "farm.csv"
    register.write_text("\n".join(["tank,mine.load,mine.limit", *lines]), "utf-8")
    table = audit_fleet(register, Options(codes=["mine:1"], rules=[pack(PACK)], only=["mine.*"])).table

    verdicts = ["fail" if number % 7 == 6 else "pass" for number in range(SIZE)]
    verdicts[3] = "error"
    verdicts[-1] = "incomplete"
    assert table["verdict"].to_list() == verdicts
    assert table["utilization"][4:-1].to_list() == pytest.approx([number % 7 / 5 for number in range(4, SIZE - 1)])
    assert set(table.filter(verdict="pass")["message"]) == {"Partial audit."}
    assert set(table.filter(verdict="fail")["message"]) == {"Fails: mine.strength. Partial audit."}
    assert "mine.limit" in table["message"][-1]
    assert "B5" in table["message"][3]
    assert "Partial" not in table["message"][3]
