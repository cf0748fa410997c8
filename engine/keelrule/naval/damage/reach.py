"""How deep a damage must go to open each space, from either side and from below.

The ship is cut into cells at the boundaries of its spaces. What a damage opens changes only as it passes one of these,
so the cells miss nothing where spaces are boxes. Further cuts keep the cells small where the boundaries are curved.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.solids import Triangles, bounds, normals, spread
from keelrule.value_types import value_type

X, Y, Z = range(3)
PORT, STARBOARD = 1, -1
SAME = 1e-3  # boundaries nearer than this are one: meshes are often saved in single precision
_CUTS_ALONG, _CUTS_ACROSS = 6, 3  # to the length and to the width of a damage
_MOST_CUTS = 400


@value_type
class Waterline:
    """The distance from the centreline to the shell on one side."""

    x: Floats
    half_breadth: Floats

    def at(self, x: Floats | float) -> Floats:
        return np.asarray(np.interp(x, self.x, self.half_breadth))


@value_type
class Penetration:
    """Distances are infinite where a space is not to be met."""

    planes: tuple[Floats, Floats, Floats]
    waterlines: dict[int, Waterline]  # by side
    inboard: dict[int, Floats]  # by side: (space, x, z), from the shell at the waterline
    above: Floats  # (space, x, y), from the baseline
    on_bottom: NDArray[np.bool_]  # (space, x, y)

    def borders_shell(self) -> NDArray[np.bool_]:
        found = self.on_bottom.any(axis=(1, 2))
        for depth in self.inboard.values():
            found |= (np.isfinite(depth) & (depth <= depth.min(axis=0) + SAME)).any(axis=(1, 2))
        return np.asarray(found)


def measure(
    hull: Triangles,
    spaces: Sequence[Triangles],
    *,
    load_line: float,
    penetration: float,
    height: float,
    length: float,
    width: float,
    also_at: Iterable[float],
) -> Penetration:
    """`penetration` and `height` are the most that matter. `length` and `width` set the size of the cells."""
    waterlines = {side: _waterline(hull, load_line, side) for side in (PORT, STARBOARD)}
    whole = bounds(hull)
    marks = [[*whole[axis], *(at for each in spaces for at in _boundaries(each, axis))] for axis in (X, Y, Z)]
    marks[X] += also_at
    coarse = _planes(marks[X], length / _CUTS_ALONG)
    for space in spaces:
        if len(low := _kept(space, space[..., Z] - height + SAME)[0]):
            marks[X] += list(bounds(low)[X])
            marks[Y] += list(bounds(low)[Y])
        for side, waterline in waterlines.items():
            faces = _cut(facing(space, Y, side), X, coarse, margin=0)[0]
            if len(near := _kept(faces, _inboard(faces, waterline, side) - penetration + SAME / 2)[0]):
                marks[X] += list(bounds(near)[X])
    xs, ys, zs = _planes(marks[X], length / _CUTS_ALONG), _planes(marks[Y], width / _CUTS_ACROSS), _planes(marks[Z])
    planes = (xs, ys, zs)

    def from_side(space: Triangles, side: int) -> Floats:
        faces, cells = diced(facing(space, Y, side), planes, X, Z)
        return _least(_inboard(faces, waterlines[side], side), cells, (len(xs) - 1, len(zs) - 1))

    def from_below(faces: Triangles, sign: int = 1) -> Floats:
        faces, cells = diced(facing(faces, Z, -1), planes, X, Y)
        return sign * _least(sign * faces[..., Z], cells, (len(xs) - 1, len(ys) - 1))

    inboard = {side: np.array([from_side(each, side) for each in spaces]) for side in waterlines}
    above = np.array([from_below(each) for each in spaces])
    top_of_bottom = from_below(_kept(hull, hull[..., Z] - height)[0], sign=-1)
    return Penetration(planes, waterlines, inboard, above, (above <= top_of_bottom + SAME) & (above < height - SAME))


def facing(triangles: Triangles, axis: int, sign: int, squarely: bool = False) -> Triangles:
    outward = normals(triangles)
    size = np.linalg.norm(outward, axis=1)
    is_facing = sign * outward[:, axis] > size * (1 - 1e-8 if squarely else 1e-4)
    return np.compress(is_facing & (size > SAME**2), triangles, axis=0)


def diced(
    triangles: Triangles, planes: Sequence[Floats], first: int, second: int
) -> tuple[Triangles, tuple[NDArray[np.intp], NDArray[np.intp]]]:
    """The pieces within the cells of two axes, and the cell of each. To touch a cell is not to be in it."""
    strips, _, strip = _cut(triangles, first, planes[first])
    pieces, source, cell = _cut(strips, second, planes[second])
    return pieces, (strip[source], cell)


def _boundaries(space: Triangles, axis: int) -> list[float]:
    flats = (facing(space, axis, sign, squarely=True)[:, 0, axis] for sign in (1, -1))
    return [*bounds(space)[axis], *np.unique(np.concatenate(list(flats)))]


def _planes(marks: Sequence[float], widest: float = np.inf) -> Floats:
    ordered = np.unique(marks)
    ordered = ordered[np.diff(ordered, prepend=-np.inf) > SAME]
    parts = np.maximum(np.ceil(np.diff(ordered) / max(widest, np.ptp(ordered) / _MOST_CUTS)), 1).astype(int)
    runs = (np.linspace(a, b, n, endpoint=False) for a, b, n in zip(ordered, ordered[1:], parts, strict=False))
    return np.concatenate([*runs, ordered[-1:]])


def _inboard(faces: Triangles, waterline: Waterline, side: int) -> Floats:
    return waterline.at(faces[..., X]) - side * faces[..., Y]


def _least(at_corners: Floats, cells: tuple[NDArray[np.intp], ...], shape: tuple[int, int]) -> Floats:
    least = np.full(shape, np.inf)
    np.minimum.at(least, cells, at_corners.min(axis=1))
    return least


def _waterline(hull: Triangles, height: float, side: int) -> Waterline:
    # A little below, so that a deck or a knuckle at that very height is not cut along its plane.
    level = min(height, hull[..., Z].max()) - SAME / 100
    faces = facing(hull, Y, side)
    pieces = _kept(faces, faces[..., Z] - level)[0]
    points = pieces[np.abs(pieces[..., Z] - level) < SAME / 1000]
    if not len(points):
        return Waterline(np.zeros(1), np.zeros(1))
    stations, station = np.unique(points[:, X].round(6), return_inverse=True)
    half_breadth = np.full(len(stations), -np.inf)
    np.maximum.at(half_breadth, station, side * points[:, Y])
    return Waterline(stations, half_breadth)


def _cut(
    triangles: Triangles, axis: int, planes: Floats, margin: float = SAME / 4
) -> tuple[Triangles, NDArray[np.intp], NDArray[np.intp]]:
    """The pieces between neighbouring planes, with the triangle and the gap of each."""
    along = triangles[..., axis]
    first = np.maximum(np.searchsorted(planes, along.min(axis=1) + 4 * margin, side="right") - 1, 0)
    beyond = np.minimum(np.searchsorted(planes, along.max(axis=1) - 4 * margin), len(planes) - 1)
    source, gap = spread(first, beyond)
    pieces, kept = _kept(triangles[source], planes[gap, None] + margin - along[source])
    source, gap = source[kept], gap[kept]
    pieces, kept = _kept(pieces, pieces[..., axis] - planes[gap + 1, None] + margin)
    return pieces, source[kept], gap[kept]


def _kept(triangles: Triangles, excess: Floats) -> tuple[Triangles, NDArray[np.intp]]:
    """The parts where `excess`, given at the corners, is negative, and the triangle that each is from."""
    inside = excess < 0
    count = inside.sum(axis=1)
    whole, crossed = np.flatnonzero(count == 3), np.flatnonzero((count == 1) | (count == 2))
    is_tip = count[crossed] == 1
    lone = (inside[crossed] == is_tip[:, None]).argmax(axis=1)
    order = (crossed[:, None], (lone[:, None] + np.arange(3)) % 3)
    (a, b, c), (at_a, at_b, at_c) = np.moveaxis(triangles[order], 1, 0), excess[order].T
    ab, ac = a + (b - a) * (at_a / (at_a - at_b))[:, None], a + (c - a) * (at_a / (at_a - at_c))[:, None]
    parts = [np.stack(corners, axis=1) for corners in ((a, ab, ac), (ab, b, c), (ab, c, ac))]
    pieces = np.concatenate([triangles[whole], parts[0][is_tip], parts[1][~is_tip], parts[2][~is_tip]])
    return pieces, np.concatenate([whole, crossed[is_tip], crossed[~is_tip], crossed[~is_tip]])
