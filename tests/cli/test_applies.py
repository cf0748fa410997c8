"""`keelrule applies` on a ship that is given by flags."""

import json

import pytest
from support import CARGO, DAMAGED, FUEL, HYPOTHETICAL, INTACT, TANK_SIZE


@pytest.fixture
def applies(run):
    def applies(flags):
        done = run("applies", *flags.split(), "--format", "json")
        assert done.err == ""
        return done.status, json.loads(done.out)["ships"][0]

    return applies


def test_flags_give_what_a_ship_file_gives(applies, run, ship_file):
    facts = {"name": "Ada", "type": "oil_tanker", "flag": "DK", "contract": "2006-11-20", "delivery": "2010-02-01"}
    _, ship = applies(" ".join(f"--{key} {value}" for key, value in facts.items()) + " --set DWT=9000")
    path = ship_file(facts | {"deadweight": 9000})
    assert [ship] == json.loads(run("applies", path, "--format", "json").out)["ships"]
    scope = {name: ship["regulations"][name]["applies"] for name in (FUEL, CARGO, TANK_SIZE, INTACT, DAMAGED)}
    assert scope == {FUEL: False, CARGO: True, TANK_SIZE: False, INTACT: True, DAMAGED: True}


@pytest.mark.parametrize(
    ("dates", "reason"),
    [
        ("--contract 2007-08-01", "contract of 2007-08-01 is on or after 2007-08-01, regulation 1.28.9.1"),
        ("--contract none --keel 2008-02-01", "keel of 2008-02-01 is on or after 2008-02-01, regulation 1.28.9.2"),
        ("--contract 2007-07-31 --delivery 2009", "contract of 2007-07-31 is before 2007-08-01, regulation 1.28.9.1"),
    ],
)
def test_the_reason_gives_the_date_the_limit_and_the_limb(applies, dates, reason):
    status, ship = applies(f"--only {FUEL} --oil-fuel-capacity 600 {dates}")
    assert status == 0
    assert reason in ship["regulations"][FUEL]["reason"]


@pytest.mark.parametrize(
    ("dates", "wanted"),
    [
        ("--contract 2007-07-31", "delivery"),
        ("--contract none --delivery 2009", "keel"),
        ("--delivery 2009", "contract"),  # the keel matters only if there was none
        ("--contract 2007 --delivery 2009", "contract"),
    ],
)
def test_an_open_case_names_the_one_date_that_would_settle_it(applies, dates, wanted):
    status, ship = applies(f"--only {FUEL} --oil-fuel-capacity 600 {dates}")
    outright = ship["regulations"][FUEL]["reason"].replace("(or, if there is none, keel)", "")
    named = [key for key in ("contract", "keel", "delivery") if key in outright]
    assert (status, named) == (3, [wanted])


def test_a_national_entry_says_why_it_was_chosen_and_cites_its_own_numbers(applies):
    _, ship = applies(
        f"--only {INTACT} --type oil_tanker --flag DK --deadweight 9000 --contract 1999-02-01 --keel 2000"
    )
    entry = ship["national"][INTACT]
    assert "contract of 1999-02-01 is on or after 1999-02-01, regulation 25A.1.a" in entry["reason"]
    assert ("DK" in entry["chosen"], "2006-12-31" in entry["chosen"]) == (True, True)


@pytest.mark.parametrize(
    ("asked", "regulation"),
    [
        ("12a", FUEL),
        ("25A", INTACT),
        ("28", DAMAGED),
        ("23", CARGO),
        ("23 --edition dk1991", HYPOTHETICAL),
        ("23 --edition mepc117", CARGO),
    ],
)
def test_only_takes_a_number_that_means_one_regulation(applies, asked, regulation):
    _, ship = applies(f"--type other --only {asked}")
    assert list(ship["regulations"]) == [regulation]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--type other --only 12A --edition dk1991", ["dk1991", "mepc141"]),
        ("--keel 2008-13-01", ["keel", "2008-13-01"]),
        ("--keel 2010 --delivery 2009", ["keel", "delivery"]),
        ("--set lenght=100", ["lenght", "'length'"]),
        ("--set length", ["KEY=VALUE"]),
        ("ship.yaml --type other", ["not both"]),
    ],
)
def test_a_bad_question_is_refused_with_its_cause(run, arguments, words):
    done = run("applies", *arguments.split())
    assert (done.status, [word for word in words if word not in done.err]) == (2, [])
