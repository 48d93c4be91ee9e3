"""Builds the derivation of a value or a check when an output asks for it."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from types import MappingProxyType
from typing import Any, Literal

import numpy as np

from hydrospec.classes import dataclass
from hydrospec.engine.annotations import UsualValues
from hydrospec.engine.estimates import Estimates
from hydrospec.engine.evaluator import Evaluator, Target
from hydrospec.engine.frame import Frame, comparison_of
from hydrospec.engine.graph import Entry
from hydrospec.engine.targets import Selection, targets_of
from hydrospec.engine.usual import usual_values
from hydrospec.engine.working import Comparison, Working
from hydrospec.errors import Place
from hydrospec.formula.program import Relation
from hydrospec.packs.formula_model import Formula
from hydrospec.packs.model import CONSTANTS, Citation, Definition
from hydrospec.project.model import Given, Instance, Project

Origin = Literal["given", "assumed", "parameter", "computed"]
_ORIGINS: dict[str, Origin] = {"input": "assumed", "parameter": "parameter"}  # by role, if it is not given


@dataclass(frozen=True, slots=True)
class Value:
    """`si` is None for a record or an analysis, and for a value that is not `known`."""

    path: str
    instance: Instance
    definition: Definition
    origin: Origin
    known: bool
    si: float | bool | str | None
    given: Given | None
    working: Working | None
    needs: tuple[str, ...] = ()
    reason: str = ""

    @property
    def unit(self) -> str:
        return self.definition.unit.text

    @property
    def value(self) -> float | bool | str | None:
        """The value in `unit`."""
        return self.si / self.definition.unit.factor if isinstance(self.si, float) else self.si

    @property
    def uses(self) -> tuple[str, ...]:
        return self.working.uses if self.working else ()

    @property
    def place(self) -> Place:
        return self.given.place if self.given else self.definition.place

    @property
    def source(self) -> Citation | None:
        """The pack's citation for it. That of a given value is `given.source`."""
        return None if self.given else (self.working and self.working.source) or self.definition.source


class Derivations:
    """An evaluator that is not `whole` holds only what was needed. The rest is derived on demand."""

    def __init__(self, evaluator: Evaluator, selection: Selection | None = None, whole: bool = True) -> None:
        self._evaluator, self._selection, self._is_whole = evaluator, selection or Selection(), whole

    @property
    def project(self) -> Project:
        return self._evaluator.project

    @property
    def so_far(self) -> Evaluator:
        return self._evaluator

    @cached_property
    def estimates(self) -> Estimates:
        return Estimates(self._evaluator)

    def in_full(self) -> Evaluator:
        """An evaluator that holds every value and check of every instance as an entry of its own."""
        if not self._is_whole:
            evaluator = Evaluator(self._evaluator.project)
            evaluate_values(evaluator)
            for target in targets_of(evaluator.project, self._selection):
                evaluator.judge(target)
            self._evaluator, self._is_whole = evaluator, True
        return self._evaluator

    def scratch(self) -> Evaluator:
        """An evaluator that reuses the work done so far, and leaves no trace in the results."""
        return self._evaluator.varied({})

    def of_check(self, target: Target) -> Entry:
        return self._evaluator.judge(target)

    def of_formula(self, formula: Formula, instance: Instance) -> float | bool | str | None:
        """None if it is unknown."""
        with np.errstate(all="ignore"):
            return Frame(self._evaluator, instance, "").evaluate(formula, "formula").plain

    def varied(self, changes: Mapping[str, Any]) -> Evaluator:
        """The design with other values, without deriving all of it first."""
        return self._evaluator.varied(changes)

    def governing(self, target: Target) -> Comparison | None:
        """That of a decided check. A column gives it without a derivation, if it can."""
        column, relation = self._evaluator.columns.get(target.instance), target.rule.check.program
        if column and (sides := self._evaluator.column_sides(column, target.rule)):
            assert isinstance(relation, Relation)
            rank = column.ranks[target.instance]
            return comparison_of(relation, sides[0][rank], sides[1][rank])
        working = self.of_check(target).working
        step = working.step("check") if working else None
        return step.governing if step else None

    def usual(self, instance: Instance, name: str) -> UsualValues | None:
        return usual_values(self._evaluator.varied({}), instance, name)

    def values(self, known: bool) -> Mapping[str, Value]:
        """The known or the unknown values by path, each after what it uses."""
        if not self._is_whole:
            return _ValuesOnDemand(self, known)
        return MappingProxyType(self._listed[known])

    def value_at(self, path: str) -> Value | None:
        evaluator = self._evaluator
        if (entry := evaluator.entries.get(path)) is None:
            holder, _, name = path.rpartition(".")
            instance = (
                evaluator.project.root if holder == CONSTANTS else evaluator.project.instances.get(holder)
            )
            if instance is None or name not in instance.component.values:
                return None
            entry = evaluator.value(instance, name)
        return _value(entry, entry.definition) if entry.definition else None

    @cached_property
    def _listed(self) -> dict[bool, dict[str, Value]]:
        listed: dict[bool, dict[str, Value]] = {True: {}, False: {}}
        for entry in self._evaluator.entries.values():
            if entry.definition:
                value = _value(entry, entry.definition)
                listed[value.known][value.path] = value
        return listed


class _ValuesOnDemand(Mapping[str, Value]):
    def __init__(self, derivations: Derivations, known: bool) -> None:
        self._derivations, self._known = derivations, known
        self._all: Mapping[str, Value] | None = None

    def _listed(self) -> Mapping[str, Value]:
        if self._all is None:
            self._derivations.in_full()
            self._all = self._derivations.values(self._known)
        return self._all

    def __getitem__(self, path: str) -> Value:
        if self._all is not None:
            return self._all[path]
        value = self._derivations.value_at(path) if isinstance(path, str) else None
        if value is None or value.known != self._known:
            raise KeyError(path)
        return value

    def __iter__(self) -> Iterator[str]:
        return iter(self._listed())

    def __len__(self) -> int:
        return len(self._listed())


def evaluate_values(evaluator: Evaluator) -> None:
    for instance in evaluator.project.instances.values():
        for name in instance.component.values:
            evaluator.value(instance, name)


def _value(entry: Entry, definition: Definition) -> Value:
    instance, outcome = entry.instance, entry.outcome
    given = instance.given.get(definition.name)
    origin = "given" if given else _ORIGINS.get(definition.role, "computed")
    known, needs = outcome.data is not None, tuple(sorted(outcome.needs))
    return Value(
        str(entry.key),
        instance,
        definition,
        origin,
        known,
        outcome.plain,
        given,
        entry.working,
        needs,
        outcome.reason,
    )
