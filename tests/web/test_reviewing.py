"""Working, remedies, waivers, comparison and downloads."""

import io
import re
import time

import pytest
from openpyxl import load_workbook

import hydrospec
from hydrospec.forms.reply_rows import ANSWER
from hydrospec.pipeline.verify import verify
from hydrospec.web import store
from hydrospec.web.documents import DOCUMENTS

WIDTH = "beams.main.width"


def waive(user, **changed):
    user.get()
    sent = {
        "stamp": user.stamp,
        "checks": "beam.stress beams.main",
        "reason": "Load tested",
        "by": "Reviewer",
    }
    return user.post("waive", **sent | changed)


def download(user, document):
    job = user.do("download", document=document)["job"]
    while not (answer := user.get(job).json)["over"]:
        time.sleep(0.05)
    assert "Ready" in answer["html"], answer["html"]
    return user.get(f"{job}/file").data


def test_a_waiver_is_withdrawn_and_brought_back(user):
    waive(user)
    assert "Withdraw the waiver" in user.read()
    user.do("withdraw", checks="beam.stress beams.main")
    assert "Non-compliant" in user.read() and "Load tested" not in user.read()
    user.do("undo")
    assert "Load tested" in user.read()


def test_a_value_shows_its_working_and_what_it_uses(user):
    words = user.read("value", at="beams.main.stress")
    assert all(each in words for each in ("60 kN", "50 mm", "120 MPa", "Depth 10 mm assumed"))


def test_remedies_come_with_a_second_request_and_go_with_the_next_edit(user):
    assert "Looking for a remedy" in user.read()
    user.post("complete")
    assert "at least 60 mm" in user.read()
    user.do("set", at="beams.main.load", text="70 kN")
    assert "at least" not in user.read()


def test_remedies_that_an_edit_overtakes_are_dropped(user, monkeypatch):
    check_project, finished = store.check_project, []

    def overtaken(*arguments, **options):
        user.do("set", at="beams.main.load", text="70 kN")
        user.get()
        finished.append(check_project(*arguments, **options))

    monkeypatch.setattr(store, "check_project", overtaken)
    user.post("complete")
    assert finished == []  # so the edit did not have to share the processor with it
    words = user.read()
    assert "140 MPa" in words and "at least 60 mm" not in words


def test_a_remedy_is_tried_without_touching_the_file_until_it_is_kept(user):
    before = user.file.read_bytes()
    user.do("try", at=WIDTH, to="60 mm")
    words = user.read()
    assert "✓ Compliant" in words and "This is a trial" in words and "✓ Saved" not in words
    assert user.file.read_bytes() == before
    assert user.post("download", document="compliance .html").status_code == waive(user).status_code == 422
    user.do("undo")
    assert "Non-compliant" in user.read()
    user.do("try", at=WIDTH, to="60 mm")
    user.do("try/keep")
    assert user.file.read_bytes() == before.replace(b"50 mm", b"60 mm")


def test_a_waiver_is_the_command_lines_and_lapses_with_an_edit(user):
    assert waive(user, reason=" ").status_code == 422
    assert waive(user, stamp="older").status_code == 409
    assert waive(user).status_code == 200
    assert "1 check waived" in user.read()
    results = hydrospec.check(user.file, review=user.folder / "bridge.review.yaml")
    assert results.status("beam.stress", "beams.main") == "waived"
    user.do("set", at=WIDTH, text="45 mm")
    words = user.read()
    assert "Non-compliant" in words and "has lapsed" in words


def test_a_waiver_is_undone(user):
    waive(user)
    user.do("undo")
    assert not (user.folder / "bridge.review.yaml").exists()


def test_a_comparison_names_the_value_and_the_check_that_changed(user):
    (user.folder / "old.yaml").write_text(user.file.read_text().replace("50 mm", "80 mm"))
    assert "No input has changed" in user.read("compare")
    words = user.read("compare", old="old.yaml")
    assert re.search("Width .* 80 mm 50 mm", words) and re.search("Direct stress .* Pass Fail", words)


def test_a_downloaded_report_has_the_waiver_and_verifies(user, tmp_path):
    waive(user)
    (report := tmp_path / "report.html").write_bytes(download(user, "compliance .html"))
    found = verify(report, user.file)
    assert found.differences == () and found.results.summary["waived"] == 1


@pytest.mark.parametrize(
    "document", [f"{key} {form}" for key, each in DOCUMENTS.items() for form in each.forms if form != ".pdf"]
)
def test_every_document_of_the_menu_downloads(user, document):
    assert f'value="{document}"' in user.get("download").text
    starts = {".html": b"<!", ".docx": b"PK", ".xlsx": b"PK", ".csv": b"\xef\xbb\xbf"}
    assert download(user, document).startswith(starts[document.split()[1]])
    assert sorted(path.name for path in user.folder.iterdir()) == ["beams.yaml", "bridge.yaml"]


def test_an_answered_letter_makes_a_revision_to_which_waivers_can_be_carried(user, user_of):
    user.do("add", component="beams", name="side")
    user.do("set", at="beams.side.width", text="80 mm")
    waive(user)
    book = load_workbook(io.BytesIO(download(user, "letter .xlsx")))
    for rows in (list(sheet.iter_rows()) for sheet in book):
        columns = [cell.column - 1 for row in rows for cell in row if cell.value == ANSWER]
        for row in (row for row in rows if "beams.side.load" in [cell.value for cell in row]):
            row[columns[0]].value = "30 kN"
    book.save(answered := io.BytesIO())
    before = user.file.read_bytes()
    go = user.do("answers", files=(io.BytesIO(answered.getvalue()), "reply.xlsx"))["go"]
    assert "Not given 30 kN" in user.read(go) and user.file.read_bytes() == before
    later = user_of(user.folder, "bridge-answered.yaml")
    assert "Non-compliant" in later.read()
    later.do("compare/waivers", old="bridge.yaml")
    assert "✓ Compliant" in later.read() and "1 check waived" in later.read()
