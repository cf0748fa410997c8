"""The signatures for measuring hulls and spaces."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, TRUTH, Type
from keelrule.language.routines.signatures import ANGLE, AREA, LENGTH, SHAPE, VOLUME, Native, Routine, native

NATIVES: dict[str, Native] = {
    "aft_end": native(LENGTH, space=SHAPE),
    "fore_end": native(LENGTH, space=SHAPE),
    "lowest_point": native(LENGTH, space=SHAPE),
    "highest_point": native(LENGTH, space=SHAPE),
    "port_edge": native(LENGTH, space=SHAPE, up_to=LENGTH, breadth=LENGTH),
    "starboard_edge": native(LENGTH, space=SHAPE, up_to=LENGTH, breadth=LENGTH),
    "gap_to_port": native(LENGTH, space=SHAPE, above=LENGTH, flat=ANGLE),
    "gap_to_starboard": native(LENGTH, space=SHAPE, above=LENGTH, flat=ANGLE),
    "gap_to_side": native(LENGTH, space=SHAPE, flat=ANGLE),
    "gap_to_bottom": native(LENGTH, space=SHAPE, flat=ANGLE, rise=LENGTH),
    "gap_to_keel": native(LENGTH, space=SHAPE),
    "gap_to_waterline": native(LENGTH, space=SHAPE, height=LENGTH),
    "share_on_shell": native(NUMBER, space=SHAPE),
    "lies_below": native(TRUTH, lower=SHAPE, upper=SHAPE),
    "gross_volume": native(VOLUME, space=SHAPE),
    "volume_by_height": native(Type("curve", VOLUME.dimension, LENGTH.dimension), space=SHAPE, whole=VOLUME),
    "plan_area": native(AREA, space=SHAPE, depth=LENGTH),
    "greatest_breadth": native(LENGTH, hull=SHAPE, up_to=LENGTH),
}
ROUTINES: dict[str, Routine] = {}
