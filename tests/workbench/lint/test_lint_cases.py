"""The proofs about cases. Each formula has its own clause in one rulebook, since loading is the slow part."""

import itertools
import operator
import random
from fractions import Fraction

import pytest
from keelrule.rulebook.loader import load_rulebook
from keelrule.workbench.lint.cases import case_faults
from support.rulebooks import Trial

NAMES = """
- clause: 0
  define:
    limit: 5000 t
    is_small: DW < limit
    is_large: DW > limit
    is_not_small: DW >= 5000000 kg
    h: lesser of B / 20 and 2 m
    slenderness: L / B
    fuel: sum of capacity over tanks where use is fuel
"""

SOUND = [
    ("L < 100 m", "L >= 100 m"),
    ("L <= 100000 mm", "100 m < L < 200 m", "L >= 0.2 m * 1000"),
    ("0 m < L <= 100 m", "100 m < L <= 1000 m"),
    ("L < 0.1 m + 0.2 m", "L >= 0.3 m"),
    ("longitudinal_bulkheads = 0", "longitudinal_bulkheads = 1", "longitudinal_bulkheads >= 2"),
    ("keel is on or before 2001-06-30", "keel is on or after 2001-07-01"),
    ("contract is none", "contract is before 2001-01-01", "contract is on or after 2001-01-01"),
    ("keel is after 2001-01-01", "delivery is before 2000-01-01", "keel <= 2001-01-01 and delivery >= 2000-01-01"),
    ("type is oil_tanker or combination_carrier", "type is self_elevating_drilling_unit", "type is other"),
    ("centreline_bulkhead", "not centreline_bulkhead"),
    ("is_small", "is_not_small"),
    ("h < 1 m", "1 m <= h <= 2 m"),
    ("h < 1 m", "B >= 20 m"),
    ("slenderness < 5", "L >= 5 * B"),
    ("0 m³ <= fuel < 600 m³", "fuel >= 600 m³"),
    ("(count of tanks) <= 1", "(count of tanks) >= 2"),
    ("L * L < 100 m²", "L >= 10 m"),
    ("(L in m)^(2/3) < 4", "L >= 8 m"),
]

FAULTY = {
    ("L < 100 m", "L > 100 m"): "no case holds when L is 100 m.",
    ("L <= 100 m", "L >= 100 m"): "cases 1 and 2 both hold when L is 100 m.",
    (
        "L < 100 m",
        "100 m <= L < 300 m",
        "L >= 200 m and L < 210 m or L >= 300 m",
    ): "cases 2 and 3 both hold when L is 201 m.",
    ("DW < 5000 t", "DW >= 6000 t"): "no case holds when DW is 5100 t.",
    ("is_small", "is_large"): "no case holds when DW is 5000 t.",
    ("longitudinal_bulkheads < 1", "longitudinal_bulkheads > 1.5"): "no case holds when longitudinal_bulkheads is 1.",
    ("keel is before 2001-06-30", "keel is on or after 2001-07-01"): "no case holds when keel is 2001-06-30.",
    ("contract is before 2001-01-01", "contract is on or after 2001-01-01"): "no case holds when contract is none.",
    (
        "type is oil_tanker or other",
        "type is self_elevating_drilling_unit",
    ): "no case holds when type is combination_carrier.",
    ("centreline_bulkhead", "segregated_ballast and not centreline_bulkhead"): (
        "no case holds when centreline_bulkhead is no and segregated_ballast is no."
    ),
    ("h < 1 m", "B > 20 m"): "no case holds when B is 20 m and h is 1 m.",
    ("fuel < 600 m³", "fuel > 600 m³"): "no case holds when fuel is 600 m³.",
    ("L * L < 2 m²", "L * L > 2 m²"): "no case holds when L is 1.414213562 m.",
    ("slenderness < 5", "slenderness > 5"): "no case holds when slenderness is 5, ",
}

UNDECIDED = ("any of tanks", "(count of tanks) = 0")

OTHERS = {
    "nested": """{cases: [{when: L < 100 m, then: 1}, {when: L >= 100 m, then:
        {cases: [{when: 100 m <= L < 200 m, then: 1}, {when: L >= 200 m, then: 1}]}}]}""",
    "inner_gap": """{cases: [{when: centreline_bulkhead, then: 1}, {otherwise:
        {cases: [{when: B < 5 m, then: 1}, {when: B > 5 m, then: 1}]}}]}""",
    "step": "{cases: [{when: DW < limit, then: 760 mm}, {when: DW >= limit, then: 1 m}]}",
    "shares": "{cases: [{when: is_small, then: 0.4 * L}, {otherwise: 0.6 * L}]}",
    "smooth": "{cases: [{when: L / B < 5, then: L * L / B}, {otherwise: 5 * L}]}",
    "by_count": "{cases: [{when: longitudinal_bulkheads < 2, then: 1}, {otherwise: 2}]}",
    "vast": "{cases: [{when: (((L + B + D_S in m)^9)^9)^9 < 5, then: 1}, {when: L / (B - B) > 1, then: 1}]}",
    "shared(r)": "{cases: [{when: 0 <= r < 1, then: 1}, {when: r >= 1, then: 1}]}\n    call: shared(L / B)",
    "signed(r)": "{cases: [{when: 0 <= r < 1, then: 1}, {when: r >= 1, then: 1}]}\n    other_call: signed(X_a / B)",
    "uncalled(x)": "{cases: [{when: x < 1 m, then: 1}, {when: x > 1 m, then: 1}]}",
}


def cases(conditions):
    return "{cases: [" + ", ".join(f"{{when: '{each}', then: 1}}" for each in conditions) + "]}"


def findings_by_clause(folder, definitions):
    clauses = "".join(f"- clause: {at}\n  define:\n    {each}\n" for at, each in enumerate(definitions, 1))
    found = list(case_faults(load_rulebook(Trial(folder, NAMES + clauses).rules)))
    return [[each for each in found if each.context == f"clause {at}"] for at in range(1, len(definitions) + 1)]


@pytest.fixture(scope="module")
def found(tmp_path_factory):
    written = {each: f"value_{at}: {cases(each)}" for at, each in enumerate([*SOUND, *FAULTY, UNDECIDED])}
    written |= {name: f"{name}: {formula}" for name, formula in OTHERS.items()}
    return dict(zip(written, findings_by_clause(tmp_path_factory.mktemp("cases"), list(written.values())), strict=True))


@pytest.mark.parametrize("conditions", [*SOUND, "nested", "smooth", "by_count", "shared(r)"])
def test_cases_that_part_every_ship_without_a_jump_give_no_finding(found, conditions):
    assert found[conditions] == []


@pytest.mark.parametrize(
    ("conditions", "message"),
    [
        *FAULTY.items(),
        ("inner_gap", "no case holds when centreline_bulkhead is no and B is 5 m."),
        ("signed(r)", "no case holds when r is -1."),
        ("uncalled(x)", "no case holds when x is 1 m."),
    ],
)
def test_a_gap_or_an_overlap_is_an_error_with_a_counter_example(found, conditions, message):
    (fault,) = found[conditions]
    assert fault.message.startswith(message)
    assert (fault.severity, fault.code) == ("error", "gap" if message.startswith("no case") else "overlap")


def test_an_overlap_shows_both_conditions(found):
    (fault,) = found["L <= 100 m", "L >= 100 m"]
    marked = [each.excerpt[each.column - 1 :][: each.width] for each in (fault.place, *fault.related)]
    assert marked == ["L >= 100 m", "L <= 100 m"]


@pytest.mark.parametrize("conditions", [UNDECIDED, "vast"])
def test_what_cannot_be_decided_is_neither_an_error_nor_passed_over(found, conditions):
    assert [(each.severity, each.code) for each in found[conditions]] == [("note", "not-proved")] * 2


def test_a_jump_is_a_note_with_both_values(found):
    assert [(each.severity, each.message) for name in ("step", "shares") for each in found[name]] == [
        ("note", "cases 1 and 2 meet with a jump from 760 mm to 1 m, where DW is 5000 t."),
        (
            "note",
            "cases 1 and 2 meet with a jump from 40 m (0.4 * L) to 60 m (0.6 * L), where DW is 5000 t and L is 100 m.",
        ),
    ]


RELATIONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
AMOUNTS = {
    "(L in m)": lambda length, count: length,
    "longitudinal_bulkheads": lambda length, count: count,
    "(L in m) - longitudinal_bulkheads": lambda length, count: length - count,
    "(lesser of (L in m) and 2)": lambda length, count: min(length, 2),
}


def random_condition(chance, depth=2):
    """As text, and as a function of the length, the count and a yes or no."""
    if depth and chance.random() < 0.7:
        (left, one), (right, other) = random_condition(chance, depth - 1), random_condition(chance, depth - 1)
        word, join = chance.choice([("and", all), ("or", any)])
        return f"({left}) {word} ({right})", lambda *ship: join([one(*ship), other(*ship)])
    if chance.random() < 0.2:
        return "centreline_bulkhead", lambda *ship: ship[2]
    amount, relation, limit = chance.choice(list(AMOUNTS)), chance.choice(list(RELATIONS)), chance.randrange(4)
    return f"{amount} {relation} {limit}", lambda *ship: RELATIONS[relation](AMOUNTS[amount](*ship[:2]), limit)


def test_the_proofs_agree_with_trying_every_ship_that_could_differ(tmp_path):
    chance = random.Random(4)
    pairs = [(random_condition(chance), random_condition(chance)) for _ in range(80)]
    written = [f"value_{at}: {cases([one[0], other[0]])}" for at, (one, other) in enumerate(pairs)]
    ships = list(itertools.product([Fraction(half, 2) for half in range(1, 26)], range(9), [True, False]))
    expected = []
    for (_, one), (_, other) in pairs:
        holding = {one(*ship) + other(*ship) for ship in ships}
        expected.append({code for code, count in (("gap", 0), ("overlap", 2)) if count in holding})
    assert [{each.code for each in clause} for clause in findings_by_clause(tmp_path, written)] == expected
    assert all(each in expected for each in ({"gap"}, {"overlap"}, {"gap", "overlap"}))
