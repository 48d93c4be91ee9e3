"""Reads rows that were copied from a spreadsheet, with the reader of table files."""

from hydrospec.digits import uncapitalised
from hydrospec.errors import Fault, Faults, InputError, Place
from hydrospec.forms.contents import rows_of
from hydrospec.forms.editing import Edit, keys_of
from hydrospec.packs.model import Component, Definition
from hydrospec.project.binding import Binder
from hydrospec.project.model import Instance
from hydrospec.project.vocabulary import vocabulary_of
from hydrospec.readers.files import DataFolder, File
from hydrospec.readers.grids import read_grids
from hydrospec.readers.nodes import Mapping, Scalar
from hydrospec.readers.table_columns import find_heading
from hydrospec.web.folder import refusal

PASTED = "pasted.tsv"


def heading_of(definition: Definition) -> str:
    return f"{definition.title} ({definition.unit.text})" if definition.unit.text else definition.title


def pasted_edits(parent: Instance, component: Component, text: str, columns: list[Definition]) -> list[Edit]:
    """A row updates the instance of its name, or adds one. Rows without headings have these `columns`."""
    if not text.strip():
        raise refusal("nothing was pasted")
    file, added = File(PASTED, text.encode(errors="replace")), 0
    if not any(find_heading(grid, vocabulary_of(component)) is not None for grid in read_grids(file)):
        # Or rows that were copied without their names would put each value under the heading before its own.
        if (width := max(line.count("\t") for line in text.splitlines()) + 1) != len(columns) + 1:
            cause = f"rows without headings need {len(columns) + 1} cells, the name first; these have {width}"
            raise refusal(cause, "Copy every column that is listed above, or copy the headings too.")
        names = [f"{each.name} ({each.unit.text})" if each.unit.text else each.name for each in columns]
        file, added = File(PASTED, "\t".join(["id", *names]).encode() + b"\n" + file.content), 1
    folder, faults, place = DataFolder(None, (file,)), Faults(), Place(PASTED)
    # Bound on its own first, so that a fault names its row.
    trial = Instance(parent.component, parent.path, parent.id, parent.parent, place)
    Binder(folder, faults).fill(trial, Mapping({component.name: Scalar(PASTED, place)}, place))
    if faults:
        raise InputError(*(_in_row(each, added, component) for each in faults.error().faults))
    stem, edits = (*keys_of(parent), component.name), []
    for name, row in rows_of(PASTED, component, folder).items():
        if name in parent.children.get(component.name, {}):
            edits += [Edit((*stem, name, "stated", key), each) for key, each in row.pop("stated", {}).items()]
            edits += [Edit((*stem, name, key), each) for key, each in row.items()]
        else:
            edits.append(Edit((*stem, name), row))
    if not edits:
        raise refusal("no row of values was found under the headings")
    return edits


def _in_row(fault: Fault, added: int, component: Component) -> Fault:
    row, name = fault.place.line - added, fault.cause.partition(": ")[0].rpartition(".")[2]
    column = f", {uncapitalised(component.values[name].title)}" if name in component.values else ""
    return Fault(Place(f"Row {row}{column}" if row > 0 else ""), fault.cause, fault.mend)
