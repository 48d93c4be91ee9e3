"""Finds the heading row of a table of instances, and what each column holds."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from hydrospec.classes import dataclass
from hydrospec.errors import Faults, Unreadable, suggest
from hydrospec.readers.grids import Grid, Row, cell_at, is_number
from hydrospec.readers.grids.headings import readings_of, unit_in
from hydrospec.readers.nodes import Scalar
from hydrospec.readers.numbers import quoted
from hydrospec.readers.values import fold
from hydrospec.units import parse_unit

_ROWS_SEARCHED = 100
# In order of preference. A serial number names the rows only if nothing better does.
_ID_WORDS = ("id", "name", "label", "tag", "station", "segment", "span", "section", "point")
_SERIAL_WORDS = ("no", "nr", "#", "s_no", "sno", "sl_no", "sr_no", "index", "unnamed:_0")
_NOTE_WORDS = ("note", "notes", "remark", "remarks", "comment", "comments", "description")
_UNIT_ROW_IDS = ("", "unit", "units", "_", "[_]", "(_)", "id")


@dataclass(frozen=True, slots=True)
class Column:
    """`role` is "input", "stated", "id", "source", "note" or "unknown"."""

    index: int
    role: str
    name: str
    unit: str = ""


class Vocabulary:
    """The names and titles by which a heading may call an input.

    Inputs that a built-in pack has `gained` come last, so that they do not change what an old heading means.
    """

    def __init__(
        self, names: Collection[str], titles: Mapping[str, Sequence[str]], gained: Collection[str] = ()
    ) -> None:
        self.names = names
        self.older = Vocabulary([name for name in names if name not in gained], titles) if gained else self
        self._by_name: dict[str, set[str]] = {}
        self._by_title: dict[str, set[str]] = {}
        for name in names:
            self._by_name.setdefault(_key(name), set()).add(name)
            for title in titles.get(name, ()):
                self._by_title.setdefault(_key(title), set()).add(name)

    def input_called(self, text: str) -> str | None:
        if self.older is not self and (name := self.older.input_called(text)):
            return name
        if text in self.names:
            return text
        meant = self._by_name.get(_key(text)) or self._by_title.get(_key(text), set())
        return next(iter(meant)) if len(meant) == 1 else None

    def column(self, index: int, heading: str) -> Column:
        if self.older is not self:
            old = self.older.column(index, heading)
            # A column of remarks may become a text input of that name, which only keeps them.
            if old.role in ("id", "source") or (old.role == "note" and fold(heading) not in self.names):
                return old
        heading = heading.removeprefix("#").strip() or heading
        readings = list(readings_of(heading))
        for text, unit in readings:
            if name := self.input_called(text):
                return Column(index, "input", name, unit)
        # Without brackets, the end of a name such as `stated.head_min` could be taken for a unit.
        text, unit = readings[1] if len(readings) > 1 and heading.endswith((")", "]")) else readings[0]
        word = fold(text.replace(".", " ").strip())
        if word.startswith("stated_"):
            return Column(index, "stated", text[len("stated") :].strip(" ._-"), unit)
        if word in _ID_WORDS + _SERIAL_WORDS or word.endswith("_id"):
            return Column(index, "id", word)
        return Column(
            index, "source" if word == "source" else "note" if word in _NOTE_WORDS else "unknown", text
        )


def _key(text: str) -> str:
    return fold(text).replace("'s_", "").replace("_", "")


def find_heading(grid: Grid, vocabulary: Vocabulary) -> int | None:
    """The first of the rows that name the most columns."""

    def score(row: Row) -> int:
        columns = [
            vocabulary.column(0, cell.text) for cell in row[:200] if cell.text and not is_number(cell.text)
        ]
        known = {column.name for column in columns if column.role in ("input", "stated")}
        return 2 * len(known) + max((1 + (c.name == "id") for c in columns if c.role == "id"), default=0)

    scores = [score(row) for row in grid.rows[:_ROWS_SEARCHED]]
    return scores.index(max(scores)) if scores and max(scores) > 1 else None


def read_columns(heading: Row, body: list[Row], vocabulary: Vocabulary, faults: Faults) -> list[Column]:
    """The columns to read, ids first, or none if there are no ids. Takes a row of units off `body`."""
    width = max(map(len, [heading, *body]))
    columns = [vocabulary.column(index, cell_at(heading, index).text) for index in range(width)]
    ids = _id_column(columns, body)
    if body and _is_units_row(body[0], heading, ids):
        units = body.pop(0)
        columns = [_with_unit(column, cell_at(units, column.index), heading, faults) for column in columns]
    kept: dict[tuple[str, str], Column] = {}
    for column in columns:
        place = cell_at(heading, column.index).place
        if column.role == "unknown" and column.name:
            faults.add(place, f"unknown column {quoted(column.name)}", suggest(column.name, vocabulary.names))
        elif column.role == "unknown" and column.index < len(heading):
            stray = next((cell for row in body if (cell := cell_at(row, column.index)).text), None)
            if stray and column.index != (ids.index if ids else -1) and not _counts_rows(column, body):
                faults.add(stray.place, f"{quoted(stray.text)} stands in a column that has no heading")
        elif (key := (column.role, fold(column.name))) in kept and column.role != "note":
            faults.add(place, f"the column {quoted(column.name)} is given twice", "Keep one of them.")
        elif column.role != "unknown":
            with faults.at(place, f"column {quoted(column.name)}"):
                kept[key] = _checked(column, body)
    if ids is None:
        faults.add(heading[0].place, "the table has no 'id' column", "Add one, with a name for each row.")
        return []
    return [ids, *(column for column in kept.values() if column.role in ("input", "stated", "source"))]


def _id_column(columns: list[Column], body: list[Row]) -> Column | None:
    def rank(column: Column) -> int:
        return 0 if column.name == "id" else 2 if column.name in _SERIAL_WORDS else 1

    unnamed = [c for c in columns[:1] if not c.name and any(row[0].text for row in body)]
    return min([column for column in columns if column.role == "id"] or unnamed, key=rank, default=None)


def _counts_rows(column: Column, body: list[Row]) -> bool:
    """The unnamed first column in which some programs number the rows."""
    numbers = [row[0].text for row in body]
    return column.index == 0 and numbers in ([str(n + start) for n in range(len(body))] for start in (0, 1))


def _is_units_row(row: Row, heading: Row, ids: Column | None) -> bool:
    # A heading merged down over the units row repeats in it.
    own = {i: cell.text for i, cell in enumerate(row) if cell.text and cell is not cell_at(heading, i)}
    label = own.pop(ids.index, "") if ids else ""
    return fold(label) in _UNIT_ROW_IDS and all(
        not is_number(text) and (unit_in(text) or text[0] in "([") for text in own.values()
    )


def _with_unit(column: Column, cell: Scalar, heading: Row, faults: Faults) -> Column:
    if column.role not in ("input", "stated") or cell is cell_at(heading, column.index):
        return column
    unit = unit_in(cell.text)
    if column.unit and unit and unit.text and unit != unit_in(column.unit):
        faults.add(cell.place, f"column '{column.name}' has two units: {quoted(column.unit)} and '{unit}'")
    return replace(column, unit=column.unit or (unit.text if unit else cell.text.strip("()[]")))


def _checked(column: Column, body: list[Row]) -> Column:
    """Checks a heading's unit once for the whole column.

    If the column holds no number, it may be a remark.
    """
    try:
        return column if parse_unit(column.unit).text else replace(column, unit="")
    except Unreadable:
        if any(is_number(cell_at(row, column.index).text) for row in body):
            raise
        return replace(column, unit="")
