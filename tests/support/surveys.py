"""A pack with sections and lists of its own, and a tank that fills them."""

from tanks import ROOT

SURVEY = ROOT / "tests" / "support" / "survey"
TANK = {
    "tank": "T-7",
    "codes": ["survey:1"],
    "diameter": "20 m",
    "shell": {"courses": [{"height": "2 m", "coated": False}, {"height": "2 m", "coated": False}]},
    "survey": {
        "started": 2001,
        "stations": [{"elevation": f"{z} mm"} for z in (0, 10, 40, 20)],
        "areas": [
            {"name": "A1", "readings": ["9 mm", "6 mm", "3 mm", "3 mm"]},
            {"name": "A2", "readings": ["8 mm", "7 mm", "6 mm"]},
        ],
        "visits": [
            {"course": 1, "spot": "North", "date": "2020-01-01", "thickness": "8 mm"},
            {"course": 2, "spot": "North", "date": "Jan 2012", "thickness": "7 mm"},
            {"course": 1, "spot": "north ", "date": "1 January 2016", "thickness": "10 mm"},
            {"course": 2, "spot": "North", "date": "2020-01-01", "thickness": "6 mm"},
        ],
    },
}
