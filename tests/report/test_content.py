"""What the reports say, read from the HTML."""

import re
from html import unescape

import pytest

import hydrospec
from hydrospec.packs.clauses import clause
from hydrospec.pipeline.verify import verify

TWO = "things:\n  a: {load: 150 kN, width: 100 mm}\n  b: {load: 50 kN, width: 100 mm}\n"


def text_of(page):
    page = re.sub(r"(?s)<(style|script|svg)\b.*?</\1>", "", page)
    page = re.sub(r"</(td|th|p|h\d|li|span)>", " ", page)
    return " ".join(unescape(re.sub(r"<[^>]*>", "", page)).split())


@pytest.fixture
def page(checked, beam_pack, tmp_path):
    def page(project, checking=None, **options):
        results = checked(project, rules=beam_pack, remedies=True, **(checking or {}))
        hydrospec.write_report(results, tmp_path / "r.html", figures=False, **options)
        return (tmp_path / "r.html").read_text(encoding="utf-8")

    return page


def test_kaldigad_opens_with_its_answer(kaldigad):
    front = text_of(kaldigad("html").read_text(encoding="utf-8").partition("<nav")[0])
    # (1050 + 508) / 400 + 2 = 5.895 mm; 6000 kVA at 33 kV is 105 A.
    for said in ("Verdict: ✗ Non-compliant", "April 2011", "core 2.0", "4 mm against a minimum of", "330 A"):
        assert said in front
    assert "allowable hoop stress" in front
    assert "Outside this review: hydrology" in front


def test_a_calculation_has_symbols_numbers_source_and_margin(page):
    text = text_of(page(TWO))
    assert "σ = F b · d = 150 kN 100 mm × 10 mm = 150 MPa" in text
    assert "σa = 100 MPa [Sample, 4.10 (read)]" in text
    assert "It does not hold. Margin −50 MPa, utilisation 1.50." in text
    assert "width to at least 150 mm" in text
    assert "Load, F 150 kN project.yaml:4" in text
    assert "Depth Things A and B 10 mm a default of the rules" in text


def test_two_sides_never_print_alike(page):
    text = text_of(page("things: {a: {load: 100.002 kN, width: 100 mm}}"))
    assert "σ = 100.002 MPa > σa = 100 MPa" in text
    assert "utilisation 1.00002" in text


def test_identical_parts_are_worked_once(page):
    text = text_of(page(TWO.replace("b: {load: 50", "b: {load: 150")))
    assert text.count("150 kN 100 mm × 10 mm") == 1
    assert "Things A and B" in text
    assert "✗ 2 Fail" in text


def test_parts_with_one_result_from_other_numbers_are_not_merged(page):
    text = text_of(page(TWO.replace("b: {load: 50 kN, width: 100", "b: {load: 300 kN, width: 200")))
    assert "150 kN 100 mm × 10 mm" in text
    assert "300 kN 200 mm × 10 mm" in text


def test_of_many_places_the_governing_one_is_worked_and_all_are_listed(page):
    many = "things:\n" + "".join(f"  t{n}: {{load: {n} kN, width: 100 mm}}\n" for n in range(1, 41))
    text = text_of(page(many))
    assert re.findall(r"= (\d+) kN 100 mm", text) == ["40"]
    assert "39 more places were checked in the same way" in text
    assert all(f"σ = {n} MPa ≤" in text for n in range(1, 41))


def test_like_parts_share_one_working_and_a_table(page):
    text = text_of(page(TWO.replace("150 kN", "80 kN")))
    assert re.findall(r"= (\d+) kN 100 mm", text) == ["80"]
    assert "Stress, σ 1 MPa 80 50" in text  # by equation 1, on 1000 mm2
    assert "B: σ = 50 MPa ≤ σa = 100 MPa (eq. 1)" in text


def test_the_full_report_opens_with_the_summary(example, tmp_path):
    pages = {}
    for template in ("summary", "compliance"):
        path = tmp_path / f"{template}.html"
        hydrospec.write_report(example("kaldigad"), path, template=template, figures=False)
        assert verify(path).differences == ()
        pages[template] = path.read_text(encoding="utf-8")
    ids, links = (set(re.findall(each, pages["summary"])) for each in (' id="([^"]+)"', 'href="#([^"]+)"'))
    assert links <= ids
    assert 'class="equation' not in pages["summary"]
    summary, full = (text_of(page.partition("<main>")[2]) for page in pages.values())
    opening = re.split(r"\d+ Record of the files used", summary)[0]
    assert all(said in opening for said in ("F1 ✗ Fail", "Remedy:", "Data still needed"))
    assert full.startswith(opening)


@pytest.mark.parametrize(
    ("title", "holds", "said"),
    [
        ("Is a reaction turbine", True, "it is a reaction turbine"),
        ("Is a reaction turbine", False, "it is not a reaction turbine"),
        ("Has a stilling basin", False, "it has no stilling basin"),
        ("Carries the flow", False, "it does not carry the flow"),
        ("Lies in a tailrace", False, "it does not lie in a tailrace"),
        ("The electrical layout is given", False, "the electrical layout is not given"),
        (
            "The stations that are listed govern",
            False,
            "it is not the case that the stations that are listed govern",
        ),
        ("Feeds a part, or is the last", False, "it is not the case that it feeds a part, or is the last"),
        ("Lined", False, "it is not lined"),
        ("Flat ground", False, "the answer to “Flat ground” is no"),
    ],
)
def test_a_yes_or_no_is_put_as_a_clause(title, holds, said):
    assert clause(title, holds) == said


def test_what_qualifies_the_verdict_stands_beside_it(page):
    html = page(TWO, {"set": {"things.a.load": "90 kN"}, "select": ["beam"]})
    verdict = text_of(re.search(r'<div class="verdict.*?</div>', html)[0])
    assert "Compliant" in verdict
    assert "Partial check: only beam. 1 input changed with --set." in verdict
    assert "not the submission's value" in text_of(html)


def test_missing_data_and_a_wrong_statement_are_shown(page):
    text = text_of(
        page("things:\n  a: {width: 100 mm}\n  b: {load: 50 kN, width: 100 mm, stated: {stress: 500 MPa}}")
    )
    assert "Verdict: ○ Incomplete 1 requirement could not be checked for lack of data." in text
    assert "D1 Load (kN)Paththings.a.load Thing A 1 requirement" in text
    assert "stated as 500 MPa (project.yaml:5), recomputed as 50 MPa" in text


def test_a_waiver_is_shown_with_what_it_waives(page, run, beam_pack, tmp_path):
    page(TWO)
    done = run("waive", "project.yaml", "beam.stress", "--at", "things.a", "--rules", beam_pack, "--reason",
               "Proof tested", "--by", "The reviewer", "--review", "review.yaml")  # fmt: skip
    assert done.returncode == 0, done.stderr
    for template in ("compliance", "appendix"):
        text = text_of(page(TWO, {"review": tmp_path / "review.yaml"}, template=template))
        assert "✓ 1 Pass ■ 1 Waived" in text
        assert "Proof tested" in text
        assert re.search("σ = 150 MPa > (σa = )?100 MPa", text)


@pytest.mark.parametrize("template", ["compliance", "appendix"])
@pytest.mark.parametrize("name", ["kaldigad", "kaldigad-full", "tarn-ridge", "mill-meadow"])
def test_every_link_leads_somewhere(example, tmp_path, name, template):
    hydrospec.write_report(example(name), tmp_path / "r.html", template=template, figures=False)
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    ids, links = re.findall(r' id="([^"]+)"', html), set(re.findall(r'href="#([^"]+)"', html))
    assert len(ids) == len(set(ids))
    assert len(links) > 100
    assert links - set(ids) == set()


def test_the_appendix_takes_its_options(example, tmp_path):
    options = {"template": "appendix", "letter": "C", "units": "us", "only": ["penstocks"], "figures": False}
    hydrospec.write_report(example("kaldigad"), tmp_path / "r.html", **options)
    text = text_of((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert "Appendix C" in text
    assert "(C.1)" in text
    assert "3.445 ft" in text  # 1.05 m / 0.3048
    assert "Overcurrent" not in text
    assert "Penstock discharge Qp 145.5 cfs" in text  # 4.12 / 0.3048 ** 3
    assert "Verdict: ✗ Non-compliant" in text


def test_figures_are_vectors_and_can_be_left_out(kaldigad, example, tmp_path):
    assert kaldigad("html").read_text(encoding="utf-8").count("<figure") >= 2
    numbers = re.findall(r"Figure (\d+)\.</b>", kaldigad("html").read_text(encoding="utf-8"))
    assert numbers == [str(n) for n in range(1, len(numbers) + 1)] != []
    hydrospec.write_report(example("kaldigad"), tmp_path / "r.html", figures=False)
    assert "<figure" not in (tmp_path / "r.html").read_text(encoding="utf-8")


@pytest.mark.parametrize("template", ["compliance", "appendix"])
def test_an_empty_project_has_a_report(page, template):
    assert "No requirement was shown to be met." in text_of(page("", template=template))


NESTED = """
hydrospec: 1
pack: {name: ladder, title: Ladder, version: "1", note: Not for construction.}
components:
  ladders:
    title: Ladder
    inputs: {size: {title: Size, unit: m}}
    parameters:
      limit: {title: Speed limit, symbol: V_b, unit: m/s, table: {over: size, between: linear, rows: [[1 m, 1 m/s], [3 m, 2 m/s]]}}
  ladders.pools:
    title: Pool
    inputs: {speed: {title: Speed, symbol: V, unit: m/s}, drop: {title: Drop, symbol: h, unit: m}, rail: {title: Rail, unit: m}}
    rules:
      pool.both: {title: Both, level: requirement, check: "drop <= 0.2[m] and speed <= limit", source: {basis: customary}}
      pool.rail: {title: Rail height, level: requirement, when: given(rail), check: "rail >= 1[m]", source: {basis: customary}}
"""


@pytest.mark.parametrize("template", ["compliance", "appendix"])
def test_nothing_about_nested_parts_is_left_unsaid(checked, write, tmp_path, template):
    pools = ", ".join(f"p{n}: {{speed: {2 + n} m/s, drop: 0.3 m}}" for n in range(23))
    results = checked(
        f"ladders: {{a: {{size: 2 m, pools: {{{pools}}}}}}}", rules=write("ladder.yaml", NESTED)
    )
    hydrospec.write_report(results, tmp_path / "r.html", template=template, figures=False)
    text = text_of((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert "Interpolated between the rows 1 m → 1 m/s; 3 m → 2 m/s" in text
    assert re.search(r"h = 0.3 m > 0.2 m\W*V = 24 m/s > Vb = 1.5 m/s", text)
    assert ("leaves out 3 more findings" if template == "appendix" else "The same at 19 more places") in text
    assert "Not checked, as optional data was not given: rail height (" in text
    assert re.search(r"ladder(:| 1\)\.) Not for construction\.", text)
