"""A formula with one ship's numbers put in, as a tree that can be typeset."""

from __future__ import annotations

from bisect import bisect_left
from functools import reduce

from keelrule.evaluation.point import Datum, Point
from keelrule.language.generators import GeneratedAxis
from keelrule.language.nodes import Node
from keelrule.language.operations import AMOUNT_TOTALS, CALENDAR, OPPOSITE, Op
from keelrule.language.printer import Formula
from keelrule.language.units import Unit
from keelrule.reports.html.mathml import Part
from keelrule.reports.prose.figures import Figures
from keelrule.reports.prose.workings import taken_branch

_ARITHMETIC = ("add", "subtract", "multiply", "divide", "power", "negate", "lesser", "greater", "at least", "at most")
_AS_FUNCTIONS: dict[Op, Op] = {"at least": "greater", "at most": "lesser"}  # since "at most 1 = 0.9" would read wrongly
MOST_TERMS = 8  # beyond which a table shows them better
UNKNOWN = Part("text", value="?")


def value_part(datum: Datum, figures: Figures) -> Part:
    if datum.type.kind == "number" and datum.number is not None:
        return Part("figure", value=(figures.number(datum.number), figures.symbol(datum.unit)))
    return Part("text", value=figures.datum(datum))


def substituted(node: Node, point: Point, figures: Figures) -> Formula:
    """Of `cases`, only the one that is taken."""
    if node.op in ("quantity", "date"):
        return node
    if inner := node.args[0] if node.op in ("limb", "assuming") else taken_branch(node, point):
        return substituted(inner, point, figures)
    if node.op in (*_ARITHMETIC, *CALENDAR, "anniversary", "year"):
        operands = [substituted(each, point, figures) for each in node.args]
        return Part(_AS_FUNCTIONS.get(node.op, node.op), operands, node.value)
    if node.op in AMOUNT_TOTALS and (terms := _terms(node, point, figures)):
        return terms
    if node.op == "table" and (between := _between_rows(node, point, figures)):
        return between
    datum = point.datum(node)
    return value_part(datum, figures) if datum.is_known or datum.type.kind == "date" else UNKNOWN


def _terms(total: Node, point: Point, figures: Figures) -> Formula | None:
    if isinstance(total.args[1].type.axis, GeneratedAxis) or not point.datum(total).is_known:
        return None
    data = [member.datum(total.args[0]) for member in point.terms(total)]
    if not 0 < len(data) <= MOST_TERMS:
        return None
    terms = [value_part(each, figures) if each.is_known else UNKNOWN for each in data]
    if total.op == "sum":
        return reduce(lambda left, right: Part("add", (left, right)), terms)
    distinct = list(dict.fromkeys(terms))
    return Part("lesser" if total.op == "least" else "greater", distinct) if len(distinct) > 1 else distinct[0]


def _between_rows(node: Node, point: Point, figures: Figures) -> Formula | None:
    """The straight line through the two rows that the argument lies between."""
    at, table = point.datum(node.args[0]), node.value
    upper = bisect_left(table.x, at.low)
    if not at.is_known or not 0 < upper < len(table.x) or table.x[upper] == at.low:
        return None

    def cell(amount: float, unit: Unit) -> Part:
        return Part("figure", value=(figures.number(amount / unit.factor), unit.symbol))

    x0, x1 = (cell(table.x[row], table.x_unit) for row in (upper - 1, upper))
    y0, y1 = (cell(table.y[row], table.y_unit) for row in (upper - 1, upper))
    share = Part("divide", (Part("subtract", (value_part(at, figures), x0)), Part("subtract", (x1, x0))))
    return Part("add", (y0, Part("multiply", (Part("subtract", (y1, y0)), share))))


def facts_behind(test: Node, point: Point, figures: Figures) -> list[Formula]:
    """True statements that together decide a test. There are none if it is open."""
    holds = point.holds(test)
    if holds is None or test.op == "truth":
        return []
    if test.op == "not" and test.value and holds:
        return [test]
    if inner := test.args[0] if test.op in ("limb", "assuming", "not") else taken_branch(test, point):
        return facts_behind(inner, point, figures)
    if test.op in ("and", "or"):
        operands = test.args
        if holds == (test.op == "or"):  # one is enough
            operands = (next(each for each in operands if point.holds(each) == holds),)
        return [fact for each in operands for fact in facts_behind(each, point, figures)]
    if test.op != "compare":
        return [test if holds else Part("not", (test,))]
    one, other = (point.datum(side) for side in test.args)
    if one.is_none or other.is_none:
        return [Part("is none", (test.args[0 if one.is_none else 1],))]
    sides = [
        side if side.op in ("quantity", "date") else Part("valued", (side, Part("text", value=text)))
        for side, text in zip(test.args, figures.apart(one, other), strict=True)
    ]
    return [Part("compare", sides, test.value if holds else OPPOSITE[test.value])]


def with_arguments(node: Node) -> Formula:
    """A call within a function, with that function's parameters written out: h_c(0 m), not h_c(t_c)."""
    if node.op == "name" and node.origin is None and node.target:
        return with_arguments(node.target)
    if node.op == "call" or node.op in _ARITHMETIC:
        return Part(node.op, [with_arguments(each) for each in node.args], node.value)
    return node
