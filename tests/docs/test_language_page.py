"""docs/language.md: its snippets make a rulebook, its formulas give what it says, and it names every key."""

import json
import re

import pytest
from keelrule.errors import RuleError
from keelrule.files.tree import Scalar, Source
from keelrule.language.generators import GENERATORS
from keelrule.language.natives import NATIVES
from keelrule.language.parser import parse_formula
from keelrule.language.units import parse_unit
from keelrule.rulebook import derivation_forms, example_forms, fact_forms, forms, formulas, generated_lists, layouts
from keelrule.rulebook.form_kit import KeyedForm
from keelrule.rulebook.wording import forms as wording_forms
from support.pages import Page

PAGE = Page("docs/language.md")


def parse(text):
    return parse_formula(Scalar(Source("page", text), 0, 0, text))


def test_every_snippet_is_checked():
    assert [block.line for block in PAGE.blocks if not block.is_checked] == []


def test_the_snippets_load_and_each_formula_gives_what_the_page_says(tmp_path, run):
    PAGE.follow(tmp_path)
    results = dict(PAGE.rows("Formula", "Gives"))
    assert len(results) > 40
    expected = {formula: {"Full": value} if "GZ" in formula else value for formula, value in results.items()}
    clause = {"clause": "90", "examples": [{"name": "The tables", "like": "page-ship", "expect": expected}]}
    with (tmp_path / "rules" / "spill-trays" / "first.yaml").open("a", encoding="utf-8") as file:
        file.write(f"  - {json.dumps(clause, ensure_ascii=False)}\n")

    tested = run("test", "--only", "spill-trays", "--rules", tmp_path / "rules")
    assert tested.status == 0, tested.out + tested.err
    linted = run("lint", "--rules", tmp_path / "rules", "--format", "line")
    assert linted.status == 0, linted.out
    assert "[acknowledges-nothing]" not in linted.out
    assert "Spill trays" in run("show", "spill-trays", "--rules", tmp_path / "rules").out


@pytest.mark.parametrize(("refused", "accepted"), list(PAGE.rows("Refused", "Write")))
def test_what_the_page_calls_refused_is(refused, accepted):
    parse(accepted)
    with pytest.raises(RuleError):
        parse(refused)


def test_each_unit_of_the_page_is_one():
    units = [unit for _, cell in PAGE.rows("Kind", "Units") for unit in re.findall("`(.+?)`", f"`{cell}`")]
    assert len(units) > 20
    assert [unit for unit in units if parse_unit(unit) is None] == []


def test_the_page_names_every_key_option_and_function():
    modules = (forms, fact_forms, derivation_forms, formulas, generated_lists, example_forms, layouts, wording_forms)
    found = [each for module in modules for each in vars(module).values() if isinstance(each, KeyedForm)]
    keys = {name: key for form in (*found, *wording_forms.TOP_FILES.values()) for name, key in form.keys.items()}
    words = {*keys, *NATIVES, *(name for each in GENERATORS.values() for name in each.parameters)}
    words |= {option for key in keys.values() for option in getattr(key.form, "options", ())} - {"true", "false", "1"}
    lacking = [word for word in words if not re.search(rf"`{word}[`(]|^ *{word}:", PAGE.text, re.MULTILINE)]
    assert sorted(lacking) == []
