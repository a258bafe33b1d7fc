"""Lets in only the browser that was given the printed address."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

HOST = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_NO_KEY = "Open the whole address that tankcheck app printed. Its key changes each time it starts."
_FOREIGN = "tankcheck answers only its own pages, at the address that it printed."


class AccessGuard:
    """The key comes once in the address, and from then on in a cookie."""

    def __init__(self, app: ASGIApp, port: int, key: str) -> None:
        self.app, self.key = app, key
        self.hosts = {f"{HOST}:{port}", f"localhost:{port}"}
        # A browser shares its cookies among all the ports of a host.
        self.cookie = f"tankcheck-{port}"

    def _is_key(self, given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), self.key.encode())

    def _refusal(self, request: Request) -> PlainTextResponse | None:
        host, origin = request.headers.get("host"), request.headers.get("origin")
        if host not in self.hosts or origin not in (None, f"http://{host}"):
            return PlainTextResponse(_FOREIGN, 403)
        if self._is_key(request.query_params.get("key")):
            return None
        if not self._is_key(request.cookies.get(self.cookie)):
            return PlainTextResponse(_NO_KEY, 401)
        # A page on another port can make the browser send the cookie, with no Origin.
        own = request.headers.get("sec-fetch-site") in (None, "none", "same-origin")
        return None if own else PlainTextResponse(_FOREIGN, 403)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope)
        refusal = self._refusal(request)

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if not refusal and "key" in request.query_params:
                    headers.append("Set-Cookie", f"{self.cookie}={self.key}; Path=/; HttpOnly; SameSite=Strict")
            await send(message)

        await (refusal or self.app)(scope, receive, with_headers)
