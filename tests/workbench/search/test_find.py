"""Searching the rulebook."""

import json

import pytest
from keelrule.reports.prose.phrases import Phrases
from keelrule.rulebook.checked_cache import rulebook_for_audits
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.search.index import RulebookIndex
from support import EXAMPLES

WELLS = {"12A.10", "19.3.5", "23.4.6", "25.3.3"}


@pytest.fixture(scope="module")
def indexes():
    return {each: RulebookIndex(Phrases(Wording(rulebook_for_audits(Rules()), each))) for each in ("en", "de")}


def names(hits, kind):
    return [each.name for each in hits if each.kind == kind]


@pytest.mark.parametrize(
    ("language", "words"), [("en", "suction well"), ("en", "WELLS suction"), ("de", "lenzbrunnen")]
)
def test_the_clauses_whose_titles_name_a_subject_come_first(indexes, language, words):
    assert set(names(indexes[language].find(words), "clause")[:4]) == WELLS


def test_a_symbol_leads_to_where_it_is_defined_and_then_used(indexes):
    hits = indexes["en"].find("P_Sy")
    assert names(hits, "clause")[:4] == ["12A.11.6.3", "23.8.3", "12A.11.6.1", "23.8.1"]
    assert names(hits, "symbol") == ["P_Sy"]


def test_a_national_number_finds_the_clause_that_the_editions_share(indexes):
    hit = next(each for each in indexes["en"].find("23.3.c") if each.kind == "clause")
    assert (hit.name, {each.id for each in hit.editions}) == ("25.3.3", {"mepc117", "dk1991", "dk2001"})


def test_a_key_is_found_by_its_symbol(indexes):
    assert names(indexes["en"].find("DW"), "key")[0] == "deadweight"


def test_the_index_of_symbols_runs_from_a_to_z_and_has_those_of_keys(indexes):
    symbols = [each.name for each in indexes["en"].symbols()]
    assert {"O_M", "L", "DW"} <= set(symbols) and symbols == sorted(symbols, key=str.casefold)


def test_a_layer_is_searched_too(run):
    done = run("find", "harbour", "--with", EXAMPLES / "layer", "--format", "json")
    assert [each["in"][0]["regulation"] for each in json.loads(done.out)["regulations"]] == ["harbour-power"]


def test_a_slip_finds_nothing_and_draws_the_nearest_word(run):
    done = run("find", "sucton")
    assert (done.status, done.out) == (0, "Nothing in the rules mentions: sucton. Did you mean 'suction'?\n")
