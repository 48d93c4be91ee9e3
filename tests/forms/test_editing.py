import io
import json
import re
import zipfile

import openpyxl
import pytest
import yaml

from hydrospec.forms.converting import convert
from hydrospec.forms.editing import Edit, NewId, edit_project, keys_of
from hydrospec.project.load import load_project

HEAD = "hydrospec: 1\nproject: {name: T}\n"
MAIN, SPARE = ("pipes", "main"), ("pipes", "spare")


@pytest.fixture
def edited(write, data):
    def edited(text, *edits, name="p.yaml", head=HEAD):
        project = load_project(write(name, (head + text).encode()), [data / "pipework.yaml"])
        return edit_project(project, [Edit(*each) for each in edits]).file.content.decode().removeprefix(head)

    return edited


def test_only_the_edited_entries_change(edited):
    text = (
        "pipes:   # all of them\n  main:\n    Diameter: 1.10 m   # échelle\n    length:     # in m,\n"
        "                # overall\n    buried: no\n    joints:\n      a: {gap: 1 mm,  chainage: 5 m}\n\n# The site\nsite:\n"
    )
    assert edited(
        text,
        ((*MAIN, "diameter"), "2 m"),
        ((*MAIN, "length"), {"value": "7 m", "source": "Sheet 1, #2"}),
        ((*MAIN, "buried"), None),
        ((*MAIN, "joints", "a", "gap"), None),
        ((*MAIN, "joints", "1.5"), {}),
        ((*MAIN, "material"), "steel"),
        (("site", "head"), "9 m"),
    ) == (
        "pipes:   # all of them\n  main:\n    Diameter: 2 m   # échelle\n"
        "    length: {value: 7 m, source: 'Sheet 1, #2'}     # in m,\n                # overall\n"
        "    joints:\n      a: {chainage: 5 m}\n      '1.5': {}\n    material: steel\n\n# The site\nsite:\n  head: 9 m\n"
    )


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("pipes:\n  main:  # why\n    length: 1 m\n  spare: {}\n", "pipes:\n  '1':  # why\n    length: 1 m\n  spare: {}\n"),
        ("pipes: {main: {length: 1 m}, spare: {}}\n", "pipes: {'1': {length: 1 m}, spare: {}}\n"),
        ("pipes:\n  spare: &p {length: 1 m}\n  main: *p\n", "pipes:\n  spare: &p {length: 1 m}\n  '1': *p\n"),
    ],
)  # fmt: skip
def test_a_new_id_changes_the_key_alone(edited, before, after):
    assert edited(before, (MAIN, NewId("1"))) == after


@pytest.mark.parametrize("name", ["p.xlsx", "p.json"])
def test_a_new_id_in_other_formats(write, data, values, tmp_path, name):
    text = "pipes:\n  main: {length: 1 m, joints: {a: {gap: 1 mm}}}\n  spare: {length: 2 m, joints: {a: {gap: 2 mm}}}\n"
    rules = [data / "pipework.yaml"]
    project = load_project(write("p.yaml", HEAD + text), rules)
    if name == "p.json":
        write(name, json.dumps(yaml.safe_load(HEAD + text)))
    else:
        convert(tmp_path / "p.yaml", tmp_path / name, rules, False)
    found = values(edit_project(load_project(tmp_path / name, rules), [Edit(MAIN, NewId("first"))]))
    assert list(found.items()) == [
        (path.replace("main", "first"), si) for path, si in values(project).items()
    ]


TWINS = "pipes:\n  main: &p\n    diameter: &d 1 m\n    joints: {a: {gap: 1 mm}}\n  spare: *p\n  third: {<<: *p, length: *d}\n"


@pytest.mark.parametrize("pipe", ["main", "spare", "third"])
@pytest.mark.parametrize(
    ("keys", "text", "si"),
    [(("diameter",), "2 m", 2), (("diameter",), None, None), (("efficiency",), "50 %", 0.5), (("joints", "a", "gap"), "3 mm", 0.003)],
)  # fmt: skip
def test_an_edit_does_not_reach_a_twin(write, data, values, pipe, keys, text, si):
    project = load_project(write("p.yaml", HEAD + TWINS), [data / "pipework.yaml"])
    expected = values(project) | {".".join(("pipes", pipe, *keys)): si}
    found = values(edit_project(project, [Edit(("pipes", pipe, *keys), text)]))
    assert found == {path: each for path, each in expected.items() if each is not None}


def test_twins_that_stay_alike_keep_their_alias_and_outlive_their_anchor(edited):
    both = [(("pipes", each, "buried"), "yes") for each in ("main", "spare", "third")]
    assert edited(TWINS, *both) == TWINS.replace("  spare", "    buried: yes\n  spare")
    assert "  spare:\n    diameter: 1 m\n" in edited(TWINS, (MAIN, None))


def test_json_stays_json_and_windows_line_ends_stay(edited):
    text = '{\r\n\t"hydrospec": 1,\r\n\t"project": {"name": "T"},\r\n\t"site": {"head": "1 m"}\r\n}'
    found = edited(text, (("site",), None), ((*MAIN, "length"), "2 m"), name="p.json", head="")
    assert json.loads(found) == {
        "hydrospec": 1,
        "project": {"name": "T"},
        "pipes": {"main": {"length": "2 m"}},
    }
    assert found.count("\r\n") == found.count("\n") == 4


@pytest.fixture(scope="module")
def workbook(tmp_path_factory, request):
    path = tmp_path_factory.mktemp("editing") / "scheme.xlsx"
    convert(request.path.parent / "data" / "scheme.yaml", path)
    return path


@pytest.mark.parametrize("kind", ["yaml", "xlsx"])
def test_values_and_instances_in_tables_and_workbooks(kind, data, workbook, values, sample):
    project = load_project(workbook if kind == "xlsx" else data / "scheme.yaml")
    joint = keys_of(project.instances["pipes.main.joints.b"])
    new = [Edit(("pipes", f"n{n}"), {"joints": {"z": {"gap": "1 mm"}}}) for n in range(3)]
    found = edit_project(
        project,
        [
            Edit((*joint, "gap"), {"value": "5 mm", "source": "=Reply 7"}),
            Edit((*MAIN, "diameter"), "2 m"),
            Edit((*MAIN, "stated", "radius"), None),
            Edit(SPARE, None),
            Edit(("site",), None),
            Edit(("absent",), ["site"]),
            Edit(("project", "revision"), "2.10"),
            *new,
        ],
    )
    expected = {path: each for path, each in sample.items() if not re.search("spare|site|stated", path)}
    expected |= {"pipes.main.joints.b.gap": 0.005, "pipes.main.diameter": 2}
    for n in range(3):
        expected |= {f"pipes.n{n}": True, f"pipes.n{n}.joints.z": True, f"pipes.n{n}.joints.z.gap": 0.001}
    assert values(found) == expected
    assert found.instances["pipes.main.joints.b"].given["gap"].source == "=Reply 7"
    assert found.instances["pipes.main"].given["diameter"].source == ""
    assert (found.absent, found.details.revision) == (("site",), "2.10")


def test_a_changed_value_touches_one_sheet_of_a_workbook(workbook, values):
    def parts(file):
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    project = load_project(workbook)
    found = edit_project(project, [Edit((*MAIN, "length"), "2 m")])
    assert values(found) == values(project) | {"pipes.main.length": 2}
    assert sum(content != parts(project.file)[name] for name, content in parts(found.file).items()) == 1
    sheet, _, cell = found.instances["pipes.main"].given["length"].place.cell.partition("!")
    assert openpyxl.load_workbook(io.BytesIO(found.file.content))[sheet][cell].value == "2 m"


def test_a_merged_value_is_changed_for_one_instance_alone(form, write, data, values):
    first, second = form.cell("length"), form.cell("length", "Value 2")
    first.value, second.value = "5 m", None
    form.book["Pipes"].merge_cells(f"{first.coordinate}:{second.coordinate}")
    del form.book["Site"]
    form.book.save(stream := io.BytesIO())
    project = load_project(write("p.xlsx", stream.getvalue()), [data / "pipework.yaml"])
    found = values(edit_project(project, [Edit((*MAIN, "length"), "7 m")]))
    assert (found["pipes.main.length"], found["pipes.spare.length"]) == (7, 5)


def test_a_bad_value_is_refused(data, refused):
    project = load_project(data / "scheme.yaml")
    assert "must be above 0 m" in refused(edit_project, project, [Edit((*MAIN, "diameter"), "-1 m")])


def test_a_workbook_keeps_formulas_and_merged_values(form, write, data, values, refused):
    diameter, length = form.cell("diameter"), form.cell("length")
    length.value = f"={diameter.coordinate}*100"
    material = form.cell("material")
    form.book["Pipes"].merge_cells(f"{material.coordinate}:{form.cell('material', 'Value 2').coordinate}")
    del form.book["Site"]
    form.book.save(plain := io.BytesIO())
    with zipfile.ZipFile(plain) as old, zipfile.ZipFile(stream := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, re.sub(rb"</f><v ?(/>|></v>)", b"</f><v>1250.5</v>", old.read(name)))
    project = load_project(write("p.xlsx", stream.getvalue()), [data / "pipework.yaml"])
    found = edit_project(project, [Edit((*MAIN, "material"), "steel"), Edit(("site", "head"), "3 m")])
    assert values(found) == values(project) | {"pipes.main.material": "steel", "site": True, "site.head": 3}
    assert (
        openpyxl.load_workbook(io.BytesIO(found.file.content))["Pipes"][length.coordinate].value
        == length.value
    )
    assert f"formula in Pipes!{length.coordinate} may read" in refused(
        edit_project, project, [Edit((*MAIN, "diameter"), "2 m")]
    )


def test_a_line_that_would_grow_too_long_becomes_a_block(edited):
    joints = {f"j{n}": {"gap": {"value": "1 mm", "source": "Reply to comment 10"}} for n in range(4)}
    found = edited(
        "pipes:\n  main: &p {length: 1 m}  # ours\n  spare: *p\n",
        *(((*each, "joints"), joints) for each in (MAIN, SPARE)),
    )
    assert found.startswith("pipes:\n  main: &p  # ours\n    length: 1 m\n    joints:\n      j0:\n")
    assert found.endswith("  spare: *p\n")
