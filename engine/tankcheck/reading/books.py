"""Opens a spreadsheet by what it holds, whatever its name ends in."""

import io
import zipfile
from collections.abc import Callable
from pathlib import Path

from ..errors import InputError, Problem
from .archive import paths_by_kind, related_parts
from .cells import MOST_BYTES, Sheet
from .delimited import read_delimited
from .ods import read_ods
from .text import read_bytes
from .xlsb import read_xlsb
from .xlsx import read_xlsx

_ZIP_SIGNATURE = b"PK\x03\x04"
_COMPOUND_SIGNATURE = b"\xd0\xcf\x11\xe0"
"""Starts an .xls file, and any workbook that has a password."""
_TEXT_ENDINGS = (".csv", ".tsv", ".txt")


def open_sheets(path: Path, is_heading: Callable[[str], bool] = lambda text: False) -> list[Sheet]:
    """Every worksheet, hidden or not; a text file has one.

    `is_heading` lets a text file's separator be told by which one gives a header.
    """
    size = path.stat().st_size if path.is_file() else MOST_BYTES  # reading sets aside as much as it may take
    data = read_bytes(path, min(size, MOST_BYTES))
    file = str(path)
    if data.startswith((_ZIP_SIGNATURE, _COMPOUND_SIGNATURE)):
        try:
            return _read_workbook(data, file)
        except InputError:
            raise
        except Exception as error:  # a damaged file can trip zip, XML or binary readers in any way
            raise InputError(Problem(f"is not a workbook that can be read: {error}.", file)) from None
    if path.suffix.lower() in _TEXT_ENDINGS or _looks_tab_separated(data):
        return [read_delimited(data, file, is_heading)]
    raise InputError(Problem("is not a workbook that can be read. Open it, and save it as .xlsx or .csv.", file))


def _looks_tab_separated(data: bytes) -> bool:
    """Some programs export such text, or else HTML, under a workbook's name."""
    return b"\t" in data[:2000] and b"<" not in data[:10]


def _read_workbook(data: bytes, file: str) -> list[Sheet]:
    if data.startswith(_COMPOUND_SIGNATURE):
        from .xls import read_xls

        return list(read_xls(data, file))
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(info.file_size for info in archive.infolist()) > 4 * MOST_BYTES:
            raise ValueError("it unpacks to more than 4 GB")
        if "content.xml" in archive.namelist():
            return read_ods(archive, file)
        book_path = paths_by_kind(related_parts(archive, ""))["officeDocument"]
        read = read_xlsb if book_path.endswith(".bin") else read_xlsx
        return list(read(archive, book_path, file))
