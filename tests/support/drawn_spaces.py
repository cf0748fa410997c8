"""Hulls from a few offsets, and boxes cut by them."""

import numpy as np
from keelrule.naval.geometry.booleans import CutSolid
from keelrule.naval.geometry.boxes import box_surface
from keelrule.naval.geometry.hulls import from_offsets
from keelrule.naval.geometry.solids import Hull, Space


def lofted(stations, heights, half_breadth):
    x, z = np.array(stations, float), np.array(heights, float)
    return Hull(from_offsets(x, z, np.broadcast_to(half_breadth(x[:, None], z), (len(x), len(z))).astype(float)))


def prism(*section):
    heights, half_breadths = zip(*section, strict=True)
    return lofted([0, 40, 100], heights, lambda x, z: np.array(half_breadths))


def tank(hull, *boxes):
    drawn = box_surface([np.array(box, float) for box in boxes])
    return Space(hull, (CutSolid.of(hull.triangles) & CutSolid.of(drawn)).triangles)
