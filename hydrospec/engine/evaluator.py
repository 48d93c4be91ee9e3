"""Evaluates values and checks on demand: for one design, for a column of instances, or for many variants."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from operator import attrgetter
from typing import Any

import numpy as np

from hydrospec.classes import dataclass
from hydrospec.engine.column import Column
from hydrospec.engine.column_frame import ColumnFrame, given_values, stacked, works_by_column
from hydrospec.engine.frame import Frame
from hydrospec.engine.graph import Entry, Graph, Unset
from hydrospec.engine.judging import judge, status_codes
from hydrospec.engine.linking import work_out_layout
from hydrospec.engine.methods import work_out
from hydrospec.engine.outcome import Outcome, missing
from hydrospec.formula.program import Relation
from hydrospec.packs.model import Definition, Rule
from hydrospec.project.model import Instance
from hydrospec.status import STATUSES, Status


@dataclass(frozen=True, slots=True)
class Target:
    """A rule at an instance. `at` is the parent's path where the instance stands in for none."""

    rule: Rule
    instance: Instance
    at: str

    @property
    def key(self) -> Hashable:
        return self.rule.id, self.at, None


class Evaluator(Graph):
    """With `columns`, a member's own entries exist only once something has asked for its derivation."""

    def varied(self, changes: Mapping[str, Any]) -> "Evaluator":
        """An evaluator that reuses this one's work, except what depends on the changes (its `stale` keys)."""
        by_column = self._by_rank(changes)
        stale = self.dependents([*changes, *((column, f"given({name})") for column, name in by_column)])
        variant = Evaluator(self.project, {**self.changes, **changes}, self, stale)
        # An array runs over members or over variants, never both.
        if self.columns and not any(isinstance(change, np.ndarray) for change in changes.values()):
            variant.columns = self.columns
            variant.column_changes = self._by_rank(variant.changes) if self.changes else by_column
        return variant

    def drop_unaffected(self) -> None:
        """Takes out of `stale` all that rests only on values which the changes leave as they were."""
        if self._base is None or self._base.columns:
            return
        before, changed = self._base.entries, set[Hashable](self.changes)
        for entry in sorted((before[key] for key in self.stale if key in before), key=attrgetter("serial")):
            if entry.key not in changed and changed.isdisjoint(entry.reads):
                self.stale.remove(entry.key)
            elif (
                entry.definition is None
                or (old := entry.outcome.plain) is None
                or self.value(entry.instance, entry.definition.name).outcome.plain != old
            ):
                changed.add(entry.key)

    def _by_rank(self, changes: Mapping[str, Any]) -> dict[tuple[Column, str], dict[int, Any]]:
        """The changes to members of columns."""
        found: dict[tuple[Column, str], dict[int, Any]] = defaultdict(dict)
        for path, change in changes.items() if self.columns else ():
            holder, _, name = path.rpartition(".")
            if (member := self.project.instances.get(holder)) and (column := self.columns.get(member)):
                found[column, name][column.ranks[member]] = None if change is Unset.UNSET else change
        return found

    def value(self, instance: Instance, name: str) -> Entry:
        path = instance.path_of(name)
        if entry := self.recall(path):
            return entry
        definition = instance.component.values[name]
        if self.is_given(instance, name):
            data = self.changes[path] if path in self.changes else instance.given[name].value
            outcome = Outcome(np.float64(data) if isinstance(data, float) else data)
            return self.keep(Entry(path, instance, outcome, definition))
        method = definition.method
        if method is None or (definition.role == "input" and instance.absent_collection):
            return self.keep(Entry(path, instance, missing(instance.absent_collection or path), definition))

        def work() -> Entry:
            frame = Frame(self, instance, definition.title)
            outcome = work_out(frame, definition, method)
            return Entry(path, instance, outcome, definition, frame.working, frame.reads)

        return self._work_out(path, instance, work)

    def shared(
        self, key: Hashable, instance: Instance, work: Callable[[Frame], Outcome], subject: str = ""
    ) -> Entry:
        def entry() -> Entry:
            frame = Frame(self, instance, subject)
            return Entry(key, instance, work(frame), None, frame.working, frame.reads)

        return self.recall(key) or self._work_out(key, instance, entry)

    def layout(self, network: str) -> Entry:
        return self.shared(
            ("layout", network, ""), self.project.root, lambda own: work_out_layout(own, network)
        )

    def judge(self, target: Target) -> Entry:
        """A check with its derivation. Pass its outcome to `status_codes`."""
        rule = target.rule
        return self.shared(target.key, target.instance, lambda frame: judge(frame, rule), rule.title)

    def status(self, target: Target) -> Status:
        """The status of a check of a single design."""
        if column := self.columns.get(target.instance):
            return STATUSES[int(self.column_codes(column, target.rule)[column.ranks[target.instance]])]
        return STATUSES[int(status_codes(self.judge(target).outcome))]

    def column_value(self, column: Column, name: str) -> Entry:
        """`name` may also be "given(NAME)", for whether each member gives that input."""
        if entry := self.recall(key := (column, name)):
            return entry
        if name.startswith("given("):
            values = given_values(self, column, name[len("given(") : -1])
            return self.keep(Entry(key, column.first, Outcome(np.array([x is not None for x in values]))))
        definition = column.component.values[name]
        is_running_total = key in self._unfinished
        if is_running_total or not works_by_column(definition):
            return self.by_member(
                (column, name, "by member"), column, definition, lambda each: self.value(each, name)
            )
        return self.by_column(key, column, definition.title, lambda frame: _column_value(frame, definition))

    def judge_column(self, column: Column, rule: Rule) -> Entry:
        if works_by_column(rule):
            return self.by_column((column, rule), column, rule.title, lambda frame: judge(frame, rule))
        return self.by_member(
            (column, rule), column, None, lambda each: self.judge(Target(rule, each, each.path))
        )

    def column_codes(self, column: Column, rule: Rule) -> Any:
        """The index in STATUSES of each member's check."""

        def codes(frame: Frame) -> Outcome:
            return Outcome(column.spread(status_codes(frame.use(self.judge_column(column, rule)))))

        return self.shared((column, rule, "codes"), column.first, codes).outcome.data

    def column_sides(self, column: Column, rule: Rule) -> tuple[Any, Any] | None:
        """The two sides of a check that is one comparison of numbers, for every member."""
        relation = rule.check.program
        if not (isinstance(relation, Relation) and relation.numeric and works_by_column(rule)):
            return None

        def sides(frame: ColumnFrame) -> Outcome:
            frame.evaluate(rule.check, "check")
            return Outcome(tuple(column.spread(side.data) for side in frame.sides[relation]))

        found: tuple[Any, Any] = self.by_column((column, rule, "sides"), column, "", sides).outcome.data
        return found

    def by_column(
        self, key: Hashable, column: Column, subject: str, work: Callable[[ColumnFrame], Outcome]
    ) -> Entry:
        def entry() -> Entry:
            frame = ColumnFrame(self, column, subject)
            return Entry(key, column.first, work(frame), reads=frame.reads)

        return self.recall(key) or self._work_out(key, column.first, entry)

    def by_member(
        self, key: Hashable, column: Column, definition: Definition | None, work: Callable[[Instance], Entry]
    ) -> Entry:
        def entry() -> Entry:
            entries = list(map(work, column.members))
            outcome = stacked([each.outcome for each in entries], definition)
            return Entry(key, column.first, outcome, reads=[each.key for each in entries], by_member=True)

        return self.recall(key) or self._work_out(key, column.first, entry)


def _column_value(frame: ColumnFrame, definition: Definition) -> Outcome:
    def not_given() -> Outcome:
        if definition.method is None:
            return Outcome(None, frame.column.lacking(definition.name))
        return work_out(frame, definition, definition.method)

    return frame.given_or(definition.name, not_given)
