"""The level at which each of several bodies holds a given volume."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, Immersion, plane_axes

CLOSE = 1e-3  # m. The last step is taken on the waterplane's moments, which leaves about the square of this
_MOST_STEPS = 80


def find_levels(
    bodies: Bodies, axes: Floats, volumes: Floats, guess: Floats | None = None, within: float = CLOSE
) -> tuple[Floats, Immersion, float]:
    """The levels, what lies below them, and the length of the last step. Newton's method, held within a bracket."""
    bracket = None
    if guess is None:
        bracket = low, high = bodies.extent(axes[2])
        guess = low + (high - low) * volumes / bodies.volumes
    levels = guess
    for count in range(_MOST_STEPS):
        found = bodies.below(axes, levels)
        lacking = volumes - found.volume
        steps = lacking / np.maximum(found.area, 1e-9)
        # A body with a waist of no area, such as a hull flooded from end to end, holds its volume at many levels.
        steps[np.abs(lacking) <= 1e-11 * bodies.volumes] = 0.0
        longest = float(np.abs(steps).max())
        if longest <= within:
            break
        low, high = bracket or bodies.extent(axes[2])
        low = np.where(lacking > 0, np.maximum(low, levels), low)
        high = np.where(lacking < 0, np.minimum(high, levels), high)
        bracket, ahead = (low, high), levels + steps
        trusted = (ahead > low) & (ahead < high) & (count < 8 or count % 2 == 0)
        levels = np.where(trusted | (np.abs(steps) <= within / 100), ahead, (low + high) / 2)
    else:
        raise ArithmeticError("No level holds the volume.")
    found.moment[:2] += lacking * found.centroid
    found.moment[2] += lacking * (levels + steps / 2)
    return levels + steps, found, longest


def centre_of_part(solid: ClippedMesh, fraction: float) -> Floats:
    """Of the lowest part that has this share of the volume."""
    volumes = np.array([fraction * solid.volume])
    return np.asarray(find_levels(Bodies([[(solid, 1.0)]]), plane_axes(0, 0), volumes)[1].moment[:, 0] / volumes[0])
