"""Finds packs by built-in name, installed name or path, and follows what they extend."""

import os
from collections.abc import Iterable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, cast, get_args

from hydrospec import limits, resources
from hydrospec.classes import dataclass
from hydrospec.errors import Fault, Faults, InputError, Place, Unreadable, suggest
from hydrospec.packs.model import LATEST, Origin, Pack, edition_of
from hydrospec.readers.documents import read_document
from hydrospec.readers.files import File, folder_of, read_bytes, read_file, require_within
from hydrospec.readers.nodes import Mapping

if TYPE_CHECKING:
    from hydrospec.readers.manifest import Evidence

ENTRY_POINTS = "hydrospec.packs"
OPTION = Place("--rules")
SHIPPED = ("built-in", "installed")  # the origins of packs that no user's path names

# No other pack may have these names. One that the built-in packs gain later gives way to a user's.
_RESERVED = ("core", "india", "nepal")
_SUFFIXES = (".yaml", ".yml", ".json")
_REPORT_SUFFIXES = (".html", ".htm", ".pdf", ".docx")


@dataclass(frozen=True)
class PackRequest:
    """A pack as someone named it. A path is relative to `base`, and gives the pack this `origin`.

    With `within`, a path may not lead out of that folder, nor may those of the packs that it extends.
    """

    name: str
    base: Path = Path()
    place: Place = OPTION
    origin: Origin = "path"
    within: Path | None = None


@dataclass(frozen=True)
class PackFiles:
    origin: Origin
    path: Path
    files: tuple[File, ...]


def built_in_packs() -> list[str]:
    return sorted(path.name for path in resources.RULES.iterdir() if path.is_dir())


def find(request: PackRequest) -> PackFiles:
    try:
        if _names_report(request):
            return _report(request)
        origin, path = _path_of(request)
        is_shipped = origin in SHIPPED
        return PackFiles(origin, path, _files_at(path, is_shipped, None if is_shipped else request.within))
    except Unreadable as error:
        raise InputError(Fault(request.place, f"pack '{request.name}': {error.cause}", error.mend)) from error


def _names_report(request: PackRequest) -> bool:
    return request.name.lower().endswith(_REPORT_SUFFIXES) and not os.path.isdir(request.base / request.name)


def _report(request: PackRequest) -> PackFiles:
    if request.place != OPTION or request.origin != "path":
        raise Unreadable("a project or a pack cannot name a report", "Give the report with --rules.")
    path = request.base / request.name.replace("\\", "/")
    return PackFiles("report", path, (File(path.name, read_bytes(path, limits.REPORT_BYTES)),))


def _path_of(request: PackRequest) -> tuple[Origin, Path]:
    name = request.name.replace("\\", "/")
    is_built_in = name in built_in_packs()
    if is_built_in and (name in _RESERVED or request.origin == "built-in"):
        return "built-in", resources.RULES / name
    if "/" in name or name.lower().endswith(_SUFFIXES):
        return request.origin, request.base / name
    from importlib.metadata import entry_points

    installed = entry_points(group=ENTRY_POINTS)
    if name in installed.names:
        try:
            target = installed[name].load()
            return "installed", Path(target.__path__[0] if hasattr(target, "__path__") else target)
        except Exception as error:  # another package's code
            raise Unreadable(f"the installed pack does not load: {error}") from error
    if not os.path.exists(request.base / name):
        if os.path.isfile(request.base / f"{name}.yaml"):
            return request.origin, request.base / f"{name}.yaml"
        if is_built_in:
            return "built-in", resources.RULES / name
        nearby = [path.name for path in request.base.glob("*.y*ml")]
        known = [*built_in_packs(), *installed.names]
        usual = f"Give a path, or one of: {', '.join(known)}."
        raise Unreadable("there is no such pack", suggest(name, [*known, *nearby], usual))
    return request.origin, request.base / name


def _files_at(path: Path, shipped: bool, within: Path | None) -> tuple[File, ...]:
    if within:
        require_within(path, within)
    if not os.path.isdir(path):
        return (File(path.name, read_bytes(path), "" if shipped else folder_of(path)),)
    start = len(path.parts)
    names = [
        "/".join(parts)
        for each in path.rglob("*")
        if each.suffix.lower() in _SUFFIXES[:2] and (parts := each.parts[start:])
        if not any(part[0] == "." for part in parts)
    ]
    if not names:
        raise Unreadable("the folder holds no YAML file")
    if within:
        for name in names:
            require_within(path / name, within)
    home = path if path.name not in ("", "..") else path.resolve()
    return tuple(
        File(f"{home.name}/{name}", read_file(path / name).content, "" if shipped else folder_of(home))
        for name in sorted(names)
    )


@lru_cache(maxsize=2048)  # compiling passes over all files several times, so all must fit
def document_of(file: File) -> Mapping:
    faults = Faults()
    document = read_document(file, faults)
    faults.raise_any()
    return document


def pack_of(header: Mapping, extends: tuple[str, ...], origin: Origin, files: tuple[File, ...]) -> Pack:
    name, title, version, note = map(header.text, ("name", "title", "version", "note"))
    is_built_in = origin == "built-in" or (origin == "report" and name in built_in_packs())
    edition = LATEST if is_built_in else edition_of(header.text("core_edition"))
    return Pack(name, title, version, extends, origin, files, note, edition=edition)


def carried_packs(evidence: "Evidence") -> list[Pack]:
    """The packs in a report, each after those that it extends."""
    from hydrospec.readers.manifest import MANIFEST

    packs: dict[str, Pack] = {}
    for carried in evidence.packs:
        headers = [each.section("pack") for each in map(document_of, carried.files) if each.get("pack")]
        if (
            [header.text("name") for header in headers] != [carried.name]
            or not {*carried.extends} <= {*packs}
            or carried.origin not in get_args(Origin)
        ):
            cause = f"it does not describe the files of the pack '{carried.name}'"
            raise InputError(Fault(Place(MANIFEST), cause))
        pack = pack_of(headers[0], carried.extends, cast(Origin, carried.origin), carried.files)
        packs[carried.name] = replace(pack, report=carried.report)
    if not packs:
        raise InputError(Fault(Place(MANIFEST), "it lists no pack"))
    return list(packs.values())


def _packs_of_report(found: PackFiles) -> list[Pack]:
    from hydrospec.readers.embedded import embedded_files
    from hydrospec.readers.manifest import read_evidence

    evidence = read_evidence(embedded_files(found.files[0].content))
    if evidence.altered:
        raise Unreadable(f"the report was changed: {evidence.altered[0]}", "Ask for the report again.")
    return [
        replace(
            pack,
            origin="project" if pack.origin == "project" else "report",
            files=tuple(replace(file, folder=found.path.as_posix()) for file in pack.files),
            report=found.path.name,
        )
        for pack in carried_packs(evidence)
    ]


class Resolver:
    """Gathers packs, each after those it extends. `looked_up` lets a cache see whether any has changed."""

    def __init__(self, requests: Iterable[PackRequest]) -> None:
        self.packs: dict[str, Pack] = {}
        self.looked_up: list[tuple[PackRequest, PackFiles]] = []
        self.named: list[str] = []  # those asked for, apart from those they extend
        self._faults = Faults()
        # Reports come first, so that the name of one of their packs means that pack.
        for each in sorted(requests, key=lambda each: not _names_report(each)):
            if _names_report(each):
                with self._faults.at(each.place, each.name):
                    self._add_report(each)
                self._faults.raise_any()
            else:
                with self._faults.at(each.place):
                    self.named.append(self._add(each, ()))
        self._faults.raise_any()

    def _add_report(self, request: PackRequest) -> None:
        packs = _packs_of_report(find(request))
        for pack in packs:
            first = self.packs.setdefault(pack.name, pack)
            if [file.content for file in first.files] != [file.content for file in pack.files]:
                raise Unreadable(f"its pack '{pack.name}' is not that of {first.report}", "Give one report.")
        self.named += [pack.name for pack in packs if not any(pack.name in each.extends for each in packs)]

    def _add(self, request: PackRequest, pending: tuple[Path, ...]) -> str:
        if request.name in self.packs and self.packs[request.name].report:
            return request.name
        found = find(request)
        self.looked_up.append((request, found))
        if len(pending) > limits.NESTING:
            raise Unreadable(f"packs extend packs deeper than the limit of {limits.NESTING} levels")
        if found.path.resolve() in pending:
            raise Unreadable(f"packs extend each other in a circle, through '{request.name}'")
        header = self._header(found)
        name = header.text("name")
        if name in self.packs:
            if [file.content for file in self.packs[name].files] != [file.content for file in found.files]:
                self._faults.add(header.place, f"two different packs are named '{name}'", "Rename this one.")
            return name
        if found.origin != "built-in" and name.lower() in _RESERVED:
            self._faults.add(
                header.place, f"the pack name '{name}' is reserved for the built-in pack", "Rename it."
            )
        base = found.path if found.path.is_dir() else found.path.parent
        extends = []
        for item in header.scalars("extends"):
            with self._faults.at(item.place):
                parent = PackRequest(item.text, base, item.place, found.origin, request.within)
                extends.append(self._add(parent, (*pending, found.path.resolve())))
        if name in self.packs and found.origin != "built-in" and name not in _RESERVED:
            self._faults.add(
                header.place, f"a pack that this one extends is also named '{name}'", "Rename this one."
            )
        self.packs[name] = pack_of(header, tuple(extends), found.origin, found.files)
        return name

    def _header(self, found: PackFiles) -> Mapping:
        faults, headers = Faults(), []
        for file in found.files:
            with faults.at(file.place()):
                if document_of(file).get("pack"):
                    headers.append(document_of(file).section("pack"))
        faults.raise_any()
        if not headers:
            mend = 'Add: pack: {name: mine, title: My criteria, version: "1"}'
            raise InputError(
                Fault(found.files[0].place(1), "there is no 'pack:' block, so this is not a pack", mend)
            )
        if len(headers) > 1:
            raise InputError(
                Fault(headers[1].place, f"a second 'pack:' block; the first is at {headers[0].place}")
            )
        return headers[0]
