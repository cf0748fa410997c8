import json
import re
import unicodedata

import pytest
from support import CARGO, DAMAGED, EXAMPLES, FUEL, INTACT
from support.rulebooks import TRIAL, Trial, tanks
from support.ships import cargo_ship, changed, fuel_tank, pipe

BOTH = ("--only", FUEL, "--only", CARGO)
CLAUSES = """
- {clause: 1, applies when: DW >= 600 t}
- {clause: 2, for each: tanks, require: z >= B_S / 20}
- {clause: 3, require: L <= 100 m}
- {clause: 4, attested by: surveyor}
"""


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("text"), CLAUSES)


@pytest.fixture
def report(run, trial):
    def report(*options, **facts):
        ship = {"name": "Ada", "deadweight": 700, "length": 90, "breadth": 30} | facts
        return run("check", trial.ship_file(ship), "--rules", trial.rules, *options).out

    return report


def line_with(text, *words):
    """The number of the first line that has all these words, in order."""
    found = re.search(".*".join(map(re.escape, words)), text)
    assert found, text
    return text.count("\n", 0, found.start())


def test_the_answer_comes_first_and_then_what_fails_by_how_much(report):
    text = report(tanks=tanks(z=[2, 1.25]), length=None)
    order = [
        line_with(text, "Ada", "fails"),
        line_with(text, "fails", "Regulation 7", TRIAL, "first"),
        line_with(text, "700 t", "at least 600 t"),
        line_with(text, " B ", "1.25 m", "at least 1.5 m", "-0.25 m"),
        line_with(text, "B_S is taken as", "30 m"),
    ]
    assert order == sorted(set(order))
    assert order[0] == 0


def test_an_open_result_says_what_to_give_and_for_which_tank(report):
    text = report(tanks=tanks(z=[2, None]))
    assert line_with(text, "To settle") < line_with(text, "  z  ") <= line_with(text, "For B.")


def test_the_entry_that_the_report_offers_settles_the_attestation(report):
    offered = re.search(r"\{regulation: (\S+), clause: (\S+), holds: (\w+)\}", report(tanks=tanks(z=[2])))
    entry = dict(zip(("regulation", "clause", "holds"), offered.groups(), strict=True))
    assert report(tanks=tanks(z=[2]), attested=[entry]).startswith("Ada: complies")


def test_a_near_miss_has_enough_digits_to_be_seen(report):
    line_with(report(length=100.00002), "100.00002 m", "at most 100 m", "-0.00002 m")


def test_verbose_shows_every_clause(run):
    asked = ("check", EXAMPLES / "cargo-ship.yaml", "--only", FUEL)
    clauses = json.loads(run(*asked, "--format", "json").out)["ships"][0]["regulations"][FUEL]["clauses"]
    assert set(re.findall(r"^  12A\.(\S+)", run(*asked, "--verbose").out, re.MULTILINE)) == set(clauses)


def named_ships(name):
    """A failing ship, an open one and one that is refused, with `name` wherever a user's text can stand."""
    attested = [{"regulation": FUEL, "clause": "12", "holds": False, "by": name, "evidence": name}]
    failing = cargo_ship(fuel_tank(name, 2600), name=name, pipes=[pipe(name, 0.1, 5)], attested=attested)
    return [
        failing,
        cargo_ship(changed(fuel_tank(name), bottom_clearance=None, z=None), name=name),
        changed(failing, length=name),
    ]


COMMANDS = [
    ("check", *BOTH),
    ("check", *BOTH, "--verbose"),
    ("applies", *BOTH, "--verbose"),
    ("explain", FUEL, "9"),
    ("explain", FUEL, "12"),
    ("explain", FUEL, "O_MS"),
]


@pytest.mark.parametrize("command", COMMANDS, ids=" ".join)
def test_every_line_fits_100_columns(run, ship_file, command):
    path = ship_file(*named_ships("Tank " * 30 + "X" * 130), cargo_ship(), {"name": "Bare"})
    lines = run(command[0], path, *command[1:]).out.splitlines()
    assert any("XXX" in line for line in lines)
    assert max(map(len, lines)) <= 100


@pytest.mark.parametrize("command", [*COMMANDS, ("check", *BOTH, "--format", "json")], ids=" ".join)
def test_control_characters_in_names_never_reach_the_terminal(run, ship_file, command):
    path = ship_file(*named_ships("Evil\x1b[2J\x07\x08\r\x9b31m\u202e{0}"))
    done = run(command[0], path, *command[1:])
    assert "Evil" in done.out
    assert "Evil" in done.err
    assert {each for each in done.out + done.err if unicodedata.category(each) in ("Cc", "Cf")} == {"\n"}


def test_wide_letters_fit_100_columns(run, ship_file):
    lines = run("applies", ship_file({"name": "油槽船 " * 24}), "--only", FUEL).out.splitlines()
    assert max(sum(1 + (unicodedata.east_asian_width(each) in "WF") for each in line) for line in lines) <= 100


def test_a_crowded_table_keeps_names_whole_and_a_caveat_of_two_editions_is_said_once(run):
    text = run("check", EXAMPLES / "supplied-curves.yaml", "--only", INTACT, "--only", DAMAGED).out
    assert "angle_of_greatest_lever" in text
    text = run("check", EXAMPLES / "danish-tanker.yaml", "--only", "cargo-tank-size", "--only", DAMAGED).out
    assert " ".join(text.split()).count("It was amended on 1993-07-15") == 1
