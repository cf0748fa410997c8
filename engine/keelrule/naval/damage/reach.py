"""How deep a damage must go to open each space, from either side and from below.

The ship is cut into cells at the boundaries of its spaces. What a damage opens changes only as it passes one of these,
so the cells miss nothing where spaces are boxes. Further cuts keep the cells small where the boundaries are curved.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.envelopes import level_outline
from keelrule.naval.geometry.slicing import sliced, trimmed
from keelrule.naval.geometry.solids import Triangles, bounds, normals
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
    hollows: Floats  # the x of each step, and of each bend that a straight line would pass outside

    def parted(self, faces: Triangles, planes: Floats) -> Triangles:
        """At these planes and at the hollows, so that each piece is nearest to the shell at a corner."""
        return sliced(faces, X, np.union1d(planes, self.hollows), SAME / 1e4)[0]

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
        if len(low := trimmed(space, space[..., Z] - height + SAME)[0]):
            marks[X] += list(bounds(low)[X])
            marks[Y] += list(bounds(low)[Y])
        for side, waterline in waterlines.items():
            faces = waterline.parted(facing(space, Y, side), coarse)
            if len(near := trimmed(faces, _inboard(faces, waterline, side) - penetration + SAME / 2)[0]):
                marks[X] += list(bounds(near)[X].round(6))
    xs, ys, zs = _planes(marks[X], length / _CUTS_ALONG), _planes(marks[Y], width / _CUTS_ACROSS), _planes(marks[Z])
    planes = (xs, ys, zs)

    def from_side(space: Triangles, side: int) -> Floats:
        faces, cells = diced(waterlines[side].parted(facing(space, Y, side), xs[[0, -1]]), planes, X, Z)
        return _least(_inboard(faces, waterlines[side], side), cells, (len(xs) - 1, len(zs) - 1))

    def from_below(faces: Triangles, sign: int = 1) -> Floats:
        faces, cells = diced(facing(faces, Z, -1), planes, X, Y)
        return sign * _least(sign * faces[..., Z], cells, (len(xs) - 1, len(ys) - 1))

    inboard = {side: np.array([from_side(each, side) for each in spaces]) for side in waterlines}
    above = np.array([from_below(each) for each in spaces])
    top_of_bottom = from_below(trimmed(hull, hull[..., Z] - height)[0], sign=-1)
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
    strips, _, strip = sliced(triangles, first, planes[first], SAME / 4)
    pieces, source, cell = sliced(strips, second, planes[second], SAME / 4)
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
    line = level_outline(hull, min(height, hull[..., Z].max()) - SAME / 100, side)
    if not line.x.size:
        return Waterline(np.zeros(1), np.zeros(1), np.zeros(0))
    return Waterline(line.x.T.ravel(), -line.level.T.ravel(), line.bends(-1))
