"""The dependency graph: every result is worked out once, and remembers what it read."""

from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from enum import Enum
from typing import Any

import numpy as np

from hydrospec.classes import dataclass
from hydrospec.engine.column import Column
from hydrospec.engine.outcome import Outcome, undetermined
from hydrospec.engine.pausing import pause
from hydrospec.engine.working import Working
from hydrospec.packs.model import Definition
from hydrospec.project.model import Instance, Project

# A level takes at most six of Python's 1,000 stack frames, and one formula may add 60 more levels.
_MOST_LEVELS = 70
_LEVELS_OF_AN_ENTRY = 4


class Unset(Enum):
    """As a change: the project does not give this input."""

    UNSET = 0


@dataclass(slots=True)
class Entry:
    """A value (keyed by its path), a check (by `Target.key`), or a step that several of them share."""

    key: Hashable
    instance: Instance
    outcome: Outcome
    definition: Definition | None = None
    working: Working | None = None
    reads: Sequence[Hashable] = ()
    by_member: bool = False  # of a column that could not be worked out as arrays
    serial: int = 0


@dataclass(frozen=True)
class Dependents:
    """The keys of all that rests on a change. `cost` counts the reads needed to work it all out again."""

    keys: set[Hashable]
    cost: int


class _TooDeep(Exception):
    """Unwinds Python's stack. The unfinished work is then taken up again, the innermost first."""


class Graph(ABC):
    """`changes` replaces values by path: with a float64 or an array of them, a truth, a word, or Unset.

    A graph with a `base` reuses the entries of that one, except those whose keys are `stale`.
    """

    def __init__(
        self,
        project: Project,
        changes: Mapping[str, Any] | None = None,
        base: "Graph | None" = None,
        stale: set[Hashable] | None = None,
    ) -> None:
        self.project, self.changes = project, changes or {}
        self.entries: dict[Hashable, Entry] = {}
        self.stale = stale or set()
        self.columns: Mapping[Instance, Column] = {}  # by member
        self.column_changes: dict[
            tuple[Column, str], dict[int, Any]
        ] = {}  # `changes` by rank; None for Unset
        self.depth = 0  # of the work in progress, in levels
        self._base, self._base_size = base, len(base.entries) if base else 0
        self._unfinished: dict[Hashable, Callable[[], Entry]] = {}
        self._readers: dict[Hashable, list[Entry]] = {}
        self._indexed = 0

    @abstractmethod
    def value(self, instance: Instance, name: str) -> Entry: ...

    @abstractmethod
    def column_value(self, column: Column, name: str) -> Entry:
        """The value for all the members of a column, as one array."""

    @abstractmethod
    def shared(self, key: Hashable, instance: Instance, work: Callable[["Reader"], Outcome]) -> Entry:
        """Any other work at an instance, done once for its key."""

    @abstractmethod
    def layout(self, network: str) -> Entry:
        """How the members of a network are linked."""

    def is_given(self, instance: Instance, name: str) -> bool:
        if self.changes and (path := instance.path_of(name)) in self.changes:
            return self.changes[path] is not Unset.UNSET
        return name in instance.given

    def recall(self, key: Hashable) -> Entry | None:
        entry = self.entries.get(key)
        if entry is None and self._base is not None and key not in self.stale:
            entry = self._base.recall(key)
            if entry and key in self._base.entries and entry.serial >= self._base_size:
                return None  # evaluated after `stale` was worked out
        return entry

    def recall_from_base(self, key: Hashable) -> Entry | None:
        """The entry as it was before the changes."""
        return self._base.recall(key) if self._base else None

    def dependents(self, keys: Iterable[Hashable]) -> set[Hashable]:
        """These keys, and those of everything evaluated so far that rests on them."""
        found = set(keys)
        for _ in self._walk_readers(found):
            pass
        return found

    def dependents_within(self, key: Hashable, most_cost: float) -> Dependents | None:
        """None if they cost more than `most_cost`, which is found without visiting them all."""
        found, cost = {key}, 0
        for entry in self._walk_readers(found):
            if (cost := cost + len(entry.reads)) > most_cost:
                return None
        return Dependents(found, cost)

    def dependencies(self, key: Hashable) -> Iterator[Hashable]:
        """What a value or check rests on, nearest first."""
        seen, pending = {key}, deque([key])
        while pending:
            entry = self.recall(pending.popleft())
            for read in entry.reads if entry else ():
                if read not in seen:
                    seen.add(read)
                    pending.append(read)
                    yield read

    def _walk_readers(self, found: set[Hashable]) -> Iterator[Entry]:
        """Adds to `found` the key of each entry that rests on it, and yields that entry."""
        indexes = list(self._reader_indexes())
        pending = list(found)
        while pending:
            key = pending.pop()
            for index in indexes:
                for reader in index.get(key, ()):
                    if reader.key not in found:
                        found.add(reader.key)
                        pending.append(reader.key)
                        yield reader

    def _reader_indexes(self) -> Iterator[dict[Hashable, list[Entry]]]:
        if self._indexed < len(self.entries):
            for entry in list(self.entries.values())[self._indexed :]:
                for read in entry.reads:
                    self._readers.setdefault(read, []).append(entry)
            self._indexed = len(self.entries)
        yield self._readers
        if self._base:
            yield from self._base._reader_indexes()

    def keep(self, entry: Entry) -> Entry:
        entry.serial = len(self.entries)
        self.entries[entry.key] = entry
        return entry

    def _work_out(self, key: Hashable, instance: Instance, work: Callable[[], Entry]) -> Entry:
        """Does the work and keeps its entry. A chain of any length fits in Python's ordinary stack."""
        if key in self._unfinished:
            reason = f"{key if isinstance(key, str) else instance.path} depends on itself through the links"
            return Entry(key, instance, undetermined(reason))
        self._unfinished[key] = work
        if len(self._unfinished) > 1:
            if self.depth > _MOST_LEVELS:
                raise _TooDeep
            return self._finish(key)
        try:
            pause()
            with np.errstate(all="ignore"):
                while True:
                    self.depth = 0
                    try:
                        entry = self._finish(next(reversed(self._unfinished)))
                    except _TooDeep:
                        continue
                    if not self._unfinished:
                        return entry
        finally:
            self._unfinished.clear()

    def _finish(self, key: Hashable) -> Entry:
        self.depth += _LEVELS_OF_AN_ENTRY
        entry = self.keep(self._unfinished[key]())
        self.depth -= _LEVELS_OF_AN_ENTRY
        del self._unfinished[key]
        return entry


class Reader:
    """Reads from the graph on behalf of one entry, and notes what it read.

    `subject` names what is being worked out, for the reason when it cannot be.
    """

    __slots__ = ("graph", "instance", "reads", "subject", "working")

    def __init__(self, graph: Graph, instance: Instance, subject: str) -> None:
        self.graph, self.instance, self.subject = graph, instance, subject
        self.reads: list[Hashable] = []
        self.working = Working()

    def use(self, entry: Entry) -> Outcome:
        self.reads.append(entry.key)
        return entry.outcome

    def value(self, instance: Instance, name: str) -> Outcome:
        return self.use(self.graph.value(instance, name))

    def shown_value(self, instance: Instance, name: str) -> Outcome:
        """A value that no formula names, but that the derivation must show, such as a reference."""
        path = instance.path_of(name)
        self.working.bindings[path] = (path,)
        return self.value(instance, name)
