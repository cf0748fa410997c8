"""The findings that guard the law, on layers over a small rulebook."""

import pytest
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.lint.checks import lint_folder
from keelrule.workbench.lint.lost_law import unplaced_options
from support.layers import write_layer
from support.rulebooks import TRIAL, Trial

FIRST = """
- {clause: 1, applies when: type is oil_tanker or combination_carrier or self_elevating_drilling_unit}
- {clause: 2, except when: DW < 100 t, define: {limit: 100 m}, require: [L <= limit, B <= limit]}
- {clause: 3, attested by: surveyor}
"""
OWN = f"regulation: {TRIAL}\nedition: own\nfollows: first\nsource: Made up\nin force from: 2005-01-01\nflag: AQ\n"
LAYOUT = f"format: 1\nlayout: {TRIAL}\nedition: first\ncertificate: [{{entry: A, name: a, met: [3]}}]"


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    made = Trial(tmp_path_factory.mktemp("base"), FIRST)
    (made.rules / "layouts").mkdir()
    (made.rules / "layouts" / "trial.yaml").write_text(LAYOUT)
    return made


def found(trial, folder, changes, *codes):
    layer = write_layer(folder, {f"{TRIAL}/own": OWN + changes})
    return [each for each in lint_folder(Rules(trial.rules, (layer,))) if each.code in codes or not codes]


@pytest.mark.parametrize(
    ("changes", "lost"),
    [
        ("replace: [{clause: 2, define: {limit: 80 m}}]", "'require' and 'except when'"),
        ("replace: [{clause: 1}]", "'applies when'"),
        ("replace: [{clause: 3, require: L < 9 m}]", "'attested by'"),
        ("change: [{clause: 2, require: L <= limit}]", "'require'"),
        ("change: [{clause: 2, define: {limit: 80 m}}]", None),
        ("replace: [{clause: 2, without: [require, except when]}]", None),
        ("replace: [{clause: 3}]\nadd: [{clause: 3.1, attested by: surveyor}]", None),
    ],
)
def test_a_clause_that_loses_its_job_is_reported_by_lint_and_by_an_audit(trial, tmp_path, changes, lost):
    findings = found(trial, tmp_path, changes, "lost-requirement")
    assert [f"its {lost}," in each.message for each in findings] == [True] * bool(lost)
    flagged, other = trial.ships({"flag": "AQ"}, {"flag": "NO"}, layers=[tmp_path])
    assert ("trial own" in str(flagged.get("warnings")), other.get("warnings") or None) == (bool(lost), None)


@pytest.mark.parametrize(
    ("clause", "count"),
    [
        ("require: count of tanks >= 2", 1),
        ("for each: tanks, require: capacity < 9 m³", 1),
        ("applies when: any of tanks", 1),
        ("require: the ship has tanks", 1),
        ("define: {all_tanks: {value: tanks, if none: unknown}}, require: count of all_tanks >= 2", 0),
    ],
)
def test_a_list_that_decides_by_being_left_out(trial, tmp_path, clause, count):
    assert len(found(trial, tmp_path, f"add: [{{clause: 4, {clause}}}]", "list-left-out")) == count


def test_a_layout_that_no_longer_fits(trial, tmp_path):
    (finding,) = found(trial, tmp_path, "delete: [3]", "layout-misfit")
    assert "there is no clause 3" in finding.message


def test_only_the_layer_is_reported_and_missing_wording_once_for_each_language_and_file(trial, tmp_path):
    write_layer(tmp_path, {"../translations/fr/facts": ""})
    findings = found(trial, tmp_path, "add: [{clause: 4}, {clause: 5}]")
    assert {each.code for each in findings} == {"missing-wording"}
    files = sorted(each.hint.split("translations/")[1] for each in findings)
    assert files == ["en/trial/own.yaml.", "fr/readings.yaml.", "fr/trial/own.yaml."]
    in_english = lint_folder(Rules(trial.rules, (tmp_path,)), codes=["en"])
    assert [each.hint for each in in_english] == ["Write translations/en/trial/own.yaml."]


def test_an_option_that_no_rule_places(tmp_path):
    trial = Trial(tmp_path, FIRST)
    facts = trial.rules / "facts.yaml"
    facts.write_text(
        facts.read_text("utf-8").replace("options: [oil_tanker,", "options: [crude_tanker, oil_tanker,"), "utf-8"
    )
    messages = [each.message for each in unplaced_options(load_rulebook(trial.rules)) if "of 'type'" in each.message]
    assert messages == ["no rule tests for the option 'crude_tanker' of 'type', so it counts as none of the others."]
