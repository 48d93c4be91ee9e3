"""What a project file says, as text that depends on no format."""

from dataclasses import asdict, field
from typing import Any

from hydrospec.classes import dataclass
from hydrospec.errors import Faults, Unreadable
from hydrospec.packs.model import Component, Definition
from hydrospec.project.binding import split_sheet
from hydrospec.project.labels import parts_of
from hydrospec.project.model import Project
from hydrospec.project.vocabulary import vocabulary_of
from hydrospec.readers.files import DataFolder
from hydrospec.readers.nodes import Mapping, Node, Scalar
from hydrospec.readers.remarks import with_unit_added
from hydrospec.readers.tables import read_table
from hydrospec.readers.values import read_quantity

Parts = dict[str, str]  # a value with its source and tolerance, or a record's file, unit and column


@dataclass(frozen=True, slots=True)
class InstanceValues:
    """One instance. `ids` are its own and its parents', by the keys of their components."""

    ids: dict[str, str]
    inputs: dict[str, Parts]
    stated: dict[str, Parts]


@dataclass(frozen=True, slots=True)
class Contents:
    details: dict[str, str]
    packs: tuple[str, ...] = ()
    instances: dict[str, list[InstanceValues]] = field(default_factory=dict)  # by component, parents first
    absent: tuple[str, ...] = ()
    comments: dict[str, list[str]] = field(default_factory=dict)  # for the reader alone, under headings


def contents_of(project: Project, top: Mapping) -> Contents:
    """`top` is the whole tree that the project was read from. A named table file is replaced by its rows."""
    details = {key: text for key, text in asdict(project.details).items() if text}
    contents = Contents(
        details, tuple(item.text for item in top.scalars("rules") if item.text), absent=project.absent
    )
    _gather(top, project.rules.root, {}, DataFolder(None, project.data_files), contents)
    return contents


def _gather(
    block: Mapping, parent: Component, ids: dict[str, str], folder: DataFolder, contents: Contents
) -> None:
    for name, component in parent.children.items():
        node, inputs = block.get(name), component.inputs
        if isinstance(node, Scalar):
            node = _table(node.text, component, folder)
        if not isinstance(node, Mapping):
            continue
        for own_id, own in (
            {"": node} if component.single else {key: node.section(key) for key in node.entries}
        ).items():
            own_ids = ids if component.single else ids | {component.key: own_id}
            instance = InstanceValues(
                own_ids, values_in(own, inputs), values_in(own.section("stated"), component.values)
            )
            contents.instances.setdefault(component.key, []).append(instance)
            _gather(own, component, own_ids, folder, contents)


def _table(name: str, component: Component, folder: DataFolder) -> Mapping:
    (file, sheet), faults = split_sheet(name), Faults()
    table = read_table(folder.read(file), vocabulary_of(component), faults, sheet)
    faults.raise_any()
    return table


def rows_of(name: str, component: Component, folder: DataFolder) -> dict[str, Any]:
    """The table of that name, as the blocks that a YAML project would hold in its place."""

    def written(block: Mapping, known: dict[str, Definition]) -> dict[str, Any]:
        values = values_in(block, known)
        return {key: parts if len(parts) > 1 else next(iter(parts.values())) for key, parts in values.items()}

    table, rows = _table(name, component, folder), {}
    for key in table.entries:
        row = table.section(key)
        stated = written(row.section("stated"), component.values)
        rows[key] = written(row, component.inputs) | ({"stated": stated} if stated else {})
    return rows


def values_in(block: Mapping, known: dict[str, Definition]) -> dict[str, Parts]:
    values = {name: _parts(node, known[name]) for name, node in block.entries.items() if name in known}
    return {name: parts for name, parts in values.items() if parts}


def _parts(node: Node, value: Definition) -> Parts:
    first, *others = parts_of(value)
    block = node if isinstance(node, Mapping) else Mapping({first: node}, node.place)
    if not isinstance(scalar := block.get(first), Scalar):
        return {}
    return {first: _with_unit(scalar, value)} | {
        part: block.text(part) for part in others if block.text(part)
    }


def _with_unit(scalar: Scalar, value: Definition) -> str:
    """The cell's text, with the unit of its column heading added if the text needs it."""
    if not scalar.unit or value.type.kind != "number":
        return scalar.text
    try:
        alone = read_quantity(Scalar(scalar.text, scalar.place), value.unit, value.notation, value.title)
    except Unreadable:
        alone = None
    is_whole = alone is not None and alone == read_quantity(scalar, value.unit, value.notation, value.title)
    return scalar.text if is_whole else with_unit_added(scalar.text, scalar.unit)
