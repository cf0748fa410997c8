"""What would pass a limit that is not met, and which members bring the most to a total."""

from __future__ import annotations

import math
from collections import defaultdict

from keelrule.evaluation.grounds import governing_rows
from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import Measure
from keelrule.language.nodes import Node
from keelrule.language.units import Unit
from keelrule.reports.prose.figures import DIGITS
from keelrule.reports.prose.workings import taken_branch
from keelrule.value_types import value_type

NOISE = 1e-12  # relative; what arithmetic leaves on a round figure


@value_type
class PassingFigure:
    """Figures are in `unit`, and are rounded to the safe side."""

    subject: Node
    relation: str
    needed: float
    change: float | None  # None where the present value is not known exactly
    unit: Unit


@value_type
class Breakdown:
    total: Node
    shares: list[tuple[str, float]]  # by member, greatest first, in the total's usual unit
    place: Point | None  # where the total is greatest, if it is the greatest of several


def targets(measure: Measure) -> list[PassingFigure]:
    """For the measure's subject; and, if that is a total over something, for the total too."""
    subject, required, point = measure.subject, measure.required, measure.point
    if not (subject and required) or required.type.kind != "number" or measure.relation in ("=", "!="):
        return []
    if not required.is_known:
        return []
    found = [_target(subject, measure.relation, required.low, point)]
    if (ratio := _ratio(subject, point)) and breakdown(measure):
        found.append(_target(ratio.args[0], measure.relation, required.low * point.datum(ratio.args[1]).low, point))
    return found


def _target(subject: Node, relation: str, limit: float, point: Point) -> PassingFigure:
    actual, must_rise = point.datum(subject), relation.startswith(">")
    needed = _rounded(limit / actual.unit.factor, must_rise)
    change = None if actual.number is None else _rounded(needed - actual.number, must_rise)
    return PassingFigure(subject, relation, needed, change, actual.unit)


def _rounded(amount: float, upwards: bool) -> float:
    if amount == 0:
        return 0.0
    scale: float = 10.0 ** max(0, DIGITS - 1 - math.floor(math.log10(abs(amount))))
    steps = amount * scale
    if math.isclose(steps, round(steps), rel_tol=NOISE):
        return round(steps) / scale
    return (math.ceil(steps) if upwards else math.floor(steps)) / scale


def _meant(node: Node, point: Point) -> Node:
    """What a name or a choice of cases comes down to."""
    while inner := node.stands_for or taken_branch(node, point):
        node = inner
    return node


def _ratio(subject: Node, point: Point) -> Node | None:
    node = _meant(subject, point)
    return node if node.op == "divide" and (point.datum(node.args[1]).number or 0) > 0 else None


def breakdown(measure: Measure) -> Breakdown | None:
    """Each member's part in the measure's subject, or in its numerator. None unless the parts make up the whole."""
    if measure.subject is None or not measure.actual or measure.actual.type.kind != "number":
        return None
    point, place = measure.point, None
    ratio = _ratio(measure.subject, point)
    total = ratio.args[0] if ratio else measure.subject
    whole, node = point.datum(total), _meant(total, point)
    if not whole.is_known:
        return None
    if node.op == "greatest":
        rows = governing_rows(point.evaluation, node)
        place = next((each for each in point.terms(node) if rows[each.row]), None)
    shares = _shares(node.args[0], place) if place else _shares(node, point)
    if not shares or not math.isclose(sum(shares.values()), whole.low):
        return None
    ranked = sorted(shares.items(), key=lambda each: -float(f"{each[1]:.10g}"))
    return Breakdown(total, [(name, amount / whole.unit.factor) for name, amount in ranked], place)


def _shares(node: Node, point: Point) -> dict[str, float]:
    """Follows sums, and the factors that scale them."""
    node = _meant(node, point)
    shares: dict[str, float] = defaultdict(float)
    if node.op == "sum":
        for term in point.terms(node):
            shares[term.name_of(node.args[1].type.axis)] += term.datum(node.args[0]).low
    elif node.op == "add":
        for name, amount in (each for arg in node.args for each in _shares(arg, point).items()):
            shares[name] += amount
    elif node.op == "multiply":
        for part, factor in (node.args, node.args[::-1]):
            if inner := _shares(part, point):
                return {name: amount * point.datum(factor).low for name, amount in inner.items()}
    elif node.op == "divide" and (divisor := point.datum(node.args[1]).low):
        return {name: amount / divisor for name, amount in _shares(node.args[0], point).items()}
    return shares
