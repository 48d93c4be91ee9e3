"""How each output shows cautions, and checks that lack data or rest on a default."""

import csv
import html
import io
import json
import re
import zipfile
from xml.etree import ElementTree

import jsonschema
import pytest
from click import unstyle
from click.testing import CliRunner
from pypdf import PdfReader

import hydrospec
from hydrospec.cli import hydrospec as cli
from hydrospec.outputs.check.as_json import results_json
from hydrospec.outputs.check.json_schema import results_schema
from hydrospec.outputs.check.summary import summary_lines
from hydrospec.pipeline.verify import verify

# The thickness needed is load / grip / strength: with 1200 kN and 1 m, 6 mm to 12 mm.
PACK = """
inputs:
  thickness: {title: Thickness, unit: mm, design: true, usual: {from: 2 mm, to: 30 mm, source: {basis: customary}}}
  strength: {title: Strength, unit: MPa, usual: {from: 100 MPa, to: 200 MPa, source: {basis: customary}}}
  load: {title: Load, unit: kN, default: 1200 kN, source: {ref: s, clause: "7", basis: read}}
  grip: {title: Grip, unit: m, default: 1 m, usual: {from: 1 m, to: 1.25 m, source: {basis: customary}}}
quantities:
  needed: {title: Thickness needed, unit: mm, formula: load / grip / strength}
rules:
  plate.thickness: {title: The plate is thick enough, level: requirement, check: thickness >= needed, source: {basis: customary}}
"""
PROJECT = """
hydrospec: 1
project: {name: Plates}
things:
  thin: {thickness: 4 mm}
  fair: {thickness: 8 mm}
  thick: {thickness: 40 mm}
  guessed: {thickness: 11 mm, strength: 100 MPa}
"""
WHATEVER = "it is not met, whatever the strength (usually 100 MPa to 200 MPa): at best, thickness 4 mm < needed 4.8 mm"
ESTIMATE = "load (1200 kN; Sample, 7, read)"
ON_DEFAULT = "it is not met with the default for the grip (1 m): thickness 11 mm < needed 12 mm"
UNUSUAL = "The thickness is given as 40 mm, above the usual range of 2 mm to 30 mm (customary)."


def flat(text):
    return " ".join(unstyle(text).split())


def terminal(results):
    return flat("\n".join(summary_lines(results)))


@pytest.fixture
def output(write, pack):
    def output(name, *arguments):
        call = [name, str(write("p.yaml", PROJECT)), *arguments, "--rules", str(pack(PACK))]
        return CliRunner().invoke(cli, call).stdout

    return output


@pytest.fixture
def results(write, pack):
    return hydrospec.check(write("p.yaml", PROJECT), rules=pack(PACK), remedies=True)


def test_the_terminal(results):
    text = terminal(results)
    for part in (
        f"things.thin: {WHATEVER} This result uses an estimate",
        ESTIMATE,
        f"things.guessed: {ON_DEFAULT}",
        "things.fair: with the thickness as given (8 mm), it is met if the strength is at least 150 MPa",  # 1200 kN / 1 m / 8 mm
        f"{UNUSUAL} things.thick.thickness",
        "1 fail, 3 missing (1 likely to be met); 1 caution",
    ):
        assert part in text


def test_json(results):
    found = json.loads(json.dumps(results_json(results)))
    jsonschema.validate(found, results_schema())
    thin, fair, thick, guessed = found["checks"]
    assert thin["whatever"]["inputs"] == [
        {"at": "things.thin.strength", "from": 100, "to": 200, "unit": "MPa"}
    ]
    assert (thin["whatever"]["at_best"]["right"], thin["reason"]) == (pytest.approx(4.8), WHATEVER)
    assert [each["at"] for each in thin["estimates"]] == ["things.thin.load"]
    assert fair["holds_if"] == [{"at": "things.fair.strength", "at_least": "150 MPa"}]
    assert [each.get("outlook") for each in found["checks"]] == [None, "depends", "likely", "depends"]
    assert (guessed["on_default"], guessed["needs"], guessed["utilisation"]) == (
        True,
        ["things.guessed.grip"],
        None,
    )
    assert not {"whatever", "on_default", "estimates"} & thick.keys()
    assert found["cautions"] == [{"kind": "unusual", "at": "things.thick.thickness", "text": UNUSUAL}]


def test_csv(output):
    rows = list(csv.DictReader(io.StringIO(output("check", "--format", "csv"))))
    assert [(row["status"], row["outlook"], row["input_line"]) for row in rows] == [
        ("fail", "", "5"), ("missing", "depends", "6"), ("missing", "likely", "7"), ("missing", "depends", "8"),
        ("caution", "", "7"),
    ]  # fmt: skip
    assert (WHATEVER in rows[0]["result"], ON_DEFAULT in rows[3]["result"]) == (True, True)
    assert (rows[4]["rule"], rows[4]["result"]) == ("caution.unusual", UNUSUAL)


def test_junit_shows_neither_an_outlook_nor_a_caution_as_a_pass(output):
    cases = ElementTree.fromstring(output("check", "--format", "junit")).findall("testsuite/testcase")
    assert [case[0].tag for case in cases] == ["failure", "error", "error", "error", "skipped"]
    assert WHATEVER in cases[0][0].get("message")


def test_a_caution_is_a_note_in_sarif_even_when_strict(output):
    found = json.loads(output("check", "--format", "sarif", "--strict"))["runs"][0]["results"]
    assert [(each["level"], each["properties"].get("outlook")) for each in found] == [
        ("error", None), ("warning", "depends"), ("warning", "likely"), ("warning", "depends"), ("note", None),
    ]  # fmt: skip


def test_explain(output):
    text = flat(output("explain", "plate.thickness"))
    assert all(
        part in text for part in (WHATEVER, ESTIMATE, ON_DEFAULT, f"caution: {UNUSUAL}", "likely to be met")
    )


def text_of(path):
    if path.suffix == ".pdf":
        return flat(" ".join(page.extract_text() for page in PdfReader(path).pages))
    page = (zipfile.Path(path, "word/document.xml") if path.suffix == ".docx" else path).read_text(
        encoding="utf-8"
    )
    return flat(html.unescape(re.sub("<[^>]*>", "", page)))


@pytest.mark.parametrize("ending", ["html", "docx", "pdf"])
def test_the_report(results, tmp_path, request, ending):
    if ending == "pdf":
        request.getfixturevalue("pango")
    hydrospec.write_report(results, path := tmp_path / f"r.{ending}", figures=False)
    text = text_of(path).replace(" ", "")
    for part in (
        "It is not met, whatever the strength (usually 100 MPa to 200 MPa). At best,",
        "This result uses an estimate: load",
        "It is not met with the default for the grip (1 m)",
        "With the thickness as given (8 mm), it is met if the strength is at least 150 MPa",
        "(1 would be met with any usual value)",
        "Unusual values. Thick thing: thickness (40 mm).",
        UNUSUAL,
    ):
        assert part.replace(" ", "") in text
    assert ending == "docx" or verify(path).differences == ()


def test_the_appendix(results, tmp_path):
    hydrospec.write_report(results, path := tmp_path / "r.html", template="appendix", figures=False)
    assert all(part in text_of(path) for part in ("It is not met, whatever the strength. At best", UNUSUAL))


def test_every_caution_of_a_long_table_is_named(checked, pack, tmp_path):
    odd = {3, *range(10, 90), 95}
    rows = "".join(f"t{n},{31 + n if n in odd else 20},100\n" for n in range(100))
    results = checked(
        "things: t.csv", {"t.csv": f"id,thickness (mm),strength (MPa)\n{rows}"}, rules=pack(PACK)
    )
    assert (
        "things.t12.thickness The like at 78 more (--all gives each value) things.{t13 to t89, t95}.thickness"
        in terminal(results)
    )
    hydrospec.write_report(results, path := tmp_path / "r.html", figures=False)
    assert "Unusual values. Things T3, T10 to T89 and T95: thickness." in text_of(path)


def test_what_was_not_checked_is_never_cut_short(checked, pack, tmp_path):
    rule = "{title: Extra N, level: requirement, when: given(x), check: x < 1, source: {basis: customary}}"
    rules = "".join(f"  extra.n{n}: {rule.replace('N', str(n))}\n" for n in range(20))
    results = checked("things: {a: {}}", rules=pack(f"inputs: {{x: {{title: X}}}}\nrules:\n{rules}"))
    assert ", ".join(f"extra.n{n}" for n in range(20)) in terminal(results)
    hydrospec.write_report(results, path := tmp_path / "r.html", figures=False)
    assert ", ".join(f"extra {n}" for n in range(19)) + " and extra 19 (thing A)" in text_of(path)


@pytest.mark.parametrize(
    ("top", "water", "printed"),
    [("1952.4", "1952.637", ("1952.4", "1952.64")), ("1952.401", "1952.404", ("1952.401", "1952.404"))],
)
def test_levels_are_printed_to_the_centimetre_and_apart(checked, pack, tmp_path, top, water, printed):
    rules = pack("""
        inputs: {top: {title: Top, unit: m, is_level: true}, head: {title: Head, unit: m}, bed: {title: Bed, unit: m, is_level: true}}
        quantities: {water: {title: Water, unit: m, is_level: true, formula: bed + head / 3}}
        rules: {a.b: {title: A, level: requirement, check: top >= water, source: {basis: customary}}}
    """)
    head = 3 * (float(water) - 1950) + 1e-5
    results = checked(f"things: {{a: {{top: {top} m, bed: 1950 m, head: {head:.5f} m}}}}", rules=rules)
    assert "top {} m < water {} m".format(*printed) in terminal(results)
    hydrospec.write_report(results, path := tmp_path / "r.html", figures=False)
    assert "{}magainstaminimumof{}m".format(*printed) in text_of(path).replace(" ", "")


@pytest.mark.parametrize("template", ["compliance", "appendix"])
def test_a_description_is_printed_as_text_and_marked(checked, pack, tmp_path, template):
    inputs = "inputs:\n  make: {title: Make, type: text, descriptive: true, salient: true}"
    results = checked(
        "things: {a: {make: '<b>Hot_rolled</b>', thickness: 20 mm, strength: 100 MPa}}",
        rules=pack(PACK.replace("inputs:", inputs)),
    )
    hydrospec.write_report(results, path := tmp_path / "r.html", template=template, figures=False)
    assert "Make(forinformation)<b>Hot_rolled</b>" in text_of(path).replace(" ", "")
    assert results.cautions == ()
