"""The probability that a tank is breached, by hypothetical sub-compartments.

On each axis a sub-compartment takes up a range of probability, from that of a damage wholly short of it to that of one
not wholly past it. Each pair of ranges counts with the nearest sub-compartment that covers both.
"""

from __future__ import annotations

from functools import cache
from typing import NamedTuple

import numpy as np

from keelrule.naval.arrays import Floats
from keelrule.naval.outflow.exposure import Exposure, Function, lines_through, reached, settled_steps

_FIRST_CUTS, _HALVINGS = 8, 6  # so a curved tank is cut into 16 to 512 slices each way


class ProbabilityTable(NamedTuple):
    """The probabilities that a damage lies wholly on one side of a place."""

    short_of: Function
    past: Function


def breach_probability(view: Exposure, along: ProbabilityTable, across: ProbabilityTable, no_deeper: Function) -> float:
    @cache
    def cut_by(step_along: float, step_across: float) -> Floats:
        rows, columns = lines_through([view], 0, step_along), lines_through([view], 1, step_across)
        corners = reached(view.distances(rows.looked_at, columns.looked_at), no_deeper)
        lengths, by_length = _by_range(corners, rows.places, along)
        widths, by_both = _by_range(by_length.T, columns.places, across)
        return np.asarray(widths @ by_both @ lengths)

    if not view.is_curved:
        return float(cut_by(np.inf, np.inf))
    length, width = (float(np.ptp(view.edges(axis))) / _FIRST_CUTS for axis in (0, 1))
    return float(cut_by(*settled_steps(cut_by, (length, width), _HALVINGS)))


def _by_range(corners: Floats, places: Floats, table: ProbabilityTable) -> tuple[Floats, Floats]:
    """The size of each range of probability, and the greatest of the corners of the slices that cover it."""
    slices = np.maximum(corners[:-1], corners[1:])
    starts, ends = table.short_of(places[:-1]), 1 - table.past(places[1:])
    cuts = np.unique(np.concatenate([starts, ends]))
    greatest = np.zeros((len(cuts) - 1, corners.shape[1]))
    for each, start, end in zip(slices, np.searchsorted(cuts, starts), np.searchsorted(cuts, ends), strict=True):
        np.maximum(greatest[start:end], each, out=greatest[start:end])
    return np.diff(cuts), greatest
