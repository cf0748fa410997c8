"""Whatever is typed, the readers give a value or an error of our own."""

import math
import random
from datetime import date, datetime
from decimal import Decimal

import numpy as np
import pytest
from keelrule.errors import InputError
from keelrule.language.units import parse_unit, registry
from keelrule.ships.from_columns import from_columns
from keelrule.ships.values.dates import parse_date
from keelrule.ships.values.numbers import parse_quantity

ROUNDS = 400
PIECES = [
    *"0123456789.,-+/:e '\"_^*%°²³٣−\u00a0\t\n\x00[]{}#&!|>?",
    *["00", "000", "2008", "31", "12", "999", "m", "t", "ft", "kg", "s", "nan", "July", "kovo", "T00:00", "none"],
    *["- ", ": ", "---\n", "&a ", "*a", "<<: ", "name", "tanks", "tank", "~", "\\ud800", "ß", "İ"],
]
SHIP = """\
name: A
flag: DK
type: oil_tanker
contract: 2007-01-05
delivery: 2009
length: 100 m
tanks:
- name: T
  volume_table: [[0, 0], [2, 30]]
  parts: [{X_a: 1}]
- {name: U, volume: 3}
pipes:
- {name: P, tank: U, valves: [{name: V, shut: yes}]}
"""


def noise(rng, most):
    return "".join(rng.choices(PIECES, k=rng.randint(0, most)))


@pytest.mark.parametrize("parse", [lambda text: parse_quantity(text, parse_unit("m")), parse_date])
def test_any_text_is_read_or_refused(parse):
    rng = random.Random(1)
    outcomes = set()
    for _ in range(ROUNDS * 10):
        try:
            value = parse(rng.choice(["", "1", "2008"]) + noise(rng, 5))
            assert value == value
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}


def test_a_number_in_any_local_style_is_itself_or_is_called_ambiguous():
    rng = random.Random(2)
    for _ in range(ROUNDS):
        number = round(10 ** rng.uniform(-1, 8), places := rng.randint(1, 4))
        gap, point = rng.choice([",.", ".,", " ,", " .", "'.", ("", ",")])
        text = f"{number:,.{places}f}".translate({ord(","): gap, ord("."): point})
        try:
            assert parse_quantity(text, parse_unit("m")) == number
        except InputError as error:
            assert (error.diagnostics[0].code, point, places) == ("ambiguous-number", ",", 3)


def test_a_damaged_file_gives_ships_or_errors_with_places(read):
    rng = random.Random(3)
    outcomes = set()
    for _ in range(ROUNDS):
        text = rng.choice([SHIP, f"{SHIP}---\n{SHIP}", ("- " + SHIP.replace("\n", "\n  ").rstrip() + "\n") * 2])
        for _ in range(rng.randint(1, 3)):
            at = rng.randrange(len(text))
            text = text[:at] + noise(rng, 2) + text[at + rng.choice([0, 1, 9]) :]
        ships = read(text.encode())
        assert len(ships) >= 1
        for row, problems in ships.problems.items():
            assert problems
            assert all(str(each).startswith("ship.yaml:") for each in problems)
            assert row not in ships.ship_of("tanks")
        outcomes.add(bool(ships.problems))
    assert outcomes == {True, False}


def test_any_column_is_read_or_refused(schema):
    rng = random.Random(4)
    quantity = registry().Quantity
    cells = [
        None,
        math.nan,
        math.inf,
        0,
        1,
        -1,
        1e308,
        10**400,
        True,
        "",
        "x",
        "2008",
        "none",
        b"1",
        1j,
        {},
        [],
        [1, 2],
    ]
    cells += [date.min, datetime(2008, 1, 1, 5), np.datetime64("2008"), np.timedelta64(1, "D"), np.float32(1)]
    cells += [Decimal("1.5"), quantity(1, "m"), quantity([1, 2], "t"), [[0, 0], [1, "1 l"]], np.eye(2), np.array(1)]
    arrays = [np.ones(2, kind) for kind in ("f2", "i1", "u8", "?", "c16", "U1", "S1", "M8[s]", "m8[s]", "O")]
    arrays += [np.ones((2, 2, 2)), np.full(2, 1e308), quantity([1, 2], "m"), quantity(np.ones((2, 2, 2)), "m")]
    keys = [(key, fact) for key in ("ships", "tanks") for fact in schema[key].facts] + [("tanks", "ship")]
    outcomes = set()
    for _ in range(ROUNDS * 3):
        lists = {"ships": {"breadth": [1, 2]}, "tanks": {"ship": [1, 0]}}
        key, fact = rng.choice(keys)
        lists[key][fact] = rng.choice([rng.choices(cells, k=2), rng.choice(cells), rng.choice(arrays)])
        try:
            for table in from_columns(schema, lists).tables.values():
                assert all(len(column.values) == len(table) for column in table.columns.values())
            outcomes.add("read")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"read", "refused"}
