"""The grid's joins, against nested loops."""

from itertools import combinations, product

import numpy as np
import pytest
from keelrule.errors import InputError
from keelrule.evaluation.grid import Grid

PARENTS = {"tanks": "ships", "oils": "ships", "pipes": "tanks", "wells": "tanks"}
AXES = [
    ("tanks",),
    ("tanks", "pipes"),
    ("oils", "tanks"),
    ("tanks", "tanks:1"),
    ("tanks", "tanks:1", "tanks:2"),
    ("tanks", "pipes", "wells"),
    ("tanks", "pipes", "pipes:1"),
    ("oils", "tanks", "tanks:1", "pipes"),
]


def parent_axis(axis):
    return PARENTS[axis.partition(":")[0]]


def random_fleet(seed):
    """Each member's parent. Some parents have no members, and with seed 0 none has."""
    rng, sizes, parents = np.random.default_rng(seed), {"ships": 4}, {}
    for name, parent in PARENTS.items():
        parents[name] = np.repeat(np.arange(sizes[parent]), rng.integers(0, 4 if seed else 1, sizes[parent]))
        sizes[name] = len(parents[name])
    return Grid(sizes["ships"], lambda name: (PARENTS[name], parents[name])), parents


def looped(grid, parents, axes):
    """Every choice of a ship and of one member for each axis, kept if the members belong together."""
    owners = [parents[axis.partition(":")[0]].tolist() for axis in axes]
    choices = product(range(grid.ships), *(range(len(each)) for each in owners))
    rows = (dict(zip(("ships", *axes), choice, strict=True)) for choice in choices)
    return [
        row
        for row in rows
        if all(owner[row[axis]] == row[parent_axis(axis)] for axis, owner in zip(axes, owners, strict=True))
    ]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("axes", AXES)
def test_rows_and_projections_are_those_of_nested_loops(axes, seed):
    grid, parents = random_fleet(seed)
    rows = looped(grid, parents, axes)
    assert grid.size(axes) == len(rows)
    for axis in ("ships", *axes):
        assert grid.members(axes, axis).tolist() == [row[axis] for row in rows]
    for onto in (each for size in range(len(axes)) for each in combinations(axes, size)):
        if all(parent_axis(axis) in ("ships", *onto) for axis in onto):
            coarse = looped(grid, parents, onto)
            assert [coarse[row] for row in grid.projection(axes, onto)] == [
                {axis: row[axis] for axis in ("ships", *onto)} for row in rows
            ]


def test_too_many_pairs_are_refused_before_they_are_made():
    grid = Grid(1, lambda name: ("ships", np.zeros(100_000, np.intp)))
    with pytest.raises(InputError, match="past the limit"):
        grid.size(("tanks", "tanks:1"))
