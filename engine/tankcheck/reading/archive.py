"""The parts of a zipped workbook, and a streaming pass over their XML that ignores namespaces' prefixes."""

import functools
import posixpath
import zipfile
from collections.abc import Callable, Mapping
from typing import NamedTuple
from xml.parsers import expat

Attributes = dict[str, str]
_CHUNK_BYTES = 1 << 20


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
    raise ValueError("its XML declares a document type, which no spreadsheet does")


def stream(
    archive: zipfile.ZipFile,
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
    with archive.open(path) as file:
        while chunk := file.read(_CHUNK_BYTES):
            parser.Parse(chunk)
    parser.Parse(b"", True)


def elements(archive: zipfile.ZipFile, path: str) -> list[tuple[str, Attributes]]:
    """The tag and the attributes of every element of a small part, in order, without prefixes."""
    tags: list[tuple[str, Attributes]] = []

    def start(name: str, attributes: Attributes) -> None:
        tags.append((local_name(name), by_local_name(attributes)))

    stream(archive, path, start)
    return tags


def related_parts(archive: zipfile.ZipFile, path: str) -> dict[str, ArchivePart]:
    """Each part that the part at `path` refers to, by id. The package itself has the path ""."""
    folder, name = posixpath.split(path)
    # Some writers refer to a part in another letter case, or with backslashes.
    stored_paths = {stored.lower(): stored for stored in archive.namelist()}
    parts = {}
    for tag, attributes in elements(archive, posixpath.join(folder, "_rels", f"{name}.rels")):
        if tag == "Relationship":
            target = posixpath.join(folder, attributes["Target"].replace("\\", "/"))
            target = posixpath.normpath(target).lstrip("/")
            kind = posixpath.basename(attributes["Type"])
            parts[attributes["Id"]] = ArchivePart(kind, stored_paths.get(target.lower(), target))
    return parts


def paths_by_kind(parts: Mapping[str, ArchivePart]) -> dict[str, str]:
    """For the kinds of which a workbook has only one, such as "styles"."""
    return {part.kind: part.path for part in parts.values()}
