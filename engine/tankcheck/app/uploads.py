"""The route that copies a dropped spreadsheet into the folder."""

import filecmp
import os
from pathlib import Path, PurePosixPath

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from ..errors import InputError, Problem
from ..output import despite_brief_lock, writing
from .folder import BOOKS, MOST_UPLOAD_BYTES, Folder, safe_stem
from .routing import limited_body
from .site import address


async def upload(request: Request) -> Response:
    """The body is the file itself, which may be too large to hold in memory, so this is no ordinary handler."""
    folder: Folder = request.app.state.site.folder
    given_name = PurePosixPath(request.query_params.get("file", ""))
    ending = given_name.suffix.lower()
    if ending not in BOOKS:
        raise InputError(Problem(f"is not a spreadsheet. Drop one that ends in {', '.join(BOOKS)}.", given_name.name))

    received = folder.root / f".upload-{os.urandom(6).hex()}.part"
    try:
        with received.open("xb") as file:
            async for chunk in limited_body(request, MOST_UPLOAD_BYTES):
                file.write(chunk)
        name = await run_in_threadpool(_keep, folder, received, safe_stem(given_name.stem), ending)
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror}.", given_name.name)) from None
    finally:
        await run_in_threadpool(despite_brief_lock, lambda: received.unlink(missing_ok=True))
    return JSONResponse({"address": address("/book", file=name)})


def _keep(folder: Folder, received: Path, stem: str, ending: str) -> str:
    """Gives the received file its name, never over another. The same file again keeps its name, and so its map."""
    for name in folder.files([ending]):
        if name.startswith(stem) and filecmp.cmp(received, folder.path(name, BOOKS), shallow=False):
            return name
    name = folder.free_name(stem, ending)
    with writing(folder.path(name, BOOKS)) as temporary:
        despite_brief_lock(lambda: os.replace(received, temporary))
    return name


ROUTES = [Route("/upload", upload, methods=["POST"])]
