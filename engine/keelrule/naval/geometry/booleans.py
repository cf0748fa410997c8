"""Solids cut, joined and parted, by manifold3d."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.geometry.meshes import Indexed, welded
from keelrule.naval.geometry.optional_libraries import geometry_library
from keelrule.naval.geometry.solids import Triangles


class CutSolid:
    """`a & b` is what two share, and `a - b` what the first has alone."""

    def __init__(self, manifold: Any) -> None:
        self._manifold = manifold

    @classmethod
    def of(cls, mesh: Triangles | Indexed) -> CutSolid:
        """The mesh must be closed."""
        library = geometry_library("manifold3d")
        corners, faces = mesh if isinstance(mesh, Indexed) else welded(mesh)
        return cls(library.Manifold(library.Mesh64(np.ascontiguousarray(corners), faces.astype(np.uint64))))

    @classmethod
    def union(cls, solids: Sequence[CutSolid]) -> CutSolid:
        library = geometry_library("manifold3d")
        return cls(library.Manifold.batch_boolean([each._manifold for each in solids], library.OpType.Add))

    def __and__(self, other: CutSolid) -> CutSolid:
        return CutSolid(self._manifold ^ other._manifold)

    def __sub__(self, other: CutSolid) -> CutSolid:
        return CutSolid(self._manifold - other._manifold)

    def shells(self) -> list[CutSolid]:
        """Each connected surface. One that is inside out has a negative volume."""
        return [CutSolid(each) for each in self._manifold.decompose()]

    @property
    def volume(self) -> float:
        return float(self._manifold.volume())

    @property
    def triangles(self) -> Triangles:
        mesh = self._manifold.to_mesh64()
        corners = np.asarray(mesh.vert_properties, np.float64)[:, :3]
        return corners[np.asarray(mesh.tri_verts, np.intp)].reshape(-1, 3, 3)


def triangulated(polygon: NDArray[np.float64]) -> NDArray[np.intp]:
    """Rows of three corners that cover a flat polygon in space, though it be concave, and turn as it does."""
    normal = np.cross(polygon, np.roll(polygon, -1, axis=0)).sum(axis=0)
    axis = int(np.abs(normal).argmax())
    plane = [(axis + 1) % 3, (axis + 2) % 3][:: 1 if normal[axis] > 0 else -1]
    return np.asarray(geometry_library("manifold3d").triangulate([np.ascontiguousarray(polygon[:, plane])]), np.intp)
