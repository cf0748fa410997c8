"""The sinkage and trim at which weight and buoyancy balance at one heel, for many ships at once."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.clipping import Bodies, ClippedMesh, plane_axes
from keelrule.naval.stability.levels import CLOSE, find_levels

STEEPEST = math.pi / 4  # a ship that finds no balance within this pitch is going down by one end
_LONGEST_TURN = 0.08  # radians of pitch in one step
_NO_BOUND = 100.0  # radians
_CLOSE_PITCH = 1e-5
_QUICK_STEPS, _MOST_STEPS = 4, 80
_ROUGH = 0.1  # m. In the quick steps, levels and pitch are corrected together


class Liquid(NamedTuple):
    """One that is free to move."""

    solid: ClippedMesh
    fraction: float
    mass: float


@dataclass(eq=False, slots=True)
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


class Loaded(NamedTuple):
    buoyant: Sequence[tuple[ClippedMesh, float]]
    sea_density: float
    weights: Weights


class Balance:
    """Each ship has a body for the sea that it displaces, and then one for each liquid that moves."""

    def __init__(self, ships: Sequence[Loaded]) -> None:
        bodies, owners, volumes, masses = [], [], [], []
        for number, (buoyant, sea_density, weights) in enumerate(ships):
            liquids = weights.liquids
            mass = weights.fixed_mass + sum(each.mass for each in liquids)
            bodies += [buoyant, *([(each.solid, 1.0)] for each in liquids)]
            owners += [number] * (1 + len(liquids))
            volumes += [mass / sea_density, *(each.fraction * each.solid.volume for each in liquids)]
            masses += [-mass, *(each.mass for each in liquids)]  # buoyancy is negative
        self._bodies, self._volumes = Bodies(bodies, owners), np.array(volumes)
        self._densities = np.array(masses) / self._volumes
        self._moments = np.array([each.weights.fixed_moment for each in ships])
        self._masses = np.array([each.weights.displacement for each in ships])
        self._losses = np.array([each.weights.free_surface_moment for each in ships])
        firsts = self._bodies.firsts
        self._spans = [slice(*each) for each in pairwise([*firsts.tolist(), len(owners)])]
        self._has_buoyancy = self._volumes[firsts] < self._bodies.volumes[firsts] * (1 - 1e-9)

    def at(self, heels: Mapping[int, tuple[float, Sequence[Position]]]) -> dict[int, Position]:
        """For ships by their numbers, each with its heel and the positions nearby to start from, the nearest first.

        One that sinks, bodily or by one end, is left out.
        """
        bodies, positions = self._bodies, dict[int, Position]()
        angle, pitch, levels = self._foreseen(heels)
        seeking = ~np.isnan(angle) & self._has_buoyancy
        angle, low, high = np.nan_to_num(angle), np.full(len(angle), -_NO_BOUND), np.full(len(angle), _NO_BOUND)
        for count in range(_MOST_STEPS):
            if not seeking.any():
                return positions
            axes, is_quick = plane_axes(angle, pitch), count < _QUICK_STEPS
            within = _ROUGH if is_quick else CLOSE / 100
            levels, found, last_step = find_levels(bodies, axes, self._volumes, levels, within, seeking)
            sums = np.add.reduceat(np.concatenate([found.moment, -found.inertia]) * self._densities, bodies.firsts, 1)
            (ahead, to_port, above), (along, skew, across) = (
                sums[:3] + np.einsum("nij,nj->in", axes, self._moments),
                sums[3:],
            )
            is_stiff = along > above
            stiffness = np.where(is_stiff, along - above, np.inf)
            # One that is balanced only as on a knife's edge is pushed off it.
            is_poised = np.abs(ahead) < 1e-12 * self._masses
            turn = np.where(is_stiff, -ahead / stiffness, np.where(is_poised | (ahead < 0), 1, -1) * _LONGEST_TURN)
            is_level = np.abs(turn) <= _CLOSE_PITCH
            done = seeking & ((high - low < 1e-9) | (is_level & (last_step <= CLOSE)))
            seeking = seeking & ~done
            if not is_quick:
                low, high = np.where(turn > 0, pitch, low), np.where(turn > 0, high, pitch)
                seeking &= (low < STEEPEST) & (high > -STEEPEST)
            target = (pitch + turn.clip(-_LONGEST_TURN, _LONGEST_TURN)).clip(-STEEPEST, STEEPEST)
            halves = (high - low < _NO_BOUND / 2) & ((count % 3 == 0) | (target <= low) | (target >= high))
            target = np.where(seeking, np.where(halves, (low + high) / 2, target), pitch + turn * (is_level & done))
            turned = plane_axes(angle, target)
            # A surface that turns a little about its centroid keeps its volume.
            up = np.einsum("nij,nj->in", axes, turned[:, 2])[:, bodies.ships]
            levels = (up[:2] * found.centroid).sum(axis=0) + up[2] * levels
            lever = to_port + skew * (target - pitch) - self._losses * np.sin(angle)
            given_way = skew * skew / stiffness  # by trimming as it heels
            slope = (across - above - given_way) * np.cos(pitch) - self._losses * np.cos(angle)
            figures = np.array([lever, slope, across - above - self._losses]) / self._masses
            rows = done.nonzero()[0]
            for row, (arm, rise, height), trim in zip(
                rows.tolist(), figures.T[rows].tolist(), target[rows].tolist(), strict=True
            ):
                surfaces = levels[self._spans[row]], found.centroid[:, self._spans[row]]
                positions[row] = Position(heels[row][0], arm, rise, height, trim, turned[row], *surfaces)
            pitch = target
        raise ArithmeticError("No trim balances the ship.")

    def _foreseen(self, heels: Mapping[int, tuple[float, Sequence[Position]]]) -> tuple[Floats, Floats, Floats]:
        """Each ship's heel in radians, which is NaN if it is not asked for; its pitch; and each body's level."""
        ships = self._bodies.ships
        angle, pitch, levels = np.full(len(self._spans), np.nan), np.zeros(len(self._spans)), np.zeros(len(ships))
        angle[list(heels)] = np.radians([heel for heel, _ in heels.values()])
        known = {row: (heel, near[0], near[-1]) for row, (heel, near) in sorted(heels.items()) if near}
        is_known = np.zeros(len(angle), bool)
        is_known[list(known)] = True
        levels[(~np.isnan(angle) & ~is_known)[ships]] = np.nan
        if known:
            figures = [
                (heel - last.heel, last.heel - other.heel, last.pitch, other.pitch)
                for heel, last, other in known.values()
            ]
            step, before, last_pitch, other_pitch = np.array(figures).T
            onward = np.divide(step, before, out=np.zeros(len(step)), where=np.abs(step) <= 2 * np.abs(before))
            pitch[is_known] = ahead = (last_pitch + onward * (last_pitch - other_pitch)).clip(-STEEPEST, STEEPEST)
            own: Indices = (np.cumsum(is_known) - 1)[ships[is_known[ships]]]
            nearest = np.concatenate([last.centroids for _, last, _ in known.values()], axis=1)
            further = np.concatenate([other.centroids for _, _, other in known.values()], axis=1)
            # A level changes with the angle by its centroid's distance from the axis, taken halfway there.
            forward, to_port = nearest + onward[own] / 2 * (nearest - further)
            rise = to_port * (np.radians(step) * np.cos(ahead))[own] + forward * (ahead - last_pitch)[own]
            levels[is_known[ships]] = np.concatenate([last.levels for _, last, _ in known.values()]) + rise
        return angle, pitch, levels
