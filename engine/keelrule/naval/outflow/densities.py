"""From the densities of a damage's place and size to the probability of each stretch that it may cover."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.outflow.exposure import Function
from keelrule.value_types import value_type

_STEPS = 2000  # of the midpoint rule
_NODES = np.linspace(0, 1, _STEPS + 1)
_MIDDLES = (_NODES[:-1] + _NODES[1:]) / 2


class Distribution:
    """Of a density from 0 to 1, scaled so that its whole is 1: printed coefficients are rounded."""

    def __init__(self, density: Function) -> None:
        amounts = density(_MIDDLES)
        self.shares: Floats = amounts / amounts.sum()
        self._cumulative = np.concatenate([[0], np.cumsum(self.shares)])
        self._cumulative /= self._cumulative[-1]

    def below(self, values: Floats) -> Floats:
        return np.asarray(np.interp(values, _NODES, self._cumulative))


@value_type
class Stretch:
    """A damage on one axis. It may reach past the ship's ends."""

    centre: Distribution
    extent: Distribution

    def spanning(self, cuts: Floats) -> Floats:
        """The probability that it starts in one cell and ends in another. The first and last cells have no end."""
        bounds = np.concatenate([[min(cuts[0], 0) - 1], cuts, [max(cuts[-1], 1) + 1]])
        within = self._within(bounds)
        spans = np.triu(-np.diff(np.diff(within, axis=0), axis=1))
        return np.where(spans > np.finfo(float).resolution * 10, spans, 0)

    def _within(self, bounds: Floats) -> Floats:
        """The probability that it lies wholly between each two: no longer than the room, its centre clear of both."""
        room = np.maximum(bounds - bounds[:, None], 0)

        def integral(bound: float, direction: int, up_to: Floats) -> Floats:
            amounts = self.extent.shares * self.centre.below(bound + direction * _MIDDLES / 2)
            return np.asarray(np.interp(up_to, _NODES, np.concatenate([[0], np.cumsum(amounts)])))

        short_of_end = np.array([integral(end, -1, room[:, index]) for index, end in enumerate(bounds)]).T
        short_of_start = np.array([integral(start, 1, room[index]) for index, start in enumerate(bounds)])
        return np.asarray(short_of_end - short_of_start)
