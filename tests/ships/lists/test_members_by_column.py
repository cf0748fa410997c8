"""Members that are read by column are those that the trees would give, faults and places included."""

import json
import random

import numpy as np
import pytest
from keelrule.errors import InputError
from keelrule.ships import from_tree
from keelrule.ships.folders import File
from keelrule.ships.from_columns import from_columns
from keelrule.ships.lists import plain_members
from keelrule.ships.reader import read_uploads
from support.workbooks import workbook


def sheets(rng):
    """Mostly sound, with the tanks in no order."""

    def mostly(usual, *others):
        return rng.choice(others) if rng.random() < 0.04 else usual

    ships = [[mostly(f"S{n}", "S0"), mostly(100 + n, "long", ""), mostly("9074729", "9074720")] for n in range(8)]
    tanks = [
        [f"S{n}", mostly(f"T{m}", "T0", "", " T1"), mostly("fuel", "tea", ""), mostly(m + 1.5, -1, "", "x")]
        for n in range(8)
        for m in range(rng.randrange(4))
    ]
    tanks += [[rng.choice(["S77", ""]), "T9", "fuel", 1]] * (rng.random() < 0.15)
    rng.shuffle(tanks)
    return [["name", "length", "imo_number"], *ships], [["ship", "name", "use", "volume"], *tanks]


def as_workbook(rng):
    ships, tanks = sheets(rng)
    pipes = [["ship", "tank", "name"], [tanks[1][0], tanks[1][1], "P"]]
    return [File("fleet.xlsx", workbook(ships=ships, tanks=tanks, **({"pipes": pipes} if rng.random() < 0.3 else {})))]


def as_shared_table(rng):
    ships, tanks = sheets(rng)
    ships = [[*ships[0], "tanks"], *([*row, rng.choice(["tanks.csv"] * 6 + ["", "none"])] for row in ships[1:])]
    texts = ("\n".join(",".join(map(str, row)) for row in rows) for rows in (ships, tanks))
    return [File(name, text.encode()) for name, text in zip(("fleet.csv", "tanks.csv"), texts, strict=True)]


def described(ships):
    found = {"problems": {ship: [str(each) for each in faults] for ship, faults in ships.problems.items()}}
    for name, table in ships.tables.items():
        found[name] = table.parent.tolist()
        for key, column in table.columns.items():
            for row, value in enumerate(column.values.tolist()):
                if value is not None and value == value:
                    found[name, key, row] = value, key in ships.schema or table.place(row, key)
    found["order"] = np.argsort(ships.tables["tanks"].origin).tolist()
    return found


@pytest.mark.parametrize("make", [as_workbook, as_shared_table])
def test_by_column_and_by_tree_agree(make, schema, monkeypatch):
    rng, trees, read = random.Random(7), [], from_tree.ShipReader.read
    monkeypatch.setattr(from_tree.ShipReader, "read", lambda *given: trees.append(1) or read(*given))
    fleets = [make(rng) for _ in range(60)]
    by_column = [described(read_uploads(files, schema)) for files in fleets]
    needed = len(trees)
    monkeypatch.setattr(plain_members, "_is_plain", lambda collection: False)
    for files, expected in zip(fleets, by_column, strict=True):
        assert described(read_uploads(files, schema)) == expected
    assert 0 < needed < 0.7 * (len(trees) - needed)


def test_arrays_lists_and_trees_find_the_same_faults(schema):
    rng, seen = random.Random(7), set()
    choices = {
        "contract": ["2001", "2003-05", "none"],
        "keel": ["2002-01-01", "2003"],
        "delivery": ["2003-04", "2005", "2005"],
        "conversion_completed": ["2004", "2009", "2009"],
        "length": ["100"] * 5 + ["-1"],
        "imo_number": ["9074729", "9074720", "12"],
    }
    for _ in range(60):
        ship = {"name": "S"} | {key: rng.choice(texts) for key, texts in choices.items() if rng.random() < 0.8}
        listed = File("fleet.csv", f"{','.join(ship)}\n{','.join(ship.values())}\n".encode())
        by_list, by_tree = (
            {each.message for each in read_uploads([file], schema).all_problems()}
            for file in (listed, File("ship.json", json.dumps(ship).encode()))
        )
        assert by_list == by_tree
        try:
            found = from_columns(schema, {"ships": {key: [text] for key, text in ship.items()}}).all_problems()
        except InputError as error:  # which holds no warnings
            found, by_tree = error.diagnostics, {each for each in by_tree if "imo_number" not in each}
        assert {each.message for each in found} == by_tree
        seen |= {each.code for each in found}
    assert {"date-order", "imo-number"} < seen
