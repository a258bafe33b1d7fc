"""What changes for one tank under other rules, in plain text."""

from ...audit.compare import Change, ComparedResult, Difference, Side
from ..overview.figures import Display, placed_id, ratio


def _standing(standing: ComparedResult | None, display: Display) -> str:
    if standing is None:
        return "absent"
    if standing.status == "ok":
        return standing.text or display.quantity(standing.value, standing.unit)
    words = (standing.status, ratio(standing.utilization, standing.status != "pass"), "(advisory)" * standing.advisory)
    return " ".join(filter(None, words))


def _side(side: Side | None) -> str:
    if side is None or side.id is None:
        return side.state.replace("-", " ") if side else "-"
    check = placed_id(side.id, side.at) if side.utilization is not None or side.status != "pass" else ""
    status = f"{side.status}{', in part' * side.open}"
    return " ".join(filter(None, (status, ratio(side.utilization, side.status != "pass"), check)))


def _change(change: Change, display: Display) -> tuple[str, ...]:
    return (
        f"  {placed_id(change.id, change.at)}",
        f"{_standing(change.before, display)} -> {_standing(change.after, display)}",
        f"because of {', '.join(change.causes)}" if change.causes != (change.id,) else "this rule differs",
    )


def comparison_tables(found: Difference) -> list[tuple[str, list[tuple[str, ...]]]]:
    """Headings, each with the rows under it. Unrelated standards share no check, so they are set side by side."""
    display = Display(found.units)
    tables: list[tuple[str, list[tuple[str, ...]]]] = [
        (f"{found.tank}: {found.verdict_before} under {', '.join(found.codes)};", []),
        (f"{found.verdict_after} under {', '.join(found.against)}.", []),
    ]
    if not found.related and found.subjects:
        rows = [(f"  {each.subject}", _side(each.before), _side(each.after)) for each in found.subjects]
        tables.append(("Each subject, at its worst check:", [("", found.codes[0], found.against[0]), *rows]))
        sides = ((each, side) for each in found.changes for side in (each.before, each.after))
        unmet = [each for each, side in sides if side and side.status == "fail" and not side.advisory]
        return tables + [
            ("Checks that fail under one of them:", [_change(each, display)[:2] for each in unmet])
        ] * bool(unmet)
    for heading, is_check in (("Checks that change:", True), ("Values that change:", False)):
        changes = [change for change in found.changes if change.check == is_check]
        changes.sort(key=lambda each: bool(each.before and each.after and each.before.status == each.after.status))
        tables += [(heading, [_change(change, display) for change in changes])] if changes else []
    tables += [] if found.changes else [("No value or verdict changes.", [])]
    return tables + [(f"{found.renumbered} results change only their clause's number.", [])] * bool(found.renumbered)
