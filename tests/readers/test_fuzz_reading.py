"""Any input ends in a result or a clear refusal. FUZZ_EXAMPLES=20000 makes a long run with a fresh seed."""

import math
import os
from pathlib import Path

import numpy as np
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from hydrospec.errors import Faults, InputError, Place, Unreadable
from hydrospec.readers.files import File
from hydrospec.readers.nodes import Scalar
from hydrospec.readers.records import read_record
from hydrospec.readers.table_columns import Vocabulary
from hydrospec.readers.tables import read_table
from hydrospec.readers.text import decode
from hydrospec.readers.values import read_quantity
from hydrospec.units import parse_unit, table, us_customary

LONG_RUN = int(os.environ.get("FUZZ_EXAMPLES", "0"))
fuzz = settings(
    max_examples=LONG_RUN or 150,
    derandomize=not LONG_RUN,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)


def joined(*pieces, most=8):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=2), max_size=most).map("".join)


UNITS = joined(*table.DEFINITIONS, *"m/ ^()*.-23²°", "per ", "sq ", "^(1/3)", "^12", "-12", "0.5", " a.s.l.")
VALUES = joined(
    *"0159.,' +-e/:HV%²×()[]Ø",
    *("000", "e308", "e-320", " m", " in ", "10^", "EL ", "Ch ", " ft"),
    *(" amsl", "two", " dia.", " (each)", " (V:H)", " (2 x ", "/a", "12 m"),
    most=10,
)
CELLS = joined(
    *',;\t"\n #-=|019.',
    *("id", "cover", "(m)", "stated.", "source", "Total", "Jan", "II", "1990", "-91", "Year", "Month", "Day"),
    *("2000-01-01", "01/02/03", "-999", "m3/s", "cfs", "1,050", "e308", "date", "36526", "Mean", "sep="),
    *(
        "   ",
        "12:00",
        "24:00",
        "1.020",
        "8888",
        "Unit",
        "l/s",
        "Werte:",
        "Year: 1991",
        "missing = ",
        "|*|",
        "Max",
    ),
    most=3,
)
TABLES = [
    "id,cover (m),stated.x,source\nA,1,2,s\nB,2.5,3,\n",
    "Title;;\nid;cover;chainage\n;m;m\nA;1,5;0+900\nB;1,050;2+100\nTotal;3;\n",
]
RECORDS = [
    "date,flow (m3/s),flag\n2000-01-01,1,A\n2000-01-02,2,\n2000-01-03,-999,M\n",
    "30/01/99\t1\n31/01/99\t2\n01/02/99\t3\n",
    "Year,Oct,Nov,Dec,Jan,Mean\n1990-91,1,2,3,4,5\n1991-92,1,2,3,4,5\nMean,1,2,3,4,5\n",
    "Month,Period,1990,1991\nJan,I,1,2\n,II,1,2\n,III,1,2\nFeb,I,1,2\n",
    "Year,Jan,,,Feb,,,Mar,,\n,I,II,III,I,II,III,I,II,III\n1990,1,2,3,4,5,6,7,8,9\n",
    "Year,Month,Day,Q\n2000,2,28,1\n2000,2,29,2\n2000,3,1,3\n",
    "Jan,I,1\n,II,2\n,III,3\n",
    "Date,Q\n36526,1\n36527,2\n",
    "09999999 1980 01 01 655.00 A\n09999999 1980 01 02 -999.00 M\n",
    "# Unit: m3/s\nYYYY-MM-DD;hh:mm;Original;Calculated;Flag\n"
    "2000-01-00;--:--;2;-999;0\n2000-02-00;--:--;-999;3;99\n",
    "ID,PARAM,Date,Value,SYM\nX,1,2000/01/01,5,B\nX,2,2000/01/01,6,\n",
    "Date,Time,Q,Unit\n2000-01-13,00:00,1,l/s\n2000-01-13,12:00,2,l/s\n2000-01-14,00:00,3,cfs\n",
    "Date;Q (cfs)\n13.01.2000;980\n14.01.2000;1.020\nDate;Q (l/s)\n15.01.2000;990\n16.01.2000;970\n",
    "Date        Stage   Flow\n2000-01-01          1.25\n2000-01-02   0.81   2.50\n2000-01-03   0.82\n",
    "".join(
        f"Year: {year}\nDay  Jan  Feb  Mar\n 01  1.0       3.0\n 02  1.0  2.0\n" for year in (1990, 1991)
    ),
    *(path.read_text("utf-8") for path in sorted((Path(__file__).parents[1] / "data/records").glob("*.txt"))),
]


@st.composite
def damaged(draw, samples):
    text = draw(st.sampled_from(samples))
    for _ in range(draw(st.integers(0, 4))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(CELLS) + text[start + draw(st.integers(0, 12)) :]
    return File("f", text.encode())


@fuzz
@given(UNITS)
def test_units(text):
    try:
        unit = parse_unit(text)
    except Unreadable as error:
        assert error.cause
    else:
        assert 0 < unit.factor < math.inf
        again = parse_unit(unit.text)
        assert (again.factor, again.dimension) == (unit.factor, unit.dimension)
        assert us_customary(unit).dimension == unit.dimension


@fuzz
@given(VALUES, st.sampled_from([None, "", "m", "deg"]), st.sampled_from(["", "slope", "chainage"]))
def test_values(text, unit, notation):
    try:
        typed = read_quantity(Scalar(text, Place("f")), None if unit is None else parse_unit(unit), notation)
    except Unreadable as error:
        assert error.cause
    else:
        assert math.isfinite(typed.si)
        assert 0 <= typed.resolution < math.inf


@fuzz
@given(st.decimals(-(10**9), 10**9, places=2), st.sampled_from([",.", ".,", " ,", "'.", " ."]))
def test_grouped_numbers_are_read_as_written(number, marks):
    text = f"{number:,}".translate(str.maketrans(",.", marks))
    assert read_quantity(Scalar(text, Place("f"), "m"), parse_unit("m")).si == float(number)


@fuzz
@given(st.binary(max_size=40))
def test_bytes(content):
    try:
        assert "\r" not in decode(File("f", content))
    except InputError as error:
        assert error.faults[0].place.file == "f"


@fuzz
@given(damaged(TABLES))
def test_tables(file):
    faults = Faults()
    rows = read_table(file, Vocabulary(("cover", "chainage"), {}), faults)
    assert all(fault.place.file == "f" for fault in faults)
    assert all(set(row.entries) <= {"cover", "chainage", "stated"} for row in rows.entries.values())


@settings(fuzz, max_examples=LONG_RUN or 500)
@given(damaged(RECORDS), st.sampled_from(["", "m3/s"]), st.sampled_from(["", "", "2", "flow"]))
def test_records(file, unit, column):
    try:
        record = read_record(file, parse_unit("m3/s"), unit, column)
    except InputError as error:
        assert error.faults[0].place.file == "f"
    else:
        assert np.all(np.isfinite(record.values) & (record.values >= 0))
        assert np.all(np.diff(record.starts).astype(float) >= record.days[:-1])
        assert record.missing >= 0


@fuzz
@given(joined(*"019 .,x×", "m", "ft", "each", "at ", "Q", "%", "two", "amsl", "V:H", "000"))
def test_a_remark_never_changes_the_number(remark):
    try:
        typed = read_quantity(Scalar(f"12.5 m ({remark})", Place("f")), parse_unit("m"), title="Head")
    except Unreadable as error:
        assert error.cause
    else:
        assert typed.si == 12.5


@fuzz
@given(st.lists(st.lists(st.none() | st.integers(0, 899), min_size=3, max_size=3), min_size=1, max_size=5))
def test_blanks_in_fixed_columns_keep_their_months(years):
    rows = ("".join(f"{'' if flow is None else flow:>6}" for flow in flows) for flows in years)
    text = "Year   Jan   Feb   Mar\n1989     1     1     1\n"
    text += "".join(f"{1990 + n}{row}\n" for n, row in enumerate(rows))
    record = read_record(File("f", text.encode()), parse_unit("m3/s"), "m3/s")
    expected = {
        f"{1990 + n}-0{month}-01": flow
        for n, flows in enumerate(years)
        for month, flow in enumerate(flows, 1)
        if flow is not None
    }
    assert dict(zip(map(str, record.starts[3:]), record.values[3:], strict=True)) == expected
