"""Carries the work done on one project over to the same project after an edit."""

from collections.abc import Callable, Hashable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from hydrospec.engine.analysis import Solution
from hydrospec.engine.evaluator import Evaluator
from hydrospec.engine.graph import Entry
from hydrospec.engine.lists import Listed
from hydrospec.engine.navigation import Order
from hydrospec.project.layout import Layout
from hydrospec.project.model import Instance, Project

Twin = Callable[[Instance], Instance]

# Data of these types holds no instance. The runs of analyses are left out, or they would only grow in number.
_PLAIN = {type(None), bool, str, np.bool_, np.str_, np.uint8, np.float64}


def carry_over(earlier: Evaluator, evaluator: Evaluator) -> None:
    """Gives a new evaluator each entry of an earlier one that rests on no changed value.

    It gives none if the parts or their links have changed, or if there are columns.
    """
    old, new = earlier.project, evaluator.project
    if earlier.columns or evaluator.columns or _structure(old) != _structure(new):
        return

    def twin(instance: Instance) -> Instance:
        if instance.parent is None:
            return new.root
        if instance.present:
            return new.instances[instance.path]
        return twin(instance.parent).stand_in(instance.component.name)

    entries = earlier.entries.values()
    moved = {
        entry.key: _moved(entry.outcome.data, twin)
        for entry in entries
        if type(entry.outcome.data) not in _PLAIN
    }
    unmoved: list[Hashable] = [key for key, data in moved.items() if data is None]
    stale = earlier.dependents([*_changed(old, new), *unmoved])
    for entry in entries:
        if (key := entry.key) not in stale:
            outcome = replace(entry.outcome, data=moved[key]) if key in moved else entry.outcome
            evaluator.keep(
                Entry(key, twin(entry.instance), outcome, entry.definition, entry.working, entry.reads)
            )


def _structure(project: Project) -> object:
    links = [
        (path, name, given.value)
        for path, each in project.instances.items()
        for name, given in each.given.items()
        if each.component.values[name].type.kind == "reference"
    ]
    return id(project.rules), project.absent, list(project.instances), sorted(links)


def _changed(old: Project, new: Project) -> Iterator[str]:
    """The paths of the inputs that differ. A record that was read again counts as another."""
    for before, after in zip(old.instances.values(), new.instances.values(), strict=True):
        for name in before.given.keys() | after.given.keys():
            one, other = before.given.get(name), after.given.get(name)
            if one is None or other is None or one.value != other.value:
                yield after.path_of(name)


def _moved(data: Any, twin: Twin) -> Any:
    """The same data, of the new project's instances. None if it is of a kind that cannot be moved."""

    def ranks(of: Any) -> dict[Instance, int]:
        return {twin(each): rank for each, rank in of.items()}

    def links(of: Any) -> dict[Instance, tuple[Instance, ...]]:
        return {twin(each): tuple(map(twin, others)) for each, others in of.items()}

    match data:
        case Order():
            return Order(tuple(map(twin, data.instances)), ranks(data.ranks))
        case Layout():
            return Layout(links(data.feeders), links(data.fed), ranks(data.ranks))
        case Solution():
            return replace(data, positions={name: ranks(each) for name, each in data.positions.items()})
        case Listed():
            return replace(data, instances=list(map(twin, data.instances)))
    return None
