import io
import zipfile
from datetime import date

import pytest
from openpyxl import Workbook
from openpyxl.styles import Font

from hydrospec import limits
from hydrospec.errors import Faults
from hydrospec.readers.files import File
from hydrospec.readers.table_columns import Vocabulary
from hydrospec.readers.tables import read_table
from hydrospec.readers.values import read_quantity

NAMES = ("chainage", "static_head", "cover", "lining", "efficiency")
CLEAN = {"A": {"chainage": 900, "cover": 18.5}, "B": {"chainage": 2100.5, "cover": 32}}


def table_of(content, **options):
    faults = Faults()
    file = File("t", content.encode() if isinstance(content, str) else content)
    table = read_table(file, Vocabulary(NAMES, {"cover": ["Rock cover (vertical)"]}), faults, **options)
    return table, "\n".join(map(str, faults))


def values(content, **options):
    table, faults = table_of(content, **options)
    assert not faults
    return {
        row: {name: read_quantity(cell, None, "chainage").si for name, cell in inputs.entries.items()}
        for row, inputs in table.entries.items()
    }


def workbook(*rows, change=lambda sheet: None):
    book = Workbook()
    book.active.title = "Profile"
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


def rewritten(content, part, old, new):
    with (
        zipfile.ZipFile(io.BytesIO(content)) as source,
        zipfile.ZipFile(saved := io.BytesIO(), "w") as target,
    ):
        assert old in source.read(part)
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new) if name == part else source.read(name))
    return saved.getvalue()


@pytest.mark.parametrize(
    "text",
    [
        "id,chainage,cover\nA,900 m,18.5 m\nB,2100.5 m,32 m\n",
        "Profile, left bank, rev 2;;\n;;\nID;Chainage (m);Cover [m]\nA;0+900;18,5\n\nB;2+100,5;32\n;;\n",
        "sep=;\nid;chainage_m;Cover, m\nA;900;18,5\nB;2.100,5;32\n",
        "Station\tChainage\tRock cover (vertical)\n\tkm\t(m)\nA\t0.9\t18.5\nB\t2.1005\t32\n",
        'id, chainage in m, cover in m, Remarks\nA, 900, 18.5, "fault; wet\nrock"\nB, "2,100.5", 32\n',
        "| id | chainage (m) | cover (m) |\n|---|---|---|\n| A | 900 | 18.5 |\n| B | 2100.5 | 32 |\n",
        "id  chainage (m)  cover (m)\nA   900   18.5\nB   2100.5  32\n",
        ",id,chainage (m),cover (m)\n0,A,900,18.5\n1,B,2100.5,32\n",
        "S.No,Name,chainage (m),cover (m),lining (type)\n1,A,900,18.5,-\n2,B,2100.5,32,n/a\n",
        "# survey\nid,chainage (m),cover (m)\nA,900,18.5\nid,chainage (m),cover (m)\nB,2100.5,32\n"
        "Total,3000.5,50.5\nMax,2100.5,32\n\nSource: site survey\nLevels to local datum\n",
    ],
)
def test_layouts_read_alike(text):
    assert values(text) == CLEAN


def test_rows_in_doubt_are_kept():
    text = "id,cover (m)\nAdit 2 junction,\nTotal,1\nNote 3,2\nMax,3\n\nC,\n"
    assert list(values(text)) == ["Adit 2 junction", "Total", "Note 3", "Max", "C"]


@pytest.mark.parametrize(
    ("others", "metres"), [(["18,5"], 1.05), (["2,100.5"], 1050), (["950", "85.3"], 1050), (["0,950"], 1.05)]
)
def test_a_comma_is_settled_by_its_column(others, metres):
    text = "id;cover (m)\nA;1,050\n" + "".join(f"r{n};{cell}\n" for n, cell in enumerate(others))
    assert values(text)["A"]["cover"] == metres


@pytest.mark.parametrize("others", [["900"], ["1.05"], ["18,5", "950.5"], ["2,100"]])
def test_a_comma_stays_in_doubt(others):
    table, _ = table_of(
        "id;cover (m)\nA;1,050\n" + "".join(f"r{n};{cell}\n" for n, cell in enumerate(others))
    )
    assert table.entries["A"].text("cover") == "1,050"


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("id,covr (m)\nA,1\nB,2\n", "t:1: unknown column 'covr'\n    Did you mean 'cover'?"),
        ("id,cover (m),Cover (ft)\nA,1,2\n", "t:1: the column 'cover' is given twice"),
        ("id,cover (m)\nA,1\nA,2\n", "t:3: the id 'A' is given twice (first at t:2)"),
        ("id,cover (m)\nA,1\n,2\n", "t:3: this row has no id"),
        ("id,cover (m)\nA,18,5\n", "t:2: this row has 3 cells"),
        ("id,cover (m),notes,lining\nA,18,5,wet,\nB,3,dry,\n", "t:2: this row has 5 cells"),
        ("id,,cover (m)\nA,5,1\n", "t:2: '5' stands in a column that has no heading"),
        ("id,cover (mtrz)\nA,1\nB,2\n", "t:1: column 'cover': unknown unit"),
        ("id,cover (m)\n,ft\nA,1\n", "t:2: column 'cover' has two units"),
        ("chainage (m),cover (m)\n1,2\n", "t:1: the table has no 'id' column"),
        ('id,cover (m),notes\nA,1,"wet\nB,2,dry\n', "t:2: a quotation mark is not closed"),
        ('id,cover (m),notes\nA,1,"\nB,2,"\n', "t:2: a quotation mark is not closed"),
        ("id;chainage (m);cover (m)\nA;1.200;18,5\n", "t:2: '1.200' is ambiguous"),
        ("A,1,2\nid,chainage (m),cover (m)\nB,3,4\n", "t:1: this row of values stands above"),
        ("id,cover (m)\nA,1\n#B,2\n", "t:3: a row of values cannot be commented out"),
        ("id cover chainage\nA 1 2\nB 2\n", "t:3: this row has 2 cells"),
        ("A,1\nB,2\n", "no row holds the headings"),
        ("", "empty"),
    ],
)
def test_faults_are_placed_and_given_once(text, says):
    assert table_of(text)[1].count(says) == 1


def test_stated_and_source_columns():
    table, faults = table_of("id,cover (m),stated.velocity (m/s),source\nA,1,4.70,Drawing 3\nB,2,,\n")
    first, second = table.entries.values()
    assert not faults
    assert first.section("cover").text("source") == "Drawing 3"
    assert first.section("cover").get("value").unit == "m"
    assert (first.section("stated").text("velocity"), first.section("stated").get("velocity").unit) == (
        "4.70",
        "m/s",
    )
    assert list(second.entries) == ["cover"]
    assert second.get("cover").place.line == 3


def test_a_worksheet_with_a_title_text_numbers_and_a_hidden_row():
    def change(sheet):
        sheet.merge_cells("A1:C1")
        sheet.row_dimensions[5].hidden = True
        sheet.parent.create_sheet("Cover page").append(["Prepared for review"])

    rows = (["Profile"], [], ["id", "Chainage\n(m)", "cover (m)"], ["A", 900, "18,5"], ["B", " 2100.5", 32])
    content = workbook(*rows, change=change)
    assert values(content) == CLEAN
    assert str(table_of(content)[0].entries["B"].get("cover").place) == "t:Profile!C5"


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        *[(0.9, "0%", "90 %"), (0.0715, "0.0%", "7.15 %"), (90, '0"%"', "90 %"), (4.7, "0.00", "4.70")],
        *[(18, '0.0" m"', "18.0 m"), (18, r"0\ \m\m", "18 mm"), (4500, '0.0,"MW"', "4.500 MW")],
        *[(2100.5, r"0\+000.0", "2+100.5"), (0.1 + 0.2, "General", "0.3"), (1e-5, "0.00E+00", "0.00001")],
        *[(1200, "#,##0_);[Red](#,##0)", "1200"), (True, "General", "true"), (5, '"EL "0', "5")],
    ],
)
def test_number_formats(value, number_format, text):
    def change(sheet):
        sheet["B2"].number_format = number_format

    assert (
        table_of(workbook(["id", "cover"], ["A", value], change=change))[0].entries["A"].text("cover") == text
    )


def test_a_cell_merged_down_holds_for_each_row():
    content = workbook(["id", "cover (m)"], ["A", 5], ["B"], change=lambda sheet: sheet.merge_cells("B2:B3"))
    assert values(content) == {"A": {"cover": 5}, "B": {"cover": 5}}


@pytest.mark.parametrize(
    ("value", "says"),
    [("=1+1", "result was not saved"), ("#DIV/0!", "error #DIV/0!"), (date(2024, 5, 1), "a date")],
)
def test_spoilt_cells(value, says):
    _, faults = table_of(workbook(["id", "cover (m)", "notes"], ["A", value, value]))
    assert faults.startswith("t:Profile!B2: ")
    assert faults.count(says) == 1


def test_a_value_that_is_struck_through_is_refused():
    def strike(sheet):
        sheet["B2"].font = sheet["C2"].font = Font(strike=True)

    _, faults = table_of(workbook(["id", "cover (m)", "notes"], ["A", 5, "old"], change=strike))
    assert faults.splitlines()[::2] == ["t:Profile!B2: the cell is struck through"]


def test_a_saved_result_is_read_but_a_placeholder_is_not():
    content, part = workbook(["id", "cover (m)"], ["A", "=1+1"]), "xl/worksheets/sheet1.xml"
    assert values(rewritten(content, part, b"</f><v>", b"</f><v>2")) == {"A": {"cover": 2}}
    assert "not saved" in table_of(rewritten(content, part, b"</f><v>", b"</f><v>0"))[1]


def test_a_wrong_declared_size_drops_no_row():
    content = workbook(["id", "cover (m)"], ["A", 1], ["B", 2])
    assert len(values(rewritten(content, "xl/worksheets/sheet1.xml", b'ref="A1:B3"', b'ref="A1:B2"'))) == 2


def test_choosing_a_sheet():
    content = workbook(["id", "cover (m)"], ["A", 1], change=lambda sheet: sheet.parent.copy_worksheet(sheet))
    assert "several sheets" in table_of(content)[1]
    assert "Did you mean 'Profile'?" in table_of(content, sheet="Profil")[1]
    assert values(content, sheet="profile") == {"A": {"cover": 1}}


def test_limits_and_damage(monkeypatch):
    content = workbook(["id", "cover (m)"], ["A", 1])
    assert "damaged" in table_of(content[:-200])[1]
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", 1000)
    assert "unpacks to more" in table_of(content)[1]
    monkeypatch.setattr(limits, "ROWS", 100)
    assert "limit of 100 rows" in table_of("id,cover\n" + "A,1\n" * 1200)[1]


def test_a_comma_is_settled_by_the_table_where_its_column_is_silent():
    assert values("id;chainage (m);cover (m)\nA;2,100.5;1,240\n")["A"]["cover"] == 1240
    assert values("id;chainage (m);cover (m)\nA;2100,5;1,240\n")["A"]["cover"] == 1.24


def test_ids_are_kept_as_typed():
    assert list(values("id,cover (m)\n№ 2²,1\n007,2\n")) == ["№ 2²", "007"]
