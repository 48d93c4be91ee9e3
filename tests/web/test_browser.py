"""The page as a user meets it, in headless Chromium."""

import io

import pytest
from docx import Document

import hydrospec
from hydrospec.pipeline.verify import verify

expect = pytest.importorskip("playwright.sync_api").expect
Axe = pytest.importorskip("axe_playwright_python.sync_playwright").Axe

# Invented. Its 5 MVA transformer cannot carry 6 MW.
FEATURES = [
    ("Name of the project", "Alder Brook"),
    ("Gross head", "200 m"),
    ("Net head", "192 m"),
    ("Design discharge", "3.6 m³/s"),
    ("Installed capacity", "6 MW"),
    ("Penstock", ""),
    ("Material", "Steel"),
    ("Diameter", "1.2 m"),
    ("Length", "about 380 to 420 m"),
    ("Thickness", "14 mm"),
    ("Turbine", ""),
    ("Type", "Pelton"),
    ("Number of units", "2"),
    ("Rated output", "3 MW each"),
    ("Generator", ""),
    ("Number", "2"),
    ("Rating", "3.6 MVA each"),
    ("Voltage", "6.6 kV"),
    ("Transformer", ""),
    ("Number", "1"),
    ("Rating", "5 MVA"),
    ("Voltage ratio", "6.6/33 kV"),
]
DROP = """([name, bytes]) => {
  const files = new DataTransfer();
  files.items.add(new File([new Uint8Array(bytes)], name));
  return files;
}"""


def word_report():
    document = Document()
    document.add_heading("Alder Brook Hydropower Project")
    document.add_paragraph("This study sets out the design of a run-of-river scheme.")
    document.add_heading("Salient features", 2)
    table = document.add_table(0, 2)
    for row in FEATURES:
        for cell, text in zip(table.add_row().cells, row, strict=True):
            cell.text = text
    document.save(stream := io.BytesIO())
    return stream.getvalue()


def settled(page):
    """Waits until the slow searches are shown too."""
    page.wait_for_selector("body:not(.stale) #saved:not([data-complete])", state="attached")


def assert_accessible(page):
    if page.locator("#saved").count():
        settled(page)
    found = Axe().run(page).response["violations"]
    serious = [each for each in found if each["impact"] in ("serious", "critical")]
    assert [(each["id"], [node["html"][:200] for node in each["nodes"][:3]]) for each in serious] == []


def open_dialog(page, link):
    link.click()
    expect(page.locator("dialog")).to_be_visible()
    assert_accessible(page)
    return page.locator("dialog")


def test_from_a_dropped_word_report_to_a_verified_pdf(page, serve, tmp_path, pango):
    (folder := tmp_path / "work").mkdir()
    page.goto(serve(folder)[1])
    assert_accessible(page)
    files = page.evaluate_handle(DROP, ["study.docx", list(word_report())])
    page.dispatch_event(".drop", "drop", {"dataTransfer": files})

    row = page.get_by_role("row").filter(has_text="Gross head 200 m")
    expect(row.get_by_role("textbox")).to_have_value("200")
    assert_accessible(page)
    row.get_by_role("button").click()
    expect(row).to_contain_text("Confirmed")
    dialog = open_dialog(page, page.get_by_role("link", name="Place: Length"))
    dialog.get_by_label("What does it give?").select_option("length")
    dialog.get_by_label("Its value").fill("420 m")
    dialog.get_by_role("button", name="Place").click()
    expect(page.get_by_role("textbox", name="Penstock length")).to_have_value("420")
    page.get_by_role("button", name="Confirm the remaining").click()
    expect(page.get_by_text("Every row is confirmed")).to_be_visible()

    page.get_by_role("link", name="Whole scheme").click()
    expect(page.get_by_role("heading", name="Long section")).to_be_visible()
    assert_accessible(page)
    page.locator('main [data-path^="penstocks."] text').first.click()
    diameter = page.get_by_role("textbox", name="Inside diameter of the penstock")
    diameter.fill("0.6")  # 3.6 m³/s then flows at 12.7 m/s
    diameter.press("Enter")
    fast = page.get_by_role("article").filter(has_text="12.7 m/s").first
    expect(fast).to_contain_text("Fail")
    assert_accessible(page)

    fast.get_by_role("button", name="Try it").click()
    expect(page.get_by_text("This is a trial")).to_be_visible()
    expect(fast).to_be_hidden()
    assert_accessible(page)
    page.get_by_role("button", name="Undo the trial").click()
    fast.get_by_role("button", name="Try it").click()
    page.get_by_role("button", name="Keep it").click()
    expect(diameter).not_to_have_value("0.6")
    kept = float(diameter.input_value())

    small = page.get_by_role("article").filter(has_text="transformer").first
    dialog = open_dialog(page, small.get_by_role("link", name="Waive"))
    dialog.get_by_label("Why is the departure acceptable?").fill("A second transformer is on order")
    dialog.get_by_label("Your name").fill("The reviewer")
    dialog.get_by_role("button", name="Waive").click()
    expect(page.get_by_role("article").filter(has_text="is on order")).to_contain_text("Waived")

    dialog = open_dialog(page, page.get_by_role("link", name="Download"))
    with page.expect_download(timeout=600_000) as download:
        dialog.get_by_role("button", name="Full report as PDF").click()
        expect(dialog.get_by_role("progressbar")).to_be_visible()
    download.value.save_as(report := tmp_path / download.value.suggested_filename)

    found = verify(report, folder / "study.yaml")
    assert report.name == "study-compliance.pdf" and found.differences == ()
    assert found.results.values["penstocks.main.diameter"].value == pytest.approx(kept) and kept > 0.6
    assert found.results.values["plant.gross_head"].given.source.endswith("Gross head 200 m [confirmed]")
    waived = [check for check in found.results.checks if check.status == "waived"]
    assert waived and all(check.waiver.reason == "A second transformer is on order" for check in waived)


def test_the_other_screens_and_dialogs_are_accessible(page, serve, tmp_path):
    page.goto(serve(tmp_path)[1])
    page.get_by_role("button", name="Tarn Ridge").click()
    for part, links in {
        "Whole scheme": ["Name, rules and scope", "Add a part"],
        "Hydrology": ["Change…"],
        "Main penstock": [
            "Rename…",
            "Copy…",
            "Several…",
            "Paste from Excel",
            "Velocity in the penstock",
            "About: Pipe material",
        ],
    }.items():
        page.get_by_role("navigation").get_by_role("link", name=part).click()
        expect(page.locator("nav [aria-current]")).to_contain_text(part)
        assert_accessible(page)
        for name in links:
            open_dialog(page, page.get_by_role("link", name=name).first)
            page.keyboard.press("Escape")
    for name, text in (
        ("Inside diameter of the penstock", "-2"),
        ("Wall thickness of the segment, lower", "8"),
    ):
        page.get_by_role("textbox", name=name).fill(text)
        page.keyboard.press("Enter")
    expect(page.get_by_text("1 value not saved")).to_be_visible()
    expect(page.locator("#verdict")).to_contain_text("Non-compliant")
    assert_accessible(page)
    open_dialog(page, page.get_by_role("link", name="Working").first)
    page.keyboard.press("Escape")
    page.get_by_role("link", name="Compare").click()
    expect(page.get_by_role("cell", name="8 mm", exact=True)).to_be_visible()
    assert_accessible(page)
    open_dialog(page, page.get_by_role("link", name="Read an answered letter"))
    (tmp_path / "tarn-ridge-flows.csv").unlink()
    page.keyboard.press("Escape")
    expect(page.get_by_role("heading", name="cannot be shown")).to_be_visible()
    assert_accessible(page)


@pytest.fixture
def beam(page, serve, folder):
    """The server's process, with the page at the form of the beam."""
    process, address = serve(folder / "bridge.yaml")
    page.goto(address)
    page.get_by_role("navigation").get_by_role("link", name="Main beam").press("Enter")
    expect(page.get_by_role("heading", name="Main beam")).to_be_visible()
    settled(page)
    return process


def test_by_keyboard_results_follow_typing_and_leaving_a_field_saves_it(page, beam, folder):
    width = page.get_by_role("textbox", name="Width")
    page.keyboard.press("Tab")
    page.get_by_role("link", name="Skip to the form").press("Enter")
    for _ in range(8):
        if not width.evaluate("field => field === document.activeElement"):
            page.keyboard.press("Tab")
    page.keyboard.type("70")
    expect(page.locator("#verdict")).to_contain_text("✓ Compliant")
    expect(page.get_by_text("Not saved yet")).to_be_visible()
    assert "50 mm" in (folder / "bridge.yaml").read_text()
    page.keyboard.press("Tab")
    expect(page.get_by_text("✓ Saved")).to_be_visible()
    assert "70 mm" in (folder / "bridge.yaml").read_text()
    page.keyboard.press("Control+z")
    expect(width).to_have_value("50")
    width.press("F1")
    expect(page.get_by_role("dialog", name="Width")).to_be_visible()
    page.keyboard.press("Escape")
    expect(width).to_be_focused()


def test_quick_edits_in_a_row_are_all_saved_before_a_link_is_followed(page, beam, folder):
    page.get_by_role("textbox", name="Width").fill("64")
    page.get_by_role("textbox", name="Load").fill("32")
    page.get_by_role("link", name="Whole scheme").click()
    expect(page.get_by_role("heading", name="What is reviewed")).to_be_visible()
    assert hydrospec.check(folder / "bridge.yaml").values["beams.main.stress"].value == pytest.approx(50)


def test_a_change_made_outside_is_shown_and_is_not_typed_over(page, beam, folder):
    file, width = folder / "bridge.yaml", page.get_by_role("textbox", name="Width")
    file.write_text(file.read_text().replace("50 mm", "80 mm"))
    expect(width).to_have_value("80")
    width.fill("9")
    file.write_text(file.read_text().replace("80 mm", "85 mm"))
    with page.expect_response(lambda response: "text=90" in response.url):
        width.fill("90")
    width.press("Enter")
    expect(page.get_by_role("button", name="Go back to 85 mm")).to_be_visible()
    assert width.input_value() == "90" and "85 mm" in file.read_text()
    width.press("Enter")
    expect(page.get_by_text("✓ Saved")).to_be_visible()
    assert "90 mm" in file.read_text()


def test_cells_pasted_into_a_table_become_rows(page, beam, folder):
    page.get_by_role("link", name="Add: Hole").click()
    page.get_by_role("button", name="Add", exact=True).click()
    paste = """field => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", "1\\t2\\t30\\r\\n2\\t4\\t35\\r\\n");
      field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    }"""
    page.get_by_role("textbox", name="Place, 1").evaluate(paste)
    expect(page.get_by_label("Press Ctrl+V here")).not_to_be_empty()
    page.get_by_role("button", name="Save the rows").click()
    expect(page.get_by_role("textbox", name="Bore, 2")).to_have_value("35")
    assert hydrospec.check(folder / "bridge.yaml").values["beams.main.holes.1.bore"].value == 30


def test_without_its_server_the_page_does_not_claim_to_have_saved(page, beam):
    beam.kill()
    beam.wait()
    page.get_by_role("textbox", name="Width").fill("70")
    page.keyboard.press("Enter")
    expect(page.get_by_role("status")).to_contain_text("does not answer")
    expect(page.get_by_text("Not saved yet")).to_be_visible()
    expect(page.get_by_text("✓ Saved")).to_be_hidden()
