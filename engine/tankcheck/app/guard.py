"""Lets in only the browser that was given the printed address."""

import secrets
from http import HTTPStatus

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

HOST = "127.0.0.1"
_SECURITY_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_OWN_FETCH_SITES = (None, "none", "same-origin")
"""Sec-Fetch-Site from a client that sends none, from an address that the user typed, and from the app's own page."""
_NO_KEY = "Open the whole address that tankcheck app printed. Its key changes each time it starts."
_FOREIGN = "tankcheck answers only its own pages, at the address that it printed."


class AccessGuard:
    """Stands before the whole app, and refuses a request that names another host or origin, or lacks the key.

    The key comes once in the address, and from then on in a cookie. Every response, even a refusal, gets the
    security headers.
    """

    def __init__(self, app: ASGIApp, port: int, key: str) -> None:
        self.app = app
        self.key = key
        self.hosts = {f"{HOST}:{port}", f"localhost:{port}"}
        # A browser shares its cookies among all the ports of a host.
        self.cookie_name = f"tankcheck-{port}"

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope)
        refusal = self._refusal(request)
        sets_cookie = refusal is None and "key" in request.query_params

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_SECURITY_HEADERS)
                if sets_cookie:
                    headers.append("Set-Cookie", f"{self.cookie_name}={self.key}; Path=/; HttpOnly; SameSite=Strict")
            await send(message)

        responder = self.app if refusal is None else refusal
        await responder(scope, receive, send_with_headers)

    def _refusal(self, request: Request) -> PlainTextResponse | None:
        """None for a request that may come in."""
        host = request.headers.get("host")
        origin = request.headers.get("origin")
        if host not in self.hosts or origin not in (None, f"http://{host}"):
            return PlainTextResponse(_FOREIGN, HTTPStatus.FORBIDDEN)
        if self._is_key(request.query_params.get("key")):
            return None
        if not self._is_key(request.cookies.get(self.cookie_name)):
            return PlainTextResponse(_NO_KEY, HTTPStatus.UNAUTHORIZED)
        # A page on another port can make the browser send the cookie, with no Origin.
        if request.headers.get("sec-fetch-site") not in _OWN_FETCH_SITES:
            return PlainTextResponse(_FOREIGN, HTTPStatus.FORBIDDEN)
        return None

    def _is_key(self, given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), self.key.encode())
