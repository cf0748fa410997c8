"""Which text binds a ship: by the day, by its flag and keel, or because it is asked for."""

import json

import keelrule
import pytest
from support import CARGO, DAMAGED, DOUBLE_HULL, EXTENTS, FUEL, HEAVY_OIL, HYPOTHETICAL, INTACT, PLAN, TANK_SIZE
from support.audits import every_audit, read_ships, scope_of_each
from support.older_tankers import built, older_tanker, space

OF_2007 = {DOUBLE_HULL: "19", HEAVY_OIL: "21", CARGO: "23", EXTENTS: "24", HYPOTHETICAL: "25", TANK_SIZE: "26"}
OF_2007 |= {"single-hull-phase-out": "20", INTACT: "27", DAMAGED: "28", PLAN: "37"}
FIRST = {FUEL: (None, None)} | {name: ("mepc117", number) for name, number in OF_2007.items()}
AUGUST_2007 = FIRST | {FUEL: ("mepc141", "12A"), HEAVY_OIL: ("mepc141", "21")}

OF_1991 = {EXTENTS: "22", HYPOTHETICAL: "23", TANK_SIZE: "24", DAMAGED: "25"}
ADDED_IN_2001 = {INTACT: ("dk2001", "25A"), PLAN: ("dk2001", "26")}
DK1991 = {name: ("dk1991", number) for name, number in OF_1991.items()}
DK2001 = {name: ("dk2001", number) for name, number in OF_1991.items()}
NO_TEXT = dict.fromkeys(OF_1991, (None, None))


def applies(*ships, **options):
    return keelrule.applies(read_ships(*ships), **options).to_dict()["ships"]


def texts(section):
    return {name: (entry["edition"], entry["number"]) for name, entry in section.items()}


def danish(keel, **facts):
    return built(keel=keel, flag="DK", **facts)


@pytest.mark.parametrize(
    ("as_of", "expected"),
    [
        ("2006-12-31", dict.fromkeys(FIRST, (None, None))),
        ("2007-01-01", FIRST),
        ("2007-07-31", FIRST),
        ("2007-08-01", AUGUST_2007),
        ("2015-12-31", AUGUST_2007),
        ("2016-01-01", AUGUST_2007 | {DAMAGED: ("mepc248", "28")}),
    ],
)
def test_the_day_picks_imos_text(as_of, expected):
    (ship,) = applies(older_tanker(), as_of=as_of)
    assert texts(ship["regulations"]) == expected


def test_a_danish_ship_also_gets_the_edition_of_its_keel():
    keels = {
        "1991-01-06": NO_TEXT | ADDED_IN_2001,
        "1991-01-07": DK1991 | ADDED_IN_2001,
        "1992": DK1991 | ADDED_IN_2001,
        "2001-06-30": DK1991 | ADDED_IN_2001,
        "2001": NO_TEXT | ADDED_IN_2001,
        "2001-07": DK2001 | ADDED_IN_2001,
        "2006-12-31": DK2001 | ADDED_IN_2001,
        "2007-01-01": {},
    }
    ships = applies(*map(danish, keels), as_of="2020-01-01")
    assert dict(zip(keels, (texts(ship["national"]) for ship in ships), strict=True)) == keels
    assert all(texts(ship["regulations"])[TANK_SIZE] == ("mepc117", "26") for ship in ships)


def test_a_danish_edition_binds_no_ship_before_it_is_in_force():
    (ship,) = applies(danish("1992"), as_of="2001-06-30")
    assert texts(ship["national"]) == DK1991


def test_an_open_choice_asks_for_the_keel_and_a_text_that_is_not_held_asks_for_nothing():
    ships = [danish("2001", delivery="2002"), danish(None, delivery="2003"), danish("1985")]
    ships += [danish(keel, type="other") for keel in ("2001", "1985")]
    vague, unknown, early, *no_tankers = scope_of_each(ships, TANK_SIZE, section="national")
    assert [(each["applies"], each["missing"]) for each in (vague, unknown)] == [(None, ["keel"])] * 2
    assert (early["applies"], early["missing"], "held" in early["reason"]) == (None, [], True)
    assert [each["applies"] for each in no_tankers] == [False, False]


def test_without_a_text_no_ship_complies(run, ship_file):
    assert run("check", ship_file(older_tanker()), "--only", EXTENTS).status == 0
    assert run("check", ship_file(older_tanker()), "--only", EXTENTS, "--as-of", "2006-12-31").status == 3
    assert run("check", ship_file(danish("1985", delivery="1986")), "--only", EXTENTS).status == 3


def test_only_a_ship_that_a_flag_could_bind_is_told_that_it_states_none():
    ships = applies(older_tanker(), older_tanker(flag="NO"), built(keel="2012"))
    assert [ship["national"] for ship in ships] == [{}] * 3
    told = ["no-national-edition" in {each["name"] for each in ship["assumptions"]} for ship in ships]
    assert told == [True, False, False]


@pytest.mark.parametrize(
    ("section", "before", "since"),
    [("national", "1993-07-14", "1993-07-15")],
)
def test_an_amendment_that_is_not_held_is_named_from_its_day(section, before, since):
    def caveats(as_of):
        (entry,) = scope_of_each([danish("1992")], DAMAGED, as_of, section)
        return [reading["text"] for reading in entry["readings"] if reading["status"] == "not held"]

    assert (caveats(before), [since in text for text in caveats(since)]) == ([], [True])


def test_an_edition_that_is_asked_for_is_used_whatever_the_day_flag_and_keel():
    (ship,) = applies(older_tanker(flag="NO"), edition="dk1991", as_of="1980-01-01")
    assert texts(ship["national"]) == DK1991
    (ship,) = applies(older_tanker(), edition="mepc117", as_of="2020-01-01")
    assert texts(ship["regulations"]) == FIRST | {FUEL: ("mepc141", "12A")}


def test_both_texts_count_towards_the_ships_verdict():
    too_long_for_1991 = space("CO", 9000, (40, 65), (3, 42))
    (audits,) = every_audit([danish("1992", delivery="1993", tanks=[too_long_for_1991])], [TANK_SIZE])
    imo, national = audits.values()
    assert (imo.verdict, national.verdict, imo.ship["verdict"]) == ("needs_attestation", "fails", "fails")


def test_a_national_edition_is_added_by_files_alone(run, ship_file, rules_copy):
    (rules_copy / "editions" / "is2010.yaml").write_text(
        "format: 1\nedition: is2010\nsource: Made up\nin force from: 2010-01-01\nflag: IS\n"
        "chosen when: keel is on or after 2000-01-01\n",
        encoding="utf-8",
    )
    (rules_copy / TANK_SIZE / "is2010.yaml").write_text(
        f"format: 1\nregulation: {TANK_SIZE}\nedition: is2010\nfollows: mepc117\nnumber: 99\n"
        "replace: [{clause: 4.1, define: {length_with_no_bulkhead: 0.05 * L}}]\n",
        encoding="utf-8",
    )
    ship = older_tanker(space("CO", 9000, (40, 60)), flag="Iceland")
    path = ship_file(ship, ship | {"keel": "1999"}, ship | {"flag": "DK"})
    asked = ("check", path, "--rules", rules_copy, "--only", "99")
    chosen, older, other = json.loads(run(*asked, "--format", "json").out)["ships"]

    entry = chosen["national"][TANK_SIZE]
    assert (entry["edition"], entry["number"], entry["verdict"]) == ("is2010", "99", "fails")
    assert entry["values"]["max_length"]["value"] == {"CO": pytest.approx(10.8)}
    assert chosen["regulations"][TANK_SIZE]["clauses"]["4"]["verdict"] == "complies"
    assert (older["national"], texts(other["national"])) == ({}, {TANK_SIZE: ("dk2001", "24")})
    assert "99.4" in run(*asked).out
    assert json.loads(run(*asked, "--format", "json", "--as-of", "2009-12-31").out)["ships"][0]["national"] == {}
