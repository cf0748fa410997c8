"""Reading numbers and names out of a finding."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.evaluation.point import Point
from keelrule.findings.clause_findings import ClauseFinding, Measure
from keelrule.findings.ship_results import Finding
from keelrule.findings.verdicts import Verdict
from keelrule.language.nodes import Node
from keelrule.reports.pictures.drawing import lettering
from keelrule.reports.pictures.drawing.styles import FAILED, MET, OPEN
from keelrule.rulebook.model import Definition
from keelrule.rulebook.outcomes import named_value

FILLS = {Verdict.FAILS: FAILED, Verdict.UNDETERMINED: OPEN, Verdict.COMPLIES: MET}  # a measure has no other verdict

_LONGEST_NAME = 300


def short_name(name: str) -> str:
    """A user's name for something, cut to half a line."""
    return lettering.shortened(lettering.printable(name), _LONGEST_NAME)


def node_named(finding: Finding, name: str) -> Node | None:
    """Another rulebook need not have the name, and a picture that wants it is then left out."""
    scope = finding.edition.scope if finding.edition else None
    found = scope.find(name) if scope else None
    return named_value(name, scope).node if scope and found and not found[0].parameters else None


def number_at(point: Point, node: Node | None) -> float | None:
    """In its usual unit, if it is one known number there."""
    if node is None or node.type.kind != "number" or not set(node.axes) <= set(point.axes):
        return None
    return point.datum(node).number


def name_of(node: Node | None) -> str:
    return node.origin.name if node is not None and isinstance(node.origin, Definition) else ""


def measures(finding: Finding) -> Iterator[tuple[ClauseFinding, Measure]]:
    """Those of its own clauses. A regulation that it refers to has its own pictures."""
    return ((found, measure) for found in finding.clauses for measure in found.measures)
