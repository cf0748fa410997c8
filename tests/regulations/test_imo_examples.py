"""The figures printed in resolution MEPC.122(52), part C, and the files in examples/."""

import json

import keelrule
import pytest
from pytest import approx
from support import CARGO, EXAMPLES, FUEL
from support.audits import audit_fleet

# C 2.2.2 and 2.3.3: P_S and P_B
VLCC_TANKS = {
    "1P": (0.0000, 0.0617),
    "1C": (0.0210, 0.0813),
    "1S": (0.0596, 0.0617),
    "2P": (0.0000, 0.0487),
    "2C": (0.0000, 0.0706),
    "2S": (0.0470, 0.0487),
    "3P": (0.0000, 0.0342),
    "3C": (0.0000, 0.0496),
    "3S": (0.0470, 0.0342),
    "4P": (0.0000, 0.0219),
    "4C": (0.0000, 0.0317),
    "4S": (0.0470, 0.0219),
    "5P": (0.0000, 0.0135),
    "5C": (0.0223, 0.0212),
    "5S": (0.0371, 0.0135),
    "Slop P": (0.0000, 0.0080),
    "Slop S": (0.0264, 0.0080),
}
BARGE_TANKS = {"CO1": (0.0542, 0.0348), "CO2": (0.1294, 0.1452)}


def example(name, regulation):
    (ship,) = audit_fleet(keelrule.read(EXAMPLES / f"{name}.yaml"), regulation)
    return ship


@pytest.mark.parametrize(("name", "printed"), [("vlcc", VLCC_TANKS), ("barge", BARGE_TANKS)])
def test_each_tank_has_the_printed_probabilities(name, printed):
    ship = example(name, CARGO)
    assert {tank: (round(P_S, 4), round(ship["P_B"][tank], 4)) for tank, P_S in ship["P_S"].items()} == printed


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("vlcc", {"C": 333_200, "rho_n": 900, "O_MS": 4195, "O_MB_0": 2211, "O_MB_2_5": 3110, "O_MB": 2481}),
        ("barge", {"C": 37_721, "rho_n": 900, "O_MS": 4172, "O_MB_0": 1544, "O_MB_2_5": 1974, "O_MB": 1673}),
    ],
)
def test_the_totals_are_within_one_of_the_printed_ones(name, printed):
    ship = example(name, CARGO)
    assert {key: ship[key] for key in printed} == approx(printed, abs=1)  # IMO rounds on the way


def test_the_vlcc_complies():
    ship = example("vlcc", CARGO)
    assert (round(ship["O_M"], 4), round(ship["O_M_limit"], 4), ship.verdict) == (0.0095, 0.0130, "complies")


def test_the_barge_fails():
    ship = example("barge", CARGO)
    assert (round(ship["O_M"], 3), ship["O_M_limit"], ship.verdict) == (0.071, approx(0.015), "fails")


def test_the_cargo_ship_fails_paragraph_6_and_complies_by_paragraph_11():
    ship = example("cargo-ship", FUEL)
    assert ship.clauses["6"] == "fails"
    assert {ship.verdict, *(ship.clauses[number] for number in ("5", "7", "9", "10", "11", "12"))} == {"complies"}


@pytest.mark.parametrize(
    ("name", "regulation", "status", "verdict"),
    [
        ("vlcc", CARGO, 0, "complies"),
        ("vlcc", FUEL, 3, "undetermined"),
        ("barge", CARGO, 1, "fails"),
        ("barge", FUEL, 0, "not_applicable"),
        ("cargo-ship", FUEL, 0, "complies"),
        ("cargo-ship", CARGO, 0, "not_applicable"),
    ],
)
def test_the_command_line_ends_as_each_example_says(run, name, regulation, status, verdict):
    done = run("check", EXAMPLES / f"{name}.yaml", "--only", regulation, "--format", "json")
    assert (done.status, json.loads(done.out)["ships"][0]["verdict"], done.err) == (status, verdict, "")


def test_the_text_report_shows_the_result_of_the_vlcc(run):
    done = run("check", EXAMPLES / "vlcc.yaml", "--only", CARGO)
    assert done.status == 0
    assert "0.0095" in done.out
    assert "0.0130" in done.out
