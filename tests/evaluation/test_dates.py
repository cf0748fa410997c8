"""Arithmetic on dates against the calendar worked day by day, and dates as results."""

import calendar
import datetime
import random

import numpy as np
import pytest
from keelrule.evaluation import dates
from keelrule.evaluation.intervals import Value, exact
from support.rulebooks import Trial

VALUES = {
    "renewal": "delivery + 25 years",
    "survey": "delivery + 18 months",
    "notice": "delivery - 30 days",
    "first": "earlier of renewal and anniversary of delivery in 2015",
    "ordered": "{cases: [{when: contract is none, then: keel}, {otherwise: contract + 6 months}]}",
    "lapse": "contract + 3 years",
    "building": "delivery - keel",
}


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    defined = "".join(f"\n    {name}: {text}" for name, text in VALUES.items())
    clauses = f"- clause: 1\n  define:{defined}\n  require: as_of is on or before renewal"
    return Trial(tmp_path_factory.mktemp("dates"), clauses, VALUES)


def months_on(day, months):
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def test_months_agree_with_the_calendar():
    chance = random.Random(1)
    days = [datetime.date(1890, 1, 1) + datetime.timedelta(chance.randrange(80_000)) for _ in range(3000)]
    steps = [chance.randrange(-400, 400) for _ in days]
    found = dates.moved(
        exact(np.array([each.toordinal() for each in days], float)), exact(np.array(steps, float)), True
    )
    assert found.is_exact
    assert found.low.tolist() == [months_on(*each).toordinal() for each in zip(days, steps, strict=True)]


def test_a_step_that_is_not_whole_or_leaves_the_calendar_gives_no_one_day():
    day = exact(np.float64(datetime.date(2020, 1, 31).toordinal()))
    assert dates.moved(day, exact(np.float64(1.5)), True) == Value(day.low + 29, day.low + 60)
    assert dates.moved(day, exact(np.float64(1e9)), True) == Value(datetime.date.max.toordinal(), np.inf)


def test_dates_are_results(trial):
    values = trial.result({"contract": "2002-08-31", "keel": "2004-01-30", "delivery": "2004-02-29"})["values"]
    assert values.pop("building") == {"value": 30, "unit": "days"}
    assert {each["unit"] for each in values.values()} == {"date"}
    days = ["2029-02-28", "2005-08-29", "2004-01-30", "2015-02-28", "2003-02-28", "2005-08-31"]
    assert [each["value"] for each in values.values()] == days


def test_a_partial_date_gives_a_span_and_none_stays_none(trial):
    values = trial.result({"contract": "none", "keel": "2003-05-06", "delivery": "2004-02"})["values"]
    assert values["renewal"] == {"value": None, "unit": "date", "earliest": "2029-02-01", "latest": "2029-02-28"}
    assert (values["lapse"]["value"], values["ordered"]["value"]) == ("none", "2003-05-06")


def test_a_span_decides_only_once_it_has_passed(trial):
    days = ("2029-01-01", "2029-06-01", "2030-01-01")
    found = [trial.result({"delivery": "2004"}, as_of=day) for day in days]
    assert [each["verdict"] for each in found] == ["complies", "undetermined", "fails"]
    assert found[1]["missing"] == ["delivery"]


@pytest.mark.parametrize(
    ("formula", "told"),
    [
        ("delivery + 25", "cannot be added to a date"),
        ("delivery + keel", "cannot be added to a date"),
        ("delivery + 1.5 months", "not a whole number"),
        ("25 years - delivery", "must come first"),
        ("delivery - keel > 2 years", "no fixed number of days"),
        ("anniversary of delivery in 15", "is not a year"),
        ("earlier of contract and keel", "may be none"),
        ("25 years after delivery", "+ 25 years"),
    ],
)
def test_what_the_calendar_cannot_do_is_refused(tmp_path, formula, told):
    (fault,) = Trial(tmp_path, f"- clause: 1\n  define:\n    x: {formula}").faults()
    assert told in f"{fault.message} {fault.hint}"
