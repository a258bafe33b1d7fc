"""The guard alone, called as a function before an app that lets everything in."""

import asyncio

import pytest
from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse

from tankcheck.app.guard import AccessGuard

COOKIE = "tankcheck-8000=secret"


def answer(query, headers):
    headers = {"host": "127.0.0.1:8000"} | headers
    scope = {"type": "http", "query_string": query.encode(), "headers": Headers(headers).raw}
    sent = []

    async def send(message):
        sent.append(message)

    asyncio.run(AccessGuard(PlainTextResponse("in"), 8000, "secret")(scope, None, send))
    return sent[0]["status"], Headers(raw=sent[0]["headers"])


@pytest.mark.parametrize(
    ("query", "headers", "status"),
    [
        ("key=secret", {}, 200),
        ("key=secret", {"host": "localhost:8000", "origin": "http://localhost:8000"}, 200),
        ("", {"cookie": COOKIE, "sec-fetch-site": "none"}, 200),
        ("", {}, 401),
        ("key=", {}, 401),
        ("key=secre", {}, 401),
        ("", {"cookie": "tankcheck-8001=secret"}, 401),
        ("", {"cookie": COOKIE, "sec-fetch-site": "cross-site"}, 403),
        ("key=secret", {"host": "127.0.0.1:8001"}, 403),
        ("key=secret", {"origin": "http://localhost:8000"}, 403),
    ],
)
def test_only_the_key_at_the_apps_own_address_gets_in(query, headers, status):
    actual, response_headers = answer(query, headers)
    assert actual == status
    assert "frame-ancestors 'none'" in response_headers["content-security-policy"]


def test_the_cookie_is_given_only_to_a_request_that_gets_in():
    assert answer("key=secret", {})[1]["set-cookie"] == f"{COOKIE}; Path=/; HttpOnly; SameSite=Strict"
    assert "set-cookie" not in answer("key=wrong", {})[1]
    assert "set-cookie" not in answer("key=secret", {"origin": "null"})[1]
