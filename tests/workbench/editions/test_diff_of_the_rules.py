"""The real editions. What changed between them is taken from the texts."""

from itertools import permutations

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from keelrule.workbench.editions.catalogue import catalogue
from keelrule.workbench.editions.comparison import FATES, compare
from keelrule.workbench.editions.comparison_text import ComparisonText
from keelrule.workbench.editions.edition_phrases import EditionPhrases


def outline(found):
    fates = ("changed", "added", "removed", "renumbered")
    return {fate: [(each["old"], each["new"]) for each in found[fate]] for fate in fates if found[fate]}


def test_the_danish_tank_lengths_changed_in_2001_and_nothing_else_did(as_json):
    found = as_json("diff", "cargo-tank-size", "dk1991", "dk2001")
    assert outline(found) == {"changed": [("4.a", "4.a"), ("4.b", "4.b")], "added": [(None, "4.d")]}
    assert [
        [(each["old"]["formula"], each["new"]["formula"]) for each in one["differences"]] for one in found["changed"]
    ] == [
        [("0.1 * L", "(0.5 * b_i / B + 0.1) * L, at most 0.2 * L")],
        [("0.15 * L", "(0.25 * b_i / B + 0.15) * L")],
    ]
    assert found["moved"] == found["borrowed"] == []


def test_the_text_gives_both_formulas_under_their_editions(run):
    status, out, _ = run("diff", "cargo-tank-size", "dk1991", "dk2001")
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert status == 0
    assert "Meddelelser B 1991 0.15 * L Meddelelser B 2001 (0.25 * b_i / B + 0.15) * L" in " ".join(lines)


@pytest.mark.parametrize(
    ("asked", "expected"),
    [
        ("explanatory-notes mepc122 mepc146", {"removed": [("B 6.3", None)]}),
        ("explanatory-notes mepc146 mepc122", {"added": [(None, "B 6.3")]}),
        ("heavy-grade-oil mepc117 mepc141", {"changed": [("2.2", "2.2")]}),
        (
            "damage-stability mepc117 mepc248",
            {
                "added": [(None, "6")],
                "renumbered": [(f"6{n}", f"7{n}") for n in ("", ".1", ".1.1", ".1.2", ".2", ".3")],
            },
        ),
        ("damage-assumptions dk1991 dk2001", {}),
        ("cargo-tank-size dk1991 dk1991", {}),
    ],
)
def test_each_amendment_shows_as_what_it_did(as_json, asked, expected):
    assert outline(as_json("diff", *asked.split())) == expected


def test_a_long_run_of_renumbering_is_folded_and_loses_no_number(run, as_json):
    asked = "diff", "damage-stability", "dk2001", "mepc117"
    folded = run(*asked).out.split("Only renumbered\n")[1].split("\n\n")[0]
    renumbered = as_json(*asked)["renumbered"]
    assert len(folded.splitlines()) <= (len(renumbered) + 1) // 2
    assert all(f"25.{each['old']} → 28.{each['new']} " in " ".join(folded.split()) + " " for each in renumbered)


def test_a_scope_taken_from_another_regulation_is_compared_too(as_json):
    found = as_json("diff", "damage-assumptions", "dk2001", "mepc117")
    assert found["changed"] == []
    borrowed = {(each["regulation"], each["new"]) for each in found["borrowed"]}
    assert borrowed == {("cargo-tank-size", number) for number in ("1", "1.2", "1.2.1", "7")}


def test_every_pair_of_editions_gives_the_mirror_image_the_other_way_round():
    rulebook = load_rulebook()
    phrases = EditionPhrases(Wording(rulebook))
    held = ([each for each in editions if each.is_held] for editions in catalogue(rulebook).values())
    pairs = [pair for editions in held for pair in permutations(editions, 2)]
    assert len(pairs) > 30
    for old, new in pairs:
        forth, back = compare(old, new), compare(new, old)
        assert {(each.old, each.new) for each in forth.clauses} == {(each.new, each.old) for each in back.clauses}
        assert {(each.old, each.new) for change in forth.clauses for each in change.differences} == {
            (each.new, each.old) for change in back.clauses for each in change.differences
        }
        assert max(map(len, ComparisonText(forth, phrases, phrases).lines())) <= 100


def test_between_two_rulebooks_an_edited_date_shows_only_where_it_is_used(rules_copy):
    classes = rules_copy / "definitions" / "ship-classes.yaml"
    classes.write_bytes(classes.read_bytes().replace(b"2010-08-01", b"2011-08-01"))
    found = [
        compare(*pair) for pair in zip(load_rulebook().editions(), load_rulebook(rules_copy).editions(), strict=True)
    ]
    own = [each.new.citation for one in found for fate in FATES[:-1] for each in one.having(fate)]
    assert own == ["1.28.9"]
    assert [one.new.regulation for one in found if one.borrowed] == ["fuel-tank-protection", "arctic-fuel"]
    assert not any(one.moves or one.caveats or any(each.readings for each in one.clauses) for one in found)


@pytest.mark.parametrize(
    ("asked", "regulation"),
    [("23 dk1991 mepc117", "hypothetical-outflow"), ("24 DK1991 dk2001", "cargo-tank-size")],
)
def test_the_editions_tell_what_a_number_means(as_json, asked, regulation):
    assert as_json("diff", *asked.split())["regulation"] == regulation


@pytest.mark.parametrize(
    ("asked", "complaint"),
    [
        ("24 dk1991 mepc117", "Which do you mean?"),
        ("cargo-tank-size dk1991 dk2002", "Did you mean 'dk2001'?"),
        ("cargo-tank-size dk-before-1991 dk1991", "in dk-before-1991 is not held"),
        ("explanatory-note mepc122 mepc146", "Did you mean 'explanatory-notes'?"),
        ("ship-classes mepc117 mepc141", "It has one text"),
    ],
)
def test_what_cannot_be_compared_is_refused(run, asked, complaint):
    status, out, err = run("diff", *asked.split())
    assert (status, out) == (2, "")
    assert complaint in err
