"""The form of one part: the inputs that matter first, its tables of smaller parts, and its results."""

from functools import cached_property

from hydrospec.classes import dataclass
from hydrospec.engine.results import Statement, Value
from hydrospec.packs.model import Component, Definition
from hydrospec.project.model import Instance
from hydrospec.project.naming import plural
from hydrospec.web.views.fields import Field
from hydrospec.web.views.screen import Screen

ROWS = 25  # of a table, on one screen
_MOST_ASKED = 6  # inputs that come first only because a requirement waits for them


def columns_for(parent: Instance, component: Component) -> list[Definition]:
    """The main inputs, and any other that some row gives."""
    inputs, rows = component.inputs, parent.children.get(component.name, {}).values()
    given = {name for row in rows for name in row.given}
    names = dict.fromkeys([*component.main_inputs, *(name for name in inputs if name in given)]) or inputs
    return [inputs[name] for name in names if inputs[name].type.kind != "record"]


@dataclass(frozen=True)
class Table:
    """The instances of one component within a part, from the row `start`."""

    screen: Screen
    parent: Instance
    component: Component
    start: int

    @property
    def path(self) -> str:
        return self.parent.path_to(self.component.name)

    @property
    def title(self) -> str:
        title = self.component.title
        return title if self.component.single else title[:1] + plural(title)[1:]

    @cached_property
    def everyone(self) -> list[Instance]:
        return list(self.parent.children.get(self.component.name, {}).values())

    @cached_property
    def columns(self) -> list[Definition]:
        return columns_for(self.parent, self.component)

    @property
    def rows(self) -> list[tuple[Instance, list[Field]]]:
        shown = self.everyone[self.start : self.start + ROWS]
        return [(row, [Field(self.screen, row, each) for each in self.columns]) for row in shown]


@dataclass(frozen=True)
class Part:
    """`starts` has the first row to show of each table, by its component's name."""

    screen: Screen
    instance: Instance
    starts: dict[str, int]

    @cached_property
    def _fields(self) -> dict[str, Field]:
        inputs = self.instance.component.inputs
        names = dict.fromkeys([*self.instance.component.main_inputs, *inputs])
        return {name: Field(self.screen, self.instance, inputs[name]) for name in names}

    def _of_kind(self, kind: str) -> list[Field]:
        return [each for each in self._fields.values() if each.kind == kind]

    @property
    def links(self) -> list[Field]:
        """Those that have something to name."""
        return [each for each in self._of_kind("reference") if each.options or each.is_needed]

    @property
    def records(self) -> list[Field]:
        return self._of_kind("record")

    @cached_property
    def first(self) -> list[Field]:
        """The pack's main inputs, those that have a value, and the few that most requirements wait for."""
        by_path = {each.path: name for name, each in self._fields.items()}
        requests = (each for each in self.screen.results.requests if each.requirements and not each.is_likely)
        asked = [by_path[path] for each in requests for path in each.paths if path in by_path]
        typed = (name for name, each in self._fields.items() if each.given or each.refused or each.tried)
        names = dict.fromkeys([*self.instance.component.main_inputs, *typed, *asked[:_MOST_ASKED]])
        return [
            self._fields[name] for name in names if self._fields[name].kind not in ("reference", "record")
        ]

    @property
    def others(self) -> list[Field]:
        shown = {each.path for each in (*self.first, *self.links, *self.records)}
        return [each for each in self._fields.values() if each.path not in shown]

    @cached_property
    def tables(self) -> list[Table]:
        components = self.instance.component.children.values()
        tables = [
            Table(self.screen, self.instance, each, self.starts.get(each.name, 0)) for each in components
        ]
        return sorted(tables, key=lambda table: not table.everyone)

    @cached_property
    def statements(self) -> dict[str, Statement]:
        found = self.screen.results.statements
        return {
            each.computed.path: each for each in found if each.computed.instance.path == self.instance.path
        }

    def results(self, is_main: bool) -> list[Value]:
        """The main ones are those that the pack calls salient, and those that the submission states."""
        found = []
        for name, each in self.instance.component.values.items():
            is_stated = (path := self.instance.path_of(name)) in self.statements
            is_result = each.role == "quantity" and not each.internal and each.type.kind != "boolean"
            if (is_stated or is_result) and is_main == (is_stated or each.salient):
                value = self.screen.derivations.value_at(path)
                if value and (is_stated or value.si is not None):
                    found.append(value)
        return found
