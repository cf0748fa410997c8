from datetime import date

import pytest
from keelrule.errors import InputError
from keelrule.ships.values.dates import parse_date, parse_day

MONTHS = [
    "January February March April May June July August September October November December",
    "jan. feb. mar. apr. maj jun. jul. aug. sept. okt. nov. dec.",
    "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
    "sausio vasario kovo balandžio gegužės birželio liepos rugpjūčio rugsėjo spalio lapkričio gruodžio",
    "saus. vas. kov. bal. geg. birž. liep. rugp. rugs. spal. lapkr. gruod.",
]


@pytest.mark.parametrize(
    "text",
    [
        "2007-07-31",
        "2007/7/31",
        "2007.07.31",
        "20070731",
        "31.07.2007",
        "31. 7. 2007",
        "31/07/2007",
        "7/31/2007",
        "31-Jul-2007",
        "31JUL2007",
        "July 31st, 2007",
        "Tuesday, 31 July 2007",
        "den 31. juli 2007",
        "2007 m. liepos 31 d.",
        "2007-07-31T00:00:00Z",
        "2007-07-31 00:00:00.000+02:00",
        "7/31/2007 12:00:00 AM",
    ],
)
def test_a_day_reads_the_same_however_it_is_written(text):
    assert parse_date(text) == (date(2007, 7, 31), date(2007, 7, 31))


@pytest.mark.parametrize("names", MONTHS)
def test_every_month_is_known_by_name(names):
    assert [parse_day(f"1 {name} 2011").month for name in names.split()] == list(range(1, 13))


@pytest.mark.parametrize("text", ["2008-02", "02/2008", "February 2008", "2008 m. vasaris"])
def test_a_month_is_all_its_days(text):
    assert parse_date(text) == (date(2008, 2, 1), date(2008, 2, 29))


@pytest.mark.parametrize("text", ["2008", "2008 m."])
def test_a_year_is_all_its_days(text):
    assert parse_date(text) == (date(2008, 1, 1), date(2008, 12, 31))


def test_points_put_the_day_first():
    assert parse_day("01.08.2007") == date(2007, 8, 1)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("01/08/2007", "Write 2007-08-01 or 2007-01-08"),
        ("01-08-2007", "the day or the month may come first"),
        ("31-Jul-07", "four digits"),
        ("31.07.07", "four digits"),
        ("2011-02-29", "28 days"),
        ("2011-13", "no month 13"),
        ("07.31.2007", "no month 31"),
        ("0207-07-31", "Check the year"),
        ("2007-07-31T22:00:00Z", "time of day"),
        ("7/31/2007 12:00 PM", "time of day"),
        ("1 rug 2007", "not a date"),
        ("before July 2007", "not a date"),
        ("2007/08", "not a date"),
        ("39294", "not a date"),
        ("soon", "not a date"),
    ],
)
def test_a_doubtful_date_is_refused_with_its_cause(text, says):
    with pytest.raises(InputError, match=says):
        parse_date(text)


def test_a_span_is_refused_where_one_day_is_needed():
    with pytest.raises(InputError, match="not one day"):
        parse_day("2008-02")
