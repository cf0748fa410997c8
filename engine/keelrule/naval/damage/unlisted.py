"""What is left of a hull when its listed spaces are taken away."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product

import numpy as np

from keelrule.naval.damage.reach import SAME
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.meshes import surface_area
from keelrule.naval.geometry.solids import Box, Space, Triangles, bounds, enclosed_volume


def unlisted_parts(hull: Triangles, spaces: Sequence[Space]) -> list[Triangles]:
    """Each connected part, from aft. A film that rounding has left between two surfaces is none."""
    whole, volume = bounds(hull), enclosed_volume(hull)
    if volume - sum(enclosed_volume(each.triangles) for each in spaces) < 1e-9 * volume:
        return []
    is_all_boxes = all(each.boxes for each in spaces) and volume > np.ptp(whole, axis=1).prod() * (1 - 1e-9)
    parts = _of_box(whole, spaces) if is_all_boxes else _of_any(hull, spaces)
    return sorted((each for each in parts if _thickness(each) > SAME), key=lambda each: bounds(each).tolist())


def _of_box(whole: Box, spaces: Sequence[Space]) -> list[Triangles]:
    """Needs no library, like all else about a ship of boxes."""
    boxes = [np.clip(box, whole[:, :1], whole[:, 1:]) for each in spaces for box in each.boxes]
    planes = [np.unique([box[axis] for box in (whole, *boxes)]) for axis in range(3)]
    is_free = np.ones([len(each) - 1 for each in planes], bool)
    for box in boxes:
        is_free[tuple(slice(*np.searchsorted(planes[axis], box[axis])) for axis in range(3))] = False
    free, parts = set(map(tuple, np.argwhere(is_free).tolist())), []
    while free:
        cells = [free.pop()]
        for cell in cells:
            for axis, step in product(range(3), (-1, 1)):
                if (neighbour := (*cell[:axis], cell[axis] + step, *cell[axis + 1 :])) in free:
                    free.remove(neighbour)
                    cells.append(neighbour)
        parts.append(box_surface([np.array([planes[axis][at : at + 2] for axis, at in enumerate(c)]) for c in cells]))
    return parts


def _of_any(hull: Triangles, spaces: Sequence[Space]) -> list[Triangles]:
    # As drawn, the spaces reach through the shell, and so leave no film along it.
    cutters = [[box_surface([box]) for box in each.boxes] if each.drawn is None else [each.drawn] for each in spaces]
    rest = CutSolid.of(hull) - CutSolid.union([CutSolid.of(each) for meshes in cutters for each in meshes])
    shells = sorted(rest.shells(), key=lambda each: each.volume)
    has_hollows = any(each.volume < -SAME for each in shells)
    parts = []
    for shell in (each for each in shells if each.volume > SAME):
        # A space that stands clear of all others is a hollow, whose surface is a shell of its own.
        parts.append((rest & shell if has_hollows else shell).triangles)
        rest = rest - shell if has_hollows else rest
    return parts


def _thickness(part: Triangles) -> float:
    return 2 * enclosed_volume(part) / surface_area(part) if len(part) else 0.0
