"""Puts the routes behind the guard, and serves them on loopback."""

import contextlib
import os
import secrets
import socket
import threading
from collections.abc import Callable
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from ..errors import InputError, Problem
from . import books, editor, home, rules, tank_files
from .folder import ChangedError, OutsideError
from .guard import HOST, AccessGuard
from .site import Site

_STATIC = Path(__file__).parent / "static"
# Windows takes these from its registry, where a script is often plain text, which a browser will not run.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_STATUSES: dict[type, int] = {OutsideError: 403, ChangedError: 409}
_MOST_PROBLEMS = 50


def _static(request: Request) -> Response:
    files = {path.name: path for path in _STATIC.iterdir()}
    files["report.css"] = request.app.state.site.templates.folders[-1] / "style.css"
    if not (path := files.get(request.path_params["name"])):
        raise HTTPException(404)
    return FileResponse(path, media_type=_TYPES[path.suffix])


ROUTES = [
    *home.ROUTES,
    *tank_files.ROUTES,
    *editor.ROUTES,
    *books.ROUTES,
    *rules.ROUTES,
    Route("/static/{name}", _static),
]


def _refused(request: Request, error: Exception) -> Response:
    if isinstance(error, InputError):
        status, lines = _STATUSES.get(type(error), 422), [*map(str, error.problems[:_MOST_PROBLEMS])]
    elif isinstance(error, HTTPException):
        status, lines = error.status_code, [error.detail]
    else:
        status, lines = 500, [f"tankcheck could not finish: {error!r}. Its window has the details to report."]
    lines = [*map(request.app.state.site.folder.briefly, lines)]
    if "text/html" in request.headers.get("accept", ""):
        return HTMLResponse(request.app.state.site.render("refused", lines=lines), status)
    return JSONResponse({"problems": lines}, status)


def application(site: Site, port: int, key: str) -> ASGIApp:
    app = Starlette(
        routes=ROUTES,
        exception_handlers=dict.fromkeys((InputError, HTTPException, Exception), _refused),
    )
    app.state.site = site
    return AccessGuard(app, port, key)


def _listen(site: Site, port: int | None) -> socket.socket:
    """A folder keeps its port from run to run, because the browser files unsaved typing under the address."""
    try:
        return socket.create_server((HOST, 20_000 + int(site.folder.id, 16) % 10_000 if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((HOST, 0))
        cause = os.strerror(error.errno or 0)
        raise InputError(
            Problem(f"{port} cannot be used: {cause}. Choose another, or leave it out.", "--port")
        ) from None


class _Server(uvicorn.Server):
    site: Site

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        # First, or a request that waits for a fleet would hold up the end.
        self.site.worker.stop()
        await super().shutdown(sockets)


def serve(site: Site, port: int | None, ready: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `ready` is given the whole address, once a browser can connect to it."""
    with _listen(site, port) as listener, contextlib.suppress(KeyboardInterrupt):
        # Without this, each small answer waits some 40 ms for the last to be acknowledged.
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port, key = listener.getsockname()[1], secrets.token_urlsafe(24)
        config = uvicorn.Config(
            application(site, port, key),
            log_level="error",
            ws="none",
            lifespan="off",
            proxy_headers=False,
            timeout_graceful_shutdown=2,
        )
        server = _Server(config)
        server.site = site
        threading.Thread(target=ready, args=[f"http://{HOST}:{port}/?key={key}"], daemon=True).start()
        server.run([listener])
