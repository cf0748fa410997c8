"""Hull surfaces from offsets and from halves, and the section by which their size is judged."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.geometry.meshes import creases, welded
from keelrule.naval.geometry.solids import Triangles, flipped

_SIDE = 0.9  # of the half-breadth; the deck further out than this is the deck at side


def mirrored(half: Triangles) -> Triangles:
    """Both sides, with no wall on the centre plane."""
    half = half[half[..., 1].any(axis=1)]
    return np.concatenate([half, flipped(half)])


def from_offsets(stations: Floats, heights: Floats, half_breadths: Floats) -> Triangles:
    """Straight lines join the offsets, and planes close the ends, the bottom and the deck. Both axes must rise.

    `heights` may have a row for each station. One whose deck is lower than the others' repeats its last offset.
    """
    # A rim of offsets of no breadth, at the outermost stations and heights again, makes those planes.
    x, z = (np.pad(np.broadcast_to(each, half_breadths.shape), 1, "edge") for each in (stations[:, None], heights))
    port = np.stack([x, np.pad(half_breadths, 1), z], axis=-1)
    a, b, c, d = (each.reshape(-1, 3) for each in (port[:-1, :-1], port[:-1, 1:], port[1:, 1:], port[1:, :-1]))
    # A diagonal on the centre plane would pinch the hull to a line there.
    turn = ((a[:, 1] == 0) & (c[:, 1] == 0))[:, None]
    a, b, c, d = (np.where(turn, after, own) for own, after in ((a, b), (b, c), (c, d), (d, a)))
    half = np.concatenate([np.stack([a, b, c], axis=1), np.stack([a, c, d], axis=1)])
    return mirrored(half[(half != np.roll(half, 1, axis=1)).any(axis=2).all(axis=1)])


def section_points(triangles: Triangles, x: float) -> Floats:
    """The y and z of each corner of the section at x."""
    near = welded(triangles[(triangles[..., 0].min(axis=1) <= x) & (triangles[..., 0].max(axis=1) >= x)])
    start, end = near.corners[creases(near)].transpose(1, 0, 2)
    meets = ((start[:, 0] - x) * (end[:, 0] - x) <= 0) & (start[:, 0] != end[:, 0])
    aft, run = start[meets], (end - start)[meets]
    return np.asarray(aft + run * (x - aft[:, :1]) / run[:, :1])[:, 1:]


def depth_at_side(section: Floats) -> float:
    y, z = section.T
    return float(z[np.abs(y - (y.min() + y.max()) / 2) >= _SIDE * np.ptp(y) / 2].max())
