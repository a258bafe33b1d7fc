"""Bytes to text, however Windows or a spreadsheet saved them."""

import codecs
import re
from pathlib import Path

from ..errors import InputError, Problem

MOST_FILE_BYTES = 5_000_000
_GARBLED = re.compile(r"[^\x00-\x7f\xa0½¼¾”’]{4,12}|[ÃÂ][\xa1-\xbf]")
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def read_bytes(path: Path, most: int = MOST_FILE_BYTES) -> bytes:
    """A user's file, with the system's refusals put plainly. One of more than `most` bytes is refused too."""
    try:
        if path.is_dir():
            raise InputError(Problem("is a folder, not a file.", str(path)))
        data = _read_up_to(path, most)
    except OSError as error:
        raise InputError(Problem(f"cannot be read: {error.strerror}.", str(path))) from None
    if data is None:
        raise InputError(Problem(f"is larger than the limit of {most / 1e6:,.0f} MB.", str(path)))
    return data


def _read_up_to(path: Path, most: int) -> bytes | None:
    """None if there is more."""
    size = path.stat().st_size
    if size > most:
        return None
    with path.open("rb") as file:
        data = file.read(size + 1)
        if len(data) > size:  # a pipe has no size
            data += file.read(most + 1 - len(data))
    return data if len(data) <= most else None


def _wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, if the first bytes of a file show it."""
    if start.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    # In UTF-16 with no byte-order mark, every other byte of Western text is zero.
    sample = start[:400]
    even_zeros = sample[0::2].count(0)
    odd_zeros = sample[1::2].count(0)
    if max(even_zeros, odd_zeros) > len(sample) // 4:
        return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"
    return None


def decode(data: bytes, name: str) -> str:
    """The text of a file, with every line ending made a line feed."""
    wide = _wide_encoding(data)
    encodings = [wide] if wide else ["utf-8-sig", "cp1252"]
    for encoding in encodings:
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
    if data.isascii() or _wide_encoding(data):
        return []
    garbled = _GARBLED.search(text)
    if garbled is None:
        return []
    was_utf_8 = garbled[0].encode() in data
    if was_utf_8:
        return []
    line = text.count("\n", 0, garbled.start()) + 1
    return [f"{name}:{line}: read as Windows-1252, but {garbled[0]!r} suggests another code page. Save it as UTF-8."]


def printable(text: object) -> str:
    """Text on one line, with nothing in it that a terminal or a viewer would act on."""
    return _CONTROLS.sub(" ", str(text))
