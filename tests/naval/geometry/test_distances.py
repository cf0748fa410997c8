"""Distances against closed forms, and against sections that Shapely measures."""

from math import cos, hypot, radians, sqrt, tan

import numpy as np
import pytest
import shapely
from keelrule.naval.geometry import capacities, distances
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.distances import PORT, STARBOARD
from keelrule.naval.geometry.envelopes import outline
from keelrule.naval.geometry.solids import Hull, Space
from pytest import approx
from support.drawn_spaces import lofted, prism, tank

FLAT, RISE, EVERY_HEIGHT = 10.0, 0.5, -100.0


def y(space, towards=STARBOARD, above=EVERY_HEIGHT):
    return distances.side_distance(space, above, FLAT, towards).distance


def w(space):
    return distances.side_clearance(space, FLAT).distance


def h(space):
    return distances.bottom_clearance(space, FLAT, RISE).distance


def z(space):
    return distances.keel_height(space).distance


@pytest.fixture(scope="module")
def bilged():
    """20 m broad, with a bilge of radius 3 m."""
    turn = np.radians(np.arange(91))
    return prism(*zip(3 - 3 * np.cos(turn), 7 + 3 * np.sin(turn), strict=True), (10, 10))


def wigley_half_breadth(x, z):
    return 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - np.minimum(z, 6.25) / 6.25) ** 2)


@pytest.fixture(scope="module")
def wigley():
    return lofted(np.linspace(0, 100, 81), [*np.linspace(0, 6.25, 41), 10], wigley_half_breadth)


@pytest.mark.parametrize("is_plain", [True, False])
@pytest.mark.parametrize(("starboard", "floor", "gaps"), [(-7.15, 0.815, (1, 0.815)), (-8.15, 0, (0, 0))])
def test_a_box_on_a_round_figure_gets_exactly_that_figure(is_plain, starboard, floor, gaps):
    box = np.array([[10.1, 20.3], [starboard, 3.05], [floor, 7.7]])
    plain = Hull(box_surface([np.array([[0, 100], [-8.15, 8.15], [0, 9]])]))
    space = Space(plain, box_surface([box])) if is_plain else tank(prism((0, 8.15), (4, 8.15), (9, 8.15)), box)
    side, bottom = gaps
    assert (y(space), y(space, PORT), w(space), h(space), z(space)) == (side, 5.1, side, bottom, bottom)
    assert distances.waterline_distance(space, 2.7).distance == side
    assert distances.share_on_shell(space) == (floor == 0)
    assert capacities.filled_shares(space).tolist() == [[floor, 0], [7.7, 1]]


def test_a_hull_saved_in_single_precision_still_gives_round_figures():
    hull = Hull(prism((0, 19.85), (9, 19.85)).triangles.astype(np.float32).astype(float))
    assert w(tank(hull, [[10, 20], [-18.85, 0], [1, 5]])) == 1
    assert w(tank(hull, [[10, 20], [-19.85, 0], [1, 5]])) == 0


def test_a_flared_side_is_nearer_square_to_the_shell_than_horizontally():
    space = tank(prism((0, 4), (8, 10)), [[10, 60], [-3, 1], [2, 6]])
    assert (y(space), y(space, PORT), w(space), h(space)) == (2.5, 4.5, 2, 2)
    assert distances.side_clearance(space, FLAT).at[1:].tolist() == [-3, 2]
    assert distances.waterline_distance(space, 4.0).distance == 4
    assert distances.greatest_breadth(space.hull, 4.0) == 14


def test_w_stays_within_the_section_where_the_hull_narrows():
    space = tank(lofted([0, 10], [0, 8], lambda x, z: 12 - x), [[2, 6], [-3, 3], [2, 6]])
    assert w(space) == y(space) == 3  # in space it is 3 / sqrt(2)


def test_a_knuckle_between_the_tanks_corners_governs():
    hull = lofted([0, 15, 40], [0, 4, 8], lambda x, z: np.where((x == 15) & (z == 4), 8, 10))
    found = distances.side_distance(tank(hull, [[5, 30], [-7, 0], [1, 7]]), EVERY_HEIGHT, FLAT, STARBOARD)
    assert (found.distance, found.at.tolist()) == (1, [15, -7, 4])


def test_at_a_circular_bilge_h_runs_parallel_to_the_bottom_and_w_follows_the_shell(bilged):
    space = tank(bilged, [[10, 60], [-8, 0], [1, 8]])
    assert h(space) == z(space) == 1
    assert w(space) == approx(3 - hypot(1, 2), abs=2e-4)
    assert y(space) == approx(sqrt(9 - 4) - 1, abs=2e-4)


def test_y_is_not_considered_below_the_allowance_or_the_top_of_a_lower_tank(bilged):
    assert y(tank(bilged, [[10, 60], [-8, 0], [1, 8]]), above=2) == approx(sqrt(9 - 1) - 1, abs=2e-4)
    assert y(tank(bilged, [[10, 60], [-8, 0], [0, 1]]), above=2) == approx(sqrt(9 - 4) - 1, abs=2e-4)


def test_a_wing_tank_cut_by_the_bilge_touches_the_side_and_has_a_partial_double_bottom(bilged):
    space = tank(bilged, [[10, 60], [-20, 0], [0.2, 8]])
    assert (y(space), w(space), z(space)) == (0, 0, 0.2)
    assert distances.share_on_shell(space) == approx((3 / sqrt(2) - sqrt(9 - 2.8**2)) / (7 + 3 / sqrt(2)), abs=1e-3)


def test_a_tank_on_the_flat_start_of_the_bilge_touches_the_bottom(bilged):
    assert h(tank(bilged, [[10, 60], [-20, -7.3], [0, 8]])) == 0


def test_h_is_square_to_a_bottom_with_a_rise_of_floor():
    hull = prism((0, 0), (10 * tan(radians(15)), 10), (10, 10))
    space = tank(hull, [[10, 60], [-4, 2], [2, 8]])
    assert h(space) == approx((2 - 4 * tan(radians(15))) * cos(radians(15)))
    assert (z(space), w(space)) == (2, 6)


def test_a_centre_tank_from_a_rising_floor_to_a_cambered_deck_is_no_wing_tank():
    space = tank(prism((0, 0), (0.3, 10), (10, 10), (10.4, 0)), [[10, 60], [-4, 4], [-1, 12]])
    assert (y(space), w(space), h(space), z(space)) == (6, 6, 0, 0)


@pytest.mark.parametrize("skeg", [0.3, 2])
def test_a_skeg_gives_no_protection(skeg):
    body, fin = np.array([[0, 100], [-10, 10], [skeg, 10]]), np.array([[0, 30], [-0.5, 0.5], [0, skeg]])
    space = tank(Hull(box_surface([body, fin])), [[10, 20], [-5, 5], [skeg + 1, 8]])
    assert (h(space), z(space)) == (1, skeg + 1)


def test_z_is_measured_from_a_keel_that_rises():
    hull = prism((0, 10), (10, 10))
    hull.triangles[..., 2] += np.maximum(40 - hull.triangles[..., 0], 0) / 10
    found = distances.keel_height(tank(hull, [[20, 60], [-5, 5], [3, 8]]))
    assert (found.distance, found.at[0]) == (1, 20)


def test_an_outline_bends_where_two_edges_cross():
    keel = outline(np.array([[[0, -1, 0], [10, -1, 2]], [[0, 1, 2], [10, 1, 0]]], float), np.array([0.0, 0, 1]))
    found = keel.clearance(np.array([[[0, 0, 3], [10, 0, 3]]], float))
    assert (found.distance, found.at[0]) == (2, 5)


def test_distances_on_a_wigley_hull_follow_its_formula(wigley):
    space = tank(wigley, [[40, 70], [-1.5, 1], [2.5, 8]])
    heights = np.linspace(0, 6.25, 20001)
    assert y(space) == approx(wigley_half_breadth(70, 2.5) - 1.5)
    assert w(space) == approx(np.hypot(wigley_half_breadth(70, heights) - 1.5, heights - 2.5).min(), abs=2e-3)
    assert distances.waterline_distance(space, 3.125).distance == approx(wigley_half_breadth(70, 3.125) - 1.5)
    assert h(space) == z(space) == 2.5


def test_a_slice_of_a_wigley_hull_holds_and_covers_what_its_formula_says(wigley):
    space = tank(wigley, [[25, 75], [-9, 9], [0, 6.25]])
    deck = 10 * 50 * (1 - 1 / 12)
    assert capacities.gross_volume(space) == approx(deck * 6.25 * 2 / 3, rel=1e-3)
    assert capacities.plan_area(space, 3.125) == approx(deck * 0.75, rel=1e-3)
    assert np.interp(3.125, *capacities.filled_shares(space).T) == approx(5 / 16, rel=1e-3)
    assert distances.edge(space, 3.125, 7.5, PORT).distance == 7.5


def test_the_table_of_a_v_section_is_a_parabola_between_its_rows_too():
    table = capacities.filled_shares(tank(prism((0, 0), (10, 5)), [[10, 60], [-9, 9], [0, 10]]))
    heights = np.linspace(0, 10, 1001)
    assert np.interp(heights, *table.T) == approx((heights / 10) ** 2, abs=1.1e-5)


def test_the_table_of_a_stepped_tank_has_a_row_for_each_step(bilged):
    space = tank(bilged, [[10, 20], [-2, 0], [1, 5]], [[10, 20], [0, 2], [3, 5]])
    assert capacities.filled_shares(space) == approx(np.array([[1, 0], [3, 1 / 3], [5, 1]]))


def test_floors_that_hide_each_other_count_once_in_plan(bilged):
    shelves = [[10, 20], [0, 4], [0, 0.2]], [[10, 20], [0, 5], [0.5, 3]], [[10, 20], [-1, 0], [0, 3]]
    assert capacities.plan_area(tank(bilged, *shelves), 1.0) == 60


def test_only_what_is_vertically_under_a_tank_lies_below_it(bilged):
    inner = tank(bilged, [[10, 20], [-8, 0], [2, 8]])
    around = tank(bilged, [[10, 20], [-10, -8], [0, 8]], [[10, 20], [-10, 0], [0, 1]])
    beside = tank(bilged, [[10, 20], [0, 2], [0, 9]], [[10, 20], [-8, 2], [8, 9]])
    assert distances.lies_below(around, inner)
    assert not distances.lies_below(inner, around)
    assert not distances.lies_below(beside, inner)
    assert distances.lies_below(inner, beside)


def section(triangles, x):
    ends = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2)
    start, end = np.moveaxis(ends[(ends[..., 0, 0] < x) != (ends[..., 1, 0] < x)], 1, 0)
    spots = start + (end - start) * ((x - start[:, 0]) / (end - start)[:, 0])[:, None]
    return spots[:, 1:].reshape(-1, 2, 2)


@pytest.mark.parametrize("seed", range(5))
def test_no_section_of_a_tilted_tank_in_a_bumpy_hull_is_nearer_than_the_governing_one(seed):
    random = np.random.default_rng(seed)
    hull = lofted(np.linspace(0, 40, 9), np.linspace(0, 12, 7), lambda x, z: random.uniform(7, 10, (9, 7)))
    tilt = np.eye(3) + random.uniform(-0.1, 0.1, (3, 3))
    space = Space(hull, box_surface([np.array([[-12.0, 12], [-4, 4], [-3, 3]])]) @ tilt + (20, 0, 6))
    aft, fore = distances.extents(space)[0] + (1e-8, -1e-8)

    def measured(x):
        shell = section(hull.triangles, np.clip(x, aft, fore))
        sides = shapely.multilinestrings(shell[np.ptp(shell[..., 1], axis=1) > 0])
        return sides.distance(shapely.multilinestrings(section(space.triangles, np.clip(x, aft, fore))))

    found = distances.side_clearance(space, FLAT)
    assert measured(found.at[0] + 1e-8) == approx(found.distance, abs=1e-5)
    assert min(map(measured, np.linspace(aft, fore, 200))) >= found.distance - 1e-5
    for shift, is_inside in ((-1e-3, True), (1e-3, False)):
        moved = CutSolid.of(space.triangles - (0, y(space) + shift, 0))
        assert ((moved - CutSolid.of(hull.triangles)).volume == 0) == is_inside
