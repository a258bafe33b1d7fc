"""How a saved record compares with one recomputed from its inputs, in plain text."""

from collections import Counter

from ...audit import OF_SUBSTANCE, Mismatch, Verification
from ...errors import quoted
from ..overview.counting import counted, some

_MOST_DIFFERENCES = 30
_COUNTED_KINDS = {
    "only-recomputed": "Results that the record does not have",
    "only-saved": "Results that did not apply, and that only the record has",
    "working": "Differences in formulas and their terms",
    "citation": "Differences in citations",
    "wording": "Differences in wording, assumptions and notes",
}


def verify_lines(verification: Verification) -> list[str]:
    rules = "have changed" if verification.rules_changed else "are unchanged"
    lines = [
        f"{verification.tank}: {_finding(verification)}",
        f"The rules {rules} since it was saved.",
        f"It was saved by tankcheck {verification.saved_version}; this is {verification.version}.",
    ]
    of_substance = [mismatch for mismatch in verification.differences if mismatch.kind in OF_SUBSTANCE]
    of_substance.sort(key=lambda mismatch: OF_SUBSTANCE.index(mismatch.kind))
    others = [mismatch for mismatch in verification.differences if mismatch.kind not in OF_SUBSTANCE]
    if verification.saved_version == verification.version and not verification.rules_changed:
        # Nothing but an alteration can explain these, so each is worth a line.
        return lines + _listed([*of_substance, *others])
    return lines + _listed(of_substance) + _new_advice(others) + _counted_by_kind(others)


def _finding(verification: Verification) -> str:
    verdict = "the verdict agrees" if verification.verdict_agrees else "the verdict DIFFERS"
    figures = "the figures agree" if verification.figures_agree else "the figures DIFFER"
    conjunction = "and" if verification.verdict_agrees == verification.figures_agree else "but"
    finding = f"{verdict}, {conjunction} {figures}."
    if not verification.statuses_agree:
        count = sum(mismatch.kind == "status" for mismatch in verification.differences)
        return f"{finding} A status DIFFERS in {counted(count, 'place')}."
    if verification.verdict_agrees and verification.figures_agree and not verification.agrees:
        return f"{finding} The record DIFFERS in {counted(len(verification.differences), 'other place')}."
    return finding


def _listed(mismatches: list[Mismatch]) -> list[str]:
    lines = []
    for mismatch in mismatches[:_MOST_DIFFERENCES]:
        lines.append(f"  {mismatch.where}: saved {_value_text(mismatch.saved)}, now {_value_text(mismatch.recomputed)}")
    if len(mismatches) > _MOST_DIFFERENCES:
        lines.append(f"  ... and {len(mismatches) - _MOST_DIFFERENCES:,} more; --format json lists them all.")
    return lines


def _new_advice(mismatches: list[Mismatch]) -> list[str]:
    """A new check that fails is listed already if it is mandatory. An advisory one must not be lost in a count."""
    new_results = [mismatch.recomputed for mismatch in mismatches if mismatch.kind == "only-recomputed"]
    unmet = [result["id"] for result in new_results if result.get("status") == "fail" and result["advisory"]]
    if not unmet:
        return []
    return [f"Advisory, not met, and not in the record: {some(list(dict.fromkeys(unmet)))}."]


def _counted_by_kind(mismatches: list[Mismatch]) -> list[str]:
    counts = Counter[str](mismatch.kind for mismatch in mismatches)
    lines = [f"{label}: {counts[kind]:,}." for kind, label in _COUNTED_KINDS.items() if counts[kind]]
    if lines:
        lines.append("None of those changes a saved figure. --format json lists them all.")
    return lines


def _value_text(value: object) -> str:
    """A value from a record's JSON. A whole result is shown by its status alone."""
    if value is None:
        return "nothing"
    if isinstance(value, dict) and "status" in value:
        return quoted(value["status"])
    return quoted(value)
