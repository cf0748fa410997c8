"""Where two cases meet at a boundary, and give different values there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, permutations

import sympy as sp

from keelrule.errors import Diagnostic
from keelrule.language.nodes import Node
from keelrule.language.operations import cases_of
from keelrule.language.printer import formula_text
from keelrule.workbench.algebra.logic import Claim, Condition, condition_of, given, joined
from keelrule.workbench.algebra.search import SearchOutcome, search
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term, Unknowns, ordered
from keelrule.workbench.algebra.witness import described, value_text
from keelrule.workbench.lint.findings import NOTE, finding


def jumps(cases: Node, reached: Term, translator: Translator, context: str) -> Iterator[Diagnostic]:
    """One for each boundary that the cases write. Of those behind their named conditions, one stands for all."""
    unknowns, thens, written = translator.unknowns, cases_of(cases.args).results, translator.conditions(cases)
    conditions = [unknowns.spelt_out(each) for each in written]
    for first, second in combinations(range(len(thens)), 2):
        sides, values = (conditions[first], conditions[second]), (thens[first], thens[second])
        own = _boundaries((written[first], written[second]), unknowns)
        hidden = [each for each in _boundaries(sides, unknowns) if each not in own and -each not in own]
        if not (own or hidden):
            continue
        step = translator.term(values[0]) - translator.term(values[1])
        # These always hold, but make the search give each amount a value, and try one above 0 first.
        valued = [joined(False, [Claim(each, False), Claim(each, True)]) for each in unknowns.signs(step)]
        for group in (*([each] for each in own), hidden):
            for boundary in group:
                if (meeting := _meeting(boundary, sides, unknowns)) is False:
                    continue
                stepping = condition_of(unknowns.equal(_on(boundary, step), 0), False)
                jumping = joined(True, [*valued, condition_of(reached), meeting, stepping])
                if (answer := search(jumping, unknowns, is_brief=True)).holds != "never":
                    shown = replace(answer, telling=(*ordered(boundary.free_symbols), *ordered(step.free_symbols)))
                    yield _note(f"cases {first + 1} and {second + 1}", values, shown, translator, context)
                    break


def _note(
    pair: str, values: tuple[Node, Node], answer: SearchOutcome, translator: Translator, context: str
) -> Diagnostic:
    one, other = (_value(each, answer, translator) for each in values)
    said = {translator.term(each) for each in values}
    where = described(replace(answer, telling=tuple(each for each in answer.telling if each not in said)), translator)
    jump = f"from {one} to {other}" + f", where {where}" * bool(where)
    code, message = "jump", f"{pair} meet with a jump {jump}."
    if answer.holds == "unsure":
        code, message = "not-proved", f"not proved that {pair} meet without a jump. They may jump {jump}."
    return finding(
        NOTE, code, message, values[1].span and values[1].span.place(), "Check it against the text.", context
    )


def _boundaries(sides: tuple[Term, Term], unknowns: Unknowns) -> list[Term]:
    """The expressions that are 0 where one case may give way to the other. Dates and counts have no such point."""
    one, other = (
        [unknowns.tests[each] for each in ordered(side.free_symbols) if each in unknowns.tests] for side in sides
    )
    found: list[Term] = []
    for each in one:
        is_smooth = not all(unknowns.of[symbol].is_whole for symbol in each.free_symbols)
        if is_smooth and (each in other or -each in other) and -each not in found:
            found.append(each)
    return found


def _meeting(boundary: Term, sides: tuple[Term, Term], unknowns: Unknowns) -> Condition:
    """That one case holds on the boundary, and the other just beside it."""
    tests = unknowns.at_most(boundary, 0), unknowns.at_most(0, boundary)
    on_it = dict.fromkeys(tests, True)
    ways = []
    for on, off in permutations(sides):
        for truths in permutations((True, False)):
            beside = dict(zip(tests, truths, strict=True))
            there = [given(condition_of(off), beside), given(condition_of(on, False), beside)]
            ways.append(joined(True, [given(condition_of(on), on_it), *there]))
    return joined(True, [*map(condition_of, tests), joined(False, ways)])


def _on(boundary: Term, step: Term) -> Term:
    """The step where the boundary is 0, with one unknown put in terms of the others if that can be done."""
    for symbol in ordered(boundary.free_symbols & step.free_symbols):
        slope = boundary.diff(symbol)
        if slope.is_Rational and not (rest := step.xreplace({symbol: symbol - boundary / slope})).has(sp.zoo, sp.nan):
            return rest
    return step


def _value(node: Node, answer: SearchOutcome, translator: Translator) -> str:
    written, value = formula_text(node), translator.term(node).xreplace(answer.values)
    if node.op == "quantity":
        return written
    return f"{value_text(value, node)} ({written})" if value.is_number and value.is_real else f"'{written}'"
