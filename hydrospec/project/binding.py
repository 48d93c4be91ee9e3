"""Turns a project's blocks into instances, applies --set, and resolves references."""

import re
from dataclasses import field, replace

from hydrospec.classes import dataclass
from hydrospec.errors import Faults, InputError, Place, Unreadable, suggest
from hydrospec.packs.model import Component
from hydrospec.project.given import ColumnReader
from hydrospec.project.keys import not_an_input
from hydrospec.project.model import SET, Instance
from hydrospec.project.schema import statable
from hydrospec.project.suggestions import suggest_result
from hydrospec.readers.files import DataFolder
from hydrospec.readers.nodes import Mapping, Node, Scalar
from hydrospec.readers.values import match_word


@dataclass(frozen=True)
class Address:
    """What a path names: a value of an instance, or the instance's claim about it."""

    instance: Instance
    name: str
    is_claim: bool = False

    @property
    def path(self) -> str:
        return self.instance.path_of(f"stated.{self.name}" if self.is_claim else self.name)


def find_address(root: Instance, path: str) -> Address:
    """Finds the value at a path that a user typed. A single component need not be in the project."""
    instance, parts = root, [part.strip() for part in path.split(".")]
    while True:
        component = instance.component
        known = [*component.children, *(component.values if instance.parent else ())]
        if len(parts) == 2 and parts[0].lower() == "stated" and instance.parent:
            if claimed := match_word(parts[1], statable(component)):
                return Address(instance, claimed, is_claim=True)
            mend = suggest_result(parts[1], component, root.component.descendants())
            raise Unreadable(f"'{parts[1]}' is not known in {instance.path}", mend)
        name = _one_of(parts.pop(0), known, instance)
        if name in component.values:
            if parts:
                raise Unreadable(f"nothing can follow '{name}', which is a value")
            return Address(instance, name)
        siblings = instance.children.get(name, {})
        if component.children[name].single:
            instance = siblings.get(name) or instance.stand_in(name)
        elif parts:
            # An id may hold dots, so the longest one that fits is meant.
            sizes = range(max(len(parts) - 1, 1), 0, -1)
            size = next((n for n in sizes if match_word(".".join(parts[:n]), siblings)), 0)
            if not size:
                raise Unreadable(
                    f"'{instance.path_to(name)}' has no '{parts[0]}'", suggest(parts[0], siblings)
                )
            instance, parts = siblings[match_word(".".join(parts[:size]), siblings) or ""], parts[size:]
        if not parts:
            raise Unreadable("the path stops short of a value", "Add a dot and the name of an input.")


def _one_of(word: str, known: list[str], instance: Instance) -> str:
    if name := match_word(word, known):
        return name
    raise Unreadable(f"'{word}' is not known in {instance.path or 'the project'}", suggest(word, known))


def find_input(root: Instance, path: str) -> Address:
    address = find_address(root, path)
    component = address.instance.component
    if not address.is_claim and address.name not in component.inputs:
        raise Unreadable(*not_an_input(component, address.name) or ("",))
    return address


@dataclass(frozen=True)
class Binder:
    folder: DataFolder
    faults: Faults
    _readers: dict[tuple[str, bool], dict[str, ColumnReader]] = field(default_factory=dict)

    def fill(self, instance: Instance, block: Mapping) -> None:
        component = instance.component
        inputs = self._readers_of(component)
        for name, node in block.entries.items():
            if name in inputs:
                self._value(instance, name, node, inputs[name])
            elif name in component.children:
                self._children(instance, component.children[name], node, block.place_of(name))
            elif name == "stated" and isinstance(node, Mapping) and instance.parent:
                claims = self._readers_of(component, is_claim=True)
                for claimed, claim in node.entries.items():
                    if claimed in claims:
                        self._value(instance, claimed, claim, claims[claimed])

    def _readers_of(self, component: Component, is_claim: bool = False) -> dict[str, ColumnReader]:
        if (key := (component.key, is_claim)) not in self._readers:
            values = component.values if is_claim else component.inputs
            self._readers[key] = {
                name: ColumnReader(each, self.folder, is_claim) for name, each in values.items()
            }
        return self._readers[key]

    def _children(self, parent: Instance, component: Component, node: Node, place: Place) -> None:
        name = component.name
        if isinstance(node, Scalar) and node.text and not component.single:
            with self.faults.at(node.place, parent.path_to(name)):
                node = self._table(node.text, component)
        if not isinstance(node, Mapping):
            return
        stem = parent.path_to(name)
        for key, block in {name: node}.items() if component.single else node.entries.items():
            if component.single:
                child = Instance(component, stem, key, parent, place)
            else:
                child = Instance(component, f"{stem}.{key}", key, parent, node.place_of(key))
            parent.children.setdefault(name, {})[key] = child
            if isinstance(block, Mapping):
                self.fill(child, block)

    def _table(self, name: str, component: Component) -> Mapping:
        from hydrospec.project.vocabulary import vocabulary_of
        from hydrospec.readers.tables import read_table

        name, sheet = split_sheet(name)
        if not name.lower().endswith((".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls")):
            raise Unreadable(
                f"'{name}' is not a table",
                "Give a block for each one under its id, or name a CSV or xlsx file.",
            )
        table = read_table(self.folder.read(name), vocabulary_of(component), self.faults, sheet)
        claims = statable(component)
        for row in table.entries.values():
            if isinstance(row, Mapping) and "stated" in row.entries:
                for key in row.section("stated").entries.keys() - claims.keys():
                    self.faults.add(
                        table.place, f"there is no result '{key}' to state", suggest_result(key, component)
                    )
        return table

    def _value(self, instance: Instance, name: str, node: Node, reader: ColumnReader) -> None:
        store = instance.stated if reader.is_claim else instance.given
        try:
            given = reader.read(node)
        except (Unreadable, InputError):
            # Entered only now: for each cell of a long table it would cost more than the reading.
            with self.faults.at(node.place, Address(instance, name, reader.is_claim).path):
                raise
        else:
            if given:
                store[name] = given
            else:
                store.pop(name, None)

    def apply(self, root: Instance, path: str, text: str) -> str:
        """Applies one --set, and returns its path as the results spell it."""
        with self.faults.at(SET, path):
            address = find_input(root, path)
            if text.strip():
                address = replace(address, instance=_made_present(address.instance))
            reader = self._readers_of(address.instance.component, address.is_claim)[address.name]
            self._value(address.instance, address.name, Scalar(text.strip(), SET), reader)
            return address.path
        return path


def split_sheet(name: str) -> tuple[str, str]:
    """`profile.xlsx#Stations` as its file and sheet."""
    parts = re.fullmatch(r"(.+?\.xls[xm])#(.+)", name, re.IGNORECASE)
    return (parts[1], parts[2]) if parts else (name, "")


def _made_present(instance: Instance) -> Instance:
    if instance.present or instance.parent is None:
        return instance
    parent = _made_present(instance.parent)
    made = replace(instance, parent=parent, place=SET, present=True)
    parent.children[instance.id] = {instance.id: made}
    return made


def resolve_references(root: Instance, faults: Faults) -> None:
    """Replaces the id that each reference gives by the path of its instance."""
    targets = {
        component.key: {name: value.refers_to for name, value in component.inputs.items() if value.refers_to}
        for component in root.component.descendants()
    }
    by_id: dict[str, dict[str, list[Instance]]] = {
        key: {} for each in targets.values() for key in each.values()
    }
    by_path: dict[str, Instance] = {}
    for instance in root.descendants():
        if instance.component.key in by_id:
            by_id[instance.component.key].setdefault(instance.id, []).append(instance)
        if by_path.setdefault(instance.path, instance) is not instance:
            faults.add(
                instance.place, f"two things have the path '{instance.path}'", "Use an id without dots."
            )
    for instance in by_path.values():
        for name, key in targets[instance.component.key].items():
            if (given := instance.given.get(name)) is None:
                continue
            ids = by_id[key]
            found = ids.get(given.text) or ids.get(match_word(given.text, ids) or "", [])
            if given.text in by_path and by_path[given.text].component.key == key:
                found = [by_path[given.text]]
            near = [
                each
                for each in found
                if each.parent and f"{instance.path}.".startswith(f"{each.parent.path}.")
            ]
            if len(found := near or found) == 1:
                instance.given[name] = replace(given, value=found[0].path)
            elif found:
                faults.add(
                    given.place, f"several {key} are named '{given.text}'", f"Give its path: {found[0].path}"
                )
            else:
                mend = suggest(given.text, ids) or f"Describe it under '{key}:'."
                faults.add(given.place, f"{instance.path_of(name)}: '{key}' has no '{given.text}'", mend)
