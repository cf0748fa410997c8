"""The example layer in every command, and a layer that outlives an amendment of the rules beneath it."""

import json
import shutil

import pytest
from python_calamine import CalamineWorkbook
from support import ROOT
from support.layers import write_layer

LAYER = ROOT / "examples" / "layer"
SHIP = LAYER / "feeder.yaml"
WITH = ("--with", LAYER)
AMENDMENT = """
format: 1
regulation: fuel-tank-protection
edition: later
amends: mepc141
source: Made up
in force from: 2030-01-01
change: [{clause: 5, define: {largest_tank: 2000 m³}}]
"""


def test_the_flags_figure_fails_a_ship_that_imos_passes_and_the_deadline_is_a_date(run):
    result = json.loads(run("check", SHIP, *WITH, "--as-of", "2031-02-28", "--format", "json").out)
    (ship,) = result["ships"]
    assert [each["name"] for each in result["layers"]] == ["Harbour notices"]
    assert [ship[part]["fuel-tank-protection"]["verdict"] for part in ("regulations", "national")] == [
        "complies",
        "fails",
    ]
    own = ship["regulations"]["harbour-power"]
    assert own["values"]["socket_due"] == {"value": "2031-02-28", "unit": "date"}  # 15 years from 29 February 2016
    assert [own["clauses"][number]["verdict"] for number in "23"] == ["complies", "fails"]


@pytest.mark.parametrize(
    ("command", "shown"),
    [
        (("applies", SHIP), "Harbour notices"),
        (("check", SHIP, "--lang", "da"), "Power in harbour"),
        (("check", SHIP, "--format", "csv"), "Harbour notices"),
        (("check", SHIP, "--format", "csv", "--rows", "ships"), "2031-02-28"),
        (("applies", SHIP, "--format", "csv", "--rows", "ships"), "Harbour notices"),
        (("check", SHIP, "--format", "html"), "Audit under MARPOL Annex I; the Harbour Notices"),
        (("check", SHIP, "--format", "html", "--only", "H2"), "Audit under the Harbour Notices<"),
        (("explain", SHIP, "H2", "socket_due"), "15 years"),
        (("new", "--only", "H2"), "shore_socket"),
        (("schema", "ship"), "generators"),
        (("show", "H2"), "400 horsepower"),
        (("diff", "12A", "mepc141", "notice1"), "1 changed"),
        (("impact", SHIP), "12A.5"),
        (("lint",), "0 errors, 0 warnings, 0 notes."),
        (("test", "--mutate"), " 0 unnoticed"),
    ],
)
def test_every_command_takes_the_layer(run, command, shown):
    assert shown in " ".join(run(*command, *WITH).out.split())


def test_a_workbook_names_the_layer(run, tmp_path):
    run("check", SHIP, *WITH, "-o", tmp_path / "audit.xlsx")
    book = CalamineWorkbook.from_path(str(tmp_path / "audit.xlsx"))
    provenance = book.get_sheet_by_name(book.sheet_names[-1]).to_python()
    assert "Layer Harbour notices, SHA-256" in [row[0] for row in provenance]


def test_concord_of_a_change_sees_just_the_changed_figure(run, tmp_path):
    layer = shutil.copytree(LAYER, tmp_path / "layer")
    with (layer / "rules" / "fuel-tank-protection" / "notice1.yaml").open("a", encoding="utf-8") as file:
        file.write("  - {clause: 6, define: {h_minimum: 0.9 m}}\n")
    (tmp_path / "notice.txt").write_text("No tank shall hold more than 750 m3, and h shall be at least 0.9 m.")
    asked = ("concord", "12A", tmp_path / "notice.txt", "--edition", "notice1", "--with", layer, "--lang", "en")
    assert (run(*asked, "--changes-only").status, run(*asked).status) == (0, 1)


def test_a_layer_still_loads_when_the_rules_are_amended_beneath_it_and_lint_says_what_changed(run, rules_copy):
    (rules_copy / "fuel-tank-protection" / "later.yaml").write_text(AMENDMENT, encoding="utf-8")
    moved_on = ("--rules", rules_copy, *WITH)
    (ship,) = json.loads(run("check", SHIP, *moved_on, "--as-of", "2030-01-01", "--format", "json").out)["ships"]
    entries = [ship[part]["fuel-tank-protection"] for part in ("regulations", "national")]
    assert [(each["edition"], each["verdict"]) for each in entries] == [("later", "complies"), ("notice1", "fails")]
    (finding,) = json.loads(run("lint", *moved_on, "--format", "json").out)["findings"]
    assert finding["code"] == "since-amended"
    assert "changed clause 5 (largest_tank from 2500 m³ to 2000 m³)" in finding["message"]


def test_impact_sees_a_layers_kind_of_tanker_as_a_tanker_without_the_layer(run, tmp_path, ship_file):
    layer = write_layer(tmp_path, {"facts": "ships: {facts: {type: {kinds: {buoy_loader: oil_tanker}}}}"})
    ship = ship_file({"name": "Loader", "type": "buoy_loader", "delivery": "2015", "deadweight": 9000})
    answer = run("impact", ship, "--with", layer, "--only", "19")
    assert (answer.status, "No verdict, scope or edition changes" in answer.out) == (0, True)


def test_a_number_keeps_its_meaning_beside_a_regulation_on_request_that_bears_it_too(run):
    (ship,) = json.loads(run("applies", "--type", "other", "--only", "22", "--format", "json").out)["ships"]
    assert list(ship["regulations"]) == ["pump-room-protection", "damage-assumptions"]


def test_rules_given_twice_points_to_with(run, tmp_path):
    answer = run("show", "H2", "--rules", tmp_path, "--rules", ROOT / "rules", *WITH)
    assert (answer.status, "--with" in answer.err) == (0, True)


def test_a_new_layer_overwrites_nothing(run, tmp_path):
    assert run("new", "--layer", tmp_path / "mine").status == 0
    (facts := tmp_path / "mine" / "rules" / "facts.yaml").write_text("mine")
    assert (run("new", "--layer", tmp_path / "mine").status, facts.read_text()) == (2, "mine")
