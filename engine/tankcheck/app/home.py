"""The routes of the folder's page."""

from typing import Any

from pydantic import BaseModel
from starlette.responses import Response

from ..errors import InputError
from ..model.tank import FORMAT
from ..reading.text import decode
from ..reading.yaml_parser import parse_document
from .audits import glance
from .folder import BOOKS, MOST_UPLOAD_BYTES, TANK_FILES, safe_stem
from .saving import new_text
from .site import Site, address, route
from .tank_files import FileRequest


class Nothing(BaseModel):
    pass


class New(BaseModel):
    name: str
    codes: list[str]


def page(site: Site, _: Nothing) -> Response:
    return site.page(
        "home",
        tanks=site.folder.files(TANK_FILES),
        books=site.folder.files(BOOKS),
        endings=BOOKS,
        most=MOST_UPLOAD_BYTES,
        editions=site.audits.editions,
    )


def standing(site: Site, asked: FileRequest) -> dict[str, Any]:
    """The cells of one tank's row, which the page asks for one by one."""
    try:
        document = parse_document(decode(site.folder.read(asked.file), asked.file), asked.file)
        if not isinstance(document.data, dict) or "results" in document.data or "tank" not in document.data:
            return {"html": site.render("standing", job=None, note="Not a tank file", standing="")}
        job = site.audits.job(document)
    except InputError as error:
        return {"html": site.render("standing", job=None, note=str(error.problems[0]), standing="error")}
    return {"html": site.render("standing", job=job, note="", standing=glance(job).standing)}


def new(site: Site, asked: New) -> dict[str, Any]:
    if not asked.name.strip() or not asked.codes:
        raise InputError("Give the tank a name, and choose at least one code.")
    data = {"format": FORMAT, "tank": asked.name.strip(), "codes": list(site.audits.plan_of(*asked.codes).codes)}
    site.folder.save(name := site.folder.free_name(safe_stem(asked.name), ".yaml"), new_text(data).encode(), "")
    return {"address": address("/tank", file=name)}


ROUTES = [route("GET", "/", page), route("GET", "/standing", standing), route("POST", "/new", new)]
