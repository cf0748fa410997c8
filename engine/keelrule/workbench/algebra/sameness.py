"""Whether two checked formulas always give the same value."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np
import sympy as sp

from keelrule.evaluation.intervals import TOLERANCE
from keelrule.language.nodes import Node
from keelrule.language.notation import Notation
from keelrule.language.syntax import Points
from keelrule.ships.schema import Schema
from keelrule.workbench.algebra.search import search_for
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term, Unknowns
from keelrule.workbench.algebra.witness import described, value_text

# None where it cannot be told; and values for which they differ, to be put into any language.
Sameness = tuple[bool | None, Callable[[Notation], str] | None]

_TOTALS = ("sum", "least", "greatest", "any", "all", "count")


def same_value(old: Node, new: Node, schema: Schema) -> Sameness:
    """For every ship that the schema allows."""
    kinds = [(each.type.kind, each.type.dimension, each.type.options) for each in (old, new)]
    if kinds[0] != kinds[1]:
        return False, None
    if old.op == new.op == "table":
        return _same_table(old.value, new.value), None
    translator = Translator(schema, _redefined(old, new))
    translator.term(new)  # first, so that the labels are the new ones
    # Results list the assumptions that they rest on, so these are part of what a formula says.
    before, after = (_assumptions(each, translator) for each in (old, new))
    if {name for name, _ in before} != {name for name, _ in after}:
        return False, None
    is_same, example = _same(old, new, translator)
    return (None if is_same and before != after else is_same), example


def _same(old: Node, new: Node, translator: Translator) -> Sameness:
    one, other, unknowns = translator.term(old), translator.term(new), translator.unknowns
    if one == other:
        return True, None
    if old.op == new.op and old.op in (*_TOTALS, "where") and old.value == new.value:
        # Totals and collections that differ in one part differ for a ship with one such member.
        parts = [_same(*pair, translator)[0] for pair in zip(old.args, new.args, strict=True)]
        return (None if None in parts or parts.count(False) > 1 else all(parts)), None
    if old.op == new.op and old.op in ("date add", "date subtract", "anniversary"):
        steps = [translator.term(each.args[1]) for each in (old, new)]
        is_same_start = translator.term(old.args[0]) == translator.term(new.args[0])
        if is_same_start and old.args[1].type == new.args[1].type and all(each.is_number for each in steps):
            return False, None
    if old.type.kind not in ("number", "date", "choice", "truth"):
        return (False if old.op == new.op == "words" else None), None
    is_truth = old.type.kind == "truth"
    differing = ~sp.Equivalent(one, other) if is_truth else ~unknowns.equal(one, other)
    shared = _rests_on(one, unknowns) & _rests_on(other, unknowns)
    answer = search_for(differing, unknowns, shared)
    if answer.holds != "sometimes":
        return (True if answer.holds == "never" else None), None
    plainer = search_for(differing & ~sp.Or(*unknowns.signs(one), *unknowns.signs(other)), unknowns, shared)
    answer = plainer if plainer.holds == "sometimes" else answer
    values = [each.xreplace(answer.values) for each in (one, other)]

    def example(notation: Notation) -> str:
        where = described(answer, translator, (old, new), notation)
        if is_truth or not where or not all(each.is_number and each.is_real for each in values):
            return where and notation.keyword("instance", where)
        return notation.keyword("becomes", *(value_text(each, new, notation) for each in values), where)

    return False, example


def _rests_on(term: Term, unknowns: Unknowns) -> set[Term]:
    found: set[Term] = set()
    waiting = [term]
    while waiting:
        fresh = set(unknowns.within(waiting.pop().free_symbols)) - found
        found |= fresh
        waiting += [unknowns.of[each].meaning for each in fresh if unknowns.of[each].meaning is not None]
    return found


def _redefined(old: Node, new: Node) -> set[str]:
    """The names that both use, and that do not stand for the same."""
    before: dict[str, set[int]] = {}
    after: dict[str, set[int]] = {}
    for names, formula in ((before, old), (after, new)):
        for node in formula.descendants():
            if node.target and node.origin:
                names.setdefault(node.origin.name, set()).add(node.key)
    return {name for name in before.keys() & after.keys() if before[name] != after[name]}


def _assumptions(formula: Node, translator: Translator) -> set[tuple[str, Term]]:
    def found(node: Node, around: tuple[Term, ...]) -> Iterator[tuple[str, Term]]:
        if node.op == "assuming":
            yield node.value, sp.And(translator.term(node.args[1]), *around)
        conditions = translator.conditions(node) if node.op == "cases" else []
        for at, operand in enumerate(node.args):
            is_result = bool(conditions) and (at % 2 == 1 or at == len(node.args) - 1)
            yield from found(operand, (*around, conditions[at // 2]) if is_result else around)
        if node.target and node.origin and node.origin.name not in translator.closed and node not in seen:
            seen.add(node)
            yield from found(node.target, around)

    seen: set[Node] = set()
    return set(found(formula, ()))


def _same_table(old: Points, new: Points) -> bool:
    """A row on the line between its neighbours adds nothing."""
    if old.held != new.held or old.x_unit.dimension != new.x_unit.dimension:
        return False
    at = sorted({*old.x, *new.x})
    one, other = (
        [*np.interp(at, each.x, each.y), *(() if each.held else each.x[:: len(each.x) - 1])] for each in (old, new)
    )
    return bool(np.allclose(one, other, rtol=TOLERANCE, atol=0))
