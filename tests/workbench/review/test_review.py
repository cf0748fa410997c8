"""Signing clauses, and what makes a review stale."""

import hashlib
import json
import shutil

import html5lib
import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.reviews.fingerprints import Fingerprints
from support import ROOT
from support.rulebooks import TRIAL, Trial

CLAUSES = """
- clause: 1
  define:
    least_gap: 2.0 m
    gap(width): lesser of width / 10 and least_gap
- clause: 2
  table: {columns: [ship_length, share], rows: [[0 m, 0.1], [200 m, 0.4]]}
- clause: 3
  only when: L > 50 m
- clause: 3.1
  for each: tanks
  require: z >= gap(B) and capacity < 900 m³
  examples:
    - name: A high tank
      given: {length: 60, breadth: 10, tanks: [{name: A, z: 1, capacity: 9}]}
      expect: {verdict: complies}
- clause: 4
  require: depth > share(L) * 30 m
  readings:
    deep: {status: our reading, applied: The moulded depth., why: It is the lesser.}
"""
AMENDMENT = "in force from: 2010-01-01\namends: first\nchange:\n  - {clause: 1, define: {least_gap: 3 m}}\n"


@pytest.fixture
def trial(tmp_path):
    return Trial(tmp_path, CLAUSES)


@pytest.fixture
def review(run, trial):
    def review(*arguments):
        status, out, err = run("review", TRIAL, "--rules", trial.rules, *arguments, "--format", "json")
        assert status == 0, err
        return {each["clause"]: each["state"] for each in json.loads(out)["clauses"]}

    return review


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def test_of_two_signed_clauses_only_the_one_that_rests_on_an_edited_figure_goes_stale(trial, review):
    assert set(review().values()) == {"unreviewed"}
    assert review("--sign", "A", "--clause", "3.1", "--clause", "7.4") == {"3.1": "reviewed", "4": "reviewed"}
    edit(trial.file, "2.0 m", "1.9 m")
    assert review() == {"1": "unreviewed", "2": "unreviewed", "3": "unreviewed", "3.1": "stale", "4": "reviewed"}
    assert review("--sign", "B", "--clause", "3.1") == {"3.1": "reviewed"}


@pytest.mark.parametrize(
    ("file", "old", "new", "stale"),
    [
        ("trial/first.yaml", "width / 10", "width / 11", {"1", "3.1"}),
        ("trial/first.yaml", "0.4]]", "0.5]]", {"2", "4"}),
        ("trial/first.yaml", "L > 50 m", "L >= 50 m", {"3", "3.1"}),
        ("trial/first.yaml", "for each: tanks", "for each: tanks where use is fuel", {"3.1"}),
        ("trial/first.yaml", "The moulded depth.", "The extreme depth.", {"4"}),
        ("trial/first.yaml", "2000-01-01", "2001-01-01", {"1"}),
        ("facts.yaml", "98 %", "97 %", {"3.1"}),
        ("trial/first.yaml", "2.0 m", "2000 mm  # as the text has it", set()),
        ("trial/first.yaml", "lesser of width / 10 and least_gap", "{lesser of: [least_gap, (width / 10)]}", set()),
        ("trial/first.yaml", "L > 50 m", "50 m < L", set()),
        ("trial/first.yaml", "z: 1,", "z: 5,", set()),
        ("trial/first.yaml", "It is the lesser.", "It is the safer.", set()),
    ],
)
def test_a_change_of_meaning_makes_a_review_stale_and_no_other_does(trial, review, file, old, new, stale):
    review("--sign", "A")
    edit(trial.rules / file, old, new)
    assert {number for number, state in review().items() if state != "reviewed"} == stale


def test_an_amendment_keeps_the_reviews_of_what_it_leaves_alone(trial, review):
    review("--sign", "A")
    trial.add("second", AMENDMENT)
    assert review() == {"1": "unreviewed", "2": "reviewed", "3": "reviewed", "3.1": "unreviewed", "4": "reviewed"}
    assert review("--changes-only", "--sign", "B") == {"1": "reviewed", "3.1": "reviewed"}
    trial.add("aq", "in force from: 2011-01-01\nflag: AQ\nfollows: second\n")
    assert set(review("--edition", "aq").values()) == {"unreviewed"}


def test_the_record_keeps_who_when_and_which_text_and_changes_no_result(run, trial, tmp_path):
    (text := tmp_path / "print.pdf").write_bytes(b"%PDF any file")
    digest, record = load_rulebook(trial.rules).digest, trial.rules / "reviews.yaml"
    command = "review", TRIAL, "--rules", trial.rules, "--clause", "4"
    run(*command, "--sign", 'Ø: "x" #1', "--text", text)
    record.write_text(record.read_text("utf-8") + "# my remark", encoding="utf-8")
    (clause,) = json.loads(run(*command, "--sign", "no", "--format", "json").out)["clauses"]
    assert [(each["by"], each["text"]) for each in clause["reviews"]] == [
        ('Ø: "x" #1', {"name": "print.pdf", "sha256": hashlib.sha256(b"%PDF any file").hexdigest()}),
        ("no", None),
    ]
    assert "# my remark\n" in record.read_text("utf-8")
    assert "not a cryptographic signature" in record.read_text("utf-8")
    assert load_rulebook(trial.rules).digest == digest


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ((TRIAL, "--sign", " "), "a name"),
        ((TRIAL, "--sign", "A", "--clause", "9"), "no clause '9'"),
        (("--sign", "A"), "Name the"),
    ],
)
def test_nothing_is_recorded_for_a_bad_request(run, trial, arguments, said):
    status, _, err = run("review", *arguments, "--rules", trial.rules)
    assert (status, said in err, (trial.rules / "reviews.yaml").exists()) == (2, True, False)


def test_lint_reviewed_fails_until_all_is_reviewed_and_again_when_it_is_stale(run, trial, review):
    def errors(*more):
        found = json.loads(run("lint", "--rules", trial.rules, "--lang", "en", "--format", "json", *more).out)[
            "findings"
        ]
        return [(each["code"], each["context"]) for each in found if each["severity"] == "error"]

    assert (errors(), errors("--reviewed")) == ([], [("unreviewed", None)])
    review("--sign", "A")
    assert errors("--reviewed") == []
    edit(trial.file, "* 30 m", "* 31 m")
    assert errors("--reviewed") == [("stale-review", "clause 4")]
    edit(trial.rules / "reviews.yaml", "by:", "bye:")
    assert "unknown-key" in dict(errors())


def test_the_shipped_rules_are_unreviewed_and_a_review_of_them_goes_in_the_last_layer(run, tmp_path):
    assert {each["state"] for each in json.loads(run("review", "--format", "json").out)["clauses"]} == {"unreviewed"}
    assert run("review", "12A", "--sign", "A").status == 2
    layer = shutil.copytree(ROOT / "examples" / "layer", tmp_path / "layer")
    assert run("review", "double-hull", "--with", layer, "--clause", "1", "--sign", "A").status == 0
    listed = json.loads(run("review", "--with", layer, "--format", "json").out)["clauses"]
    assert [(each["regulation"], each["clause"]) for each in listed if each["state"] == "reviewed"] == [
        ("double-hull", "1")
    ]
    assert {each["regulation"] for each in listed} == {"double-hull", "fuel-tank-protection", "harbour-power"}
    assert (layer / "rules" / "reviews.yaml").is_file()


def test_every_shipped_clause_has_a_fingerprint_and_the_way_to_make_one_stays(tmp_path):
    fingerprints = Fingerprints()
    assert all(fingerprints.of(each) for edition in load_rulebook().editions() for each in edition.clauses.values())
    trial = Trial(tmp_path, "- {clause: 1, define: {a: 2 m}}\n- {clause: 2, require: 3 m > a}")
    # Were this to change, every review that users have recorded would go stale.
    parts = [
        '["a", ["quantity", "2", ["1", "0", "0", "0", "0"]], null]',
        '["require", "", "", [], ["compare", "<", [["name", "a", []], ["quantity", "3", ["1", "0", "0", "0", "0"]]]]]',
    ]
    clause = load_rulebook(trial.rules).regulations[TRIAL][0].clauses["2"]
    assert fingerprints.of(clause) == hashlib.sha256("\n".join(parts).encode()).hexdigest()[:16]


def test_the_pack_has_each_paragraph_marked_the_examples_the_diff_the_impact_and_a_place_to_sign(run, trial, tmp_path):
    trial.add("second", AMENDMENT)
    edit(trial.file, "verdict: complies", "verdict: fails")
    (texts := tmp_path / "texts" / "en" / TRIAL).mkdir(parents=True)
    paragraphs = {"1": "The gap is a tenth, B/10, or 3.5 m <script>.", "3.1": "Tanks hold less than 900 m³."}
    (texts / "second.yaml").write_text(json.dumps({"format": 1, "source": "Gazette", "clauses": paragraphs}))
    fleet = trial.ship_file(
        {"name": "Low", "length": 60, "breadth": 40, "tanks": [{"name": "A", "z": 2.5, "capacity": 9}]}
    )
    options = "--rules", trial.rules, "--text", tmp_path / "texts", "--fleet", fleet, "--format", "html"
    status, out, err = run(
        "review", TRIAL, *options, "--sign", "<A>", "--clause", "1", "--clause", "3.1", "--clause", "4"
    )
    assert status == 0, err
    page = html5lib.HTMLParser(strict=True, namespaceHTMLElements=False).parse(out)

    def said(path):
        return [" ".join("".join(each.itertext()).split()) for each in page.findall(path)]

    assert (said(".//blockquote/mark[@class='used']"), said(".//blockquote/mark[@class='unused']")) == (
        ["10", "900 m³"],
        ["3.5 m"],
    )
    assert said(".//p[@class='figures']/span[@class='verdict fails']") == ["3 m (not found)"]
    first, second, third = said(".//article")
    assert "<script>" in first
    assert "verdict: fails but it is complies" in second
    assert "No paragraph of the text could be placed" in third
    assert "The moulded depth." in third
    assert "Reviewed: <A>" in third
    diff, impact = said(".//pre")
    assert "least_gap" in diff
    assert "Low" in impact
    assert said(".//section[@class='sign']//li")[0].endswith(": 1, 3.1, 4")


def test_an_audit_says_how_many_of_its_clauses_are_reviewed_and_by_whom(run, trial, review, tmp_path):
    ships = trial.ship_file({"length": 60})
    (listed := tmp_path / "fleet.csv").write_text("name,length\nA,60\n")

    def said(*arguments):
        return " ".join(run("check", *arguments, "--rules", trial.rules).out.split())

    assert "rests on: 5, of which none is reviewed" in said(ships)
    review("--sign", "First", "--clause", "3.1", "--clause", "4")
    review("--sign", "Second", "--clause", "2")
    edit(trial.file, "2.0 m", "1.9 m")
    assert trial.ships({"length": 60})[0]["reviews"] == {
        "clauses": 5,
        "reviewed": 2,
        "stale": 1,
        "by": ["First", "Second"],
    }
    for arguments in ([ships], [listed], [ships, "--format", "html"]):
        assert "reviewed against their text: 2 (First and Second). Changed since their review: 1." in said(*arguments)
