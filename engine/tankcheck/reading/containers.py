"""Opens a workbook by its container: a zip of XML or binary parts, or the compound file of an .xls."""

import io
import zipfile

from .archive import Archive, paths_by_kind, related_parts
from .cells import MOST_BYTES, Sheet
from .ods import read_ods
from .refusals import FileFault, UnreadableError
from .xlsb import read_xlsb
from .xlsx import read_xlsx

_ZIP_END_SIGNATURE = b"PK\x05\x06"
_LONGEST_ZIP_END = 66_000
_OTHER_OFFICE_FOLDERS = {"word": FileFault.DOCUMENT, "ppt": FileFault.PRESENTATION}
_OTHER_OPEN_DOCUMENTS = {b".text": FileFault.DOCUMENT, b".presentation": FileFault.PRESENTATION}
"""By what their media types hold."""


def read_workbook(data: bytes, file: str, is_compound: bool) -> list[Sheet]:
    if is_compound:
        from .xls import read_xls

        return list(read_xls(data, file))
    if _ZIP_END_SIGNATURE not in data[-_LONGEST_ZIP_END:]:
        raise UnreadableError(FileFault.CUT_SHORT)
    with zipfile.ZipFile(io.BytesIO(data)) as zip_file:
        archive = Archive(zip_file)
        if archive.unpacked_bytes > 4 * MOST_BYTES:
            raise UnreadableError(FileFault.TOO_LARGE)
        if "_rels/.rels" in archive or "[Content_Types].xml" in archive:
            return _read_office_package(archive, file)
        if "content.xml" in archive or "META-INF/manifest.xml" in archive:
            return _read_open_document(archive, file)
    raise UnreadableError(FileFault.ARCHIVE)


def _read_office_package(archive: Archive, file: str) -> list[Sheet]:
    book_path = paths_by_kind(related_parts(archive, "")).get("officeDocument")
    if book_path is None:
        raise UnreadableError(FileFault.UNKNOWN)
    if other_kind := _OTHER_OFFICE_FOLDERS.get(book_path.partition("/")[0]):
        raise UnreadableError(other_kind)
    read = read_xlsb if book_path.endswith(".bin") else read_xlsx
    return list(read(archive, book_path, file))


def _read_open_document(archive: Archive, file: str) -> list[Sheet]:
    if "META-INF/manifest.xml" in archive and b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise UnreadableError(FileFault.PASSWORD)
    media_type = archive.read("mimetype") if "mimetype" in archive else b""
    for kind, refusal in _OTHER_OPEN_DOCUMENTS.items():
        if kind in media_type:
            raise UnreadableError(refusal)
    return read_ods(archive, file)
