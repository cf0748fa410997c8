import json
from datetime import date
from pathlib import Path

import pytest
from keelrule.files.yaml_reader import read_documents
from keelrule.ships.reader import read_ships, read_trees
from numpy import nan
from numpy.testing import assert_array_equal


def values(ships, collection, key):
    return ships.tables[collection].columns[key].values


def names(ships, collection="ships"):
    return list(values(ships, collection, "name"))


def test_values_are_stored_in_base_units(read):
    ships = read("""
        format: 1
        Vessel Name: " Søfart "
        imo_number: 0912344
        flag: NO
        Ship Type: OBO
        contract: none
        Keel Laid: 2008-02
        Length: 100 ft
        breadth (mm): 40000
        deadweight: 33 949
        segregated ballast: nej
        tanks:
        - {name: A, Xa: 5, volume_table: [[0, 0], [200 cm, 3000 l]]}
    """)
    columns = ships.tables["ships"].columns
    assert ships.problems == {}
    assert {key: column.values[0] for key, column in columns.items() if key != "contract"} == {
        "name": "Søfart",
        "imo_number": "0912344",
        "flag": "NO",
        "type": 1,
        "keel": date(2008, 2, 1).toordinal(),
        "length": pytest.approx(30.48),
        "breadth": 40,
        "deadweight": 33_949_000,
        "segregated_ballast": 0,
        "tanks": 1,
    }
    assert columns["keel"].latest[0] == date(2008, 2, 29).toordinal()
    assert values(ships, "tanks", "X_a")[0] == 5
    assert values(ships, "tanks", "volume_table")[0].ravel() == pytest.approx([0, 0, 2, 3])


def test_no_contract_differs_from_one_that_is_not_known(read):
    contract = read("- {name: A, contract: none}\n- {name: B, contract: }").tables["ships"].columns["contract"]
    assert_array_equal(contract.values, [nan, nan])
    assert list(contract.none) == [True, False]


def test_only_an_empty_list_says_that_there_is_none(read):
    ships = read("name: A\ntanks: []\n---\nname: B\ntanks:\n---\nname: C\n---\nname: D\ntanks:\n-\n")
    assert ships.problems == {}
    assert_array_equal(values(ships, "ships", "tanks"), [1, nan, nan, nan])


def test_files_give_one_fleet_in_order(schema, tmp_path):
    (tmp_path / "a.yaml").write_text("name: A\n---\nname: B\ntanks: [{name: T}]\n---\n")
    (tmp_path / "b.json").write_text(json.dumps([{"name": "C 🚢", "length": None}, {"name": "A"}], indent="\t"))
    ships = read_ships([tmp_path / "a.yaml", tmp_path / "gone.yaml", tmp_path / "b.json"], schema)
    assert names(ships) == ["A", "B", "gone.yaml", "C 🚢", "A"]
    assert list(ships.problems) == [2]
    assert list(ships.tables["tanks"].parent) == [1]


def test_members_are_sorted_by_the_parent_that_they_name(read):
    ships = read("""
        name: First
        tanks: [{name: A}]
        ---
        name: Second
        pipes:
        - {name: P1, tank: B, valves: [{name: V1, shut: yes}]}
        - {name: P2, tank: A, valves: [{name: V2, shut: no}]}
        tanks: [{name: A}, {name: B, parts: [{X_a: 1}, {}]}]
    """)
    pipes = ships.tables["pipes"]
    assert (names(ships, "pipes"), list(pipes.parent)) == (["P2", "P1"], [1, 2])
    assert (names(ships, "valves"), list(ships.tables["valves"].parent)) == (["V2", "V1"], [0, 1])
    assert list(ships.tables["parts"].parent) == [2, 2]
    assert list(ships.ship_of("valves")) == [1, 1]
    assert str(pipes.place(0, "name")) == "ship.yaml:7:10"
    assert str(ships.block(1, 2).tables["pipes"].place(1, "not given")) == "ship.yaml:6:4"


def test_a_bad_ship_keeps_only_its_row_and_name(read):
    ships = read("""
        - {name: A, length: 10, tanks: [{name: T1}]}
        - {name: B, length: 20, tanks: [{name: T2}], keel: soon}
        - {length: 30}
        - {name: D, length: 40, tanks: [{name: T4}]}
    """)
    assert names(ships) == ["A", "B", "ship.yaml", "D"]
    assert list(ships.problems) == [1, 2]
    assert_array_equal(values(ships, "ships", "length"), [10, nan, nan, 40])
    assert (names(ships, "tanks"), list(ships.tables["tanks"].parent)) == (["T1", "T4"], [0, 3])


def test_all_faults_come_at_once_in_the_order_of_the_file(read):
    ships = read("tanks:\n- {volume: -1, name: T}\nlength: 1 t\nlength: 2\nbreadht: 3\nname: A\n")
    assert [(each.place.line, each.code, each.context) for each in ships.problems[0]] == [
        (2, "out-of-bounds", "ship 'A', tank 'T'"),
        (3, "wrong-unit", "ship 'A'"),
        (4, "duplicate-key", "ship 'A'"),
        (5, "unknown-key", "ship 'A'"),
    ]


@pytest.mark.parametrize(
    ("text", "place", "says"),
    [
        ("breadht: 40", "2:1", "Did you mean 'breadth'?"),
        ("LOA: 40", "2:1", "L as the regulations define it"),
        ("volume: 40", "2:1", "a key of tanks"),
        ("length: 1\nLength: 1", "3:1", "as 'length' and 'Length'"),
        ("length (t): 1", "2:1", "is a mass"),
        ("length: 0", "2:9", "length '0' is impossible: it must be more than 0 m"),
        ("length: 1001", "2:9", "at most 1000 m"),
        ("breadth: 1e13", "2:10", "too large"),
        ("breadth: -1e999", "2:10", "too large"),
        ("length: [1, 2]", "2:1", "takes one value"),
        ("bulkheads: 1.5", "2:12", "whole number"),
        ("keel: none", "2:7", "not allowed"),
        ("keel: 2012-01-16\ndelivery: 2011", "3:11", "delivery 2011 is before keel 2012-01-16"),
        ("conversion_completed: 2011-12\nkeel: 2012", "2:23", "conversion_completed 2011-12 is before keel 2012"),
        ("format: 2\nnovelty: 1", "2:9", "newer Keelrule"),
        ("format: one", "2:9", "format: 1"),
        ("hull: box", "2:7", "but has no length and no breadth and no depth"),
        ("hull: {x: 1}", "2:8", "'x' is not a key of hull"),
        ("tanks: tanks.csv", "2:8", "cannot be read"),
        ("tanks: {name: T}", "2:1", "must be a list"),
        ("tanks: [T]", "2:9", "must be a group of keys"),
        ("tanks: [{X_a: 1}]", "2:10", "tank 1: name is missing"),
        ("tanks: [{name: }]", "2:10", "name is empty"),
        ("tanks: [{name: T, X_a: 2,5}]", "2:26", "a comma ends the value"),
        ("tanks: [{name: T, X_a:2}]", "2:19", "space after the colon"),
        ("tanks: [{name: T}, {name: ' T'}]", "2:29", "see ship.yaml:2:16"),
        ("tanks: [{name: FO1}]\npipes: [{name: P, tank: F01}]", "3:25", "Did you mean 'FO1'?"),
        ("tanks: [{name: T}]\npipes: [{name: P}]", "3:10", "tank is missing"),
        ("tanks: [{name: T}]\npipes: [{name: P, tank: {T: 1}}]", "3:19", "takes one name"),
        ("tanks: t.csv\npipes: [{name: P, tank: T}]", "2:8", "cannot be read"),
        ("tanks:\n- name: T\n  volume_table: [[0, 0]]", "4:3", "at least 2 rows"),
        ("tanks:\n- name: T\n  volume_table: [[0, 0], [1,5, 9]]", "4:26", "row 2 of volume_table is not a pair"),
        ("tanks:\n- name: T\n  volume_table: [[0,05], [1, 9]]", "4:18", "decimal comma"),
        ("tanks:\n- name: T\n  volume_table: [[1, 0], [1, 9]]", "4:27", "must rise"),
        ("tanks:\n- name: T\n  volume_table: [[0, 9], [1, 8]]", "4:30", "less than the 9 m³ before it"),
        ("tanks:\n- name: T\n  volume_table: [[0, -1], [1, 8]]", "4:22", "at least 0 m³"),
        ("tanks:\n- name: T\n  volume_table: [[0, 0], [1 t, 8]]", "4:27", "is a mass"),
        ("tanks: [{name: T}\nlength: 3", "2:8", "not closed"),
    ],
)
def test_one_fault_gives_one_error_at_its_place(read, text, place, says):
    (problem,) = read(f"name: A\n{text}\n").problems[0]
    assert str(problem).startswith(f"ship.yaml:{place}: error: ship 'A'")
    assert says in str(problem)


@pytest.mark.parametrize(
    "text",
    [
        "keel: 2012-12-31\ndelivery: 2012",
        "keel: 2012\ndelivery: 2012-01-01",
        "contract: 2012\nkeel: 2011",
        "length: 100000 cm",
        "tanks: [{name: T, parts: [{name: P}]}, {name: t, parts: [{name: P}]}]",
    ],
)
def test_what_may_be_true_is_not_refused(read, text):
    assert read(f"name: A\n{text}\n").problems == {}


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("ship.yaml", b"", "holds no ship"),
        ("ship.yaml", b"# nothing\n---\n", "holds no ship"),
        ("ship.json", b"[]", "holds no ship"),
        ("ship.yaml", b"Dear Sir,\nhello", "not a ship"),
        ("ship.yaml", b"[1, 2, 3]", "not a ship"),
        ("ship.yaml", b"one: 1\ntwo: 2\nthree: 3", "not a ship"),
        ("ship.yaml", b"\x89PNG\r\n\x1a\n", "not text"),
        ("fleet.CSV", b"name,length\n", "holds no ship"),
        ("fleet.xlsx", b"PK\x03\x04", "damaged"),
    ],
)
def test_a_file_without_a_ship_takes_one_row(read, name, content, says):
    ships = read(content, name)
    assert names(ships) == [name]
    (problem,) = ships.problems[0]
    assert str(problem).startswith(f"{name}:")
    assert says in str(problem)


def test_a_folder_takes_one_row(schema):
    assert read_ships([Path()], schema).problems[0][0].code == "unreadable"


def test_broken_yaml_spoils_no_other_document(read):
    ships = read("name: A\n---\nname: B\nlength: 'open\n---\nname: C\n")
    assert (names(ships), list(ships.problems)) == (["A", "B", "C"], [1])


def test_broken_yaml_in_a_list_says_that_the_rest_is_unread(read):
    ships = read("- name: A\n- name: B\n  length: 1: 2\n- name: C\n")
    assert (names(ships), list(ships.problems)) == (["A", "B"], [1])
    assert "rest of this list of ships was not read" in str(ships.problems[1][0])


def test_a_repeated_key_spoils_just_the_ships_that_use_it(read):
    ships = read("- &a {name: A, length: 1, length: 2}\n- {name: B}\n- {<<: *a, name: C}\n")
    assert list(ships.problems) == [0, 2]


def test_a_repeated_key_is_never_lost_from_a_list(read):
    ships = read("- {<<: {length: 1, length: 2}, length: 3, name: A}\n")
    assert ships.problems[0][0].code == "duplicate-key"


def test_composed_trees_need_no_name_when_one_is_supplied(schema):
    trees = [each.root for each in read_documents(b"length: 5\n---\nname: Own\n", "rule.yaml")]
    assert names(read_trees(trees, schema, default_name="Example")) == ["Example", "Own"]
    assert list(read_trees(trees, schema).problems) == [0]


def test_a_guessed_code_page_is_read_with_a_warning(read):
    text = "length: 5\nname: Søfart\n"
    ships = read(text.encode("cp1252"))
    assert (names(ships), ships.problems) == (["Søfart"], {})
    assert [(each.severity, each.place.line) for each in ships.notices] == [("warning", 2)]
    assert read(text).notices == ()


def test_a_stray_byte_in_utf_8_is_refused_on_its_line(read):
    (problem,) = read("name: Søfart Müller\n".encode() + b"# \xe9\n").problems[0]
    assert (problem.code, problem.place.line) == ("encoding", 2)
