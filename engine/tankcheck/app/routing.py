"""The way from an HTTP request to a plain function, and from its result to a response."""

import asyncio
import inspect
from collections.abc import AsyncIterator, Callable
from typing import Any, Literal
from urllib.parse import quote

from pydantic import BaseModel, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from ..reading import MOST_FILE_BYTES
from .site import Site

_MOST_REQUEST_BYTES = 2 * MOST_FILE_BYTES

Json = dict[str, Any]
"""An answer for a page's script, which reads it by its keys."""
Handler = Callable[[Site, Any], Response | Json]


def route(method: Literal["GET", "POST"], path: str, handler: Handler, slow: bool = False) -> Route:
    """A route that calls `handler(site, request)` in a thread.

    The annotation of the handler's second parameter is a pydantic model, which is filled from the query of a GET or
    the JSON body of a POST. `slow` handlers wait in a pool of threads apart, so that however many there are, the
    editor has its own.
    """
    run_in_thread = asyncio.to_thread if slow else run_in_threadpool
    _, request_parameter = inspect.signature(handler).parameters.values()
    model: type[BaseModel] = request_parameter.annotation

    async def endpoint(request: Request) -> Response:
        try:
            if method == "GET":
                parsed = model.model_validate(dict(request.query_params))
            else:
                chunks = [chunk async for chunk in limited_body(request, _MOST_REQUEST_BYTES)]
                parsed = model.model_validate_json(b"".join(chunks))
        except ValidationError:
            raise HTTPException(400, "That request is not one that the app's pages make.") from None
        answer = await run_in_thread(handler, request.app.state.site, parsed)
        return answer if isinstance(answer, Response) else JSONResponse(answer)

    return Route(path, endpoint, methods=[method])


async def limited_body(request: Request, most_bytes: int) -> AsyncIterator[bytes]:
    """A request's body, in chunks. One that says it is too long is refused before any of it is read."""
    refusal = HTTPException(413, f"That is larger than the limit of {most_bytes / 1e6:,.0f} MB.")
    if int(request.headers.get("content-length", 0)) > most_bytes:
        raise refusal
    received = 0
    async for chunk in request.stream():
        received += len(chunk)
        if received > most_bytes:
            raise refusal
        yield chunk


def download(file_name: str, content: str | bytes) -> Response:
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(file_name)}"}
    return Response(content, headers=headers, media_type="application/octet-stream")
