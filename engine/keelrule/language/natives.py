"""The signatures of the functions that the engine supplies to formulas. `evaluation/natives.py` runs them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from keelrule.language.nodes import Type


@dataclass(frozen=True)
class Native:
    parameters: tuple[str, ...]
    # From the type of the first operand: the types that all must have, and the type of the result.
    types: Callable[[Type], tuple[tuple[Type, ...], Type]]


def _curve(like: Type) -> Type:
    return Type("curve", like.dimension, like.against)


def _position(curve: Type) -> Type:
    return Type("number", curve.against)


def _height(curve: Type) -> Type:
    return Type("number", curve.dimension)


NATIVES = {
    "value_at": Native(("curve", "position"), lambda curve: ((_curve(curve), _position(curve)), _height(curve))),
}
