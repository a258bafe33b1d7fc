"""Opens a spreadsheet by what it holds, whatever its name ends in."""

import codecs
from collections.abc import Callable
from pathlib import Path

from ..errors import InputError, Problem
from .cells import MOST_BYTES, Sheet
from .delimited import read_delimited
from .refusals import FileFault, UnreadableError
from .text import read_bytes

_ZIP_SIGNATURE = b"PK\x03\x04"
_COMPOUND_SIGNATURE = b"\xd0\xcf\x11\xe0"
"""Starts an .xls file, any Excel workbook that has a password, and the older files of Word and PowerPoint."""
TEXT_ENDINGS = (".csv", ".tsv", ".txt")


def open_sheets(path: Path, is_heading: Callable[[str], bool] = lambda text: False) -> list[Sheet]:
    """Every worksheet, hidden or not; a text file has one.

    `is_heading` lets a text file's separator be told by which one gives a header.
    """
    size = path.stat().st_size if path.is_file() else MOST_BYTES  # reading sets aside as much as it may take
    data = read_bytes(path, min(size, MOST_BYTES))
    file = str(path)
    if data.startswith((_ZIP_SIGNATURE, _COMPOUND_SIGNATURE)):
        from .containers import read_workbook  # a text file is spared these imports

        try:
            return read_workbook(data, file, is_compound=data.startswith(_COMPOUND_SIGNATURE))
        except InputError:
            raise
        except UnreadableError as error:
            refusal = error.refusal
        except MemoryError:
            refusal = FileFault.TOO_LARGE
        except Exception:  # a damaged file can trip zip, XML or binary readers in any way
            refusal = FileFault.CORRUPT
    elif data.startswith(b"%PDF"):
        refusal = FileFault.PDF
    elif path.suffix.lower() in TEXT_ENDINGS:
        return [read_delimited(data, file, is_heading)]
    elif not data:
        refusal = FileFault.EMPTY
    elif _is_markup(data):
        refusal = FileFault.MARKUP
    elif _is_tab_separated(data):
        return [read_delimited(data, file, is_heading)]
    else:
        refusal = FileFault.UNKNOWN
    raise InputError(Problem(refusal.value, file))


def _first_text(data: bytes) -> str:
    is_wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return data[:2000].decode("utf-16" if is_wide else "utf-8-sig", "ignore")


def _is_markup(data: bytes) -> bool:
    """Some programs export HTML or XML under a workbook's name."""
    return _first_text(data).lstrip().startswith(("<", "MIME-Version"))


def _is_tab_separated(data: bytes) -> bool:
    """Others export such text. A picture may have a tab among its bytes too, but has other control codes as well."""
    text = _first_text(data)
    return "\t" in text and not any("\x01" <= character <= "\x08" for character in text)
