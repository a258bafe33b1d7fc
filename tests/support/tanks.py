"""Tanks for the tests to start from."""

import copy
from pathlib import Path

import yaml

import tankcheck
from tankcheck.model.load import open_tank
from tankcheck.model.settings import location_of, put

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
SEISMIC = "api620.seismic.*"


def read(path):
    return open_tank(path).data


def example(name, changes=None):
    return changed(read(EXAMPLES / f"{name}.yaml"), changes or {})


def changed(tank, changes):
    """A copy with these paths set; None removes one."""
    tank = copy.deepcopy(tank)
    for path, value in changes.items():
        put(tank, location_of(tank, path), value)
    return tank


def published(changes=None):
    return example("published-tank", {"stated": None} | (changes or {}))


def slender(changes=None):
    """Unanchored in zone 3, and near the edge of stability."""
    courses = [{"height": "8 ft", "thickness": "5/16 in"}, {"height": "32 ft", "thickness": "1/4 in"}]
    basis = {"diameter": "40 ft", "contents": {"specific_gravity": 1.0, "level": "38 ft"}, "roof.weight": "16000 lb"}
    basis |= {"shell": {"material": "A36", "courses": courses}, "bottom.thickness": "1/4 in"}
    basis["roof.weight_on_shell"] = basis["roof.weight"]
    return changed(published(basis), changes or {})


def seismic(tank):
    """The earthquake results, by the last part of each id."""
    return by_name(tankcheck.check(tank, only=SEISMIC), "api620.seismic.")


def by_name(record, prefix, at=None):
    return {
        each.id.removeprefix(prefix): each for each in record.results if each.id.startswith(prefix) and each.at == at
    }


def saved(tank, path):
    Path(path).write_text(yaml.safe_dump(tank, sort_keys=False, allow_unicode=True), encoding="utf-8")
    return path
