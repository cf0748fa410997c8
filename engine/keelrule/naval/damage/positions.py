"""Every distinct position of a damage box, found from the tanks' boundaries and not by stepping."""

from __future__ import annotations

import numpy as np

from keelrule.naval.arrays import Floats

# A box that overlaps a tank by less than this only touches it. It absorbs rounding, and is far below any plate.
TOUCHING = 1e-6


def distinct_starts(lows: Floats, highs: Floats, extent: float, first: float, last: float) -> Floats:
    """Where a damage of this extent may start between `first` and `last`: once for each set of spans it can reach.

    The set changes only as an end of the damage passes an end of a span, so those places and the stretches
    between them are all that there is. The middle of a stretch is preferred, as the plainest to check.
    """
    latest = max(first, last - extent)
    changes = np.unique(np.clip(np.concatenate([lows - extent, highs, [first, latest]]), first, latest))
    middles = (changes[:-1] + changes[1:])[np.diff(changes) > 4 * TOUCHING] / 2
    starts = np.concatenate([middles, changes])
    reached = (lows < starts[:, None] + extent - TOUCHING) & (highs > starts[:, None] + TOUCHING)
    if not len(lows):
        return starts[:1]
    return np.sort(starts[np.unique(reached, axis=0, return_index=True)[1]])
