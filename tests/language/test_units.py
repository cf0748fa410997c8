import math

import pytest
from keelrule.language.units import parse_unit, usual_unit


@pytest.mark.parametrize(
    ("typed", "usual", "amount"),
    [
        ("ft", "m", 0.3048),
        ("cm²", "m^2", 1e-4),
        ("bbl", "m^3", 42 * 231 * 0.0254**3),
        ("mt", "t", 1),
        ("long_ton", "t", 2240 * 0.45359237e-3),
        ("t/m3", "kg/m^3", 1000),
        ("bar", "kPa", 100),
        ("psi", "kPa", 0.45359237 * 9.80665 / 0.0254**2 / 1000),
        ("rad", "deg", 180 / math.pi),
        ("m·deg", "m*rad", math.pi / 180),
        ("cSt", "mm^2/s", 1),
        ("%", "", 0.01),
    ],
)
def test_a_unit_converts_to_the_one_that_results_use(typed, usual, amount):
    unit = parse_unit(typed)
    shown = usual_unit(unit.dimension)
    assert shown.text == usual
    assert unit.factor / shown.factor == pytest.approx(amount, rel=1e-12)


@pytest.mark.parametrize("typed", ["furlong", "ton", "m^", "m/", "2*m", "m^0"])
def test_the_list_of_units_is_closed(typed):
    assert parse_unit(typed) is None
