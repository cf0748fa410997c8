"""Hull surfaces from offsets and from halves, and the section by which their size is judged."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.solids import Triangles


def mirrored(half: Triangles) -> Triangles:
    """Both sides, with no wall on the centre plane."""
    half = half[half[..., 1].any(axis=1)]
    return np.concatenate([half, half[:, ::-1] * (1, -1, 1) + 0.0])  # the sum turns -0 into 0


def from_offsets(stations: Floats, heights: Floats, half_breadths: Floats) -> Triangles:
    """Straight lines join the offsets, and planes close the ends, the bottom and the deck. Both axes must rise."""
    # A rim of offsets of no breadth, at the outermost stations and heights again, makes those planes.
    x, z = np.meshgrid(np.pad(stations, 1, "edge"), np.pad(heights, 1, "edge"), indexing="ij")
    port = np.stack([x, np.pad(half_breadths, 1), z], axis=-1)
    a, b, c, d = (each.reshape(-1, 3) for each in (port[:-1, :-1], port[:-1, 1:], port[1:, 1:], port[1:, :-1]))
    # A diagonal on the centre plane would pinch the hull to a line there.
    turn = ((a[:, 1] == 0) & (c[:, 1] == 0))[:, None]
    a, b, c, d = (np.where(turn, after, own) for own, after in ((a, b), (b, c), (c, d), (d, a)))
    half = np.concatenate([np.stack([a, b, c], axis=1), np.stack([a, c, d], axis=1)])
    return mirrored(half[(half != np.roll(half, 1, axis=1)).any(axis=2).all(axis=1)])


def section_points(triangles: Triangles, x: float) -> Floats:
    """The y and z at which edges meet the transverse plane at x."""
    near = triangles[(triangles[..., 0].min(axis=1) <= x) & (triangles[..., 0].max(axis=1) >= x)]
    start, end = near.reshape(-1, 3), np.roll(near, -1, axis=1).reshape(-1, 3)
    crossing = (start[:, 0] - x) * (end[:, 0] - x) < 0
    aft, run = start[crossing], (end - start)[crossing]
    return np.concatenate([start[start[:, 0] == x], aft + run * (x - aft[:, :1]) / run[:, :1]])[:, 1:]
