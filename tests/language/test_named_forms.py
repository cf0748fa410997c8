"""The constructs that need a name of their own: tables, functions, word lists and lists that must be given."""

import pytest
from support.rulebooks import Trial, tanks

CLAUSES = """
- clause: 1
  table:
    columns: [size, rising, peaked]
    rows:
      - [100 m, 1 m, 0]
      - [200 m, 3 m, 8]
      - [400 m, 4 m, -2]
  define:
    gap: rising(L)
    bump: peaked(L)
- clause: 2
  table:
    columns: [size, held]
    beyond the ends: end value
    rows: [[100 m, 1], [200 m, 8], [400 m, 2]]
  define:
    factor: held(L)
    is_surely_low: held(L) <= 8
    may_be_high: held(L) <= 7
- clause: 3
  define:
    uses_a_later_name: share(B, L) + share(1 t, 4 t)
    share(part, whole): part / whole
    oil_below: value_at(volume_table, 3 m)
    baltic:
      words: [DK, LT]
    is_baltic: flag is in baltic
    some_gases:
      words: [Methane, Coal gas]
      complete: no
    is_a_gas: oil.name is in some_gases
    floodings:
      value: damage_cases
      if none: unknown
      of each: conditions where condition.at is sea
    margins: sum of case.opening_margin over floodings
    fuel_tanks:
      value: tanks where use is fuel
      if none: unknown
    fuel: sum of capacity over fuel_tanks
"""


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return Trial(tmp_path_factory.mktemp("forms"), CLAUSES)


@pytest.mark.parametrize(("length", "gap", "bump"), [(100, 1, 0), (125, 1.5, 2), (300, 3.5, 3), (400, 4, -2)])
def test_each_column_of_a_table_is_interpolated(trial, length, gap, bump):
    assert [trial.value(name, {"length": length}) for name in ("gap", "bump")] == pytest.approx([gap, bump])


@pytest.mark.parametrize(("length", "held"), [(99, 1), (401, 2)])
def test_a_table_is_not_extended_unless_it_says_so(trial, length, held):
    assert trial.value("gap", {"length": length}) is None
    assert trial.value("factor", {"length": length}) == held


def test_a_table_at_an_unknown_argument_may_give_its_peak(trial):
    assert trial.value("is_surely_low", {}) == 1
    assert trial.value("may_be_high", {}) is None


def test_a_function_takes_any_dimension_and_may_be_defined_after_its_use(trial):
    assert trial.value("uses_a_later_name", {"length": 100, "breadth": 20}) == pytest.approx(0.45)


def test_a_ships_own_curve_is_interpolated_and_holds_at_its_ends(trial):
    ship = {"tanks": tanks(volume_table=[[[2, 0], [6, 100]], [[0, 0], [1, 30]], None])}
    assert trial.value("oil_below", ship) == [25, 30, None]


@pytest.mark.parametrize(("ship", "expected"), [({"flag": "Denmark"}, 1), ({"flag": "NO"}, 0), ({}, None)])
def test_text_is_looked_up_in_a_list_of_words(trial, ship, expected):
    assert trial.value("is_baltic", ship) == expected


def test_a_list_that_must_be_given_is_unknown_not_empty(trial):
    assert trial.value("fuel", {"tanks": tanks(use=["fuel", "void"], capacity=[60, 5])}) == 60
    assert trial.value("fuel", {"tanks": tanks(use=["void"], capacity=[5])}) is None
    assert trial.value("fuel", {}) is None


def test_a_list_that_is_not_complete_says_nothing_of_a_word_that_it_lacks(trial):
    ship = {"cargo_oils": [{"name": name} for name in ("Methane", "COAL  GAS", "Coal")]}
    assert trial.value("is_a_gas", ship) == [1, 1, None]


def condition(at, *margins):
    cases = [{"name": f"Case {margin}", "opening_margin": margin} for margin in margins]
    return {"name": f"{at} {margins}", "at": at} | ({"damage_cases": cases} if cases else {})


def test_of_each_keeps_the_members_of_some_owners_and_wants_a_list_from_each_of_those(trial):
    conditions = [condition("sea", 3, 4), condition("sea"), condition("port", 1)]
    assert trial.value("margins", {"conditions": conditions}) == [7, None, 0]
