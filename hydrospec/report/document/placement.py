"""Decides the one place where each value is printed, so that every other use can link to it."""

from collections.abc import Iterable, Sequence
from functools import cache

from hydrospec.engine.results import Results, Value
from hydrospec.formula.tree import Name
from hydrospec.report.document.groups import Group


def is_plain(value: Value) -> bool:
    """Whether it was given or looked up, and so has no arithmetic to show."""
    if value.working is None:
        return True
    step = value.working.step("formula")
    return step is not None and step.formula.is_literal


def is_shared(value: Value) -> bool:
    """A plain limit or factor is printed where it is first used, whatever it belongs to."""
    return value.origin == "parameter" and is_plain(value)


def is_numbered(value: Value) -> bool:
    """Whether it is printed as an equation. A yes, a choice, or another value's copy takes one line."""
    if value.working is None or value.working.pick or is_plain(value) or isinstance(value.si, bool | str):
        return False
    step = value.working.step("formula")
    return not (step and isinstance(step.formula.tree, Name) and not step.formula.plain)


def _is_internal_condition(value: Value) -> bool:
    return value.definition.internal and isinstance(value.si, bool)


class Placement:
    """Where each value is printed, and the numbers of the equations.

    Identical values are printed once, as their representative: the value of a group's first instance, or the
    first use of a parameter.
    """

    def __init__(self, results: Results, groups: Sequence[Group], matches: dict[str, int]) -> None:
        self._values, self._likeness = results.values, matches
        self._homes = {instance: group for group in groups for instance in group.instances}
        self._parameters: dict[int, Value] = {}
        self._anchors: dict[str, str] = {}
        self._passed: set[str] = set()  # internal numbers, whose own steps are not printed
        self.representative = cache(self._representative)
        self.numbers: dict[str, str] = {}  # of equations

    def home(self, value: Value) -> Group | None:
        """None for a constant, or a value of something that the project lacks."""
        return self._homes.get(value.instance)

    def _representative(self, path: str) -> Value | None:
        if (value := self._values.get(path)) is None:
            return None
        if is_shared(value):
            return self._parameters.setdefault(self._likeness[path], value)
        home = self.home(value)
        return self._values.get(home.first.path_of(value.definition.name), value) if home else value

    def representatives(self, paths: Iterable[str]) -> list[Value]:
        found = {value.path: value for path in paths if (value := self.representative(path))}
        return list(found.values())

    def behind(self, paths: Iterable[str], within: set[Group] | None = None) -> dict[str, Value]:
        """These values and all that they depend on.

        With `within`, it finds what those groups print: it does not look behind a value outside them, nor
        behind an internal condition.
        """
        found: dict[str, Value] = {}
        pending = self.representatives(paths)
        while pending:
            value = pending.pop()
            if value.path not in found:
                found[value.path] = value
                is_inside = (home := self.home(value)) is None or home in (within or ())
                if within is None or (is_inside and not _is_internal_condition(value)):
                    pending += self.representatives(value.uses)
        return found

    def place(self, value: Value, anchor: str = "") -> str:
        """Records that the value will be printed, and returns its anchor."""
        return self._anchors.setdefault(value.path, anchor or f"v{len(self._anchors) + 1}")

    def move(self, value: Value, anchor: str) -> None:
        self._anchors[value.path] = anchor

    def is_placed(self, value: Value) -> bool:
        return value.path in self._anchors

    def link(self, path: str) -> str:
        value = self.representative(path)
        return self._anchors.get(value.path, "") if value else ""

    def steps_to(self, paths: Iterable[str], group: Group, prefix: str) -> list[Value]:
        """Places the steps that lead to these values and belong in this group. Each follows what it uses."""
        steps: list[Value] = []
        pending = [(value, False) for value in reversed(self.representatives(paths))]
        while pending:
            value, is_ready = pending.pop()
            is_ours = self.home(value) in (group, None) or is_shared(value)
            if value.given or self.is_placed(value) or not is_ours or _is_internal_condition(value):
                continue
            if not is_ready:
                if value.path in self._passed:
                    continue
                if value.definition.internal:
                    self._passed.add(value.path)
                else:
                    pending.append((value, True))
                pending += [(used, False) for used in reversed(self.representatives(value.uses))]
                continue
            self.place(value)
            steps.append(value)
            if is_numbered(value):
                self.numbers[value.path] = f"{prefix}{len(self.numbers) + 1}"
        return steps
