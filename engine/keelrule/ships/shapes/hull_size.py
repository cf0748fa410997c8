"""Whether a hull is the ship that its file states, and if not, which unit or origin would make it so."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from keelrule.naval.geometry.hulls import section_points
from keelrule.naval.geometry.solids import Triangles, bounds
from keelrule.ships.shapes.limits import FARTHEST, fault, metres
from keelrule.ships.shapes.stated import METRE, ShapeFile, length_unit

# Shares of the stated dimension.
_SLACK = 0.02  # for rounding and coarse offsets
_OVERHANG = 0.15  # beyond either end, or below the baseline
_FLARE = 0.25  # away from amidships
_SHEER = 1.5  # with forecastle, poop and trunks
_SIDE = 0.9  # of the half-breadth; the deck further out than this is the deck at side
_UNITS = ("m", "mm", "cm", "ft", "in")


class StatedSize(NamedTuple):
    length: float | None
    breadth: float | None
    depth: float | None


def check_size(triangles: Triangles, size: StatedSize, stated: ShapeFile) -> None:
    if found := _contradiction(triangles, size):
        raise fault("hull-size", f"the hull in '{stated.name}' {found}.", _remedy(triangles, size, stated))


def _contradiction(triangles: Triangles, size: StatedSize) -> str:
    """The first, as the end of a sentence; or nothing."""
    length, breadth, depth = size
    (aft, fore), (starboard, port), (bottom, top) = extent = bounds(triangles)
    if length and not (-_OVERHANG <= aft / length <= _SLACK and -_SLACK <= fore / length - 1 <= _OVERHANG):
        return f"runs from x = {metres(aft)} m to {metres(fore)} m, but length is {metres(length)} m"
    if breadth and not -_SLACK <= (port - starboard) / breadth - 1 <= _FLARE:
        return f"is {metres(port - starboard)} m broad, but breadth is {metres(breadth)} m"
    if depth and not (bottom / depth >= -_OVERHANG and -_SLACK <= top / depth - 1 <= _SHEER):
        return f"runs from z = {metres(bottom)} m to {metres(top)} m, but depth is {metres(depth)} m"
    if np.abs(extent).max() > FARTHEST:
        return f"reaches {metres(np.abs(extent).max())} m from the origin, which no ship does"
    y, z = section_points(triangles, length / 2 if length else (aft + fore) / 2).T
    if not len(y):
        return "has no section amidships"
    width = float(np.ptp(y))
    if abs(y.min() + y.max()) > _SLACK * width:
        return f"is off the centreline: amidships it runs from y = {metres(y.min())} m to {metres(y.max())} m"
    if breadth and width / breadth - 1 > _SLACK:
        return f"is {metres(width)} m broad amidships, but breadth is {metres(breadth)} m"
    if abs(z.min()) > _SLACK * np.ptp(z):
        return f"is off the baseline: amidships its bottom is at z = {metres(z.min())} m"
    side = z[np.abs(y) >= _SIDE * width / 2].max()
    if depth and (z.max() / depth < 1 - _SLACK or side / depth > 1 + _SLACK):
        return f"is {metres(side)} m deep at the side amidships, but depth is {metres(depth)} m"
    return ""


def _remedy(triangles: Triangles, size: StatedSize, stated: ShapeFile) -> str:
    own = stated.unit or METRE
    for name in dict.fromkeys([own.symbol, *_UNITS]):
        factor = own.factor if name == own.symbol else length_unit(name).factor
        scaled = (triangles - stated.origin) * (factor / own.factor)
        for origin in _origins(scaled, size, stated):
            if not _contradiction(scaled + origin, size):
                options = [f"unit: {name}"] * (factor != own.factor)
                options += [f"origin: [{', '.join(map(metres, origin))}]"] * (origin != stated.origin)
                return f"It would fit with {{file: ..., {', '.join(options)}}}. Check that this is how it was drawn."
    width = np.ptp(triangles[..., 1])
    if size.breadth and not stated.half and abs(2 * width / size.breadth - 1) <= _SLACK:
        return "If it is one side only, give it as {file: ..., half: yes}."
    return "Check the dimensions, and the file's unit and origin. Its x must run forward, y to port and z up."


def _origins(scaled: Triangles, size: StatedSize, stated: ShapeFile) -> Iterator[tuple[float, ...]]:
    """Those that fit the ends, the likeliest first: drawings start at a perpendicular, amidships, or at a corner."""
    (aft, fore), across, (bottom, _) = bounds(scaled)
    x, y, z = stated.origin
    along = [x]
    if length := size.length:
        along = [each for each in (x, 0, length / 2, length, -aft) if -_OVERHANG <= (aft + each) / length <= _SLACK]
        along = [each for each in along if -_SLACK <= (fore + each) / length - 1 <= _OVERHANG]
    return iter(dict.fromkeys(product(along, (y, -across.mean()), (z, -bottom))))
