"""The long section, measured with its own scale against levels worked by hand."""

from math import pi

import pytest
from pytest import approx

from hydrospec.report.drawings.drawing import drawings_of
from hydrospec.review.findings import findings_of

PIPE = """
plant: {headwater_level: 500 m, tailwater_level: 400 m, design_discharge: 2 m3/s}
penstocks:
  p:
    length: 400 m
    diameter: 1 m
    friction_factor: 0.02
    fitting_loss_coefficient: 0
    segments: {a: {chainage: 100 m, static_head: 10 m}, b: {chainage: 400 m, elevation: 402 m}}
units: {u: {elevation: 402 m}}
"""


def levels(sheet, spots):
    return [sheet.level(y) for _, y in spots]


def test_the_tunnel_and_the_rock_stand_at_their_stations(read, example):
    sheet = read(example("tarn-ridge")[1]["long_section"])
    crowns = [1575 - head for head in (5.5, 15, 22, 29, 32)]
    stations = sheet.conduit("tunnels.headrace")[-5:]
    assert levels(sheet, stations) == approx(crowns, abs=0.2)
    covers = zip(crowns, (16, 140, 95, 52, 60), strict=True)
    assert levels(sheet, sheet.line("Rock surface")) == approx(list(map(sum, covers)), abs=0.2)
    across = [x - stations[0][0] for x, _ in stations]
    assert [30 + 2370 * x / across[-1] for x in across] == approx([30, 900, 1500, 2100, 2400], abs=2)


def test_the_tank_reaches_its_top(read, example):
    sheet = read(example("tarn-ridge")[1]["long_section"])
    walls = [
        point
        for each in sheet.part("surge_tanks.shaft").findall("path")
        if each.get("stroke")
        for point in sheet.points(each)
    ]
    assert max(levels(sheet, walls)) == approx(1591, abs=0.2)


def test_the_energy_line_falls_by_the_friction_loss(read, drawn):
    sheet = read(drawn(PIPE)["long_section"])
    loss = 0.02 * 400 * (2 / (pi / 4)) ** 2 / (2 * 9.81)
    assert levels(sheet, sheet.line("Energy line")) == approx([500, 500 - loss], abs=0.1)
    assert levels(sheet, sheet.line("Static level")) == approx([500, 500], abs=0.1)
    assert {"500.00", f"{500 - loss:.2f}", "Gross head 100 m"} <= set(sheet.words())


def test_only_the_part_of_a_course_that_is_given_is_solid(read, drawn):
    sheet = read(drawn(PIPE)["long_section"])
    (start, _), (joint, _) = sheet.conduit("penstocks.p", dashed=True)
    given = sheet.conduit("penstocks.p")
    assert levels(sheet, given) == approx([490, 402], abs=0.1)
    assert (joint - start) / (given[-1][0] - start) == approx(100 / 400, abs=0.001)
    assert "Alignment not given" in sheet.words()


def test_the_highest_head_is_joukowskys_after_a_sudden_closure(read, drawn):
    text = PIPE.replace(
        "diameter: 1 m",
        "diameter: 1 m\n    material: steel\n    upstream: reservoir\n    support: expansion_joints\n    closure_time: 0.01 s",
    )
    text = text.replace("0.02", "0.008").replace("static_head: 10 m", "static_head: 10 m, thickness: 10 mm")
    sheet = read(drawn(text.replace("402 m}}\nunits", "402 m, thickness: 10 mm}}\nunits"))["long_section"])
    speed = 1440 / (1 + 2.1e9 / 2.06e11 * 1 / 0.01) ** 0.5
    rise = speed * 2 / (pi / 4) / 9.81
    assert max(levels(sheet, sheet.line("Highest surge"))) - 500 == approx(rise, rel=0.06)


def test_long_parts_share_one_scale(read, example):
    sheet = read(example("branched")[1]["long_section"])
    upper, lower = (sheet.conduit(f"tunnels.{name}") for name in ("upper", "lower"))
    assert (lower[-1][0] - lower[0][0]) / (upper[-1][0] - upper[0][0]) == approx(2, abs=0.01)


def test_with_no_datum_heights_count_from_the_tailwater(read, example):
    sheet = read(example("kaldigad")[1]["long_section"])
    assert "Height above the tailwater (m)" in sheet.words()
    assert levels(sheet, sheet.line("Static level")) == approx([271.56] * 2, abs=0.3)


def test_with_no_head_it_is_a_schematic_that_invents_nothing(read, example):
    drawing = example("tyin")[1]["long_section"]
    sheet = read(drawing)
    assert drawing.note.startswith("Not to scale") and "NOT TO SCALE" in sheet.words()
    assert not sheet.conduit("tunnels.headrace") and sheet.conduit("tunnels.headrace", dashed=True)
    names = ("Generating unit U1", "Generating unit U2")
    assert [each for each in sheet.words() if any(map(str.isdigit, each)) and each not in names] == [
        "150 m long"
    ]


@pytest.mark.parametrize(
    ("name", "kind", "other"), [("tarn-ridge", "inferred", "given"), ("branched", "given", "inferred")]
)
def test_links_say_whether_they_are_inferred(read, example, name, kind, other):
    words = read(example(name)[1]["long_section"]).words()
    assert f"Link {kind}" in words and f"Link {other}" not in words


def test_branches_say_where_they_leave_and_join(read, example):
    words = " ".join(read(example("branched")[1]["long_section"]).words())
    assert all(each in words for each in ("From surge shaft", "To outfall tunnel", "To lower tunnel"))


def test_a_finding_is_pinned_to_its_station_and_links_to_its_text(read, example):
    results, drawings = example("branched")
    sheet = read(drawings["long_section"])
    finding = next(each for each in findings_of(results) if each.lead.at == "tunnels.lower.stations.dip")
    tunnel = sheet.part("tunnels.lower")
    mark = next(each for each in tunnel.iter("a") if each.get("href") == f"#finding-{finding.number}")
    assert mark.findtext("text") == finding.number and mark.findtext("title").startswith(
        f"{finding.number}: "
    )
    pin = tunnel.find("circle")
    assert (float(pin.get("cx")) / 10, float(pin.get("cy")) / 10) == sheet.conduit("tunnels.lower")[1]
    assert sheet.level(float(pin.get("cy")) / 10) == approx(840, abs=0.3)


def test_us_units(read, checked):
    sheet = read(drawings_of(checked(PIPE), us_units=True)[0])
    assert {"Level (ft)", "1640.42 ft", "Gross head 328.08 ft"} <= set(sheet.words())
    assert levels(sheet, sheet.line("Static level"))[0] == approx(500 / 0.3048, abs=0.3)


def test_many_stations_are_thinned_but_keep_a_dip(read, drawn):
    rows = "".join(f"s{n},{n},480,{485 if n == 1234 else 560}\n" for n in range(1500))
    drawing = drawn(
        "plant: {headwater_level: 500 m, tailwater_level: 400 m}\ntunnels: {t: {length: 1.5 km, stations: s.csv}}",
        files={"s.csv": "id,chainage (m),elevation (m),ground_level (m)\n" + rows},
    )["long_section"]
    sheet = read(drawing)
    rock = levels(sheet, sheet.line("Rock surface"))
    assert len(rock) < 700 and (min(rock), max(rock)) == approx((485, 560), abs=0.2)
    assert not sheet.faults()


def test_the_surge_lines_meet_the_levels_in_the_tank(read, example):
    results, drawings = example("tarn-ridge")
    sheet = read(drawings["long_section"])
    tank = sheet.conduit("tunnels.headrace")[-1][0]
    for line, name in (("Highest surge", "highest_level"), ("Lowest surge", "lowest_level")):
        meeting = [sheet.level(y) for x, y in sheet.line(line) if x == tank]  # the tunnel's and the tank's
        assert meeting == approx([results.values[f"surge_tanks.shaft.{name}"].si] * 2, abs=0.3)
