"""A tank as a damage meets it: for each spot of the side or the bottom, how far in the tank begins.

Places are shares of the ship's dimensions: along her length, and across the shell, which is up the side or over the
bottom from starboard. Distances are shares too, and infinite where the tank does not lie behind the spot.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.meshes import true_corners
from keelrule.naval.geometry.sightlines import first_met, lowest_of_sections
from keelrule.naval.geometry.solids import Space, Triangles, normals

Function = Callable[[Floats], Floats]

_NUDGE = 1e-6  # how far to either side of an edge it is looked at
_FEW_CORNERS = 16  # a mesh with no more stations than this has an edge at each
SETTLED = 0.002  # the share by which halving the steps may still change a probability


class Exposure(Protocol):
    @property
    def is_curved(self) -> bool:
        """Whether the distance may vary between the edges."""

    def edges(self, axis: int) -> Floats:
        """Where the distance may jump, along (0) or across (1), the two ends included."""

    def distances(self, along: Floats, across: Floats) -> Floats: ...


@dataclass(frozen=True, eq=False)
class Blocks:
    """Rectangles, each at one distance: a tank's boundaries, or its parts."""

    spans: Floats  # (n, 2, 2): the least and greatest place along and across
    least: Floats
    is_curved = False

    @cached_property
    def _wide_spans(self) -> Floats:
        """A block of no width can still be hit, so it must not fall between two lines."""
        lack = np.maximum(0, 10 * _NUDGE - np.diff(self.spans))
        return np.asarray(self.spans + lack * np.array([-0.5, 0.5]))

    def edges(self, axis: int) -> Floats:
        return self._wide_spans[:, axis].ravel()

    def distances(self, along: Floats, across: Floats) -> Floats:
        found = np.full((len(along), len(across)), np.inf)
        for spans, distance in zip(self._wide_spans, self.least, strict=True):
            covered = found[_between(along, spans[0]), _between(across, spans[1])]
            np.minimum(covered, distance, out=covered)
        return found


@dataclass(frozen=True, eq=False)
class MeshExposure:
    """A tank's own surface, held to the boundaries and the least distance that the rules measure on it."""

    bounds: Blocks
    tank: Triangles  # as along, across and inwards
    shell: Callable[[Floats, Floats], Floats]
    corners: Floats  # on the same axes. Boxes have none of their own, but take them from the hull
    at_most: float = np.inf
    is_curved = True

    def edges(self, axis: int) -> Floats:
        places, (low, high) = self.tank[..., axis], self.bounds.edges(axis)
        found = np.unique(self.corners[:, axis].round(9))
        if not 0 < len(found) <= _FEW_CORNERS:
            outward = normals(self.tank)
            is_step = np.abs(outward[:, axis]) > (1 - _NUDGE) * np.linalg.norm(outward, axis=1)
            found = np.unique(places[is_step & (np.ptp(places, axis=1) < _NUDGE), 0].round(9))
        return np.concatenate([[low, high], found[(low < found) & (found < high)]])

    def distances(self, along: Floats, across: Floats) -> Floats:
        found = np.full((len(along), len(across)), np.inf)
        rows, columns = _between(along, self.bounds.edges(0)), _between(across, self.bounds.edges(1))
        tank, shell = first_met(self.tank, along[rows], across[columns]), self.shell(along[rows], across[columns])
        # Where no shell is met, the tank is taken to be as near as it comes anywhere.
        gaps = np.maximum(tank - np.where(np.isinf(shell), np.finfo(float).max, shell), self.bounds.least[0])
        found[rows, columns] = np.where(np.isinf(tank), np.inf, np.minimum(gaps, self.at_most))
        return found


def from_the_side(space: Space, bounds: Blocks, size: Sequence[float], to_port: bool) -> MeshExposure:
    """`size` is the ship's length, depth and breadth. Distances are level, and above the depth from the deck edge."""
    scale = np.array(size) * (1, 1, -1 if to_port else 1)
    tank, hull, corners = (each[..., [0, 2, 1]] / scale for each in _points(space))
    return MeshExposure(bounds, tank, lambda along, up: first_met(hull, along, np.minimum(up, 1 - _NUDGE)), corners)


def from_below(space: Space, bounds: Blocks, size: Sequence[float], at_most: float) -> MeshExposure:
    """`size` is the ship's length, breadth and depth. Distances are from the lowest point of the hull's section."""
    tank, hull, corners = (each / np.array(size) + (0, 0.5, 0) for each in _points(space))
    return MeshExposure(bounds, tank, lambda along, _: lowest_of_sections(hull, along)[:, None], corners, at_most)


def _points(space: Space) -> tuple[Triangles, Triangles, Floats]:
    return space.triangles, space.hull.triangles, np.empty((0, 3)) if space.boxes else true_corners(space.triangles)


class GridLines(NamedTuple):
    """Rising places on one axis. An edge comes twice, and is looked at from either side."""

    places: Floats
    looked_at: Floats


def lines_through(views: Iterable[Exposure], axis: int, step: float = np.inf) -> GridLines:
    """At every edge, and no more than `step` apart between them."""
    edges = np.sort(np.concatenate([view.edges(axis) for view in views]))
    groups = np.split(edges, np.flatnonzero(np.diff(edges) > 4 * _NUDGE) + 1)
    places, looked_at = [], []
    for group, following in zip(groups, [*groups[1:], groups[-1][-1:]], strict=True):
        gap = following[0] - group[-1]
        count = int(min(np.ceil(gap / step - _NUDGE), gap / (2 * _NUDGE)))
        between = np.linspace(group[-1], following[0], max(count, 1) + 1)[1:-1]
        places += [group.mean(), group.mean(), *between]
        looked_at += [group[0] - _NUDGE, group[-1] + _NUDGE, *between]
    return GridLines(np.array(places), np.array(looked_at))


def settled_steps(
    probabilities: Callable[[float, float], Floats], steps: tuple[float, float], halvings: int
) -> tuple[float, float]:
    """Halves the step along, then across, and so on, until neither changes any probability by more than SETTLED."""
    current, left, open_axes = list(steps), [halvings, halvings], [0, 1]
    known = probabilities(*current)
    while open_axes:
        axis = open_axes.pop(0)
        current[axis] /= 2
        left[axis] -= 1
        before, known = known, probabilities(*current)
        if left[axis] and not np.allclose(before, known, rtol=SETTLED, atol=_NUDGE):
            open_axes.append(axis)
    return current[0], current[1]


def reached(distances: Floats, no_deeper: Function) -> Floats:
    """The probability that a damage goes in further than each distance."""
    is_there = np.isfinite(distances)
    return np.where(is_there, 1 - no_deeper(np.where(is_there, distances, 0)), 0)


def _between(lines: Floats, span: Floats) -> slice:
    return slice(*np.searchsorted(lines, span))
