"""`clause 5 is attested`: a formula that speaks of a clause of its own regulation."""

from __future__ import annotations

from keelrule.language.nodes import TRUTH, Node
from keelrule.language.syntax import Expr
from keelrule.rulebook.connectives import NO
from keelrule.rulebook.model import Clause, Scope
from keelrule.rulebook.operand_types import fault


def attested(clause: Clause, holds: bool) -> Node:
    value = (clause.edition.regulation, (clause.edition.id, clause.number), holds)
    return Node("attested", (), value, None, TRUTH, (), origin=clause)


def is_attested(formula: Expr, scope: Scope) -> Node:
    """An attestation that another gainsays counts for nothing."""
    clause = _cited(formula, scope)
    if clause is None or not clause.attested_by:
        if _is_inherited(formula, scope):  # the amendment has taken the clause, or its attestation, away
            return Node(formula.op, (), formula.value, formula.span, TRUTH, (), NO)
        message = f"this regulation has no clause {formula.value} that is attested."
        raise fault("cross-reference", message, formula, "Name one that has 'attested by'.")
    not_denied = Node("not", (attested(clause, False),), None, None, TRUTH, ())
    test = Node("and", (attested(clause, True), not_denied), None, None, TRUTH, ())
    return Node(formula.op, (), clause.number, formula.span, TRUTH, (), test)


def _is_inherited(formula: Expr, scope: Scope) -> bool:
    older = (each for each in scope.edition.ancestry() if each is not scope.edition) if scope.edition else ()
    return any(each.place.file == formula.span.place().file for each in older)


def _cited(formula: Expr, scope: Scope) -> Clause | None:
    """The number is that of the edition in which the formula is written. A later one may have changed it."""
    if scope.edition is None:
        return None
    file = formula.span.place().file
    written_in = next((each for each in scope.edition.ancestry() if each.place.file == file), scope.edition)
    meant = written_in.clauses.get(formula.value)
    return next((each for each in scope.edition.clauses.values() if meant and each.identity == meant.identity), None)
