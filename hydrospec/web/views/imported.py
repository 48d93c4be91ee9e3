"""The rows of an imported document, each with the values that name it as their source."""

from dataclasses import replace
from typing import TYPE_CHECKING

from hydrospec.classes import dataclass
from hydrospec.project.binding import Address
from hydrospec.project.model import Project
from hydrospec.web import sources
from hydrospec.web.views.fields import Field
from hydrospec.web.views.screen import Screen

if TYPE_CHECKING:
    from hydrospec.importer.summary import Imported

_LONGEST_HEADING = 60


@dataclass(frozen=True)
class ImportedRow:
    """`value` is its figure as text, and `near` the part that the rows above it went to.

    One that `repeats` was used, but is the source of no value: it gives a count, or what another row gave.
    """

    key: str
    where: str
    text: str
    source: str
    fields: list[Field]
    is_settled: bool
    value: str = ""
    doubts: tuple[str, ...] = ()
    repeats: bool = False
    near: str = ""


def sourced(project: Project) -> dict[str, list[tuple[Address, str]]]:
    """The values that have each source. Each comes with that source as it stands, with its note."""
    found: dict[str, list[tuple[Address, str]]] = {}
    for instance in project.instances.values():
        for is_claim, values in ((False, instance.given), (True, instance.stated)):
            for name, given in values.items():
                address = Address(instance, name, is_claim)
                found.setdefault(sources.key(given.source), []).append((address, given.source))
    return found


def rows_of_import(screen: Screen, read: "Imported | None") -> list[ImportedRow]:
    """A source that is no row of `read`, as when the document has changed, makes a row of its own."""
    by_source, rows, near = sourced(screen.project), list[ImportedRow](), ""
    drafted = {fact.entry for each in (read.draft.instances if read else ()) for fact in each.facts.values()}

    def row_of(source: str, where: str, text: str) -> ImportedRow:
        values = by_source.pop(source, [])
        fields = [
            Field(screen, at.instance, at.instance.component.values[at.name], at.is_claim) for at, _ in values
        ]
        is_settled = all(sources.is_settled(whole) for _, whole in values)
        return ImportedRow(str(len(rows)), where, text, source, fields, is_settled)

    heading = ""
    for entry in read.rows() if read else ():
        where = entry.row.where + (f", below “{heading}”" if heading and entry.values else "")
        row = row_of(sources.key(entry.source), where, entry.text)
        heading = heading if entry.values else entry.text[:_LONGEST_HEADING]
        near = row.fields[0].instance.path if row.fields else near
        if row.fields or entry.values or entry.doubts:
            value = " ".join([*entry.values[:1], entry.unit]).strip()
            repeats = bool(entry.placed) and entry not in drafted
            rows.append(replace(row, value=value, doubts=tuple(entry.doubts), repeats=repeats, near=near))
    for source in dict.fromkeys(sources.key(each) for found in screen.imported.values() for each in found):
        if source in by_source:
            rows.append(row_of(source, "", source))
    return rows
