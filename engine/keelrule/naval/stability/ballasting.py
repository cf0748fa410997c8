"""How deep a light ship can be ballasted within limits of trim."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from keelrule.naval.geometry.solids import bounds
from keelrule.naval.stability.floating import Afloat
from keelrule.naval.stability.vessel import Filling, Loading

_HALVINGS = 24
_DECIMALS = 6  # of a metre: an even keel must not pass for a trim by the head


class EndDraughts(NamedTuple):
    aft: float
    fore: float


class DraughtLimits(NamedTuple):
    """The trim is by the stern, and never by the head."""

    least_mean: float
    least_aft: float
    greatest_trim: float

    def is_stern_deep_enough(self, found: EndDraughts) -> bool:
        return found.aft >= max(found.fore, self.least_aft)

    def is_trim_small_enough(self, found: EndDraughts) -> bool:
        return found.aft - found.fore <= self.greatest_trim

    def are_met(self, found: EndDraughts) -> bool:
        is_trimmed = self.is_stern_deep_enough(found) and self.is_trim_small_enough(found)
        return is_trimmed and (found.aft + found.fore) / 2 >= self.least_mean


def deepest_ballast(light: Loading, limits: DraughtLimits) -> EndDraughts | None:
    """With every space of the vessel full of seawater, unless emptying some from one end meets the limits.

    Water taken from the very end mends the trim for the least loss of draught. None if the full ship sinks.
    """
    full = _upright(light, {})
    if full is None or limits.are_met(full):
        return full
    if limits.is_trim_small_enough(full):
        found = _lightened(light, limits.is_stern_deep_enough, from_the_bow=True)
    else:
        found = _lightened(light, limits.is_trim_small_enough, from_the_bow=False)
    return found if found and limits.are_met(found) else full


def _lightened(light: Loading, is_enough: Callable[[EndDraughts], bool], from_the_bow: bool) -> EndDraughts | None:
    abreast: dict[float, list[str]] = {}
    for space in light.vessel.spaces:
        abreast.setdefault(round(float(bounds(space.triangles)[0].mean()), 2), []).append(space.name)
    fractions: dict[str, float] = {}
    for _, names in sorted(abreast.items(), reverse=from_the_bow):
        fractions |= dict.fromkeys(names, 0.0)
        best = _upright(light, fractions)
        if best and is_enough(best):
            enough, too_full = 0.0, 1.0
            for _ in range(_HALVINGS):
                middle = (enough + too_full) / 2
                found = _upright(light, fractions | dict.fromkeys(names, middle))
                if found and is_enough(found):
                    best, enough = found, middle
                else:
                    too_full = middle
            return best
    return None


def _upright(light: Loading, fractions: dict[str, float]) -> EndDraughts | None:
    vessel = light.vessel
    fillings = (Filling(each.name, fractions.get(each.name, 1.0), vessel.sea_density) for each in vessel.spaces)
    position = Afloat(Loading(vessel, light.mass, light.centre, tuple(each for each in fillings if each.fraction))).at(
        0.0
    )
    if position is None:
        return None
    return EndDraughts(*(round(position.draught_at(x), _DECIMALS) for x in (0.0, vessel.length)))
