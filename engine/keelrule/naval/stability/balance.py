"""The sinkage and trim at which weight and buoyancy balance, at one heel."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, plane_axes
from keelrule.naval.stability.levels import CLOSE, find_levels

STEEPEST = math.pi / 4  # a ship that finds no balance within this pitch is going down by one end
_LONGEST_TURN = 0.08  # radians of pitch in one step
_CLOSE_PITCH = 1e-5
_QUICK_STEPS, _MOST_STEPS = 4, 80
_ROUGH = 0.1  # m. In the quick steps, levels and pitch are corrected together


class Liquid(NamedTuple):
    """One that is free to move."""

    solid: ClippedMesh
    fraction: float
    mass: float


@dataclass(frozen=True, eq=False)
class Position:
    """The ship held at one heel, and free to sink and trim."""

    heel: float  # degrees to starboard
    lever: float  # positive where it turns the ship to port
    slope: float  # of the lever, in m a radian
    metacentric_height: float  # corrected for free surface
    pitch: float  # radians by the stern
    axes: Floats = field(repr=False)  # rows: forward and to port in the waterplane, and up
    levels: Floats = field(repr=False)  # of the sea, then of each liquid that moves
    centroids: Floats = field(repr=False)  # of those surfaces

    def heights(self, points: Floats) -> Floats:
        """Of points (n, 3) above the water."""
        heights: Floats = points @ self.axes[2] - self.levels[0]
        return heights

    def draught_at(self, x: float, y: float = 0.0) -> float:
        """The z of the waterplane."""
        up = self.axes[2]
        return float((self.levels[0] - up[0] * x - up[1] * y) / up[2])


@dataclass
class Weights:
    fixed_mass: float
    fixed_moment: Floats
    free_surface_moment: float
    liquids: list[Liquid]
    displacement: float  # what moments are divided by to give levers


class Balance:
    def __init__(self, buoyant: Sequence[tuple[ClippedMesh, float]], sea_density: float, weights: Weights) -> None:
        liquids = weights.liquids
        mass = weights.fixed_mass + sum(each.mass for each in liquids)
        self._weights = weights
        self._bodies = Bodies([buoyant, *([(each.solid, 1.0)] for each in liquids)])
        self._volumes = np.array([mass / sea_density, *(each.fraction * each.solid.volume for each in liquids)])
        self._densities = np.array([-mass, *(each.mass for each in liquids)]) / self._volumes  # buoyancy is negative
        self.has_buoyancy = bool(self._volumes[0] < self._bodies.volumes[0] * (1 - 1e-9))

    def at(self, heel: float, near: Sequence[Position] = ()) -> Position | None:
        """Starts from the positions nearby, the nearest first. None if the ship sinks, bodily or by one end."""
        if not self.has_buoyancy:
            return None
        weights, angle = self._weights, math.radians(heel)
        pitch, levels = _foreseen(heel, near)
        low, high = -math.inf, math.inf
        for count in range(_MOST_STEPS):
            axes, is_quick = plane_axes(angle, pitch), count < _QUICK_STEPS
            within = _ROUGH if is_quick else CLOSE / 100
            levels, found, last_step = find_levels(self._bodies, axes, self._volumes, levels, within)
            ahead, to_port, above = (axes @ weights.fixed_moment + found.moment @ self._densities).tolist()
            along, skew, across = (-found.inertia @ self._densities).tolist()
            stiffness = along - above
            turn = -ahead / stiffness if stiffness > 0 else -math.copysign(_LONGEST_TURN, ahead)
            if stiffness <= 0 and abs(ahead) < 1e-12 * weights.displacement:
                turn = _LONGEST_TURN  # balanced, but only as on a knife's edge
            if high - low < 1e-9 or (abs(turn) <= _CLOSE_PITCH and last_step <= CLOSE):
                turn = turn if abs(turn) <= _CLOSE_PITCH else 0.0
                break
            if not is_quick:
                low, high = (pitch, high) if turn > 0 else (low, pitch)
                if low >= STEEPEST or high <= -STEEPEST:
                    return None
            target = min(max(pitch + min(max(turn, -_LONGEST_TURN), _LONGEST_TURN), -STEEPEST), STEEPEST)
            if math.isfinite(high - low) and (count % 3 == 0 or not low < target < high):
                target = (low + high) / 2
            levels, pitch = _turned(axes, levels, found.centroid, plane_axes(angle, target)), target
        else:
            raise ArithmeticError("No trim balances the ship.")
        mass, loss = weights.displacement, weights.free_surface_moment
        lever = (to_port + skew * turn - loss * math.sin(angle)) / mass
        given_way = skew * skew / stiffness if stiffness > 0 else 0.0  # by trimming as it heels
        slope = ((across - above - given_way) * math.cos(pitch) - loss * math.cos(angle)) / mass
        final = plane_axes(angle, pitch + turn)
        levels = _turned(axes, levels, found.centroid, final)
        height = (across - above - loss) / mass
        return Position(heel, lever, slope, height, pitch + turn, final, levels, found.centroid)


def _turned(axes: Floats, levels: Floats, centroids: Floats, new_axes: Floats) -> Floats:
    """A surface that turns a little about its centroid keeps its volume."""
    up = axes @ new_axes[2]
    turned: Floats = up[:2] @ centroids + up[2] * levels
    return turned


def _foreseen(heel: float, near: Sequence[Position]) -> tuple[float, Floats | None]:
    if not near:
        return 0.0, None
    last = near[0]
    pitch, centroids = last.pitch, last.centroids
    if len(near) > 1 and abs(onward := (heel - last.heel) / (last.heel - near[1].heel)) <= 2:
        pitch = min(max(pitch + onward * (pitch - near[1].pitch), -STEEPEST), STEEPEST)
        centroids = centroids + onward / 2 * (centroids - near[1].centroids)
    # A level changes with the angle by its centroid's distance from the axis, taken halfway there.
    turn = math.radians(heel - last.heel)
    return pitch, last.levels + centroids[1] * (turn * math.cos(pitch)) + centroids[0] * (pitch - last.pitch)
