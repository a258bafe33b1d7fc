"""What a cell's number format does to its meaning: it may make a date, a percentage, a name or a quantity of it."""

import datetime
import functools
import math
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

Formatter = Callable[[float], str | float]
"""Turns a stored number into the text that it means to one who sees the cell."""
FORMATTED = re.compile(r"(\S+) \(formatted as (.+)\)")
"""A number whose format shows words after it, which may be a unit that its heading does not have."""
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
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^]]*\]|(general|.)', re.I | re.S)
"""Quoted text, an escaped character, padding, a bracketed colour or locale, or one symbol."""
_LITERAL_SYMBOLS = (" ", "°", "'")
_LAST_DAY = 2_900_000
"""A little short of the year 10000."""


class _FormatCode(NamedTuple):
    """A format for positive numbers. `"T-"000" ft"` has the symbols 000, with "T-" before and " ft" after."""

    before: str
    symbols: str
    after: str


def error_value(code: int) -> str:
    """Excel's error value, by the code that its binary files have for it."""
    return _ERROR_BY_CODE.get(code, "#N/A")


def clock(days: float) -> str:
    """A time of day as it was typed: most likely a slope such as 1:12."""
    hours, minutes = divmod(round(days * MINUTES_IN_DAY), 60)
    return f"{hours}:{minutes}"


def percentage(value: float) -> str:
    return f"{100 * value:.15g}%"


def _time(days: float) -> str:
    return clock(days) if math.isfinite(days) else "#NUM!"


def _date(days: float, from_1904: bool) -> str:
    if not 0 <= days < _LAST_DAY:
        return "#DATE!"
    start = datetime.date(1904, 1, 1) if from_1904 else datetime.date(1899, 12, 30)
    return (start + datetime.timedelta(int(days))).isoformat()


def decorated(before: str, after: str, digits: int = 1) -> Formatter | None:
    """How a number reads between the words that its format adds, padded to `digits`. None if they change nothing."""
    after = after.strip()
    may_be_unit = after == "%" or re.search(r"[^\W_]|['\"°]", after)
    if may_be_unit:
        return lambda value: f"{value:.15g} (formatted as {after})"
    is_diameter_sign = re.fullmatch(r"\s*[Øø⌀]\s*", before)
    has_letters = re.search(r"[^\W\d_]", before)
    if has_letters and not is_diameter_sign:  # a name, such as T-007
        return lambda value: f"{before}{value:0{digits}.15g}"
    if digits > 1:
        return lambda value: f"{value:0{digits}.0f}" if value % 1 == 0 else value
    return None


def _parse_code(code: str) -> _FormatCode:
    before = ""
    symbols = ""
    after = ""
    for quoted, escaped, symbol in _TOKEN.findall(code):
        if symbol == ";":  # the formats for negative numbers, zero and text follow
            break
        if symbol and symbol not in _LITERAL_SYMBOLS:
            symbols += "0" if symbol.lower() == "general" else symbol.lower()
            continue
        literal = quoted + escaped + symbol
        number_has_begun = symbols.strip("($-+")
        if number_has_begun:
            after += literal
        else:
            before += literal
    return _FormatCode(before, symbols, after)


@functools.cache
def shown_by(code: str, from_1904: bool = False) -> Formatter | None:
    """The formatter for one of Excel's format codes. None for a format that only rounds or aligns."""
    before, symbols, after = _parse_code(code)
    if re.search("[yd]", symbols) or re.fullmatch("m+", symbols):
        return functools.partial(_date, from_1904=from_1904)
    has_digits = re.search("[0#?]", re.sub(r"s\.0+", "s", symbols))  # other than the decimals of a second
    if re.search("[hms]", symbols) and not has_digits:
        return _time
    if "%" in symbols:
        return percentage
    if re.search(r"[0#],+$", symbols):  # a last comma divides by a thousand
        return decorated("", THOUSANDS)
    digits = len(symbols) if re.fullmatch("0+", symbols) else 1
    return decorated(before, after, digits)


def style_formatters(format_ids: list[int], codes: Mapping[int, str], from_1904: bool) -> list[Formatter | None]:
    """One for each cell style of an Excel workbook, given the id of its number format and the workbook's codes."""
    return [shown_by(codes.get(format_id) or _BUILT_IN_CODES.get(format_id, ""), from_1904) for format_id in format_ids]
