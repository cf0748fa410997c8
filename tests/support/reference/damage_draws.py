"""Damages drawn at random from the densities of MEPC.110(49), and held against boxes. Nothing of the engine is used."""

import numpy as np

# The corners of each density's graph.
FLAT = [(0, 1), (1, 1)]
SIDE = {
    "along": (FLAT, [(0, 11.95), (0.1, 3.5), (0.2, 0.35), (0.3, 0.35)]),
    "across": ([(0, 0), (0.25, 0.25), (0.5, 1.5), (1, 1.5)], [(0, 3.83), (0.3, 0.5), (1, 0.5)]),
    "inwards": [(0, 24.96), (0.05, 5), (0.1, 0.56), (0.3, 0.56)],
}
BOTTOM = {
    "along": ([(0, 0.2), (0.5, 0.6), (1, 2.6)], [(0, 4.5), (0.3, 0.5), (0.8, 0.5)]),
    "across": (FLAT, [(0, 4), (0.3, 0.4), (0.9, 0.4), (1, 1.6)]),
    "inwards": [(0, 14.5), (0.1, 1.1), (0.3, 1.1)],
}


def draw(corners, count, random):
    """By rejection."""
    places, heights = np.array(corners, float).T
    kept = np.empty(0)
    while len(kept) < count:
        tried = random.uniform(0, places[-1], count)
        kept = np.append(kept, tried[random.uniform(0, heights.max(), count) < np.interp(tried, places, heights)])
    return kept[:count]


class Damages:
    """In metres, for a ship of this length, size across the shell and size inwards."""

    def __init__(self, densities, size, count, seed):
        random = np.random.default_rng(seed)
        stretches = []
        for way, whole in zip(("along", "across"), size, strict=False):
            centre, extent = (whole * draw(each, count, random) for each in densities[way])
            stretches.append((centre - extent / 2, centre + extent / 2))
        self.along, self.across = stretches
        self.depth = size[2] * draw(densities["inwards"], count, random)

    def breach(self, along, across, distance):
        meets = [
            (own[0] < end) & (own[1] > start) for own, (start, end) in ((self.along, along), (self.across, across))
        ]
        return meets[0] & meets[1] & (self.depth > distance)


def worst_tenth(outflows):
    return np.sort(outflows)[-len(outflows) // 10 :].mean()
