"""Tanks whose items all differ, so that a rule which reads the wrong item, group or input gives a wrong figure.

The packs' own examples mostly have one course or one location, where first is last and least is greatest.
Each case gives a tank and rows of (rule, place, what to read, expected). What to read is a field of the result, or one
of its symbols. Figures are in the rule's own units.
"""

import functools

import pytest

import tankcheck
from tanks import changed

SKIPPED = "not-applicable"


def inches(**figures):
    return {key: f"{value} in" for key, value in figures.items()}


def courses(*plates):
    return [{"height": "8 ft", **plate} for plate in plates]


def two_heads(top_joint="butt-spot"):
    """The two ends of the shell have nothing in common. Vacuum puts the roof's ring in tension."""
    foot = {"material": "A516-70", "vertical_joint": "butt-full", "thickness": "1/2 in"}
    top = {"material": "A283-C", "vertical_joint": top_joint, "thickness": "1/4 in"}
    plate = {"material": "A516-70", "joint": "butt-full", "thickness": "3/8 in"}
    return {
        "codes": ["api620:2002"],
        "diameter": "20 ft",
        "contents": {"specific_gravity": 1, "level": "14 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0.05 psi"},
        "shell": {"courses": courses(foot, top)},
        "roof": {"type": "cone", "slope": "3:12", **plate},
        "bottom": {"type": "cone", "angle": "45 deg", **plate},
    }


def designed(joint="butt-full", **more):
    """A strong, thick and corroding bottom course under a weak one. A516-70 has 25,300 psi, and 28,500 in the test."""
    foot = {"material": "A516-70", "vertical_joint": joint, **inches(thickness=0.875, corrosion_allowance=0.125)}
    top = {"material": "A283-C", "vertical_joint": "butt-unexamined" if joint != "butt-full" else joint}
    tank = {
        "codes": ["api650:2007"],
        "diameter": "180 ft",
        "contents": {"specific_gravity": 1, "level": "40 ft"},
        "pressure": {"internal": "0 psi", "vacuum": "0 psi"},
        "shell": {"courses": [{"height": "32 ft", **foot}, {"height": "8 ft", "thickness": "5/16 in", **top}]},
        "roof": {"type": "none"},
        "bottom": {"material": "A36", **inches(thickness=0.25, annular_thickness=0.5, annular_width=30)},
    }
    return changed(tank, more)


def audit(tank, only):
    return tankcheck.check({"tank": "T", **tank}, only=only)


def case(build):
    """Makes a test, with a parameter for each row, from a function that gives a tank and its rows."""
    tank, rows = build()
    audited = functools.cache(lambda: audit(tank, sorted({rule for rule, *_ in rows})))

    @pytest.mark.parametrize("row", rows, ids=lambda row: "-".join(map(str, row[:3])))
    def test(row):
        rule, at, what, expected = row
        result = audited().result(rule, at)
        found = (dict(result) | {term.symbol: term.value for term in result.terms})[what]
        wanted = expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-3)
        assert found == wanted, f"{found} is not {wanted}. {result.reason}"

    test.tank = tank
    return test
