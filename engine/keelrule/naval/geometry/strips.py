"""Surfaces as strips, and the exact least distance between two surfaces within any cross-section.

A strip is the part of a triangle between two of its corners' stations. Its cross-section is a line whose ends run
along two straight rails. The offsets from one strip to another, taken at equal x, fill a convex polygon that is
spanned by eight corners, so the least distance lies on one of the twelve lines that join them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, normals
from keelrule.value_types import value_type

X, Y, Z = range(3)

HAIR = 1e-9  # m: the noise of double precision, with room to spare
TOUCH = 1e-4  # m: surfaces this close are one plate

_CHUNK = 96
_JOINS = [(corner, corner | bit) for corner in range(8) for bit in (1, 2, 4) if not corner & bit]
_FROM, _TO = np.array([*_JOINS, (7, 7)]).T  # so that every corner starts a line


class Reach(NamedTuple):
    """A distance, and the point of the space that governs it."""

    distance: float
    at: Floats


NOWHERE = Reach(np.inf, np.full(3, np.nan))


def nearest(*reaches: Reach) -> Reach:
    return min(reaches, key=lambda each: each.distance)


@value_type
class Strips:
    corners: Floats  # (n, aft and fore, two rails, 3)
    outward: Floats  # (n, 3): the unit normal within the cross-section

    def __len__(self) -> int:
        return len(self.corners)

    def __getitem__(self, which: NDArray[np.bool_] | Indices) -> Strips:
        return Strips(self.corners[which], self.outward[which])

    @cached_property
    def low(self) -> Floats:
        """(3, n)"""
        return np.ascontiguousarray(self.corners.transpose(1, 2, 3, 0).reshape(4, 3, -1)).min(axis=0)  # type: ignore[no-any-return]

    @cached_property
    def high(self) -> Floats:
        return np.ascontiguousarray(self.corners.transpose(1, 2, 3, 0).reshape(4, 3, -1)).max(axis=0)  # type: ignore[no-any-return]

    @property
    def triangles(self) -> Triangles:
        """Each strip comes to a point at one end. The order of its corners means nothing."""
        aft, other, fore, last = self.corners.reshape(-1, 4, 3).transpose(1, 0, 2)
        return np.stack([aft, np.where((aft == other).all(axis=1)[:, None], fore, other), last], axis=1)

    def sections(self, rows: Indices, x: Floats) -> Floats:
        """Both ends of each strip's cross-section, at its own x."""
        aft, fore = self.corners[rows, 0], self.corners[rows, 1]
        share = (x - aft[:, 0, X]) / (fore[:, 0, X] - aft[:, 0, X])
        return aft + share[:, None, None] * (fore - aft)  # type: ignore[no-any-return]


def strips_of(triangles: Triangles, facing: Floats | None = None) -> Strips:
    """Faces square to the keel are left out: their edges belong to their neighbours too.

    `facing` gives the normals of triangles that were cut too thin to have their own.
    """
    normal = normals(triangles) if facing is None else facing
    across = np.hypot(normal[:, Y], normal[:, Z])
    span = np.abs(triangles[:, 1:] - triangles[:, :1]).max(axis=(1, 2), initial=0)
    sound = (across > 1e-4 * np.abs(normal[:, X])) & (across > 1e-7 * span)
    triangles, outward = triangles[sound], normal[sound] * (0, 1, 1) / across[sound, None]
    a, b, c = triangles[np.arange(len(triangles)), np.argsort(triangles[..., X], axis=1).T]
    share = (b[:, X] - a[:, X]) / np.maximum(c[:, X] - a[:, X], HAIR)
    m = a + share[:, None] * (c - a)
    corners = np.concatenate([np.stack([a, a, b, m], axis=1), np.stack([b, m, c, c], axis=1)]).reshape(-1, 2, 2, 3)
    length = corners[:, 1, 0, X] - corners[:, 0, 0, X]
    kept = np.flatnonzero(length > HAIR)
    kept = kept[np.argsort(corners[kept, 0, 0, X] + corners[kept, 1, 0, X], kind="stable")]
    return Strips(corners[kept], np.concatenate([outward, outward])[kept])


def cut(triangles: Triangles, height: float, keep: int) -> tuple[Triangles, Indices]:
    """The parts above a level (`keep` is 1) or below it (-1), each with the row of its triangle. No cap is added."""
    depth = keep * (triangles[..., Z] - height)
    count = (depth >= 0).sum(axis=1)
    whole, crossed = np.flatnonzero(count == 3), np.flatnonzero((count == 1) | (count == 2))
    if not len(crossed):
        return triangles[whole], whole
    is_tip = count[crossed] == 1
    lone = ((depth[crossed] >= 0) == is_tip[:, None]).argmax(axis=1)
    turned = (lone + np.arange(3)[:, None]) % 3
    (a, b, c), (da, db, dc) = triangles[crossed, turned], depth[crossed, turned]
    ab, ac = a + (da / (da - db))[:, None] * (b - a), a + (da / (da - dc))[:, None] * (c - a)
    ab[:, Z] = ac[:, Z] = height
    pieces = [((a, ab, ac), is_tip), ((ab, b, c), ~is_tip), ((ab, c, ac), ~is_tip)]
    return (
        np.concatenate([triangles[whole], *(np.stack(corners, axis=1)[which] for corners, which in pieces)]),
        np.concatenate([whole, *(crossed[which] for _, which in pieces)]),
    )


def pairs(own: Strips, other: Strips, meeting: tuple[int, ...] = ()) -> Iterator[tuple[Indices, Indices]]:
    """The strips that share some length, and whose extents meet on the axes named. A batch at a time."""
    margins = [(X, -HAIR), *((axis, HAIR) for axis in meeting)]
    for start in range(0, len(own), _CHUNK):
        low, high = own.low[:, start : start + _CHUNK], own.high[:, start : start + _CHUNK]
        near = np.flatnonzero((other.low[X] < high[X].max()) & (other.high[X] > low[X].min()))
        meet = np.ones((low.shape[1], len(near)), bool)
        for axis, margin in margins:
            meet &= other.low[axis, near] < high[axis, :, None] + margin
            meet &= other.high[axis, near] > low[axis, :, None] - margin
        rows, columns = np.nonzero(meet)
        if len(rows):
            yield rows + start, near[columns]


def square_distance(own: Strips, other: Strips, within: float = np.inf) -> Reach:
    """The least distance in any one cross-section, if it is less than `within`."""

    def bound(rows: Indices, others: Indices) -> Floats:
        y, z = (
            np.maximum(own.low[k, rows] - other.high[k, others], other.low[k, others] - own.high[k, rows]).clip(0)
            for k in (Y, Z)
        )
        return np.hypot(y, z)  # type: ignore[no-any-return]

    def measure(offsets: Floats) -> tuple[Floats, Floats]:
        y, z = offsets[Y, _FROM], offsets[Z, _FROM]
        dy, dz = offsets[Y, _TO] - y, offsets[Z, _TO] - z
        share = (-(y * dy + z * dz) / np.maximum(dy * dy + dz * dz, HAIR**2)).clip(0, 1)
        return np.hypot(y + share * dy, z + share * dz), share

    return _least(own, other, (), bound, measure, within)


def straight_distance(own: Strips, other: Strips, axis: int, sign: int, grazing: bool = True) -> Reach:
    """The least distance along y or z, one way. Without `grazing`, surfaces that only meet edge to edge miss."""
    level = Y + Z - axis
    own = own[sign * own.outward[:, axis] > HAIR]

    def bound(rows: Indices, others: Indices) -> Floats:
        ends = other.low[axis, others] - own.high[axis, rows], other.high[axis, others] - own.low[axis, rows]
        least, most = ends if sign > 0 else (-ends[1], -ends[0])
        return np.where(most < -TOUCH, np.inf, least)

    def measure(offsets: Floats) -> tuple[Floats, Floats]:
        start, end = offsets[level, _FROM], offsets[level, _TO]
        share = (start / np.where(np.abs(start - end) > HAIR, start - end, np.inf)).clip(0, 1)
        gap = sign * (offsets[axis, _FROM] * (1 - share) + offsets[axis, _TO] * share)
        hit = (np.abs(start + share * (end - start)) <= 2 * HAIR) & (gap >= -TOUCH)
        if not grazing:
            hit &= (offsets[level].min(axis=0) < -TOUCH) & (offsets[level].max(axis=0) > TOUCH)
        return np.where(hit, gap, np.inf), share

    return _least(own, other, (level,), bound, measure, np.inf)


def _least(
    own: Strips,
    other: Strips,
    meeting: tuple[int, ...],
    bound: Callable[[Indices, Indices], Floats],
    measure: Callable[[Floats], tuple[Floats, Floats]],
    within: float,
) -> Reach:
    """Measures the likeliest pairs first, and then only those whose `bound` could still do better."""
    best = NOWHERE
    for rows, others in pairs(own, other, meeting):
        bounds, batch = bound(rows, others), 128
        while len(left := np.flatnonzero(bounds < min(within, best.distance) - HAIR / 100)):
            now = left if len(left) <= batch else left[np.argpartition(bounds[left], batch)[:batch]]
            bounds[now], batch = np.inf, min(4 * batch, 4096)
            best = nearest(best, _measured(own, other, rows[now], others[now], measure))
            if best.distance <= TOUCH:
                return Reach(0.0, best.at)
    return best if best.distance < within else NOWHERE


def _measured(
    own: Strips, other: Strips, rows: Indices, others: Indices, measure: Callable[[Floats], tuple[Floats, Floats]]
) -> Reach:
    ends = np.maximum(own.low[X, rows], other.low[X, others]), np.minimum(own.high[X, rows], other.high[X, others])
    here = np.array([own.sections(rows, x) for x in ends]).transpose(3, 0, 2, 1)  # xyz, end, rail, pair
    there = np.array([other.sections(others, x) for x in ends]).transpose(3, 0, 2, 1)
    distances, shares = measure((there[:, :, None] - here[:, :, :, None]).reshape(3, 8, -1))
    line, pair = np.unravel_index(distances.argmin(), distances.shape)
    start, end = (here[:, corner >> 2, corner >> 1 & 1, pair] for corner in (_FROM[line], _TO[line]))
    return Reach(float(distances[line, pair]), start + shares[line, pair] * (end - start))
