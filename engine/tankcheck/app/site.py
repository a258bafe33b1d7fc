"""What every route shares: the folder, the audits, the templates, and the way from a request to a plain function."""

import asyncio
import inspect
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlencode

from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from ..reading.text import MOST_FILE_BYTES
from ..report.documents.render import Templates
from ..version import VERSION
from .audits import Audits
from .folder import Folder
from .labels import words
from .worker import Worker

_MOST_REQUEST_BYTES = 2 * MOST_FILE_BYTES


def _templates() -> Templates:
    """The app's own, before the reports', whose pieces they use."""
    templates = Templates()
    templates.folders.insert(0, Path(__file__).parent / "templates")
    return templates


def address(path: str, /, **query: object) -> str:
    return f"{path}?{urlencode({key: value for key, value in query.items() if value}, doseq=True)}"


@dataclass(frozen=True)
class Site:
    folder: Folder
    audits: Audits
    letterhead: Path | None = None
    templates: Templates = field(default_factory=_templates)
    worker: Worker = field(default_factory=Worker)

    def render(self, name: str, /, **context: Any) -> str:
        shared = {"folder": self.folder, "version": VERSION, "words": words, "address": address}
        return self.templates.page(f"{name}.html.j2", **shared, **context)

    def page(self, name: str, /, **context: Any) -> Response:
        return HTMLResponse(self.render(name, **context))


def download(name: str, content: str | bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name)}"}
    return Response(content, headers=headers, media_type="application/octet-stream")


async def limited(request: Request, most: int) -> AsyncIterator[bytes]:
    """A request's body. One that says it is too long is refused before any of it is read."""
    refusal = HTTPException(413, f"That is larger than the limit of {most / 1e6:,.0f} MB.")
    if int(request.headers.get("content-length", 0)) > most:
        raise refusal
    async for chunk in request.stream():
        if (most := most - len(chunk)) < 0:
            raise refusal
        yield chunk


def route(
    method: str, path: str, handler: Callable[[Site, Any], Response | dict[str, Any]], slow: bool = False
) -> Route:
    """`handler` takes the site, and a model of the query or the JSON body.

    `slow` ones wait in a pool of threads apart, so that however many there are, the editor has its own.
    """
    in_thread = asyncio.to_thread if slow else run_in_threadpool
    model = [*inspect.signature(handler).parameters.values()][1].annotation

    async def endpoint(request: Request) -> Response:
        try:
            if method == "GET":
                asked = model.model_validate(dict(request.query_params))
            else:
                asked = model.model_validate_json(b"".join([c async for c in limited(request, _MOST_REQUEST_BYTES)]))
        except ValidationError:
            raise HTTPException(400, "That request is not one that the app's pages make.") from None
        answer = await in_thread(handler, request.app.state.site, asked)
        return answer if isinstance(answer, Response) else JSONResponse(answer)

    return Route(path, endpoint, methods=[method])
