import math

import numpy as np
import pytest
from keelrule.naval.stability import curves, free_surfaces, intact
from keelrule.naval.stability.floating import PORT, STARBOARD, Afloat
from keelrule.naval.stability.vessel import Compartment, Filling, Loading, Opening, Superstructure, Vessel
from pytest import approx
from support.floating_bodies import SEA, barge, box, tank, wigley
from support.reference import box_section

BM = 20**2 / (12 * 6)  # of the barge at 6 m
SECTION = ((-10, 10), (0, 12), 1)


def wall_sided(gm, bm, heel):
    return math.sin(math.radians(heel)) * (gm + bm / 2 * math.tan(math.radians(heel)) ** 2)


def half_full():
    """It floats at 6 m, and its liquid weighs 2700 t."""
    space = tank("C", (35, 65), (-10, 10), (0, 10))
    return barge(9600 / 2050, 6, spaces=(space,), fillings=[Filling("C", 0.5, 900)])


def test_a_box_follows_the_wall_sided_formula_to_both_sides():
    ship, heels = Afloat(barge(6, 7)), range(0, 31, 5)
    assert ship.rest.draught_at(50) == approx(6)
    assert ship.metacentric_height == approx(3 + BM - 7)
    for side in (STARBOARD, PORT):
        assert ship.curve(heels, side)[:, 1] == approx([wall_sided(BM - 4, BM, each) for each in heels], abs=1e-6)


@pytest.mark.parametrize("draught", [0.3, 6, 9, 11, 11.9])
def test_a_box_agrees_with_its_section_at_every_heel_however_deeply_laden(draught):
    heels = [60, 50, 5, 20, 90, 135]
    expected = [box_section.lever([SECTION], 20 * draught, 6.5, each) for each in heels]
    assert Afloat(barge(draught, 6.5)).curve(heels)[:, 1] == approx(expected, abs=1e-5)


def test_a_box_trims_until_its_buoyancy_lies_under_its_weight():
    slope, bml = 0.04, 100**2 / 72
    rest = Afloat(barge(6, 7, lcg=50 - slope * (3 + bml - 7 + bml / 2 * slope**2))).rest
    assert [rest.draught_at(x) for x in (0, 50, 100)] == approx([8, 6, 4], abs=1e-5)


def test_a_weight_to_port_gives_a_list_to_port():
    ship = Afloat(barge(6, 7, tcg=wall_sided(BM - 4, BM, 12) / math.cos(math.radians(12))))
    assert (ship.side, ship.lolls, ship.fate) == (PORT, False, "floats")
    assert ship.rest.heel == approx(-12, abs=2e-3)


@pytest.mark.parametrize("gm", [-0.001, -0.3])
def test_a_ship_that_is_unstable_upright_lolls_to_either_side(gm):
    ship, loll = Afloat(barge(6, 3 + BM - gm)), math.degrees(math.atan(math.sqrt(-2 * gm / BM)))
    assert ship.lolls
    assert [ship.rest.heel, ship.rest_towards(PORT).heel] == approx([loll, -loll], abs=0.002)


def test_a_top_heavy_ship_capsizes_but_still_has_its_curve():
    ship = Afloat(barge(6, 12))
    assert (ship.fate, ship.rest) == ("capsizes", None)
    assert ship.at(20).lever == approx(wall_sided(3 + BM - 12, BM, 20), abs=1e-5)


def test_an_overloaded_ship_sinks():
    ship = Afloat(barge(12.01, 5))
    assert (ship.fate, ship.metacentric_height, len(ship.curve([0, 10]))) == ("sinks", None, 0)


def test_a_ship_with_buoyancy_to_spare_can_still_go_down_by_the_head():
    loading = barge(7, 7, spaces=(tank("Fore", (65, 100), (-10, 10), (0, 12)),))
    assert Afloat(loading, {"Fore": 1.0}).fate == "sinks"


def test_a_wigley_hull_has_the_hydrostatics_of_its_formula():
    length, breadth, draught = 100, 10, 6.25
    vessel = Vessel(wigley(length, breadth, draught, 10, 81, 41), length, SEA)
    ship = Afloat(Loading(vessel, SEA * 4 / 9 * length * breadth * draught, (50, 0, 4)))
    assert ship.rest.draught_at(50) == approx(draught, abs=0.005)
    assert ship.metacentric_height == approx(5 / 8 * draught + 3 / 35 * breadth**2 / draught - 4, abs=0.003)
    assert ship.freeboard(ship.rest) == approx(10 - draught, abs=0.005)
    x, y, z = ship.waterline(ship.rest).reshape(-1, 3).T
    assert np.abs(y) == approx(breadth / 2 * (1 - (x / 50 - 1) ** 2), abs=0.002)
    assert z == approx(draught, abs=0.005)


def test_the_slope_of_a_lever_is_that_of_the_curve_at_free_trim():
    spaces = (tank("Wing", (70, 95), (-10, -2), (0, 12)), tank("C", (10, 40), (-8, 8), (1, 11)))
    ship = Afloat(barge(5, 6, spaces=spaces, fillings=[Filling("C", 0.4, 900)]), {"Wing": 0.95})
    assert ship.at(35).slope == approx((ship.at(35.5).lever - ship.at(34.5).lever) / math.radians(1), abs=0.01)


@pytest.mark.parametrize("fraction", [0.001, 0.5, 0.98])
def test_liquid_moves_as_it_does_in_the_section(fraction):
    space = tank("C", (0, 100), (-8, 4), (2, 11), permeability=0.9)
    ship = Afloat(barge(3, 6, spaces=(space,), fillings=[Filling("C", fraction, SEA)]))
    liquid = 0.9 * fraction * 108
    for heel in (-50, 10, 60):
        shifted = box_section.centre_of([((-8, 4), (2, 11), 0.9)], liquid, heel)
        gravity = (liquid * shifted - 60 * 6 * math.sin(math.radians(heel))) / (60 + liquid)
        assert ship.at(heel).lever == approx(gravity - box_section.centre_of([SECTION], 60 + liquid, heel), abs=1e-5)


def test_liquid_may_move_or_be_held_with_or_without_its_free_surface():
    solid_gm, loss = 3 + BM - (9600 * 6 + 2700 * 2.5) / 12300, 0.9 * 30 * 20**3 / 12 / 12300
    for loading, gm, bm in [
        (half_full(), solid_gm - loss, BM - loss),
        (free_surfaces.with_liquids_held(half_full()), solid_gm, BM),
        (free_surfaces.with_liquids_held(half_full(), 0), solid_gm - loss, BM),
        (
            free_surfaces.with_liquids_held(half_full(), 5),
            solid_gm - wall_sided(loss, loss, 5) / wall_sided(1, 0, 5),
            BM,
        ),
    ]:
        assert Afloat(loading).metacentric_height == approx(gm)
        assert Afloat(loading).at(20).lever == approx(wall_sided(gm, bm, 20), abs=1e-5)


@pytest.mark.parametrize("fraction", [0, 0.1, 0.5, 1])
def test_a_slack_tank_has_its_greatest_free_surface_at_any_filling(fraction):
    foot, leg = tank("", (40, 60), (-5, 5), (0, 1)), tank("", (40, 60), (-1, 1), (1, 11))
    space = Compartment("WB", "ballast", np.concatenate([foot.triangles, leg.triangles]), 600)
    loading = barge(6, 6, spaces=(space,), fillings=[Filling("WB", fraction, SEA)])
    held, slack = (
        Afloat(free_surfaces.with_liquids_held(loading)),
        Afloat(free_surfaces.with_slack_tanks(loading, ["WB"])),
    )
    assert held.metacentric_height - slack.metacentric_height == approx(SEA * 20 * 10**3 / 12 / held.displacement)


def test_a_flooded_space_loses_its_liquid_and_its_buoyancy():
    ship, area = Afloat(half_full(), {"C": 0.6}), (100 - 0.6 * 30) * 20
    draught = 9600 / 1.025 / area
    assert ship.displacement == approx(9600e3)
    assert ship.rest.draught_at(50) == approx(draught)
    assert ship.metacentric_height == approx(draught / 2 + 20**2 / 12 / draught - 6)


def test_a_flooded_wing_agrees_with_the_section():
    ship = Afloat(barge(6, 6, spaces=(tank("Wing", (0, 100), (-10, -7), (0, 12)),)), {"Wing": 0.95})
    parts = [SECTION, ((-10, -7), (0, 12), -0.95)]
    assert ship.curve([0, 50, 60])[:, 1] == approx(
        [box_section.lever(parts, 120, 6, each) for each in (0, 50, 60)], abs=1e-5
    )
    assert box_section.lever(parts, 120, 6, ship.rest.heel) == approx(0, abs=1e-4)


def test_a_stage_holds_its_share_of_the_sea_and_the_rest_of_the_liquid():
    ship = Afloat(half_full(), {"C": 0.6})
    seawater = 0.6 * 600 * ship.rest.draught_at(50) * 1.025
    stage = ship.stage(0.25)
    assert stage.displacement == approx((9600 + 0.75 * 2700) * 1e3)
    assert stage.rest.draught_at(50) == approx((9600 + 0.75 * 2700 + 0.25 * seawater) / 2050)
    assert ship.stage(0).at(40).lever == approx(Afloat(half_full()).at(40).lever)


def test_a_superstructure_gives_buoyancy_unless_it_is_left_out():
    loading = barge(9, 7, superstructures=(Superstructure("Trunk", box((0, 100), (-6, 6), (12, 15))),))
    assert Afloat(loading).at(60).lever == approx(
        box_section.lever([SECTION, ((-6, 6), (12, 15), 1)], 180, 7, 60), abs=1e-5
    )
    assert Afloat(loading, without=["Trunk"]).at(60).lever == approx(box_section.lever([SECTION], 180, 7, 60), abs=1e-5)


def test_openings_count_by_their_side_and_closure():
    openings = (
        Opening("Vent", (50, 8, 10)),
        Opening("Door", (50, -10, 8), "weathertight"),
        Opening("Manhole", (50, 0, 2), "watertight"),
    )
    ship = Afloat(barge(6, 6, openings=openings))
    assert ship.flooding_angle(PORT) == approx(math.degrees(math.atan(4 / 8)), abs=2e-3)
    assert ship.flooding_angle(PORT, start=30) == 30
    assert ship.flooding_angle(STARBOARD) == math.inf
    assert ship.opening_margin(ship.rest) == approx(2)
    assert intact.flooding_angle(ship.loading) == approx(ship.flooding_angle(PORT))


def test_an_opening_into_a_flooded_space_lets_in_nothing_more():
    spaces, openings = (tank("Void", (49, 51), (-1, 1), (0, 1)),), (Opening("Pipe", (50, 0, 7), space="Void"),)
    dry, wet = (Afloat(barge(6, 6, spaces=spaces, openings=openings), each) for each in ({}, {"Void": 1}))
    assert [dry.opening_margin(dry.rest), wet.opening_margin(wet.rest)] == approx([1, math.inf])


def test_the_deck_edge_dips_at_the_angle_of_the_freeboard():
    ship, angle = Afloat(barge(8, 6)), math.degrees(math.atan(4 / 10))
    assert ship.freeboard(ship.at(angle - 0.01)) > 0 > ship.freeboard(ship.at(angle + 0.01))


@pytest.mark.parametrize("draught", [1, 6, 11])
def test_the_intact_curve_is_the_worse_sides_and_fine_enough_for_its_areas_and_peak(draught):
    heels = np.linspace(0, 60, 601)
    exact = np.array([box_section.lever([SECTION], 20 * draught, 6, each) for each in heels])
    exact -= 0.1 * np.cos(np.radians(heels))
    curve = intact.worse_levers(barge(draught, 6, tcg=0.1))
    for end in (300, 400):
        area = curves.area(curve, 0, (heels[end], heels[end]))[0]
        assert math.radians(area - np.trapezoid(exact[: end + 1], heels[: end + 1])) == approx(0, abs=3e-4)
    assert curves.position_of_peak(curve)[0] == approx(heels[exact.argmax()], abs=0.1)


def test_any_loading_and_flooding_has_an_outcome_that_does_not_depend_on_the_order_asked():
    random, fates = np.random.default_rng(6), set()
    for _ in range(25):
        edges = np.sort(random.uniform(0, 100, 4))
        spaces = tuple(
            tank(str(at), edges[at : at + 2], np.sort(random.uniform(-10, 10, 2)), (0, 12)) for at in range(3)
        )
        fillings = [Filling(each.name, random.choice([1e-6, 0.3, 0.98, 1 - 1e-6]), 900) for each in spaces]
        loading = barge(random.uniform(1, 11), random.uniform(3, 11), spaces=spaces, fillings=fillings)
        ship = Afloat(loading, {"1": 0.95})
        fates.add(ship.fate)
        for heel, lever in ship.curve(range(0, 61, 15))[1:]:
            assert Afloat(loading, {"1": 0.95}).at(heel).lever == approx(lever, abs=1e-4)
    assert fates == {"floats", "sinks", "capsizes"}


def test_sister_ships_share_an_intact_curve_and_no_others_do():
    first = intact.worse_levers(barge(5, 6))
    expected, first[:] = first.copy(), 0
    assert np.array_equal(intact.worse_levers(barge(5, 6)), expected)
    for other in (barge(5.01, 6), barge(5, 6.01), barge(5, 6, tcg=0.01)):
        assert not np.array_equal(intact.worse_levers(other), expected)
