"""A project whose values have been read and found well-formed."""

import re
from collections.abc import Iterator
from dataclasses import field
from typing import TYPE_CHECKING

from hydrospec.classes import dataclass
from hydrospec.digits import capitalised, uncapitalised
from hydrospec.errors import Place
from hydrospec.packs.model import CONSTANTS, Component, Network, RuleSet
from hydrospec.project.part_name import PartName, part_name
from hydrospec.readers.files import File
from hydrospec.units import Unit

if TYPE_CHECKING:
    from hydrospec.readers.record import Record

SET = Place("--set")


@dataclass(frozen=True, slots=True)
class Given:
    """A value as the project gives it. `tolerance` and `resolution` (the last printed digit) are in SI."""

    value: "float | bool | str | Record"
    text: str
    unit: Unit
    place: Place
    source: str = ""
    tolerance: float = 0.0
    resolution: float = 0.0


@dataclass(frozen=True, slots=True, eq=False)
class Instance:
    """One object of a component. One that is not `present` stands in for what the project lacks."""

    component: Component = field(repr=False)
    path: str
    id: str
    parent: "Instance | None" = field(repr=False)
    place: Place
    present: bool = True
    given: dict[str, Given] = field(default_factory=dict, repr=False)
    stated: dict[str, Given] = field(default_factory=dict, repr=False)
    children: dict[str, dict[str, "Instance"]] = field(default_factory=dict, repr=False)  # name, then id
    # At the root, the names of places that the ids of its children may hold.
    proper_names: tuple[str, ...] = field(default=(), repr=False)

    def path_of(self, name: str) -> str:
        return f"{self.path or CONSTANTS}.{name}"

    def path_to(self, child: str) -> str:
        return f"{self.path}.{child}" if self.path else child

    def stand_in(self, child: str) -> "Instance":
        return Instance(self.component.children[child], self.path_to(child), child, self, self.place, False)

    @property
    def absent_collection(self) -> str:
        """The path of the empty collection that this instance, or one above it, stands in for."""
        if self.present or self.parent is None:
            return ""
        return self.parent.absent_collection or ("" if self.component.single else self.path)

    @property
    def label(self) -> str:
        """Its name in words: "Generator 1", or "Main penstock, lower segment"."""
        return capitalised(self.spoken)

    @property
    def spoken(self) -> str:
        """Its label as it stands within a sentence."""
        return self.under_parent(self.own_name.text)

    @property
    def own_name(self) -> PartName:
        """Its name without what its parent's already says."""
        component, parent = self.component, self.parent
        above = f"{parent.component.title} " if parent and parent.parent else ""
        kind = uncapitalised(component.title.removeprefix(above))
        if component.single or not self.present or parent is None:
            return PartName(kind, kind)
        return part_name(
            component, kind, self.id, parent.children.get(component.name, ()), parent.proper_names
        )

    def under_parent(self, own: str) -> str:
        return f"{self.parent.spoken}, {own}" if self.parent and self.parent.parent else own

    def descendants(self) -> Iterator["Instance"]:
        for name in self.component.children:
            for child in self.children.get(name, {}).values():
                yield child
                yield from child.descendants()


def members_of(root: Instance, network: Network) -> list[Instance]:
    return [member for key in network.members for member in root.children.get(key, {}).values()]


@dataclass(frozen=True, slots=True)
class Details:
    name: str
    revision: str = ""
    date: str = ""
    client: str = ""
    prepared_by: str = ""
    description: str = ""

    @property
    def title(self) -> str:
        return ", ".join(filter(None, [self.name, self.revision]))

    @property
    def full_title(self) -> str:
        """For a formal document, where a bare letter or number would not be known for a revision."""
        is_bare = re.fullmatch(r"[A-Za-z]|[A-Za-z]?[\d.]{1,3}", self.revision)
        return f"{self.name}, revision {self.revision}" if is_bare else self.title


@dataclass(frozen=True, slots=True, eq=False)
class Project:
    details: Details
    rules: RuleSet
    root: Instance
    file: File
    data_files: tuple[File, ...] = ()
    settings: tuple[tuple[str, str], ...] = ()  # each --set, as path and text
    absent: tuple[str, ...] = ()  # the top-level components that the scheme is declared not to have
    currency: str = ""
    instances: dict[str, Instance] = field(init=False, repr=False)  # by path, in report order

    def __post_init__(self) -> None:
        everything = {instance.path: instance for instance in self.root.descendants()}
        object.__setattr__(self, "instances", everything)
