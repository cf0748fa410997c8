"""What formulas call for the spaces along the shell, and for the ballast that they hold."""

from __future__ import annotations

from typing import Any

import numpy as np

from keelrule.evaluation.routines.calling import Given, NativeWork, RoutineWork, per_row
from keelrule.naval.geometry import wings


def _deepest_ballast(given: Given) -> Any:
    from keelrule.naval.stability.ballasting import DraughtLimits, deepest_ballast
    from keelrule.naval.stability.vessel import Compartment, Loading, Vessel

    tanks = zip(given.names["tanks"], given["shape"], given["net volume"].tolist(), strict=True)
    spaces = tuple(Compartment(name, None, shape.triangles, volume) for name, shape, volume in tanks)
    vessel = Vessel(given["hull"].triangles, given["length"], given["sea density"], spaces)
    light = Loading(vessel, given["light mass"].item(), (given["light x"].item(), 0.0, given["light z"].item()))
    limits = DraughtLimits(given["least draught"], given["least draught aft"], given["greatest trim"])
    found = deepest_ballast(light, limits)
    return found and np.array([[0.0, found.aft], [vessel.length, found.fore]])


NATIVES: dict[str, NativeWork] = {
    "gap_to_side_above": per_row(wings.side_gap_above),
    "gap_to_bilge_below": per_row(wings.bilge_gap_below),
    "width_from_side": per_row(wings.wing_width),
    "depth_from_bottom": per_row(wings.bottom_depth),
    "side_shell_area": per_row(wings.side_shell_area),
    "bottom_shell_area": per_row(wings.bottom_shell_area),
}
ROUTINES: dict[str, RoutineWork] = {"deepest_ballast": _deepest_ballast}
