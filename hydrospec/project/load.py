"""A project file to a Project, with every fault found in one run."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from os import PathLike
from pathlib import Path

from hydrospec.errors import Faults
from hydrospec.packs import cache
from hydrospec.packs.load import DEFAULT, load_named, load_rules
from hydrospec.packs.locate import PackRequest
from hydrospec.packs.model import RuleSet
from hydrospec.project.binding import Binder, resolve_references
from hydrospec.project.completing import one_currency, read_elsewhere
from hydrospec.project.keys import HEADER_KEYS, not_an_input, respell, respell_project
from hydrospec.project.layout import resolve_links
from hydrospec.project.model import Details, Instance, Project
from hydrospec.project.naming import proper_names_in
from hydrospec.project.schema import DETAILS, project_schema
from hydrospec.project.scope import read_absent
from hydrospec.project.suggestions import suggest_result
from hydrospec.readers.documents import check_format, read_document
from hydrospec.readers.files import DataFolder, File, read_file
from hydrospec.readers.nodes import Mapping
from hydrospec.readers.validation import Schema, shape_of, validate

Settings = Iterable[tuple[str, str]]

_schema_of = lru_cache(maxsize=2)(project_schema)  # for a program that loads many projects


def load_project(path: Path, packs: Sequence[str | PathLike[str]] = (), settings: Settings = ()) -> Project:
    """`packs`, if any, replace those that the project names."""
    file, faults = read_file(path), Faults()
    top = read_top(file, faults)
    with faults.at(top.place):
        rules = load_named(packs) if packs else load_rules(packs_named_in(top, path.parent))
        return bind_project(file, top, rules, DataFolder(path.parent), settings, faults)
    raise faults.error()


def read_top(file: File, faults: Faults) -> Mapping:
    """Enough of the project to know its packs."""
    top: Mapping
    if is_workbook(file):
        from hydrospec.project.workbook import read_cover

        top = read_cover(file, faults)
    else:
        top = read_document(file, faults)
    respell(top, HEADER_KEYS, faults)
    check_format(top, faults)
    return top


def is_workbook(file: File) -> bool:
    return file.content.startswith(b"PK\x03\x04") or (file.suffix == ".xlsx" and not file.content.strip())


def whole_tree(file: File, top: Mapping, rules: RuleSet, faults: Faults) -> Mapping:
    """The whole project, its keys spelt as the packs spell them."""
    if is_workbook(file):
        from hydrospec.project.workbook import Cover, with_components

        if isinstance(top, Cover):
            return with_components(file, top, rules, faults)
    respell_project(top, rules.root, faults)
    return top


def packs_named_in(top: Mapping, folder: Path) -> list[PackRequest]:
    named = [
        PackRequest(item.text, folder, item.place, "project") for item in top.scalars("rules") if item.text
    ]
    return named or [PackRequest(name) for name in DEFAULT]


def bind_project(
    file: File, top: Mapping, rules: RuleSet, folder: DataFolder, settings: Settings, faults: Faults
) -> Project:
    top = whole_tree(file, top, rules, faults)
    _validate(top, rules, faults)
    details = Details(*map(top.section("project").text, DETAILS))
    root = Instance(rules.root, "", "", None, top.place, proper_names=proper_names_in(details.name, rules))
    binder = Binder(folder, faults)
    binder.fill(root, top)
    applied = {binder.apply(root, path, text): text.strip() for path, text in settings}
    read_elsewhere(root)
    currency = one_currency(root, faults)
    resolve_references(root, faults)
    resolve_links(root, faults)
    absent = read_absent(top, root, faults)
    faults.raise_any()
    files = tuple(folder.files.values())
    return Project(details, rules, root, file, files, tuple(applied.items()), absent, currency)


def _validate(top: Mapping, rules: RuleSet, faults: Faults) -> None:
    """Checks the shape of the file. One that passed before is skipped, as jsonschema is slow."""

    def explain_key(block: Schema, key: str, cause: str, mend: str) -> tuple[str, str]:
        if (holder := block.get("$comment", "")).endswith(".stated"):
            component = rules.components[holder.removesuffix(".stated")]
            return cause, suggest_result(key, component, rules.components.values())
        if "$schema" in block and key.lower() == "stated":
            return cause, "Put it inside the part whose results it claims."
        if "$comment" in block:  # the key of a component
            return not_an_input(rules.components[block["$comment"]], key) or (cause, mend)
        if "$schema" in block and mend.startswith("Use one of"):  # the top of the file, with no near name
            mend += " If another pack declares it, give that pack with --rules."
        return cause, mend

    # Choices and units are read more forgivingly than a schema can say.
    leave = "enum", "pattern"
    packs = (each.content for pack in rules.packs for each in pack.files)
    key = cache.key_for(
        repr([(pack.name, pack.origin) for pack in rules.packs]).encode(),
        *packs,
        ascii(shape_of(top)).encode(),
    )
    if not cache.is_marked(key) and not validate(top, _schema_of(rules), faults, leave, explain_key):
        cache.mark(key)
