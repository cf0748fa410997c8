"""The names that rules and ship files spell in English have labels in a translated report."""

import re

import pytest
import yaml
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.lint.labels import label_faults
from keelrule.workbench.lint.languages import languages_of
from support import AS_OF, EXAMPLES, QUICK_EXAMPLES, TANK_SIZE
from support.html_pages import report, tag_of
from support.wordings import OTHERS, leaves, wording

WORD = re.compile(r"[^\W\d_]{3,}")
TYPED = re.compile(
    r"\{\w+\}|\[\w+\]|--\w+|\S+\.yaml|\d(?:\.[a-z]+)+"
)  # the last ends a clause's number, as in 27.1.worst


def spoken(element):
    """All but the keys that are to be typed, and the names of oils, which a ship file gives in English."""
    if tag_of(element) not in ("code", "style") and element.get("lang") != "en":
        yield from (element.text or "", element.get("aria-label", ""))
        for child in element:
            yield from (*spoken(child), child.tail or "")


def words_of(texts):
    return {word.lower() for text in texts for word in WORD.findall(TYPED.sub(" ", str(text)))}


def english_in(page, language, ship_files):
    """The names with an underscore, and the words that neither the language's wording nor a ship's author wrote."""
    files = [list(yaml.load_all(path.read_bytes(), yaml.CBaseLoader)) for path in ship_files]
    written = [text for keys, text in leaves(files) if keys[-1] in ("name", "by", "evidence", "grade")]
    text = TYPED.sub(" ", " ".join(spoken(page.root.find("body"))))
    english = words_of([*wording("en").values(), *(key for keys in wording("en") for key in keys)])
    own = words_of(
        [*(re.sub(r"\w*_\w+", " ", each) for each in wording(language).values()), *written, "Keelrule max min"]
    )
    return sorted(set(re.findall(r"\w*[a-z]{2}_\w+|\w+_[a-z]{3}\w*", text)) | (words_of([text]) & english) - own)


@pytest.mark.parametrize("language", OTHERS)
def test_the_examples_reports_have_no_english_name(tmp_path, language):
    page = report(tmp_path, *QUICK_EXAMPLES, "--all", "--annex", "--lang", language)
    assert english_in(page, language, QUICK_EXAMPLES) == []


def test_the_search_finds_the_names_of_an_english_report(tmp_path):
    ship = EXAMPLES / "danish-tanker.yaml"
    assert {"edges", "meet", "within"} <= set(english_in(report(tmp_path, ship, "--only", TANK_SIZE), "de", [ship]))


def test_every_name_has_a_label_in_each_language():
    rulebook = load_rulebook()
    assert [each.message for language in languages_of(rulebook) for each in label_faults(rulebook, language)] == []


def test_the_text_report_labels_names_and_keeps_the_keys_to_type(run):
    said = " ".join(run("check", EXAMPLES / "danish-tanker.yaml", "--as-of", AS_OF, "--lang", "de").out.split())
    assert "X_f - X_a <= größte Länge" in said
    assert "Ladefälle [conditions]" in said
