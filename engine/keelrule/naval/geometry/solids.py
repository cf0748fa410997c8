"""A hull and the spaces within it, as closed meshes."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

Triangles = NDArray[np.float64]  # (n, 3, 3), closed, and anticlockwise as seen from outside
Box = NDArray[np.float64]  # (3, 2): the least and greatest x, y and z


@dataclass(eq=False)
class Hull:
    triangles: Triangles
    measured: dict[Any, Any] = field(default_factory=dict, repr=False)  # so that nothing is measured twice


@dataclass(eq=False)
class Space:
    """A tank or other compartment, cut by its hull."""

    hull: Hull
    triangles: Triangles
    # As it was drawn, before the hull cut it: in boxes, or else as a mesh.
    boxes: tuple[Box, ...] = ()
    drawn: Triangles | None = None
    measured: dict[Any, Any] = field(default_factory=dict, repr=False)


def enclosed_volume(triangles: Triangles) -> float:
    """Negative for a mesh that is inside out."""
    a, b, c = np.moveaxis(triangles - triangles[:1, :1], 1, 0)
    return float(np.einsum("ij,ij->", a, np.cross(b, c))) / 6


def flipped(triangles: Triangles) -> Triangles:
    """The mirror image about the centre plane."""
    return triangles[:, ::-1] * (1, -1, 1) + 0.0  # the sum turns -0 into 0


def bounds(triangles: Triangles) -> Box:
    return np.stack([triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))], axis=1)


def normals(triangles: Triangles) -> NDArray[np.float64]:
    """Twice as long as each triangle is large."""
    u, v = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    return u[:, [1, 2, 0]] * v[:, [2, 0, 1]] - u[:, [2, 0, 1]] * v[:, [1, 2, 0]]


def spread(first: NDArray[np.intp], stop: NDArray[np.intp]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each row beside each number of its range."""
    counts = (stop - first).clip(0)
    rows = np.repeat(np.arange(len(first)), counts)
    return rows, np.arange(len(rows)) - (np.cumsum(counts) - counts - first)[rows]
