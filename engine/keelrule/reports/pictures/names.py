"""The names that pictures look up in the rule files. A picture is left out if one is missing, so `lint` warns."""

OUTFLOW, OUTFLOW_LIMIT, CAPACITY = "O_M", "O_M_limit", "C"
HEIGHT, WIDTH = "h", "w"
SIDE_PENETRATION, BOTTOM_PENETRATION = "t_c", "v_s"

CLEARANCES = {HEIGHT: "bottom_clearance", WIDTH: "side_clearance"}
DIMENSIONS = ("length", "breadth", "depth", "B_B")
HULL, SHAPE = "hull", "box"
BOUNDARIES = ("X_a", "X_f", "Y_s", "Y_p", "Z_l", "Z_u")
LEVERS, CURVE_MARKS = "GZ", ("flooding_angle", "GM0")  # of a condition or a damage case

_ARRANGEMENT = (*DIMENSIONS, HULL, SHAPE, *BOUNDARIES)
_OUTFLOW = (*_ARRANGEMENT, OUTFLOW, OUTFLOW_LIMIT, CAPACITY)
_SECTION = (*_ARRANGEMENT, HEIGHT, WIDTH, *CLEARANCES.values())

NEEDED_BY_REGULATION = {
    "fuel-tank-protection": (*_OUTFLOW, *_SECTION),
    "accidental-outflow": _OUTFLOW,
    "double-hull": _SECTION,
    "hypothetical-outflow": (*_ARRANGEMENT, SIDE_PENETRATION, BOTTOM_PENETRATION),
    "intact-stability": tuple(f"condition.{key}" for key in (LEVERS, *CURVE_MARKS)),
}
