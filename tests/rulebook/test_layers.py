"""Folders that are laid over a rulebook: what they may add, and what they may not."""

import keelrule
import pytest
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from support.layers import write_layer
from support.rulebooks import TRIAL, Trial

COMMON = "format: 1\nedition: first\nreadings: {seen: {status: seen in translation, applied: This., why: That.}}"
KINDS = "ships: {facts: {type: {kinds: {buoy_loader: oil_tanker, ice_loader: buoy_loader, lighter: oil_tanker}}}}"


def regulation(name, rest, edition="own"):
    return {
        f"{name}/{edition}": f"regulation: {name}\nedition: {edition}\nnumber: 1\nin force from: 2005-01-01\n{rest}"
    }


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    made = Trial(tmp_path_factory.mktemp("base"), "- {clause: 1, applies when: type is oil_tanker, require: L < 90 m}")
    (made.rules / "editions").mkdir()
    (made.rules / "editions" / "first.yaml").write_text(COMMON)
    return made


def test_a_kind_passes_the_tests_of_its_option_and_a_ship_that_gives_only_that_may_be_any_kind(trial, tmp_path):
    write_layer(
        tmp_path, {"facts": KINDS} | regulation("buoys", "clauses: [{clause: 1, applies when: type is buoy_loader}]")
    )
    types = ("buoy_loader", "ice_loader", "lighter", "oil_tanker", "other")
    fleet = keelrule.Fleet.from_columns({"type": types}, rules=trial.rules, layers=[tmp_path])
    ships = [ship["regulations"] for ship in keelrule.applies(fleet).to_dict()["ships"]]
    assert [each[TRIAL]["applies"] for each in ships] == [True, True, True, True, False]
    assert [each["buoys"]["applies"] for each in ships] == [True, True, False, None, False]
    assert ships[3]["buoys"]["missing"] == ["type"]


def test_a_later_layer_uses_an_earlier_one_and_results_name_both(trial, tmp_path):
    one = write_layer(tmp_path / "one", regulation("wide", "clauses: [{clause: 1, define: {widest: 20 m}}]"))
    two = write_layer(
        tmp_path / "two", regulation("long", "uses: [wide]\nclauses: [{clause: 1, require: L < 5 * widest}]")
    )
    fleet = trial.read({"length": 101})
    plain, layered = (keelrule.check(fleet, layers=each).to_dict() for each in (None, [one, two]))
    assert layered["ships"][0]["regulations"]["long"]["verdict"] == "fails"
    assert (plain["layers"], [each["name"] for each in layered["layers"]]) == ([], ["one", "two"])
    assert len({plain["rulebook"], layered["rulebook"], *(each["digest"] for each in layered["layers"])}) == 4
    with pytest.raises(keelrule.RuleError, match="wide"):
        keelrule.check(fleet, layers=[two, one])


def test_a_layer_inherits_no_claim_about_where_a_text_was_seen(trial, tmp_path):
    layer = write_layer(tmp_path, regulation("more", "clauses: [{clause: 1}]", edition="first"))
    regulations = load_rulebook(Rules(trial.rules, (layer,))).regulations
    assert [len(regulations[name][0].readings) for name in (TRIAL, "more")] == [1, 0]


def test_a_layers_edition_brings_a_regulation_on_request_into_the_default_audit(tmp_path):
    trial = Trial(tmp_path, "- {clause: 1}").add("second", "amends: first\nin force from: 2001-01-01\non request: yes")
    layer = write_layer(tmp_path / "layer", regulation(TRIAL, "follows: second\nflag: AQ"))
    assert list(trial.ships({"flag": "AQ"}, layers=layer)[0]["national"]) == [TRIAL]


def test_a_layer_cannot_take_a_regulation_out_of_the_default_audit(trial, tmp_path):
    layer = write_layer(tmp_path, regulation(TRIAL, "follows: first\nflag: AQ\non request: yes"))
    assert list(trial.ships({}, layers=layer)[0]["regulations"]) == [TRIAL]


@pytest.mark.parametrize(
    "files",
    [
        {"facts": "ships: {facts: {breadth: {unit: ft}}}"},
        {"facts": "tanks: {each: vat, facts: {}}"},
        {"facts": "ships: {facts: {beam: {unit: m, symbol: B}}}"},
        {"editions/first": "edition: first\nflag: AQ"},
        regulation(TRIAL, "clauses: [{clause: 1}]", edition="first"),
        regulation(TRIAL, "follows: first"),
        regulation(TRIAL, "clauses: [{clause: 1}]"),
        {"editions/gap": f"edition: gap\nin force from: 2005-01-01\nnot held: [{TRIAL}]"},
        {"words": f"definitions: {TRIAL}\nnumber: 1\nclauses: [{{clause: 1}}]"},
    ],
)
def test_a_clash_is_an_error_that_names_both_places(trial, tmp_path, files):
    with pytest.raises(keelrule.RuleError) as refusal:
        load_rulebook(Rules(trial.rules, (write_layer(tmp_path, files),)))
    fault = refusal.value.diagnostics[0]
    assert fault.place.file.startswith(str(tmp_path))
    assert fault.related[0].file.startswith(str(trial.rules))


def test_a_folder_with_no_rule_file_is_no_layer(trial, tmp_path):
    for folder in (tmp_path, tmp_path / "mistyped", trial.rules):
        with pytest.raises(keelrule.RuleError) as refusal:
            load_rulebook(Rules(trial.rules, (folder,)))
        assert refusal.value.diagnostics[0].code == "no-layer"
