"""Seeded tank files to time: a folder of them, one with many failing welds, and one with many thickness readings."""

import random
from pathlib import Path

import yaml

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
EXAMPLE = EXAMPLES / "dome-roof.yaml"


def _example(name):
    return yaml.load((EXAMPLES / f"{name}.yaml").read_text("utf-8"), yaml.BaseLoader)


def _saved(data, path):
    path.write_text(yaml.safe_dump(data, sort_keys=False, default_flow_style=None), "utf-8")
    return path


def folder_of(count, folder):
    """The dome-roof example, at other levels and gravities."""
    draw = random.Random(1)
    tank = _example("dome-roof")
    folder.mkdir()
    for number in range(count):
        contents = {"level": f"{draw.uniform(10, 30):.2f} ft", "specific_gravity": round(draw.uniform(0.7, 1.2), 3)}
        _saved(tank | {"tank": f"T-{number}", "contents": contents}, folder / f"T-{number}.yaml")
    return folder


def failing_welds(count, path):
    """The as-built example, with its failing weld repeated at other peaks."""
    draw = random.Random(1)
    tank = _example("as-built")
    failing = next(weld for weld in tank["welds"] if weld["name"] == "V2")
    welds = [failing | {"name": f"V{number}", "peak": f"{draw.uniform(14, 20):.1f} mm"} for number in range(count)]
    return _saved(tank | {"welds": welds}, path)


def readings(count, path):
    """A tank in service, with five readings at each location in each of two inspections."""
    draw = random.Random(1)
    thicknesses = [
        {
            "course": 1 + number // 10 % 4,
            "location": f"L{number // 10}",
            "date": ("2015-06-01", "2025-06-01")[number % 2],
            "thickness": f"{draw.uniform(0.35, 0.36) - 0.02 * (number % 2):.3f} in",
        }
        for number in range(count)
    ]
    shell = {
        "material": "A36",
        "vertical_joint": "butt-spot",
        "courses": [{"height": "8 ft", "thickness": "3/8 in"}] * 4,
    }
    tank = {
        "tank": "T-1",
        "codes": ["api653:2014"],
        "diameter": "60 ft",
        "shell": shell,
        "contents": {"level": "30 ft", "specific_gravity": 1},
        "api653": {"built": 1995, "readings": thicknesses},
    }
    return _saved(tank, path)
