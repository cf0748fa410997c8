"""Whether cases give one value where they meet, so that it does not matter which of them has the boundary."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from typing import Any

import sympy

from keelrule.language.nodes import Node
from keelrule.language.operations import RANKINGS, cases_of

_RELATIONS = {"<": sympy.Lt, "<=": sympy.Le, ">": sympy.Gt, ">=": sympy.Ge, "=": sympy.Eq, "!=": sympy.Ne}
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "negate": operator.neg,
    "lesser": sympy.Min,
    "at most": sympy.Min,
    "greater": sympy.Max,
    "at least": sympy.Max,
    "and": sympy.And,
    "or": sympy.Or,
    "not": sympy.Not,
}


def meet_with_equal_values(old: Node, new: Node) -> bool:
    """For `cases` that differ in the strictness of one comparison, and so only where its sides are equal."""
    if old.value in RANKINGS or any(
        one is not other for one, other in zip(cases_of(old.args).results, cases_of(new.args).results, strict=True)
    ):
        return False
    changed = [each for pair in zip(old.args, new.args, strict=True) for each in _differences(*pair)]
    if len({before.key for before, _ in changed}) != 1 or not all(_is_strictness(*each) for each in changed):
        return False
    left, right = changed[0][0].args
    try:
        return _agree(old, new, _Boundary(left, right)) or _agree(old, new, _Boundary(right, left))
    except (TypeError, ValueError):  # SymPy's answer to a division by zero at the boundary
        return False


def _is_strictness(old: Node, new: Node) -> bool:
    return old.op == "compare" and old.args == new.args and old.value not in ("=", "!=") and not old.proviso


def _differences(old: Node, new: Node) -> Iterator[tuple[Node, Node]]:
    """Below the logic of a condition."""
    if old is new:
        return
    if old.stands_for and new.stands_for:
        yield from _differences(old.stands_for, new.stands_for)
    elif old.op in ("and", "or", "not"):
        for pair in zip(old.args, new.args, strict=True):
            yield from _differences(*pair)
    else:
        yield old, new


class _Boundary:
    """Formulas where one side of a comparison has the other's value. What has no counterpart is a free symbol."""

    def __init__(self, side: Node, other: Node) -> None:
        self._found: dict[int, Any] = {}
        self._found = {side.key: self.of(other)}

    def of(self, node: Node) -> Any:
        if node.key not in self._found:
            self._found[node.key] = self._translated(node)
        return self._found[node.key]

    def _translated(self, node: Node) -> Any:
        if node.stands_for:
            return self.of(node.stands_for)
        match node.op:
            case "quantity":
                return sympy.Rational(node.value.digits) * sympy.Rational(repr(node.value.unit.factor))
            case "date":
                return sympy.Integer(node.value)
            case "truth":
                return sympy.true if node.value else sympy.false
            case "in unit":
                return self.of(node.args[0]) / sympy.Rational(repr(node.value.factor))
            case "compare" if not node.proviso:
                return _RELATIONS[node.value](self.of(node.args[0]) - self.of(node.args[1]), 0)
            case op if op in _OPERATIONS:
                return _OPERATIONS[op](*map(self.of, node.args))
        return sympy.Symbol(f"value_{node.key}")


def _agree(old: Node, new: Node, boundary: _Boundary) -> bool:
    possible = []
    for cases in (old, new):
        conditions = [boundary.of(each) for each in cases_of(cases.args).conditions]
        if cases_of(cases.args).otherwise:
            conditions.append(sympy.Not(sympy.Or(*conditions)))
        elif sympy.true not in conditions:
            return False  # there may be a gap
        possible += [
            then for when, then in zip(conditions, cases_of(cases.args).results, strict=True) if when is not sympy.false
        ]
    first, *others = (boundary.of(each) for each in possible)
    return all(each == first or (old.type.kind == "number" and sympy.cancel(each - first) == 0) for each in others)
