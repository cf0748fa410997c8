"""The day that is asked about, anniversaries, and curves as formulas see them."""

from math import radians

import keelrule
import pytest
from support import AS_OF
from support.rulebooks import TRIAL, Formulas

YES, NO, UNKNOWN = 1, 0, None


def curved(points, **facts):
    return {"conditions": [{"name": "A", "GZ": points, **facts}]}


TENT = curved([[0, -0.2], [30, 0.4], [60, -0.2]], flooding_angle=20)
SHORT = curved([[0, -0.2], [30, 0.4]])
BY_2004 = "anniversary(delivery, 2004-07-01) is on or before"

CASES = [
    (f"{BY_2004} 2004-03-15", {"delivery": "1990-03-15"}, YES),
    (f"{BY_2004} 2004-03-15", {"delivery": "1990-03-16"}, NO),
    (f"{BY_2004} 2004-03-15", {"delivery": "1990-02"}, YES),
    (f"{BY_2004} 2004-03-15", {"delivery": "1990-03"}, UNKNOWN),
    (f"{BY_2004} 2004-03-15", {"keel": "1989-11-01", "conversion_completed": "1990-02-01"}, UNKNOWN),
    (f"{BY_2004} 2004-12-31", {}, YES),
    ("anniversary(delivery, 2003-01-01) = 2003-02-28", {"delivery": "1992-02-29"}, YES),
    ("anniversary(delivery, as_of) = 2020-02-29", {"delivery": "1992-02-29"}, YES),
    ("anniversary(delivery, keel) is before 2000-01-01", {"delivery": "2001-05-05"}, UNKNOWN),
    ("as_of is after delivery", {"delivery": "2019-12-31"}, YES),
    ("as_of is after delivery", {"delivery": AS_OF}, NO),
    ("area_under(condition.GZ, 10°, 40°)", TENT, radians(20 * 0.2 + 10 * 0.3)),
    ("area_under(condition.GZ, 10°, condition.flooding_angle)", TENT, radians(10 * 0.1)),
    ("area_under(condition.GZ, 10°, 40°)", SHORT, UNKNOWN),
    ("area_under(condition.GZ, 10°, 40°)", curved(None), UNKNOWN),
    ("area_under(condition.GZ, 10°, lesser of 30° and condition.flooding_angle) < 0.07 m·rad", SHORT, YES),
    ("peak(condition.GZ, 40°, 90°)", TENT, 0.2),
    ("peak(condition.GZ, 0°, 90°)", SHORT, UNKNOWN),
    ("peak(condition.GZ, 0°, 90°) >= 0.4 m", SHORT, YES),
    ("position_of_peak(condition.GZ)", TENT, 30),
    ("position_of_peak(condition.GZ) >= 30°", SHORT, YES),
    ("position_of_peak(condition.GZ) > 30°", SHORT, UNKNOWN),
    ("rise_through_zero(condition.GZ)", TENT, 10),
    ("fall_through_zero(condition.GZ)", TENT, 50),
    ("fall_through_zero(condition.GZ)", SHORT, UNKNOWN),
]


@pytest.fixture(scope="module")
def formulas(tmp_path_factory):
    return Formulas(tmp_path_factory.mktemp("natives"), [formula for formula, _, _ in CASES])


@pytest.mark.parametrize(("formula", "ship", "expected"), CASES)
def test_a_formula_means_what_it_says(formulas, formula, ship, expected):
    (found,) = keelrule.compute(formulas.read(ship), TRIAL, formulas.names[formula], as_of=AS_OF).magnitude
    assert found == pytest.approx(float("nan") if expected is UNKNOWN else expected, nan_ok=True)
