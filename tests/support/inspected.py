"""A sound tank in service, to which the tests add findings and photographs."""

import io

from PIL import Image

from tanks import changed

TANK = {
    "tank": "T-1",
    "codes": ["api653:2014"],
    "diameter": "40 ft",
    "contents": {"specific_gravity": 0.9, "level": "8 ft"},
    "shell": {
        "material": "A36",
        "courses": [{"height": "8 ft", "thickness": "1/4 in", "measured_thickness": "0.24 in"}],
    },
    "api653": {"built": "1990", "inspected": "2025-06-01", "joint_efficiency": 0.85},
}
HOLE = {"name": "F1", "component": "roof", "kind": "hole", "description": "Two holes by the gauge hatch"}
PAINT = {"name": "F2", "component": "shell", "kind": "coating", "priority": "monitor", "description": "Chalking paint"}


def with_findings(*findings, **keys):
    return changed(TANK, {"api653.findings": list(findings)}) | keys


def picture(size=(40, 20), colour="red", kind="JPEG", mode="RGB", **options):
    content = io.BytesIO()
    Image.new(mode, size, colour).save(content, kind, **options)
    return content.getvalue()
