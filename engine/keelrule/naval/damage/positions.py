"""Every distinct position of a damage box, found from the tanks' boundaries and not by stepping."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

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
    if not len(lows):
        return starts[:1]
    return np.sort(starts[np.unique(reached(lows, highs, extent, starts), axis=0, return_index=True)[1]])


def reached(lows: Floats, highs: Floats, extent: float, starts: Floats) -> NDArray[np.bool_]:
    """For each start, the spans that a damage of this extent reaches."""
    return (lows < starts[:, None] + extent - TOUCHING) & (highs > starts[:, None] + TOUCHING)


def distinct_pairs(along: NDArray[np.bool_], across: NDArray[np.bool_]) -> tuple[NDArray[np.intp], ...]:
    """Of the starts along and across the ship, as `reached` gives them, the pairs that are worth trying.

    A step across the ship changes nothing unless it passes the edge of a space that the damage reaches lengthwise.
    """
    is_new = np.ones((len(along), len(across)), bool)
    is_new[:, 1:] = along.astype(np.float32) @ (across[1:] != across[:-1]).T.astype(np.float32) > 0
    return np.nonzero(is_new)
