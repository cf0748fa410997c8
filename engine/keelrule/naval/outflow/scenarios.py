"""Every set of spaces that one damage can breach, with its probability.

A damage is a stretch along the ship, a stretch across the shell and a penetration, independent of each other. The
spaces' edges cut the shell into cells, and all damages that start and end in the same cells meet the same spaces, so
nothing is sampled at random. Where a distance varies between edges, each cell takes the distance at a line through it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import compress
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats
from keelrule.naval.outflow.densities import Distribution, Stretch
from keelrule.naval.outflow.exposure import Exposure, lines_through, reached, settled_steps
from keelrule.progress import checkpoint
from keelrule.value_types import value_type

Flags = NDArray[np.bool_]

_FIRST_STEPS, _HALVINGS = (1 / 32, 1 / 8), 4  # as shares of the ship, along and across
_DIGITS = 10  # of a probability, so that noise in a mesh does not tell equal cells apart


class DamageDistribution(NamedTuple):
    along: Stretch
    across: Stretch
    penetration: Distribution


@value_type
class Scenarios:
    breached: Flags  # a row for each scenario, a column for each space
    probabilities: Floats
    holds_oil: Flags
    shields: Flags  # whether the row's space, which holds no oil, lies between the shell and the column's oil tank

    def breach_probability(self, space: int) -> float:
        return float(self.probabilities @ self.breached[:, space])

    def no_oil_tank_breached(self) -> float:
        return float(self.probabilities @ ~(self.breached & self.holds_oil).any(axis=1))

    def outflows(self, volumes: Floats, may_be_caught: Flags) -> Outflows:
        """`volumes` has what each oil tank loses, and what each other space can catch from the tanks behind it."""
        leaking = self.breached & self.holds_oil
        catching = self.breached & ((leaking & may_be_caught) @ self.shields.T)
        feeding = leaking & may_be_caught & (catching @ self.shields)
        return Outflows(leaking @ volumes - np.minimum(catching @ volumes, feeding @ volumes), self.probabilities)


@value_type
class Outflows:
    volumes: Floats
    probabilities: Floats

    def mean(self) -> float:
        return float(self.volumes @ self.probabilities)

    def mean_of_worst(self, share: float) -> float:
        """Over the greatest outflows that together have this probability."""
        order = np.argsort(-self.volumes)
        counted = np.diff(np.minimum(np.cumsum(self.probabilities[order]), share), prepend=0)
        return float(self.volumes[order] @ counted / share)


def find_scenarios(sides: Sequence[Sequence[Exposure]], holds_oil: Flags, damage: DamageDistribution) -> Scenarios:
    """`sides` are equally likely to be struck, and each has a view of every space."""
    found: dict[bytes, float] = defaultdict(float)
    shields = np.zeros((len(holds_oil),) * 2, bool)
    for views in sides:
        cells = _cells(views, damage, *_steps(list(compress(views, holds_oil)), damage))
        for key, probability in _breaches(cells):
            found[key] += probability / len(sides)
        for space in np.flatnonzero(~holds_oil):
            behind = (cells.reach > 0) & (cells.reach < cells.reach[:, space, None])
            shields[space] |= holds_oil & behind.any(axis=(0, 2))
    packed = np.frombuffer(b"".join(found), np.uint8).reshape(len(found), -1)
    breached = np.unpackbits(packed, axis=1, count=len(holds_oil)).astype(bool)
    return Scenarios(breached, np.array(list(found.values())), holds_oil, shields)


class _Cells(NamedTuple):
    reach: Floats  # by cell along, space and cell across: the probability that a damage there goes in far enough
    along: Floats  # by first and last cell: the probability that a damage spans them
    across: Floats


def _steps(oil_tanks: list[Exposure], damage: DamageDistribution) -> tuple[float, float]:
    curved = [view for view in oil_tanks if view.is_curved]

    @cache
    def probabilities(along: float, across: float) -> Floats:
        return np.array([_alone(_cells([view], damage, along, across)) for view in curved])

    return settled_steps(probabilities, _FIRST_STEPS, _HALVINGS) if curved else _FIRST_STEPS


def _cells(views: Sequence[Exposure], damage: DamageDistribution, step_along: float, step_across: float) -> _Cells:
    steps = (step_along, step_across) if any(view.is_curved for view in views) else (np.inf, np.inf)
    rows, columns = (lines_through(views, axis, step) for axis, step in enumerate(steps))
    distances = np.stack([view.distances(rows.looked_at, columns.looked_at) for view in views], axis=1)
    reach = reached(distances, damage.penetration.below).round(_DIGITS)
    new_rows, new_columns = _changes(reach), _changes(reach.T)
    along, across = (
        stretch.spanning((lines.places[new[1:] - 1] + lines.places[new[1:]]) / 2) if len(new) > 1 else np.ones((1, 1))
        for stretch, lines, new in ((damage.along, rows, new_rows), (damage.across, columns, new_columns))
    )
    return _Cells(reach[new_rows][..., new_columns], along, across)


def _changes(rows: Floats) -> NDArray[np.intp]:
    """The first row, and each that differs from the one before."""
    return np.flatnonzero(np.concatenate([[True], (rows[1:] != rows[:-1]).any(axis=(1, 2))]))


def _spans(cells: _Cells) -> Iterator[tuple[Floats, Floats]]:
    """In batches: how likely each space is to be reached under a span of cells, and how likely that span is."""
    weights: dict[bytes, float] = defaultdict(float)
    for first in range(len(cells.reach)):
        checkpoint()
        greatest = np.maximum.accumulate(cells.reach[first:])
        new = _changes(greatest)
        for row, weight in zip(new, np.add.reduceat(cells.along[first, first:], new), strict=True):
            if weight:
                weights[greatest[row].tobytes()] += weight
    for key, weight in weights.items():
        strip = np.frombuffer(key).reshape(cells.reach.shape[1:]).T
        new = _changes(strip[..., None])
        across = np.add.reduceat(np.add.reduceat(cells.across, new), new, axis=1)
        is_span = np.triu(np.ones(across.shape, bool))
        greatest = np.maximum.accumulate(np.where(is_span[..., None], strip[new], 0), axis=1)
        yield greatest[is_span], weight * across[is_span]


def _alone(cells: _Cells) -> float:
    return sum(float(weights @ reach[:, 0]) for reach, weights in _spans(cells))


def _breaches(cells: _Cells) -> Iterator[tuple[bytes, float]]:
    """Sets of spaces as packed bits. As a damage deepens, it takes in the spaces from the nearest on."""
    for reach, weights in _spans(cells):
        levels = np.sort(np.column_stack([reach, np.ones(len(reach))]), axis=1)
        chances = np.diff(levels, axis=1, prepend=0) * weights[:, None]
        span, level = np.nonzero(chances)
        packed = np.packbits(reach[span] >= levels[span, level, None], axis=1)
        sets, which = np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_inverse=True)
        yield from zip(sets.tolist(), np.bincount(which, chances[span, level]).tolist(), strict=True)
