"""The least and the most that a number can be, for any ship that the schema allows."""

from __future__ import annotations

from functools import reduce

import numpy as np

from keelrule.evaluation import intervals
from keelrule.evaluation.interpolation import interpolate
from keelrule.evaluation.intervals import ANY_NUMBER, ARITHMETIC, PICKS, Value, exact
from keelrule.language.nodes import Node
from keelrule.language.operations import cases_of

_JUST_ABOVE_ZERO = 1e-100


class Ranges:
    def __init__(self) -> None:
        self._found: dict[int, Value] = {}

    def of(self, node: Node) -> Value:
        if node.key not in self._found:
            with np.errstate(all="ignore"):
                found = self._work_out(node) if node.type.kind in ("number", "date") else ANY_NUMBER
            self._found[node.key] = ANY_NUMBER if np.isnan(found).any() else found.tightened()
        return self._found[node.key]

    def _work_out(self, node: Node) -> Value:
        if meant := node.stands_for or node.target:
            return self.of(meant)
        args = [self.of(each) for each in node.args]
        match node.op:
            case "quantity":
                return exact(np.float64(node.value.amount))
            case "fact" if node.type.kind == "number":
                fact = node.origin.fact
                least = _JUST_ABOVE_ZERO if fact.above_minimum and fact.minimum == 0 else fact.minimum
                return Value(np.float64(least), np.float64(fact.maximum))
            case op if op in ARITHMETIC:
                return ARITHMETIC[op](*args)
            case "negate":
                return intervals.negative(*args)
            case op if op in PICKS:
                return reduce(lambda one, other: intervals.rising(PICKS[op], one, other), args)
            case "in unit":
                return args[0].map(lambda each: each / node.value.factor)
            case "table":
                return interpolate(node.value, args[0])
            case "cases":
                results = cases_of(args).results
                return Value(min(each.low for each in results), max(each.high for each in results))
            case "least" | "greatest":
                return args[0]
            case "count" | "sum" if node.op == "count" or args[0].low >= 0:
                return Value(np.float64(0), np.float64(np.inf))
        return ANY_NUMBER


def is_whole_number(node: Node) -> bool:
    while meant := node.stands_for or node.target:
        node = meant
    return node.op == "count" or (node.op == "fact" and node.origin.fact.kind == "count")
