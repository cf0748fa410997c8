"""The liquid in one tank: where it lies, and what its surface costs in stability."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from weakref import WeakKeyDictionary

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, Immersion, plane_axes
from keelrule.naval.stability.levels import find_levels
from keelrule.naval.stability.vessel import Compartment, Filling, Loading

_UPRIGHT = plane_axes(0, 0)
_SAMPLED_LEVELS = 40
_BESIDE = 1e-5  # m
_settled: WeakKeyDictionary[Compartment, dict[tuple[float, float], tuple[Immersion, Floats]]] = WeakKeyDictionary()
_greatest: WeakKeyDictionary[Compartment, float] = WeakKeyDictionary()


def is_slack(fraction: float) -> bool:
    return 1e-9 < fraction < 1 - 1e-9


def liquid_centre(space: Compartment, fraction: float, heel: float = 0.0) -> Floats:
    """In the ship's axes, on an even keel."""
    if not is_slack(fraction):
        return space.solid.centre
    return _liquid(space, fraction, heel)[1]


def free_surface_moment(space: Compartment, fraction: float, density: float, heel: float = 0.0) -> float:
    """In kg·m: the mass times the rise of its centre that costs what its shift does at this heel, to the worse side."""
    if not is_slack(fraction):
        return 0.0
    if heel == 0:
        return float(_liquid(space, fraction, 0)[0].inertia[2, 0]) * density * space.net_volume / space.solid.volume
    upright = liquid_centre(space, fraction)
    rises = (
        (upright - liquid_centre(space, fraction, each)) @ plane_axes(angle, 0)[1] / math.sin(angle)
        for each, angle in ((heel, math.radians(heel)), (-heel, -math.radians(heel)))
    )
    return float(max(rises)) * fraction * space.net_volume * density


def greatest_free_surface_moment(space: Compartment, density: float) -> float:
    """Upright, at whichever filling makes it greatest."""
    if space not in _greatest:
        _greatest[space] = _greatest_inertia(space)
    return _greatest[space] * density * space.net_volume / space.solid.volume


def _greatest_inertia(space: Compartment) -> float:
    """Looks at even steps and on both sides of each flat, where the surface changes at a stroke, and then closes in."""
    body, heights = Bodies([[(space.solid, 1.0)]]), space.triangles[..., 2]

    def inertia(level: float) -> float:
        return float(body.below(_UPRIGHT, np.array([level])).inertia[2, 0])

    flats = np.union1d(heights[np.ptp(heights, axis=1) < 1e-6, 0], [heights.min(), heights.max()]).round(6)
    levels = np.union1d([flats - _BESIDE, flats + _BESIDE], np.linspace(flats[0], flats[-1], _SAMPLED_LEVELS)[1:-1])
    found = Bodies([[(space.solid, 1.0)]] * len(levels)).below(_UPRIGHT, levels).inertia[2]
    low, high = levels[np.clip(found.argmax() + np.array([-1, 1]), 0, len(levels) - 1)].tolist()
    middle, greatest = float(levels[found.argmax()]), float(found.max())
    while high - low > 4 * _BESIDE:
        trial = (middle + (low if middle - low > high - middle else high)) / 2
        if (there := inertia(trial)) > greatest:
            low, high, middle, greatest = (
                (low, middle, trial, there) if trial < middle else (middle, high, trial, there)
            )
        else:
            low, high = (trial, high) if trial < middle else (low, trial)
    return greatest


def with_slack_tanks(loading: Loading, names: Collection[str]) -> Loading:
    """Tops up the free surface of these tanks to their greatest. An empty one is taken to be wet with seawater."""
    vessel, filled = loading.vessel, {each.space: each for each in loading.fillings if each.fraction > 0}
    added = 0.0
    for name in names:
        space, filling = vessel.space[name], filled.get(name, Filling(name, 0.0, vessel.sea_density))
        present = filling.free_surface_moment
        if present is None:
            present = free_surface_moment(space, filling.fraction, filling.density)
        added += max(0.0, greatest_free_surface_moment(space, filling.density) - present)
    return replace(loading, free_surface_moment=loading.free_surface_moment + added)


def with_liquids_held(loading: Loading, heel: float | None = None) -> Loading:
    """Holds every liquid where it lies upright, with the free-surface moment of this heel, or with none."""

    def held(filling: Filling) -> Filling:
        space = loading.vessel.space[filling.space]
        moment = 0.0 if heel is None else free_surface_moment(space, filling.fraction, filling.density, heel)
        return replace(filling, free_surface_moment=moment)

    if heel is not None:
        settle(((loading.vessel.space[each.space], each.fraction) for each in loading.fillings), [0.0, heel, -heel])
    return replace(loading, fillings=tuple(map(held, loading.fillings)))


def settle(liquids: Iterable[tuple[Compartment, float]], heels: Sequence[float]) -> None:
    """Finds how these fractions of these spaces lie at each heel. All at once is far cheaper than each when asked."""
    pairs = ((space, fraction, heel) for space, fraction in liquids if is_slack(fraction) for heel in heels)
    if wanted := [each for each in dict.fromkeys(pairs) if each[1:] not in _settled.setdefault(each[0], {})]:
        spaces, fractions, angles = zip(*wanted, strict=True)
        bodies = Bodies([[(each.solid, 1.0)] for each in spaces], range(len(spaces)))
        axes = plane_axes(np.radians(angles), np.zeros(len(angles)))
        found = find_levels(bodies, axes, bodies.volumes * fractions, within=1e-7)[1]
        for at, (space, fraction, heel) in enumerate(wanted):
            own = Immersion(*(each[..., at : at + 1] for each in found))
            _settled[space][fraction, heel] = own, own.moment[:, 0] @ axes[at] / (fraction * space.solid.volume)


def _liquid(space: Compartment, fraction: float, heel: float) -> tuple[Immersion, Floats]:
    """With its centre in the ship's axes."""
    if (fraction, heel) not in _settled.get(space, ()):
        settle([(space, fraction)], [heel])
    return _settled[space][fraction, heel]
