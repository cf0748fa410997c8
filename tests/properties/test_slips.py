"""No failing ship is cleared by a slip that its result does not name, and no sound file raises a false alarm."""

import csv
import io
import json
import random
import re

import keelrule
import pytest
from support import AS_OF
from support.generated import random_fleet
from support.ships import CARGO, FUEL, changed
from support.slips import fleet_of

CLEARED = ("complies", "needs_attestation", "not_applicable")
SHIPS = 24


def results(cases, regulation):
    """Each case is a ship file's text, in which TABLE stands for its table, and that table's text."""
    files = {f"{at}.yaml": ship.replace("TABLE", f"{at}.csv") for at, (ship, _) in enumerate(cases)}
    files |= {f"{at}.csv": table for at, (_, table) in enumerate(cases) if table}
    return keelrule.check(fleet_of(files, len(cases)), only=[regulation], as_of=AS_OF).to_dict()["ships"]


def as_yaml(ship, number=repr):
    """With bare keys, so that it is not taken for JSON."""

    def written(value):
        if isinstance(value, dict):
            return "{" + ", ".join(f"{key}: {written(each)}" for key, each in value.items()) + "}"
        if isinstance(value, list):
            return "[" + ", ".join(map(written, value)) + "]"
        return number(value) if type(value) in (int, float) else json.dumps(value)

    return written(ship)


def as_rows(tanks, number=repr, separator=","):
    def written(value):
        if isinstance(value, list):
            return "; ".join(" ".join(map(number, row)) for row in value)
        return number(value) if type(value) in (int, float) else value

    keys = list(dict.fromkeys(key for tank in tanks for key in tank))
    csv.writer(out := io.StringIO(), delimiter=separator).writerows(
        [keys, *([written(tank.get(key, "")) for key in keys] for tank in tanks)]
    )
    return out.getvalue().splitlines(keepends=True)


def with_tank(ship, at, /, **facts):
    return ship | {"tanks": [changed(tank, **facts) if row == at else tank for row, tank in enumerate(ship["tanks"])]}


def tabled(ship, rows):
    return as_yaml(ship | {"tanks": "TABLE"}), "".join(rows)


def thousands(amount):
    return f"{round(amount):,}".replace(",", ".")


def point_in_a_tank(ship, at):
    tank = ship["tanks"][at]
    key = "volume" if "volume" in tank else "capacity"
    return (as_yaml(with_tank(ship, at, **{key: thousands(tank[key])})), ""), key


def point_in_the_deadweight(ship, at):
    return (as_yaml(ship | {"deadweight": thousands(ship.get("deadweight", 20_000))}), ""), "deadweight"


def placeholder(ship, at):
    typed = ("1900-01-01", "1970-01-01", "1899-12-30", "1905-07-04")[at % 4]
    return (as_yaml(changed(ship, contract=typed, delivery=None)), ""), typed


def wrong_century(ship, at):
    key = ("contract", "keel")[at % 2]
    dates = {"contract": "none", "keel": "2008-06-20", "delivery": "2010-03-20"} | {key: "1908-06-20"}
    return (as_yaml(ship | dates), ""), key


def grade_for_use(ship, at):
    return (as_yaml(with_tank(ship, at, use="Gas oil") if ship["tanks"][at]["use"] == "cargo" else ship), ""), "use"


def above_the_header(ship, at):
    rows = as_rows(ship["tanks"])
    return tabled(ship, [rows.pop(at + 1), *rows]), "above the header"


def misnamed(ship, at):
    typed = (f"MV {ship['name']}", f"{ship['name']} (ex Berta)", f"M/T {ship['name'].upper()}")[at % 3]
    owned = ship | {"tanks": [{"ship": ship["name"]} | tank for tank in ship["tanks"]]}
    return tabled(ship, as_rows(with_tank(owned, at, ship=typed)["tanks"])), typed


def called_a_total(ship, at):
    return tabled(ship, as_rows(with_tank(ship, at, name="Sum", use=None)["tanks"])), "Sum"


SLIPS = (point_in_a_tank, point_in_the_deadweight, placeholder, wrong_century, grade_for_use)
SLIPS += (above_the_header, misnamed, called_a_total)


@pytest.fixture(scope="module", params=[FUEL, CARGO])
def fleet(request):
    """A regulation, ships with all their numbers to three decimals, and their results from JSON."""
    drawn = random_fleet(random.Random(12), request.param, SHIPS)
    rounded = json.loads(json.dumps(drawn), parse_float=lambda text: round(float(text), 3))
    ships = [ship | {"pipes": [], "wells": []} for ship in rounded]
    return request.param, ships, results([(json.dumps(ship), "") for ship in ships], request.param)


def test_no_failing_ship_is_cleared_unless_its_result_names_the_slip(fleet):
    regulation, ships, clean = fleet
    failing = [ship for ship, found in zip(ships, clean, strict=True) if found.get("verdict") == "fails"]
    tanks = [(ship, at) for ship in failing[:8] for at in range(min(len(ship["tanks"]), 4))]
    slipped = [slip(ship, at) for slip in SLIPS for ship, at in tanks]
    for ((text, table), named), found in zip(slipped, results([each for each, _ in slipped], regulation), strict=True):
        assert found.get("verdict") not in CLEARED or named in " ".join(found.get("warnings", [])), (text, table)
    # The slips matter: without a tank, or with an early date, some of these ships do pass.
    misread = [ship | {"tanks": ship["tanks"][:at] + ship["tanks"][at + 1 :]} for ship, at in tanks]
    misread += [ship | {"contract": "1985", "keel": "1986", "delivery": "1987"} for ship in failing]
    assert any(each.get("verdict") in CLEARED for each in results([(json.dumps(s), "") for s in misread], regulation))


@pytest.mark.parametrize("form", ["yaml", "points", "commas"])
def test_three_decimals_throughout_raise_no_false_alarm(fleet, form):
    regulation, ships, clean = fleet

    def written(ship):
        if form == "yaml":
            return as_yaml(ship, "{:.3f}".format), ""
        mark, separator = (".", ",") if form == "points" else (",", ";")
        rows = as_rows(ship["tanks"], lambda number: f"{number:.3f}".replace(".", mark), separator)
        return as_yaml(ship | {"tanks": "TABLE"}, "{:.3f}".format), "".join(rows)

    def outcome(found):
        warnings = [re.sub(r".*?: warning: ", "", each) for each in found.get("warnings", [])]
        return found["verdict"], found["tanks"], warnings

    found = results(list(map(written, ships)), regulation)
    assert list(map(outcome, found)) == list(map(outcome, clean))
    assert sum("warnings" not in each for each in found) > SHIPS / 2
