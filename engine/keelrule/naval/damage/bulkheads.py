"""The transverse bulkheads that a damage is taken to spare."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, starmap

import numpy as np
from numpy.typing import NDArray

from keelrule.naval.damage.reach import SAME, Penetration, X, Y, Z, diced, facing
from keelrule.naval.geometry.solids import Box, Triangles
from keelrule.value_types import value_type

Spaces = frozenset[int]
Cells = NDArray[np.bool_]  # (y, z)


@dataclass(frozen=True, eq=False)
class Wall:
    """Where two spaces meet in a transverse plane."""

    x: float
    aft: int
    fore: int
    cells: Cells


@value_type
class Bulkhead:
    """It runs from `first` to `last` if it has steps."""

    first: float
    last: float
    aft: Spaces
    fore: Spaces

    @classmethod
    def of(cls, walls: Sequence[Wall]) -> Bulkhead:
        aft, fore = frozenset(each.aft for each in walls), frozenset(each.fore for each in walls)
        return cls(min(each.x for each in walls), max(each.x for each in walls), aft - fore, fore - aft)

    def spared(self, opened: Spaces, start: float, end: float) -> Iterator[Spaces]:
        """What a damage opens that leaves this whole. Within a step, it is on one side or on the other."""
        if not (opened & self.aft and opened & self.fore):
            yield opened
            return
        if end <= self.last + SAME:
            yield opened - self.fore
        if start >= self.first - SAME:
            yield opened - self.aft


def find_walls(spaces: Sequence[Triangles], reach: Penetration) -> list[Wall]:
    xs, ys, zs = reach.planes
    ends: dict[tuple[int, int], dict[int, Cells]] = defaultdict(dict)
    for number, space in enumerate(spaces):
        for sign in (1, -1):
            pieces, (across, up) = diced(facing(space, X, sign, squarely=True), reach.planes, Y, Z)
            plane = np.abs(pieces[:, 0, X, None] - xs).argmin(axis=1)
            for at in np.unique(plane).tolist():
                cells = ends[at, sign][number] = np.zeros((len(ys) - 1, len(zs) - 1), bool)
                cells[across[plane == at], up[plane == at]] = True
    return [
        Wall(float(x), aft, fore, behind & ahead)
        for at, x in enumerate(xs)
        for aft, behind in ends[at, 1].items()
        for fore, ahead in ends[at, -1].items()
        if aft != fore and (behind & ahead).any()
    ]


def within(walls: Sequence[Wall], penetrated: Callable[[float], Cells]) -> list[Wall]:
    parts = (Wall(each.x, each.aft, each.fore, each.cells & penetrated(each.x)) for each in walls)
    return [each for each in parts if each.cells.any()]


def bounding(walls: Sequence[Wall], room: Spaces, extents: Sequence[Box]) -> list[Bulkhead]:
    """The two ends of a room. The walls of a tank that stands within its length are no part of them."""
    start, end = min(extents[each][X, 0] for each in room), max(extents[each][X, 1] for each in room)
    aft = {each.x for each in walls if each.fore in room and extents[each.aft][X, 0] < start - SAME}
    fore = {each.x for each in walls if each.aft in room and extents[each.fore][X, 1] > end + SAME}
    return [Bulkhead.of([each for each in walls if each.x in planes]) for planes in (aft, fore) if planes]


def effective(
    walls: Sequence[Wall],
    *,
    spacing: float,
    longest_step: float,
    on_shell: Spaces,
    peak_tops: dict[int, int],
) -> list[Bulkhead]:
    """Those that bound a space on the shell, stand far enough from the next, and have no long step.

    `peak_tops` has the first layer of cells above each after peak tank.
    """

    def is_over_peak(low: Wall, high: Wall) -> bool:
        return low.aft in peak_tops and low.fore == high.fore and not high.cells[:, : peak_tops[low.aft]].any()

    joined = {each.x: {each.x} for each in walls}
    breached: set[float] = set()
    for one, other in combinations(walls, 2):
        apart, is_same_pair = abs(one.x - other.x), (one.aft, one.fore) == (other.aft, other.fore)
        is_near = apart < spacing - SAME
        if (one.cells & other.cells).any():
            if apart and is_near:
                breached |= {one.x, other.x}
        elif (apart <= longest_step + SAME) or is_over_peak(one, other) or is_over_peak(other, one):
            planes = joined[one.x] | joined[other.x]
            joined |= dict.fromkeys(planes, planes)
        elif (is_near or is_same_pair) and not any(starmap(is_over_peak, _at_planes(walls, one.x, other.x))):
            breached |= {one.x, other.x}
    whole = sorted({tuple(sorted(planes)) for planes in joined.values() if not planes & breached})
    groups = ([each for each in walls if each.x in planes] for planes in whole)
    return [Bulkhead.of(group) for group in groups if any({each.aft, each.fore} & on_shell for each in group)]


def _at_planes(walls: Sequence[Wall], one: float, other: float) -> Iterator[tuple[Wall, Wall]]:
    there = [each for each in walls if each.x in (one, other)]
    return ((low, high) for low in there for high in there if low.x != high.x)
