"""The single-line diagram: what is joined to what, and the fault currents at its buses."""

from math import sqrt

from pytest import approx

from hydrospec.review.findings import findings_of

TWO_UNITS = """
plant: {grid_fault_level: 1000 MVA}
generators:
  g1: &g {rated_power: 10 MVA, voltage: 11 kV, power_factor: 0.8, subtransient_reactance: 20 %}
  g2: *g
transformers:
  t1: &t {rated_power: 10 MVA, primary_voltage: 11 kV, secondary_voltage: 132 kV, impedance: 10 %, load_loss: 40 kW}
  t2: *t
"""


def wire(sheet, path):
    return sheet.points(sheet.part(path).find("path"))


def bars(sheet):
    """The x, top and foot of each, with its words."""
    for group in sheet.root.iter("g"):
        spots = sheet.points(group.find("path"))
        if len(spots) == 4 and spots[1][0] - spots[0][0] == approx(1, abs=0.02):
            yield (
                spots[0][0] + 0.5,
                spots[0][1],
                spots[2][1],
                [x.text.replace("\u00a0", " ") for x in group.iter("text")],
            )


def joined(sheet, path):
    """The words of the bars that a part's connection touches, from left to right."""
    return [
        words
        for x, y in wire(sheet, path)
        for at, top, foot, words in bars(sheet)
        if abs(x - at) < 0.05 and top < y < foot
    ]


def test_each_part_touches_the_buses_that_it_names(read, example):
    sheet = read(example("branched")[1]["single_line"])
    wanted = {
        "generators.g1": ["a"], "generators.g2": ["b"], "transformers.t1": ["a", "yard"],
        "transformers.t2": ["b", "yard"], "transformers.local": ["town", "a"], "lines.east": ["yard", "valley"],
        "lines.west": ["yard", "valley"],
    }  # fmt: skip
    assert {
        path: [words[0].lower().removeprefix("bus ").removesuffix(" bus") for words in joined(sheet, path)]
        for path in wanted
    } == wanted
    assert sum(each.endswith(("to Bus A", "to Bus B")) for each in sheet.words()) == 2


def test_a_breaker_stands_on_its_own_side(read, example):
    sheet = read(example("tarn-ridge")[1]["single_line"])
    (left, y), (right, _) = wire(sheet, "transformers.step-up")
    low, high = (sheet.points(sheet.part(f"breakers.{name}").findall("path")[2])[0] for name in ("lv", "hv"))
    assert left < low[0] < (left + right) / 2 < high[0] < right and low[1] == high[1] == y
    assert [words[0] for words in joined(sheet, "transformers.step-up")] == ["11 kV", "132 kV"]


def test_the_fault_current_of_a_bus_by_hand(read, drawn):
    sheet = read(drawn(TWO_UNITS.replace("MVA}", "MVA, generator_connection: unit}", 1))["single_line"])
    # Reactances on 1 MVA, with the correction factors of a generator and of a transformer.
    machine, step_up = 0.02 * 1.1 / (1 + 0.2 * 0.6), 0.01 * 0.95 * 1.1 / 1.06
    grid = 1.1 / 1000
    high = 1 / grid + 2 / (machine + step_up)
    low = 1 / machine + 1 / (step_up + 1 / (1 / grid + 1 / (machine + step_up)))
    printed = [float(words[1].split()[-2]) for words in joined(sheet, "transformers.t1")]
    assert printed == approx([1.1 * low / (sqrt(3) * 11), 1.1 * high / (sqrt(3) * 132)], rel=0.01)
    assert "Connection assumed" not in sheet.words()


def test_a_common_bus_is_drawn_when_it_is_stated(read, drawn):
    sheet = read(drawn(TWO_UNITS.replace("MVA}", "MVA, generator_connection: common_bus}", 1))["single_line"])
    assert len(list(bars(sheet))) == 2 and len(joined(sheet, "transformers.t2")) == 2


def test_an_open_layout_is_dashed_and_says_so(read, drawn):
    drawing = drawn(TWO_UNITS)["single_line"]
    assert drawing.note.startswith("The data allow 2 layouts")
    assert read(drawing).part("generators.g1").find("path").get("stroke-dasharray")


def test_parts_with_no_voltage_are_not_joined(read, example):
    sheet = read(example("bradley-lake")[1]["single_line"])
    assert "Connections not known" in sheet.words() and not list(bars(sheet))


def test_no_fault_current_is_printed_without_impedances(read, example):
    assert not [each for each in read(example("tamor-mewa")[1]["single_line"]).words() if "kA" in each]


def test_a_scheme_with_no_electrical_part_has_no_diagram(example):
    assert list(example("atka")[1]) == ["long_section"]


def test_a_weak_breaker_is_marked(read, example):
    results, drawings = example("branched")
    (finding,) = [each for each in findings_of(results) if each.lead.at == "breakers.q1"]
    marks = read(drawings["single_line"]).part("breakers.q1").findall("a")
    assert [each.get("href") for each in marks] == [f"#finding-{finding.number}"]


def test_a_finding_on_all_the_transformers_is_marked_at_each(read, example):
    results, drawings = example("kaldigad-full")
    (finding,) = [each for each in findings_of(results) if each.lead.rule == "transformer.apparent-power"]
    assert finding.lead.at == "plant"
    assert finding.number in read(drawings["single_line"]).words("transformers.step-up")
