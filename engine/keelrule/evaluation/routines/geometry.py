"""What formulas call for measuring hulls and spaces."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from keelrule.evaluation.intervals import Value
from keelrule.evaluation.routines.calling import NativeWork, RoutineWork, per_row
from keelrule.naval.geometry import capacities, distances
from keelrule.naval.geometry.distances import PORT, STARBOARD
from keelrule.naval.geometry.strips import Reach, X, Z

# Each gives a length with the point that governs it.
REACHES: dict[str, Callable[..., Reach]] = {
    "aft_end": partial(distances.extreme, axis=X, sign=-1),
    "fore_end": partial(distances.extreme, axis=X, sign=1),
    "lowest_point": partial(distances.extreme, axis=Z, sign=-1),
    "highest_point": partial(distances.extreme, axis=Z, sign=1),
    "port_edge": partial(distances.edge, towards=PORT),
    "starboard_edge": partial(distances.edge, towards=STARBOARD),
    "gap_to_port": partial(distances.side_distance, towards=PORT),
    "gap_to_starboard": partial(distances.side_distance, towards=STARBOARD),
    "gap_to_side": distances.side_clearance,
    "gap_to_bottom": distances.bottom_clearance,
    "gap_to_keel": distances.keel_height,
    "gap_to_waterline": distances.waterline_distance,
}


def _length(reach: Callable[..., Reach]) -> NativeWork:
    return per_row(lambda *operands: reach(*operands).distance)


def _lies_below(rows: int, lower: Value, upper: Value) -> Value:
    found = per_row(distances.lies_below)(rows, lower, upper)
    return Value(found.low == 1, found.high != 0).tightened()


NATIVES: dict[str, NativeWork] = {
    **{name: _length(reach) for name, reach in REACHES.items()},
    "share_on_shell": per_row(distances.share_on_shell),
    "lies_below": _lies_below,
    "gross_volume": per_row(capacities.gross_volume),
    "volume_by_height": per_row(lambda space, whole: capacities.filled_shares(space) * (1, whole), is_number=False),
    "plan_area": per_row(capacities.plan_area),
    "greatest_breadth": per_row(distances.greatest_breadth),
}
ROUTINES: dict[str, RoutineWork] = {}
