"""A ship that names her sister, and a member that names several tanks."""

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.ships.folders import File
from keelrule.ships.reader import read_ships, read_uploads

FIRST = """name: First
imo_number: 9074729
length: 100
breadth: 20
Moulded Depth: 10
deadweight: 9000
hull: h.csv
lightship: {mass: 3000, x: 50, y: 0, z: 6}
tanks:
  - {name: A, use: cargo, box: {x: [10, 20], y: [0, 5], z: [2, 8]}}
  - {name: B, mirror_of: A}
pipes: [{name: Line, tank: [A, B], side_clearance: 3}]
conditions:
  - {name: Laden, fillings: [{tank: [A, B], fraction: 0.9, density: 850}]}
  - {name: Empty, fillings: []}
attested: [{regulation: double-hull, clause: 3, holds: yes}]
"""


@pytest.fixture
def read(tmp_path):
    (tmp_path / "class").mkdir()
    (tmp_path / "class" / "first.yaml").write_text(FIRST)
    (tmp_path / "class" / "h.csv").write_text("x,0,10\n0,10,10\n100,10,10\n")

    def second(text, sister="class/first.yaml"):
        (tmp_path / "second.yaml").write_text(f"name: Second\nsister_of: {sister}\n{text}")
        return read_ships([tmp_path / "second.yaml"], load_rulebook().schema)

    return second


def column(ships, collection, key):
    assert not ships.problems
    found = ships.tables[collection].columns.get(key)
    return found and found.values.tolist()


def test_she_has_all_that_she_does_not_give_but_what_was_said_of_one_ship(read):
    ships = read("depth: 10.1\ndeadweight:\nlightship: {VCG: 7}")
    own = [column(ships, "ships", key) for key in ("name", "length", "depth", "deadweight", "imo_number", "attested")]
    assert own == [["Second"], [100], [10.1], None, None, None]
    assert [column(ships, "lightship", key) for key in ("mass", "z")] == [[3e6], [7]]
    assert column(ships, "pipes", "name") == ["Line A", "Line B"]
    assert {each.name for each in ships.paths} == {"second.yaml", "first.yaml", "h.csv"}


def test_a_sister_that_is_uploaded_beside_her_is_audited_too():
    files = [File("second.yaml", b"name: Second\nsister_of: first.yaml"), File("first.yaml", b"name: First")]
    assert column(read_uploads(files, load_rulebook().schema), "ships", "name") == ["Second", "First"]


def test_members_are_changed_added_and_left_out_by_name(read):
    ships = read(
        "tanks: [{name: A, section: {x: [10, 30], points: [[0, 2], [4, 2], [4, 6]]}}, {name: C}]\n"
        "conditions: [{without: Empty}, {name: Laden, fillings: [{tank: B, volume: 20}]}]"
    )
    assert column(ships, "tanks", "name") == ["A", "B", "C"]
    assert column(ships, "tanks", "box")[1].triangles[..., 0].max() == 30
    assert column(ships, "conditions", "name") == ["Laden"]
    assert str([column(ships, "fillings", key) for key in ("fraction", "volume")]) == "[[0.9, nan], [nan, 20.0]]"


@pytest.mark.parametrize(
    ("text", "sister", "said"),
    [
        ("", "second.yaml", "round in a circle"),
        ("", "absent.yaml", "second.yaml:2:12"),
        ("", "class/h.csv", "not a ship file"),
        ("tanks: [{without: Z}]", "class/first.yaml", "none of this name"),
        ("tanks: [{without: A}]", "class/first.yaml", "first.yaml:1"),
        ("conditions: [{name: C, fillings: [{tank: [A, B], mass: 9}]}]", "class/first.yaml", "of each, or of all"),
    ],
)
def test_a_fault_is_told_in_the_file_where_it_stands(read, text, sister, said):
    ships = read(text, sister)
    assert ships.name("ships", 0) == "Second"
    assert said in ships.errors(0)[0].one_line()
