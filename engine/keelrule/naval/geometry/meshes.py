"""Whether loose triangles enclose a solid, and which of their edges and corners are the solid's own."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, normals

WELDING = 1e-6  # m; corners that round to the same multiple of this are one
_FLAT = 1e-6  # radians between two faces of one plane, or two edges of one line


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


def shared_edges(mesh: Indexed) -> tuple[Indices, Indices, Indices]:
    """The three edges of each face in turn, as pairs of corners; and their `row_groups`, whichever way they run."""
    edges = np.stack([mesh.faces, np.roll(mesh.faces, -1, axis=1)], axis=-1).reshape(-1, 2)
    return edges, *row_groups(np.sort(edges, axis=1))


def creases(mesh: Indexed) -> Indices:
    """The edges at which the surface bends or ends, and is not merely divided."""
    edges, firsts, groups = shared_edges(mesh)
    outward = np.repeat(_directions(normals(mesh.triangles)), 3, axis=0)
    is_bent = np.linalg.norm(outward - outward[firsts][groups], axis=1) > _FLAT
    return np.compress((np.bincount(groups, is_bent) > 0) | (np.bincount(groups) == 1), edges[firsts], axis=0)


def true_corners(triangles: Triangles) -> Floats:
    """Those that the solid has however it is divided into triangles."""
    mesh = welded(triangles)
    ends = creases(mesh)
    along = _directions(mesh.corners[ends[:, 1]] - mesh.corners[ends[:, 0]])
    pull = np.zeros_like(mesh.corners)
    np.add.at(pull, ends.T.ravel(), np.concatenate([along, -along]))
    counts = np.bincount(ends.ravel(), minlength=len(pull))
    return np.compress((counts > 2) | (np.linalg.norm(pull, axis=1) > _FLAT), mesh.corners, axis=0)


def patches(faces: Indices) -> Indices:
    """For each face, a number that it shares with all those that it is joined to, however far round."""
    label = np.arange(faces.max(initial=0) + 1)
    while ((own := label[faces]) != own[:, :1]).any():
        np.minimum.at(label, own, own.min(axis=1, keepdims=True))
        while (label != label[label]).any():
            label = label[label]
    return label[faces[:, 0]]


def _directions(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=1, keepdims=True), 1e-300))


def flaws(mesh: Indexed) -> Flaws:
    edges, firsts, groups = shared_edges(mesh)
    balance = np.bincount(groups, np.sign(edges[:, 1] - edges[:, 0]), len(firsts))
    ends, is_odd = mesh.corners[edges[firsts]], balance % 2 == 1
    from_least = (mesh.faces.argmin(axis=1)[:, None] + np.arange(3)) % 3
    alike, copies = row_groups(np.take_along_axis(mesh.faces, from_least, axis=1))
    doubled = mesh.faces[alike[np.bincount(copies, minlength=len(alike)) > 1]]
    return Flaws(ends[is_odd], ends[~is_odd & (balance != 0)], mesh.corners[doubled])


def surface_area(triangles: Triangles) -> float:
    return float(np.linalg.norm(normals(triangles), axis=1).sum()) / 2
