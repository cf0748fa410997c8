"""From a checked formula to a SymPy term. No text is parsed: each term is built from the tree.

Arithmetic and logic are written out. A named condition, a choice among values and a fact with a fallback each become
an unknown with a meaning, which a search opens only when it must. Of the rest, such as a total over tanks, only the
sign is known. Unknowns are keyed by their content, so two spellings of one total are one unknown.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Hashable, Sequence
from dataclasses import replace

import numpy as np
import sympy as sp

from keelrule.evaluation.dates import moved
from keelrule.evaluation.intervals import exact
from keelrule.language.nodes import Node
from keelrule.language.operations import HIGHEST, LOWEST, OPPOSITE, RANKINGS, TOTALS, cases_of, rivals
from keelrule.language.printer import formula_text
from keelrule.language.units import DAYS
from keelrule.ships.schema import Schema
from keelrule.ships.values.date_order import date_orders
from keelrule.workbench.algebra.checked import ARGUMENT
from keelrule.workbench.algebra.exact import TermSize, amount, scale
from keelrule.workbench.algebra.unknowns import Root, Term, Unknown, Unknowns

_STATED = {"fact": "{}", "fact given": "{} is given", "fact none": "{} is none"}

Branch = tuple[Term, Term]  # where a value is taken, and the value


class Translator:
    def __init__(self, schema: Schema, closed: Collection[str] = ()) -> None:
        """`closed` are names that are not looked through."""
        self.schema = schema
        self.closed = closed
        self.unknowns = Unknowns()
        self._terms: dict[Node, Term] = {}
        self._sizes: dict[Term, TermSize] = {}

    def term(self, node: Node) -> Term:
        if node not in self._terms:
            self._terms[node] = self._translate(node)
        return self._terms[node]

    def conditions(self, cases: Node) -> list[Term]:
        """Where each result is taken, `otherwise` included."""
        written = [self.term(when) for when in cases_of(cases.args).conditions]
        otherwise = [~sp.Or(*written)] if cases_of(cases.args).otherwise else []
        if cases.value not in RANKINGS:
            return written + otherwise
        values = [self.term(then) for then in cases_of(cases.args).results]

        def beaten(case: int) -> Term:
            others = rivals(cases.value, case, len(written))
            return sp.Or(*(written[at] & self._compared(relation, values[at], values[case]) for at, relation in others))

        return [when & ~beaten(case) for case, when in enumerate(written)] + otherwise

    def _translate(self, node: Node) -> Term:
        op = node.op
        if node.target is not None:
            return self._name(node, node.target)
        if op in _STATED:
            return self._stated(node, *node.value)
        if op == "cases":
            return self._choice(
                node, list(zip(self.conditions(node), map(self.term, cases_of(node.args).results), strict=True))
            )
        args = [self.term(each) for each in node.args]
        match op:
            case "quantity":
                return amount(node.value)
            case "date":
                return sp.Integer(node.value)
            case "option":
                return sp.Integer(node.type.options.index(node.value[0]))
            case "truth":
                return sp.true if node.value else sp.false
            case "limb" | "assuming":
                return args[0]
            case "and" | "or" | "not":
                return {"and": sp.And, "or": sp.Or, "not": sp.Not}[op](*args)
            case "compare":
                return self._compared(node.value, *args) & (~self.term(node.proviso) if node.proviso else sp.true)
            case "within":
                return self._compared("<=", args[0], args[2] + args[1]) & self._compared("<=", args[2], sum(args[:2]))
            case "is":
                return sp.Or(
                    *(self.unknowns.equal(args[0], code) for code in node.args[0].type.codes_of(node.value)[0])
                )
            case "add" | "subtract" | "multiply" | "divide" | "negate" | "power" | "in unit":
                return self._arithmetic(node, *args)
            case "date add" | "date subtract":
                return self._moved(node, args[0], args[1] if op == "date add" else -args[1])
            case "days between":
                return (args[0] - args[1]) * int(DAYS.factor)
            case "all":  # as "not any ... where not", so that the two spellings are one unknown
                return ~self.term(_counterexample(node))
            case "is worked out":
                each_known = (Node(op, (each,), None, None, node.type, each.axes) for each in node.args)
                return sp.And(*(self._opaque(known, [arg]) for known, arg in zip(each_known, args, strict=True)))
        return self._extreme(node, args) if op in (*LOWEST, *HIGHEST) else self._opaque(node, args)

    def _moved(self, node: Node, date: Term, step: Term) -> Term:
        if not node.args[1].type.dimension.months:
            days = step / int(DAYS.factor)
            return date + days if days.is_Integer else self._opaque(node, [date, step])
        if date.is_Integer and step.is_Integer:
            day = moved(exact(np.float64(date)), exact(np.float64(step)), by_months=True)
            if day.is_exact:
                return sp.Integer(int(day.low))
        symbol = self._unknown(("months on", _plain(date), _plain(step)), node)
        if step.is_Integer:  # whole years have 365 or 366 days, and the other months 28 to 31
            years, months = divmod(abs(step), 12)
            least, most = sorted(
                sp.sign(step) * each for each in (365 * years + 28 * months, 366 * years + 31 * months)
            )
            self.unknowns.of[symbol].limits = [
                self._compared(">=", symbol - date, least),
                self._compared("<=", symbol - date, most),
            ]
        return symbol

    def _compared(self, relation: str, left: Term, right: Term) -> Term:
        if relation in ("=", "<=", ">="):
            pair = (right, left) if relation == ">=" else (left, right)
            return (self.unknowns.equal if relation == "=" else self.unknowns.at_most)(*pair)
        return ~self._compared(OPPOSITE[relation], left, right)

    def _arithmetic(self, node: Node, left: Term, right: Term = sp.S.One) -> Term:
        size, other = (self._sizes.get(each, TermSize()) for each in (left, right))
        match node.op:
            case "add" | "subtract":
                size = size.plus(other)
            case "multiply" | "divide":
                size = size.times(other if node.op == "multiply" else other.inverse())
            case "power":
                size = size.power(right)
        is_undefined = (node.op == "divide" and right == 0) or (
            node.op == "power" and ((left == 0 and right < 0) or not (right.is_Integer or left.is_nonnegative))
        )
        if is_undefined or not size.is_workable:
            return self._opaque(node, [left, right])
        if node.op in ("negate", "in unit"):
            term = -left if node.op == "negate" else left / scale(node.value.factor)
        elif node.op in ("add", "subtract"):
            term = left + right if node.op == "add" else left - right
        else:
            term = left**right if node.op == "power" else left * right if node.op == "multiply" else left / right
        if not term.is_Symbol and not (term.is_Rational and max(abs(term.p), term.q).bit_length() < 64):
            self._sizes[term] = size
        return term

    def _name(self, node: Node, target: Node) -> Term:
        if node.origin and node.origin.name in self.closed:
            key = "name", node.origin.name, node.type, *(_plain(self.term(each)) for each in node.args)
            return self._unknown(key, node, is_free=True)
        meant = self.term(target)
        if node.run:
            known = self.unknowns.of.get(meant)
            symbol = self._unknown(("member", node.run, _plain(meant)), node, [meant])
            self.unknowns.of[symbol].is_whole |= bool(known and known.is_whole)
            return symbol
        if meant in self.unknowns.of:
            unknown = self.unknowns.of[meant]
            is_its_name = unknown.node is target or (node.origin and node.origin.fact and node.op == "name")
            if is_its_name and (node.origin or target.op == ARGUMENT):
                unknown.label = node.origin.name if node.op == "member" else formula_text(node)
        elif node.origin and node.type.kind == "truth" and meant.free_symbols:
            symbol = self._unknown(("condition", meant), node)
            self.unknowns.of[symbol].meaning, self.unknowns.named[symbol] = sp.Equivalent(symbol, meant), meant
            return symbol
        return meant

    def _stated(self, node: Node, collection: str, key: str) -> Term:
        unknowns, fact = self.unknowns, self.schema[collection].facts.get(key)
        if symbol := unknowns.find((node.op, collection, key)):
            return symbol
        label = _STATED[node.op].format(node.origin.name if node.origin else key)
        unknown = Unknown(node, label, frozenset([(collection, key)]), is_free=True)
        if node.op != "fact" or fact is None or node.type.kind != "number":
            symbol = self._added((node.op, collection, key), unknown)
        else:
            unknown.is_whole = fact.kind == "count"
            is_positive = fact.minimum > 0 or (fact.minimum == 0 and fact.above_minimum)
            signs = {"positive": True} if is_positive else {"nonnegative" if fact.minimum == 0 else "real": True}
            symbol = self._added((node.op, collection, key), unknown, **signs)
            if math.isfinite(fact.minimum):
                unknown.limits.append(self._compared(">" if fact.above_minimum else ">=", symbol, scale(fact.minimum)))
            if math.isfinite(fact.maximum):
                unknown.limits.append(self._compared("<=", symbol, scale(fact.maximum)))
        for order in date_orders(self.schema[collection]) if node.type.kind == "date" else ():
            pair = [unknowns.find(("fact", collection, each)) for each in order[:2]]
            if key in order[:2] and all(pair) and not order.through:
                unknowns.orders.append((set(pair), unknowns.at_most(*pair)))
        return symbol

    def _extreme(self, node: Node, args: list[Term]) -> Term:
        values = sorted({_plain(each) for each in args}, key=sp.default_sort_key)
        relation = "<=" if node.op in LOWEST else ">="
        branches = [(sp.And(*(self._compared(relation, one, other) for other in values)), one) for one in values]
        floors = [each for each in values if each.is_nonnegative] if node.op in HIGHEST else []
        return self._choice(node, branches, [each for each in floors if each.is_positive] or floors)

    def _choice(self, node: Node, branches: list[Branch], like: Sequence[Term] = ()) -> Term:
        """`like` are values whose sign it shares, if not all of its own."""
        is_truth = node.type.kind == "truth"
        live = [(when, _plain(value)) for when, value in branches if when != sp.false]
        if len(live) == 1 and live[0][0] == sp.true:
            return live[0][1]
        symbol = self._unknown(("choice", frozenset(live)), node, like or [value for _, value in live])
        if node.type.kind != "curve" and (unknown := self.unknowns.of[symbol]).meaning is None:
            same = sp.Equivalent if is_truth else self.unknowns.equal
            # Where no case holds the value is unknown, and so may be any.
            gap = (
                ~sp.Or(*(when for when, _ in live))
                if node.op == "cases" and cases_of(node.args).otherwise is None
                else sp.false
            )
            unknown.meaning = sp.Or(*(when & same(symbol, value) for when, value in live), gap)
        return symbol

    def _opaque(self, node: Node, args: list[Term]) -> Term:
        op, like = node.op, []
        fixed = None if op in (*TOTALS, "bind") else node.value
        if op == "column":
            fixed = fixed, node.axes
        elif op == "table":
            like = [sp.Integer(1 if min(node.value.y) > 0 else 0 if min(node.value.y) == 0 else -1)]
        elif (op, fixed) == ("native", "gross_volume"):  # a space that encloses nothing is refused when it is read
            like = [sp.S.One]
        elif op in ("sum", "least", "greatest", "count"):
            like = [sp.S.Zero, *args[:-1]] if op in ("sum", "count") else args[:1]
            fact = getattr(node.args[0].origin, "fact", None)
            if op == "sum" and fact and fact.minimum >= 0:  # however it is derived
                like = [sp.S.Zero]
        is_free = op in (ARGUMENT, "as of", "column")
        symbol = self._unknown((op, fixed, replace(node.type, axis=""), *map(_plain, args)), node, like, is_free)
        unknown = self.unknowns.of[symbol]
        unknown.is_whole |= op in ("count", "year")
        if op == "table":
            least, most = scale(min(node.value.y)), scale(max(node.value.y))
            unknown.limits = [self._compared(">=", symbol, least), self._compared("<=", symbol, most)]
        return symbol

    def _unknown(self, key: Hashable, node: Node, like: Sequence[Term] = (), is_free: bool = False) -> Term:
        if symbol := self.unknowns.find(key):
            return symbol
        unknown = Unknown(node, formula_text(node), _roots(node), is_free)
        if node.type.kind != "number":
            return self._added(key, unknown)
        sign = next((s for s in ("positive", "nonnegative") if all(getattr(each, f"is_{s}") for each in like)), "")
        symbol = self._added(key, unknown, **{sign if like and sign else "real": True})
        if symbol.is_nonnegative:
            unknown.limits.append(self._compared(">" if symbol.is_positive else ">=", symbol, sp.S.Zero))
        return symbol

    def _added(self, key: Hashable, unknown: Unknown, **signs: bool) -> Term:
        symbol, kind = self.unknowns.add(key, unknown, **signs), unknown.node.type
        unknown.is_whole |= kind.kind in ("date", "choice")
        if kind.kind == "choice":
            unknown.limits = [self.unknowns.at_most(0, symbol), self.unknowns.at_most(symbol, len(kind.options) - 1)]
        return symbol


def _counterexample(every: Node) -> Node:
    test, members = every.args
    fails = Node("not", (test,), None, None, test.type, test.axes)
    failing = Node("where", (members, fails), None, None, members.type, every.value)
    return Node("any", (failing,), every.value, None, every.type, every.axes, proviso=every.proviso)


def _plain(term: Term) -> Term:
    return sp.expand(term) if isinstance(term, sp.Expr) else term


def _roots(node: Node) -> frozenset[Root]:
    found: set[Root] = set()
    for each in node.descendants():
        if each.op in _STATED:
            found.add(each.value)
        elif each.op in ("members", ARGUMENT, "as of"):
            found.add((each.op, str(each.value)))
    return frozenset(found)
