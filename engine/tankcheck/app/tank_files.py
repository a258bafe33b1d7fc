"""The routes that open a tank file in the editor, and save it."""

import codecs
from pathlib import PurePosixPath
from typing import Any

from pydantic import BaseModel
from starlette.responses import Response

from ..errors import InputError, Problem
from ..reading.text import decode, encoding_doubt
from .drafts import TankDraft
from .folder import ChangedError, safe_stem, version_of
from .labels import within_sentence, words
from .saving import new_text, text_with
from .site import Site, address, route


class FileRequest(BaseModel):
    file: str


class Saving(TankDraft):
    version: str


def editor_page(site: Site, file: str, opened: dict[str, Any], origin: tuple[str, str] | None = None) -> Response:
    """`opened` is as `source` gives it. `origin` is the name and address of the tank's spreadsheet, if it has one."""
    place = f"{site.folder.id}/{version_of(opened['text'].encode()) if origin else file}"
    opened = opened | {"file": file, "place": place}
    return site.page("editor", opened=opened, origin=origin, editions=site.audits.editions)


def source(site: Site, asked: FileRequest) -> dict[str, Any]:
    content = site.folder.read(asked.file)
    text = decode(content, asked.file)
    return {"text": text, "version": version_of(content), "warnings": encoding_doubt(content, text, asked.file)}


def newer(site: Site, draft: TankDraft) -> dict[str, Any]:
    """The file as it now is, if the draft's edits would still reach the rows that they were meant for."""
    now = source(site, FileRequest(file=draft.file))
    if moved := draft.moved_lists(now["text"]):
        lists = " and ".join(within_sentence(words(path)) for path in moved)
        raise InputError(f"The newer file has other {lists}, so your changes could reach the wrong rows. Save a copy.")
    return now


def page(site: Site, asked: FileRequest) -> Response:
    opened = source(site, asked)
    TankDraft(file=asked.file, text=opened["text"]).document()
    return editor_page(site, asked.file, opened)


def save(site: Site, draft: Saving) -> dict[str, Any]:
    if site.folder.version(draft.file) != draft.version:
        raise ChangedError(Problem("has changed on disk since it was opened.", draft.file))
    old, data = site.folder.read(draft.file) if draft.version else b"", draft.document().data
    if "tank" not in data:
        raise InputError(Problem("needs the name of its tank.", draft.file))
    text = text_with(draft.text, draft.file, data)
    content = (text.replace("\n", "\r\n") if b"\r\n" in old else text).encode()
    content = codecs.BOM_UTF8 + content if old.startswith(codecs.BOM_UTF8) else content
    return {"text": text, "version": site.folder.save(draft.file, content, draft.version)}


def save_copy(site: Site, draft: TankDraft) -> dict[str, Any]:
    data, stem = draft.document().data, safe_stem(PurePosixPath(draft.file).stem)
    try:
        text = text_with(draft.text, f"{stem}.yaml", data)
    except InputError:
        text = new_text(data)
    site.folder.save(name := site.folder.free_name(stem, ".yaml"), text.encode(), "")
    return {"address": address("/tank", file=name)}


ROUTES = [
    route("GET", "/tank", page),
    route("GET", "/tank/source", source),
    route("POST", "/tank/newer", newer),
    route("POST", "/tank/save", save),
    route("POST", "/tank/copy", save_copy),
]
