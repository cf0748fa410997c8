"""A missing fact may leave a question open. It never changes an answer."""

import random

import pytest
from support import CARGO, FUEL
from support.audits import close_to, every_audit
from support.fleets import fleet_size
from support.generated import entries_of, random_fleet, with_gaps
from support.generated_tankers import OLDER_REGULATIONS, random_older_tanker

TRIES = 4
SIZES = {"volume", "capacity"}


@pytest.fixture(scope="module", params=[[FUEL], [CARGO], OLDER_REGULATIONS], ids=[FUEL, CARGO, "older tankers"])
def cases(request):
    """(ship with gaps, the keys left out, its result, the whole ship's result), for each text that binds it."""
    rng, regulations, kept = random.Random(3), request.param, ()
    if regulations is OLDER_REGULATIONS:
        kept = ("non_oil_below", "small")  # regulation 19 assumes the first, and 23 the second
        ships = [random_older_tanker(rng, f"Ship {number}") for number in range(fleet_size(6))]
    else:
        ships = random_fleet(rng, *regulations, fleet_size(30))
    thinned = [with_gaps(rng, ship, kept) for ship in ships * TRIES]
    results = every_audit(ships + thinned, regulations)
    found = [
        (thin, left_out(ship, thin), partials[text], whole)
        for ship, thin, partials, wholes in zip(
            ships * TRIES, thinned, results[len(ships) :], results[: len(ships)] * TRIES, strict=True
        )
        for text, whole in wholes.items()
    ]
    assert {partial.verdict for _, _, partial, _ in found} >= {"undetermined", "complies", "fails"}
    return found


def left_out(ship, thinned):
    pairs = zip(entries_of(ship), entries_of(thinned), strict=True)
    return {key for (_, whole), (_, part) in pairs for key in whole.keys() - part.keys()}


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
