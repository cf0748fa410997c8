"""Placing the official texts. These are not ours to ship: KEELRULE_SOURCES names their folder."""

import os
import re
from pathlib import Path

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.rulebook.wording.wording import Wording
from support import ROOT

SOURCES = Path(os.environ.get("KEELRULE_SOURCES", ROOT.parent / "shared" / "sources"))

pytestmark = pytest.mark.skipif(not SOURCES.is_dir(), reason="no copy of the official texts")


@pytest.fixture(scope="module")
def placement():
    rulebook = load_rulebook()
    return lambda path: Wording(rulebook, path.suffixes[0][1:], path).texts.placement


@pytest.mark.parametrize(
    ("name", "editions"),
    [("annex-i.en.txt", None), ("dk1991.da.txt", "dk1991"), ("dk2001.da.txt", "dk2001"), ("mepc141.lt.txt", "mepc141")],
)
def test_nearly_every_clause_is_placed(placement, tmp_path, name, editions):
    unnamed = tmp_path / f"text{''.join(Path(name).suffixes)}"
    unnamed.write_bytes((SOURCES / name).read_bytes())
    found = placement(unnamed)
    placed, unplaced = (
        [each for each in own if each.edition in found.editions] for own in (found.passages, found.unplaced)
    )
    assert len(placed) >= 0.95 * (len(placed) + len(unplaced)) > 50
    assert not found.unrecognised
    assert not editions or {each.edition.id for each in found.passages} - {""} == {editions}


def test_the_text_of_2015_stands_under_nothing_that_is_later(placement):
    placed = {(each.edition.id, each.citation) for each in placement(SOURCES / "annex-i.en.txt").passages}
    assert placed >= {("mepc117", "28.6"), ("mepc189", "43.1"), ("mepc141", "21.2.2"), ("mepc343", "28.3.2")}
    later = {
        ("mepc248", "28.6"),
        ("mepc248", "28.7"),
        ("mepc343", "28.3.1"),
        ("mepc256", "43.1"),
        ("mepc265", "14.5.1"),
    }
    assert not placed & {*later, ("mepc117", "21.2.2"), ("mepc266", "12.2")}


@pytest.mark.parametrize("shift", [-2, -1, 1, 2])
def test_no_regulation_passes_for_its_neighbour(placement, tmp_path, shift):
    text = (SOURCES / "annex-i.en.txt").read_text("utf-8")
    path = tmp_path / "shifted.en.txt"
    path.write_text(
        re.sub(r"(?<=Regulation) +(\d+)(?=A?$)", lambda n: f" {int(n[1]) + shift}", text, flags=re.M), "utf-8"
    )
    assert not [each.citation for each in placement(path).passages]
