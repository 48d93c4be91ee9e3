"""The layouts of agencies and yearbooks. Every station and value here is invented."""

import calendar
import io
import zipfile
from datetime import date, datetime, timedelta
from pathlib import Path

import pytest
from openpyxl import Workbook

from hydrospec.errors import Faults, InputError
from hydrospec.readers.files import File
from hydrospec.readers.records import read_record
from hydrospec.readers.table_columns import Vocabulary
from hydrospec.readers.tables import read_table
from hydrospec.units import parse_unit

SAMPLES = Path(__file__).parents[1] / "data" / "records"
MONTHS = ["Jan.", "Feb.", "Mar.", "Apr.", "May", "Jun.", "Jul.", "Aug.", "Sep.", "Oct.", "Nov.", "Dec."]


def read(content, **options):
    file = File("q", content.encode() if isinstance(content, str) else content)
    return read_record(file, parse_unit("m3/s"), **options)


def by_date(record):
    return dict(zip(map(str, record.starts), record.values.tolist(), strict=True))


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
@pytest.mark.parametrize("path", sorted(SAMPLES.glob("*.txt")), ids=lambda path: path.stem)
def test_agencies(path, encoding):
    """Each file holds the same four days, of which the third is a gap."""
    record = read(path.read_text("utf-8").encode(encoding))
    assert by_date(record) == {"2001-01-13": 1.25, "2001-01-14": 2.5, "2001-01-16": 3.75}
    assert (record.missing, record.units, record.doubts) == (1, ("m3/s",), ())


@pytest.mark.parametrize(
    ("name", "old", "new", "says"),
    [
        ("zrxp", "CUNITm³/s", "CUNITcm", "a discharge is needed"),
        ("zrxp", "20010116", "#SANR7|*|\n20010116", "several series"),
        ("nrfa", "units,m3/s", "units,mm", "a discharge is needed"),
        ("hidroweb", "Vazao", "Cota", "holds water levels"),
        ("hidroweb", "2;01/01/2001", "2;2001-01-02", "not the first day of a month"),
        ("hidroweb", "999;2;", "998;2;", "several stations"),
    ],
)
def test_an_agencys_file_of_something_else(name, old, new, says):
    text = (SAMPLES / f"{name}.txt").read_text("utf-8")
    with pytest.raises(InputError, match=says):
        read(text.replace(old, new) + text.splitlines()[-1] * (name == "hidroweb"), unit="m3/s")


def year_block(year, blank=(), title="Year:    {}", station=999, unit="m3/s"):
    """The flow is the month plus a hundredth of the day."""
    lines = [
        f"Station number: {station}",
        "Location:       Upper Bridge       Latitude: 28 10 20",
        title.format(year),
        f"       Mean daily discharge in {unit}",
        "Day " + "".join(f"{month:>7}" for month in MONTHS) + "   Year",
    ]
    for day in range(1, 32):
        has = [day <= calendar.monthrange(year, m)[1] and not {m, (m, day)} & {*blank} for m in range(1, 13)]
        cells = (f"{m + day / 100:7.2f}" if has[m - 1] else " " * 7 for m in range(1, 13))
        lines.append(f" {day:02} {''.join(cells)}".rstrip())
    return "\n".join([*lines, "Mean" + "    6.5" * 13, "MQ  " + "    6.5" * 13, "\n"])


@pytest.mark.parametrize("title", ["Year:    {}", "Daily flows of {}", "{}"])
def test_yearly_blocks(title):
    record = read(year_block(2003, [3, (7, 5)], title) + year_block(2004, [(1, 31)], title))
    days = (date(2003, 1, 1) + timedelta(n) for n in range(731))
    gaps = ("2003-03", "2003-07-05", "2004-01-31")
    expected = {str(day): day.month + day.day / 100 for day in days if not str(day).startswith(gaps)}
    assert (by_date(record), record.missing) == (pytest.approx(expected), 33)


@pytest.mark.parametrize(
    ("second", "says"),
    [
        (year_block(2003), "given twice"),
        (year_block(2004, title=""), "which year"),
        (year_block(2004, station=998), "several stations"),
        (year_block(2004, unit="cfs"), "unit"),
        (year_block(2004).replace("discharge in m3/s", "gauge height in m"), "does not hold flows"),
        (year_block(2004).replace(" 31 ", " 3l "), "'3l' is no day"),
        (year_block(2004).replace(" 17 ", " 1T "), "'1T' is no year"),
        (year_block(2004).replace(" 31    1.31       ", " 31    1.31"), "no such date"),
        (year_block(2004).replace(" 05    1.05   2.05", " 05 1.05"), "this row has"),
    ],
    ids=range(9),
)
def test_blocks_that_do_not_belong_together(second, says):
    with pytest.raises(InputError, match=says):
        read(year_block(2003) + second)


def test_a_water_year_in_a_block():
    text = "Water year October 2000 to September 2001 (cfs)\nDay,Oct,Nov,Dec,Jan\n1,1,2,3,4\n"
    text += "".join(f"{day},1,2,3,4\n" for day in range(2, 31))
    assert [str(day) for day in read(text).starts[[0, -1]]] == ["2000-10-01", "2001-01-30"]


@pytest.mark.parametrize(
    "text",
    [
        """
        Date         Stage    Flow  Flag
        2001-01-13            1.25
        2001-01-14    0.81    2.50  E
        2001-01-15    0.82
        2001-01-16    0.83    3.75
        """,
        """
        Date        Time   Gauge height   Mean flow
        2001-01-13  08:00          0,80        1,25
        2001-01-14  08:00                      2,50
        2001-01-15  08:00          0,82
        2001-01-16  08:00          0,83        3,75
        """,
        "13 Jan 2001   1.25\n14 Jan 2001   2.5\n15 Jan 2001\n16 Jan 2001   3.75",
    ],
)
def test_blank_gaps_in_fixed_columns(text):
    assert by_date(read(text, unit="m3/s")) == {"2001-01-13": 1.25, "2001-01-14": 2.5, "2001-01-16": 3.75}


def test_a_short_row_that_is_not_in_columns_is_refused():
    with pytest.raises(InputError, match="q:3: this row has 3 cells"):
        read("Year Jan Feb Mar\n1990 1.0 2.0 3.0\n1991 1.0 3.0\n", unit="m3/s")


@pytest.mark.parametrize(
    "style",
    [
        *(
            "%Y%m%d%H%M,",
            "%Y%m%d%H%M%S ",
            "%Y%m%d%H,",
            "%Y%m%d/%H%M ",
            "%Y%m%dT%H%M%SZ,",
            "%Y-%m-%dT%H:%M:%S+05:45,",
        ),
        *(
            "%d.%m.%Y %H:%M;",
            "%d.%m.%Y %H:%M:%S  ",
            "%m/%d/%Y %I:%M %p,",
            "%Y-%m-%d,%H:%M,",
            "%Y-%m-%d_%H:%M,",
        ),
        *("%d%b%Y:%H:%M:%S,", "%m/%d/%Y %I:%M %p  ", "%Y-%m-%dT%H%M,"),
    ],
)
def test_hourly_readings_become_daily_means(style):
    times = (datetime(2001, 1, 13) + timedelta(hours=n) for n in range(49))
    record = read("".join(f"{time:{style}}{n}\n" for n, time in enumerate(times)), unit="m3/s")
    # The last day has only its first reading.
    assert (by_date(record), record.missing) == ({"2001-01-13": 11.5, "2001-01-14": 35.5}, 1)


def test_hours_in_a_column_of_their_own():
    text = "Year,Month,Day,Hour,Q\n" + "".join(f"2001,1,{n // 24 + 1},{n % 24 + 1},{n}\n" for n in range(48))
    assert list(read(text, unit="m3/s").values) == [11.5, 35.5]


def test_a_reading_weighs_as_much_as_the_time_round_it():
    times = {"00:00": 1, "06:00": 1, "11:00": 10, "12:00": 10, "13:00": 10, "18:00": 1}
    text = "".join(f"2001-01-13 {time},{flow}\n" for time, flow in times.items())
    # The flood stands for 08:30 to 15:30.
    assert list(read(text, unit="m3/s").values) == [(7 * 10 + 17 * 1) / 24]


def test_days_with_too_few_readings_are_gaps():
    def hours(day, lost):
        return "".join(f"2001-01-{day} {hour:02}:00,{-999 if hour in lost else 2}\n" for hour in range(24))

    record = read(hours(13, range(5)) + hours(14, range(6)) + hours(15, ()), unit="m3/s")
    assert (by_date(record), record.missing) == ({"2001-01-13": 2, "2001-01-15": 2}, 1)
    assert read(hours(13, ()) + "2001-01-13 01:00,2\n", unit="m3/s").values == [2]  # the clocks go back
    with pytest.raises(InputError, match="given twice"):
        read(hours(13, ()) * 2, unit="m3/s")
    with pytest.raises(InputError, match="several amounts"):
        read(hours(13, ()), unit="MCM")


def zipped(parts):
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


def ods(repeat=1):
    with zipfile.ZipFile(SAMPLES / "flows.ods") as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    row = b'<table:table-row table:number-rows-repeated="%d" ' % repeat
    parts["content.xml"] = parts["content.xml"].replace(b"<table:table-row ", row, 1)
    return zipped(parts)


def strict():
    book = Workbook(iso_dates=True)
    for row in (
        ["Date", "Flow (m3/s)"],
        *([date(2001, 1, 13 + n), q] for n, q in enumerate([1.25, 2.5, None, 3.75])),
    ):
        book.active.append(row)
    book.save(content := io.BytesIO())
    with zipfile.ZipFile(content) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for kind, name in (("spreadsheetml", "main"), ("officeDocument", "relationships")):
        names = f"schemas.openxmlformats.org/{kind}/2006/{name}", f"purl.oclc.org/ooxml/{kind}/{name}"
        parts = {key: text.replace(*names) for key, text in parts.items()}
    return zipped(parts)


@pytest.mark.parametrize(
    "make", [(SAMPLES / "flows.xls").read_bytes, ods, strict], ids=["xls", "ods", "strict"]
)
def test_other_workbooks(make):
    assert by_date(read(make())) == {"2001-01-13": 1.25, "2001-01-14": 2.5, "2001-01-16": 3.75}
    with pytest.raises(InputError, match="no sheet 'Other'"):
        read(make(), sheet="Other")
    with pytest.raises(InputError, match="damaged"):
        read(make()[:1000])


def test_a_repeated_row_counts_towards_the_limit():
    with pytest.raises(InputError, match="limit of 200,000 rows"):
        read(ods(repeat=10**9))


def test_a_table_needs_the_formats_of_its_cells():
    read_table(File("t", ods()), Vocabulary(["cover"], {}), faults := Faults())
    assert "Save it as .xlsx" in str(faults.error())
