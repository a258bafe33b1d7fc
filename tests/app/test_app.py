"""The app, used in a browser as an engineer would use it."""

import base64
import io
import json
import re

import pytest
import xlsxwriter
from playwright.sync_api import expect
from pypdf import PdfReader

import tankcheck
from app_server import TANK, serving
from browsers import PATIENCE_MS, chromium
from tanks import EXAMPLES

pytestmark = pytest.mark.slow

NASTY = '</script><img src=x onerror="document.title=1"> {{ 7*7 }}'


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("app") / "tanks") as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def page(browser, server):
    """The first page of an empty folder. A fault in a script, or a request to another address, fails the test."""
    for path in server.folder.iterdir():
        path.unlink()
    faults = []
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        context.set_default_timeout(PATIENCE_MS)
        context.on("weberror", lambda error: faults.append(error.error))
        context.on("request", lambda request: "//127.0.0.1:" in request.url or faults.append(request.url))
        own = context.new_page()
        own.goto(server.address)
        yield own
    assert faults == []


def edit(page, server, text=TANK):
    (path := server.folder / "t.yaml").write_text(text, encoding="utf-8")
    page.goto(server.url("/tank", file="t.yaml"))
    expect(page.locator("#audit")).to_have_attribute("data-state", re.compile("current|bad"))
    return path


def field(page, path):
    return page.locator(f'[id="f-{path}"]')


def fill(page, values):
    for path, value in values.items():
        control = field(page, path)
        control.select_option(value) if control.evaluate("own => own.tagName") == "SELECT" else control.fill(value)


def verdict(page):
    expect(page.locator("#audit")).to_have_attribute("data-state", re.compile("current|bad"))
    return page.locator("#verdict strong").first.text_content().lower()


def paste(page, path, text):
    field(page, path).focus()
    page.context.grant_permissions(["clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("Control+V")


def save(page):
    page.keyboard.press("Control+S")
    expect(page.locator("#saved")).to_have_text("Saved")


def downloaded(page, name):
    with page.expect_download() as coming:
        page.get_by_role("button", name=name, exact=True).click()
    return coming.value.path().read_bytes()


def drop(page, name, content):
    page.evaluate(
        """([name, content]) => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([Uint8Array.from(atob(content), (each) => each.charCodeAt(0))], name));
            document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        }""",
        [name, base64.b64encode(content).decode()],
    )
    page.wait_for_url("**/book?*")


def test_from_an_empty_folder_to_a_pdf(page, server):
    page.get_by_label("Name").fill("TK-7")
    page.get_by_label("api650:2013").check()
    page.get_by_role("button", name="Create tank").click()
    assert verdict(page) == "incomplete"
    assert page.locator("#form [data-path]").count() < 25
    page.locator("#needs").get_by_role("link", name="Diameter").click()
    expect(field(page, "diameter")).to_be_focused()
    page.keyboard.type("24'-0\"")
    fill(page, {"design_temperature": "100 F", "contents.specific_gravity": "0.9", "contents.level": "22 ft"})
    fill(page, {"shell.material": "A36", "pressure.internal": "0 psi", "roof.type": "supported"})
    paste(page, "shell.courses.1.height", '8\t5/16\r\n8\t"1/4"""\r\n8\t0.25\r\n')
    fill(page, {"roof.weight": "6000 lb", "bottom.thickness": "1/4 in", "bottom.material": "A36"})
    fill(page, {"api650.ss": "0.1", "api650.s1": "0.04", "api650.use_group": "I"})
    assert verdict(page) == "pass", page.locator("#verdict").inner_text()
    expect(page.locator("#results svg")).to_contain_text("Course 3")
    page.get_by_role("link", name="What is assumed").click()
    expect(page.locator("dialog")).to_contain_text("No corrosion allowance is given")
    page.keyboard.press("Escape")
    save(page)
    record = tankcheck.check(server.folder / "TK-7.yaml")
    assert record.verdict == "pass"
    assert [each["thickness"] for each in record.inputs["shell"]["courses"]] == ["5/16 in", '1/4"', "0.25 in"]
    first_page = PdfReader(io.BytesIO(downloaded(page, "Download PDF"))).pages[0].extract_text()
    assert ("TK-7" in first_page, "PASS" in first_page) == (True, True)
    page.get_by_text("Other reports").click()
    assert json.loads(downloaded(page, "JSON"))["results"] == json.loads(record.to_json())["results"]


def test_a_failure_is_explained_cured_undone_and_compared(page, server):
    edit(page, server, (EXAMPLES / "anchored-tank.yaml").read_text("utf-8"))
    fill(page, {"shell.courses.1.thickness": "3/16"})
    assert verdict(page) == "fail"
    page.locator(".failure a").first.click()
    expect(page.locator("dialog .clause").first).to_contain_text("Basis:")
    page.locator('dialog td a[href="#input-shell.courses.1.thickness"]').first.click()
    expect(field(page, "shell.courses.1.thickness")).to_be_focused()
    page.locator(".cure", has_text="The tank passes").get_by_role("button").first.click()
    assert verdict(page) == "pass"
    page.locator("#notices").get_by_role("button", name="Undo").click()
    assert verdict(page) == "fail"
    expect(field(page, "shell.courses.1.thickness")).to_have_value("3/16 in")
    page.get_by_text("Compare", exact=True).click()
    page.get_by_role("button", name="api650:2007").click()
    expect(page.locator(".compared thead")).to_have_text(re.compile("api650:2013.*api650:2007"))


def test_a_bad_field_a_reload_and_a_conflicting_save(page, server):
    path = edit(page, server)
    assert verdict(page) == "pass"
    fill(page, {"contents.level": "45"})
    expect(page.get_by_text("Pass", exact=True).first).to_be_hidden()
    assert verdict(page) == "no verdict"
    expect(field(page, "contents.level")).to_have_accessible_description(re.compile("has no unit"))
    assert "pass" not in page.locator("#audit").inner_text().lower()
    page.keyboard.type(" ft")
    page.reload()
    expect(field(page, "contents.level")).to_have_value("45 ft")
    assert verdict(page) == "fail"
    path.write_text(theirs := TANK.replace("10 ft", "12 ft  # raised"))
    page.keyboard.press("Control+S")
    expect(page.locator("#notices")).to_contain_text("has changed on disk")
    assert path.read_text() == theirs
    page.get_by_role("button", name="Put my changes on the newer file").click()
    expect(field(page, "acme.bund")).to_have_value("12 ft")
    assert verdict(page) == "pass"
    save(page)
    assert path.read_text() == theirs.replace("30 ft", "45 ft")


def test_two_tabs_keep_their_own_typing(page, server):
    path = edit(page, server)
    fill(page, {"contents.level": "45 ft"})
    other = page.context.new_page()
    other.goto(page.url)
    expect(field(other, "contents.level")).to_have_value("30 ft")
    fill(other, {"contents.level": "20 ft"})
    save(other)
    page.reload()
    expect(field(page, "contents.level")).to_have_value("45 ft")
    assert (verdict(page), verdict(other)) == ("fail", "pass")
    page.get_by_role("button", name="Save mine as a copy").click()
    page.wait_for_url(lambda url: "t.yaml" not in url)
    assert ("20 ft" in path.read_text(), "45 ft" in (server.folder / "t (2).yaml").read_text()) == (True, True)


def test_typing_outlives_the_server_and_the_tab(page, tmp_path):
    with serving(tmp_path / "tanks") as first:
        page.goto(first.address)
        edit(page, first)
    fill(page, {"contents.level": "45 ft"})
    assert verdict(page) == "no verdict"
    expect(page.locator("#notices")).to_contain_text("is not running")
    again = page.context.new_page()
    page.close()
    with serving(first.folder, first.port) as second:
        again.goto(second.address)
        again.get_by_role("link", name="t.yaml").click()
        expect(field(again, "contents.level")).to_have_value("45 ft")


def test_an_owners_lists_by_keyboard_alone(page, server):
    path = edit(page, server)
    expect(field(page, "acme.bund")).to_have_accessible_name("Height of the bund wall")
    expect(field(page, "acme.bund")).to_have_accessible_description("1 to 20 ft")
    page.get_by_role("button", name="+ Acme dents").press("Enter")
    expect(field(page, "acme.dents.1.name")).to_be_focused()
    page.keyboard.type("D1")
    expect(field(page, "acme.dents.2.name")).to_be_visible()
    page.get_by_role("button", name="+ Dent 1 depths").press("Enter")
    for number, depth in enumerate(("0.5", "1.25"), 1):
        expect(field(page, f"acme.dents.1.depths.{number}")).to_be_focused()
        page.keyboard.type(f"{depth}\n")
    assert verdict(page) == "fail"
    page.get_by_role("button", name="Remove point 2").press("Enter")
    assert verdict(page) == "pass"
    page.keyboard.press("Control+Z")
    save(page)
    assert path.read_text() == TANK + "  dents:\n    - {name: D1, depths: [0.5 in, 1.25 in]}\n"


@pytest.mark.parametrize(("ending", "start"), [(".html", b"<!doctype html"), (".md", b"# "), (".pdf", b"%pdf")])
def test_each_form_of_report_downloads_at_each_detail(server, ending, start):
    with server.client() as client:
        draft = {"file": "t.yaml", "text": TANK, "ending": ending}
        answers = [
            client.post("/tank/report", json=draft | {"detail": each}) for each in ("summary", "standard", "full")
        ]
    assert all(each.content.lstrip().lower().startswith(start) for each in answers)
    assert len({each.content for each in answers}) == 3


def test_a_users_text_stays_text(page, server):
    edit(page, server, TANK.replace("T-1", json.dumps(NASTY)) + f"{json.dumps(NASTY)}: 1\n")
    expect(field(page, "tank")).to_have_value(NASTY)
    expect(page.locator("#verdict")).to_contain_text("is not a known key")
    assert page.locator("main img").count() == 0
    page.get_by_role("button", name="Remove it").click()
    assert verdict(page) == "pass"
    save(page)
    page.get_by_role("link", name="Tanks").click()
    expect(page.get_by_role("cell", name=NASTY)).to_be_visible()


def test_a_rule_is_found_by_clause_or_word_and_typeset(page):
    page.get_by_role("link", name="Rules").click()
    page.wait_for_url("**/rules*")  # and so for its script, which hears the choice
    page.get_by_label("Edition").select_option("acme:1")
    page.wait_for_url("**code=acme*")
    for words, title in (("7.3", "No deep dent"), ("bund", "The liquid stays below four bund heights")):
        page.get_by_role("searchbox").fill(words)
        page.keyboard.press("Enter")
        page.wait_for_url(f"**words={words}*")
        expect(page.locator("#rule h1")).to_have_text(title)
    expect(page.locator("#rule .maths")).to_contain_text("≤")
    expect(page.locator("#rule")).to_contain_text("Basis: derived")


def workbook(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def test_from_an_inspectors_workbook_to_its_due_dates(page, server):
    data = [
        ["Equip ID", "T-10", "Crs 1 (inch)", 0.25],
        ["Insp. Date", "2020-06-01", "Year Built", "2000-06-01"],
        ["Nominal Dia. (ft)", 20, "Safe Fill Height (ft)", 8],
        ["Joint Efficiency", 0.7, "SG", 1],
    ]
    readings = [["Component", "Location", "tml-1 (inch)", "tml-2 (inch)"], ["Shell Crs 1", "N", 0.16, 0.15]]
    drop(page, "T-10.xlsx", workbook(Data=data, Readings=readings))
    expect(page.locator("#next")).to_contain_text("Choose the codes")
    page.get_by_label("api653:2014").check()
    page.get_by_role("button", name="Audit the tank").click()
    assert verdict(page) == "incomplete"
    fill(page, {"shell.material": "unknown"})
    # 0.1 in lost in 20 years leaves 10 years to the least of 0.1 in. The next visit is at a quarter of that, and
    # the next thickness survey at half.
    expect(page.get_by_role("row", name="Least remaining life")).to_contain_text("10 years")
    expect(page.get_by_role("row", name="External inspection due")).to_contain_text(re.compile("2022-1[12]"))
    expect(page.get_by_role("row", name="Ultrasonic inspection due")).to_contain_text(re.compile("2025-0[56]"))
    assert verdict(page) == "overdue but passed"  # on any day after 2022
    save(page)
    assert tankcheck.check(server.folder / "T-10.yaml").verdict == "pass"


REGISTER = f"""\
North farm;;;;;
Vessel mark;Fill height (ft);Dia. (ft);Dyke;Coat;Budget line
T-1;20,5;30;10;brushed;4
T-2;44;30;10;no;5
{NASTY};36;30;10;no;6
Total;;;;;15
"""


def test_from_an_untidy_register_through_its_map_to_a_ranked_farm(page, server, cli):
    drop(page, "farm.csv", REGISTER.encode())
    page.get_by_label("acme:1").check()
    page.get_by_label("Header").select_option("2")
    for heading, meaning in (
        ("Vessel mark", "tank"),
        ("Dyke", "acme.bund"),
        ("Budget line", "dismiss"),
        ("Coat", "acme.paint"),
    ):
        page.get_by_label(f"Read {heading} as").select_option(meaning)
    page.get_by_label("“brushed” is").select_option("yes")
    page.get_by_label("Unit of Dyke").select_option("ft")
    page.get_by_role("button", name="Audit and rank").click()
    expect(page.locator("#farm tbody th")).to_have_text(["T-2", NASTY, "T-1"])
    expect(page.locator("#farm tbody tr").first).to_contain_text(re.compile(r"Fail\s+1\.10"))
    assert b"T-2,fail" in downloaded(page, "CSV")
    by_map = (
        "--map",
        server.folder / "farm.csv.map.yaml",
        "--rules",
        server.folder.parent / "acme",
        "--code",
        "acme:1",
    )
    rows = json.loads(cli("fleet", server.folder / "farm.csv", *by_map, "--format", "json").out)["rows"]
    assert [row["verdict"] for row in rows] == ["pass", "fail", "pass"]
    page.get_by_role("link", name="T-2").click()
    expect(field(page, "contents.level")).to_have_value("44 ft")
    assert verdict(page) == "fail"


def test_a_grid_takes_excels_keystrokes_and_the_list_marks_what_is_unsaved(page, server):
    edit(page, server, "tank: T\ncodes: [api650:2013]\nshell: {courses: [{height: 8 ft, thickness: 1/4 in}]}\n")
    field(page, "shell.courses.2.height").focus()
    # The second row ends with a Tab too many, which must not reach the button that removes it.
    for keys in ["7", "Tab", "5/16", "Enter", "6", "Tab", "3/8", "Tab", "Enter", "5", "Tab", "1/2", "Enter"]:
        (page.keyboard.press if keys.isalpha() else page.keyboard.type)(keys)
    for number, height, plate in ((1, 8, "1/4"), (2, 7, "5/16"), (3, 6, "3/8"), (4, 5, "1/2")):
        expect(field(page, f"shell.courses.{number}.height")).to_have_value(f"{height} ft")
        expect(field(page, f"shell.courses.{number}.thickness")).to_have_value(f"{plate} in")
    page.get_by_role("link", name="Tanks").click()
    expect(page.locator("[data-file]")).to_contain_text("Unsaved changes")


def test_an_override_with_a_reason_is_the_way_through_a_lenient_value(page, server):
    path = edit(page, server, (EXAMPLES / "anchored-tank.yaml").read_text("utf-8"))
    for column in ("Plate material", "Plate material: allowable tensile stress"):
        page.locator('[id="a-shell.courses"] summary').click()
        page.get_by_role("button", name=column, exact=True).click()
    fill(page, {"shell.courses.1.material": "A36", "shell.courses.1.material.allowable_stress": "24 ksi"})
    assert verdict(page) == "incomplete"
    page.locator('.checks a[href="#override-api650.shell.design_stress"]').click()
    page.locator("#values").get_by_role("button").press("Enter")
    key = "api650.shell.design_stress at course 1"
    expect(field(page, f"overrides.{key}.value")).to_be_focused()
    page.keyboard.type("24 ksi")
    assert verdict(page) == "no verdict"
    page.get_by_label("Why it is overridden").fill("Mill certificate 7, agreed")
    assert verdict(page) == "pass"
    save(page)
    record = tankcheck.check(path)
    assert record.inputs["overrides"] == {key: {"value": "24 ksi", "reason": "Mill certificate 7, agreed"}}
    assert record.verdict == "pass"
    page.locator("#s-overrides").get_by_role("button", name="Remove").click()
    assert verdict(page) == "incomplete"
    expect(page.locator("#s-overrides")).to_have_count(0)


def test_a_designers_value_is_added_and_its_field_outlives_clearing(page, server):
    edit(page, server, (EXAMPLES / "anchored-tank.yaml").read_text("utf-8"))
    page.get_by_role("button", name="+ Designer's value").click()
    expect(page.locator("#find-value")).to_be_focused()
    page.keyboard.type("tank.shell_height")
    page.locator("#values").get_by_role("button").click()
    expect(field(page, "stated.tank.shell_height")).to_be_focused()
    page.keyboard.type("500 ft")
    expect(page.locator("#results")).to_contain_text("Differs")
    fill(page, {"stated.tank.shell_height": ""})
    assert verdict(page) == "pass"
    expect(field(page, "stated.tank.shell_height")).to_be_focused()


def test_a_failure_is_waived_from_its_check_and_no_comparison_calls_that_a_pass(page, server):
    edit(page, server, TANK.replace("30 ft", "45 ft"))
    page.locator(".checks").get_by_role("link", name="The liquid stays").click()
    page.get_by_role("button", name="Accept this failure with a waiver").click()
    expect(field(page, "waivers.1.reason")).to_be_focused()
    fill(page, {"waivers.1.reason": "A second bund", "waivers.1.approved_by": "The owner"})
    assert verdict(page) == "accepted with waivers"
    page.get_by_text("Compare", exact=True).click()
    page.get_by_role("button", name="fitnet:2006").click()
    expect(page.locator(".compared .status")).to_have_text(["Accepted with waivers", "No binding check applied"])


def held_back(page, path):
    """Requests for `path` wait in this list until the test lets them go."""
    waiting = []
    page.route(f"**{path}", lambda route: waiting.append(route))
    return waiting


def test_a_slow_answer_never_shows_an_earlier_tank(page, server):
    path = edit(page, server)
    checks, saves = held_back(page, "/tank/check"), held_back(page, "/tank/save")
    page.locator(".checks").get_by_role("link", name="The liquid stays").click()
    fill(page, {"contents.level": "45 ft"})
    assert verdict(page) == "fail"
    checks[0].continue_()
    expect(page.locator("#notice-busy")).to_have_count(0)
    expect(page.locator("dialog")).to_be_hidden()
    page.keyboard.press("Control+S")
    page.keyboard.press("Control+Z")
    assert verdict(page) == "pass"
    saves[0].continue_()
    expect(field(page, "contents.level")).to_have_value("45 ft")
    assert (verdict(page), "45 ft" in path.read_text()) == ("fail", True)


def test_changes_are_not_put_on_rows_that_have_moved(page, server):
    path = edit(page, server, text := TANK + "  dents:\n    - {name: A, depths: [0.5 in]}\n")
    paste(page, "acme.dents.1.depths.1", "0.75\r\n")
    expect(field(page, "acme.dents.1.depths.1")).to_have_value("0.75 in")
    path.write_text(text.replace("    - ", "    - {name: B, depths: [2 in]}\n    - "))
    page.keyboard.press("Control+S")
    page.get_by_role("button", name="Put my changes on the newer file").click()
    expect(page.locator("#notices")).to_contain_text("could reach the wrong rows")
    page.get_by_role("button", name="Discard my changes").click()
    # The old verdict stands until the newer file has been fetched.
    expect(field(page, "acme.dents.1.name")).to_have_value("B")
    assert verdict(page) == "fail"


def test_the_lists_of_verdicts_follow_a_file_that_another_program_changed(page, server):
    (tank := server.folder / "t.yaml").write_text(TANK)
    (book := server.folder / "f.csv").write_text("tank,contents.level,acme.bund\nA,30 ft,10 ft\nB,20 ft,10 ft\n")
    for path, address in (
        (tank, server.url("/")),
        (book, server.url("/book", file="f.csv", codes="acme:1", step="farm")),
    ):
        page.goto(address)
        expect(page.locator(".list .status").first).to_have_text("Pass")
        path.write_text(path.read_text().replace("30 ft", "45.5 ft"))
        page.evaluate("dispatchEvent(new Event('focus'))")
        expect(page.locator(".list .status").first).to_have_text("Fail")


def test_a_workbooks_report_says_what_was_dismissed(page, server):
    drop(
        page,
        "T.xlsx",
        workbook(Data=[["Tank", "T-1"], ["contents.level", "30 ft"], ["acme.bund", "10 ft"], ["Dyke", 3]]),
    )
    page.get_by_label("acme:1").check()
    page.get_by_label("Read Dyke as").select_option("dismiss")
    page.get_by_role("button", name="Audit the tank").click()
    assert verdict(page) == "pass"
    page.get_by_text("Other reports").click()
    assert any("Dyke" in line for line in json.loads(downloaded(page, "JSON"))["warnings"])


def test_the_form_asks_for_what_the_due_dates_need(page, server):
    edit(page, server, "tank: T\ncodes: [api653:2014]\n")
    expect(field(page, "api653.inspected")).to_be_visible()


def test_a_registers_tank_keeps_the_unread_cell_that_holds_back_its_pass(page, server):
    (server.folder / "f.csv").write_text("tank,contents.level,acme.bund,Dyke (ft)\nA,30 ft,10 ft,3\nB,20 ft,10 ft,4\n")
    page.goto(server.url("/book", file="f.csv", codes="acme:1", step="farm"))
    expect(page.locator(".list .status").first).to_have_text("Incomplete")
    page.get_by_role("link", name="A", exact=True).click()
    assert verdict(page) == "incomplete"
    page.get_by_role("button", name="Dismiss it").click()
    assert verdict(page) == "pass"


def test_a_column_with_a_cell_that_reaches_no_tank_is_not_shown_as_read(page, server):
    rows = ["Tank,Component,Location,Measured thickness (in)", "A,Roof,Rim,0.17", "A,Stair,Tread,0.05"]
    (server.folder / "stair.csv").write_text("\n".join(rows))
    page.goto(server.url("/book", file="stair.csv", codes="api653:2014"))
    column = page.locator("#column-1-D1")
    expect(column.locator(".status")).to_have_text("Partly read")
    expect(column).to_contain_text("D3: unread, since its row is not of a course")


def test_a_doubtful_encoding_is_told_as_the_command_tells_it(page, server):
    (server.folder / "t.yaml").write_bytes(TANK.replace("T-1", "Резервуар").encode("cp1251"))
    page.goto(server.url("/tank", file="t.yaml"))
    expect(page.locator("#results")).to_contain_text("suggests another code page")
