"""Each tank's facts as the audit took them, and where each came from."""

from __future__ import annotations

from typing import NamedTuple

from keelrule.evaluation.point import Datum, Point
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.trace import fact_origin, governing_point, is_own_derivation
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Edition, Rulebook, Scope
from keelrule.rulebook.outcomes import named_value

TANKS = "tanks"


class TankFact(NamedTuple):
    datum: Datum
    origin: str
    at: list[float] | None  # the point that governs a measured distance


class TankFacts:
    def __init__(self, rulebook: Rulebook) -> None:
        self.nodes = _nodes(rulebook.facts)
        self.own: dict[Edition, dict[str, Node]] = {}

    def of(self, result: ShipResult) -> dict[str, dict[str, TankFact]]:
        """By tank and key. An assumed fact is there only if the result rests on it."""
        assumed = {(each.name, member) for each in result.assumptions for member in each.members}
        own = self.own_forms(result)
        tanks: dict[str, dict[str, TankFact]] = {}
        for tank in result.point.within((TANKS,)) if self.nodes else ():
            facts = tanks[tank.member] = {}
            for key, common in self.nodes.items():
                node = form_taken(own[key], common, tank) if key in own else common
                origin = fact_origin(node, tank)
                if origin in ("given", "derived") or (origin == "assumed" and (key, tank.member) in assumed):
                    at = governing_point(node, tank) if origin == "derived" else None
                    facts[key] = TankFact(tank.datum(node), origin, at)
        return tanks

    def own_forms(self, result: ShipResult) -> dict[str, list[Node]]:
        """By key: the facts that editions which apply to the ship derive in their own way."""
        found: dict[str, list[Node]] = {}
        for edition in (each.edition for each in result.findings if each.edition and each.applies):
            if edition not in self.own:
                self.own[edition] = _nodes(edition.scope)
            for key, node in self.own[edition].items():
                found.setdefault(key, []).append(node)
        return found


def form_taken(own: list[Node], common: Node, tank: Point) -> Node:
    return next((each for each in own if is_own_derivation(each, tank)), common)


def _nodes(scope: Scope) -> dict[str, Node]:
    return {
        each.fact.key: named_value(name, scope).node
        for name, each in scope.own.items()
        if each.fact
        and each.collection == TANKS
        and each.fact.key in scope.schema[TANKS].facts
        and each.fact.kind in ("number", "count", "yes or no")
    }
