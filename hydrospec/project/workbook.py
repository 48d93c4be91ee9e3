"""A project workbook as the tree that its YAML would give."""

from collections.abc import Iterator
from dataclasses import field
from functools import lru_cache

from hydrospec.classes import dataclass
from hydrospec.errors import Fault, Faults, InputError, Unreadable, suggest
from hydrospec.packs.model import Component, RuleSet
from hydrospec.project.entries import SheetInstance, instances_in
from hydrospec.project.labels import lineage
from hydrospec.project.schema import DETAILS
from hydrospec.project.scope import ABSENT, can_declare_absent
from hydrospec.project.vocabulary import vocabulary_of
from hydrospec.readers.documents import FORMAT
from hydrospec.readers.files import File
from hydrospec.readers.grids import Grid
from hydrospec.readers.grids.headings import readings_of
from hydrospec.readers.grids.workbook import read_workbook
from hydrospec.readers.nodes import Mapping, Node, Scalar, Sequence
from hydrospec.readers.numbers import quoted
from hydrospec.readers.sheets import read_entries
from hydrospec.readers.sheets.layout import (
    NOTES,
    PROJECT,
    Mark,
    find_mark,
    is_remark,
    key_heading,
    starts_with_number,
)
from hydrospec.readers.values import fold, match_word

_TEXTS_SEARCHED = 2_000
_LAST_SHEETS: dict[object, Grid] = {}


@dataclass(slots=True)
class Cover(Mapping):
    """What the project sheet gives. It names the packs, without which the other sheets cannot be read."""

    sheets: list[tuple[Grid, Mark | None]] = field(default_factory=list)
    absent: list[Node] = field(default_factory=list)


@lru_cache(maxsize=2)
def sheets_of(file: File) -> tuple[tuple[Grid, Mark | None], ...]:
    """Kept, as one edit on the page asks five times for the workbook before it or the one after."""
    return tuple((grid, find_mark(grid)) for grid in read_workbook(file, hidden=True, last=_LAST_SHEETS))


def read_cover(file: File, faults: Faults) -> Cover:
    sheets = sheets_of(file)
    own = [(grid, mark) for grid, mark in sheets if mark and fold(mark.component) == PROJECT]
    if not own:
        cause = f"this is not a project workbook: no sheet has the heading '{key_heading(PROJECT)}'"
        raise InputError(
            Fault(
                file.place(),
                cause,
                "Put that heading back over the keys, or start from: hydrospec init project.xlsx",
            )
        )
    place = own[0][1].place
    cover = Cover(
        {},
        place,
        sheets=[(grid, mark) for grid, mark in sheets if not mark or fold(mark.component) != PROJECT],
    )
    details, packs = Mapping({}, place), Sequence([], place)
    known = [*DETAILS, "rules", ABSENT, "hydrospec"]
    for grid, mark in own:
        for label, cell in (pair for entry in read_entries(file, grid, mark, faults) for pair in entry.cells):
            word = label.key or label.title
            key = match_word(word, known)
            holder = cover if key == "hydrospec" else details
            if key == "rules":
                packs.items.append(cell)
            elif key == ABSENT:
                cover.absent.append(cell)
            elif key is None and not is_remark(word):
                mend = suggest(
                    word, known, f"Move it to the description, or give its row the title '{NOTES}'."
                )
                faults.add(
                    cell.place,
                    f"{quoted(cell.text)} stands in a row that the project sheet does not have",
                    mend,
                )
            elif key and holder.entries.setdefault(key, cell) is not cell:
                faults.add(
                    cell.place, f"'{key}' is given twice, first at {holder.place_of(key).cell}", "Keep one."
                )
    for holder, key, cause, mend in (
        (
            cover,
            "hydrospec",
            "the format version is not given",
            f"Type {FORMAT} in the row with the key 'hydrospec'.",
        ),
        (details, "name", "the project has no name", "Type it in the row with the key 'name'."),
    ):
        if key not in holder.entries:
            faults.add(place, cause, mend)
            holder.entries[key] = Scalar(FORMAT, place)  # so that the fault is not found a second time
    cover.entries |= {PROJECT: details, "rules": packs}
    return cover


def with_components(file: File, cover: Cover, rules: RuleSet, faults: Faults) -> Mapping:
    components = {each.key: each for each in rules.root.descendants()}
    found: dict[str, list[SheetInstance]] = {key: [] for key in components}
    for grid, mark in cover.sheets:
        if mark is None:
            faults.extend(_unmarked(grid, components))
        elif entries := read_entries(file, grid, mark, faults):
            if key := match_word(mark.component, components):
                found[key] += instances_in(entries, components[key], rules, faults)
            else:
                cause = (
                    f"this sheet has values for {quoted(mark.component)}, which the packs in use do not know"
                )
                mend = "Name its pack on the project sheet or with --rules."
                faults.add(mark.place, cause, suggest(mark.component, components, mend))
    top = Mapping(dict(cover.entries), cover.place)
    if cover.absent and can_declare_absent(rules.root):
        top.entries[ABSENT] = Sequence(cover.absent, cover.absent[0].place)
    elif cover.absent:
        faults.add(cover.absent[0].place, f"'{ABSENT}' is a component of the packs in use", "Empty this row.")
    for key, instances in found.items():
        chain = lineage(components[key], rules)
        for each in instances:
            with faults.at(each.block.place):
                _attach(top, chain, each)
    return top


def _attach(block: Mapping, chain: list[Component], described: SheetInstance) -> None:
    *parents, own = chain
    for parent in parents:
        holder = block.entries.setdefault(parent.name, Mapping({}, described.block.place))
        assert isinstance(holder, Mapping)
        block = holder if parent.single else holder.section(_parent_id(holder, parent, described))
    name = own.name
    if not own.single:
        if own.key not in described.ids:
            raise Unreadable(f"this {own.title.lower()} has values but no name", "Give it one, such as 1.")
        block.entries.setdefault(name, Mapping({}, described.block.place))
        block, name = block.section(name), described.ids[own.key].text
    if name in block.entries:
        cause = f"{quoted(name)} is given twice, first at {block.place_of(name).cell}"
        raise Unreadable(cause, "Keep one." if own.single else "Rename one, or delete it.")
    block.entries[name] = described.block


def _parent_id(holder: Mapping, parent: Component, described: SheetInstance) -> str:
    what, ids = parent.title.lower(), holder.entries
    describe = f"Give the {what} a name on its own sheet."
    if (cell := described.ids.get(parent.key)) is None:
        if len(ids) == 1:
            return next(iter(ids))
        raise Unreadable(f"this does not say which {what} it belongs to", suggest("", ids, "") or describe)
    if name := cell.text if cell.text in ids else match_word(cell.text, ids):
        return name
    raise InputError(
        Fault(cell.place, f"no {what} is named {quoted(cell.text)}", suggest(cell.text, ids) or describe)
    )


def _unmarked(grid: Grid, components: dict[str, Component]) -> Iterator[Fault]:
    """A sheet without keys is the user's own, unless it looks like data that was meant to be checked."""
    texts = dict.fromkeys(cell.text for row in grid.rows for cell in row if cell.text)
    words = [text for text in texts if not starts_with_number(text)]
    # What a built-in pack gains must not make a user's own sheet a fault.
    components = {key: each for key, each in components.items() if not each.since}
    if is_remark(grid.sheet) or not components:
        return
    names = {name for text in words[:_TEXTS_SEARCHED] for name, _ in readings_of(text)}

    def likeness(component: Component) -> int:
        vocabulary = vocabulary_of(component).older
        is_namesake = fold(grid.sheet) in map(
            fold, (component.name, component.title, component.key.replace(".", " "))
        )
        inputs = {vocabulary.input_called(name) for name in names} - {None}
        return len(inputs) + is_namesake + (len(inputs) == len(vocabulary.names))

    if likeness(likeliest := max(components.values(), key=likeness)) > 1:
        yield Fault(
            grid.place,
            f"this sheet seems to hold values of '{likeliest.key}', but has no keys to read them by",
            f"Copy them to the form's sheet. To have this one passed over, start its name with '{NOTES}'.",
        )
