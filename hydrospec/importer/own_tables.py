"""Reads the table of features that hydrospec writes. Its headings hold ids, and its labels are titles."""

import re
from dataclasses import replace

from hydrospec.importer.cells import measured
from hydrospec.importer.facts import Fact
from hydrospec.importer.figures import cleaned
from hydrospec.importer.labels import Labels, Part
from hydrospec.importer.rows import Doubt, Entry
from hydrospec.packs.model import Component, Definition
from hydrospec.packs.word_model import NamedPart
from hydrospec.project.naming import plural
from hydrospec.readers.values import letters_of

_NOT_GIVEN = re.compile(r"(, | \()(assumed|derived)\)?$")
_OWN_SHARE = 0.9
_FEWEST = 5


def read_own_table(entries: list[Entry], labels: Labels) -> list[Fact]:
    """Nothing, unless nearly every label is the very title of a salient value of the part above it."""
    rows: list[tuple[Entry, list[Part], Definition | None]] = []
    parts: list[Part] = []
    for entry in entries:
        # A heading such as `Unit 1 and 2` may have been taken for a label and its value.
        if len(entry.row.filled) == 1 and (named := _parts_named(entry.row.text, labels)):
            parts = named
            rows.append((entry, [], None))
        elif entry.values:
            rows.append((entry, parts, _titled(entry.label, parts[0].component) if parts else None))
    valued = [value for entry, _, value in rows if len(entry.row.filled) > 1]
    if sum(map(bool, valued)) < max(_FEWEST, _OWN_SHARE * len(valued)):
        return []
    facts: list[Fact] = []
    for entry, parts, value in rows:
        entry.is_understood = bool(value) or not parts
        if not parts:
            entry.values = ()
        elif value:
            with entry.noting_doubt():
                text, si = _value(entry, value)
                facts += [Fact(part, value.name, text, entry, si) for part in parts]
    return facts


def _titled(label: str, component: Component) -> Definition | None:
    letters = letters_of(_NOT_GIVEN.sub("", label))
    return next(
        (each for each in component.values.values() if each.salient and letters_of(each.title) == letters),
        None,
    )


def _value(entry: Entry, value: Definition) -> tuple[str, float | None]:
    text = entry.values[0]
    if _NOT_GIVEN.search(entry.label):
        raise Doubt("it was assumed, not given")
    if value.type.kind == "number":
        text = cleaned(text).replace("^2", "2").replace("^3", "3")
        return text, measured(text, value)
    if value.type.kind == "choice" and not (text := value.choice_for(text) or ""):
        raise Doubt("it is not one of the choices")
    return text, None


def _parts_named(heading: str, labels: Labels) -> list[Part]:
    """`Main penstock`, `Generators 1 to 4`, or `Diversion weir, sluice set of gates`."""
    above, _, below = heading.partition(", ")
    parents = _instances_named(above, labels.rules.root)
    nested = _instances_named(below, parents[0][0]) if parents else []
    return [
        replace(
            labels.default_part(each),
            named=NamedPart(own, ()),
            parent=parents[0][1] if nested else "",
            is_exact=True,
        )
        for each, own in nested or _instances_named(heading, labels.rules.root)
    ]


def _instances_named(text: str, parent: Component) -> list[tuple[Component, str]]:
    """Each with its id. A heading leaves out the words of an id that repeat the title."""
    for component in sorted(parent.children.values(), key=lambda each: -len(each.title)):
        thing = component.title.removeprefix(f"{parent.title} ")
        things = f"(?:{re.escape(plural(thing))}|{re.escape(thing)})"
        if found := re.fullmatch(f"(?:(.+) )?{things}(?: (.+))?", text, re.I):
            stem = "-".join(_tags(found[1] or "") if found[2] else ()) or component.wording.id
            tags = _tags(found[2] or found[1] or "")
            return [(component, f"{stem}-{tag}" if tag.isdigit() else tag) for tag in tags] or [
                (component, stem)
            ]
    # One that goes by another of the packs' names, such as a surge shaft.
    for component in parent.children.values():
        if text.lower() in component.all_headings:
            words = [word for word in text.lower().split() if word not in component.title.lower().split()]
            return [(component, "-".join(words))]
    return []


def _tags(text: str) -> list[str]:
    tags: list[str] = []
    for each in filter(None, re.split(", | and ", text.lower())):
        if run := re.fullmatch(r"(\D*)(\d{1,3}) to \1(\d{1,3})", each):
            tags += [f"{run[1]}{number}" for number in range(int(run[2]), int(run[3]) + 1)]
        elif more := re.fullmatch(r"(\d{1,3}) more", each):
            tags += [f"other-{number + 1}" for number in range(int(more[1]))]
        else:
            tags.append("-".join(re.findall(r"[^\W_]+", each)))
    return list(dict.fromkeys(filter(None, tags)))
