"""A space's extents and its distances from the shell, each with the point that governs it.

`flat` is the angle by which shell may be steeper than the midship bottom, or than a level deck, and not be side shell.
"""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry import shell
from keelrule.naval.geometry.envelopes import edges_of
from keelrule.naval.geometry.shell import remembered
from keelrule.naval.geometry.solids import Box, Hull, Space, Triangles, bounds, enclosed_volume, normals
from keelrule.naval.geometry.strips import (
    HAIR,
    TOUCH,
    Reach,
    Strips,
    Y,
    Z,
    cut,
    nearest,
    square_distance,
    straight_distance,
    strips_of,
)

PORT, STARBOARD = 1, -1

_SINGLE_PRECISION = 2e-6  # m: what an STL file loses of a half-breadth or a height


def tidy(length: float) -> float:
    """Whole millimetres where only noise parts a length from them, so that a tank drawn on a limit meets it."""
    whole = round(length, 3)
    return (whole if abs(whole - length) <= _SINGLE_PRECISION else round(length, 11)) + 0.0


def _tidied(reach: Reach) -> Reach:
    return Reach(tidy(reach.distance), np.array([tidy(each) for each in reach.at.tolist()]))


def _gap(reach: Reach) -> Reach:
    return _tidied(Reach(0.0, reach.at) if reach.distance <= TOUCH else reach)


@remembered
def extents(solid: Hull | Space) -> Box:
    return bounds(solid.triangles)


@remembered
def is_box(solid: Hull | Space) -> bool:
    low, high = extents(solid).T
    if not ((solid.triangles == low) | (solid.triangles == high)).all():
        return False
    return bool(np.isclose(enclosed_volume(solid.triangles), (high - low).prod()))


def _is_box_in_box(space: Space) -> bool:
    """Then every distance is a subtraction."""
    return is_box(space.hull) and is_box(space)


@remembered
def _box_gap(space: Space, axis: int, sign: int) -> Reach:
    end, at = int(sign > 0), extents(space)[:, 0].copy()
    at[Z] = extents(space)[Z, 1]  # y is measured there, whatever the allowance at the bilge
    at[axis] = extents(space)[axis, end]
    return _gap(Reach(float(sign * (extents(space.hull)[axis, end] - at[axis])), at))


@remembered
def _walls(space: Space) -> Strips:
    return strips_of(space.triangles)


@remembered
def _floors(space: Space) -> Strips:
    return shell.floors(_walls(space))


@remembered
def _edges(space: Space) -> Floats:
    return edges_of(space.triangles)


@remembered
def _up_to(space: Space, height: float) -> Triangles:
    """A space that lies wholly above the level is taken whole."""
    floor, top = extents(space)[Z]
    return cut(space.triangles, height + HAIR, -1)[0] if floor <= height + HAIR < top else space.triangles


def _furthest(triangles: Triangles, axis: int, sign: int) -> Reach:
    points = triangles.reshape(-1, 3)
    point = points[(sign * points[:, axis]).argmax()]
    return _tidied(Reach(float(point[axis]), point))


@remembered
def extreme(space: Space, axis: int, sign: int) -> Reach:
    """The greatest (1) or least (-1) x, y or z."""
    return _furthest(space.triangles, axis, sign)


@remembered
def edge(space: Space, up_to: float, breadth: float, towards: int) -> Reach:
    """To the space's edge at or below a level, from half the breadth to starboard."""
    y, at = _furthest(_up_to(space, up_to), Y, towards)
    return Reach(tidy(y + breadth / 2), at)


@remembered
def greatest_breadth(hull: Hull, up_to: float) -> float:
    """NaN if the hull lies wholly above the level."""
    y = cut(hull.triangles, up_to, -1)[0][..., Y]
    return tidy(tidy(float(y.max())) - tidy(float(y.min()))) if y.size else np.nan


@remembered
def side_distance(space: Space, above: float, flat: float, towards: int) -> Reach:
    """Horizontally to one side's shell, from the part at or above a level; from the top, if the space is lower."""
    if _is_box_in_box(space):
        return _box_gap(space, Y, towards)
    walls, (floor, top) = _walls(space), extents(space)[Z]
    if above > floor:
        upper, rows = cut(space.triangles, min(above, top) - HAIR, 1)
        walls = strips_of(upper, normals(space.triangles)[rows])
    found = straight_distance(walls, shell.sides(space.hull, flat, towards), Y, towards)
    if np.isinf(found.distance):  # the space lies within the rise of floor or the camber
        found = straight_distance(walls, shell.plating(space.hull), Y, towards)
    return _gap(found)


@remembered
def side_clearance(space: Space, flat: float) -> Reach:
    """Square to the side shell and the bilge, within the cross-section."""
    if _is_box_in_box(space):
        return nearest(_box_gap(space, Y, STARBOARD), _box_gap(space, Y, PORT))
    return _gap(square_distance(_walls(space), shell.sides(space.hull, flat)))


@remembered
def keel_height(space: Space) -> Reach:
    """The least height, in any one section, of the space's lowest point over the hull's."""
    if _is_box_in_box(space):
        return _box_gap(space, Z, -1)
    return _gap(shell.bottom_line(space.hull, 0.0).clearance(_edges(space)))


@remembered
def bottom_clearance(space: Space, flat: float, rise: float) -> Reach:
    """Square to the bottom, whose line runs on past the turn of the bilge, parallel to the midship bottom."""
    if _is_box_in_box(space):
        return keel_height(space)
    hull = space.hull
    found = nearest(keel_height(space), *(line.clearance(_edges(space)) for line in shell.bottom_lines(hull)[1:]))
    for plates, within in ((shell.bottom(hull, flat), 2 * TOUCH), (shell.raised_bottom(hull, flat, rise), np.inf)):
        if found.distance > TOUCH:
            found = nearest(found, square_distance(_walls(space), plates, min(within, found.distance)))
    return _gap(found)


@remembered
def waterline_distance(space: Space, height: float) -> Reach:
    """Across from the nearer side at a waterline, to the space at or below it. 0 beyond the waterline's ends."""
    if _is_box_in_box(space):
        distance, (x, y, _) = nearest(_box_gap(space, Y, STARBOARD), _box_gap(space, Y, PORT))
        return Reach(distance, np.array([x, y, extents(space)[Z, 0]]))
    part = _up_to(space, height)
    edges = edges_of(part)
    found = nearest(*(shell.waterline(space.hull, height, towards).clearance(edges) for towards in (STARBOARD, PORT)))
    return _gap(found if np.isfinite(found.distance) else Reach(0.0, part[0, 0]))


@remembered
def share_on_shell(space: Space) -> float:
    """How much of the space's floor, in plan, is the shell itself."""
    if _is_box_in_box(space):
        return float(keel_height(space).distance == 0)
    own = _floors(space)
    on_shell = np.abs(normals(shell.parts_on(own, shell.underside(space.hull))[0])[:, Z]).sum()
    return round(float(on_shell / np.abs(normals(own.triangles)[:, Z]).sum()), 6) if len(own) else 0.0


def lies_below(lower: Space, upper: Space) -> bool:
    """Whether any part of one space is vertically under the other, however far down."""
    if lower is upper or lower.hull is not upper.hull:
        return False
    (x, y, z), (u, v, w) = extents(lower).tolist(), extents(upper).tolist()
    shared = min(min(x[1], u[1]) - max(x[0], u[0]), min(y[1], v[1]) - max(y[0], v[0]), w[1] - z[0])
    return shared > TOUCH and _stands_over(upper, lower)


@remembered
def _stands_over(upper: Space, lower: Space) -> bool:
    tops = _walls(lower)[_walls(lower).outward[:, Z] > HAIR]
    return bool(np.isfinite(straight_distance(_walls(upper), tops, Z, -1, grazing=False).distance))
