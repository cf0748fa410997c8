"""Proving that cases neither overlap nor leave a gap."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import combinations

import sympy as sp

from keelrule.errors import Diagnostic, Place
from keelrule.language.nodes import Node
from keelrule.language.operations import RANKINGS, cases_of
from keelrule.language.syntax import Expr
from keelrule.rulebook.model import Edition, Rulebook
from keelrule.workbench.algebra.checked import body_of, calls, checked
from keelrule.workbench.algebra.search import SearchOutcome, search_for
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term
from keelrule.workbench.algebra.witness import described
from keelrule.workbench.lint.findings import ERROR, NOTE, finding, under
from keelrule.workbench.lint.jumps import jumps

# The cases around some others, each with the number of the result that holds them.
Path = tuple[tuple[Node, int], ...]

NOT_PROVED = "not-proved"


def case_faults(
    rulebook: Rulebook, editions: list[Edition] | None = None, is_wanted: Callable[[Place], bool] = bool
) -> Iterator[Diagnostic]:
    """In these editions or in all, and in the facts and checks that stand where `is_wanted` says."""
    translator, seen = Translator(rulebook.schema), set()
    # Loading writes a fact's fallback as cases, which are not the author's.
    spans = {each.span for each in rulebook.facts.own.values()}
    for formula, node, uses, context in _formulas(
        rulebook, rulebook.editions() if editions is None else editions, is_wanted
    ):
        if node is None:
            message = "not proved: nothing calls this function, so the kinds of its arguments are not known."
            yield finding(NOTE, NOT_PROVED, message, formula.span.place(), "Call it, or delete it.", context)
            continue
        for cases, path in _cases_in(node):
            key = cases.span, cases.key, *(outer.key for outer, _ in path)
            if key not in seen:
                seen.add(key)
                found = list(_Proof(cases, path, translator, context).faults())
                # A function need not cover arguments that no call can give it.
                called = (each for use in uses for each in _cases_in(use) if each[0].span == cases.span)
                if found and (not uses or any(any(_Proof(*each, translator, context).faults()) for each in called)):
                    yield from found
                if cases.type.kind == "number" and cases.span and cases.span not in spans:
                    spans.add(cases.span)
                    yield from jumps(cases, _reached(path, translator), translator, context)


def _formulas(
    rulebook: Rulebook, editions: list[Edition], is_wanted: Callable[[Place], bool]
) -> Iterator[tuple[Expr, Node | None, list[Node], str]]:
    """Those with cases: as written, as checked, as each call has it, and where it stands."""
    for fact, node in rulebook.facts.checked.items():
        if is_wanted(fact.span.place()) and any(
            part.op == "cases" and part.span != fact.span for part in fact.formula.walk()
        ):
            yield fact.formula, node, [], fact.name
    for check in rulebook.checks:
        for node in (check.guard, check.requirement):
            if node.span and is_wanted(node.span.place()):
                yield Expr("truth", (), True, node.span), node, [], f"check {check.name}"
    for edition in editions:
        for formula in filter(None, (edition.chosen_when, edition.may_apply_when)):
            yield formula, checked(formula, edition.scope), [], ""
        for clause in edition.clauses.values():
            defined = {each.formula: each for each in clause.definitions}
            for formula in clause.formulas():
                if not any(part.op == "cases" for part in formula.walk()):
                    continue
                if definition := defined.get(formula):
                    uses = [call.target for call in calls(rulebook).get(definition, ()) if call.target]
                    yield formula, body_of(definition, edition.scope, rulebook), uses, under(clause)
                else:
                    yield formula, checked(formula, edition.scope), [], under(clause)


def _cases_in(node: Node, path: Path = ()) -> Iterator[tuple[Node, Path]]:
    """Those written in this formula, and not behind its names."""
    if node.op != "cases":
        yield from (each for operand in node.args for each in _cases_in(operand, path))
        return
    yield node, path
    yield from (each for when in cases_of(node.args).conditions for each in _cases_in(when, path))
    yield from (
        each for at, then in enumerate(cases_of(node.args).results) for each in _cases_in(then, (*path, (node, at)))
    )


def _reached(path: Path, translator: Translator) -> Term:
    return sp.And(*(translator.conditions(cases)[at] for cases, at in path))


class _Proof:
    def __init__(self, cases: Node, path: Path, translator: Translator, context: str) -> None:
        self.cases = cases
        self.translator = translator
        self.context = context
        self.reached = _reached(path, translator)
        self.whens = cases_of(cases.args).conditions

    def faults(self) -> Iterator[Diagnostic]:
        term = self.translator.term
        for (first, one), (second, other) in (
            combinations(enumerate(self.whens, 1), 2) if self.cases.value not in RANKINGS else ()
        ):
            answer = self._search(term(one) & term(other))
            fault, doubt = f"cases {first} and {second} both hold", f"cases {first} and {second} never hold together"
            hint = "Narrow one of them. The order of cases means nothing."
            hint += " Or say which prevails, with 'if several'." * bool(self.cases.value)
            yield from self._told(answer, "overlap", fault, doubt, hint, other, one)
        if cases_of(self.cases.args).otherwise is None:
            answer = self._search(~sp.Or(*map(term, self.whens)))
            hint = "Widen a case, add one, or end with 'otherwise'."
            yield from self._told(answer, "gap", "no case holds", "some case always holds", hint, self.cases)

    def _search(self, condition: Term) -> SearchOutcome:
        return search_for(self.reached & condition, self.translator.unknowns)

    def _told(
        self, answer: SearchOutcome, code: str, fault: str, doubt: str, hint: str, *at: Node
    ) -> Iterator[Diagnostic]:
        if answer.holds == "never":
            return
        place, *related = (each.span.place() if each.span else Place("") for each in at)
        example = described(answer, self.translator, self.whens)
        if answer.holds == "sometimes":
            message = f"{fault} when {example}." if example else f"{fault}, whatever the ship."
            yield finding(ERROR, code, message, place, hint, self.context, *related)
        else:
            message = f"not proved that {doubt}." + f" It is false if one ship can be such that {example}." * bool(
                example
            )
            advice = "Check it by hand, or word each case as the plain opposite of the others."
            yield finding(NOTE, NOT_PROVED, message, place, advice, self.context, *related)
