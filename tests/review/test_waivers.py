import json
from dataclasses import replace

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import hydrospec
from hydrospec.readers.files import File
from hydrospec.review.waivers.apply import new_waiver
from hydrospec.review.waivers.file import WrittenWaiver, read_review
from hydrospec.review.waivers.recording import with_waiver, without_waivers

GRANT = WrittenWaiver(
    "a.b", "things.a", "Fine", "Reviewer", "2026-01-02", "Shed", "fail", "x <= 1", {"things.a.x": "2"}
)
FLOW = (
    "{rule: a.b, at: things.z, reason: Old, by: R, date: 2025-01-01, project: Shed, status: fail, "
    "criterion: x, granted_on: {}}"
)


@pytest.fixture
def reviewed(scheme, beams, write):
    """Waives the stress of a first revision, and checks a second with that waiver."""

    def reviewed(first=None, rules=beams, **second):
        results = hydrospec.check(scheme(**first or {}), rules=beams)
        grant = new_waiver(results, "beam.stress", "things.a", "Propped", "Review engineer")
        review = write("review.yaml", with_waiver(File("review.yaml", b""), grant))
        return hydrospec.check(scheme(**(first or {}) | second), rules=rules, review=review)

    return reviewed


def test_a_waived_check_is_counted_apart_and_keeps_its_result(reviewed):
    results = reviewed()
    check = results.checks[0]
    assert (check.status, check.underlying, check.waiver.reason) == ("waived", "fail", "Propped")
    assert check.utilisation == pytest.approx(1.5)
    assert (results.verdict, results.summary["waived"], results.summary["pass"]) == ("compliant", 1, 2)


@pytest.mark.parametrize(
    "change",
    [{"depth": "0.1 m"}, {"depth": "3.93701 in"}, {"colour": "red"}, {"grade": "mild"}, {"name": "SHED"}],
)
def test_it_survives_what_leaves_its_values_alone(reviewed, change):
    state = reviewed(**change).review.waivers[0]
    assert (state.state, state.changes) == ("active", ())


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"depth": "100.001 mm"}, "things.a.depth was 100 mm and is now 100.001 mm"),
        ({"depth": "3.9 in"}, "things.a.depth was 100 mm and is now 3.9 in"),
        ({"load": "75 kN", "width": "50 mm"}, "things.a.load was 150 kN and is now 75 kN"),
        ({"load": ""}, "things.a.load was 150 kN and is now not given"),
    ],
)
def test_it_lapses_when_a_value_changes(reviewed, change, said):
    results = reviewed(**change)
    assert results.checks[0].status != "waived"
    assert results.verdict != "compliant"
    assert results.checks[0].waiver.state == "lapsed"
    assert said in results.checks[0].waiver.changes


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("mild: 100 MPa", "mild: 90 MPa", "things.a.allowed was 100 MPa and is now 90 MPa"),
        ("1[m]", "2[m]", "things.a.stress was 150 MPa and is now 300 MPa"),
        ("stress <= allowed", "2 * stress <= allowed", "the rule was stress <= allowed (requirement)"),
    ],
)
def test_it_lapses_when_the_rule_changes(reviewed, beams, write, old, new, said):
    results = reviewed(rules=write("other.yaml", beams.read_text().replace(old, new)))
    assert results.checks[0].status == "fail"
    assert results.checks[0].waiver.changes[0].startswith(said)


def test_it_does_not_carry_over_to_another_project(reviewed):
    results = reviewed(name="Barn")
    assert results.checks[0].status == "fail"
    assert results.review.waivers[0].changes == ("it was granted for the project 'Shed'",)


def test_it_is_unused_once_the_check_passes(reviewed):
    results = reviewed(load="10 kN")
    assert (results.checks[0].status, results.review.waivers[0].state) == ("pass", "unused")


def test_waived_missing_data_is_not_asked_for_and_covers_no_later_failure(reviewed):
    results = reviewed({"load": ""})
    assert (results.checks[0].underlying, results.requests, results.verdict) == ("missing", (), "compliant")
    assert reviewed({"load": ""}, load="150 kN").checks[0].status == "fail"


def test_a_record_is_tied_by_its_readings(pack, checked, write):
    rules = pack("""
        inputs: {flows: {title: Flows, type: record, unit: m3/s}}
        analyses: {run: {title: Run, method: flow_statistics, with: {flows: flows}}}
        quantities: {mean: {title: Mean, unit: m3/s, analysis: run.mean_flow}}
        rules: {a.b: {title: T, level: requirement, check: "mean >= 99[m3/s]", source: {basis: customary}}}
    """)

    def check(flows, name="a.csv", **options):
        table = "date,flow (m3/s)\n" + "".join(f"2020-{n:02}-01,{flow}\n" for n, flow in enumerate(flows, 1))
        return checked(f"things: {{a: {{flows: {name}}}}}", {name: table}, rules, **options)

    grant = new_waiver(check(range(1, 13)), "a.b", None, "Short record", "Review engineer")
    review = write("review.yaml", with_waiver(File("review.yaml", b""), grant))
    assert check(range(1, 13), "renamed.csv", review=review).checks[0].status == "waived"
    assert check([3, 2, 1, *range(4, 13)], review=review).checks[0].status == "fail"


def test_from_the_command_line(run, scheme, beams, waive, tmp_path):
    def check():
        return run("check", "project.yaml", "--rules", beams, "--review", "review.yaml")

    scheme()
    assert waive().returncode == 0
    assert yaml.safe_load((tmp_path / "review.yaml").read_text())["waivers"][0]["granted_on"] == {
        "things.a.load": "150 kN",
        "things.a.width": "100 mm",
        "things.a.depth": "100 mm",
        "things.a.grade": "mild",
        "things.a.stress": "150 MPa",
        "things.a.allowed": "100 MPa",
    }
    done = check()
    assert (done.returncode, "1 check waived" in done.stdout, "Fail, waived by" in done.stdout) == (
        0,
        True,
        True,
    )
    scheme(load="160 kN")
    done = check()
    assert (done.returncode, "LAPSED" in done.stdout, "was 150 kN" in done.stdout) == (1, True, True)
    waive(reason="Still propped")
    done = check()
    assert (done.returncode, "Still propped" in done.stdout, "replaces it" in done.stdout) == (0, True, True)


@pytest.mark.parametrize(
    ("arguments", "options", "said"),
    [
        (["beam.stres"], {}, "Did you mean 'beam.stress'?"),
        (["beam.width"], {}, "nothing to waive"),
        (["beam.stress"], {}, "several places"),
        (["beam.stress", "--at", "things.c"], {}, "not checked at 'things.c'"),
        (["beam.stress", "--at", "things.a"], {"reason": " "}, "--reason: it is empty"),
        (["beam.stress", "--at", "things.a"], {"review": "project.yaml"}, "'things' is not known"),
    ],
)
def test_a_refusal_writes_nothing(scheme, waive, tmp_path, arguments, options, said):
    before = (project := scheme(more="  b: {width: 1 mm}\n")).read_bytes()
    done = waive("project.yaml", *arguments, **options)
    assert (done.returncode, said in done.stderr) == (2, True), done.stderr
    assert project.read_bytes() == before
    assert not (tmp_path / "review.yaml").exists()


@pytest.mark.parametrize(
    ("codec", "line_end"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1252", "\r\n")]
)
@pytest.mark.parametrize(
    "text",
    [
        "# Geprüft\nhydrospec: 1",
        "hydrospec: 1  # format\nwaivers:  # none yet\n# the end\n",
        "hydrospec: 1\nwaivers:",
        f"---\nhydrospec: 1\nwaivers:\n- {FLOW}  # café\n\n# Remarks\ncomments:\n...\n",
        f"hydrospec: 1\nwaivers:\n    # first\n    - {FLOW}\ncomments:\n- {{text: Hi, by: R, date: 2025-01-01}}\n",
        f"hydrospec: 1\nwaivers: [{FLOW}]  # one\n",
        "hydrospec: 1\ncomments:\n  - by: R\n    date: 2025-01-01\n    text: |\n      Two\n      lines\n\n# end\n",
    ],
)
def test_adding_one_only_inserts(text, codec, line_end):
    before = text.replace("\n", line_end).encode(codec)
    grant = replace(GRANT, reason="Ağır yük: 'öl' #1\nमान")
    after = with_waiver(File("review.yaml", before), grant)
    shared = next(
        (n for n, pair in enumerate(zip(before, after, strict=False)) if pair[0] != pair[1]), len(before)
    )
    assert after.endswith(before[shared:])
    assert read_review(File("review.yaml", after)).waivers[-1] == grant
    if "\n" in text:
        assert "\n" not in after.decode(codec).replace(line_end, "")


@pytest.mark.parametrize("gone", ["a", "b", "c", "abc"])
@pytest.mark.parametrize(
    ("name", "start"),
    [
        ("r.yaml", "hydrospec: 1\nwaivers:  # kept\ncomments: []  # kept\n"),
        ("r.yaml", "hydrospec: 1  # kept\r\nwaivers:\r\n# kept\r\n"),
        ("r.json", '{"hydrospec": 1}'),
    ],
)
def test_taking_some_out_leaves_the_rest(name, start, gone):
    file = File(name, start.encode())
    for at in "abca":
        file = File(name, with_waiver(file, replace(GRANT, at=at, reason="Two\n- lines")))
    after = File(name, without_waivers(file, {(GRANT.rule, at) for at in gone}))
    assert [each.at for each in read_review(after).waivers] == [at for at in "abca" if at not in gone]
    assert after.content.count(b"# kept") == start.count("# kept")
    assert name == "r.yaml" or json.loads(after.content)


@pytest.mark.parametrize("text", ["", '{"hydrospec": 1}', '{\n\t"hydrospec": 1, "waivers": []\n}'])
def test_json_stays_json(text):
    once = with_waiver(File("review.json", text.encode()), GRANT)
    assert len(json.loads(with_waiver(File("review.json", once), GRANT))["waivers"]) == 2


def test_an_empty_list_keeps_its_comment():
    after = with_waiver(File("review.yaml", b"hydrospec: 1\nwaivers: []  # mine\n"), GRANT).decode()
    assert "# mine\n  - rule: a.b" in after


@settings(max_examples=150)
@given(
    st.text(min_size=1).map(str.strip).filter(bool)
    | st.sampled_from(["null", "no", "~", "a\u00a0b", "a\ufeffb", "1.10"])
)
def test_any_reason_stays_text(reason):
    grant = replace(GRANT, reason=reason)
    for name in ("r.yaml", "r.json"):
        assert read_review(File(name, with_waiver(File(name, b""), grant))).waivers == (grant,)


def test_comments_are_kept_to_their_project(scheme, beams, write):
    review = write(
        "review.yaml",
        """\
        hydrospec: 1
        comments:
          - {text: Check the props, at: things.a, by: Review engineer, date: 2026-01-02}
          - {text: Not ours, project: Barn, by: Review engineer, date: 2026-01-02}
        """,
    )
    (comment,) = hydrospec.check(scheme(), rules=beams, review=review).review.comments
    assert (comment.text, comment.at, comment.place.line) == ("Check the props", "things.a", 3)


def test_the_faults_of_both_files_come_in_one_run(scheme, beams, write, refused):
    review = write("review.yaml", "hydrospec: 1\nwaivers:\n  - {rule: a.b, at: x, by: R, date: 1.2.26}\n")
    said = refused(hydrospec.check, scheme(load="150"), rules=beams, review=review)
    for part in ("review.yaml:3", "no 'reason'", "no 'granted_on'", "like 2026-03-31", "project.yaml:5"):
        assert part in said


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"depth": "100.1 mm"}, "things.a.depth was 100 mm and is now 100.1 mm"),
        ({"depth": "10.01 cm"}, "things.a.depth was 100 mm and is now 10.01 cm"),
        ({"depth": "10.0002 cm"}, "things.a.depth was 100 mm and is now 10.0002 cm"),
    ],
)
def test_another_unit_does_not_hide_a_small_change(reviewed, change, said):
    check = reviewed(**change).checks[0]
    assert (check.status, check.waiver.changes[0]) == ("fail", said)


@pytest.mark.parametrize(
    ("length", "depth", "stress"), [("1.00001", "100 mm", "150.0015"), ("1.0002", "0.1 m", "150.03")]
)
def test_it_lapses_on_a_small_change_to_a_formula(reviewed, beams, write, length, depth, stress):
    rules = write("other.yaml", beams.read_text().replace("1[m]", f"{length}[m]"))
    changes = reviewed(rules=rules, depth=depth).checks[0].waiver.changes
    assert changes == (f"things.a.stress was 150 MPa and is now {stress} MPa",)


def test_it_lapses_when_the_check_rests_on_one_more_input(reviewed, beams, write):
    text = beams.read_text().replace("1[m]", "span")
    rules = write(
        "other.yaml", text.replace("inputs:", "inputs:\n      span: {title: S, unit: m, default: 1 m}")
    )
    check = reviewed(rules=rules).checks[0]
    assert (check.status, check.waiver.changes) == ("fail", ("it now also rests on things.a.span (1 m)",))


def test_it_covers_only_the_result_that_it_was_granted_for(scheme, beams, write):
    grant = new_waiver(hydrospec.check(scheme(), rules=beams), "beam.stress", None, "Propped", "R")
    review = write(
        "review.yaml", with_waiver(File("review.yaml", b""), replace(grant, status="undetermined"))
    )
    check = hydrospec.check(scheme(), rules=beams, review=review).checks[0]
    assert (check.status, check.waiver.changes) == ("fail", ("the result was undetermined and is now fail",))


def test_it_lapses_when_a_count_changes(pack, checked, write):
    rules = pack("""
        inputs: {size: {title: Size, unit: m}}
        rules: {a.b: {title: T, level: requirement, check: count(things) >= 3, source: {basis: customary}}}
    """)
    waiver = new_waiver(checked("things: {a: {size: 1 m}}", rules=rules), "a.b", None, "One will do", "R")
    review = write("review.yaml", with_waiver(File("review.yaml", b""), waiver))
    assert checked("things: {a: {size: 2 m}}", rules=rules, review=review).checks[0].status == "waived"
    check = checked("things: {a: {size: 1 m}, b: {size: 1 m}}", rules=rules, review=review).checks[0]
    assert (check.status, check.waiver.changes) == ("fail", ("count(things) was 1 and is now 2",))


def test_it_says_which_values_are_no_longer_there(reviewed, beams, write):
    assert "things.a.stress was 150 MPa and is now not known" in reviewed(load="").checks[0].waiver.changes
    rules = write("other.yaml", beams.read_text().replace("allowed", "limit"))
    assert "things.a.allowed was 100 MPa and is now gone" in reviewed(rules=rules).checks[0].waiver.changes


def test_a_respelt_input_does_not_widen_what_a_formula_may_change(scheme, beams, write):
    waiver = new_waiver(hydrospec.check(scheme(), rules=beams), "beam.stress", None, "Propped", "R")
    content = with_waiver(File("review.yaml", b""), waiver).replace(b"150 kN", b"150.0 kN")
    review = write("review.yaml", content)
    assert hydrospec.check(scheme(), rules=beams, review=review).checks[0].status == "waived"
    rules = write("other.yaml", beams.read_text().replace("1[m]", "1.00001[m]"))
    assert hydrospec.check(scheme(), rules=rules, review=review).checks[0].status == "fail"


def test_of_two_places_only_the_one_named_is_waived(scheme, beams, refused):
    results = hydrospec.check(scheme(more="  b: {width: 1 mm}\n"), rules=beams)
    assert "several places" in refused(new_waiver, results, "beam.stress", None, "Propped", "R")
    assert new_waiver(results, "beam.stress", "things.b", "Propped", "R").at == "things.b"


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_the_first_waiver_goes_after_the_comments_and_leaves_their_text_whole(line_end):
    before = "hydrospec: 1\ncomments:\n  - by: R\n    date: 2025-01-01\n    text: |\n      Two\n      lines\n"
    after = with_waiver(File("review.yaml", before.replace("\n", line_end).encode()), GRANT)
    assert after.startswith(f"{before}waivers:\n  - rule: a.b\n".replace("\n", line_end).encode())


def test_a_reason_that_cannot_be_written_is_refused(refused):
    waiver = replace(GRANT, reason="caf\udce9")  # a byte that was not valid on the command line
    assert "the file is left as it is" in refused(with_waiver, File("review.json", b""), waiver)
