"""`also applies when`: a clause that binds ships which the rest of its regulation does not."""

import pytest
from support import DAMAGED
from support.audits import audit
from support.older_tankers import at_sea, attesting, damage_case

OLD = {"name": "Old", "type": "oil_tanker", "contract": "1975-06-01", "keel": "1976-03-01", "delivery": "1978-06-15"}
CAPSIZING = {"conditions": [at_sea(damage_cases=[damage_case(opening_margin=-1)])]}
INSTRUMENT = {"attested": attesting(DAMAGED, "6", edition="mepc248")}
NEW = OLD | {"delivery": "1980-01-01"}


@pytest.mark.parametrize(
    ("ship", "verdict", "openings", "missing"),
    [
        (OLD | CAPSIZING, "needs_attestation", "not_applicable", []),
        (OLD | CAPSIZING | INSTRUMENT, "complies", "not_applicable", []),
        (OLD | {"stability_instrument_waived": True}, "not_applicable", "not_applicable", []),
        (NEW | CAPSIZING | INSTRUMENT | {"gross_tonnage": 149}, "complies", "not_applicable", []),
        (NEW | CAPSIZING | INSTRUMENT | {"gross_tonnage": 150}, "fails", "fails", []),
        (NEW | CAPSIZING | INSTRUMENT, "undetermined", "undetermined", ["gross_tonnage"]),
    ],
)
def test_the_instrument_alone_binds_a_tanker_outside_paragraph_1(ship, verdict, openings, missing):
    found = audit(ship, DAMAGED, as_of="2021-01-01")
    assert (found.applies, found.verdict, found.clauses["3.1"]) == (True, verdict, openings)
    assert set(missing) <= set(found.missing)


def test_before_the_amendment_such_a_tanker_is_outside():
    assert audit(OLD, DAMAGED, as_of="2015-12-31").applies is False


def test_an_amendment_of_the_scope_still_moves_every_paragraph(rules_copy):
    (rules_copy / DAMAGED / "later.yaml").write_text(
        "format: 1\nregulation: damage-stability\nedition: later\nsource: Made up\nin force from: 2030-01-01\n"
        "amends: mepc248\nreplace:\n"
        "  - {clause: 1, applies when: is_oil_tanker, take: [loaded-conditions, loadings]}\n"
    )
    assert audit(OLD | CAPSIZING, DAMAGED, as_of="2030-01-01", rules=rules_copy).verdict == "fails"
