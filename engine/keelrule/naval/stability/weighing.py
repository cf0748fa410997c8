"""What weighs on a ship at a stage of flooding, sorted into what stays put and what moves."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from keelrule.naval.stability.balance import Liquid, Weights
from keelrule.naval.stability.free_surfaces import is_slack, liquid_centre
from keelrule.naval.stability.vessel import Compartment, Loading


def weigh(loading: Loading, flooded: Mapping[str, float], share: float, admitted: Mapping[str, float]) -> Weights:
    """`admitted` is the fraction of each flooded space that the sea will fill; empty in the final stage."""
    vessel, moment = loading.vessel, loading.mass * np.array(loading.centre, float)
    weights = Weights(loading.mass, moment, loading.free_surface_moment, [], loading.mass)
    left: dict[str, tuple[float, float]] = {}
    for filling in loading.fillings:
        mass = loading.mass_of(filling)
        if filling.space in flooded:
            mass *= 1 - share
            left[filling.space] = filling.fraction * (1 - share), mass
        else:
            _add(weights, vessel.space[filling.space], filling.fraction, mass, filling.free_surface_moment is None)
            weights.free_surface_moment += filling.free_surface_moment or 0.0
        weights.displacement += mass
    for name, final in admitted.items():
        space, (fraction, mass) = vessel.space[name], left.get(name, (0.0, 0.0))
        seawater = share * final * space.solid.volume * flooded[name] * vessel.sea_density
        _add(weights, space, fraction + share * final, mass + seawater, moves=True)
    return weights


def _add(weights: Weights, space: Compartment, fraction: float, mass: float, moves: bool) -> None:
    if moves and is_slack(fraction):
        weights.liquids.append(Liquid(space.solid, fraction, mass))
    else:
        weights.fixed_mass += mass
        weights.fixed_moment += mass * liquid_centre(space, fraction)
