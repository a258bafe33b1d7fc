"""Opens a spreadsheet by what it holds, whatever its name ends in."""

import codecs
import io
import zipfile
from collections.abc import Callable
from pathlib import Path

from ..errors import InputError, Problem
from .archive import Archive, paths_by_kind, related_parts
from .cells import MOST_BYTES, Sheet
from .delimited import read_delimited
from .ods import read_ods
from .refusals import Refusal, UnreadableError
from .text import read_bytes
from .xlsb import read_xlsb
from .xlsx import read_xlsx

_ZIP_SIGNATURE = b"PK\x03\x04"
_ZIP_END_SIGNATURE = b"PK\x05\x06"
_LONGEST_ZIP_END = 66_000
_COMPOUND_SIGNATURE = b"\xd0\xcf\x11\xe0"
"""Starts an .xls file, any Excel workbook that has a password, and the older files of Word and PowerPoint."""
_TEXT_ENDINGS = (".csv", ".tsv", ".txt")
_OTHER_OFFICE_FOLDERS = {"word": Refusal.DOCUMENT, "ppt": Refusal.PRESENTATION}
_OTHER_OPEN_DOCUMENTS = {b".text": Refusal.DOCUMENT, b".presentation": Refusal.PRESENTATION}
"""By what their media types hold."""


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
        except UnreadableError as error:
            refusal = error.refusal
        except MemoryError:
            refusal = Refusal.TOO_LARGE
        except Exception:  # a damaged file can trip zip, XML or binary readers in any way
            refusal = Refusal.CORRUPT
    elif data.startswith(b"%PDF"):
        refusal = Refusal.PDF
    elif path.suffix.lower() in _TEXT_ENDINGS:
        return [read_delimited(data, file, is_heading)]
    elif not data:
        refusal = Refusal.EMPTY
    elif _is_markup(data):
        refusal = Refusal.MARKUP
    elif _is_tab_separated(data):
        return [read_delimited(data, file, is_heading)]
    else:
        refusal = Refusal.UNKNOWN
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


def _read_workbook(data: bytes, file: str) -> list[Sheet]:
    if data.startswith(_COMPOUND_SIGNATURE):
        from .xls import read_xls

        return list(read_xls(data, file))
    if _ZIP_END_SIGNATURE not in data[-_LONGEST_ZIP_END:]:
        raise UnreadableError(Refusal.CUT_SHORT)
    with zipfile.ZipFile(io.BytesIO(data)) as zip_file:
        archive = Archive(zip_file)
        if archive.unpacked_bytes > 4 * MOST_BYTES:
            raise UnreadableError(Refusal.TOO_LARGE)
        if "_rels/.rels" in archive or "[Content_Types].xml" in archive:
            return _read_office_package(archive, file)
        if "content.xml" in archive or "META-INF/manifest.xml" in archive:
            return _read_open_document(archive, file)
    raise UnreadableError(Refusal.ARCHIVE)


def _read_office_package(archive: Archive, file: str) -> list[Sheet]:
    book_path = paths_by_kind(related_parts(archive, "")).get("officeDocument")
    if book_path is None:
        raise UnreadableError(Refusal.UNKNOWN)
    if other_kind := _OTHER_OFFICE_FOLDERS.get(book_path.partition("/")[0]):
        raise UnreadableError(other_kind)
    read = read_xlsb if book_path.endswith(".bin") else read_xlsx
    return list(read(archive, book_path, file))


def _read_open_document(archive: Archive, file: str) -> list[Sheet]:
    if "META-INF/manifest.xml" in archive and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise UnreadableError(Refusal.PASSWORD)
    media_type = archive.read("mimetype") if "mimetype" in archive else b""
    for kind, refusal in _OTHER_OPEN_DOCUMENTS.items():
        if kind in media_type:
            raise UnreadableError(refusal)
    return read_ods(archive, file)
