"""Sets or removes values and instances in a project file, and leaves the rest of it as it was.

    edited = edit_project(project, [Edit((*keys_of(segment), "thickness"), "16 mm")])
    write_whole(path, edited.file.content)

Nothing here writes to the disk, and only the project file changes. If an edit reaches into a table that the
project names, the table's rows move into the project file, because a table has no room for the source or
tolerance of one value.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from hydrospec.classes import dataclass
from hydrospec.errors import Fault, Faults, InputError, Unreadable
from hydrospec.forms.contents import rows_of
from hydrospec.packs.model import Component, RuleSet
from hydrospec.project.load import bind_project, is_workbook, read_top, whole_tree
from hydrospec.project.model import Instance, Project
from hydrospec.readers.documents import read_document
from hydrospec.readers.files import DataFolder, File
from hydrospec.readers.nodes import Mapping, Node, Sequence
from hydrospec.readers.values import match_word

Tree = dict[str, Any]


@dataclass(frozen=True, slots=True)
class NewId:
    """As the value of an edit: the instance stays as it is and where it is, under this id."""

    text: str


@dataclass(frozen=True, slots=True)
class Edit:
    """`keys` are those of a YAML project, from the top. Blocks on the way are made if they are lacking.

    `value` takes the place of all that is there. It is text with its unit, a list of texts (for `absent` and
    `rules`), or a block: `{"value": "14 mm", "source": "Drawing 3"}`, the values of an instance, or `{}` for
    an instance that has none yet. None removes what is there.
    """

    keys: tuple[str, ...]
    value: str | list[str] | Tree | NewId | None


def keys_of(instance: Instance) -> tuple[str, ...]:
    """Its path as keys. Splitting the path would not do, as an id may hold dots."""
    if instance.parent is None:
        return ()
    own = () if instance.component.single else (instance.id,)
    return *keys_of(instance.parent), instance.component.name, *own


def edit_project(project: Project, edits: Iterable[Edit], folder: DataFolder | None = None) -> Project:
    """Raises InputError if the result does not load. Give `folder` if an edit names a new data file."""
    folder = folder or DataFolder(None, project.data_files)
    file, faults = edit_file(project.file, project.rules, folder, edits), Faults()
    return bind_project(file, read_top(file, faults), project.rules, folder, project.settings, faults)


def edit_file(file: File, rules: RuleSet, folder: DataFolder, edits: Iterable[Edit]) -> File:
    """Values are not judged here, so this also serves to mend a project that does not load."""
    top = _read(file, rules)
    wanted, faults = _plain(top), Faults()
    for edit in edits:
        with faults.at(file.place(), ".".join(edit.keys)):
            _apply(edit, wanted, rules.root, folder)
    faults.raise_any()
    if wanted == _plain(top):
        return file
    for content in filter(None, _attempts(file, rules, top, wanted)):
        # It is read back, so that an unforeseen layout can lose nothing.
        with suppress(InputError):
            edited = replace(file, content=content)
            if _meaning(_plain(_read(edited, rules)), rules.root) == _meaning(wanted, rules.root):
                return edited
    cause = "the change cannot be made without disturbing the rest, so the file is left as it is"
    raise InputError(Fault(file.place(), cause, "Make it in the file itself."))


def _attempts(file: File, rules: RuleSet, top: Mapping, wanted: Tree) -> Iterator[bytes]:
    """The file's new content, made in each way that there is. The quickest comes first."""
    if is_workbook(file):
        from hydrospec.forms.editing_cells import edited_workbook
        from hydrospec.forms.retyping import retyped

        yield retyped(file, top, wanted)
        yield edited_workbook(file, rules, top, _plain(top), wanted)
    else:
        from hydrospec.forms.editing_text import edited_text

        yield edited_text(file, wanted)


def _read(file: File, rules: RuleSet) -> Mapping:
    faults = Faults()
    is_cells = is_workbook(file)
    top = whole_tree(file, read_top(file, faults), rules, faults) if is_cells else read_document(file, faults)
    faults.raise_any()
    return top


def _plain(node: Node) -> Any:
    if isinstance(node, Mapping):
        return {key: _plain(each) for key, each in node.entries.items()}
    return [_plain(each) for each in node.items] if isinstance(node, Sequence) else node.text


def _apply(edit: Edit, block: Tree, component: Component | None, folder: DataFolder) -> None:
    """`component` is the one whose instance `block` is. Within a value or `stated` there is none."""
    holds_ids = False
    for depth, word in enumerate(edit.keys, 1):
        key = word if holds_ids else match_word(word, block) or word
        if depth == len(edit.keys):
            if edit.value is None:
                block.pop(key, None)
            elif isinstance(edit.value, NewId):
                for each in list(block):
                    block[edit.value.text if each == key else each] = block.pop(each)
            else:
                block[key] = _copied(edit.value)
            return
        inner = block.get(key)
        if holds_ids:
            holds_ids = False
        else:
            component = component.children.get(word) if component else None
            holds_ids = component is not None and not component.single
        if not inner and edit.value is None:
            return
        if inner and not isinstance(inner, dict):
            if not (holds_ids and component and isinstance(inner, str)):
                raise Unreadable(f"'{word}' holds a value, not a block", "Replace the whole value.")
            inner = rows_of(inner, component, folder)
        block[key] = inner or {}
        block = block[key]


def _copied(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _copied(each) for key, each in value.items()}
    return value.strip() if isinstance(value, str) else list(value)


def _meaning(block: Any, component: Component) -> object:
    """What must survive writing: every value, and the order of instances."""
    block = block if isinstance(block, dict) else {}
    found: dict[str, object] = {}
    for key, item in block.items():
        child = component.children.get(match_word(key, component.children) or "")
        if child and child.single and isinstance(item, dict):
            found[key] = [_meaning(item, child)]
        elif child and isinstance(item, dict):
            found[key] = [(name, _meaning(each, child)) for name, each in item.items()]
        else:
            found[key] = _words(item)
    return {key: each for key, each in found.items() if each}


def _words(item: Any) -> object:
    """Formats differ in how they hold spaces, lists, and a value that has no source."""
    if not isinstance(item, dict):
        return (", ".join(map(str, item)) if isinstance(item, list) else item).split()
    parts = {key: words for key, each in item.items() if (words := _words(each))}
    return next(iter(parts.values())) if list(parts) in (["value"], ["file"]) else parts
