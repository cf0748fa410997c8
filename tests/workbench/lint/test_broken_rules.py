"""Each file of tests/broken-rules/ holds one mistake that people make, and stands beside what `lint` says of it.

After a change of wording, run with REWRITE_MESSAGES=1, and read the differences as a non-programmer would.
"""

import os
import shutil

import keelrule
import pytest
from support import AS_OF, ROOT

FOLDER = ROOT / "tests" / "broken-rules"
BROKEN = sorted(path for path in FOLDER.glob("*/*.yaml") if path.parent.name not in ("rulebook", "accepted"))
ACCEPTED = sorted(FOLDER.glob("accepted/*.yaml"))
# Where the file goes in the small rulebook, by its folder.
HOMES = {"amendments": "sound/second.yaml", "facts": "facts.yaml"}


def name(path):
    return f"{path.parent.name}/{path.stem}"


@pytest.fixture
def lint(tmp_path, monkeypatch, run):
    def lint(path):
        shutil.copytree(FOLDER / "rulebook", tmp_path / "rules")
        (tmp_path / "translations").mkdir()  # or ours would be checked too
        home = tmp_path / "rules" / HOMES.get(path.parent.name, "trial/first.yaml")
        home.parent.mkdir(exist_ok=True)
        shutil.copy(path, home)
        monkeypatch.chdir(tmp_path)
        return run("lint", "--rules", "rules")

    return lint


def errors(printed):
    """The small rulebook has no examples, and the warnings about that are not the point."""
    findings = printed.replace("\\", "/").split("\n\n")
    return "\n".join(each + "\n" for each in findings if ": error: " in each.partition("\n")[0])


def test_each_message_has_its_file():
    assert len(BROKEN) >= 45
    assert sorted(FOLDER.glob("*/*.txt")) == sorted(path.with_suffix(".txt") for path in BROKEN)


@pytest.mark.parametrize("path", BROKEN, ids=name)
def test_a_mistake_gets_one_error_in_the_words_beside_it(path, lint):
    result, expected = lint(path), path.with_suffix(".txt")
    if os.environ.get("REWRITE_MESSAGES"):
        expected.write_text(errors(result.out), encoding="utf-8")
    assert (result.status, result.err) == (2, "")
    assert errors(result.out) == expected.read_text("utf-8")
    assert result.out.count(": error: ") == 1


@pytest.mark.parametrize("path", ACCEPTED, ids=name)
def test_what_is_pasted_from_a_text_means_what_it_shows(path, lint, ship_file):
    """Each of these files spells 'B >= 20 m'."""
    assert lint(path).status == 0
    fleet = keelrule.read(ship_file({"name": "On", "breadth": 20}, {"name": "Off", "breadth": 19.9}), rules="rules")
    ships = keelrule.check(fleet, "trial", as_of=AS_OF).to_dict()["ships"]
    assert [ship["verdict"] for ship in ships] == ["complies", "fails"]
