import random
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hydrospec
from hydrospec.engine import analysis
from hydrospec.engine.evaluator import Evaluator
from hydrospec.outputs.review_words import offer_text
from hydrospec.review.remedies import rearranging
from hydrospec.review.remedies import search as nearest

HIGHLAND = Path(__file__).parent.parent / "data" / "highland.yaml"
EXAMPLES = HIGHLAND.parents[2] / "examples"
SEED, ROUNDS = 1, 2


def offered(results, rule, at="things.a"):
    check = next(each for each in results.checks if (each.rule, each.at) == (rule, at))
    return {f"{each.path.rpartition('.')[2]} {each.sign} {each.to}" for each in check.remedies}


@pytest.fixture
def mend(pack, checked):
    """The remedies of one rule over a design input x."""

    def mend(check, x, kind="", when="", more=""):
        rules = pack(
            f"inputs:\n  x: {{title: X, design: true, {kind}}}\n{more}\nrules:\n"
            f"  a.b: {{title: T, level: requirement, check: '{check}', {when} source: {{basis: customary}}}}\n"
        )
        results = checked(f"things: {{a: {{x: {x}}}}}", rules=rules, remedies=True)
        assert results.status("a.b", "things.a") == "fail"
        return offered(results, "a.b")

    return mend


def test_each_design_input_is_offered_and_no_other(scheme, beams):
    results = hydrospec.check(scheme(), rules=beams, remedies=True)
    # The depth must reach sqrt(1.5) * 100 = 122.47 mm.
    assert offered(results, "beam.stress") == {"width >= 150 mm", "depth >= 123 mm", "grade = strong"}
    assert {each.path: each.breaks for each in results.checks[0].remedies} == {
        "things.a.width": (("beam.width", "things.a"),),
        "things.a.depth": (),
        "things.a.grade": (),
    }
    assert results.checks[0].remedies[-1].path == "things.a.width"
    assert results.checks[1].remedies is None


def test_a_remedy_is_in_the_submitters_unit(scheme, beams):
    results = hydrospec.check(scheme(depth="4 in"), rules=beams, remedies=True)
    assert "depth >= 4.83 in" in offered(results, "beam.stress")  # 122.47 / 25.4 = 4.822


def test_sensitivities_follow_the_exponents(scheme, beams):
    found = hydrospec.check(scheme(), rules=beams, remedies=True).checks[0].sensitivities
    assert [each.path for each in found] == ["things.a.depth", "things.a.load", "things.a.width"]
    assert [each.elasticity for each in found] == pytest.approx([100 / 1.01**2 - 100, 1, 100 / 1.01 - 100])
    assert found[1].margin_change == pytest.approx(-1.5e6)


@pytest.mark.parametrize(
    ("check", "x", "kind", "expected"),
    [
        ("x > 5", 1, "", "x >= 5.01"),
        ("x <= 2 / 3", 1, "", "x <= 0.666"),
        ("x <= -1.234", 1, "", "x <= -1.24"),
        ("x >= 0.5", 0, "", "x >= 0.5"),
        ("x >= 2.2", 1, "type: integer", "x >= 3"),
        ("floor(x / 4) >= 2", 1, "", "x >= 8"),
        ("(x - 10)^2 >= 9", 11, "", "x >= 13"),
        ("(x - 10)^2 >= 9", 9, "", "x <= 7"),
        ("sin(x) <= -0.5", 2, "", "x >= 3.67"),  # 7 pi / 6 = 3.665
        ("x >= 1502.344[m]", "1500 m", "unit: m, is_level: true", "x >= 1502.35 m"),
        ("x >= 0.855", "80 %", "unit: '%'", "x >= 85.5 %"),
        ("x", "no", "type: boolean", "x = yes"),
        ("7.001 <= x <= 7.002", 1, "", "x = 7.001"),
        ("Abs(x - 3000 / 7) <= 0.01", 500, "", "x = 428.58"),  # from above, the band ends at 428.5814
        ("x * x == 2", 1, "above: 0", "x = 1.414213562"),  # its square is within 1e-9 of 2
        ("x >= 1.2341", 1, "at_most: 1.2345", "x = 1.2345"),
    ],
)
def test_the_nearest_round_number_on_the_safe_side(mend, check, x, kind, expected):
    assert mend(check, x, kind) == {expected}


@pytest.mark.parametrize(
    ("check", "said"),
    [
        ("249 <= x <= 251", "x ≤ 251 but ≥ 249"),
        ("270 <= x < 300", "x ≥ 270 but ≤ 299"),
        ("9 <= x <= 251", "x ≤ 251"),
    ],
)
def test_a_narrow_band_is_given_with_both_ends(pack, checked, check, said):
    rules = pack(f"""
        inputs: {{x: {{title: X, design: true}}}}
        rules: {{a.b: {{title: T, level: requirement, check: {check}, source: {{basis: customary}}}}}}
    """)
    results = checked("things: {a: {x: 260}}", rules=rules, remedies=True)
    assert [offer_text(results, results.checks[0], each) for each in results.checks[0].remedies] == [said]


def test_a_derived_input_neither_contradicts_nor_doubles_its_source(pack, checked):
    rules = pack("""
        inputs:
          side: {title: Side, design: true}
          area: {title: Area, design: true, default: side^2}
        rules:
          a.b: {title: T, level: requirement, check: area >= 9, source: {basis: customary}}
          a.agrees: {title: T, level: requirement, check: area == side^2, source: {basis: customary}}
    """)
    results = checked("things: {a: {side: 2}}", rules=rules, remedies=True)
    assert offered(results, "a.b") == {"side >= 3"}
    assert [each.path for each in results.checks[0].sensitivities] == ["things.a.side"]


def test_a_smaller_flood_is_never_advised():
    results = hydrospec.check(
        EXAMPLES / "tarn-ridge.yaml", set={"weirs.diversion.crest_length": "12 m"}, remedies=True
    )
    found = {each.split()[0] for each in offered(results, "weir.freeboard", "weirs.diversion")}
    assert {"crest_length", "abutment_level"} <= found <= {"crest_length", "abutment_level", "crest_level"}


def test_sympy_rearranges_through_a_chain(mend, monkeypatch):
    monkeypatch.setattr(nearest.Search, "_zoom", lambda *_: None)
    more = "quantities:\n  y: {title: Y, formula: 8 * x^3}"
    assert mend("y == 1.2345^3", 2, "above: 0", more=more) == {"x = 0.61725"}
    monkeypatch.setattr(rearranging, "edges", lambda *_: [])
    assert mend("y == 1.2345^3", 2, "above: 0", more=more) == set()


def test_nothing_is_offered_beyond_the_bounds(mend):
    assert mend("x >= 5", 1, "at_most: 4") == set()


def test_escaping_the_rule_is_no_remedy(mend):
    assert mend("x >= 5", 1, when="when: 0 < x < 3,") == set()


def test_an_input_on_its_default_is_offered(pack, checked):
    rules = pack("""
        inputs:
          y: {title: Y}
          x: {title: X, design: true, default: 2 * y}
        rules:
          a.b: {title: T, level: recommendation, check: x >= 7, source: {basis: customary}}
    """)
    assert offered(checked("things: {a: {y: 1}}", rules=rules, remedies=True), "a.b") == {"x >= 7"}


ANALYSIS = """analyses:
  run: {title: Friction, method: colebrook, with: {reynolds: 1e12, relative_roughness: x}}
quantities:
  f: {title: Friction factor, analysis: run.friction_factor}"""


# Fully rough flow has k/D = 3.7 * 10^(-1 / (2 sqrt f)): 0.0011700 for f = 1/49, and 0.0020807 for f = 1/6.5^2.
@pytest.mark.parametrize(
    ("check", "x", "expected"),
    [("f <= 1 / 49", 0.004, "x <= 0.00117"), ("1 / 6.5^2 <= f <= 1 / 6.4^2", 0.001, "x >= 0.00209")],
)
def test_an_analysis_is_run_only_a_few_times(mend, monkeypatch, check, x, expected):
    calls, call = [], analysis.call
    monkeypatch.setattr(analysis, "call", lambda *arguments: calls.append(1) or call(*arguments))
    assert mend(check, x, "above: 0", more=ANALYSIS) == {expected}
    assert len(calls) <= 16


def test_work_grows_in_step_with_the_failing_stations(write, checked, monkeypatch):
    rules = write(
        "line.yaml",
        """
        hydrospec: 1
        pack: {name: line, title: Line, version: '1'}
        components:
          line: {title: Line, single: true, inputs: {least: {title: Least, design: true}}}
          line.posts:
            title: Post
            inputs: {size: {title: Size, design: true}}
            rules: {a.b: {title: T, level: requirement, check: size >= least, source: {basis: customary}}}
        """,
    )
    work, keep = [], Evaluator.keep
    monkeypatch.setattr(Evaluator, "keep", lambda *arguments: work.append(1) or keep(*arguments))

    def effort(count):
        work.clear()
        posts = "".join(f"    p{n}: {{size: {1 + n / count}}}\n" for n in range(count))
        results = checked(f"line:\n  least: 5\n  posts:\n{posts}", rules=rules, remedies=True)
        assert offered(results, "a.b", "line.posts.p0") == {"size >= 5", "least <= 1"}
        assert offered(results, "a.b", f"line.posts.p{count - 1}") == {"size >= 5"}
        return len(work)

    assert effort(1200) < 3.3 * effort(400)


def test_the_wall_thickness_also_changes_the_wave_speed():
    results = hydrospec.check(HIGHLAND, remedies=True, select=["penstock.hoop-thickness"])
    found = offered(results, "penstock.hoop-thickness", "penstocks.main.segments.lower")
    assert {"thickness >= 18.9 mm", "closure_time >= 10.6 s"} <= found


def assert_it_mends(project, design, results, check, remedy):
    mended = hydrospec.check(project, set=design | {remedy.path: remedy.to})
    assert mended.status(check.rule, check.at) == "pass"
    failing = {(each.rule, each.at) for each in mended.checks if each.status in ("fail", "advisory")}
    assert {key for key in failing if results.status(*key) == "pass"} <= set(remedy.breaks)
    if remedy.until:
        at_the_end = hydrospec.check(project, set=design | {remedy.path: remedy.until})
        assert at_the_end.status(check.rule, check.at) == "pass"


def remedies_of(results):
    return [(check, remedy) for check in results.checks for remedy in check.remedies or ()]


@pytest.mark.parametrize("name", ["kaldigad", "kaldigad-full"])
def test_every_remedy_of_kaldigad_passes_its_check_when_set(name):
    results = hydrospec.check(project := EXAMPLES / f"{name}.yaml", remedies=True)
    for check, remedy in (pairs := remedies_of(results)):
        assert_it_mends(project, {}, results, check, remedy)
    assert len(pairs) >= 9


@pytest.mark.parametrize("name", ["tarn-ridge", "mill-meadow"])
def test_the_remedies_of_a_spoilt_example_pass_their_checks_when_set(name):
    project, chance, tried = EXAMPLES / f"{name}.yaml", random.Random(SEED), 0
    values = hydrospec.check(project).values.values()
    sizes = [each for each in values if each.given and each.definition.design and not each.definition.integer]
    for _ in range(ROUNDS):
        design = {}
        for each in chance.sample(sizes, 5):
            factor = chance.choice([0.55, 0.7, 1.4])
            number = each.value + 3 * (factor - 1) if each.definition.type.levels else each.value * factor
            design[each.path] = f"{number:.4f} {each.unit}"
        results = hydrospec.check(project, set=design, remedies=True)
        pairs = remedies_of(results)
        for check, remedy in chance.sample(pairs, min(len(pairs), 5)):
            assert_it_mends(project, design, results, check, remedy)
            tried += 1
    assert tried >= 2 * ROUNDS


@settings(max_examples=2)
@given(st.floats(1.2, 2.6), st.floats(6, 20), st.floats(3, 12), st.floats(-3, 3), st.floats(8, 20), st.data())
def test_any_offered_remedy_passes_its_check_when_set(diameter, thickness, closure, setting, tension, data):
    design = {
        "penstocks.main.diameter": f"{diameter:.3f} m",
        "penstocks.main.segments.lower.thickness": f"{thickness / 25.4:.3f} in",
        "penstocks.main.closure_time": f"{closure:.2f} s",
        "units.unit-1.setting": f"{setting:.2f} m",
        "lines.export.spans.field.tension": f"{tension:.2f} kN",
    }
    results = hydrospec.check(HIGHLAND, set=design, remedies=True)
    pairs = remedies_of(results)
    for check, remedy in data.draw(st.permutations(pairs))[:6]:
        assert_it_mends(HIGHLAND, design, results, check, remedy)
    assert len(pairs) >= 6


def test_neither_a_plain_check_nor_ordinary_remedies_import_sympy(scheme, beams):
    failing = "".join(f"  b{n}: {{load: {150 + n} kN, width: 100 mm, depth: 100 mm}}\n" for n in range(99))
    hydrospec.check(project := scheme(more=failing), rules=beams)  # fills the cache
    script = (
        "import sys, hydrospec; hydrospec.check(sys.argv[1], rules=sys.argv[2]);"
        "assert 'hydrospec.review.remedies.find' not in sys.modules;"
        "hydrospec.check(sys.argv[1], rules=sys.argv[2], remedies=True); assert 'sympy' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", script, project, beams], check=True, cwd=HIGHLAND.parents[2])
