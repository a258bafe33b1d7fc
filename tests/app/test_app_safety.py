"""The app answers only its own browser, and touches only its own folder."""

import asyncio
import contextlib
import http.client
import os
import subprocess
import sys
import time
from urllib.parse import urlsplit

import httpx
import pytest

from app_server import PACK, TANK, serving
from tankcheck.app.audits import Audits
from tankcheck.app.folder import MOST_UPLOAD_BYTES, Folder, version_of
from tankcheck.app.server import ROUTES, application
from tankcheck.app.site import Site
from tankcheck.audit.job import Options

SECRET = "tank: kept outside\n"
DRAFT = {"file": "t.yaml", "text": TANK, "edits": []}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("safety") / "tanks") as running:
        (running.folder.parent / "outside.yaml").write_text(SECRET)
        (running.folder.parent / "outside.csv").write_text("tank\nkept outside\n")
        (running.folder / "t.yaml").write_text(TANK)
        yield running


@pytest.fixture
def client(server):
    with server.client() as own:
        yield own


def every_route(client, **headers):
    asked = [(method, each.path.format(name="app.css")) for each in ROUTES for method in each.methods]
    assert len(asked) > 20
    return {client.request(method, path, headers=headers).status_code for method, path in [*asked, ("GET", "/none")]}


def test_every_route_needs_the_key(server):
    with server.client(key=False) as stranger:
        assert every_route(stranger) == {401}
        stranger.params = {"key": "é"}
        assert every_route(stranger, Cookie=f"tankcheck-{server.port}=wrong") == {401}


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.test"}, {"Origin": "http://example.test"}, {"Origin": "null"}, {"Origin": "http://127.0.0.1"}],
)
def test_every_route_refuses_a_foreign_host_or_origin_even_with_the_key(client, headers):
    assert every_route(client, **headers) == {403}


def test_the_cookie_serves_only_the_apps_own_pages(server):
    with server.client(key=False) as browser:
        assert "HttpOnly" in browser.get(server.address).headers["set-cookie"]
        assert browser.get("/", headers={"Sec-Fetch-Site": "same-origin"}).status_code == 200
        assert browser.get("/", headers={"Sec-Fetch-Site": "same-site"}).status_code == 403


def refused_everywhere(client, stem):
    tank, book = f"{stem}.yaml", f"{stem}.csv"
    answers = [client.get(path, params=client.params.set("file", tank)) for path in ("/tank", "/tank/source")]
    answers += [client.get(path, params=client.params.set("file", book)) for path in ("/book/understood", "/book/tank")]
    answers.append(client.get("/book/ranked", params=client.params.merge({"file": "r.csv", "defaults": tank})))
    for version in ("", version_of(SECRET.encode())):
        answers.append(client.post("/tank/save", json=DRAFT | {"file": tank, "version": version}))
    return {each.status_code for each in answers} == {403}


@pytest.mark.parametrize(
    "stem", ["../outside", "sub/../../outside", "..\\outside", "{above}/outside", ".hidden", "a\0"]
)
def test_a_name_cannot_leave_the_folder(server, client, stem):
    assert refused_everywhere(client, stem.format(above=server.folder.parent))
    assert (server.folder.parent / "outside.yaml").read_text() == SECRET


def test_nor_can_a_link(server, client):
    above = server.folder.parent
    links = {"link.yaml": "outside.yaml", "link.csv": "outside.csv", "up": "", "dangling.yaml": "new.yaml"}
    links |= {"dangling.csv": "new.csv", "mine.csv.map.yaml": "outside.yaml"}
    try:
        for name, target in links.items():
            (server.folder / name).symlink_to(above / target)
    except OSError:
        pytest.skip("This user may not make links")
    assert all(refused_everywhere(client, stem) for stem in ("link", "up/outside", "dangling"))
    assert "link." not in client.get("/").text
    (server.folder / "mine.csv").write_text("tank\nT\n")
    correction = {"file": "mine.csv", "version": "", "sheet": "*", "key": "holds", "value": "tanks"}
    assert client.post("/book/correct", json=correction).status_code == 403
    assert client.post("/upload", params=client.params.set("file", "dangling.csv"), content=b"tank\n").is_success
    assert sorted(path.name for path in above.iterdir()) == ["acme", "outside.csv", "outside.yaml", "tanks"]
    assert (above / "outside.yaml").read_text() == SECRET


def test_no_pack_or_template_is_taken(server, client):
    before = sorted(server.folder.iterdir())
    for name in ("pack.yaml", "report.html.j2", "wording.yaml"):
        assert client.post("/upload", params=client.params.set("file", name), content=PACK).status_code == 422
        assert client.post("/tank/save", json=DRAFT | {"file": name, "text": PACK, "version": ""}).is_client_error
    assert sorted(server.folder.iterdir()) == before


@pytest.mark.parametrize(("path", "size"), [("/upload", MOST_UPLOAD_BYTES + 1), ("/tank/form", 10_000_001)])
def test_too_much_is_refused_before_any_of_it_is_sent(server, path, size):
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", server.port, timeout=60)) as connection:
        address = f"{path}?{urlsplit(server.address).query}&file=big.csv"
        connection.request("POST", address, headers={"Content-Length": str(size)})
        answer = connection.getresponse()
        assert (answer.status, b"larger than the limit" in answer.read()) == (413, True)
    assert not [*server.folder.glob("big*"), *server.folder.glob(".*")]


def test_a_body_that_does_not_state_its_size_is_cut_off(client):
    assert client.post("/tank/form", content=iter([b" " * 10_000_001])).status_code == 413


def test_an_upload_never_replaces_a_file(server, client):
    def upload(content):
        return client.post("/upload", params=client.params.set("file", "../a.csv"), content=content).json()["address"]

    assert [upload(each) for each in (b"1", b"2", b"1")] == [
        f"/book?file={each}.csv" for each in ("a", "a+%282%29", "a")
    ]
    assert (server.folder / "a.csv").read_bytes() == b"1"


def test_a_save_keeps_the_line_endings_and_refuses_a_stale_version(server, client):
    path = server.folder / "windows.yaml"
    path.write_bytes(old := TANK.replace("\n", "\r\n").encode("utf-8-sig"))
    draft = DRAFT | {"file": path.name, "edits": [{"acme.bund": "12 ft"}], "version": version_of(old)}
    assert [client.post("/tank/save", json=draft).status_code for _ in range(2)] == [200, 409]
    assert path.read_bytes() == old.replace(b"10 ft", b"12 ft")


def test_a_busy_port_is_told_plainly(server, cli):
    done = cli("app", "--port", server.port, "--no-browser")
    assert (done.status, f"{server.port} cannot be used" in done.err) == (2, True)


@pytest.mark.slow
def test_the_other_commands_import_none_of_it():
    code = "import sys, tankcheck.cli.main as cli; cli.run(['--help']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "tankcheck.cli.app" in loaded
    assert {"starlette", "uvicorn", "ruamel", "tankcheck.app"}.isdisjoint(loaded)


@pytest.mark.slow
def test_the_editor_answers_while_fleets_wait(tmp_path):
    (tmp_path / "r.csv").write_text("tank\nT\n")
    site, waiting = Site(Folder(tmp_path), Audits(Options())), 50
    (tmp_path / "t.yaml").write_bytes(TANK.encode())

    async def use():
        transport = httpx.ASGITransport(application(site, 1, "k"))
        async with httpx.AsyncClient(transport=transport, base_url="http://localhost:1") as client:
            # This stands for a fleet that never ends.
            assert site.worker.run(os.getpid) != os.getpid()
            endless = asyncio.ensure_future(asyncio.to_thread(site.worker.run, time.sleep, 600))
            fleets = [asyncio.ensure_future(client.get("/book/ranked?key=k&file=r.csv")) for _ in range(waiting)]
            try:
                await asyncio.sleep(0.5)
                assert (await asyncio.wait_for(client.get("/tank/source?key=k&file=t.yaml"), 60)).json()["text"] == TANK
                assert not any(each.done() for each in fleets)
            finally:
                site.worker.stop()
                await asyncio.gather(endless, *fleets, return_exceptions=True)

    asyncio.run(use())
