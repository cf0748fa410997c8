"""The level at which each of several bodies holds a given volume."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats, Mask
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, Immersion, plane_axes

CLOSE = 1e-3  # m. The last step is taken on the waterplane's moments, which leaves about the square of this
_MOST_STEPS = 80


def find_levels(
    bodies: Bodies,
    axes: Floats,
    volumes: Floats,
    guess: Floats | None = None,
    within: float = CLOSE,
    among: Mask | None = None,
) -> tuple[Floats, Immersion, Floats]:
    """The levels, what lies below them, and each ship's longest last step. Newton's method, held within a bracket.

    A guess may be NaN. `among` picks the ships.
    """
    ships, firsts = bodies.ships, bodies.firsts
    seeking = np.ones(len(firsts), bool) if among is None else among.copy()
    levels, bracket = np.full(len(ships), np.nan) if guess is None else guess, None
    if np.isnan(levels).any():
        bracket = low, high = bodies.extent(axes, seeking)
        levels = np.where(np.isnan(levels), low + (high - low) * volumes / bodies.volumes, levels)
    found = bodies.below(axes, levels, seeking)
    is_wanted = seeking[ships]
    for count in range(_MOST_STEPS):
        lacking = (volumes - found.volume) * is_wanted
        steps = lacking / np.maximum(found.area, 1e-9)
        # A body with a waist of no area, such as a hull flooded from end to end, holds its volume at many levels.
        steps[np.abs(lacking) <= 1e-11 * bodies.volumes] = 0.0
        longest = np.maximum.reduceat(np.abs(steps), firsts)
        if not (seeking := longest > within).any():
            break
        low, high = bracket or bodies.extent(axes, seeking)
        low = np.where(lacking > 0, np.maximum(low, levels), low)
        high = np.where(lacking < 0, np.minimum(high, levels), high)
        bracket, ahead, moves = (low, high), levels + steps, seeking[ships]
        trusted = (ahead > low) & (ahead < high) & (count < 8 or count % 2 == 0)
        levels = np.where(moves, np.where(trusted | (np.abs(steps) <= within / 100), ahead, (low + high) / 2), levels)
        anew = bodies.below(axes, levels, seeking)
        found = Immersion(*(np.where(moves, new, old) for new, old in zip(anew, found, strict=True)))
    else:
        raise ArithmeticError("No level holds the volume.")
    found.moment[:2] += lacking * found.centroid
    found.moment[2] += lacking * (levels + steps / 2)
    return levels + steps, found, longest


def centre_of_part(solid: ClippedMesh, fraction: float) -> Floats:
    """Of the lowest part that has this share of the volume."""
    volumes = np.array([fraction * solid.volume])
    return np.asarray(find_levels(Bodies([[(solid, 1.0)]]), plane_axes(0, 0), volumes)[1].moment[:, 0] / volumes[0])
