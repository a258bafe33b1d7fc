"""Findings in the form, and the upload of their photographs."""

import os

import pytest
from playwright.sync_api import expect

import tankcheck
from app_server import serving
from browsers import PATIENCE_MS, chromium
from inspected import PAINT, TANK, picture, with_findings
from tanks import read, saved

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("app") / "tanks") as running:
        yield running


def upload(server, content, name="IMG_1.jpg", file="north/t.yaml"):
    with server.client() as client:
        return client.post("/tank/photograph", params={**client.params, "file": file, "name": name}, content=content)


def test_an_upload_goes_beside_its_tank_and_never_replaces_another(server):
    contents = [picture(colour="red"), picture(colour="blue"), picture(colour="red")]
    paths = [upload(server, content, "../../a:b?.JPG").json()["path"] for content in contents]
    assert paths[0] == paths[2] != paths[1]
    assert all(path.startswith("photos/a-b--") for path in paths)
    assert [(server.folder / "north" / path).read_bytes() for path in paths] == contents


def test_an_upload_must_be_a_picture_for_a_tank_in_the_folder(server):
    assert "is not a JPEG or PNG" in upload(server, b"<svg/>", file="south/t.yaml").text
    assert "is not a photograph" in upload(server, picture(), "a.html", file="south/t.yaml").text
    assert upload(server, picture(), file="../t.yaml").status_code == 403
    assert not (server.folder / "south").exists()


@pytest.mark.skipif(os.name == "nt", reason="Links need a privilege on Windows")
def test_an_upload_follows_no_link_out(server, tmp_path):
    (server.folder / "linked").mkdir()
    (server.folder / "linked/photos").symlink_to(tmp_path)
    assert upload(server, picture(), file="linked/t.yaml").status_code == 403
    assert list(tmp_path.iterdir()) == []


def test_a_report_and_a_copy_keep_to_the_tanks_own_folder(server, tmp_path):
    path = upload(server, picture(), file="east/t.yaml").json()["path"]
    text = saved(with_findings(PAINT | {"photos": [path]}), tmp_path / "t.yaml").read_text("utf-8")
    draft = {"file": "east/t.yaml", "text": text, "ending": ".html"}
    with server.client() as client:
        assert "data:image/jpeg" in client.post("/tank/report", json=draft).text
        assert "is not in the tank" in client.post("/tank/report", json=draft | {"file": "t.yaml"}).text
        assert client.post("/tank/copy", json=draft).json()["address"].endswith("east%2Ft.yaml")


def test_a_finding_and_its_photograph_are_added_in_the_form(server):
    path = saved(TANK, server.folder / "t.yaml")
    with chromium() as browser:
        page = browser.new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.goto(server.address)
        page.goto(server.url("/tank", file="t.yaml"))
        page.get_by_role("button", name="+ API 653 findings").click()
        page.locator('[id="f-api653.findings.1.description"]').fill("Two holes")
        page.locator('[id="f-api653.findings.1.component"]').select_option("roof")
        page.locator('[id="f-api653.findings.1.kind"]').select_option("hole")
        expect(page.locator("#results")).to_contain_text("Two holes")
        page.get_by_role("button", name="+ Finding 1 photos").click()
        chosen = {"name": "roof.jpg", "mimeType": "image/jpeg", "buffer": picture()}
        page.get_by_label("Upload photographs").set_input_files(chosen)
        expect(page.locator('[id="f-api653.findings.1.photos.1"]')).not_to_have_value("")
        page.locator("#save").click()
        expect(page.locator("#saved")).to_have_text("Saved")
    (finding,) = read(path)["api653"]["findings"]
    assert (server.folder / finding["photos"][0]).read_bytes() == picture()
    assert tankcheck.check(path).verdict == "fail"
