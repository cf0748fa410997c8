"""Which clause an attestation speaks of, where editions number their clauses differently."""

import pytest
from support import DAMAGED, INTACT
from support.audits import audit_all, every_audit
from support.older_tankers import attesting, older_tanker


def settled(audit):
    """The clauses that an attestation has settled."""
    return [number for number, clause in audit.result["clauses"].items() if "attestations" in clause]


def settled_by(regulation, *entries):
    """On a Danish ship, for each entry: the clauses of IMO's text, and those of dk2001."""
    ships = [older_tanker(flag="DK", attested=entry) for entry in entries]
    return [tuple(map(settled, audits.values())) for audits in every_audit(ships, [regulation])]


def test_one_entry_settles_a_clause_in_both_texts_if_they_ask_the_same_and_it_names_no_edition():
    assert settled_by(
        DAMAGED,
        attesting(DAMAGED, "3.4"),
        attesting(DAMAGED, "28.3.4"),
        attesting(DAMAGED, "5"),
        attesting(DAMAGED, "3.d"),
        attesting(DAMAGED, "3.4", edition="mepc248"),
        attesting(DAMAGED, "3.4", edition="mepc117"),
        attesting(DAMAGED, "25.3.d", edition="dk2001"),
        attesting(DAMAGED, "3.d", edition="dk1991"),
    ) == [
        (["3.4"], []),  # the Danish bottom damage is longer
        (["3.4"], []),
        (["5.1", "5.2"], ["5.a", "5.b"]),
        ([], ["3.d"]),
        (["3.4"], []),
        ([], []),
        ([], ["3.d"]),
        ([], []),
    ]


def test_a_number_that_both_texts_have_is_imos():
    # 27.1 is the Danish 25A.2, and 27.2 the Danish 25A.3.
    found = settled_by(INTACT, attesting(INTACT, "2"), attesting(INTACT, "2", edition="dk2001"))
    assert found == [(["2"], ["3"]), ([], ["2"])]


# 28.6 was the raking damage until 2016, and has been the stability instrument since.
@pytest.mark.parametrize(
    ("as_of", "clauses"),
    [("2015-12-31", [["6"], [], ["6"], ["6"], []]), ("2021-01-01", [[], ["6"], ["6"], [], ["6"]])],
)
def test_a_number_means_what_it_meant_on_the_day_of_the_attestation(as_of, clauses):
    entries = [
        attesting(DAMAGED, "6", date="2015-12-31"),
        attesting(DAMAGED, "6", date="2016-01-01"),
        attesting(DAMAGED, "6", date=None),
        attesting(DAMAGED, "6", date="2016-01-01", edition="mepc117"),
        attesting(DAMAGED, "6", date="2015-12-31", edition="mepc248"),
    ]
    audits = audit_all([older_tanker(attested=entry) for entry in entries], DAMAGED, as_of=as_of)
    assert list(map(settled, audits)) == clauses


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"clause": "3.z"}, "has no clause '3.z'"),
        ({"clause": "3.4", "edition": "dk2001"}, "has no clause '3.4'"),
        ({"edition": "dk2002"}, "has no 'dk2002'"),
    ],
)
def test_an_entry_for_no_such_clause_or_edition_is_refused(run, ship_file, keys, message):
    ship = older_tanker(attested=[entry | keys for entry in attesting(DAMAGED, "4")])
    done = run("check", ship_file(ship), "--only", DAMAGED)
    assert (done.status, message in done.err) == (2, True)
