"""Each tank's facts as the audit took them, and where each came from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from keelrule.evaluation.point import Point
from keelrule.evaluation.point_sets import Data, PointSet
from keelrule.findings.rulings import Ruling
from keelrule.findings.ship_results import ShipResult
from keelrule.findings.trace import fact_origins, governing_points, own_derivations
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Edition, Rulebook, Scope
from keelrule.rulebook.outcomes import named_value
from keelrule.ships.fleet import Mask, Rows

TANKS = "tanks"


class TankFact(NamedTuple):
    """One fact, in one form, for the tanks that take it so."""

    key: str
    tanks: Rows  # by position among those asked about
    data: Data
    origins: list[str]
    spots: dict[int, list[float]]  # the point that governs a measured distance, by position in `tanks`


class TankFacts:
    def __init__(self, rulebook: Rulebook) -> None:
        self.nodes = _nodes(rulebook.facts)
        self.own: dict[Edition, dict[str, Node]] = {}

    def of(self, rulings: Sequence[Ruling], results: Sequence[ShipResult], tanks: PointSet) -> Iterator[TankFact]:
        """The known facts of these ships' tanks, key by key. An assumed one is there only if the result rests on it."""
        owners, names = tanks.ships.tolist(), tanks.members
        assumed = {(each.point.row, made.name): set(made.members) for each in results for made in each.assumptions}
        own = [
            (self._own(each.edition), each.applies.low[tanks.ships])
            for each in rulings
            if each.edition and each.has_audit
        ]
        for key, common in self.nodes.items():
            for node, rows in _forms_taken(
                [(forms[key], bound) for forms, bound in own if key in forms], common, tanks
            ):
                origins = fact_origins(node, tanks.where(rows))
                is_told = origins != "missing"
                for at in np.flatnonzero(origins == "assumed").tolist():
                    is_told[at] = names[rows[at]] in assumed.get((owners[rows[at]], key), ())
                if is_told.any():
                    is_told &= tanks.where(rows).data(node).is_known
                    told, origins = tanks.where(rows[is_told]), origins[is_told]
                    spots = governing_points(node, told, np.flatnonzero(origins == "derived"))
                    yield TankFact(key, rows[is_told], told.data(node), origins.tolist(), spots)

    def own_forms(self, result: ShipResult) -> dict[str, list[Node]]:
        """By key: the facts that editions which apply to the ship derive in their own way."""
        found: dict[str, list[Node]] = {}
        for edition in (each.edition for each in result.findings if each.edition and each.applies):
            for key, node in self._own(edition).items():
                found.setdefault(key, []).append(node)
        return found

    def _own(self, edition: Edition) -> dict[str, Node]:
        if edition not in self.own:
            self.own[edition] = _nodes(edition.scope)
        return self.own[edition]


def form_taken(own: list[Node], common: Node, tank: Point) -> Node:
    return next(_forms_taken([(each, np.ones(1, bool)) for each in own], common, PointSet.only(tank)))[0]


def _forms_taken(own: list[tuple[Node, Mask]], common: Node, tanks: PointSet) -> Iterator[tuple[Node, Rows]]:
    """Each tank takes the first form that binds its ship and derives its fact, or else the common one."""
    left = np.ones(len(tanks), bool)
    for node, bound in own:
        if (left & bound).any() and (taking := left & bound & own_derivations(node, tanks)).any():
            yield node, np.flatnonzero(taking)
            left &= ~taking
    if left.any():
        yield common, np.flatnonzero(left)


def _nodes(scope: Scope) -> dict[str, Node]:
    return {
        each.fact.key: named_value(name, scope).node
        for name, each in scope.own.items()
        if each.fact
        and each.collection == TANKS
        and each.fact.key in scope.schema[TANKS].facts
        and each.fact.kind in ("number", "count", "yes or no")
    }
