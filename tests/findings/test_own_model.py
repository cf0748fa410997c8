"""Where a given figure passes and the ship's own model fails, the clause awaits the attestation of that figure."""

import pytest
from support import FUEL
from support.audits import audit, audit_all
from support.ships import NEW_BUILDING, attestation, cargo_ship, changed

DAMAGE, INTACT = "damage-stability", "intact-stability"
ON_THE_BOTTOM = {"x": [60, 180], "y": [-10, 10], "z": [0, 0.8]}  # so long that it fails the outflow route too
RAISED = ON_THE_BOTTOM | {"z": [1.6, 2.4]}


def drawn(box, *attested, **given):
    ship = cargo_ship({"name": "FO", "use": "fuel", "box": box, **given}, hull="box")
    return ship | {"attested": [*ship["attested"], *attested]}


def test_a_clearance_that_the_drawing_belies_awaits_its_attestation():
    vouched, denied = (attestation(FUEL, "6", holds) for holds in (True, False))
    failing, disputed, attested, refuted, agreeing = audit_all(
        [
            drawn(ON_THE_BOTTOM),
            drawn(ON_THE_BOTTOM, bottom_clearance=2),
            drawn(ON_THE_BOTTOM, vouched, bottom_clearance=2),
            drawn(ON_THE_BOTTOM, denied, bottom_clearance=2),
            drawn(RAISED, bottom_clearance=2),
        ],
        FUEL,
    )
    assert [each.clauses["6"] for each in (failing, disputed, attested, refuted, agreeing)] == [
        *("fails", "needs_attestation", "complies", "fails", "complies")
    ]
    assert (disputed.verdict, attested.verdict, refuted.verdict) == ("needs_attestation", "complies", "fails")
    assert disputed.result["clauses"]["6"]["disputed"] == ["bottom_clearance"]
    assert [each["for"][0]["clause"] for each in attested.ship["attestations"]] == ["12", "6"]
    assert "takes no attestation" not in str(attested.ship["warnings"])


def test_an_attestation_never_overrides_a_figure_that_fails():
    assert audit(drawn(RAISED, attestation(FUEL, "6"), bottom_clearance=0.5), FUEL).clauses["6"] == "fails"


def test_a_capacity_that_makes_a_drawn_tank_small_does_not_clear_it():
    ship = drawn(ON_THE_BOTTOM, capacity=25)
    ship["tanks"].append({"name": "Other", "use": "fuel", "box": RAISED | {"x": [20, 60], "z": [2, 3]}})
    assert audit(ship, FUEL).verdict == "needs_attestation"


def test_nor_does_one_that_takes_the_ship_out_of_scope():
    disputed, attested = audit_all(
        [drawn(ON_THE_BOTTOM, capacity=500), drawn(ON_THE_BOTTOM, attestation(FUEL, "1"), capacity=500)], FUEL
    )
    assert (disputed.applies, attested.applies) == (None, False)
    assert "by what is given for capacity" in disputed.result["reason"]
    assert len(attested.ship["attestations"]) == 1


def barge(KG, **condition):
    """It floats at 4 m, so KM is 2 + 20² / 48 = 10.33 m. With an end hold open it goes down."""
    holds = {"Aft": [0, 40], "Middle": [40, 60], "Fore": [60, 100]}
    ship = {"name": "Barge", "type": "oil_tanker", **NEW_BUILDING, "length": 100, "breadth": 20, "depth": 12}
    ship |= {"draught": 4, "deadweight": 5000, "gross_tonnage": 6000, "hull": "box", "openings": []}
    ship |= {"lightship": {"mass": 8200, "x": 50, "y": 0, "z": KG}}
    ship["tanks"] = [
        {"name": name, "use": "void", "box": {"x": x, "y": [-10, 10], "z": [0, 12]}} for name, x in holds.items()
    ]
    return ship | {"conditions": [{"name": "Laden", "at": "sea", "weights": [], **condition}]}


@pytest.mark.parametrize(("KG", "verdict"), [(10.3, "needs_attestation"), (9, "complies")])
def test_a_supplied_GM0_does_not_silence_the_loading(KG, verdict):
    ship = barge(KG, at="port", GM0=1) | {"attested": [attestation(INTACT, "1")]}
    assert audit(ship, INTACT).clauses["1.1"] == verdict


def test_one_supplied_damage_case_does_not_silence_the_model():
    case = {"name": "Side", "GZ": [[0, -0.2], [10, 0], [40, 0.6], [60, 0]], "flooding_angle": 45}
    case |= {"deck_edge_immersed": False, "opening_margin": 1}
    ship = barge(5, damage_cases=[case]) | {"first_renewal_survey": "2018-05-14"}
    ship["attested"] = [attestation(DAMAGE, number) | {"date": "2018-05-14"} for number in "123456"]
    with_model, without = audit_all([ship, changed(ship, hull=None, tanks=None)], DAMAGE)
    assert (with_model.verdict, without.verdict) == ("needs_attestation", "complies")
    assert with_model.result["clauses"]["3.3"]["disputed"] == ["damage_cases"]
