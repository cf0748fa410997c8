"""Each tank's facts as the audit took them, and where each came from."""

from __future__ import annotations

from keelrule.evaluation.findings import ShipResult
from keelrule.evaluation.point import Datum
from keelrule.evaluation.trace import fact_origin
from keelrule.rulebook.model import Rulebook
from keelrule.rulebook.outcomes import named_value

TANKS = "tanks"


class TankFacts:
    def __init__(self, rulebook: Rulebook) -> None:
        facts = rulebook.facts
        self.nodes = {
            each.fact.key: named_value(name, facts).node
            for name, each in facts.own.items()
            if each.fact and each.collection == TANKS and each.fact.kind in ("number", "count", "yes or no")
        }

    def of(self, result: ShipResult) -> dict[str, dict[str, tuple[Datum, str]]]:
        """By tank and key. An assumed fact is there only if the result rests on it."""
        assumed = {(each.name, member) for each in result.assumptions for member in each.members}
        tanks: dict[str, dict[str, tuple[Datum, str]]] = {}
        for tank in result.point.within((TANKS,)) if self.nodes else ():
            facts = tanks[tank.member] = {}
            for key, node in self.nodes.items():
                origin = fact_origin(node, tank)
                if origin in ("given", "derived") or (origin == "assumed" and (key, tank.member) in assumed):
                    facts[key] = tank.datum(node), origin
        return tanks
