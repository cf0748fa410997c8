"""The free surfaces of the tanks that a damage leaves whole."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import combinations

import numpy as np

from keelrule.naval.damage.reach import SAME, X, Y
from keelrule.naval.geometry.solids import bounds
from keelrule.naval.stability.free_surfaces import free_surface_moment, settle, with_liquids_held
from keelrule.naval.stability.vessel import Filling, Loading

_FRACTIONS = np.linspace(0.05, 0.95, 19).tolist()  # at which a tank's greatest moment is looked for


class FreeSurfaces:
    """Each liquid is held where it lies upright, with its moment at one heel.

    Of each liquid that is consumed, the single tank or the pair abreast with the greatest moment is slack as well.
    A liquid is told by its tanks' use and its density.
    """

    def __init__(self, loading: Loading, heel: float, consumables: Collection[str]) -> None:
        self._held = with_liquids_held(loading, heel)
        self._greatest: dict[Filling, float] = {}
        liquids: dict[tuple[str | None, float], list[Filling]] = {}
        for filling in self._held.fillings:
            if filling.space in consumables and filling.fraction > 0:
                space = loading.vessel.space[filling.space]
                liquids.setdefault((space.use, filling.density), []).append(filling)
                settle(((space, each) for each in _FRACTIONS), [0.0, heel, -heel])
                moments = (free_surface_moment(space, each, filling.density, heel) for each in _FRACTIONS)
                self._greatest[filling] = max(*moments, filling.free_surface_moment or 0.0)
        self._choices = [
            [*((each,) for each in tanks), *(pair for pair in combinations(tanks, 2) if self._are_abreast(*pair))]
            for tanks in liquids.values()
        ]

    def loading(self, flooded: Collection[str]) -> Loading:
        added = 0.0
        for choices in self._choices:
            whole = ([each for each in choice if each.space not in flooded] for choice in choices)
            moments = (
                (sum(map(self._greatest.__getitem__, tanks)), -sum(each.free_surface_moment or 0.0 for each in tanks))
                for tanks in whole
            )
            added += sum(max(moments, key=lambda each: (float(f"{each[0]:.6g}"), each[1])))
        return replace(self._held, free_surface_moment=self._held.free_surface_moment + added)

    def _are_abreast(self, *pair: Filling) -> bool:
        one, other = (bounds(self._held.vessel.space[each.space].triangles) for each in pair)
        starboard, port = sorted([one[Y].mean(), other[Y].mean()])
        overlap = min(one[X, 1], other[X, 1]) - max(one[X, 0], other[X, 0])
        return bool(starboard < -SAME and port > SAME and overlap > SAME)
