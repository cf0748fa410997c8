"""A doubt is an unknown: a verdict that holds either way stands, and one that does not is undetermined."""

import datetime

import pytest
from keelrule.answering.vetting import vetted
from keelrule.errors import Diagnostic
from keelrule.findings.applicability import ask
from keelrule.findings.blocks import answer, results_of
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.doubts import Doubted, with_doubts
from keelrule.ships.fleet import Doubt
from keelrule.ships.joining import joined
from keelrule.ships.reader import read_ships
from support.audits import AS_OF, write_ships
from support.ships import cargo_ship, fuel_tank

NOTE = Diagnostic("odd", "this is odd.")
SOUND = cargo_ship(fuel_tank(capacity=1000))
ON_THE_SHELL = cargo_ship(fuel_tank(capacity=3000, side=0, bottom=0))


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook()


@pytest.fixture
def read(tmp_path, rulebook):
    return lambda *ships: read_ships([write_ships(tmp_path / "ship.yaml", *ships)], rulebook.schema)


@pytest.fixture
def results(rulebook):
    question = ask(rulebook, datetime.date.fromisoformat(str(AS_OF)), ["fuel-tank-protection"])
    return lambda ships: list(results_of(answer(question, vetted(ships, rulebook), True)))


def doubting(ships, collection, key, *span, row=0):
    return with_doubts(ships, [Doubted(collection, row, key, Doubt(NOTE, *span))])


def test_a_verdict_that_holds_under_both_readings_stands_with_a_warning(read, results):
    (clean,), (found,) = results(read(SOUND)), results(doubting(read(SOUND), "tanks", "capacity", 900, 900))
    assert found.verdict == clean.verdict and found.verdict.word != "undetermined"
    (warning,) = found.problems
    assert (warning.severity, warning.context.split(", ")[1]) == ("warning", "tank 'FO'")
    assert "capacity" in warning.place.excerpt


def test_one_that_does_not_is_undetermined_and_names_the_cell(read, results):
    (found,) = results(doubting(read(SOUND), "tanks", "capacity", 1, 1))
    (lack,) = found.findings[0].missing
    assert (found.verdict.word, lack.key, lack.members, lack.doubts) == (
        "undetermined",
        "capacity",
        ["FO"],
        found.problems,
    )


def test_a_date_spans_both_readings(read, results):
    old = datetime.date(1990, 1, 1).toordinal()
    ship = {"name": "A", "type": "other", "contract": "2014-02-01", "oil_fuel_capacity": 900}
    assert results(read(ship))[0].findings[0].applies
    assert results(doubting(read(ship), "ships", "contract", old, old))[0].findings[0].applies is None


def test_a_fact_in_doubt_does_not_fall_back_to_its_assumption(read, results):
    ship = {"name": "A", "type": "other", "contract": "2001", "delivery": "2003", "oil_fuel_capacity": 900}
    assert results(read(ship))[0].verdict.word == "not_applicable"
    (found,) = results(doubting(read(ship), "ships", "conversion_contract"))
    assert found.verdict.word == "undetermined"
    assert "no-major-conversion" not in [each.name for each in found.assumptions]


def test_a_list_that_may_lack_a_row_clears_no_ship(read, results):
    (found,) = results(doubting(read(SOUND), "ships", "tanks"))
    assert found.verdict.word == "undetermined"
    assert {each.key: each.doubts for each in found.findings[0].missing}["tanks"] == found.problems


def test_a_listed_tank_that_breaks_a_clause_does_so_whatever_was_lost(read, results):
    (found,) = results(doubting(read(ON_THE_SHELL), "ships", "tanks"))
    assert found.verdict.word == "fails"


def test_a_doubt_stays_with_its_ship_when_fleets_are_joined(read, results):
    fleet = joined([read(SOUND), doubting(read(SOUND, SOUND), "tanks", "capacity", row=1)])
    assert [each.verdict.word == "undetermined" for each in results(fleet)] == [False, False, True]


def test_two_doubts_about_one_fact_are_both_told(read, results):
    ships = doubting(read(SOUND), "tanks", "capacity", 1, 1)
    ships = with_doubts(ships, [Doubted("tanks", 0, "capacity", Doubt(Diagnostic("other", "so is this."), 900, 900))])
    (found,) = results(ships)
    assert (found.verdict.word, [each.code for each in found.problems]) == ("undetermined", ["odd", "other"])


def test_a_lost_attestation_may_be_one_against_the_ship(read, results):
    (found,) = results(doubting(read(SOUND), "ships", "attested"))
    assert (found.verdict.word, [each.key for each in found.missing]) == ("undetermined", ["attested"])


def test_a_box_hull_is_not_built_on_a_size_in_doubt(tmp_path, rulebook):
    (path := tmp_path / "ship.yaml").write_text("name: A\nlength: 100\nbreadth: 20.000 mm\ndepth: 10\nhull: box\n")
    (error,) = read_ships([path], rulebook.schema).errors(0)
    assert "breadth '20.000 mm' has two readings" in error.message
