import pytest
from keelrule.errors import InputError
from keelrule.language.units import parse_unit
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.schema import Fact
from keelrule.ships.values.countries import parse_country
from keelrule.ships.values.words import alias_table, fold, parse_choice, parse_yes_or_no

TYPE = Fact("type", "choice", options=("oil_tanker", "combination_carrier", "other"))


def test_yes_and_no_are_read_in_four_languages():
    assert all(map(parse_yes_or_no, ["Yes", "TRUE", "ja", "taip", "1"]))
    assert not any(map(parse_yes_or_no, ["No", "false", "nej", "Nein", "ne", "0"]))


@pytest.mark.parametrize("text", ["-1", "2", "maybe", "none", "-"])
def test_any_other_answer_is_refused(text):
    with pytest.raises(InputError, match="neither yes nor no"):
        parse_yes_or_no(text)


def test_a_choice_ignores_case_and_spacing_and_has_aliases():
    words = ["Oil Tanker", "OIL-TANKER", "Crude Oil Tanker", "OBO", "Bulk Carrier"]
    fact = load_rulebook().schema["ships"].facts["type"]
    assert [parse_choice(word, fact) for word in words] == [0, 0, 0, 1, 3]


@pytest.mark.parametrize("text", ["Tanker", "Chemical Tanker", "Jack-up Drilling Rig"])
def test_an_unknown_type_is_never_other(text):
    with pytest.raises(InputError, match="oil_tanker, combination_carrier, other"):
        parse_choice(text, TYPE)


def test_options_that_differ_only_in_case_must_be_typed_exactly():
    fact = Fact("grade", "choice", options=("ab", "AB"))
    assert parse_choice("AB", fact) == 1
    with pytest.raises(InputError):
        parse_choice("Ab", fact)


def test_a_country_becomes_its_two_letter_code():
    assert [parse_country(text) for text in ["NO", "no", "DNK", "Denmark", "Danmark"]] == ["NO", "NO", "DK", "DK", "DK"]


@pytest.mark.parametrize("text", ["DEN", "XX", "false", "Denmrak"])
def test_what_is_no_country_is_refused(text):
    with pytest.raises(InputError, match="ISO 3166"):
        parse_country(text)


def test_no_alias_has_two_meanings():
    tables = [alias_table("answers"), alias_table("countries"), alias_table("units")["spellings"]]
    for table in tables:
        spellings = [spelling for each in table.values() for spelling in set(map(fold, each))]
        assert len(spellings) == len(set(spellings))


def test_every_unit_alias_stands_for_a_unit():
    assert all(map(parse_unit, alias_table("units")["spellings"]))
