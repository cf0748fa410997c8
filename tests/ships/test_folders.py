"""The same reader works from disk and from uploads, and an upload reaches nothing but other uploads."""

import hashlib

import numpy as np
import pytest
from keelrule.errors import InputError
from keelrule.ships.folders import File
from keelrule.ships.from_tree import ShipReader
from keelrule.ships.reader import read_ships, read_stated, read_uploads

TABLE = File("Tanks.csv", b"name\nCO1\n")


def naming(path, ship="A"):
    return File(f"{ship}.yaml", f"name: {ship}\ntanks: '{path}'\n".encode())


def codes(ships):
    return [problem.code for problems in ships.problems.values() for problem in problems]


@pytest.fixture
def opened(monkeypatch):
    """Stands in for a reader of tables, and lists what it was given."""
    files = []

    def read_list(reader, holder, collection, value):
        files.append(reader.file.beside(value.text, value.place()))

    monkeypatch.setattr(ShipReader, "_read_list", read_list)
    return files


def test_the_digest_is_that_of_the_files_end_to_end(tmp_path, schema):
    files = [File("a.yaml", b"name: A\r\n"), File("b.json", b'{"name": "B"}')]
    for file in files:
        (tmp_path / file.name).write_bytes(file.data)
    ships = read_ships([tmp_path / file.name for file in files], schema)
    assert ships.digest == hashlib.sha256(files[0].data + files[1].data).hexdigest()
    assert ships.digest == read_uploads(files, schema).digest != read_uploads(files[::-1], schema).digest
    assert ships.digest == ships.block(0, 1).digest == ships.only(np.array([False, True])).digest


def test_a_stated_ship_has_the_digest_of_its_lines(schema):
    assert read_stated({"name": "A"}, schema).digest == hashlib.sha256(b"name: A").hexdigest()


@pytest.mark.parametrize("path", ["Tanks.csv", "./tanks.CSV", "tables/Tanks.csv", r"C:\Ships\Tanks.csv"])
def test_an_upload_that_a_ship_names_is_its_table_and_no_ship(schema, opened, path):
    ships = read_uploads([TABLE, naming(path)], schema)
    assert (len(ships), codes(ships), opened) == (1, [], [TABLE])
    assert ships.digest == hashlib.sha256(naming(path).data + TABLE.data).hexdigest()


def test_on_disk_a_table_is_found_from_the_ship_files_folder(tmp_path, schema, opened):
    ship = naming(r"tables\Tanks.csv")
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / TABLE.name).write_bytes(TABLE.data)
    (tmp_path / ship.name).write_bytes(ship.data)
    assert read_ships([tmp_path / ship.name], schema).digest == read_uploads([ship, TABLE], schema).digest
    assert [file.data for file in opened] == [TABLE.data] * 2


def test_an_upload_cannot_name_a_file_on_disk(tmp_path, monkeypatch, schema, opened):
    monkeypatch.chdir(tmp_path)
    (tmp_path / TABLE.name).write_bytes(TABLE.data)
    for path in (tmp_path / TABLE.name, TABLE.name, f"../{tmp_path.name}/{TABLE.name}"):
        (problem,) = read_uploads([naming(path)], schema).problems[0]
        assert (str(problem.place), problem.message.endswith("was not uploaded.")) == ("A.yaml:2:9", True)
        assert codes(read_stated({"tanks": str(path)}, schema)) == ["unreadable"]
    assert opened == []


def test_one_upload_does_not_stand_for_two_ships_different_tables(schema, opened):
    ships = read_uploads([naming("a/Tanks.csv"), naming("b/Tanks.csv", "B"), TABLE], schema)
    assert (list(ships.problems), codes(ships)) == ([1], ["ambiguous-file"])


def test_an_upload_that_nothing_names_is_not_passed_over(schema):
    ships = read_uploads([File("hull.stl", b"solid hull"), File("a.yaml", b"name: A")], schema)
    assert (len(ships), list(ships.problems)) == (2, [0])


def test_two_uploads_of_one_name_are_refused(schema):
    with pytest.raises(InputError, match="two uploaded files have this name"):
        read_uploads([File("a.yaml", b"name: A"), File("A.yaml", b"name: B")], schema)
