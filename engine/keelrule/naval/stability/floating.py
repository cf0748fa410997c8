"""How a loaded ship floats and rights itself, intact or flooded, at free trim.

    vessel = Vessel(hull, length, sea_density, spaces, superstructures, openings)  # these are in `vessel`
    loading = Loading(vessel, mass, centre, (Filling("CO1", 0.9, 850.0),))
    ship = Afloat(loading, flooded={"CO1": 0.9}, without=["Poop"])
    if ship.rest:  # else see ship.fate
        ship.rest.heel, ship.opening_margin(ship.rest), ship.curve(range(0, 65, 5), ship.side)

Angles are in degrees. A `Position` has its heel to starboard; curves and flooding angles count towards the `side` asked
for. Positions are remembered, and each starts from its neighbours, so rising multiples of `STEP` come cheapest.
Keep one `Vessel` for all cases, as it holds the prepared meshes. `free_surfaces` has other ways to treat liquids.
"""

from __future__ import annotations

import math
from bisect import bisect, insort
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cached_property
from typing import Literal

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh
from keelrule.naval.stability.balance import Balance, Position, Weights
from keelrule.naval.stability.curves import Curve
from keelrule.naval.stability.levels import centre_of_part
from keelrule.naval.stability.vessel import Loading
from keelrule.naval.stability.weighing import weigh

STARBOARD, PORT = 1, -1
STEP = 2.5  # between the heels at which a search looks
BEAM_ENDS = 90.0  # a ship that has not come to rest by this heel has capsized

_NO_LEVER = 1e-6  # m
_CLOSE_HEEL = 1e-3

Fate = Literal["floats", "sinks", "capsizes"]


class Afloat:
    """One loading in one state of flooding.

    `flooded` gives the permeability of each space that is open to the sea. It loses its liquid and its buoyancy.
    `without` names superstructures that give no buoyancy. `stage` gives the states on the way there.
    """

    def __init__(
        self, loading: Loading, flooded: Mapping[str, float] | None = None, without: Collection[str] = ()
    ) -> None:
        self.loading, self.vessel = loading, loading.vessel
        self.flooded, self.without = dict(flooded or {}), without
        self._positions: dict[float, Position | None] = {}
        self._solved: list[float] = []
        self._share = 1.0
        self._admitted: dict[str, float] = {}

    def stage(self, share: float) -> Afloat:
        """Part-way through flooding: this share of each space's liquid is out, and of its final seawater in.

        The mixture is free to move. Levers are referred to the ship's mass without the seawater, as in the final stage.
        """
        if share >= 1:
            return self
        stage = Afloat(self.loading, self.flooded, self.without)
        stage._share, stage._admitted = share, self.flooded_fractions
        return stage

    @cached_property
    def flooded_fractions(self) -> dict[str, float]:
        """How much of each flooded space is under water at rest; all of it in a ship that is lost."""
        if not self.rest or not self.flooded:
            return dict.fromkeys(self.flooded, 1.0)
        spaces = Bodies([[(self.vessel.space[name].solid, 1.0)] for name in self.flooded])
        wet = spaces.below(self.rest.axes, np.full(len(self.flooded), self.rest.levels[0])).volume
        return dict(zip(self.flooded, np.clip(wet / spaces.volumes, 0, 1).tolist(), strict=True))

    @property
    def displacement(self) -> float:
        """In kg, without the liquid that has run out or the sea that has come in."""
        return self._weights.displacement

    def at(self, heel: float) -> Position | None:
        """None where the ship sinks, bodily or by one end."""
        if heel not in self._positions:
            place = bisect(self._solved, heel)
            nearest = sorted(self._solved[max(0, place - 2) : place + 2], key=lambda each: abs(each - heel))[:2]
            near = [position for each in nearest if (position := self._positions[each])]
            self._positions[heel] = found = self._balance.at(heel, near)
            if found:
                insort(self._solved, heel)
        return self._positions[heel]

    def curve(self, heels: Iterable[float], side: int = STARBOARD) -> Curve:
        """Rows of heel and righting lever towards one side. It ends early if the ship would sink at a heel."""
        rows = []
        for heel in heels:
            if not (position := self.at(side * heel)):
                break
            rows.append((heel, side * position.lever))
        return np.array(rows, float).reshape(-1, 2)

    @property
    def metacentric_height(self) -> float | None:
        """GM0: upright, and corrected for free surface."""
        upright = self.at(0.0)
        return upright.metacentric_height if upright else None

    @property
    def metacentre(self) -> float | None:
        """KM: its height above the baseline, upright."""
        if not (upright := self.at(0.0)):
            return None
        found = Bodies([self._buoyant]).below(upright.axes, upright.levels[:1])
        return float((found.moment[:, 0] + (0, 0, found.inertia[2, 0])) @ upright.axes[:, 2] / found.volume[0])

    @property
    def centre_of_gravity(self) -> Floats:
        """With each liquid as it lies on an even keel, and no correction for its free surface."""
        weights = self._weights
        moments = (each.mass * centre_of_part(each.solid, each.fraction) for each in weights.liquids)
        return np.asarray(
            sum(moments, weights.fixed_moment) / sum((each.mass for each in weights.liquids), weights.fixed_mass)
        )

    @property
    def side(self) -> int:
        """The one that the ship lists to; starboard if neither."""
        upright = self.at(0.0)
        return PORT if upright and upright.lever > _NO_LEVER else STARBOARD

    @property
    def lolls(self) -> bool:
        """Whether it is unstable upright, and yet comes to rest."""
        return bool(self.rest) and (self.metacentric_height or 0.0) < 0

    @property
    def fate(self) -> Fate:
        if self.rest:
            return "floats"
        return "capsizes" if self._turns_over() else "sinks"

    @cached_property
    def rest(self) -> Position | None:
        """The stable equilibrium that the ship reaches from upright. None if it sinks or capsizes."""
        return self.rest_towards(self.side)

    def rest_towards(self, side: int) -> Position | None:
        """For a ship that may loll either way."""
        upright = self.at(0.0)
        if not upright or (abs(upright.lever) <= _NO_LEVER and upright.slope >= 0):
            return upright
        if side * upright.lever > _NO_LEVER:
            return self.rest
        return self._first(lambda position: -side * position.lever, side, 0.0, BEAM_ENDS)

    def flooding_angle(self, side: int = STARBOARD, start: float = 0.0, end: float = BEAM_ENDS) -> float:
        """The first heel from `start` at which an opening without closure dips; infinite if none has by `end`.

        A heel at which the ship would sink counts as one. Ask only if the vessel's openings are known.
        """
        points = self._openings(("none",))
        if not len(points):
            return math.inf
        first = self.at(side * start)
        if not first or first.heights(points).min() <= 0:
            return start
        if found := self._first(lambda position: float(position.heights(points).min()), side, start, end):
            return side * found.heel
        heels = [start, *_steps(start, end)]
        afloat = len(self.curve(heels, side))
        return math.inf if afloat == len(heels) else heels[afloat - 1]

    def opening_margin(self, position: Position, closures: Collection[str] = ("none", "weathertight")) -> float:
        """The least height above the water of the openings with these closures; infinite if there are none."""
        return float(position.heights(self._openings(closures)).min(initial=math.inf))

    def freeboard(self, position: Position) -> float:
        """The least height of the deck edge above the water; negative where it is immersed."""
        return float(position.heights(self.vessel.deck_edge).min(initial=math.inf))

    def waterline(self, position: Position) -> Floats:
        """Where the sea meets the hull and the superstructures: (segments, 2, 3), in the ship's axes."""
        solids = [self.vessel.solid, *(each.solid for each in self.vessel.superstructures)]
        return Bodies([[(each, 1.0) for each in solids]]).outline(position.axes, position.levels[:1])

    def _turns_over(self) -> bool:
        return all(self.at(self.side * heel) for heel in (0.0, *_steps(0.0, BEAM_ENDS)))

    def _openings(self, closures: Collection[str]) -> Floats:
        assert self.vessel.openings is not None
        leaking = (each for each in self.vessel.openings if each.closure in closures and each.space not in self.flooded)
        return np.array([each.point for each in leaking]).reshape(-1, 3)

    def _first(self, measure: Callable[[Position], float], side: int, start: float, end: float) -> Position | None:
        """Where a measure that is positive just after `start` first falls to zero."""
        before = self.at(side * start)
        for heel in _steps(start, end):
            after = self.at(side * heel)
            if not before or not after:
                break
            if measure(after) <= 0:
                return self._root(measure, before, after)
            before = after
        return None

    def _root(self, measure: Callable[[Position], float], before: Position, after: Position) -> Position:
        """By false position, with the Illinois rule. It halves while `before` is itself a root, as in a loll."""
        over, under, was_over = measure(before), measure(after), None
        while abs(after.heel - before.heel) > _CLOSE_HEEL and under < 0:
            share = over / (over - under) if over > _NO_LEVER else 0.5
            middle = self.at(before.heel + share * (after.heel - before.heel))
            if not middle:
                break
            value = measure(middle)
            fall = (measure(before) - measure(after)) / abs(after.heel - before.heel)
            if over > _NO_LEVER and abs(value) <= fall * _CLOSE_HEEL / 10:
                return middle
            if value > 0:
                before, over, under = middle, value, under / 2 if was_over else under
            else:
                after, under, over = middle, value, over / 2 if was_over is False else over
            was_over = value > 0
        return after

    @cached_property
    def _balance(self) -> Balance:
        return Balance(self._buoyant, self.vessel.sea_density, self._weights)

    @property
    def _buoyant(self) -> list[tuple[ClippedMesh, float]]:
        vessel = self.vessel
        buoyant = [(vessel.solid, 1.0)]
        buoyant += [(each.solid, 1.0) for each in vessel.superstructures if each.name not in self.without]
        if self._share == 1:
            buoyant += [(vessel.space[name].solid, -permeability) for name, permeability in self.flooded.items()]
        return buoyant

    @cached_property
    def _weights(self) -> Weights:
        return weigh(self.loading, self.flooded, self._share, self._admitted)


def _steps(start: float, end: float) -> list[float]:
    """The multiples of `STEP` after `start`, and then `end`."""
    return [STEP * count for count in range(math.floor(start / STEP) + 1, math.ceil(end / STEP))] + [end]
