"""The signatures for the spaces along the shell, and for the ballast that they hold."""

from __future__ import annotations

from keelrule.language.nodes import TRUTH, Type
from keelrule.language.routines.signatures import (
    ANGLE,
    AREA,
    DENSITY,
    LENGTH,
    MASS,
    MEMBERS,
    SHAPE,
    VOLUME,
    WHERE,
    Native,
    Operand,
    Routine,
    native,
)

_STRETCH = {"space": SHAPE, "aft": LENGTH, "fore": LENGTH}

NATIVES: dict[str, Native] = {
    "gap_to_side_above": native(LENGTH, **_STRETCH, above=LENGTH, flat=ANGLE),
    "gap_to_bilge_below": native(LENGTH, **_STRETCH, up_to=LENGTH, flat=ANGLE),
    "width_from_side": native(LENGTH, **_STRETCH, above=LENGTH, flat=ANGLE),
    "depth_from_bottom": native(LENGTH, **_STRETCH, flat=ANGLE),
    "side_shell_area": native(AREA, **_STRETCH),
    "bottom_shell_area": native(AREA, **_STRETCH),
}
ROUTINES: dict[str, Routine] = {
    "deepest_ballast": Routine(
        {
            WHERE: Operand(TRUTH),
            "hull": Operand(SHAPE),
            "length": Operand(LENGTH),
            "sea density": Operand(DENSITY),
            "light ship": Operand(MEMBERS, "lightship"),
            "light mass": Operand(MASS, "lightship"),
            "light x": Operand(LENGTH, "lightship"),
            "light z": Operand(LENGTH, "lightship"),
            "spaces": Operand(MEMBERS, "tanks"),
            "shape": Operand(SHAPE, "tanks"),
            "net volume": Operand(VOLUME, "tanks"),
            "least draught": Operand(LENGTH),
            "least draught aft": Operand(LENGTH),
            "greatest trim": Operand(LENGTH),
        },
        Type("curve", LENGTH.dimension, LENGTH.dimension),
    ),
}
