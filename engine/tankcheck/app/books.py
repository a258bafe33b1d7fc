"""The routes for workbooks and registers: the upload, the map, the ranked farm, and the way to each tank."""

import copy
import filecmp
import os
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any, Literal

from pydantic import BaseModel, NonNegativeInt
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from ..errors import InputError, Problem
from ..output import writing
from ..reading.text import decode, printable
from ..reading.yaml_parser import parse_document
from ..sheets.headings.maps import ANY_SHEET, folded
from . import farm
from .folder import BOOKS, MAP_ENDING, MOST_UPLOAD_BYTES, TANK_FILES, safe_stem
from .saving import new_text, text_with
from .site import Site, address, download, limited, route
from .tank_files import FileRequest, editor_page
from .worker import Order


class BookRequest(BaseModel):
    file: str
    codes: str = ""
    defaults: str = ""
    rank: str = ""
    find: str = ""
    start: NonNegativeInt = 0
    row: NonNegativeInt | None = None
    ending: Literal[".xlsx", ".csv", ".html"] = ".xlsx"

    def link(self, path: str, **more: object) -> str:
        return address(path, file=self.file, codes=self.codes, defaults=self.defaults, **more)


class Correction(FileRequest):
    """One choice on the page. With no `column` it is of the whole sheet. An empty `value` withdraws it."""

    version: str
    sheet: str
    column: str = ""
    key: Literal["input", "unit", "words", "holds", "header"]
    value: str
    input: str = ""
    """What the column is read as now, which a map must state beside a unit or a word."""
    word: str = ""


def _order(site: Site, asked: BookRequest) -> Order:
    book, map_file = site.folder.path(asked.file, BOOKS), site.folder.path(asked.file + MAP_ENDING, TANK_FILES)
    defaults = site.folder.path(asked.defaults, TANK_FILES) if asked.defaults else None
    if not book.exists():
        raise InputError(Problem("is not in the folder.", asked.file))
    options = replace(
        site.audits.options,
        codes=tuple(asked.codes.split()),
        rules=tuple(site.audits.options.rules),
        map=map_file if map_file.exists() else None,
    )
    versions = [site.folder.version(name) for name in (asked.file + MAP_ENDING, asked.defaults) if name]
    return Order(
        book, options, defaults, f"{book.stat().st_mtime_ns} {book.stat().st_size} {versions} {site.audits.stamp()}"
    )


def _keep(site: Site, part: Path, stem: str, ending: str) -> str:
    """Never over another file. The same file again keeps its name, and so its map."""
    for name in site.folder.files([ending]):
        if name.startswith(stem) and filecmp.cmp(part, site.folder.path(name, BOOKS), shallow=False):
            return name
    with writing(site.folder.path(name := site.folder.free_name(stem, ending), BOOKS)) as draft:
        os.replace(part, draft)
    return name


async def upload(request: Request) -> Response:
    site, given = request.app.state.site, PurePosixPath(request.query_params.get("file", ""))
    if (ending := given.suffix.lower()) not in BOOKS:
        raise InputError(Problem(f"is not a spreadsheet. Drop one that ends in {', '.join(BOOKS)}.", given.name))
    part = site.folder.root / f".upload-{os.urandom(6).hex()}.part"
    try:
        with part.open("xb") as file:
            async for chunk in limited(request, MOST_UPLOAD_BYTES):
                file.write(chunk)
        name = await run_in_threadpool(_keep, site, part, safe_stem(given.stem), ending)
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror}.", given.name)) from None
    finally:
        part.unlink(missing_ok=True)
    return JSONResponse({"address": address("/book", file=name)})


def page(site: Site, asked: BookRequest) -> Response:
    site.folder.path(asked.file, BOOKS)
    return site.page("book", asked=asked, editions=site.audits.editions, tanks=site.folder.files(TANK_FILES))


def stamp(site: Site, asked: BookRequest) -> dict[str, Any]:
    return {"stamp": _order(site, asked).stamp}


def understood(site: Site, asked: BookRequest) -> dict[str, Any]:
    version, order = site.folder.version(asked.file + MAP_ENDING), _order(site, asked)
    found = site.worker.run(farm.understood, order)
    return {
        "stamp": order.stamp,
        "tables": site.render("tables", **found),
        "next": site.render("next", asked=asked, map=asked.file + MAP_ENDING if version else "", **found),
        "one": found["one"],
        "version": version,
    }


def _part(parent: dict[str, Any], name: str, shorthand: str) -> tuple[str, dict[str, Any]]:
    """The key that a map has for this name, however it is spelt there, and its section written out."""
    key = next((key for key in parent if folded(key) == folded(name)), name)
    parent[key] = {shorthand: own} if isinstance(own := parent.get(key), str) else own or {}
    return key, parent[key]


def _correct(data: dict[str, Any], asked: Correction) -> None:
    sheets = _part(data, "sheets", "")[1]
    # As in reading: a text file takes the map of a single sheet, and any sheet without its own takes that of all.
    if not any(folded(key) == folded(asked.sheet) for key in sheets):
        asked.sheet = next(iter(sheets)) if asked.sheet == ANY_SHEET and len(sheets) == 1 else asked.sheet
        sheets.setdefault(asked.sheet, copy.deepcopy(sheets.get(ANY_SHEET)))
    owner = sheet = _part(sheets, asked.sheet, "holds")[1]
    key: str = asked.key
    if asked.column:
        columns = _part(sheet, "columns", "")[1]
        name, owner = _part(columns, asked.column, "input")
        if key == "input":
            columns[name] = asked.value
            if not asked.value:
                del columns[name]
            return
        owner["input"] = asked.input if key == "unit" else owner.get("input", asked.input)
        if key == "words":
            owner = _part(owner, "words", "")[1]
            key = next((word for word in owner if folded(word) == folded(asked.word)), asked.word)
    owner[key] = asked.value
    if not asked.value:
        del owner[key]


def correct(site: Site, asked: Correction) -> dict[str, Any]:
    site.folder.path(asked.file, BOOKS)
    name = asked.file + MAP_ENDING
    start = f"# How tankcheck reads {printable(asked.file)}. Give it to --map.\nsheets:\n"
    text = decode(site.folder.read(name), name) if site.folder.version(name) else start
    if not isinstance(data := parse_document(text, name).data, dict):
        raise InputError(Problem("is not a map.", name))
    _correct(data, asked)
    return {"version": site.folder.save(name, text_with(text, name, data).encode(), asked.version)}


def ranked(site: Site, asked: BookRequest) -> dict[str, Any]:
    order = _order(site, asked)
    found = site.worker.run(farm.ranked, order, asked.rank, asked.find, asked.start)
    return {"stamp": order.stamp, "farm": site.render("farm", asked=asked, **found)}


def results(site: Site, asked: BookRequest) -> Response:
    content = site.worker.run(farm.results, _order(site, asked), asked.rank, asked.ending, site.letterhead)
    return download(f"{PurePosixPath(asked.file).stem} results{asked.ending}", content)


def tank(site: Site, asked: BookRequest) -> Response:
    """The editor, on a tank file that is not yet saved."""
    document = site.worker.run(farm.tank, _order(site, asked), asked.row)
    warnings = [site.folder.briefly(line) for line in document.warnings]
    notes = "".join(f"# {printable(line)}\n" for line in (f"From {asked.file}.", *warnings))
    name = site.folder.free_name(safe_stem(document.data["tank"] or ""), ".yaml")
    origin = asked.file, asked.link("/book", step="farm" * (asked.row is not None), rank=asked.rank)
    return editor_page(
        site, name, {"text": notes + new_text(document.data), "version": "", "warnings": warnings}, origin
    )


ROUTES = [
    Route("/upload", upload, methods=["POST"]),
    route("GET", "/book", page),
    route("GET", "/book/stamp", stamp),
    *(route("GET", f"/book/{each.__name__}", each, slow=True) for each in (understood, ranked, results, tank)),
    route("POST", "/book/correct", correct),
]
