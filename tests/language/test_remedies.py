"""No remedy may lead to a formula that loads, and says something else than the author meant."""

import pytest
from keelrule.errors import RuleError
from keelrule.files.tree import Scalar, Source
from keelrule.language.parser import parse_formula


@pytest.mark.parametrize(
    ("written", "misleading", "helpful"),
    [
        ("GT >= 400 GT", "*", "write 400 alone"),
        ("GT >= 4 GT", "*", "units.yaml"),
        ("gross_tonnage >= 400 GT", "*", "units.yaml"),
        ("DW >= 600 DWT", "*", "units.yaml"),
        ("x <= 15 ppb", "ppm", "units.yaml"),
        ("x <= 15 MWh", "kWh", "units.yaml"),
        ("x <= 15 MG", "mg", "units.yaml"),
        ("x <= 15 decimetres", "centimetre", "units.yaml"),
        ("x <= 15 metrs", "units.yaml", "Did you mean"),
        ("x <= 5 ‰", "Remove", "docs/language.md"),
        ("x <= 50 °C", "*", "plain number"),
        ("x <= 30 l per mile", "*", "no spaces"),
        ("B is equal to or greater than 5 m", "'>'", "'>='"),
        ("B is not above 5 m", "'>'", "'<='"),
        ("DW is 600 t and above", "Write '='", ">="),
        ("every tank has capacity < 5 m³", "every_tank", "every one of"),
        ("B > 2 m if L > 100 m", "*", "docs/language.md"),
        ("B > 3 % * L, except 2 % * L where converted", "Remove", "brackets"),
    ],
)
def test_a_remedy_does_not_mislead(written, misleading, helpful):
    with pytest.raises(RuleError) as raised:
        parse_formula(Scalar(Source("file", written), 0, 0, written))
    (fault,) = raised.value.diagnostics
    assert misleading not in fault.hint
    assert helpful in fault.hint
