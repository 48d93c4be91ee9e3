"""Builds the component tree and says what each value is, before any formula is looked at."""

from dataclasses import replace

from hydrospec.errors import Faults, Place, Unreadable, suggest
from hydrospec.formula.checking import Type
from hydrospec.formula.parse import RESERVED
from hydrospec.packs.growth import Growth
from hydrospec.packs.lookups import Lookups
from hydrospec.packs.merge import Merged, MergedBlock
from hydrospec.packs.model import CONSTANTS, ROOT, Citation, Component, Definition, Source, path_in
from hydrospec.packs.networks import check_member, declare_networks
from hydrospec.packs.words import headings_in, wording_in
from hydrospec.readers.nodes import Mapping, Scalar
from hydrospec.readers.validation import flag
from hydrospec.readers.values import letters_of, match_word, read_boolean, read_literal
from hydrospec.units import PLAIN, Unit, parse_unit

BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}

_TOP_LEVEL_KEYS = ("hydrospec", "project", "rules", CONSTANTS)
_LAST = 1_000_000


def declare_sources(merged: Merged) -> dict[str, Source]:
    def source(key: str, node: Mapping) -> Source:
        cited = " ".join(filter(None, [node.text("author") or node.text("title"), node.text("year")]))
        details = (node.text(name) for name in ("author", "year", "publisher", "url", "note"))
        return Source(key, node.text("title"), node.text("short", cited), *details)

    return {key: source(key, node) for key, node in merged.sources.items()}


def citation(node: Mapping, sources: dict[str, Source], faults: Faults) -> Citation | None:
    """The `source` of a block."""
    if not node.get("source"):
        return None
    cited = node.section("source")
    ref, via = cited.text("ref"), cited.text("via")
    if ref and ref not in sources:
        mend = suggest(ref, sources, "Describe it under 'sources:'.")
        faults.add(cited.place_of("ref"), f"there is no source '{ref}'", mend)
    elif not ref and cited.text("basis") != "customary":
        faults.add(
            cited.place, "the citation has no 'ref'", "Name a key under 'sources:', or say basis: customary."
        )
    via = sources[via].short if via in sources else via
    return Citation(cited.text("basis"), sources.get(ref), cited.text("clause"), via, cited.text("note"))


def declare_components(merged: Merged, growth: Growth, faults: Faults) -> dict[str, Component]:
    """Every component by key, in report order, with its children but no values yet."""
    components = {}
    for key, entry in merged.components.items():
        node = entry.node
        if key != ROOT and not node.get("title"):
            known = [other for other, each in merged.components.items() if each.node.get("title")]
            mend = suggest(key, known, "Give it a title, or name the pack that has it in 'extends'.")
            faults.add(node.place, f"the component '{key}' is new and has no 'title'", mend)
        components[key] = Component(
            key,
            node.text("title", "Constants"),
            entry.pack,
            node.place,
            node.text("note"),
            key == ROOT or flag(node, "single"),
            flag(node, "required"),
            flag(node, "optional"),
            flag(node, "implied"),
            node.text("order_by"),
            int(node.text("position", str(_LAST))),
            since=growth.since(entry.pack, f"name {key}") if key != ROOT else (),
            headings=headings_in(entry.words),
            wording=wording_in(entry.words),
        )
        if entry.joins and check_member(components[key], entry.joins.node, merged.networks, faults):
            components[key] = replace(components[key], network=entry.joins.node.text("network"))
    for component in sorted(components.values(), key=lambda each: each.position):
        parent, _, name = component.key.rpartition(".")
        if component.key == ROOT:
            continue
        if parent not in components:
            faults.add(
                component.place,
                f"there is no component '{parent}' to hold '{name}'",
                suggest(parent, filter(None, components)),
            )
        elif name in RESERVED or name in (("stated",) if parent else _TOP_LEVEL_KEYS):
            faults.add(component.place, f"'{name}' is a reserved word", "Choose another name.")
        elif name in merged.components[parent].values:
            faults.add(component.place, f"'{name}' is both a value and a component", "Rename one of them.")
        else:
            components[parent].children[name] = component
    root = components[ROOT]
    ordered = {ROOT: root} | {component.key: component for component in root.descendants()}
    declare_networks(merged.networks, ordered, faults)
    return ordered


def declare_value(
    component: str, name: str, entry: MergedBlock, lookups: Lookups, growth: Growth, faults: Faults
) -> Definition:
    node, path = entry.node, path_in(component, name)
    if name in RESERVED or name == "stated":
        faults.add(node.place, f"'{name}' is a reserved word", "Choose another name.")
    if not node.get("title"):
        faults.add(node.place, f"'{name}' has no 'title'", "Add the words that reports should call it by.")
    declared = _declared_type(entry, faults)
    if table := lookups.named_by(node):
        declared = Type("choice", choices=tuple(table.rows))
    elif node.get("lookup"):
        faults.add(node.place_of("lookup"), *lookups.unknown(node.text("lookup")))
    bounds = []
    for key in filter(node.get, BOUNDS):
        with faults.at(node.place_of(key), key):
            bounds.append((BOUNDS[key], _bound(node.text(key), declared.unit, node.place)))
    return Definition(
        name,
        component,
        entry.role,
        node.text("title"),
        declared,
        entry.pack,
        node.place,
        symbol=node.text("symbol"),
        note=node.text("note"),
        bounds=tuple(bounds),
        integer=node.text("type") == "integer",
        refers_to=node.text("refers_to"),
        lookup=table.compiled if table else None,
        choice_words={letters_of(key): row for key, row in table.spellings.items()} if table else {},
        notation=node.text("notation"),
        design=flag(node, "design"),
        salient=flag(node, "salient"),
        internal=flag(node, "internal"),
        declares=_declarations(node, declared, faults),
        descriptive=flag(node, "descriptive") or declared.kind == "text",
        former_titles=tuple(each.text for each in node.scalars("former_titles")),
        fact=node.text("fact"),
        read_from=node.text("read_from"),
        since=growth.since(entry.first_pack, f"name {path}"),
        choices_since={
            word.text: growth.since(growth.author(word.place).name, f"choice {path} {word.text}")
            for word in reversed(node.scalars("choices"))
        },
    )


def read_option(word: str, of: Type) -> str | bool:
    """One of the values that a choice or a condition may have."""
    if of.kind == "boolean":
        return read_boolean(word)
    if of.kind != "choice":
        raise Unreadable(f"{of.describe()} has no choices")
    if choice := match_word(word, of.choices):
        return choice
    raise Unreadable(f"'{word}' is not one of the choices", suggest(word, of.choices))


def _declarations(node: Mapping, of: Type, faults: Faults) -> dict[str | bool | None, str]:
    declares = node.get("declares")
    if isinstance(declares, Scalar):
        return {True if of.kind == "boolean" else None: declares.text}
    found: dict[str | bool | None, str] = {}
    for word in node.section("declares").entries:
        with faults.at(node.section("declares").place_of(word)):
            found[read_option(word, of)] = node.section("declares").text(word)
    return found


def _declared_type(entry: MergedBlock, faults: Faults) -> Type:
    node = entry.node
    kinds = [key for key in ("choices", "lookup", "refers_to", "unit") if node.get(key)]
    kinds += [f"type: {kind}" for kind in ("boolean", "text") if node.text("type") == kind]
    if len(kinds) > 1:
        faults.add(node.place, f"a value cannot have both '{kinds[0]}' and '{kinds[1]}'", "Keep one.")
    if entry.role == "analysis":
        return Type("analysis")
    if node.get("choices"):
        return Type("choice", choices=tuple(dict.fromkeys(item.text for item in node.scalars("choices"))))
    if node.get("refers_to"):
        return Type("reference")
    if node.text("type") == "boolean":
        return Type("boolean")
    if node.text("type") == "text":
        return Type("text")
    unit = PLAIN
    if node.get("unit"):
        with faults.at(node.place_of("unit")):
            unit = parse_unit(node.text("unit"))
    elif isinstance(value := node.get("value"), Scalar):
        unit = _typed_unit(value)
    return Type(
        "record" if node.text("type") == "record" else "number", unit, levels=int(flag(node, "is_level"))
    )


def _typed_unit(value: Scalar) -> Unit:
    try:
        return read_literal(value, None).unit
    except Unreadable:
        return PLAIN  # a formula, or a fault that compiling it reports


def _bound(text: str, unit: Unit, place: Place) -> float:
    return read_literal(Scalar(text, place, unit.text), unit).si
