"""No message about a ship file can be added or reworded without its translations."""

import ast
import re

import pytest
from keelrule.errors import SLOT
from keelrule.reports.prose.diagnostics import TRANSLATED_SLOT
from keelrule.rulebook.loader import load_rulebook
from support import ROOT
from support.templates import ENGINE, is_message, message_calls, templates
from support.wordings import OTHERS, read, wording

READERS = [
    *sorted((ENGINE / "files").rglob("*.py")),
    *sorted((ENGINE / "ships").rglob("*.py")),
    *(ENGINE / each for each in ("answering/vetting.py", "answering/two_readings.py", "findings/plausibility.py")),
]
# Texts of several words that are no message: a kind of fact, the YAML parser's phrases, places, names and examples.
NO_MESSAGES = {
    *("yes or no", "mapping values are not allowed", "quoted scalar", "flow sequence", "flow mapping", "flow node"),
    *("simple key", "block collection", "block mapping", "block scalar", "cannot start any token", "nesting depth"),
    *("command line", "row {}", "column {}", "{file: {}{}}", "Tonnage=deadweight (t)", "Sand hopper=other"),
}


def catalogue(language):
    return read(ROOT / "translations" / language / "refusals.yaml")


def slots(text):
    return {name for is_key, name in TRANSLATED_SLOT.findall(text) if not is_key}


def options(text):
    """The page finds a remedy by these, and puts its own control in their place."""
    return re.findall(r"(?<![\w'-])--[a-z-]+(?: (?:day-first|month-first|comma|point|')|(?= \{other))?", text)


def bare_english(node):
    """Texts of several words that stand outside a Message, a docstring, a pattern and a fault of our own."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.JoinedStr) or isinstance(getattr(node, "value", None), str):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        text = "".join(each.value if isinstance(each, ast.Constant) else "{}" for each in parts)
        if re.search(r"[a-z]{2}[,.:]? [\w{']|[\w}'] [a-z]{2}", text) and text not in NO_MESSAGES:
            yield text
        yield from (inner for each in parts if isinstance(each, ast.FormattedValue) for inner in bare_english(each))
    elif not (isinstance(node, ast.Call) and ast.unparse(node.func).startswith(("re.", "ValueError"))):
        children = node.keywords if is_message(node) else ast.iter_child_nodes(node)
        yield from (text for each in children for text in bare_english(each))


def test_the_search_for_bare_english_finds_it():
    source = 'Diagnostic("code", f"{key} is wrong.", hint=Message("Give {what}.", what=f"{\'a list\'}"))'
    assert list(bare_english(ast.parse(source))) == ["{} is wrong.", "a list"]


def test_no_reader_words_anything_outside_a_message():
    found = {path.name: texts for path in READERS if (texts := list(bare_english(ast.parse(path.read_text("utf-8")))))}
    assert found == {}


def test_each_message_is_written_out_and_has_a_value_for_each_slot():
    """One that is seldom shown would otherwise crash, or stay English, only when a user meets it."""
    for call in message_calls():
        (template,), given = call.args, {each.arg for each in call.keywords}
        if isinstance(template, ast.Constant):
            assert {name for name, _ in SLOT.findall(template.value)} == given, template.value
        else:  # it comes from the vocabulary or the system
            assert not given
            assert not isinstance(template, ast.JoinedStr | ast.BinOp), ast.unparse(call)


@pytest.mark.parametrize("language", OTHERS)
def test_no_template_is_missing_or_surplus(language):
    english, own = set(templates()), catalogue(language)["sentences"].keys()
    assert len(english) > 500
    assert {"missing": sorted(english - own), "surplus": sorted(own - english)} == {"missing": [], "surplus": []}


@pytest.mark.parametrize("language", OTHERS)
def test_each_translation_has_the_slots_and_options_of_its_english(language):
    pairs = catalogue(language)["sentences"].items()
    assert [english for english, own in pairs if (slots(own), options(own)) != (slots(english), options(english))] == []


@pytest.mark.parametrize("language", OTHERS)
def test_each_severity_and_each_kind_of_member_has_its_word(language):
    members = {each.each for each in load_rulebook().schema.values()}
    wanted = {"error", "warning", "note", "see", "ships", "{label} [{key}]", *members}
    assert catalogue(language)["words"].keys() == wanted


@pytest.mark.parametrize("language", OTHERS)
def test_each_key_that_a_translation_labels_is_one(language):
    schema = load_rulebook().schema
    keys = {*schema, *(key for each in schema.values() for key in each.facts)}
    texts = [*catalogue(language)["sentences"].values(), *wording(language).values()]
    labelled = {name for text in texts for is_key, name in TRANSLATED_SLOT.findall(text) if is_key}
    assert {"length", "deadweight"} <= labelled <= keys
