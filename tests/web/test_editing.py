"""Changes to a project, and what reaches its file."""

import io

import pytest

import hydrospec
from hydrospec.forms.converting import convert
from hydrospec.web import store

WIDTH = "beams.main.width"


def value(user, path):
    return hydrospec.check(user.file).values[path]


def test_a_form_comes_from_the_pack_with_units_ranges_and_defaults(user):
    words = user.read("part", at="beams.main")
    assert "Width (mm)" in words and "Usually 20 to 400 mm." in words and "Stress 120 MPa" in words
    assert 'placeholder="10"' in user.get("part", at="beams.main").text


def test_an_edit_changes_only_its_value_and_the_verdict_follows(user):
    before = user.file.read_text()
    assert "Non-compliant" in user.read()
    user.do("set", at=WIDTH, text="70", unit="mm")
    assert user.file.read_text() == before.replace("50 mm", "70 mm")
    assert "✓ Compliant" in user.read()
    user.do("undo")
    assert user.file.read_text() == before


@pytest.mark.parametrize(
    ("text", "unit", "metres"), [("3", "in", 0.0762), ("7 cm", "mm", 0.07), (" 7,5 ", "cm", 0.075)]
)
def test_a_bare_number_takes_the_unit_beside_its_field(user, text, unit, metres):
    user.do("set", at=WIDTH, text=text, unit=unit)
    assert value(user, WIDTH).si == pytest.approx(metres)


def test_a_field_shows_the_unit_that_its_value_was_given_in(user):
    user.do("set", at=WIDTH, text="3 in")
    assert 'value="3" placeholder="" data-unit="in"' in user.get("part", at="beams.main").text


@pytest.mark.parametrize(
    ("path", "text", "unit", "reason"),
    [
        (WIDTH, "-5", "mm", "must be above 0"),
        (WIDTH, "5 kN", "mm", "kN"),
        (WIDTH, "wide", "mm", "wide"),
        ("beams.main.share", "0.9", "%", "may mean 0.9 % or 90 %"),
    ],
)
def test_bad_input_is_neither_saved_nor_lost(user, path, text, unit, reason):
    before = user.file.read_bytes()
    user.get()
    user.post("set", at=path, text=text, unit=unit)
    assert user.file.read_bytes() == before
    assert f'value="{text}"' in user.get("part", at="beams.main").text
    assert reason in user.read("part", at="beams.main").rpartition("Not saved.")[2].partition("Go back")[0]
    assert "1 value not saved" in user.read()
    user.do("discard", at=path)
    assert "not saved" not in user.read()


def test_an_unusual_value_is_saved_with_a_caution(user):
    user.do("set", at=WIDTH, text="50 m")
    assert "Above the usual range of 0.02 to 0.4 m" in user.read("part", at="beams.main")
    user.post("complete")
    assert "Unusual values (1)" in user.read()


def test_a_changed_value_keeps_its_tolerance_and_its_source_says_so(user):
    for text in ("40 kN", "45 kN"):
        user.do("set", at="beams.main.load", text=text)
    given = value(user, "beams.main.load").given
    assert (given.source, given.tolerance) == ("page 4 [changed from 60 kN]", pytest.approx(450))
    user.do("set", at="beams.main.load", text="60 kN")
    assert value(user, "beams.main.load").given.source == "page 4"


def test_what_is_being_typed_is_checked_but_not_saved(user):
    assert "✓ Compliant" in user.read("part", at="beams.main", typing=WIDTH, text="70", unit="mm")
    assert user.get("part", at="beams.main", typing=WIDTH, text="70 k").status_code == 204
    assert "Non-compliant" in user.read() and "50 mm" in user.file.read_text()


def test_a_change_made_outside_is_never_overwritten(user):
    user.get()
    user.file.write_text(outside := user.file.read_text().replace("50 mm", "55 mm"))
    assert user.post("remove", at="beams.main").status_code == 409
    user.post("set", at=WIDTH, text="70 mm")
    assert user.file.read_text() == outside
    words = user.read("part", at="beams.main")
    assert "changed outside this page" in words and "Go back to 55 mm" in words


def test_nor_is_one_made_while_the_edit_is_worked_out(user, monkeypatch):
    outside, edit_file = user.file.read_text() + "# A remark\n", store.edit_file

    def slowly(*arguments):
        user.file.write_text(outside)
        return edit_file(*arguments)

    monkeypatch.setattr(store, "edit_file", slowly)
    user.get()
    user.post("set", at=WIDTH, text="70 mm")
    assert user.file.read_text() == outside
    assert sorted(path.name for path in user.folder.iterdir()) == ["beams.yaml", "bridge.yaml"]


def test_nor_is_one_undone(user):
    user.do("set", at=WIDTH, text="70 mm")
    user.file.write_text(outside := user.file.read_text() + "# A remark\n")
    user.get()
    assert user.post("undo").status_code == 422
    assert user.file.read_text() == outside


def test_results_follow_a_pack_or_a_table_that_is_changed_outside(user):
    (user.folder / "holes.csv").write_text("id,bore (mm)\nfirst,3\n")
    user.file.write_text(user.file.read_text() + "    holes: holes.csv\n")
    assert "Non-compliant" in user.read()
    (user.folder / "holes.csv").write_text("id,bore (mm)\nrenamed,3\n")
    assert "renamed" in user.read("part", at="beams.main")
    pack = user.folder / "beams.yaml"
    pack.write_bytes(pack.read_bytes().replace(b"100 MPa", b"1000 MPa"))
    assert "✓ Compliant" in user.read()


def test_parts_are_added_copied_linked_and_removed(user):
    user.do("add", **{"in": "beams.main", "component": "holes", "name": ""})
    user.do("set", at="beams.main.holes.1.bore", text="8 mm")
    assert user.do("copy", at="beams.main", name="side")["go"].endswith("at=beams.side")
    assert value(user, "beams.side.holes.1.bore").si == 0.008
    assert value(user, "beams.side.load").given.source == "page 4"
    user.do("set", at="beams.side.rests_on", text="beams.main")
    assert value(user, "beams.side.rests_on").si == "beams.main"
    user.get()
    assert "already one named" in user.post("add", component="beams", name="Side").json["faults"]
    user.do("remove", at="beams.main")
    assert list(hydrospec.check(user.file).project.instances) == ["beams.side", "beams.side.holes.1"]
    assert "rests_on" not in user.file.read_text()


@pytest.mark.parametrize(
    "rows",
    [
        "a\t1.5\t20\r\nb\t2.5\t30\r\n",
        "a\t1,5\t20\nb\t2,5\t30",
        "Name\tBore (cm)\tPlace (mm)\na\t2\t1500\nb\t3\t2500\n",
    ],
)
def test_rows_are_pasted_with_or_without_headings(user, rows):
    user.do("paste", **{"in": "beams.main", "component": "holes", "rows": rows})
    values = hydrospec.check(user.file).values
    found = [values[f"beams.main.holes.{row}.{name}"].si for row in "ab" for name in ("place", "bore")]
    assert found == pytest.approx([1.5, 0.02, 2.5, 0.03])


def test_a_pasted_row_updates_its_namesake_and_a_bad_one_stops_them_all(user):
    where = {"in": "beams.main", "component": "holes"}
    user.do("paste", **where, rows="a\t1\t20")
    user.do("paste", **where, rows="id\tBore (mm)\na\t25")
    assert [value(user, f"beams.main.holes.a.{name}").si for name in ("place", "bore")] == [1, 0.025]
    before = user.file.read_bytes()
    user.get()
    assert "Row 2, bore:" in user.post("paste", **where, rows="b\t1\t20\nc\t2\t-4").json["faults"]
    for rows in ("b\t1\t20\t7", "1.5\t20"):
        assert "need 3 cells" in user.post("paste", **where, rows=rows).json["faults"]
    assert user.file.read_bytes() == before


def test_a_workbook_is_edited_as_a_workbook(folder, user_of):
    convert(folder / "bridge.yaml", folder / "bridge.xlsx")
    user = user_of(folder, "bridge.xlsx")
    user.do("set", at=WIDTH, text="70", unit="mm")
    assert value(user, WIDTH).si == 0.07


def test_a_project_that_does_not_load_shows_its_faults_and_takes_the_files_that_it_lacks(user):
    user.file.write_text(user.file.read_text() + "    holes: holes.csv\n")
    assert "no such file" in user.read()
    user.post("/files", project="bridge.yaml", files=(io.BytesIO(b"id,bore (mm)\nfirst,3\n"), "holes.csv"))
    assert "Non-compliant" in user.read()


def test_a_dropped_project_never_replaces_one_in_the_folder(user):
    before = user.file.read_bytes()
    answer = user.do("/start/files", files=(io.BytesIO(before.replace(b"Foot", b"Road ")), "bridge.yaml"))
    assert "Road bridge" in user.read(answer["go"])
    assert user.file.read_bytes() == before


def test_a_record_is_attached_and_plotted_and_a_bad_one_is_not_kept(tmp_path, user_of, write):
    write("scheme.yaml", "hydrospec: 1\nproject: {name: Test}\nhydrology: {catchment_area: 90 km2}\n")
    user = user_of(tmp_path, "scheme.yaml")
    user.get()
    assert (
        user.post("value", at="hydrology.flows", files=(io.BytesIO(b"no\ndates\n"), "a.csv")).status_code
        == 422
    )
    assert not (tmp_path / "a.csv").exists()
    rows = "".join(f"{year}-{month:02}-01,4\n" for year in (2001, 2002) for month in range(1, 13))
    two_columns = "Date,North (m3/s),South (m3/s)\n" + rows.replace(",4", ",4,5")
    refusal = user.post("value", at="hydrology.flows", files=(io.BytesIO(two_columns.encode()), "a.csv"))
    assert "Name it in the field “column”" in refusal.json["faults"]
    user.do("value", at="hydrology.flows", files=(io.BytesIO(f"Date,Flow (m3/s)\n{rows}".encode()), "a.csv"))
    assert value(user, "hydrology.mean_flow").si == pytest.approx(4)
    plot = user.get("record.svg", at="hydrology.flows")
    assert plot.mimetype == "image/svg+xml" and ">2002" in plot.text


def test_a_scheme_starts_from_a_kind_and_every_form_of_it_opens(tmp_path, user_of):
    user = user_of(tmp_path, "Upper-Lower.yaml")
    assert user.post("/start/kind", name="Upper/Lower", kind="tunnel").json["go"] == user.stem
    user.do("details", name="Upper/Lower", packs="nepal")
    project = hydrospec.check(user.file).project
    assert (project.details.name, project.rules.packs[-1].name) == ("Upper/Lower", "nepal")
    assert len(project.instances) > 8
    for path, instance in project.instances.items():
        assert instance.label in user.read("part", at=path)


def test_a_renamed_part_keeps_its_place_its_comments_and_the_links_to_it(user):
    user.do("add", component="beams", name="spare")
    user.do("set", at="beams.spare.rests_on", text="beams.main")
    assert user.do("rename", at="beams.main", name=" no. 1: old ")["go"].endswith("beams.no.+1:+old")
    text = user.file.read_text()
    assert text.index("no. 1: old") < text.index("width: 50 mm  # from the drawing") < text.index("spare")
    assert value(user, "beams.spare.rests_on").si == "beams.no. 1: old"
    user.get()
    assert "already one named" in user.post("rename", at="beams.spare", name="No. 1: old").json["faults"]


def test_an_added_row_leads_to_its_table(user):
    assert "part?at=beams.main#" in user.do("add", **{"in": "beams.main"}, component="holes")["go"]
