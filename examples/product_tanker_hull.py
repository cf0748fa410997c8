"""Writes product-tanker-offsets.csv: an invented hull with a parallel middle body, a round bilge and a transom."""

from pathlib import Path

import numpy as np

BREADTH, DEPTH, BILGE_RADIUS = 32.2, 18.2, 1.8
STATIONS = [-3, 0, 3, 6, 9, 13, 18, 24, 31, 38, 46, 56, 136, 143, 150, 155, 160, 164, 167, 170, 172, 174, 177]
HEIGHTS = [0, 0.14, 0.53, 1.11, 1.8, 3.5, 6, 8.5, 10.5, 12.2, 15, DEPTH]


def half_breadth(x: float, z: float) -> float:
    """The midship section, thinned towards each end along a curve that grows fuller with height."""
    below_bilge_top = max(BILGE_RADIUS - z, 0)
    midship = BREADTH / 2 - BILGE_RADIUS + np.sqrt(BILGE_RADIUS**2 - below_bilge_top**2)

    run_starts = np.interp(z, [0, 6, DEPTH], [56, 46, 31])
    stern = np.interp(z, [0, 6, 8.5, 10.5, 12.2, DEPTH], [6, 6, 3, -3, -6, -12])  # abaft the transom, high up
    run = np.clip((run_starts - x) / (run_starts - stern), 0, 1)
    aft = (1 - run**2) ** np.interp(z, [0, 6, 12.2, DEPTH], [1.7, 1.1, 0.75, 0.55])

    entrance_starts = np.interp(z, [0, 12.2, DEPTH], [136, 140, 146])
    stem = np.interp(z, [0, 1.8, 3.5, 12.2, DEPTH], [170, 173, 174, 174, 177])
    entrance = np.clip((x - entrance_starts) / (stem - entrance_starts), 0, 1)
    fore = (1 - entrance**2.5) ** np.interp(z, [0, 3.5, DEPTH], [0.9, 0.62, 0.55])
    return float(midship * aft * fore)


def table() -> str:
    rows = [["x", *(f"{z:g}" for z in HEIGHTS)]]
    rows += [[f"{x:g}", *(f"{round(half_breadth(x, z), 3):g}" for z in HEIGHTS)] for x in STATIONS]
    return "".join(",".join(row) + "\n" for row in rows)


if __name__ == "__main__":
    Path(__file__).with_name("product-tanker-offsets.csv").write_text(table(), encoding="utf-8", newline="\n")
