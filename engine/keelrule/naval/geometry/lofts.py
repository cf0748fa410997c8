"""Solids whose cross-sections are given, and joined by straight lines."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.booleans import triangulated
from keelrule.naval.geometry.meshes import welded
from keelrule.naval.geometry.solids import Triangles, normals

_UNTWISTED = 1e-9  # m by which the fourth corner of a panel may stand off the plane of the others


def polygon_area(points: Floats) -> float:
    """Of rows of y and z. It is positive if they turn from y towards z."""
    y, z = points.T
    return float(y @ np.roll(z, -1) - z @ np.roll(y, -1)) / 2


def crosses_itself(points: Floats) -> bool:
    """Whether two sides of a polygon pass through each other. To touch is not to cross."""
    run, towards = np.roll(points, -1, axis=0) - points, points - points[:, None]
    left = run[:, None, 0] * towards[..., 1] - run[:, None, 1] * towards[..., 0]  # of each side, each corner
    straddles = left * np.roll(left, -1, axis=1) < -(_UNTWISTED**2)
    return bool((straddles & straddles.T).any())


def lofted(stations: Sequence[float], sections: Sequence[Floats], in_order: bool = False) -> Triangles:
    """The stations rise, and each section has a positive area or none.

    Each point is joined to the one that has the likest place in the next section, or with `in_order` to the one that
    has the same number.
    """
    rings = [np.insert(points, 0, x, axis=1) for x, points in zip(stations, sections, strict=True)]
    pieces = [_end(rings[0])[:, ::-1], _end(rings[-1])]
    for aft, fore in pairwise(rings):
        here, there = np.tile(np.arange(len(aft)), (2, 1)) if in_order else _matched(aft[:, 1:], fore[:, 1:])
        pieces.append(_panels(aft[here], fore[there]))
    return welded(np.concatenate(pieces)).triangles


def _end(ring: Floats) -> Triangles:
    ring = np.compress((ring != np.roll(ring, 1, axis=0)).any(axis=1), ring, axis=0)
    if len(ring) < 3:
        return np.empty((0, 3, 3))
    if polygon_area(ring[:, 1:]) > _UNTWISTED:
        return ring.take(triangulated(ring), axis=0)
    return np.stack(np.broadcast_arrays(ring[0], ring[1:-1], ring[2:]), axis=1)  # of no area, but it closes the mesh


def _panels(aft: Floats, fore: Floats) -> Triangles:
    """A twisted one gets a corner in its middle, which gives it the volume of the ruled surface on either side."""
    a, b, c, d = aft, np.roll(aft, -1, axis=0), np.roll(fore, -1, axis=0), fore
    across = normals(np.stack([a, b, c], axis=1))
    twisted = np.abs(((d - a) * across).sum(axis=1)) > _UNTWISTED * np.linalg.norm(across, axis=1)
    twisted &= (c != d).any(axis=1)
    middle = ((a + c) + (b + d)) / 4
    flat = [np.stack(each, axis=1)[~twisted] for each in ((a, b, c), (a, c, d))]
    return np.concatenate([*flat, *(np.stack([*side, middle], axis=1)[twisted] for side in pairwise((a, b, c, d, a)))])


def _matched(aft: Floats, fore: Floats) -> tuple[Indices, Indices]:
    """Pairs of points, once round both sections, that are nearest in all when the two are brought to one size."""
    one, other = ((each - each.min(axis=0)) / np.maximum(np.ptp(each, axis=0), 1e-9) for each in (aft, fore))
    apart = ((one[:, None] - other) ** 2).sum(axis=2)
    first, second = np.unravel_index(apart.argmin(), apart.shape)
    rows, columns = (first + np.arange(len(aft) + 1)) % len(aft), (second + np.arange(len(fore) + 1)) % len(fore)
    apart = apart[np.ix_(rows, columns)]
    total = np.full((len(rows) + 1, len(columns) + 1), np.inf)  # the least sum on the way to each pair, from 1
    total[0, 0] = 0
    for row, own in enumerate(apart):
        along = own.cumsum()
        total[row + 1, 1:] = along + np.minimum.accumulate(np.minimum(total[row, 1:], total[row, :-1]) + own - along)
    path = [(len(rows), len(columns))]
    while path[-1] != (1, 1):
        i, j = path[-1]
        path.append(min((i - 1, j - 1), (i - 1, j), (i, j - 1), key=lambda each: round(total[each], 12)))
    steps = np.array(path[:0:-1]) - 1
    return rows[steps[:, 0]], columns[steps[:, 1]]
