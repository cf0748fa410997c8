"""Regulation 12A, paragraphs 9, 10 and 12. On this ship h is 1.5 m and w is 1 m."""

import pytest
from support import CARGO, FUEL
from support.audits import audit
from support.ships import FULL_VALVE, attestation, cargo_ship, fuel_tank, pipe, well

APPROVED = attestation(FUEL, "12")
TANKS = [fuel_tank(), fuel_tank("Lesser", 400), fuel_tank("Small", 30), fuel_tank("Spill", 50) | {"use": "overflow"}]


def with_pipe(line):
    return audit(cargo_ship(*TANKS, pipes=[line, pipe("FO", 0, 0, name="Sound", **FULL_VALVE)]), FUEL)


def with_well(sump):
    return audit(cargo_ship(*TANKS, wells=[sump, well("FO", 1, name="Shallow")]), FUEL)


@pytest.mark.parametrize(
    ("line", "verdict"),
    [
        pytest.param(pipe("FO", 1.5, 1), "complies", id="exactly at h and w"),
        pytest.param(pipe("FO", 1.499, 5), "fails", id="below h"),
        pytest.param(pipe("FO", 5, 0.999), "fails", id="outboard of w"),
        pytest.param(pipe("Lesser", 5, 0.76), "complies", id="at the w of a tank under 500"),
        pytest.param(pipe("Lesser", 5, 0.759), "fails", id="outboard of that"),
        pytest.param(pipe("FO", 0, 0, **FULL_VALVE), "complies", id="with a valve"),
        pytest.param(pipe("FO", 0, 0, purpose="air"), "complies", id="air pipe"),
        pytest.param(pipe("FO", 0, 0, purpose="overflow"), "complies", id="overflow pipe"),
        pytest.param(pipe("Small", 0, 0), "complies", id="of a small tank"),
        pytest.param(pipe("Spill", 0, 0), "complies", id="of an overflow tank"),
        pytest.param(pipe("FO", None, None, **FULL_VALVE), "complies", id="with a valve, wherever it runs"),
        pytest.param(pipe("FO", 5, 5, valve=None), "complies", id="inboard, whatever its valve"),
    ],
)
def test_a_fuel_line_near_the_shell_needs_a_valve(line, verdict):
    ship = with_pipe(line)
    assert ship.clauses["9"] == ship.verdict == verdict


@pytest.mark.parametrize("feature", FULL_VALVE)
def test_the_valve_needs_every_feature(feature):
    assert with_pipe(pipe("FO", 1, 5, **FULL_VALVE | {feature: False})).verdict == "fails"
    unknown = with_pipe(pipe("FO", 1, 5, **FULL_VALVE | {feature: None}))
    assert (unknown.verdict, unknown.missing) == ("undetermined", [feature])


@pytest.mark.parametrize(
    ("sump", "verdict"),
    [
        pytest.param(well("FO", 0.75), "complies", id="at half of h"),
        pytest.param(well("FO", 0.749), "fails", id="deeper"),
        pytest.param(well("FO", 1, small=False), "fails", id="larger than need be"),
        pytest.param(well("FO", 1.5, small=False), "complies", id="large, but above h"),
        pytest.param(well("FO", 1, small=None), "undetermined", id="size not judged"),
        pytest.param(well("FO", None), "undetermined", id="depth not known"),
        pytest.param(well("Small", 0.1), "complies", id="of a small tank"),
        pytest.param(well("Spill", 0.1), "complies", id="of an overflow tank"),
    ],
)
def test_a_small_well_may_reach_down_to_half_of_h(sump, verdict):
    ship = with_well(sump)
    assert ship.clauses["10"] == ship.verdict == verdict


@pytest.mark.parametrize(("clause", "left_out"), [("9", {"pipes": None}), ("10", {"wells": None}), ("12", {})])
@pytest.mark.parametrize(("holds", "verdict"), [(None, "needs_attestation"), (True, "complies"), (False, "fails")])
def test_what_is_not_calculated_is_attested(clause, left_out, holds, verdict):
    attested = [APPROVED] * (clause != "12") + [attestation(FUEL, clause, holds)] * (holds is not None)
    ship = audit(cargo_ship(attested=attested, **left_out), FUEL)
    assert ship.clauses[clause] == ship.verdict == verdict


def test_the_fittings_of_other_tanks_say_nothing_of_the_fuel_tanks():
    ship = audit(cargo_ship(*TANKS, pipes=[pipe("Spill", 5, 5)], wells=[well("Spill", 1)]), FUEL)
    assert ship.clauses["9"] == ship.clauses["10"] == "needs_attestation"


@pytest.mark.parametrize(
    ("clause", "listed"), [("9", {"pipes": [pipe("FO", 0, 0)]}), ("10", {"wells": [well("FO", 0)]})]
)
def test_an_attestation_never_overrides_a_calculation(clause, listed):
    ship = audit(cargo_ship(attested=[APPROVED, attestation(FUEL, clause)], **listed), FUEL)
    assert ship.clauses[clause] == ship.verdict == "fails"


def test_a_fault_that_a_surveyor_found_fails_a_clause_that_passes_on_paper():
    ship = cargo_ship(pipes=[pipe("FO", 0, 0, **FULL_VALVE)], attested=[APPROVED, attestation(FUEL, "9", False)])
    assert audit(ship, FUEL).verdict == "fails"


def test_an_attestation_settles_only_its_own_clause():
    ship = audit(cargo_ship(pipes=None, attested=[APPROVED, attestation(CARGO, "11.1"), attestation(FUEL, "10")]), FUEL)
    assert ship.clauses["9"] == ship.verdict == "needs_attestation"


@pytest.mark.parametrize("listed", [{"pipes": [pipe("FO", 0, 0)]}, {"wells": [well("FO", 0)]}])
def test_pipes_and_wells_bind_the_outflow_route_too(listed):
    ship = audit(cargo_ship(fuel_tank(bottom=1), **listed), FUEL)
    assert (ship.clauses["6"], ship.clauses["11"], ship.verdict) == ("fails", "complies", "fails")
