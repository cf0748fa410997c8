"""The signatures for floating and righting."""

from __future__ import annotations

from keelrule.language.nodes import NUMBER, TRUTH
from keelrule.language.routines.signatures import (
    ANGLE,
    CHOICE,
    DENSITY,
    LENGTH,
    LEVER_CURVE,
    MASS,
    MEMBERS,
    MOMENT,
    SHAPE,
    TEXT,
    VOLUME,
    WHERE,
    Native,
    Operand,
    Routine,
    native,
)

_CONDITIONS = "conditions"
_LOADED = {WHERE: Operand(TRUTH), "loading": Operand(SHAPE)}


def _points(word: str, per: str, may_be_unknown: bool = False) -> dict[str, Operand]:
    return {f"{word} {axis}": Operand(LENGTH, per, may_be_unknown) for axis in "xyz"}


_EMPTY_SHIP = {
    WHERE: Operand(TRUTH),
    "vessel": Operand(SHAPE),
    "light ship": Operand(MEMBERS, "lightship"),
    "light mass": Operand(MASS, "lightship"),
    **_points("light", "lightship"),
}

NATIVES: dict[str, Native] = {"same_name": native(TRUTH, one=TEXT, other=TEXT)}
ROUTINES: dict[str, Routine] = {
    "floating_body": Routine(
        {
            "hull": Operand(SHAPE),
            "length": Operand(LENGTH),
            "sea density": Operand(DENSITY),
            "spaces": Operand(MEMBERS, "tanks"),
            "shape": Operand(SHAPE, "tanks"),
            "use": Operand(CHOICE, "tanks", may_be_unknown=True),
            "net volume": Operand(VOLUME, "tanks"),
            "superstructure": Operand(SHAPE, "superstructures"),
            "openings known": Operand(TRUTH, may_be_unknown=True),
            **_points("opening", "openings", may_be_unknown=True),
            "closure": Operand(CHOICE, "openings", may_be_unknown=True),
            "taken as watertight": Operand(TRUTH, "openings", may_be_unknown=True, is_optional=True),
            "leads into": Operand(TEXT, "openings", may_be_unknown=True),
        },
        SHAPE,
    ),
    "loading_condition": Routine(
        {
            **_EMPTY_SHIP,
            "weight mass": Operand(MASS, "weights"),
            **_points("weight", "weights"),
            "liquids": Operand(MEMBERS, "fillings"),
            "tank": Operand(TEXT, "fillings"),
            "fraction": Operand(NUMBER, "fillings"),
            "density": Operand(DENSITY, "fillings"),
        },
        SHAPE,
        _CONDITIONS,
    ),
    "worst_loading": Routine(
        {
            **_EMPTY_SHIP,
            "load line": Operand(LENGTH),
            "loaded": Operand(MEMBERS, "tanks"),
            "shape": Operand(SHAPE, "tanks"),
            "cargo": Operand(TRUTH, "tanks"),
            "ballast": Operand(TRUTH, "tanks"),
            "ballast filling": Operand(NUMBER),
            "consumable filling": Operand(NUMBER),
            "consumable density": Operand(DENSITY, "tanks"),
        },
        SHAPE,
    ),
    "free_surfaces": Routine({**_LOADED, "moment": Operand(MOMENT, "weights")}, SHAPE, _CONDITIONS),
    "slack_tanks": Routine(
        {**_LOADED, "slack": Operand(MEMBERS, "tanks"), "shape": Operand(SHAPE, "tanks")}, SHAPE, _CONDITIONS
    ),
    "level_surfaces": Routine(_LOADED, SHAPE, _CONDITIONS, or_of_the_ship=True),
    "metacentric_height": Routine(_LOADED, LENGTH, _CONDITIONS, or_of_the_ship=True),
    "righting_levers": Routine(_LOADED, LEVER_CURVE, _CONDITIONS, or_of_the_ship=True),
    "first_opening_immersed": Routine(
        {**_LOADED, "openings known": Operand(TRUTH)}, ANGLE, _CONDITIONS, or_of_the_ship=True
    ),
}
