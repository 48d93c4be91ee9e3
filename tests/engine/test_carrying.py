"""A check that reuses the work of the last one gives what a fresh check gives."""

import random
from pathlib import Path

import pytest

from hydrospec.errors import InputError
from hydrospec.pipeline.live import Loader, check_quickly
from hydrospec.readers.files import read_file

ROOT = Path(__file__).parents[2]
PROJECTS = [*sorted(ROOT.glob("examples/*.yaml")), ROOT / "tests/data/entered/tamor-mewa.yaml"]


def everything(results):
    checks = [(c.rule, c.at, c.status, c.needs, c.outlook, c.utilisation, c.reason) for c in results.checks]
    paths = [path for check in results.checks[::7] for path in check.working.uses]
    values = [
        (each.path, each.si, each.origin, each.needs) for each in map(results.derivations.value_at, paths)
    ]
    return checks, values, [(each.at, each.agrees) for each in results.statements]


def an_edit(project, chance):
    """Scales a number, takes another choice, or takes a value away."""
    instance = chance.choice([each for each in project.instances.values() if each.given])
    name, given = chance.choice(list(instance.given.items()))
    kind = instance.component.values[name].type
    if isinstance(given.value, float) and chance.random() < 0.7:
        number = given.value / given.unit.factor * chance.choice([0.3, 0.9, 2])
        return instance.path_of(name), f"{number:.6g} {given.unit.text}"
    others = [*kind.choices, *(("yes", "no") if kind.kind == "boolean" else ()), ""]
    return instance.path_of(name), chance.choice(others)


@pytest.mark.parametrize("path", PROJECTS, ids=lambda path: path.stem)
def test_a_run_of_edits(path):
    chance, loader, file, settings = random.Random(1), Loader(path.parent), read_file(path), {}
    first = loader.load(file)
    results, reused = check_quickly(first, None), 0
    for _ in range(12):
        at, text = an_edit(first, chance)
        # An earlier edit is taken back too, so that values come as well as go.
        tried = dict([*settings.items()][-2:]) | {at: text}
        try:
            project = loader.load(file, tried.items())
        except InputError:
            continue
        settings, earlier, results = tried, results, check_quickly(project, None, results)
        assert everything(results) == everything(check_quickly(project, None)), settings
        reused += earlier.checks[-1].working is results.checks[-1].working
        instances = {project.root, *project.instances.values()}
        entries = results.derivations.so_far.entries.values()
        assert all(each.instance in instances for each in entries if each.instance.present)
    assert reused


def test_a_new_link_is_followed():
    path = ROOT / "examples/heron-lake.yaml"
    loader, file = Loader(path.parent), read_file(path)
    earlier = check_quickly(loader.load(file), None)
    project = loader.load(file, [("units.unit-2.from", "penstocks.left")])
    assert everything(check_quickly(project, None, earlier)) == everything(check_quickly(project, None))
    assert everything(earlier) != everything(check_quickly(project, None))
