"""A missing fact may leave a question open. It never changes an answer."""

import random

import pytest
from support import CARGO, FUEL
from support.audits import audit_all, close_to
from support.fleets import fleet_size
from support.generated import random_fleet, with_gaps

TRIES = 4
SIZES = {"volume", "capacity"}


@pytest.fixture(scope="module", params=[FUEL, CARGO])
def cases(request):
    """(ship with gaps, the keys left out, its result, the whole ship's result)"""
    rng = random.Random(3)
    ships = random_fleet(rng, request.param, fleet_size(30))
    thinned = [with_gaps(rng, ship) for ship in ships * TRIES]
    results = audit_all(ships + thinned, request.param)
    wholes, partials = results[: len(ships)], results[len(ships) :]
    assert {partial.verdict for partial in partials} >= {"undetermined", "complies", "fails"}
    return list(zip(thinned, map(left_out, ships * TRIES, thinned), partials, wholes * TRIES, strict=True))


def left_out(ship, thinned):
    members = [zip(ship.get(key, []), thinned.get(key, []), strict=True) for key in ("tanks", "pipes", "wells")]
    pairs = [(ship, thinned), *(pair for listed in members for pair in listed)]
    return {key for whole, part in pairs for key in whole.keys() - part.keys()}


def test_leaving_out_a_fact_never_turns_complies_into_fails_or_back(cases):
    for ship, gaps, partial, whole in cases:
        assert {partial.verdict, whole.verdict} != {"complies", "fails"}, (gaps, ship)
        for number, verdict in partial.clauses.items():
            assert {verdict, whole.clauses[number]} != {"complies", "fails"}, (number, gaps, ship)


def test_what_is_settled_without_a_fact_is_the_same_with_it(cases):
    for ship, gaps, partial, whole in cases:
        assert partial.verdict in ("undetermined", whole.verdict), (gaps, ship)
        assert partial.applies in (None, whole.applies), (gaps, ship)
        for name in partial.values.keys() & whole.values.keys():
            if not isinstance(whole[name], dict) and partial[name] is not None:
                assert partial[name] == close_to(whole[name]), (name, gaps, ship)


def test_an_undetermined_verdict_names_a_fact_that_was_left_out(cases):
    for ship, gaps, partial, _ in cases:
        if partial.verdict == "undetermined":
            # Either of a tank's volume and capacity gives the other.
            wanted = gaps | SIZES if gaps & SIZES else gaps
            assert wanted & set(partial.missing), (partial.missing, gaps, ship)
        else:
            assert partial.missing == [], (gaps, ship)
