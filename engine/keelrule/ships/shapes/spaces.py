"""The spaces of one hull: cut by it, and checked against each other."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product

import numpy as np

from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface, common_box
from keelrule.naval.geometry.meshes import surface_area
from keelrule.naval.geometry.solids import Box, Hull, Space, Triangles, bounds, enclosed_volume

TOUCHING = 1e-4  # m; what is thinner than this is rounding


@dataclass(eq=False)
class Cutter:
    """A hull with what cutting by it needs. Sister ships share one."""

    hull: Hull
    box: Box | None = None  # the whole of a box hull
    _cut: dict[tuple[bytes, bool], Triangles] = field(default_factory=dict)

    @cached_property
    def solid(self) -> CutSolid:
        return CutSolid.of(self.hull.triangles)

    @cached_property
    def bounds(self) -> Box:
        return bounds(self.hull.triangles)

    def cut_boxes(self, boxes: Sequence[Box], outside: bool) -> Triangles:
        """What of their union lies within the hull, or else outside it."""
        key = np.array(boxes).tobytes(), outside
        if key not in self._cut:
            self._cut[key] = self._cut_boxes(boxes, outside)
        return self._cut[key]

    def _cut_boxes(self, boxes: Sequence[Box], outside: bool) -> Triangles:
        if not boxes:
            return np.empty((0, 3, 3))
        if self.box is None:
            return self.cut_meshes([box_surface([box]) for box in boxes], outside)
        if outside:
            return box_surface(boxes, [self.box])
        within = [each for box in boxes if (each := common_box(box, self.box)) is not None]
        return box_surface(within) if within else np.empty((0, 3, 3))

    def cut_meshes(self, meshes: Sequence[Triangles], outside: bool = False) -> Triangles:
        if (key := (b"mesh" + b"".join(each.tobytes() for each in meshes), outside)) not in self._cut:
            whole = CutSolid.union([CutSolid.of(each) for each in meshes])
            self._cut[key] = (whole - self.solid if outside else whole & self.solid).triangles
        return self._cut[key]


def is_void(triangles: Triangles) -> bool:
    """Whether it is nothing, or a mere film."""
    return not len(triangles) or 2 * enclosed_volume(triangles) <= TOUCHING * surface_area(triangles)


def overlaps(cutter: Cutter, spaces: Sequence[Space], outside: bool) -> Iterator[tuple[int, int, Triangles]]:
    """Each space that overlaps an earlier one: its index, the first such one's, and some of what they share."""
    extents = np.array([bounds(space.triangles) for space in spaces]).reshape(-1, 3, 2)
    solid = cache(lambda space: CutSolid.of(space.triangles))
    for later, space in enumerate(spaces):
        low, high = extents[:later, :, 0], extents[:later, :, 1]
        widths = np.minimum(high, extents[later, :, 1]) - np.maximum(low, extents[later, :, 0])
        for earlier in np.flatnonzero((widths > TOUCHING).all(axis=1)).tolist():
            if (common := _shared(cutter, solid, space, spaces[earlier], outside)) is not None:
                yield later, earlier, common
                break


def _shared(
    cutter: Cutter, solid: Callable[[Space], CutSolid], first: Space, second: Space, outside: bool
) -> Triangles | None:
    if first.boxes and second.boxes:
        boxes = (box for pair in product(first.boxes, second.boxes) if (box := common_box(*pair)) is not None)
        pieces = (cutter.cut_boxes([box], outside) for box in boxes)
    else:
        pieces = (each.triangles for each in (solid(first) & solid(second)).shells())
    return next((piece for piece in pieces if not is_void(piece)), None)
