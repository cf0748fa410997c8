"""The loading that costs a tanker most stability: each cargo tank at its worst level, where KM is least."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, plane_axes
from keelrule.naval.stability.free_surfaces import free_surface_moment, greatest_free_surface_moment
from keelrule.naval.stability.levels import find_levels
from keelrule.naval.stability.vessel import Compartment, Filling, Loading, Vessel

_UPRIGHT = plane_axes(0, 0)
_SAMPLES = 21
_BESIDE_A_FLAT = 1e-3  # m. A surface keeps its whole inertia until it touches the flat above it
_ROUNDS = 3  # each narrows the search tenfold


def worst_loading(
    light: Loading,
    load_line: float,
    cargo: Sequence[str],
    consumables: Mapping[str, float],
    consumable_filling: float,
    ballast: Sequence[str],
    ballast_filling: float,
) -> Loading:
    """`light` is the empty ship, and `consumables` gives each such tank's density."""
    vessel, sea = light.vessel, light.vessel.sea_density
    stores = [Filling(name, consumable_filling, density) for name, density in consumables.items()]
    stores += [
        Filling(name, ballast_filling, sea, greatest_free_surface_moment(vessel.space[name], sea)) for name in ballast
    ]
    without_cargo = light.mass + sum(map(light.mass_of, stores))
    cargo_mass = displacement_of_least_km(vessel, without_cargo, load_line) - without_cargo
    fractions = {name: worst_fraction(vessel.space[name]) for name in cargo}
    volume = sum(fraction * vessel.space[name].net_volume for name, fraction in fractions.items())
    cargoes = (Filling(name, fraction, cargo_mass / volume) for name, fraction in fractions.items() if cargo_mass > 0)
    return replace(light, fillings=(*cargoes, *stores))


def with_level_surfaces(loading: Loading) -> Loading:
    """Each liquid that may move counts by its surface on an even keel: trim would press a nearly full tank's away."""

    def held(filling: Filling) -> Filling:
        moment = free_surface_moment(loading.vessel.space[filling.space], filling.fraction, filling.density)
        return replace(filling, free_surface_moment=moment) if filling.free_surface_moment is None else filling

    return replace(loading, fillings=tuple(map(held, loading.fillings)))


def worst_fraction(space: Compartment) -> float:
    """The filling at which the moment of its volume about the baseline, plus its surface's inertia, is greatest."""
    body = Bodies([[(space.solid, 1.0)]])

    def cost(level: float) -> float:
        liquid = body.below(_UPRIGHT, np.array([level]))
        return float(liquid.moment[2, 0] + liquid.inertia[2, 0])

    heights = space.triangles[..., 2]
    flats = np.unique(heights[np.ptp(heights, axis=1) < 1e-6, 0].round(6))
    beside = np.concatenate([flats - _BESIDE_A_FLAT, flats + _BESIDE_A_FLAT])
    level = _greatest(cost, heights.min() + _BESIDE_A_FLAT, heights.max() - _BESIDE_A_FLAT, beside)
    return float(body.below(_UPRIGHT, np.array([level])).volume[0] / space.solid.volume)


def displacement_of_least_km(vessel: Vessel, lightest: float, load_line: float) -> float:
    """In kg, on an even keel, from the lightest that the ship can be to her load line."""
    hull, sea = Bodies([[(vessel.solid, 1.0)]]), vessel.sea_density
    deepest = min(load_line, vessel.hull[..., 2].max() - _BESIDE_A_FLAT)

    def volume_at(draught: float) -> float:
        return float(hull.below(_UPRIGHT, np.array([draught])).volume[0])

    def less_km(draught: float) -> float:
        immersed = hull.below(_UPRIGHT, np.array([draught]))
        return -float((immersed.moment[2, 0] + immersed.inertia[2, 0]) / immersed.volume[0])

    if volume_at(deepest) * sea <= lightest:
        return lightest
    shallowest = float(find_levels(hull, _UPRIGHT, np.array([lightest / sea]))[0][0])
    return max(lightest, volume_at(_greatest(less_km, shallowest, deepest, np.empty(0))) * sea)


def _greatest(measure: Callable[[float], float], low: float, high: float, also: Floats) -> float:
    """Where it is greatest. It may jump and have several peaks, so it is sampled, and again around the best."""
    best: list[tuple[float, float]] = []
    spots = also[(also >= low) & (also <= high)]
    for _ in range(_ROUNDS):
        step = (high - low) / (_SAMPLES - 1)
        spots = np.union1d(spots, np.linspace(low, high, _SAMPLES))
        best = [max([*best, *((measure(each), each) for each in spots.tolist())])]
        low, high, spots = max(low, best[0][1] - step), min(high, best[0][1] + step), np.empty(0)
    return best[0][1]
