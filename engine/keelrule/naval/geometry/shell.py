"""A hull's shell, told apart into bottom, side and deck by its slope within the cross-section."""

from __future__ import annotations

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.envelopes import Outline, edges_of, level_outline, outline
from keelrule.naval.geometry.slicing import sliced, trimmed
from keelrule.naval.geometry.solids import Hull, Space, Triangles, normals
from keelrule.naval.geometry.strips import HAIR, TOUCH, Strips, X, Y, Z, pairs, strips_of

_PARALLEL = 1e-6  # by which the cosine between two faces of one plate may fall short of 1
_STRAIGHT = 0.5  # degrees by which the facets of one straight plate may differ

S = TypeVar("S", bound=Hull | Space)
P = ParamSpec("P")
R = TypeVar("R")


def remembered(measure: Callable[Concatenate[S, P], R]) -> Callable[Concatenate[S, P], R]:
    @wraps(measure)
    def once(solid: S, /, *args: P.args, **kwargs: P.kwargs) -> R:
        key = (measure, *args, *kwargs.items())
        if key not in solid.measured:
            solid.measured[key] = measure(solid, *args, **kwargs)
        found: R = solid.measured[key]
        return found

    return once


@remembered
def plating(hull: Hull) -> Strips:
    return strips_of(hull.triangles)


def slopes(strips: Strips) -> Floats:
    """In degrees: 0 for a flat bottom, 90 for an upright side and 180 for a flat deck."""
    return np.degrees(np.arctan2(np.abs(strips.outward[:, Y]), -strips.outward[:, Z]))


def floors(strips: Strips) -> Strips:
    """Those that face down more than sideways."""
    return strips[-strips.outward[:, Z] > np.abs(strips.outward[:, Y]) + HAIR]


def parts_on(own: Strips, plates: Strips) -> tuple[Triangles, Floats]:
    """What lies in these plates, with its normals."""
    widened = own.corners[:, :, :, None] + np.array([[0, -TOUCH, -TOUCH], [0, TOUCH, TOUCH]])
    found, facing = [np.empty((0, 3, 3))], [np.empty((0, 3))]
    bounding = np.stack([widened.min(axis=(2, 3)), widened.max(axis=(2, 3))], axis=2)
    for rows, others in pairs(Strips(bounding, own.outward), plates, (Y, Z)):
        is_parallel = (own.outward[rows] * plates.outward[others]).sum(axis=1) > 1 - _PARALLEL
        rows, under = rows[is_parallel], plates[others[is_parallel]].triangles
        pieces = own[rows].triangles
        for corner in range(3):  # to what lies over the plate
            start, inward = under[:, corner], np.cross(normals(under), under[:, corner - 2] - under[:, corner])
            pieces, kept = trimmed(pieces, ((start[:, None] - pieces) * inward[:, None]).sum(axis=2))
            rows, under = rows[kept], under[kept]
        square = normals(under)
        gaps = np.abs(((pieces - under[:, :1]) * square[:, None]).sum(axis=2)).max(axis=1)
        is_on = gaps <= TOUCH * np.linalg.norm(square, axis=1)
        found.append(pieces[is_on])
        facing.append(own.outward[rows[is_on]])
    return np.concatenate(found), np.concatenate(facing)


@remembered
def underside(hull: Hull) -> Strips:
    return floors(plating(hull))


@remembered
def rise_of_floor(hull: Hull) -> float:
    """The slope of the straight bottom that spans most of the midship section, or 0 if none does."""
    shell, bottom = plating(hull), underside(hull)
    middle = (shell.low[X].min() + shell.high[X].max()) / 2

    def widths(strips: Strips) -> tuple[Floats, Floats]:
        rows = np.flatnonzero((strips.low[X] <= middle) & (middle < strips.high[X]))
        ends = strips.sections(rows, np.full(len(rows), middle))[..., Y]
        return np.abs(ends[:, 1] - ends[:, 0]), slopes(strips[rows])

    width, slope = widths(bottom)
    slope, plate = np.unique(slope.round(7), return_inverse=True)  # the strips of one plate count together
    width = np.bincount(plate, width).astype(float).round(7)
    alike = np.abs(slope[:, None] - slope) <= _STRAIGHT
    breadth = widths(shell)[0].sum() / 2  # once below and once above
    if not len(width) or (alike @ width).max() <= breadth / 2:
        return 0.0
    return round(float(slope[(width * alike[(alike @ width).argmax()]).argmax()]), 9)


@remembered
def bottom_line(hull: Hull, slope: float) -> Outline:
    """In each section, the line of this slope that the hull rests on. It rises to port if the slope is positive."""
    inward = np.array([0, -np.sin(np.radians(slope)), np.cos(np.radians(slope))])
    return outline(edges_of(hull.triangles[normals(hull.triangles) @ inward < 0]), inward)


def bottom_lines(hull: Hull) -> list[Outline]:
    """The keel line, and those parallel to the midship bottom on either side."""
    rise = rise_of_floor(hull)
    return [bottom_line(hull, slope) for slope in dict.fromkeys((0.0, rise, -rise))]


@remembered
def bottom(hull: Hull, flat: float) -> Strips:
    """What is at most `flat` steeper than the midship bottom."""
    return plating(hull)[slopes(plating(hull)) <= rise_of_floor(hull) + flat]


@remembered
def raised_bottom(hull: Hull, flat: float, rise: float) -> Strips:
    """The bottom beside a skeg, or more than `rise` over the bottom lines. The rest starts the bilge."""
    shell, strips = plating(hull), bottom(hull, flat)
    conditions = [[(line, rise + HAIR) for line in bottom_lines(hull)]]
    walls = shell[np.abs(shell.outward[:, Y]) > np.abs(shell.outward[:, Z])].corners
    if len(walls):
        foot_of_walls = outline(walls.transpose(0, 2, 1, 3).reshape(-1, 2, 3), np.array([0.0, 0.0, 1.0]))
        conditions.append([(foot_of_walls, TOUCH)])
    pieces, outward = zip(*(_parts_over(strips, each) for each in conditions), strict=True)
    return strips_of(np.concatenate(pieces), np.concatenate(outward))


def _parts_over(strips: Strips, heights: list[tuple[Outline, float]]) -> tuple[Triangles, Floats]:
    """What stands at least so high over each outline, with its normals."""
    pieces, outward = strips.triangles, strips.outward
    for line, height in heights:
        pieces, rows, _ = sliced(pieces, X, np.array([line.x[0, 0], *line.bends(), line.x[1, -1]]), 10 * HAIR)
        pieces, kept = trimmed(pieces, height - line.heights(pieces))
        outward = outward[rows[kept]]
    return pieces, outward


@remembered
def sides(hull: Hull, flat: float, towards: int = 0) -> Strips:
    """All that is neither bottom nor deck: facing port (1), starboard (-1) or either (0)."""
    shell, slope = plating(hull), slopes(plating(hull))
    is_side = (slope > rise_of_floor(hull) + flat) & (slope < 180 - flat)
    return shell[is_side & (towards * shell.outward[:, Y] >= 0)]


@remembered
def waterline(hull: Hull, height: float, towards: int) -> Outline:
    """To port (1) or to starboard (-1)."""
    return level_outline(hull.triangles, height, towards)
