"""Reads a time series from the files that agencies publish and the tables that reports print."""

from hydrospec.errors import Fault, InputError
from hydrospec.readers.files import File
from hydrospec.readers.grids import Grid, check_rows, read_grids
from hydrospec.readers.record import Record
from hydrospec.readers.records.assembly import assemble
from hydrospec.readers.records.brazil import read_month_rows
from hydrospec.readers.records.crosstabs import read_crosstab
from hydrospec.readers.records.lists import read_list
from hydrospec.readers.records.series import Series
from hydrospec.readers.records.units import settle_unit
from hydrospec.units import Unit

__all__ = ["read_record"]


def read_record(file: File, declared: Unit, unit: str = "", column: str = "", sheet: str = "") -> Record:
    """`unit`, `column` and `sheet` are needed only where the file does not make them clear."""
    found: list[Series] = []
    errors: list[InputError] = []
    for grid in read_grids(file, sheet, needs_formats=False):
        try:
            found += filter(None, [_series(grid, declared, column)])
        except InputError as error:
            errors.append(error)
    if len(found) > 1:
        cause = f"several sheets hold a record: {', '.join(series.grid.sheet for series in found)}"
        raise InputError(Fault(file.place(), cause, "Name one in the project: {file: ..., sheet: ...}."))
    # A sheet that fails may be the one that was meant, unless the column picked another.
    if errors and not (found and column):
        raise errors[0]
    if not found or not found[0].cells:
        mend = "Give a column of dates (such as 2024-03-31) and one of values, or a grid of years by months."
        raise InputError(Fault(file.place(), "no dated values were found", mend))
    if not found[0].is_grid:  # a grid has many values in each row
        check_rows([cell.place for cell in found[0].cells])
    return assemble(found[0], settle_unit(found[0], declared, unit), declared, file.name)


def _series(grid: Grid, declared: Unit, column: str) -> Series | None:
    return read_month_rows(grid) or read_crosstab(grid, declared, column) or read_list(grid, declared, column)
