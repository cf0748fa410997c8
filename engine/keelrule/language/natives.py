"""The signatures of the functions that the engine supplies to formulas. `evaluation/natives.py` runs them."""

from __future__ import annotations

from collections.abc import Callable

from keelrule.language.nodes import DATE, TRUTH, Type
from keelrule.language.routines import NAVAL_NATIVES
from keelrule.language.routines.signatures import Native
from keelrule.language.units import Dimension


def _of_a_curve(*positions: str, gives: Callable[[Type], Dimension]) -> Native:
    def types(curve: Type) -> tuple[tuple[Type, ...], Type]:
        operands = [Type("curve", curve.dimension, curve.against), *(Type("number", curve.against) for _ in positions)]
        return tuple(operands), Type("number", gives(curve))

    return Native(("curve", *positions), types)


NATIVES: dict[str, Native] = {
    "value_at": _of_a_curve("position", gives=lambda curve: curve.dimension),
    "area_under": _of_a_curve("start", "end", gives=lambda curve: curve.dimension * curve.against),
    "peak": _of_a_curve("start", "end", gives=lambda curve: curve.dimension),
    "position_of_peak": _of_a_curve(gives=lambda curve: curve.against),
    "rise_through_zero": _of_a_curve(gives=lambda curve: curve.against),
    "fall_through_zero": _of_a_curve(gives=lambda curve: curve.against),
    "anniversary": Native(("date", "any_day_of_the_year"), lambda _: ((DATE, DATE), DATE)),
    "has_passed": Native(("date",), lambda _: ((DATE,), TRUTH)),
    **NAVAL_NATIVES,
}
