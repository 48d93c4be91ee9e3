"""Long tables take short cuts, which must not change a reading, and are held to the limit of rows."""

import io
from datetime import date, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from hydrospec import limits
from hydrospec.errors import Faults, InputError, Place, Unreadable
from hydrospec.packs.load import load_named
from hydrospec.project.given import ColumnReader, read_given
from hydrospec.readers.files import DataFolder, File
from hydrospec.readers.grids.formats import as_shown
from hydrospec.readers.nodes import Scalar
from hydrospec.readers.records import read_record
from hydrospec.readers.table_columns import Vocabulary
from hydrospec.readers.tables import read_table
from hydrospec.units import parse_unit

CELLS = st.tuples(
    st.from_regex(r"-?[0-9]{1,3}([.,][0-9]{1,2})?( ft)?", fullmatch=True),
    st.sampled_from(["", "m", "km", "ft", "%", "deg", "rpm", "rad/s"]),
)
INPUTS = [
    ("tunnels.stations", "chainage"),
    ("tunnels.stations", "cover"),
    ("canals", "side_slope"),
    ("generators", "power_factor"),
    ("generators", "poles"),
    ("units", "speed"),
]


@pytest.fixture(scope="module")
def core():
    return load_named(["core"])


def outcome(read, *arguments):
    try:
        return read(*arguments)
    except Unreadable as error:
        return error.cause, error.mend


@settings(max_examples=25, deadline=None)
@given(cells=st.lists(CELLS, min_size=10, max_size=30), is_claim=st.booleans())
def test_a_column_is_read_as_its_cells_would_be_alone(core, cells, is_claim):
    for key, name in INPUTS:
        definition, folder = core.components[key].values[name], DataFolder(None)
        column = ColumnReader(definition, folder, is_claim)
        for line, (text, unit) in enumerate(cells):
            cell = Scalar(text, Place("t.csv", line), unit)
            assert outcome(column.read, cell) == outcome(read_given, cell, definition, folder, is_claim)


@given(st.floats() | st.integers(-(10**18), 10**18))
def test_a_cell_without_a_format_shows_every_digit(value):
    assert as_shown(value, "General") == as_shown(value, "0")


def saved(name, rows):
    rows = [("A title",), *rows, ("Source: invented",)]
    if name.endswith(".csv"):
        return File(name, "\n".join(",".join(map(str, row)) for row in rows).encode())
    book = Workbook()
    for row in rows:
        book.active.append(row)
    book.save(content := io.BytesIO())
    return File(name, content.getvalue())


def table(name, count):
    faults = Faults()
    rows = read_table(
        saved(name, [("id", "x"), *((f"s{n}", 1) for n in range(count))]), Vocabulary(["x"], {}), faults
    )
    faults.raise_any()
    return len(rows.entries)


def record(name, count):
    days = ((date(2000, 1, 1) + timedelta(n), 1.5 + n % 7) for n in range(count))
    return len(read_record(saved(name, [("date", "flow (m3/s)"), *days]), parse_unit("m3/s")).values)


@pytest.mark.parametrize("name", ["long.csv", "long.xlsx"])
@pytest.mark.parametrize("read", [table, record])
def test_the_limit_counts_rows_of_data_alone(monkeypatch, read, name):
    monkeypatch.setattr(limits, "ROWS", 500)
    assert read(name, 500) == 500
    with pytest.raises(InputError, match=r"503: the table is longer than the limit of 500 rows"):
        read(name, 501)


def test_the_limit_at_its_real_size():
    assert table("long.csv", 200_000) == 200_000
    with pytest.raises(InputError, match=r"long\.csv:200003: .* limit of 200,000 rows"):
        table("long.csv", 200_001)
