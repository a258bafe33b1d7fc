"""A typed number or quantity to its possible readings. The field and the file then choose among them."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..errors import quoted

Mark = Literal["point", "comma", "mixed", "unknown"]
"""The decimal mark that a file's unambiguous numbers use."""

_LOOKALIKES = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–‑‐", "-")
    | {"⁄": "/", "º": "°"}
    | dict(zip("０１２３４５６７８９．，", "0123456789.,", strict=True))
)
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_DIGITS = r"(?:\d{1,3}(?:[ ']\d{3}(?![\d/]))+(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)"
_AMOUNT = rf"(?:(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+|{_DIGITS}(?:e[-+]?\d+)?)"
_QUANTITY = re.compile(rf"([-+]?) ?({_AMOUNT}) ?(.*)", re.I | re.A)
_FEET_INCHES = re.compile(
    rf"""([-+]?)(\d+) ?(?:'|ft\.?|feet|foot) ?[-,]? ?({_AMOUNT}) ?(?:"|''|in\.?|inch|inches)?""", re.I | re.A
)
_NUMERIC = re.compile(r"\s*[-+]?[.,]?\d")
_FRACTION = re.compile(r"(?:(\d+)(?: ?- ?| ))?(\d+) ?/ ?(\d+)")
SURE_POINT, SURE_COMMA = (
    rf"(?:^|[^\d.,])(?:\d*{mark}(?:\d{{1,2}}|\d{{4,}})|(?:0?|\d{{4,}}){mark}\d{{3}}"
    rf"|[1-9]\d{{0,2}}(?:(?:{group}\d{{3}})+{mark}\d+|(?:{group}\d{{3}}){{2,}}))(?:$|[^\d.,])"
    for mark, group in ((r"\.", ","), (",", r"\."))
)
"""Patterns for a number whose decimal mark cannot be a thousands mark."""


class ParsedNumber(NamedTuple):
    value: float
    mark: Mark = "unknown"
    """The decimal mark that the file must use for this reading to be the right one."""


def mark_of(point: bool, comma: bool) -> Mark:
    return ("mixed" if comma else "point") if point else ("comma" if comma else "unknown")


def decimal_mark(values: Iterable[object]) -> Mark:
    numeric = "\n".join(text for text in values if isinstance(text, str) and _NUMERIC.match(text))
    return mark_of(bool(re.search(SURE_POINT, numeric)), bool(re.search(SURE_COMMA, numeric)))


def tidy(text: str) -> str:
    """Plain quotes, dashes, fractions and spaces."""
    text = _VULGAR.sub(lambda match: " " + unicodedata.normalize("NFKC", match[0]), text)
    return " ".join(text.replace("\u200b", "").replace("\ufeff", "").translate(_LOOKALIKES).split())


def _with_mark(digits: str, mark: str, group: str) -> float | None:
    mark, group_pattern = re.escape(mark), re.escape(group)
    if re.fullmatch(rf"(?:\d*|[1-9]\d{{0,2}}(?:{group_pattern}\d{{3}})+)(?:{mark}\d*)?", digits):
        return float(digits.replace(group, "").replace(",", "."))
    return None


def _readings(amount: str) -> list[ParsedNumber]:
    if fraction := _FRACTION.fullmatch(amount):
        whole, above, below = (int(part or 0) for part in fraction.groups())
        if below == 0 or (fraction[1] and above >= below):
            return []
        return [ParsedNumber(whole + above / below)]
    digits, _, exponent = amount.lower().partition("e")
    digits = re.sub("[ ']", "", digits)
    if digits.endswith(","):
        return []
    point, comma = _with_mark(digits, ".", ","), _with_mark(digits, ",", ".")
    if exponent:
        point, comma = (None if value is None else float(f"{value:.17f}e{exponent}") for value in (point, comma))
    if point is not None and comma is not None and point != comma:
        return [ParsedNumber(point, "point"), ParsedNumber(comma, "comma")]
    return [ParsedNumber(value) for value in (point, comma) if value is not None][:1]


def split_quantity(text: str) -> tuple[list[ParsedNumber], str]:
    """The one or two numbers that `text` may mean, and what follows the number."""
    typed = tidy(text) if len(text) <= 100 else ""
    readings, rest = [], ""
    if match := _FEET_INCHES.fullmatch(typed):
        inches = [reading for reading in _readings(match[3]) if reading.value < 12]
        if not inches:
            raise ValueError(f"{quoted(text)} is not feet and inches: the inches must be under 12.")
        readings, rest = [ParsedNumber(int(match[2]) + inches[0].value / 12)], "ft"
    elif match := _QUANTITY.fullmatch(typed):
        readings, rest = _readings(match[2]), match[3]
    if not match or not readings or not all(math.isfinite(reading.value) for reading in readings):
        raise ValueError(f"{quoted(text)} is not a number that can be read.")
    sign = -1 if match[1] == "-" else 1
    return [ParsedNumber(sign * reading.value + 0.0, reading.mark) for reading in readings], rest
