"""Regulation 1.28.8, which brings a tanker under 23, and 1.28.9, which brings a ship under 12A."""

import random
from datetime import date, timedelta

import pytest
from support import CARGO, FUEL
from support.audits import applies_to_each, audit
from support.reference.date_classes import BUILDING, CLASS_1_28_8, CLASS_1_28_9, CONVERSION, in_class, span
from support.ships import changed

OLD = {"contract": "1990-01-10", "keel": "1990-06-10", "delivery": "1991-06-10"}
EARLY = "2005-01-10"
BETWEEN = "2009-06-10"  # after every cut-off for contracts and keels, before those for delivery


def ship(**dates):
    return changed({"name": "Ship", "type": "oil_tanker", "oil_fuel_capacity": 900}, **dates)


def built(*dates):
    return dict(zip(BUILDING, dates, strict=True))


def converted(*dates):
    return OLD | dict(zip(CONVERSION, dates, strict=True))


LIMBS = {
    "contract": lambda day: (day, EARLY, BETWEEN),
    "keel": lambda day: ("none", day, BETWEEN),
    "delivery": lambda day: (EARLY, EARLY, day),
}


@pytest.mark.parametrize("work", [built, converted])
@pytest.mark.parametrize(
    ("regulation", "limb", "cut_off"),
    [
        (CARGO, "contract", date(2007, 1, 1)),
        (CARGO, "keel", date(2007, 7, 1)),
        (CARGO, "delivery", date(2010, 1, 1)),
        (FUEL, "contract", date(2007, 8, 1)),
        (FUEL, "keel", date(2008, 2, 1)),
        (FUEL, "delivery", date(2010, 8, 1)),
    ],
)
def test_the_day_before_of_and_after_each_cut_off(regulation, limb, cut_off, work):
    ships = [ship(**work(*LIMBS[limb](str(cut_off + timedelta(days))))) for days in (-1, 0, 1)]
    on_the_day = not (regulation == FUEL and work is converted)  # 1.28.9.4 alone says "after"
    assert applies_to_each(ships, regulation) == [False, on_the_day, True]


@pytest.mark.parametrize(
    ("dates", "in_1_28_8", "in_1_28_9"),
    [
        pytest.param(built(EARLY, "2009-01-10", BETWEEN), False, False, id="a contract hides the keel"),
        pytest.param(built("none", "2009-01-10", BETWEEN), True, True, id="no contract"),
        pytest.param(built(None, "2009-01-10", BETWEEN), None, None, id="contract not known"),
        pytest.param(built(None, EARLY, BETWEEN), None, None, id="a keel may come before the contract"),
        pytest.param(built(None, None, "2006-12-31"), False, False, id="delivery bounds the others"),
        pytest.param(built(None, None, "2007-07-31"), None, False, id="delivery bounds them for one class"),
        pytest.param(built("none", None, "2008-01-31"), None, False, id="delivery bounds the keel"),
        pytest.param(built(EARLY, "2010-08-01", None), True, True, id="the keel bounds delivery"),
        pytest.param(built(None, "2010-03-01", None), True, None, id="the keel bounds it for one class"),
        pytest.param(built(EARLY, EARLY, None), None, None, id="delivery not known"),
        pytest.param(built(None, None, None), None, None, id="no dates"),
        pytest.param(built("2007", None, BETWEEN), True, None, id="a year across one cut-off"),
        pytest.param(built("2007-07", None, BETWEEN), True, False, id="the month before"),
        pytest.param(built("2007-08", None, BETWEEN), True, True, id="the month of"),
        pytest.param(built("2007", None, "2007-06"), True, False, id="a year cut short by delivery"),
        pytest.param(built(EARLY, "2010-09", "2010"), True, True, id="a year cut short by the keel"),
        pytest.param(built("none", "2007", BETWEEN), None, False, id="a keel year"),
        pytest.param(built(EARLY, EARLY, "2009"), False, False, id="a delivery year before"),
        pytest.param(built(EARLY, EARLY, "2010"), True, None, id="a delivery year across"),
        pytest.param(converted(EARLY, "2009-01-10", BETWEEN), False, False, id="a conversion contract hides the start"),
        pytest.param(converted(None, "2009-01-10", BETWEEN), None, None, id="conversion contract not known"),
        pytest.param(converted("2007-08", None, BETWEEN), True, None, id="a month that holds the day itself"),
        pytest.param(converted(None, None, "2006"), False, False, id="completion bounds the conversion"),
        pytest.param(converted(EARLY, EARLY, None), None, None, id="completion not known"),
        pytest.param(converted(EARLY, "2011", None), True, True, id="the start bounds completion"),
        pytest.param({"conversion_completed": "2005"}, False, False, id="completion bounds the building"),
    ],
)
def test_dates_that_are_partial_absent_or_unknown(dates, in_1_28_8, in_1_28_9):
    each = ship(**dates)
    assert applies_to_each([each], CARGO) + applies_to_each([each], FUEL) == [in_1_28_8, in_1_28_9]
    assert [in_class(each, CLASS_1_28_8), in_class(each, CLASS_1_28_9)] == [in_1_28_8, in_1_28_9]


@pytest.mark.parametrize(
    ("contract", "planned", "accepted", "in_1_28_8", "in_1_28_9"),
    [
        (EARLY, "2009-12-31", True, False, False),
        (EARLY, "2010-07-31", True, True, False),
        (EARLY, "2010-08-01", True, True, True),
        (EARLY, "2009-12-31", False, True, True),
        (EARLY, "2009-12-31", None, True, True),
        (EARLY, None, True, None, None),
        ("2007-08-01", "2009-12-31", True, True, True),
    ],
)
def test_an_accepted_delay_excuses_the_delivery_alone(contract, planned, accepted, in_1_28_8, in_1_28_9):
    late = ship(**built(contract, "2008-06-02", "2010-10-01"), planned_delivery=planned, delay_accepted=accepted)
    assert applies_to_each([late], CARGO) + applies_to_each([late], FUEL) == [in_1_28_8, in_1_28_9]


@pytest.mark.parametrize(
    ("dates", "missing"),
    [
        (built(None, EARLY, BETWEEN), ["contract"]),
        (built("none", None, BETWEEN), ["keel"]),
        (built(EARLY, None, None), ["delivery"]),
        (built("2007", EARLY, BETWEEN), ["contract"]),
        (converted(EARLY, EARLY, None), ["conversion_completed"]),
    ],
)
def test_only_the_date_that_would_decide_is_asked_for(dates, missing):
    result = audit(ship(**dates), FUEL)
    assert [key for key in result.missing if key in BUILDING + CONVERSION] == missing


def test_an_old_ship_is_told_that_no_conversion_is_assumed():
    assert "conversion" in str(audit(ship(**OLD), FUEL).ship["assumptions"])


def blurred(rng, days):
    """Each date in full, as a month, as a year or not at all."""
    contract, *others = (rng.choice([text, text, text[:7], text[:4], None]) for text in map(str, days))
    return "none" if rng.random() < 0.25 else contract, *others


def random_history(rng):
    telling = [*CLASS_1_28_8.cut_offs, *CLASS_1_28_9.cut_offs, span(EARLY)[0]]
    days = sorted(rng.choice(telling) + timedelta(rng.choice([-200, -1, 0, 1, 100])) for _ in range(3))
    days[:2] = rng.sample(days[:2], 2)
    if rng.random() < 0.6:
        return built(*blurred(rng, days))
    return converted(*blurred(rng, days)) | built(*blurred(rng, OLD.values()))


@pytest.mark.parametrize(("regulation", "date_class"), [(CARGO, CLASS_1_28_8), (FUEL, CLASS_1_28_9)])
def test_a_class_is_settled_exactly_when_every_possible_history_agrees(regulation, date_class):
    rng = random.Random(128)
    ships = [ship(**random_history(rng)) for _ in range(400)]
    expected = [in_class(each, date_class) for each in ships]
    assert set(expected) == {True, False, None}
    answers = zip(ships, applies_to_each(ships, regulation), expected, strict=True)
    assert [(each, found, wanted) for each, found, wanted in answers if found is not wanted] == []
