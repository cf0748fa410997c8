"""Every stretch of a space that comes nearer to the shell than a limit."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import NamedTuple

import numpy as np

from keelrule.naval.geometry.slicing import trimmed
from keelrule.naval.geometry.solids import Box, Space, Triangles, bounds
from keelrule.naval.geometry.strips import HAIR, X, Y, Z

_SLABS = 10  # two stretches with no whole slab between them are told as one
_CLOSE = 0.02  # m


class ShortStretch(NamedTuple):
    box: Box  # around all of the space's boundary that is too near there
    least: float


def short_stretches(
    space: Space, distance: Callable[[Space], float], limit: float, above: float = -np.inf
) -> list[ShortStretch]:
    """From aft. `distance` must be the least of one that each point of the space has, and is asked of its parts.

    What lies below the level `above` is left out, unless that is all of the space.
    """
    search, (floor, top) = _Narrowing(space, distance, limit), bounds(space.triangles)[Z]
    whole = _up_to(space.triangles, Z, -1, max(min(above, top - _CLOSE), floor))
    return [ShortStretch(bounds(part), search.least(part)) for part in search.parts(whole)]


class _Narrowing:
    def __init__(self, space: Space, distance: Callable[[Space], float], limit: float) -> None:
        self._space, self._distance, self._limit = space, distance, limit

    def least(self, part: Triangles) -> float:
        return self._distance(Space(self._space.hull, part))

    def parts(self, whole: Triangles) -> Iterator[Triangles]:
        for lengthwise in self._runs(whole, X, _SLABS):
            for part in self._runs(lengthwise, Y, 3):  # so that port and starboard are told apart
                for axis in (X, Z, Y):
                    part = self._narrowed(self._narrowed(part, axis, 1), axis, -1)
                yield part

    def _is_short(self, part: Triangles) -> bool:
        has_length = len(part) and np.ptp(part[..., X]) > HAIR
        return bool(has_length and self.least(part) < self._limit * (1 - HAIR))

    def _runs(self, whole: Triangles, axis: int, count: int) -> Iterator[Triangles]:
        planes = np.linspace(whole[..., axis].min(), whole[..., axis].max(), count + 1).tolist()

        def between(first: int, last: int) -> Triangles:
            return _up_to(_up_to(whole, axis, 1, planes[last + 1]), axis, -1, planes[first])

        for is_short, group in groupby(range(count), lambda at: self._is_short(between(at, at))):
            if is_short:
                slabs = list(group)
                yield between(slabs[0], slabs[-1])

    def _narrowed(self, part: Triangles, axis: int, sign: int) -> Triangles:
        """Without what is clear at its upper (1) or lower (-1) end."""
        short, clear = bounds(part)[axis, ::sign].tolist()
        level = clear - sign * _CLOSE  # often it is short to the very end
        while abs(clear - short) > _CLOSE * 1.001:
            short, clear = (level, clear) if self._is_short(_up_to(part, axis, -sign, level)) else (short, level)
            level = (short + clear) / 2
        return _up_to(part, axis, sign, clear)


def _up_to(triangles: Triangles, axis: int, sign: int, level: float) -> Triangles:
    """What lies at or below a level (1), or at or above it (-1). A face in that plane stays."""
    return trimmed(triangles, sign * (triangles[..., axis] - level) - HAIR / 10)[0]
