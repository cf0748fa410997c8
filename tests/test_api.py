"""The calls of docs/python.md."""

import datetime
import json

import keelrule
import numpy as np
import pint
import pytest
from support import AS_OF, CARGO, EXAMPLES, FUEL, ROOT
from support.rulebooks import TRIAL, Trial

BARGE, CARGO_SHIP = EXAMPLES / "barge.yaml", EXAMPLES / "cargo-ship.yaml"


def test_the_public_names_are_all_there():
    names = {"Fleet", "Result", "read", "check", "applies", "compute", "KeelruleError", "InputError", "RuleError"}
    assert names <= set(keelrule.__all__)
    assert all(callable(getattr(keelrule, name)) for name in names)


@pytest.mark.parametrize("command", ["check", "applies"])
def test_a_result_is_what_the_command_line_prints(run, command):
    printed = run(command, BARGE, CARGO_SHIP, "--only", FUEL, "--only", CARGO, "--as-of", AS_OF, "--format", "json")
    result = getattr(keelrule, command)(keelrule.read(BARGE, str(CARGO_SHIP)), only=[CARGO, FUEL], as_of=AS_OF)
    assert json.loads(json.dumps(result.to_dict())) == result.to_dict() == json.loads(printed.out)


@pytest.mark.parametrize("as_of", ["2020-02-03", datetime.date(2020, 2, 3), datetime.datetime(2020, 2, 3, 23, 59)])
def test_the_day_is_text_or_a_date_and_one_regulation_needs_no_list(as_of):
    result = keelrule.applies(keelrule.read(BARGE), only=FUEL, as_of=as_of).to_dict()
    assert (result["as_of"], list(result["ships"][0]["regulations"])) == ("2020-02-03", [FUEL])


def test_compute_gives_a_quantity_for_each_ship_in_scope_or_not():
    fleet = keelrule.Fleet.from_columns(ships={"breadth": np.array([10, 30, np.nan, 50]), "delivery": "1990"})
    h = keelrule.compute(fleet, FUEL, "h")
    assert len(fleet) == 4
    np.testing.assert_allclose((h + pint.Quantity(1, "cm")).m_as("mm"), [770, 1510, np.nan, 2010])


def test_a_tanks_values_come_in_the_order_given():
    fleet = keelrule.Fleet.from_columns(
        ships={"name": ["P", "Q"]}, tanks={"ship": [1, 0, 1], "use": "fuel", "volume": [100, 200, 400]}
    )
    np.testing.assert_allclose(keelrule.compute(fleet, FUEL, "capacity").m_as("m^3"), [98, 196, 392])
    np.testing.assert_allclose(keelrule.compute(fleet, FUEL, "C").m_as("m^3"), [196, 490])


def test_an_unreadable_ship_keeps_its_place_as_nan(ship_file):
    fleet = keelrule.read(ship_file({"name": "Bad", "breadth": 30, "depth": 5, "draught": 9}), CARGO_SHIP)
    np.testing.assert_allclose(keelrule.compute(fleet, FUEL, "h").m_as("m"), [np.nan, 1.4])


def test_a_fleet_can_be_asked_under_another_rulebook(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, require: L > 150 m}")
    ships = keelrule.check(keelrule.Fleet.from_columns(ships={"length": [100, 170]}), rules=trial.rules).to_dict()[
        "ships"
    ]
    assert [ship["regulations"][TRIAL]["verdict"] for ship in ships] == ["fails", "complies"]


def test_reading_no_ship_at_all_raises_with_the_place(ship_file):
    path = ship_file({"name": "Bad", "lenght": 100})
    with pytest.raises(keelrule.InputError) as raised:
        keelrule.read(path)
    (fault,) = raised.value.diagnostics
    assert (fault.place.file, fault.place.line, fault.hint) == (str(path), 1, "Did you mean 'length'?")


def test_columns_of_an_impossible_ship_raise():
    with pytest.raises(keelrule.InputError, match=r"ship 2.*draught"):
        keelrule.Fleet.from_columns(ships={"depth": [10, 10], "draught": [9, 11]})


@pytest.mark.parametrize(
    ("regulation", "name", "remedy"),
    [("fuel-tank", "h", FUEL), (FUEL, "O_M_limt", "O_M_limit"), (FUEL, "keel", "O_M"), (FUEL, "O_B", "O_M")],
)
def test_asking_for_what_is_no_value_raises_with_a_remedy(regulation, name, remedy):
    with pytest.raises(keelrule.InputError, match=remedy):
        keelrule.compute(keelrule.read(BARGE), regulation, name)


def test_a_large_fleet_gives_each_ship_what_it_gives_alone_however_often_it_is_asked(monkeypatch):
    """Many rows take other ways through the arithmetic than few: by blocks, by bits, and written over."""
    monkeypatch.setattr("keelrule.findings.blocks.ROWS_PER_UNTRACED_BLOCK", 5000)
    rng, size = np.random.default_rng(5), 6000
    ships = {"length": rng.uniform(100, 200, size), "breadth": rng.uniform(20, 30, size)}
    ships |= {"depth": np.full(size, 15.0), "draught": np.full(size, 10.0), "light_draught": np.full(size, 3.0)}
    low, side = rng.choice([0, 1, 2], size) * 1.0, rng.uniform(0, 4, size)
    tanks = {"X_a": rng.uniform(0, 40, size), "Z_l": low, "z": low, "Y_s": side, "y_starboard": side, "Y_B": side}
    tanks |= {"X_f": tanks["X_a"] + 10, "Z_u": low + 8, "Y_p": side + 5, "y_port": ships["breadth"] - side - 5}
    tanks |= {"A": np.full(size, 50.0), "volume": np.full(size, 396.0), "non_oil_below": low > 0}
    ships["depth"][5990] = np.nan

    def fleet(rows):
        own = {"ship": np.arange(len(rows)), "use": "fuel"} | {key: each[rows] for key, each in tanks.items()}
        return keelrule.Fleet.from_columns({key: each[rows] for key, each in ships.items()}, own)

    whole, few = fleet(np.arange(size)), np.arange(0, size, 10)
    first, second = (keelrule.compute(whole, FUEL, "O_M").magnitude for _ in range(2))
    assert np.flatnonzero(np.isnan(first)).tolist() == [5990]
    np.testing.assert_array_equal(first, second)
    np.testing.assert_allclose(first[few], keelrule.compute(fleet(few), FUEL, "O_M").magnitude, rtol=1e-12)


def test_a_refused_row_leaves_a_gap_in_a_column_that_is_otherwise_full(tmp_path):
    (tmp_path / "fleet.csv").write_text("name,breadth,keel\nGood,30,2020\nBad,30,soon\n", "utf-8")
    np.testing.assert_array_equal(keelrule.compute(keelrule.read(tmp_path / "fleet.csv"), FUEL, "h").m, [1.5, np.nan])


@pytest.mark.parametrize(
    ("example", "regulation"), [("vlcc", "accidental-outflow"), ("cargo-ship", "fuel-tank-protection")]
)
def test_compute_gives_what_the_traced_evaluation_does(example, regulation):
    fleet = keelrule.read(ROOT / "examples" / f"{example}.yaml")
    values = keelrule.check(fleet, regulation).to_dict()["ships"][0]["regulations"][regulation]["values"]
    of_the_ship = {name: each["value"] for name, each in values.items() if isinstance(each["value"], float)}
    assert "O_M" in of_the_ship
    assert {name: keelrule.compute(fleet, regulation, name).magnitude[0] for name in of_the_ship} == of_the_ship
