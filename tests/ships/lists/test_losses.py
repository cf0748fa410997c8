"""A row that was skipped, and could be a member, leaves its list incomplete. Any other raises no doubt."""

import keelrule
import pytest
from support.slips import FEEDER, FUEL, HEADER, ON_THE_SHELL, PROTECTED, scope_of, ships_of, with_table
from support.workbooks import workbook


def rows(text):
    return [line.split(",") for line in text.splitlines()]


def shared(other, tank="FO 2", last=""):
    return with_table(f"ship,{HEADER}Anna Maria,{PROTECTED}{other},{tank},fuel,2600,0,0\n{last}")


def assert_open(found, place):
    assert found["verdict"] == "undetermined" and "tanks" in found["missing"]
    assert any(place in each for each in found["doubts"])


@pytest.mark.parametrize("row", [ON_THE_SHELL, ",fuel,2600,,\n", "FO 2,Schweres Zeug,2600,0,0\n", "FO 2,fuel,,,\n"])
def test_a_tank_above_the_header_may_be_lost(row):
    assert_open(with_table(row + HEADER + PROTECTED), "tanks.csv:1:")


@pytest.mark.parametrize(
    "title",
    ["Capacity plan\n", "Ship:,Anna Maria,2014\n", "1,2,3,4,5\n", ",,m3,m,m\n", "Total,,700,,\n", "Rev,B,3,of,plan\n"],
)
def test_a_title_is_no_tank(title):
    found = with_table(title + HEADER + PROTECTED)
    assert (found["verdict"], found["warnings"]) == ("complies", "")


def test_a_ship_above_the_header_keeps_its_place_with_an_error():
    ships = ships_of({"fleet.csv": "Anna,other,2014\nname,type,contract\nBerta,other,2014\n"})
    assert [(each["name"], "above the header" in each.get("error", "")) for each in ships] == [
        ("Anna", True),
        ("Berta", False),
    ]


@pytest.mark.parametrize(
    "typed",
    [
        "MV Anna Maria",
        "M/T ANNA-MARIA",
        "Anna Maria (ex Berta)",
        "A. Maria",
        "Maria Anna",
        "Ana Marie",
        "Anna",
        "IMO 9074729",
        "ditto",
        '-"-',
    ],
)
def test_a_tank_of_the_ship_by_another_name_may_be_lost(typed):
    assert_open(shared(typed), "tanks.csv:3:1")


def test_so_may_one_that_stands_among_the_ships_own():
    assert_open(shared("Hull 512", last="Anna Maria,FO 3,fuel,100,2,2\n"), "tanks.csv:3:1")


@pytest.mark.parametrize(("other", "tank"), [("Berta", "FO 2"), ("Anna Maria II", "FO 1"), ("Anna", "FO 1")])
def test_another_ships_rows_are_only_noted(other, tank):
    found = shared(other, tank)
    assert found["verdict"] == "complies" and f"not being read: '{other}'" in found["warnings"]


@pytest.mark.parametrize("row", ["Total,,3300,,\n", "Sum,,700,0,0\n", "Total,,,0,0.5\n"])
def test_a_total_that_the_rows_do_not_make_is_a_tank_or_counts_a_lost_one(row):
    assert_open(with_table(HEADER + PROTECTED + row), "tanks.csv:3:1")


@pytest.mark.parametrize(
    "below",
    [
        "Total,,700,,\n",
        "Total\n",
        "WB,ballast,900,,\nTotal (fuel),,700,,\nTotal (ballast),,900,,\n",
        "Subtotal,,700,,\nFO 3,fuel,650.4,2,2\nSubtotal,,650,,\nGrand total,,1 350,4,4\n",
    ],
)
def test_a_true_total_is_only_noted(below):
    found = with_table(HEADER + PROTECTED + below)
    assert found["verdict"] == "complies" and "taken for totals" in found["warnings"]


@pytest.mark.parametrize(
    ("other", "verdict"),
    [(HEADER + ON_THE_SHELL, "undetermined"), (HEADER + PROTECTED, "complies"), ("Drawn by,AB\n", "complies")],
)
def test_an_unused_sheet_may_hold_further_tanks(other, verdict):
    assert with_table(workbook(tanks=rows(HEADER + PROTECTED), Aft=rows(other)), "tanks.xlsx")["verdict"] == verdict


def test_in_a_workbook_a_lost_row_touches_its_own_ship_alone():
    ships = rows("name,type,contract\nAnna,other,2014\nBerta,other,2014")
    tanks = rows("Anna,FO 2,fuel,2600\nship,name,use,capacity\nAnna,FO 1,fuel,100\nBerta,FO 1,fuel,100")
    found = ships_of({"fleet.xlsx": workbook(ships=ships, tanks=tanks)}, ask=keelrule.applies)
    assert [each["regulations"][FUEL]["applies"] for each in found] == [None, False]
    assert ["warnings" in each for each in found] == [True, False]


def test_a_table_that_two_files_name_tells_both_their_ships():
    files = dict.fromkeys(("a.yaml", "b.yaml"), f"{FEEDER}tanks: t.csv")
    files |= {"c.yaml": FEEDER, "t.csv": ON_THE_SHELL + HEADER.replace("\n", ",Colour\n") + PROTECTED}
    assert [len(each.get("warnings", [])) for each in ships_of(files, asked=3)] == [2, 2, 0]


@pytest.mark.parametrize("table", [HEADER + PROTECTED, f"ship,{HEADER}Anna,{PROTECTED}", "name,use\nFO 1,fuel\n"])
def test_a_tank_table_is_no_fleet(table):
    with pytest.raises(keelrule.InputError, match=r"(?s)a table of tanks.*'tanks: tanks.csv'"):
        ships_of({"tanks.csv": table})


def test_lettered_columns_cost_no_row():
    table = "Name,Ship type,A,B,C,D,A,B\nOne,Bulk carrier,Yes,,,,,\nTwo,Oil tanker,,Yes,Yes,,,12\n"
    ships = ships_of({"fleet.csv": table}, "double-hull", keelrule.applies)
    assert [each["regulations"]["double-hull"]["applies"] for each in ships] == [False, None]
    assert all("'B' stands among other lettered columns" in " ".join(each["warnings"]) for each in ships)


@pytest.mark.parametrize(("header", "options"), [("L,B,D,T", {}), ("A,B,C,D", {"columns": {"B": "breadth"}})])
def test_b_is_the_breadth_among_dimensions_or_if_the_user_says_so(header, options):
    with pytest.raises(keelrule.InputError, match="breadth '999' is impossible"):
        scope_of({"fleet.csv": f"name,{header}\nA,100,999,10,7\n"}, **options)


@pytest.mark.parametrize(("owner", "applies"), [("Anna", [None, False]), ("Sold ship", [False, False])])
def test_an_unused_sheet_touches_the_ships_that_it_names(owner, applies):
    ships = rows("name,type,contract\nAnna,other,2014\nBerta,other,2014")
    tanks = rows("ship,name,use,capacity\nAnna,FO 1,fuel,100\nBerta,FO 1,fuel,100")
    book = workbook(ships=ships, tanks=tanks, More=rows(f"ship,name,use,capacity\n{owner},FO 2,fuel,2600"))
    found = ships_of({"fleet.xlsx": book}, ask=keelrule.applies)
    assert [each["regulations"][FUEL]["applies"] for each in found] == applies


def test_a_fleets_shared_table_is_held_to_the_same():
    fleet = "name,type,contract,tanks\nAnna,other,2014,t.csv\nBerta,other,2014,t.csv\n"
    tanks = "ship,name,use,capacity\nAnna,FO 1,fuel,100\nBerta,FO 1,fuel,100\nM/S Berta,FO 2,fuel,2600\n"
    found = ships_of({"fleet.csv": fleet, "t.csv": tanks}, ask=keelrule.applies)
    assert [each["regulations"][FUEL]["applies"] for each in found] == [False, None]
