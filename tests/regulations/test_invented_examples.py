"""The Danish tanker and the supplied curves in examples/ end as their comments say."""

import json
from math import radians

import pytest
from support import DAMAGED, EXAMPLES, INTACT, TANK_SIZE
from support.audits import Audit, close_to


@pytest.fixture
def check(run):
    def check(name, *options):
        done = run("check", EXAMPLES / f"{name}.yaml", *options, "--format", "json")
        assert done.err == ""
        return done.status, json.loads(done.out)["ships"][0]

    return check


def test_the_danish_tanker_fails_the_lengths_of_1991_which_bind_her(check):
    status, ship = check("danish-tanker", "--only", TANK_SIZE)
    danish = Audit(ship, TANK_SIZE, "national")
    assert (status, danish.result["edition"], danish.result["number"]) == (1, "dk1991", "24")
    assert [number for number, verdict in danish.clauses.items() if verdict == "fails"] == ["4"]
    assert danish["max_length"]["1P"] == close_to(0.15 * 180)
    assert Audit(ship, TANK_SIZE).verdict == "complies"


def test_the_danish_tanker_meets_the_lengths_of_2001(check):
    status, ship = check("danish-tanker", "--only", TANK_SIZE, "--edition", "dk2001")
    danish = Audit(ship, TANK_SIZE, "national")
    assert (status, danish.result["edition"], danish.clauses["4"]) == (0, "dk2001", "complies")
    assert danish["max_length"]["1P"] == close_to((0.25 * 2 / 30 + 0.15) * 180)


def test_the_supplied_curves_meet_every_criterion_and_only_the_instrument_is_awaited(check):
    status, ship = check("supplied-curves", "--only", INTACT, "--only", DAMAGED)
    intact, damaged = Audit(ship, INTACT), Audit(ship, DAMAGED)
    assert (status, intact.verdict) == (3, "complies")
    assert damaged.verdict == "needs_attestation"
    assert [number for number, verdict in damaged.clauses.items() if verdict == damaged.verdict] == ["6"]
    assert intact["area_30"]["Full load"] == close_to(radians(10) * (0.38 + 0.82 + 1.24 / 2))
    assert list(damaged["heel"].values()) == pytest.approx([12, 0])
