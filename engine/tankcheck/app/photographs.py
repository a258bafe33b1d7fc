"""The route that copies a photograph into the folder of its tank's file."""

from pathlib import PurePosixPath

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from ..errors import InputError, Problem
from ..model import TANK_FILES
from ..output import write
from ..reading import MOST_PHOTOGRAPH_BYTES, plain_jpeg
from .folder import Folder, safe_stem, version_of
from .routing import limited_body

_SUBFOLDER = "photos"
_ENDINGS = (".jpg", ".jpeg", ".png")
_STEM_CHARACTERS = 40
_DIGEST_CHARACTERS = 12


def _keep(folder: Folder, tank_file: str, given_name: PurePosixPath, content: bytes) -> str:
    """Gives its path from the tank's folder. A digest in its name tells apart two cameras' IMG_0001.jpg."""
    ending = given_name.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(
            Problem(f"is not a photograph. Choose one that ends in {', '.join(_ENDINGS)}.", given_name.name)
        )
    try:
        plain_jpeg(content)
    except ValueError as error:
        raise InputError(Problem(str(error), given_name.name)) from None

    tank_folder = folder.path(tank_file, TANK_FILES).parent
    subfolder = (tank_folder.relative_to(folder.root) / _SUBFOLDER).as_posix()
    words = safe_stem(given_name.stem[:_STEM_CHARACTERS]).replace(".", "-")
    stem = f"{subfolder}/{words}-{version_of(content)[:_DIGEST_CHARACTERS]}"
    path = folder.path(stem + ending, _ENDINGS)
    if not path.is_relative_to(tank_folder):
        raise InputError(Problem("is a link that leads out of the tank's folder.", subfolder))
    if path.exists() and path.read_bytes() != content:
        path = folder.path(folder.free_name(stem, ending), _ENDINGS)
    if not path.exists():
        write(path, content)
    return path.relative_to(tank_folder).as_posix()


async def upload_photograph(request: Request) -> Response:
    """The body is the file itself, so this is no ordinary handler."""
    query = request.query_params
    chunks = [chunk async for chunk in limited_body(request, MOST_PHOTOGRAPH_BYTES)]
    given_name = PurePosixPath(query.get("name", ""))
    folder: Folder = request.app.state.site.folder
    path = await run_in_threadpool(_keep, folder, query.get("file", ""), given_name, b"".join(chunks))
    return JSONResponse({"path": path})


ROUTES = [Route("/tank/photograph", upload_photograph, methods=["POST"])]
