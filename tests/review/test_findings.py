from pathlib import Path

import pytest

import hydrospec
from hydrospec.errors import InputError
from hydrospec.outputs.finding_words import place_text, remedy_text
from hydrospec.project.load import load_project
from hydrospec.project.naming import labels_of, spoken_of
from hydrospec.review.findings import findings_of
from hydrospec.status import FINDINGS
from hydrospec.units import us_customary

ROOT = Path(__file__).parents[2]
WALLS = """
inputs:
  wall: {title: Wall, unit: mm, design: true, above: 0 mm}
  load: {title: Load, unit: kN, default: 10 kN}
  need: {title: Need, unit: mm, usual: {from: 8.213 mm, to: 20 mm, source: {basis: customary}}}
quantities:
  stress: {title: Stress, unit: MPa, formula: "load / (wall * 1[m])"}
rules:
"""
THIN = "a.thin: {title: Least wall, check: 'wall >= 6[mm]', finding: The wall is too thin"
STRESS = "a.stress: {title: Stress, check: 'stress <= 1[MPa]'"


@pytest.fixture
def found(pack, checked):
    """The results and findings of some rules, which are requirements unless they say otherwise."""

    def found(rules, things="{a: {wall: 4 mm}}", **options):
        ends = ("" if "level:" in rule else ", level: requirement" for rule in rules)
        lines = (
            f"  {rule}{end}, source: {{basis: customary}}}}\n" for rule, end in zip(rules, ends, strict=True)
        )
        results = checked(f"things: {things}", rules=pack(WALLS + "".join(lines)), **options)
        return results, findings_of(results)

    return found


def grouped(findings):
    return [sorted((check.rule, check.at) for check in each.checks) for each in findings]


def test_one_thin_wall_is_one_finding_with_the_value_that_mends_it(found):
    results, (finding,) = found([THIN, STRESS], remedies=True)
    # 10 kN on 4 mm is 2.5 MPa, which is further from its limit than 4 mm is from 6 mm.
    assert [check.rule for check in finding.checks] == ["a.stress", "a.thin"]
    assert remedy_text(results, finding) == "Increase the wall to at least 10 mm. That satisfies both checks."


def test_checks_that_pull_an_input_opposite_ways_are_two_findings(found):
    _, findings = found([STRESS, "a.thick: {title: Most wall, check: 'wall <= 3[mm]'"], remedies=True)
    assert grouped(findings) == [[("a.stress", "things.a")], [("a.thick", "things.a")]]
    assert [each.number for each in findings] == ["F1", "F2"]


def test_a_rule_broken_at_like_parts_is_one_finding_but_each_end_of_a_range_is_its_own(found):
    rule = "a.range: {title: Range, check: '5[mm] <= wall <= 9[mm]', finding: The wall is out of range"
    results, findings = found([rule], "{a: {wall: 4 mm}, b: {wall: 12 mm}, c: {wall: 3 mm}}", remedies=True)
    assert [(str(each.headline), place_text(each)) for each in findings] == [
        ("The wall is out of range: 3 mm against a minimum of 5 mm", "Thing C, the worst of 2 places"),
        ("The wall is out of range: 12 mm against a maximum of 9 mm", "Thing B"),
    ]
    assert remedy_text(results, findings[0]).startswith("Increase the wall to at least 5 mm.")


def test_a_failure_leads_the_advisories_of_its_cause(found):
    _, (finding,) = found([f"{STRESS}, level: recommendation", THIN])
    assert (finding.status, [each.status for each in finding.checks]) == ("fail", ["fail", "advisory"])
    assert str(finding.headline) == "The wall is too thin: 4 mm against a minimum of 6 mm"


def test_a_remedy_reaches_the_nearest_miss_of_a_check_that_lacks_data(found):
    lacking = "a.need: {title: Need, check: wall >= need, finding: 'The wall is short: {wall} for {need}'"
    results, (finding,) = found([THIN, lacking], remedies=True)
    assert str(finding.headline).endswith(
        "whatever the missing data: at best, 4 mm against a minimum of 8.21 mm"
    )
    said = remedy_text(results, finding)
    assert said.startswith("Increase the wall to at least 8.22 mm.")
    assert said.endswith(
        "That satisfies 1 of the 2 checks; 1 check lacks data, and may call for a larger change."
    )


def test_a_remedy_does_not_count_on_a_rule_s_allowance_for_rounding(found):
    rule = "a.near: {title: N, check: 'wall >= Piecewise((5.9[mm], wall >= 5.9[mm]), (6[mm], True))'"
    results, (finding,) = found([rule], remedies=True)
    assert finding.lead.remedies[0].to == "5.9 mm"
    assert remedy_text(results, finding) == "Increase the wall to at least 6 mm."


def test_wording_prints_its_formulas_with_their_units_and_tells_near_numbers_apart(found):
    rule = "a.thin: {title: T, check: 'wall >= 6[mm]', finding: '{id} is thin: {wall} carries {2 * load}'"
    _, (finding,) = found([rule], "{a: {wall: 5.9996 mm}}")
    assert str(finding.headline) == "a is thin: 5.9996 mm carries 20 kN"
    assert finding.headline.text(us_customary).startswith("a is thin: 0.236")


def test_a_rule_without_wording_and_an_undecided_check_have_headlines(found):
    _, findings = found([STRESS, "a.root: {title: Root, check: 'sqrt(-wall / 1[mm]) <= 1'"])
    assert (
        str(findings[0].headline) == "The requirement “stress” is not met: 2.5 MPa against a maximum of 1 MPa"
    )
    assert str(findings[1].headline).startswith("“Root” cannot be decided. ")


@pytest.mark.parametrize(
    ("wording", "cause"),
    [("Thin: {wal}", "wal"), ("Thin: {wall + load}", "finding"), ("Thin: {wall", "brace")],
)
def test_bad_wording_is_refused_at_its_line(found, wording, cause):
    with pytest.raises(InputError) as raised:
        found([f"a.thin: {{title: T, check: 'wall >= 6[mm]', finding: '{wording}'"])
    (fault,) = raised.value.faults
    assert cause in fault.cause
    assert fault.place.line == 14


def test_no_check_is_hidden_and_remedies_change_no_finding():
    plain, mended = (hydrospec.check(ROOT / "examples/kaldigad-full.yaml", remedies=x) for x in (False, True))
    groups = grouped(findings_of(plain))
    assert groups == grouped(findings_of(mended))
    wrong = sorted((check.rule, check.at) for check in plain.checks if check.status in FINDINGS)
    assert sorted(pair for group in groups for pair in group) == wrong
    rules = [{rule for rule, _ in group} for group in groups]
    assert {"transformer.capacity", "transformer.apparent-power"} in rules
    assert any({"penstock.hoop-thickness", "penstock.handling-thickness"} < each for each in rules)


@pytest.mark.parametrize(
    ("ids", "each", "together"),
    [
        (["thing-1", "thing-2"], "Thing 1", "Things 1 and 2"),
        (["upper", "lower"], "Upper thing", "Upper and lower things"),
        (["t1", "t2", "t3", "t4", "t5"], "Thing T1", "Things T1 to T5"),
        (["thing-a", "a"], "Thing “thing-a”", "Things “thing-a” and A"),
        (["one", "two"], "Thing 1", "Things 1 and 2"),
        (["hv", "lv"], "HV thing", "HV and LV things"),
        (["thing", "spare"], "Thing", "Thing and spare thing"),
        (["all"], "Thing", "Thing"),
        (["a", "A"], "Thing “a”", "Things “a” and A"),
    ],
)
def test_parts_are_named_as_an_engineer_names_them(found, ids, each, together):
    results, _ = found([THIN], "{" + ", ".join(f"{name}: {{wall: 9 mm}}" for name in ids) + "}")
    instances = list(results.project.instances.values())
    assert (instances[0].label, labels_of(instances)) == (each, together)


@pytest.mark.parametrize(
    ("parts", "spoken"),
    [
        ("surge_tanks: {shaft: {}}", "surge shaft"),
        (
            "penstocks: {headrace: {}, shaft: {}, mewa-pipe: {}}",
            "headrace pipe, pressure shaft and Mewa pipe",
        ),
        ("weirs: {tamor: {}, mewa: {}, upper: {}}", "Tamor, Mewa and upper weirs"),
        ("weirs: {dam: {}}", "dam"),
        ("settling_basins: {settling-basin-1: {}}", "settling basin 1"),
        ("transformers: {step-up-1: {}, step-up-2: {}}", "step-up transformers 1 and 2"),
    ],
)
@pytest.mark.parametrize("name", ["Upper Tamor Mewa", "upper-tamor-mewa"])
def test_parts_go_by_the_names_that_the_packs_and_the_project_know(write, name, parts, spoken):
    project = load_project(write("p.yaml", f"hydrospec: 1\nproject: {{name: {name}}}\n{parts}\n"))
    assert spoken_of(list(project.instances.values())) == spoken


def test_a_stress_that_follows_from_a_thin_wall_is_part_of_its_finding():
    thin = {"penstocks.main.segments.lower.thickness": "14 mm"}
    (finding,) = findings_of(hydrospec.check(ROOT / "examples/tarn-ridge.yaml", set=thin, remedies=True))
    assert {"penstock.hoop-thickness", "penstock.span-stress"} <= {check.rule for check in finding.checks}
    assert [(mend.remedy.path, len(mend.passes)) for mend in finding.mends] == [(*thin, len(finding.checks))]
