"""The parts of a zipped workbook, and a streaming pass over their XML that ignores namespaces' prefixes."""

import functools
import posixpath
import zipfile
from collections.abc import Callable, Mapping
from typing import IO, NamedTuple
from xml.parsers import expat

from .refusals import FileFault, UnreadableError

Attributes = dict[str, str]
_CHUNK_BYTES = 1 << 20
_ENCRYPTED_FLAG = 1


class Archive:
    """A zipped workbook. Some writers name a part in another letter case, or with backslashes; it is found anyway."""

    def __init__(self, zip_file: zipfile.ZipFile) -> None:
        self._zip_file = zip_file
        self._entries = {self._key(entry.filename): entry for entry in zip_file.infolist()}
        self.unpacked_bytes = sum(entry.file_size for entry in zip_file.infolist())

    @staticmethod
    def _key(path: str) -> str:
        return path.replace("\\", "/").lstrip("/").lower()

    def __contains__(self, path: str) -> bool:
        return self._key(path) in self._entries

    def open(self, path: str) -> IO[bytes]:
        entry = self._entries.get(self._key(path))
        if entry is None:
            raise UnreadableError(FileFault.MISSING_PART)
        if entry.flag_bits & _ENCRYPTED_FLAG:
            raise UnreadableError(FileFault.PASSWORD)
        return self._zip_file.open(entry)

    def read(self, path: str) -> bytes:
        with self.open(path) as file:
            return file.read()


class ArchivePart(NamedTuple):
    """A file in the archive. Its `kind` is the last word of its relationship's type, such as "worksheet"."""

    kind: str
    path: str


@functools.lru_cache(maxsize=1000)
def local_name(name: str) -> str:
    """A tag or an attribute without its prefix: "row" for "x:row"."""
    return name.rpartition(":")[2]


def by_local_name(attributes: Attributes) -> Attributes:
    return {local_name(name): value for name, value in attributes.items()}


def _refuse_doctype(*_: object) -> None:
    """No spreadsheet declares a document type, which could make a small part expand without limit."""
    raise UnreadableError(FileFault.BAD_XML)


def stream(
    archive: Archive,
    path: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Calls `start`, `end` and `text` through one part's XML, of which no tree is built. Names keep their prefixes."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    parser.StartDoctypeDeclHandler = _refuse_doctype
    try:
        with archive.open(path) as file:
            while chunk := file.read(_CHUNK_BYTES):
                parser.Parse(chunk)
        parser.Parse(b"", True)
    except expat.ExpatError:
        raise UnreadableError(FileFault.BAD_XML) from None


def elements(archive: Archive, path: str) -> list[tuple[str, Attributes]]:
    """The tag and the attributes of every element of a small part, in order, without prefixes."""
    tags: list[tuple[str, Attributes]] = []

    def start(name: str, attributes: Attributes) -> None:
        tags.append((local_name(name), by_local_name(attributes)))

    stream(archive, path, start)
    return tags


def related_parts(archive: Archive, path: str) -> dict[str, ArchivePart]:
    """Each part that the part at `path` refers to, by id. The package itself has the path ""."""
    folder, name = posixpath.split(path)
    parts = {}
    for tag, attributes in elements(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if tag == "Relationship":
            target = posixpath.join(folder, attributes["Target"].replace("\\", "/"))
            target = posixpath.normpath(target).lstrip("/")
            kind = posixpath.basename(attributes["Type"])
            parts[attributes["Id"]] = ArchivePart(kind, target)
    return parts


def sheet_part(parts: Mapping[str, ArchivePart], part_id: str) -> str | None:
    """The path of a sheet's cells. None for a sheet that has none, such as a chart's, or a macro's with no part."""
    if not part_id:
        return None
    if part_id not in parts:
        raise UnreadableError(FileFault.MISSING_PART)
    part = parts[part_id]
    return part.path if part.kind == "worksheet" else None


def paths_by_kind(parts: Mapping[str, ArchivePart]) -> dict[str, str]:
    """For the kinds of which a workbook has only one, such as "styles"."""
    return {part.kind: part.path for part in parts.values()}
