"""The few plain tests that decide whether a regulation or a clause binds a ship."""

from __future__ import annotations

from collections.abc import Iterator

from keelrule.evaluation.evaluator import Evaluation
from keelrule.evaluation.grounds import grounds
from keelrule.language.nodes import Node
from keelrule.rulebook.model import Clause, Definition
from keelrule.ships.fleet import Mask
from keelrule.value_types import value_type


@value_type
class Reason:
    test: Node
    clause: Clause | None  # in which the test is written
    limb: str = ""
    owner: Node | None = None  # the name that it is part of

    @property
    def citation(self) -> str:
        return self.clause.citation + self.limb if self.clause else ""


def _is_plain(node: Node) -> bool:
    if node.op == "name":
        return isinstance(node.origin, Definition) and node.origin.fact is not None
    return node.op not in ("and", "or", "not", "limb", "cases", "call")


def _plain_tests(reason: Reason, seen: set[Node]) -> Iterator[Reason]:
    """In the order written, each where it first stands."""
    node = reason.test
    seen.add(node)
    if _is_plain(node):
        # That a date exists or is stated goes without saying beside the test of the date itself.
        if node.op not in ("truth", "is given", "is known"):
            yield reason
        return
    clause, limb, owner = reason.clause, reason.limb, reason.owner
    if isinstance(node.origin, Definition):
        clause, limb, owner = node.origin.clause, "", node
    elif node.op == "limb":
        clause, limb = node.origin or clause, limb + node.value
    for below in node.below():
        if below not in seen:
            yield from _plain_tests(Reason(below, clause, limb, owner), seen)


def find_reasons(
    evaluation: Evaluation, test: Node, ships: Mask, clause: Clause | None = None
) -> list[tuple[Reason, Mask]]:
    """Each plain test that bears on `test`, with the ships for which it does and is known."""
    reached = dict(grounds(evaluation, [(test, ships)], _is_plain))
    found = []
    for reason in _plain_tests(Reason(test, clause), set()):
        if (rows := reached.pop(reason.test, None)) is not None:
            value = evaluation.value(reason.test)
            found.append((reason, rows & (value.low if reason.test.op == "is none" else ~value.unknown())))
    return found
