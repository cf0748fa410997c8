import io
import random
from datetime import date

import numpy as np
import pytest
import xlsxwriter
import xlwt
from keelrule.errors import InputError
from keelrule.files.workbooks import packages
from keelrule.ships.folders import File
from keelrule.ships.lists.options import TableOptions
from keelrule.ships.reader import read_uploads
from support.workbooks import ods, ods_row, workbook

CLEAN = "name,type,keel,length\nSøfart,oil_tanker,2007-08-01,182.5\nMüller,other,2008-02-16,99.125\n"


@pytest.fixture
def upload(schema):
    def upload(content, name="fleet.csv", also=(), **options):
        files = [File(key, data.encode() if isinstance(data, str) else data) for key, data in [(name, content), *also]]
        return read_uploads(files, schema, TableOptions(**options))

    return upload


def column(ships, key, collection="ships"):
    return ships.tables[collection].columns[key].values.tolist()


def said(ships):
    return "\n".join(each.one_line() for found in ships.problems.values() for each in found)


def binary_workbook(*rows):
    book, day = xlwt.Workbook(), xlwt.easyxf(num_format_str="dd/mm/yy")
    sheet = book.add_sheet("Ark1")
    for number, row in enumerate(rows):
        for at, cell in enumerate(row):
            sheet.write(number, at, cell, *[day] * isinstance(cell, date))
    book.save(out := io.BytesIO())
    return out.getvalue()


SAVED = {
    "binary.xls": binary_workbook(
        ["name", "type", "keel", "length"],
        ["Søfart", "oil_tanker", date(2007, 8, 1), 182.5],
        ["Müller", "other", "16.02.2008", "9912,5 cm"],
    ),
    "no units.csv": CLEAN.replace("length\n", "length\n,,-,-\n"),
    "fenced.csv": f"```csv\n{CLEAN}```\n",
    "marked.csv": CLEAN.encode("utf-8-sig"),
    "wide.txt": CLEAN.replace(",", "\t").encode("utf-16"),
    "western.csv": CLEAN.replace(",", ";").replace(".", ",").encode("cp1252"),
    "declared.csv": "sep=#\n" + CLEAN.replace(",", "#"),
    "titled.csv": "Fleet, 2026\n\n" + CLEAN.replace("\n", "\r\n,,,\r\n") + "Total,,,281.625\n",
    "units.csv": CLEAN.replace("length\n", "length\n,,,[cm]\n").replace("182.5", "18250").replace("99.125", "9912.5"),
    "text.xls": CLEAN.replace(",", "|"),
    "american.csv": CLEAN.replace("2007-08-01", "8/1/2007").replace("2008-02-16", "2/16/2008"),
    "calc.ods": ods("".join(ods_row(line.split(",")) for line in CLEAN.split())),
    "book.xlsx": workbook(
        Sheet1=[
            ["NAME", "Type", "Keel", "Length (mm)"],
            ["Søfart", "Oil Tanker", date(2007, 8, 1), 182500],
            ["Müller", "other", 39494, 99125],
        ]
    ),
}


@pytest.mark.parametrize("name", SAVED)
def test_an_ordinary_file_reads_as_a_clean_one(upload, name):
    ships = upload(SAVED[name], name)
    assert not said(ships)
    assert ships.is_list
    assert column(ships, "name") == ["Søfart", "Müller"]
    assert column(ships, "type") == [0, 2]
    assert column(ships, "keel") == [date(2007, 8, 1).toordinal(), date(2008, 2, 16).toordinal()]
    assert column(ships, "length") == pytest.approx([182.5, 99.125])


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Klaipėda", "cp1257"), ("Šiauliai", "cp1257"), ("Žalgiris", "cp1257"), ("Mærsk", "cp1252"), ("Ærø", "cp1252")],
)
def test_code_pages_are_told_apart(upload, name, encoding):
    assert column(upload(f"name\n{name}\n".encode(encoding)), "name") == [name]


def test_an_encoding_may_be_named(upload):
    assert column(upload("name\nВолга\n".encode("cp1251"), encoding="cp1251"), "name") == ["Волга"]


@pytest.mark.parametrize(
    ("key", "text", "flag", "option", "meant"),
    [
        ("keel", "01/08/2007", "--dates", {"dates": "month-first"}, date(2007, 1, 8).toordinal()),
        ("deadweight", "2,500", "--decimal", {"decimal": "comma"}, 2.5 * 1000),
        ("deadweight", "2,500", "--decimal", {"decimal": "point"}, 2500 * 1000),
    ],
)
def test_what_is_ambiguous_names_the_option_that_settles_it(upload, key, text, flag, option, meant):
    content = f"name;{key}\nA;{text}\n"
    assert all(part in said(upload(content)) for part in ("fleet.csv:2:3", text, flag))
    assert column(upload(content, **option), key) == [meant]


def test_a_column_that_shows_both_orders_settles_nothing(upload):
    assert list(upload("name,keel\nA,13/01/2007\nB,01/13/2007\nC,01/02/2007\n").problems) == [2]


def test_unused_columns_are_listed_once_and_carried(upload):
    ships = upload("name,Owner,LOA,tanks\nA,Us,200,12\nB,,,\n")
    (notice,) = [each for each in ships.notices if each.code == "unused-columns"]
    assert "'Owner', 'LOA', 'tanks'" in notice.message
    assert "length" not in ships.tables["ships"].columns
    assert ships.block(0, 1).carried["Owner"].tolist() == ["Us"]


def test_a_mapped_column_keeps_the_unit_of_its_heading(upload):
    ships = upload("name,Zed (cm),Wye\nA,500,700\n", columns={"zed (cm)": "length", "Wye": "breadth (mm)", "X": "keel"})
    assert column(ships, "length") + column(ships, "breadth") == pytest.approx([5, 0.7])
    assert "'X'" in ships.notices[0].message


def test_two_columns_for_one_key_are_refused_until_one_is_set_aside(upload):
    assert "given twice" in said(upload("name,length,L\nA,1,2\n"))
    assert column(upload("name,length,L\nA,1,2\n", columns={"L": ""}), "length") == [1]


def test_a_strange_type_is_unknown_with_one_warning(upload):
    ships = upload("name,type\nA,Zeppelin\nB,Zeppelin\n")
    assert np.isnan(column(ships, "type")).all()
    assert (len(ships.notices), ships.problems) == (1, {})


@pytest.mark.parametrize("row", ["B,soon,,1", 'B,"2001,,1', "B,,,1,5", ",2001,,1", "B,2009,2001,1", "B,,,-4"])
def test_one_bad_row_spoils_no_other(upload, row):
    ships = upload(f"name,keel,delivery,length\nA,,,7\n{row}\nC,,,9\n")
    assert list(ships.problems) == [1]
    assert said(ships).startswith("fleet.csv:3:")
    np.testing.assert_equal(column(ships, "length"), [7, np.nan, 9])


def test_a_workbook_holds_each_list_on_a_sheet(upload):
    book = workbook(
        Ships=[["name", "imo_number", "Owner"], ["A", 9074729, "a"], ["B", None, "b"], ["C", None, "c"]],
        Tanks=[["ship", "name", "volume_table"], ["C", 1, "0 0; 2,5 10"], ["A", 1]],
        parts=[["ship", "tank", "X_a"], ["C", 1, 2.495]],
        pipes=[["ship", "tank", "name"], ["A", 1, "P"]],
    )
    ships = upload(book, "fleet.xlsx")
    assert not said(ships)
    assert (column(ships, "name"), ships.carried["Owner"].tolist()) == (["A", "B", "C"], ["a", "b", "c"])
    assert column(ships, "imo_number")[0] == "9074729"
    assert [ships.ship_of(key).tolist() for key in ("tanks", "parts", "pipes")] == [[0, 2], [2], [0]]
    assert column(ships, "volume_table", "tanks")[1].tolist() == [[0, 0], [2.5, 10]]
    assert str(ships.tables["parts"].place(0, "X_a")) == "fleet.xlsx[parts]:3:4"


def test_a_ship_whose_tank_misspells_it_gets_no_verdict(upload):
    ships = upload(workbook(ships=[["name"], ["Anna"], ["Bo"]], tanks=[["ship", "name"], ["Ana", "T"]]), "f.xlsx")
    assert list(ships.problems) == [0]


def test_ships_may_share_an_uploaded_tank_table(upload):
    table = "ship;name;X_a (mm)\nA;T;1500\nB;T;2500,5\n"
    ships = upload("name: A\ntanks: t.csv\n---\nname: B\ntanks: t.csv\n", "s.yaml", [("t.csv", table)])
    assert column(ships, "X_a", "tanks") == pytest.approx([1.5, 2.5005])
    assert (len(ships), ships.is_list) == (2, False)
    merged = upload("name: A\ntanks: t.csv\n", "s.yaml", [("t.csv", table + ";U;1\n")])
    assert "t.csv:4:1" in said(merged)


def test_a_tank_table_that_is_not_text_spoils_only_its_ship(upload):
    ships = upload("name: A\ntanks: t.csv\n---\nname: B\n", "s.yaml", [("t.csv", "name\nøøø".encode() + b"\xff")])
    assert (len(ships), list(ships.problems)) == (2, [0])


def test_lists_and_ship_files_keep_their_order(upload):
    ships = upload("name,Owner\nA,x\n", also=[("b.yaml", "name: B\nkeel: 2001\ntanks: [{name: T}]")])
    assert (column(ships, "name"), ships.carried["Owner"].tolist()) == (["A", "B"], ["x", ""])
    assert ships.ship_of("tanks").tolist() == [1]


def test_a_workbook_past_a_limit_is_refused_unread(upload, monkeypatch):
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "name")
        sheet.write("ZZ1048576", 1)
    assert "6,000,000 cells" in said(upload(out.getvalue(), "far.xlsx"))
    assert "6,000,000 cells" in said(upload(ods(ods_row("abcdefgh", 10**6)), "far.ods"))
    monkeypatch.setattr(packages, "MAX_UNPACKED_BYTES", 100)
    assert "unpacks to more" in said(upload(SAVED["book.xlsx"], "big.xlsx"))


@pytest.mark.parametrize("given", [("x", "", "", ()), ("", "", "hex", ()), ("", "", "", ["L"])])
def test_a_bad_option_is_refused(given):
    with pytest.raises(InputError):
        TableOptions.of(*given)


def test_a_damaged_table_gives_ships_or_placed_errors(upload):
    chance = random.Random(7)
    pieces = [*(bytes([each]) for each in b'",;\t\n\r\0\xff.-/ {['), b"1e999", b"tanks", b"hull", b"sep=", b"99999"]
    for _ in range(400):
        name = chance.choice(list(SAVED))
        data = bytearray(SAVED[name].encode() if isinstance(SAVED[name], str) else SAVED[name])
        for _ in range(chance.randint(1, 6)):
            at = chance.randrange(len(data))
            data[at : at + chance.choice([0, 1, 9])] = chance.choice(pieces)
        ships = upload(bytes(data), name)
        assert all(column(ships, "name"))
        assert all(each.place.file.startswith(name) for found in ships.problems.values() for each in found)


def test_an_error_or_an_unworked_formula_in_a_workbook_does_not_pass_for_an_empty_cell(upload):
    with xlsxwriter.Workbook(out := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["name", "Worked", "Broken", "Unworked"])
        sheet.write(0, 1, "length")
        for row, (formula, saved) in enumerate([("=90+9", 99), ("=1/0", "#DIV/0!"), ("=90+9", "")], 1):
            sheet.write_formula(row, 1, formula, None, saved)
    ships = upload(out.getvalue(), "fleet.xlsx")
    assert (column(ships, "length")[0], list(ships.problems)) == (99, [1, 2])
    assert "'#DIV/0!'" in said(ships) and "'=90+9'" in said(ships)

    attributes = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
    broken = f"<table:table-cell {attributes}><text:p>#REF!</text:p></table:table-cell></table:table-row>"
    rows = ods_row(["name", "length"]) + ods_row(["Broken"]).replace("</table:table-row>", broken)
    assert "'#REF!'" in said(upload(ods(rows), "fleet.ods"))


def test_a_list_reads_the_same_wherever_its_batches_end(upload, monkeypatch):
    rows = ['A,"two\nlines, and\n\nmore",1', 'B,"open,2', "C,plain,3", "", 'D,"x" y,4', "E,é,oops"] * 3
    text = "name,remark,length\r\n" + "\r\n".join(rows)

    def read():
        ships = upload(text)
        return column(ships, "name"), ships.carried["remark"].tolist(), said(ships)

    whole = read()
    assert whole[1][0] == "two\nlines, and\n\nmore" and "fleet.csv:28:5: error: ship 'E'" in whole[2]
    for size in range(1, 8):
        monkeypatch.setattr("keelrule.files.tables_text.ROWS_AT_ONCE", size)
        assert read() == whole


@pytest.mark.parametrize(
    ("other", "tank", "is_refused"),
    [
        ("Feedr", "FO2", True),
        ("Fedeer", "FO2", True),
        ("FEEDER", "FO1", True),
        ("Feeder 2", "FO2", False),
        ("Feeders", "FO1", False),
        ("Tender", "FO2", False),
    ],
)
@pytest.mark.parametrize("ship", [("name,tanks\nFeeder,t.csv", "a.csv"), ("name: Feeder\ntanks: t.csv", "a.yaml")])
def test_a_shared_table_drops_no_misnamed_tank_in_silence(upload, ship, other, tank, is_refused):
    ships = upload(*ship, also=[("t.csv", f"ship,name\nFeeder,FO1\n{other},{tank}\n")])
    assert ("t.csv:3:1: error: ship 'Feeder'" in said(ships)) == is_refused
    assert [f"'{other}'" in each.message for each in ships.notices] == [True] * (not is_refused)


def test_a_refused_row_keeps_its_imo_number(upload):
    ships = upload("name,imo,keel,tanks\nA,9074729,soon,\nB,9074729,soon,none\n")
    assert (column(ships, "imo_number"), list(ships.problems)) == (["9074729"] * 2, [0, 1])


def test_a_cell_below_the_header_does_not_pass_for_a_mapped_heading(upload):
    ships = upload("name,type\nTonnage,other\n", columns={"Tonnage": "deadweight"})
    assert [each.code for each in ships.notices] == ["unknown-heading"]


def test_a_column_that_is_mapped_wrongly_is_not_said_to_be_absent(upload):
    ships = upload("name,Tonnage\nA,1\n", columns={"Tonnage": "dedweight"})
    assert ("'deadweight'" in said(ships), ships.notices) == (True, ())


@pytest.mark.parametrize(
    ("body", "name"),
    [(b"name;type\nA;other", "ship.csv"), (b"name: A, B\n", "ship.yaml"), (b"# a, b\nname: A", "ship.yaml")],
)
def test_bytes_without_a_name_are_told_apart(body, name):
    assert File.unnamed(body, "").name == name
