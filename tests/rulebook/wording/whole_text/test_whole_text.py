"""`--texts FILE`. Every text here is made up, as are the rules that it is placed under."""

import json

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from support import EXAMPLES, FUEL
from support.rulebooks import TRIAL, Trial

TITLES = {
    "1": "Lanterns on every barge",
    "2": "Colours of lanterns",
    "2.1": "Green lanterns forward",
    "2.2": "Amber lanterns",
    "2.2.1": "Amber while towing",
    "2.2.2": "Amber while anchored",
    "2.3": "White lanterns astern",
    "2.worst": "The dimmest",
    "3": "Spare wicks",
}
TEXT = """\
Regulation 7
Lanterns

1. Every barge shall carry lanterns of the brightness:

I = 3 B + 2

2. The colours of the lanterns shall be:

.1 green lanterns forward;

.2 amber lanterns:

.1 while towing; and

.2 while anchored; and

.3 white lanterns astern.

Broken glass is to be replaced.

3. Spare wicks shall be kept as follows:

| Length | Wicks |
|:---|:---|
| 20 | 4 |

Regulation 8
Bells

1. The bell shall be of brass.
"""
PASSAGES = {
    "1": "Every barge shall carry lanterns of the brightness:\nI = 3 B + 2",
    "2": "The colours of the lanterns shall be:\n[…]\nBroken glass is to be replaced.",
    "2.1": "green lanterns forward;",
    "2.2": "amber lanterns:",
    "2.2.1": "while towing; and",
    "2.2.2": "while anchored; and",
    "2.3": "white lanterns astern.",
    "3": "Spare wicks shall be kept as follows:\nLength | Wicks\n20 | 4",
}
HTML = """<!doctype html><html><body><h2>Regulation 7</h2><h3>Lanterns</h3><ol>
<li><p>Every barge shall carry
lanterns of the brightness:</p><p>I = 3 B + 2</p></li>
<li>The colours of the <b>lanterns</b> shall be:<ol><li>green lanterns forward;</li>
<li>amber lanterns:<ol><li>while towing; and</li><li>while anchored; and</li></ol></li>
<li>white lanterns astern.</li></ol><p>Broken glass is to be replaced.</p></li>
<li>Spare wicks shall be kept as follows:<table><tr>
<th>Length</th>
<th>Wicks</th></tr><tr><td><p>20</p></td><td>4</td></tr></table></li></ol></body></html>"""
ATTESTED = "attested by: surveyor"


@pytest.fixture(scope="module")
def rulebook(tmp_path_factory):
    """The second edition rewrites 1, and the third moves 3. Two national editions have letters."""
    folder = tmp_path_factory.mktemp("lanterns")
    trial = Trial(folder, "\n".join(f'- {{clause: "{number}", {ATTESTED}}}' for number in TITLES))
    trial.add("second", f"amends: first\nin force from: 2005-01-01\nreplace: [{{clause: 1, {ATTESTED}}}]")
    trial.add(
        "third", f"amends: second\nin force from: 2010-01-01\nrenumber: {{3: 4}}\nadd: [{{clause: 3, {ATTESTED}}}]"
    )
    letters = "renumber: {2.1: 2.a, 2.2: 2.b, 2.3: 2.c}"
    trial.add("old-flag", f"follows: first\n{letters}")
    trial.add("new-flag", "amends: old-flag")
    (trial.rules / "editions").mkdir()
    for name, day, keel in (("old-flag", "1995-03-04", "before"), ("new-flag", "2003-05-06", "on or after")):
        heading = f"format: 1\nedition: {name}\nsource: Made up\nin force from: {day}\nflag: MT\n"
        (trial.rules / "editions" / f"{name}.yaml").write_text(f"{heading}chosen when: keel is {keel} 2003-05-06\n")
    words = folder / "translations" / "en" / TRIAL
    words.mkdir(parents=True)
    clauses = {number: {"title": title, "summary": title} for number, title in TITLES.items()}
    (words / "first.yaml").write_text(json.dumps({"format": 1, "title": "Lanterns", "clauses": clauses}))
    return load_rulebook(trial.rules)


@pytest.fixture
def placed(rulebook, tmp_path):
    def placed(text, name="text.txt", language="en"):
        (tmp_path / name).write_bytes(text.encode())
        wording = Wording(rulebook, language, tmp_path / name)
        found = {"told": " ".join(each.one_line() for each in wording.texts.notices)}
        for edition in rulebook.regulations[TRIAL]:
            texts = {number: wording.official_text(clause) for number, clause in edition.clauses.items()}
            found[edition.id] = {number: each.text for number, each in texts.items() if each}
        return found

    return placed


def without(*numbers):
    return {number: passage for number, passage in PASSAGES.items() if number not in numbers}


@pytest.mark.parametrize(
    "text",
    [
        TEXT,
        HTML,
        TEXT.replace("\n", "\r\n"),
        TEXT.replace("Regulation", "## Regulation").replace("\n.", "\n- .").replace("colours", "*colours*"),
        TEXT.replace("shall carry ", "shall carry\n"),
        TEXT.replace(".1 green", "2.1 green").replace(".2 amber", "2.2. amber").replace(".3 white", "2.3. white"),
        f"Regulation 7 Lanterns\nRegulation 8 Bells\n\n{TEXT}",
        TEXT.partition("Regulation 8")[0].partition("Lanterns\n")[2],
    ],
    ids=["plain", "html", "crlf", "markdown", "wrapped", "in full", "contents", "no heading"],
)
def test_each_clause_gets_its_own_words_however_the_text_was_saved(placed, text):
    found = placed(text, "text.first.txt")
    assert found["first"] == PASSAGES
    assert "worst" not in found["told"]


def test_it_does_not_stand_under_a_rewritten_or_renumbered_clause(placed):
    found = placed(TEXT, "text.first.txt")
    assert (found["second"], found["third"]) == (without("1"), without("1", "3"))
    assert found["old-flag"] == found["new-flag"] == {}
    assert "trial (second) 1; trial (third) 1, 3, 4" in found["told"]


def test_what_differs_between_editions_that_it_may_be_of_is_left_out(placed):
    found = placed(TEXT)
    assert found["first"] == found["second"] == without("1")
    assert "may be of either" in found["told"]


def test_the_numbering_tells_the_edition_even_against_the_name(placed):
    later = TEXT.replace("3. Spare", "3. A lamplighter shall be named.\n\n4. Spare")
    found = placed(later, "text.first.txt")
    assert found["third"] == PASSAGES | {"3": "A lamplighter shall be named.", "4": PASSAGES["3"]}
    assert (found["first"], found["second"]) == (without("1", "3"), without("3"))


def test_a_national_text_serves_its_own_edition_alone(placed):
    lettered = TEXT.replace(".1 green", "a) green").replace(".2 amber", "b) amber").replace(".3 white", "c) white")
    found = placed(f"Notice of 4 March 1995\n\n{lettered}")
    assert found["old-flag"]["2.c"] == PASSAGES["2.3"] and found["old-flag"]["1"] == PASSAGES["1"]
    assert found["new-flag"] == found["first"] == {}
    assert not placed(f"Notice of 9 March 1999\n\n{lettered}")["old-flag"]


def test_a_lost_number_leaves_out_the_paragraph_that_it_joined(placed):
    found = placed(TEXT.replace("2. The colours", "The colours"), "text.first.txt")
    assert found["first"] == without("1", "2")
    assert "unsure where they start or end: trial (first) 1, 2;" in found["told"]


def test_a_paragraph_that_no_edition_has_does_not_push_another_under_the_wrong_number(placed):
    found = placed(TEXT.replace(".3 white", ".3 blue flags by day; and\n\n.4 white"), "text.first.txt")
    assert "2.3" not in found["first"] and found["first"]["2.1"] == PASSAGES["2.1"]


def test_another_subject_under_the_same_numbers_is_not_placed(placed):
    other = (
        "Regulation 7\nSewage\n\n1. Of the pipes.\n\n2. Of the tanks:\n\n.1 one;\n\n.2 two;\n\n.3 three.\n\n3. End.\n"
    )
    found = placed(other)
    assert not found["first"] and "no regulation that is held was recognised" in found["told"]
    assert placed(f"{other}\nRegulation 9\n\n{TEXT}", "text.first.txt")["first"] == PASSAGES


def test_a_text_in_another_language_is_not_shown(placed):
    found = placed(TEXT, language="da")
    assert not found["first"] and "--lang en" in found["told"]


@pytest.mark.parametrize(
    "command",
    [("show", FUEL), ("explain", EXAMPLES / "cargo-ship.yaml", FUEL, "5"), ("review", FUEL, "--format", "html")],
)
def test_the_commands_show_it_and_name_the_file(run, tmp_path, command):
    clauses = json.loads(run("show", FUEL, "--format", "json").out)["clauses"]
    lines = [f"{number}. Printed: {each['title']}. {each['summary']}\n\nq = z" for number, each in clauses.items()]
    path = tmp_path / "ours.md"
    path.write_text("\n\n".join(["# Regulation 12A", *lines]), "utf-8")
    _, out, err = run(*command, "--texts", path)
    assert f"Printed: {clauses['5']['title']}" in " ".join(out.split()) and "ours.md" in out
    assert "q = z" in out and "\\nq = z" not in out and not err


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [("a.pdf", b"%PDF-1.4", "a PDF"), ("a.txt", b" ", "no text"), ("a.yaml", b"a: b", "folder")],
)
def test_a_file_that_is_no_text_is_an_error(run, tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data)
    status, _, err = run("show", FUEL, "--texts", tmp_path / name)
    assert status == 2 and cause in err and name in err
