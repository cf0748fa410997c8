"""The signatures for damage cases."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, TRUTH
from keelrule.language.routines.signatures import ANGLE, LENGTH, SHAPE, WHERE, Native, Operand, Routine

EXTENTS = (
    "ship length",
    "load line",
    "side length",
    "side width",
    "forward part",
    "forward length",
    "forward width",
    "bottom length",
    "bottom width",
    "bottom height",
    "raking length",
    "raking width",
    "longest step",
)
SPARED = ("spares machinery bulkheads", "spares bulkheads")

NATIVES: dict[str, Native] = {}
ROUTINES: dict[str, Routine] = {
    "damaged_ship": Routine(
        {
            WHERE: Operand(TRUTH),
            "loading": Operand(SHAPE),
            "shape": Operand(SHAPE, "tanks"),
            "permeability": Operand(NUMBER, "tanks"),
            "machinery": Operand(TRUTH, "tanks"),
            "consumable": Operand(TRUTH, "tanks"),
            "unlisted permeability": Operand(NUMBER, may_be_unknown=True),
            **dict.fromkeys(EXTENTS, Operand(LENGTH)),
            **dict.fromkeys(SPARED, Operand(TRUTH)),
            "free surface heel": Operand(ANGLE),
            "range": Operand(ANGLE),
            "intermediate stages": Operand(NUMBER),
        },
        SHAPE,
        "conditions",
    )
}
