"""2.600 is 2.6 or 2600. The file's other numbers settle it, or else the ship's size, or else it is a doubt."""

import json

import keelrule
import pytest
from support.slips import FEEDER, FUEL, HEADER, finding_of, scope_of, ships_of, with_table

TANKER = "name: Dana\ntype: oil_tanker\ncontract: 2001-02-15\ndelivery: 2003-06-20\nlength: 174\n"


def feeder(capacity="2.600", more="", clearance="2", **options):
    """At 2.6 m³ the tank on the shell is small and left out. At 2,600 m³ it breaks 12A.5."""
    tanks = f"""tanks:
  - {{name: FO 1, use: fuel, capacity: {capacity}, bottom_clearance: 0, side_clearance: 0}}
  - {{name: FO 2, use: fuel, capacity: 700, bottom_clearance: {clearance}, side_clearance: 2}}
"""
    return finding_of({"ship.yaml": FEEDER + tanks + more}, **options)


@pytest.mark.parametrize("capacity", ["2.600", "2.600 m3", '"2.600"'])
def test_a_verdict_that_turns_on_the_point_is_undetermined_and_names_the_cell(capacity):
    found = feeder(capacity)
    assert found["verdict"] == "undetermined"
    (doubt,) = found["doubts"]
    assert "ship.yaml:11:" in doubt and "tank 'FO 1': capacity '2.600" in doubt and doubt in found["warnings"]


def test_one_that_holds_either_way_stands():
    found = scope_of({"ship.yaml": "name: A\ntype: other\ncontract: 2014\noil_fuel_capacity: 700.500\n"})
    assert found["applies"] is True and "'700.500' has two readings" in found["warnings"]


@pytest.mark.parametrize(("mark", "verdict"), [("point", "complies"), ("comma", "fails")])
def test_naming_the_mark_settles_it_outright(mark, verdict):
    table = f"{HEADER}FO 1,fuel,2.600,0,0\nFO 2,fuel,700,2,2\n"
    ways = feeder(decimal=mark), feeder(more=f"decimal: {mark}"), with_table(table, decimal=mark)
    for found in (*ways, with_table(table, ship=f"{FEEDER}decimal: {mark}\n")):
        assert (found["verdict"], found["warnings"]) == (verdict, "")
    assert with_table(table)["verdict"] == "undetermined"


def test_a_files_own_mark_prevails_over_the_option():
    assert feeder(more="decimal: comma", decimal="point")["verdict"] == "fails"


def test_another_word_for_the_mark_is_refused():
    with pytest.raises(keelrule.InputError, match=r"decimal is 'dot'.*\n.*\n.*\n.*Write point or comma"):
        feeder(more="decimal: dot")


@pytest.mark.parametrize(
    ("more", "verdict"),
    [
        ("draught: 12.500", "complies"),  # no ship draws 12,500 m
        ("deadweight: 12345.678", "complies"),
        ("draught: 12,5", "fails"),
        ("deadweight: 12.000,5", "fails"),
    ],
)
def test_another_number_of_the_file_settles_it_without_a_word(more, verdict):
    found = feeder(more=more)
    assert (found["verdict"], found["warnings"]) == (verdict, "")


def test_a_point_with_fewer_decimals_settles_it_and_the_guess_is_told():
    found = feeder(clearance="2.5")
    assert found["verdict"] == "complies" and "'2.600', the point was taken to mark decimals" in found["warnings"]


@pytest.mark.parametrize("more", ["draught: 12,5\ndepth: 18.25", "flag: DK # 12.50", "keel: 16.02.2015"])
def test_numbers_that_disagree_settle_nothing_and_nor_does_text(more):
    assert feeder(more=more)["verdict"] == "undetermined"


@pytest.mark.parametrize("name", ["ship.yaml", "fleet.csv"])
def test_the_ships_size_settles_it_where_the_file_does_not(name):
    text = TANKER + "deadweight: 45.000\n"
    pairs = [line.split(": ") for line in text.splitlines()]
    content = text if name == "ship.yaml" else "\n".join(map(",".join, zip(*pairs, strict=True)))
    found = scope_of({name: content}, "double-hull")
    assert found["applies"] is True and "45000 t" in found["reason"]
    assert "'45.000', the point was taken to mark thousands" in found["warnings"]


def test_a_tanker_of_174_m_is_not_of_45_t_whatever_its_other_numbers_have():
    assert scope_of({"ship.yaml": TANKER + "breadth: 32.2\ndeadweight: 45.000\n"}, "double-hull")["applies"] is None


def test_a_small_ship_has_small_figures():
    boat = "name: Boat\ntype: other\nlength: 20\nbreadth: 6\ndepth: 3\ndeadweight: 45.125\n"
    assert scope_of({"ship.yaml": boat})["warnings"] == ""


@pytest.mark.parametrize(("capacity", "applies"), [("2.400", False), ('"2.400"', None)])
def test_a_number_of_json_has_one_reading_and_a_string_has_two(capacity, applies):
    text = f'{{"name": "A", "type": "other", "contract": "2014", "oil_fuel_capacity": {capacity}}}'
    assert scope_of({"ship.json": text})["applies"] is applies


@pytest.mark.parametrize(
    ("options", "applies"), [((), None), (("--decimal", "comma"), True), (("--decimal", "point"), False)]
)
def test_a_flag_is_read_as_a_file_is(run, options, applies):
    flags = "--type", "other", "--contract", "2014-02", "--set", "oil_fuel_capacity=2.400"
    (ship,) = json.loads(run("applies", *flags, *options, "--only", FUEL, "--format", "json").out)["ships"]
    assert ship["regulations"][FUEL]["applies"] is applies


def test_each_ship_of_a_list_is_settled_by_its_own_size():
    rows = "name,type,contract,length,deadweight\nA,oil_tanker,2001,174,45.000\nB,oil_tanker,2001,,45.000\n"
    ships = ships_of({"fleet.csv": rows}, "double-hull", keelrule.applies)
    assert [each["regulations"]["double-hull"]["applies"] for each in ships] == [True, None]


@pytest.mark.parametrize(("rows", "is_doubted"), [("[6, 900], [12, 2.600]", False), ("[12, 2.600]", True)])
def test_a_table_of_volumes_must_rise_under_its_reading(rows, is_doubted):
    found = scope_of({"ship.yaml": f"{FEEDER}tanks: [{{name: FO, use: fuel, volume_table: [[2, 0], {rows}]}}]"})
    assert ("volume_table '2.600' has two readings" in found["warnings"]) == is_doubted


def test_a_report_shows_a_table_of_volumes_that_is_in_doubt(run, tmp_path):
    tanks = "tanks: [{name: FO, use: fuel, capacity: 700.500, volume_table: [[2, 0], [12, 714.796]]}]"
    (tmp_path / "ship.yaml").write_text(FEEDER + tanks)
    status, out, _ = run("check", tmp_path / "ship.yaml", "--only", FUEL, "--format", "html")
    assert status == 3 and "714.796" in out
    (ship,) = ships_of({"ship.yaml": FEEDER + tanks})
    assert "capacity" not in ship["tanks"]["FO"]
