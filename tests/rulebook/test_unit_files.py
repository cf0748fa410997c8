"""A rulebook's own units, and figures in the units that its rules write."""

import csv

import keelrule
import pytest
from keelrule.rulebook.folder import Rules
from keelrule.rulebook.loader import load_rulebook
from support.rulebooks import TRIAL, Trial

FACTS = """
engines:
  each: engine
  facts:
    name: {kind: text, required: yes}
    power: {unit: kW}
"""
CLAUSES = """
- clause: 1
  define:
    total: sum of engine.power over engines
    limit: 2 team
    share: 14 %
    trace: 28 g/t / 2
    depth_limit: 10 fathom
    ratio: B / L
    renewal: delivery + 25 years
  require: [ratio <= share, total <= 9000 kW, L <= depth_limit]
"""
UNITS = "format: 1\nunits:\n  team: 4 horse\n  horse: 0.75 kW\n  fathom: 6 ft\n"
SHIP = {"length": "5 Fathom", "breadth": "3 ft", "engines": [{"name": "A", "power": "8 horse"}]}


def with_units(folder, clauses, units=UNITS, reports=()):
    trial = Trial(folder, clauses, reports)
    (trial.rules / "units.yaml").write_text(units, encoding="utf-8")
    with (trial.rules / "facts.yaml").open("a", encoding="utf-8") as file:
        file.write(FACTS)
    return trial


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    reports = ("total", "share", "trace", "depth_limit", "ratio", "renewal")
    return with_units(tmp_path_factory.mktemp("units"), CLAUSES, reports=reports)


def test_json_gives_the_rules_own_units_but_for_the_usual_kinds(trial):
    result = trial.result(SHIP)
    assert {name: (each["value"], each["unit"]) for name, each in result["values"].items()} == {
        "total": (pytest.approx(2), "team"),
        "share": (pytest.approx(0.14), ""),
        "trace": (pytest.approx(14e-6), ""),
        "depth_limit": (pytest.approx(18.288), "m"),
        "ratio": (pytest.approx(0.1), ""),
        "renewal": (None, "date"),
    }
    tests = result["clauses"]["1"]["tests"]
    assert [each["unit"] for each in tests] == ["", "kW", "m"]
    figures = [each[key] for each in tests for key in ("actual", "required", "margin")]
    assert figures == pytest.approx([0.1, 0.14, 0.04, 6, 9000, 8994, 9.144, 18.288, 9.144])


def test_compute_gives_them_too(trial):
    fleet = trial.read(SHIP)
    assert keelrule.compute(fleet, TRIAL, "total").to("kW").magnitude == pytest.approx([6])
    assert keelrule.compute(fleet, TRIAL, "share").magnitude == pytest.approx([0.14])


@pytest.mark.parametrize("form", ["text", "html"])
def test_a_reader_sees_them_as_written_and_a_date_beside_the_verdict(trial, run, form):
    path = trial.ship_file(SHIP | {"delivery": "2004-02-29"})
    shown = run("check", path, "--rules", trial.rules, "--format", form, *["-v"] * (form == "text")).out
    assert "10 fathom" in shown
    assert "14 %" in shown
    assert "0.000014" not in shown
    assert shown.index("Renewal: 2029-02-28") < shown.rindex("9000")


def test_a_heading_may_give_one_and_a_date_is_a_column(trial, run, tmp_path):
    rows = ["name,length (fathom),breadth,delivery", "A,9,1,2004-02-29", "B,11,1,2004", "C,9,1,"]
    (tmp_path / "fleet.csv").write_text("\n".join(rows), encoding="utf-8")
    table = run("check", tmp_path / "fleet.csv", "--rules", trial.rules, "--format", "csv").out
    assert [(row["verdict"], row["trial renewal"]) for row in csv.DictReader(table.splitlines())] == [
        ("complies", "2029-02-28"),
        ("fails", "2029-01-01/2029-12-31"),
        ("complies", ""),
    ]


def test_one_rulebooks_units_are_unknown_to_another(trial, tmp_path):
    assert trial.value("ratio", SHIP) == pytest.approx(0.1)
    other = Trial(tmp_path / "plain", "- {clause: 1, define: {x: L}}")
    with pytest.raises(keelrule.InputError, match="Fathom"):
        other.value("x", {"length": "5 Fathom"})
    assert Trial(tmp_path / "lacking", "- {clause: 1, define: {x: 10 fathom}}").faults()[0].code == "unknown-unit"
    shorter = with_units(tmp_path / "other", "- {clause: 1, define: {x: L}}", "format: 1\nunits: {fathom: 1 m}")
    assert shorter.value("x", {"length": "5 Fathom"}) == 5


def test_a_layer_cannot_define_a_unit_again(trial, tmp_path):
    (tmp_path / "units.yaml").write_text("format: 1\nunits:\n  league: 3000 fathom\n  Horse: 1 kW", encoding="utf-8")
    with pytest.raises(keelrule.RuleError) as raised:
        load_rulebook(Rules(trial.rules, (tmp_path,)))
    (fault,) = raised.value.diagnostics
    places = [(each.file, each.line) for each in (fault.place, *fault.related)]
    assert places == [(str(tmp_path / "units.yaml"), 4), (str(trial.rules / "units.yaml"), 4)]


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("m: 3 ft", "already has a meaning"),
        ("tons: 1 t", "already has a meaning"),
        ("a2: 3 ft", "cannot be a unit's name"),
        ("nought: 0 m", "how much"),
        ("loop: 2 loop", "not a known unit"),
        ("cable: 185,2 m", "comma"),
    ],
)
def test_a_faulty_unit_is_refused(tmp_path, line, told):
    (fault,) = with_units(tmp_path, "- clause: 1", f"format: 1\nunits:\n  {line}").faults()
    assert told in fault.message
