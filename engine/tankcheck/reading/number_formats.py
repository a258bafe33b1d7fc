"""What a cell's number format does to its meaning: it may make a date, a percentage, a name or a quantity of it."""

import datetime
import functools
import math
import operator
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple


@dataclass(frozen=True, slots=True)
class DecoratedNumber:
    """A stored number with text around it. It is kept apart from typed text, whose decimal mark may be another."""

    before: str
    value: float
    after: str


Shown = str | float | DecoratedNumber
Formatter = Callable[[float], Shown]
"""Turns a stored number into what it means to one who sees the cell."""
FORMATTED = re.compile(r"(\S+) \(formatted as (.+)\)")
"""A number whose format shows words beside it, which may hold a unit that its heading does not have."""
THOUSANDS = "thousands"
"""Stands for those words where a format shows a number divided by a thousand."""
MINUTES_IN_DAY = 1440

_ERROR_BY_CODE = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A"}
_BUILT_IN_CODES = (
    dict.fromkeys((9, 10), "0%")
    | dict.fromkeys((*range(14, 18), 22, *range(27, 32), *range(34, 37), *range(50, 59)), "yyyy-mm-dd")
    | dict.fromkeys((*range(18, 22), 32, 33, 45, 46, 47), "h:mm")
)
"""For each of Excel's own formats that changes a meaning, by id, a code with the same effect."""
_TOKEN = re.compile(
    r"""
    "(?P<quoted>[^"]*)" | \\(?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*\]
    | \[(?P<comparison><=|>=|<>|<|>|=)\ *(?P<threshold>-?\d*\.?\d+)\]
    | [_*]. | \[[^]]*\]                                    # padding, or a colour
    | (?P<symbol>general|e[-+]|[0#?.,/%@;ymdhs]) | (?P<bare>.)
    """,
    re.I | re.S | re.X,
)
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LAST_DAY = 2_900_000
"""A little short of the year 10000."""


class _Piece(NamedTuple):
    text: str
    is_symbol: bool
    """Whether it stands for something, as 0 and y do, or is shown as it is."""


class _Section(NamedTuple):
    """What lies between two semicolons of a format code."""

    pieces: list[_Piece]
    comparison: str = ""
    threshold: float = 0
    """With `comparison`, the numbers that it is for, as in [>=1000]."""


def error_value(code: int) -> str:
    """Excel's error value, by the code that its binary files have for it."""
    return _ERROR_BY_CODE.get(code, "#N/A")


def clock(days: float) -> str:
    """A time of day as it was typed: most likely a slope such as 1:12."""
    hours, minutes = divmod(round(days * MINUTES_IN_DAY), 60)
    return f"{hours}:{minutes}"


def percentage(value: float) -> DecoratedNumber:
    return DecoratedNumber("", 100 * value, "%")


def _time(days: float) -> str:
    return clock(days) if math.isfinite(days) else "#NUM!"


def _date(days: float, from_1904: bool) -> str:
    if not 0 <= days < _LAST_DAY:
        return "#DATE!"
    start = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
    return (start + datetime.timedelta(int(days))).isoformat()


def _padded(value: float, before: str, digits: int) -> Shown:
    """A name, such as T-007."""
    if value % 1 == 0:
        return f"{before}{value:0{digits}.0f}"
    return DecoratedNumber(before, value, "")


def _among_literals(value: float, pieces: list[_Piece]) -> Shown:
    """A whole number with its digits set out as a format has them: 12345 under 00-000 is 12-345."""
    if value < 0 or value % 1:
        return value
    digits = list(f"{value:.0f}")
    first_symbol = next(index for index, piece in enumerate(pieces) if piece.is_symbol)
    shown = ""
    for index, piece in reversed(list(enumerate(pieces))):
        if not piece.is_symbol:
            shown = piece.text + shown
        elif not digits:
            shown = piece.text.replace("#", "") + shown
        elif index == first_symbol:
            shown = "".join(digits) + shown
        else:
            shown = digits.pop() + shown
    return shown


def decorated(before: str, after: str, digits: int = 1) -> Formatter | None:
    """How a number reads between the words that its format adds, padded to `digits`. None if they change nothing."""
    is_diameter_sign = re.fullmatch(r"\s*[Øø⌀]\s*", before)
    if is_diameter_sign or not re.search(r"[^\W\d_]", before):
        before = ""
    after = after.strip()
    may_be_unit = re.search(r"[^\W_]|['\"°%′″’”‰℃℉]", after)
    if may_be_unit:
        words = f"{before.strip()} … {after}" if before else after
        return lambda value: DecoratedNumber("", value, f" (formatted as {words})")
    if before or digits > 1:
        return functools.partial(_padded, before=before, digits=digits)
    return None


def _sections(code: str) -> list[_Section]:
    sections = [_Section([])]
    for token in _TOKEN.finditer(code):
        literal = token["quoted"] or token["escaped"] or token["currency"] or token["bare"]
        if token["symbol"] == ";":
            sections.append(_Section([]))
        elif token["symbol"]:
            symbol = "0" if token["symbol"].lower() == "general" else token["symbol"]
            sections[-1].pieces.append(_Piece(symbol, is_symbol=True))
        elif token["comparison"]:
            sections[-1] = _Section(sections[-1].pieces, token["comparison"], float(token["threshold"]))
        elif literal:
            sections[-1].pieces.append(_Piece(literal, is_symbol=False))
    return sections


def _section_formatter(pieces: list[_Piece], from_1904: bool) -> Formatter | None:
    symbols = "".join(piece.text.lower() for piece in pieces if piece.is_symbol)
    has_digits = re.search("[0#?@]", re.sub(r"s\.0+", "s", symbols))  # other than the decimals of a second
    if not symbols:
        return decorated("".join(piece.text for piece in pieces), "")
    if "yy" in symbols or not has_digits:
        if re.search("[yd]", symbols) or re.fullmatch("m+", symbols):
            return functools.partial(_date, from_1904=from_1904)
        return _time if re.search("[hms]", symbols) else None
    if "%" in symbols:
        return percentage
    if re.search(r"[0#?],+(?:$|[^0#?,])", symbols):  # a comma with no digit after it divides by a thousand
        return decorated("", THOUSANDS)
    return _number_formatter(pieces)


def _number_formatter(pieces: list[_Piece]) -> Formatter | None:
    """For a format that has places for digits. All that lies outside them is words: T- and ft in `"T-"000" ft"`."""
    places = [index for index, piece in enumerate(pieces) if piece.is_symbol and piece.text in "0#?@"]
    number = pieces[places[0] : places[-1] + 1]
    before = "".join(piece.text for piece in pieces[: places[0]])
    after = "".join(piece.text for piece in pieces[places[-1] + 1 :])
    symbols = "".join(piece.text for piece in number if piece.is_symbol)
    within = "".join(piece.text for piece in number if not piece.is_symbol)
    if "/" in symbols or after.startswith("/"):
        after = after.lstrip("/0123456789")  # the denominator of # ?/16
    elif within.strip(" \xa0\u202f'’") and re.fullmatch("[0#]+", symbols):  # those marks only group thousands
        return functools.partial(_among_literals, pieces=pieces)
    if any(map(str.isalpha, within)):
        after = f"{within.strip()} {after}"
    digits = len(symbols) if re.fullmatch("0+", symbols) and not before.endswith(".") else 1
    return decorated(before, after.lstrip("."), digits)


@functools.cache
def shown_by(code: str, from_1904: bool = False) -> Formatter | None:
    """The formatter for one of Excel's format codes. None for a format that only rounds or aligns."""
    sections = _sections(code)
    if not sections[0].comparison:
        # The other sections are for negative numbers, zero and text. They change a sign's looks, and no meaning.
        return _section_formatter(sections[0].pieces, from_1904)
    choices = [(section, _section_formatter(section.pieces, from_1904)) for section in sections]

    def by_condition(value: float) -> Shown:
        for section, formatter in choices:
            if not section.comparison or _COMPARISONS[section.comparison](value, section.threshold):
                return formatter(value) if formatter else value
        return value

    return by_condition


def shows_nothing(code: str) -> bool:
    """Whether a format hides the number in its cell, as ;;; does."""
    first, *others = _sections(code)
    return bool(others) and not first.comparison and not any(piece.text.strip() for piece in first.pieces)


def format_code(format_id: int, codes: Mapping[int, str]) -> str:
    """The code of one of a workbook's own formats, which are `codes`, or of one of Excel's."""
    return codes.get(format_id) or _BUILT_IN_CODES.get(format_id, "")
