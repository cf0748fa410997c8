"""Sets of open spaces, each floated at its final stage and at those on the way."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from keelrule.naval.damage.liquids import FreeSurfaces
from keelrule.naval.stability.balance import Position
from keelrule.naval.stability.curves import UNKNOWN, Range
from keelrule.naval.stability.floating import Afloat, Search, in_step
from keelrule.naval.stability.vessel import Loading

_STEP, _FINEST_STEP = 5.0, 0.5  # degrees between the points of a curve
_CLOSE_LEVER, _CLOSE_SHARE = 1e-4, 2e-3  # how far a chord may stray from the curve: in m, and of its peak
_SOME_LEVER = 1e-6  # m
_DRAWN_TO = 60.0  # a final stage's curve goes on to this heel, or until it has fallen through zero
_NO_LIST = 1.0  # degrees within which a ship has no side of its own, so that both are tried
_UPSIDE_DOWN = 180.0


@dataclass(frozen=True, eq=False)
class Trial:
    """All that the floodings of one condition share."""

    loading: Loading
    permeabilities: dict[str, float]
    consumables: Sequence[str]
    free_surface_heel: float
    least_range: float  # beyond rest, over which a curve is needed
    intermediate_stages: int


class Flooding(NamedTuple):
    spaces: Sequence[str]
    superstructures: Sequence[str]  # that give no buoyancy
    is_symmetric: bool  # with its ship and its loading

    @property
    def name(self) -> str:
        return " + ".join([*self.spaces, *self.superstructures])


class FloodingStage(NamedTuple):
    """The ship at one stage, heeled to one side. It holds plain values only, so that it can pass as JSON."""

    number: int
    side: int
    fate: str
    levers: Sequence[Sequence[float]]
    flooding_angle: Range  # open-ended where no opening dips as far as the curve goes
    deck_edge_immersed: bool
    opening_margin: Range  # open-ended where there is no opening
    waterplane: Sequence[float]  # up·p = level, as the three parts of up and then the level; empty for a lost ship


class Floater:
    def __init__(self, trial: Trial) -> None:
        self._trial = trial
        self._surfaces = FreeSurfaces(trial.loading, trial.free_surface_heel, trial.consumables)

    def __call__(self, floodings: Sequence[Flooding]) -> list[list[FloodingStage]]:
        """Each one's final stage comes first. If the ship is lost in it, the others do not matter."""
        finals, last = list(map(self.final, floodings)), self._trial.intermediate_stages + 1
        found = in_step(finals, [self._stages(ship, last, each) for ship, each in zip(finals, floodings, strict=True)])
        if earlier := [(at, number) for at, ship in enumerate(finals) if ship.rest for number in range(1, last)]:
            ships = [finals[at].stage(number / last) for at, number in earlier]
            searches = [
                self._stages(ship, number, floodings[at]) for ship, (at, number) in zip(ships, earlier, strict=True)
            ]
            for (at, _), stages in zip(earlier, in_step(ships, searches), strict=True):
                found[at] += stages
        return found

    def final(self, flooding: Flooding) -> Afloat:
        flooded = {name: self._trial.permeabilities[name] for name in flooding.spaces}
        return Afloat(self._surfaces.loading(flooded), flooded, flooding.superstructures)

    def _stages(self, ship: Afloat, number: int, flooding: Flooding) -> Search[list[FloodingStage]]:
        if not (rest := (yield from ship.seek_rest())):
            return [_lost(number, ship.side, (yield from ship.seek_fate()))]
        side = ship.side
        stages = [(yield from self._afloat(ship, rest, side, number))]
        if flooding.is_symmetric:
            return stages
        if not (other := (yield from ship.seek_rest(-side))):
            stages.append(_lost(number, -side, "capsizes"))
        elif side * other.heel < _NO_LIST:
            stages.append((yield from self._afloat(ship, other, -side, number)))
        return stages

    def _afloat(self, ship: Afloat, rest: Position, side: int, number: int) -> Search[FloodingStage]:
        start = side * rest.heel
        end = start + self._trial.least_range
        levers = yield from _levers(ship, side, start, end, is_final=number > self._trial.intermediate_stages)
        reached = levers[-1][0]
        dips = margin = UNKNOWN
        if ship.vessel.openings is not None:
            angle, height = (yield from ship.seek_flooding_angle(side, start, reached)), ship.opening_margin(rest)
            dips = (angle if math.isfinite(angle) else reached, angle)
            margin = (height if math.isfinite(height) else float(np.ptp(ship.vessel.hull[..., 2])), height)
        if reached < end:  # it goes down by one end there, whatever its openings
            dips = (min(reached, dips[1]),) * 2
        # Against a slight list, heels count from rest, so that the curve starts from no lever.
        shift = min(start, 0.0)
        levers = [(heel - shift, lever) for heel, lever in levers if heel >= shift]
        plane = [*rest.axes[2].tolist(), float(rest.levels[0])]
        dips = (dips[0] - shift, dips[1] - shift)
        return FloodingStage(number, side, "floats", levers, dips, ship.freeboard(rest) <= 0, margin, plane)


def _lost(number: int, side: int, fate: str) -> FloodingStage:
    """It has no lever at any heel, and nothing stays above the water."""
    return FloodingStage(number, side, fate, [(0, 0), (_UPSIDE_DOWN, 0)], (0, 0), True, (0, 0), ())


def _levers(ship: Afloat, side: int, start: float, end: float, is_final: bool) -> Search[list[tuple[float, float]]]:
    """From upright to beyond `end`, with points close enough from `start` on for straight lines to join them."""
    heels = [start]
    for count in range(math.floor(start / _STEP) + 1, round(_UPSIDE_DOWN / _STEP) + 1):
        position = yield from ship.seek(side * count * _STEP)
        if not position:
            break
        heels += [count * _STEP] * (count * _STEP - start > _CLOSE_LEVER)
        if heels[-1] > end and (not is_final or heels[-1] >= _DRAWN_TO or side * position.lever < 0):
            break
    found = {heel: position for heel in heels if (position := ship.at(side * heel))}
    peak = max(side * position.lever for heel, position in found.items() if heel < end + _STEP)
    close = _CLOSE_LEVER + _CLOSE_SHARE * max(peak, 0)
    gaps = [(low, high) for low, high in pairwise(heels) if low < end]
    while gaps:
        low, high = gaps.pop()
        turn = math.radians(high - low)
        rise = side * (found[high].lever - found[low].lever)
        strays = max(abs(found[each].slope * turn - rise) for each in (low, high)) / 4
        if (
            strays > close
            and high - low > 2 * _FINEST_STEP
            and (middle := (yield from ship.seek(side * (low + high) / 2)))
        ):
            found[(low + high) / 2] = middle
            gaps += [(low, (low + high) / 2), ((low + high) / 2, high)]
    before = yield from ship.seek_curve(np.arange(0, start - _CLOSE_LEVER, _STEP).tolist(), side)
    after = [(heel, side * found[heel].lever) for heel in sorted(found)[1:]]
    if not after or after[0][1] <= _SOME_LEVER:  # a range too short to be drawn must not be overlooked
        after = [(start + _CLOSE_LEVER / 2, _SOME_LEVER), (start + _CLOSE_LEVER, 0.0), *after]
    return [*((heel, min(lever, 0.0)) for heel, lever in before), (start, 0.0), *after]
