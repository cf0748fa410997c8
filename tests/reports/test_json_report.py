"""The keys that docs/results.md promises. More may come, so none of these tests forbids one."""

import json
import re

import keelrule
import pytest
from keelrule.reports.json_report import MOST_SHIPS_INDENTED
from support.rulebooks import TRIAL, Trial, tanks

CLAUSES = """
- {clause: 1, applies when: DW >= 600 t}
- clause: 2
  define:
    gap: B_S / 20
    load: {for each: tanks where use is fuel, value: capacity * 900 kg/m³}
    is_long: L > 100 m
- {clause: 3, for each: tanks, require: z >= gap}
- {clause: 3.10, attested by: surveyor}
"""
SHIP = {
    "name": "Ada",
    "deadweight": 700,
    "breadth": 30,
    "tanks": tanks(use=["fuel", "void"], volume=[100, None], z=["1250 mm", None]),
    "attested": [{"regulation": TRIAL, "clause": "3.10", "holds": True, "by": "Flag", "date": "2019-05"}],
}


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("json"), CLAUSES, reports=["gap", "load", "is_long"])


def has(found, **wanted):
    assert {key: found[key] for key in wanted} == wanted


def test_the_heading_names_the_format_the_day_and_the_rulebook(trial):
    result = keelrule.check(trial.read(SHIP), as_of="2020-02-03").to_dict()
    has(result, format=1, as_of="2020-02-03")
    assert re.fullmatch("[0-9a-f]{64}", result["rulebook"])


def test_a_ship_has_its_verdict_assumptions_and_tanks(trial):
    (ship,) = trial.ships(SHIP)
    has(ship, name="Ada", verdict="fails", national={})
    assert [(each["name"], "30 m" in each["text"], each["for"]) for each in ship["assumptions"]] == [("B_S", True, [])]
    has(ship["tanks"]["A"]["z"], value=1.25, unit="m", origin="given")
    has(ship["tanks"]["A"]["capacity"], value=98, unit="m^3", origin="derived")
    assert "z" not in ship["tanks"]["B"]


def test_values_come_in_their_usual_units_and_are_null_where_unknown(trial):
    result = trial.result(SHIP)
    has(result, edition="first", number="7", applies=True, verdict="fails", missing=[], assumptions=["B_S"])
    has(result["values"]["gap"], value=1.5, unit="m")
    has(result["values"]["load"], value={"A": pytest.approx(88.2)}, unit="t")
    has(result["values"]["is_long"], value=None, unit="")


def test_every_clause_has_an_entry_under_its_own_number(trial):
    clauses = trial.result(SHIP)["clauses"]
    assert [(number, clause["kind"], clause["verdict"]) for number, clause in clauses.items()] == [
        ("1", "scope", "not_applicable"),
        ("2", "definition", "not_applicable"),
        ("3", "calculated", "fails"),
        ("3.10", "attested", "complies"),
    ]
    assert "Flag, 2019-05" in clauses["3.10"]["attestations"][0]


def test_a_comparison_has_both_sides_and_the_margin(trial):
    failing, unknown = trial.result(SHIP)["clauses"]["3"]["tests"]
    has(failing, formula="z >= gap", verdict="fails", actual=1.25, relation=">=", required=1.5, margin=-0.25, unit="m")
    has(unknown, verdict="undetermined", actual=None, required=1.5, margin=None)
    assert (failing["for"], unknown["for"]) == ("A", "B")


@pytest.mark.parametrize(
    ("deadweight", "applies", "verdict", "missing"),
    [(599, False, "not_applicable", []), (None, None, "undetermined", ["deadweight"])],
)
def test_a_regulation_has_an_entry_in_scope_or_not(trial, deadweight, applies, verdict, missing):
    result = trial.result(SHIP | {"deadweight": deadweight})
    has(result, applies=applies, verdict=verdict, missing=missing)
    assert {clause["verdict"] for number, clause in result["clauses"].items() if number >= "3"} == {verdict}


def test_applies_leaves_out_tanks_values_clauses_and_verdicts(trial):
    (ship,) = keelrule.applies(trial.read(SHIP)).to_dict()["ships"]
    has(ship["regulations"][TRIAL], applies=True, edition="first")
    assert not {"tanks", "values", "clauses", "verdict"} & {*ship, *ship["regulations"][TRIAL]}


def test_a_ship_that_cannot_be_read_keeps_its_place_and_gets_no_verdict(trial):
    first, bad, last = trial.ships(SHIP, {"name": "Bad", "draught": 9, "depth": 8}, SHIP)
    assert first == last
    assert (bad["name"], "verdict" in bad) == ("Bad", False)
    assert re.search(r"ships\.yaml:3:\d+: error: .*draught", bad["error"])


def test_an_attestation_that_changes_nothing_draws_a_warning(trial):
    (ship,) = trial.ships(SHIP | {"attested": [{"regulation": TRIAL, "clause": "2", "holds": True}]})
    assert "takes no attestation" in ship["warnings"][0]
    assert ship["verdict"] == "fails"


def test_a_large_fleet_is_one_document_in_input_order(run, trial):
    names = [f"Ship {number}" for number in range(MOST_SHIPS_INDENTED + 1)]
    path = trial.ship_file(*({"name": name} for name in names))
    ships = json.loads(run("applies", path, "--rules", trial.rules, "--format", "json").out)["ships"]
    assert [ship["name"] for ship in ships] == names


MIXED = [
    SHIP,
    SHIP | {"deadweight": 500},
    {key: value for key, value in SHIP.items() if key != "deadweight"},
    SHIP | {"breadth": -1},
    SHIP | {"tanks": [], "attested": [SHIP["attested"][0] | {"holds": False}]},
    {"name": "Ada", "deadweight": 900, "tanks": tanks(use=["void", "fuel", "fuel"], z=[2, None, 0.5])},
]


def test_each_ship_of_a_fleet_has_her_own_row_of_every_column(trial, monkeypatch):
    monkeypatch.setattr("keelrule.reports.json_report.SHIPS_AT_A_TIME", 4)
    fleet = [ship | {"name": f"Ship {number}"} for number, ship in enumerate(MIXED * 2)]
    together = trial.ships(*fleet)
    assert ["error" in each for each in together] == [each.get("breadth") == -1 for each in fleet]
    for ship, found in zip(fleet, together, strict=True):
        assert "error" in found or [found] == trial.ships(ship)


def test_changing_one_part_of_a_result_changes_no_other(trial):
    def containers(data):
        if isinstance(data, dict | list):
            yield data
            for part in data.values() if isinstance(data, dict) else data:
                yield from containers(part)

    result = keelrule.check(trial.read(*(ship | {"name": f"Ship {n}"} for n, ship in enumerate(MIXED * 2))))
    found = list(containers([result.to_dict(), result.to_dict()]))
    assert len(set(map(id, found))) == len(found) > 100
