"""The report's tank tables against IMO's print, its certificate entries, and what it says would pass."""

import pytest
from support import CARGO, EXAMPLES, FUEL, TANK_SIZE
from support.audits import audit
from support.html_pages import report, rows_of, squeezed, text_of, with_class
from support.older_tankers import older_tanker, space
from support.ships import cargo_ship, fuel_tank

# From resolution MEPC.122(52), part C 2.2 and 2.3, by the clause that each table stands under.
IMO_PRINTS = {
    "8.3": {
        "1S": "0.7848 0.7518 0.9405 0.0315 0.1015 0.0011 1.0000 0.0000 0.0458 0.7247",
        "5C": "0.1619 0.1289 0.3177 0.6493 0.1015 0.0011 1.0000 0.0000 0.1200 0.8992",
        "Slop S": "0.1619 0.1289 0.2087 0.7583 0.1015 0.0011 1.0000 0.0000 0.0533 0.7652",
    },
    "8.1": {"1C": "0.2167 0.9989 0.0971 0.0210", "5S": "0.1750 0.9989 0.2124 0.0371"},
    "6": {"1C": "0.0210 28890.4 606.9", "2S": "0.0470 19080.6 897.7", "Slop S": "0.0264 4218.9 111.5"},
    "9.2": {"1P": "252.000 302.000 56.500 39.000 3.000", "Slop S": "52.000 67.000 18.300 8.220 3.000"},
    "9.3": {
        "1P": "0.7848 0.3892 0.9405 0.0379 0.9417 0.0128 0.6500 0.4940 0.1015 0.7817",
        "Slop P": "0.1619 0.0199 0.2087 0.8898 0.8630 0.0549 0.6950 0.5390 0.1015 0.7817",
    },
    "9.1": {"1C": "0.5728 0.6500 0.2183 0.0813", "4S": "0.2236 0.4482 0.2183 0.0219"},
    "7.2": {"1C": "0.6000 0.0813 371.8 518.3", "3P": "0.6000 0.0342 101.0 144.0"},
}


@pytest.fixture(scope="module")
def vlcc(tmp_path_factory):
    return report(tmp_path_factory.mktemp("vlcc"), EXAMPLES / "vlcc.yaml", "--only", CARGO)


def tank_table(page, clause):
    return rows_of(with_class(page.clause(CARGO, "mepc117", clause), "figures")[-1])


@pytest.mark.parametrize("clause", IMO_PRINTS)
def test_a_tank_table_has_the_figures_that_imo_prints(vlcc, clause):
    table = tank_table(vlcc, clause)
    assert {tank: " ".join(table[tank]) for tank in IMO_PRINTS[clause]} == IMO_PRINTS[clause]
    assert len(table.keys() - {"Total"}) == 17


def test_the_totals_and_the_oil_left_are_those_that_imo_prints_in_whole_cubic_metres(vlcc):
    totals = [cell for clause in ("6", "7.2") for cell in tank_table(vlcc, clause)["Total"] if cell]
    assert [round(float(each)) for each in totals] == [5449, 2211, 3110]
    levels = [float(each) for each in tank_table(vlcc, "7.3")["1P"]]
    assert levels == pytest.approx([20.153, 10558, 3813.7, 17.307, 8974, 5397.7], rel=1e-4)


def test_the_tank_that_brings_most_is_worked_in_full(vlcc):
    worked = with_class(vlcc.clause(CARGO, "mepc117", "8.3"), "worked")[0]
    assert squeezed(worked) == "For1CPSa(Xa/L)=0.717+(0.767−0.717)×0.7848−0.750.8−0.75=0.7518"


@pytest.mark.parametrize(
    ("ship", "ticks"),
    [
        (cargo_ship(), [True, True, False]),
        (cargo_ship(fuel_tank(bottom=1.4)), [False, True, False]),
        (cargo_ship(fuel_tank(X_a=None, X_f=None)), [True, False, False]),  # O_M is unknown
        (cargo_ship(fuel_tank(capacity=500)), [False, False, True]),
        (cargo_ship(attested=[]), [False, False, False]),
        (cargo_ship(fuel_tank(capacity=3000)), [False, False, False]),  # the double hull is there, but 12A.5 fails
        (cargo_ship(contract=None, keel=None, delivery=None), [False, False, False]),
    ],
)
def test_a_box_of_the_supplement_is_ticked_only_from_a_settled_verdict(tmp_path, ship_file, ship, ticks):
    table = with_class(report(tmp_path, ship_file(ship), "--only", FUEL).root, "certificate")[0].find("table")
    assert [text_of(row[0]) for row in table[0]] == ["2A.1", "2A.1", "2A.2"]
    assert [bool(text_of(each)) for each in with_class(table, "box")] == ticks


def remedy(clause, kind):
    return rows_of(with_class(clause, kind)[0])


def test_the_clearance_that_is_said_to_pass_does(tmp_path, ship_file):
    def ship(bottom):
        return cargo_ship(fuel_tank(bottom=bottom), breadth=30.00024)  # h is 1.500012 m

    clause = report(tmp_path, ship_file(ship(1)), "--only", FUEL).clause(FUEL, "mepc141", "6")
    assert remedy(clause, "targets") == {"bottom clearance": ["FO", "1 m", "at least 1.5001 m", "+0.5001 m (+50.0 %)"]}
    assert [audit(ship(bottom), FUEL).clauses["6"] for bottom in (1.5, 1.5001)] == ["fails", "complies"]


def test_a_mean_outflow_that_fails_is_shared_out_among_the_tanks(tmp_path):
    clause = report(tmp_path, EXAMPLES / "barge.yaml", "--only", CARGO).clause(CARGO, "mepc117", "3.1")
    shares = {tank: float(cells[0].split()[0]) for tank, cells in remedy(clause, "shares").items()}
    # From the figures of IMO's part C 1.
    assert shares == {
        "CO2": pytest.approx(0.4 * 0.1294 * 28291 + 0.6 * (0.7 * 1430 + 0.3 * 1828), rel=2e-3),
        "CO1": pytest.approx(0.4 * 0.0542 * 9430 + 0.6 * (0.7 * 114 + 0.3 * 146), rel=2e-3),
    }
    assert list(shares) == ["CO2", "CO1"]
    ratio, total = remedy(clause, "targets").values()
    assert ratio[1] == "at most 0.015"
    assert total[1:] == ["at most 565.82 m³", "-2106.4 m³ (-78.8 %)"]  # 0.015 C, and the shares' sum less that


def test_a_hypothetical_outflow_that_fails_names_the_tanks_at_the_worst_position(tmp_path, ship_file):
    tanks = space("Aft", 15_000, (40, 60)), space("Mid", 20_000, (60, 85)), space("Far", 9_000, (120, 135))
    clause = report(tmp_path, ship_file(older_tanker(*tanks)), "--only", TANK_SIZE).clause(TANK_SIZE, "mepc117", "2")
    assert remedy(clause, "shares") == {"Mid": ["20000 m³", "57.1 %"], "Aft": ["15000 m³", "42.9 %"]}
    assert list(remedy(clause, "targets").values()) == [["35000 m³", "at most 30000 m³", "-5000 m³ (-14.3 %)"]]
