"""The signatures for the rigorous outflow methods."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, TRUTH
from keelrule.language.routines.signatures import (
    FUNCTION,
    LENGTH,
    MEMBERS,
    SHAPE,
    VOLUME,
    WHERE,
    Native,
    Operand,
    Routine,
    native,
)

TANKS, PARTS = "tanks", "parts"
EDGES = ("aft end", "fore end", "first edge", "last edge")


def _view(distances: tuple[str, ...], *others: str) -> Routine:
    own = (*EDGES, *distances)
    operands = {
        WHERE: Operand(TRUTH),
        **dict.fromkeys(("length", "breadth", "depth", *own, *others), Operand(LENGTH)),
        "geometry": Operand(SHAPE, may_be_unknown=True),
        "by geometry": Operand(TRUTH),
        "parts": Operand(MEMBERS, PARTS),
        **{f"part {name}": Operand(LENGTH, PARTS) for name in own},
    }
    return Routine(operands, SHAPE, TANKS)


def _functions(*names: str) -> dict[str, Operand]:
    return dict.fromkeys(names, Operand(FUNCTION))


_AMONG = {"among": Operand(MEMBERS, TANKS), "view": Operand(SHAPE, TANKS)}

NATIVES: dict[str, Native] = {
    "breach_probability": native(NUMBER, scenarios=SHAPE, view=SHAPE),
    "no_breach_probability": native(NUMBER, scenarios=SHAPE),
    "shielding_spaces": native(NUMBER, scenarios=SHAPE, view=SHAPE),
    "mean_outflow": native(VOLUME, outflows=SHAPE),
    "extreme_outflow": native(VOLUME, outflows=SHAPE, share=NUMBER),
}
ROUTINES: dict[str, Routine] = {
    "view_from_side": _view(("from starboard", "from port")),
    "view_from_below": _view(("from below",), "at most"),
    "sub_compartments": Routine(
        {
            WHERE: Operand(TRUTH),
            "view": Operand(SHAPE),
            **_functions("wholly aft", "wholly forward", "wholly short", "wholly past", "no deeper"),
        },
        NUMBER,
        TANKS,
    ),
    "damage_scenarios": Routine(
        {
            WHERE: Operand(TRUTH),
            **_AMONG,
            "holds oil": Operand(TRUTH, TANKS),
            **_functions("place along", "extent along", "place across", "extent across", "penetration"),
        },
        SHAPE,
    ),
    "scenario_outflows": Routine(
        {
            "scenarios": Operand(SHAPE),
            **_AMONG,
            "volume": Operand(VOLUME, TANKS),
            "may be caught": Operand(TRUTH, TANKS),
        },
        SHAPE,
    ),
}
