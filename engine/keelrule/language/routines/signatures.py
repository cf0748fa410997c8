"""How the signatures of the engine's functions and routines are written."""

from __future__ import annotations

from collections.abc import Callable

from keelrule.language.nodes import Type
from keelrule.language.units import Dimension
from keelrule.value_types import value_type

SHAPE, MEMBERS, TEXT = Type("shape"), Type("members"), Type("text")
CHOICE = Type("choice")  # of any options; it arrives as the option's word
FUNCTION = Type("words")  # the name of a rule's function from a plain number to one; it arrives as a NumPy callable
LENGTH, AREA, VOLUME = (Type("number", Dimension((power, 0, 0, 0))) for power in (1, 2, 3))
MASS, DENSITY = Type("number", Dimension((0, 1, 0, 0))), Type("number", Dimension((-3, 1, 0, 0)))
MOMENT = Type("number", Dimension((1, 1, 0, 0)))
ANGLE = Type("number", Dimension((0, 0, 0, 1)))
LEVER_CURVE = Type("curve", LENGTH.dimension, ANGLE.dimension)

WHERE = "where"  # a routine's yes-or-no parameter of this name says for which rows it is run


@value_type
class Native:
    """A function of formulas, worked out row by row."""

    parameters: tuple[str, ...]
    # From the type of the first operand: the types that all must have, and the type of the result.
    types: Callable[[Type], tuple[tuple[Type, ...], Type]]


def native(result: Type, **parameters: Type) -> Native:
    return Native(tuple(parameters), lambda _: (tuple(parameters.values()), result))


@value_type
class Operand:
    type: Type
    per: str = ""  # the list that it varies over, if not the ship. One of type MEMBERS picks that list's members
    may_be_unknown: bool = False  # it then arrives as NaN or None, and does not hold the routine up
    is_optional: bool = False  # of a yes or no, which is no if the rule leaves it out


@value_type
class Routine:
    """One value for each member of the list `of`, or for the ship, from operands of several lists."""

    operands: dict[str, Operand]
    result: Type
    of: str = ""
    or_of_the_ship: bool = False  # where no operand varies over that list
