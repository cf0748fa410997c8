"""A fleet's report opens with counts, then the ships that fail, then what is missing."""

import pytest
from support import FUEL
from support.audits import write_ships
from support.html_pages import report, rows_of, text_of, with_class
from support.ships import cargo_ship, fuel_tank

SHIPS = [
    *(cargo_ship(name=f"Sound {at}") for at in range(8)),
    *({"name": f"Bare {at}", "type": "other", "oil_fuel_capacity": 900} for at in range(2)),
    cargo_ship(fuel_tank(capacity=3000), name="Big"),
]


@pytest.fixture(scope="module")
def fleet(tmp_path_factory):
    return write_ships(tmp_path_factory.mktemp("fleet") / "fleet.yaml", *SHIPS)


def test_counts_come_first_then_failures_then_missing_facts(tmp_path, fleet):
    page = report(tmp_path, fleet, "--only", FUEL)
    index = with_class(page.root, "index")[0]
    assert [[text_of(cell) for cell in each] for each in with_class(index, "counts")[0]] == [
        ["fails", "1"],
        ["undetermined", "2"],
        ["complies", "8"],
    ]
    assert [text_of(each) for each in index.iter("h2")][:2] == ["Ships that fail (1)", "To settle what is open, give"]
    failing, missing, tally, *_ = index.iter("table")
    assert rows_of(failing) == {"Big": ["12A.5"]}
    assert text_of(page.by_id(failing.find(".//a").get("href")[1:]).find(".//h1")) == "Big"
    assert {key.split()[0]: cells for key, cells in rows_of(missing).items()}["delivery"] == ["2", "Bare 0 and Bare 1"]
    assert list(rows_of(tally).values()) == [["1", "2", "", "8", ""]]


@pytest.mark.parametrize(("options", "annexes"), [((), 0), (("--annex",), len(SHIPS))])
def test_past_ten_ships_each_has_its_summary_and_the_annex_is_on_request(tmp_path, fleet, options, annexes):
    page = report(tmp_path, fleet, "--only", FUEL, *options)
    assert [len(with_class(page.root, each)) for each in ("sheets", "annex")] == [len(SHIPS), annexes]
    assert ("--annex" in page.text) == (not annexes)
