"""Widths, depths and shell areas against closed forms, on a hull 30 m broad with a chamfer of 3 m at the bilge."""

from math import sqrt

import pytest
from keelrule.naval.geometry import wings
from pytest import approx
from support.drawn_spaces import lofted, prism, tank

FLAT, WHOLE = 10.0, (0.0, 100.0)
HULL = prism((0, 12), (3, 15), (10, 15))


def test_the_parts_above_and_below_a_level_are_measured_apart():
    space = tank(HULL, [[30, 90], [-12.5, 12.5], [2, 10]])
    assert wings.bilge_gap_below(space, *WHOLE, 3.0, FLAT) == approx(1.5 / sqrt(2))
    assert wings.side_gap_above(space, *WHOLE, 3.0, FLAT) == approx(2.5 / sqrt(2))
    assert wings.side_gap_above(space, *WHOLE, 6.0, FLAT) == 2.5
    assert wings.bilge_gap_below(space, *WHOLE, 2.0, FLAT) == 30


def test_a_step_in_the_level_itself_belongs_to_the_wider_part_alone():
    space = tank(HULL, [[30, 90], [-10, 10], [2, 3]], [[30, 90], [-14, 14], [3, 10]])
    assert wings.bilge_gap_below(space, *WHOLE, 3.0, FLAT) == approx(4 / sqrt(2))
    assert wings.side_gap_above(space, *WHOLE, 3.0, FLAT) == approx(1 / sqrt(2))


def test_only_the_stretch_asked_for_counts():
    tapered = lofted([0, 100], [0, 10], lambda x, z: 10 + x / 20 + 0 * z)
    space = tank(tapered, [[20, 80], [0, 9], [2, 8]])
    assert wings.side_gap_above(space, *WHOLE, 0.0, FLAT) == approx(2)
    assert wings.side_gap_above(space, 60.0, 100.0, 0.0, FLAT) == approx(4)


@pytest.mark.parametrize(("side", "wing"), [([0, 16], [13, 16]), ([-16, 0], [-16, -13])])
def test_an_l_shaped_tank_has_a_width_a_depth_and_two_areas(side, wing):
    space = tank(HULL, [[20, 60], side, [0, 1.5]], [[20, 60], wing, [1.5, 10]])
    assert wings.wing_width(space, *WHOLE, 3.0, FLAT) == 2
    assert wings.wing_width(space, *WHOLE, 2.0, FLAT) == approx(1)
    assert wings.bottom_depth(space, *WHOLE, FLAT) == 1.5
    assert wings.side_shell_area(space, 30.0, 100.0) == approx(30 * 10)
    assert wings.bottom_shell_area(space, 30.0, 100.0) == approx(30 * 15)


def test_a_rounded_gunwale_does_not_narrow_a_wing():
    hull = prism((0, 15), (9, 15), (10, 14))
    assert wings.wing_width(tank(hull, [[20, 60], [13, 16], [0, 10]]), *WHOLE, 2.0, FLAT) == 2


def test_a_space_clear_of_the_shell_covers_none_of_it_and_the_hull_all():
    space = tank(HULL, [[30, 90], [-10, 10], [2, 10]])
    assert (wings.side_shell_area(space, *WHOLE), wings.bottom_shell_area(space, *WHOLE)) == (0, 0)
    assert (wings.side_shell_area(HULL, 30.0, 90.0), wings.bottom_shell_area(HULL, 30.0, 90.0)) == (1200, 1800)
