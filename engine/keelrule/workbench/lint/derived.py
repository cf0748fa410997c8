"""Holding tables and functions against the densities that they derive from."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import sympy as sp

from keelrule.errors import Diagnostic, Place, RuleError, suggest
from keelrule.files.tree import Scalar
from keelrule.language.nodes import NUMBER, Node
from keelrule.language.notation import quantity_text
from keelrule.rulebook.derivation_forms import BELOW, DERIVES, NO_DEEPER
from keelrule.rulebook.form_kit import Record
from keelrule.rulebook.loader import LoadedRulebook
from keelrule.rulebook.model import Definition
from keelrule.workbench.algebra.checked import checked
from keelrule.workbench.algebra.densities import (
    NotPiecewiseError,
    Piecewise,
    Probability,
    piecewise,
    wholly_above,
    wholly_below,
)
from keelrule.workbench.algebra.exact import amount
from keelrule.workbench.algebra.translation import Translator
from keelrule.workbench.algebra.unknowns import Term
from keelrule.workbench.lint.findings import ERROR, NOTE, finding

_CODE = "derived-value"


def derivation_faults(rulebook: LoadedRulebook, is_wanted: Callable[[Place], bool] = bool) -> Iterator[Diagnostic]:
    functions = _Functions(rulebook)
    for passage, record in rulebook.library.passages.items():
        derivations = record.get(DERIVES, {})
        for name, derivation in derivations.items() if is_wanted(record.tree.place()) else ():
            try:
                yield from _held(derivations.tree.keys[name], derivation, passage, functions)
            except RuleError as error:
                yield from error.diagnostics


class _Functions:
    """Of one plain number, by passage and name."""

    def __init__(self, rulebook: LoadedRulebook) -> None:
        self.translator = Translator(rulebook.schema)
        self.passages = rulebook.library.passages
        self.clauses = [clause for edition in rulebook.editions() for clause in edition.clauses.values()]
        self._densities: dict[Definition, Piecewise] = {}

    def find(self, name: Scalar, passage: str) -> Definition:
        known = {each.name: each for clause in self.clauses if passage in clause.written for each in clause.definitions}
        if name.text not in known or len(known[name.text].parameters) != 1:
            message = f"the passage '{passage}' has no column, or function of one argument, called '{name.text}'."
            hint = suggest(name.text, known.keys() - {name.text}) or "Name one that it has."
            raise RuleError(finding(ERROR, "cross-reference", message, name.place(), hint))
        return known[name.text]

    def body(self, function: Definition) -> Node:
        assert function.clause
        body = checked(function.formula, function.clause.edition.scope, function.parameters, [NUMBER])
        if body is None or body.type != NUMBER:
            message = f"'{function.name}' must take a plain number and give one."
            raise RuleError(finding(ERROR, "type", message, function.span.place(), "Write it over ratios."))
        return body

    def pieces(self, function: Definition, body: Node) -> Piecewise:
        try:
            return piecewise(body, self.translator)
        except NotPiecewiseError:
            message = f"not proved: '{function.name}' is not one polynomial on each stretch of its argument."
            hint = "Write it as cases of sums and products, or check what derives from it by hand."
            raise RuleError(finding(NOTE, "not-proved", message, function.span.place(), hint)) from None

    def density(self, name: Scalar, passage: str) -> Piecewise:
        function = self.find(name, passage)
        if function not in self._densities:
            density = self.pieces(function, self.body(function))
            if not (density.pieces[0].is_zero and density.pieces[-1].is_zero):
                message = f"the density '{function.name}' is not 0 beyond its ends."
                hint = "Give each case both its ends, and end with 'otherwise: 0'."
                raise RuleError(finding(ERROR, "density", message, function.span.place(), hint))
            self._densities[function] = density
        return self._densities[function]


def _held(name: Scalar, derivation: Record, home: str, functions: _Functions) -> Iterator[Diagnostic]:
    passage, way = derivation["in"], derivation["as"]
    if passage.text not in functions.passages:
        hint = suggest(passage.text, functions.passages) or "Name a shared passage."
        yield finding(ERROR, "cross-reference", f"there is no shared passage '{passage.text}'.", passage.place(), hint)
        return
    if ("location" in derivation) == (way == NO_DEEPER):
        message, hint = ("takes no", "Delete it.") if way == NO_DEEPER else ("needs a", "Name the centre's density.")
        yield finding(ERROR, "shape", f"'{way}' {message} 'location'.", derivation.place("as"), hint)
        return
    if not any(passage.text in clause.written for clause in functions.clauses):
        message = f"not proved: no clause takes the passage '{passage.text}'."
        yield finding(NOTE, "not-proved", message, passage.place(), "Take it, or delete the derivation.")
        return
    function, extent = functions.find(name, passage.text), functions.density(derivation["extent"], home)
    derived: Piecewise | Probability = extent.cumulative()
    if way != NO_DEEPER:
        integral = wholly_below if way == BELOW else wholly_above
        derived = integral(functions.density(derivation["location"], home), extent)
    within = derivation["within"]

    def differs(at: Term, value: Term, place: Scalar) -> Iterator[Diagnostic]:
        if abs(value - (true := derived(at))) > amount(within):
            message = (
                f"{name.text}({float(at):.6g}) is {float(value):.6g}, but its densities give {float(true):.4f}, "
                f"which is more than {quantity_text(within)} away."
            )
            hint = "Check this figure against the text, and then the densities."
            yield finding(ERROR, _CODE, message, place.place(), hint, "", name.place())

    for at, cell in function.cells:
        yield from differs(amount(at.value), amount(cell.value), cell.span.scalar)
    if not function.cells:
        samples = _telling_values(function, derived, functions)
        worst = max(samples, key=lambda each: abs(each[1] - derived(each[0])))
        yield from differs(*worst, function.span.scalar)


def _telling_values(
    function: Definition, derived: Piecewise | Probability, functions: _Functions
) -> list[tuple[Term, Term]]:
    """Arguments from 0 to 1 with the function's values, among which is its greatest distance from the integral."""
    body, bounds = functions.body(function), []
    while body.op in ("at least", "at most"):
        bounds.append((max if body.op == "at least" else min, functions.pieces(function, body.args[1])))
        body = body.args[0]
    if not isinstance(derived, Piecewise):
        message = f"not proved: '{function.name}' is a formula, and only a table is held against a location."
        raise RuleError(finding(NOTE, "not-proved", message, function.span.place(), "Check it by hand."))
    parts = [functions.pieces(function, body), *(bound for _, bound in reversed(bounds))]
    cuts = {sp.S.Zero, sp.S.One, *(cut for each in (derived, *parts) for cut in each.cuts if 0 < cut < 1)}
    found = []
    for low, high in pairwise(sorted(cuts)):
        integral, *pieces = (each.piece((low + high) / 2) for each in (derived, *parts))
        # The distance is greatest at an end, where it turns, or where a floor or ceiling takes over.
        turns = [(each - integral).diff() for each in pieces] + [a - b for a in pieces for b in pieces if a is not b]
        for at in (low, high, *_roots_between(turns, low, high)):
            value = pieces[0].eval(at)
            for (pick, _), bound in zip(reversed(bounds), pieces[1:], strict=True):
                value = pick(value, bound.eval(at))
            found.append((at, value))
    return found


def _roots_between(polynomials: Sequence[Term], low: Term, high: Term) -> Iterator[Term]:
    for polynomial in (each for each in polynomials if each.degree() > 0):
        yield from (start for (start, _), _ in polynomial.intervals(inf=low, sup=high, eps=sp.Rational(1, 10**12)))
