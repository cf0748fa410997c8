"""Which sets of spaces a damage can open: at every position, at its full size and at every lesser one."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.damage import bulkheads as bulkheads
from keelrule.naval.damage.bulkheads import Bulkhead, Cells, Spaces
from keelrule.naval.damage.reach import PORT, SAME, STARBOARD, X, Y, Z, measure
from keelrule.naval.geometry.solids import Box, Triangles, bounds, enclosed_volume
from keelrule.value_types import value_type

SIDE, BOTTOM, RAKING = "side", "bottom", "raking"

Span = tuple[int, int]  # of cells: the first, and the one after the last
Reached = tuple[Spaces, Span, float]  # what is opened, a run across that does it, and how deep the damage may go


@value_type
class Extents:
    """The assumed damage, for one ship under one edition."""

    ship_length: float
    load_line: float
    side_length: float
    side_width: float
    forward_part: float
    forward_length: float
    forward_width: float
    bottom_length: float
    bottom_width: float
    bottom_height: float
    raking_length: float  # 0 for none
    raking_width: float
    longest_step: float
    spares_machinery_bulkheads: bool  # of a machinery space aft, which floods as one
    spares_bulkheads: bool  # and the machinery space itself

    @property
    def are_possible(self) -> bool:
        lengths = (self.side_length, self.forward_length, self.bottom_length)
        return min(*lengths, self.side_width, self.forward_width, self.bottom_width, self.bottom_height) > SAME


@dataclass(frozen=True, eq=False)
class Damage:
    kind: str
    spaces: Spaces  # by their places among those given, the superstructures coming after the others
    box: Box  # one damage that opens them


def find_damages(
    hull: Triangles,
    spaces: Sequence[Triangles],
    extents: Extents,
    machinery: Spaces = frozenset(),
    superstructures: Sequence[Triangles] = (),
) -> list[Damage]:
    """One damage for each set of spaces that can be opened. The spaces must fill the hull."""
    sweep = _Sweep(hull, spaces, extents, machinery, superstructures)
    found = (*sweep.side(STARBOARD), *sweep.side(PORT), *sweep.bottom(), *sweep.raking())
    return sorted(found, key=lambda each: (each.box[X, 0], sorted(each.spaces)))


class _Sweep:
    def __init__(
        self,
        hull: Triangles,
        spaces: Sequence[Triangles],
        extents: Extents,
        machinery: Spaces,
        superstructures: Sequence[Triangles],
    ) -> None:
        self.extents = extents
        self.whole = bounds(hull)
        self.bounds = [bounds(each) for each in spaces]
        self.on_deck = {len(spaces) + at: bounds(each)[X] for at, each in enumerate(superstructures)}
        self.forward_from = extents.ship_length - extents.forward_part
        ends = [self.forward_from, extents.ship_length, extents.ship_length - extents.raking_length]
        self.reach = measure(
            hull,
            spaces,
            load_line=extents.load_line,
            penetration=extents.side_width,
            height=extents.bottom_height,
            length=extents.side_length,
            width=extents.bottom_width,
            also_at=[*ends, *(end for each in self.on_deck.values() for end in each)],
        )
        self.seen: set[Spaces] = set()
        self.walls = bulkheads.find_walls(spaces, self.reach)
        self.engine_room = self._engine_room(spaces, machinery)

    def side(self, side: int) -> Iterator[Damage]:
        extents, (xs, ys, zs), waterline = self.extents, self.reach.planes, self.reach.waterlines[side]
        outer_edges = np.maximum(side * ys[:-1], side * ys[1:])[:, None]
        spared = self._spared(lambda x: outer_edges > waterline.at(x) - extents.side_width + SAME)
        reached = _reaching(self.reach.inboard[side], _spans(zs, np.inf), extents.side_width)
        for along in _spans(xs, extents.side_length):
            start, end = xs[list(along)]
            above = {at for at, (aft, fore) in self.on_deck.items() if aft < end - SAME and fore > start + SAME}
            for opened, up, depth in reached(along):
                for spaces in self._new(each | above for each in self._allowed(opened, spared, start, end)):
                    x = _placed(xs, along, extents.side_length)
                    y = sorted([side * (waterline.at(x).min() - depth), self.whole[Y, int(side == PORT)]])
                    yield Damage(SIDE, spaces, np.array([x, y, zs[list(up)]]))

    def bottom(self) -> Iterator[Damage]:
        extents, (xs, ys, zs) = self.extents, self.reach.planes
        spared = self._spared(lambda _: zs[None, :-1] < extents.bottom_height - SAME)
        for is_forward, length, width in (
            (True, extents.forward_length, extents.forward_width),
            (False, extents.bottom_length, extents.bottom_width),
        ):
            reached = _reaching(self.reach.above, _spans(ys, width), extents.bottom_height)
            for along in _spans(xs, length):
                start, end = xs[list(along)]
                if (start > self.forward_from - SAME) != is_forward:
                    continue
                for opened, across, height in reached(along):
                    for spaces in self._new(self._allowed(opened, spared, start, end)):
                        box = [_placed(xs, along, length), _placed(ys, across, width), [self.whole[Z, 0], height]]
                        yield Damage(BOTTOM, spaces, np.array(box))

    def raking(self) -> Iterator[Damage]:
        extents, (xs, ys, _) = self.extents, self.reach.planes
        fore, aft = (int(np.abs(xs - extents.ship_length + each).argmin()) for each in (0, extents.raking_length))
        reached = _reaching(np.where(self.reach.on_bottom, 0, np.inf), _spans(ys, extents.raking_width), 1)
        for first in range(aft, fore):
            for opened, across, _ in reached((first, fore)):
                for spaces in self._new([opened]):
                    box = [xs[[first, fore]], _placed(ys, across, extents.raking_width), self.whole[Z, [0, 0]]]
                    yield Damage(RAKING, spaces, np.array(box))

    def _new(self, sets: Iterable[Spaces]) -> Iterator[Spaces]:
        for spaces in sets:
            if spaces not in self.seen:
                self.seen.add(spaces)
                yield spaces

    def _engine_room(self, spaces: Sequence[Triangles], machinery: Spaces) -> Spaces:
        """The largest machinery space with those beside, above and below it, where it is treated apart."""
        if not machinery or not (self.extents.spares_bulkheads or self.extents.spares_machinery_bulkheads):
            return frozenset()
        aft, fore = self.bounds[max(sorted(machinery), key=lambda each: enclosed_volume(spaces[each]))][X]
        if not self.extents.spares_bulkheads and aft + fore >= self.extents.ship_length:
            return frozenset()
        return frozenset(each for each in machinery if aft < self.bounds[each][X].mean() < fore)

    def _spared(self, penetrated: Callable[[float], Cells]) -> list[Bulkhead]:
        extents = self.extents
        if extents.spares_bulkheads:
            return bulkheads.effective(
                bulkheads.within(self.walls, penetrated),
                spacing=extents.side_length,
                longest_step=extents.longest_step,
                on_shell=frozenset(np.flatnonzero(self.reach.borders_shell()).tolist()),
                peak_tops=self._peak_tops(),
            )
        if not self.engine_room or np.ptp([self.bounds[at][X] for at in self.engine_room]) < extents.side_length - SAME:
            return []
        return bulkheads.bounding(self.walls, self.engine_room, self.bounds)

    def _peak_tops(self) -> dict[int, int]:
        """The after peak is the lowest space at the aft end of the ship's length."""
        aftmost = {at: box for at, box in enumerate(self.bounds) if box[X, 0] <= max(0, self.whole[X, 0]) + SAME}
        lowest_top = min((box[Z, 1] for box in aftmost.values()), default=0)
        layer = int(np.abs(self.reach.planes[Z] - lowest_top).argmin())
        return {at: layer for at, box in aftmost.items() if box[Z, 1] <= lowest_top + SAME}

    def _allowed(self, opened: Spaces, spared: Sequence[Bulkhead], start: float, end: float) -> Iterator[Spaces]:
        choices = [opened]
        for bulkhead in spared:
            if start < bulkhead.last + SAME and end > bulkhead.first - SAME:
                choices = [kept for each in choices for kept in bulkhead.spared(each, start, end)]
        for spaces in choices:
            if not spaces & self.engine_room:
                yield spaces
            elif not self.extents.spares_bulkheads:
                yield spaces | self.engine_room


def _spans(planes: Floats, extent: float) -> list[Span]:
    """Each run of cells that a damage of this extent or less can reach into, the longest first."""
    first, last = np.nonzero(np.triu(planes[None, :-1] - planes[1:, None] < extent - SAME))
    order = np.argsort(planes[first] - planes[last + 1], kind="stable")
    return list(zip(first[order].tolist(), (last[order] + 1).tolist(), strict=True))


def _placed(planes: Floats, span: Span, extent: float) -> Floats:
    """The ends of a damage that reaches into the first and the last of these cells."""
    first, beyond = span
    excess = max(planes[beyond] - planes[first] - extent, 0)
    room = np.array([planes[first + 1] - planes[first], planes[beyond - 1] - planes[beyond]])
    return np.asarray(planes[[first, beyond]] + excess * room / np.abs(room).sum())


def _reaching(distances: Floats, spans: list[Span], limit: float) -> Callable[[Span], list[Reached]]:
    """For a run in length, each set that can be opened over it. Most runs meet the same as another."""
    known: dict[bytes, list[Reached]] = {}

    def reached(along: Span) -> list[Reached]:
        nearest = distances[:, slice(*along)].min(axis=1).round(6)
        if (key := nearest.tobytes()) not in known:
            known[key] = list(_reached(nearest, spans, limit))
        return known[key]

    return reached


def _reached(nearest: Floats, spans: list[Span], limit: float) -> Iterator[Reached]:
    near = np.flatnonzero(nearest.min(axis=1) < limit - SAME)
    if not len(near):
        return
    padded = np.pad(nearest[near], ((0, 0), (0, 1)))  # so that a span may end after the last cell
    depths = np.minimum.reduceat(padded, np.ravel(spans), axis=1)[:, ::2].T  # (span, space)
    span, deepest = np.nonzero(depths < limit - SAME)
    opened = depths[span] < np.minimum(depths[span, deepest, None] + SAME, limit - SAME)
    packed = np.ascontiguousarray(np.packbits(opened, axis=1))
    for row in np.unique(packed.view(f"V{packed.shape[1]}").ravel(), return_index=True)[1].tolist():
        depth = depths[span[row], ~opened[row]].min(initial=limit)
        yield frozenset(near[opened[row]].tolist()), spans[span[row]], float(depth)
