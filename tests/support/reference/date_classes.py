"""The classes of regulations 1.28.8 and 1.28.9, found by trying every history that a ship's dates allow."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import product

DAY = timedelta(days=1)
BUILDING = ("contract", "keel", "delivery")
CONVERSION = ("conversion_contract", "conversion_started", "conversion_completed")
EVER = date(1900, 1, 1), date(2100, 1, 1)


@dataclass(frozen=True)
class DateClass:
    cut_offs: tuple[date, date, date]  # contract, keel, delivery
    conversion_on_the_day_counts: bool


CLASS_1_28_8 = DateClass((date(2007, 1, 1), date(2007, 7, 1), date(2010, 1, 1)), True)
CLASS_1_28_9 = DateClass((date(2007, 8, 1), date(2008, 2, 1), date(2010, 8, 1)), False)


def span(text):
    if text is None:
        return EVER
    year, *rest = map(int, text.split("-"))
    if len(rest) == 2:
        return date(year, *rest), date(year, *rest)
    first, last = rest * 2 or (1, 12)
    return date(year, first, 1), date(year, last, monthrange(year, last)[1])


def histories(ship, keys, telling_days):
    """Each (contract, start, finish) that the file allows. A contract of None means that there was none."""

    def days(key):
        first, last = span(ship.get(key))
        return [day for day in telling_days if first <= day <= last]

    contract, start, finish = keys
    contracts = [None] if ship.get(contract) == "none" else days(contract) + [None] * (contract not in ship)
    # The two ends of a span are enough for the earlier dates: only the finish is bounded from both sides.
    for last_day in days(finish):
        signed = [day for day in contracts if day and day <= last_day]
        started = [day for day in days(start) if day <= last_day]
        options = signed[:1] + signed[-1:] + [None] * (None in contracts)
        yield from product(options, started[:1] + started[-1:], [last_day])


def any_limb(contract, start, finish, cut_offs):
    return (contract >= cut_offs[0] if contract else start >= cut_offs[1]) or finish >= cut_offs[2]


def in_class(ship, date_class):
    """True or False if every possible history agrees, else None."""
    building = date_class.cut_offs
    converting = [day if date_class.conversion_on_the_day_counts else day + DAY for day in building]
    stated = [ship[key] for key in (*BUILDING, *CONVERSION) if ship.get(key, "none") != "none"]
    days = sorted({*EVER, *building, *converting, *(day for text in stated for day in span(text))})

    built = set()
    for contract, keel, delivery in histories(ship, BUILDING, days):
        for counted in span(ship.get("planned_delivery")) if ship.get("delay_accepted") else [delivery]:
            built.add((delivery, any_limb(contract, keel, counted, building)))
    converted = {(EVER[1], False)}
    if any(key in ship for key in CONVERSION):
        converted = {(each[2], any_limb(*each, converting)) for each in histories(ship, CONVERSION, days)}

    answers = {new or renewed for (delivery, new), (done, renewed) in product(built, converted) if delivery <= done}
    (answer,) = answers if len(answers) < 2 else [None]
    return answer
