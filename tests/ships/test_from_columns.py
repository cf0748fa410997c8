from datetime import date, datetime

import numpy as np
import pint
import pytest
from keelrule.errors import InputError
from keelrule.language.units import registry
from keelrule.ships.from_columns import from_columns
from numpy import nan
from numpy.testing import assert_allclose, assert_array_equal

DAY = date(2008, 2, 3).toordinal()
TWO = {"length": [1, 2]}


@pytest.fixture(scope="module")
def foreign():
    return pint.UnitRegistry()


def column(schema, key, cells):
    return from_columns(schema, {"ships": {key: cells}}).tables["ships"].columns[key]


def test_columns_give_the_same_fleet_as_a_file(schema, read):
    written = read("""
        - {name: A, flag: DNK, type: OBO, contract: none, keel: 2008-02, deadweight: 5, segregated_ballast: yes}
        - name: B
          contract: 2007-01-05
          tanks: [{name: T, volume: 3, volume_table: [[0, 0], [2, 3]]}, {name: U, parts: [{X_a: 1}]}]
          pipes: [{name: P, tank: U}, {name: Q, tank: T}]
    """)
    built = from_columns(
        schema,
        {
            "ships": {
                "name": np.array(["A", "B"]),
                "flag": ["DNK", None],
                "Ship Type": ["OBO", nan],
                "contract": ["none", date(2007, 1, 5)],
                "keel": np.array(["2008-02", "NaT"], "datetime64[M]"),
                "deadweight": [5, None],
                "segregated_ballast": [True, None],
            },
            "tanks": {"ship": 1, "name": ["T", "U"], "volume": [3, nan], "volume_table": [[[0, 0], [2, 3]], None]},
            "parts": {"tank": [1], "X_a": [1]},
            "pipes": {"tank": [1, 0], "name": ["P", "Q"]},
        },
    )
    for key, table in written.tables.items():
        assert_array_equal(built.tables[key].parent, table.parent)
        assert built.tables[key].columns.keys() == table.columns.keys()
        for fact, expected in table.columns.items():
            got = built.tables[key].columns[fact]
            np.testing.assert_equal(
                (list(got.values), got.latest, got.none), (list(expected.values), expected.latest, expected.none)
            )


def test_members_in_any_order_follow_their_parents(schema):
    ships = from_columns(
        schema,
        {
            "ships": TWO,
            "tanks": {"ship": [1, 0, 1], "X_a": [10, 20, 30]},
            "parts": {"tank": [2, 0, 1], "X_a": [31, 11, 21]},
        },
    )
    tanks, parts = ships.tables["tanks"], ships.tables["parts"]
    assert (list(tanks.parent), list(tanks.columns["X_a"].values)) == ([0, 1, 1], [20, 10, 30])
    assert (list(parts.parent), list(parts.columns["X_a"].values)) == ([0, 1, 2], [21, 11, 31])
    assert (ships.name("ships", 1), ships.name("tanks", 2)) == ("ship 2", "tank 2")


def test_a_ship_without_rows_has_left_the_list_out_unless_it_says_otherwise(schema):
    ships = from_columns(schema, {"ships": {"tanks": [False, True, False]}, "tanks": {"ship": [2]}})
    assert_array_equal(ships.tables["ships"].columns["tanks"].values, [nan, 1, 1])


def test_later_changes_to_the_arrays_do_nothing(schema):
    length, ship, table = np.array([1.0, 2.0]), np.array([0]), np.array([[[0.0, 0.0], [1.0, 5.0]]])
    ships = from_columns(schema, {"ships": {"length": length}, "tanks": {"ship": ship, "volume_table": table}})
    length[:], ship[:], table[:] = 9, 1, 9
    assert list(ships.tables["ships"].columns["length"].values) == [1, 2]
    assert list(ships.tables["tanks"].parent) == [0]
    assert ships.tables["tanks"].columns["volume_table"].values[0].tolist() == [[0, 0], [1, 5]]


def test_quantities_of_any_registry_are_converted(schema, foreign):
    for units in (foreign, registry()):
        assert_allclose(column(schema, "length", units.Quantity([10, nan], "ft")).values, [3.048, nan])
        mixed = [units.Quantity(2, "kg"), 3, "4 t", None]
        assert_allclose(column(schema, "deadweight", mixed).values, [2, 3000, 4000, nan])


def test_a_quantity_of_another_dimension_is_refused(schema, foreign):
    with pytest.raises(InputError, match="is not a length"):
        column(schema, "length", foreign.Quantity([1, 2], "t"))
    with pytest.raises(InputError, match="is not a plain number"):
        column(schema, "bulkheads", foreign.Quantity([1], "rad"))


def test_a_float32_means_the_number_that_it_prints_as(schema):
    assert column(schema, "length", np.array([0.76], np.float32)).values[0] == 0.76


def test_masked_values_are_left_out(schema):
    assert_array_equal(column(schema, "length", np.ma.array([1, -9], mask=[0, 1])).values, [1, nan])
    assert_array_equal(column(schema, "segregated_ballast", np.ma.array([True, True], mask=[0, 1])).values, [1, nan])


@pytest.mark.parametrize(
    "cells",
    [
        np.array(["2008-02-03", "NaT"], "datetime64[D]"),
        np.array(["2008-02-03", "NaT"], "datetime64[ns]"),
        [np.datetime64("2008-02-03T00:00:00"), np.datetime64("NaT")],
        [datetime(2008, 2, 3), None],
        np.array(["3 Feb 2008", ""]),
    ],
)
def test_dates_of_every_type_are_read(schema, cells):
    keel = column(schema, "keel", cells)
    assert_array_equal([keel.values, keel.latest], [[DAY, nan], [DAY, nan]])


@pytest.mark.parametrize("cells", [np.array([2008.0, nan]), [2008, None], np.array(["2008", "NaT"], "datetime64[Y]")])
def test_a_year_is_a_span(schema, cells):
    keel = column(schema, "keel", cells)
    assert_array_equal(keel.latest - keel.values, [365, nan])


def test_a_fleet_may_be_empty(schema):
    assert len(from_columns(schema, {"ships": {"length": []}, "tanks": {"ship": []}})) == 0


@pytest.mark.parametrize(
    ("lists", "says"),
    [
        ({"ships": {"length": [1, -2, -3]}}, "ships, column 'length', row 1 (and 1 more): length '-2 m' is impossible"),
        ({"ships": {"breadth": [1, np.inf]}}, "row 1: breadth 'inf m' is too large"),
        ({"ships": {"breadth": [10**5000]}}, "too large"),
        ({"ships": {"length": [1, True]}}, "row 1: length 'True' is not a number"),
        ({"ships": {"length": np.ones((2, 2))}}, "2 dimensions"),
        ({"ships": {"length": [1], "breadth": [1, 2]}}, "column 'breadth' has 2 rows, but 'length' has 1"),
        ({"ships": {"length": [1], "Length": [1]}}, "given twice"),
        ({"ships": {"lenght": [1]}}, "Did you mean 'length'?"),
        ({"ships": {"type": ["other", "vessel"]}}, "row 1: type 'vessel'"),
        ({"ships": {"type": np.array([0])}}, "row 0: type '0'"),
        ({"ships": {"segregated_ballast": [0, 2]}}, "row 1"),
        ({"ships": {"keel": np.array(["2008-01-01T12"], "datetime64[h]")}}, "time of day"),
        ({"ships": {"keel": np.array([-99999], "datetime64[D]")}}, "Check the year"),
        ({"ships": {"keel": ["2008", "2009"], "delivery": "2008-05"}}, "row 1: delivery 2008-05 is before keel 2009"),
        ({"ships": {"hull": ["box"]}}, "a box hull needs"),
        ({"ships": [1]}, "mapping of keys to columns"),
        ({"ships": TWO, "tank": {}}, "Did you mean 'tanks'?"),
        ({"ships": TWO, "tanks": {"X_a": [1]}}, "column 'ship' is missing"),
        ({"ships": TWO, "tanks": {"ship": [0, 2]}}, "row 1: ship '2' is not a row of ships, which has 2"),
        ({"ships": TWO, "tanks": {"ship": [-1]}}, "not a row"),
        ({"ships": TWO, "tanks": {"ship": [0.5]}}, "whole number"),
        ({"ships": TWO, "tanks": {"ship": [0, None]}}, "row 1: ship is left out"),
        (
            {"ships": TWO, "tanks": {"ship": [0, 1, 0], "name": ["T", "T", "T "]}},
            "row 2: name 'T' is also that of row 0",
        ),
        ({"ships": TWO, "tanks": {"ship": [0], "volume_table": [[[0, 0]]]}}, "at least 2 pairs"),
        ({"ships": TWO, "tanks": {"ship": [0], "volume_table": [[[0, 0], [1, None]]]}}, "no gaps"),
        ({"ships": TWO, "tanks": {"ship": 0, "volume_table": [[[0, 0], [1, 1]], None, [[0, 2], [1, 1]]]}}, "row 2"),
        ({"ships": TWO, "tanks": {"ship": 0}, "pipes": {"tank": 0}, "valves": {"pipe": 0}}, "'shut' is missing"),
    ],
)
def test_a_bad_column_is_named_with_its_row_and_cause(schema, lists, says):
    with pytest.raises(InputError) as caught:
        from_columns(schema, lists)
    (problem,) = caught.value.diagnostics
    assert says in str(problem)


def test_every_bad_column_is_reported_at_once(schema):
    with pytest.raises(InputError) as caught:
        from_columns(schema, {"ships": {"length": [0], "flag": ["XX"]}, "tanks": {"ship": [0], "volume": [-1]}})
    assert [each.code for each in caught.value.diagnostics] == ["out-of-bounds", "unknown-country", "out-of-bounds"]
