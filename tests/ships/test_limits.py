"""Each stated limit: what is at it is read, and what is past it is refused by name."""

import pytest
from keelrule.files import text, yaml_reader
from keelrule.files.yaml_reader import MAX_MEMBERS, MAX_NESTING, read_documents
from keelrule.ships.shapes import limits

HULL = "name: A\nlength: 100\nbreadth: 20\ndepth: 10\nhull: {}\n"


def said(ships):
    return " ".join(each.message for problems in ships.problems.values() for each in problems)


@pytest.mark.parametrize(("name", "limit"), [("a.yaml", 10), ("a.JSON", 10), ("a.csv", 200)])
def test_a_file_is_refused_by_its_size(run, tmp_path, name, limit):
    with (tmp_path / name).open("wb") as file:
        file.truncate(limit * 10**6 + 1)
    status, _, errors = run("check", tmp_path / name)
    assert (status, f"limit of {limit} MB" in errors) == (2, True)


def test_yaml_under_any_other_name_has_the_same_limit(read):
    assert "limit of 10 MB" in said(read(b"#" * (text.MAX_YAML_BYTES + 1), "ship.dat"))


def test_a_table_of_too_many_cells_is_refused_before_it_is_decoded(read):
    assert "limit of 20,000,000 cells" in said(read((b"a" + b"," * 99 + b"\n") * 200_001 + b"\x81", "a.csv"))


def test_nesting_may_reach_its_limit_and_no_more():
    at, past = (read_documents(b"[" * n + b"]" * n, "a")[0].problems for n in (MAX_NESTING, MAX_NESTING + 1))
    assert (at, past[0].message) == ([], "the nesting is past the limit of 40 levels.")


def test_nesting_far_past_the_limit_is_named_too(read):
    assert "limit of 40 levels" in said(read("name: A\ntanks: " + "[" * 5000))


def test_the_aliases_of_all_documents_count_together(monkeypatch):
    monkeypatch.setattr(yaml_reader, "MAX_ALIASED_VALUES", 5)
    documents = read_documents(b"---\n[&a x, *a, *a]\n" * 3 + b"---\n[x]", "a")
    assert [[each.code for each in document.problems] for document in documents] == [[], [], ["alias-limit"], []]


def tanks(count, indent=""):
    return f"{indent}tanks:\n" + "".join(f"{indent}- {{name: T{number}}}\n" for number in range(count))


def test_a_ship_may_have_tanks_up_to_the_limit(read):
    ships = read("name: A\n" + tanks(MAX_MEMBERS))
    assert (ships.problems, len(ships.tables["tanks"])) == ({}, MAX_MEMBERS)


def test_one_more_refuses_that_ship_alone_and_by_name(read):
    ships = read("name: A\n" + tanks(MAX_MEMBERS + 1) + "---\nname: B\n")
    assert (list(ships.problems), ships.name("ships", 0), len(ships)) == ([0], "A", 2)
    assert "limit of 2,048 members" in said(ships)


def test_a_tank_table_has_the_same_limit(read, tmp_path):
    (tmp_path / "t.csv").write_text("name,volume\n" + "".join(f"T{n},1\n" for n in range(MAX_MEMBERS + 1)))
    assert "tanks is past the limit of 2,048 members" in said(read("name: A\ntanks: t.csv\n"))


def test_a_long_tank_table_is_refused_by_its_first_rows(read, tmp_path):
    too_wide = "T" + "," * 2000  # which would be refused first, if it were reached
    (tmp_path / "t.csv").write_text("name,volume\n" + "".join(f"T{n},1\n" for n in range(150_000)) + too_wide)
    assert "tanks is past the limit of 2,048 members" in said(read("name: A\ntanks: t.csv\n"))


def test_a_list_of_ships_may_be_longer(read):
    ships = read("- name: A\n" * (MAX_MEMBERS + 1))
    assert (ships.problems, len(ships)) == ({}, MAX_MEMBERS + 1)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("h.stl", bytes(80) + (11).to_bytes(4, "little") + bytes(550)),
        ("h.stl", b"facet endloop\n" * 11),
        ("h.obj", b"v not a vertex\n" + b"f 1 2 3 4\n" * 6),
        ("h.csv", b"x,0,1,2\n" + b"0,1,1,1\n" * 3),
    ],
)
def test_triangles_are_counted_before_they_are_read(run, tmp_path, monkeypatch, name, content):
    monkeypatch.setattr(limits, "MAX_TRIANGLES", 10)
    (tmp_path / name).write_bytes(content)
    (tmp_path / "a.yaml").write_text(HULL.format(name))
    assert "triangles, and the limit is 10." in run("check", tmp_path / "a.yaml")[2]


def test_a_table_of_offsets_has_a_size_limit(run, tmp_path):
    (tmp_path / "h.csv").write_bytes(b"1\n" * (limits.MAX_TABLE_BYTES // 2 + 1))
    (tmp_path / "a.yaml").write_text(HULL.format("h.csv"))
    assert "limit of 5 MB" in run("check", tmp_path / "a.yaml")[2]


@pytest.mark.parametrize(("depth", "limit"), [(50, "40 levels"), (2000, "10000 characters")])
def test_a_formula_has_limits(run, rules_copy, depth, limit):
    rule = rules_copy / "double-hull" / "mepc117.yaml"
    deep = f"define:\n      deep: {'(1 + ' * depth}1{')' * depth}\n"
    rule.write_text(rule.read_text("utf-8").replace("define:\n", deep, 1), "utf-8")
    assert f"limit of {limit}" in run("new", "--rules", rules_copy)[2]
