"""The routes that open a tank file in the editor, and save it."""

import codecs
from dataclasses import asdict, dataclass
from pathlib import PurePosixPath
from typing import NamedTuple

from pydantic import BaseModel
from starlette.responses import Response

from ..errors import InputError, Problem
from ..reading import decode, encoding_doubt
from .drafts import TankDraft
from .folder import NEW_FILE, safe_stem, version_of
from .labels import path_heading, within_sentence
from .routing import Json, route
from .saving import new_text, text_with
from .site import Site, address


class FileRequest(BaseModel):
    file: str


class SaveRequest(TankDraft):
    version: str
    """That of the file when it was opened or last saved."""


@dataclass(frozen=True)
class OpenedFile:
    """What the browser starts a draft from. Its script reads these fields by name."""

    text: str
    version: str
    warnings: list[str]


class SourceBook(NamedTuple):
    """The spreadsheet that an unsaved tank came from."""

    name: str
    address: str


def editor_page(site: Site, file_name: str, opened: OpenedFile, origin: SourceBook | None = None) -> Response:
    # The browser keeps unsaved typing under `place`. A tank from a spreadsheet has no file yet, so its text tells it.
    identity = version_of(opened.text.encode()) if origin else file_name
    for_script = asdict(opened) | {"file": file_name, "place": f"{site.folder.id}/{identity}"}
    return site.page("editor", opened=for_script, origin=origin, editions=site.audits.editions)


def _open(site: Site, file_name: str) -> OpenedFile:
    content = site.folder.read(file_name)
    text = decode(content, file_name)
    return OpenedFile(text, version_of(content), list(encoding_doubt(content, text, file_name)))


def tank_page(site: Site, request: FileRequest) -> Response:
    opened = _open(site, request.file)
    # A file that does not parse is refused now, since no form could show it.
    TankDraft(file=request.file, text=opened.text).document()
    return editor_page(site, request.file, opened)


def current_file(site: Site, request: FileRequest) -> Json:
    return asdict(_open(site, request.file))


def newer_file(site: Site, draft: TankDraft) -> Json:
    """The file as it now is, if the draft's edits would still reach the rows that they were meant for."""
    opened = _open(site, draft.file)
    conflicting = draft.conflicting_lists(opened.text)
    if conflicting:
        lists = " and ".join(within_sentence(path_heading(path)) for path in conflicting)
        raise InputError(f"The newer file has other {lists}, so your changes could reach the wrong rows. Save a copy.")
    return asdict(opened)


def save(site: Site, draft: SaveRequest) -> Json:
    site.folder.check_unchanged(draft.file, draft.version)
    old_content = b"" if draft.version == NEW_FILE else site.folder.read(draft.file)
    data = draft.document().data
    if "tank" not in data:
        raise InputError(Problem("needs the name of its tank.", draft.file))
    text = text_with(draft.text, draft.file, data)
    version = site.folder.save(draft.file, _encoded_like(old_content, text), draft.version)
    return {"text": text, "version": version}


def _encoded_like(old_content: bytes, text: str) -> bytes:
    """UTF-8, with the old file's line endings and byte order mark."""
    if b"\r\n" in old_content:
        text = text.replace("\n", "\r\n")
    if old_content.startswith(codecs.BOM_UTF8):
        return codecs.BOM_UTF8 + text.encode()
    return text.encode()


def save_copy(site: Site, draft: TankDraft) -> Json:
    """Saves the draft under a new name, in the layout of its file if that can be kept."""
    data = draft.document().data
    stem = safe_stem(PurePosixPath(draft.file).stem)
    try:
        text = text_with(draft.text, f"{stem}.yaml", data)
    except InputError:
        text = new_text(data)
    file_name = site.folder.free_name_beside(draft.file, stem, ".yaml")
    site.folder.save(file_name, text.encode(), NEW_FILE)
    return {"address": address("/tank", file=file_name)}


ROUTES = [
    route("GET", "/tank", tank_page),
    route("GET", "/tank/source", current_file),
    route("POST", "/tank/newer", newer_file),
    route("POST", "/tank/save", save),
    route("POST", "/tank/copy", save_copy),
]
