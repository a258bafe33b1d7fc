"""The English for every typed reason: why a result has no value, why a subject stands as it does, what is left to do.

Nothing reads these sentences back, so one can be reworded here without changing what tankcheck does.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import assert_never

from ..evaluation import Cause, Circumstance, Gap, GuardFailed, Reason
from .reasons import (
    AddCodesOrExclude,
    BringChecksInRange,
    BringInRangeOrExclude,
    Completion,
    CompletionStep,
    GiveForCodesOrExclude,
    GiveInputs,
    JudgeElsewhereOrExclude,
    ReadCells,
    Shortfall,
    SubjectCause,
    SubjectReason,
)

MOST_NAMED = 6
NO_BINDING_CHECK = "No binding check applied."
_TO_COMPLETE = "To complete the audit:"
_TO_COMPLETE_BRIEFLY = "To complete:"

_CAUSES = {
    Cause.ONLY_IF_IS_FALSE: "It applies only if: {detail}.",
    Cause.LIST_IS_EMPTY: "The tank file lists no {detail}.",
    Cause.SET_IS_EMPTY: "{detail}",
    Cause.MEMBER_LACKS_FIELD: "{detail} has no meaning here.",
    Cause.NOT_FROM_LIST: "This is not one of {detail}.",
    Cause.NO_SUCH_ITEM: "There is no such item in {detail}.",
    Cause.NO_ITEM_GIVES_IT: "No item gives it.",
    Cause.NO_PLACE_AMONG_ITEMS: "It has no place among these items.",
    Cause.NO_ITEM_OF_KIND: "There is no item of this kind here.",
    Cause.NO_LOWER_ITEM: "No item is lower.",
    Cause.NO_EARLIER_ITEM: "There is no earlier item.",
    Cause.NO_LATER_ITEM: "There is no later item.",
    Cause.TOO_FEW_ITEMS_FOLLOW: "Too few items follow this one.",
    Cause.EXAMPLE_OMITS_SYMBOL: "{detail}",
    Cause.NO_CASE: "No case of this rule covers these inputs.",
    Cause.SEVERAL_CASES: "More than one case of this rule covers these inputs.",
    Cause.BEYOND_CASE: "{detail}",
    Cause.NO_REAL_VALUE: "The formula has no real value for these inputs.",
    Cause.NOT_IN_TABLE: "The table '{detail}' has no entry for this tank.",
    Cause.NOT_A_WHOLE_NUMBER: "Items are counted in whole numbers, and this is not one.",
    Cause.SEARCH_FOUND_NOTHING: "No value in the range that is searched meets the requirement.",
    Cause.DEPENDS_ON_ITSELF: "It depends on its own value.",
    Cause.DECIDED_BY_RANGE: (
        "The result depends on an input that is not given: it changes within the range of likely values."
    ),
}
_SUBJECT_CAUSES = {
    SubjectCause.LEFT_OUT_OF_PARTIAL_AUDIT: "This partial audit has no check for it.",
    SubjectCause.NO_RULES: "No chosen code has rules for it.",
    SubjectCause.RAISED_WITH_NO_RULES: "The file raises it, but no chosen code has rules for it.",
    SubjectCause.NO_CHECK_APPLIES: "The file raises it, but no binding check for it applies to this tank.",
    SubjectCause.DOES_NOT_ARISE: "It does not arise with the values given.",
}


def is_cut_short(names: Sequence[str]) -> bool:
    """Whether `some_of` leaves any of these distinct names out. It never says "and 1 more"."""
    return len(names) > MOST_NAMED + 1


def some_of(names: Iterable[str]) -> str:
    """Each name once, or the first few and a count of the rest: "a, b, c, d, e, f and 3 more"."""
    distinct = list(dict.fromkeys(names))
    if not is_cut_short(distinct):
        return ", ".join(distinct)
    return f"{', '.join(distinct[:MOST_NAMED])} and {len(distinct) - MOST_NAMED} more"


def needs_text(paths: Iterable[str]) -> str:
    return f"It needs {', '.join(paths)}."


def reason_text(reason: Reason | None) -> str:
    """A result's `reason`. It is empty for `MissingInputs`, since a result lists those under `missing`."""
    if isinstance(reason, GuardFailed):
        return reason.text
    if isinstance(reason, Circumstance):
        return _CAUSES[reason.cause].format(detail=reason.detail)
    return ""


def distinct_reason_texts(gaps: Iterable[Gap]) -> list[str]:
    """Different guards often have the same words, which are then said once."""
    texts = dict.fromkeys(reason_text(gap.reason) for gap in gaps)
    return [text for text in texts if text]


def _shortfall_text(shortfall: Shortfall) -> str:
    missing: list[str] = []
    for gap in shortfall.gaps:
        missing += gap.missing
    sentences = []
    if missing:
        sentences.append(needs_text([some_of(missing)]))
    sentences += distinct_reason_texts(shortfall.gaps)
    if shortfall.unread_inputs:
        sentences.append(f"No binding check reads {some_of(shortfall.unread_inputs)}.")
    sentences += [f"None of {code}'s own checks could be applied." for code in shortfall.silent_codes]
    return " ".join(sentences)


def subject_text(reason: SubjectReason) -> str:
    """A subject's `reason`. It is empty for one that is judged in full."""
    match reason.cause:
        case SubjectCause.JUDGED:
            return f"Only in part. {_shortfall_text(reason.shortfall)}" if reason.shortfall else ""
        case SubjectCause.LACKS_INPUT | SubjectCause.FALLS_SHORT:
            return _shortfall_text(reason.shortfall)
        case SubjectCause.EXCLUDED:
            return reason.detail
        case SubjectCause.NOT_RAISED:
            return f"Give {reason.detail} to have it judged." if reason.detail else "The file does not raise it."
    return _SUBJECT_CAUSES[reason.cause]


def _step_text(step: CompletionStep, cells: Mapping[str, str]) -> str:
    match step:
        case GiveInputs(paths):
            return f"give {some_of(f'{path} ({cells[path]})' if path in cells else path for path in paths)}"
        case ReadCells():
            return "deal with the cells that hold it back"
        case AddCodesOrExclude(subject, unread_inputs, codes):
            alternative = f"add {' and '.join(codes)} to the codes or " if codes else ""
            return f"{alternative}exclude {subject}, as no binding check reads {some_of(unread_inputs)}"
        case BringInRangeOrExclude(subject):
            return f"bring {subject} within the rules' range or exclude it"
        case GiveForCodesOrExclude(subject, give, codes):
            return f"give {give or 'what it needs'} for {' and '.join(codes)}, or exclude {subject}"
        case JudgeElsewhereOrExclude(subject, codes):
            return f"judge {subject} by {' or '.join(codes)} or exclude it" if codes else f"exclude {subject}"
        case BringChecksInRange(checks):
            return f"bring {some_of(checks)} within range"
    assert_never(step)


def completion_text(completion: Completion | None, cells: Mapping[str, str] | None = None) -> str:
    """A record's `to_complete`. `cells` says where a spreadsheet would hold each input."""
    if completion is None:
        return ""
    steps = "; ".join(_step_text(step, cells or {}) for step in completion.steps)
    text = f"{_TO_COMPLETE} {steps}."
    if completion.offers_exclusion:
        text += " An exclusion goes under `excluded`, with its reason."
    return text


def for_narrow_column(text: str) -> str:
    """A fleet's remark, with the opening words of its `completion_text` shortened."""
    return text.replace(_TO_COMPLETE, _TO_COMPLETE_BRIEFLY)


def open_gaps_texts(gaps: Sequence[Gap], missing: Sequence[str], completion: Completion | None) -> list[str]:
    """What a fleet's row says of a tank's open checks, beyond what its `completion_text` says."""
    sentences = []
    is_all_named = completion is not None and not is_cut_short(missing)
    if missing and not is_all_named:
        sentences.append(f"Needs: {', '.join(missing)}.")
    reasons = " ".join(distinct_reason_texts(gaps))
    if reasons:
        sentences.append(f"Out of range: {reasons.removesuffix('.')}.")
    return sentences


def unread_inputs_warnings(paths: Sequence[str]) -> list[str]:
    """The one warning of the inputs that are given and that no rule can read, if there are any."""
    if not paths:
        return []
    return [f"Given, but not read by these editions: {', '.join(paths)}."]
