"""Regulations 18 and 22, which are answered on request."""

import json

import keelrule
from support import EXAMPLES
from support.audits import Audit, assert_each, assert_scope, close_to
from support.older_tankers import built, older_tanker

BALLAST, PUMP_ROOM = "segregated-ballast", "pump-room-protection"


def test_18_binds_by_trade_size_and_date():
    cases = [
        (older_tanker(type="Crude Oil Tanker", deadweight=20_000), True),
        (older_tanker(type="Product Tanker", deadweight=29_999), False),
        (older_tanker(deadweight=25_000), None),
        (older_tanker(deadweight=30_000), True),
        (built("1975", "1975", "1977", deadweight=39_999), False),
        (built("1975", "1975", "1977", deadweight=40_000), True),
    ]
    assert_scope(BALLAST, cases)


def test_the_draught_the_trim_and_the_propeller_are_judged_apart():
    def in_ballast(aft, fore):
        return older_tanker(
            deadweight=100_000, length=200, propeller_top=7.4, ballast_draught_aft=aft, ballast_draught_fore=fore
        )

    cases = [
        (in_ballast(7.5, 4.5), []),
        (in_ballast(7.48, 4.48), ["2.1"]),
        (in_ballast(7.52, 4.48), ["2.2"]),
        (in_ballast(7.3, 4.7), ["2.3"]),
    ]
    assert_each(BALLAST, lambda it: [each for each in ("2.1", "2.2", "2.3") if it.clauses[each] == "fails"], cases)


def test_the_wing_ballast_of_the_single_hull_is_protectively_located(run):
    fleet = keelrule.read(EXAMPLES / "single-hull.yaml")
    areas = [keelrule.compute(fleet, BALLAST, name).magnitude[0] for name in ("PA_c", "PA_s", "whole_area")]
    assert areas == close_to([2 * 90 * 18, 2 * 90 * 8, 150 * (32 + 2 * 18)])
    done = run("check", EXAMPLES / "single-hull.yaml", "--only", BALLAST, "--format", "json")
    found = Audit(json.loads(done.out)["ships"][0], BALLAST)
    assert (found.clauses["13"], found["J"]) == ("complies", close_to(0.45 - 0.15 * 35 / 180))


def test_a_pump_room_keeps_its_height_or_is_none():
    def pump_room(height, breadth=18):
        return built("2007", "2008", "2009", breadth=breadth, deadweight=9000, pump_room_height=height)

    cases = [
        (pump_room(1.2), "complies"),
        (pump_room(1.19), "fails"),
        (pump_room(0.99, 14), "fails"),
        (pump_room(2, 32), "complies"),
        (pump_room("none"), "not_applicable"),
        (pump_room(None), "undetermined"),
    ]
    assert_each(PUMP_ROOM, lambda it: it.clauses["2"], cases)


def test_a_fleet_list_can_say_that_there_is_no_pump_room(tmp_path):
    rows = [f"{name},oil_tanker,2008,9000,18,{height}" for name, height in (("A", "1.1"), ("B", "none"), ("C", ""))]
    (tmp_path / "fleet.csv").write_text("\n".join(["name,type,keel,deadweight,breadth,pump_room_height", *rows]))
    ships = keelrule.check(keelrule.read(tmp_path / "fleet.csv"), only=[PUMP_ROOM]).to_dict()["ships"]
    assert [Audit(each, PUMP_ROOM).clauses["2"] for each in ships] == ["fails", "not_applicable", "undetermined"]
