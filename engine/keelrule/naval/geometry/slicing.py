"""Triangles cut into smaller ones, so that a measure need not depend on how large they were."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats, Indices
from keelrule.naval.geometry.solids import Triangles, spread


def sliced(triangles: Triangles, axis: int, planes: Floats, margin: float) -> tuple[Triangles, Indices, Indices]:
    """The pieces between neighbouring planes, with the triangle and the gap of each. They stop `margin` short."""
    along = triangles[..., axis]
    first = np.maximum(np.searchsorted(planes, along.min(axis=1) + 4 * margin, side="right") - 1, 0)
    beyond = np.minimum(np.searchsorted(planes, along.max(axis=1) - 4 * margin), len(planes) - 1)
    source, gap = spread(first, beyond)
    pieces, kept = trimmed(triangles[source], planes[gap, None] + margin - along[source])
    source, gap = source[kept], gap[kept]
    pieces, kept = trimmed(pieces, pieces[..., axis] - planes[gap + 1, None] + margin)
    return pieces, source[kept], gap[kept]


def trimmed(triangles: Triangles, excess: Floats) -> tuple[Triangles, Indices]:
    """The parts where `excess`, given at the corners, is negative, and the triangle that each is from."""
    inside = excess < 0
    count = inside.sum(axis=1)
    whole, crossed = np.flatnonzero(count == 3), np.flatnonzero((count == 1) | (count == 2))
    is_tip = count[crossed] == 1
    lone = (inside[crossed] == is_tip[:, None]).argmax(axis=1)
    order = (crossed[:, None], (lone[:, None] + np.arange(3)) % 3)
    (a, b, c), (at_a, at_b, at_c) = np.moveaxis(triangles[order], 1, 0), excess[order].T
    ab, ac = a + (b - a) * (at_a / (at_a - at_b))[:, None], a + (c - a) * (at_a / (at_a - at_c))[:, None]
    parts = [np.stack(corners, axis=1) for corners in ((a, ab, ac), (ab, b, c), (ab, c, ac))]
    pieces = np.concatenate([triangles[whole], parts[0][is_tip], parts[1][~is_tip], parts[2][~is_tip]])
    return pieces, np.concatenate([whole, crossed[is_tip], crossed[~is_tip], crossed[~is_tip]])
