"""The five kinds of caution."""

from dataclasses import replace

import pytest

import hydrospec
from hydrospec.engine import column
from hydrospec.engine.frame import Frame
from hydrospec.pipeline.check import Selection, check_project

BEAM = """
inputs:
  load: {title: Load, unit: kN}
  span: {title: Span, unit: m}
  depth:
    title: Depth
    unit: mm
    usual: {from: span / 30, to: span / 10, source: {ref: s, clause: "2.1", basis: read}}
  wood:
    title: Wood
    choices: [oak, ash, pine, balsa]
    usual: {choices: [oak, ash, pine], source: {basis: customary}}
  props: {title: Props, default: 1}
  braced: {title: Braced, type: boolean, default: false, declares: "The beam is braced, so it cannot buckle"}
  width: {title: Width, unit: mm}
  colour: {title: Colour, choices: [red, blue], descriptive: true}
  price: {title: Price}
  knots: {title: Knots}
parameters:
  strength: {title: Strength, unit: kN, by: wood, value: {oak: 30 kN, ash: 20 kN, pine: 10 kN, balsa: 1 kN}}
quantities:
  cost: {title: Cost, formula: 2 * price}
  slenderness: {title: Slenderness, formula: depth / width}
  least_depth: {title: Least depth, unit: mm, formula: span / 100}
rules:
  beam.load: {title: Load carried, level: requirement, check: load / props <= strength, source: {basis: customary}}
  beam.depth: {title: Stiffness, level: requirement, check: depth >= least_depth, source: {basis: customary}}
  beam.buckling: {title: Buckling, level: requirement, when: not braced, check: slenderness <= 6, source: {basis: customary}}
"""
SOUND = {"load": "5 kN", "span": "6 m", "depth": "300 mm", "wood": "oak", "width": "100 mm"}


def block(**changes):
    return "{" + ", ".join(f"{name}: {text}" for name, text in (SOUND | changes).items() if text) + "}"


def said(results):
    return [(each.kind, each.at, each.text) for each in results.cautions]


@pytest.fixture
def beam(pack, checked):
    return lambda select=(), **changes: checked(
        f"things: {{a: {block(**changes)}}}", rules=pack(BEAM), select=select
    )


def test_a_sound_design_has_none(beam):
    assert said(beam(colour="red", price="4")) == []


@pytest.mark.parametrize(
    ("depth", "text"),
    [
        ("200 mm", ""),
        ("0.6 m", ""),
        ("199 mm", "199 mm, below the usual range of 200 mm to 600 mm"),
        ("3 m", "3 m, above the usual range of 0.2 m to 0.6 m"),
    ],
)
def test_a_number_outside_its_range(beam, depth, text):
    results = beam(depth=depth, width="1 m")
    wanted = [("unusual", "things.a.depth", f"The depth is given as {text} (Sample, 2.1, read).")]
    assert (said(results), results.verdict) == (wanted if text else [], "compliant")


def test_an_end_is_printed_apart_from_the_value(beam):
    (caution,) = beam(span="6.001 m", depth="200 mm").cautions
    assert "200 mm, below the usual range of 200.03 mm to" in caution.text


def test_a_range_that_cannot_be_worked_out_says_nothing(beam):
    assert said(beam(span="", depth="3 m", width="1 m")) == []


def test_an_unusual_choice(beam):
    text = "The wood is given as “balsa”. It is usually oak, ash or pine (customary)."
    assert said(beam(wood="balsa")) == [("unusual", "things.a.wood", text)]


def test_a_pass_that_rests_on_a_value_shows_it_and_the_default(beam):
    results = beam(load="35 kN", props="4")
    text = "The props are given as 4. If it were 1 (the default), the check “Load carried” would not pass."
    assert said(results) == [("relied_on", "things.a.props", text)]
    assert results.checks[0].relies_on == ("things.a.props",)


@pytest.mark.parametrize(("load", "is_relied_on"), [("25 kN", True), ("15 kN", False), ("35 kN", False)])
def test_a_pass_rests_on_a_choice_if_no_other_usual_one_keeps_it(beam, load, is_relied_on):
    text = "The wood is given as “oak”. If it were “ash” or “pine”, the check “Load carried” would not pass."
    assert said(beam(load=load)) == [("relied_on", "things.a.wood", text)] * is_relied_on


def test_a_declaration_and_the_value_that_it_leaves_unread(beam):
    assert said(beam(braced="true")) == [
        ("declared", "things.a.braced", "The beam is braced, so it cannot buckle."),
        ("unread", "things.a.width", "The width is given as 100 mm, but no applicable check uses it."),
    ]
    assert said(beam(braced="false")) == []


def test_a_value_that_nothing_can_read(beam):
    assert [(each.kind, each.at) for each in beam(knots="3").cautions] == [("unread", "things.a.knots")]


def test_a_stated_result_reads_its_inputs(beam):
    assert [each.kind for each in beam(braced="true", stated="{slenderness: 3}").cautions] == ["declared"]


def test_a_selection_leaves_nothing_more_unread(beam):
    assert said(beam(select=["beam.load"])) == []


ROOF = """
inputs:
  kind: {title: Kind, choices: [flat, pitched]}
  pitch: {title: Pitch, unit: m}
  gutter: {title: Gutter, unit: m}
quantities:
  rise: {title: Rise, unit: m, by: kind, value: {flat: 1 m, pitched: {formula: pitch}}}
rules:
  roof.rise: {title: A, level: requirement, check: "rise < 3[m]", source: {basis: customary}}
  roof.gutter: {title: B, level: requirement, when: 'given(gutter) and kind == "pitched"', check: "gutter < 1[m]", source: {basis: customary}}
"""


@pytest.mark.parametrize(("kind", "unread"), [("pitched", []), ("", []), ("flat", ["pitch", "gutter"])])
def test_a_value_that_waits_for_another_is_not_unread(pack, checked, kind, unread):
    results = checked(f"things: {{a: {{kind: {kind} , pitch: 2 m, gutter: 0.1 m}}}}", rules=pack(ROOF))
    assert [each.at for each in results.cautions] == [f"things.a.{name}" for name in unread]


@pytest.mark.parametrize(("extends", "count"), [("", 1), ("core", 0)])
def test_the_projects_own_pack_without_core(pack, checked, extends, count):
    path = pack(ROOF, extends=extends)
    found = checked("rules: [tiny.yaml]").cautions
    assert [(each.kind, each.at) for each in found] == [("rules", "rules")] * count
    assert checked("", rules=path).cautions == ()  # the reviewer chose it


def test_each_doubt_about_a_record(pack, checked):
    rules = pack("inputs: {flows: {title: Flows, type: record, unit: m3/s, descriptive: true}}")
    days = "date,flow (m3/s)\n" + "".join(f"2001-01-{day:02},{day}\n" for day in range(1, 32))
    project = checked("things: {a: {flows: f.csv}}", {"f.csv": days}, rules=rules).project
    given = project.instances["things.a"].given
    given["flows"] = replace(given["flows"], value=replace(given["flows"].value, doubts=("one", "two.")))
    assert said(check_project(project, Selection())) == [
        ("unusual", "things.a.flows", f"Flows, f.csv: {text}.") for text in ("one", "two")
    ]


def test_a_column_gives_the_same_cautions(pack, checked, monkeypatch):
    changes = [{}, {"depth": "5 m"}, {"load": "25 kN"}, {"load": "35 kN", "props": "4"}, {"wood": "balsa"}]
    changes += [
        {"span": ""},
        {"braced": "true", "width": ""},
        {"knots": "1"},
        {"load": "15 kN", "wood": "ash"},
    ]
    text = "things:\n" + "".join(f"  t{n}: {block(**each)}\n" for n, each in enumerate(changes))
    found = []
    for fewest in (2, 100):
        monkeypatch.setattr(column, "FEWEST_MEMBERS", fewest)
        found.append(sorted(said(checked(text, rules=pack(BEAM)))))
    assert found[0] == found[1]
    assert [(kind, at.removeprefix("things.")) for kind, at, _ in found[0]] == [
        ("declared", "t6.braced"), ("relied_on", "t2.wood"), ("relied_on", "t3.props"), ("unread", "t7.knots"),
        ("unusual", "t1.depth"), ("unusual", "t4.wood"),
    ]  # fmt: skip


def test_a_table_gets_its_cautions_without_a_derivation_for_each_row(pack, write, monkeypatch):
    frames, start = [], Frame.__init__
    monkeypatch.setattr(Frame, "__init__", lambda *arguments: frames.append(1) or start(*arguments))
    project = write("p.yaml", "hydrospec: 1\nproject: {name: P}\nthings: t.csv")

    def count_frames(rows):
        frames.clear()
        lines = (f"t{n},25,6,{300 + 400 * (n % 2)},oak,200\n" for n in range(rows))
        write("t.csv", "id,load (kN),span (m),depth (mm),wood,width (mm)\n" + "".join(lines))
        found = hydrospec.check(project, rules=pack(BEAM)).cautions
        assert [each.at for each in found] == [
            *(f"things.t{n}.depth" for n in range(1, rows, 2)),
            *(f"things.t{n}.wood" for n in range(rows)),
        ]
        return len(frames)

    assert count_frames(50) == count_frames(1000)


@pytest.mark.parametrize(
    ("canal", "is_pointed_out"),
    [
        ("tailrace: {length: 50 m}", True),
        ("tailrace: {length: 50 m, tailrace: true}", False),
        ("tailrace: {length: 50 m, tailrace: false}", False),
        ("tailrace: {length: 50 m, from: none}", False),
        ("headrace: {length: 50 m}", False),
    ],
)
def test_a_name_that_says_more_than_the_data_is_pointed_out(checked, canal, is_pointed_out):
    texts = [each.text for each in checked(f"canals: {{{canal}}}").cautions if each.at.endswith(".tailrace")]
    assert any("Its name suggests that it lies downstream" in each for each in texts) == is_pointed_out
