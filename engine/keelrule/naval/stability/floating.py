"""How a loaded ship floats and rights itself, intact or flooded, at free trim.

    vessel = Vessel(hull, length, sea_density, spaces, superstructures, openings)  # these are in `vessel`
    loading = Loading(vessel, mass, centre, (Filling("CO1", 0.9, 850.0),))
    ship = Afloat(loading, flooded={"CO1": 0.9}, without=["Poop"])
    if ship.rest:  # else see ship.fate
        ship.rest.heel, ship.opening_margin(ship.rest), ship.curve(range(0, 65, 5), ship.side)

Angles are in degrees. A `Position` has its heel to starboard; curves and flooding angles count towards the `side` asked
for. Positions are remembered, and each starts from its neighbours, so rising multiples of `STEP` come cheapest.
Keep one `Vessel` for all cases, as it holds the prepared meshes. `free_surfaces` has other ways to treat liquids.

Each `seek_` method is a `Search`, which yields every heel at which it needs its ship's position. `in_step` runs the
searches of many ships side by side, and balances them all at once.
"""

from __future__ import annotations

import math
from bisect import bisect, insort
from collections.abc import Callable, Collection, Generator, Iterable, Mapping, Sequence
from functools import cached_property
from typing import Literal, TypeAlias, TypeVar

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh
from keelrule.naval.stability.balance import Balance, Loaded, Position, Weights
from keelrule.naval.stability.curves import Curve
from keelrule.naval.stability.levels import centre_of_part
from keelrule.naval.stability.vessel import Loading
from keelrule.naval.stability.weighing import weigh
from keelrule.progress import checkpoint

STARBOARD, PORT = 1, -1
STEP = 2.5  # between the heels at which a search looks
BEAM_ENDS = 90.0  # a ship that has not come to rest by this heel has capsized

_NO_LEVER = 1e-6  # m
_CLOSE_HEEL = 1e-3
_SINKING = 2.0  # breadths a radian: more than any opening sinks by, with heel and trim together

Fate = Literal["floats", "sinks", "capsizes"]

T = TypeVar("T")
Search: TypeAlias = Generator[float, None, T]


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
        self._rests: dict[int, Position | None] = {}  # by side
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
        return self._alone(self.seek(heel))

    def seek(self, heel: float) -> Search[Position | None]:
        if heel not in self._positions:
            yield heel
        return self._positions[heel]

    def curve(self, heels: Iterable[float], side: int = STARBOARD) -> Curve:
        """Rows of heel and righting lever towards one side. It ends early if the ship would sink at a heel."""
        return np.array(self._alone(self.seek_curve(heels, side)), float).reshape(-1, 2)

    def seek_curve(self, heels: Iterable[float], side: int) -> Search[list[tuple[float, float]]]:
        rows = []
        for heel in heels:
            if not (position := (yield from self.seek(side * heel))):
                break
            rows.append((heel, side * position.lever))
        return rows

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
        return self._alone(self.seek_fate())

    def seek_fate(self) -> Search[Fate]:
        if (yield from self.seek_rest()):
            return "floats"
        heels = [0.0, *_steps(0.0, BEAM_ENDS)]
        return "capsizes" if len((yield from self.seek_curve(heels, self.side))) == len(heels) else "sinks"

    @property
    def rest(self) -> Position | None:
        """The stable equilibrium that the ship reaches from upright. None if it sinks or capsizes."""
        return self._alone(self.seek_rest())

    def rest_towards(self, side: int) -> Position | None:
        """For a ship that may loll either way."""
        return self._alone(self.seek_rest(side))

    def seek_rest(self, side: int | None = None) -> Search[Position | None]:
        upright = yield from self.seek(0.0)
        if not upright or (abs(upright.lever) <= _NO_LEVER and upright.slope >= 0):
            return upright
        towards = (
            side if side and side * upright.lever <= _NO_LEVER else PORT if upright.lever > _NO_LEVER else STARBOARD
        )
        if towards not in self._rests:
            self._rests[towards] = yield from self._first(lambda at: -towards * at.lever, towards, 0.0, BEAM_ENDS)
        return self._rests[towards]

    def flooding_angle(self, side: int = STARBOARD, start: float = 0.0, end: float = BEAM_ENDS) -> float:
        """The first heel from `start` at which an opening without closure dips; infinite if none has by `end`.

        A heel at which the ship would sink counts as one. Ask only if the vessel's openings are known.
        """
        return self._alone(self.seek_flooding_angle(side, start, end))

    def seek_flooding_angle(self, side: int, start: float, end: float) -> Search[float]:
        points = self._openings(("none",))
        if not len(points):
            return math.inf

        def height(position: Position) -> float:
            return float(min(position.heights(points).tolist()))

        if not (before := (yield from self.seek(side * start))) or height(before) <= 0:
            return start
        # A heel between two that are known needs no look if the openings stand well clear at both.
        clear = _SINKING * math.radians(STEP) * self.vessel.breadth
        heels = _steps(start, end)
        for heel, following in zip(heels, [*heels[1:], None], strict=True):
            beyond = self._positions.get(side * following) if following and side * heel not in self._positions else None
            if beyond and min(height(before), height(beyond)) > clear:
                continue
            if not (after := (yield from self.seek(side * heel))):
                return side * before.heel
            if height(after) <= 0:
                return side * (yield from self._root(height, before, after)).heel
            before = after
        return math.inf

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

    def _alone(self, search: Search[T]) -> T:
        try:
            while True:
                heel = next(search)
                self._keep(heel, self._balance.at({0: (heel, self._near(heel))}).get(0))
        except StopIteration as end:
            found: T = end.value
            return found

    def _near(self, heel: float) -> list[Position]:
        place = bisect(self._solved, heel)
        nearest = sorted(self._solved[max(0, place - 2) : place + 2], key=lambda each: abs(each - heel))[:2]
        return [position for each in nearest if (position := self._positions[each])]

    def _keep(self, heel: float, position: Position | None) -> None:
        self._positions[heel] = position
        if position:
            insort(self._solved, heel)

    def _openings(self, closures: Collection[str]) -> Floats:
        assert self.vessel.openings is not None
        leaking = (each for each in self.vessel.openings if each.closure in closures and each.space not in self.flooded)
        return np.array([each.point for each in leaking]).reshape(-1, 3)

    def _first(
        self, measure: Callable[[Position], float], side: int, start: float, end: float
    ) -> Search[Position | None]:
        """Where a measure that is positive just after `start` first falls to zero."""
        before = yield from self.seek(side * start)
        for heel in _steps(start, end):
            after = yield from self.seek(side * heel)
            if not before or not after:
                break
            if measure(after) <= 0:
                return (yield from self._root(measure, before, after))
            before = after
        return None

    def _root(self, measure: Callable[[Position], float], before: Position, after: Position) -> Search[Position]:
        """By false position, with the Illinois rule. It halves while `before` is itself a root, as in a loll."""
        over, under, was_over = measure(before), measure(after), None
        while abs(after.heel - before.heel) > _CLOSE_HEEL and under < 0:
            share = over / (over - under) if over > _NO_LEVER else 0.5
            middle = yield from self.seek(before.heel + share * (after.heel - before.heel))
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
        return Balance([self._loaded])

    @property
    def _loaded(self) -> Loaded:
        return Loaded(self._buoyant, self.vessel.sea_density, self._weights)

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


def in_step(ships: Sequence[Afloat], searches: Sequence[Search[T]]) -> list[T]:
    """What each ship's search finds."""
    balance, running, found = Balance([each._loaded for each in ships]), dict(enumerate(searches)), {}
    while running:
        checkpoint()
        wanted = {}
        for number, search in list(running.items()):
            try:
                heel = next(search)
                wanted[number] = heel, ships[number]._near(heel)
            except StopIteration as end:
                found[number] = end.value
                del running[number]
        positions = balance.at(wanted) if wanted else {}
        for number, (heel, _) in wanted.items():
            ships[number]._keep(heel, positions.get(number))
    return [found[number] for number in range(len(ships))]


def _steps(start: float, end: float) -> list[float]:
    """The multiples of `STEP` after `start`, and then `end`."""
    return [STEP * count for count in range(math.floor(start / STEP) + 1, math.ceil(end / STEP))] + [end]
