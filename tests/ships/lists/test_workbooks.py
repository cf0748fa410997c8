"""A workbook means what its keeper sees, in every format."""

import io
import random
import zipfile
from datetime import date

import keelrule
import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.folders import File
from keelrule.ships.reader import read_uploads
from support import AS_OF, FUEL
from support.formatted_workbooks import DIVISION_BY_ZERO, UNWORKED, WRITERS, Number, Page, xlsx, zipped

SCHEMA = load_rulebook().schema
DAY = "yyyy-mm-dd"


@pytest.fixture(params=WRITERS)
def read(request):
    def read(from_1904=False, **pages):
        return read_uploads([File(request.param, WRITERS[request.param](pages, from_1904))], SCHEMA)

    return read


def column(ships, key, collection="ships"):
    return ships.tables[collection].columns[key].values.tolist()


def spans(ships, key):
    found = ships.tables["ships"].columns[key]
    return [
        " to ".join(dict.fromkeys(str(date.fromordinal(int(day))) for day in ends))
        for ends in zip(found.values, found.latest, strict=True)
    ]


def said(ships):
    return "\n".join(each.one_line() for each in (*ships.notices, *ships.all_problems()))


def test_a_percentage_and_a_unit_in_the_format_count(read):
    ships = read(
        ships=Page([["name", "length (m)", "GT"], ["A", Number(328.125, '0.000" ft"'), Number(900, '0" BRZ"')]]),
        tanks=Page(
            [["name", "use", "permeability (%)"]]
            + [[f"T{at}", "fuel", each] for at, each in enumerate((Number(0.99, "0%"), 98, Number(97, '0" %"')))]
        ),
    )
    assert not said(ships)
    assert (column(ships, "length"), column(ships, "gross_tonnage")) == (pytest.approx([100.0125]), [900])
    assert column(ships, "permeability", "tanks") == pytest.approx([0.99, 0.98, 0.97])


def test_a_unit_in_the_format_that_does_not_fit_refuses_its_row_alone(read):
    ships = read(ships=Page([["name", "length"], ["A", Number(90, '0" t"')], ["B", 90]]))
    assert (list(ships.problems), "'90 t'" in said(ships), column(ships, "length")[1]) == ([0], True, 90)


def test_a_date_is_as_exact_as_it_is_shown(read):
    ships = read(ships=Page([["name", "delivery"], *([code, Number(35247, code)] for code in ("mmm-yy", "yyyy", DAY))]))
    assert spans(ships, "delivery") == ["1996-07-01 to 1996-07-31", "1996-01-01 to 1996-12-31", "1996-07-01"]


@pytest.mark.parametrize(("from_1904", "shown"), [(False, "1905-07-04"), (True, "1909-07-05")])
def test_a_year_typed_into_a_date_cell_is_that_year_with_a_warning(read, from_1904, shown):
    ships = read(from_1904, ships=Page([["name", "keel"], ["A", Number(2012, DAY)], ["B", Number(2013, "mmm-yy")]]))
    assert spans(ships, "keel") == ["2012-01-01 to 2012-12-31", "2013-01-01 to 2013-12-31"]
    assert f":2:2: warning: keel shows {shown}" in said(ships)


def test_days_count_from_1904_where_the_workbook_says_so(read):
    page = Page([["name", "contract"], ["Date", Number(38412, DAY)], ["Number", 38412]])
    assert spans(read(True, ships=page), "contract") == ["2009-03-02"] * 2
    assert spans(read(False, ships=page), "contract") == ["2005-03-01"] * 2


def test_a_merged_cell_counts_for_each_row_and_column_that_it_covers(read):
    rows = [
        ["name", "conversion_contract", "conversion_started", "length"],
        ["A", "2012", None, 90],
        ["B"],
        ["C", "2001", "2002", 70],
    ]
    ships = read(ships=Page(rows, [(1, 2, 1, 2), (1, 2, 3, 3)]))
    assert [each[:4] for each in spans(ships, "conversion_started")] == ["2012", "2012", "2002"]
    assert (spans(ships, "conversion_contract")[1][:4], column(ships, "length")) == ("2012", [90, 90, 70])


def test_merged_titles_headers_totals_and_tall_rows_make_no_ships(read):
    rows = [
        ["Our fleet"],
        ["name", "Size", None, "type"],
        [None, "length", "breadth"],
        ["A", 90, 15, "other"],
        [],
        ["B", 80, 14, "other"],
        ["Total"],
    ]
    merged = [
        (0, 0, 0, 3),
        (1, 2, 0, 0),
        (1, 1, 1, 2),
        (1, 2, 3, 3),
        *((3, 4, at, at) for at in range(4)),
        (6, 6, 0, 3),
    ]
    ships = read(ships=Page(rows, merged))
    assert [column(ships, key) for key in ("name", "breadth", "type")] == [["A", "B"], [15, 14], [3, 3]]


def test_a_hidden_sheet_is_read_only_where_no_visible_one_will_do(read):
    old, current = [["name", "length", "breadth"], ["Old", 1, 1]], Page([["name", "length"], ["Current", 90]])
    for title in ("Old", "ships"):
        ships = read(Fleet=current, **{title: Page(old, is_hidden=True)})
        assert (column(ships, "name"), f"not used: '{title}'" in said(ships)) == (["Current"], True)
    ships = read(ships=current, tanks=Page([["name", "use"], ["FO", "fuel"]], is_hidden=True))
    assert (column(ships, "name", "tanks"), "hidden, and were read all the same: 'tanks'" in said(ships)) == (
        ["FO"],
        True,
    )
    assert column(read(Cover=Page([["Name", "North Line"]]), ships=Page(old, is_hidden=True)), "name") == ["Old"]


def test_an_error_or_a_formula_with_no_true_value_refuses_its_row(read):
    ships = read(ships=Page([["name", "oil_fuel_capacity"], ["A", 0], ["B", DIVISION_BY_ZERO], ["C", UNWORKED]]))
    assert (column(ships, "oil_fuel_capacity")[0], list(ships.problems)) == (0, [1, 2])
    assert "'#DIV/0!'" in ships.problems[1][0].message
    assert (ships.problems[2][0].code, str(ships.problems[2][0].place)[-11:]) == ("formula", "[ships]:4:2")


def test_a_cell_that_shows_99_percent_gives_the_capacity_that_fails(tmp_path):
    rows = [
        ["name", "use", "box", "permeability (%)"],
        ["FO", "fuel", "{x: [30, 60], y: [-14, 14], z: [0, 5]}", Number(0.99, "0%")],
    ]
    (tmp_path / "tanks.xlsx").write_bytes(xlsx({"tanks": Page(rows)}))
    facts = "contract: 2014-02-10, length: 170, breadth: 28, depth: 15, draught: 10.5, light_draught: 3, hull: box"
    (tmp_path / "ship.yaml").write_text(f"{{name: A, type: other, {facts}, tanks: tanks.xlsx}}")
    (ship,) = keelrule.check(keelrule.read(tmp_path / "ship.yaml"), only=[FUEL], as_of=AS_OF).to_dict()["ships"]
    result = ship["regulations"][FUEL]
    assert (result["verdict"], result["values"]["C"]["value"]) == ("fails", pytest.approx(30 * 28 * 5 * 0.99 * 0.98))


@pytest.mark.parametrize("name", ["a.xlsb", "a.xls", "a.ods", "prefixed.xltx"])
def test_a_damaged_workbook_gives_ships_or_an_error_with_its_place(name):
    chance = random.Random(12)
    page = Page([["name", "length"], ["A", Number(9, '0" ft"')], ["B", UNWORKED]], [(1, 2, 2, 3)])
    whole = WRITERS[name]({"ships": page})
    archive = None if name == "a.xls" else zipfile.ZipFile(io.BytesIO(whole))
    parts = {each: archive.read(each) for each in archive.namelist()} if archive else {"": whole}
    for _ in range(60):
        part = chance.choice(list(parts))
        data = bytearray(parts[part])
        data[chance.randrange(len(data))] = chance.choice(b"\0\xff9<Z")
        ships = read_uploads([File(name, zipped(parts | {part: bytes(data)}) if archive else bytes(data))], SCHEMA)
        assert len(ships) and all(each.place.file.startswith(name) for each in ships.all_problems())
