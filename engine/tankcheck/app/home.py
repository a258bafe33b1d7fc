"""The routes of the folder's page."""

from pydantic import BaseModel
from starlette.responses import Response

from ..errors import InputError
from ..model import FORMAT, TANK_FILES
from ..reading import decode, parse_document
from .audits import quick_verdict
from .folder import BOOKS, MOST_UPLOAD_BYTES, NEW_FILE, safe_stem
from .routing import Json, route
from .saving import new_text
from .site import Site, address
from .tank_files import FileRequest


class EmptyRequest(BaseModel):
    pass


class NewTankRequest(BaseModel):
    name: str
    codes: list[str]


def home_page(site: Site, _: EmptyRequest) -> Response:
    return site.page(
        "home",
        tanks=site.folder.files(TANK_FILES),
        books=site.folder.files(BOOKS),
        endings=BOOKS,
        most=MOST_UPLOAD_BYTES,
        editions=site.audits.editions,
    )


def tank_row(site: Site, request: FileRequest) -> Json:
    """The cells of one tank's row, which the page asks for one by one."""
    try:
        text = decode(site.folder.read(request.file), request.file)
        document = parse_document(text, request.file)
        if not _is_tank_file(document.data):
            return {"html": site.render("standing", job=None, note="Not a tank file", standing="")}
        job = site.audits.job(document)
    except InputError as error:
        return {"html": site.render("standing", job=None, note=str(error.problems[0]), standing="error")}
    verdict = quick_verdict(job)
    return {"html": site.render("standing", job=job, note="", standing=verdict.standing, labels=verdict.labels)}


def _is_tank_file(data: object) -> bool:
    """A record names its tank too, but has results."""
    return isinstance(data, dict) and "tank" in data and "results" not in data


def create_tank(site: Site, request: NewTankRequest) -> Json:
    tank_name = request.name.strip()
    if not tank_name or not request.codes:
        raise InputError("Give the tank a name, and choose at least one code.")
    plan = site.audits.plan_of(*request.codes)
    text = new_text({"format": FORMAT, "tank": tank_name, "codes": list(plan.codes)})
    file_name = site.folder.free_name(safe_stem(request.name), ".yaml")
    site.folder.save(file_name, text.encode(), NEW_FILE)
    return {"address": address("/tank", file=file_name)}


ROUTES = [
    route("GET", "/", home_page),
    route("GET", "/standing", tank_row),
    route("POST", "/new", create_tank),
]
