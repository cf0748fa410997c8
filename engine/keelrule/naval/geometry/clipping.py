"""What lies below a plane, for several solids at once.

Each triangle spans a signed tetrahedron with a point on the plane, so the cut needs no cap. The moments of whole
triangles are worked out once, and only those that the plane crosses are clipped.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.meshes import row_groups
from keelrule.naval.geometry.solids import Triangles

# By a triangle's pattern, a bit for each corner above the plane: its corners from the one that is alone on its side.
_FROM_LONE_CORNER = np.array([[0, 0, 1, 2, 2, 1, 0, 0], [1, 1, 2, 0, 0, 2, 1, 1], [2, 2, 0, 1, 1, 0, 2, 2]])
_LONE_SIDE = np.array([0.0, 1, 1, -1, 1, -1, -1, 0])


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


def plane_axes(heel: float, pitch: float) -> Floats:
    """Rows u, v and w in the ship's axes, for radians of heel to starboard and of pitch by the stern."""
    sin_h, cos_h, sin_p, cos_p = np.sin(heel), np.cos(heel), np.sin(pitch), np.cos(pitch)
    return np.array(
        [[cos_p, -sin_p * sin_h, -sin_p * cos_h], [0, cos_h, -sin_h], [sin_p, cos_p * sin_h, cos_p * cos_h]]
    )


class Bodies:
    """Bodies cut by parallel planes, each at its own level. A body is a sum of solids, each times a factor."""

    def __init__(self, bodies: Sequence[Sequence[tuple[ClippedMesh, float]]]) -> None:
        owners, solids, factors = zip(*((row, *part) for row, body in enumerate(bodies) for part in body), strict=True)
        points, triangles = [each.points.shape[1] for each in solids], [len(each.terms) for each in solids]
        starts = np.cumsum([0, *points[:-1]])
        self.volumes = np.array([sum(solid.volume * factor for solid, factor in body) for body in bodies])
        self._points = np.concatenate([each.points for each in solids], axis=1)
        self._corners = np.concatenate([each.corners + at for each, at in zip(solids, starts, strict=True)], axis=1)
        self._terms = np.concatenate([each.terms for each in solids])
        self._owner, self._factor = np.repeat(owners, triangles), np.repeat(factors, triangles).astype(float)
        self._point_counts = np.bincount(owners, points).astype(np.intp)
        self._rows = np.arange(len(bodies) + 1)
        # The plane moves little from one call to the next, so the sums are kept, and only the changes are added.
        self._counted = np.zeros(len(self._terms), bool)
        self._sums = np.zeros((len(bodies), 16))

    def extent(self, up: Floats) -> tuple[Floats, Floats]:
        """The levels at which each body is just dry, and just covered."""
        heights, starts = up @ self._points, np.cumsum(self._point_counts) - self._point_counts
        return np.minimum.reduceat(heights, starts), np.maximum.reduceat(heights, starts)

    def below(self, axes: Floats, levels: Floats) -> Immersion:
        heights, pattern = self._sides(axes[2], levels)
        volume, moment = self._whole_triangles(pattern, axes, levels)
        cut, (u, v, rise), (u1, v1), (u2, v2) = self._crossings(axes, heights, pattern)
        # A triangle with one corner above was counted whole and loses that tip. One with two gains its lower tip.
        area = (u1 * v2 - u2 * v1) * (_LONE_SIDE.take(pattern.take(cut)) * self._factor.take(cut) / 2)
        us, vs = u1 + u2, v1 + v2
        tips = np.array([rise, rise * (u + us), rise * (v + vs), rise * rise])
        section = np.array([us, vs, us * us - u1 * u2, us * vs + u1 * v1 + u2 * v2, vs * vs - v1 * v2])
        sums = self._by_body(np.concatenate([tips * area, section * area, area[None]]), cut)
        volume = volume - sums[0] / 3
        moment -= sums[1:4] / 12
        moment[2] -= levels * sums[0] / 3
        first = sums[4:6] / 3
        centroid = first / np.maximum(sums[9], 1e-12)
        inertia = sums[6:9] / [[6], [12], [6]] - first[[0, 0, 1]] * centroid[[0, 1, 1]]
        return Immersion(volume, moment, sums[9], centroid, inertia)

    def outline(self, axes: Floats, levels: Floats) -> Floats:
        """Where the planes meet the surfaces: (segments, 2, 3), in the ship's axes."""
        cut, _, *ends = self._crossings(axes, *self._sides(axes[2], levels))
        return np.stack([np.column_stack([*end, levels[self._owner[cut]]]) @ axes for end in ends], axis=1)

    def _sides(self, up: Floats, levels: Floats) -> tuple[Floats, NDArray[np.uint8]]:
        heights = up @ self._points - np.repeat(levels, self._point_counts)
        first, second, third = (heights > 0).view(np.uint8).take(self._corners)
        return heights, first + second * np.uint8(2) + third * np.uint8(4)

    def _whole_triangles(self, pattern: NDArray[np.uint8], axes: Floats, levels: Floats) -> tuple[Floats, Floats]:
        counted = (pattern & (pattern - np.uint8(1))) == 0  # at most one corner is above
        changed = np.flatnonzero(counted != self._counted)
        if len(changed):
            signs = np.where(counted.take(changed), 1.0, -1.0) * self._factor.take(changed)
            self._sums += self._by_body(self._terms.take(changed, axis=0).T * signs, changed).T
            self._counted = counted
        sums = self._sums.reshape(-1, 4, 4)
        total = sums[:, 0] + levels[:, None] * (axes[2] @ sums[:, 1:])
        moment = axes @ total[:, 1:].T
        moment[2] += total[:, 0] * levels / 4
        return total[:, 0], moment

    def _crossings(
        self, axes: Floats, heights: Floats, pattern: NDArray[np.uint8]
    ) -> tuple[NDArray[np.intp], Floats, Floats, Floats]:
        """The cut triangles; the u, v and height of each one's lone corner; and the u and v of the cut's two ends."""
        cut = np.flatnonzero(pattern - np.uint8(1) < 6)
        corners = self._corners.take(_FROM_LONE_CORNER.take(pattern.take(cut), axis=1) * len(pattern) + cut)
        rise = heights.take(corners)
        flat = (axes[:2] @ self._points.take(corners.ravel(), axis=1)).reshape(2, 3, -1)
        ends = flat[:, :1] + (flat[:, 1:] - flat[:, :1]) * (rise[0] / (rise[0] - rise[1:]))
        return cut, np.concatenate([flat[:, 0], rise[:1]]), ends[:, 0], ends[:, 1]

    def _by_body(self, columns: Floats, triangles: NDArray[np.intp]) -> Floats:
        """Sums of the columns, one for each of these triangles in rising order, over each body."""
        if len(self.volumes) == 1:
            total: Floats = columns.sum(axis=1, keepdims=True)
            return total
        edges = np.searchsorted(self._owner.take(triangles), self._rows)
        present = edges[1:] > edges[:-1]
        sums = np.zeros((len(columns), len(present)))
        sums[:, present] = np.add.reduceat(columns, edges[:-1][present], axis=1)
        return sums
