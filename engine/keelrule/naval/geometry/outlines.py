"""The shadows and sections of a closed mesh, as polygons to draw. Nothing is measured from them."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np

from keelrule.naval.geometry.solids import Triangles

Ring = tuple[tuple[float, float], ...]

_GRID = 1e-4
_UNSEEN = 0.005
_NUDGE = 1.234e-4


def shadow(triangles: Triangles, along: int) -> list[Ring]:
    """As seen along one axis, in the other two. The largest piece comes first."""
    import shapely

    flat = np.delete(triangles, along, axis=2)
    (x1, y1), (x2, y2) = (flat[:, 1] - flat[:, 0]).T, (flat[:, 2] - flat[:, 0]).T
    facing = flat[x1 * y2 - x2 * y1 > _GRID**2]
    return _rings(shapely.union_all(shapely.polygons(facing), grid_size=_GRID))


def section(triangles: Triangles, x: float) -> list[Ring]:
    """In y and z. The largest piece comes first."""
    import shapely

    ends = np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2)
    beyond = ends[..., 0] - (x + _NUDGE)
    crosses = (beyond[..., 0] > 0) != (beyond[..., 1] > 0)
    (start, end), (before, after) = np.moveaxis(ends[crosses], 1, 0), beyond[crosses].T
    spots = start + (end - start) * (before / (before - after))[:, None]
    edges = shapely.union_all(shapely.linestrings(spots[:, 1:].reshape(-1, 2, 2)), grid_size=_GRID)
    return _rings(shapely.build_area(edges))


def inside_the_sides(ring: Ring, distance: float, floor: float) -> list[Ring]:
    """The lines at a distance inside each side of a section, square to the shell, from the deck down to `floor`."""
    import shapely

    left, keel, right, deck = shapely.LineString(ring).bounds
    shell = shapely.LineString([*ring, ring[0]]).intersection(
        shapely.box(left - 1, keel - 1, right + 1, deck - _UNSEEN)
    )

    edges = [pair for part in shapely.get_parts(shell) for pair in pairwise(part.coords)]
    steep = [(a, b) for a, b in edges if abs(a[1] - b[1]) >= abs(a[0] - b[0])]
    near = shapely.MultiLineString(steep).buffer(distance)
    within = shapely.make_valid(shapely.Polygon(ring)).intersection(shapely.box(left, floor, right, deck - _UNSEEN))
    lines = shapely.get_parts(shapely.line_merge(near.boundary.intersection(within)))
    drawn = (tuple((x, y) for x, y in line.simplify(_UNSEEN).coords) for line in lines)
    return [line if line[0][1] > line[-1][1] else line[::-1] for line in drawn if line]


def _rings(area: Any) -> list[Ring]:
    """A hole is joined to its outer ring by a slit, so that each piece is one ring."""
    import shapely

    pieces = [each for each in shapely.get_parts(area) if each.geom_type == "Polygon" and each.area > _UNSEEN]
    rings = []
    for piece in sorted(pieces, key=lambda each: -each.area):
        plain = shapely.geometry.polygon.orient(piece.simplify(_UNSEEN))
        ring = list(plain.exterior.coords)[:-1]
        for hole in (each for each in plain.interiors if shapely.Polygon(each).area > _UNSEEN):
            at = int(np.linalg.norm(np.subtract(ring, hole.coords[0]), axis=1).argmin())
            ring[at:at] = [ring[at], *hole.coords]
        rings.append(tuple((x, y) for x, y in ring))
    return rings
