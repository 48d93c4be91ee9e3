"""The sheets of an xlsx workbook."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from openpyxl import load_workbook
from openpyxl.reader.excel import ExcelReader
from openpyxl.utils import column_index_from_string, get_column_letter

from hydrospec.errors import Fault, InputError, Place, suggest
from hydrospec.readers.files import File
from hydrospec.readers.grids.formats import as_shown
from hydrospec.readers.grids.grid import MOST_CELLS, Grid, Row, check_archive, check_size
from hydrospec.readers.nodes import Scalar
from hydrospec.readers.values import match_word

_LAST_ROW = 1_048_576
FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_FILLED_ROW = re.compile(rb"<[vt](?: [^>/]*)?>[^<].*?(?:</row>|\Z)", re.S)
_MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_AWAITS_CALCULATION = re.compile(rb'fullCalcOnLoad="(?:1|true)"')
_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(spreadsheetml|officeDocument|drawingml)/")
_RECALCULATE = "Open the workbook in a spreadsheet program, let it calculate, and save it."


def read_workbook(
    file: File, sheet: str = "", *, hidden: bool = False, last: dict[object, Grid] | None = None
) -> list[Grid]:
    """The named sheet, or else those that hold something: hidden ones too, if asked for.

    Hidden rows and columns are always read, because leaving one out could hide a failing value.
    `last` keeps the sheets from one call to the next, so that only those which changed are read again.
    """
    try:
        file = _as_transitional(file)
        with warnings.catch_warnings(), zipfile.ZipFile(io.BytesIO(file.content)) as archive:
            # openpyxl warns of styles and extensions that it drops; none holds a value.
            warnings.simplefilter("ignore")
            book = _open(file, results=True)
            chosen = [page for page in book.worksheets if hidden or page.sheet_state == "visible"]
            if sheet:
                chosen = [_named(file, book, sheet)]
            parts = sheet_parts(file)
            # What the sheets share: their texts, their styles and the way that dates are counted.
            others = (name for name in archive.namelist() if name not in parts.values())
            shared = [] if last is None else [archive.read(name) for name in others if name.endswith(".xml")]
            grids, known = dict[object, Grid](), dict(last or {})
            for page in chosen:
                source = archive.read(parts[page.title])
                key = file.name, file.folder, page.title, source, *shared
                grids[key] = known.get(key) or _read_sheet(file, archive, page, source)
    except InputError:
        raise
    except Exception as error:  # a damaged archive raises almost anything inside openpyxl
        cause = "this is not an xlsx workbook, or it is damaged"
        raise InputError(Fault(file.place(), cause, "Save it again as an Excel workbook (.xlsx).")) from error
    if last is not None:
        last.clear()
        last.update(grids)
    return [grid for grid in grids.values() if grid.rows or sheet]


def sheet_parts(file: File) -> dict[str, str]:
    """For each sheet's name, the name of its XML in the archive."""
    reader: Any = ExcelReader(io.BytesIO(file.content), read_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    found = {sheet.name: link.target for sheet, link in reader.parser.find_sheets()}
    return {name: part for name, part in found.items() if part in reader.valid_files}


def _open(file: File, *, results: bool) -> Any:
    return load_workbook(io.BytesIO(file.content), read_only=True, data_only=results, keep_links=False)


def _as_transitional(file: File) -> File:
    """A "strict" workbook differs from the usual kind in XML names that openpyxl does not know."""
    with zipfile.ZipFile(io.BytesIO(file.content)) as archive:
        check_archive(file.place(), archive)
        if "_rels/.rels" not in archive.namelist() or b"purl.oclc.org" not in archive.read("_rels/.rels"):
            return file
        with zipfile.ZipFile(content := io.BytesIO(), "w") as copy:
            for name in archive.namelist():
                copy.writestr(
                    name, _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", archive.read(name))
                )
    return replace(file, content=content.getvalue())


def _named(file: File, book: Any, sheet: str) -> Any:
    names = [page.title for page in book.worksheets]
    if (name := match_word(sheet, names)) is None:
        raise InputError(Fault(file.place(), f"there is no sheet '{sheet}'", suggest(sheet, names)))
    return book[name]


def _read_sheet(file: File, archive: zipfile.ZipFile, page: Any, source: bytes) -> Grid:
    """`source` is the sheet's XML. A read-only sheet tells neither its merged cells nor its formulas."""
    grid = Grid(file.place(1, f"{page.title}!A1"), [], page.title)
    # Parsing as far as the limit would take many seconds.
    check_size(sum(1 for _ in _FILLED_ROW.finditer(source)), 1, grid.place)
    formulas = _formulas(file, page.title) if FORMULA.search(source) else set()
    # Some programs that cannot calculate write 0 as each result, and ask for a calculation on opening.
    zero_is_stale = bool(formulas) and any(
        _AWAITS_CALCULATION.search(archive.read(name))
        for name in archive.namelist()
        if "workbook.xml" in name
    )
    width = 0
    for line, cells in _rows(file, page):
        row: Row = []
        for index, cell in enumerate(cells):
            value = cell.value
            unsaved = (line, index) in formulas and (
                (value is None and cell.data_type != "str") or (zero_is_stale and value == 0)
            )
            if value is None and not unsaved:
                continue
            if index > len(row):
                row += (Scalar("", _place(file, page, line, gap)) for gap in range(len(row), index))
            row.append(_scalar(cell, _place(file, page, line, index), unsaved, grid))
        if any(cell.text for cell in row):
            check_size(len(grid.rows), width := max(width, len(row)), row[0].place)
            grid.rows.append(row)
    _fill_merged(file, page, grid, source)
    return grid


def _rows(file: File, page: Any) -> Iterator[tuple[int, Any]]:
    # The size that a sheet declares is often wrong, and would cut it short.
    page.reset_dimensions()
    count = 0
    for line, cells in enumerate(page.iter_rows(), 1):
        # Formatting alone makes many empty cells, which cost little.
        if (count := count + len(cells)) > 10 * MOST_CELLS:
            cause = "the sheet has too many formatted cells"
            raise InputError(
                Fault(_place(file, page, line, 0), cause, "Copy the data alone into a new sheet.")
            )
        if line > _LAST_ROW:
            raise ValueError(line)
        yield line, cells


def _formulas(file: File, sheet: str) -> set[tuple[int, int]]:
    rows = _rows(file, _open(file, results=False)[sheet])
    return {
        (line, index) for line, cells in rows for index, cell in enumerate(cells) if cell.data_type == "f"
    }


def _place(file: File, page: Any, line: int, index: int) -> Place:
    return Place(file.name, line, f"{page.title}!{get_column_letter(index + 1)}{line}", file.folder)


def _scalar(cell: Any, place: Place, unsaved: bool, grid: Grid) -> Scalar:
    if unsaved:
        grid.bad_cells[place] = Fault(
            place, "the cell holds a formula whose result was not saved", _RECALCULATE
        )
        return Scalar("=", place)
    if cell.data_type == "e":
        grid.bad_cells[place] = Fault(place, f"the cell shows the error {cell.value}", "Mend it or empty it.")
    elif cell.font.strike:
        mend = "Empty it if it is withdrawn, or else remove the line through it."
        grid.bad_cells[place] = Fault(place, "the cell is struck through", mend)
    value = cell.value
    return Scalar(as_shown(value, cell.number_format or ""), place, "", type(value) in (int, float))


def _fill_merged(file: File, page: Any, grid: Grid, source: bytes) -> None:
    """A cell merged down a column holds for each of its rows. One merged across stays in its first column."""
    position = {row[0].place.line: number for number, row in enumerate(grid.rows)}
    filled = 0
    for letters, top, bottom in _MERGED.findall(source):
        index, first = column_index_from_string(letters.decode()) - 1, position.get(int(top))
        if first is None or index >= len(grid.rows[first]):
            continue
        for number in range(first + 1, len(grid.rows)):
            row = grid.rows[number]
            if (line := row[0].place.line) > int(bottom):
                break
            if (filled := filled + 1) > MOST_CELLS:
                raise ValueError("merged ranges overlap")
            row += (Scalar("", _place(file, page, line, gap)) for gap in range(len(row), index + 1))
            row[index] = grid.rows[first][index]
