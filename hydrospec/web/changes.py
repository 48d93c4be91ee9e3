"""Turns what the user asks for into edits of the project."""

from collections.abc import Iterable, Iterator
from itertools import count

from hydrospec.errors import Faults, Place, Unreadable
from hydrospec.forms.contents import InstanceValues, Parts, contents_of
from hydrospec.forms.editing import Edit, NewId, Tree, keys_of
from hydrospec.packs.model import Component, Definition
from hydrospec.project.binding import Address, find_input
from hydrospec.project.entries import may_be_fraction
from hydrospec.project.labels import parts_of
from hydrospec.project.layout import feeders_in
from hydrospec.project.load import read_top, whole_tree
from hydrospec.project.model import Instance, Project
from hydrospec.project.scope import ABSENT
from hydrospec.readers.grids import is_number
from hydrospec.readers.values import match_word
from hydrospec.web import sources
from hydrospec.web.folder import refusal

_LONGEST_ID = 60


def address_of(project: Project, path: str) -> Address:
    faults = Faults()
    with faults.at(Place("")):
        return find_input(project.root, path)
    raise faults.error()


def instance_at(project: Project, path: str) -> Instance:
    if (instance := project.instances.get(path) if path else project.root) is None:
        raise refusal(f"the project has no '{path}'")
    return instance


def keys_to(address: Address) -> tuple[str, ...]:
    return *keys_of(address.instance), *["stated"] * address.is_claim, address.name


def with_field_unit(text: str, unit: str) -> str:
    """A bare number is in the unit that stood beside its field."""
    text = text.strip()
    if unit == "%" and may_be_fraction(text) and (share := float(text.replace(",", "."))):
        mend = "Type the one that you mean, with its % sign."
        raise refusal(f"{text} may mean {text} % or {100 * share:.12g} %", mend)
    return f"{text} {unit}" if unit and is_number(text) else text


def parts_at(project: Project, address: Address) -> Parts:
    """The value as the file has it, with its source and tolerance."""
    instance = address.instance
    given = (instance.stated if address.is_claim else instance.given).get(address.name)
    if given is None:
        return {}
    if not (given.source or given.tolerance or instance.component.values[address.name].type.kind == "record"):
        return {"value": given.text}
    written = _written(project)[instance]
    return dict((written.stated if address.is_claim else written.inputs)[address.name])


def set_parts(address: Address, parts: Parts) -> Edit:
    first = parts_of(address.instance.component.values[address.name])[0]
    return Edit(keys_to(address), _as_written(parts) if parts.get(first, "").strip() else None)


def set_value(project: Project, path: str, text: str) -> Edit:
    """Keeps the tolerance. The source stays too, and says that the value is no longer its own."""
    address = address_of(project, path)
    parts = parts_at(project, address)
    first = parts_of(address.instance.component.values[address.name])[0]
    if parts.get("source") and parts[first] != text:
        parts["source"] = sources.changed(parts["source"], parts[first], text)
    return set_parts(address, parts | {first: text})


def add_part(project: Project, parent: Instance, component: Component, name: str, block: Tree) -> list[Edit]:
    """The first edit is that which adds it."""
    siblings = parent.children.get(component.name, {})
    if component.single and siblings:
        raise refusal(f"the project already has its {component.title}")
    own = () if component.single else (_new_id(name, siblings),)
    edits = [Edit((*keys_of(parent), component.name, *own), block)]
    if component.key in project.absent:
        edits.append(Edit((ABSENT,), [key for key in project.absent if key != component.key] or None))
    return edits


def free_id(parent: Instance, component: Component) -> str:
    siblings = parent.children.get(component.name, {})
    return next(name for name in map(str, count(len(siblings) + 1)) if name not in siblings)


def _new_id(name: str, siblings: dict[str, Instance]) -> str:
    name = " ".join(name.split())
    if not name or len(name) > _LONGEST_ID:
        raise refusal(f"it needs a name of 1 to {_LONGEST_ID} letters or digits")
    if match_word(name, siblings):
        raise refusal(f"there is already one named '{name}'", "Choose another name.")
    return name


def copy_of(project: Project, instance: Instance) -> Tree:
    """Its block, with those of its parts."""
    written = _written(project)

    def block(each: Instance) -> Tree:
        own = written[each]
        found: Tree = {name: _as_written(parts) for name, parts in own.inputs.items()}
        if own.stated:
            found["stated"] = {name: _as_written(parts) for name, parts in own.stated.items()}
        for name, children in each.children.items():
            blocks = {key: block(child) for key, child in children.items()}
            found[name] = blocks[name] if each.component.children[name].single else blocks
        return found

    return block(instance)


def remove_part(project: Project, instance: Instance) -> list[Edit]:
    """Also takes it out of every link that names it."""
    gone = dict.fromkeys([instance, *instance.descendants()], "")
    holders = (each for each in project.instances.values() if each not in gone)
    return [*_relinked(project, holders, gone), Edit(keys_of(instance), None)]


def rename_part(project: Project, instance: Instance, name: str) -> list[Edit]:
    """Also renames it in every link. The last edit is that which renames it."""
    assert instance.parent is not None
    siblings = instance.parent.children[instance.component.name]
    name = _new_id(name, {key: each for key, each in siblings.items() if each is not instance})
    path = instance.path.removesuffix(instance.id) + name
    moved = {
        each: path + each.path.removeprefix(instance.path) for each in (instance, *instance.descendants())
    }
    return [*_relinked(project, project.instances.values(), moved), Edit(keys_of(instance), NewId(name))]


def _relinked(project: Project, holders: Iterable[Instance], paths: dict[Instance, str]) -> Iterator[Edit]:
    """Gives each link the new `paths` of what it names. An empty path takes that part out."""
    for holder in holders:
        for name in holder.given:
            linked = links_of(project, holder, holder.component.values[name])
            if not paths.keys().isdisjoint(linked):
                text = ", ".join(filter(None, (paths.get(each, each.path) for each in linked)))
                address = Address(holder, name, False)
                yield set_parts(address, parts_at(project, address) | {"value": text})


def links_of(project: Project, instance: Instance, definition: Definition) -> tuple[Instance, ...]:
    """What a given reference names."""
    if definition.type.kind != "reference" or (given := instance.given.get(definition.name)) is None:
        return ()
    try:
        return feeders_in(str(given.value), project.instances)
    except Unreadable:
        return ()


def _as_written(parts: Parts) -> str | Tree:
    kept = {key: text for key, text in parts.items() if text.strip()}
    return kept["value"] if list(kept) == ["value"] else kept


def _written(project: Project) -> dict[Instance, InstanceValues]:
    top = whole_tree(project.file, read_top(project.file, Faults()), project.rules, Faults())
    by_component: dict[str, list[Instance]] = {}
    for instance in project.instances.values():
        by_component.setdefault(instance.component.key, []).append(instance)
    contents = contents_of(project, top).instances
    return {
        instance: values
        for key, instances in by_component.items()
        for instance, values in zip(instances, contents[key], strict=True)
    }
