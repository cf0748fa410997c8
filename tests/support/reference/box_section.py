"""The righting lever of a prism from its section alone, by clipping polygons. It shares no code with the engine."""

import math


def _below(polygon, heel, level):
    """Area, and the centre's distance to port in the waterplane's axes, of the part under a waterline."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    turned = [(y * cos - z * sin, y * sin + z * cos) for y, z in polygon]
    kept = []
    for (v0, w0), (v1, w1) in zip(turned, turned[1:] + turned[:1], strict=True):
        if w0 <= level:
            kept.append((v0, w0))
        if (w0 <= level) != (w1 <= level):
            kept.append((v0 + (v1 - v0) * (level - w0) / (w1 - w0), level))
    area = moment = 0.0
    for (v0, w0), (v1, w1) in zip(kept, kept[1:] + kept[:1], strict=True):
        area += (v0 * w1 - v1 * w0) / 2
        moment += (v0 + v1) * (v0 * w1 - v1 * w0) / 6
    return area, moment


def centre_of(parts, area, heel):
    """Of this area at the foot of some rectangles, each (y range, z range, factor)."""
    polygons = [([(y0, z0), (y1, z0), (y1, z1), (y0, z1)], factor) for (y0, y1), (z0, z1), factor in parts]
    low, high = -100.0, 100.0
    for _ in range(60):
        level = (low + high) / 2
        cuts = [[factor * each for each in _below(polygon, heel, level)] for polygon, factor in polygons]
        low, high = (level, high) if sum(cut[0] for cut in cuts) < area else (low, level)
    return sum(cut[1] for cut in cuts) / area


def lever(parts, area, kg, heel):
    return -kg * math.sin(math.radians(heel)) - centre_of(parts, area, heel)
