"""Whether a hull is the ship that its file states, and if not, which options would make it so."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product
from typing import NamedTuple

import numpy as np

from keelrule.errors import InputError, Message
from keelrule.naval.geometry.hulls import depth_at_side, section_points
from keelrule.naval.geometry.solids import Triangles, bounds
from keelrule.ships.shapes.limits import FARTHEST, metres
from keelrule.ships.shapes.placing import handedness, placed, turned
from keelrule.ships.shapes.stated import ShapeFile
from keelrule.ships.shapes.written import METRE, length_unit

# Shares of the stated dimension.
SLACK = 0.02  # for rounding and coarse offsets
_OVERHANG = 0.15  # beyond either end
_APPENDAGE = 1.0  # below the baseline, away from amidships
_FLARE = 0.25  # away from amidships
_SHEER = 1.5  # with forecastle, poop and trunks
_SPANS = (1 + 2 * _OVERHANG, 1 + _FLARE + SLACK, 1 + _SHEER + _APPENDAGE)  # the most, from end to end
_UNITS = ("m", "mm", "cm", "ft", "in")
# Every way to turn a drawing, as its axes forward, to port and up. Those with z up come first, then those with y up.
_TURNS = [
    (forward, port, up)
    for up in ("z", "y", "x", "-z", "-y", "-x")
    for forward, port in product(("x", "y", "z", "-x", "-y", "-z"), repeat=2)
    if handedness((forward, port, up)) > 0
]


class StatedSize(NamedTuple):
    length: float | None
    breadth: float | None
    depth: float | None


def contradiction(triangles: Triangles, size: StatedSize) -> str:
    """The first, as the end of a sentence; or nothing."""
    length, breadth, depth = size
    (aft, fore), (starboard, port), (bottom, top) = extent = bounds(triangles)
    if length and not (-_OVERHANG <= aft / length <= SLACK and -SLACK <= fore / length - 1 <= _OVERHANG):
        return Message(
            "runs from x = {low} m to {high} m, but length is {length} m",
            low=metres(aft),
            high=metres(fore),
            length=metres(length),
        )
    if breadth and not -SLACK <= (port - starboard) / breadth - 1 <= _FLARE:
        return Message(
            "is {width} m broad, but breadth is {breadth} m", width=metres(port - starboard), breadth=metres(breadth)
        )
    if depth and not (bottom / depth >= -_APPENDAGE and -SLACK <= top / depth - 1 <= _SHEER):
        return Message(
            "runs from z = {low} m to {high} m, but depth is {depth} m",
            low=metres(bottom),
            high=metres(top),
            depth=metres(depth),
        )
    if np.abs(extent).max() > FARTHEST:
        return Message(
            "reaches {distance} m from the origin, which no ship does", distance=metres(np.abs(extent).max())
        )
    y, z = (section := section_points(triangles, length / 2 if length else (aft + fore) / 2)).T
    if not len(y):
        return Message("has no section amidships")
    width = float(np.ptp(y))
    if abs(y.min() + y.max()) > SLACK * width:
        return Message(
            "is off the centreline: amidships it runs from y = {low} m to {high} m",
            low=metres(y.min()),
            high=metres(y.max()),
        )
    if breadth and width / breadth - 1 > SLACK:
        return Message(
            "is {width} m broad amidships, but breadth is {breadth} m", width=metres(width), breadth=metres(breadth)
        )
    if abs(z.min()) > SLACK * np.ptp(z):
        return Message("is off the baseline: amidships its bottom is at z = {height} m", height=metres(z.min()))
    side = depth_at_side(section)
    if depth and (z.max() / depth < 1 - SLACK or side / depth > 1 + SLACK):
        return Message(
            "is {height} m deep at the side amidships, but depth is {depth} m", height=metres(side), depth=metres(depth)
        )
    return ""


def fitting(drawn: Triangles, size: StatedSize, stated: ShapeFile, is_mesh: bool) -> ShapeFile | None:
    """The options nearest to the stated ones with which it is this ship's hull. `drawn` is in the stated unit."""

    def changes(other: ShapeFile) -> float:
        moved = sum(0.5 for new, old in zip(other.origin, stated.origin, strict=True) if new != old)
        return moved + (other.unit != stated.unit) + (other.half != stated.half) + 3 * (other.axes != stated.axes)

    for other, scale in sorted(_candidates(drawn, size, stated, is_mesh), key=lambda each: changes(each[0])):
        with suppress(InputError):
            if not contradiction(placed(drawn * scale, other), size):
                return other
    return None


def _candidates(
    drawn: Triangles, size: StatedSize, stated: ShapeFile, is_mesh: bool
) -> Iterator[tuple[ShapeFile, float]]:
    """Those whose extents would do, each with the factor to its unit."""
    own, corners = stated.unit or METRE, bounds(drawn).T[None]
    units = [stated.unit, *(unit for unit in map(length_unit, _UNITS) if unit.factor != own.factor)]
    turns, halves = ([stated.axes, *_TURNS], [False, True]) if is_mesh else ([stated.axes], [stated.half])
    for axes, unit, half in product(dict.fromkeys(turns), units, halves):
        scale = (unit or own).factor / own.factor
        (aft, fore), across, _ = box = bounds(turned(corners * scale, axes))
        spans, (x, y, z) = np.ptp(box, axis=1) * (1, 1 + half, 1), stated.origin
        if not all(
            0.9 < span / wanted < most for span, wanted, most in zip(spans, size, _SPANS, strict=True) if wanted
        ):
            continue
        # Drawings start at a perpendicular, amidships, or at a corner.
        along, triangles = [x], turned(drawn * scale, axes)
        if length := size.length:
            along = [each for each in (x, 0, length / 2, length, -aft) if -_OVERHANG <= (aft + each) / length <= SLACK]
        for each in dict.fromkeys(along):
            keel = section_points(triangles, length / 2 - each if length else (aft + fore) / 2)[:, 1].min(
                initial=np.inf
            )
            for rest in dict.fromkeys(product((y, 0 if half else -across.mean()), (z, -keel if keel < np.inf else z))):
                yield replace(stated, half=half, unit=unit, axes=axes, origin=(each, *rest)), scale
