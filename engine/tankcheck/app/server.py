"""Puts the routes behind the guard, and serves them on loopback."""

import contextlib
import os
import secrets
import socket
import threading
from collections.abc import Callable
from http import HTTPStatus
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from ..errors import InputError, Problem
from . import books, editor, home, photographs, rules, tank_files, uploads
from .folder import ChangedError, OutsideError
from .guard import HOST, AccessGuard
from .site import Site

_STATIC_FOLDER = Path(__file__).parent / "static"
# Windows takes these from its registry, where a script is often plain text, which a browser will not run.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_ERROR_STATUSES: dict[type, int] = {OutsideError: HTTPStatus.FORBIDDEN, ChangedError: HTTPStatus.CONFLICT}
_MOST_PROBLEMS = 50
_FOLDER_PORTS = range(20_000, 30_000)
_ANY_PORT = 0


def _static_file(request: Request) -> Response:
    """The name is only looked up among the files, and never joined to a path."""
    site: Site = request.app.state.site
    files = {path.name: path for path in _STATIC_FOLDER.iterdir()}
    files["report.css"] = site.templates.folders[-1] / "style.css"
    path = files.get(request.path_params["name"])
    if path is None:
        raise HTTPException(HTTPStatus.NOT_FOUND)
    return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix])


ROUTES = [
    *home.ROUTES,
    *tank_files.ROUTES,
    *editor.ROUTES,
    *uploads.ROUTES,
    *photographs.ROUTES,
    *books.ROUTES,
    *rules.ROUTES,
    Route("/static/{name}", _static_file),
]


def _error_response(request: Request, error: Exception) -> Response:
    """A page for a browser that has followed a link, and JSON for a script."""
    site: Site = request.app.state.site
    if isinstance(error, InputError):
        status = _ERROR_STATUSES.get(type(error), HTTPStatus.UNPROCESSABLE_ENTITY)
        messages = [str(problem) for problem in error.problems[:_MOST_PROBLEMS]]
    elif isinstance(error, HTTPException):
        status = error.status_code
        messages = [error.detail]
    else:
        status = HTTPStatus.INTERNAL_SERVER_ERROR
        messages = [f"tankcheck could not finish: {error!r}. Its window has the details to report."]
    lines = [site.folder.with_short_paths(message) for message in messages]
    if "text/html" in request.headers.get("accept", ""):
        return HTMLResponse(site.render("refused", lines=lines), status)
    return JSONResponse({"problems": lines}, status)


def application(site: Site, port: int, key: str) -> ASGIApp:
    """The whole app, which answers only requests to this port of loopback that carry this key."""
    app = Starlette(
        routes=ROUTES,
        exception_handlers=dict.fromkeys((InputError, HTTPException, Exception), _error_response),
    )
    app.state.site = site
    return AccessGuard(app, port, key)


def _listen(site: Site, port: int | None) -> socket.socket:
    if port is None:
        return _listen_on_folder_port(site)
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        cause = f"{port} cannot be used: {os.strerror(error.errno or 0)}. Choose another, or leave it out."
        raise InputError(Problem(cause, "--port")) from None


def _listen_on_folder_port(site: Site) -> socket.socket:
    """A folder keeps its port from run to run, because the browser files unsaved typing under the address."""
    port = _FOLDER_PORTS[int(site.folder.id, 16) % len(_FOLDER_PORTS)]
    try:
        return socket.create_server((HOST, port))
    except OSError:
        return socket.create_server((HOST, _ANY_PORT))


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, site: Site) -> None:
        super().__init__(config)
        self.site = site

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # First, or a request that waits for a fleet would hold up the end.
        self.site.worker.stop()
        await super().shutdown(sockets)


def serve(site: Site, port: int | None, ready: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `ready` is given the whole address, once a browser can connect to it.

    Port 0 takes any that is free, and None the folder's own.
    """
    with _listen(site, port) as listener, contextlib.suppress(KeyboardInterrupt):
        # Without this, each small answer waits some 40 ms for the last to be acknowledged.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        _, bound_port = listener.getsockname()
        key = secrets.token_urlsafe(24)
        config = uvicorn.Config(
            application(site, bound_port, key),
            log_level="error",
            ws="none",
            lifespan="off",
            proxy_headers=False,
            timeout_graceful_shutdown=2,
        )
        server = _Server(config, site)
        threading.Thread(target=ready, args=[f"http://{HOST}:{bound_port}/?key={key}"], daemon=True).start()
        server.run([listener])
