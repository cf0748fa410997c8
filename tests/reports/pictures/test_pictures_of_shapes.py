"""The outlines that pictures take from real shapes, and the waterline of a damage case."""

from math import hypot

import numpy as np
import pytest
from keelrule.naval.damage.study import DamageCase
from keelrule.naval.geometry import outlines
from keelrule.naval.geometry.boxes import box_surface
from keelrule.reports.pictures.drawing import views
from keelrule.reports.pictures.gathering import flooding

BOTTOM, WING = np.array([[0, 20], [0, 10], [0, 2.0]]), np.array([[0, 20], [8, 10], [2, 12.0]])
L_SHAPE = {(0, 0), (10, 0), (10, 12), (8, 12), (8, 2), (0, 2)}


def area(ring):
    y, z = np.transpose(ring)
    return (y @ np.roll(z, -1) - z @ np.roll(y, -1)) / 2


@pytest.mark.parametrize("x", [0, 7])
def test_an_l_shaped_tank_has_an_l_for_its_section(x):
    (ring,) = outlines.section(box_surface([BOTTOM, WING]), x)
    assert set(ring) == L_SHAPE


def test_a_section_beyond_a_space_is_empty():
    assert outlines.section(box_surface([BOTTOM]), 25) == []


@pytest.mark.parametrize(("along", "expected"), [(0, 40), (1, 240), (2, 200)])
def test_a_shadow_covers_what_is_seen_along_an_axis(along, expected):
    assert [area(each) for each in outlines.shadow(box_surface([BOTTOM, WING]), along)] == [pytest.approx(expected)]


def test_a_space_around_another_keeps_its_hole():
    around = box_surface([np.array([[0, 20], [0, 10], [0, 10.0]])], [np.array([[0, 20], [3, 6], [4, 6.0]])])
    assert [area(each) for each in outlines.section(around, 5)] == [pytest.approx(94)]


def test_the_w_line_is_square_to_a_flaring_side():
    lines = outlines.inside_the_sides(((-6, 0), (6, 0), (9, 10), (-9, 10)), 2, floor=1)
    assert len(lines) == 2
    assert [(6 + 0.3 * z - abs(y)) / hypot(1, 0.3) for line in lines for y, z in line] == pytest.approx(
        [2] * 4, abs=0.01
    )


def test_the_name_of_an_l_shaped_tank_lies_in_one_of_its_legs():
    assert views._roomiest(((0, 0), (40, 0), (40, 12), (38, 12), (38, 2), (0, 2))) == (0, 0, 40, 2)


def test_a_ship_that_lists_to_starboard_has_its_waterline_high_on_the_right():
    case = DamageCase("side", "", None, (), (), BOTTOM, waterplane=np.array([0, 0.6, 0.8, 4]))
    (line,) = flooding._waterline(case, [(50, -4), (50, 4)], along=1)
    assert np.array(line.spots) == pytest.approx(np.array([(4, 8), (-4, 2)]))
