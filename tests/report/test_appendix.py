import csv
import re
from html import unescape
from pathlib import Path

import pytest

import hydrospec
from hydrospec.errors import InputError
from hydrospec.report.document.design.tidying import tidied
from hydrospec.report.maths.amounts import Printing
from hydrospec.report.maths.substitution import Substitution

EXAMPLES = Path(__file__).parents[2] / "examples"

PACK = """
hydrospec: 1
pack: {name: ties, title: Ties, version: "1"}
constants:
  idle: {title: Idle constant, value: 7}
components:
  frames:
    title: Frame
    inputs:
      force: {title: Force, symbol: F, unit: kN}
      area: {title: Area, symbol: A, unit: mm2}
      factor: {title: Load factor, symbol: k, default: 1.5}
      span: {title: Span, unit: m}
    parameters:
      limit: {title: Limit, symbol: σ_a, unit: MPa, value: 100 MPa, source: {basis: customary}}
    quantities:
      extra: {title: Extra force, symbol: F_x, unit: kN, formula: 0 * force}
      stress:
        {title: Stress, symbol: σ, unit: MPa, formula: "Piecewise((factor * (force + extra) / area, force > 0[kN]), (0[MPa], True))"}
      aside: {title: Aside, symbol: z, unit: kN, formula: idle * force}
      weight: {title: Weight, unit: kg, formula: sum(bars.mass)}
    rules:
      frame.stress: {title: Stress in the tie, level: requirement, check: stress <= limit, source: {basis: customary}}
      frame.credible: {title: Credible force, level: requirement, check: "force < 100[kN]", source: {basis: customary}}
      frame.span: {title: Greatest span, level: requirement, check: "span < 9[m]", source: {basis: customary}}
    appendix:
      purpose: The tie holds the frame.
      screening: [frame.credible]
      topics:
        tension:
          title: Tension
          method: [The stress is uniform., "The span is {span}."]
          steps: [aside, stress]
          results: [stress]
          conclusion: The tie works at {stress}.
          table:
            title: Masses of the bars
            heading: Bar
            over: bars
            columns: [{title: Mass, value: mass, total: weight, skip_zero: true}]
  frames.bars:
    title: Bar
    inputs: {mass: {title: Mass, unit: kg}}
"""
BARS = "bars: {left: {mass: 12.5 kg}, gap: {mass: 0 kg}, right: {mass: 7 kg}}"


def text_of(path):
    html = re.sub(r"(?s)<(script|style|nav).*?</\1>", "", path.read_text(encoding="utf-8"))
    html = re.sub(r"</(td|th|p|h\d|caption)>|<br>", " ", html)
    return " ".join(unescape(re.sub(r"<[^>]+>", "", html)).split())


@pytest.fixture
def appendix(checked, write, tmp_path):
    def appendix(frame, *more_packs, pack=PACK):
        rules = [write("ties.yaml", pack), *more_packs]
        results = checked(f"frames: {{a: {{{frame}}}}}", rules=rules)
        hydrospec.write_report(results, tmp_path / "a.html", template="appendix", figures=False)
        return text_of(tmp_path / "a.html")

    return appendix


@pytest.fixture(scope="module")
def of_example(example, tmp_path_factory):
    def of_example(name):
        path = tmp_path_factory.mktemp("appendix") / "a.html"
        hydrospec.write_report(example(name), path, template="appendix", figures=False)
        return text_of(path)

    return of_example


def test_a_section_holds_what_decides_and_nothing_else(appendix):
    text = appendix(f"force: 10 kN, area: 200 mm2, span: 3 m, {BARS}")
    assert re.findall(r"A\.2\.\d (\w+)", text) == ["Purpose", "Data", "Method", "Results", "Conclusion"]
    assert "Tension. The stress is uniform. The span is 3 m." in text
    assert "Load factor k 1.5 Assumed" in text
    assert "The tie works at 75 MPa." in text  # 1.5 × 10 kN / 200 mm²
    assert "Both criteria in Table A.5 are met. The design data include 1 assumed value." in text
    assert re.search(r"Mass \(kg\) .*left bar 12.50 .*right bar 7.00 Total 19.50", text)
    for idle in ("Idle constant", "Aside", "Fx", "Credible force", "gap bar", "otherwise"):
        assert idle not in text


def test_what_fails_or_is_open_is_said_even_by_a_screening_rule(appendix):
    text = appendix("force: 120 kN, area: 2000 mm2, bars: {left: {mass: 1 kg}, right: {}}")
    assert re.search(r"Credible force F = 120 kN ≥ 100 kN [\d.]* ?C\d+✗ Fail", text)
    assert re.search(r"Greatest span Not given: span\..*?○ Missing data", text)
    assert "1 is not met, 1 remains open for lack of data and 1 is met." in text
    assert "The span is" not in text
    assert "right bar not known Total not known" in text


def test_a_later_pack_adds_a_topic_on_values_that_it_did_not_define(appendix, write):
    other = """
    hydrospec: 1
    pack: {name: other, title: Other, version: "1", extends: [ties]}
    components:
      frames: {appendix: {topics: {more: {title: More, results: [aside], conclusion: "It leaves {aside}."}}}}
    """
    text = appendix("force: 9 kN, area: 200 mm2, span: 3 m", write("other.yaml", other))
    assert "The tie works at 67.5 MPa. It leaves 63 kN." in text


def test_a_method_is_not_described_once_another_pack_has_changed_it(appendix, write):
    other = """
    hydrospec: 1
    pack: {name: other, title: Other, version: "1", extends: [ties]}
    components:
      frames: {quantities: {stress: {override: true, formula: 2 * force / area}}}
    """
    text = appendix("force: 9 kN, area: 200 mm2, span: 3 m", write("other.yaml", other))
    assert "The stress is uniform" not in text
    assert "Stress σ 90 MPa Eq. A.1" in text


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("steps: [aside, stress]", "steps: [stres]", "Did you mean 'stress'?"),
        ("steps: [aside, stress]", "steps: [bars.mass]", "'bars.mass' is not one value"),
        ("screening: [frame.credible]", "screening: [frame.credibel]", "there is no rule 'frame.credibel'"),
        ("at {stress}", "at {strain}", "'strain' is not defined"),
        ("total: weight", "total: force", "do not measure the same thing"),
        ("over: bars", "over: force", "'over' takes a collection or a network"),
        ("over: bars", "", "a table needs either 'over' or 'names'"),
    ],
)
def test_a_bad_outline_is_refused_at_its_line(appendix, old, new, fault):
    with pytest.raises(InputError, match=rf"(?s)ties.yaml:\d+.*{re.escape(fault)}"):
        appendix("force: 1 kN", pack=PACK.replace(old, new))


def test_the_tables_of_a_whole_scheme(of_example):
    text = of_example("tarn-ridge")
    rows = list(csv.reader((EXAMPLES / "tarn-ridge-flows.csv").read_text("utf-8").splitlines()))
    januaries = [float(row[1]) for row in rows if row and row[0].isdigit()]
    flow = sum(januaries) / len(januaries)
    assert f"January {flow:.2f} {flow - 1.2:.2f} " in text  # less the release
    # At full flow: 88.5 % × 9.81 × 12 × 167 = 17,398 kW, for 744 hours.
    assert re.search(r"July [\d.]+ 12.00 17.40 12.94 ", text)
    assert "Feeder canal 0.180 " in text  # its bed falls 0.0012 × 150 m
    assert "Diversion weir 1575.00 1575.00 1575.00 1577.87 " in text  # 1575 + (350 / (1.6 × 45))^(2/3)
    assert re.search(
        r"Main settling basin A\..*? 0.05 m Assumed.*?Feeder canal A\.", text
    )  # its loss, used by the plant
    for unwanted in ("by the analysis", "Valid, as", ": yes", ": no", "in some grade", "or zero if"):
        assert unwanted not in text


@pytest.mark.parametrize("name", ["tarn-ridge", "mill-meadow"])
def test_a_tidied_formula_keeps_its_value(example, name):
    results = example(name)
    printing, shortened = Printing(results.project.rules, results.values), 0
    for value in (each for each in results.values.values() if each.working):
        working = tidied(value, printing)
        step, whole = working.step("formula"), value.working.step("formula")
        if step and isinstance(step.result, float) and step.formula.tree != whole.formula.tree:
            shortened += 1
            unit = step.formula.result_unit
            redone = Substitution(step, working, value.definition.component, printing).value(
                step.formula.tree
            )
            assert redone == pytest.approx(step.result / (unit.factor if unit else 1)), value.path
    assert shortened > 50


def test_a_part_does_not_hide_a_finding_that_another_section_lists(of_example):
    section = re.search(r"A\.\d+ Step-up transformer A\..*?HV circuit breaker", of_example("kaldigad"))[0]
    assert re.search(r"A criterion in Section A.3 also bears on this part\..*\b6(000 k| M)", section)
