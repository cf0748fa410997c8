"""Each language words everything, once, and takes its figures from the rules."""

import re

import pytest
from keelrule.language.generators import GENERATORS
from keelrule.language.notation import KEYWORDS
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.file_names import MESSAGE_FILES, wording_file
from support import ROOT
from support.wordings import LANGUAGES, OTHERS, wording


def placeholders(text):
    return set(re.findall(r"\{(\w+)\}", text))


def test_these_are_all_the_languages():
    assert {each.name for each in (ROOT / "translations").iterdir() if each.is_dir()} == set(LANGUAGES)


@pytest.mark.parametrize("language", OTHERS)
def test_no_key_is_missing_or_surplus(language):
    # English needs no labels for its own names, and the others' are compared among themselves.
    english = wording("en").keys() | {keys for each in OTHERS for keys in wording(each) if keys[1] == "names"}
    own = wording(language).keys()
    assert {"missing": sorted(english - own), "surplus": sorted(own - english)} == {"missing": [], "surplus": []}


def test_the_keys_compared_are_of_every_kind():
    sections = {keys[1] for keys in wording("en")}
    assert sections >= {"title", "clauses", "symbols", "facts", "assumptions", "messages", "readings", "sources"}


@pytest.mark.parametrize("language", OTHERS)
def test_each_text_has_the_placeholders_of_the_english(language):
    english = wording("en")
    shared = ((keys, text) for keys, text in wording(language).items() if keys in english)
    assert [keys for keys, text in shared if not text or placeholders(text) != placeholders(english[keys])] == []


def test_no_message_hides_one_of_another_file():
    names = [keys[2] for keys in wording("en") if keys[0] in MESSAGE_FILES and keys[1] == "messages"]
    assert [name for name in set(names) if names.count(name) > 1] == []


def test_english_formulas_are_worded_as_the_rule_files_write_them():
    words = {word for name, each in GENERATORS.items() for word in (name, *each.parameters)}
    wanted = {f"keyword.{key}": text for key, text in KEYWORDS.items()} | {f"generator.{each}": each for each in words}
    found = {keys[-1]: text for keys, text in wording("en").items() if keys[0] == "formulas"}
    assert {key: text for key, text in found.items() if key.startswith(("keyword.", "generator."))} == wanted


def plain(citations):
    return {float(each) for each in citations if re.fullmatch(r"\d+(\.\d+)?", each)}


def constants_by_file():
    """The numbers in the formulas of each wording file's regulation, and the years of their dates."""
    found = {}
    editions = load_rulebook().editions()
    for edition in editions:
        clauses = (clause for each in (edition, *edition.used) for clause in each.clauses.values())
        parts = [part for clause in clauses for formula in clause.formulas() for part in formula.walk()]
        digits = {part.value.digits for part in parts if part.op == "quantity"}
        citations = {each.number for each in editions} | set(edition.clauses)
        found[wording_file(edition, edition.id)] = set(map(float, digits)) - {0, 1} - plain(citations)
    return found


UNIT = (
    r"\s?(?:%|°|(?:mm|m|t|kg|kPa|bar|tons?|tonnes?|Tonnen|ton[ųo]\w*|BT|BRZ|GT|degrees|grader|Grad|laipsn\w+)\b|m[²³])"
)
NUMBER = re.compile(rf"(?<![\w.,(/])(\d{{1,3}}(?:[ .\xa0]\d{{3}})+|\d+(?:[.,]\d+)?)(?![\d.]*\d)(?:({UNIT})|(?!\w))")
DAY = re.compile(r"\d{4}-\d\d-\d\d|\d\d?\.\s?\d\d?\.\s?\d{4}|\b\d\d?\.? [^\W\d]{3,}\.? (?:19|20)\d\d|\d{4} m\. \w+ \d")


def figures_in(text, constants):
    """A date, a number with a unit, or a bare number that the regulation's formulas hold."""
    found = DAY.findall(text)
    for digits, unit in NUMBER.findall(text):
        plain = re.sub(r"[ .\xa0](?=\d{3}\b)", "", digits) if digits[0] != "0" else digits
        if unit or float(plain.replace(",", ".")) in constants:
            found.append(digits + unit)
    return found


@pytest.mark.parametrize(
    "text", ["above 600 m³", "über 2.500 Tonnen", "0,76 m", "30°", "98 %", "by 0.015.", "20 000", "1. august 2010"]
)
def test_the_search_for_figures_finds_them_in_any_spelling(text):
    assert figures_in(text, {0.015, 20000})
    assert not figures_in("{limit} of 12A.11.1, 1.28.9 and MEPC.141(54)", {11.1, 12, 141, 54})


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_figure_of_the_law_stands_in_a_title_or_summary(language):
    constants = constants_by_file()
    clauses = {keys: text for keys, text in wording(language).items() if keys[1] == "clauses"}
    found = {keys: figures for keys, text in clauses.items() if (figures := figures_in(text, constants[keys[0]]))}
    assert clauses
    assert found == {}
