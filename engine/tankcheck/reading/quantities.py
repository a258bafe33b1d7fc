"""A typed number or quantity to the numbers that it may mean. The input and the file then choose among them."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..errors import quoted
from .superscripts import with_plain_fractions

Mark = Literal["point", "comma", "mixed", "unknown"]
"""The decimal mark that a file's unambiguous numbers use."""

_LONGEST_TEXT = 100
_INCHES_IN_FOOT = 12
_LOOKALIKES = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–‑‐", "-")
    | {"⁄": "/", "º": "°"}
    | dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True))
)
_FRACTION_CHARACTER = re.compile("[¼-¾⅐-⅞]")
_DIGITS = r"(?:\d{1,3}(?:[ ']\d{3}(?![\d/]))+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
"""Digits with any marks among them: 1 250,5 or 1'250, 1,250.5, or .5."""
_AMOUNT = rf"(?:(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+|{_DIGITS}(?:e[-+]?\d+)?)"
"""A fraction, as 5 1/2 or 5-1/2, or digits with an optional exponent."""
_QUANTITY = re.compile(rf"(?P<sign>[-+]?) ?(?P<amount>{_AMOUNT}) ?(?P<unit>.*)", re.I | re.A)
_FEET_AND_INCHES = re.compile(
    r"(?P<sign>[-+]?)(?P<feet>\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?"
    rf"""(?P<inches>{_AMOUNT}) ?(?:"|''|in\.?|inch|inches)?""",
    re.I | re.A,
)
_FRACTION = re.compile(r"(?:(?P<whole>\d+)(?: ?- ?| ))?(?P<numerator>\d+) ?/ ?(?P<denominator>\d+)")
_STARTS_WITH_NUMBER = re.compile(r"\s*[-+]?[.,]?\d")


def _proves_mark(decimal: str, thousands: str) -> str:
    """A pattern for a number that can be read only with this decimal mark. Polars runs it too, so it is plain."""
    not_three_decimals = rf"\d*{decimal}(?:\d{{1,2}}|\d{{4,}})"  # 12.5
    no_first_group = rf"(?:0?|\d{{4,}}){decimal}\d{{3}}"  # 0.125 or 1234.125
    group = rf"(?:{thousands}\d{{3}})"
    with_thousands = rf"[1-9]\d{{0,2}}(?:{group}+{decimal}\d+|{group}{{2,}})"  # 1,250.5 or 1,250,000
    return rf"(?:^|[^\d.,])(?:{not_three_decimals}|{no_first_group}|{with_thousands})(?:$|[^\d.,])"


SURE_POINT = _proves_mark(decimal=r"\.", thousands=",")
SURE_COMMA = _proves_mark(decimal=",", thousands=r"\.")


class ParsedNumber(NamedTuple):
    """One meaning of a typed number. "1,250" has two: 1250 with a decimal point, and 1.25 with a decimal comma."""

    value: float
    mark: Mark = "unknown"
    """The decimal mark that the file must use for this meaning to be the right one."""


def mark_of(point: bool, comma: bool) -> Mark:
    """A file's mark, from whether any of its numbers proves a decimal point, and any a decimal comma."""
    if point and comma:
        return "mixed"
    if point:
        return "point"
    if comma:
        return "comma"
    return "unknown"


def decimal_mark(values: Iterable[object]) -> Mark:
    """The decimal mark that the typed numbers among these values use."""
    numbers = "\n".join(value for value in values if isinstance(value, str) and _STARTS_WITH_NUMBER.match(value))
    return mark_of(point=bool(re.search(SURE_POINT, numbers)), comma=bool(re.search(SURE_COMMA, numbers)))


def tidy(text: str) -> str:
    """Plain quotes, dashes, fractions and spaces."""
    text = _FRACTION_CHARACTER.sub(
        lambda match: " " + unicodedata.normalize("NFKC", match[0]), with_plain_fractions(text)
    )
    text = text.replace("\u200b", "").replace("\ufeff", "")  # both have no width
    return " ".join(text.translate(_LOOKALIKES).split())


def split_quantity(text: str) -> tuple[list[ParsedNumber], str]:
    """The one or two numbers that `text` may mean, and what follows the number. Of two, the decimal point's is first.

    "5 1/2 in" gives 5.5 and "in", and 10'-6" gives 10.5 and "ft". Raises ValueError if there is no finite number.
    """
    typed = tidy(text) if len(text) <= _LONGEST_TEXT else ""
    if match := _FEET_AND_INCHES.fullmatch(typed):
        inches = [number.value for number in _meanings(match["inches"]) if number.value < _INCHES_IN_FOOT]
        if not inches:
            raise ValueError(f"{quoted(text)} is not feet and inches: the inches must be under 12.")
        numbers = [ParsedNumber(int(match["feet"]) + inches[0] / _INCHES_IN_FOOT)]
        unit_text = "ft"
    elif match := _QUANTITY.fullmatch(typed):
        numbers = _meanings(match["amount"])
        unit_text = match["unit"]
    else:
        raise _not_a_number(text)
    if not numbers or not all(math.isfinite(number.value) for number in numbers):
        raise _not_a_number(text)
    sign = -1 if match["sign"] == "-" else 1
    # Adding zero turns -0.0 into 0.0.
    return [ParsedNumber(sign * number.value + 0.0, number.mark) for number in numbers], unit_text


def _not_a_number(text: str) -> ValueError:
    return ValueError(f"{quoted(text)} is not a number that can be read.")


def _meanings(amount: str) -> list[ParsedNumber]:
    """None, one or two numbers, for an amount with no sign."""
    if fraction := _FRACTION.fullmatch(amount):
        return _meanings_of_fraction(fraction)
    digits, _, exponent = amount.lower().partition("e")
    digits = re.sub("[ ']", "", digits)
    if digits.endswith(","):
        return []
    with_point = _value_with_marks(digits, exponent, decimal=".", thousands=",")
    with_comma = _value_with_marks(digits, exponent, decimal=",", thousands=".")
    if with_point is None:
        return [] if with_comma is None else [ParsedNumber(with_comma)]
    if with_comma is None or with_comma == with_point:
        return [ParsedNumber(with_point)]
    return [ParsedNumber(with_point, "point"), ParsedNumber(with_comma, "comma")]


def _meanings_of_fraction(fraction: re.Match[str]) -> list[ParsedNumber]:
    whole = fraction["whole"]
    numerator = int(fraction["numerator"])
    denominator = int(fraction["denominator"])
    if denominator == 0 or (whole and numerator >= denominator):
        return []
    return [ParsedNumber(int(whole or 0) + numerator / denominator)]


def _value_with_marks(digits: str, exponent: str, decimal: str, thousands: str) -> float | None:
    """None if the marks do not stand where such marks can."""
    whole_number = rf"\d*|[1-9]\d{{0,2}}(?:{re.escape(thousands)}\d{{3}})+"
    if not re.fullmatch(rf"(?:{whole_number})(?:{re.escape(decimal)}\d*)?", digits):
        return None
    value = float(digits.replace(thousands, "").replace(decimal, "."))
    return float(f"{value:.17f}e{exponent}") if exponent else value
