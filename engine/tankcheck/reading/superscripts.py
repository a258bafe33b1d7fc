"""Raised and lowered characters. Read as plain ones, they would make 61 of a 6 with a footnote, and 11/4 of 1¹⁄₄."""

import re
import unicodedata
from collections.abc import Callable

RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
LOWERED_DIGITS = "₀₁₂₃₄₅₆₇₈₉"
_RAISED_SIGNS = "⁺⁻⁽⁾"
_RAISED_LETTERS = "ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
"""Unicode has no such q."""
_RAISED = RAISED_DIGITS + _RAISED_SIGNS + _RAISED_LETTERS
_RAISE_FIGURES = str.maketrans("0123456789+-()", RAISED_DIGITS + _RAISED_SIGNS)
_RAISE_LETTERS = str.maketrans("abcdefghijklmnoprstuvwxyz", _RAISED_LETTERS)
_LOWER_DIGITS = str.maketrans("0123456789", LOWERED_DIGITS)

_LETTER = rf"[^\W\d_{_RAISED}{LOWERED_DIGITS}]"
_FRACTION = re.compile(
    rf"(?<!{_LETTER})(?P<space> ?)(?P<above>[{RAISED_DIGITS}]+)[/⁄∕](?P<below>[{LOWERED_DIGITS}]+|[0-9]+)"
)
_POWER = "[²³⁴]|⁻[¹²³]"
_PART_OF_UNIT = re.compile(rf"(?<={_LETTER})(?:{_POWER}|[{LOWERED_DIGITS}])")
"""As in kg/m³ and mmH₂O."""
_ANY_MARK = re.compile(f"[{_RAISED}{LOWERED_DIGITS}]")
_WORD_AND_MARK = re.compile(
    rf"(?P<word>{_LETTER}*)(?P<mark>[{_RAISED}]+(?:,[{_RAISED}]+)*|(?<=[\d)\]])[{LOWERED_DIGITS}]+)"
)
_RAISED_ORDINAL = re.compile(r"(?<=\d)(?:ˢᵗ|ⁿᵈ|ʳᵈ|ᵗʰ)")


def raised(text: str) -> str:
    """Text in raised characters. One letter is a footnote's mark, but words, and the st of 1st, stay as they are."""
    if sum(map(str.isalpha, text)) == 1:
        text = text.lower().translate(_RAISE_LETTERS)
    return text.translate(_RAISE_FIGURES)


def lowered(text: str) -> str:
    """Text with its digits lowered."""
    return text.translate(_LOWER_DIGITS)


def with_plain_fractions(text: str) -> str:
    """Writes each typeset fraction as it would be typed: 1¹⁄₄ gives 1 1/4, and 1-¹⁄₄ gives 1-1/4."""

    def typed(match: re.Match[str]) -> str:
        follows_digit = text[: match.start()][-1:].isdecimal()
        space = " " if follows_digit else match["space"]
        return unicodedata.normalize("NFKC", f"{space}{match['above']}/{match['below']}")

    return text if text.isascii() else _FRACTION.sub(typed, text)


def is_marked_number(text: str) -> bool:
    """Whether a number has a raised or lowered mark that is no fraction and no part of its unit, as 6¹ and ²6 have."""
    if text.isascii():
        return False
    text = _PART_OF_UNIT.sub("", with_plain_fractions(text))
    unmarked = _ANY_MARK.sub("", text)
    return unmarked != text and bool(re.match(r"\s*[-+−]?[.,]?\d", unmarked))


def without_footnotes(heading: str, is_unit: Callable[[str], bool]) -> str:
    """A heading without its footnotes' marks: "Course 1² area¹ (in²)" gives "Course 1 area (in²)"."""

    def kept(match: re.Match[str]) -> str:
        is_power = re.match(_POWER, match["mark"]) and is_unit(match["word"])
        if is_power or _RAISED_ORDINAL.fullmatch(heading, match.start("mark"), match.end()):
            return match[0]
        return match["word"]

    if heading.isascii():
        return heading
    heading = with_plain_fractions(heading)
    return _WORD_AND_MARK.sub(kept, heading)
