"""Bytes to text, however Windows or a spreadsheet saved them."""

import codecs
import re
from pathlib import Path

from ..errors import InputError, Problem

MOST_FILE_BYTES = 5_000_000
_GARBLED = re.compile(r"[^\x00-\x7f\xa0½¼¾”’]{4,12}|[ÃÂ][\xa1-\xbf]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def read_bytes(path: Path, most: int = MOST_FILE_BYTES) -> bytes:
    try:
        if path.is_dir():
            raise InputError(Problem("is a folder, not a file.", str(path)))
        if (size := path.stat().st_size) <= most:
            with path.open("rb") as file:
                data = file.read(size + 1)
                data += file.read(most + 1 - len(data)) if len(data) > size else b""  # a pipe has no size
            if len(data) <= most:
                return data
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}.", str(path))) from None
    raise InputError(Problem(f"is larger than the limit of {most / 1e6:,.0f} MB.", str(path)))


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, if the first bytes of a file show it."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    even, odd = start[0:400:2].count(0), start[1:400:2].count(0)
    if max(even, odd) > len(start[:400]) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def decode(data: bytes, name: str) -> str:
    """The text of a file, with every line ending made a line feed."""
    wide = wide_encoding(data)
    for encoding in [wide] if wide else ["utf-8-sig", "cp1252"]:
        try:
            text = data.decode(encoding)
        except UnicodeError:
            continue
        if "\0" not in text:
            # Ctrl-Z is the end mark that old DOS tools append.
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise InputError(Problem("is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8.", name))


def encoding_doubt(data: bytes, text: str, name: str) -> list[str]:
    """A warning if a file that was taken for Windows-1252 has runs of accents that no Western word has."""
    garbled = None if data.isascii() or wide_encoding(data) else _GARBLED.search(text)
    if garbled is None or garbled[0].encode() in data:
        return []
    line = text.count("\n", 0, garbled.start()) + 1
    return [f"{name}:{line}: read as Windows-1252, but {garbled[0]!r} suggests another code page. Save it as UTF-8."]


def printable(text: object) -> str:
    """Text on one line, with nothing in it that a terminal or a viewer would act on."""
    return _CONTROLS.sub(" ", str(text))
