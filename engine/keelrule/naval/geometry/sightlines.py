"""Where a grid of parallel lines meets a mesh."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, bounds, enclosed_volume, spread

_ON_EDGE = 1e-9  # so that no line slips between two triangles
_AT_ONCE = 500_000  # pairs of a line and a triangle
_LINES = np.array([251, 61, 43])  # along x, y and z, in the search for folds
_THIN = 1e-3  # m


def first_met(triangles: Triangles, along: Floats, across: Floats) -> Floats:
    """The least third coordinate over each pair of the first two, which must rise. Infinite where the line misses."""
    met = np.full((len(along), len(across)), np.inf)
    for lines, depth, _ in _meetings(triangles, along, across, _ON_EDGE):
        np.minimum.at(met.ravel(), lines, depth)
    return met


def self_crossing(triangles: Triangles) -> Floats | None:
    """A point that a closed surface wraps twice, or inside out while it wraps others the right way. None if sound.

    Along a line, a sound surface is entered and left by turns. A fold that slips between the lines, or is thinner
    than a millimetre, holds too little to matter, and exported meshes are full of them.
    """
    for order in ([0, 1, 2], [2, 0, 1]):
        turned = triangles[..., order]
        (along, across), sign = map(_lines, bounds(turned)[:2], _LINES[order[:2]]), np.sign(enclosed_volume(turned))
        lines, depth, leaves = map(np.concatenate, zip(*_meetings(turned, along, across, 0.0), strict=True))
        by_depth = np.lexsort((depth, lines))
        lines, depth, wraps = lines[by_depth], depth[by_depth], -np.cumsum(leaves[by_depth]) * (sign or 1)
        lengths = np.diff(depth) * ((wraps < 0) | (wraps > 1))[:-1] * (np.diff(lines) == 0)
        if lengths.max(initial=0) > _THIN:
            row, column = divmod(lines[worst := lengths.argmax()], len(across))
            return np.array([along[row], across[column], depth[worst : worst + 2].mean()])[np.argsort(order)]
    return None


def _lines(ends: Floats, count: int) -> Floats:
    """At no round share of the way, so that none runs along an edge."""
    return np.asarray(ends[0] + np.ptp(ends) * (np.arange(count) + np.sqrt(count) % 1) / count)


def _meetings(
    triangles: Triangles, along: Floats, across: Floats, slack: float
) -> Iterator[tuple[Indices, Floats, Floats]]:
    """In batches: the number of a line, where it meets a face, and whether it leaves (1) or enters (-1) there."""
    first, second, third = (triangles[:, corner] for corner in range(3))
    side, other = second - first, third - first
    area = side[:, 0] * other[:, 1] - side[:, 1] * other[:, 0]
    (row, rows), (column, columns) = _covered(triangles[..., 0], along), _covered(triangles[..., 1], across)
    counts = np.where(np.abs(area) > _ON_EDGE**2, rows * columns, 0)
    for batch in np.array_split(np.arange(len(triangles)), 1 + counts.sum() // _AT_ONCE):
        owner, place = spread(np.zeros_like(batch), counts[batch])
        face = batch[owner]
        i, k = row[face] + place // columns[face], column[face] + place % columns[face]
        u, v = along[i] - first[face, 0], across[k] - first[face, 1]
        s = (u * other[face, 1] - v * other[face, 0]) / area[face]
        t = (v * side[face, 0] - u * side[face, 1]) / area[face]
        inside = (s >= -slack) & (t >= -slack) & (s + t <= 1 + slack)
        depth = first[face, 2] + s * side[face, 2] + t * other[face, 2]
        yield (i * len(across) + k)[inside], depth[inside], np.sign(area[face[inside]])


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
