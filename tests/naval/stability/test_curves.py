"""Measures of a curve against closed forms. Each gives the least and the most that the measure can be."""

from math import cos, inf, pi

import numpy as np
import pytest
from keelrule.naval.stability import curves
from pytest import approx

UNKNOWN = (-inf, inf)
TENT = [[0, 0], [4, 8], [12, -8]]  # y = 2x, then 16 - 2x
RISING = [[0, 0], [4, 8]]


def curve(points):
    return np.array(points, float)


def exactly(value, **tolerance):
    return approx((value, value), **tolerance)


def test_a_finely_drawn_sine_has_the_measures_of_a_sine():
    x = np.linspace(0, 4, 4001)
    sine = np.column_stack([x, np.sin(x - 0.3)])
    assert curves.area(sine, 0.5, (2, 2)) == exactly(cos(0.2) - cos(1.7), rel=1e-6)
    assert curves.peak(sine, 0, 4) == exactly(1)
    assert curves.position_of_peak(sine) == exactly(0.3 + pi / 2, abs=0.001)
    assert curves.rise_through_zero(sine) == exactly(0.3)
    assert curves.fall_through_zero(sine) == exactly(0.3 + pi)


@pytest.mark.parametrize(
    ("points", "start", "ends", "expected"),
    [
        (TENT, 1, (3, 3), (8, 8)),
        (TENT, 2, (6, 6), (24, 24)),
        (TENT, 0, (12, 12), (16, 16)),  # what lies below the axis is taken off
        (TENT, 3, (1, 1), (0, 0)),
        (TENT, 0, (1, 3), (1, 9)),
        (TENT, 0, (6, 11), (23, 32)),  # the greatest is at the crossing, between the two ends
        (TENT, 0, (12.1, 12.1), UNKNOWN),
        (TENT, 0, (3, 13), UNKNOWN),
        ([[1, 2], [4, 8]], 0, (3, 3), UNKNOWN),
    ],
)
def test_area(points, start, ends, expected):
    assert curves.area(curve(points), start, ends) == approx(expected)


@pytest.mark.parametrize(
    ("points", "start", "end", "expected"),
    [
        (TENT, 0, 12, (8, 8)),
        (TENT, 0, 3, (6, 6)),
        (TENT, 5, 7, (6, 6)),
        (TENT, 5, 99, (6, 6)),  # a curve that ends falling rises no more
        (TENT, 13, 99, UNKNOWN),
        (TENT, -1, 3, (6, inf)),
        (RISING, 0, 4, (8, 8)),
        (RISING, 0, 5, (8, inf)),
    ],
)
def test_peak(points, start, end, expected):
    assert curves.peak(curve(points), start, end) == approx(expected)


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        (TENT, (4, 4)),
        (RISING, (4, inf)),
        ([[0, 0], [2, 5], [3, 5], [4, 0]], (2, 2)),
        ([[0, 0], [2, 5], [3, 1], [4, 2]], (2, inf)),
        ([[3, 5], [4, 0]], (-inf, 3)),
    ],
)
def test_position_of_peak(points, expected):
    assert curves.position_of_peak(curve(points)) == approx(expected)


@pytest.mark.parametrize(
    ("points", "rise", "fall"),
    [
        (TENT, (0, 0), (8, 8)),
        (RISING, (0, 0), (4, inf)),
        ([[0, -1], [4, 3], [8, -5]], (1, 1), (5.5, 5.5)),
        ([[0, 0], [1, -1], [3, 1], [5, 0]], (2, 2), (5, 5)),  # an angle of loll
        ([[0, 0], [1, 1], [2, 0], [3, 5], [9, 0]], (0, 0), (2, 2)),  # touching zero ends the range
        ([[-4, -2], [4, 2], [6, -2]], (0, 0), (5, 5)),
        ([[0, -1], [6, -2]], (6, inf), UNKNOWN),
        ([[0, 1], [6, -2]], UNKNOWN, UNKNOWN),
        ([[2, 1], [6, -2]], UNKNOWN, UNKNOWN),
        ([[-6, -1], [-2, 1]], UNKNOWN, UNKNOWN),
    ],
)
def test_where_a_curve_turns_positive_and_where_it_comes_back(points, rise, fall):
    assert curves.rise_through_zero(curve(points)) == approx(rise)
    assert curves.fall_through_zero(curve(points)) == approx(fall)


def test_cutting_a_curve_short_never_rules_out_the_true_measure():
    rng = np.random.default_rng(27)
    x = np.arange(0, 13.0)
    for _ in range(100):
        heel, span = rng.uniform(0, 4), rng.uniform(2, 12)
        whole = np.column_stack([x, (x - heel) * (heel + span - x)])
        start, end = np.sort(rng.uniform(0, 12, 2))
        short = whole[: rng.integers(2, 13)]
        for measure, *operands in [
            (curves.area, start, (end, end)),
            (curves.peak, start, end),
            (curves.position_of_peak,),
            (curves.rise_through_zero,),
            (curves.fall_through_zero,),
        ]:
            (low, high), (true_low, true_high) = measure(short, *operands), measure(whole, *operands)
            assert low <= true_low + 1e-9 and true_high <= high + 1e-9, (measure, short)
