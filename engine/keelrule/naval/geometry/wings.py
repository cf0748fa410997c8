"""The spaces along the shell: how wide and deep they are, and how much of the shell they cover.

`aft` and `fore` bound the stretch of the ship that is measured. Where no shell lies the way that a distance is taken,
the distance is the hull's breadth, which no limit reaches.
"""

from __future__ import annotations

import numpy as np

from keelrule.naval.geometry import shell
from keelrule.naval.geometry.distances import PORT, STARBOARD, extents, tidy
from keelrule.naval.geometry.shell import remembered
from keelrule.naval.geometry.solids import Hull, Space, normals
from keelrule.naval.geometry.strips import (
    HAIR,
    TOUCH,
    Strips,
    X,
    Y,
    Z,
    cut,
    square_distance,
    straight_distance,
    strips_of,
)

_ABOVE, _BELOW = 1, -1
_UPRIGHT = 90.0  # degrees of slope


@remembered
def side_gap_above(space: Space, aft: float, fore: float, above: float, flat: float) -> float:
    """Square to the side shell and the bilge, from the part above a level; from the top, if the space is lower."""
    walls = _between(_beyond(space, above, _ABOVE), aft, fore)
    return _distance(space, square_distance(walls, shell.sides(space.hull, flat)).distance)


@remembered
def bilge_gap_below(space: Space, aft: float, fore: float, up_to: float, flat: float) -> float:
    """Square to the side shell that leans out by more than `flat`, from the part below a level."""
    if extents(space)[Z, 0] >= up_to - HAIR:
        return _distance(space, np.inf)
    sides = shell.sides(space.hull, flat)
    walls = _between(_beyond(space, up_to, _BELOW), aft, fore)
    return _distance(space, square_distance(walls, sides[shell.slopes(sides) < _UPRIGHT - flat]).distance)


@remembered
def wing_width(space: Space, aft: float, fore: float, above: float, flat: float) -> float:
    """The least width from the side shell to the space's inner wall, above a level and clear of a rounded gunwale."""
    walls, widths = _inside_out(_between(_beyond(space, above, _ABOVE), aft, fore)), []
    for towards in (PORT, STARBOARD):
        sides = shell.sides(space.hull, flat, towards)
        width = straight_distance(walls, sides[shell.slopes(sides) <= _UPRIGHT + flat], Y, towards).distance
        widths.append(width if np.isfinite(width) else straight_distance(walls, sides, Y, towards).distance)
    return _distance(space, min(widths))


@remembered
def bottom_depth(space: Space, aft: float, fore: float, flat: float) -> float:
    """The least depth from the space's top down to the bottom, clear of the bilge unless it lies wholly over that."""
    tops = _inside_out(_between(strips_of(space.triangles), aft, fore))
    depth = straight_distance(tops, shell.bottom(space.hull, flat), Z, -1, grazing=False).distance
    if np.isinf(depth):
        depth = straight_distance(tops, shell.plating(space.hull), Z, -1, grazing=False).distance
    return _distance(space, depth)


def side_shell_area(solid: Hull | Space, aft: float, fore: float) -> float:
    """Of the shell that bounds it, as seen from port and from starboard together. The deck is left out."""
    plates = _between(_shell_of(solid), aft, fore)
    return _projected(plates[plates.outward[:, Z] <= np.abs(plates.outward[:, Y])], Z)


def bottom_shell_area(solid: Hull | Space, aft: float, fore: float) -> float:
    """Of the shell that bounds it, as seen from below."""
    plates = _between(_shell_of(solid), aft, fore)
    return _projected(plates[plates.outward[:, Z] < 0], Y)


def _distance(space: Space, found: float) -> float:
    return 0.0 if found <= TOUCH else tidy(min(found, float(np.ptp(extents(space.hull)[Y]))))


def _beyond(space: Space, level: float, keep: int) -> Strips:
    """The walls above or below a level. A floor or top that lies in it belongs to the other side."""
    part, rows = cut(space.triangles, min(level + 10 * keep * HAIR, extents(space)[Z, 1] - keep * HAIR), keep)
    return strips_of(part, normals(space.triangles)[rows])


def _between(strips: Strips, aft: float, fore: float) -> Strips:
    starts, ends = strips.low[X].clip(aft), strips.high[X].clip(None, fore)
    rows = np.flatnonzero(ends - starts > TOUCH)
    return Strips(np.stack([strips.sections(rows, x[rows]) for x in (starts, ends)], axis=1), strips.outward[rows])


def _inside_out(walls: Strips) -> Strips:
    """So that a distance from each is taken through the space itself."""
    return Strips(walls.corners, -walls.outward)


@remembered
def _shell_of(solid: Hull | Space) -> Strips:
    if isinstance(solid, Hull):
        return shell.plating(solid)
    return strips_of(*shell.parts_on(strips_of(solid.triangles), shell.plating(solid.hull)))


def _projected(strips: Strips, axis: int) -> float:
    spans = np.abs(strips.corners[:, :, 1, axis] - strips.corners[:, :, 0, axis])
    return round(float(spans.mean(axis=1) @ (strips.corners[:, 1, 0, X] - strips.corners[:, 0, 0, X])), 6)
