"""How far a body reaches in one direction at each station, such as its keel line or a waterline."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, spread
from keelrule.naval.geometry.strips import HAIR, NOWHERE, Reach, X, Z, cut
from keelrule.value_types import value_type

_STRAIGHT = 1e-7  # of a slope, or in m of a step


@value_type
class Outline:
    """The least of `point @ inward` in each cross-section, as straight pieces from aft to fore."""

    inward: Floats
    x: Floats  # (aft and fore, n)
    level: Floats  # the same

    def heights(self, points: Floats) -> Floats:
        """Of points within the body's length."""
        return points @ self.inward - np.interp(points[..., X], self.x.T.ravel(), self.level.T.ravel())

    def bends(self, towards: int = 0) -> Floats:
        """The x at which it steps, or turns to a greater slope (1), a lesser one (-1) or either (0)."""
        turn = np.diff(np.diff(self.level, axis=0)[0] / np.diff(self.x, axis=0)[0])
        is_step = np.abs(self.level[0, 1:] - self.level[1, :-1]) > _STRAIGHT
        is_bent = (towards * turn if towards else np.abs(turn)) > _STRAIGHT
        return np.union1d(self.x[0, 1:][is_step | is_bent], self.x[1, :-1][is_step])

    def clearance(self, edges: Floats) -> Reach:
        """The least height of these edges over the outline."""
        aft, fore = edges[:, 0, X], edges[:, 1, X]
        rows, pieces = spread(np.searchsorted(self.x[1], aft + HAIR), np.searchsorted(self.x[0], fore - HAIR))
        if not len(rows):
            return NOWHERE
        x = self.x[:, pieces].clip(aft[rows], fore[rows])
        points = _along(edges[rows, 0], edges[rows, 1], ((x - aft[rows]) / (fore - aft)[rows])[..., None])
        share = (x - self.x[0, pieces]) / (self.x[1] - self.x[0])[pieces]
        heights = points @ self.inward - _along(self.level[0, pieces], self.level[1, pieces], share)
        least = np.unravel_index(heights.argmin(), heights.shape)
        return Reach(max(float(heights[least]), 0.0), points[least])


def edges_of(triangles: Triangles) -> Floats:
    """(n, aft and fore, 3), but for those that lie within a cross-section."""
    a, b, c = triangles[np.arange(len(triangles)), np.argsort(triangles[..., X], axis=1).T]
    edges = np.stack([np.concatenate([a, b, a]), np.concatenate([b, c, c])], axis=1)
    return edges[edges[:, 1, X] - edges[:, 0, X] > HAIR]  # type: ignore[no-any-return]


def outline(edges: Floats, inward: Floats) -> Outline:
    x, level = edges[..., X].T, (edges @ inward).T
    stations = np.unique(x)
    rows, slabs = spread(*np.searchsorted(stations, x))
    ends = np.stack([stations[:-1], stations[1:]])
    share = (ends[:, slabs] - x[0, rows]) / (x[1] - x[0])[rows]
    pieces = _lowest(ends, slabs, _along(level[0, rows], level[1, rows], share))
    pieces = pieces[:, np.argsort(pieces[0])]
    return Outline(inward, pieces[:2], pieces[2:])


def level_outline(triangles: Triangles, height: float, towards: int) -> Outline:
    """Where a level plane meets the body furthest to port (1) or to starboard (-1)."""
    edges = edges_of(cut(triangles, height, -1)[0])
    return outline(edges[(edges[..., Z] == height).all(axis=1)], np.array([0.0, -towards, 0.0]))


def _lowest(ends: Floats, slabs: Indices, levels: Floats) -> Floats:
    """The lower envelope of lines that each span a slab. A slab in which two take turns is split where they cross."""

    def least(values: Floats) -> Floats:
        found = np.full(ends.shape[1], np.inf)
        np.minimum.at(found, slabs, values)
        return found

    lowest = np.stack([least(levels[0]), least(levels[1])])
    spanned = np.isfinite(lowest[0])
    # How far the line that is lowest at one end stands above the lowest at the other.
    spare = levels - lowest[:, slabs]
    aft, fore = (least(np.where(spare[1 - end] <= HAIR / 10, spare[end], np.inf)) for end in (0, 1))
    bent = spanned & (aft > HAIR) & (fore > HAIR) & (ends[1] - ends[0] > HAIR)
    pieces = np.concatenate([ends, lowest])[:, spanned & ~bent & (ends[1] > ends[0])]
    if not bent.any():
        return pieces
    share = aft[bent] / (aft[bent] + fore[bent])
    kept = bent[slabs] & (spare[0] < aft[slabs] + HAIR) & (spare[1] < fore[slabs] + HAIR)
    slabs, levels, ends = (np.cumsum(bent) - 1)[slabs[kept]], levels[:, kept], ends[:, bent]
    halves = _halves(ends, share), np.concatenate([slabs, slabs + len(share)]), _halves(levels, share[slabs])
    return np.concatenate([pieces, _lowest(*halves)], axis=1)


def _halves(ends: Floats, share: Floats) -> Floats:
    middle = _along(ends[0], ends[1], share)
    return np.concatenate([[ends[0], middle], [middle, ends[1]]], axis=1)


def _along(start: Floats, end: Floats, share: Floats) -> Floats:
    return start + share * (end - start)
