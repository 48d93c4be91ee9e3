import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

DATA = Path(__file__).parent.parent / "data"


@pytest.fixture
def check(tmp_path, run, monkeypatch):
    for name in ("ladder.yaml", "fishways.yaml"):
        shutil.copy(DATA / name, tmp_path)
    monkeypatch.setenv("HYDROSPEC_CACHE", str(tmp_path / "cache"))

    def check(*arguments, **env):
        done = run("check", "ladder.yaml", "--format", "json", *arguments, env=env)
        assert done.stderr == ""
        return done.returncode, done.stdout

    return check


def test_a_warm_run_imports_neither_sympy_nor_jsonschema(check, tmp_path):
    check()
    script = "import sys, hydrospec; print(hydrospec.check('ladder.yaml').verdict, {'sympy', 'jsonschema'} & {*sys.modules})"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True
    )
    assert done.stdout == "compliant set()\n"


def test_a_project_with_a_csv_table_imports_no_workbook_library(tmp_path):
    (tmp_path / "s.csv").write_text("Station,Chainage (m)\nA,5\n")
    (tmp_path / "p.yaml").write_text("hydrospec: 1\nproject: {name: T}\ntunnels: {a: {stations: s.csv}}\n")
    script = "import sys, hydrospec; hydrospec.check('p.yaml'); assert 'openpyxl' not in sys.modules"
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


def test_a_damaged_or_unusable_cache_changes_nothing(check, tmp_path):
    first = check()
    (entry,) = (tmp_path / "cache").glob("*.rules")
    whole = entry.read_bytes()
    for damaged in (whole[: len(whole) // 2], whole.replace(b"Slot velocity", b"Slot velocitz")):
        entry.write_bytes(damaged)
        assert check() == first
    assert check(HYDROSPEC_CACHE=os.path.join(entry, "not-a-folder")) == first


def test_a_change_in_an_extended_pack_is_seen(check, write, tmp_path):
    write("top.yaml", "hydrospec: 1\npack: {name: top, title: T, version: '1', extends: [fishways.yaml]}")
    assert check("--rules", "top.yaml")[0] == 0
    write("fishways.yaml", (DATA / "fishways.yaml").read_text("utf-8").replace("trout: 2.0", "trout: 1.0"))
    assert check("--rules", "top.yaml")[0] == 1


def test_parallel_runs_share_it(check, tmp_path):
    with ThreadPoolExecutor(4) as pool:
        assert len(set(pool.map(lambda _: check(), range(4)))) == 1
    assert sorted(path.suffix for path in (tmp_path / "cache").iterdir()) == [".rules", ".valid"]


def test_a_valid_project_is_validated_again_once_it_or_its_pack_changes(pack, checked, refused):
    rules = pack("inputs: {size: {title: Size, unit: m}}")
    assert checked("things: {a: {size: 1 m}}", rules=rules).values["things.a.size"].si == 1
    for _ in range(2):
        assert "'sise' is not known" in refused(checked, "things: {a: {sise: 1 m}}", rules=rules)
    rules = pack("inputs: {width: {title: Width, unit: m}}")
    assert "'size' is not known" in refused(checked, "things: {a: {size: 1 m}}", rules=rules)
