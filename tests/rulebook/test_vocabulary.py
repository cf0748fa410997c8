"""The words of ship files come from the rule files: headings, kinds of an option, and spellings."""

import keelrule
import pytest
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.from_columns import from_columns
from keelrule.ships.reader import read_ships
from keelrule.ships.values.keys import Keys
from keelrule.ships.values.words import parse_choice
from support.layers import write_layer
from support.rulebooks import Trial

FACTS = """
ships:
  facts:
    type:
      kinds: {buoy_loader: oil_tanker, ice_loader: buoy_loader}
      spellings:
        Loader of Buoys: {type: buoy_loader, waters: open}
        Shuttle Tanker: buoy_loader
    waters: {options: [open, sheltered], also called: [Sea area]}
"""
LABELS = "facts: {ships: {waters: {label: eaux, meaning: les eaux}}}"


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("base"), "- {clause: 1}")


@pytest.fixture(scope="module")
def schema(trial, tmp_path_factory):
    layer = write_layer(tmp_path_factory.mktemp("layer"), {"facts": FACTS, "../translations/fr/facts": LABELS})
    return load_rulebook(Rules(trial.rules, (layer,))).schema


def waters(ships):
    return [
        None if code != code else ("open", "sheltered")[int(code)]
        for code in ships.tables["ships"].columns["waters"].values
    ]


def test_a_heading_may_be_a_further_name_or_a_label_in_any_language(schema):
    keys = Keys(schema, "ships")
    assert [keys.require(each).key for each in ("sea area", "Eaux", "planlagt aflevering")] == [
        "waters",
        "waters",
        "planned_delivery",
    ]


def test_a_rulebook_with_no_spellings_has_those_of_the_first_release_which_a_layer_may_narrow(schema):
    fact = schema["ships"].facts["type"]
    words = ("VLCC", "Shuttle Tanker")
    assert [fact.options[parse_choice(each, fact)] for each in words] == ["oil_tanker", "buoy_loader"]


def test_a_word_tells_several_facts_in_every_kind_of_input_and_a_given_key_prevails(schema, tmp_path):
    (tmp_path / "a.csv").write_text("name,type,waters\nA,Loader of Buoys,\nB,loader of buoys,sheltered\nC,VLCC,\n")
    (tmp_path / "b.csv").write_text("name,type\nA,Loader of Buoys\nC,VLCC\n")
    (tmp_path / "c.yaml").write_text(
        "- {name: A, type: Loader of Buoys}\n- {name: B, waters: sheltered, type: Loader of Buoys}\n"
        "- {name: C, type: VLCC}"
    )
    columns = {"type": ["Loader of Buoys", "Loader of Buoys", "VLCC"], "waters": [None, "sheltered", None]}
    listed, alone, filed = (read_ships([tmp_path / name], schema) for name in ("a.csv", "b.csv", "c.yaml"))
    arrays = from_columns(schema, {"ships": columns})
    assert waters(listed) == waters(filed) == waters(arrays) == ["open", "sheltered", None]
    assert waters(alone) == ["open", None]
    for ships in (listed, filed):
        assert {each.code for each in (*ships.notices, *ships.all_problems())} == {"differs-from-word"}


@pytest.mark.parametrize(
    ("fact", "told"),
    [
        ("type: {spellings: {VLCC: other}}", "'VLCC' already means oil_tanker"),
        ("type: {spellings: {Odd: otter}}", "Did you mean 'other'?"),
        ("type: {spellings: {Odd: {type: other, length: long}}}", "long"),
        ("type: {kinds: {other: oil_tanker}}", "already an option"),
        ("type: {options: [ferry]}", "already a fact"),
        ("soot: {kind: number, also called: DWT}", "'DWT' already means 'deadweight'"),
    ],
)
def test_a_word_has_one_meaning(trial, tmp_path, fact, told):
    layer = write_layer(tmp_path, {"facts": f"ships: {{facts: {{{fact}}}}}"})
    with pytest.raises(keelrule.RuleError) as refusal:
        load_rulebook(Rules(trial.rules, (layer,)))
    assert told in str(refusal.value)
