"""A table of instances: an id and then one input a column, from CSV or a worksheet."""

import re
from itertools import pairwise

from hydrospec.errors import Fault, Faults, InputError, Place
from hydrospec.readers.files import File
from hydrospec.readers.grids import Grid, Row, cell_at, check_rows, is_number, read_grids
from hydrospec.readers.grids.decimals import settle_commas
from hydrospec.readers.nodes import Mapping, Node, Scalar
from hydrospec.readers.numbers import quoted
from hydrospec.readers.table_columns import Column, Vocabulary, find_heading, read_columns

_EMPTY = {"", "-", "--", "–", "—", "n/a", "n.a.", "na", "null"}
_TOTAL = re.compile(r"(?:grand |sub-? ?)?(?:totals?|sum|average)\b(?: \w+)?[:.]?", re.I)
_STATISTIC = re.compile(r"(?:mean|avg|median|count|min(?:imum)?|max(?:imum)?)[:.]?", re.I)
_REMARK = re.compile(
    r"#(?!\d)|//|\*|(?:notes?|source|prepared|checked|approved|exported|generated|printed|page|end of)"
    r"\b(?![-_])|\(?\d+ (?:rows?|records?)\b",
    re.I,
)
_STARTS_AS_NUMBER = re.compile(r"[-+−.]?\d")
_COMMENTED = re.compile(r"#\D")
_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d:\d\d:\d\d")


def read_table(file: File, vocabulary: Vocabulary, faults: Faults, sheet: str = "") -> Mapping:
    """Each row's inputs by its id. A heading may call an input by its name or by its title."""
    with faults.at(file.place()):
        grids = read_grids(file, sheet)
        fitting = _with_headings(grids, vocabulary.older) or _with_headings(grids, vocabulary) or grids[:1]
        if len(fitting) > 1:
            cause = f"several sheets could be the table: {', '.join(grid.sheet for grid in fitting)}"
            raise InputError(Fault(file.place(), cause, f"Name one, as in {file.name}#SHEET."))
        return _table_in(fitting[0] if fitting else Grid(file.place(), []), vocabulary, faults)
    return Mapping({}, file.place())


def _with_headings(grids: list[Grid], vocabulary: Vocabulary) -> list[Grid]:
    return [grid for grid in grids if find_heading(grid, vocabulary) is not None]


def _table_in(grid: Grid, vocabulary: Vocabulary, faults: Faults) -> Mapping:
    if (top := find_heading(grid, vocabulary)) is None:
        cause = "no row holds the headings of the table" if grid.rows else "the table is empty"
        faults.add(
            grid.place, cause, f"Start with a row that holds id, then any of: {', '.join(vocabulary.names)}."
        )
        return Mapping({}, grid.place)
    heading, body = grid.rows[top], grid.rows[top + 1 :]
    table = Mapping({}, heading[0].place)
    if not (columns := read_columns(heading, body, vocabulary, faults)):
        return table
    for row in grid.rows[:top]:
        if _could_be_data(row, columns):
            faults.add(row[0].place, "this row of values stands above the headings", "Move it below them.")
    rows = _data_rows(heading, body, columns)
    check_rows([row[0].place for row in rows])
    rows = _aligned(grid, heading, rows, faults)
    valued = [column for column in columns[1:] if column.role != "source"]
    settle_commas([[cell_at(row, column.index) for row in rows] for column in valued], faults)
    ids, *others = columns
    sources = next((column for column in columns if column.role == "source"), None)
    for row in rows:
        cell = cell_at(row, ids.index)
        name = " ".join(cell.text.split())
        if fault := _id_fault(name, cell, table, grid):
            faults.extend([fault])
        else:
            source = cell_at(row, sources.index) if sources else None
            table.entries[name] = _instance(row, cell.place, others, source, grid, faults)
    return table


def _could_be_data(row: Row, columns: list[Column]) -> bool:
    name, *values = (cell_at(row, column.index).text for column in columns)
    # Forms number their columns above the headings.
    counts = [cell.text for cell in row] == [str(number + 1) for number in range(len(row))]
    return bool(name) and all(values) and sum(map(is_number, values)) > 1 and not counts


def _data_rows(heading: Row, body: list[Row], columns: list[Column]) -> list[Row]:
    """Drops remarks, repeated headings and closing totals.

    A doubtful row is kept, so that the user sees it.
    """
    words, others = [cell.text for cell in heading], columns[1:]

    def is_heading(row: Row) -> bool:
        return row[0].text == words[0] and [cell.text for cell in row] == words

    def name(row: Row) -> str:
        return cell_at(row, columns[0].index).text

    def is_remark(row: Row) -> bool:
        for column in others:
            if _STARTS_AS_NUMBER.match(cell_at(row, column.index).text):
                return False
        first = next(cell.text for cell in row if cell.text)
        return bool(_REMARK.match(first)) or not any(cell_at(row, column.index).text for column in columns)

    rows = [row for row in body if not is_heading(row) and not is_remark(row)]
    end = len(rows)
    while end > 1 and (
        _TOTAL.fullmatch(name(rows[end - 1]))
        or _STATISTIC.fullmatch(name(rows[end - 1]))
        or _is_footer(rows[end - 1], rows[end - 2])
    ):
        end -= 1
    # Max and Min may be true ids; beside a total they are not.
    has_total = any(_TOTAL.fullmatch(name(row)) for row in rows[end:])
    return rows[:end] + [row for row in rows[end:] if not has_total and _STATISTIC.fullmatch(name(row))]


def _is_footer(row: Row, above: Row) -> bool:
    """Whether the row is a sentence below the table, and not the id of a row that has no values yet."""
    text, *others = (cell.text for cell in row if cell.text)
    is_apart = row[0].place.line > above[0].place.line + 1
    return not others and (": " in text or len(text.split()) > (1 if is_apart else 4))


def _aligned(grid: Grid, heading: Row, rows: list[Row], faults: Faults) -> list[Row]:
    kept = []
    # An unquoted decimal comma may push only an empty cell past the headings. Then rows differ in length.
    is_ragged = grid.delimiter == "," and any(len(row) <= len(heading) for row in rows)
    for row in rows:
        if len(row) == len(heading):
            kept.append(row)
            continue
        fault = grid.misalignment(row, heading, is_ragged and _has_split_number(row))
        if not fault and (stray := next((cell for cell in row[len(heading) :] if cell.text), None)):
            fault = Fault(stray.place, f"{quoted(stray.text)} stands in a column that has no heading")
        if fault:
            faults.extend([fault])
        else:
            kept.append(row)
    return kept


def _has_split_number(row: Row) -> bool:
    return any(left.text[-1:].isdigit() and right.text.isdigit() for left, right in pairwise(row[1:]))


def _id_fault(name: str, cell: Scalar, table: Mapping, grid: Grid) -> Fault | None:
    if not name:
        return Fault(cell.place, "this row has no id", "Give it one, or delete the row.")
    if name in table.entries:
        first = table.entries[name].place
        return Fault(
            cell.place, f"the id {quoted(name)} is given twice (first at {first.short})", "Rename one."
        )
    if _COMMENTED.match(name) and cell.place not in grid.bad_cells:
        return Fault(cell.place, "a row of values cannot be commented out", "Delete the row, or its #.")
    return grid.bad_cells.get(cell.place) if grid.bad_cells else None


def _instance(
    row: Row, place: Place, columns: list[Column], source: Scalar | None, grid: Grid, faults: Faults
) -> Mapping:
    inputs: dict[str, Node] = {}
    stated: dict[str, Node] = {}
    for column in columns:
        cell = cell_at(row, column.index)
        if grid.bad_cells and cell.place in grid.bad_cells:
            faults.extend([grid.bad_cells[cell.place]])
        elif not grid.delimiter and _DATE.fullmatch(cell.text) and column.role != "source":
            cause = f"{column.name}: the cell holds a date or time ({cell.text})"
            faults.add(
                cell.place, cause, "The spreadsheet took the value for one. Format it as text and retype it."
            )
        elif column.role != "source" and cell.text.lower() not in _EMPTY:
            value = Scalar(cell.text, cell.place, column.unit, cell.is_number)
            if column.role == "stated":
                stated[column.name] = value
            elif source and source.text:
                inputs[column.name] = Mapping({"value": value, "source": source}, cell.place)
            else:
                inputs[column.name] = value
    if stated:
        inputs["stated"] = Mapping(stated, place)
    return Mapping(inputs, place)
