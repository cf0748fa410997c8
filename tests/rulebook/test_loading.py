"""How the files of a rulebook fit together."""

import keelrule
import pytest
from support.rulebooks import TRIAL, Trial

SHIP = {"length": 100}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    return text.replace(old, new)


def digest(trial):
    return keelrule.check(trial.read(SHIP)).to_dict()["rulebook"]


@pytest.fixture
def trial(tmp_path):
    return Trial(tmp_path, "- {clause: 1, require: L <= 120 m}")


@pytest.fixture
def two_editions(trial):
    later = edit(trial.file, "120 m", "80 m").replace("first", "second").replace("2000-01-01", "2010-06-01")
    trial.file.with_name("second.yaml").write_text(later, encoding="utf-8")
    return trial


def test_an_edited_rule_takes_effect_in_the_same_process(trial):
    before = digest(trial)
    assert trial.result(SHIP)["verdict"] == "complies"
    trial.file.write_text(edit(trial.file, "120 m", "80 m"), encoding="utf-8")
    assert trial.result(SHIP)["verdict"] == "fails"
    assert digest(trial) != before


def test_the_digest_ignores_line_endings_and_hidden_files(trial):
    before = digest(trial)
    trial.file.write_bytes(trial.file.read_text("utf-8").replace("\n", "\r\n").encode())
    (trial.rules / ".swap.yaml").write_text("[", encoding="utf-8")
    assert digest(trial) == before


@pytest.mark.parametrize(
    ("as_of", "edition", "verdict"),
    [("1999-12-31", None, "undetermined"), ("2010-05-31", "first", "complies"), ("2010-06-01", "second", "fails")],
)
def test_the_day_picks_the_edition(two_editions, as_of, edition, verdict):
    result = two_editions.result(SHIP, as_of=as_of)
    assert (result["edition"], result["verdict"]) == (edition, verdict)


def test_before_a_new_regulation_nothing_applies(trial):
    trial.file.write_text(edit(trial.file, "number: 7", "number: 7\nnew regulation: yes"), encoding="utf-8")
    assert trial.result(SHIP, as_of="1999-12-31")["verdict"] == "not_applicable"


def test_an_edition_can_be_forced(two_editions):
    assert two_editions.result(SHIP, as_of="2020-01-01", edition="first")["verdict"] == "complies"


def test_definitions_are_seen_only_by_the_files_that_use_them(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, require: is_long}")
    shared = "format: 1\ndefinitions: sizes\nnumber: 1\nclauses: [{clause: 4, define: {is_long: L > 90 m}}]\n"
    (trial.rules / "sizes.yaml").write_text(shared, encoding="utf-8")
    (fault,) = trial.faults()
    assert "uses" in fault.hint
    trial.file.write_text(edit(trial.file, "clauses:", "uses: [sizes]\nclauses:"), encoding="utf-8")
    assert trial.result(SHIP)["verdict"] == "complies"


def test_a_shared_passage_takes_its_names_from_the_clause_that_takes_it(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, take: gap, define: {share: 10 %}}")
    shared = "format: 1\npassages: gaps\nshared: {gap: {define: {gap: share * L}}}\n"
    (trial.rules / "gaps.yaml").write_text(shared, encoding="utf-8")
    assert trial.value("gap", SHIP) == pytest.approx(10)


def test_a_new_fact_needs_only_the_facts_file(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1, require: mast_height <= 30 m}")
    facts = trial.rules / "facts.yaml"
    facts.write_text(edit(facts, "    imo_number:", "    mast_height: {unit: m}\n    imo_number:"), encoding="utf-8")
    results = [ship["regulations"][TRIAL] for ship in trial.ships({"mast_height": "100 ft"}, {})]
    assert [(each["verdict"], each["missing"]) for each in results] == [
        ("fails", []),
        ("undetermined", ["mast_height"]),
    ]


def test_a_folder_without_facts_is_no_rulebook(trial):
    (trial.rules / "facts.yaml").unlink()
    (fault,) = trial.faults()
    assert "facts.yaml" in fault.message
