"""Where a clearance that was measured on a shape falls short."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from keelrule.evaluation.intervals import exact
from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import Measure
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node

if TYPE_CHECKING:
    from keelrule.naval.geometry.stretches import ShortStretch

# The least distances from the shell of which each point of a space has its own.
_CLEARANCES = ("gap_to_side", "gap_to_bottom", "gap_to_keel", "gap_to_side_above", "gap_to_bilge_below")


def stretches_of(measure: Measure) -> list[ShortStretch]:
    """Empty unless the measure is such a distance, and fails."""
    if measure.verdict != Verdict.FAILS or measure.relation not in (">", ">=") or not measure.point.axes:
        return []
    if not (measure.subject and measure.required and measure.point.evaluation.ships.has_shapes):
        return []
    formula = _worked_out_by(measure.subject, measure.point)
    if formula.op != "native" or formula.value not in _CLEARANCES or not measure.point.datum(formula).is_known:
        return []
    from keelrule.evaluation.routines import work_of
    from keelrule.language.routines import NAVAL_NATIVES
    from keelrule.naval.geometry.stretches import short_stretches

    space, *figures = operands = [measure.point.datum(each).low for each in formula.args]
    named, limit = dict(zip(NAVAL_NATIVES[formula.value].parameters, operands, strict=True)), measure.required.low

    def distance(part: object) -> float:
        return float(work_of(formula.value)(1, *(exact(np.array([each])) for each in (part, *figures))).low[0])

    if (key := (short_stretches, formula.value, *figures, limit)) not in space.measured:
        space.measured[key] = short_stretches(space, distance, limit, named.get("above", -np.inf))
    found: list[ShortStretch] = space.measured[key]
    return found


def _worked_out_by(node: Node, point: Point) -> Node:
    """Through every name, and the case that is taken at this row."""
    while True:
        if node.op == "cases" and (taken := point.case_taken(node)) is not None:
            node = node.args[min(2 * taken + 1, len(node.args) - 1)]
        elif node.target and not node.run:
            node = node.target
        else:
            return node
