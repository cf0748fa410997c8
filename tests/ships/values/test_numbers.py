import pytest
from keelrule.errors import InputError
from keelrule.language.units import parse_unit
from keelrule.ships.values.numbers import parse_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("9,0 m", "m", 9),
        ("0,760", "m", 0.76),
        ("1234,567", "m", 1234.567),
        ("33.949", "m", 33.949),
        ("1.234,5", "m", 1234.5),
        ("1,234.5", "m", 1234.5),
        ("1,234,567", "m", 1234567),
        ("1.234.567", "m", 1234567),
        ("1'234.5", "m", 1234.5),
        ("2\u202f500,125", "m", 2500.125),
        ("−1.5", "m", -1.5),
        ("+.5", "m", 0.5),
        ("010", "m", 10),
        ("1e3", "m", 1000),
        ("1,5E-2 m", "m", 0.015),
        ("82 ft", "m", 24.9936),
        ("760mm", "m", 0.76),
        ("12 M", "m", 12),
        ("33949", "t", 33_949_000),
        ("33 949 t", "t", 33_949_000),
        ("5 mt", "t", 5000),
        ("5 DWT", "t", 5000),
        ("1 long ton", "t", 2240 * 0.45359237),
        ("0.05 bar", "kPa", 5000),
        ("5 KPa", "kPa", 5000),
        ("2500000 l", "m^3", 2500),
        ("2500000 L", "m^3", 2500),
        ("2 500 m3", "m^3", 2500),
        ("2500 m³", "m^3", 2500),
        ("0.9 t/m3", "kg/m^3", 900),
        ("98 %", "", 0.98),
        ("400 GT", "", 400),
    ],
)
def test_a_typed_number_is_read_into_base_units(text, unit, expected):
    assert parse_quantity(text, parse_unit(unit)) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "unit", "code", "says"),
    [
        ("2,500", "m^3", "ambiguous-number", "Write 2500 or 2.500"),
        ("-12,345 m", "m", "ambiguous-number", "thousands or decimals"),
        ("5 ton", "t", "ambiguous-unit", "Write t for tonnes"),
        ("5 Tons", "t", "ambiguous-unit", "long tons"),
        ("100 t", "m", "wrong-unit", "is a mass (t), but a length (m) is needed"),
        ("5 deg", "", "wrong-unit", "without a unit"),
        ("5 metrs", "m", "unknown-unit", "Did you mean 'met"),
        ("5 mPa", "kPa", "unknown-unit", "mPa"),
        ("5 m m", "m", "unknown-unit", "m m"),
        ("5 m٣", "m^3", "unknown-unit", "m٣"),
        ("10²", "m", "unknown-unit", "²"),
        ("5 ft 6 in", "m", "unknown-unit", "ft 6 in"),
    ],
)
def test_a_doubtful_number_is_refused_with_its_remedy(text, unit, code, says):
    with pytest.raises(InputError) as caught:
        parse_quantity(text, parse_unit(unit))
    assert caught.value.diagnostics[0].code == code
    assert says in str(caught.value)


@pytest.mark.parametrize(
    "text",
    ["", "-", ".nan", "NaN", "inf", "n/a", "1.2.3", "12 34", "1,23,456", "1.234.5", "10-12", "1/2", "<5", "0x1F"],
)
def test_what_is_not_one_number_is_refused(text):
    with pytest.raises(InputError):
        parse_quantity(text, parse_unit("m"))
