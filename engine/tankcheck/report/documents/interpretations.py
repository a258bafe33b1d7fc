"""One entry in a report's register of interpretations."""

from ...audit import Reading
from ...plan import Plan
from ..overview.figures import STATUS_WORDS, placed_id


def interpretation_lines(reading: Reading, plan: Plan) -> list[tuple[str, str]]:
    """Each line's label and its text. A line with nothing to say is left out."""
    lines = {"Question": reading.question}
    if reading.reply:
        lines["Reply"] = reading.reply
    elif reading.status == "open":
        lines["Reply"] = "None on record."

    label = "Taken here" if reading.status == "answered" else "Taken here, as a reading"
    lines[label] = f"{reading.taken} {reading.why}"
    if reading.id in plan.switches:
        lines["Other reading"] = reading.other
        lines["Verdicts under it"] = _changed_verdicts(reading, plan)
    lines["Recorded in"] = reading.layer
    return [(label, text.strip()) for label, text in lines.items() if text]


def _changed_verdicts(reading: Reading, plan: Plan) -> str:
    changes = [
        f"{placed_id(plan.rules[flip.id].title, flip.at)}: {STATUS_WORDS[flip.status].lower()}"
        for flip in reading.flips
    ]
    return f"{'; '.join(changes)}." if changes else "None changes."
