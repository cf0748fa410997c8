"""Hulls with closed-form hydrostatics."""

import numpy as np
from keelrule.naval.stability.vessel import Compartment, Loading, Vessel

SEA = 1025.0
_FACES = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]


def box(x, y, z):
    corners = np.array([(a, b, c) for a in x for b in y for c in z], float)
    return corners[[triangle for a, b, c, d in _FACES for triangle in ((a, b, c), (a, c, d))]]


def tank(name, x, y, z, use="cargo", permeability=1.0):
    return Compartment(name, use, box(x, y, z), permeability * np.ptp(x) * np.ptp(y) * np.ptp(z))


def barge(draught, kg, *, size=(100, 20, 12), lcg=None, tcg=0.0, fillings=(), **parts):
    """A box whose solid mass alone floats it at this draught."""
    length, breadth, depth = size
    vessel = Vessel(box((0, length), (-breadth / 2, breadth / 2), (0, depth)), length, SEA, **parts)
    centre = (length / 2 if lcg is None else lcg, tcg, kg)
    return Loading(vessel, SEA * length * breadth * draught, centre, tuple(fillings))


def wigley(length, breadth, draught, depth, stations, waterlines):
    """y = B/2 (1 - ξ²)(1 - ζ²) up to the draught, and wall-sided from there to the deck."""
    x, z = np.meshgrid(np.linspace(0, length, stations), np.linspace(0, depth, waterlines), indexing="ij")
    y = breadth / 2 * (1 - (2 * x / length - 1) ** 2) * (1 - np.minimum(z / draught - 1, 0) ** 2)
    rings = np.concatenate([np.stack([x, y, z], -1), np.stack([x, -y, z], -1)[:, ::-1]], axis=1)
    a, b, c, d = rings[:-1, :-1], rings[:-1, 1:], rings[1:, 1:], rings[1:, :-1]
    is_port = (np.arange(a.shape[1]) < waterlines)[None, :, None, None]  # the diagonals mirror each other
    halves = [((a, b, c), (a, b, d)), ((a, c, d), (b, c, d))]
    return np.concatenate([np.where(is_port, np.stack(p, 2), np.stack(s, 2)) for p, s in halves]).reshape(-1, 3, 3)
