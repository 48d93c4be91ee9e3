"""A name that core gains never breaks a user's pack or project.

The tests put a small core in place of the real one. Its names are those of core 1.0, except where marked.
"""

import hashlib
import io
import textwrap
from functools import cache
from pathlib import Path

import pytest
from jsonschema import validate
from openpyxl import Workbook, load_workbook

import hydrospec
from hydrospec import resources
from hydrospec.authoring.examples import run_examples
from hydrospec.authoring.lint import lint
from hydrospec.forms.converting import convert
from hydrospec.outputs.check.as_json import results_json
from hydrospec.outputs.check.json_schema import results_schema
from hydrospec.outputs.review_words import scope_notes
from hydrospec.outputs.words import qualified_verdict
from hydrospec.packs import editions
from hydrospec.packs.load import load_named
from hydrospec.pipeline.verify import verify
from hydrospec.project.vocabulary import vocabulary_of

RELEASED = Path(__file__).parents[1] / "released"
RULE = "title: R, level: requirement, source: {basis: customary}"
CORE = """
hydrospec: 1
pack: {name: core, title: Core, version: "2.0"}
sources:
  guide: {title: Core's guide}  # gained
constants:
  g: {title: Gravity, value: 9.81 m/s2}
  margin: {title: Margin, value: 2}  # gained
networks:  # gained
  waterway:
    quantities:
      line_loss: {title: Loss, unit: m, value: 1 m}
      under_pressure: {title: Full, type: boolean, value: true}
    paths:
      back: {towards: upstream, while: under_pressure}
components:
  tunnels:
    title: Tunnel
    joins: {network: waterway, stage: 1, in_series: not twin}  # gained
    inputs:
      length: {title: Length, unit: m}
      diameter: {title: Diameter, unit: m, default: length / 100}  # the default is gained
      lining: {title: Lining, choices: [concrete, steel, brick]}  # brick is gained
      drawdown: {title: Drawdown, unit: m, default: invert / 10}
      velocity: {title: Velocity, unit: m/s, default: 1 m/s}  # was a quantity
      invert: {title: Invert level, unit: m, default: 10 m}  # gained, as are the inputs below
      twin: {title: Twin, type: boolean, default: false}
      gate: {title: Gate, refers_to: gates}
    parameters:
      max_velocity: {title: Limit, unit: m/s, by: lining, value: {concrete: 5 m/s, steel: 9 m/s, brick: 2 m/s}}
    analyses:  # gained
      flow_study: {title: Study, method: colebrook, with: {reynolds: 1e6, relative_roughness: "invert / 10000[m]"}}
    quantities:
      height: {title: Height, unit: m, formula: "invert + 1[m]"}
      crown: {title: Crown, unit: m, formula: height + invert}  # gained, as are the quantities below
      darcy: {title: Darcy, analysis: flow_study.friction_factor}
    rules:
      tunnel.velocity-max: {RULE, check: velocity <= max_velocity}
      tunnel.least-size: {RULE, check: "height >= 2[m]"}
      tunnel.length: {RULE, when: 'lining == "concrete"', check: "length >= invert"}
      tunnel.downsurge: {RULE, check: "drawdown <= 5[m]"}
      tunnel.area: {RULE, when: known(crown), check: "length > 0[m]"}
      new.crown: {RULE, check: "crown >= 2[m]"}
      new.darcy: {RULE, check: darcy < 1}
      new.margin: {title: R, level: recommendation, check: margin > 1, source: {ref: guide, basis: read}}
      new.gate: {RULE, when: count(gates) > 0, check: "gate.lift > 1[m]"}
      new.loss: {RULE, check: "sum(waterway.upstream.line_loss) < 5[m]"}
      new.walk: {RULE, check: "count(waterway.back) < 5"}
      new.measured: {RULE, when: given(velocity), check: "velocity > 0[m/s]"}
    figures:
      sketch:  # gained
        title: Sketch
        x: {unit: m}
        y: {unit: m}
        series: [{draw: line, points: [[0 m, crown], [length, crown]]}]
        marks: [{rules: [new.crown]}]
  tunnels.stations:
    title: Station
    optional: true
    inputs:
      cover: {title: Cover, unit: m}
      diameter: {title: Local diameter, unit: m, default: 1 m}  # gained, as are the inputs below
      elevation: {title: Ground level, unit: m}
      section: {title: Section, unit: m}
    rules:
      tunnel.overburden: {RULE, check: "cover * g > 1[m2/s2] * margin"}
  tunnels.adits:  # gained
    title: Adit
    optional: true
    inputs: {span: {title: Span, unit: m}}
    rules: {new.adit: {RULE, check: "span > 1[m]"}}
  gates:  # gained
    title: Gate
    joins: {network: waterway, stage: 2}
    inputs: {lift: {title: Lift, unit: m}, leaf: {title: Leaf, unit: m}}
    rules: {new.lift: {RULE, check: "lift > 1[m]"}}
"""
TUNNEL = "tunnels:\n  t: {length: 300 m, lining: concrete, %s}\n"
WORD = "{title: Mine, choices: [a, b]}"


@pytest.fixture
def core(write, monkeypatch, tmp_path):
    monkeypatch.setattr(resources, "RULES", tmp_path / "built-in")
    # The small core stands for 2.0, so the list of the real one is put aside.
    write("lists/1.0.txt", (editions.FOLDER / "1.0.txt").read_bytes())
    monkeypatch.setattr(editions, "FOLDER", tmp_path / "lists")
    monkeypatch.setattr(editions, "released", cache(editions.released.__wrapped__))
    write("built-in/core/pack.yaml", CORE.replace("RULE", RULE))


@pytest.fixture
def mine(core, write):
    def mine(body, header=""):
        head = f"hydrospec: 1\npack: {{name: mine, title: M, version: '1', extends: [core], {header}}}\n"
        return write("mine.yaml", head + textwrap.dedent(body).replace("RULE", RULE))

    return mine


def on_tunnels(body):
    return f"components: {{tunnels: {{{body}}}}}"


def left_out(results):
    found = results_json(results)
    validate(found, results_schema())
    (clash,) = found["left_out"]
    return {key: set(each) if isinstance(each, list) else each for key, each in clash.items() if each}


def test_nothing_is_left_out_without_a_clash(mine, checked):
    results = checked(TUNNEL % "", rules=mine(on_tunnels(f"inputs: {{other: {WORD}}}")))
    assert (qualified_verdict(results), len(results.checks)) == ("Compliant in part (reviewed: tunnels)", 12)
    assert results_json(results)["left_out"] == []


def test_what_needs_a_taken_input_is_left_out_and_said(mine, checked, tmp_path):
    results = checked(TUNNEL % "invert: a", rules=mine(on_tunnels(f"inputs: {{invert: {WORD}}}")))
    assert results.values["tunnels.t.invert"].value == "a"
    cause = "the pack 'mine' has its own 'tunnels.invert', in place of that of core"
    assert left_out(results) == {
        "name": "tunnels.invert",
        "pack": "mine",
        "place": "mine.yaml:3",
        "cause": cause,
        "requirements": {"new.crown", "new.darcy"},
        "undetermined": {"tunnel.least-size", "tunnel.length", "tunnel.area"},
        "values": {f"tunnels.{name}" for name in ("height", "crown", "flow_study", "darcy")},
        "defaults": {"tunnels.drawdown"},
        "figures": {"tunnels.figures.sketch"},
    }
    checks = {check.rule: check for check in results.checks}
    assert not {"new.crown", "new.darcy"} & checks.keys()
    for old in ("tunnel.least-size", "tunnel.length", "tunnel.area"):
        assert checks[old].status == "undetermined" and cause in checks[old].reason
    assert checks["tunnel.downsurge"].needs == ("tunnels.t.drawdown",)
    assert qualified_verdict(results) == "Incomplete (2 requirements left out)"
    assert "Requirements left out: new.crown, new.darcy." in next(scope_notes(results))
    hydrospec.write_report(results, tmp_path / "a.html", template="appendix")
    hydrospec.write_report(results, report := tmp_path / "r.html")
    first_page = report.read_text("utf-8").partition("Sign-off")[0]
    assert "2 requirements left out" in first_page and "new.darcy" in first_page
    assert verify(report).differences == ()
    again = hydrospec.check(tmp_path / "project.yaml", rules=report)
    assert left_out(again) == left_out(results)


def test_an_old_rule_that_is_left_out_may_still_not_apply_and_holds_for_many(mine, checked):
    rows = "id,length (m),lining\n" + "".join(f"t{n},9,{('steel', 'concrete')[n % 2]}\n" for n in range(80))
    results = checked("tunnels: t.csv", {"t.csv": rows}, mine(on_tunnels(f"inputs: {{invert: {WORD}}}")))
    assert [results.status("tunnel.length", f"tunnels.t{n}") for n in (0, 1)] == [
        "not_applicable",
        "undetermined",
    ]
    assert results.status("tunnel.least-size", "tunnels.t7") == "undetermined"


@pytest.mark.parametrize(
    ("body", "name", "rules"),
    [
        (on_tunnels("parameters: {crown: {title: M, value: 1 s}}"), "tunnels.crown", "new.crown"),
        (on_tunnels("quantities: {flow_study: {title: M, formula: 1}}"), "tunnels.flow_study", "new.darcy"),
        (
            on_tunnels(
                "analyses: {darcy: {title: M, method: colebrook, with: {reynolds: 1e5, relative_roughness: 0}}}"
            ),
            "tunnels.darcy",
            "new.darcy",
        ),
        (on_tunnels(f"inputs: {{adits: {WORD}}}"), "tunnels.adits", "new.adit"),
        ("components: {tunnels.crown: {title: Crown, optional: true}}", "tunnels.crown", "new.crown"),
        ("components: {tunnels.adits: {title: Adit, optional: true}}", "tunnels.adits", "new.adit"),
        ("components: {gates: {title: Gate, single: true}}", "gates", "new.lift new.gate"),
        ("constants: {gates: {title: Gates, value: 3}}", "gates", "new.lift new.gate"),
        ("components: {own: {title: O, rules: {new.crown: {RULE, check: 1 > 0}}}}", "new.crown", "new.crown"),
        (on_tunnels(f"inputs: {{from: {WORD}}}"), "tunnels.from", "new.loss new.walk"),
        (on_tunnels(f"inputs: {{twin: {WORD}}}"), "tunnels.twin", "new.loss new.walk"),
        (on_tunnels(f"inputs: {{line_loss: {WORD}}}"), "tunnels.line_loss", "new.loss"),
        (on_tunnels(f"inputs: {{under_pressure: {WORD}}}"), "tunnels.under_pressure", "new.walk"),
    ],
)
def test_each_kind_of_name(mine, checked, body, name, rules):
    mine(body)
    results = checked("rules: mine.yaml\n" + TUNNEL % "")
    said = left_out(results)
    assert (said["name"], said["requirements"]) == (name, set(rules.split()))
    assert not set(rules.split()) & {check.rule for check in results.checks}
    assert " left out" in qualified_verdict(results)
    assert results.verdict == ("incomplete" if name == "tunnels.crown" else "compliant")


def test_a_constant(mine, checked):
    project = TUNNEL % "stations: {s: {cover: 9 m}}"
    results = checked(project, rules=mine("constants: {margin: {title: M, value: 3 m}}"))
    assert results.project.rules.root.values["margin"].pack == "mine"
    assert left_out(results)["recommendations"] == {"new.margin"}
    assert results.status("tunnel.overburden", "tunnels.t.stations.s") == "undetermined"


def test_a_figure_and_a_source(mine, checked):
    figure = "{title: Own, x: {unit: m}, y: {unit: m}, series: [{draw: line, points: [[0 m, 0 m], [length, 0 m]]}]}"
    rule = "{title: R, level: requirement, check: 1 > 0, source: {ref: guide, basis: read}}"
    body = on_tunnels(f"figures: {{sketch: {figure}}}, rules: {{own.r: {rule}}}")
    results = checked(TUNNEL % "", rules=mine(f"sources: {{guide: {{title: My guide}}}}\n{body}"))
    rules = results.project.rules
    assert rules.components["tunnels"].figures["sketch"].title == "Own"
    assert [rules.rules[each].source.source.title for each in ("own.r", "new.margin")] == [
        "My guide",
        "Core's guide",
    ]
    assert (left_out(results)["name"], qualified_verdict(results)) == (
        "tunnels.figures.sketch",
        "Compliant in part (reviewed: tunnels)",
    )


@pytest.mark.parametrize(
    ("body", "header", "said"),
    [
        (on_tunnels(f"inputs: {{length: {WORD}}}"), "", "'length' is already defined"),
        (on_tunnels("rules: {tunnel.length: {RULE, check: 1 > 0}}"), "", "is already defined"),
        (on_tunnels(f"inputs: {{invert: {WORD}}}"), "core_edition: '2.0'", "'invert' is already defined"),
        (
            f"components: {{tunnels.stations: {{inputs: {{g: {WORD}}}}}}}",
            "",
            "hiding the one that this formula",
        ),
        (
            on_tunnels("parameters: {max_velocity: {override: true, unit: m, value: 1 m}}"),
            "",
            "core/pack.yaml",
        ),
        (on_tunnels("parameters: {length: {override: true, value: 1 m}}"), "", "is one of the inputs"),
    ],
)
def test_what_was_a_fault_still_is(mine, refused, body, header, said):
    assert said in refused(load_named, [mine(body, header)])


def test_later_editions(mine, checked, refused, write, monkeypatch, tmp_path):
    second = editions.listing(load_named(["core"]))
    write("lists/2.0.txt", second.replace("core name margin\n", ""))
    text = (tmp_path / "built-in/core/pack.yaml").read_text()
    write("built-in/core/pack.yaml", text.replace('"2.0"', '"3.0"'))
    monkeypatch.setattr(editions, "released", cache(editions.released.__wrapped__))
    crown, margin = on_tunnels(f"inputs: {{crown: {WORD}}}"), "constants: {margin: {title: M, value: 3 m}}"
    assert left_out(checked(TUNNEL % "", rules=mine(crown)))["requirements"] == {"new.crown"}
    assert "already defined" in refused(load_named, [mine(crown, "core_edition: '2.0'")])
    # The rule is one that this author knew, so it does not vanish.
    results = checked(TUNNEL % "", rules=mine(margin, "core_edition: '2.0'"))
    assert results.status("new.margin", "tunnels.t") == "undetermined"


def test_core_reads_its_own_name_past_one_of_the_user(mine, checked):
    pack = mine(f"components: {{tunnels.stations: {{inputs: {{margin: {WORD}, waterway: {WORD}}}}}}}")
    results = checked(TUNNEL % "stations: {s: {cover: 9 m, margin: a}}", rules=pack)
    assert (qualified_verdict(results), results.project.rules.clashes) == (
        "Compliant in part (reviewed: tunnels)",
        (),
    )


@pytest.mark.parametrize(("header", "status"), [("", "pass"), ("core_edition: '2.0'", "fail")])
def test_a_formula_keeps_the_value_that_it_read(mine, checked, header, status):
    examples = "[{given: {diameter: 2.05 m}, expect: pass}, {given: {diameter: 2 m}, expect: fail}]"
    rule = f'{{RULE, check: "diameter > 2[m]", examples: {examples}}}'
    pack = mine(f"components: {{tunnels.stations: {{rules: {{own.r: {rule}}}}}}}", header)
    results = checked(TUNNEL % "diameter: 3 m, stations: {s: {cover: 9 m}}", rules=pack)
    rules = results.project.rules
    assert results.status("own.r", "tunnels.t.stations.s") == status
    assert [each.name for each in rules.clashes] == ([] if header else ["tunnels.stations.diameter"])
    assert not run_examples(rules, [rules.rules["own.r"]]).misses and lint([str(pack)]) == ()


BY_LINING = """
    components:
      tunnels:
        parameters:
          max_velocity: {override: true, by: lining, value: {concrete: 3 m/s, steel: 4 m/s}, source: {basis: customary}}
        quantities:
          finish: {title: Finish, choices: [concrete, steel], formula: lining, salient: true}
"""


def test_a_gained_choice(mine, checked):
    pack = mine(BY_LINING)
    assert lint([str(pack)]) == ()
    assert checked(TUNNEL % "", rules=pack).verdict == "compliant"
    results = checked(TUNNEL.replace("concrete", "brick") % "", rules=pack)
    assert results.status("tunnel.velocity-max", "tunnels.t") == "undetermined"
    (finding,) = lint([str(mine(BY_LINING.replace(", steel: 4 m/s", "")))])
    assert "does not cover lining steel" in finding.cause


def test_overridden_choices_keep_those_gained(mine):
    rules = load_named(
        [mine(on_tunnels("inputs: {lining: {override: true, choices: [concrete, steel, wood]}}"))]
    )
    assert rules.components["tunnels"].values["lining"].type.choices == ("concrete", "steel", "wood", "brick")


def test_an_override_of_a_value_that_changed_its_role(mine, checked):
    pack = mine(on_tunnels("quantities: {velocity: {override: true, value: 6 m/s}}"))
    results = checked(TUNNEL % "", rules=pack)
    assert results.status("tunnel.velocity-max", "tunnels.t") == "fail"
    assert left_out(results)["requirements"] == {"new.measured"}


def test_an_override_that_a_gained_default_would_make_circular(mine, checked):
    pack = mine(on_tunnels("inputs: {length: {override: true, default: 100 * diameter}}"))
    results = checked("tunnels: {t: {diameter: 3 m}}", rules=pack)
    assert results.values["tunnels.t.length"].si == 300
    assert left_out(results)["defaults"] == {"tunnels.diameter"}


def test_the_name_of_a_gained_pack(core, write, checked, tmp_path):
    header = "hydrospec: 1\npack: {name: bhutan, title: %s, version: '1', extends: [core]}"
    write("built-in/bhutan/pack.yaml", header % "Built in")
    assert checked("rules: bhutan").project.rules.packs[-1].title == "Built in"
    write("bhutan.yaml", header % "Mine")
    for name in ("bhutan", "bhutan.yaml"):
        own = checked(f"rules: {name}").project.rules.packs[-1]
        assert (own.title, own.origin) == ("Mine", "project")


OWN_LEVELS = """
    components:
      tunnels.stations:
        inputs: {top: {title: Elevation, unit: m}, ground: {title: Ground level, unit: m}}
"""


def given_at(results):
    return {
        name: each.value for name, each in results.project.instances["tunnels.t.stations.s"].given.items()
    }


def test_a_table_is_read_as_before(mine, checked):
    book = Workbook()
    for row in (["Section", "Elevation (m)", "Ground level (m)"], ["s", 1, 2]):
        book.active.append(row)
    book.create_sheet("Survey").append(["Local diameter"])
    book.save(content := io.BytesIO())
    results = checked(TUNNEL % "stations: s.xlsx", {"s.xlsx": content.getvalue()}, mine(OWN_LEVELS))
    assert given_at(results) == {"top": 1, "ground": 2}


def test_a_workbook_is_read_as_before(mine, checked, tmp_path):
    pack = mine(OWN_LEVELS)
    checked(TUNNEL % "stations: {s: {cover: 9 m, top: 1 m}}", rules=pack)
    convert(tmp_path / "project.yaml", path := tmp_path / "p.xlsx", packs=[str(pack)])
    book = load_workbook(path)
    (title,) = (cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.value == "Cover")
    title.value = "Local diameter"
    book.create_sheet("Gates").append(["Lift", "Leaf"])
    book.create_sheet("Levels").append(["Invert level", "Twin"])
    book.save(path)
    assert given_at(hydrospec.check(path, rules=pack)) == {"cover": 9, "top": 1}


def test_the_list_of_the_first_edition_is_that_of_the_released_core():
    content = (editions.FOLDER / "1.0.txt").read_text("utf-8")
    assert (
        hashlib.sha256(content.encode()).hexdigest()
        == "d0159e238439e5b6fc75f3e6bca5584f0a8dac85812753b2f14fd44e30a493b8"
    )
    released = editions.listing(load_named([RELEASED / "core-1.0.html"])).splitlines()
    kinds = tuple(
        f"core {kind} " for kind in ("name", "role", "rule", "choice", "default", "figure", "source")
    )
    assert [line for line in released if line.startswith(kinds)] == [
        line for line in content.splitlines() if line.startswith(kinds)
    ]


def test_no_input_of_core_is_hidden_from_tables_by_an_older_title():
    for component in load_named(["core"]).components.values():
        titles, vocabulary = component.inputs, vocabulary_of(component)
        assert [vocabulary.column(0, name).name for name in titles] == list(titles)
        assert {vocabulary.column(0, name).role for name in titles} <= {"input"}
        remarks = [name for name in titles if vocabulary.older.column(0, name).role == "note"]
        assert {component.inputs[name].type.kind for name in remarks} <= {"text"}


def test_a_table_may_still_name_an_input_by_its_first_title():
    now = load_named(["core"]).components
    for key, component in load_named([RELEASED / "core-1.0.html"]).components.items():
        for name in (name for name, each in component.inputs.items() if each.pack == "core"):
            assert vocabulary_of(now[key]).input_called(component.inputs[name].title) == name
