"""What an API 620 pass accounts for: tanks that must not pass, beside sound ones that must."""

import math
import random

import pytest

import tankcheck
from tanks import SEISMIC, example, slender

LENIENT = {"shell.courses.2.material": {"name": "A516-70", "allowable_stress": "30000 psi"}}
REASON = {"overrides": {"api620.typed.greatest_stress at course 2": {"value": "30000 psi", "reason": "A code case"}}}
OPEN = {"roof": {"type": "floating"}}
ANCHORS = {"count": 3, "diameter": "2 in", "root_area": "2.3 in2", "yield_strength": "36 ksi"}


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("dome-roof", {"seismic": {"zone": 0}}),
        ("dome-roof", {"seismic": {"location": "Ponape"}}),
        ("dome-roof", {"test": {"level": "36 ft", "pressure": "3.125 psi"}}),
        ("dome-roof", {"wind.moment": None, "wind.averaging": "3-second"}),
        ("dome-roof", {"shell.height": "40.25 ft"}),
        ("dome-roof", LENIENT | REASON),
        ("supported-roof", OPEN | {"wind.top_girder_modulus": "500 cm3"}),
        ("process-tank", {"wind": {"speed": "100 mph"}, "test": {"level": "16 ft"}}),
    ],
    ids=str,
)
def test_a_sound_tank_passes(name, changes):
    record = tankcheck.check(example(name, changes))
    assert (record.verdict, record.warnings) == ("pass", ())


@pytest.mark.parametrize(
    ("name", "changes", "subject"),
    [
        ("dome-roof", {"design_temperature": "-40 F"}, "toughness"),
        ("dome-roof", {"shell.height": "48 ft"}, "shell"),
        ("dome-roof", LENIENT, "shell"),
        ("dome-roof", {"roof.joint": {"type": "butt-spot", "efficiency": 1}}, "roof"),
        ("dome-roof", {"shell.courses.1.vertical_joint": "Butt welded"}, "shell"),
        ("dome-roof", {"test": {"pressure": "3.4 psi"}}, "test"),
        ("dome-roof", {"seismic.importance": 0.5}, "earthquake"),
        ("supported-roof", OPEN, "wind"),
        ("supported-roof", OPEN | {"wind.top_girder_modulus": "300 cm3"}, "wind"),
        (
            "lap-welded",
            {"roof.joint": "butt-spot", "pressure.internal": "0.3 psi", "anchors": ANCHORS, "seismic": {"zone": 0}},
            "anchors",
        ),
        ("process-tank", {"seismic": {"zone": 3}}, "earthquake"),
        ("process-tank", {"wind": {"speed": "100 mph", "moment": "40 kip*ft"}}, "wind"),
        ("process-tank", {"anchors": ANCHORS}, "anchors"),
    ],
    ids=str,
)
def test_what_cannot_be_judged_holds_back_a_pass(name, changes, subject):
    record = tankcheck.check(example(name, changes))
    assert (record.verdict, [each.subject for each in record.subjects if each.open]) == ("incomplete", [subject])


def test_excluding_toughness_does_not_admit_a_cryogenic_tank():
    excluded = {"excluded": [{"subject": "toughness", "reason": "Impact tested", "approved_by": "The owner"}]}
    found = [
        tankcheck.check(example("dome-roof", excluded | {"design_temperature": each})) for each in ("-50 F", "-51 F")
    ]
    assert [each.verdict for each in found] == ["pass", "incomplete"]


def test_the_wind_tips_a_slender_tank_unless_it_is_anchored():
    courses = [{"height": "10 ft", "thickness": "1/4 in"}] * 4
    changes = {"diameter": "12 ft", "shell.courses": courses, "seismic": "not-specified", "piping": None}
    changes |= {"roof": {"type": "supported", "weight": "2 kip"}, "wind": {"speed": "156 mph", "averaging": "3-second"}}
    loose, held = (
        tankcheck.check(example("supported-roof", changes | more)) for more in ({}, {"anchors": ANCHORS | {"count": 8}})
    )
    moment, net = 18 * 1.3**2 * 12 * 40 * 20, 0.25 - 1.5 / 25.4
    assert (loose.verdict, loose.governing.id, held.verdict) == ("fail", "api620.anchorage.pressure", "pass")
    assert loose.governing.subject == "wind"
    weight = 490 * math.pi * 12 * 40 / 12
    uplift = held.result("api620.anchorage.pressure")
    assert (uplift.demand, uplift.capacity) == pytest.approx(
        ((4 * moment / 12 - weight * net - 2000) / (8 * 2.3), 19152)
    )
    lee = held.result("api620.stress.compression_uniaxial", "course 1, wind")
    assert (lee.demand, lee.capacity) == pytest.approx(
        ((4 * moment / 12 + weight / 4 + 2000) / (math.pi * 144 * net), 1.6 * 1.8e6 * net / 72)
    )


def test_a_floating_deck_does_not_hold_the_shell_down():
    bare, decked = (
        tankcheck.check(example("supported-roof", {"roof": roof})).result("api620.anchorage.pressure").capacity
        for roof in ({"type": "none"}, {"type": "floating", "weight": "300 kip"})
    )
    assert bare == decked


def test_the_test_is_on_new_plate_and_with_water():
    record = tankcheck.check(example("dome-roof"))
    stress, anchors = record.result("api620.test.stress", "course 2"), record.result("api620.anchorage.test")
    assert (stress.demand, stress.advisory) == (pytest.approx((3.125 + 62.4 * 28 / 144) * 300 / 0.3125), True)
    metal = 490 / 1728 * 2 * math.pi * (300 * 96 * 1.4375 + 540 * (540 - math.sqrt(540**2 - 300**2)) * 0.3125)
    assert anchors.demand == pytest.approx((3.125 * math.pi * 300**2 - metal) / (48 * 1.29))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wind.speed": "45 km/h"}, "wind speed"),
        ({"wind.moment": "75 kip*ft"}, "wind.moment"),
        ({"shell.weight": "700 kip"}, "shell.weight"),
        ({"roof.weight": "2 kip"}, "roof.weight"),
        ({"roof.live_load": "0 psf"}, "roof.live_load"),
        ({"test": {"pressure": "0 psi"}}, "test.pressure"),
        ({"anchors.allowable_stress": "36 ksi"}, "anchors.allowable_stress"),
    ],
    ids=str,
)
def test_an_unlikely_input_draws_a_warning(changes, words):
    (warning,) = tankcheck.check(example("dome-roof", changes)).warnings
    assert words in warning


def test_plain_tension_rests_on_nothing_unconfirmed():
    record = tankcheck.check(example("dome-roof"))
    found = record.result("api620.stress.tension", "course 1, full")
    assert (found.basis, found.rests_on_unconfirmed) == ("secondary", False)


def allowable_compression(t, head, diameter):
    if head * diameter**2 / t**2 >= 1e6:
        return min(1e6 * t / diameter, 30000)
    return min(1e6 * t / (2.5 * diameter) + 600 * math.sqrt(head), 30000)


def test_upper_courses_agree_with_a_separate_calculation():
    rng, seen = random.Random(3), set()
    for _ in range(6):
        diameter, plates = rng.choice([30, 40, 90]), [0.625, *(rng.choice([0.1875, 0.25, 0.3125]) for _ in range(5))]
        changes = {"diameter": f"{diameter} ft", "contents.level": "58 ft", "seismic.zone": 4, "anchors": ANCHORS}
        changes["shell"] = {
            "material": "A537-2",
            "courses": [{"height": "10 ft", "thickness": f"{t} in"} for t in plates],
        }
        record = tankcheck.check(slender(changes), only=SEISMIC)
        force = record.result("api620.seismic.compressive_force").value
        needed = next(
            t / 1e4 for t in range(1, 10**4) if force / (12e-4 * t) <= allowable_compression(t / 1e4, 58, diameter)
        )
        ratio = needed / (2.6 * diameter * 58 / 24000)
        for below, t in enumerate(plates[1:], 1):
            depth = 58 - 10 * below
            scaled = t >= ratio * 2.6 * diameter * depth / 24000
            analysed = force * (1 - below / 6) / (12 * t) <= allowable_compression(t, depth, diameter)
            wanted = "not-applicable" if ratio <= 1 else "pass" if scaled or analysed else "fail"
            assert record.result("api620.seismic.upper_course", f"course {below + 1}").status == wanted
            seen.add(wanted)
    assert seen == {"not-applicable", "pass", "fail"}
