"""Where a grid of parallel lines first meets a mesh."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, spread

_ON_EDGE = 1e-9  # so that no line slips between two triangles
_AT_ONCE = 500_000  # pairs of a line and a triangle


def first_met(triangles: Triangles, along: Floats, across: Floats) -> Floats:
    """The least third coordinate over each pair of the first two, which must rise. Infinite where the line misses."""
    first, second, third = (triangles[:, corner] for corner in range(3))
    side, other = second - first, third - first
    area = side[:, 0] * other[:, 1] - side[:, 1] * other[:, 0]
    (row, rows), (column, columns) = _covered(triangles[..., 0], along), _covered(triangles[..., 1], across)
    counts = np.where(np.abs(area) > _ON_EDGE**2, rows * columns, 0)
    met = np.full((len(along), len(across)), np.inf)
    for batch in np.array_split(np.arange(len(triangles)), 1 + counts.sum() // _AT_ONCE):
        owner, place = spread(np.zeros_like(batch), counts[batch])
        face = batch[owner]
        i, k = row[face] + place // columns[face], column[face] + place % columns[face]
        u, v = along[i] - first[face, 0], across[k] - first[face, 1]
        s = (u * other[face, 1] - v * other[face, 0]) / area[face]
        t = (v * side[face, 0] - u * side[face, 1]) / area[face]
        inside = (s >= -_ON_EDGE) & (t >= -_ON_EDGE) & (s + t <= 1 + _ON_EDGE)
        depth = first[face, 2] + s * side[face, 2] + t * other[face, 2]
        np.minimum.at(met, (i[inside], k[inside]), depth[inside])
    return met


def lowest_of_sections(triangles: Triangles, along: Floats) -> Floats:
    """The least third coordinate in the section at each first one. Infinite where there is no section."""
    edges = np.stack([triangles, np.roll(triangles, 1, axis=1)], axis=2).reshape(-1, 2, 3)
    edges = edges[edges[:, 0, 0] < edges[:, 1, 0]]  # a closed mesh has each edge once in each direction
    start, counts = _covered(edges[..., 0], along)
    edge, section = spread(start, start + counts)
    aft, fore = edges[edge, 0], edges[edge, 1]
    share = (along[section] - aft[:, 0]) / (fore[:, 0] - aft[:, 0])
    lowest = np.full(len(along), np.inf)
    np.minimum.at(lowest, section, aft[:, 2] + share * (fore[:, 2] - aft[:, 2]))
    return lowest


def _covered(corners: Floats, lines: Floats) -> tuple[Indices, Indices]:
    """For each row of corners, the first line between them, and how many there are."""
    start = np.searchsorted(lines, corners.min(axis=1))
    return start, np.searchsorted(lines, corners.max(axis=1), "right") - start
