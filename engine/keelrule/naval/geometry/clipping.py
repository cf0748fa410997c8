"""What lies below a plane, for several solids and for many ships at once.

Each triangle spans a signed tetrahedron with a point on the plane, so the cut needs no cap. The moments of whole
triangles are worked out once, and only those that the plane crosses are clipped. Ships that share a solid are worked
through it together, since one alone would spend its time on calling NumPy.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats, Indices, Mask
from keelrule.naval.geometry.meshes import row_groups
from keelrule.naval.geometry.solids import Triangles

# By a triangle's pattern, a bit for each corner above the plane: its corners from the one that is alone on its side.
_FROM_LONE_CORNER = np.array([[0, 0, 1, 2, 2, 1, 0, 0], [1, 1, 2, 0, 0, 2, 1, 1], [2, 2, 0, 1, 1, 0, 2, 2]])
_LONE_SIDE = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])
_TERMS, _OF_INERTIA = np.arange(16), np.array([[6], [12], [6]])
_FAR = 1e9  # m
_AT_ONCE = 150_000  # pairs of a triangle and a ship, so that the work stays in the processor's cache


@dataclass(frozen=True, eq=False)
class ClippedMesh:
    """A closed mesh, made ready for clipping."""

    points: Floats  # (3, points)
    corners: NDArray[np.intp]  # (3, triangles)
    terms: Floats  # (triangles, 16): see `of`
    volume: float
    centre: Floats

    @classmethod
    def of(cls, triangles: Triangles) -> ClippedMesh:
        every = triangles.reshape(-1, 3)
        firsts, corners = row_groups(every)
        # With its apex at o, a tetrahedron's volume is size·(1, o), and its centre (a + b + c + o) / 4.
        a, b, c = np.moveaxis(triangles, 1, 0)
        normal = np.cross(b - a, c - a)
        size = np.column_stack([np.einsum("ij,ij->i", normal, a), -normal]) / 6
        place = np.column_stack([np.ones(len(a)), (a + b + c) / 4])
        terms = (size[:, :, None] * place[:, None, :]).reshape(-1, 16)
        total = terms[:, :4].sum(axis=0)
        points = np.ascontiguousarray(every[firsts].T)
        return cls(points, np.ascontiguousarray(corners.reshape(-1, 3).T), terms, float(total[0]), total[1:] / total[0])


class Immersion(NamedTuple):
    """For each body, in the plane's own axes: u along the ship, v across it to port, and w up."""

    volume: Floats
    moment: Floats  # (3, bodies): of the volume, by u, v and w
    area: Floats  # of the section in the plane
    centroid: Floats  # (2, bodies): of the section
    inertia: Floats  # (3, bodies): of the section about its centroid, by uu, uv and vv


def plane_axes(heel: float | Floats, pitch: float | Floats) -> Floats:
    """Rows u, v and w in the ship's axes, for radians of heel to starboard and of pitch by the stern; or a set each."""
    sin_h, cos_h, sin_p, cos_p = np.sin(heel), np.cos(heel), np.sin(pitch), np.cos(pitch)
    rows = [cos_p, -sin_p * sin_h, -sin_p * cos_h, 0 * sin_h, cos_h, -sin_h, sin_p, cos_p * sin_h, cos_p * cos_h]
    return np.array(rows).T.reshape(*np.shape(heel), 3, 3)


class Bodies:
    """Bodies that are each cut by a plane at its own level. A body is a sum of solids, each times a factor.

    The planes of one ship's bodies are parallel. `axes` has a set for each ship, and `among` picks the ships to work
    out. What is given for the others means nothing.
    """

    def __init__(self, bodies: Sequence[Sequence[tuple[ClippedMesh, float]]], ships: Sequence[int] = ()) -> None:
        """`ships` has each body's, counting up from 0."""
        self.ships = np.array(ships or [0] * len(bodies), np.intp)
        self.firsts = np.flatnonzero(np.diff(self.ships, prepend=-1))  # each ship's first body
        self.volumes = np.array([sum(solid.volume * factor for solid, factor in body) for body in bodies])
        uses: dict[ClippedMesh, list[tuple[int, int, float]]] = defaultdict(list)
        for row, (ship, body) in enumerate(zip(self.ships.tolist(), bodies, strict=True)):
            for solid, factor in body:
                uses[solid].append((ship, row, factor))
        shared: dict[tuple[int, ...], list[ClippedMesh]] = defaultdict(list)
        for solid, own in uses.items():
            shared[tuple(ship for ship, _, _ in own)].append(solid)
        self._groups = [_SharedSolids(solids, [uses[each] for each in solids]) for solids in shared.values()]

    def extent(self, axes: Floats, among: Mask | None = None) -> tuple[Floats, Floats]:
        """The levels at which each body is just dry, and just covered."""
        low, high = np.full(len(self.ships), _FAR), np.full(len(self.ships), -_FAR)
        for group, uses in self._batches(among):
            heights = group.points @ axes.reshape(-1, 3, 3)[group.ships[uses], 2].T
            for rows, own in zip(group.bodies[:, uses], np.split(heights, group.first_points[1:]), strict=True):
                np.minimum.at(low, rows, own.min(axis=0))
                np.maximum.at(high, rows, own.max(axis=0))
        return low, high

    def below(self, axes: Floats, levels: Floats, among: Mask | None = None) -> Immersion:
        axes, count = axes.reshape(-1, 3, 3), len(self.ships)
        whole, sums = np.zeros((count, 16)), np.zeros((10, count))
        waiting: list[tuple[Floats, Floats, Indices]] = []
        for group, uses in self._batches(among):
            waiting.append(group.cut(uses, axes, levels, whole))
            if sum(len(rows) for _, _, rows in waiting) > _AT_ONCE // 50:
                sums += _tips(waiting, count)
        if waiting:
            sums += _tips(waiting, count)
        # The whole triangles' tetrahedra have their apex where the plane is nearest to the origin.
        own, terms = axes[self.ships], whole.reshape(-1, 4, 4)
        total = terms[:, 0] + levels[:, None] * np.einsum("nj,njk->nk", own[:, 2], terms[:, 1:])
        moment = np.einsum("nij,nj->in", own, total[:, 1:]) - sums[1:4] / 12
        moment[2] += levels * (total[:, 0] / 4 - sums[0] / 3)
        first = sums[4:6] / 3
        centroid = first / np.maximum(sums[9], 1e-12)
        inertia = sums[6:9] / _OF_INERTIA - first[[0, 0, 1]] * centroid[[0, 1, 1]]
        return Immersion(total[:, 0] - sums[0] / 3, moment, sums[9], centroid, inertia)

    def outline(self, axes: Floats, levels: Floats) -> Floats:
        """Where the planes of one ship meet the surfaces: (segments, 2, 3), in her axes."""
        unused = np.zeros((len(levels), 16))
        cuts = [group.cut(uses, axes[None], levels, unused) for group, uses in self._batches(None)]
        corners, _, rows = (np.concatenate(each, axis=-1) for each in zip(*cuts, strict=True))
        ends = corners[:2, :1] + _to_the_plane(corners)
        return np.stack([np.column_stack([*ends[:, end], levels[rows]]) @ axes for end in (0, 1)], axis=1)

    def _batches(self, among: Mask | None) -> Iterator[tuple[_SharedSolids, Indices]]:
        for group in self._groups:
            uses = np.arange(len(group.ships)) if among is None else among[group.ships].nonzero()[0]
            for start in range(0, len(uses), group.most_uses):
                yield group, uses[start : start + group.most_uses]


class _SharedSolids:
    """Solids that the same ships use, as one mesh."""

    def __init__(self, solids: Sequence[ClippedMesh], uses: Sequence[Sequence[tuple[int, int, float]]]) -> None:
        ships, bodies, self._factors = np.array(uses).transpose(2, 0, 1)  # each by solid and use
        self.ships, self.bodies = ships[0].astype(np.intp), bodies.astype(np.intp)
        self._point_counts, triangles = [each.points.shape[1] for each in solids], [len(each.terms) for each in solids]
        self.first_points = [0, *accumulate(self._point_counts[:-1])]
        self.points = np.concatenate([each.points.T for each in solids])
        self._corners = np.concatenate(
            [each.corners + at for each, at in zip(solids, self.first_points, strict=True)], axis=1
        )
        self._terms = [
            (slice(*ends), each.terms) for ends, each in zip(pairwise([0, *accumulate(triangles)]), solids, strict=True)
        ]
        self._solid = np.repeat(np.arange(len(solids)), triangles)
        self.most_uses = max(1, _AT_ONCE // len(self._solid))

    def cut(self, uses: Indices, axes: Floats, levels: Floats, whole: Floats) -> tuple[Floats, Floats, Indices]:
        """Adds to `whole` the terms of the triangles that have at most one corner above the plane.

        For those that it crosses, gives the u, v and height of each corner from the lone one; the factor, which is
        negative where the lone corner is below; and the body.
        """
        bodies, factors, count = self.bodies.take(uses, axis=1), self._factors.take(uses, axis=1), len(uses)
        places = self.points @ np.ascontiguousarray(axes.take(self.ships.take(uses), axis=0).transpose(1, 2, 0))
        own_levels = levels.take(bodies)
        places[2] -= own_levels if len(bodies) == 1 else np.repeat(own_levels, self._point_counts, axis=0)
        first, second, third = (places[2] > 0).view(np.uint8).take(self._corners, axis=0)
        above = first + second + third
        counted = (above < 2).astype(float)
        found = np.array([counted[span].T @ terms for span, terms in self._terms])
        np.add.at(whole.ravel(), (bodies[..., None] * 16 + _TERMS).ravel(), (found * factors[..., None]).ravel())
        crossed = (above - np.uint8(1) < 2).ravel().nonzero()[0]
        triangle = crossed // count
        use = crossed - triangle * count
        pattern = (above + second + third * np.uint8(3)).take(crossed).astype(np.intp)
        corners = self._corners.take((_FROM_LONE_CORNER * len(above)).take(pattern, axis=1) + triangle) * count + use
        part = use if len(bodies) == 1 else self._solid.take(triangle) * count + use
        return (
            places.reshape(3, -1).take(corners, axis=1),
            _LONE_SIDE.take(pattern) * factors.take(part),
            bodies.take(part),
        )


def _to_the_plane(corners: Floats) -> Floats:
    """The u and v from each triangle's lone corner to the two ends of its cut: (u and v, end, triangle)."""
    sides = corners[:, 1:] - corners[:, :1]
    return np.asarray(sides[:2] * (-corners[2, 0] / sides[2]))


def _tips(cuts: list[tuple[Floats, Floats, Indices]], count: int) -> Floats:
    """By body, the sums that the crossed triangles bring to its volume and to its section. Empties `cuts`."""
    corners, factors, bodies = (
        cuts[0] if len(cuts) == 1 else (np.concatenate(each, axis=-1) for each in zip(*cuts, strict=True))
    )
    cuts.clear()
    (u, v, rise), ((u1, u2), (v1, v2)) = corners[:, 0], corners[:2, :1] + _to_the_plane(corners)
    # A triangle with one corner above was counted whole and loses that tip. One with two gains its lower tip.
    area = (u1 * v2 - u2 * v1) * factors / 2
    us, vs, tip = u1 + u2, v1 + v2, rise * area
    tips = tip, tip * (u + us), tip * (v + vs), tip * rise
    section = (each * area for each in (us, vs, us * us - u1 * u2, us * vs + u1 * v1 + u2 * v2, vs * vs - v1 * v2))
    return np.array([np.bincount(bodies, each, count) for each in (*tips, *section, area)])
