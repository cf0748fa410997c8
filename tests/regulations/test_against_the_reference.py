"""Generated ships, audited by the engine and by the plain-Python reference."""

import random
from collections import defaultdict

import pytest
import yaml
from support import CARGO, EXAMPLES, FUEL
from support.audits import audit_all, close_to
from support.fleets import fleet_size
from support.generated import random_fleet
from support.reference import regulation_12a, regulation_23

REFERENCE = {FUEL: regulation_12a.expected, CARGO: regulation_23.expected}


@pytest.fixture(scope="module", params=[FUEL, CARGO])
def cases(request):
    ships = random_fleet(random.Random(23), request.param, fleet_size(120))
    return list(zip(ships, audit_all(ships, request.param), map(REFERENCE[request.param], ships), strict=True))


def test_every_value_agrees(cases):
    for ship, found, expected in cases:
        for name, value in expected.values.items():
            assert found[name] == close_to(value), (name, ship)


def test_every_verdict_agrees(cases):
    for ship, found, expected in cases:
        assert {number: found.clauses[number] for number in expected.clauses} == expected.clauses, ship
        assert (found.verdict, found.missing) == (expected.verdict, []), ship


def test_the_generated_ships_pass_and_fail_every_clause(cases):
    seen = defaultdict(set)
    for _, _, expected in cases:
        for number, verdict in {**expected.clauses, "whole": expected.verdict}.items():
            seen[number].add(verdict)
    assert seen.pop("4.2", {"needs_attestation"}) == {"needs_attestation"}  # a judgement that no ship here attests
    assert [number for number, verdicts in seen.items() if not verdicts >= {"complies", "fails"}] == []


@pytest.mark.parametrize(("name", "O_M", "digits"), [("vlcc", 0.0095, 4), ("barge", 0.071, 3)])
def test_the_reference_itself_finds_what_imo_prints(name, O_M, digits):
    ship = yaml.safe_load((EXAMPLES / f"{name}.yaml").read_bytes())
    for key in ("length", "breadth", "B_S", "B_B", "depth", "draught", "deadweight", "inert_gas_pressure"):
        if key in ship:
            ship[key] = float(ship[key].split()[0])
    assert round(regulation_23.expected(ship).values["O_M"], digits) == O_M
