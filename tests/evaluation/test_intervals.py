"""Whatever the missing facts turn out to be, the true result lies within the interval that was worked out."""

import operator

import numpy as np
import pytest
from keelrule.evaluation import intervals
from keelrule.evaluation.interpolation import interpolate
from keelrule.evaluation.intervals import Value, exact
from keelrule.evaluation.totals import Groups
from keelrule.language.syntax import Points
from keelrule.language.units import PLAIN

ROWS = 20_000
# Few values, so that ends often meet each other, zero and infinity.
NUMBERS = np.array([-1e6, -7, -2.5, -1, -0.3, 0, 0, 0.3, 1, 2.5, 7, 1e6])
RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "!=": operator.ne,
}


@pytest.fixture
def rng():
    with np.errstate(all="ignore"):  # as the evaluator does
        yield np.random.default_rng(12)


def numbers(rng, is_exact=False):
    """True values, and intervals around them."""
    low, true, high = np.sort(rng.choice(NUMBERS, (3, ROWS)), axis=0)
    if is_exact:
        return true, exact(true)
    ends = (np.choose(rng.integers(0, 3, ROWS), [end, true, far]) for end, far in ((low, -np.inf), (high, np.inf)))
    return true, Value(*ends)


def truths(rng, is_exact=False):
    true = rng.random(ROWS) < 0.5
    hidden = rng.random(ROWS) < 0.3
    return true, exact(true) if is_exact else Value(true & ~hidden, true | hidden)


def assert_encloses(found, true):
    """Where there is no true result, as after a division by zero, anything but a known value will do."""
    defined = np.isfinite(true)
    assert ((found.low <= true) & (true <= found.high))[defined].all()
    assert (found.low <= found.high).all()
    assert defined.sum() > 100


def assert_no_wider_than_it_need_be(found, true, *operands):
    known = np.isfinite(true) & np.logical_and.reduce([each.low == each.high for each in operands])
    assert known.any()
    assert ((found.low == true) & (found.high == true))[known].all()


either_known = pytest.mark.parametrize("known", [(False, False), (True, False), (False, True), (True, True)])


@either_known
@pytest.mark.parametrize("name", ["add", "subtract", "multiply", "divide"])
def test_arithmetic_encloses_the_true_result(rng, name, known):
    (x, a), (y, b) = (numbers(rng, each) for each in known)
    found, true = getattr(intervals, name)(a, b), getattr(np, name)(x, y)
    assert_encloses(found, true)
    assert_no_wider_than_it_need_be(found, true, a, b)


@pytest.mark.parametrize("exponent", [2, 3, 0.5, 2 / 3, -1, -2])
def test_a_power_encloses_the_true_result(rng, exponent):
    x, a = numbers(rng)
    assert_encloses(intervals.power(a, exponent), np.power(x, exponent))
    assert_no_wider_than_it_need_be(intervals.power(a, exponent), np.power(x, exponent), a)


@either_known
@pytest.mark.parametrize("relation", RELATIONS)
def test_a_comparison_is_decided_only_if_it_is_so(rng, relation, known):
    (x, a), (y, b) = (numbers(rng, each) for each in known)
    found, true = intervals.compare(relation, a, b), RELATIONS[relation](x, y)
    assert_encloses(found, true)
    assert_no_wider_than_it_need_be(found, true, a, b)


def test_logic_encloses_the_true_result(rng):
    (x, a), (y, b), (z, c) = (truths(rng) for _ in range(3))
    found, true = intervals.either(intervals.both(a, intervals.opposite(b)), c), (x & ~y) | z
    assert_encloses(found, true)
    assert_no_wider_than_it_need_be(found, true, a, b, c)


def test_cases_enclose_the_branch_that_is_truly_taken(rng):
    (taken, when), (x, a), (y, b) = truths(rng), numbers(rng), numbers(rng)
    found = intervals.select([(when, a), (intervals.opposite(when), b)], intervals.ANY_NUMBER)
    assert_encloses(found, np.where(taken, x, y))
    assert_no_wider_than_it_need_be(found, np.where(taken, x, y), when, a, b)


@pytest.mark.parametrize("heights", [(0, 1, 4, 9), (9, 4, 1, 0), (0, 9, -4, 1)])
def test_a_table_encloses_the_true_result(rng, heights):
    x, a = numbers(rng)
    points = Points((-5, -1, 0.3, 5), heights, PLAIN, PLAIN, held=True)
    assert_encloses(interpolate(points, a), np.interp(x, points.x, heights))


@either_known
@pytest.mark.parametrize(("name", "total"), [("sum", sum), ("least", min), ("greatest", max)])
def test_a_total_encloses_that_of_the_true_members(rng, name, total, known):
    (x, amounts), (counts, members) = numbers(rng, known[0]), truths(rng, known[1])
    group = np.sort(rng.integers(0, ROWS // 3, ROWS))
    terms = [[] for _ in range(ROWS // 3)]
    for row, amount in zip(group[counts].tolist(), x[counts].tolist(), strict=True):
        terms[row].append(amount)
    true = np.array([total(each) if each or name == "sum" else np.nan for each in terms])
    found = getattr(Groups(group, len(terms)), name)(amounts, members)
    assert_encloses(Value(found.low - 1e-6, found.high + 1e-6), true)  # sums round differently
