"""Checked trees for formulas that a loaded rulebook keeps only as written, such as the bodies of functions."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache

from keelrule.language.nodes import DATE, INVALID, NUMBER, TRUTH, Node, Type
from keelrule.language.operations import Op
from keelrule.language.syntax import Expr
from keelrule.rulebook.checker import Checker, Setting
from keelrule.rulebook.form_kit import Problems
from keelrule.rulebook.model import Definition, Rulebook, Scope

ARGUMENT: Op = (
    "argument"  # a node that stands for any value of a function's argument; its value is the place in the call
)


def checked(formula: Expr, scope: Scope, names: Sequence[str] = (), types: Sequence[Type] = ()) -> Node | None:
    """None if the formula does not take arguments of these types."""
    arguments = {name: argument(at, kind) for at, (name, kind) in enumerate(zip(names, types, strict=True))}
    node = Checker(Problems()).check(formula, Setting(scope, arguments=arguments))
    return None if node.type == INVALID else node


def argument(place: int, kind: Type) -> Node:
    return Node(ARGUMENT, (), place, None, kind, ())


def body_of(definition: Definition, scope: Scope, rulebook: Rulebook) -> Node | None:
    """With any value for each argument. Their types come from a call, or failing that from trying the likely ones."""
    called = [[each.type for each in call.args] for call in calls(rulebook).get(definition, [])[:1]]
    facts = dict.fromkeys(node.type for node in rulebook.facts.checked.values() if node.type.kind == "number")
    guessed = [[kind] * len(definition.parameters) for kind in (NUMBER, *facts, DATE, TRUTH)]
    bodies = (checked(definition.formula, scope, definition.parameters, types) for types in (*called, *guessed))
    return next(filter(None, bodies), None)


@lru_cache(maxsize=2)
def calls(rulebook: Rulebook) -> dict[Definition, list[Node]]:
    """Every call of each function."""
    found: dict[Definition, list[Node]] = {}
    waiting = list(_roots(rulebook))
    seen = set(waiting)
    while waiting:
        node = waiting.pop()
        if node.op == "call":
            found.setdefault(node.origin, []).append(node)
        fresh = {each: None for each in (*node.args, *node.below()) if each not in seen}
        seen.update(fresh)
        waiting += fresh
    return found


def _roots(rulebook: Rulebook) -> Iterator[Node]:
    for edition in rulebook.editions():
        yield from (edition.chosen, edition.applies, edition.outcome.binds, *edition.scope.checked.values())
        for clause in edition.clauses.values():
            yield from filter(None, (clause.guard, clause.members, clause.own and clause.own.settled, *clause.tests))
