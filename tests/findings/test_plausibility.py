"""Facts against each other: the impossible is refused, the odd is a doubt, and a sound ship draws neither."""

import datetime

import keelrule
import pytest
from support import AS_OF, CARGO, FUEL
from support.audits import audit, read_ships
from support.ships import cargo_ship, cargo_tank, changed, fuel_tank, pipe, tanker, well

CURVE = [[0, 0], [10, 0.38], [20, 0.82], [30, 1.24], [40, 1.36], [50, 1.14], [60, 0.7]]
AT_SEA = {"name": "Laden", "at": "sea", "GM0": 2.1, "flooding_angle": 48, "GZ": CURVE}
IN_PORT = {"name": "Discharging", "at": "port", "GM0": 1.2}


def results(*ships, as_of=AS_OF, only="emergency-plan"):
    return keelrule.applies(read_ships(cargo_ship(), *ships), only=only, as_of=as_of).to_dict()["ships"][1:]


def sized(name, kind, length, breadth, depth, deadweight, tonnage, lightship, GM0, GZ, **facts):
    main = {"length": length, "breadth": breadth, "depth": depth, "deadweight": deadweight, "gross_tonnage": tonnage}
    light = {"mass": lightship, "x": 0.46 * length, "y": 0, "z": 0.65 * depth}
    condition = {"name": "Service", "at": "sea", "GM0": GM0, "GZ": [[0, 0], *GZ]}
    return {"name": name, "type": kind, **main, "lightship": light, "conditions": [condition], **facts}


# Round figures that are typical of each kind. The curves are coarse, as some booklets print them.
SOUND = [
    sized("Empty tank barge", "oil_tanker", 91, 27.4, 5.5, 9000, 3800, 1700, 82, [[10, 7.6], [20, 7.4]]),
    sized("Laden deck barge", "other", 76, 24, 4.9, 5400, 2400, 1100, 9.5, [[30, 0.9], [60, -1]]),
    sized("Inland tanker", "oil_tanker", 135, 11.4, 5.3, 4100, 2300, 1050, 1.1, [[10, 0.2], [30, 0.4]]),
    sized("Fast catamaran", "other", 92, 26, 7.7, 700, 5900, 950, 58, [[10, 8.5], [20, 8]]),
    sized("Small catamaran", "other", 38, 10.5, 3.9, 32, 460, 125, 19, [[10, 2.9], [20, 3]]),
    sized("Jack-up", "self_elevating_drilling_unit", 70, 76, 9.4, 3900, 15000, 19000, 60, [[10, 6], [20, 2]]),
    sized("Semi-submersible", "other", 116, 78, 45, 7500, 35000, 31000, 2.5, [[10, 0.55], [20, 2.2]]),
    sized("Floating dock", "other", 230, 48, 18, 22000, 14000, 9500, 14, [[5, 1.2], [10, 2.2]]),
    sized("Cruise ship", "other", 330, 47, 12, 15000, 226000, 88000, 4.5, [[10, 0.8], [30, 1.9]]),
    sized("Yacht", "other", 95, 16, 8.4, 380, 4100, 3300, 1.1, [[10, 0.2], [30, 0.6]]),
    sized("Car carrier", "other", 190, 32.3, 34.5, 15000, 59000, 15500, 0.6, [[30, 1.1], [60, 2]]),
    sized("Ore carrier", "other", 353, 65, 30.4, 400000, 200000, 54000, 14, [[10, 2.5], [30, 5.1]]),
    sized("Ore-oil carrier", "combination_carrier", 320, 57, 27, 305000, 158000, 42000, 9, [[30, 3.4], [60, 1]]),
    sized("Supply vessel", "other", 78, 19, 8, 4700, 3900, 2600, 1.6, [[10, 0.29]], bulk_oil_capacity=1800),
    sized("Tug", "other", 27, 11.5, 5.2, 150, 380, 520, 1.9, [[10, 0.33], [30, 0.6]]),
    sized("Tanker in ballast", "oil_tanker", 320, 60, 30, 300000, 160000, 43000, 24, [[30, 10.5], [60, 10]]),
]


def test_sound_ships_of_every_kind_draw_no_alarm():
    assert {each["name"]: each.get("error") or each.get("warnings") for each in results(*SOUND)} == {
        each["name"]: None for each in SOUND
    }


@pytest.mark.parametrize("key", ["deadweight", "gross_tonnage"])
def test_a_thousandth_of_any_sound_figure_is_noticed(key):
    slipped = results(*(ship | {key: ship[key] / 1000 + 1e-5} for ship in SOUND))
    assert [each["name"] for each in slipped if key not in str(each.get("warnings"))] == []


def test_a_tanker_of_45_tonnes_is_not_out_of_scope():
    ship = changed(tanker(length=174, deadweight=45), tanks=None)
    (found,) = results(ship, only="double-hull")
    assert found["regulations"]["double-hull"]["applies"] is None
    assert found["regulations"]["double-hull"]["missing"] == ["deadweight"]


def test_a_low_tonnage_leaves_standing_what_holds_for_any_higher_one():
    (found,) = results(cargo_ship(gross_tonnage=900))
    assert found["regulations"]["emergency-plan"]["applies"] is True
    assert "gross_tonnage is 900" in found["warnings"][0]


@pytest.mark.parametrize(
    ("ship", "named"),
    [
        (cargo_ship(pipes=[pipe("FO", 300, 3)]), "pipe 'FO line': bottom_clearance is 300 m"),
        (cargo_ship(pipes=[pipe("FO", 2, 5000)]), "pipe 'FO line': side_clearance is 5000 m"),
        (cargo_ship(wells=[well("FO", 300)]), "well 'FO well': bottom_clearance is 300 m"),
        (cargo_ship(gross_tonnage=1_500_000), "gross_tonnage is 1500000"),
        (cargo_ship(planned_delivery="2010-01-01"), "planned_delivery"),
    ],
)
def test_the_impossible_is_refused(ship, named):
    assert named in results(ship)[0]["error"]


def test_distances_that_the_position_rules_out_clear_no_tanker():
    on_the_shell = {"across": (0, 40), "bottom": 0}
    assert audit(tanker(cargo_tank(**on_the_shell)), CARGO).verdict == "fails"
    found = audit(tanker(cargo_tank(**on_the_shell, y_starboard=19, y_port=19, z=2.9)), CARGO)
    assert found.verdict == "undetermined"
    assert {"y_starboard", "y_port", "z"} <= set(found.missing)


def test_a_doubt_falls_on_its_own_ship_and_tank_in_a_later_block(monkeypatch):
    monkeypatch.setattr("keelrule.findings.blocks.ROWS_PER_BLOCK", 4)
    odd = cargo_ship(fuel_tank("A", 500), fuel_tank("B", 500, aft=70, bottom=0.5, bottom_clearance=2, z=2))
    fleet = read_ships(*[cargo_ship()] * 5, odd, cargo_ship())
    ships = keelrule.check(fleet, only=FUEL, as_of=AS_OF).to_dict()["ships"]
    assert [number for number, each in enumerate(ships) if "warnings" in each] == [5]
    assert ships[5]["regulations"][FUEL]["clauses"]["6"]["missing_for"] == {"bottom_clearance": ["B"]}


@pytest.mark.parametrize(
    ("conditions", "key"),
    [
        ([AT_SEA, IN_PORT | {"GM0": 120}], "GM0"),
        ([AT_SEA | {"GM0": 21}, IN_PORT], "GM0"),
        ([AT_SEA | {"GZ": [[heel, lever * 10] for heel, lever in CURVE]}, IN_PORT], "GZ"),
    ],
)
def test_a_stiffness_that_hull_or_curve_belies_is_in_doubt(conditions, key):
    found = audit(tanker(conditions=conditions), "intact-stability")
    assert found.verdict == "undetermined"
    assert key in found.missing


def test_cargo_tanks_that_fall_short_of_their_total_are_an_incomplete_list():
    assert audit(tanker(wells=[]), "double-hull").verdict != "undetermined"
    found = audit(tanker(wells=[], bulk_oil_capacity=20_000), "double-hull")
    assert (found.verdict, found.missing) == ("undetermined", ["tanks"])


def test_a_listed_tank_fails_though_others_are_missing():
    short = [cargo_ship(fuel_tank(capacity=capacity), oil_fuel_capacity=4000) for capacity in (1000, 2600)]
    assert [audit(ship, FUEL).verdict for ship in short] == ["undetermined", "fails"]


def test_a_ship_full_of_cargo_tanks_may_be_a_tanker():
    ship = tanker(cargo_tank(capacity=80_000, along=(30, 180)), type="other", deadweight=80_000)
    (found,) = results(ship, only="double-hull")
    assert found["regulations"]["double-hull"]["applies"] is None


def test_a_condition_above_the_load_line_puts_draught_and_deadweight_in_doubt():
    laden = {"name": "Laden", "at": "sea", "weights": [{"mass": 14_000, "x": 50, "y": 0, "z": 5}]}
    ship = {"name": "Barge", "type": "oil_tanker", "contract": "2011", "length": 100, "breadth": 20, "depth": 12}
    ship |= {"draught": 4, "deadweight": 4900, "hull": "box", "lightship": {"mass": 2400}, "conditions": [laden]}
    (found,) = results(ship, only="intact-stability")
    assert found["regulations"]["intact-stability"]["applies"] is None
    assert "above the load line" in " ".join(found["warnings"])


def test_a_past_day_knows_nothing_of_a_later_conversion():
    ship = {"name": "Converted", "type": "oil_tanker", "contract": "1991-06-01", "delivery": "1993-03-01"}
    ship |= {"gross_tonnage": 28_000, "conversion_contract": "2011-01-01", "conversion_completed": "2012-05-01"}

    def scope(as_of):
        (found,) = results(ship, as_of=as_of, only=[CARGO, "cargo-tank-size"])
        return [each["applies"] for each in found["regulations"].values()]

    assert (scope("2007-03-01"), scope(None)) == ([False, True], [True, False])


def test_a_ship_ordered_after_a_past_day_draws_a_warning(run, ship_file):
    assert "had not been ordered" in results(cargo_ship(), as_of="2010-01-01")[0]["warnings"][0]
    assert "had not been ordered" in run("applies", ship_file(cargo_ship()), "--as-of", "2010-01-01").err
    planned = cargo_ship(contract=str(datetime.date.today().year + 1), keel=None, delivery=None)
    assert "warnings" not in results(planned, as_of=None)[0]
