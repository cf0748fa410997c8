"""`impact`: which ships a change of rules, or of day, affects."""

import json

import keelrule
import pytest
from keelrule.findings import blocks
from support import AS_OF, EXAMPLES, FUEL, QUICK_EXAMPLES
from support.rulebooks import TRIAL, Trial, tanks

CLAUSES = """
- clause: 1
  applies when: L >= 50 m
- clause: 2
  define:
    h: B / 10
  for each: tanks
  require: z >= h + 0 m
- clause: 3
  require: D_S <= 20 m
"""
AMENDS = "in force from: 2010-01-01\namends: first\n"
TWO_DAYS = "--as-of", "2005-01-01", "--as-of", "2015-01-01"


def ship(name, length=100, z=(2.5, 4), **facts):
    return {"name": name, "length": length, "breadth": 20, "depth": 15, "tanks": tanks(z=z)} | facts


FLEET = ship("Low"), ship("High", z=(4, 4)), ship("Short", length=45, z=(1, 4))


@pytest.fixture
def changed(tmp_path):
    """The arguments that compare CLAUSES with an edited copy."""

    def changed(before, after, fleet=FLEET):
        assert before in CLAUSES
        old = Trial(tmp_path / "old", CLAUSES, ["h"])
        new = Trial(tmp_path / "new", CLAUSES.replace(before, after), ["h"])
        return "impact", new.ship_file(*fleet), "--old-rules", old.rules, "--rules", new.rules

    return changed


def clauses(entry):
    return [tuple(each[side] and tuple(each[side].values()) for side in ("old", "new")) for each in entry["clauses"]]


def test_only_the_ship_and_tank_that_flip_are_listed_with_the_values_that_moved(as_json, changed):
    result = as_json(*changed("B / 10", "B / 5"))
    assert (result["summary"]["compared"], result["summary"]["affected"]) == (3, 1)
    (low,) = result["ships"]
    assert (low["name"], low["old"], low["new"]) == ("Low", "complies", "fails")
    assert clauses(low["regulations"][TRIAL]) == [(("2", "complies"), ("2", "fails"))]
    (test,) = low["regulations"][TRIAL]["clauses"][0]["tests"]
    assert (test["for"], test["old"]["required"], test["new"]["required"], test["new"]["actual"]) == ("A", 2, 4, 2.5)
    assert test["moved"] == {"h": {"old": 2, "new": 4, "unit": "m"}}


def test_the_text_starts_with_a_summary(run, changed):
    status, out, _ = run(*changed("B / 10", "B / 5", [ship("Low\x1b[2J"), *FLEET[1:]]))
    assert status == 0
    assert out.index("Affected: 1 of 3 ships.") < out.index("Low\\x1b[2J: complies → fails")
    assert "was met: 2.5 m, needs ≥ 2 m\n        now not met: 2.5 m, needs ≥ 4 m\n        moved: h 2 m → 4 m" in out
    assert "High" not in out


def test_a_ship_that_comes_into_scope_is_listed_with_the_reason(as_json, changed):
    (short,) = as_json(*changed("50 m", "40 m"))["ships"]
    entry = short["regulations"][TRIAL]
    assert (entry["old"]["applies"], entry["new"]["applies"], entry["new"]["verdict"]) == (False, True, "fails")
    assert "40 m" in entry["reason"]
    assert [new for _, new in clauses(entry)] == [("2", "fails"), ("3", "complies")]


def test_a_clause_that_flips_is_listed_though_the_ship_failed_already(as_json, changed):
    (found,) = as_json(*changed("20 m", "10 m", [ship("Bad", z=(1, 1))]))["ships"]
    assert (found["old"], found["new"]) == ("fails", "fails")
    assert clauses(found["regulations"][TRIAL]) == [(("3", "complies"), ("3", "fails"))]


@pytest.mark.parametrize(("before", "after"), [("clause: 3", "clause: 4"), ("B / 10", "B / 9")])
def test_a_new_number_or_a_change_that_flips_nothing_affects_no_ship(run, changed, before, after):
    assert "No verdict, scope or edition changes for the 3 ships compared." in run(*changed(before, after)).out


def test_an_amendment_that_renumbers_changes_the_edition_and_no_clause(as_json, tmp_path):
    trial = Trial(tmp_path, CLAUSES).add("second", AMENDS + "renumber: {2: 3, 3: 2}")
    (found,) = as_json("impact", trial.ship_file(ship("Bad", z=(1, 1))), "--rules", trial.rules, *TWO_DAYS)["ships"]
    entry = found["regulations"][TRIAL]
    assert (entry["old"]["edition"], entry["new"]["edition"], entry["clauses"]) == ("first", "second", [])


def test_replaced_added_and_deleted_clauses_are_followed(run, as_json, tmp_path):
    changes = "delete: [3]\nrenumber: {2: 5}\nreplace: [{clause: 5, for each: tanks, require: z >= 3 m}]\n"
    trial = Trial(tmp_path, CLAUSES).add("second", f"{AMENDS}{changes}add: [{{clause: 6, require: B <= 10 m}}]")
    command = "impact", trial.ship_file(FLEET[0]), "--rules", trial.rules, *TWO_DAYS
    assert clauses(as_json(*command)["ships"][0]["regulations"][TRIAL]) == [
        (("2", "complies"), ("5", "fails")),
        (None, ("6", "fails")),
        (("3", "complies"), None),
    ]
    out = run(*command).out
    assert all(each in out for each in ("7.5 (was 7.2): complies → fails", "7.6 (new)", "7.3 (deleted)"))


def test_a_clause_that_binds_from_a_day_flips_within_one_edition(as_json, tmp_path):
    trial = Trial(tmp_path, CLAUSES + "- {clause: 4, only when: as_of is after 2010-01-01, require: B <= 10 m}")
    (found,) = as_json("impact", trial.ship_file(FLEET[0]), "--rules", trial.rules, *TWO_DAYS)["ships"]
    assert clauses(found["regulations"][TRIAL]) == [(("4", "not_applicable"), ("4", "fails"))]


def test_a_changed_assumption_or_table_cell_is_a_change(as_json, tmp_path):
    table = "- clause: 1\n  table: {columns: [r, P], rows: [[0, 1], [2, 3]]}\n  require: P(B_S / B) >= 2"
    old, new = Trial(tmp_path / "old", table), Trial(tmp_path / "new", table.replace("[2, 3]", "[2, 2]"))
    command = "impact", new.ship_file(FLEET[0]), "--old-rules", old.rules, "--rules", new.rules
    assert as_json(*command)["summary"]["verdicts"] == [{"old": "complies", "new": "fails", "ships": 1}]
    facts = Trial(tmp_path / "new", table).rules / "facts.yaml"
    facts.write_bytes(facts.read_bytes().replace(b"assumed: B", b"assumed: 0.9 * B"))
    assert as_json(*command)["summary"]["verdicts"] == [{"old": "complies", "new": "fails", "ships": 1}]


@pytest.mark.parametrize("asks", ["for each: held\n  require: z > 1 m", "require: (count of held) < 1"])
def test_a_list_that_becomes_unknown_when_left_out_is_a_change(as_json, tmp_path, asks):
    clause = f"- clause: 1\n  define: {{held: {{value: tanks}}}}\n  {asks}"
    old = Trial(tmp_path / "old", clause)
    new = Trial(tmp_path / "new", clause.replace("tanks", "tanks, if none: unknown"))
    result = as_json("impact", new.ship_file({}), "--old-rules", old.rules, "--rules", new.rules)
    assert [each["new"] for each in result["ships"]] == ["undetermined"]


def test_a_new_national_edition_affects_that_flag_alone(as_json, tmp_path):
    national = "in force from: 2010-01-01\nflag: DK\nfollows: first\nreplace: [{clause: 3, require: D_S <= 10 m}]"
    trial = Trial(tmp_path, CLAUSES).add("danish", national)
    fleet = trial.ship_file(ship("Dane", flag="DK"), ship("Swede", flag="SE"))
    (dane,) = as_json("impact", fleet, "--rules", trial.rules, *TWO_DAYS)["ships"]
    assert (dane["name"], dane["new"], dane["regulations"]) == ("Dane", "fails", {})
    assert dane["national"][TRIAL]["new"] == {"edition": "danish", "applies": True, "verdict": "fails"}


def test_an_edition_that_is_not_yet_in_force_is_pointed_out(as_json, changed, tmp_path):
    command = changed("20 m", "20 m")
    assert "The two rulebooks are the same." in as_json(*command)["cautions"][0]
    Trial(tmp_path / "new", CLAUSES).add("second", AMENDS)
    result = as_json(*command, "--as-of", "2005-01-01")
    assert (result["ships"], "not in force until 2010-01-01" in result["cautions"][0]) == ([], True)


def test_a_bad_ship_is_reported_once_and_the_others_are_compared(run, changed):
    status, out, err = run(*changed("B / 10", "B / 5", [ship("Odd", lenght=3), *FLEET]), "--format", "json")
    result = json.loads(out)
    assert (status, err.count("'lenght' is not a key")) == (2, 1)
    assert [(each["index"], each["name"]) for each in result["unread"] + result["ships"]] == [(0, "Odd"), (1, "Low")]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ((), "nothing to compare"),
        (("--as-of", AS_OF), "nothing to compare"),
        (("--as-of", AS_OF) * 3, "at most twice"),
        (("--as-of", "soon", "--as-of", AS_OF), "not a date"),
        (("--rules", "nowhere"), "not a folder of rules"),
        ((*TWO_DAYS, "--only", "fuel-tank"), FUEL),
    ],
)
def test_bad_arguments_are_refused(run, options, cause):
    status, out, err = run("impact", EXAMPLES / "barge.yaml", *options)
    assert (status, out, cause in err) == (2, "", True)


def test_rules_alone_are_held_against_the_bundled_ones(as_json, rules_copy):
    rule = rules_copy / FUEL / "mepc141.yaml"
    rule.write_bytes(rule.read_bytes().replace(b"2500", b"500"))
    command = "impact", EXAMPLES / "cargo-ship.yaml", "--rules", rules_copy
    assert clauses(as_json(*command)["ships"][0]["regulations"][FUEL]) == [(("5", "complies"), ("5", "fails"))]
    assert as_json(*command, "--only", "double-hull")["ships"] == []


@pytest.mark.parametrize("days", [("1995-01-01", "2003-01-01"), ("2003-01-01", "2007-03-01"), ("2007-03-01", AS_OF)])
def test_it_agrees_with_two_audits_however_the_fleet_is_cut_into_blocks(as_json, monkeypatch, days):
    files = QUICK_EXAMPLES
    fleet = keelrule.read(*files)
    audits = [keelrule.check(fleet, as_of=day, all=True).to_dict()["ships"] for day in days]
    absent = {"edition": None, "applies": False, "verdict": "not_applicable"}
    expected = {}
    for index, ships in enumerate(zip(*audits, strict=True)):
        for group in ("regulations", "national"):
            for name in {*ships[0][group], *ships[1][group]}:
                old, new = ({key: each[group].get(name, absent)[key] for key in absent} for each in ships)
                if old != new:
                    expected[index, group, name] = old, new
    command = "impact", *files, "--as-of", days[0], "--as-of", days[1]
    result = as_json(*command)
    found = {
        (each["index"], group, name): (entry["old"], entry["new"])
        for each in result["ships"]
        for group in ("regulations", "national")
        for name, entry in each[group].items()
    }
    assert all(
        [each["old"], each["new"]] == [ships[each["index"]]["verdict"] for ships in audits] for each in result["ships"]
    )
    assert expected
    assert found == expected
    monkeypatch.setattr(blocks, "ROWS_PER_BLOCK", 4)
    assert as_json(*command) == result
