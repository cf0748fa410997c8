"""Tanks that are drawn, not described: what results say of them, and what a given key does."""

import keelrule
import pytest

SHIP = """\
name: Drawn
type: other
contract: 2015-01-01
keel: 2015-06-01
delivery: 2016-01-01
length: 100
breadth: 20
depth: 10
draught: 7
light_draught: 2
hull: box
tanks:
  - name: FO
    use: fuel
    box: [{x: [20, 50], y: [-8, 0], z: [1, 6]}, {x: [20, 50], y: [-10, -8], z: [1, 1.5]}]
"""
VOLUME = 30 * (8 * 5 + 2 * 0.5)


@pytest.fixture
def path(tmp_path):
    return tmp_path / "ship.yaml"


def audit(path, more="", only="fuel-tank-protection", ship=SHIP):
    path.write_text(ship + more, encoding="utf-8")
    return keelrule.check(keelrule.read(path), only=[only]).to_dict()["ships"][0]


def test_a_distance_comes_with_the_point_that_governs_it(path):
    found = audit(path)["tanks"]["FO"]["side_clearance"]
    assert (found["value"], found["origin"], found["at"][1]) == (0, "derived", -10)


def test_y_has_the_allowance_at_the_bilge_only_where_12a_applies(path):
    assert audit(path)["tanks"]["FO"]["y_starboard"]["value"] == 2
    assert audit(path, only="accidental-outflow")["tanks"]["FO"]["y_starboard"]["value"] == 0


def test_permeability_is_an_assumption_unless_it_is_given(path):
    assumed, given = audit(path), audit(path, "    permeability: 0.9\n")
    assert assumed["tanks"]["FO"]["volume"]["value"] == pytest.approx(0.99 * VOLUME)
    assert given["tanks"]["FO"]["volume"]["value"] == pytest.approx(0.9 * VOLUME)
    names = [{each["name"] for each in ship["assumptions"]} for ship in (assumed, given)]
    assert names[0] - names[1] == {"permeability"}
    assert not names[0] & {"prismatic-tank", "B_S", "B_B"}


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("X_a: 21", "X_a is 21 m by the ship file, but 20 m by the geometry"),
        ("side_clearance: 0.005", "side_clearance is 0.005 m by the ship file, but 0 m"),
        ("y_starboard: 1", "but 2 m by the geometry"),
        ("capacity: 980", "volume is 1000 m³ by the ship file"),
        ("A: 200", "but 300 m²"),
        ("non_oil_below: no", "non_oil_below is no by the ship file, but yes"),
        ("volume_table: [[1, 0], [1.5, 100], [6, 1217.7]]", "100 m³ at 1.5 m by the ship file, but 148.5 m³ at 1.5 m"),
    ],
)
def test_a_given_key_that_differs_draws_one_warning(path, line, says):
    (warning,) = audit(path, f"    {line}\n")["warnings"]
    assert says in warning


def test_a_given_key_wins(path):
    assert audit(path, "    X_a: 21\n")["tanks"]["FO"]["X_a"] == {"value": 21, "unit": "m", "origin": "given"}


@pytest.mark.parametrize("line", ["X_a: 20.01", "y_starboard: 2", "y_starboard: 0", "volume: 1218", "z: 1"])
def test_a_given_key_that_agrees_draws_none(path, line):
    assert "warnings" not in audit(path, f"    {line}\n")


def test_an_oil_tank_that_is_not_drawn_might_lie_below(path):
    assert "non_oil_below" not in audit(path, "  - {name: DB, use: fuel, volume: 100}\n")["tanks"]["FO"]
    assert audit(path, "  - {name: WB, use: ballast}\n")["tanks"]["FO"]["non_oil_below"]["value"] is True


def test_a_ship_file_cannot_give_what_the_rules_define(path):
    path.write_text(SHIP + "d_B: 2\n", encoding="utf-8")
    with pytest.raises(keelrule.InputError, match="'d_B' is not a key"):
        keelrule.read(path)


def test_explain_and_the_report_show_the_governing_point(run, path):
    path.write_text(SHIP, encoding="utf-8")
    explained = ["explain", str(path), "fuel-tank-protection", "y_starboard"]
    assert "y -8, z" in " ".join(run(*explained).out.split())
    report = run("check", path, "--only", "fuel-tank-protection", "--format", "html").out
    assert "8.00; 2.00" in report or "8.00; 6.00" in report
