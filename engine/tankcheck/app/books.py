"""The routes for workbooks and registers: how one is read, its map, the ranked farm, and the way to each tank."""

from dataclasses import replace
from pathlib import PurePosixPath
from typing import Literal

from pydantic import BaseModel, NonNegativeInt
from starlette.responses import Response

from .. import clock
from ..errors import InputError, Problem
from ..model import TANK_FILES
from ..reading import decode, parse_document, printable
from ..sheets import MAP_ENDING
from . import farm
from .folder import BOOKS, NEW_FILE, safe_stem
from .map_edits import MapEdit, apply_map_edit
from .routing import Json, download, route
from .saving import new_text, text_with
from .site import Site, address
from .tank_files import OpenedFile, SourceBook, editor_page


class BookRequest(BaseModel):
    """A spreadsheet, and the choices on its page. Each route reads those that bear on it."""

    file: str
    codes: str = ""
    """With spaces between them."""
    defaults: str = ""
    """A tank file that fills what a row leaves out."""
    rank: str = ""
    """The key of the headline to rank by, if not by verdict and utilization."""
    find: str = ""
    """Part of the names of the tanks to list."""
    start: NonNegativeInt = 0
    """How many tanks of the ranking come before this page."""
    row: NonNegativeInt | None = None
    """The register's tank to open, from 0; None for a workbook of one tank."""
    ending: Literal[".xlsx", ".csv", ".html"] = ".xlsx"

    @property
    def map_name(self) -> str:
        return self.file + MAP_ENDING

    def link(self, path: str, **query: object) -> str:
        """An address for the same spreadsheet, read in the same way."""
        return address(path, file=self.file, codes=self.codes, defaults=self.defaults, **query)


class MapEditRequest(MapEdit):
    file: str
    """The spreadsheet."""
    version: str
    """That of its map, when the page was made."""


def _book_to_read(site: Site, request: BookRequest) -> farm.BookToRead:
    """Every name is checked here, so the worker is given only paths within the folder."""
    book_path = site.folder.path(request.file, BOOKS)
    map_path = site.folder.path(request.map_name, TANK_FILES)
    defaults_path = site.folder.path(request.defaults, TANK_FILES) if request.defaults else None
    if not book_path.exists():
        raise InputError(Problem("is not in the folder.", request.file))
    options = replace(
        site.audits.options,
        codes=tuple(request.codes.split()),
        rules=tuple(site.audits.options.rules),
        map=map_path if map_path.exists() else None,
    )
    versions = [site.folder.version(request.map_name)]
    if request.defaults:
        versions.append(site.folder.version(request.defaults))
    book_status = book_path.stat()
    today = clock.today()
    stamp = f"{book_status.st_mtime_ns} {book_status.st_size} {versions} {site.audits.stamp()} {today}"
    return farm.BookToRead(book_path, options, defaults_path, stamp, today)


def book_page(site: Site, request: BookRequest) -> Response:
    """Only the frame, which the page's script fills from the other routes."""
    site.folder.path(request.file, BOOKS)  # This refuses a name outside the folder.
    return site.page("book", asked=request, editions=site.audits.editions, tanks=site.folder.files(TANK_FILES))


def current_stamp(site: Site, request: BookRequest) -> Json:
    """By this the page learns that one of the files has changed."""
    return {"stamp": _book_to_read(site, request).stamp}


def how_read(site: Site, request: BookRequest) -> Json:
    map_version = site.folder.version(request.map_name)
    book = _book_to_read(site, request)
    reading = site.worker.run(farm.describe_book, book)
    map_name = "" if map_version == NEW_FILE else request.map_name
    return {
        "stamp": book.stamp,
        "tables": site.render("tables", tables=reading.tables, contents=reading.sheet_contents),
        "next": site.render("next", asked=request, map=map_name, reading=reading),
        "one": reading.is_one_tank,
        "version": map_version,
    }


def edit_map(site: Site, request: MapEditRequest) -> Json:
    """Saves one choice in the map beside the spreadsheet, which is started if there is none."""
    site.folder.path(request.file, BOOKS)  # This refuses a name outside the folder.
    map_name = request.file + MAP_ENDING
    if site.folder.version(map_name) == NEW_FILE:
        text = f"# How tankcheck reads {printable(request.file)}.\nsheets:\n"
    else:
        text = decode(site.folder.read(map_name), map_name)
    data = parse_document(text, map_name).data
    if not isinstance(data, dict):
        raise InputError(Problem("is not a map.", map_name))
    apply_map_edit(data, request)
    content = text_with(text, map_name, data).encode()
    return {"version": site.folder.save(map_name, content, request.version)}


def ranking(site: Site, request: BookRequest) -> Json:
    book = _book_to_read(site, request)
    page = site.worker.run(farm.ranking_page, book, request.rank, request.find, request.start)
    return {"stamp": book.stamp, "farm": site.render("farm", asked=request, page=page)}


def download_results(site: Site, request: BookRequest) -> Response:
    book = _book_to_read(site, request)
    content = site.worker.run(farm.results_file, book, request.rank, request.ending, site.letterhead)
    return download(f"{PurePosixPath(request.file).stem} results{request.ending}", content)


def tank_from_book(site: Site, request: BookRequest) -> Response:
    """The editor, on a tank file that is not yet saved."""
    document = site.worker.run(farm.document_of_tank, _book_to_read(site, request), request.row)
    warnings = [site.folder.with_short_paths(warning) for warning in document.warnings]
    comments = "".join(f"# {printable(line)}\n" for line in (f"From {request.file}.", *warnings))
    opened = OpenedFile(comments + new_text(document.data), NEW_FILE, warnings)
    file_name = site.folder.free_name_beside(request.file, safe_stem(document.data["tank"] or ""), ".yaml")
    step = "" if request.row is None else "farm"
    origin = SourceBook(request.file, request.link("/book", step=step, rank=request.rank))
    return editor_page(site, file_name, opened, origin)


ROUTES = [
    route("GET", "/book", book_page),
    route("GET", "/book/stamp", current_stamp),
    route("GET", "/book/understood", how_read, slow=True),
    route("GET", "/book/ranked", ranking, slow=True),
    route("GET", "/book/results", download_results, slow=True),
    route("GET", "/book/tank", tank_from_book, slow=True),
    route("POST", "/book/correct", edit_map),
]
