"""From requirements, exceptions, routes and attestations to the five verdicts."""

from itertools import product

import pytest
from support.rulebooks import TRIAL, Trial, tanks

WORST_FIRST = ["fails", "undetermined", "needs_attestation", "complies", "not_applicable"]


def attested(clause, holds=True, **more):
    return {"regulation": TRIAL, "clause": clause, "holds": holds, **more}


def verdicts(result):
    return {number: clause["verdict"] for number, clause in result["clauses"].items()}


@pytest.fixture(scope="module")
def family(tmp_path_factory):
    clauses = """
    - {clause: 1}
    - {clause: 1.1, only when: L > 10 m, require: L < 100 m, attested by: surveyor}
    - {clause: 1.2, only when: B > 10 m, require: B < 100 m, attested by: surveyor}
    """
    return Trial(tmp_path_factory.mktemp("family"), clauses)


@pytest.mark.parametrize(("first", "second"), list(product(WORST_FIRST, repeat=2)))
def test_a_parent_takes_the_worst_verdict_of_its_children(family, first, second):
    size = dict(zip(WORST_FIRST, [200, None, 50, 50, 5], strict=True))
    entries = [attested(number) for number, wanted in (("1.1", first), ("1.2", second)) if wanted == "complies"]
    (ship,) = family.ships({"length": size[first], "breadth": size[second], "attested": entries})
    worst, result = min(first, second, key=WORST_FIRST.index), ship["regulations"][TRIAL]
    assert verdicts(result) == {"1": worst, "1.1": first, "1.2": second}
    assert ship["verdict"] == result["verdict"] == worst


ROUTES = """
- {clause: 1, require: L < 100 m}
- {clause: 2, require: D_S < 10 m}
- {clause: 3, alternative to: [1, 2], except when: type is oil_tanker}
- {clause: 3.1, require: B < 20 m}
- {clause: 4, require: DW < 500 t}
"""


@pytest.fixture(scope="module")
def routes(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("routes"), ROUTES)


@pytest.mark.parametrize(
    ("facts", "verdict", "missing"),
    [
        ({"length": 50, "depth": 5, "breadth": 30}, "complies", []),
        ({"length": 150, "depth": 5, "breadth": 10}, "complies", []),
        ({"length": 50, "depth": 15, "breadth": 30}, "fails", []),
        ({"length": 50, "depth": 5}, "complies", []),
        ({"breadth": 10}, "complies", []),
        ({"length": 150, "depth": 5}, "undetermined", ["breadth"]),
        ({"length": 50, "breadth": 30}, "undetermined", ["depth"]),
        ({}, "undetermined", ["length", "breadth", "depth"]),
        ({"length": 150, "breadth": 10, "type": "oil_tanker"}, "fails", []),
        ({"length": 150, "depth": 5, "breadth": 10, "type": None}, "undetermined", ["type"]),
        ({"breadth": 10, "deadweight": 600}, "fails", []),
    ],
)
def test_the_best_route_that_is_open_to_the_ship_counts(routes, facts, verdict, missing):
    result = routes.result({"type": "other", "deadweight": 100} | facts)
    assert (result["verdict"], result["missing"]) == (verdict, missing)


def test_each_clause_of_either_route_keeps_its_own_verdict(routes):
    result = routes.result({"type": "other", "length": 150, "breadth": 10, "deadweight": 100})
    assert verdicts(result) == {"1": "fails", "2": "undetermined", "3": "complies", "3.1": "complies", "4": "complies"}


CLAUSES = """
- {clause: 1, applies when: DW >= 600 t}
- {clause: 2, except when: type is other}
- {clause: 2.1, require: L < 100 m}
- {clause: 3, for each: tanks where use is fuel, require: [capacity <= 50 m³, z >= 1 m]}
- {clause: 4}
- {clause: 4.1, attested by: administration}
- {clause: 4.2, require: B < 20 m, attested by: surveyor, attestation needed when: segregated_ballast}
"""


@pytest.fixture(scope="module")
def clause(tmp_path_factory):
    trial = Trial(tmp_path_factory.mktemp("clauses"), CLAUSES)
    return lambda number, facts: trial.result({"deadweight": 600} | facts)["clauses"][number]


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ({"type": "oil_tanker", "length": 150}, "fails"),
        ({"type": "other", "length": 150}, "not_applicable"),
        ({"length": 150}, "undetermined"),
        ({"length": 50}, "complies"),
        ({"type": "oil_tanker", "length": 150, "deadweight": 599}, "not_applicable"),
        ({"type": "oil_tanker", "length": 150, "deadweight": None}, "undetermined"),
    ],
)
def test_a_clause_fails_only_a_ship_that_it_surely_binds(clause, facts, verdict):
    assert clause("2.1", facts)["verdict"] == verdict


@pytest.mark.parametrize(
    ("uses", "capacities", "verdict", "missing_for"),
    [
        (["fuel", "void"], [50, 900], "complies", None),
        (["fuel", "fuel"], [None, 51], "fails", None),
        (["fuel", "fuel"], [None, 50], "undetermined", "A"),
        (["fuel", None], [50, 51], "undetermined", "B"),
        (["fuel", None], [50, 50], "complies", None),
        (["void", "void"], [None, 51], "not_applicable", None),
    ],
)
def test_each_member_must_meet_each_requirement(clause, uses, capacities, verdict, missing_for):
    found = clause("3", {"tanks": tanks(use=uses, capacity=capacities, z=[1, 1])})
    assert found["verdict"] == verdict
    assert {name for names in found.get("missing_for", {}).values() for name in names} == set(missing_for or "")


@pytest.mark.parametrize(
    ("entries", "verdict"),
    [
        ([], "needs_attestation"),
        ([attested("4.1")], "complies"),
        ([attested("4")], "complies"),
        ([attested("4.1", edition="first")], "complies"),
        ([attested("4.2")], "needs_attestation"),
        ([attested("4.1", False)], "fails"),
        ([attested("4"), attested("4.1", False)], "fails"),
    ],
)
def test_an_attestation_settles_a_judgement(clause, entries, verdict):
    assert clause("4.1", {"attested": entries})["verdict"] == verdict


@pytest.mark.parametrize(
    ("facts", "verdict"),
    [
        ({"breadth": 30, "attested": [attested("4.2")]}, "fails"),
        ({"attested": [attested("4.2")]}, "undetermined"),
        ({"breadth": 10, "attested": [attested("4.2")]}, "complies"),
        ({"breadth": 10, "segregated_ballast": True}, "needs_attestation"),
        ({"breadth": 10, "segregated_ballast": False}, "complies"),
        ({"breadth": 10}, "undetermined"),
    ],
)
def test_an_attestation_never_stands_in_for_a_calculation(clause, facts, verdict):
    assert clause("4.2", facts)["verdict"] == verdict


def test_a_route_that_must_be_claimed_is_open_only_to_a_ship_that_attests_it(tmp_path):
    clauses = """
    - {clause: 1.1, require: L < 100 m}
    - {clause: 1.2, alternative to: 1.1, attested by: administration, only if claimed: yes}
    - {clause: 1}
    """
    entries = [[], [attested("1.2")], [attested("1.2", holds=False)], [attested("1")]]
    ships = Trial(tmp_path, clauses).ships(*({"length": 150, "attested": each} for each in entries))
    found = [(ship["verdict"], ship["regulations"][TRIAL]["clauses"]["1.2"]["verdict"]) for ship in ships]
    assert found == [
        ("fails", "not_applicable"),
        ("complies", "complies"),
        ("fails", "fails"),
        ("fails", "not_applicable"),
    ]


def test_meeting_another_regulation_takes_its_verdict_and_not_its_scope(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, applies when: DW > 600 t, require: L < 100 m, attested by: surveyor}")
    (trial.rules / "other.yaml").write_text(
        "format: 1\nregulation: other\nedition: first\nnumber: 8\nin force from: 2000-01-01\n"
        f"uses: [{TRIAL}]\nclauses: [{{clause: 1, meets: {TRIAL}}}]\n",
        encoding="utf-8",
    )
    facts = [{"length": 150}, {}, {"length": 90}, {"length": 90, "attested": [attested("1")]}]
    results = [ship["regulations"] for ship in trial.ships(*({"deadweight": 500} | each for each in facts))]
    assert [each[TRIAL]["verdict"] for each in results] == ["not_applicable"] * 4
    assert [each["other"]["verdict"] for each in results] == WORST_FIRST[:4]
    assert results[1]["other"]["missing"] == ["length"]
