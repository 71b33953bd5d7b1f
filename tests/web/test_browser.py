"""The page's journeys and guards in real Chromium. All data is synthetic."""

import shutil
import zipfile
from urllib.parse import urlsplit

import pytest

from tests.samples import SPECIMENS, row, table
from tests.web.tabs import ROWS, unknown_workbook

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect

PATIENCE_MS = 120_000
DROP = """([target, name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector(target).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
}"""


@pytest.fixture
def page(browser, server):
    """No test may see an error in a script, a breach of the policy, or a request to another address."""
    context = browser.new_context(viewport={"width": 1280, "height": 720})
    context.set_default_timeout(PATIENCE_MS)
    faults, hosts = [], set()
    context.on("weberror", lambda error: faults.append(error.error))
    context.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    context.on("request", lambda request: hosts.add(urlsplit(request.url.removeprefix("blob:")).netloc))
    page = context.new_page()
    page.goto(server.address)
    yield settled(page)
    context.close()
    assert faults == []
    assert hosts == {f"127.0.0.1:{server.port}"}


def settled(page):
    page.locator("body:not(.pending) #page[aria-busy=false] main").wait_for()
    return page


def verdict(page):
    return settled(page).locator("#verdict .word").inner_text(), page.locator("#verdict .tally").inner_text()


def drop(page, name, text, target="main"):
    with page.expect_response("**/action"):
        page.evaluate(DROP, [target, name, text])
    settled(page)


def open_screen(page, name, view):
    page.get_by_role("link", name=name).first.click()
    page.locator(f"main[data-view={view}]").wait_for()


def control(page, name):
    return page.locator(f'[data-name="{name}"] [name=text]').first


def downloaded(page, label, folder):
    with settled(page).expect_download() as download:
        page.get_by_role("button", name=label).click()
    download.value.save_as(folder / download.value.suggested_filename)
    return folder / download.value.suggested_filename


def test_from_an_unmapped_workbook_to_both_reports_and_the_next_revision(page, folder, run):
    page.get_by_label("Choose files").set_input_files(unknown_workbook(folder / "rev B.xlsx"))
    page.get_by_text("First say which column holds the line id").wait_for()
    for label, choice in {
        "Column with the line id": "A Tunnus",
        "Melu is read as": "Acoustic class",
        "M1": "A",
        "M2": "B",
        "Koko is read as": "Pipe size",
        "Eriste is read as": "Porous material",
        "kivivilla": "rock wool",
        "Paksuus is read as": "Porous thickness",
        "Pellin vahvuus is read as": "Cladding thickness",
        "Unit of Pellin vahvuus": "mm",
        "Tila is read as": "Marks rows to leave out",
    }.items():
        page.get_by_role("combobox", name=label).select_option(label=choice)
    page.get_by_label("Leave out rows with “poistettu”").check()
    assert verdict(page)[1].startswith("3 lines: 1 fail, 2 incomplete; 2 skipped")

    open_screen(page, "Next: missing data", "defaults")
    for name, choice in {"cladding.material": "stainless steel", "pipe.material": "carbon steel"}.items():
        control(page, name).select_option(choice)
    typed = {"porous.stiffness": "0,7", "porous.flow_resistivity": "45", "pipe.wall_thickness": "8", "seal.width": "50"}
    for name, text in typed.items():
        control(page, name).fill(text)
    control(page, "seal.thickness").fill("3")
    # It is reloaded before the last value has been sent.
    page.reload()
    expect(control(page, "seal.thickness")).to_have_value("3", timeout=PATIENCE_MS)
    assert verdict(page)[1].startswith("3 lines: 2 pass, 1 fail")

    open_screen(page, "Next: findings", "findings")
    open_screen(page, "K-3", "lines")
    assert page.get_by_text("80 mm >= 100 mm").is_visible()
    open_screen(page, "Linjat, cell E6", "columns")
    assert page.locator("td:focus").inner_text() == "80"
    open_screen(page, "Findings", "findings")
    page.get_by_text("Waive for 1 line").click()
    page.get_by_label("Reason").fill("No room")
    page.reload()
    page.get_by_role("button", name="Waive", exact=True).click()
    word, tally = verdict(page)
    assert word == "Pass"

    open_screen(page, "Next: reports", "reports")
    assert "No room" in downloaded(page, "HTML report", folder).read_text(encoding="utf-8")
    assert zipfile.is_zipfile(downloaded(page, "Download the workbook", folder))
    project = downloaded(page, "Download acoustilint.yaml", folder)
    assert run("check", project.name).out.endswith(f"PASS against ISO 15665:2003. {tally}\n")

    open_screen(page, "Files", "files")
    later = unknown_workbook(folder / "rev C.xlsx", [[*ROWS[0][:4], 40, *ROWS[0][5:]], *ROWS[1:]])
    page.get_by_label("Choose files").set_input_files([later, project])
    open_screen(page, "See what changed", "changes")
    assert "The verdict went from pass to fail" in page.locator("#comparison").inner_text()


def test_no_verdict_stands_beside_input_that_has_changed(page, server):
    listed = server.folder / "watched.csv"
    listed.write_text(table(row("L-1", width="")))
    page.reload()
    page.get_by_role("button", name="watched.csv").click()
    open_screen(settled(page), "Missing data", "defaults")
    control(page, "seal.width").fill("50")
    assert verdict(page)[0] == "Pass"

    held = []
    page.route("**/view", lambda route: held.append(route))
    control(page, "seal.width").fill("5x")
    assert not page.locator("#verdict .word").is_visible()
    page.get_by_role("button", name="Stop").wait_for()
    while not held:
        page.wait_for_timeout(20)
    assert page.locator("#verdict").inner_text() == "Checking…"
    page.unroute("**/view")
    assert verdict(page)[0] == "Error"
    assert page.locator("input:focus[aria-invalid]").input_value() == "5x"

    control(page, "seal.width").fill("50")
    assert verdict(page)[0] == "Pass"
    listed.write_text(table(row("L-1", width="", thickness="9")))
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("#verdict .word")).to_have_text("Fail", timeout=PATIENCE_MS)

    (server.folder / "acoustilint.yaml").write_text("title: Theirs\n")
    open_screen(page, "Reports", "reports")
    page.get_by_role("button", name="Save acoustilint.yaml").click()
    page.get_by_role("alertdialog").wait_for()
    assert (server.folder / "acoustilint.yaml").read_text() == "title: Theirs\n"
    page.get_by_role("button", name="Replace it").click()
    page.get_by_text("has these settings").wait_for()
    assert "width: 50 mm" in (server.folder / "acoustilint.yaml").read_text()


def test_users_text_stays_text_and_tabs_do_not_mix(page):
    odd = "<img src=x onerror=alert(1)>'&amp;"
    drop(page, "<b>.csv", table(row(odd, thickness="40", material=odd)).replace("Schedule", f"</select>{odd}"))
    for view in ("files", "columns", "defaults", "findings", "reports", "lines"):
        page.evaluate("view => { location.hash = `view=${view}` }", view)
        page.locator(f"main[data-view={view}]").wait_for()
        assert page.locator("#page :is(img, script)").count() == 0
    page.get_by_role("link", name=odd).click()
    expect(page.locator("h2")).to_contain_text(odd, timeout=PATIENCE_MS)

    # A tab that a page opens starts with that page's storage, as a duplicated one does.
    with page.expect_popup() as popup:
        page.evaluate("open(location.href)")
    twin = settled(popup.value)
    assert verdict(twin) == verdict(page)
    drop(twin, "more.csv", table(row("L-2")))
    assert verdict(twin)[1].startswith("2 lines")
    page.reload()
    assert verdict(page)[1].startswith("1 line")

    page.evaluate(f"() => ({DROP})(['main', 'huge.yaml', '#'.repeat(10_000_001)])")
    expect(page.get_by_role("alert")).to_contain_text("larger than the limit of 10 MB", timeout=PATIENCE_MS)
    assert verdict(page)[1].startswith("1 line")

    # An upload that never gets through.
    page.route("**/uploads?*", lambda route: None)
    page.evaluate(DROP, ["main", "slow.csv", table(row("L-3"))])
    page.get_by_role("button", name="Stop").click()
    expect(page.get_by_role("alert")).to_contain_text("none of these files was taken in", timeout=PATIENCE_MS)
    assert verdict(page)[1].startswith("1 line")


def test_a_laboratory_form_and_a_worksheet_by_keyboard(page, folder):
    def press_on(name):
        for _ in range(60):
            page.keyboard.press("Tab")
            if name in page.evaluate("(document.activeElement.labels?.[0] ?? document.activeElement).innerText"):
                return page.keyboard.press("Enter")
        raise AssertionError(f"the keyboard does not reach {name}")

    press_on("Test forms")
    page.locator("main[data-view=forms]").wait_for()
    press_on("Laboratory test of insertion loss")
    page.locator("main[data-view=document]").wait_for()
    press_on("Length")
    page.keyboard.type("1")
    assert verdict(page)[0] == "Fail"
    assert page.locator('[data-name="pipe.length"]:focus-within .remark.fail').is_visible()

    page.get_by_text("Measurements", exact=True).click()
    meter_file = shutil.copy(SPECIMENS / "insertion-loss-lab/bare.csv", folder / "meter.csv")
    drop(page, "meter.csv", meter_file.read_text(), '[data-name="measurements.bare"]')
    assert control(page, "measurements.bare").input_value() == "meter.csv"
    assert page.locator("#results figure").count() == 1
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    open_screen(page, "Classify", "worksheet")
    page.get_by_label("Spectrum", exact=True).fill("-4 3 12 22 30 36 42")
    page.get_by_label("Size").fill("DN300")
    assert settled(page).locator("#answer figure").count() == 3


def test_the_browser_is_refused_without_the_key_or_from_elsewhere_and_runs_no_planted_script(browser, server):
    page = browser.new_page()
    assert page.goto(server.address.partition("?")[0]).status == 403
    assert page.goto(server.address).status == 200
    page.evaluate("document.body.insertAdjacentHTML('beforeend', '<p id=p onclick=\"window.ran = 1\">planted</p>')")
    page.locator("#p").click()
    assert page.evaluate("window.ran") is None

    # A blank page is of another origin.
    page.goto("about:blank")
    page.set_content(f'<form method=post action="http://127.0.0.1:{server.port}/{server.key}/tabs"><button>Go')
    with page.expect_response("**/tabs") as response:
        page.get_by_role("button").click()
    assert response.value.status == 403
    page.close()
