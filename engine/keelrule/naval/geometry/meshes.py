"""Whether loose triangles enclose a solid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Indices
from keelrule.naval.geometry.solids import Triangles, normals

WELDING = 1e-6  # m; corners that round to the same multiple of this are one


class Indexed(NamedTuple):
    corners: NDArray[np.float64]  # (m, 3)
    faces: Indices  # (n, 3)

    @property
    def triangles(self) -> Triangles:
        return self.corners[self.faces]


class Flaws(NamedTuple):
    """Each is an array of points, (n, 2, 3) for edges and (n, 3, 3) for faces."""

    open_edges: NDArray[np.float64]
    turned_edges: NDArray[np.float64]  # where the faces that meet disagree about which side is out
    doubled_faces: Triangles


def row_groups(rows: NDArray[np.int64] | NDArray[np.float64]) -> tuple[Indices, Indices]:
    """The first of each distinct row, and each row's group. Several times quicker than np.unique over an axis."""
    order = np.lexsort(rows.T)
    starts = np.ones(len(rows), np.bool_)
    starts[1:] = np.diff(rows[order], axis=0).any(axis=1)
    groups = np.empty(len(rows), np.intp)
    groups[order] = np.cumsum(starts) - 1
    return order[starts], groups


def welded(triangles: Triangles) -> Indexed:
    """With shared corners, and without the faces that this collapses."""
    points = triangles.reshape(-1, 3)
    firsts, groups = row_groups(np.rint(points / WELDING).astype(np.int64))
    faces = groups.reshape(-1, 3)
    return Indexed(points[firsts], faces[(faces != np.roll(faces, 1, axis=1)).all(axis=1)])


def flaws(mesh: Indexed) -> Flaws:
    edges = np.stack([mesh.faces, np.roll(mesh.faces, -1, axis=1)], axis=-1).reshape(-1, 2)
    firsts, groups = row_groups(np.sort(edges, axis=1))
    balance = np.bincount(groups, np.sign(edges[:, 1] - edges[:, 0]), len(firsts))
    ends, is_odd = mesh.corners[edges[firsts]], balance % 2 == 1
    from_least = (mesh.faces.argmin(axis=1)[:, None] + np.arange(3)) % 3
    alike, copies = row_groups(np.take_along_axis(mesh.faces, from_least, axis=1))
    doubled = mesh.faces[alike[np.bincount(copies, minlength=len(alike)) > 1]]
    return Flaws(ends[is_odd], ends[~is_odd & (balance != 0)], mesh.corners[doubled])


def surface_area(triangles: Triangles) -> float:
    return float(np.linalg.norm(normals(triangles), axis=1).sum()) / 2
